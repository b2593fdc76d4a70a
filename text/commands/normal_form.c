/* The form comes from the paper's division if that is quick, and otherwise from products of the generators.
 * Either way its power of t^-1 must be the order that the closures gave. */
#include "normal_form.h"

#include "budgets.h"
#include "enter.h"
#include "evidence/verify_ideal.h"
#include "levels/rees_form.h"
#include "levels/theorem_2.h"
#include "tower.h"
#include "trace_division.h"
#include "tracing.h"

typedef struct {
    Job *job;
    const Tower *T;
    ReesForm found;
} Division;

static void divide(void *data) {
    Division *task = data;
    Job *job = task->job;
    const Rees *S = theorem_2_algebra(task->T->levels);
    trace_theorem_2(job, S, task->T->names);
    task->found = theorem_2_divide(S, job->f);
}

static ReesForm find_form(Job *job, const Tower *T, const Rees *S, int order) {
    Division task = {.job = job, .T = T};
    const Counter budget = job->options.trace ? TRACED_DIVISION_BUDGET : DIVISION_BUDGET;
    if (job->options.plain) {
        divide(&task);
    } else if (!budget_try(job->ctx, budget, divide, &task)) {
        trace_line(job, "The form below comes from products of the generators, and not from a division.");
        return rees_form_by_products(S, T->solver->newton, job->f, order);
    }
    return task.found;
}

/* Those of the G that the form uses. */
static Node *symbols_of(Job *job, const Tower *T, const Poly *form) {
    const int n = job->problem.ring->n;
    const Ideal *values = T->levels->values;
    Node *symbols = node_new(&job->result.store, NODE_LIST, "rees_generators", "where");
    for (int i = 0; i < values->count; i++)
        if (poly_degree_in(form, n + i) > 0)
            node_add_definition(symbols, T->names[n + i], job_formula(job, values->g[i], NULL));
    return symbols;
}

void normal_form_enter(Job *job, Solver *solver, int order) {
    Tower T = tower_new(job, solver);
    const int last = theorem_2_last_level(solver, order);
    while (T.levels->count < last) tower_add_level(job, &T);
    tower_name_parameter(job, &T);
    const Rees *S = rees_defined(T.levels->values, T.levels->level);
    const ReesForm found = find_form(job, &T, S, order);
    const Poly *unit = found.unit, *form = poly_in(S->ring, found.form);
    if (found.order < order || (found.order > order && solver->proof))
        ctx_fail(job->ctx, FAIL_BUG, "internal error: Theorem 2 and the closures disagree");
    Node *answer = job_answer(job), *symbols = symbols_of(job, &T, form);
    const Formula *shown = job_formula(job, form, T.names);
    job_enter_poly(job, "unit", poly_is_constant(unit) ? NULL : "times the unit", unit)->role = ROLE_EXTRA;
    node_add_formula(answer, "normal_form", "normal form", shown)->role = ROLE_EXTRA;
    node_attach(answer, symbols)->role = ROLE_EXTRA;
    if (job->options.verify)
        job_checked(job, "the normal form is the element", verify_rees_form(S, job->f, unit, form));
}
