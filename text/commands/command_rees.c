/* The command rees, and Theorem 2's normal form for member. */
#include "job.h"
#include "levels/induced.h"
#include "levels/last_level.h"
#include "levels/rees_form.h"
#include "levels/relations.h"
#include "write/algebra.h"

/* The levels, with names for their generators. */
typedef struct {
    Solver *solver;
    Levels *levels;
    const char **names; /* of the problem's variables, then of the generators */
} Tower;

static Tower tower_new(const Job *job, Solver *solver) {
    return (Tower){.solver = solver, .levels = rees_levels_new(job->problem.I), .names = job_names(job, 1)};
}

/* G with the weights of the leading monomial. Without weights, up to three variables get those of the order
 * by degree, as in section 3; more get the degree and a number. */
static const char *generator_stem(const Job *job, const Tower *T, int number) {
    const Poly *g = T->levels->values->g[number];
    const Problem *problem = &job->problem;
    const int n = problem->ring->n, rows = problem->rows ? problem->rows : n <= 3 ? n : 1;
    Buffer name = buffer_new(job->ctx);
    buffer_add(&name, "G");
    for (int r = 0; r < rows; r++) {
        int weight = problem->rows ? mono_weight(g->ring, poly_lead(g), problem->first_row + r) : 0;
        for (int v = 0; !problem->rows && v < n - r; v++) weight += poly_lead(g)[v];
        buffer_print(&name, "_%d", weight);
    }
    if (!problem->rows && n > 3) buffer_print(&name, "_%d", number + 1);
    return name.text;
}

static size_t name_hash(const char *name) {
    enum { MULTIPLIER = 131 };
    uint32_t hash = 0;
    for (; *name; name++) hash = MULTIPLIER * hash + (unsigned char)*name;
    return hash;
}

/* A stem is compared with the earlier generators' names only if one of them has its hash. */
static void name_generators(const Job *job, Tower *T, int first) {
    enum { SLOTS_PER_NAME = 32 };
    const int n = job->problem.ring->n, count = T->levels->values->count;
    T->names = ctx_grow(job->ctx, T->names, n + count, sizeof(char *));
    const size_t slots = SLOTS_PER_NAME * (size_t)count + 1;
    bool *taken = NEW(job->ctx, bool, slots);
    for (int i = 0; i < count; i++) {
        if (i >= first) {
            const char *stem = generator_stem(job, T, i);
            const char *name = job_fresh_name(job, stem, T->names, n);
            const bool doubtful = taken[name_hash(name) % slots];
            T->names[n + i] = doubtful ? job_fresh_name(job, stem, T->names, n + i) : name;
        }
        taken[name_hash(T->names[n + i]) % slots] = true;
    }
    ctx_free(job->ctx, taken);
}

/* Returns the number of the level's first generator. */
static int add_level(Job *job, Tower *T) {
    const int first = T->levels->values->count;
    solver_add_level(T->solver, T->levels);
    name_generators(job, T, first);
    return first;
}

static Node *level_node(Job *job, const Tower *T, int first) {
    Report *report = &job->report;
    Node *level = report_node(report, NODE_OBJECT, NULL, NULL, "");
    report_add(report, level, NODE_RAW, "k",
               first < T->levels->values->count ? "level" : "nothing new at level",
               text_print(job->ctx, "%d", T->levels->count));
    Node *list = report_add(report, level, NODE_LIST, "generators", "new generators", "");
    for (int i = first; i < T->levels->values->count; i++) {
        const char *name = T->names[job->problem.ring->n + i],
                   *value = job_text(job, T->levels->values->g[i], NULL);
        job_define(job, list, name, value);
    }
    return level;
}

/* If the problem has a variable t of its own, the parameter takes another name. */
static void name_parameter(Job *job, Tower *T) {
    const int count = job->problem.ring->n + T->levels->values->count;
    progress_task(job->ctx, "rees", "finding the relations", NO_GAP);
    T->names[count] = text_print(job->ctx, "%s^-1", job_fresh_name(job, "t", T->names, count));
}

/* The generators that lie in I need not generate it: x^3 y^3 is no minimal generator of the closure of
 * (x^4, y^4, x^3 y^3). */
static const char *stage_title(const Job *job, const Stage *stage, int k) {
    if (k > 0) return text_print(job->ctx, "rees_%d(C(I))", k);
    if (ideal_subset(job->problem.I, basis_if_easy(stage->values))) return "rees(I)";
    return "the generators that lie in I, which do not generate it; --levels 0 gives rees(I)";
}

/* Returns all the induced relations. */
static const Ideal *enter_by_level(Job *job, const Tower *T, const Rees *S) {
    Report *report = &job->report;
    const Stage *stage = relations_by_stage(S, job->problem.I, T->levels->count);
    Ideal *induced = ideal_new(S->defining->ring);
    Node *groups = job_add(job, NODE_LIST, "relations_by_level", "", "");
    for (int k = 0; k <= T->levels->count; k++) {
        if (!stage[k].defining->count && k > 0) continue;
        const Ideal *fresh = job->rees_ideal ? induced_without_t(S) : stage[k].induced;
        ideal_append(induced, fresh);
        Node *group = report_add(report, groups, NODE_OBJECT, NULL, NULL, "");
        report_add(report, group, NODE_RAW, "k", NULL, text_print(job->ctx, "%d", k));
        report_add(report, group, NODE_TEXT, "ring", stage[k].values->count ? "relations of" : NULL,
                   stage_title(job, stage + k, k));
        report_attach(report, group, job_list(job, "defining", "defining", stage[k].defining, T->names));
        report_attach(report, group, job_list(job, "induced", "induced", fresh, T->names));
    }
    return induced;
}

/* The paper prints its relations with t = 1, so one without t is given the powers that it needs. */
static void enter_holds(Job *job, const Tower *T, const Rees *S) {
    const Poly *f = problem_poly_in(job->draft, &job->problem, S->defining->ring, T->names, "--holds",
                                    job->options.holds);
    if (poly_degree_in(f, S->ring->n - 1) == 0) f = relations_restore_t(S, f);
    const bool holds = relations_hold(S, f);
    job_add(job, NODE_MATH, "relation", "relation", job_text(job, f, T->names));
    job_add(job, NODE_RAW, "holds", "holds", holds ? "true" : "false");
    if (!holds) job->exit_status = 1;
}

/* People are told only if the run is stopped, and so never reaches `finished`. */
static void enter_completeness(Job *job, bool levels, bool relations, bool finished) {
    job_add(job, NODE_RAW, "levels_complete", finished ? NULL : "levels complete", levels ? "true" : "false");
    job_add(job, NODE_RAW, "relations_complete", finished ? NULL : "relations complete",
            relations ? "true" : "false");
}

static void enter_relations(Job *job, Tower *T, bool levels_complete) {
    Report *report = &job->report;
    enter_completeness(job, levels_complete, false, job->options.no_relations);
    if (job->options.no_relations) return;
    name_parameter(job, T);
    const Rees *S = rees_defined(T->levels->values, T->levels->level);
    const Ideal *induced = enter_by_level(job, T, S);
    Ideal *all = ideal_in(induced->ring, S->defining);
    ideal_append(all, induced);
    report_attach(report, report->root, job_list(job, "defining", NULL, S->defining, T->names));
    report_attach(report, report->root, job_list(job, "induced", NULL, induced, T->names));
    Node *relations = report_attach(report, report->root, job_list(job, "relations", NULL, all, T->names));
    enter_completeness(job, levels_complete, true, true);
    if (job->options.holds) enter_holds(job, T, S);
    Coef *point = NEW(job->ctx, Coef, S->ring->n);
    memcpy(point, job->problem.point, (size_t)S->A->n * sizeof(Coef));
    const Problem whole = {.ring = ring_by_degree(job->ctx, &S->A->field, S->ring->n, S->A->local),
                           .relations = job->problem.relations,
                           .names = T->names,
                           .point = point,
                           .moved = true};
    report->export_ring = job_ring(job, &whole);
    report->export_ideal = relations;
    if (job->options.verify)
        job_checked(job, "the relations hold, and generate all that do", verify_rees_relations(S, all));
}

static void verify_tower(Job *job, const Tower *T, bool complete) {
    const char *all_levels = complete ? verify_levels(T->levels->values, T->levels->level, T->solver) : NULL;
    for (int k = 1; k <= T->levels->count; k++) {
        Ideal *values = ideal_new(T->levels->values->ring);
        for (int i = 0; i < T->levels->values->count; i++)
            if (T->levels->level[i] == k) ideal_push(values, T->levels->values->g[i]);
        if (values->count)
            job_checked(job, text_print(job->ctx, "the generators of level %d are integral", k),
                        verify_integral(values, job->problem.I, k));
        if (!all_levels && T->solver->proof && job->method != METHOD_PAPER)
            job_checked(job, text_print(job->ctx, "level %d has nothing else", k),
                        verify_complete(solver_closure(T->solver, k), T->solver, k));
    }
    if (complete)
        job_checked(job, all_levels ? "no level has anything else" : "later levels add nothing", all_levels);
}

/* Normality */

/* `element` is NULL if every power of the ideal is closed; otherwise it shows that the power k is not. */
static void enter_normal(Job *job, const char *key, const char *witness_key, const char *ideal,
                         const Poly *element, int k) {
    const char *where = job->normalized ? "in the normalization, " : "";
    job_add(job, NODE_RAW, key, NULL, element ? "false" : "true");
    if (!element) {
        job_say(job, text_print(job->ctx, "%s%s is normal: all its powers are closed", where, ideal));
        return;
    }
    const char *value = job_text(job, element, NULL), *power = algebra_power(job->ctx, ideal, k);
    Node *witness = job_add(job, NODE_OBJECT, witness_key, NULL, "");
    report_add(&job->report, witness, NODE_MATH, "element", NULL, value);
    report_add(&job->report, witness, NODE_RAW, "power", NULL, text_print(job->ctx, "%d", k));
    job_say(job, text_print(job->ctx, "%s%s is not normal: %s is integral over %s, and is not in it", where,
                            ideal, value, power));
}

/* The levels are all there. At the first level k > 1 with a generator, the lower levels give just C(I)^k. */
static void enter_normality(Job *job, const Levels *levels) {
    Ideal *first = ideal_new(job->problem.ring);
    while (first->count < levels->values->count && levels->level[first->count] == 1)
        ideal_push(first, levels->values->g[first->count]);
    const bool has_later = first->count < levels->values->count;
    const Poly *later = has_later ? levels->values->g[first->count] : NULL;
    const int k = has_later ? levels->level[first->count] : 0;
    const Ideal *outside = ideal_outside(first, job->problem.I);
    if (outside->count)
        enter_normal(job, "ideal_normal", "ideal_witness", "I", outside->g[0], 1);
    else
        enter_normal(job, "ideal_normal", "ideal_witness", "I", later, k);
    enter_normal(job, "closure_normal", "closure_witness", "C(I)", later, k);
}

static void open_rees(Job *job) {
    job_add(job, NODE_RAW, "ideal_normal", NULL, "null");
    job_add(job, NODE_RAW, "closure_normal", NULL, "null");
    job_add(job, NODE_LIST, "levels", "", "");
    job_add(job, NODE_LIST, "relations", NULL, "");
    enter_completeness(job, false, false, false);
}

/* rees(I) takes no closure. */
static void run_level_zero(Job *job) {
    const Ideal *I = job->problem.I;
    Tower T = {.levels = rees_levels_new(I), .names = job_names(job, 1)};
    T.levels->values = relations_given_generators(I);
    T.levels->level = NULL;
    name_generators(job, &T, 0);
    report_attach(&job->report, report_find(job->report.root, "levels"), level_node(job, &T, 0));
    enter_relations(job, &T, false);
    job_note(job, "this is rees(I), for the ideal as given; it lies inside rees(C(I))");
    job_status(job, "elimination", NULL);
}

static void run_rees(Job *job) {
    if (job->level_zero) {
        run_level_zero(job);
        return;
    }
    Report *report = &job->report;
    Node *levels = report_find(report->root, "levels");
    Tower T = tower_new(job, solver_new(job->problem.I, job->method, job->Q));
    const int asked = job->number;
    int last = asked, shown = 0;
    job->number = 0;
    trace_paper_loop(job, asked);
    const char *proof = NULL;
    bool by_papers_rule = false; /* section 1 goes on until a level adds nothing */
    for (int k = 1; k <= MAX(last, 1); k++) {
        job->showing = method_is_in_qth_c(job->method);
        const int first = add_level(job, &T);
        job->showing = false;
        report_attach(report, levels, level_node(job, &T, first));
        if (asked || k == 1 || first < T.levels->values->count) shown = k;
        if (k == 1 && !asked) last = solver_last_level(T.solver);
        if (k == 1) by_papers_rule = !last;
        if (by_papers_rule && (k == 1 || first < T.levels->values->count)) last = k + 1;
        if (k > 1 || asked || by_papers_rule) continue;
        proof = job->method == METHOD_PAPER ? NULL : T.solver->proof;
        trace_line(job, "No level above %d adds a generator.", last);
        trace_paper_loop(job, last);
    }
    levels->count = shown;
    if (proof) enter_normality(job, T.levels);
    enter_relations(job, &T, proof != NULL);
    if (asked)
        job_note(job,
                 text_print(job->ctx, "stopped at level %d, as asked; later levels are not excluded", asked));
    if (by_papers_rule)
        job_note(
            job,
            "stopped at the first level that adds nothing, as the paper does; later levels are not excluded");
    if (job->options.plain && !proof)
        job_note(job, "--plain works in the ring as given, and does not normalize it");
    job_status(job, T.solver->method, proof);
    if (job->options.verify) verify_tower(job, &T, proof != NULL);
}

const Command command_rees = {open_rees, run_rees};

/* Theorem 2 */

/* The division needs all the relations, and a standard basis of them. It gets about 10 ms, or half a second
 * if it is to be watched. */
enum { DIVISION_BUDGET = 1 << 19, TRACED_DIVISION_BUDGET = 1 << 25 };

typedef struct {
    Job *job;
    const Tower *T;
    ReesForm found;
} Division;

/* It needs a local or a global order. In a global one, its form can fail on a component of A that misses the
 * zeros of I. */
static void divide(void *data) {
    Division *task = data;
    Job *job = task->job;
    if (!job->problem.ring->local && !job->problem.ring->global) budget_give_up(job->ctx);
    const Rees *S = rees_new(task->T->levels->values, task->T->levels->level);
    trace_theorem_2(job, S, job->f, task->T->names);
    const ReesForm found = rees_normal_form(S, job->f);
    const Poly *difference = poly_sub(poly_mul(found.unit, job->f), rees_value(S, S->A, found.form));
    if (S->A->J && !ideal_contains(ideal_new(S->A), difference)) budget_give_up(job->ctx);
    task->found = found;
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

void job_normal_form(Job *job, Solver *solver, int order) {
    Tower T = tower_new(job, solver);
    const int last = solver->newton ? MIN(order, solver_last_level(solver)) : order;
    while (T.levels->count < last) add_level(job, &T);
    name_parameter(job, &T);
    const Rees *S = rees_defined(T.levels->values, T.levels->level);
    const ReesForm found = find_form(job, &T, S, order);
    const Poly *unit = found.unit, *form = poly_in(S->ring, found.form);
    if (found.order < order || (found.order > order && solver->proof))
        ctx_fail(job->ctx, FAIL_BUG, "internal error: Theorem 2 and the closures disagree");
    Report *report = &job->report;
    Node *symbols = report_node(report, NODE_LIST, "rees_generators", "where", "");
    for (int i = 0; i < T.levels->values->count; i++) {
        const char *name = T.names[S->A->n + i], *value = job_text(job, T.levels->values->g[i], NULL);
        if (!poly_degree_in(form, S->A->n + i)) continue;
        job_define(job, symbols, name, value);
    }
    const char *text = job_text(job, form, T.names);
    job_add(job, NODE_MATH, "unit", poly_is_constant(unit) ? NULL : "times the unit",
            job_text(job, unit, NULL));
    job_add(job, NODE_MATH, "normal_form", "normal form", text);
    report_attach(report, report->root, symbols);
    if (job->options.verify)
        job_checked(job, "the normal form is the element", verify_rees_form(S, job->f, unit, form));
}

bool job_drop_normal_form(Job *job) {
    if (!report_find(job->report.root, "normal_form")) return false;
    report_detach(job->report.root, "unit");
    report_detach(job->report.root, "normal_form");
    report_detach(job->report.root, "rees_generators");
    job_note(job, "the normal form in the Rees algebra is left out, for its long coefficients");
    return true;
}
