/* Mora's normal form, and standard bases.
 *
 * Sections 3 and 4 take normal forms and "Groebner bases" in a local order, and leave the how to Macaulay2.
 * This file is the how. A standard basis is the local order's Groebner basis: a list in the ideal whose leads
 * divide the lead of every element of the ideal. */
#include "gb_local.h"

#include "trace.h"
#include "twins.h"

/* Lists */

Ideal *ideal_new(const Ring *R) {
    Ideal *I = NEW(R->ctx, Ideal, 1);
    *I = (Ideal){.ring = R, .g = NEW(R->ctx, const Poly *, 4), .corner = NO_CORNER};
    return I;
}

void ideal_push(Ideal *I, const Poly *f) {
    if (poly_is_zero(f)) return;
    I->g = ctx_grow(I->ring->ctx, I->g, I->count, sizeof(Poly *));
    I->g[I->count++] = f;
}

Ideal *ideal_of(const Poly *f) {
    Ideal *I = ideal_new(f->ring);
    ideal_push(I, f);
    return I;
}

void ideal_append(Ideal *I, const Ideal *other) {
    for (int i = 0; other && i < other->count; i++) ideal_push(I, other->g[i]);
}

Ideal *ideal_in(const Ring *R, const Ideal *I) {
    Ideal *image = ideal_new(R);
    for (int i = 0; I && i < I->count; i++) ideal_push(image, poly_in(R, I->g[i]));
    return image;
}

Ideal *ideal_rename(const Ring *R, const Ideal *I, const int *where) {
    Ideal *image = ideal_new(R);
    for (int i = 0; I && i < I->count; i++) ideal_push(image, poly_rename(R, I->g[i], where));
    return image;
}

Ideal *ideal_copy(const Ideal *I) { return ideal_in(I->ring, I); }

static int leading_first(const void *f, const void *g, const void *ring) {
    return mono_compare(ring, poly_lead(g), poly_lead(f));
}

static int lowest_first(const void *f, const void *g, const void *ring) {
    const Exponent a = mono_degree(ring, poly_lead(f)), b = mono_degree(ring, poly_lead(g));
    if (a != b) return a < b ? -1 : 1;
    return leading_first(f, g, ring);
}

Ideal *ideal_sorted(const Ideal *I) {
    Ideal *sorted = ideal_copy(I);
    sort_pointers(I->ring->ctx, (const void **)sorted->g, sorted->count, lowest_first, I->ring);
    sorted->corner = I->corner;
    return sorted;
}

bool ideal_is_monomial(const Ideal *I) {
    for (int i = 0; i < I->count; i++)
        if (I->g[i]->length > 1) return false;
    return I->ring->J == NULL;
}

void ideal_keep(const Ideal *I, Mark mark) {
    if (!I) return;
    ctx_keep(I, mark);
    ctx_keep(I->g, mark);
    for (int i = 0; i < I->count; i++) ctx_keep(I->g[i], mark);
    ideal_keep(I->shorter, mark);
}

const Ideal *ideal_return(const Ideal *I, Mark mark) {
    ideal_keep(I, mark);
    ctx_release(I->ring->ctx, mark);
    return I;
}

int gb_divisor(const Ideal *G, const Exponent *m) {
    int i = 0;
    while (i < G->count && !mono_divides(G->ring, poly_lead(G->g[i]), m)) i++;
    ctx_spend(G->ring->ctx, (Counter)i / 4);
    return i < G->count ? i : -1;
}

/* The highest corner.
 *
 * Suppose that the leads of some elements of a local ideal leave only finitely many monomials undivided. Then
 * every monomial heavier than all of those lies in the ideal: dividing it never meets an obstacle, and only
 * pushes it deeper, which by Nakayama's lemma is enough. From then on such terms can be dropped, so that
 * plain division ends. The paper has no need to say this, but it is what makes its finite examples linear
 * algebra. We call the first weight that can be dropped the corner, after the highest corner of the staircase
 * of undivided monomials. */

/* "Heavy" must mean "deep at the origin", and the weight that we use is that of the first row. So that row
 * has to weigh every local variable: if x had the weight 0, the remainders x, x^2, x^3, ... would never reach
 * the corner. And it may weigh no global variable, whose powers come no nearer to 0. A local order by degree
 * passes; one by the rows (1 0) and (0 1) does not, and is left to Mora's division. */
bool gb_has_corners(const Ring *R) {
    if (R->global) return false;
    const Exponent *first_row = R->matrix;
    for (int v = 0; v < R->n; v++) {
        const bool local = ring_is_local_variable(R, v);
        if (local && first_row[v] == 0) return false;
        if (!local && first_row[v] != 0) return false;
    }
    return true;
}

bool gb_is_finite(const Ideal *G) {
    const Ring *R = G->ring;
    for (int v = 0; v < R->n; v++) {
        bool bounded = false;
        for (int i = 0; i < G->count && !bounded; i++) {
            const Exponent *lead = poly_lead(G->g[i]);
            bounded = mono_degree(R, lead) == (Weight)lead[v] * R->degree[v]; /* no other variable is in it */
        }
        if (!bounded) return false;
    }
    return true;
}

/* For each power of the first variable, the multiples by the others. Once a lead is divisible, so are all its
 * multiples. */
void gb_list_multiples(Ideal *found, const Poly *f, int first, int last, const Ideal *G) {
    while (gb_divisor(G, poly_lead(f)) < 0) {
        if (first > last) {
            ideal_push(found, f);
            return;
        }
        gb_list_multiples(found, f, first + 1, last, G);
        f = poly_scale(f, 1, mono_variable(f->ring, first));
    }
}

const Ideal *gb_staircase(const Ideal *G) {
    const Ring *R = G->ring;
    ASSERT(R->ctx, gb_is_finite(G));
    const Mark mark = ctx_mark(R->ctx);
    Ideal *staircase = ideal_new(R);
    gb_list_multiples(staircase, poly_constant(R, 1), 0, R->n - 1, G);
    sort_pointers(R->ctx, (const void **)staircase->g, staircase->count, leading_first, R);
    return ideal_return(staircase, mark);
}

static Weight corner_of(const Ideal *G) {
    const Ring *R = G->ring;
    if (!gb_has_corners(R) || !gb_is_finite(G)) return NO_CORNER;
    const Mark mark = ctx_mark(R->ctx);
    const Ideal *staircase = gb_staircase(G);
    const int last = staircase->count - 1;
    const Weight corner = last < 0 ? 0 : (Weight)mono_weight(R, poly_lead(staircase->g[last]), 0) + 1;
    ctx_release(R->ctx, mark);
    return corner;
}

/* The terms of f from number `first` on that are lighter than the corner. */
static const Poly *terms_of(const Poly *f, int first, Weight corner) {
    if (first == 0 && corner == NO_CORNER) return f;
    Poly *part = poly_new(f->ring, f->length);
    for (int i = first; i < f->length; i++)
        if (mono_weight(f->ring, poly_monomial(f, i), 0) < corner)
            poly_append(part, f->coef[i], poly_monomial(f, i));
    return part;
}

/* Normal forms */

/* The ecart of a polynomial, its degree less that of its lead, says how far it drags a remainder upward. */
static Exponent ecart(const Poly *f) { return f->degree - mono_degree(f->ring, poly_lead(f)); }

/* Of the reducers whose lead divides m, the number of one with the least ecart; or -1. */
static int divisor_of_least_ecart(const Ideal *reducers, const Exponent *m) {
    int best = -1;
    for (int i = 0; i < reducers->count; i++) {
        if (!mono_divides(reducers->ring, poly_lead(reducers->g[i]), m)) continue;
        if (best < 0 || ecart(reducers->g[i]) < ecart(reducers->g[best])) best = i;
    }
    ctx_spend(reducers->ring->ctx, (Counter)reducers->count);
    return best;
}

/* The leading term of h divided by that of g. */
static const Poly *quotient_of_leads(const Poly *h, const Poly *g) {
    const Ring *R = h->ring;
    Exponent *m = mono_new(R);
    mono_divide(R, m, poly_lead(h), poly_lead(g));
    return poly_term(R, gf_mul(&R->field, h->coef[0], gf_inv(&R->field, g->coef[0])), m);
}

/* Mora's normal form: an r with u f = r modulo G for a unit u, whose lead no lead of G divides.
 *
 * Plain division need not end in a local order: x reduces by x - x^2 to x^2, then to x^3, and so on. When
 * even the best reducer has a larger ecart than the remainder h, h joins the reducers. In the example, x^2
 * then reduces by x to 0, which shows that (1 - x) x lies in the ideal.
 *
 * Why it ends: pad each polynomial with one more variable to make it homogeneous, so that the ecart is that
 * variable's exponent in the lead. A remainder joins only if no padded lead divides its own, which can happen
 * only finitely often. After that, the degree never rises again, and there are finitely many monomials below
 * it.
 *
 * Throughout, h = u f modulo G. A remainder that has joined the reducers is not 0 modulo G, but its own u
 * times f. So reducing by it changes u, though never u's leading term 1.
 *
 * Watch it:  echo 'field 7 vars x, y ideal x - x^2 + y^2' | qth-paper nf - x --trace */
const Poly *gb_mora(const Poly *f, const Ideal *G, const Poly **unit) {
    const Ring *R = f->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *reducers = ideal_copy(G);
    Ideal *units = ideal_new(R); /* the u of each remainder that has joined */
    const Poly *u = poly_constant(R, 1);
    const Poly *h = terms_of(f, 0, G->corner);
    while (!poly_is_zero(h)) {
        const int i = divisor_of_least_ecart(reducers, poly_lead(h));
        if (i < 0) break;
        const Poly *g = reducers->g[i];
        const bool joins = !gb_is_linear(G) && ecart(g) > ecart(h);
        if (joins) {
            ideal_push(reducers, h);
            ideal_push(units, u);
        }
        const Poly *quotient = quotient_of_leads(h, g);
        const Poly *next = terms_of(poly_sub(h, poly_mul(quotient, g)), 0, G->corner);
        if (unit && i >= G->count) u = poly_sub(u, poly_mul(quotient, units->g[i - G->count]));
        TRACE(R->ctx, STEP_CANCEL, .f = h, .g = g, .h = next, .joins = joins);

        ideal_keep(reducers, mark);
        ideal_keep(units, mark);
        ctx_keep(u, mark);
        h = poly_return(next, mark);
    }
    ASSERT(R->ctx, mono_degree(R, poly_lead(u)) == 0);
    if (unit) {
        ctx_keep(u, mark);
        *unit = u;
    }
    return poly_return(h, mark);
}

/* Where plain division ends, we go on after the lead is stuck: set it aside, and divide what is left. */
static const Poly *divide_every_term(const Poly *f, const Ideal *G) {
    const Mark mark = ctx_mark(f->ring->ctx);
    const Poly *stuck = poly_constant(f->ring, 0);
    const Poly *h = gb_mora(f, G, NULL);
    while (!poly_is_zero(h)) {
        stuck = poly_add(stuck, poly_term(f->ring, h->coef[0], poly_lead(h)));
        h = gb_mora(terms_of(h, 1, NO_CORNER), G, NULL);
        ctx_keep(h, mark);
        stuck = poly_return(stuck, mark);
    }
    return poly_return(stuck, mark);
}

/* The paper's NormalForm, or NF. */
void gb_normal_forms(const Poly **f, int count, const Ideal *G) {
    Context *ctx = G->ring->ctx;
    if (ctx->twins && gb_is_linear(G)) {
        ctx->twins->gb_normal_forms(f, count, G);
        return;
    }
    for (int i = 0; i < count; i++)
        f[i] = gb_is_linear(G) ? divide_every_term(f[i], G) : gb_mora(f[i], G, NULL);
}

const Poly *gb_normal_form(const Poly *f, const Ideal *G) {
    if (G) gb_normal_forms(&f, 1, G);
    return f;
}

/* Section 3 writes x^2 for x^5 + x^2 = x^2 (1 + x^3). In a global order no lead divides a later term. */
const Poly *gb_without_unit(const Poly *f) {
    for (int i = 1; i < f->length; i++)
        if (!mono_divides(f->ring, poly_lead(f), poly_monomial(f, i))) return f;
    return f->length > 1 ? poly_term(f->ring, 1, poly_lead(f)) : f;
}

/* Standard bases */

/* The difference of the least multiples of f and g that have the same leading term. */
static const Poly *s_polynomial(const Poly *f, const Poly *g, const Poly *lcm) {
    const Poly *s = poly_sub(poly_mul(quotient_of_leads(lcm, f), f), poly_mul(quotient_of_leads(lcm, g), g));
    TRACE(f->ring->ctx, STEP_PAIR, .f = f, .g = g, .h = s);
    return s;
}

/* Whether another of the monomials divides number i. Of equal ones, only the first is not divided. */
static bool is_divided(const Ideal *monomials, int i) {
    const Exponent *m = poly_lead(monomials->g[i]);
    for (int j = 0; j < monomials->count; j++) {
        const Exponent *other = poly_lead(monomials->g[j]);
        if (mono_divides(monomials->ring, other, m) &&
            (j < i || mono_compare(monomials->ring, other, m) != 0))
            return true;
    }
    return false;
}

/* Appends the S-polynomials of h with the elements of G. Buchberger's two criteria spare us some. If the
 * leads have no variable in common, the S-polynomial reduces to zero. And if its lcm is a multiple of
 * another's, then it is a combination of that one and an S-polynomial within G. */
static void add_s_polynomials(Ideal *waiting, const Ideal *G, const Poly *h) {
    const Ring *R = G->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *lcms = ideal_new(R);
    Exponent *lcm = mono_new(R);
    for (int i = 0; i < G->count; i++) {
        mono_lcm(R, lcm, poly_lead(G->g[i]), poly_lead(h));
        ideal_push(lcms, poly_term(R, 1, lcm));
    }
    for (int i = 0; i < G->count; i++) {
        const Weight degrees = (Weight)mono_degree(R, poly_lead(G->g[i])) + mono_degree(R, poly_lead(h));
        const bool coprime = lcms->g[i]->degree == degrees;
        if (!coprime && !is_divided(lcms, i)) ideal_push(waiting, s_polynomial(G->g[i], h, lcms->g[i]));
    }
    ideal_return(waiting, mark);
}

/* Removes and returns a polynomial of the least degree. Any choice would be right; this one keeps the basis
 * small. */
static const Poly *take_lowest(Ideal *waiting) {
    int lowest = 0;
    for (int i = 1; i < waiting->count; i++)
        if (waiting->g[i]->degree < waiting->g[lowest]->degree) lowest = i;
    const Poly *f = waiting->g[lowest];
    waiting->count--;
    waiting->g[lowest] = waiting->g[waiting->count];
    return f;
}

/* Drops each element whose lead another lead divides. Then reduces the terms after the leads, where that
 * ends. */
static Ideal *reduced_basis(const Ideal *basis) {
    const Ideal *sorted = ideal_sorted(basis);
    Ideal *G = ideal_new(basis->ring);
    for (int i = 0; i < sorted->count; i++)
        if (gb_divisor(G, poly_lead(sorted->g[i])) < 0) ideal_push(G, poly_monic(sorted->g[i]));
    G->corner = corner_of(G);
    for (int i = 0; i < G->count && gb_is_linear(G); i++) {
        const Poly *tail = divide_every_term(terms_of(G->g[i], 1, NO_CORNER), G);
        G->g[i] = poly_add(poly_term(G->ring, 1, poly_lead(G->g[i])), tail);
    }
    G->standard = true;
    return G;
}

/* Buchberger's loop, with Mora's normal form. A list is a standard basis when the S-polynomial of every pair
 * in it reduces to zero. So each remainder that is not zero joins the list, and brings new pairs. That ends,
 * because each new lead enlarges the ideal of the leads.
 *
 * Watch it:  echo 'field 7 vars x, y ideal x^2 - y^3, x*y' | qth-paper std - --trace */
const Ideal *gb_extend(const Ideal *known, const Ideal *I) {
    const Ring *R = I->ring;
    if (R->ctx->twins) return R->ctx->twins->gb_extend(known, I);
    const Mark mark = ctx_mark(R->ctx);
    if (!known && ideal_is_monomial(I))
        return ideal_return(reduced_basis(I), mark); /* every S-polynomial is 0 */
    Ideal *G = ideal_in(R, known);
    Ideal *waiting = ideal_copy(I);
    if (!known) ideal_append(waiting, R->J);
    G->corner = corner_of(G);
    while (waiting->count > 0) {
        const Poly *f = take_lowest(waiting);
        const Poly *h = poly_monic(gb_without_unit(gb_normal_form(gb_without_unit(f), G)));
        TRACE(R->ctx, STEP_REMAINDER, .f = f, .h = h);
        if (!poly_is_zero(h)) {
            add_s_polynomials(waiting, G, h);
            ideal_push(G, h);
            G->corner = corner_of(G);
        }
        ideal_keep(waiting, mark);
        ideal_return(G, mark);
    }
    Ideal *basis = reduced_basis(G);
    if (!known && I->count < basis->count) basis->shorter = I;
    return ideal_return(basis, mark);
}

const Ideal *gb_standard(const Ideal *I) { return I->standard ? I : gb_extend(NULL, I); }
