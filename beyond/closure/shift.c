/* If a generator begins like a (x + h)^e in the variable x, then its second coefficient shows h, and x + h
 * may be a better coordinate (Tschirnhaus). Powers of an ideal are far cheaper where its generators are
 * short.
 *
 * Invariant: h is free of x, and in a local order it vanishes at the origin. So the change is an
 * automorphism. */
#include "shift.h"

enum { LEAST_SAVING = 2 }; /* of size; it must be clear, since the degrees may rise */

/* About twice the bits in the product of the generators' lengths, which bounds the length of their product.
 */
static int size_of(const Ideal *I) {
    int size = 0;
    for (int i = 0; i < I->count; i++)
        for (int64_t square = (int64_t)I->g[i]->length * I->g[i]->length; square > 1; square /= 2) size++;
    return size;
}

/* The polynomial over F_p whose qth power is f, for a power q of p; or NULL. */
static const Poly *root_of(const Poly *f, Exponent q) {
    const Ring *R = f->ring;
    Poly *root = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        Exponent *m = mono_new(R);
        for (int v = 0; v < R->n; v++) {
            if (poly_monomial(f, i)[v] % q) return NULL;
            mono_raise(R, m, v, poly_monomial(f, i)[v] / q);
        }
        poly_append(root, f->coef[i], m);
    }
    return root;
}

/* With q the power of p in e, (x + h)^e begins x^e + (e/q) h^q x^{e-q}. Returns h, or NULL. */
static const Poly *offset_in(const Poly *g, int x) {
    const Ring *R = g->ring, *whole = ring_global(R);
    const Field *F = &R->field;
    const Exponent e = poly_degree_in(g, x);
    if (e < 2) return NULL;
    Exponent q = 1;
    while (!field_integer(F, e / q)) q *= (Exponent)F->p;
    const Poly *second = poly_in(whole, poly_coefficient(g, x, e - q));
    if (poly_is_zero(second)) return NULL;
    const Poly *first = poly_scale(poly_coefficient(g, x, e), field_integer(F, e / q), NULL);
    const Poly *power = poly_quotient(second, poly_in(whole, first));
    if (!power || (R->local && poly_constant_term(power))) return NULL;
    return root_of(poly_in(R, power), q);
}

Shift shift_find(const Ideal *I) {
    const Ring *R = I->ring;
    Shift best = {NULL, NULL};
    int most = size_of(I) - LEAST_SAVING;
    for (int x = 0; x < R->n; x++) {
        for (int i = 0; i < I->count; i++) {
            const Poly *h = offset_in(I->g[i], x);
            if (!h) continue;
            const Poly **images = ring_translation(R, NEW(R->ctx, Coef, R->n));
            images[x] = poly_sub(poly_variable(R, x, 1), h);
            const Ideal *changed = ideal_map(R, I, images);
            if (size_of(changed) > most) continue;
            most = size_of(changed) - 1;
            images[x] = poly_add(poly_variable(R, x, 1), h);
            best = (Shift){changed, images};
        }
    }
    return best;
}
