/* Starting the engine: its table of twins, its count of memory, and its poll, which is the only place where a
 * computation is stopped or paused. */
#include "engine.h"

#include "frobenius.h"
#include "reduce.h"

enum { POLL_INTERVAL = 1 << 16 }; /* units of work: about a millisecond */

const Twins engine_twins = {.poly_mul = fast_poly_mul,
                            .gb_normal_forms = fast_normal_forms,
                            .gb_extend = fast_extend,
                            .ideal_product = fast_product,
                            .ideal_intersect = fast_intersect,
                            .ideal_outside = fast_outside,
                            .ideal_generators_modulo = fast_generators_modulo,
                            .qth_frobenius_kernel = fast_frobenius_kernel};

static void *allocate_within_limit(void *data, void *block, size_t old_size, size_t new_size) {
    Engine *engine = data;
    const size_t total = engine->bytes - old_size + new_size;
    if (new_size && engine->memory_limit && total > engine->memory_limit)
        ctx_fail(&engine->ctx, FAIL_LIMIT, "the memory limit was reached");
    void *moved = engine->allocate(engine->allocator_data, block, old_size, new_size);
    if (moved || !new_size) engine->bytes = total;
    return moved;
}

static void on_poll(Context *ctx) {
    Engine *engine = engine_of(ctx);
    if (ctx->work >= engine->budget_end) budget_give_up(ctx);
    const char *reason = engine->monitor ? engine->monitor(engine) : NULL;
    if (reason) ctx_fail(ctx, FAIL_LIMIT, reason);
    schedule_poll(engine);
    ctx->next_poll = MIN(ctx->work + POLL_INTERVAL, engine->budget_end);
}

void engine_init(Engine *engine, Allocator allocate, void *allocator_data) {
    *engine = (Engine){.allocate = allocate, .allocator_data = allocator_data, .budget_end = NO_BUDGET};
    ctx_init(&engine->ctx, allocate_within_limit, engine);
    engine->ctx.twins = &engine_twins;
    engine->ctx.poll = on_poll;
}

void engine_restart(Engine *engine) {
    engine->random = 0;
    engine->stands_for_Q = false;
    engine->work_set_aside += engine->ctx.work;
    engine->ctx.work = 0;
    engine->ctx.next_poll = 0;
    engine->table.ring_birth = 0;
}

void engine_with_twins(Context *ctx, const Twins *twins, void (*body)(void *), void *data) {
    const Twins *outer = ctx->twins;
    ctx->twins = twins;
    const Failure failure = ctx_try(ctx, body, data);
    ctx->twins = outer;
    if (failure != FAIL_NONE) ctx_fail(ctx, failure, ctx->reason);
}
