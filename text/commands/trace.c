/* The steps of a computation: as lines in the paper's notation, as a progress line, and as bounds to fall
 * back on. */
#include "job.h"
#include "write/descent.h"

static const char *write_for_trace(const void *data, const Poly *f) {
    const Job *job = data;
    return job_text(job, f, job->watch.names);
}

Sheet trace_sheet(Job *job) { return (Sheet){.report = &job->report, .write = write_for_trace, .data = job}; }

void trace_line(Job *job, const char *format, ...) {
    if (!job->options.trace) return;
    const Sheet sheet = trace_sheet(job);
    va_list arguments;
    va_start(arguments, format);
    sheet_line_list(&sheet, format, arguments);
    va_end(arguments);
}

void trace_new_ring(Job *job) {
    const Node *fractions = report_find(job->report.root, "fractions");
    if (!job->options.trace || !fractions) return;
    const Sheet sheet = trace_sheet(job);
    trace_line(job, "The work goes on in the normalization, where");
    for (int i = 0; i < fractions->count; i++) trace_line(job, "  $%s$", fractions->child[i]->text);
    if (job->problem.relations)
        trace_line(job, "and the relations are $%s$.",
                   sheet_list(&sheet, job->problem.relations, ROOM_FOR_GENERATORS));
}

void trace_finish(Job *job) {
    const Sheet sheet = trace_sheet(job);
    if (job->options.trace && sheet_length(&sheet) == 0)
        trace_line(job, "This answer took none of the steps that a trace shows.");
}

/* The command phi lists its modules. */
static void list_module(Job *job, Node *modules, const Step *step) {
    const Ideal *M = job_generators(job, step->ideal);
    report_attach(&job->report, modules, job_list(job, NULL, NULL, M, NULL));
    report_add(&job->report, report_find(job->report.root, "chain"), NODE_MATH, NULL, NULL,
               text_print(job->ctx, "M_%d = %s", step->index, job_tuple(job, M, NULL)));
}

/* Only --plain runs the ring's descent on the problem's ideal, and it never normalizes. */
static DescentKind descent_kind(const Job *job) {
    if (job->chain.kind == STEP_CHAIN)
        return job->command == &command_phi ? DESCENT_OF_PHI : DESCENT_IN_CHAIN;
    return job->method == METHOD_PLAIN ? DESCENT_TO_CLOSURE : DESCENT_TO_NORMALIZATION;
}

static void trace_descent(Job *job, const Step *step) {
    if (step->kind != STEP_MODULE) job->chain = *step;
    const Descent descent = {.sheet = trace_sheet(job),
                             .kind = descent_kind(job),
                             .start = job->chain,
                             .over_P = job->options.module};
    if (step->kind == STEP_MODULE)
        descent_write_step(&descent, step);
    else
        descent_write_start(&descent);
}

/* The relation's ring has the problem's variables, and then as many units. */
static void trace_substitution(Job *job, const Step *step) {
    const int n = job->problem.ring->n;
    const char **names = job_names(job, n);
    for (int j = 0; j < n; j++) names[n + j] = job_fresh_name(job, "u", names, n + j);
    if (job->watch.steps++ == 0)
        trace_line(job,
                   "A relation $a*v = h$, with $a$ a unit and $h$ free of the variable $v$, removes $v$. "
                   "Each value is put into the other relations, and into the earlier values, before the next "
                   "is chosen.");
    const Sheet sheet = trace_sheet(job);
    job->watch.names = names;
    trace_line(job, "  $%s = 0$", sheet_poly(&sheet, step->f));
    const char *unit = step->k < 0 ? ""
                                   : text_print(job->ctx, ", where $%s = 1/(%s)$", names[n + step->k],
                                                sheet_poly(&sheet, step->g));
    trace_line(job, "    gives $%s = %s$%s", sheet_poly(&sheet, poly_variable(step->f->ring, step->index, 1)),
               sheet_poly(&sheet, step->h), unit);
    job->watch.names = NULL;
}

static void set_progress(Job *job, const char *text) {
    if (job->prime) text = text_print(job->ctx, "prime %d: %s", job->tried, text);
    const size_t length = MIN(strlen(text), sizeof job->progress - 1);
    memcpy(job->progress, text, length);
    job->progress[length] = 0;
}

/* A method's tasks are no steps of the paper, so they are traced only for one who asked for that method. */
static void report_task(Job *job, const Progress *progress) {
    const char *task = text_print(job->ctx, "%s: %s", progress->method, progress->task);
    if (progress->gap != NO_GAP)
        task = text_print(job->ctx, "%s; the bounds are %d dimensions apart", task, progress->gap);
    set_progress(job, task);
    if (job->method != METHOD_AUTO && !method_is_in_qth_c(job->method)) trace_line(job, "%s", task);
}

void trace_progress(Job *job, const Progress *progress) {
    const Mark mark = ctx_mark(job->ctx);
    if (progress->kind == PROGRESS_TASK)
        report_task(job, progress);
    else
        bounds_note(&job->bounds, progress);
    ctx_release(job->ctx, mark);
}

void trace_step(Job *job, const Step *step) {
    if (step->kind == STEP_CANCEL || step->kind == STEP_PAIR || step->kind == STEP_REMAINDER ||
        step->kind == STEP_THEOREM_2) {
        trace_division_step(job, step);
        return;
    }
    Context *ctx = job->ctx;
    const Mark mark = ctx_mark(ctx);
    Node *modules = report_find(job->report.root, "modules");
    const bool descends = step->kind == STEP_CHAIN || step->kind == STEP_DESCENT || step->kind == STEP_MODULE;
    if (step->kind == STEP_CHAIN)
        bounds_note(&job->bounds,
                    &(Progress){.kind = PROGRESS_LOWER_BOUND, .bound = step->ideal, .k = step->k});
    if (descends && job->options.trace && job->showing) trace_descent(job, step);
    if (step->kind == STEP_SUBSTITUTE && job->options.trace && job->command == &command_local)
        trace_substitution(job, step);
    if (step->kind == STEP_MODULE && modules) list_module(job, modules, step);
    if (step->kind == STEP_MODULE)
        set_progress(job, text_print(ctx, "qth-power: Q = %d, module %d has %d generators", (int)step->Q,
                                     step->index, ideal_generators(step->ideal)->count));
    ctx_release(ctx, mark);
}

enum { LARGEST_TRACED_Q = 32, TRACE_BUDGET = 1 << 26 };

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
    if (job->Q > LARGEST_TRACED_Q || !budget_try(job->ctx, TRACE_BUDGET, paper_loop, &(Loop){job, k}))
        trace_line(job, "With $Q = %d$ the loop is too long to show; --method paper runs it to the end.",
                   (int)job->Q);
    else
        trace_line(job, "A fixed point is only a lower bound. The answer names the method that finds the "
                        "whole closure.");
    job->showing = false;
}
