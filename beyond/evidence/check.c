/* A check is a schedule in rounds, with a last turn: it must end, and it favours no route.
 *
 * Invariant: a check changes nothing. It leaves no memory and no trace, and any failure but a false claim
 * only leaves the answer unchecked. */
#include "check.h"

enum {
    FIRST_TURN = 1 << 21, /* enough for nearly every check */
    LAST_TURN = 1 << 29   /* a few seconds for each route */
};

typedef struct {
    Context *ctx;
    Schedule routes;
    void *claim;
    const MethodRow *passed;
} Checking;

static void run_routes(void *data) {
    Checking *checking = data;
    checking->ctx->twins = &engine_twins; /* even for an answer from the plain functions */
    checking->ctx->trace = NULL;
    checking->passed = schedule_try(checking->ctx, &checking->routes, checking->claim);
}

const MethodRow *verify_by(Context *ctx, Schedule routes, void *claim) {
    routes.kind = SCHEDULE_ROUNDS;
    routes.first_turn = FIRST_TURN;
    routes.last_turn = LAST_TURN;
    routes.is_optional = true;
    Checking checking = {.ctx = ctx, .routes = routes, .claim = claim};
    const Mark mark = ctx_mark(ctx);
    budget_try_optional(ctx, NO_BUDGET, run_routes, &checking);
    ctx_release(ctx, mark);
    return checking.passed;
}

const char *verify_by_one(Context *ctx, void (*run)(void *), const char *proof, void *claim, size_t size) {
    const MethodRow route = {.run = run, .proof = proof};
    return verify_name(verify_by(ctx, (Schedule){.methods = &route, .count = 1, .task_size = size}, claim));
}
