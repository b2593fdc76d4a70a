/* The relations of a Rees algebra. Write s for t^-1.
 *
 * Once s is inverted, the defining relations give all the others. So the relations are the saturation by s of
 * those, and Bayer's way finds it one degree after another: each syzygy among the relations with s = 0 lifts
 * to a multiple of s, and the quotient is a relation. That is quick for homogeneous ideals and for small
 * ones. For the others it spends its time at infinity, and lifting.c goes by the level instead.
 *
 * Which of them are needed is seen at s = 0 too. Let L be all the relations, and X an ideal of some that has
 * the defining ones. A power of s kills L/X. If X and L agree modulo s, then L/X = s L/X, since s is no zero
 * divisor modulo L. So X = L. */
#include "induced.h"

#include "lifting.h"

/* The saturation */

typedef struct {
    const Rees *S;
    const Ideal *known, *all;
    bool local;
} Saturation;

/* A's variables, the G, a variable h that makes each relation homogeneous, and s. The degrees are scaled so
 * that those of the G stay positive. Within a degree, the terms with the least s lead. Among those, a local
 * order prefers the ones with the most h, and a global order the ones with the least. */
static const Ring *homogeneous_ring(const Rees *S, bool local) {
    const Ring *A = S->A;
    const int h = S->ring->n - 1, s = h + 1, n = s + 1;
    Weight scale = 2;
    for (int i = 0; i < S->values->count; i++) scale = MAX(scale, S->level[i] + 1);
    Exponent *matrix = NEW(A->ctx, Exponent, 3 * n);
    for (int v = 0; v < h; v++) {
        const int i = v - A->n;
        const Weight degree =
            i < 0 ? scale * A->degree[v] : scale * MAX(1, S->values->g[i]->degree) - S->level[i];
        if (degree > MAX_EXPONENT) ctx_fail(A->ctx, FAIL_LIMIT, DEGREE_TOO_LARGE);
        matrix[v] = (Exponent)degree;
    }
    matrix[h] = (Exponent)scale;
    matrix[s] = 1;
    matrix[n + s] = -1;
    matrix[2 * n + h] = 1;
    return ring_new(A->ctx, &A->field, n, local ? 3 : 1, matrix);
}

/* The terms of a relation have one level, so their degrees differ by multiples of h's. */
static void saturate(void *data) {
    Saturation *work = data;
    const Ring *R = work->known->ring, *H = homogeneous_ring(work->S, work->local);
    const int h = R->n - 1, s = R->n;
    int *there = NEW(R->ctx, int, R->n), *back = NEW(R->ctx, int, H->n);
    for (int v = 0; v < h; v++) there[v] = back[v] = v;
    there[h] = s;
    back[s] = h;
    back[h] = -1;
    const Ideal *homogeneous = ideal_homogenize(ideal_rename(H, work->known, there), h);
    work->all = ideal_rename(R, basis_saturation_generators(homogeneous), back);
}

/* With m generators there are about m^2 relations, and any loop compares each two. A saturation that costs
 * little more than that, or than 10 ms, has lost no time at infinity. */
static Counter saturation_budget(const Rees *S) {
    enum { LEAST = 1 << 19, PER_COMPARISON = 8, MOST_COUNTED = 1 << 12 }; /* the last prevents an overflow */
    const Counter m = (Counter)MIN(S->values->count, MOST_COUNTED);
    return LEAST + PER_COMPARISON * m * m * m * m;
}

/* The saturation trades factors for powers of s, as the paper does, so its relations are the ones to print if
 * it is soon done. */
static const Ideal *all_relations(const Rees *S, const Ideal *known) {
    const bool homogeneous = ideal_is_homogeneous(S->values) && ideal_is_homogeneous(S->A->J);
    Saturation work = {.S = S, .known = known, .local = !homogeneous && !S->A->global};
    const Counter budget = homogeneous ? NO_BUDGET : saturation_budget(S);
    return budget_try(S->A->ctx, budget, saturate, &work) ? work.all : lifting_relations(S);
}

/* The choice */

typedef struct {
    const Poly *relation, *initial; /* the second has s = 0 */
} Candidate;

/* A's variables and the G, ordered by level and then by degree. */
static const Ring *graded_ring(const Rees *S) {
    const int n = S->A->n, m = S->values->count;
    Exponent *levels = NEW(S->A->ctx, Exponent, n + m), *degrees = NEW(S->A->ctx, Exponent, m);
    for (int i = 0; i < m; i++) {
        levels[n + i] = (Exponent)S->level[i];
        degrees[i] = MAX(1, S->values->g[i]->degree);
    }
    return ring_extend(S->A, m, degrees, levels);
}

static const Poly *initial_form(const Ring *G, const Poly *f) {
    return poly_in(G, poly_coefficient(f, f->ring->n - 1, 0));
}

static Exponent level_of(const Poly *initial) { return mono_weight(initial->ring, poly_lead(initial), 0); }

static int lowest_first(const void *first, const void *second, const void *ring) {
    const Candidate *a = first, *b = second;
    return mono_compare(ring, poly_lead(a->initial), poly_lead(b->initial));
}

/* Takes each candidate that does not follow from the known relations and those before it. Within a level, the
 * corner cuts off all the pairs above it. */
static const Ideal *needed(const Rees *S, const Ideal *all, const Ideal *known) {
    const Ring *G = graded_ring(S);
    Ideal *have = ideal_new(G), *chosen = ideal_new(all->ring);
    for (int i = 0; i < known->count; i++) ideal_push(have, initial_form(G, known->g[i]));
    bool graded = ideal_is_homogeneous(have);
    const Candidate **list = NEW(G->ctx, const Candidate *, all->count);
    int count = 0;
    for (int i = 0; i < all->count; i++) {
        Candidate *candidate = NEW(G->ctx, Candidate, 1);
        *candidate = (Candidate){.relation = all->g[i], .initial = initial_form(G, all->g[i])};
        if (poly_is_zero(candidate->initial)) continue;
        graded &= ideal_is_homogeneous(ideal_of(candidate->initial));
        list[count++] = candidate;
    }
    sort_pointers(G->ctx, (const void **)list, count, lowest_first, G);
    Sieve sieve = {0};
    for (int i = 0; i < count; i++) {
        if (i == 0 || level_of(list[i]->initial) > level_of(list[i - 1]->initial)) {
            have->corner = level_of(list[i]->initial) + 1;
            sieve = sieve_new(basis_unreduced(NULL, have, NULL), false, graded);
        }
        const Poly *rest = sieve_add(&sieve, list[i]->initial);
        if (!rest) continue;
        ideal_push(chosen, list[i]->relation);
        ideal_push(have, rest);
    }
    return chosen;
}

const Ideal *induced_relations(const Rees *S, const Ideal *earlier) {
    const Ring *R = S->defining->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *known = ideal_in(R, S->A->J);
    ideal_append(known, S->defining);
    ideal_append(known, earlier);
    return ideal_return(needed(S, all_relations(S, known), known), mark);
}

/* Without s */

/* By eliminating t from the G - g t^k; t borrows the place of s. */
static const Ideal *all_without_s(const Rees *S) {
    const int n = S->A->n, m = S->values->count, t = n + m;
    Exponent *degrees = NEW(S->A->ctx, Exponent, m + 1);
    for (int i = 0; i < m; i++) degrees[i] = S->ring->degree[n + i] + 2 * S->level[i];
    degrees[m] = 1;
    const Ring *A = ring_global(S->A), *T = ring_quotient(ring_extend(A, m + 1, degrees, NULL), A->J);
    Ideal *graph = ideal_new(T);
    for (int i = 0; i < m; i++) {
        const Poly *value = poly_mul(poly_in(T, S->values->g[i]), poly_variable(T, t, S->level[i]));
        ideal_push(graph, poly_sub(poly_variable(T, n + i, 1), value));
    }
    return ideal_in(S->defining->ring, ideal_eliminate(graph, t, t));
}

const Ideal *induced_without_t(const Rees *S) {
    return ideal_generators_modulo(all_without_s(S), ideal_in(S->defining->ring, S->A->J));
}
