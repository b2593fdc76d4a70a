/* Tidying changes the generators of the relations and the images modulo them, and so never the local ring. */
#include "units.h"

enum { TIDYING_BUDGET = 1 << 21 }; /* it needs a global basis, which the presentation itself does not */

/* The list with each unit u replaced by u + c. */
static const Ideal *units_shifted(const Ideal *I, const LocalPresentation *L, Coef c) {
    const Ring *R = I->ring;
    Coef *by = NEW(R->ctx, Coef, R->n);
    for (int j = 0; j < L->units; j++) by[L->n + j] = c;
    return ideal_map(R, I, ring_translation(R, by));
}

/* Relations that are needed only far from the origin are dropped. To see which, we move the units' value 1 to
 * 0, so that a local order applies. */
static const Ideal *needed_at_origin(const Ideal *relations, const LocalPresentation *L) {
    const Ring *R = relations->ring, *local = ring_by_degree(R->ctx, &R->field, R->n, true);
    const Ideal *needed = ideal_minimal(ideal_in(local, units_shifted(relations, L, 1)));
    return units_shifted(ideal_in(R, needed), L, R->field.minus_one);
}

/* Section 7's y_{7,3}, for one, has a shorter image modulo the relations. */
static void tidy(void *data) {
    LocalPresentation *L = data;
    const int n = L->n;
    const Ideal *all = gb_standard(L->relations);
    const Poly **image = NEW(L->ring->ctx, const Poly *, n);
    for (int v = 0; v < n; v++) {
        const Poly *reduced = gb_normal_form(L->image[v], all);
        image[v] = reduced->length < L->image[v]->length ? reduced : L->image[v];
    }
    L->relations = needed_at_origin(all, L);
    L->image = image;
}

LocalPresentation units_tidied(LocalPresentation L) {
    budget_try(L.ring->ctx, TIDYING_BUDGET, tidy, &L);
    return L;
}
