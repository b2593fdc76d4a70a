/* The scheduler: one task, and a table of methods of which none is known to be the quickest.
 *
 * A method is a function of a task, which is a struct with the question and with room for the answer. It gets
 * a copy of its own, and writes there what it likes. It allocates from the arena, and may be abandoned at any
 * poll; or it may leave by budget_give_up. The first to return wins, and its copy becomes the task. */
#ifndef QTH_SCHEDULE_H
#define QTH_SCHEDULE_H

#include "budget.h"

/* Shares are written as fractions of this: FULL_SHARE / 4. */
enum { FULL_SHARE = 256 };

enum { EVERY_FAMILY = -1 };

typedef struct {
    bool (*applies)(const void *task); /* NULL for always */
    void (*run)(void *task);

    /* For the answer to name. NULL where the method says, or where nothing is printed. */
    const char *name, *proof;

    int (*share_for)(const void *task); /* NULL, or the share where it depends on the task; 0 for none */
    int share;                          /* of the work, otherwise; 0 stands for FULL_SHARE */

    int family; /* see Schedule.only; 0 for none, or EVERY_FAMILY */

    bool is_weak;   /* its success is evidence, and no proof */
    bool may_retry; /* if it gives up, it still gets its next turn */
} MethodRow;

typedef enum {
    /* The favourite is the first with the largest share. It runs once, and never loses its work. Whenever
     * that work reaches the end of a turn it pauses, and each rival starts afresh, with a budget in
     * proportion. If the favourite gives up, the next takes its place. */
    SCHEDULE_RACE,

    /* There is no favourite: in each turn, every method starts afresh with its share of the turn. */
    SCHEDULE_ROUNDS,

    /* Each runs until it finishes or gives up. Only then is the next asked whether it applies. */
    SCHEDULE_IN_ORDER
} ScheduleKind;

/* Each turn is four times as long as the one before, so that starting afresh wastes at most a third. */
typedef struct {
    ScheduleKind kind;
    const MethodRow *methods;
    int count;
    size_t task_size;
    int only; /* unless it is 0, the rows of other families, or of none, are left out */

    /* For SCHEDULE_ROUNDS. */
    Counter first_turn, last_turn;
    bool is_optional; /* as for budget_try_optional */
} Schedule;

/* The start of the initializer of a Schedule, for an array of rows and the type of their task. */
#define METHODS(rows, Task)                                                                                  \
    .methods = (rows), .count = (int)(sizeof(rows) / sizeof *(rows)), .task_size = sizeof(Task)

/* Returns the winner's row. If there is none, the task is as it was; schedule_try then returns NULL, and
 * schedule_run gives up. */
const MethodRow *schedule_try(Context *ctx, const Schedule *schedule, void *task);
const MethodRow *schedule_run(Context *ctx, const Schedule *schedule, void *task);

/* For the engine's poll: gives the rivals their turn, if it has come. */
void schedule_poll(Engine *engine);

#endif
