/* A budget is an amount of work, counted by ctx_spend and never timed, so that every platform takes the same
 * path. About 2^26 units make a second.
 *
 * A step that runs within a budget may be abandoned at any poll. All that it allocated is then freed, so it
 * should hand over its result only as it ends. */
#ifndef QTH_BUDGET_H
#define QTH_BUDGET_H

#include "state.h"

#define NO_BUDGET UINT64_MAX

/* One more kind of failure than the paper's files have: a method gave up. */
#define FAIL_BUDGET FAIL_OTHER

/* Runs body within the budget. False if that was too small, or if body gave up; other failures pass on. */
bool budget_try(Context *ctx, Counter budget, void (*body)(void *), void *data);

/* The same for a step that the answer can do without: also false if it meets a limit or refuses its input. */
bool budget_try_optional(Context *ctx, Counter budget, void (*body)(void *), void *data);

NORETURN void budget_give_up(Context *ctx);

/* What a step runs under. A step within a budget may change these, and they are put back when it ends. */
typedef struct {
    const Twins *twins;
    void (*trace)(Context *ctx, const Step *step);
    Counter budget_end;
    struct Race *race;
} Settings;

Settings settings_of(const Engine *engine);
void settings_restore(Engine *engine, const Settings *settings);

/* As budget_try, but returns the failure, whatever it is. */
Failure budget_run(Context *ctx, Counter budget, void (*body)(void *), void *data);

#endif
