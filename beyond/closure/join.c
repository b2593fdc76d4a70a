/* See join.h. */
#include "join.h"

#include "rings/product.h"

void join_split(Solver *S) {
    const Ring *R = S->I->ring;
    if (S->components) return;
    const Coef *origin = R->local ? NEW(R->ctx, Coef, R->n) : NULL;
    const Parts parts = split_ring(ring_global(R), origin);
    Solver **components = NEW(R->ctx, Solver *, parts.count + 1);
    for (int i = 0, count = 0; i < parts.count; i++) {
        const Ideal *kernel = split_kernel(R, parts.ring[i]);
        if (ideal_is_unit(kernel)) continue;
        components[count] = solver_new(ideal_in(split_quotient(R, kernel), S->I), S->choice, 0);
        components[count++]->is_component = true;
    }
    S->components = components;
}

const Ideal *join_closure(Solver *S, int k) {
    const Ring *R = S->I->ring;
    const Ideal *U = ideal_unit(R);
    join_split(S);
    for (Solver **part = S->components; *part; part++) {
        Ideal *preimage = ideal_in(R, ideal_generators(solver_closure(*part, k)));
        ideal_append(preimage, split_kernel(R, (*part)->I->ring));
        U = ideal_intersect(U, basis_if_easy(preimage));
    }
    S->method = PRODUCT_METHOD;
    S->proof = "the closures on the parts of the ring, intersected";
    return basis_if_easy(U);
}
