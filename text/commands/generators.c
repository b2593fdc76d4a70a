/* An answer that is an ideal takes the place of the given one, so that the output is a problem file again. */
#include "generators.h"

#include "evidence/verify_ideal.h"

void generators_enter(Job *job, const Ideal *all, const Ideal *fresh) {
    Answer *answer = &job->result.answer;
    Node *list = job_list(job, "generators", "generators", all, NULL);
    Node *marked = node_new(list->store, NODE_LIST, "new", NULL);
    for (int i = 0; fresh && i < all->count && marked->count < fresh->count; i++) {
        if (all->g[i] != fresh->g[marked->count]) continue;
        list->item[i]->label = "new";
        node_attach(marked, list->item[i]);
    }
    answer->generators = node_attach(answer->object, list);
    answer->ideal->label = NULL;
    answer->is_problem = true;
    job->found = all;
    if (fresh) node_attach(answer->object, marked);
}

/* The list shares its items with the declared ideal. */
void generators_enter_given(Job *job) {
    const Answer *answer = &job->result.answer;
    generators_enter(job, ideal_new(job->problem.ring), NULL);
    for (int i = 0; i < answer->ideal->count; i++) node_attach(answer->generators, answer->ideal->item[i]);
    job->found = job->problem.I;
}

void generators_say_if_over_P(Job *job) {
    if (job->options.module) node_add_words(job_answer(job), "generated_as", "generated as", "a P-module");
}

void generators_verify_bound(Job *job, const Ideal *U, int k) {
    job_checked(job, "the answer contains the power of the ideal", verify_holds_power(U, job->problem.I, k));
    job_checked(job, "each generator is integral", verify_integral(U, job->problem.I, k));
}

void generators_hint_if_unit(Job *job) {
    const Ideal *I = job->problem.I;
    if (!I->ring->local || !ideal_is_unit(I)) return;
    for (int i = 0; i < I->count; i++)
        if (poly_is_constant(I->g[i])) return;
    job_note(job, "a generator does not vanish at the point, so locally this is the unit ideal; for the "
                  "ideal in the whole ring, use --global");
}
