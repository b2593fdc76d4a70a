/* The command phi: one descent of the paper. Each module is entered as it is found, so a stopped run shows
 * how far the descent came. */
#include "generators.h"
#include "trace_descent.h"

static const Ideal *listed(const Job *job, const Ideal *M) {
    return job->options.module ? ideal_module_generators(M) : ideal_minimal(M);
}

/* The same list, for programs and for people. */
static Node *modules_of(Job *job) { return node_list(job_answer(job), "modules", NULL); }
static Node *chain_of(Job *job) {
    return node_list(job_answer(job), "chain", job->options.trace ? NULL : "modules");
}

static void enter_module(Job *job, const Step *step) {
    if (step->kind != STEP_MODULE) return;
    const Node *M = node_attach(modules_of(job), job_list(job, NULL, NULL, listed(job, step->ideal), NULL));
    const char *format = M->count ? "M_%d = (%p)" : "M_%d = (0)";
    node_add_formula(chain_of(job), NULL, NULL,
                     formula_new(job->ctx, format, step->index, node_join(M, ", ")));
}

static void open_phi(Job *job) {
    generators_enter_given(job);
    node_add_number(job_answer(job), "Q", "Q", job->Q);
    modules_of(job);
    chain_of(job);
}

static void run_phi(Job *job) {
    const Ideal *I = job->problem.I;
    job_status(job, "qth-power", NULL);
    generators_hint_if_unit(job);
    job->observer = enter_module;
    job->showing = true;
    trace_descent_step(job, &(Step){.kind = STEP_CHAIN, .k = 1, .Q = job->Q, .ideal = I});
    const Ideal *U = listed(job, qth_phi(I, ideal_unit(I->ring), job->Q));
    generators_enter(job, U, NULL);
    generators_say_if_over_P(job);
    if (job->options.verify) generators_verify_bound(job, U, 1);
}

static const char *name_phi(const Job *job, const char *I) {
    return text_print(job->ctx, "phi_%d(%s)", (int)job->Q, I);
}

const Command command_phi = {.name = "phi",
                             .help = "one application of phi_Q, with its modules M_i",
                             .options = TAKES_MODULE | TAKES_PICTURE,
                             .needs_prime = PAPERS_LOOP_NEEDS_PRIME,
                             .is_papers_loop = true,
                             .ignores_unused = true,
                             .open = open_phi,
                             .work = run_phi,
                             .name_found = name_phi};
