/* The relations come in groups, as in section 6: those of rees(I), and then those that each level adds. They
 * are called complete only once all of them are in the result. */
#include "rees_relations.h"

#include "enter.h"
#include "evidence/verify_ideal.h"
#include "levels/induced.h"
#include "levels/relations.h"

/* People are told only if the run is stopped, and so never reaches `finished`. */
static void enter_completeness(Job *job, bool levels, bool relations, bool finished) {
    node_add_truth(job_answer(job), "levels_complete", finished ? NULL : "levels complete", levels);
    node_add_truth(job_answer(job), "relations_complete", finished ? NULL : "relations complete", relations);
}

void rees_relations_open(Job *job) {
    node_add(job_answer(job), NODE_LIST, "relations", NULL);
    enter_completeness(job, false, false, false);
}

/* The generators that lie in I need not generate it: x^3 y^3 is no minimal generator of the closure of
 * (x^4, y^4, x^3 y^3). */
static const char *stage_title(const Job *job, const Stage *stage, int k) {
    if (k > 0) return text_print(job->ctx, "rees_%d(C(I))", k);
    if (ideal_subset(job->problem.I, basis_if_easy(stage->values))) return "rees(I)";
    return "the generators that lie in I, which do not generate it; --levels 0 gives rees(I)";
}

/* Returns all the induced relations. */
static const Ideal *enter_by_level(Job *job, const Tower *T, const Rees *S) {
    const Stage *stage = relations_in_stages(S, job->problem.I, T->levels->count, job->options.plain);
    Ideal *induced = ideal_new(S->defining->ring);
    Node *groups = node_add(job_answer(job), NODE_LIST, "relations_by_level", "");
    for (int k = 0; k <= T->levels->count; k++) {
        if (!stage[k].defining->count && k > 0) continue;
        const Ideal *fresh = job->rees_ideal ? induced_without_t(S) : stage[k].induced;
        ideal_append(induced, fresh);
        Node *group = node_new(groups->store, NODE_OBJECT, NULL, NULL);
        node_add_number(group, "k", NULL, k);
        node_add_words(group, "ring", stage[k].values->count ? "relations of" : NULL,
                       stage_title(job, stage + k, k));
        node_attach(group, job_list(job, "defining", "defining", stage[k].defining, T->names));
        node_attach(group, job_list(job, "induced", "induced", fresh, T->names));
        node_attach(groups, group);
    }
    return induced;
}

/* The paper prints its relations with t = 1, so one without t is given the powers that it needs. */
static void enter_holds(Job *job, const Tower *T, const Rees *S) {
    const Poly *f = problem_poly_in(job->draft, &job->problem, S->defining->ring, T->names, "--holds",
                                    job->options.holds);
    if (poly_degree_in(f, S->ring->n - 1) == 0) f = relations_restore_t(S, f);
    const bool holds = relations_hold(S, f);
    node_add_formula(job_answer(job), "relation", "relation", job_formula(job, f, T->names));
    node_add_truth(job_answer(job), "holds", "holds", holds);
    if (!holds) job->verdict = QTH_NO;
}

/* Other systems get the relations as an ideal in all the variables. */
static void offer_for_export(Job *job, const Tower *T, const Rees *S, const Node *relations) {
    Coef *point = NEW(job->ctx, Coef, S->ring->n);
    memcpy(point, job->problem.point, (size_t)S->A->n * sizeof(Coef));
    const Problem whole = {.ring = ring_by_degree(job->ctx, &S->A->field, S->ring->n, S->A->local),
                           .relations = job->problem.relations,
                           .names = T->names,
                           .point = point,
                           .moved = true};
    job->result.export_ring = job_ring(job, &whole);
    job->result.export_ideal = relations;
}

void rees_relations_enter(Job *job, Tower *T, bool levels_complete) {
    enter_completeness(job, levels_complete, false, job->options.no_relations);
    if (job->options.no_relations) return;
    tower_name_parameter(job, T);
    const Rees *S = rees_defined(T->levels->values, T->levels->level);
    const Ideal *induced = enter_by_level(job, T, S);
    Ideal *all = ideal_in(induced->ring, S->defining);
    ideal_append(all, induced);
    job_enter_list(job, "defining", NULL, S->defining, T->names);
    job_enter_list(job, "induced", NULL, induced, T->names);
    const Node *relations = job_enter_list(job, "relations", NULL, all, T->names);
    enter_completeness(job, levels_complete, true, true);
    if (job->options.holds) enter_holds(job, T, S);
    offer_for_export(job, T, S, relations);
    if (job->options.verify)
        job_checked(job, "the relations hold, and generate all that do", verify_rees_relations(S, all));
}
