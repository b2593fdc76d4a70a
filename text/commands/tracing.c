/* Any part of the algebra may report a descent. Only those that come while job->showing are the problem's
 * own, and only those are written. */
#include "tracing.h"

#include "budgets.h"
#include "enter.h"
#include "write/descent.h"

static const Formula *formula_for_trace(const void *data, const Poly *f) {
    const Job *job = data;
    return job_formula(job, f, job->watch.names);
}

Sheet trace_sheet(Job *job) {
    return (Sheet){.ctx = job->ctx, .lines = job->result.trace, .formula_of = formula_for_trace, .data = job};
}

void trace_start(Job *job) {
    if (job->options.trace) job->result.trace = node_add(job_answer(job), NODE_LIST, "trace", NULL);
}

void trace_line(Job *job, const char *format, ...) {
    if (!job->result.trace) return;
    const Sheet sheet = trace_sheet(job);
    va_list arguments;
    va_start(arguments, format);
    sheet_line_list(&sheet, format, arguments);
    va_end(arguments);
}

void trace_finish(Job *job) {
    if (job->result.trace && job->result.trace->count == 0)
        trace_line(job, "This answer took none of the steps that a trace shows.");
}

/* Only --plain runs the ring's descent on the problem's ideal, and it never normalizes. */
static DescentKind descent_kind(const Job *job) {
    if (job->chain.kind == STEP_CHAIN)
        return job->command->is_papers_loop ? DESCENT_OF_PHI : DESCENT_IN_CHAIN;
    return job->method == METHOD_PLAIN ? DESCENT_TO_CLOSURE : DESCENT_TO_NORMALIZATION;
}

void trace_step(Job *job, const Step *step) {
    const bool starts = step->kind == STEP_CHAIN || step->kind == STEP_DESCENT;
    if (!job->options.trace || !job->showing || (!starts && step->kind != STEP_MODULE)) return;
    if (starts) job->chain = *step;
    const Descent descent = {.sheet = trace_sheet(job),
                             .kind = descent_kind(job),
                             .start = job->chain,
                             .over_P = job->options.module};
    if (starts)
        descent_write_start(&descent);
    else
        descent_write_step(&descent, step);
}

typedef struct {
    const Job *job;
    int k;
} Loop;

static void paper_loop(void *data) {
    const Loop *loop = data;
    solver_closure(solver_new(loop->job->problem.I, METHOD_PAPER, loop->job->Q), loop->k);
}

void trace_paper_loop(Job *job, int k) {
    if (!job->options.trace || job->method != METHOD_AUTO || k < 1) return;
    job->showing = true;
    if (job->Q > LARGEST_TRACED_Q || !budget_try(job->ctx, TRACED_LOOP_BUDGET, paper_loop, &(Loop){job, k}))
        trace_line(job, "With $Q = %d$ the loop is too long to show; --method paper runs it to the end.",
                   (int)job->Q);
    else
        trace_line(job, "A fixed point is only a lower bound. The answer names the method that finds the "
                        "whole closure.");
    job->showing = false;
}
