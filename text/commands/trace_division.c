/* Traces of divisions and standard bases. The engine's twins report no steps, so the plain function is run
 * for the trace alone, within a budget. */
#include "trace_division.h"

#include "budgets.h"
#include "evidence/explain.h"
#include "tracing.h"
#include "write/algebra.h"
#include "write/reduction.h"

enum { MOST_STEPS = 200 }; /* about five pages */

void trace_division_step(Job *job, const Step *step) {
    Watch *watch = &job->watch;
    if (step->kind == STEP_THEOREM_2) {
        watch->on = watch->names != NULL;
        return;
    }
    const bool divides = step->kind == STEP_CANCEL || step->kind == STEP_PAIR || step->kind == STEP_REMAINDER;
    if (!watch->on || !divides) return;
    if (watch->steps == MOST_STEPS) budget_give_up(job->ctx);
    watch->steps++;
    const Sheet sheet = trace_sheet(job);
    if (step->kind == STEP_CANCEL) {
        reduction_write_cancel(&sheet, step);
        watch->divisions++;
    } else if (step->kind == STEP_PAIR) {
        reduction_write_pair(&sheet, step);
    } else {
        reduction_write_remainder(&sheet, step, watch->divisions > 0);
        watch->divisions = 0;
    }
}

/* A computation to watch. */
typedef struct {
    Job *job;
    void (*body)(void *task);
    const Twins *twins;
    const Ideal *G;
    const Rees *S;
    const Poly *f;
    int k;
} Task;

static void with_its_twins(void *data) {
    Task *task = data;
    engine_with_twins(task->job->ctx, task->twins, task->body, task);
}

static void run_watched(Task *task, Counter budget) {
    Job *job = task->job;
    const Mark mark = ctx_mark(job->ctx);
    const bool finished = budget_try(job->ctx, budget, with_its_twins, task);
    job->watch = (Watch){0};
    if (!finished) trace_line(job, "The rest of the work is too long to show.");
    ctx_release(job->ctx, mark);
}

static void find_basis(void *data) {
    Job *job = ((Task *)data)->job;
    const Sheet sheet = trace_sheet(job);
    job->watch.on = true;
    const Ideal *G = gb_extend(NULL, job->problem.I);
    trace_line(job, "No pair is left. Without the elements whose leads are not needed%s, the basis is $%p$.",
               gb_is_linear(G) ? ", and with the later terms reduced" : "",
               sheet_list(&sheet, G, ROOM_FOR_GENERATORS));
}

void trace_standard_basis(Job *job) {
    if (!job->options.trace) return;
    const Ideal *I = job->problem.I;
    const Sheet sheet = trace_sheet(job);
    if (ideal_is_monomial(I)) {
        trace_line(job, "The generators are monomials, so every S-polynomial is $0$.");
    } else {
        trace_line(
            job,
            "Each generator%s and S-polynomial is divided by the basis so far, the lowest degree first. "
            "A remainder joins the basis, monic and without a unit factor. Buchberger's criteria spare "
            "the pairs that are not shown.",
            I->ring->J ? ", relation" : "");
        if (!I->ring->global) reduction_write_ecart(&sheet);
        if (gb_has_corners(I->ring)) reduction_write_corner(&sheet, NO_CORNER);
    }
    run_watched(&(Task){.job = job, .body = find_basis}, TRACED_DIVISION_BUDGET);
}

static void divide(void *data) {
    const Task *task = data;
    Job *job = task->job;
    const Sheet sheet = trace_sheet(job);
    const Poly *unit = NULL;
    job->watch.on = true;
    const Poly *remainder = division_with_unit(job->f, task->G, &unit);
    trace_line(job, "%sSo the remainder is $%p$, with the unit $%p$.",
               poly_is_zero(remainder) ? "" : "No lead divides that of what is left. ",
               sheet_poly(&sheet, remainder), sheet_poly(&sheet, unit));
}

/* A remainder other than 0 depends on the divisors, so then they must be those of the answer. */
void trace_normal_form(Job *job, const Ideal *G, const Poly *remainder) {
    if (!job->options.trace) return;
    const Sheet sheet = trace_sheet(job);
    const Ideal *divisors = poly_is_zero(remainder) ? explain_divisors(job->problem.I, G) : G;
    trace_line(job, "Divide $%p$ by the standard basis $%p$%s.", sheet_poly(&sheet, job->f),
               sheet_list(&sheet, divisors, ROOM_FOR_GENERATORS),
               divisors == G ? ", which qth std finds" : "");
    if (!G->ring->global) reduction_write_ecart(&sheet);
    if (divisors->corner != NO_CORNER) reduction_write_corner(&sheet, divisors->corner);
    if (gb_is_linear(divisors))
        trace_line(job, "A leading term that no lead divides is set aside for the remainder.");
    run_watched(&(Task){.job = job, .body = divide, .G = divisors}, TRACED_DIVISION_BUDGET);
}

/* The watch starts at STEP_THEOREM_2, after the standard basis of the relations has been found. */
static void divide_by_relations(void *data) {
    const Task *task = data;
    Job *job = task->job;
    const Sheet sheet = trace_sheet(job);
    const ReesForm found = rees_normal_form(task->S, task->f);
    const char *t_inverse = job->watch.names[task->S->ring->n - 1];
    trace_line(job,
               "No lead divides that of $%p$. It has the factor $%s$ to the power %d, which is the order.",
               sheet_poly(&sheet, found.form), t_inverse, found.order);
}

void trace_theorem_2(Job *job, const Rees *S, const Poly *f, const char *const *names) {
    if (!job->options.trace) return;
    const Sheet sheet = trace_sheet(job);
    job->watch.names = names;
    trace_line(job, "Theorem 2: divide $%p$ by the relations of the Rees algebra. These define it:",
               sheet_poly(&sheet, f));
    trace_line(job, "  $%p$", sheet_list(&sheet, S->defining, ROOM_FOR_GENERATORS));
    trace_line(job, "The other reducers are relations that those induce. Terms with fewer factors $%s$ lead.",
               names[S->ring->n - 1]);
    reduction_write_ecart(&sheet);
    if (gb_without_unit(f) != f)
        trace_line(job, "The element is a unit times $%p$. The unit is set aside until the end.",
                   sheet_poly(&sheet, gb_without_unit(f)));
    run_watched(&(Task){.job = job, .body = divide_by_relations, .twins = job->ctx->twins, .S = S, .f = f},
                NO_BUDGET);
}

static void divide_by_closure(void *data) {
    Task *task = data;
    Job *job = task->job;
    const Sheet sheet = trace_sheet(job);
    const Ideal *G = gb_standard(solver_closure(solver_new(job->problem.I, job->method, job->Q), task->k));
    const Poly *unit = NULL;
    const Poly *remainder = division_with_unit(poly_in(G->ring, job->f), G, &unit);
    trace_line(job, "$C(%p)$ has the standard basis $%p$.",
               algebra_power(formula_new(job->ctx, "I"), task->k),
               sheet_list(&sheet, G, ROOM_FOR_GENERATORS));
    trace_line(job, "Divided by that, $%p$ leaves the remainder $%p$, so it is no member.",
               sheet_poly(&sheet, job->f), sheet_poly(&sheet, remainder));
}

void trace_outside(Job *job, int k) {
    if (!job->options.trace || job->options.alone) return;
    run_watched(&(Task){.job = job, .body = divide_by_closure, .twins = job->ctx->twins, .k = k},
                TRACED_DIVISION_BUDGET);
}
