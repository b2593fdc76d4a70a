/* Running checks within a budget. */
#include "check.h"

#include "engine/engine.h"

/* A route's first and last share of work: about 10 ms, and a few seconds. */
#define LEAST_BUDGET (UINT64_C(1) << 21)
#define MOST_BUDGET (UINT64_C(1) << 29)

enum { MOST_ROUTES = 5 };

typedef struct {
    Context *ctx;
    const Route *route;
    void *claim;
    uint64_t budget;
    bool finished;
} Turn;

static void run_within_budget(void *data) {
    Turn *turn = data;
    turn->finished = budget_try(turn->ctx, turn->budget, turn->route->run, turn->claim);
}

/* Even an answer from the plain functions is checked with the engine. */
static void take_turn(void *turn) {
    engine_with_twins(((Turn *)turn)->ctx, &engine_twins, run_within_budget, turn);
}

/* A limit, or a ring that the second method does not accept, leaves the answer as it was: unchecked. */
const char *verify_by(Context *ctx, const Route *routes, int count, void *claim) {
    bool out[MOST_ROUTES] = {false};
    void (*const trace)(Context *, const Step *) = ctx->trace;
    for (uint64_t budget = LEAST_BUDGET; budget <= MOST_BUDGET; budget *= 4) {
        for (int i = 0; i < count; i++) {
            if (!routes[i].run || out[i]) continue;
            const Mark mark = ctx_mark(ctx);
            const uint64_t start = ctx->work;
            Turn turn = {ctx, routes + i, claim, budget, false};
            ctx->trace = NULL; /* a check's steps are not the answer's */
            const Failure failure = ctx_try(ctx, take_turn, &turn);
            ctx->trace = trace;
            if (failure == FAIL_BUG) ctx_fail(ctx, failure, ctx->reason);
            ctx_release(ctx, mark);
            if (turn.finished) return routes[i].name;
            out[i] = failure != FAIL_NONE || ctx->work - start < budget;
        }
    }
    return NULL;
}
