/* "Near" is decided by Nakayama's lemma: we may add `at` times U^{r+1} to L U^r. That is also quicker, since
 * it hides the zeros of L that are far away.
 *
 * Invariant: `product` is L U^r, and with `more` it generates U^{r+1}. */
#include "reduction.h"

int reduction_number(const Ideal *L, const Ideal *fresh, const Ideal *at, int most, const Ideal **where) {
    const Ideal *product = L, *more = fresh;
    for (int r = 0;; r++) {
        const Ideal *near = at ? ideal_sum(product, ideal_pairwise(at, more)) : product;
        if (ideal_subset(more, near)) {
            if (where) *where = ideal_colon(product, more);
            return r;
        }
        if (r == most) return NO_REDUCTION;
        const Ideal *power = ideal_generators(gb_standard(ideal_sum(product, more)));
        product = ideal_pairwise(L, power);
        more = ideal_pairwise(fresh, power);
    }
}

bool reduction_holds(const Ideal *L, const Ideal *U, const Ideal *at, int most, const Ideal **where) {
    return reduction_number(L, ideal_outside(ideal_generators(U), L), at, most, where) != NO_REDUCTION;
}
