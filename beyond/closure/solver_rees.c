/* Every C(I^k) at once, by normalizing the Rees algebra. Grauert and Remmert's method races the ring's
 * descent, and Serre's criterion, which can show that there is nothing to do.
 *
 * Invariant: each ring on the way lies in the normalization, so its levels are lower bounds. */
#include "solver.h"

#include "rings/grauert.h"
#include "rings/normal.h"
#include "rings/serre.h"

typedef struct {
    const Solver *solver;
    const Rees *S;
    const Jacobian *base; /* of the ring */
    int k;                /* the level whose lower bounds are reported */
    Fractions found;
} ReesTask;

static void report_partial_ring(void *data, Fractions ring) {
    const ReesTask *task = data;
    const Ideal *I = task->solver->I;
    const AllLevels *levels = all_levels_of(task->S, ring);
    Ideal *bound = ideal_new(levels->I->ring);
    for (int i = 0; i < levels->values->count; i++)
        if (levels->level[i] >= task->k) ideal_push(bound, levels->values->g[i]);
    if (bound->count) progress_lower_bound(ideal_in(I->ring, bound), I, task->k);
}

static void rees_by_grauert(void *data) {
    ReesTask *task = data;
    const Ring *B = task->S->ring;
    const Jacobian *jacobian = jacobian_of(B, task->S->A->J ? RING_REDUCED : RING_DOMAIN);
    task->found = grauert_normalize_along(jacobian, poly_variable(B, B->n - 1, 1), report_partial_ring, task);
}

static void rees_by_descent(void *data) {
    ReesTask *task = data;
    progress_task(task->S->A->ctx, "qth-power", "normalizing the Rees algebra", NO_GAP);
    task->found = normal_by_descent(all_levels_conductor(task->S, task->base->D, task->base->dimension));
}

/* Under --method rees it is left out, so that there is a second opinion on it. */
static bool may_use_serre(const void *task) {
    return ((const ReesTask *)task)->solver->choice == METHOD_AUTO;
}

static void rees_by_serre(void *data) {
    ReesTask *task = data;
    const Ring *B = task->S->ring;
    if (!serre_holds(ring_relations(B))) budget_give_up(B->ctx);
    task->found = (Fractions){ideal_unit(B), poly_constant(B, 1)};
}

static int rees_descent_share(const void *data) {
    const Field *F = &((const ReesTask *)data)->S->A->field;
    return field_p_at_most(F, LARGEST_FROBENIUS_P) ? normal_descent_share(F) : 0;
}

static const MethodRow rees_methods[] = {
    {.share = FULL_SHARE, .run = rees_by_grauert},
    {.share_for = rees_descent_share, .run = rees_by_descent},
    {.applies = may_use_serre, .share = FULL_SHARE, .run = rees_by_serre},
};

const AllLevels *solver_all_levels(Solver *S, int k) {
    if (S->levels) return S->levels;
    const Ideal *I = solver_basis(S);
    const Ring *A = ring_global(I->ring);
    ReesTask task = {.solver = S, .base = jacobian_of(A, RING_UNKNOWN), .k = k};
    const Ideal *given = ideal_in(A, S->I), *fewer = ideal_minimal(I);
    progress_task(A->ctx, "rees", "presenting the Rees algebra", NO_GAP);
    task.S = rees_new(fewer->count < given->count ? ideal_in(A, fewer) : given, NULL);
    schedule_run(A->ctx, &(Schedule){METHODS(rees_methods, ReesTask)}, &task);
    S->levels = all_levels_of(task.S, task.found);
    return S->levels;
}
