/* Smooth points and nodes are seen modulo the square of the maximal ideal. Any other point of a plane curve
 * is resolved by Newton polygons, and one in space by Round 2. docs/proofs.md has the arguments.
 *
 * Invariant: the figures are totals over all the conjugates, until singularity_at divides them. */
#include "singularity.h"

#include "curve.h"
#include "engine/engine.h"
#include "montes.h"
#include "plane.h"

enum {

    DRAWS_OVER_OWN_FIELD = 2, /* of the linear form t; after those, F_p may have none that is transversal */
    MOST_DRAWS = 24           /* each doubles the digits that may be used, which have a limit of their own */
};

typedef struct {
    const Point *point;
    Singularity total;
} PointTask;

static const Ring *ring_of(const PointTask *task) { return task->point->radical->ring; }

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

/* Newton polygons */

static bool is_in_plane(const void *task) { return plane_is_curve(ring_of(task)); }

static bool is_in_space(const void *task) { return !is_in_plane(task); }

static void by_polygons(void *data) {
    PointTask *task = data;
    const Ring *A = ring_of(task);
    const Scalars *k = scalars_of(A);
    const Poly *f = A->J->g[0];
    const int y = poly_degree_in(f, 1) < poly_degree_in(f, 0);
    const int x = 1 - y;
    const Ideal *radical = task->point->radical;
    Bivariate *ideal = NEW(A->ctx, Bivariate, radical->count);
    for (int i = 0; i < radical->count; i++) ideal[i] = bivariate_of(k, radical->g[i], y);
    task->total =
        montes_point(k, bivariate_of(k, f, y), dense_of(k, task->point->factor[x], x), ideal, radical->count);
}

static const MethodRow point_methods[] = {
    {.applies = is_in_plane, .run = by_polygons},
    {.applies = is_in_space, .run = by_round2},
};

/* The first two orders */

/* Whether the two derivatives of a plane curve's equation generate the maximal ideal. */
static bool is_node(const Ideal *square, int degree) {
    const Ring *A = square->ring;
    if (!plane_is_curve(A)) return false;
    Ideal *derivatives = ideal_new(A);
    for (int v = 0; v < A->n; v++) ideal_push(derivatives, poly_derivative(A->J->g[0], v));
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
