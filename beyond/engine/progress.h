/* What a method in beyond/ tells the outside while it works: its task, and the bounds that it has found. */
#ifndef QTH_PROGRESS_H
#define QTH_PROGRESS_H

#include "state.h"

enum { NO_GAP = -1 };

typedef enum { PROGRESS_TASK, PROGRESS_LOWER_BOUND, PROGRESS_UPPER_BOUND } ProgressKind;

typedef struct Progress {
    ProgressKind kind;
    const char *method, *task;
    int gap; /* of a task: the dimensions between the method's bounds, or NO_GAP */

    /* The bound is one for C(subject^k). A subject of NULL is the problem's ideal, and then the bound counts
     * only if it lies in the problem's own Ring. */
    const Ideal *bound, *subject;
    int k;
} Progress;

/* Work whose steps are not traced, such as a check, reports no progress either. */
static inline void progress_tell(Context *ctx, const Progress *progress) {
    Engine *engine = engine_of(ctx);
    if (ctx->trace && engine->on_progress) engine->on_progress(engine, progress);
}

static inline void progress_task(Context *ctx, const char *method, const char *task, int gap) {
    progress_tell(ctx, &(Progress){.kind = PROGRESS_TASK, .method = method, .task = task, .gap = gap});
}

static inline void progress_lower_bound(const Ideal *bound, const Ideal *subject, int k) {
    progress_tell(bound->ring->ctx,
                  &(Progress){.kind = PROGRESS_LOWER_BOUND, .bound = bound, .subject = subject, .k = k});
}

static inline void progress_upper_bound(const Ideal *bound, const Ideal *subject, int k) {
    progress_tell(bound->ring->ctx,
                  &(Progress){.kind = PROGRESS_UPPER_BOUND, .bound = bound, .subject = subject, .k = k});
}

#endif
