/* The table of methods for the normalization, and the choice of a point above a given one.
 *
 * Invariant: every method returns U/D with D no zero divisor and with U an ideal of A. */
#include "normal.h"

#include "affine_line.h"
#include "curves/finite.h"
#include "curves/points.h"
#include "fraction.h"
#include "free_presentation.h"
#include "grauert.h"

/* The methods */

typedef struct {
    const Jacobian *jacobian;
    const Ideal *singular; /* a standard basis of the Jacobian ideal */
    const Poly *D;         /* an element of it that is no zero divisor */
    bool paper;

    Fractions found;
    NormalSource source;
    const PlaneBasis *plane;
} NormalTask;

Fractions normal_by_descent(const Poly *D) { return (Fractions){qth_ring_descent(ideal_of(D)), D}; }

static void by_descent(void *data) {
    NormalTask *task = data;
    progress_task(task->D->ring->ctx, "qth-power", "normalizing", NO_GAP);
    task->found = normal_by_descent(task->D);
    task->source = NORMAL_DESCENT;
}

/* D times the normalization is the closure of (D), which for a curve is a finite ideal. */
static void by_round2(void *data) {
    NormalTask *task = data;
    const Ideal *U = finite_normalize(task->D, task->singular, ideal_is_unit(task->jacobian->canonical));
    task->found = (Fractions){U, task->D};
    task->source = NORMAL_ROUND2;
}

static void by_polygons(void *data) {
    NormalTask *task = data;
    task->plane = plane_basis(task->singular);
    task->found.U = plane_numerators(task->plane, &task->found.D);
    task->source = NORMAL_POLYGONS;
}

static void by_grauert(void *data) {
    NormalTask *task = data;
    task->found = grauert_normalize(task->jacobian);
    task->source = NORMAL_GRAUERT;
}

/* The descent's cost grows with p, and with the terms of D^p. */
enum {
    LARGEST_EVEN_P = 5,     /* up to here it is about as quick as Grauert and Remmert's method */
    LARGEST_MONOMIAL_P = 7, /* up to here it is the quickest on a curve, if D is a monomial */
    LARGEST_HOPEFUL_P = 101 /* past here it is only the fallback for a method that gives up */
};

int normal_descent_share(const Field *F) {
    if (field_p_at_most(F, LARGEST_EVEN_P)) return FULL_SHARE;
    if (field_p_at_most(F, LARGEST_DESCENT_P)) return FULL_SHARE / 2;
    if (field_p_at_most(F, LARGEST_HOPEFUL_P)) return FULL_SHARE / 8;
    return FULL_SHARE / 256;
}

static bool is_not_paper(const void *task) { return !((const NormalTask *)task)->paper; }
static bool is_curve(const NormalTask *task) { return task->jacobian->dimension == 1; }
static bool may_use_polygons(const void *data) {
    const NormalTask *task = data;
    return !task->paper && plane_has_basis(task->D->ring);
}

static bool may_use_round2(const void *task) {
    return is_not_paper(task) && is_curve(task) && !may_use_polygons(task);
}

static bool descent_is_quickest(const NormalTask *task) {
    return field_p_at_most(&task->D->ring->field, LARGEST_MONOMIAL_P) && task->D->length == 1;
}

/* Beside the polygons, the descent runs only where it is quickest and leaves the denominator in P, if there
 * is one. */
static bool may_descend(const void *data) {
    const NormalTask *task = data;
    const Ring *A = task->D->ring;
    if (!may_use_polygons(task)) return task->paper || field_p_at_most(&A->field, LARGEST_FROBENIUS_P);
    return descent_is_quickest(task) && !(A->dependent && poly_degree_in(task->D, 0) > 0);
}

static int descent_share(const void *data) {
    const NormalTask *task = data;
    const int share = normal_descent_share(&task->D->ring->field);
    if (!is_curve(task)) return share;
    return descent_is_quickest(task) ? FULL_SHARE : MAX(share / 4, 1);
}

static int curve_share(const void *task) { return descent_is_quickest(task) ? FULL_SHARE / 4 : FULL_SHARE; }
static int grauert_share(const void *task) { return is_curve(task) ? FULL_SHARE / 16 : FULL_SHARE; }

static const MethodRow normal_methods[] = {
    {.applies = may_descend,
     .share_for = descent_share,
     .run = by_descent,
     .name = "qth-power",
     .proof = "fixed point of the descent from a conductor element"},
    {.applies = may_use_polygons,
     .share_for = curve_share,
     .run = by_polygons,
     .name = "montes",
     .proof = "Newton polygons at each singular point"},
    {.applies = may_use_round2,
     .share_for = curve_share,
     .run = by_round2,
     .name = "round-2",
     .proof = "Round 2 at each singular point"},
    {.applies = is_not_paper,
     .share_for = grauert_share,
     .run = by_grauert,
     .name = "grauert-remmert",
     .proof = "the Grauert-Remmert criterion"},
};

/* The least denominator in P can be far larger than D, and is then only for display. */
static bool is_worth_rewriting(const Poly *least, const Poly *D) {
    enum { DEGREE_FACTOR = 4, DEGREE_SLACK = 64 };
    return !poly_equal(least, D) && least->degree <= DEGREE_FACTOR * (Weight)D->degree + DEGREE_SLACK;
}

static Normalization normal_already(const Ring *A) {
    return (Normalization){.fractions = {ideal_unit(A), poly_constant(A, 1)},
                           .numerators = ideal_new(A),
                           .denominator = poly_constant(A, 1),
                           .method = "jacobian",
                           .proof = "the Jacobian criterion"};
}

Normalization normal_fractions(const Jacobian *jacobian, bool paper) {
    const Ring *A = jacobian->D->ring;
    Normalization N = normal_already(A);
    NormalTask task = {.jacobian = jacobian, .singular = gb_standard(jacobian->jacobian), .paper = paper};

    /* Serre: a complete intersection is normal if it is smooth in codimension 1. */
    const int d = jacobian->dimension, singular = ideal_dimension(task.singular);
    if (singular < 0 || (singular <= d - 2 && ideal_is_unit(jacobian->canonical))) return N;
    task.D = ideal_regular_element(task.singular, d);
    const MethodRow *winner = schedule_run(A->ctx, &(Schedule){METHODS(normal_methods, NormalTask)}, &task);
    N.method = winner->name;
    N.proof = winner->proof;
    N.source = task.source;
    N.plane = task.plane;
    const Fractions found = task.found;
    const bool is_normal = N.plane ? poly_is_constant(found.D) : ideal_subset(found.U, ideal_of(found.D));
    if (!is_normal) N.fractions = found;
    return N;
}

const Ideal *normal_conductor(const Normalization *N) {
    if (N->plane) return plane_conductor(N->plane);
    return gb_standard(ideal_colon(ideal_of(N->fractions.D), N->fractions.U));
}

static const Poly *least_denominator(const Normalization *N) {
    const Poly *D = N->fractions.D;
    if (N->plane && D->ring->dependent == 1) return D;
    return fraction_least_denominator(ideal_generators(N->fractions.U), D,
                                      N->plane ? plane_conductor(N->plane) : NULL);
}

Normalization normal_find(const Ring *A, int rows, bool paper) {
    if (A->dependent) ring_module_generators(A);
    if (!A->J) return normal_already(A);
    if (ideal_is_unit(A->J)) ctx_fail(A->ctx, FAIL_INPUT, "the relations have no common zero");
    Normalization N = normal_fractions(jacobian_of(A, RING_UNKNOWN), paper);
    const Fractions found = N.fractions;
    if (poly_is_constant(found.D)) return N;
    N.denominator = least_denominator(&N);
    if (is_worth_rewriting(N.denominator, found.D)) {
        const Ideal *U = fraction_rewrite(ideal_generators(found.U), found.D, N.denominator);
        N.fractions = (Fractions){gb_standard(U), N.denominator};
    } else {
        N.fractions.U = gb_standard(found.U);
    }
    N.numerators = presentation_numerators(N.fractions, rows > 0);
    return N;
}

bool normal_is_larger(const Normalization *N, const Ring *R) {
    return !ideal_subset(ideal_in(R, N->numerators), ideal_of(poly_in(R, N->fractions.D)));
}

/* Curves as a person would write them */

/* The answer can do without these forms, so each gets a multiple of the work so far, and at least a moment.
 */
enum { FORM_SHARE = 2, LEAST_FORM_BUDGET = 1 << 22 };

typedef struct {
    const Normalization *N;
    int rows;
    const Ideal *numerators; /* in the place of N's */
    Presentation shown;
} Form;

static void as_line(void *data) {
    Form *form = data;
    const Poly *D = form->N->fractions.D;
    const AffineLine line = affine_line(form->N->fractions);
    form->shown = presentation_of_line(line.numerator, D, form->rows, line.image);
    Ideal *numerators = ideal_of(line.numerator);
    ideal_append(numerators, ideal_outside(form->N->numerators, ideal_sum(numerators, ideal_of(D))));
    form->numerators = numerators;
}

static void as_free_module(void *data) {
    Form *form = data;
    const Normalization *N = form->N;
    const Fractions over_P = {fraction_rewrite(N->numerators, N->fractions.D, N->denominator),
                              N->denominator};
    Fractions adjoined = {NULL, NULL};
    form->shown = free_presentation(over_P, form->rows, &adjoined);
    form->numerators = fraction_rewrite(adjoined.U, adjoined.D, N->fractions.D);
}

static bool take_form(void (*run)(void *), Normalization *N, int rows, Presentation *shown) {
    Context *ctx = N->denominator->ring->ctx;
    Form form = {.N = N, .rows = rows};
    if (!budget_try(ctx, MAX(FORM_SHARE * ctx->work, LEAST_FORM_BUDGET), run, &form)) return false;
    N->numerators = form.numerators;
    *shown = form.shown;
    return true;
}

/* With weights, the paper's presentation stays unless x leads one of its relations. */
Presentation normal_present(Normalization *N, int rows) {
    const Ring *A = N->denominator->ring;
    const bool of_curve = ring_dimension(A) == 1;
    const bool over_P = of_curve && A->dependent;
    Presentation shown = {.ring = NULL};
    if (of_curve && !over_P && take_form(as_line, N, rows, &shown)) return shown;
    if (over_P && !rows && take_form(as_free_module, N, 0, &shown)) return shown;
    if (over_P && rows && presentation_rank(A->J) && poly_equal(N->fractions.D, N->denominator))
        shown = presentation_by_weights(N->numerators, N->fractions.D, rows, free_multiplication_table);
    if (!shown.ring) shown = presentation_new(N->numerators, N->fractions.D, rows, true);
    if (over_P && rows && shown.ring->J && !presentation_rank(shown.ring->J))
        take_form(as_free_module, N, shown.weighted ? rows : 0, &shown);
    return shown;
}

/* Over a point */

static const Ideal *fibre(const Presentation *shown, const Coef *point, int n) {
    Ideal *I = ideal_new(shown->ring);
    for (int v = 0; v < n; v++)
        ideal_push(I, poly_sub(shown->image[v], poly_constant(shown->ring, point[v])));
    return gb_standard(I);
}

/* Whether the new variables are small fractions at the point, and earlier ones than at `rival`, which may be
 * NULL. */
static bool is_simpler(const Presentation *shown, const Point *point, const Point *rival) {
    const Ring *B = shown->ring;
    int order = 0;
    for (int v = 0; v < B->n; v++) {
        if (shown->source[v] >= 0) continue;
        if (!stand_in_allows(B, point_coordinate(point, v))) return false;
        if (rival && !order)
            order = stand_in_compare(B, point_coordinate(point, v), point_coordinate(rival, v));
    }
    return order <= 0;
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

Presentation normal_place(Normalization *N, Presentation shown, const Coef *point, const Ideal **over) {
    const Poly *D = N->fractions.D;
    const Ring *B = shown.ring;
    Ideal *wanted = ideal_new(ring_ambient(B));
    for (int v = 0; v < B->n; v++) {
        const Coef c = shown.source[v] < 0 ? 0 : point[shown.source[v]];
        ideal_push(wanted, poly_variable_minus(wanted->ring, v, c));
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
        value[v] = point_coordinate(chosen, v);
        shifted->g[j] = poly_add_multiple(shifted->g[j], gf_neg(&B->field, value[v]), D);
    }
    N->numerators = ideal_in(D->ring, shifted);
    const Presentation moved = presentation_shift(&shown, D->ring->n, value);
    *over = fibre(&moved, point, D->ring->n);
    return moved;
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
    Presentation shown = presentation_new(N->numerators, N->fractions.D, rows, true);
    shown = normal_place(N, shown, origin, &over);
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
