/* The commands that ask about an ideal: closure, phi, std and nf. */
#include "job.h"
#include "write/algebra.h"

/* Makes the list the ideal that the output declares, with the fresh generators marked. */
static void set_generators(Job *job, const Ideal *all, const Ideal *fresh) {
    Report *report = &job->report;
    Node *list = job_list(job, "generators", "generators", all, NULL),
         *news = report_node(report, NODE_LIST, "new", NULL, "");
    for (int i = 0; fresh && i < all->count && news->count < fresh->count; i++)
        if (all->g[i] == fresh->g[news->count]) report_attach(report, news, list->child[i])->label = "new";
    report_find(report->root, "ideal")->label = NULL;
    report->ideal = report_attach(report, report->root, list);
    report->is_problem = true;
    job->answer = all;
    if (fresh) report_attach(report, report->root, news);
}

static void label_module(Job *job) {
    if (job->options.module) job_add(job, NODE_TEXT, "generated_as", "generated as", "a P-module");
}

static void verify_from_below(Job *job, const Ideal *U, int k) {
    job_checked(job, "the answer contains the power of the ideal", verify_holds_power(U, job->problem.I, k));
    job_checked(job, "each generator is integral", verify_integral(U, job->problem.I, k));
}

void job_hint_if_unit(Job *job) {
    const Ideal *I = job->problem.I;
    if (!I->ring->local || !ideal_is_unit(I)) return;
    for (int i = 0; i < I->count; i++)
        if (poly_is_constant(I->g[i])) return;
    job_note(job, "a generator does not vanish at the point, so locally this is the unit ideal; for the "
                  "ideal in the whole ring, use --global");
}

static void open_closure(Job *job) {
    const Ideal *I = job->problem.I;
    const int k = MAX(job->number, 1);
    job_add(job, NODE_RAW, "power", "closure of the power", text_print(job->ctx, "%d", k));
    set_generators(job, ideal_new(I->ring), ideal_new(I->ring));
    job_add(job, NODE_RAW, "closed", NULL, "null");
    for (int i = 0; i < I->count; i++)
        report_add(&job->report, job->report.ideal, NODE_MATH, NULL, NULL,
                   text_print(job->ctx, k > 1 ? "(%s)^%d" : "%s", job_text(job, I->g[i], NULL), k));
}

/* One new element shows that the power is not closed, even if it comes from a lower bound. */
static void enter_closed(Job *job, const Ideal *fresh, bool proved) {
    if (!proved && !fresh->count) return;
    job_finding(job, "closed", !fresh->count,
                job->number > 1 ? "this power of the ideal is integrally closed already"
                                : "the ideal is integrally closed already");
}

static void run_closure(Job *job) {
    const Ideal *I = job->problem.I, *fresh = NULL;
    const int k = MAX(job->number, 1);
    job_hint_if_unit(job);
    if (job->options.module) ring_module_generators(I->ring);
    bounds_restart(&job->bounds, I, k);
    trace_paper_loop(job, k);
    job->showing = method_is_in_qth_c(job->method);
    Solver *solver = solver_new(I, job->method, job->Q);
    const Ideal *all = solver_generators(solver, k, &fresh);
    if (job->options.module) all = ideal_module_generators(all);
    set_generators(job, all,
                   job->options.module ? ideal_outside(all, ideal_power(basis_if_found(I), k)) : fresh);
    label_module(job);
    if (k > 1 && solver->descends)
        trace_line(job, "Here $C(I^%d) = %s*C(I)$, so no other descent is needed.", k,
                   algebra_power(job->ctx, "I", k - 1));
    bounds_restart(&job->bounds, NULL, 0);
    if (!solver->proof)
        job_note(job, "the fixed point of phi_Q lies in the closure, and a larger Q may find more");
    if (job->options.witness) evidence_equations(job, fresh, k, true);
    enter_closed(job, fresh, solver->proof != NULL);
    job_status(job, solver->method, solver->proof);
    if (!job->options.verify) return;
    verify_from_below(job, all, k);
    if (solver->proof) job_checked(job, "nothing else is integral", verify_complete(all, solver, k));
}

const Command command_closure = {open_closure, run_closure};

static void enter_gap(Job *job, const BestBounds *best) {
    const int doubtful = best->doubtful->count;
    Node *gap = job_add(job, NODE_OBJECT, "gap", "between the bounds", "");
    report_add(&job->report, gap, NODE_RAW, "generators", "generators of the upper that are not in the lower",
               text_print(job->ctx, "%d", doubtful));
    if (best->dimensions > 0 && job->spare.count) /* the count is in the variables that are used */
        report_add(&job->report, gap, NODE_TEXT, "dimensions", "dimensions", "infinity");
    else if (best->dimensions >= 0)
        report_add(&job->report, gap, NODE_RAW, "dimensions", "dimensions",
                   text_print(job->ctx, "%d", best->dimensions));
}

static void enter_bounds(void *data) {
    Job *job = data;
    const BestBounds best = bounds_best(&job->bounds);
    if (best.lower) set_generators(job, best.lower, best.fresh);
    if (best.lower && best.fresh) enter_closed(job, best.fresh, false);
    if (best.upper)
        report_attach(&job->report, job->report.root,
                      job_list(job, "upper", "upper bound", best.upper, NULL));
    if (best.doubtful) enter_gap(job, &best);
}

/* A limit on the way to the bounds leaves the report as it was. */
void job_salvage_closure(Job *job) {
    const Failure failure = ctx_try(job->ctx, enter_bounds, job);
    if (failure == FAIL_BUG) ctx_fail(job->ctx, failure, job->ctx->reason);
    if (failure != FAIL_NONE) job->answer = NULL;
}

static void open_phi(Job *job) {
    const Ideal *I = job->problem.I;
    set_generators(job, I, NULL);
    job_add(job, NODE_RAW, "Q", "Q", text_print(job->ctx, "%d", (int)job->Q));
    job_add(job, NODE_LIST, "modules", NULL, "");
    job_add(job, NODE_LIST, "chain", job->options.trace ? NULL : "modules", "");
}

static void run_phi(Job *job) {
    const Ideal *I = job->problem.I;
    job_status(job, "qth-power", NULL);
    job_hint_if_unit(job);
    job->showing = true;
    trace_step(job, &(Step){.kind = STEP_CHAIN, .k = 1, .Q = job->Q, .ideal = I});
    const Ideal *U = job_generators(job, qth_phi(I, ideal_unit(I->ring), job->Q));
    set_generators(job, U, NULL);
    label_module(job);
    if (job->options.verify) verify_from_below(job, U, 1);
}

const Command command_phi = {open_phi, run_phi};

static void open_std(Job *job) {
    const Ideal *I = job->problem.I;
    set_generators(job, I, NULL);
}

static void run_std(Job *job) {
    const Ideal *I = job->problem.I;
    job_hint_if_unit(job);
    trace_standard_basis(job);
    const Ideal *G = job->options.module ? ideal_module_generators(I) : gb_standard(I);
    set_generators(job, G, NULL);
    label_module(job);
    job_status(job, "mora", "every S-polynomial reduces to zero");
    if (!job->options.verify) return;
    if (job->options.module)
        verify_from_below(job, G, 1);
    else
        job_checked(job, "the answer is a standard basis of the ideal", verify_standard(G, I));
}

const Command command_std = {open_std, run_std};

static void open_nf(Job *job) {
    job_add(job, NODE_MATH, "remainder", "remainder", job_text(job, job->f, NULL));
    job_add(job, NODE_MATH, "unit", "unit", "1");
    job_add(job, NODE_RAW, "identity", NULL, "null");
}

static void enter_division(Job *job, const Identity *identity) {
    job_add(job, NODE_MATH, "remainder", "remainder", job_text(job, identity->remainder, NULL));
    job_add(job, NODE_MATH, "unit", "unit", job_text(job, identity->unit, NULL));
}

/* The list has the ideal's generators, and then the relations. */
static void enter_identity(Job *job, const Ideal *list, const Identity *identity) {
    Report *report = &job->report;
    Node *of_ideal = job_add(job, NODE_LIST, "cofactors", NULL, "");
    Node *of_relations = job_add(job, NODE_LIST, "relation_cofactors", NULL, "");
    Buffer left = buffer_new(job->ctx), right = buffer_new(job->ctx);
    algebra_multiply(&left, job_text(job, identity->unit, NULL));
    algebra_multiply(&left, job_text(job, job->f, NULL));
    for (int i = 0; i < list->count; i++) {
        const char *cofactor = job_text(job, identity->cofactor[i], NULL);
        report_add(report, i < job->problem.I->count ? of_ideal : of_relations, NODE_MATH, NULL, NULL,
                   cofactor);
        if (!poly_is_zero(identity->cofactor[i]))
            algebra_add(&right, algebra_multiple(job->ctx, cofactor, job_text(job, list->g[i], NULL)));
    }
    if (!poly_is_zero(identity->remainder) || !right.length)
        algebra_add(&right, job_text(job, identity->remainder, NULL));
    const char *equation = text_print(job->ctx, "$%s = %s$", left.length ? left.text : "1", right.text);
    report_attach(report, report->root, report_sentence(report, NODE_MATH, "identity", "identity", equation));
}

static void run_nf(Job *job) {
    const Ideal *I = job->problem.I;
    job_hint_if_unit(job);
    const Ideal *G = gb_standard(I);
    Identity identity = {0};
    identity.remainder = division_with_unit(job->f, G, &identity.unit);
    const Poly *reduced = identity.remainder;
    enter_division(job, &identity);
    trace_normal_form(job, G, reduced);
    Ideal *list = ideal_copy(I);
    ideal_append(list, ideal_in(I->ring, job->problem.relations));
    if (division_identity(job->f, list, &identity)) {
        enter_division(job, &identity);
        enter_identity(job, list, &identity);
        if (!poly_equal(reduced, identity.remainder))
            trace_line(job,
                       "To write that in the given generators, both sides must be multiplied by a unit.");
    } else {
        job_note(job, "the cofactors take too long to find");
    }
    job_add(job, NODE_MATH, "reduced",
            poly_equal(reduced, identity.remainder) ? NULL : "remainder, up to a unit",
            job_text(job, reduced, NULL));
    job_status(job, "mora", "division by a standard basis");
    if (job->options.verify)
        job_checked(job, "the unit times the element is the remainder",
                    verify_division(job->f, identity.unit, identity.remainder, I));
}

const Command command_nf = {open_nf, run_nf};
