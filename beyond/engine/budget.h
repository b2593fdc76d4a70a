/* A budget is an amount of work, counted by ctx_spend and never timed, so that every platform takes the same
 * path. About 2^26 units make a second. */
#ifndef QTH_BUDGET_H
#define QTH_BUDGET_H

#include "context.h"

#define NO_BUDGET UINT64_MAX

/* One more kind of failure than the paper's files have: a method gave up. */
#define FAIL_BUDGET FAIL_OTHER

/* Runs body within the budget. False if that was too small, or if body gave up; other failures pass on. */
bool budget_try(Context *ctx, Counter budget, void (*body)(void *), void *data);
NORETURN void budget_give_up(Context *ctx);

/* Lets the innermost budget_try run on, as far as the one around it allows. */
void budget_lift(Context *ctx);

void budget_poll(Context *ctx); /* the context's poll */

#endif
