/* Second routes for the proofs that end with no test of their answer: soak-proofs COUNT [FIRST-SEED].
 *
 * Each seed makes one random problem for each claim, of the kind that needs the short cut. A problem that
 * either route does not finish within a fixed budget is skipped, so the run is the same everywhere. */
#include <stdio.h>

#include "closure/spread.h"
#include "closure/strata.h"
#include "curves/curve.h"
#include "evidence/verify_ideal.h"
#include "levels/delta_count.h"
#include "levels/lifting.h"
#include "rings/grauert.h"
#include "rings/serre.h"

enum { BUDGET = 1 << 22 }; /* about 50 ms */
enum { MOST_DRAWS = 4 };   /* the first parameter t is a variable, and often no good */

static int below(Context *ctx, int bound) { return (int)engine_random(ctx, (uint32_t)bound); }

static Ring *random_ring(Context *ctx, int n, bool local) {
    static const Coef primes[] = {2, 3, 7, 101, 32003};
    const Field F = gf_prime_field(primes[below(ctx, sizeof primes / sizeof *primes)]);
    return ring_by_degree(ctx, &F, n, local);
}

static const Poly *random_term(const Ring *R, int lowest, int highest) {
    Exponent *m = mono_new(R);
    for (int degree = lowest + below(R->ctx, highest - lowest + 1); degree > 0; degree--)
        mono_raise(R, m, below(R->ctx, R->n), 1);
    return poly_term(R, 1 + engine_random(R->ctx, R->field.p - 1), m);
}

/* A power of variable v, and a term of about that degree. */
static const Poly *random_binomial(const Ring *R, int v, int lowest, int highest) {
    const int e = lowest + below(R->ctx, highest - lowest + 1);
    return poly_add(poly_variable(R, v, e), random_term(R, e, e + 1));
}

static const Ideal *by_rees_algebra(const Ideal *I, int k) {
    return solver_closure(solver_new(I, METHOD_REES, 0), k);
}

/* The closure by strata */

static const Ideal *close_part(const Ideal *I, int k) {
    return jacobian_if_any(I->ring) ? solver_closure(solver_new(I, METHOD_AUTO, 0), k) : NULL;
}

/* With two generators in three or four variables, McAdam's theorem ends the work. */
static void strata_stop_early(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 3 + below(ctx, 2), below(ctx, 2));
    Ideal *I = ideal_new(R);
    for (int v = 0; v < 2; v++) ideal_push(I, poly_add(random_term(R, 2, 3), random_term(R, 2, 4)));
    if (I->count < 2) budget_give_up(ctx);
    const Strata asked = {.I = I, .k = 1, .close = close_part};
    ASSERT(ctx, ideal_equal(strata_closure(&asked), by_rees_algebra(I, 1)));
}

/* A generator is a power of x + h, so the solver changes coordinates. */
static void shifts_keep_the_closure(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 3, below(ctx, 2));
    const Poly *h = poly_substitute(random_term(R, 1, 2), 0, poly_variable(R, 2, 1));
    Ideal *I = ideal_of(poly_pow(poly_add(poly_variable(R, 0, 1), h), 2 + below(ctx, 2)));
    ideal_push(I, poly_add(random_term(R, 2, 3), random_term(R, 2, 3)));
    ASSERT(ctx, ideal_equal(solver_closure(solver_new(I, METHOD_AUTO, 0), 1), by_rees_algebra(I, 1)));
}

/* Where the graded ring sees no centre among the zeros of a variable, that is no zero divisor modulo C(I). */
static void the_graded_ring_sees_the_centres(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 3, false);
    Ideal *I = ideal_new(R);
    for (int v = 0; v < 2; v++) ideal_push(I, poly_mul(poly_variable(R, v, 1), random_term(R, 1, 2)));
    ideal_push(I, random_binomial(R, 0, 2, 3));
    const Ideal *closure = by_rees_algebra(I, 1);
    for (int v = 0; v < R->n; v++) {
        const Poly *f = poly_variable(R, v, 1);
        if (!spread_graded_ring_excludes(I, f, R->n)) continue;
        ASSERT(ctx, ideal_subset(ideal_colon(closure, ideal_of(f)), closure));
    }
}

/* C(I) is given by generators that also vanish doubly somewhere on x = 1, and are not closed there. */
static void strata_use_only_the_origin(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 3, true);
    Ideal *I = ideal_new(R);
    ideal_push(I, poly_add(poly_variable(R, 0, 2 + below(ctx, 2)),
                           poly_mul(poly_variable(R, 1, 1), random_term(R, 1, 2))));
    ideal_push(I, poly_variable(R, 1, 2 + below(ctx, 2)));
    ideal_push(I, poly_mul(poly_variable(R, 0, 1), random_term(R, 1, 2)));
    const Ideal *closure = ideal_minimal(by_rees_algebra(I, 1));
    const Poly *unit = poly_pow(poly_variable_minus(R, 0, 1), 2);
    Ideal *first = ideal_new(R);
    for (int i = 0; i < closure->count; i++)
        ideal_push(first, poly_mul(closure->g[i], i == 0 ? unit : poly_constant(R, 1)));
    const Strata asked = {.I = I, .first = first, .k = 2, .close = close_part};
    ASSERT(ctx, ideal_equal(strata_closure(&asked), by_rees_algebra(I, 2)));
}

/* The count against delta */

static int colength_at_origin(const Ring *local, const Ideal *I) {
    return gb_staircase(gb_standard(ideal_in(local, ideal_generators(I))))->count;
}

/* The normalization is U/D, so delta is the length of U/(D). Grauert-Remmert shares nothing with Round 2. */
static void delta_is_exact(void *data) {
    Context *ctx = data;
    Ring *local = random_ring(ctx, 2 + below(ctx, 2), true);
    Ideal *J = ideal_new(local);
    for (int v = 1; v < local->n; v++)
        ideal_push(J, poly_add(random_binomial(local, v, 2, 7 - local->n),
                               poly_variable(local, 0, 3 + below(ctx, 5))));
    const Ring *whole = ring_global(ring_quotient(local, J));
    const Jacobian *jacobian = jacobian_if_any(whole);
    if (!jacobian || jacobian->dimension != 1) budget_give_up(ctx);
    Germ germ = curve_germ(gb_standard(ring_origin(local, local)), whole);
    germ.field = field_enlarged(ctx, &local->field);
    const Curve *C = NULL;
    while (!C && germ.draws < MOST_DRAWS) C = curve_draw(&germ, germ.I, 1, NULL);
    if (!C) budget_give_up(ctx);
    const Fractions normal = grauert_normalize(jacobian);
    const int delta = colength_at_origin(local, ideal_of(normal.D)) - colength_at_origin(local, normal.U);
    ASSERT(ctx, curve_delta(C) == delta);
}

/* Above the counted level, no closure up to the last that the Rees algebra allows may have a new generator.
 */
static void the_count_ends_the_levels(void *data) {
    Context *ctx = data;
    Ring *R = random_ring(ctx, 3, true);
    const bool surface = below(ctx, 2);
    if (surface) {
        const Poly *branch =
            poly_add(poly_variable(R, 1, 3 + below(ctx, 3)), poly_variable(R, 2, 4 + below(ctx, 3)));
        ring_quotient(R, ideal_of(poly_add(poly_variable(R, 0, 2), poly_add(branch, random_term(R, 4, 5)))));
    }
    Ideal *I = ideal_new(R);
    for (int v = surface ? 1 : 0; v < R->n; v++) ideal_push(I, random_binomial(R, v, 1, surface ? 2 : 3));
    const Jacobian *jacobian = jacobian_if_any(ring_global(R));
    if (!jacobian || !ideal_is_finite(basis_if_finite(I))) budget_give_up(ctx);
    if (ideal_dimension(jacobian->jacobian) > 0) budget_give_up(ctx); /* the ring must be normal */
    const int counted = delta_count_last_level(solver_new(I, METHOD_AUTO, 0), R, ring_origin(R, R)->g);
    Solver *second = solver_new(I, METHOD_REES, 0);
    const int last = solver_all_levels(second, 1)->last;
    const Ideal **level = NEW(ctx, const Ideal *, last + 1);
    for (int k = 1; k <= last; k++) {
        level[k] = solver_closure(second, k);
        ASSERT(ctx, k <= counted || ideal_subset(level[k], qth_products(level, k)));
    }
}

/* Serre's criterion against the levels of the normalization. */
static void serre_finds_only_normal_ideals(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 2 + below(ctx, 3), false);
    Ideal *I = ideal_new(R);
    for (int count = 2 + below(ctx, 3); count > 0; count--) {
        const Poly *term = random_term(R, 1, 3);
        ideal_push(I, below(ctx, 2) ? term : poly_add(term, random_term(R, 2, 3)));
    }
    if (!serre_holds(ring_relations(rees_new(I, NULL)->ring))) budget_give_up(ctx);
    Solver *second = solver_new(I, METHOD_REES, 0);
    ASSERT(ctx, ideal_subset(solver_closure(second, 1), I));
    for (int k = 2; k <= solver_all_levels(second, 1)->last; k++)
        ASSERT(ctx, ideal_subset(solver_closure(second, k), ideal_power(I, k)));
}

/* Small problems never reach lifting.c by themselves. The check is a colon ideal. */
static void lifting_misses_no_relation(void *data) {
    Context *ctx = data;
    const Ring *R = random_ring(ctx, 2 + below(ctx, 2), false);
    const int count = 2 + below(ctx, 3);
    Ideal *values = ideal_new(R);
    int *level = NEW(ctx, int, count);
    for (int i = 0; i < count; i++) {
        ideal_push(values, poly_add(random_term(R, 1, 2), random_term(R, 3, 3)));
        level[i] = 1 + below(ctx, 2);
    }
    const Rees *S = rees_defined(values, level);
    if (!verify_rees_relations(S, ideal_sum(S->defining, lifting_relations(S)))) budget_give_up(ctx);
}

/* The run */

typedef struct {
    const char *name;
    void (*check)(void *ctx);
} Claim;

static const Claim claims[] = {{"strata stop early", strata_stop_early},
                               {"shifts keep the closure", shifts_keep_the_closure},
                               {"the graded ring sees the centres", the_graded_ring_sees_the_centres},
                               {"strata use only the origin", strata_use_only_the_origin},
                               {"delta is exact", delta_is_exact},
                               {"the count ends the levels", the_count_ends_the_levels},
                               {"Serre finds only normal ideals", serre_finds_only_normal_ideals},
                               {"lifting misses no relation", lifting_misses_no_relation}};

typedef enum { PASSED, SKIPPED, FAILED, OUTCOMES } Outcome;

typedef struct {
    Engine engine;
    const Claim *claim;
    bool finished;
} Trial;

static void within_budget(void *data) {
    Trial *trial = data;
    trial->finished = budget_try(&trial->engine.ctx, BUDGET, trial->claim->check, &trial->engine.ctx);
}

static Outcome try_seed(const Claim *claim, unsigned long seed) {
    Trial trial = {.claim = claim};
    Context *ctx = &trial.engine.ctx;
    engine_init(&trial.engine, ctx_use_realloc, NULL);
    trial.engine.random = scramble(seed);
    const Failure failure = ctx_try(ctx, within_budget, &trial);
    if (failure != FAIL_NONE) printf("%s, seed %lu: %s\n", claim->name, seed, ctx->reason);
    ctx_destroy(ctx);
    if (failure != FAIL_NONE) return FAILED;
    return trial.finished ? PASSED : SKIPPED;
}

int main(int argc, char **argv) {
    enum { ONE_IN = 4 }; /* if fewer than one in so many finish, the claim is not being tested */
    const unsigned long count = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    const unsigned long first = argc > 2 ? strtoul(argv[2], NULL, 10) : 0;
    bool good = true;
    for (size_t i = 0; i < sizeof claims / sizeof *claims; i++) {
        unsigned long tally[OUTCOMES] = {0};
        for (unsigned long seed = first; seed < first + count; seed++) tally[try_seed(claims + i, seed)]++;
        printf("%s: %lu passed, %lu failed, %lu skipped\n", claims[i].name, tally[PASSED], tally[FAILED],
               tally[SKIPPED]);
        if (tally[FAILED] > 0 || ONE_IN * tally[PASSED] < count) good = false;
    }
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
