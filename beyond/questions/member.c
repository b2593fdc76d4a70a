/* The whole closure races some tests of f alone. docs/proofs.md has the arguments.
 *
 * Invariant: a test that cannot decide gives up, so whichever finishes has a proof. */
#include "member.h"

#include "closure/narrow.h"
#include "closure/reduction.h"
#include "initial_forms.h"
#include "witness.h"

enum {
    SUSPICIOUS_ORDER = 2 /* only from here on is it worth asking whether the order is infinite */
};

typedef struct {
    const Membership *M;
    int k;
    Solver solver; /* unless M->alone */

    bool member;
    bool used_solver;
    const char *proof; /* where the row has none */
} MemberTask;

static bool is_not_alone(const void *task) { return !((const MemberTask *)task)->M->alone; }

static bool is_local_or_global(const void *task) {
    return !ring_is_mixed(((const MemberTask *)task)->M->I->ring);
}

static void by_closure(void *data) {
    MemberTask *task = data;
    task->member = solver_contains(&task->solver, task->M->f, task->k);
    task->used_solver = true;
}

static void by_weights(void *data) {
    MemberTask *task = data;
    const Membership *M = task->M;
    const Newton *hull = newton_hull(M->I);
    int64_t weight = 0;
    if (!hull || newton_exclude(hull, M->f, task->k, &weight) < 0) budget_give_up(M->I->ring->ctx);
    task->member = false;
}

static void by_initial_forms(void *data) {
    MemberTask *task = data;
    const Membership *M = task->M;
    if (!initial_forms_show_integral(M->I, task->k, M->f)) budget_give_up(M->I->ring->ctx);
    task->member = true;
}

/* The closure's methods leave bounds as they go. */
static void by_bounds(void *data) {
    MemberTask *task = data;
    const Membership *M = task->M;
    for (int i = M->bounds->count - 1; i >= 0; i--) {
        const bool upper = M->bounds->note[i].upper;
        const Ideal *bound = bounds_carried(M->bounds, i);
        if (!bound || ideal_contains(basis_if_found(bound), M->f) == upper) continue;
        task->member = !upper;
        task->proof = upper ? "it lies outside an upper bound" : "it lies in the lower bound";
        return;
    }
    budget_give_up(M->I->ring->ctx);
}

/* For a non-member, this never ends. */
static void by_reduction(void *data) {
    MemberTask *task = data;
    const Ideal *L = ideal_power(basis_if_found(task->M->I), task->k);
    const int r = reduction_number(L, ideal_of(task->M->f), NULL, INT_MAX, NULL);
    task->member = true;
    task->proof = r == 0 ? "it lies in the power of the ideal" : "a reduction for the element alone";
}

static void by_equation(void *data) {
    MemberTask *task = data;
    task->member = witness_equation(task->M->I, task->k, task->M->f) != NULL;
    task->proof = task->member ? "an equation of integral dependence" : "no relation of the element is monic";
}

static bool vanishes_at_origin(const Ideal *list) {
    for (int i = 0; list && i < list->count; i++)
        if (poly_constant_term(list->g[i])) return false;
    return true;
}

static bool is_excluded_at_origin(const Ideal *I, int k, const Poly *f) {
    const Ring *R = I->ring;
    if (!vanishes_at_origin(I) || !vanishes_at_origin(R->J)) return false;
    const Ring *A = ring_in_degree_order(ring_global(R), false);
    return narrow_excludes(narrow_origin(A), poly_in(A, f), ideal_in(A, I), k);
}

static void by_curve(void *data) {
    MemberTask *task = data;
    const Membership *M = task->M;
    if (!is_excluded_at_origin(M->I, task->k, M->f)) budget_give_up(M->I->ring->ctx);
    task->member = false;
}

#define CURVE_PROOF "a curve on which it is outside the power of the ideal"

/* The closure draws curves of its own, so beside it a curve comes last. */
static bool starts_with_curve(const void *task) { return is_local_or_global(task) && !is_not_alone(task); }
static bool ends_with_curve(const void *task) { return is_local_or_global(task) && is_not_alone(task); }

/* Without the closure, no test is held back. */
static int half_unless_alone(const void *task) { return is_not_alone(task) ? FULL_SHARE / 2 : FULL_SHARE; }
static int quarter_unless_alone(const void *task) { return is_not_alone(task) ? FULL_SHARE / 4 : FULL_SHARE; }

static const MethodRow member_methods[] = {
    {.applies = is_not_alone, .share = FULL_SHARE, .run = by_closure},
    {.share = FULL_SHARE,
     .run = by_weights,
     .name = "newton",
     .proof = "a facet of the Newton polyhedron excludes it"},
    {.applies = is_local_or_global,
     .share = FULL_SHARE,
     .run = by_initial_forms,
     .name = "newton",
     .proof = "it is as heavy as generators whose initial forms have no common zero"},
    {.applies = is_not_alone, .share = FULL_SHARE / 4, .run = by_bounds, .name = "bounds", .may_retry = true},
    {.applies = starts_with_curve,
     .share = FULL_SHARE,
     .run = by_curve,
     .name = "curves",
     .proof = CURVE_PROOF},
    {.share_for = quarter_unless_alone, .run = by_reduction, .name = "reduction"},
    {.share_for = half_unless_alone, .run = by_equation, .name = "elimination"},
    {.applies = ends_with_curve,
     .share = FULL_SHARE,
     .run = by_curve,
     .name = "curves",
     .proof = CURVE_PROOF},
};

static Solver *solver_of(Membership *M) {
    if (!M->solver) M->solver = solver_new(M->I, M->choice, M->Q);
    return M->solver;
}

static void credit_solver(Membership *M) {
    M->method = M->solver->method;
    M->proof = M->solver->proof;
}

bool member_holds(Membership *M, int k) {
    MemberTask task = {.M = M, .k = k};
    if (!M->alone) {
        Solver *S = solver_of(M);
        if (M->choice != METHOD_AUTO || S->newton) {
            const bool member = solver_contains(S, M->f, k);
            credit_solver(M);
            return member;
        }
        task.solver = *S;
        bounds_restart(M->bounds, M->I, k);
    }
    const Schedule schedule = {METHODS(member_methods, MemberTask)};
    const MethodRow *winner = schedule_run(M->I->ring->ctx, &schedule, &task);
    if (!M->alone) bounds_restart(M->bounds, NULL, 0);
    M->solver = task.used_solver ? solver_fork(&task.solver) : NULL;
    M->method = winner->name;
    M->proof = winner->proof ? winner->proof : task.proof;
    if (M->solver) credit_solver(M);
    return task.member;
}

/* In a domain, or at a point, only 0 lies in f I. */
static bool has_infinite_order(Membership *M) {
    const Ring *R = M->I->ring;
    if (!R->J || R->local || !ideal_contains(ideal_times(M->I, M->f), M->f)) return false;
    M->method = "trivial";
    M->proof = "it is its own multiple by an element of the ideal";
    return true;
}

int member_order(Membership *M, void (*reached)(void *data, int k), void *data) {
    Solver *S = M->alone ? NULL : solver_of(M);
    int order = 0;
    if (S && S->newton) {
        order = solver_order(S, M->f, reached, data);
        credit_solver(M);
        return order;
    }
    while (member_holds(M, order + 1)) {
        order++;
        if (reached) reached(data, order);
        if (order == SUSPICIOUS_ORDER && has_infinite_order(M)) return INFINITE_ORDER;
    }
    return order;
}

const Solver *member_solver(const Membership *M) {
    return M->solver ? M->solver : solver_new(M->I, METHOD_CURVES, M->Q);
}
