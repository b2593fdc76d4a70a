/* The command closure. From the start its result holds a lower bound for C(I^k): first I^k itself, then the
 * answer, or after a limit the best that the methods have found. */
#include "evidence/verify_ideal.h"
#include "generators.h"
#include "trace_descent.h"
#include "tracing.h"
#include "witnesses.h"
#include "write/algebra.h"

/* Without multiplying anything out, the powers of the generators have the same closure as I^k. */
static void open_closure(Job *job) {
    const Ideal *I = job->problem.I;
    const int k = job_power(job);
    node_add_number(job_answer(job), "power", "closure of the power", k);
    generators_enter(job, ideal_new(I->ring), ideal_new(I->ring));
    node_add(job_answer(job), NODE_NULL, "closed", NULL);
    for (int i = 0; i < I->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        const Formula *g = job_formula(job, I->g[i], NULL);
        if (k > 1) g = formula_new(job->ctx, "(%p)^%d", g, k);
        node_add_formula(job->result.answer.generators, NULL, NULL, g);
        ctx_release(job->ctx, mark);
    }
}

/* One new element shows that the power is not closed, even if it comes from a lower bound. */
static void enter_closed(Job *job, const Ideal *fresh, bool proved) {
    if (!proved && !fresh->count) return;
    job_finding(job, "closed", !fresh->count,
                job_power(job) > 1 ? "this power of the ideal is integrally closed already"
                                   : "the ideal is integrally closed already");
}

static void run_closure(Job *job) {
    const Ideal *I = job->problem.I, *fresh = NULL;
    const int k = job_power(job);
    generators_hint_if_unit(job);
    if (job->options.module) ring_module_generators(I->ring);
    bounds_restart(&job->bounds, I, k);
    trace_paper_loop(job, k);
    job->showing = method_is_in_qth_c(job->method);
    Solver *solver = solver_new(I, job->method, job->Q);
    const Ideal *all = solver_generators(solver, k, &fresh);
    if (job->options.module) all = ideal_module_generators(all);
    const Ideal *marked = job->options.module ? ideal_outside(all, ideal_power(basis_if_found(I), k)) : fresh;
    generators_enter(job, all, marked);
    generators_say_if_over_P(job);
    if (k > 1 && solver->descends)
        trace_line(job, "Here $C(I^%d) = %p*C(I)$, so no other descent is needed.", k,
                   algebra_power(formula_new(job->ctx, "I"), k - 1));
    bounds_restart(&job->bounds, NULL, 0);
    if (!solver->proof)
        job_note(job, "the fixed point of phi_Q lies in the closure, and a larger Q may find more");
    if (job->options.witness) witnesses_enter_equations(job, I, fresh, k, true);
    enter_closed(job, fresh, solver->proof != NULL);
    job_status(job, solver->method, solver->proof);
    if (!job->options.verify) return;
    generators_verify_bound(job, all, k);
    if (solver->proof) job_checked_by(job, "nothing else is integral", verify_upper_bound(all, solver, k));
}

static void enter_gap(Job *job, const BestBounds *best) {
    Node *gap = node_add(job_answer(job), NODE_OBJECT, "gap", "between the bounds");
    node_add_number(gap, "generators", "generators of the upper that are not in the lower",
                    best->doubtful->count);
    if (best->dimensions > 0 && job->spare.count) /* the count is in the variables that are used */
        node_add_words(gap, "dimensions", "dimensions", "infinity");
    else if (best->dimensions >= 0)
        node_add_number(gap, "dimensions", "dimensions", best->dimensions);
}

static void enter_bounds(Job *job) {
    if (!job->bounds.I) return;
    const BestBounds best = bounds_best(&job->bounds);
    if (best.lower) generators_enter(job, best.lower, best.fresh);
    if (best.lower && best.fresh) enter_closed(job, best.fresh, false);
    if (best.upper) job_enter_list(job, "upper", "upper bound", best.upper, NULL);
    if (best.doubtful) enter_gap(job, &best);
}

static const char *name_closure(const Job *job, const char *power) {
    return text_print(job->ctx, "%sC(%s)", job->lower_bound ? "a lower bound for " : "", power);
}

const Command command_closure = {.name = "closure",
                                 .help = "the integral closure C(I^K), and which generators are new",
                                 .options = TAKES_POWER | TAKES_MODULE | TAKES_WITNESS | TAKES_PICTURE,
                                 .answers_call = true,
                                 .topic = TOPIC_CLOSURE,
                                 .closes = true,
                                 .ignores_unused = true,
                                 .open = open_closure,
                                 .work = run_closure,
                                 .salvage = enter_bounds,
                                 .name_found = name_closure};
