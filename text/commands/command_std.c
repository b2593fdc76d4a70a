/* The command std. Until the basis is found, the result holds the given generators. */
#include "evidence/verify_ideal.h"
#include "generators.h"
#include "trace_division.h"

static void run_std(Job *job) {
    const Ideal *I = job->problem.I;
    generators_hint_if_unit(job);
    trace_standard_basis(job);
    const Ideal *G = job->options.module ? ideal_module_generators(I) : gb_standard(I);
    generators_enter(job, G, NULL);
    generators_say_if_over_P(job);
    job_status(job, "mora", "every S-polynomial reduces to zero");
    if (!job->options.verify) return;
    if (job->options.module)
        generators_verify_bound(job, G, 1);
    else
        job_checked(job, "the answer is a standard basis of the ideal", verify_standard(G, I));
}

const Command command_std = {.name = "std",
                             .help = "a standard basis",
                             .options = TAKES_MODULE | TAKES_PICTURE,
                             .needs_exact_order = true,
                             .works_over_q = true,
                             .ignores_unused = true,
                             .open = generators_enter_given,
                             .work = run_std};
