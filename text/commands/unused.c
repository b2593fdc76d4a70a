/* Setting aside the variables that a problem does not use. Closures, bases and normal forms all commute with
 * adjoining a variable, and results are written by the variables' names, so nothing has to be carried back.
 * So do normalizations and presentations; a ring that is shown gets the spare variables at its end. */
#include "unused.h"

#include "rings/local_ring.h"

static void mark_used(bool *used, const Poly *f) {
    for (int v = 0; v < f->ring->n; v++) used[v] = used[v] || poly_degree_in(f, v) > 0;
}

static void mark_list(bool *used, const Ideal *list) {
    for (int i = 0; list && i < list->count; i++) mark_used(used, list->g[i]);
}

/* The dependent variables stay, and so does one of the others. A ring that is to be shown keeps more than a
 * few, so that it is presented as the whole one would be. */
static const bool *used_variables(const Job *job, bool shows_a_ring) {
    const Ring *R = job->problem.ring;
    bool *used = NEW(job->ctx, bool, R->n);
    mark_list(used, job->problem.I);
    mark_list(used, job->problem.relations);
    if (job->f) mark_used(used, job->f);
    for (int i = 0; shows_a_ring && i < job->problem.aliases.count; i++)
        mark_used(used, job->problem.aliases.value[i]);
    for (int v = 0, kept = 0; shows_a_ring && v < R->n && kept <= FEW_VARIABLES; v++) {
        if (!used[v]) kept++;
        used[v] = true;
    }
    bool independent = false;
    for (int v = 0; v < R->n; v++) {
        used[v] = used[v] || v < R->dependent;
        independent = independent || (used[v] && v >= R->dependent);
    }
    if (!independent && R->dependent < R->n) used[R->dependent] = true;
    return used;
}

static Ring *smaller_ring(const Ring *R, const int *where, int n) {
    Exponent *matrix = NEW(R->ctx, Exponent, R->rows * n);
    for (int r = 0; r < R->rows; r++)
        for (int v = 0; v < R->n; v++)
            if (where[v] >= 0) matrix[r * n + where[v]] = R->matrix[r * R->n + v];
    Ring *S = ring_new(R->ctx, &R->field, n, R->rows, matrix);
    S->dependent = R->dependent;
    return S;
}

static Aliases renamed_aliases(const Ring *S, Aliases aliases, const int *where) {
    const Poly **value = NEW(S->ctx, const Poly *, aliases.count);
    for (int i = 0; i < aliases.count; i++) value[i] = poly_rename(S, aliases.value[i], where);
    aliases.value = value;
    return aliases;
}

/* A picture and the relation of --holds are in all the variables. A presentation extends the given weights,
 * and the spare variables would miss theirs. */
void unused_set_aside(Job *job) {
    const bool shows_a_ring = job->command->shows_ring || job->options.normalize;
    Context *ctx = job->ctx;
    Problem *problem = &job->problem;
    const Ring *R = problem->ring;
    if (R->n <= FEW_VARIABLES || job->options.picture || job->options.holds) return;
    if (shows_a_ring && (problem->rows || R->dependent)) return;
    const bool *used = used_variables(job, shows_a_ring);
    int *where = NEW(ctx, int, R->n), n = 0;
    for (int v = 0; v < R->n; v++) where[v] = used[v] ? n++ : -1;
    if (n == R->n) return;
    const char **names = NEW(ctx, const char *, R->n);
    Coef *point = NEW(ctx, Coef, R->n);
    for (int v = 0, next_spare = n; v < R->n; v++) {
        const int w = used[v] ? where[v] : next_spare++;
        names[w] = problem->names[v];
        point[w] = problem->point[v];
    }
    const Ring *S = smaller_ring(R, where, n);
    Problem smaller = *problem;
    smaller.ring = S;
    smaller.I = ideal_rename(S, problem->I, where);
    smaller.relations = ideal_rename(S, problem->relations, where);
    smaller.names = names;
    smaller.point = point;
    smaller.aliases = shows_a_ring ? renamed_aliases(S, problem->aliases, where) : (Aliases){0};
    if (job->f) job->f = poly_rename(S, job->f, where);
    *problem = smaller;
    job->spare = (Spare){.count = R->n - n, .name = names + n, .point = point + n};
}
