/* An equation for each element is the plainer evidence, so it first runs alone. After that the identities of
 * a reduction are the favourite, since their degrees are lower. */
#include "equations.h"

#include "engine/schedule.h"
#include "joint_witness.h"
#include "witness.h"

enum { HEAD_START = 1 << 24 }; /* a quarter of a second, which nobody minds */

static void one_by_one(void *data) {
    Equations *task = data;
    Ideal *found = ideal_new(task->I->ring); /* a mere list: each has a ring of its own */
    for (int i = 0; i < task->elements->count; i++) {
        const Poly *equation = witness_equation(task->I, task->k, task->elements->g[i]);
        if (!equation) ctx_fail(task->I->ring->ctx, FAIL_BUG, "internal error: a member has no equation");
        ideal_push(found, equation);
    }
    task->found = found;
}

/* The more of the closure takes part, the lower the degrees are. */
static void jointly(void *data) {
    Equations *task = data;
    const Ideal *fresh = NULL;
    if (!task->whole) solver_generators(solver_new(task->I, task->choice, task->Q), task->k, &fresh);
    Ideal *together = ideal_copy(task->elements);
    ideal_append(together, fresh);
    task->found = joint_witness(task->I, task->k, together);
    task->together = together;
}

void equations_find(Equations *task) {
    static const MethodRow methods[] = {{.run = jointly}, {.run = one_by_one, .share = FULL_SHARE / 2}};
    Context *ctx = task->I->ring->ctx;
    progress_task(ctx, "witness", "eliminating", NO_GAP);
    if (!budget_try(ctx, HEAD_START, one_by_one, task))
        schedule_run(ctx, &(Schedule){METHODS(methods, Equations)}, task);
}
