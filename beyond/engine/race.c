/* The rivals run inside the favourite's poll, which may come in the middle of a sum. So they get an engine
 * state of their own. When one finishes, the favourite is left by the error exit. */
#include "engine.h"

enum { FIRST_TURN = 1 << 19 };

typedef struct Race {
    Entrant *entrants;
    int count, favourite, winner;
    void *data;
    Counter start, turn; /* the rivals' next turn comes at start + turn */
    Counter rivals_work;
    Engine before; /* the state to go back to, with the handler that ends the race */
    struct Race *outer;
} Race;

static void free_state(Engine *engine) {
    const void *arrays[] = {engine->table.multiplier, engine->table.monomial, engine->table.exponents,
                            engine->table.slot,       engine->sum.value,      engine->sum.is_waiting,
                            engine->sum.heap,         engine->sum.result,     engine->sum.coef,
                            engine->sum.numbers,      engine->sum.keys,       engine->divisors.divisor,
                            engine->divisors.keys,    engine->divisors.pool,  engine->divisors.quotient};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        if (arrays[i]) ctx_free(&engine->ctx, arrays[i]);
}

static void take_settings(Engine *engine, const Engine *from) {
    engine->ctx.twins = from->ctx.twins;
    engine->ctx.trace = from->ctx.trace;
    engine->budget_end = from->budget_end;
    engine->outer_budget_end = from->outer_budget_end;
    engine->race = from->race;
}

/* Runs a rival beside the paused favourite. Its work is set aside, so as not to use up the favourite's
 * budgets. */
static Failure run_rival(Engine *engine, Race *race, Entrant *rival) {
    Context *ctx = &engine->ctx;
    const Engine paused = *engine;
    const Counter budget = race->turn >> rival->handicap;
    take_settings(engine, &race->before);
    engine->race = NULL;
    engine->budget_end = ctx->work + budget;
    engine->outer_budget_end = engine->budget_end;
    engine->table = (Table){0};
    engine->sum = (Sum){0};
    engine->divisors = (Divisors){0};
    ctx->next_poll = ctx->work;

    const Failure failure = ctx_try(ctx, rival->run, race->data);
    if (failure == FAIL_BUDGET && ctx->work - paused.ctx.work < budget) rival->run = NULL;

    free_state(engine);
    engine->table = paused.table;
    engine->sum = paused.sum;
    engine->divisors = paused.divisors;
    take_settings(engine, &paused);
    race->rivals_work += ctx->work - paused.ctx.work;
    engine->work_set_aside += ctx->work - paused.ctx.work;
    ctx->work = paused.ctx.work;
    return failure;
}

static void take_turns(Engine *engine, Race *race) {
    Context *ctx = &engine->ctx;
    for (int i = 0; i < race->count; i++) {
        if (i == race->favourite || !race->entrants[i].run) continue;
        const Mark mark = ctx_mark(ctx);
        const Failure failure = run_rival(engine, race, race->entrants + i);
        if (failure == FAIL_BUDGET) continue;
        if (failure == FAIL_NONE) race->winner = i;
        for (Block *block = ctx->blocks.older; block->birth > mark; block = block->older)
            ctx_keep(block + 1, mark);
        ctx->handler = race->before.ctx.handler;
        ctx_fail(ctx, failure == FAIL_NONE ? FAIL_BUDGET : failure, ctx->reason);
    }
    race->turn *= 4;
}

void race_poll(Engine *engine) {
    for (Race *race = engine->race; race; race = race->outer)
        if (engine->ctx.work - race->start >= race->turn) take_turns(engine, race);
}

typedef struct {
    Engine *engine;
    Race *race;
} Start;

static void run_favourite(void *data) {
    Engine *engine = ((Start *)data)->engine;
    Race *race = ((Start *)data)->race;
    race->before = *engine;
    engine->race = race;
    race->entrants[race->favourite].run(race->data);
    race->winner = race->favourite;
}

static int favourite_of(const Entrant *entrants, int count) {
    int best = -1;
    for (int i = 0; i < count; i++)
        if (entrants[i].run && (best < 0 || entrants[i].handicap < entrants[best].handicap)) best = i;
    return best;
}

int race(Context *ctx, Entrant *entrants, int count, void *data) {
    Engine *engine = engine_of(ctx);
    for (int best = favourite_of(entrants, count); best >= 0; best = favourite_of(entrants, count)) {
        const int head_start = entrants[best].handicap;
        for (int i = 0; i < count; i++) entrants[i].handicap = MAX(entrants[i].handicap - head_start, 0);
        Race race = {.entrants = entrants,
                     .count = count,
                     .favourite = best,
                     .winner = -1,
                     .data = data,
                     .start = ctx->work,
                     .turn = FIRST_TURN,
                     .outer = engine->race};
        const Failure failure = ctx_try(ctx, run_favourite, &(Start){engine, &race});
        take_settings(engine, &race.before);
        const bool out_of_budget = ctx->work >= engine->budget_end;
        ctx->work += race.rivals_work;
        if (race.winner >= 0) return race.winner;
        if (failure != FAIL_BUDGET || out_of_budget) ctx_fail(ctx, failure, ctx->reason);
        entrants[best].run = NULL;
    }
    budget_give_up(ctx);
}
