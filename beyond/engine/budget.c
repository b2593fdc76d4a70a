/* Budgets nest. The engine holds the count of work at which the innermost one ends, and that is never later
 * than the end of the one around it. The poll gives up once the count is reached. */
#include "budget.h"

Settings settings_of(const Engine *engine) {
    return (Settings){.twins = engine->ctx.twins,
                      .trace = engine->ctx.trace,
                      .budget_end = engine->budget_end,
                      .race = engine->race};
}

void settings_restore(Engine *engine, const Settings *settings) {
    engine->ctx.twins = settings->twins;
    engine->ctx.trace = settings->trace;
    engine->budget_end = settings->budget_end;
    engine->race = settings->race;
}

Failure budget_run(Context *ctx, Counter budget, void (*body)(void *), void *data) {
    Engine *engine = engine_of(ctx);
    const Settings before = settings_of(engine);
    const Counter outer = before.budget_end;
    if (outer > ctx->work && budget < outer - ctx->work) engine->budget_end = ctx->work + budget;
    ctx->next_poll = MIN(ctx->next_poll, engine->budget_end);
    const Failure failure = ctx_try(ctx, body, data);
    settings_restore(engine, &before);
    engine->sum.is_open = false; /* body may have been abandoned in the middle of one */
    return failure;
}

bool budget_try(Context *ctx, Counter budget, void (*body)(void *), void *data) {
    const Failure failure = budget_run(ctx, budget, body, data);
    if (failure == FAIL_NONE) return true;
    const bool outer_is_spent = ctx->work >= engine_of(ctx)->budget_end;
    if (failure != FAIL_BUDGET || outer_is_spent) ctx_fail(ctx, failure, ctx->reason);
    return false;
}

bool budget_try_optional(Context *ctx, Counter budget, void (*body)(void *), void *data) {
    const Failure failure = budget_run(ctx, budget, body, data);
    if (failure == FAIL_BUG) ctx_fail(ctx, failure, ctx->reason);
    return failure == FAIL_NONE;
}

void budget_give_up(Context *ctx) { ctx_fail(ctx, FAIL_BUDGET, "no method reached a proof"); }
