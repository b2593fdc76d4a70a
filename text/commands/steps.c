/* A step goes to the bounds to fall back on, the trace, the command's observer and the line of progress. They
 * run in the middle of the algebra, so all that they allocate is freed before it goes on. */
#include "steps.h"

#include "trace_descent.h"
#include "trace_division.h"
#include "tracing.h"

static void set_progress(Job *job, const char *text) {
    if (job->prime) text = text_print(job->ctx, "prime %d: %s", job->primes.tried, text);
    const size_t length = MIN(strlen(text), sizeof job->progress - 1);
    memcpy(job->progress, text, length);
    job->progress[length] = 0;
}

/* A method's tasks are no steps of the paper, so they are traced only for one who asked for that method. */
static void follow_task(Job *job, const Progress *progress) {
    const char *task = text_print(job->ctx, "%s: %s", progress->method, progress->task);
    if (progress->gap != NO_GAP)
        task = text_print(job->ctx, "%s; the bounds are %d dimensions apart", task, progress->gap);
    set_progress(job, task);
    if (job->method != METHOD_AUTO && !method_is_in_qth_c(job->method)) trace_line(job, "%s", task);
}

void steps_follow_progress(Job *job, const Progress *progress) {
    const Mark mark = ctx_mark(job->ctx);
    if (progress->kind == PROGRESS_TASK)
        follow_task(job, progress);
    else
        bounds_note(&job->bounds, progress);
    ctx_release(job->ctx, mark);
}

void steps_follow(Job *job, const Step *step) {
    const Mark mark = ctx_mark(job->ctx);
    if (step->kind == STEP_CHAIN)
        bounds_note(&job->bounds,
                    &(Progress){.kind = PROGRESS_LOWER_BOUND, .bound = step->ideal, .k = step->k});
    trace_division_step(job, step);
    trace_descent_step(job, step);
    if (job->observer) job->observer(job, step);
    if (step->kind == STEP_MODULE)
        set_progress(job, text_print(job->ctx, "qth-power: Q = %d, module %d has %d generators", (int)step->Q,
                                     step->index, ideal_generators(step->ideal)->count));
    ctx_release(job->ctx, mark);
}
