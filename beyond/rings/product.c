/* Let part i have the normalization U_i/D_i, and let h_i vanish on the other parts and be no zero divisor on
 * this one. Then the product is U/D, where U is the sum of the h_i U_i, and D that of the h_i D_i. */
#include "product.h"

/* A ring that is normalized whole gets a least denominator, so a small one is not split. */
enum { WHOLE_BUDGET = 1 << 19 };

typedef struct {
    const Ring *A;
    int rows;
    bool paper, found;
    Normalization N;
} Whole;

static void normalize_whole(void *data) {
    Whole *task = data;
    task->N = normal_find(task->A, task->rows, task->paper);
}

static void try_whole(void *data) {
    Whole *task = data;
    task->found = jacobian_accepts(task->A->ctx, normalize_whole, task);
}

/* An element of A that vanishes on the other parts, and is no zero divisor on this one. Reducing modulo the
 * part would lose the first property, so the part's relations are adjoined only to measure dimensions. */
static const Poly *separator(const Ring *A, const Ring *part) {
    const Ideal *others = ideal_annihilator(split_kernel(A, part));
    return ideal_regular_on(ideal_outside(ideal_generators(others), ideal_new(A)), part);
}

static Fractions product_of(const Ring *A, const Parts *parts, bool paper) {
    Ideal *U = ideal_new(A);
    const Poly *D = poly_constant(A, 0);
    for (int i = 0; i < parts->count; i++) {
        const Fractions own = normal_find(parts->ring[i], 0, paper).fractions;
        const Poly *h = separator(A, parts->ring[i]);
        ideal_append(U, ideal_times(ideal_in(A, ideal_generators(own.U)), h));
        D = poly_add(D, poly_mul(h, poly_in(A, own.D)));
    }
    return (Fractions){gb_standard(U), poly_monic(gb_normal_form(D, A->J))};
}

Normalization product_normalize(const Ring *A, const Coef *point, int rows, bool paper, bool *trimmed) {
    Whole whole = {.A = A, .rows = rows, .paper = paper};
    const bool eager = !paper && !A->dependent && split_is_evident(A);
    *trimmed = false;
    if (eager)
        budget_try(A->ctx, WHOLE_BUDGET, try_whole, &whole);
    else
        try_whole(&whole);
    if (whole.found) return whole.N;

    const Parts parts = split_ring(A, point);
    const Ring *B = split_union(A, &parts);
    *trimmed = parts.trimmed;
    if (parts.count == 1) return normal_find(B, rows, paper);
    Fractions ring = product_of(B, &parts, paper);
    if (ideal_subset(ring.U, ideal_of(ring.D))) ring = (Fractions){ideal_unit(B), poly_constant(B, 1)};
    return (Normalization){.fractions = ring,
                           .numerators = presentation_numerators(ring, false),
                           .denominator = ring.D,
                           .method = PRODUCT_METHOD,
                           .proof = PRODUCT_PROOF,
                           .source = NORMAL_PARTS};
}
