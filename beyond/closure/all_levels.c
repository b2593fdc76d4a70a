/* The normalization U/D of the Rees algebra is graded by the level, and its part of level k is C(I^k).
 *
 * Invariant: D and each generator of U have a single level, so one term shows it. */
#include "all_levels.h"

/* Section 1 stops at the first k with C(I^k) = C(I^{k-1}) C(I), but a later level can still add a generator.
 * What does end the levels is the normalization of S, whose part of degree k is the closure of I^k. By the
 * Jacobian form of the Briancon-Skoda theorem, c C(I^{k+l-1}) lies in I^k, where l bounds the number of
 * generators that I needs. */
const Poly *all_levels_conductor(const Rees *S, const Poly *c, int dimension) {
    const int l = MAX(1, MIN(dimension, S->values->count));
    return poly_mul(poly_in(S->ring, c), poly_variable(S->ring, S->ring->n - 1, l - 1));
}

Weight all_levels_level(const Rees *S, const Exponent *m) {
    Weight level = -m[S->ring->n - 1];
    for (int i = 0; i < S->values->count; i++) level += (Weight)S->level[i] * m[S->A->n + i];
    return level;
}

const AllLevels *all_levels_of(const Rees *S, Fractions normalization) {
    const Ring *A = ring_global(S->A);
    const Ideal *U = ideal_generators(normalization.U);
    AllLevels *levels = NEW(A->ctx, AllLevels, 1);
    Ideal *values = ideal_new(A);
    levels->level = NEW(A->ctx, int, U->count);
    levels->last = 1;
    for (int i = 0; i < U->count; i++) {
        const int k =
            (int)(all_levels_level(S, poly_lead(U->g[i])) - all_levels_level(S, poly_lead(normalization.D)));
        levels->level[values->count] = k;
        levels->last = MAX(levels->last, k);
        ideal_push(values, gb_normal_form(rees_value(S, A, U->g[i]), A->J));
    }
    levels->I = ideal_in(A, S->values);
    levels->values = values;
    levels->c = rees_value(S, A, normalization.D);
    return levels;
}

const Ideal *all_levels_closure(const AllLevels *levels, int k) {
    const Ring *A = levels->I->ring;
    const Mark mark = ctx_mark(A->ctx);
    const Ideal *part = ideal_new(A);
    for (int j = 0; j <= k; j++) { /* Horner's rule; a value at a higher level counts at every lower one */
        Ideal *more = ideal_in(A, ideal_pairwise(part, levels->I));
        for (int i = 0; i < levels->values->count; i++)
            if (j == MAX(0, MIN(k, levels->level[i]))) ideal_push(more, levels->values->g[i]);
        part = ideal_return(gb_standard(more), mark);
    }
    return poly_is_constant(levels->c) ? part : ideal_return(ideal_colon(part, ideal_of(levels->c)), mark);
}
