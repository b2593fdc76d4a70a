/* The closure C = C(I^k) of an ideal with infinitely many zeros. We keep an upper bound U, with a doubtful
 * set off which U = C. Charts and fibres shrink that set, and curves settle its last points. docs/proofs.md
 * has the arguments.
 *
 * Invariant: U contains C, and equals it off the doubtful set, *in the given ring R*. All ideals here lie in
 * the global ring A. But if R is local, C(I) is known only at the origin, and so is every bound made from it.
 * Elsewhere such a U may be too small, so it must leave this file only as an ideal of R.
 *
 * The work can stop with no test that U is integral. That rests on McAdam's theorem, which needs all the
 * components of A to have one dimension d, and counts the generators of I *as given*. */
#include "strata.h"

#include "codimension_two.h"
#include "engine/univariate.h"
#include "narrow.h"
#include "rings/jacobian.h"

enum {
    HIGHEST_DIMENSION = 3, /* each one multiplies the fibres, so past a few the Rees algebra is quicker */
    SMOOTH_PART_BUDGET =
        1 << 23 /* that part only saves work, and its saturation can cost more than the rest */
};

static const Ideal *closure_of(const Ideal *I, int k, Closer close) {
    const Ideal *U = close(I, k);
    if (!U) budget_give_up(I->ring->ctx);
    return U;
}

/* Away from the origin, a homogeneous ideal is known from its charts x = 1. */
static const Ideal *from_charts(const Ideal *I, int k, Closer close) {
    const Ring *A = I->ring;
    const Ideal *found = ideal_unit(A);
    int *down = NEW(A->ctx, int, A->n), *up = NEW(A->ctx, int, A->n);
    Ideal *unseen = ideal_in(A, I);
    for (int x = 0; x < A->n && ideal_dimension(unseen) > 0; x++) {
        for (int v = 0; v < A->n; v++) {
            down[v] = v == x ? -1 : v - (v > x);
            up[v] = v + (v >= x);
        }
        Ring *chart = ring_by_degree(A->ctx, &A->field, A->n - 1, false);
        const Ideal *there =
            gb_standard(ideal_rename(ring_quotient(chart, ideal_rename(chart, A->J, down)), I, down));
        if (ideal_is_unit(there)) continue;
        there = gb_standard(closure_of(ideal_rename(chart, I, down), k, close));
        found = ideal_intersect(found, ideal_homogenize(ideal_rename(A, there, up), x));
        ideal_push(unseen, poly_variable(A, x, 1));
        progress_upper_bound(found, I, k);
    }
    return found;
}

static bool is_finite_in(const Ring *R, const Ideal *G) {
    return gb_is_finite(G) ||
           (R->local && ideal_is_finite(basis_if_finite(ideal_in(R, ideal_generators(G)))));
}

/* The problem, in the global ring. */
typedef struct {
    const Strata *asked;
    const Ring *R; /* the given ring */
    Family family;
    int lowest; /* d less the given generators: no associated prime of C has a smaller dimension */
} Task;

/* In a polynomial ring, the first bound may come without fibres. In codimension 2, C(I^k) is C(I)^k, and one
 * step shows a reduction. For a local problem `first` is closed only near the origin, so the bound holds only
 * there. */
static Bound first_bound(const Task *task) {
    const Family *F = &task->family;
    const Ring *A = F->I->ring;
    const Ideal *zeros = gb_standard(F->I);
    if (A->J || ideal_dimension(zeros) != A->n - 2 || !(F->first || task->asked->descend))
        return (Bound){ideal_unit(A), zeros};
    const Ideal *U = F->first ? codimension_two_part(F->L) : codimension_two_closure(F->I);
    if (task->lowest == A->n - 2) return (Bound){U, ideal_unit(A)};
    const Ideal *fresh = ideal_outside(ideal_generators(U), F->L);
    const Ideal *where = F->first ? ideal_colon(F->L, fresh)
                                  : ideal_colon(ideal_pairwise(F->L, U), ideal_pairwise(fresh, fresh));
    return (Bound){U, gb_standard(ideal_sum(where, zeros))};
}

/* Whether charts and fibres have nothing more to do. */
static bool is_small(const Task *task, const Ideal *doubtful) {
    return ideal_dimension(doubtful) < task->lowest || is_finite_in(task->R, doubtful);
}

static const Ideal *by_strata(const Task *task) {
    const Family *F = &task->family;
    const Ring *R = task->R, *A = F->I->ring;
    Bound bound = first_bound(task);
    const bool graded = ideal_is_homogeneous(F->I) && ideal_is_homogeneous(A->J);
    if (graded && ideal_dimension(bound.where) >= MAX(task->lowest, 1))
        bound = (Bound){from_charts(F->I, F->k, F->close), gb_standard(narrow_origin(A)->radical)};
    /* On every curve, some variable is not constant. */
    for (int x = 0; !is_small(task, bound.where); x++) {
        if (x == A->n || ideal_dimension(bound.where) > HIGHEST_DIMENSION) budget_give_up(R->ctx);
        fibres_improve(F, x, &bound);
        progress_upper_bound(bound.U, F->I, F->k);
    }
    ASSERT(A->ctx, ideal_subset(F->L, bound.U));

    /* U/C lies in A/C, and lives on the doubtful set. If that is finite, or at any rate of a dimension below
     * `lowest`, then U/C has no associated prime, and is 0. */
    if (task->lowest > 0) return bound.U;
    if (R->local || graded) return narrow_at_point(narrow_origin(A), bound.U, F->I, F->L, F->k);
    /* Where U is the unit ideal, `where` lies between I and C(I). */
    const Ideal *U = bound.U, *isolated = ideal_saturate(bound.where, U);
    const Points points = points_of(ideal_sum(bound.where, U));
    for (int i = 0; i < points.count; i++) U = narrow_at_point(points.point + i, U, F->I, F->L, F->k);
    return ideal_is_unit(isolated) ? U : ideal_intersect(U, closure_of(isolated, F->k, F->close));
}

typedef struct {
    const Ideal *I;
    const Jacobian *jacobian;
    const Ideal *minor, *smooth;
} SmoothPart;

/* Off the zeros of a Jacobian minor, I's generators are part of a system of coordinates, and so all its
 * powers are closed. We take the lowest minor outside I. */
static void find_smooth_part(void *data) {
    SmoothPart *part = data;
    const Ideal *I = part->I;
    Minors minors = part->jacobian->minors;
    for (int i = 0; i < I->count; i++) minors = minors_add_row(&minors, I->g[i]);
    const Ideal *useful = ideal_sorted(ideal_outside(minors.values, I));
    if (!useful->count) budget_give_up(I->ring->ctx);
    part->minor = ideal_of(useful->g[0]);
    part->smooth = ideal_saturate(I, part->minor);
}

static const Ideal *trimmed(const Ideal *I) {
    return ideal_generators(gb_standard(ideal_sorted(ideal_generators(I))));
}

static const Ideal *in_global_ring(const Strata *asked) {
    const Ring *R = asked->I->ring, *A = ring_in_degree_order(R, false);
    ASSERT(R->ctx, !ring_is_mixed(R));
    ASSERT(R->ctx, !asked->first || asked->k > 1);
    if (R->n < 2) budget_give_up(R->ctx);
    const Jacobian *jacobian = jacobian_of(A, RING_UNKNOWN); /* this fails unless A has one dimension */
    const Ideal *given = ideal_in(A, asked->I), *I = given;
    const Ideal *first = asked->first ? ideal_in(A, ideal_generators(asked->first)) : NULL;
    Task task = {.asked = asked, .R = R, .lowest = jacobian->dimension - I->count};

    /* The smooth components often have most of the degree, so they are set aside. They meet the others only
     * in a dimension below `lowest`. */
    SmoothPart part = {.I = I, .jacobian = jacobian};
    const bool found = task.lowest >= 0 && budget_try(A->ctx, SMOOTH_PART_BUDGET, find_smooth_part, &part);
    const Ideal *smooth = found ? part.smooth : ideal_unit(A);
    const bool splits = !ideal_is_unit(smooth);
    if (splits) I = trimmed(ideal_colon(I, smooth));

    if (first) first = trimmed(splits ? ideal_colon(first, smooth) : first);
    /* Away from the origin, or on the smooth part, the two may now have different closures. */
    if (first && (R->local || splits)) I = first;
    task.family = (Family){
        .I = I, .first = first, .k = asked->k, .dimension = jacobian->dimension, .close = asked->close};
    task.family.L = gb_standard(ideal_power(first ? first : I, asked->k));

    const Ideal *U = ideal_is_unit(I) ? I : by_strata(&task);
    if (!splits || ideal_is_unit(ideal_in(R, smooth))) return U;
    return ideal_intersect(U,
                           asked->k == 1 ? smooth : ideal_saturate(ideal_power(given, asked->k), part.minor));
}

const Ideal *strata_closure(const Strata *asked) {
    return ideal_in(asked->I->ring, ideal_generators(in_global_ring(asked)));
}
