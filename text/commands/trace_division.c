/* Each step of a division is shown as an equation, which a reader can check by multiplying it out. The
 * engine's twins report no steps, so the plain function is run for the trace alone, within a budget. */
#include "trace_division.h"

#include "budgets.h"
#include "evidence/explain.h"
#include "tracing.h"
#include "write/algebra.h"

enum { MOST_STEPS = 200 }; /* about five pages */

/* first - factor*(g) */
static const Formula *less_multiple(const Job *job, const Formula *first, const Poly *factor, const Poly *g) {
    Formula *difference = formula_new(job->ctx, "%p", first);
    algebra_subtract(difference, algebra_multiple(trace_poly(job, factor), trace_poly(job, g)));
    return difference;
}

static void write_cancel(Job *job, const Step *step) {
    const Ring *R = step->f->ring;
    const DivisionStep reduction = explain_division(step->f, step->g);
    const Formula *f = trace_poly(job, step->f);
    Formula *remarks = formula_sentence(R->ctx, "");
    if (!poly_equal(reduction.difference, step->h))
        formula_add(remarks, ", cut at the corner to $%p$", trace_poly(job, step->h));
    if (!R->global)
        formula_add(remarks, "; ecarts %d and %d", (int)reduction.ecart_of_f, (int)reduction.ecart_of_g);
    if (step->joins) formula_add(remarks, ", so $%p$ joins the reducers", f);
    trace_line(job, "    $%p = %p$%p", less_multiple(job, f, reduction.quotient, step->g),
               trace_poly(job, reduction.difference), remarks);
}

static void write_pair(Job *job, const Step *step) {
    const Formula *first =
        algebra_multiple(trace_poly(job, explain_multiplier(step->f, step->g)), trace_poly(job, step->f));
    trace_line(job, "    S-polynomial: $%p = %p$",
               less_multiple(job, first, explain_multiplier(step->g, step->f), step->g),
               trace_poly(job, step->h));
}

/* `divided` if a division came before the remainder. */
static void write_remainder(Job *job, const Step *step, bool divided) {
    const Formula *f = trace_poly(job, step->f), *h = trace_poly(job, step->h);
    if (poly_is_zero(step->h))
        trace_line(job, divided ? "  so $%p$ reduces to $0$" : "  $%p$ lies past the corner, and is dropped",
                   f);
    else if (poly_equal(step->f, step->h))
        trace_line(job, "  $%p$ joins the basis", f);
    else
        trace_line(job, "  %s$%p$ gives $%p$, which joins the basis", divided ? "so " : "", f, h);
}

/* These two say what the words in those lines mean, where the order is not global. */
static void write_ecart(Job *job) {
    trace_line(job, "The ecart of a polynomial is its degree less that of its lead. Each step of a division "
                    "gives the ecart of what is divided, and then that of the reducer.");
}

static void write_corner(Job *job, Weight corner) {
    if (corner == NO_CORNER)
        trace_line(job,
                   "Once the leads miss only finitely many monomials, all heavier terms are in the ideal: "
                   "they lie past the corner, and are cut off.");
    else
        trace_line(job,
                   "Terms of weight %d or more are in the ideal: they lie past the corner, and are cut off.",
                   (int)corner);
}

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
    if (step->kind == STEP_CANCEL) {
        write_cancel(job, step);
        watch->divisions++;
    } else if (step->kind == STEP_PAIR) {
        write_pair(job, step);
    } else {
        write_remainder(job, step, watch->divisions > 0);
        watch->divisions = 0;
    }
}

/* A computation to watch. It may put the twins aside, since the end of its budget brings them back. */
typedef struct {
    Job *job;
    const Ideal *G;
    const Rees *S;
    int k;
} Task;

static void run_watched(void (*body)(void *), Task task, Counter budget) {
    Job *job = task.job;
    const Mark mark = ctx_mark(job->ctx);
    const bool finished = budget_try(job->ctx, budget, body, &task);
    job->watch = (Watch){0};
    if (!finished) trace_line(job, "The rest of the work is too long to show.");
    ctx_release(job->ctx, mark);
}

static void find_basis(void *data) {
    Job *job = ((Task *)data)->job;
    job->ctx->twins = NULL;
    job->watch.on = true;
    const Ideal *G = gb_extend(NULL, job->problem.I);
    trace_line(job, "No pair is left. Without the elements whose leads are not needed%s, the basis is $%p$.",
               gb_is_linear(G) ? ", and with the later terms reduced" : "",
               trace_list(job, G, ROOM_FOR_GENERATORS));
}

void trace_standard_basis(Job *job) {
    if (!job->options.trace) return;
    const Ideal *I = job->problem.I;
    if (ideal_is_monomial(I)) {
        trace_line(job, "The generators are monomials, so every S-polynomial is $0$.");
    } else {
        trace_line(
            job,
            "Each generator%s and S-polynomial is divided by the basis so far, the lowest degree first. "
            "A remainder joins the basis, monic and without a unit factor. Buchberger's criteria spare "
            "the pairs that are not shown.",
            I->ring->J ? ", relation" : "");
        if (!I->ring->global) write_ecart(job);
        if (gb_has_corners(I->ring)) write_corner(job, NO_CORNER);
    }
    run_watched(find_basis, (Task){.job = job}, TRACED_DIVISION_BUDGET);
}

static void divide(void *data) {
    const Task *task = data;
    Job *job = task->job;
    const Poly *unit = NULL;
    job->ctx->twins = NULL;
    job->watch.on = true;
    const Poly *remainder = division_with_unit(job->f, task->G, &unit);
    trace_line(job, "%sSo the remainder is $%p$, with the unit $%p$.",
               poly_is_zero(remainder) ? "" : "No lead divides that of what is left. ",
               trace_poly(job, remainder), trace_poly(job, unit));
}

/* A remainder other than 0 depends on the divisors, so then they must be those of the answer. */
void trace_normal_form(Job *job, const Ideal *G, const Poly *remainder) {
    if (!job->options.trace) return;
    const Ideal *divisors = poly_is_zero(remainder) ? explain_divisors(job->problem.I, G) : G;
    trace_line(job, "Divide $%p$ by the standard basis $%p$%s.", trace_poly(job, job->f),
               trace_list(job, divisors, ROOM_FOR_GENERATORS), divisors == G ? ", which qth std finds" : "");
    if (!G->ring->global) write_ecart(job);
    if (divisors->corner != NO_CORNER) write_corner(job, divisors->corner);
    if (gb_is_linear(divisors))
        trace_line(job, "A leading term that no lead divides is set aside for the remainder.");
    run_watched(divide, (Task){.job = job, .G = divisors}, TRACED_DIVISION_BUDGET);
}

/* The watch starts at STEP_THEOREM_2, after the standard basis of the relations has been found. */
static void divide_by_relations(void *data) {
    const Task *task = data;
    Job *job = task->job;
    const ReesForm found = rees_normal_form(task->S, job->f);
    const char *t_inverse = job->watch.names[task->S->ring->n - 1];
    trace_line(job,
               "No lead divides that of $%p$. It has the factor $%s$ to the power %d, which is the order.",
               trace_poly(job, found.form), t_inverse, found.order);
}

void trace_theorem_2(Job *job, const Rees *S, const char *const *names) {
    if (!job->options.trace) return;
    const Poly *f = job->f;
    job->watch.names = names;
    trace_line(job, "Theorem 2: divide $%p$ by the relations of the Rees algebra. These define it:",
               trace_poly(job, f));
    trace_line(job, "  $%p$", trace_list(job, S->defining, ROOM_FOR_GENERATORS));
    trace_line(job, "The other reducers are relations that those induce. Terms with fewer factors $%s$ lead.",
               names[S->ring->n - 1]);
    write_ecart(job);
    if (gb_without_unit(f) != f)
        trace_line(job, "The element is a unit times $%p$. The unit is set aside until the end.",
                   trace_poly(job, gb_without_unit(f)));
    run_watched(divide_by_relations, (Task){.job = job, .S = S}, NO_BUDGET);
}

static void divide_by_closure(void *data) {
    Task *task = data;
    Job *job = task->job;
    const Ideal *G = gb_standard(solver_closure(solver_new(job->problem.I, job->method, job->Q), task->k));
    const Poly *unit = NULL;
    const Poly *remainder = division_with_unit(poly_in(G->ring, job->f), G, &unit);
    trace_line(job, "$C(%p)$ has the standard basis $%p$.",
               algebra_power(formula_new(job->ctx, "I"), task->k), trace_list(job, G, ROOM_FOR_GENERATORS));
    trace_line(job, "Divided by that, $%p$ leaves the remainder $%p$, so it is no member.",
               trace_poly(job, job->f), trace_poly(job, remainder));
}

void trace_outside(Job *job, int k) {
    if (!job->options.trace || job->options.alone) return;
    run_watched(divide_by_closure, (Task){.job = job, .k = k}, TRACED_DIVISION_BUDGET);
}
