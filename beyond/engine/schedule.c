/* C has no coroutines, so a favourite pauses by calling its rivals from inside its poll. When one of them
 * finishes, the favourite is left by the error exit.
 *
 * Invariant: a rival never starts while a sum is open (sum.h). Between sums the engine holds nothing but
 * caches, so all methods can share it. */
#include "schedule.h"

enum {
    TURN_GROWTH = 4,
    FIRST_RACE_TURN = 1 << 19 /* about 10 ms: most tasks end before any rival has started */
};

typedef struct Race {
    Engine *engine;
    const Schedule *schedule;
    void *task;
    int *share; /* of each method; 0 for one that is out */
    const MethodRow *winner;

    /* While a favourite runs. */
    int favourite;
    Counter start, turn; /* the rivals are next due when the work reaches start + turn */
    Counter rivals_work;
    Settings outside;
    jmp_buf *exit; /* the handler that ends the favourite */
} Race;

typedef struct {
    Race *race;
    int number; /* of the method */
} Turn;

static void run_method(void *data) {
    const Turn *turn = data;
    Race *race = turn->race;
    const MethodRow *method = race->schedule->methods + turn->number;
    const size_t size = race->schedule->task_size;
    void *copy = memcpy(ctx_raw(&race->engine->ctx, 1, size), race->task, size);
    method->run(copy);
    memcpy(race->task, copy, size);
    race->winner = method;
}

/* Runs one method afresh. It is out if it stopped for any other reason than its budget. */
static Failure take_turn(Race *race, int number, Counter budget) {
    Context *ctx = &race->engine->ctx;
    const Counter start = ctx->work;
    Turn turn = {race, number};
    const Failure failure = budget_run(ctx, budget, run_method, &turn);
    const bool ran_out = failure == FAIL_BUDGET && ctx->work - start >= budget;
    if (!ran_out && !race->schedule->methods[number].may_retry) race->share[number] = 0;
    return failure;
}

/* Passes a failure on, unless it concerns only the method that met it. */
static void pass_on(const Race *race, Failure failure) {
    Context *ctx = &race->engine->ctx;
    if (failure == FAIL_NONE) return;
    if (failure == FAIL_BUDGET && ctx->work < race->engine->budget_end) return;
    if (failure != FAIL_BUG && race->schedule->is_optional) return;
    ctx_fail(ctx, failure, ctx->reason);
}

static int share_of(const Race *race, int number) {
    const MethodRow *method = race->schedule->methods + number;
    const int only = race->schedule->only;
    const void *task = race->task;
    if (only && method->family != only && method->family != EVERY_FAMILY) return 0;
    if (method->applies && !method->applies(task)) return 0;
    if (method->share_for) return method->share_for(task);
    return method->share ? method->share : FULL_SHARE;
}

/* In order, and in rounds */

static void deal_shares(Race *race) {
    for (int i = 0; i < race->schedule->count; i++) race->share[i] = share_of(race, i);
}

static void run_in_order(Race *race) {
    for (int i = 0; i < race->schedule->count && !race->winner; i++)
        if (share_of(race, i)) pass_on(race, take_turn(race, i, NO_BUDGET));
}

static void run_rounds(Race *race) {
    const Schedule *schedule = race->schedule;
    deal_shares(race);
    for (Counter turn = schedule->first_turn; turn <= schedule->last_turn; turn *= TURN_GROWTH) {
        for (int i = 0; i < schedule->count; i++) {
            if (!race->share[i]) continue;
            pass_on(race, take_turn(race, i, turn / FULL_SHARE * (Counter)race->share[i]));
            if (race->winner) return;
        }
        if (turn > NO_BUDGET / TURN_GROWTH) return;
    }
}

/* A race */

/* A rival runs under the settings that the race began with. Its work is set aside until the race ends, so as
 * not to use up the favourite's budgets. */
static Failure run_rival(Race *race, int number) {
    Engine *engine = race->engine;
    Context *ctx = &engine->ctx;
    const Settings paused = settings_of(engine);
    const Counter start = ctx->work;
    settings_restore(engine, &race->outside);
    engine->race = NULL;
    engine->budget_end = NO_BUDGET;
    ctx->next_poll = start;

    const Counter budget = race->turn / (Counter)race->share[race->favourite] * (Counter)race->share[number];
    const Failure failure = take_turn(race, number, budget);

    settings_restore(engine, &paused);
    race->rivals_work += ctx->work - start;
    engine->work_set_aside += ctx->work - start;
    ctx->work = start;
    return failure;
}

/* Frees what the favourite made, and keeps what has been born since the mark. */
NORETURN static void end_favourite(const Race *race, Mark mark, Failure failure) {
    Context *ctx = &race->engine->ctx;
    for (Block *block = ctx->blocks.older; block->birth > mark; block = block->older)
        ctx_keep(block + 1, mark);
    ctx->handler = race->exit;
    ctx_fail(ctx, failure, ctx->reason);
}

static void run_rivals(Race *race) {
    for (int i = 0; i < race->schedule->count; i++) {
        if (i == race->favourite || !race->share[i]) continue;
        const Mark mark = ctx_mark(&race->engine->ctx);
        const Failure failure = run_rival(race, i);
        if (race->winner) end_favourite(race, mark, FAIL_BUDGET);
        if (failure != FAIL_BUDGET) end_favourite(race, mark, failure);
    }
    race->turn *= TURN_GROWTH;
}

void schedule_poll(Engine *engine) {
    engine->sum.polls_next = false;
    for (Race *race = engine->race; race; race = race->outside.race) {
        if (engine->ctx.work - race->start < race->turn) continue;
        if (engine->sum.is_open)
            engine->sum.polls_next = true;
        else
            run_rivals(race);
    }
}

static void start_favourite(void *data) {
    Race *race = data;
    race->exit = race->engine->ctx.handler;
    race->engine->race = race;
    Turn turn = {race, race->favourite};
    run_method(&turn);
}

static int favourite_of(const Race *race) {
    int best = 0;
    for (int i = 1; i < race->schedule->count; i++)
        if (race->share[i] > race->share[best]) best = i;
    return best;
}

static void run_race(Race *race) {
    Context *ctx = &race->engine->ctx;
    deal_shares(race);
    race->outside = settings_of(race->engine);
    while (!race->winner) {
        race->favourite = favourite_of(race);
        if (!race->share[race->favourite]) return;
        race->start = ctx->work;
        race->turn = FIRST_RACE_TURN;
        race->rivals_work = 0;
        const Failure failure = budget_run(ctx, NO_BUDGET, start_favourite, race);
        if (!race->winner) pass_on(race, failure);
        ctx->work += race->rivals_work;
        race->share[race->favourite] = 0;
    }
}

const MethodRow *schedule_try(Context *ctx, const Schedule *schedule, void *task) {
    Race race = {.engine = engine_of(ctx), .schedule = schedule, .task = task};
    race.share = NEW(ctx, int, schedule->count);
    switch (schedule->kind) {
    case SCHEDULE_RACE: run_race(&race); break;
    case SCHEDULE_ROUNDS: run_rounds(&race); break;
    case SCHEDULE_IN_ORDER: run_in_order(&race); break;
    }
    ctx_free(ctx, race.share);
    return race.winner;
}

const MethodRow *schedule_run(Context *ctx, const Schedule *schedule, void *task) {
    const MethodRow *winner = schedule_try(ctx, schedule, task);
    if (!winner) budget_give_up(ctx);
    return winner;
}
