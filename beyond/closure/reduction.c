/* See reduction.h. */
#include "reduction.h"

/* "Near" is decided by Nakayama's lemma: we may add `at` times U^{r+1} to L U^r. That is also quicker, since
 * it hides the zeros of L that are far away. Homogeneous ideals do not need it. */
bool reduction_holds(const Ideal *L, const Ideal *U, const Ideal *at, int most, const Ideal **where) {
    const Ideal *fresh = ideal_outside(ideal_generators(U), L), *power = ideal_unit(U->ring);
    const bool graded = (ideal_is_homogeneous(L) && ideal_is_homogeneous(U) && ideal_is_homogeneous(at) &&
                         ideal_is_homogeneous(U->ring->J));
    for (int r = 0; r <= most; r++) {
        const Ideal *product = ideal_pairwise(L, power), *more = ideal_pairwise(fresh, power);
        const Ideal *near = graded ? product : ideal_sum(product, ideal_pairwise(at, more));
        if (ideal_subset(more, near)) {
            if (where) *where = ideal_colon(product, more);
            return true;
        }
        if (r < most) power = ideal_generators(gb_standard(ideal_sum(product, more)));
    }
    return false;
}
