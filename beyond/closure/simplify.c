/* Each simplification is an identity of closures for every k, so what is left can go to a solver of its own.
 * docs/proofs.md has the arguments. */
#include "simplify.h"

/* The greatest common divisor of the generators: f over the generator of (f) : g is that of f and g. */
static const Poly *common_factor(const Ideal *I) {
    const Poly *factor = I->g[0];
    for (int i = 1; i < I->count && !poly_is_constant(factor); i++)
        factor = poly_quotient(factor, ideal_colon(ideal_of(factor), ideal_of(I->g[i]))->g[0]);
    return factor;
}

static bool take_out_factor(Simpler *S, const Ideal *given) {
    const Ring *R = given->ring;
    const Ideal *I = ideal_in(ring_global(R), given);
    const Poly *factor = common_factor(I);
    if (poly_is_constant(factor)) return false;
    Ideal *rest = ideal_new(ring_ambient(R));
    for (int i = 0; i < I->count; i++) ideal_push(rest, poly_in(rest->ring, poly_quotient(I->g[i], factor)));
    S->piece = poly_in(R, factor);
    S->dropped = -1;
    S->rest = rest;
    return true;
}

/* The element of the list that is v - h with h free of v, up to a scalar; or zero. */
static const Poly *solved_for(const Ideal *list, const Ring *R, int v) {
    for (int i = 0; list && i < list->count; i++) {
        const Poly *h = poly_solve_for(list->g[i], v);
        if (h) return poly_sub(poly_variable(h->ring, v, 1), h);
    }
    return poly_constant(R, 0);
}

static bool involves(const Ideal *list, int v) {
    for (int i = 0; list && i < list->count; i++)
        if (poly_degree_in(list->g[i], v)) return true;
    return false;
}

/* A variable v can go if a relation is v - h; or if J is free of v, and a generator is v - h or none has
 * v. */
static bool take_out_variable(Simpler *S, const Ideal *I, int v) {
    const Ring *R = I->ring;
    const Poly *relation = solved_for(R->J, R, v), *piece = relation->length ? relation : solved_for(I, R, v);
    if ((!relation->length && involves(R->J, v)) || (!piece->length && involves(I, v))) return false;
    Ring *smaller = ring_by_degree(R->ctx, &R->field, R->n - 1, R->local);
    int *where = NEW(R->ctx, int, R->n);
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    for (int w = 0; w < R->n; w++) where[w] = w - (w > v);
    for (int w = 0; w < R->n; w++)
        images[w] = poly_rename(
            smaller, w == v ? poly_sub(poly_variable(R, v, 1), piece) : poly_variable(R, w, 1), where);
    ring_quotient(smaller, ideal_map(smaller, R->J, images));
    S->rest = ideal_map(smaller, I, images);
    S->piece = relation->length ? poly_constant(R, 0) : piece;
    S->dropped = v;
    return true;
}

Simpler simplify_ideal(const Ideal *I, bool factors) {
    const Ring *R = I->ring;
    Simpler found = {NULL, NULL, -1};
    if (ring_is_mixed(R)) return found;
    for (int v = 0; R->n > 1 && v < R->n; v++)
        if (take_out_variable(&found, I, v)) return found;
    if (factors && !R->J) take_out_factor(&found, I);
    return found;
}
