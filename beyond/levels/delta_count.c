/* F_k is C(I^k), K is a reduction of I by a regular sequence, and B is a curve cut out by all but one of the
 * elements of another. Each of two sums of lengths is at most delta(B), and one that reaches it leaves no
 * room for another generator. If both fall short, the count is made on a hypersurface instead. docs/proofs.md
 * has the argument.
 *
 * It assumes that the ring is Cohen-Macaulay, that K is a reduction, that B's equations and one more element
 * have K's colength, and that delta is exact. The first three are tested here. A delta that was too large
 * would only make us give up. One that was too small is caught if a sum jumps past it, but a sum that met it
 * exactly would end the levels too soon. So test/soak/proofs.c finds delta, and the last level, by other
 * routes. */
#include "delta_count.h"

#include "curves/curve.h"
#include "curves/finite.h"

enum {
    SURFACE = 2,
    DRAWS_OVER_LARGE_FIELD = 1, /* of each kind, for a reduction */
    DRAWS_OVER_SMALL_FIELD = 8,
    HIGHEST_REDUCTION_NUMBER = 8,
    REDUCTION_BUDGET = 1 << 27, /* two seconds; past that, the Rees algebra has the better chance */
    MOST_DRAWS = 8,
    DRAWS_OVER_QUICK_FIELD = 2,
    MOST_CURVES = 2
};

enum { SPARSE, DENSE, FROM_CLOSURE, KINDS_OF_DRAW };

typedef struct {
    Solver *solver;
    const Poly *const *images;
    const Ideal *I, *K; /* standard bases at the point */
    int dimension;
} Count;

/* The reduction */

/* Element number i has generator number i, and no other of the first `count`. */
static const Ideal *sparse_elements(const Ideal *from, int count) {
    Ideal *later = ideal_new(from->ring), *K = ideal_new(from->ring);
    for (int j = count; j < from->count; j++) ideal_push(later, from->g[j]);
    for (int i = 0; i < count; i++) {
        const Ideal *rest = ideal_random_elements(later, 1, 0);
        ideal_push(K, rest->count ? poly_add(from->g[i], rest->g[0]) : from->g[i]);
    }
    return K;
}

/* A reduction of I by d elements, if one of the given colength is found; otherwise NULL. `closure` is F_1,
 * whose powers show a reduction sooner than I's do, and `pool` generates it. */
static const Ideal *reduction_of(const Count *count, const Ideal *closure, const Ideal *pool, int length) {
    const Ideal *I = count->I;
    const Ring *R = I->ring;
    const Ideal *generators =
        ideal_generators(I)->count <= count->dimension ? ideal_generators(I) : ideal_minimal(I);
    if (generators->count <= count->dimension) return ideal_colength(I) == length ? I : NULL;
    const int draws = field_is_small(&R->field) ? DRAWS_OVER_SMALL_FIELD : DRAWS_OVER_LARGE_FIELD;
    for (int draw = 0; draw < KINDS_OF_DRAW * draws; draw++) {
        const Mark mark = ctx_mark(R->ctx);
        const int kind = draw / draws;
        const Ideal *from = kind == FROM_CLOSURE ? pool : generators;
        const Ideal *K = basis_if_finite(kind == SPARSE ? sparse_elements(from, count->dimension)
                                                        : ideal_random_elements(from, count->dimension, 0));
        int used = 0;
        if (ideal_is_finite(K) && ideal_colength(K) == length)
            return finite_is_integral(closure, K, HIGHEST_REDUCTION_NUMBER, REDUCTION_BUDGET, &used) ? K
                                                                                                     : NULL;
        ctx_release(R->ctx, mark);
    }
    return NULL;
}

/* The two sums */

/* F_k at the point, as a standard basis. */
static const Ideal *level(const Count *count, int k) {
    Ideal *F = ideal_map(count->I->ring, ideal_generators(solver_closure(count->solver, k)), count->images);
    F->corner = k * count->I->corner;
    return gb_standard(F);
}

/* The sum of the lengths of (G_n + K)/K, for the filtration G that the levels up to k generate. F[j]
 * generates F_j modulo K. */
static int sum_modulo_reduction(const Ideal *K, const Ideal *const *F, int k) {
    Context *ctx = K->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    const int whole = ideal_colength(K);
    const Ideal **G = NEW(ctx, const Ideal *, 1);
    G[0] = ideal_of(poly_constant(K->ring, 1));
    int sum = 0;
    for (int n = 1; G[n - 1]->count; n++) {
        Ideal *products = ideal_new(K->ring);
        for (int j = 1; j <= MIN(k, n); j++) ideal_append(products, ideal_pairwise(F[j], G[n - j]));
        const Ideal *basis = gb_extend(K, products);
        sum += whole - ideal_colength(basis);
        G = ctx_grow(ctx, G, n, sizeof(Ideal *));
        G[n] = ideal_generators_modulo(basis, K);
    }
    ctx_release(ctx, mark);
    return sum;
}

/* The first level at which a sum reaches delta, or 0. */
static int level_reaching(const Count *count, int delta) {
    const Ideal *K = count->K, *previous = NULL;
    Context *ctx = K->ring->ctx;
    const bool surface = count->dimension == SURFACE, regular = !count->solver->I->ring->J;
    ASSERT(ctx, ideal_is_finite(K));
    ASSERT(ctx, count->dimension >= SURFACE);
    const Ideal **outside = NEW(ctx, const Ideal *, 1);
    int steps = 0;                                           /* the sum of the lengths of F_n/K F_{n-1} */
    for (int k = 1; !regular || k < count->dimension; k++) { /* Briancon-Skoda: then F_d lies in K */
        const Ideal *F = level(count, k);
        ASSERT(ctx, k > 1 || ideal_subset(K, F));
        outside = ctx_grow(ctx, outside, k, sizeof(Ideal *));
        outside[k] = ideal_generators_modulo(gb_extend(K, F), K);
        const int sum = sum_modulo_reduction(K, outside, k);
        ASSERT(ctx, sum <= delta);
        if (sum == delta) return k;
        const int step =
            surface ? ideal_colength(previous ? ideal_product(K, previous) : K) - ideal_colength(F) : 0;
        steps += step;
        ASSERT(ctx, steps <= delta);
        if (surface && steps == delta) return k;
        if (!outside[k]->count && !step) break;
        previous = F;
    }
    return 0;
}

/* A section */

typedef struct {
    Count count; /* with a solver of its own, since the work may be abandoned */
    int last;
} Section;

/* Modulo one of d generators of K, the levels are counted in one dimension less. They end where they do
 * there, if each new generator there comes from one of ours. */
static void count_on_section(void *data) {
    Section *section = data;
    const Count *count = &section->count;
    const Ring *A = count->I->ring;
    Ideal *relations = ideal_random_elements(ideal_minimal(count->K), 1, 0);
    if (!relations->count) budget_give_up(A->ctx);
    if (A->J) ideal_append(relations, ring_relations(A));
    const Ring *R = ring_quotient(ring_ambient(A), relations);
    if (ring_dimension(ring_global(R)) != count->dimension - 1) budget_give_up(A->ctx);
    Count cut = {.solver = solver_new(ideal_in(R, ideal_minimal(level(count, 1))), METHOD_AUTO, 0),
                 .images = ring_origin(R, R)->g};
    cut.I = solver_basis(cut.solver);
    const int bound = delta_count_last_level(cut.solver, R, cut.images);
    const Ideal **F = NEW(A->ctx, const Ideal *, bound + 1);
    for (int k = 1; k <= bound; k++) {
        F[k] = level(&cut, k);
        if (k > 1 && ideal_subset(F[k], qth_products(F, k))) continue;
        Ideal *image = ideal_in(R, level(count, k));
        image->corner = k * count->I->corner;
        if (!ideal_subset(F[k], image)) budget_give_up(A->ctx);
        section->last = k;
    }
}

/* The last level, or 0. A section that is not reduced is refused. */
static int level_by_section(const Count *count) {
    const Ring *A = count->I->ring;
    if (count->dimension == SURFACE || !A->local) return 0;
    const int draws = field_is_small(&A->field) ? DRAWS_OVER_SMALL_FIELD : DRAWS_OVER_LARGE_FIELD;
    for (int draw = 0; draw < draws; draw++) {
        Section section = {.count = *count};
        section.count.solver = solver_fork(count->solver);
        if (budget_try_optional(A->ctx, NO_BUDGET, count_on_section, &section)) return section.last;
    }
    return 0;
}

int delta_count_last_level(Solver *S, const Ring *local, const Poly *const *images) {
    Context *ctx = local->ctx;
    const Ring *A = S->I->ring;
    Count count = {.solver = S, .images = images, .I = gb_standard(ideal_map(local, S->I, images))};
    Germ germ = curve_germ(count.I, A);
    count.dimension = germ.dimension;
    if (germ.dimension < SURFACE || (germ.dimension > SURFACE && !germ.complete_intersection))
        budget_give_up(ctx);
    germ.complete_intersection = true; /* what a curve needs of that is that the ring is Cohen-Macaulay */
    /* In a small characteristic, elements of I alone often cut out a curve with needless singularities. */
    const Ideal *closure = level(&count, 1), *pool = ideal_minimal(closure);
    int curves = 0;
    for (int draw = 0; draw < MOST_DRAWS && curves < MOST_CURVES; draw++) {
        progress_task(ctx, "curves", "counting the levels against a curve", NO_GAP);
        germ.field = draw < DRAWS_OVER_QUICK_FIELD && !curves ? field_slightly_enlarged(ctx, &local->field)
                                                              : field_enlarged(ctx, &local->field);
        const Mark mark = ctx_mark(ctx);
        const Curve *C = curve_draw(&germ, pool, 1, NULL);
        const int length = C ? curve_length(C) : 0, delta = C ? curve_delta(C) : 0;
        ctx_release(ctx, mark);
        if (!length) continue;
        if (!count.K) count.K = reduction_of(&count, closure, pool, length);
        if (!count.K || length != ideal_colength(count.K)) continue;
        curves++;
        const int last = level_reaching(&count, delta);
        if (last) return last;
    }
    const int last = curves ? level_by_section(&count) : 0;
    if (!last) budget_give_up(ctx);
    return last;
}
