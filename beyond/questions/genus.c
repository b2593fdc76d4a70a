/* A projective curve with c components, whose genera add up to g, has the arithmetic genus g - c + 1 plus the
 * delta invariants of all its points. The first comes from the Hilbert polynomial, the deltas from
 * singularity.h, and c from constants.h. docs/proofs.md has the arguments.
 *
 * Invariant: each point, and each component, is counted in exactly one chart. */
#include "genus.h"

#include "constants.h"
#include "engine/engine.h"
#include "engine/hilbert.h"
#include "projective.h"
#include "rings/jacobian.h"
#include "rings/split.h"

static const char mixed[] = "the ring has components of different dimensions, and so is not a curve";

bool genus_is_projective(const Ring *A) {
    const Ring *S = ring_in_degree_order(A, false);
    return ring_dimension(S) == 2 && ideal_is_homogeneous(S->J);
}

/* A refusal says which of the two is at fault. */
static const Jacobian *require_reduced(const Ring *A) {
    const Jacobian *jacobian = jacobian_if_any(A);
    if (jacobian) return jacobian;
    split_ring(A, NULL);
    ctx_fail(A->ctx, FAIL_INPUT, mixed);
}

static AffineCurve normalized(const Jacobian *jacobian) {
    const Normalization N = normal_fractions(jacobian, false);
    return (AffineCurve){N, normal_conductor(&N)};
}

AffineCurve genus_normalize(const Ring *A) { return normalized(jacobian_of(A, RING_REDUCED)); }

static void add_point(WholeCurve *C, SingularPoint point) {
    SingularPoints *list = &C->singular;
    list->point = ctx_grow(C->closure->ctx, list->point, list->count, sizeof(SingularPoint));
    list->point[list->count++] = point;
    if (!point.at_infinity) C->delta += point.degree * point.figures.delta;
}

/* Affine curves */

/* The homogeneous ideal of a point at infinity, without the variable that was added. */
static const Ideal *direction_of(const Ring *A, const AffineChart *chart, const Ideal *point) {
    const Ideal *G = projective_ideal(chart, point);
    Ideal *direction = ideal_new(ring_ambient(A));
    for (int i = 0; i < G->count; i++)
        if (!poly_degree_in(G->g[i], A->n)) ideal_push(direction, poly_in(direction->ring, G->g[i]));
    return gb_standard(direction);
}

/* Returns the number of branches at infinity. */
static int64_t add_points_at_infinity(WholeCurve *C, const Ring *A) {
    int64_t branches = 0;
    for (int v = A->n - 1; v >= 0; v--) {
        const AffineChart chart = projective_chart(C->closure, v);
        const Points all = points_of(chart.own);
        for (int i = 0; i < all.count; i++) branches += ideal_colength(all.point[i].radical);
        const SingularPoints singular = conjugates_list(chart.own);
        for (int i = 0; i < singular.count; i++) {
            SingularPoint point = singular.point[i];
            point.ideal = direction_of(A, &chart, point.ideal);
            point.at_infinity = true;
            add_point(C, point);
            branches += point.degree * (point.figures.branches - 1);
        }
    }
    return branches;
}

/* Each component has a branch at infinity. */
static void examine_affine(WholeCurve *C, const Ring *A) {
    const AffineCurve affine = normalized(require_reduced(A));
    const SingularPoints singular = conjugates_list(affine.conductor);
    C->closure = projective_closure(A);
    C->conductor = affine.conductor;
    for (int i = 0; i < singular.count; i++) add_point(C, singular.point[i]);
    const int64_t branches = add_points_at_infinity(C, A);
    C->components = branches == 1 ? 1 : constants_count(&affine.normalization);
}

/* Projective curves */

/* The components that belong to the chart are those on which its later variables vanish. */
static int own_components(const AffineChart *chart, const AffineCurve *affine) {
    if (ideal_subset(chart->own, ideal_new(chart->ring))) return constants_count(&affine->normalization);
    if (gb_is_finite(chart->own)) return 0;
    const Ideal *others = ideal_annihilator(chart->own);
    const Ring *part = split_quotient(chart->ring, gb_standard(ideal_annihilator(others)));
    const Normalization N = normal_fractions(jacobian_of(part, RING_REDUCED), false);
    return constants_count(&N);
}

static void examine_chart(WholeCurve *C, const AffineChart *chart) {
    if (gb_is_finite(chart->own) && conjugates_list(chart->own).count == 0) return;
    const AffineCurve affine = genus_normalize(chart->ring);
    const SingularPoints singular = conjugates_list(gb_extend(affine.conductor, chart->own));
    for (int i = 0; i < singular.count; i++) {
        SingularPoint point = singular.point[i];
        point.ideal = projective_ideal(chart, point.ideal);
        add_point(C, point);
    }
    C->conductor = gb_standard(ideal_intersect(C->conductor, projective_ideal(chart, affine.conductor)));
    C->components += own_components(chart, &affine);
}

/* The vertex of the cone is no point of the curve, so the ring need not be reduced there. */
static const Ring *without_vertex(const Ring *S) {
    if (jacobian_if_any(S)) return S;
    const Ideal *vertex = ring_origin(ring_with_signs(S, true), S);
    const Ring *saturated = split_quotient(S, gb_standard(ideal_saturate(ideal_new(S), vertex)));
    require_reduced(saturated);
    return saturated;
}

static void examine_projective(WholeCurve *C, const Ring *A) {
    const Ring *S = without_vertex(ring_in_degree_order(A, false));
    C->closure = S;
    C->conductor = ideal_unit(S);
    for (int v = S->n - 1; v >= 0; v--) {
        const AffineChart chart = projective_chart(S, v);
        examine_chart(C, &chart);
    }
}

WholeCurve genus_of_curve(const Ring *A) {
    WholeCurve C = {.projective = genus_is_projective(A), .singular.point = NEW(A->ctx, SingularPoint, 1)};
    if (C.projective)
        examine_projective(&C, A);
    else
        examine_affine(&C, split_quotient(A, A->J));
    C.arithmetic_genus = hilbert_arithmetic_genus(C.closure);
    C.genus = C.arithmetic_genus + C.components - 1;
    for (int i = 0; i < C.singular.count; i++)
        C.genus -= C.singular.point[i].degree * C.singular.point[i].figures.delta;
    ASSERT(A->ctx, C.genus >= 0);
    return C;
}

/* One point */

static const Ideal *maximal_ideal(const Ring *A, const Coef *point) {
    Ideal *m = ideal_new(A);
    for (int v = 0; v < A->n; v++) ideal_push(m, poly_variable_minus(A, v, point[v]));
    return m;
}

/* A projective curve is cut down to the chart in which the point has the given coordinates. */
static const Ring *affine_near(const Ring *A, const Coef *point) {
    int v = A->n - 1;
    while (v >= 0 && !point[v]) v--;
    if (v < 0 || !genus_is_projective(A)) return A;
    Ideal *relations = ideal_in(A, A->J);
    ideal_push(relations, poly_variable_minus(A, v, point[v]));
    return split_quotient(A, relations);
}

/* The parts through the point, which must be curves. */
static const Ring *curve_near(const Ring *A, const Coef *point) {
    const Parts parts = split_ring(A, point);
    Parts near = {.ring = NEW(A->ctx, const Ring *, parts.count), .trimmed = true};
    for (int i = 0; i < parts.count; i++) {
        const Ring *part = parts.ring[i];
        if (ideal_is_unit(maximal_ideal(part, point))) continue;
        if (ring_dimension(part) != 1) return part;
        near.ring[near.count++] = part;
    }
    return split_union(A, &near);
}

const Ring *genus_ring_near(const Ring *A, const Coef *point) {
    return curve_near(affine_near(A, point), point);
}

CurveAtPoint genus_at_point(const Ring *A, const Coef *point) {
    CurveAtPoint found = {.point = points_of(maximal_ideal(A, point)).point, .conductor = ideal_unit(A)};
    found.figures = singularity_at(found.point);
    if (found.figures.delta == 0) return found;
    const Poly **images = NULL;
    const Ring *local = point_ring(found.point, &images);
    const Ideal *there =
        gb_standard(ideal_map(local, ideal_generators(genus_normalize(A).conductor), images));
    found.conductor = ideal_map(A, ideal_minimal(there), maximal_ideal(A, point)->g);
    return found;
}
