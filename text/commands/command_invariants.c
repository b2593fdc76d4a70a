/* The command invariants. Each figure is null until it is proved, and is entered as soon as it is. With
 * --reduction, the command answers that question alone. */
#include "budgets.h"
#include "enter.h"
#include "evidence/verify_ideal.h"
#include "evidence/verify_invariants.h"
#include "generators.h"
#include "questions/invariants.h"
#include "questions/is_reduction.h"
#include "stages.h"
#include "witnesses.h"

static void enter_figure(Job *job, const char *key, const char *label, int64_t figure) {
    if (figure == NO_FIGURE) {
        node_add(job_answer(job), NODE_NULL, key, NULL);
        return;
    }
    node_add_number(job_answer(job), key, label, figure);
}

static void enter_reduction_number(Job *job, int number) {
    enter_figure(job, "reduction_number", "reduction number", number);
}

/* The equations are for the generators of I that J lacks. */
static void enter_equations(Job *job, const Ideal *J, const Ideal *I) {
    const Ideal *fresh = ideal_outside(I, J);
    if (fresh->count) witnesses_enter_equations(job, J, fresh, 1, true);
}

/* The figures */

/* A stop over Q discards the result, so what the prime gave is kept in words. */
static void log_figures(Job *job) {
    const Node *answer = job_answer(job);
    Buffer words = buffer_new(job->ctx);
    for (int i = 0; i < answer->count; i++)
        if (answer->item[i]->kind == NODE_NUMBER)
            buffer_print(&words, "%s%s %s", words.length ? ", " : "", answer->item[i]->label,
                         answer->item[i]->text);
    const size_t length = strlen(words.text);
    if (length > strlen(job->primes.figures) && length < sizeof job->primes.figures)
        memcpy(job->primes.figures, words.text, length + 1);
}

static void enter_figures(Job *job, const Invariants *V) {
    enter_figure(job, "colength", "colength", V->colength);
    enter_figure(job, "closure_colength", "colength of the closure", V->closure_colength);
    enter_figure(job, "multiplicity", "multiplicity", V->multiplicity);
    enter_figure(job, "analytic_spread", "analytic spread", V->spread);
    enter_reduction_number(job, NO_FIGURE); /* it must never stand beside another reduction than its own */
    if (V->reduction)
        job_enter_list(job, "reduction", "minimal reduction", V->reduction, NULL);
    else
        node_add(job_answer(job), NODE_NULL, "reduction", NULL);
    enter_reduction_number(job, V->reduction_number);
    if (job->prime) log_figures(job);
}

static void note_lengths(Job *job, const Invariants *V) {
    if (V->is_infinite) job_note(job, "A/I is not finite, so there are no colengths and no multiplicity");
    if (V->is_not_reduced) job_note(job, "the ring is not reduced, so the closure is not computed");
    if (V->basis && !V->I->ring->local && !V->local)
        job_note(job, "the colengths and the multiplicity count all the points");
}

static void note_reduction(Job *job, const Invariants *V) {
    if (!V->local)
        job_note(job,
                 ring_is_mixed(V->I->ring)
                     ? "the analytic spread and a minimal reduction need a single point"
                     : "the analytic spread and a minimal reduction need a point, or a homogeneous ideal; "
                       "choose a point with --local or --at");
    if (V->is_unit) job_note(job, "the fibre cone of the unit ideal is a line");
    if (V->reduction && !V->reduction->count) job_say(job, "the zero ideal is a reduction");
    if (V->reduction && V->I->ring->global && !ideal_is_homogeneous(V->reduction))
        job_note(job, "the reduction is not homogeneous, and is one at the origin; elsewhere it need not be");
    if (V->search == SEARCH_NONE_EXISTS)
        job_note(job, "the field is too small to hold a minimal reduction: every reduction has more "
                      "generators than the analytic spread");
    if (V->search == SEARCH_NONE_FOUND)
        job_note(job, "no minimal reduction was found; the field may be too small to hold one");
}

static void verify_figures(Job *job, const Invariants *V) {
    if (V->basis) job_checked(job, "the colength", verify_colength(V->I, V->colength));
    if (V->is_infinite) job_checked(job, "A/I is not finite", verify_infinite(V->I));
    if (V->closure) {
        job_checked(job, "the colength of the closure", verify_colength(V->closure, V->closure_colength));
        job_checked(job, "each generator of the closure is integral", verify_integral(V->closure, V->I, 1));
        job_checked_by(job, "nothing else is integral", verify_upper_bound(V->closure, V->solver, 1));
    }
    if (V->basis) job_checked(job, "the multiplicity", verify_multiplicity(V->I, V->multiplicity));
    if (V->local) job_checked(job, "the analytic spread", verify_spread(V->local, V->spread));
    if (V->reduction)
        job_checked(job, "the reduction and its number",
                    verify_reduction(V->reduction, V->local, V->reduction_number));
    if (V->search == SEARCH_NONE_EXISTS) job_checked(job, "the field holds no minimal reduction", NULL);
}

static Invariants find_figures(Job *job) {
    Invariants V = invariants_new(job->problem.I);
    while (invariants_advance(&V)) enter_figures(job, &V);
    return V;
}

static void run_figures(Job *job) {
    generators_hint_if_unit(job);
    const Invariants V = find_figures(job);
    note_lengths(job, &V);
    note_reduction(job, &V);
    if (job->options.witness && V.reduction) enter_equations(job, V.reduction, V.local);
    job_status(job, "invariants", "lengths of standard bases, and the fibre cone or a Newton polyhedron");
    if (job->options.verify) verify_figures(job, &V);
}

/* The user's own reduction */

static void enter_verdict(Job *job, const ReductionTest *test) {
    const bool holds = test->number != NO_REDUCTION;
    node_add_truth(job_answer(job), "is_reduction", NULL, holds);
    node_add_words(job_answer(job), "answer", "is a reduction", holds ? "yes" : "no");
    enter_reduction_number(job, holds ? test->number : NO_FIGURE);
    if (test->outside) job_enter_poly(job, "outside", "not in I", test->outside);
    job->verdict = holds ? QTH_OK : QTH_NO;
}

static void verify_test(Job *job, const Ideal *J, const ReductionTest *test) {
    const Ideal *I = job->problem.I;
    if (test->number != NO_REDUCTION)
        job_checked(job, "the reduction and its number", verify_reduction(J, I, test->number));
    else if (test->outside)
        job_checked(job, "the element is not in I", verify_outside(test->outside, I));
    else
        job_checked_by(job, "a generator of I is not integral over the list",
                       verify_non_member(test->element, solver_new(J, METHOD_CURVES, 0), 1));
}

static void run_test(Job *job) {
    const Problem *problem = &job->problem;
    const Ideal *J = problem_list(job->draft, problem, "--reduction", job->options.reduction);
    job_enter_list(job, "candidate", "candidate", J, NULL);
    ReductionTest test = reduction_test(J, problem->I);
    enter_verdict(job, &test);
    const bool has_obstacle = test.number == NO_REDUCTION && !test.outside;
    if (has_obstacle && !test.element && (job->options.witness || job->options.verify))
        test.element = reduction_obstacle(J, problem->I);
    if (job->options.witness && has_obstacle) {
        job_enter_poly(job, "element", "not integral over the candidate", test.element);
        witnesses_enter_exclusion(job, solver_new(J, METHOD_CURVES, 0), test.element, 1);
    }
    if (job->options.witness && test.number != NO_REDUCTION) enter_equations(job, J, problem->I);
    job_status(job, test.method, test.proof);
    if (job->options.verify) verify_test(job, J, &test);
}

/* The command */

static void open_invariants(Job *job) {
    static const char *const figures[] = {"colength", "closure_colength", "multiplicity", "analytic_spread",
                                          "reduction"};
    if (job->options.reduction) {
        node_add(job_answer(job), NODE_NULL, "candidate", NULL);
        node_add(job_answer(job), NODE_NULL, "is_reduction", NULL);
        node_add_words(job_answer(job), "answer", "is a reduction", "not known");
    } else {
        for (size_t i = 0; i < sizeof figures / sizeof *figures; i++)
            enter_figure(job, figures[i], NULL, NO_FIGURE);
    }
    enter_reduction_number(job, NO_FIGURE);
}

static void run_invariants(Job *job) {
    if (job->options.reduction)
        run_test(job);
    else
        run_figures(job);
}

static void find_figures_over_q(void *job) {
    stage_prepare(job);
    find_figures(job);
}

/* Over Q the problem has been read afresh, and a moment goes to what can be proved without a prime. */
static void salvage_figures(Job *job) {
    if (job->options.reduction) return;
    if (job_is_over_q(job) && !job->options.normalize)
        budget_try_optional(job->ctx, STOPPED_EXACT_BUDGET, find_figures_over_q, job);
    job_note(job, "each figure that is given is proved");
    if (job_is_over_q(job) && job->primes.figures[0])
        job_note(job, text_print(job->ctx, "modulo one prime, which proves nothing over Q: %s",
                                 job->primes.figures));
}

const Command command_invariants = {.name = "invariants",
                                    .help =
                                        "colengths, multiplicity, analytic spread and a minimal reduction",
                                    .options = TAKES_REDUCTION | TAKES_WITNESS,
                                    .purpose = FOR_MEASURE,
                                    .answers_call = true,
                                    .topic = TOPIC_SPREAD,
                                    .sums_monomials = true,
                                    .open = open_invariants,
                                    .work = run_invariants,
                                    .salvage = salvage_figures};
