/* The command member. */
#include "job.h"
#include "questions/member.h"

/* The order, when a power is given, and Theorem 2's form need the closures, which a test of the element alone
 * may have done without. So each gets as much work as the answer took, and at least about 50 ms; more if it
 * is to be checked or watched. */
enum { LEAST_EXTRA = 1 << 22, CHECKED_EXTRA = 1 << 24, TRACED_EXTRA = 1 << 30, UNKNOWN_ORDER = -1 };

#define TOO_LONG "the normal form in the Rees algebra takes too long to show"

static void set_member(Job *job, const char *answer) {
    job_add(job, NODE_RAW, "member", NULL, answer);
    if (job->number)
        job_add(job, NODE_TEXT, "answer", "member",
                answer[0] == 't'   ? "yes"
                : answer[0] == 'f' ? "no"
                                   : "not known");
}

static void set_order(void *data, int order) {
    Job *job = data;
    if (order == INFINITE_ORDER)
        job_add(job, NODE_TEXT, "order", "order of the element", "infinity");
    else
        job_add(job, NODE_RAW, "order", "order of the element", text_print(job->ctx, "%d", order));
    if (!job->number && order) set_member(job, "true");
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
    job_normal_form(job, solver, extra->order);
}

/* Returns the order, which may have become known. */
static int enter_extras(Job *job, const Membership *M, int order) {
    const Counter budget = MAX(job->ctx->work, job->options.verify ? CHECKED_EXTRA : LEAST_EXTRA);
    Extra extra = {.job = job, .solver = M->solver, .order = order};
    if (order == UNKNOWN_ORDER && M->proof && budget_try(job->ctx, budget, extra_order, &extra))
        set_order(job, extra.order);
    bounds_restart(&job->bounds, NULL, 0);
    if (job->options.alone || extra.order <= 0 || extra.order == INFINITE_ORDER) return extra.order;
    if (!budget_try(job->ctx, job->options.trace ? TRACED_EXTRA : budget, extra_form, &extra))
        job_note(job, job->options.trace ? TOO_LONG : TOO_LONG "; --trace waits longer for it");
    return extra.order;
}

static void open_member(Job *job) {
    const int K = job->number;
    job_add(job, NODE_MATH, "element", "element", job_text(job, job->f, NULL));
    if (K) job_add(job, NODE_RAW, "power", "power", text_print(job->ctx, "%d", K));
    set_member(job, "null");
    job_add(job, NODE_RAW, "order", K ? NULL : "order of the element", K ? "null" : "0");
}

static bool answer_if_trivial(Job *job) {
    const Ideal *I = job->problem.I;
    const bool unit = ideal_is_unit(I);
    if (!unit && !ideal_contains(ideal_new(I->ring), job->f)) return false;
    trace_line(job, "There is nothing to compute: %s.", unit ? "$I$ holds a unit" : "the element is zero");
    set_member(job, "true");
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
    const int inside = order != UNKNOWN_ORDER ? order : member ? job->number : 0;
    const int outside = order != UNKNOWN_ORDER ? order + 1 : member ? 0 : job->number;
    if (inside)
        job_checked(job, text_print(job->ctx, "the element is in C(I^%d)", inside),
                    verify_integral(ideal_of(M->f), M->I, inside));
    if (outside)
        job_checked(job, text_print(job->ctx, "the element is not in C(I^%d)", outside),
                    M->proof ? verify_outside(M->f, member_solver(M), outside) : NULL);
}

static void run_member(Job *job) {
    const int K = job->number;
    job_hint_if_unit(job);
    if (answer_if_trivial(job)) return;
    trace_paper_loop(job, MAX(K, 1));
    job->showing = method_is_in_qth_c(job->method);
    Membership M = membership_of(job);
    int order = K ? UNKNOWN_ORDER : member_order(&M, set_order, job);
    const bool member = K ? member_holds(&M, K) : order > 0;
    if (member || M.proof) set_member(job, member ? "true" : "false");
    if (order == INFINITE_ORDER) set_order(job, order);
    job->showing = false;
    if (job->options.witness && order != INFINITE_ORDER) {
        if (member) evidence_equations(job, ideal_of(job->f), K ? K : order, false);
        if (M.proof && !(K && member)) evidence_exclusion(job, member_solver(&M), K ? K : order + 1);
    }
    order = enter_extras(job, &M, order);
    if (!member && M.proof) trace_outside(job, MAX(K, 1));
    job_status(job, M.method, K && member && !M.proof ? "it lies in the lower bound" : M.proof);
    if (K && !member) job->exit_status = M.proof ? 1 : 3;
    if (job->options.verify) verify_member(job, &M, member, order);
}

const Command command_member = {open_member, run_member};
