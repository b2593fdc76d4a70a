/* By Schreyer's theorem, the pairs of a standard basis give all its syzygies. Any order will do, so we take
 * one in which they end early: reverse lexicographic in the variables of positive level, and only then by
 * degree. If the last variables are general enough, the levels of the leads then stay near the regularity
 * (Bayer and Stillman), whatever the degrees of the coefficients are. A reduction mostly is. Otherwise we mix
 * the variables at random, which changes the level of no syzygy.
 *
 * Invariant: the pairs that wait, and those of coprime leads, generate the syzygies of the leads so far. */
#include "last_syzygy.h"

#include "engine/pairs.h"

typedef struct {
    const Ideal *I;
    const int *level;
    int first_mixed; /* of the variables */
    Weight last;
} Search;

/* The rows are the level, one for each variable of positive level from the last down, and the degree. */
static const Ring *ring_by_position(const Ring *R, const Field *F, const int *level) {
    const int n = R->n;
    Exponent *matrix = NEW(R->ctx, Exponent, (size_t)(n + 2) * (size_t)n), *row = matrix;
    for (int v = 0; v < n; v++) row[v] = (Exponent)level[v];
    int rows = 2;
    for (int v = n - 1; v >= 0 && level[v] > 0; v--, rows++) {
        row += n;
        row[v] = -1;
    }
    memcpy(row + n, R->degree, (size_t)n * sizeof *row);
    return ring_new(R->ctx, F, n, rows, matrix);
}

/* Each mixed variable gets random multiples of the earlier ones of its level. */
static const Ideal *in_position(const Search *search) {
    const Ring *given = search->I->ring;
    const bool needs_constants = search->first_mixed < given->n && !field_extension(&given->field);
    const Field F = needs_constants ? field_enlarged(given->ctx, &given->field) : given->field;
    const Ring *R = ring_by_position(given, &F, search->level);
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) {
        images[v] = poly_variable(R, v, 1);
        for (int w = search->first_mixed; w < v; w++)
            if (search->level[w] == search->level[v])
                images[v] = poly_add_multiple(images[v], ring_random_constant(R), poly_variable(R, w, 1));
    }
    return ideal_map(R, search->I, images);
}

static Weight last_pair(const Ideal *basis) {
    const Ring *R = basis->ring;
    const Poly *one = poly_constant(R, 1);
    Pairs pairs = pairs_new(R, false);
    Weight last = 0;
    for (int i = 0; i < basis->count; i++) {
        const Poly *g = basis->g[i];
        if (poly_is_constant(g)) return 0;
        /* The pair of two monomials would be skipped, and is a syzygy all the same. */
        pairs_add(&pairs, g->length > 1 ? g : poly_add(g, one), 0);
    }
    for (int i = 0; i < pairs.waiting; i++)
        if (!pairs.queue[i]->needless) last = MAX(last, mono_weight(R, pairs.queue[i]->lcm, 0));
    return last;
}

static void lower_the_bound(void *data) {
    Search *search = data;
    const Weight last = last_pair(leads_minimal(basis_unreduced(NULL, in_position(search), NULL)));
    search->last = MIN(search->last, last);
}

/* Mixing makes the basis dense. So we mix none, then as many as a minimal reduction can have, and then all.
 */
Weight last_syzygy_level(const Ideal *I, const int *level, Weight hope, Counter budget) {
    enum { UNMIXED_SHARE = 4 }; /* that one nearly always does, so it should seldom be cut short */
    Context *ctx = I->ring->ctx;
    const int n = I->ring->n;
    int coefficients = 0;
    while (coefficients < n && level[coefficients] == 0) coefficients++;
    Search search = {.I = I, .level = level, .first_mixed = n, .last = NO_LAST_SYZYGY};
    budget_try(ctx, UNMIXED_SHARE * budget, lower_the_bound, &search);
    search.first_mixed = n - coefficients;
    if (search.last > hope && search.first_mixed > coefficients)
        budget_try(ctx, budget, lower_the_bound, &search);
    search.first_mixed = coefficients;
    if (search.last > hope) budget_try(ctx, budget, lower_the_bound, &search);
    return search.last;
}
