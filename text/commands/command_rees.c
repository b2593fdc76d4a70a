/* The command rees. Each level is entered as it is found, so a stopped run has the levels so far. They are
 * proved to be all only where a bound on the last one is known. */
#include "enter.h"
#include "evidence/verify_ideal.h"
#include "levels/last_level.h"
#include "levels/normality.h"
#include "rees_relations.h"
#include "trace_descent.h"
#include "tracing.h"

/* The levels */

static Node *levels_of(Job *job) { return node_list(job_answer(job), "levels", ""); }

static void enter_level(Job *job, const Tower *T) {
    const Ideal *values = T->levels->values;
    Node *level = node_new(&job->result.store, NODE_OBJECT, NULL, NULL);
    node_add_number(level, "k", T->latest < values->count ? "level" : "nothing new at level",
                    T->levels->count);
    Node *generators = node_add(level, NODE_LIST, "generators", "new generators");
    for (int i = T->latest; i < values->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        node_add_definition(generators, T->names[job->problem.ring->n + i],
                            job_formula(job, values->g[i], NULL));
        ctx_release(job->ctx, mark);
    }
    node_attach(levels_of(job), level);
}

/* Returns whether the level has a generator. */
static bool climb(Job *job, Tower *T) {
    job->showing = method_is_in_qth_c(job->method);
    const bool grew = tower_add_level(job, T);
    job->showing = false;
    enter_level(job, T);
    return grew;
}

/* After level 1, and up to `last`. With 0 for that, as section 1 does: until a level adds nothing. Empty
 * levels at the end are then taken off the list. */
static void climb_to_end(Job *job, Tower *T, int last) {
    int highest = 1; /* with a generator */
    while (T->levels->count < (last ? last : highest + 1))
        if (climb(job, T)) highest = T->levels->count;
    levels_of(job)->count = highest;
}

static void verify_tower(Job *job, const Tower *T, bool complete) {
    const char *all_levels = complete ? verify_levels(T->levels->values, T->levels->level, T->solver) : NULL;
    for (int k = 1; k <= T->levels->count; k++) {
        const Ideal *values = levels_generators_at(T->levels, k);
        if (values->count)
            job_checked(job, text_print(job->ctx, "the generators of level %d are integral", k),
                        verify_integral(values, job->problem.I, k));
        if (!all_levels && T->solver->proof && job->method != METHOD_PAPER)
            job_checked_by(job, text_print(job->ctx, "level %d has nothing else", k),
                           verify_upper_bound(solver_closure(T->solver, k), T->solver, k));
    }
    if (complete)
        job_checked(job, all_levels ? "no level has anything else" : "later levels add nothing", all_levels);
}

/* Normality */

static void enter_normality(Job *job, const char *key, const char *witness_key, const char *ideal,
                            Normality found) {
    const char *where = job->normalized ? "in the normalization, " : "";
    node_add_truth(job_answer(job), key, NULL, !found.element);
    if (!found.element) {
        job_say(job, "%s%s is normal: all its powers are closed", where, ideal);
        return;
    }
    const Formula *element = job_formula(job, found.element, NULL);
    Node *witness = node_new(&job->result.store, NODE_OBJECT, witness_key, NULL);
    node_add_formula(witness, "element", NULL, element);
    node_add_number(witness, "power", NULL, found.power);
    node_attach(job_answer(job), witness);
    const char *power = found.power > 1 ? text_print(job->ctx, "%s^%d", ideal, found.power) : ideal;
    job_say(job, "%s%s is not normal: %p is integral over %s, and is not in it", where, ideal, element,
            power);
}

/* The command */

static void open_rees(Job *job) {
    node_add(job_answer(job), NODE_NULL, "ideal_normal", NULL);
    node_add(job_answer(job), NODE_NULL, "closure_normal", NULL);
    levels_of(job);
    rees_relations_open(job);
}

static void run_level_zero(Job *job) {
    Tower T = tower_of_given(job);
    enter_level(job, &T);
    rees_relations_enter(job, &T, false);
    job_note(job, "this is rees(I), for the ideal as given; it lies inside rees(C(I))");
    job_status(job, "elimination", NULL);
}

/* `proof` is NULL unless the levels are all there. `why_stopped` is NULL, or the rule that ended them. */
static void finish(Job *job, Tower *T, const char *proof, const char *why_stopped) {
    if (proof) {
        enter_normality(job, "ideal_normal", "ideal_witness", "I", normality_of_ideal(T->levels));
        enter_normality(job, "closure_normal", "closure_witness", "C(I)", normality_of_closure(T->levels));
    }
    rees_relations_enter(job, T, proof != NULL);
    if (why_stopped)
        job_note(job, text_print(job->ctx, "stopped at %s; later levels are not excluded", why_stopped));
    if (job->options.plain && !proof)
        job_note(job, "--plain works in the ring as given, and does not normalize it");
    job_status(job, T->solver->method, proof);
    if (job->options.verify) verify_tower(job, T, proof != NULL);
}

static void run_rees(Job *job) {
    if (job->level_zero) {
        run_level_zero(job);
        return;
    }
    const int asked = job->number;
    Tower T = tower_new(job, solver_new(job->problem.I, job->method, job->Q));
    trace_paper_loop(job, asked);
    climb(job, &T);
    if (asked) {
        while (T.levels->count < asked) climb(job, &T);
        finish(job, &T, NULL, text_print(job->ctx, "level %d, as asked", asked));
        return;
    }
    const int last = solver_last_level(T.solver);
    const char *proof = last && job->method != METHOD_PAPER ? T.solver->proof : NULL;
    if (last) trace_line(job, "No level above %d adds a generator.", last);
    trace_paper_loop(job, last);
    climb_to_end(job, &T, last);
    finish(job, &T, proof, last ? NULL : "the first level that adds nothing, as the paper does");
}

const Command command_rees = {.name = "rees",
                              .help = "the levels and relations of the non-homogeneous Rees algebra",
                              .options = TAKES_LEVELS,
                              .purpose = FOR_REES,
                              .shows_ring = true,
                              .normalizes = NORMALIZES_FIRST,
                              .closes = true,
                              .ignores_unused = true,
                              .open = open_rees,
                              .work = run_rees};
