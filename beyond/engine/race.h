/* The scheduler for callers that have no table yet. The entrants share one task. */
#ifndef QTH_RACE_H
#define QTH_RACE_H

#include "schedule.h"

typedef struct {
    void (*run)(void *data);
    int handicap; /* its share is 2^-handicap */
} Entrant;

static inline void race_sized(Context *ctx, const Entrant *entrants, int count, void *task, size_t size) {
    MethodRow *rows = NEW(ctx, MethodRow, count);
    for (int i = 0; i < count; i++)
        rows[i] = (MethodRow){.share = FULL_SHARE >> entrants[i].handicap, .run = entrants[i].run};
    schedule_run(ctx, &(Schedule){.methods = rows, .count = count, .task_size = size}, task);
}

#define race(ctx, entrants, count, task) race_sized(ctx, entrants, count, task, sizeof *(task))

#endif
