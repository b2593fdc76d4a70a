/* See normal.h. */
#include "normal.h"

#include "curves/finite.h"
#include "curves/points.h"
#include "fraction.h"
#include "grauert.h"

typedef struct {
    const Jacobian *jacobian;
    const Ideal *singular;
    const Poly *D;
    Fractions found;
} Singularities;

Fractions normal_by_descent(const Poly *D) { return (Fractions){qth_ring_descent(ideal_of(D)), D}; }

static void by_descent(void *data) {
    Singularities *task = data;
    progress_task(task->D->ring->ctx, "qth-power", "normalizing", NO_GAP);
    task->found = normal_by_descent(task->D);
}

/* D times the normalization is the closure of (D), which for a curve is a finite ideal. */
static void by_round2(void *data) {
    Singularities *task = data;
    task->found = (Fractions){
        finite_normalize(task->D, task->singular, ideal_is_unit(task->jacobian->canonical)), task->D};
}

static void by_grauert(void *data) {
    Singularities *task = data;
    task->found = grauert_normalize(task->jacobian);
}

enum {
    LEVEL = 0,
    CLOSE_BEHIND = 1,
    BEHIND = 2,
    WELL_BEHIND = 3,
    FAR_BEHIND = 4,
    OUTSIDER = 8
}; /* handicaps */
enum { SMALL_P = 5, SPARSE_P = 7, MIDDLE_P = 13, LARGE_P = 101 };

/* The descent's cost grows with p, and with the terms of D^p. On curves it has Round 2 to compete with. */
static int descent_handicap(const Poly *D, int dimension) {
    const uint32_t p = D->ring->field.p;
    if (p > LARGE_P) return OUTSIDER;
    if (dimension == 1 && p <= SPARSE_P && D->length == 1) return LEVEL;
    const int by_size = p <= SMALL_P ? LEVEL : p <= MIDDLE_P ? CLOSE_BEHIND : WELL_BEHIND;
    return by_size + (dimension == 1 ? BEHIND : LEVEL);
}

Normalization normal_find(const Ring *A, int rows, bool paper) {
    static const char *const methods[] = {"qth-power", "round-2", "grauert-remmert"};
    static const char *const proofs[] = {"fixed point of the descent from a conductor element",
                                         "Round 2 at each singular point", "the Grauert-Remmert criterion"};
    Normalization N = {{ideal_unit(A), poly_constant(A, 1)},
                       ideal_new(A),
                       poly_constant(A, 1),
                       "jacobian",
                       "the Jacobian criterion",
                       false};
    if (A->dependent) ring_module_generators(A);
    if (!A->J) return N;
    if (ideal_is_unit(A->J)) ctx_fail(A->ctx, FAIL_INPUT, "the relations have no common zero");
    Singularities task = {.jacobian = jacobian_of(A, RING_UNKNOWN)};
    task.singular = gb_standard(task.jacobian->jacobian);
    /* Serre: a complete intersection is normal if it is smooth in codimension 1. */
    const int d = task.jacobian->dimension, singular = ideal_dimension(task.singular);
    if (singular < 0 || (singular <= d - 2 && ideal_is_unit(task.jacobian->canonical))) return N;
    task.D = ideal_regular_element(task.singular, d);
    const int descent = descent_handicap(task.D, d);
    Entrant entrants[] = {
        {by_descent, descent}, {by_round2, descent ? 0 : BEHIND}, {by_grauert, d == 1 ? FAR_BEHIND : 0}};
    if (d > 1 || paper) entrants[1].run = NULL;
    if (paper) entrants[2].run = NULL;
    if (!paper && A->field.p > LARGEST_FROBENIUS_P) entrants[0].run = NULL;
    const int winner = race(A->ctx, entrants, 3, &task);
    N.method = methods[winner];
    N.proof = proofs[winner];
    if (ideal_subset(task.found.U, ideal_of(task.found.D))) return N;
    /* The least denominator in P can be far larger than D, and is then only for display. */
    N.denominator = fraction_least_denominator(ideal_generators(task.found.U), task.found.D);
    N.fractions = task.found;
    if (!poly_equal(N.denominator, task.found.D) &&
        N.denominator->degree <= 4 * (int64_t)task.found.D->degree + 64) {
        const Ideal *U = fraction_rewrite(ideal_generators(task.found.U), task.found.D, N.denominator);
        N.fractions = (Fractions){gb_standard(U), N.denominator};
    }
    N.numerators = presentation_numerators(N.fractions, rows > 0);
    return N;
}

bool normal_is_larger(const Normalization *N, const Ring *R) {
    return !ideal_subset(ideal_in(R, N->numerators), ideal_of(poly_in(R, N->fractions.D)));
}

static const Ideal *fibre(const Presentation *shown, const Coef *point, int n) {
    Ideal *I = ideal_new(shown->ring);
    for (int v = 0; v < n; v++)
        ideal_push(I, poly_sub(shown->image[v], poly_constant(shown->ring, point[v])));
    return gb_standard(I);
}

/* Coordinate v of a rational point. */
static Coef coordinate_of(const Point *point, int v) {
    return gf_neg(&point->radical->ring->field, poly_constant_term(point->factor[v]));
}

/* Whether the new variables are small fractions at the point, and earlier ones than at `rival`, which may be
 * NULL. */
static bool is_simpler(const Presentation *shown, const Point *point, const Point *rival) {
    const Field *F = &shown->ring->field;
    int64_t difference = 0;
    for (int v = 0; v < shown->ring->n; v++) {
        if (shown->source[v] >= 0) continue;
        const uint32_t rank = stand_in_rank(F, coordinate_of(point, v));
        if (rank == NO_SMALL_FRACTION) return false;
        if (rival && !difference) difference = (int64_t)rank - stand_in_rank(F, coordinate_of(rival, v));
    }
    return difference <= 0;
}

/* A rational point among these, or NULL. Over Q, one that has no conjugate is rational. */
static const Point *rational_point(const Presentation *shown, Points points) {
    const Point *best = NULL;
    for (const Point *point = points.point; point < points.point + points.count; point++) {
        if (!point_is_rational(point)) continue;
        if (!stands_for_Q(shown->ring) || points.count == 1) return point;
        if (is_simpler(shown, point, best)) best = point;
    }
    return best;
}

static Presentation present_over(Normalization *N, int rows, const Coef *point, bool drop,
                                 const Ideal **over) {
    const Poly *D = N->fractions.D;
    const Presentation shown = presentation_new(N->numerators, D, rows, drop);
    if (!point) return shown;
    const Ring *B = shown.ring;
    Ideal *wanted = ideal_new(ring_ambient(B));
    for (int v = 0; v < B->n; v++) {
        const Coef c = shown.source[v] < 0 ? 0 : point[shown.source[v]];
        ideal_push(wanted, poly_sub(poly_variable(wanted->ring, v, 1), poly_constant(wanted->ring, c)));
    }
    *over = fibre(&shown, point, D->ring->n);
    if (ideal_subset(ideal_in(wanted->ring, *over), wanted)) return shown;
    const Point *chosen = rational_point(&shown, points_of(*over));
    if (!chosen) return shown;
    Ideal *shifted = ideal_in(D->ring, N->numerators);
    Coef *value = NEW(B->ctx, Coef, B->n);
    for (int v = 0; v < B->n; v++) {
        const int j = -1 - shown.source[v];
        if (j < 0) continue;
        value[v] = coordinate_of(chosen, v);
        shifted->g[j] = poly_add_multiple(shifted->g[j], gf_neg(&B->field, value[v]), D);
    }
    N->numerators = ideal_in(D->ring, shifted);
    const Presentation moved = presentation_shift(&shown, D->ring->n, value);
    *over = fibre(&moved, point, D->ring->n);
    return moved;
}

Presentation normal_present(Normalization *N, int rows, const Coef *point, const Ideal **over) {
    return present_over(N, rows, point, true, over);
}

static bool is_origin_alone(const Ideal *over) {
    const Poly *const *least = points_least_polynomials(over);
    for (int v = 0; v < over->ring->n; v++)
        if (least[v]->length > 1) return false;
    return true;
}

/* With one point over the origin, every variable is local. With more, A's variables are local and the
 * fractions global: being integral over A, they then range over just those points. */
Presentation normal_localize(Normalization *N, int rows) {
    const Ring *A = N->fractions.D->ring;
    const Coef *origin = NEW(A->ctx, Coef, A->n);
    const Ideal *over = ideal_unit(A);
    Presentation shown = present_over(N, rows, origin, true, &over);
    const bool alone = is_origin_alone(over);
    if (!alone) shown = presentation_new(N->numerators, N->fractions.D, rows, false);
    const Ring *B = shown.ring;
    const int n = B->n, skip = !alone;
    const bool keeps_order = shown.weighted || ring_is_degree_first(B);
    const Ring *order = keeps_order ? B : ring_extend(B, 0, NULL, NULL);
    const int signed_rows = order->rows - keeps_order; /* B's last row only breaks ties */
    int32_t *matrix = NEW(A->ctx, int32_t, (order->rows + 1) * n);
    for (int v = 0; v < n; v++) matrix[v] = shown.source[v] < 0 ? 0 : -B->degree[v];
    for (int i = 0; i < order->rows * n; i++)
        matrix[skip * n + i] = alone && i < signed_rows * n ? -order->matrix[i] : order->matrix[i];
    Ring *R = ring_new(A->ctx, &A->field, n, order->rows + skip, matrix);
    R->dependent = B->dependent;
    const Ideal *relations = presentation_relations(&shown);
    if (relations && relations == B->J && keeps_order)
        relations = ideal_generators(gb_standard(ideal_in(ring_ambient(B), relations)));
    shown.ring = ring_quotient(R, relations);
    for (int v = 0; v < A->n; v++) shown.image[v] = poly_in(R, shown.image[v]);
    return shown;
}
