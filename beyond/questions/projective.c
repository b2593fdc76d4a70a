/* In an order by degree, homogenizing a standard basis gives generators of the homogenized ideal. */
#include "projective.h"

#include "engine/engine.h"

const Ring *projective_closure(const Ring *A) {
    Ring *S = ring_by_degree(A->ctx, &A->field, A->n + 1, false);
    return ring_quotient(S, ideal_homogenize(ideal_in(S, ring_in_degree_order(A, false)->J), A->n));
}

AffineChart projective_chart(const Ring *S, int variable) {
    Ring *A = ring_by_degree(S->ctx, &S->field, S->n - 1, false);
    int *where = NEW(S->ctx, int, S->n);
    for (int v = 0; v < S->n; v++) where[v] = v == variable ? -1 : v - (v > variable);
    ring_quotient(A, ideal_rename(A, S->J, where));
    Ideal *own = ideal_new(A);
    for (int v = variable; v < A->n; v++) ideal_push(own, poly_variable(A, v, 1));
    return (AffineChart){.S = S, .variable = variable, .ring = A, .own = gb_standard(own)};
}

const Ideal *projective_ideal(const AffineChart *chart, const Ideal *I) {
    const Ring *S = chart->S;
    int *where = NEW(S->ctx, int, S->n);
    for (int v = 0; v < chart->ring->n; v++) where[v] = v + (v >= chart->variable);
    return gb_standard(ideal_homogenize(ideal_rename(S, gb_standard(I), where), chart->variable));
}
