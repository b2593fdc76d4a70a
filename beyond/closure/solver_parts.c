/* A ring that is not a domain may be split into parts, each with a solver of its own.
 *
 * Invariant: the parts are those that the order sees, and the components of each have one dimension. */
#include "solver.h"

#include "rings/product.h"
#include "rings/split.h"

static void split_into_components(Solver *S) {
    const Ring *R = S->I->ring;
    const Coef *origin = R->local ? NEW(R->ctx, Coef, R->n) : NULL;
    const Parts parts = split_ring(ring_global(R), origin);
    Solver *components = NEW(R->ctx, Solver, parts.count);
    int count = 0;
    for (int i = 0; i < parts.count; i++) {
        const Ideal *kernel = split_kernel(R, parts.ring[i]);
        if (ideal_is_unit(kernel)) continue;
        components[count] = *solver_new(ideal_in(split_quotient(R, kernel), S->I), S->choice, 0);
        components[count].is_component = true;
        count++;
    }
    S->components = components;
    S->component_count = count;
}

Solver *solver_components(Solver *S) {
    if (!S->components) split_into_components(S);
    Solver *copies = NEW(S->I->ring->ctx, Solver, S->component_count);
    for (int i = 0; i < S->component_count; i++) copies[i] = S->components[i];
    S->components = copies;
    return copies;
}

/* An element is integral exactly when it is so on every part of the ring. */
const Ideal *solver_closure_on_parts(Solver *S, int k) {
    const Ring *R = S->I->ring;
    const Ideal *U = ideal_unit(R);
    Solver *components = solver_components(S);
    for (int i = 0; i < S->component_count; i++) {
        Ideal *preimage = ideal_in(R, ideal_generators(solver_closure(components + i, k)));
        ideal_append(preimage, split_kernel(R, components[i].I->ring));
        U = ideal_intersect(U, basis_if_easy(preimage));
    }
    S->method = PRODUCT_METHOD;
    S->proof = "the closures on the parts of the ring, intersected";
    return basis_if_easy(U);
}
