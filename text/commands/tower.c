/* A generator is named by its weights, as in the paper. No name is that of a variable or of another
 * generator. */
#include "tower.h"

#include "levels/last_level.h"
#include "levels/relations.h"
#include "rings/local_ring.h"

/* G with the weights of the leading monomial. Without weights, a few variables get those of the order by
 * degree, as in section 3; more get the degree and a number. */
static const char *generator_stem(const Job *job, const Poly *g, int number) {
    const Problem *problem = &job->problem;
    const int n = problem->ring->n;
    Buffer name = buffer_new(job->ctx);
    buffer_add(&name, "G");
    for (int r = 0; r < problem->rows; r++)
        buffer_print(&name, "_%d", mono_weight(g->ring, poly_lead(g), problem->first_row + r));
    if (problem->rows) return name.text;
    for (int r = 0; r < (n <= FEW_VARIABLES ? n : 1); r++) {
        int weight = 0;
        for (int v = 0; v < n - r; v++) weight += poly_lead(g)[v];
        buffer_print(&name, "_%d", weight);
    }
    if (n > FEW_VARIABLES) buffer_print(&name, "_%d", number + 1);
    return name.text;
}

/* A stem is compared with the earlier generators' names only if one of them has its hash. */
static void name_generators(const Job *job, Tower *T) {
    enum { SLOTS_PER_NAME = 32 }; /* so that few names meet by chance */
    const int n = job->problem.ring->n, count = T->levels->values->count;
    T->names = ctx_grow(job->ctx, T->names, n + count, sizeof(char *));
    const size_t slots = SLOTS_PER_NAME * (size_t)count + 1;
    bool *taken = NEW(job->ctx, bool, slots);
    for (int i = 0; i < count; i++) {
        if (i >= T->latest) {
            const char *stem = generator_stem(job, T->levels->values->g[i], i);
            const char *name = job_fresh_name(job, stem, T->names, n);
            const bool doubtful = taken[name_hash(name) % slots];
            T->names[n + i] = doubtful ? job_fresh_name(job, stem, T->names, n + i) : name;
        }
        taken[name_hash(T->names[n + i]) % slots] = true;
    }
    ctx_free(job->ctx, taken);
}

Tower tower_new(const Job *job, Solver *solver) {
    return (Tower){.solver = solver, .levels = rees_levels_new(job->problem.I), .names = job_names(job, 1)};
}

Tower tower_of_given(const Job *job) {
    Tower T = tower_new(job, NULL);
    T.levels->values = relations_given_generators(job->problem.I);
    T.levels->level = NULL;
    name_generators(job, &T);
    return T;
}

bool tower_add_level(const Job *job, Tower *T) {
    T->latest = T->levels->values->count;
    solver_add_level(T->solver, T->levels);
    name_generators(job, T);
    return T->latest < T->levels->values->count;
}

void tower_name_parameter(const Job *job, Tower *T) {
    const int count = job->problem.ring->n + T->levels->values->count;
    progress_task(job->ctx, "rees", "finding the relations", NO_GAP);
    T->names[count] = text_print(job->ctx, "%s^-1", job_fresh_name(job, "t", T->names, count));
}
