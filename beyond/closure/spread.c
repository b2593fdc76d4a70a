/* By McAdam's theorem, at a centre of dimension j no reduction has fewer than d - j elements. So we draw d -
 * 1 - j elements, and keep the set where they are no reduction. It holds every centre of dimension j or less,
 * and must itself have a dimension below j. */
#include "spread.h"

#include "rees.h"

/* A closed ideal nearly always has a reduction number below this, and a few draws find the reduction. */
enum { HIGHEST_POWER = 3, DRAWS = 3 };

/* Narrows `at` to the zeros where one of a few draws K is no reduction, until their dimension is below j. By
 * Nakayama's lemma we may test V^{r+1} = K V^r modulo `at` times V^{r+1}. */
static const Ideal *narrowed(const Ideal *V, const Ideal *at, int count, int j) {
    const Ring *A = V->ring;
    const int variables = field_is_small(&A->field) ? A->n : 0;
    const Ideal *power = V;
    for (int r = 1; r <= HIGHEST_POWER; r++) {
        const Ideal *next = ideal_minimal(ideal_pairwise(V, power));
        const Ideal *base = gb_standard(ideal_pairwise(at, next));
        for (int draw = 0; draw < DRAWS; draw++) {
            const Ideal *K = ideal_random_elements(V, count, variables);
            const Ideal *smaller = gb_extend(base, ideal_pairwise(K, power));
            const Ideal *left = gb_standard(ideal_colon_in(NULL, smaller, ideal_outside(next, smaller), at));
            const bool progress = !ideal_subset(left, at);
            at = left;
            if (ideal_dimension(at) < j) return at;
            if (!progress && !field_p_at_most(&A->field, LARGEST_TINY_P)) break;
        }
        power = next;
    }
    return NULL;
}

bool spread_excludes_centres(const Ideal *V, const Ideal *at, int dimension, int generators) {
    at = gb_standard(ideal_sum(V, at));
    for (int j = ideal_dimension(at); j >= 0 && dimension - j <= generators; j = ideal_dimension(at)) {
        if (j == dimension)
            return false; /* V vanishes on a component of A, which is an associated prime too */

        V = ideal_minimal(V);
        if (V->count < dimension - j) return true;
        at = narrowed(V, at, dimension - 1 - j, j);
        if (!at) return false;
    }
    return true;
}

/* Each centre lies under a component of the graded ring, and all of those have dimension d. */
bool spread_graded_ring_excludes(const Ideal *I, const Poly *f, int dimension) {
    const Ring *S = rees_new(I, NULL)->ring;
    Ideal *over_fibre = ideal_of(poly_variable(S, S->n - 1, 1));
    ideal_push(over_fibre, poly_in(S, f));
    return ideal_dimension(over_fibre) < dimension;
}

typedef struct {
    const Ideal *I, *V;
    const Poly *f;
    int dimension;
    bool excluded;
} FibreTask;

static void by_reductions(void *data) {
    FibreTask *task = data;
    task->excluded = spread_excludes_centres(task->V, ideal_of(task->f), task->dimension, task->I->count);
}

static void by_graded_ring(void *data) {
    FibreTask *task = data;
    task->excluded = spread_graded_ring_excludes(task->I, task->f, task->dimension);
}

static const MethodRow fibre_methods[] = {
    {.share = FULL_SHARE, .run = by_reductions},
    {.share = FULL_SHARE / 2, .run = by_graded_ring},
};

bool spread_excludes_fibre(const Ideal *I, const Ideal *V, const Poly *f, int dimension) {
    FibreTask task = {.I = I, .V = V, .f = f, .dimension = dimension};
    schedule_run(I->ring->ctx, &(Schedule){METHODS(fibre_methods, FibreTask)}, &task);
    return task.excluded;
}
