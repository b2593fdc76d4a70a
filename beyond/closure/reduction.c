/* "Near" is decided by Nakayama's lemma: we may add `at` times U^{r+1} to L U^r. That is also quicker, since
 * it hides the zeros of L that are far away. Homogeneous ideals do not need it.
 *
 * Invariant: `product` is L U^r, and with `more` it generates U^{r+1}. */
#include "reduction.h"

static bool is_graded(const Ideal *L, const Ideal *fresh, const Ideal *at) {
    return ideal_is_homogeneous(L) && ideal_is_homogeneous(fresh) && ideal_is_homogeneous(at) &&
           ideal_is_homogeneous(L->ring->J);
}

int reduction_number(const Ideal *L, const Ideal *fresh, const Ideal *at, int most, const Ideal **where) {
    const bool everywhere = !at || is_graded(L, fresh, at);
    const Ideal *product = L, *more = fresh;
    for (int r = 0;; r++) {
        const Ideal *near = everywhere ? product : ideal_sum(product, ideal_pairwise(at, more));
        if (ideal_subset(more, near)) {
            if (where) *where = ideal_colon(product, more);
            return r;
        }
        if (r == most) return NO_REDUCTION;
        const Ideal *power = ideal_sum(product, more);
        if (fresh->count > 1) {
            power = ideal_generators(gb_standard(power));
            product = ideal_pairwise(L, power);
            more = ideal_pairwise(fresh, power);
        } else { /* one power of the element is all that L U^r lacks */
            product = ideal_product(L, power);
            more = ideal_pairwise(fresh, more);
        }
    }
}

bool reduction_holds(const Ideal *L, const Ideal *U, const Ideal *at, int most, const Ideal **where) {
    return reduction_number(L, ideal_outside(ideal_generators(U), L), at, most, where) != NO_REDUCTION;
}
