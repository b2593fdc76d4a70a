/* Setting aside awkward weights. A closure, a membership and an invariant are the same in every local order,
 * and in every global one. Results are written by the variables' names, so nothing has to be carried back.
 *
 * Invariant: the result has declared the ring with the user's weights already. */
#include "weights.h"

/* A presentation extends the weights, and the paper's methods, modules and pictures go by leading
 * monomials. */
static bool answer_shows_order(const Job *job) {
    const Options *options = &job->options;
    const Command *command = job->command;
    if (command->needs_exact_order || command->shows_ring || command->is_papers_loop) return true;
    if (purpose_is_ring(command->purpose) || job->problem.ring->dependent) return true;
    return options->normalize || options->module || options->picture || method_is_in_qth_c(job->method);
}

/* Weights that grade the problem are a help, however large. */
static bool is_graded(const Problem *problem) {
    return ideal_is_homogeneous(problem->I) && ideal_is_homogeneous(problem->relations);
}

void weights_set_aside(Job *job) {
    Problem *problem = &job->problem;
    const Ring *R = problem->ring;
    if (!ring_has_awkward_weights(R) || ring_is_mixed(R)) return;
    if (answer_shows_order(job) || is_graded(problem)) return;
    const Ring *S = ring_by_degree(job->ctx, &R->field, R->n, R->local);
    Problem plain = *problem;
    plain.ring = S;
    plain.rows = 0;
    plain.I = ideal_in(S, problem->I);
    plain.relations = ideal_in(S, problem->relations);
    plain.aliases.value = NEW(job->ctx, const Poly *, problem->aliases.count);
    for (int i = 0; i < problem->aliases.count; i++)
        plain.aliases.value[i] = poly_in(S, problem->aliases.value[i]);
    if (job->f) job->f = poly_in(S, job->f);
    *problem = plain;
}
