/* A trace is for reading, so no line repeats the one before it, and a long formula is cut to a summary. */
#include "tracing.h"

#include "enter.h"
#include "write/algebra.h"

enum {
    LONGEST_POLYNOMIAL = 160, /* characters, which is under two lines */
    LONGEST_BEGINNING = 50    /* of a longer one: half a line */
};

void trace_start(Job *job) {
    if (job->options.trace) job->result.trace = node_add(job_answer(job), NODE_LIST, "trace", NULL);
}

void trace_add(Job *job, const Formula *line) {
    Node *trace = job->result.trace;
    const char *last = trace->count ? formula_text(job->ctx, trace->item[trace->count - 1]->formula) : "";
    if (strcmp(last, formula_text(job->ctx, line)) != 0) node_add_formula(trace, NULL, NULL, line);
}

void trace_finish(Job *job) {
    if (job->result.trace && job->result.trace->count == 0)
        trace_line(job, "This answer took none of the steps that a trace shows.");
}

int trace_width(const Job *job, const Formula *formula) {
    return (int)strlen(formula_text(job->ctx, formula));
}

const Formula *trace_poly(const Job *job, const Poly *f) {
    Formula *formula = job_formula(job, f, job->watch.names);
    Buffer text = buffer_new(job->ctx);
    int terms = 1, beginning = 0;
    for (int i = 0; i < formula->count; i++) {
        if (formula->piece[i].joint == JOINT_PLUS) {
            if (terms == 1 || text.length <= LONGEST_BEGINNING) beginning = i;
            terms++;
        }
        piece_write(&text, formula->piece + i);
    }
    if (terms == 1 || text.length <= LONGEST_POLYNOMIAL) return formula;
    formula->count = beginning;
    algebra_add(formula, formula_new(job->ctx, "... [%d terms]", terms));
    return formula;
}

const Formula *trace_list(const Job *job, const Ideal *I, int room) {
    Formula *list = formula_new(job->ctx, I->count ? "(" : "(0");
    int shown = 0, beginning = 0;
    for (int width = 1; shown < I->count && width <= room; shown++) {
        const Formula *item = formula_new(job->ctx, shown ? ", %p" : "%p", trace_poly(job, I->g[shown]));
        formula_add(list, "%p", item);
        width += trace_width(job, item);
        if (shown == 0 || width <= room / 2) beginning = list->count;
    }
    if (shown < I->count) {
        list->count = beginning;
        formula_add(list, ", ... [%d generators]", I->count);
    }
    return formula_add(list, ")");
}
