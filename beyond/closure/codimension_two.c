/* At a prime of height 2 the ring is regular of dimension 2, and there the ring's descent is exact.
 * docs/proofs.md has the argument.
 *
 * Invariant: each module of the descent is kept only up to its components of height 3 and more. */
#include "codimension_two.h"

/* Two elements of G of low degree with no common factor. Multiplying by a variable gives a small field enough
 * choices. */
static const Ideal *two_coprime(const Ideal *G) {
    const Ring *A = G->ring;
    const Ideal *sorted = ideal_sorted(ideal_generators(G));
    for (int tries = 0;; tries++) {
        const bool alone = tries + 1 < sorted->count;
        sum_start(A);
        if (alone) sum_add(1, NULL, sorted->g[tries + 1]);
        for (int i = 1; !alone && i < sorted->count; i++) {
            const int v = tries < 4 * sorted->count ? A->n : (int)engine_random(A->ctx, (uint32_t)A->n + 1);
            sum_add(ring_random_constant(A), mono_variable(A, v), sorted->g[i]);
        }
        Ideal *pair = ideal_of(sum_finish(A));
        ideal_push(pair, sorted->g[0]);
        const Ideal *F = gb_standard(pair);
        if (ideal_dimension(F) == A->n - 2) return F;
    }
}

/* Linking twice by a complete intersection of the same height leaves just those components. */
const Ideal *codimension_two_part(const Ideal *M) {
    const Ring *A = M->ring;
    const Mark mark = ctx_mark(A->ctx);
    M = gb_standard(M);
    const int dimension = ideal_dimension(M);
    if (dimension > A->n - 2) budget_give_up(A->ctx);
    if (dimension < A->n - 2) return ideal_return(ideal_unit(A), mark);
    if (ideal_generators(M)->count == 2) return M;
    const Ideal *F = two_coprime(M);
    return ideal_return(ideal_colon_in(NULL, F, ideal_colon(F, M), M), mark);
}

/* The descent commutes with localization, and is exact at those primes. Elsewhere it might go on falling, so
 * we stop once a step changes nothing in codimension 2. */
const Ideal *codimension_two_closure(const Ideal *I) {
    const Ring *A = I->ring;
    const Exponent p = (Exponent)A->field.p;
    const bool unmixed = ideal_generators(I)->count == 2;
    I = codimension_two_part(I);
    const Ideal *power = ideal_power(I, p - 1), *M = ideal_unit(A);
    const Mark mark = ctx_mark(A->ctx);
    for (;;) {
        const Ideal *next = qth_frobenius_kernel(M, I, p, ideal_product(power, M));
        progress_task(A->ctx, "qth-power", "descending in codimension 2", NO_GAP);
        if (!unmixed) next = codimension_two_part(next);
        if (ideal_subset(M, next)) return M;
        M = ideal_return(next, mark);
    }
}
