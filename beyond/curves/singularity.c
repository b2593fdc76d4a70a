/* A point of a plane curve is resolved by Newton polygons, and any other by Round 2. docs/proofs.md has the
 * arguments.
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

static Singularity by_round2(const Point *point) {
    const Ring *A = point->radical->ring;
    const Poly **images = NULL;
    const Ring *local = point_ring(point, &images);
    Germ germ = curve_germ(ring_origin(local, local), A);
    germ.complete_intersection = true; /* what a curve needs of that is that the ring is Cohen-Macaulay */
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        if (draw == DRAWS_OVER_OWN_FIELD) germ.field = field_enlarged(A->ctx, &A->field);
        const Mark mark = ctx_mark(A->ctx);
        const Curve *C = curve_draw(&germ, germ.I, 1, NULL);
        if (C) return (Singularity){curve_length(C), curve_delta(C), C->order.branches};
        ctx_release(A->ctx, mark);
        germ.draws *= 2;
    }
    budget_give_up(A->ctx);
}

/* A smooth point is seen modulo the square of the maximal ideal. */
static Singularity in_space(const Point *point, int degree) {
    const Ideal *square = gb_standard(ideal_pairwise(point->radical, point->radical));
    if (ideal_colength(square) > 2 * degree) return by_round2(point);
    return (Singularity){.multiplicity = degree, .delta = 0, .branches = degree};
}

static Singularity in_plane(const Point *point) {
    const Ideal *radical = point->radical;
    const Ring *A = radical->ring;
    const Scalars *k = scalars_of(A);
    const Poly *f = A->J->g[0];
    const int y = poly_degree_in(f, 1) < poly_degree_in(f, 0);
    const int x = 1 - y;
    Bivariate *ideal = NEW(A->ctx, Bivariate, radical->count);
    for (int i = 0; i < radical->count; i++) ideal[i] = bivariate_of(k, radical->g[i], y);
    return montes_point(k, bivariate_of(k, f, y), dense_of(k, point->factor[x], x), ideal, radical->count);
}

Singularity singularity_at(const Point *point) {
    const Ring *A = point->radical->ring;
    Context *ctx = A->ctx;
    const Mark mark = ctx_mark(ctx);
    const int degree = ideal_colength(point->radical);
    const Singularity total = plane_is_curve(A) ? in_plane(point) : in_space(point, degree);
    ctx_release(ctx, mark);
    ASSERT(ctx, total.multiplicity % degree == 0);
    ASSERT(ctx, total.delta % degree == 0);
    ASSERT(ctx, total.branches % degree == 0);
    return (Singularity){total.multiplicity / degree, total.delta / degree, total.branches / degree};
}
