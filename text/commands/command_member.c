/* The command member. The order is entered each time that it rises, so a stopped run has a lower bound for
 * it. The answer comes first, and the extras, which may need whole closures, only as far as a budget allows.
 */
#include "budgets.h"
#include "evidence/verify_ideal.h"
#include "generators.h"
#include "normal_form.h"
#include "questions/member.h"
#include "trace_descent.h"
#include "trace_division.h"
#include "tracing.h"
#include "witnesses.h"

enum { UNKNOWN_ORDER = -1 };

#define TOO_LONG "the normal form in the Rees algebra takes too long to show"
#define ORDER_LABEL "order of the element"

static void set_member(Job *job, bool member) {
    node_add_truth(job_answer(job), "member", NULL, member);
    if (job->number) node_add_words(job_answer(job), "answer", "member", member ? "yes" : "no");
}

static void set_order(void *data, int order) {
    Job *job = data;
    if (order == INFINITE_ORDER)
        node_add_words(job_answer(job), "order", ORDER_LABEL, "infinity");
    else
        node_add_number(job_answer(job), "order", ORDER_LABEL, order);
    if (!job->number && order) set_member(job, true);
}

static Membership membership_of(Job *job) {
    return (Membership){.I = job->problem.I,
                        .f = job->f,
                        .choice = job->method,
                        .alone = job->options.alone,
                        .Q = job->Q,
                        .bounds = &job->bounds};
}

typedef struct {
    Job *job;
    const Solver *solver; /* with the closures found so far, or NULL */
    int order;
} Extra;

static void extra_order(void *data) {
    Extra *extra = data;
    Membership M = membership_of(extra->job);
    M.solver = extra->solver ? solver_fork(extra->solver) : NULL;
    extra->order = member_order(&M, NULL, NULL);
    extra->solver = M.solver;
}

static void extra_form(void *data) {
    const Extra *extra = data;
    Job *job = extra->job;
    Solver *solver =
        extra->solver ? solver_fork(extra->solver) : solver_new(job->problem.I, job->method, job->Q);
    normal_form_enter(job, solver, extra->order);
}

/* Returns the order, which may have become known. */
static int enter_extras(Job *job, const Membership *M, int order) {
    const Counter budget =
        MAX(job->ctx->work, job->options.verify ? CHECKED_EXTRA_BUDGET : LEAST_EXTRA_BUDGET);
    Extra extra = {.job = job, .solver = M->solver, .order = order};
    if (order == UNKNOWN_ORDER && M->proof && budget_try(job->ctx, budget, extra_order, &extra))
        set_order(job, extra.order);
    bounds_restart(&job->bounds, NULL, 0);
    if (job->options.alone || extra.order <= 0 || extra.order == INFINITE_ORDER) return extra.order;
    if (!budget_try(job->ctx, job->options.trace ? TRACED_EXTRA_BUDGET : budget, extra_form, &extra))
        job_note(job, job->options.trace ? TOO_LONG : TOO_LONG "; --trace waits longer for it");
    return extra.order;
}

static void open_member(Job *job) {
    Node *answer = job_answer(job);
    job_enter_poly(job, "element", "element", job->f);
    if (job->number) node_add_number(answer, "power", "power", job->number);
    node_add(answer, NODE_NULL, "member", NULL);
    if (job->number) {
        node_add_words(answer, "answer", "member", "not known");
        node_add(answer, NODE_NULL, "order", NULL);
    } else {
        set_order(job, 0);
    }
}

static bool answer_if_trivial(Job *job) {
    const Ideal *I = job->problem.I;
    const bool unit = ideal_is_unit(I);
    if (!unit && !ideal_contains(ideal_new(I->ring), job->f)) return false;
    trace_line(job, unit ? "There is nothing to compute: $I$ holds a unit."
                         : "There is nothing to compute: the element is zero.");
    set_member(job, true);
    set_order(job, INFINITE_ORDER);
    job_status(job, "trivial",
               unit ? "every power of the unit ideal is the whole ring" : "zero lies in every ideal");
    if (job->options.verify)
        job_checked(job, unit ? "the ideal holds 1" : "the element is zero",
                    unit ? verify_holds_power(I, ideal_unit(I->ring), 1)
                         : verify_holds_power(ideal_new(I->ring), ideal_of(job->f), 1));
    return true;
}

static void verify_member(Job *job, const Membership *M, bool member, int order) {
    if (order == INFINITE_ORDER) {
        job_checked(job, "the element is its own multiple by an element of I",
                    verify_holds_power(ideal_times(M->I, M->f), ideal_of(M->f), 1));
        return;
    }
    int inside = member ? job->number : 0, outside = member ? 0 : job->number;
    if (order != UNKNOWN_ORDER) {
        inside = order;
        outside = order + 1;
    }
    if (inside)
        job_checked(job, text_print(job->ctx, "the element is in C(I^%d)", inside),
                    verify_integral(ideal_of(M->f), M->I, inside));
    if (outside)
        job_checked_by(job, text_print(job->ctx, "the element is not in C(I^%d)", outside),
                       M->proof ? verify_non_member(M->f, member_solver(M), outside) : NULL);
}

static void run_member(Job *job) {
    const int K = job->number;
    generators_hint_if_unit(job);
    if (answer_if_trivial(job)) return;
    trace_paper_loop(job, job_power(job));
    job->showing = method_is_in_qth_c(job->method);
    Membership M = membership_of(job);
    int order = K ? UNKNOWN_ORDER : member_order(&M, set_order, job);
    const bool member = K ? member_holds(&M, K) : order > 0;
    if (member || M.proof) set_member(job, member);
    if (order == INFINITE_ORDER) set_order(job, order);
    job->showing = false;
    if (job->options.witness && order != INFINITE_ORDER) {
        if (member) witnesses_enter_equations(job, M.I, ideal_of(job->f), K ? K : order, false);
        if (M.proof && !(K && member))
            witnesses_enter_exclusion(job, member_solver(&M), job->f, K ? K : order + 1);
    }
    order = enter_extras(job, &M, order);
    if (!member && M.proof) trace_outside(job, job_power(job));
    job_status(job, M.method, K && member && !M.proof ? "it lies in the lower bound" : M.proof);
    if (K && !member) job->verdict = M.proof ? QTH_NO : QTH_STOPPED;
    if (job->options.verify) verify_member(job, &M, member, order);
}

const Command command_member = {.name = "member",
                                .help = "the largest k with POLY in C(I^k); with --power, yes or no",
                                .options = TAKES_POWER | TAKES_WITNESS | TAKES_ALONE,
                                .takes_poly = true,
                                .closes = true,
                                .ignores_unused = true,
                                .open = open_member,
                                .work = run_member};
