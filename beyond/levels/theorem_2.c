/* The division needs a local or a global order. In a global one, its form can fail on a component of A that
 * misses the zeros of I, so the equation is tested. */
#include "theorem_2.h"

#include "last_level.h"

/* Only with a polyhedron is the end of the levels known at no cost. */
int theorem_2_last_level(Solver *S, int order) {
    if (!S->newton) return order;
    const int last = solver_last_level(S);
    return MIN(order, last);
}

const Rees *theorem_2_algebra(const Levels *levels) {
    const Ring *A = levels->I->ring;
    if (ring_is_mixed(A)) budget_give_up(A->ctx);
    return rees_new(levels->values, levels->level);
}

ReesForm theorem_2_divide(const Rees *S, const Poly *f) {
    const Ring *A = S->A;
    const ReesForm found = rees_normal_form(S, f);
    const Poly *difference = poly_sub(poly_mul(found.unit, f), rees_value(S, A, found.form));
    if (A->J && !ideal_contains(ideal_new(A), difference)) budget_give_up(A->ctx);
    return found;
}
