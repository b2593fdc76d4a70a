/* Whatever could be written in the old variables can still be written: each one that is gone becomes an
 * alias. */
#include "new_ring.h"

void new_ring_present(Job *job) {
    Answer *answer = &job->result.answer;
    answer->is_problem = true;
    node_attach(answer->object, answer->ring->variables);
    node_attach(answer->object, answer->ring->weights);
    node_attach(answer->object, answer->ring->relations);
}

const Poly *new_ring_value(const Problem *old, const Poly *image, int v) {
    return poly_add(image, poly_constant(image->ring, old->moved ? old->point[v] : 0));
}

static void carry_alias(Problem *problem, const char *name, const Poly *value, const Poly *const *image) {
    Aliases *aliases = &problem->aliases;
    if (name_number(name, problem->names, problem->ring->n) >= 0) return;
    poly_map(problem->ring, &value, 1, image);
    aliases->name[aliases->count] = name;
    aliases->value[aliases->count] = value;
    aliases->count++;
}

Problem new_ring_problem(const Problem *old, const Ring *R, const char **names, const Poly *const *image,
                         Coef coordinate) {
    Coef *point = NEW(R->ctx, Coef, R->n);
    for (int w = 0; w < R->n; w++) {
        const int v = name_number(names[w], old->names, old->ring->n);
        point[w] = v >= 0 ? old->point[v] : coordinate;
    }
    Problem problem = {
        .ring = R, .I = ideal_map(R, old->I, image), .names = names, .point = point, .moved = old->moved};
    const int most = old->ring->n + old->aliases.count;
    problem.aliases =
        (Aliases){.name = NEW(R->ctx, const char *, most), .value = NEW(R->ctx, const Poly *, most)};
    for (int v = 0; v < old->ring->n; v++)
        carry_alias(&problem, old->names[v], new_ring_value(old, poly_variable(old->ring, v, 1), v), image);
    for (int i = 0; i < old->aliases.count; i++)
        carry_alias(&problem, old->aliases.name[i], old->aliases.value[i], image);
    return problem;
}

void new_ring_hint_if_no_relations(Job *job) {
    if (job->problem.relations->count || !job->problem.I->count) return;
    job_note(job, "this is a polynomial ring, since an ideal is not a relation; for the quotient by the "
                  "ideal, give it with -r, or after 'relations'");
}
