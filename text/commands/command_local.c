/* The command local: section 7's presentation at a point. It has no bounds, so a stopped run has no result.
 */
#include "budgets.h"
#include "evidence/verify_ring.h"
#include "new_ring.h"
#include "rings/local_ring.h"
#include "rings/units.h"
#include "tracing.h"

/* The ring of a presentation has the problem's variables, and then as many units. */
static const char **names_with_units(const Job *job) {
    const int n = job->problem.ring->n;
    const char **names = job_names(job, n);
    for (int j = 0; j < n; j++) names[n + j] = job_fresh_name(job, "u", names, n + j);
    return names;
}

static void trace_substitution(Job *job, const Step *step) {
    if (step->kind != STEP_SUBSTITUTE) return;
    if (job->watch.steps == 0)
        trace_line(job,
                   "A relation $a*v = h$, with $a$ a unit and $h$ free of the variable $v$, removes $v$. "
                   "Each value is put into the other relations, and into the earlier values, before the next "
                   "is chosen.");
    job->watch.steps++;
    const char **names = names_with_units(job);
    job->watch.names = names;
    trace_line(job, "  $%p = 0$", trace_poly(job, step->f));
    Formula *unit = formula_sentence(job->ctx, "");
    if (step->k >= 0)
        formula_add(unit, ", where $%s = 1/(%p)$", names[job->problem.ring->n + step->k],
                    trace_poly(job, step->g));
    trace_line(job, "    gives $%p = %p$%p", trace_poly(job, poly_variable(step->f->ring, step->index, 1)),
               trace_poly(job, step->h), unit);
    job->watch.names = NULL;
}

static void enter_substitutions(Job *job, const LocalPresentation *L, const char *const *names) {
    Node *units = node_add(job_answer(job), NODE_LIST, "units", "units");
    Node *gone = node_add(job_answer(job), NODE_LIST, "substitutions", NULL);
    for (int j = 0; j < L->units; j++)
        node_add_definition(units, names[L->n + j],
                            formula_new(job->ctx, "1/(%p)", job_formula(job, L->inverse[j], names)));
    for (int v = 0; v < L->n; v++)
        if (!local_ring_keeps(L, v))
            node_add_definition(gone, names[v],
                                job_formula(job, new_ring_value(&job->problem, L->image[v], v), names));
}

/* Each unit is 1 at the point. */
static Problem problem_in(const Problem *old, const LocalRing *local, const char *const *names) {
    const Ring *R = local->ring;
    const char **kept = NEW(R->ctx, const char *, R->n);
    for (int w = 0; w < R->n; w++) kept[w] = names[local->source[w]];
    Problem problem = new_ring_problem(old, R, kept, local->image, 1);
    problem.relations = local->relations;
    problem.rows = R->rows > 1 ? R->rows : 0;
    return problem;
}

/* The order stays as it is, so that later commands name their generators as they always have. */
static void enter_homogeneous_weights(void *data) {
    Job *job = data;
    const Exponent *weights = ideal_homogeneous_weights(job->problem.relations);
    if (!weights) return;
    const int n = job->problem.ring->n;
    Node *list = node_add(job_answer(job), NODE_LIST, "homogeneous_weights", NULL);
    for (int v = 0; v < n + job->spare.count; v++) node_add_number(list, NULL, NULL, v < n ? weights[v] : 1);
    job_say(job, "the relations are homogeneous for the weights %p", node_join(list, " "));
}

static void run_local(Job *job) {
    const Problem old = job->problem;
    if (old.ring->global)
        ctx_fail(job->ctx, FAIL_INPUT, "a local presentation needs a point; use --local or --at");
    if (!old.ring->local)
        ctx_fail(job->ctx, FAIL_INPUT,
                 "several points lie over the origin; pipe normalize into local, and choose one with --at");
    new_ring_hint_if_no_relations(job);
    if (job->options.trace) job->observer = trace_substitution;
    const LocalPresentation L = units_tidied(rees_local_presentation(old.ring));
    const char **names = names_with_units(job);
    enter_substitutions(job, &L, names);
    const LocalRing local = local_ring_of(&L);
    job->problem = problem_in(&old, &local, names);
    job_declare(job);
    new_ring_present(job);
    if (local.relations->count) budget_try(job->ctx, GRADING_BUDGET, enter_homogeneous_weights, job);
    job_status(job, "elimination", "each variable removed is solved for by a relation");
    if (job->options.verify) job_checked(job, "the local ring is the same", verify_local(&L, old.ring));
}

const Command command_local = {.name = "local",
                               .help = "a presentation at a point, with few variables and with units",
                               .purpose = FOR_RING,
                               .shows_ring = true,
                               .needs_prime =
                                   "this command works over F_p; add -p 32003, or over Q use normalize",
                               .has_no_bounds = true,
                               .ignores_unused = true,
                               .open = new_ring_present,
                               .work = run_local};
