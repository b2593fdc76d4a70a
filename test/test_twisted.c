/* The methods against each other. A random monomial ideal, after a random polynomial change of coordinates,
 * must have the changed Newton closure, whichever method is asked. QTH_TRIALS sets the number of ideals. */
#include "support.h"

enum { BUDGET = 1 << 24, BLOCKS = 10 };

static const char *const names[] = {"auto", "paper", "newton", "curves", "rees"};

typedef struct {
    const Ideal *I, *found;
    int k;
    Method method;
} Trial;

static void solve(void *data) {
    Trial *trial = data;
    trial->found =
        solver_closure(solver_new(trial->I, trial->method, (Exponent)trial->I->ring->field.p), trial->k);
}

static const Ideal *random_monomials(const Ring *R, bool finite) {
    const int top = R->n == 2 ? 7 : R->n == 3 ? 4 : 3;
    Ideal *I = ideal_new(R);
    for (int v = 0; finite && v < R->n; v++)
        ideal_push(I, poly_variable(R, v, 2 + engine_random(ctx, (uint32_t)top - 1)));
    for (int i = (int)engine_random(ctx, 2) + (finite ? 0 : 2); i > 0; i--)
        ideal_push(I, random_poly(R, 1, 2, top + 1));
    return I;
}

/* A few shears x -> x + h(the others), which in a global order may move the origin. */
static const Poly **random_change(const Ring *R) {
    const Poly **images = NEW(ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) images[v] = poly_variable(R, v, 1);
    for (int step = 0, steps = 1 + (int)engine_random(ctx, 3); step < steps; step++) {
        const int x = (int)engine_random(ctx, (uint32_t)R->n);
        const Poly *h = poly_substitute(random_poly(R, 2, R->local, step ? 1 : 2), x,
                                        poly_variable(R, (x + 1) % R->n, 1));
        for (int v = 0; v < R->n; v++)
            images[v] = poly_substitute(images[v], x, poly_add(poly_variable(R, x, 1), h));
    }
    return images;
}

/* counts[method] gets one more in its place for agreement, for giving up, or for running out of budget. */
static void run_trial(int seed, int counts[][3]) {
    static const int primes[] = {2, 3, 5, 101, 32003};
    const int p = primes[seed % 5], n = 2 + seed / 5 % 3, k = seed / 60 % 4 == 3 ? 2 : 1;
    const char *ring =
        text_print(ctx, "field %d vars x1..x%d order %s", p, n, seed / 15 % 2 ? "local" : "global");
    const Ring *R = problem(ring)->ring;
    engine_of(ctx)->random = (uint64_t)seed << 32;
    const Ideal *monomials = random_monomials(R, seed / 30 % 2);
    const Poly **change = random_change(R);
    const Ideal *I = ideal_map(R, monomials, change),
                *closure = newton_closure(newton_find(monomials, 0), k, NULL);
    /* Monomial ideals are closed everywhere alike, so the global answer is also the local one. */
    const Ideal *expected = ideal_map(R, closure, change);
    for (int method = METHOD_AUTO; method <= METHOD_REES; method++) {
        Trial trial = {I, NULL, k, (Method)method};
        const uint64_t start = ctx->work, budget = method == METHOD_AUTO ? 16 * BUDGET : BUDGET;
        if (method == METHOD_PAPER && p > 3) continue;
        if (!budget_try(ctx, budget, solve, &trial)) {
            counts[method][ctx->work - start < budget ? 1 : 2]++;
            continue;
        }
        const bool right = ideal_subset(trial.found, expected) &&
                           (method == METHOD_PAPER || ideal_subset(expected, trial.found));
        require(right,
                text_print(ctx, "seed %d, method %s, power %d: %s ideal %s", seed, names[method], k, ring,
                           show(I)),
                __FILE__, __LINE__);
        counts[method][0]++;
    }
}

TEST(twisted_monomial_ideals) {
    const char *asked = getenv("QTH_TRIALS");
    const int trials = asked ? (int)strtol(asked, NULL, 10) : 240;
    int counts[COUNT(names)][3] = {{0}};
    for (int seed = round * trials / BLOCKS; seed < (round + 1) * trials / BLOCKS; seed++) {
        const Mark mark = ctx_mark(ctx);
        run_trial(seed, counts);
        ctx_release(ctx, mark);
    }
    for (int method = 0; asked && method < COUNT(names); method++)
        printf("%-7s agreed %d, did not apply %d, out of budget %d\n", names[method], counts[method][0],
               counts[method][1], counts[method][2]);
    fflush(stdout);
    REQUIRE(!counts[METHOD_AUTO][1]);
    REQUIRE(counts[METHOD_CURVES][0]);
    REQUIRE(counts[METHOD_REES][0]);
}

/* m is integral over I exactly when some power m^r lies in I^r, and here r = 12 always serves: it is a
 * multiple of every denominator that can occur. */
TEST(newton_by_brute_force) {
    const Ring *R = problem("field 2 vars x, y order global")->ring;
    Ideal *I = ideal_new(R);
    for (int i = 0; i < 3; i++) {
        const Poly *x = poly_variable(R, 0, engine_random(ctx, 5));
        ideal_push(I, poly_mul(x, poly_variable(R, 1, engine_random(ctx, 5))));
    }
    const int k = 1 + round % 2;
    const Ideal *closure = newton_closure(newton_find(I, 0), k, NULL),
                *power = ideal_power(I, INT64_C(12) * k);
    REQUIRE(ideal_minimal(ideal_in(R, closure))->count == closure->count);
    for (int i = 0; i < 100; i++) {
        const Poly *m = poly_mul(poly_variable(R, 0, i / 10), poly_variable(R, 1, i % 10));
        REQUIRE(ideal_contains(closure, m) == ideal_contains(power, poly_pow(m, 12)));
    }
}

void add_twisted_tests(Suite *suite) {
    TCase *tests = add_case(suite, "twisted");
    tcase_add_loop_test(tests, twisted_monomial_ideals, 0, BLOCKS);
    tests = add_case(suite, "newton");
    tcase_add_loop_test(tests, newton_by_brute_force, 0, 20);
}
