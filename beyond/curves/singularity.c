/* Smooth points and nodes are seen modulo the square of the maximal ideal. A rational point of a plane curve
 * is resolved by blowing up, and any other by Round 2. docs/proofs.md has the arguments.
 *
 * Invariant: the figures are totals over all the conjugates, until singularity_at divides them. */
#include "singularity.h"

#include "curve.h"
#include "engine/engine.h"
#include "engine/univariate.h"

enum {
    PLANE = 2,
    DRAWS_OVER_OWN_FIELD = 2, /* of the linear form t; after those, F_p may have none that is transversal */
    MOST_DRAWS = 24           /* each doubles the digits that may be used, which have a limit of their own */
};

typedef struct {
    const Point *point;
    Singularity total;
} PointTask;

static const Ring *ring_of(const PointTask *task) { return task->point->radical->ring; }

static bool is_plane(const Ring *A) { return A->n == PLANE && A->J && A->J->count == 1; }

/* Round 2 */

static void by_round2(void *data) {
    PointTask *task = data;
    const Ring *A = ring_of(task);
    const Poly **images = NULL;
    const Ring *local = point_ring(task->point, &images);
    Germ germ = curve_germ(ring_origin(local, local), A);
    germ.complete_intersection = true; /* what a curve needs of that is that the ring is Cohen-Macaulay */
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        if (draw == DRAWS_OVER_OWN_FIELD) germ.field = field_enlarged(A->ctx, &A->field);
        const Mark mark = ctx_mark(A->ctx);
        const Curve *C = curve_draw(&germ, germ.I, 1, NULL);
        if (C) {
            task->total = (Singularity){curve_length(C), curve_delta(C), C->order.branches};
            return;
        }
        ctx_release(A->ctx, mark);
        germ.draws *= 2;
    }
    budget_give_up(A->ctx);
}

/* Blowing up */

static Exponent order_of(const Poly *f) {
    Exponent order = MAX_EXPONENT;
    for (int i = 0; i < f->length; i++) order = MIN(order, mono_degree(f->ring, poly_monomial(f, i)));
    return order;
}

/* The strict transform, in the chart where variable v is the equation of the exceptional line. */
static const Poly *blown_up(const Poly *f, int v, Exponent order) {
    const Ring *R = f->ring;
    Poly *terms = poly_new(R, f->length);
    Exponent *m = mono_new(R);
    for (int i = 0; i < f->length; i++) {
        memcpy(m, poly_monomial(f, i), (size_t)R->width * sizeof *m);
        mono_raise(R, m, v, (Weight)m[1 - v] - order);
        poly_append(terms, f->coef[i], m);
    }
    ctx_spend(R->ctx, 8 * (Counter)f->length);
    return poly_collect(terms);
}

static void add_irrational(Singularity *total, const Poly *f, const Poly *slope) {
    const Ring *A = ring_quotient(ring_ambient(f->ring), ideal_of(f));
    Ideal *where = ideal_of(poly_variable(A, 0, 1));
    ideal_push(where, poly_in(A, slope));
    PointTask task = {.point = points_of(where).point};
    by_round2(&task);
    total->delta += task.total.delta;
    total->branches += task.total.branches;
}

/* Blows up the origin, and returns the germs on the exceptional line that are still to be resolved. A simple
 * tangent is a smooth branch. */
static const Ideal *blow_up(Singularity *total, const Poly *f) {
    const Ring *R = f->ring;
    const Exponent order = order_of(f);
    Ideal *germs = ideal_new(R);
    total->delta += (int64_t)order * (order - 1) / 2;
    const Poly *g = blown_up(f, 0, order), *tangents = poly_coefficient(g, 0, 0);
    const Ideal *slopes = univariate_factors(tangents, 1, INT_MAX);
    for (int i = 0; i < slopes->count; i++) {
        const Poly *slope = slopes->g[i];
        const Coef root = gf_neg(&R->field, poly_constant_term(slope));
        if (!poly_quotient(tangents, poly_mul(slope, slope)))
            total->branches += slope->degree;
        else if (slope->degree > 1)
            add_irrational(total, g, slope);
        else
            ideal_push(
                germs,
                root ? poly_map_variable(g, 1, poly_add(poly_variable(R, 1, 1), poly_constant(R, root))) : g);
    }
    if (tangents->degree < order) ideal_push(germs, blown_up(f, 1, order));
    return germs;
}

static bool is_rational_and_plane(const void *data) {
    const PointTask *task = data;
    return is_plane(ring_of(task)) && point_is_rational(task->point);
}

/* Max Noether's formula: a point of multiplicity m, at or infinitely near the given one, adds m(m - 1)/2. */
static void by_blowing_up(void *data) {
    PointTask *task = data;
    const Ring *A = ring_of(task), *R = ring_by_degree(A->ctx, &A->field, PLANE, false);
    const Coef at[PLANE] = {point_coordinate(task->point, 0), point_coordinate(task->point, 1)};
    Ideal *waiting = ideal_map(R, A->J, ring_translation(R, at));
    task->total = (Singularity){.multiplicity = order_of(waiting->g[0])};
    while (waiting->count > 0) {
        const Poly *f = waiting->g[--waiting->count];
        const Mark mark = ctx_mark(A->ctx);
        if (order_of(f) == 1)
            task->total.branches++;
        else
            ideal_append(waiting, ideal_return(blow_up(&task->total, f), mark));
    }
}

/* A translation can make the equation very long, and Round 2 needs only its first terms. */
static const MethodRow point_methods[] = {
    {.applies = is_rational_and_plane, .share = FULL_SHARE, .run = by_blowing_up},
    {.share = FULL_SHARE / 4, .run = by_round2},
};

/* The first two orders */

/* Whether the two derivatives of a plane curve's equation generate the maximal ideal. */
static bool is_node(const Ideal *square, int degree) {
    const Ring *A = square->ring;
    if (!is_plane(A)) return false;
    Ideal *derivatives = ideal_new(A);
    for (int v = 0; v < PLANE; v++) ideal_push(derivatives, poly_derivative(A->J->g[0], v));
    return ideal_colength(gb_extend(square, derivatives)) == degree;
}

Singularity singularity_at(const Point *point) {
    Context *ctx = point->radical->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    const int degree = ideal_colength(point->radical);
    const Ideal *square = gb_standard(ideal_pairwise(point->radical, point->radical));
    PointTask task = {.point = point};
    if (ideal_colength(square) == 2 * degree)
        task.total = (Singularity){.multiplicity = degree, .delta = 0, .branches = degree};
    else if (is_node(square, degree))
        task.total = (Singularity){
            .multiplicity = 2 * (int64_t)degree, .delta = degree, .branches = 2 * (int64_t)degree};
    else
        schedule_run(ctx, &(Schedule){METHODS(point_methods, PointTask)}, &task);
    ctx_release(ctx, mark);
    const Singularity total = task.total;
    ASSERT(ctx, total.multiplicity % degree == 0);
    ASSERT(ctx, total.delta % degree == 0);
    ASSERT(ctx, total.branches % degree == 0);
    return (Singularity){total.multiplicity / degree, total.delta / degree, total.branches / degree};
}
