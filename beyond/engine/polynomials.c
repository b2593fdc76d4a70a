/* Products, exact quotients and substitutions, each as one running sum, so that no partial result is ever
 * written out as a polynomial. */
#include "polynomials.h"

#include "sum.h"

Exponent *mono_copy(const Ring *R, const Exponent *m) {
    return memcpy(mono_new(R), m, (size_t)R->width * sizeof *m);
}

const Poly *fast_poly_mul(const Poly *f, const Poly *g) {
    if (f->length > g->length) return fast_poly_mul(g, f);
    if (f->length == 1) return poly_scale(g, f->coef[0], poly_lead(f));
    sum_start(f->ring);
    sum_add_product(f, g);
    return sum_finish(f->ring);
}

const Poly *poly_quotient(const Poly *f, const Poly *g) {
    const Ring *R = f->ring;
    const Mark mark = ctx_mark(R->ctx);
    const Coef inverse = gf_inv(&R->field, g->coef[0]);
    Exponent *factor = mono_new(R);
    const Poly *scaled = f; /* the quotient times g's leading term */
    if (g->length > 1) {
        Coef c = 0;
        sum_start(R);
        sum_add(1, NULL, f);
        for (const Exponent *m = sum_pop(R, &c); m; m = sum_pop(R, &c)) {
            if (!c) continue;
            if (!mono_divides(R, poly_lead(g), m)) {
                sum_close(R);
                return NULL;
            }
            mono_divide(R, factor, m, poly_lead(g));
            sum_pass_on(R);
            sum_add_to_one(0, gf_neg(&R->field, gf_mul(&R->field, c, inverse)), factor, g, 1, NO_CORNER);
        }
        scaled = sum_finish(R);
    }
    Poly *quotient = poly_new(R, scaled->length);
    for (int i = 0; i < scaled->length; i++) {
        if (!mono_divides(R, poly_lead(g), poly_monomial(scaled, i))) return NULL;
        mono_divide(R, factor, poly_monomial(scaled, i), poly_lead(g));
        poly_append(quotient, gf_mul(&R->field, scaled->coef[i], inverse), factor);
    }
    return poly_return(quotient, mark);
}

const Poly *poly_solve_for(const Poly *f, int v) {
    const Ring *R = f->ring;
    if (poly_degree_in(f, v) != 1) return NULL;
    const Poly *factor = poly_coefficient(f, v, 1);
    if (!poly_is_constant(factor)) return NULL;
    const Coef scale = gf_neg(&R->field, gf_inv(&R->field, factor->coef[0]));
    return poly_scale(poly_coefficient(f, v, 0), scale, NULL);
}

/* The powers of one polynomial that have been needed. */
typedef struct {
    const Poly **power; /* power[e] for 1 <= e <= highest */
    int highest;
} Powers;

enum { MOST_POWERS_KEPT = 1024 };

static const Poly *power_of(Powers *known, Exponent e) {
    const Poly *f = known->power[1];
    if (e > MOST_POWERS_KEPT) return poly_pow(f, e);
    for (; known->highest < e; known->highest++) {
        known->power = ctx_grow(f->ring->ctx, known->power, known->highest + 1, sizeof(Poly *));
        known->power[known->highest + 1] = poly_mul(known->power[known->highest], f);
    }
    return known->power[e];
}

/* A term goes to coef * shift * factor. Images that are single terms go into the first two. */
static const Poly *map_one(const Ring *R, const Poly *f, Powers *powers) {
    const size_t width = (size_t)R->width;
    const Poly **factor = NEW(R->ctx, const Poly *, f->length);
    Exponent *shift = ctx_alloc(R->ctx, (size_t)f->length, width * sizeof(Exponent));
    Coef *coef = memcpy(NEW(R->ctx, Coef, f->length), f->coef, (size_t)f->length * sizeof(Coef));
    for (int i = 0; i < f->length; i++) {
        for (int v = 0; v < f->ring->n; v++) {
            const Exponent e = poly_monomial(f, i)[v];
            if (e == 0) continue;
            const Poly *image = powers[v].power[1];
            if (image->length != 1) {
                const Poly *power = power_of(powers + v, e);
                factor[i] = factor[i] ? poly_mul(factor[i], power) : power;
                continue;
            }
            for (int w = 0; w < R->n; w++)
                if (poly_lead(image)[w])
                    mono_raise(R, shift + (size_t)i * width, w, (Weight)e * poly_lead(image)[w]);
            coef[i] = gf_mul(&R->field, coef[i], gf_pow(&R->field, image->coef[0], (WideCoef)e));
        }
    }
    sum_start(R);
    for (int i = 0; i < f->length; i++) {
        if (factor[i])
            sum_add(coef[i], shift + (size_t)i * width, factor[i]);
        else
            sum_add_term(R, coef[i], shift + (size_t)i * width);
    }
    return sum_finish(R);
}

void poly_map(const Ring *R, const Poly **f, int count, const Poly *const *images) {
    if (count == 0) return;
    const Mark mark = ctx_mark(R->ctx);
    const int n = f[0]->ring->n;
    Powers *powers = NEW(R->ctx, Powers, n);
    for (int v = 0; v < n; v++) {
        powers[v] = (Powers){NEW(R->ctx, const Poly *, 2), 1};
        powers[v].power[1] = images[v];
    }
    for (int i = 0; i < count; i++) f[i] = map_one(R, f[i], powers);
    for (int i = 0; i < count; i++) ctx_keep(f[i], mark);
    ctx_release(R->ctx, mark);
}

const Poly *poly_image(const Ring *R, const Poly *f, const Poly *const *images) {
    poly_map(R, &f, 1, images);
    return f;
}

const Poly *poly_map_variable(const Poly *f, int v, const Poly *image) {
    const Ring *R = f->ring;
    if (!poly_degree_in(f, v)) return f;
    const Mark mark = ctx_mark(R->ctx);
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    for (int w = 0; w < R->n; w++) images[w] = w == v ? image : poly_variable(R, w, 1);
    return poly_return(poly_image(R, f, images), mark);
}
