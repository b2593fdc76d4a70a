/* At a point of dimension d, a reduction with d elements has the multiplicity of I. We draw such elements
 * over a large enough field, and use them only once they are shown to be a reduction. docs/proofs.md has the
 * arguments. */
#include "multiplicity.h"

#include "closure/reduction.h"
#include "curves/points.h"
#include "polyhedra/measures.h"

enum {
    POLYHEDRON_BUDGET = 1 << 22, /* it can have exponentially many faces to test */
    FIRST_REDUCTION_NUMBER = 4   /* that a draw is tested for; each later draw gets half as much again */
};

/* Colengths */

const Ideal *colength_basis(const Ideal *I) {
    if (ideal_is_unit(I) && !I->ring->global) return ideal_unit(I->ring);
    const Ideal *G = gb_has_corners(I->ring) ? basis_if_finite(I) : gb_standard(I);
    return G->standard && gb_is_finite(G) ? G : NULL;
}

static int64_t add_lengths(Context *ctx, int64_t sum, int64_t length) {
    if (length > INT64_MAX - sum) ctx_fail(ctx, FAIL_LIMIT, "a length is above 2^63");
    return sum + length;
}

/* One point. Its ring is local, though its order is mixed if the point is not rational. */

/* Whether `count` parameters leave no room for the ring to be other than a complete intersection. */
static bool is_complete_intersection(const Ring *A, int count) {
    return count + ring_relations(A)->count == A->n;
}

/* The multiplicity of a system of parameters, with the standard basis G. What a power of a parameter kills
 * has a lower dimension, and does not count. Without it the parameter is regular, and we may cut by it. */
static int64_t of_parameters(const Ideal *J, const Ideal *G) {
    if (is_complete_intersection(J->ring, J->count)) return leads_colength(G);
    const Ring *whole = ring_global(J->ring);
    const Ideal *cut = ideal_new(whole);
    for (int i = 0; i < J->count; i++) {
        const Ideal *parameter = ideal_of(poly_in(whole, J->g[i]));
        cut = ideal_sum(ideal_saturate(cut, parameter), parameter);
    }
    return leads_colength(gb_extend(G, ideal_in(J->ring, cut)));
}

static int64_t by_general_elements(const Ideal *given, int dimension) {
    const Ring *A = given->ring;
    const Field F = field_enlarged(A->ctx, &A->field);
    const Ring *B = ring_quotient(ring_new(A->ctx, &F, A->n, A->rows, A->matrix), ring_relations(A));
    const Ideal *I = ideal_in(B, given), *basis = colength_basis(I), *origin = ring_origin(B, B);
    const Mark mark = ctx_mark(A->ctx);
    for (int most = FIRST_REDUCTION_NUMBER;; most += MIN(most / 2, INT_MAX - most)) {
        const Ideal *J = ideal_random_elements(I, dimension, 0), *G = colength_basis(J);
        if (G && reduction_number(G, basis, origin, most, NULL) != NO_REDUCTION) return of_parameters(J, G);
        ctx_release(A->ctx, mark);
    }
}

static int64_t at_one_point(const Ideal *I, const Ideal *G) {
    const int dimension = ring_dimension(I->ring);
    if (dimension == 0) return leads_colength(gb_standard(ideal_new(I->ring)));
    if (I->count == dimension) return of_parameters(I, G);
    const Ideal *minimal = ideal_minimal(G);
    if (minimal->count == dimension) return of_parameters(minimal, G);
    return by_general_elements(ideal_terms(minimal) < ideal_terms(I) ? minimal : I, dimension);
}

/* All the points */

static int64_t sum_over_points(const Ideal *I, const Ideal *G) {
    const Ring *A = I->ring, *whole = ring_global(A);
    if (!field_is_finite(&A->field)) budget_give_up(A->ctx);
    const Ideal *zeros = A->global ? G : gb_standard(ideal_sum(ideal_in(whole, I), ring_origin(A, whole)));
    const Points points = points_orbits(zeros);
    int64_t sum = 0;
    for (int i = 0; i < points.count; i++) {
        const Mark mark = ctx_mark(A->ctx);
        const Poly **images = NULL;
        const Ring *there = point_ring(points.point + i, &images);
        const Ideal *moved = ideal_map(there, I, images), *basis = colength_basis(moved);
        sum = add_lengths(A->ctx, sum,
                          there->local ? multiplicity_of(moved, basis) : at_one_point(moved, basis));
        ctx_release(A->ctx, mark);
    }
    return sum;
}

int64_t multiplicity_of(const Ideal *I, const Ideal *G) {
    const Ring *A = I->ring;
    const int64_t colength = leads_colength(G);
    if (!colength || is_complete_intersection(A, I->count)) return colength;
    const Newton *N = A->J || ring_is_mixed(A) ? NULL : newton_find(I, POLYHEDRON_BUDGET);
    if (N) return newton_multiplicity(N);
    return A->local ? at_one_point(I, G) : sum_over_points(I, G);
}
