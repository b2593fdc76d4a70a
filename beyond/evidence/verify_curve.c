/* A point's figures came from resolving it. Here they are read from the normalization O of a whole chart, by
 * their definitions. The genus is found again with another hyperplane at infinity, which changes the Hilbert
 * polynomial's basis, the charts, and the space in which the components are counted.
 *
 * Invariant: O is used only after a second method has found nothing more. */
#include "verify_curve.h"

#include "check.h"
#include "questions/projective.h"
#include "rings/subalgebra.h"
#include "verify_ideal.h"
#include "verify_ring.h"

typedef struct {
    const WholeCurve *curve;
    const CurveAtPoint *at;
} Claim;

/* O, as fractions and as a ring whose last variables are the chart's. */
typedef struct {
    AffineCurve affine;
    const Ring *O;
} Resolution;

static Resolution resolve(const Ring *A) {
    const Normalization N = normal_fractions(jacobian_of(A, RING_REDUCED), false);
    const Fractions found = N.fractions;
    const AffineCurve affine = {N, gb_standard(ideal_colon(ideal_of(found.D), found.U))};
    const Ideal *numerators = ideal_generators_modulo(found.U, ideal_of(found.D));
    if (!numerators->count) return (Resolution){affine, A};
    if (!verify_normalization(NULL, numerators, found.D, affine.normalization.source)) budget_give_up(A->ctx);
    if (!verify_integral(numerators, ideal_of(found.D), 1)) budget_give_up(A->ctx);
    const Ideal *generators = subalgebra_generators(numerators, found.D);
    Exponent *degrees = NEW(A->ctx, Exponent, generators->count);
    for (int i = 0; i < generators->count; i++) degrees[i] = 1;
    return (Resolution){affine, subalgebra_ring(generators, found.D, degrees)};
}

/* The length of A/I at the zeros of P. */
static int length_at(const Ideal *I, const Ideal *P) {
    return ideal_colength(gb_standard(I)) - ideal_colength(gb_standard(ideal_saturate(I, P)));
}

/* Summed over the zeros of P, a radical ideal. */
static Singularity totals_at(const Resolution *resolution, const Ideal *P) {
    const Ring *A = P->ring, *O = resolution->O;
    const Fractions fractions = resolution->affine.normalization.fractions;
    int *where = NEW(A->ctx, int, A->n);
    for (int v = 0; v < A->n; v++) where[v] = O->n - A->n + v;
    const Ideal *fibre = gb_standard(ideal_rename(O, P, where));
    const Points above = points_of(fibre);
    Singularity total = {.multiplicity = ideal_colength(fibre),
                         .delta = length_at(ideal_of(fractions.D), P) - length_at(fractions.U, P)};
    for (int i = 0; i < above.count; i++) total.branches += ideal_colength(above.point[i].radical);
    return total;
}

static void check_point(const Resolution *resolution, const Ideal *P, int degree, Singularity each) {
    Context *ctx = P->ring->ctx;
    const Singularity total = totals_at(resolution, P);
    VERIFY(ctx, ideal_colength(gb_standard(P)) == degree, "a point has another degree");
    VERIFY(ctx, total.multiplicity == degree * each.multiplicity, "a point has another multiplicity");
    VERIFY(ctx, total.delta == degree * each.delta, "a point has another delta");
    VERIFY(ctx, total.branches == degree * each.branches, "a point has another number of branches");
}

/* One point */

static void check_at_point(void *data) {
    const CurveAtPoint *at = ((const Claim *)data)->at;
    const Ideal *P = at->point->radical;
    const Resolution resolution = resolve(P->ring);
    check_point(&resolution, P, 1, at->figures);
    const Poly **images = NULL;
    const Ring *local = point_ring(at->point, &images);
    VERIFY(local->ctx,
           ideal_equal(ideal_map(local, at->conductor, images),
                       ideal_map(local, resolution.affine.conductor, images)),
           "the conductor is another ideal");
}

#define BY_NORMALIZATION "lengths in a normalization that a second method confirms"

const char *verify_curve_at_point(const CurveAtPoint *found) {
    Claim claim = {.at = found};
    return verify_by_one(found->conductor->ring->ctx, check_at_point, BY_NORMALIZATION, &claim, sizeof claim);
}

/* All the points */

/* The ideal of a listed point, or the conductor, in a chart. */
static const Ideal *in_chart(const AffineChart *chart, const Ideal *I, bool at_infinity) {
    const Ring *S = chart->S;
    Ideal *all = ideal_in(S, I);
    if (at_infinity) ideal_push(all, poly_variable(S, S->n - 1, 1));
    int *where = NEW(S->ctx, int, S->n);
    for (int v = 0; v < S->n; v++) where[v] = v == chart->variable ? -1 : v - (v > chart->variable);
    return gb_standard(ideal_rename(chart->ring, all, where));
}

static void check_chart(const WholeCurve *C, const AffineChart *chart) {
    Context *ctx = chart->S->ctx;
    const bool at_infinity = !C->projective && chart->variable < chart->S->n - 1;
    const Resolution resolution = resolve(chart->ring);
    const Ideal *conductor = resolution.affine.conductor;
    if (!at_infinity)
        VERIFY(ctx, ideal_equal(in_chart(chart, C->conductor, false), conductor),
               "the conductor is another ideal");
    const Ideal *unlisted = gb_extend(conductor, chart->own);
    for (const SingularPoint *point = C->singular.point; point < C->singular.point + C->singular.count;
         point++) {
        if (point->at_infinity != at_infinity) continue;
        const Ideal *P = in_chart(chart, point->ideal, at_infinity);
        if (ideal_is_unit(P) || !ideal_subset(chart->own, P)) continue;
        check_point(&resolution, P, point->degree, point->figures);
        VERIFY(ctx, ideal_subset(unlisted, P), "a listed point is smooth, or is listed twice");
        unlisted = ideal_saturate(unlisted, P);
    }
    VERIFY(ctx, ideal_is_unit(unlisted), "a singular point is missing");
}

static void check_all_points(void *data) {
    const WholeCurve *C = ((const Claim *)data)->curve;
    for (int v = C->closure->n - 1; v >= 0; v--) {
        const AffineChart chart = projective_chart(C->closure, v);
        if (!ideal_is_unit(chart.own)) check_chart(C, &chart);
    }
}

const char *verify_singular_points(const WholeCurve *C) {
    Claim claim = {.curve = C};
    return verify_by_one(C->closure->ctx, check_all_points, BY_NORMALIZATION, &claim, sizeof claim);
}

/* The genus */

/* The variables move round by one place, so that the first one's hyperplane is at infinity. */
static void check_genus(void *data) {
    const WholeCurve *C = ((const Claim *)data)->curve;
    const Ring *S = C->closure;
    int *where = NEW(S->ctx, int, S->n);
    for (int v = 0; v < S->n; v++) where[v] = (v + S->n - 1) % S->n;
    Ring *turned = ring_ambient(S);
    const WholeCurve second =
        genus_of_curve(ring_quotient(turned, ideal_rename(turned, ideal_in(S, S->J), where)));
    VERIFY(S->ctx, second.components == C->components, "other charts give another number of components");
    VERIFY(S->ctx, second.genus == C->genus, "other charts give another genus");
}

const char *verify_genus(const WholeCurve *C) {
    Claim claim = {.curve = C};
    return verify_by_one(C->closure->ctx, check_genus, "another hyperplane at infinity", &claim,
                         sizeof claim);
}
