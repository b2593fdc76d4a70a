/* If the top forms of the relations and d linear forms y have only the zero 0, the ring is finite over k[y]
 * (Noether). A component of dimension d then maps onto all values of the y, and so meets each slice y = c.
 *
 * Invariant: every order is by degree, with the degree 1 for each variable. */
#include "slice.h"

#include "presentation.h"

/* Generators of the top forms of all G's elements. */
static const Ideal *at_infinity(const Ideal *G) {
    if (ideal_is_homogeneous(G)) return ideal_generators(G);
    Ideal *forms = ideal_new(G->ring);
    for (int i = 0; i < G->count; i++) ideal_push(forms, presentation_top_slice(G->g[i], 0));
    return forms;
}

const Poly *slice_random_form(const Ring *R, int variables) {
    sum_start(R);
    for (int v = 0; v < variables; v++) sum_add_term(R, ring_random_constant(R), mono_variable(R, v));
    return sum_finish(R);
}

Slice slice_draw(const Ideal *G, int dimension) {
    const Field field = field_enlarged(G->ring->ctx, &G->ring->field);
    const Ring *R = ring_by_degree(G->ring->ctx, &field, G->ring->n, false);
    Ideal *hyperplanes = ideal_new(R), *fibre = ideal_in(R, at_infinity(G));
    for (int i = 0; i < dimension; i++) {
        const Poly *y = slice_random_form(R, R->n);
        ideal_push(fibre, y);
        ideal_push(hyperplanes, poly_sub(y, poly_constant(R, ring_random_constant(R))));
    }
    const Ideal *basis = gb_standard(fibre);
    if (!gb_is_finite(basis)) return (Slice){.hyperplanes = NULL};
    return (Slice){hyperplanes, ideal_colength(basis)};
}
