/* Each fast twin against its plain version, on seeded random input; and --plain on the paper's examples. */
#include "levels/induced.h"
#include "support.h"

enum { TRIALS = 12, PLAIN_BUDGET = 1 << 22, ORDERS = 4 };

static const Coef primes[] = {2, 3, 5, 32003, 2147483647};

typedef struct {
    const Ideal *I, *K, *result;
    const Ideal *(*operation)(const Ideal *I, const Ideal *K);
} Trial;

static void operate(void *data) {
    Trial *trial = data;
    trial->result = trial->operation(trial->I, trial->K);
}

static void operate_plainly(void *trial) { engine_with_twins(ctx, NULL, operate, trial); }

/* Global, local, weighted local and mixed; a third of the time with a relation. */
static const Ring *some_ring(int round, Coef p) {
    static const Exponent orders[ORDERS][6] = {
        {1, 1, 1, 0, 0, 0}, {-1, -1, -1, 0, 0, 0}, {-3, -2, -1, 0, -1, 0}, {-1, -1, 0, 0, 0, 1}};
    const Field F = gf_prime_field(p);
    Ring *R = ring_new(ctx, &F, 3, 2, orders[round % ORDERS]);
    return engine_random(ctx, 3) ? R : ring_quotient(R, ideal_of(random_poly(R, 2, 2, 3)));
}

/* Sometimes monomial, and sometimes finite. */
static Ideal *some_ideal(const Ring *R) {
    Ideal *I = ideal_new(R);
    const int terms = 1 + (int)engine_random(ctx, 3);
    for (int i = 1 + (int)engine_random(ctx, 3); i > 0; i--) ideal_push(I, random_poly(R, terms, 1, 3));
    const bool finite = engine_random(ctx, 2);
    for (int v = 0; finite && v < R->n; v++) ideal_push(I, poly_variable(R, v, 3 + engine_random(ctx, 3)));
    return I;
}

static bool same_list(const Ideal *a, const Ideal *b) {
    for (int i = 0; i < a->count && i < b->count; i++)
        if (!poly_equal(a->g[i], b->g[i])) return false;
    return a->count == b->count;
}

static bool same_basis(const Ideal *a, const Ideal *b) {
    if (gb_is_linear(a) || gb_is_linear(b)) return same_list(a, b) && a->corner == b->corner;
    for (int i = 0; i < a->count && i < b->count; i++)
        if (mono_compare(a->ring, poly_lead(a->g[i]), poly_lead(b->g[i]))) return false;
    return a->count == b->count && ideal_equal(a, b);
}

static bool same_count(const Ideal *a, const Ideal *b) { return !a->ring->local || a->count == b->count; }

static const Ideal *products(const Ideal *I, const Ideal *K) {
    Ideal *all = ideal_new(I->ring);
    for (int i = 0; i < I->count && K->count; i++) ideal_push(all, poly_mul(poly_pow(I->g[i], 3), K->g[0]));
    return all;
}

/* More of them than fit in a batch. */
static const Ideal *normal_forms(const Ideal *I, const Ideal *K) {
    const Ideal *G = gb_standard(K);
    Ideal *all = ideal_new(I->ring), *rest = ideal_new(I->ring);
    for (int i = 0; i < FULL_BATCH + 3 && I->count; i++)
        ideal_push(all, poly_add(poly_pow(I->g[i % I->count], 1 + i % 3), poly_variable(I->ring, i % 3, i)));
    if (gb_is_linear(G)) gb_normal_forms(all->g, all->count, G);
    ideal_append(rest, all);
    return rest;
}

static const Ideal *extension(const Ideal *I, const Ideal *K) { return gb_extend(gb_standard(I), K); }
static const Ideal *complement(const Ideal *I, const Ideal *K) {
    return ideal_generators_modulo(ideal_sum(I, K), K);
}

static const Ideal *completed(const Ideal *I, const Ideal *K) {
    return ideal_sum(ideal_generators_modulo(I, K), K);
}

static const Ideal *frobenius_kernel(const Ideal *I, const Ideal *K) {
    const Exponent p = (Exponent)I->ring->field.p;
    const Ideal *M = ideal_sum(I, K);
    return qth_frobenius_kernel(M, gb_standard(I), p, ideal_times_power(M, I, p - 1));
}

static const struct {
    const Ideal *(*operation)(const Ideal *I, const Ideal *K);
    bool (*agree)(const Ideal *fast, const Ideal *plain);
} twins[] = {{products, same_list},        {normal_forms, same_list},      {extension, same_basis},
             {ideal_product, ideal_equal}, {ideal_intersect, ideal_equal}, {ideal_outside, same_list},
             {complement, same_count},     {completed, ideal_equal},       {frobenius_kernel, ideal_equal}};

/* The plain Mora's division can take astronomically long, so a few trials may be skipped. */
TEST(twins_agree) {
    const int which = round / ORDERS;
    const bool small_primes = twins[which].operation == frobenius_kernel;
    int compared = 0;
    for (int i = 0; i < TRIALS; i++) {
        const Ring *R = some_ring(round, primes[i % (small_primes ? 2 : COUNT(primes))]);
        Trial plain = {.I = some_ideal(R), .operation = twins[which].operation};
        plain.K = some_ideal(R);
        Trial fast = plain;
        if (!budget_try(ctx, PLAIN_BUDGET, operate_plainly, &plain)) continue;
        operate(&fast);
        require(twins[which].agree(fast.result, plain.result), text_print(ctx, "trial %d", i), __FILE__,
                __LINE__);
        compared++;
    }
    REQUIRE(2 * compared >= TRIALS);
}

/* Exponents that do not fit the table's packed keys, and more variables than it packs. */
TEST(products_of_wide_monomials) {
    const Field F = gf_prime_field(primes[round % COUNT(primes)]);
    const Ring *R = ring_by_degree(ctx, &F, 4 + 9 * round, round % 2);
    Trial fast = {.operation = products};
    fast.I = ideal_of(poly_add(random_poly(R, 5, 0, 40), poly_variable(R, 0, 1 << 16)));
    fast.K = ideal_of(
        poly_add(random_poly(R, 5, 0, 40), poly_add(poly_variable(R, 1, 1), poly_variable(R, 0, 1 << 16))));
    Trial plain = fast;
    operate(&fast);
    operate_plainly(&plain);
    REQUIRE(same_list(fast.result, plain.result));
}

TEST(plain_kernel_of_a_matrix) {
    const Field F = gf_prime_field(primes[round]);
    const Matrix A = gf_matrix(ctx, 7, 4);
    Span *rows = span_new(ctx, &F, 4, 4), *found = span_new(ctx, &F, 7, 7);
    for (int i = 0; i < 7; i++) {
        Coef copy[4];
        for (int j = 0; j < 4; j++) copy[j] = A.entry[i][j] = engine_random(ctx, F.p);
        span_add(rows, copy);
    }
    const Matrix kernel = gf_kernel(ctx, &F, A);
    for (int i = 0; i < kernel.rows; i++) {
        Coef sum[4] = {0};
        for (int j = 0; j < 7; j++) field_add_multiple(&F, sum, kernel.entry[i][j], A.entry[j], 4);
        REQUIRE(!sum[0]);
        REQUIRE(!sum[1]);
        REQUIRE(!sum[2]);
        REQUIRE(!sum[3]);
        REQUIRE(span_add(found, kernel.entry[i]));
    }
    REQUIRE(kernel.rows + rows->rank == 7);
}

/* The values are those of docs/reading-guide.md. */
TEST(plain_closures) {
    static const char *const cases[][4] = {
        {"section3", "plain=", "x*y", "proved"},
        {"section3", "plain=;order=global", "x^4*y^4 + x^4*y + x*y^4 + x*y", "proved"},
        {"section3-homogenized", "plain=", "h^2 + h*x + h*y + x*y", "proved"},
        {"section3", "plain=;method=paper", "x*y", "lower-bound"},
        {"section6", "plain=", "y_9_0", "lower-bound"}};
    const Problem *given =
        problem(text_print(ctx, "%s %s", example(cases[round][0]), round == 1 ? "order global" : ""));
    const qth *q = ask(QTH_OK, "closure", example(cases[round][0]), NULL, 0, cases[round][1]);
    SAME(ideal_sum(given->I, ideal(cases[round][2])), joined(q, "generators", ""));
    REQUIRE(says(q, "status", cases[round][3]));
}

TEST(plain_sections_4_and_6) {
    REQUIRE(qth_count(ask(QTH_OK, "closure", example("section4"), NULL, 0, "plain="), "generators") == 13);
    REQUIRE(qth_count(ask(QTH_OK, "phi", example("section4"), NULL, 0, "plain="), "modules") == 6);
    const qth *q = ask(QTH_OK, "rees", example("section6"), NULL, round ? 2 : 0, "plain=;verify=");
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "name"), "G_12_1, G_13_0"));
    REQUIRE(says(q, "status", "lower-bound"));
    REQUIRE(says(ask(QTH_OK, "member", example("section6"), "y_9_0*x_3_1", 0, "plain="), "order", "2"));
}

TEST(plain_section_7) {
    const char *normal =
        text_print(ctx, "%s", qth_format(ask(QTH_OK, "normalize", example("section7"), NULL, 0, ""), "text"));
    const qth *q = ask(QTH_OK, "closure", normal, NULL, 0, "plain=;verify=");
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(qth_count(q, "new") == 1);
    REQUIRE(says(q, "verified", "true"));
    q = ask(QTH_OK, "member", normal, "x^3*y^2*z", 0, "plain=");
    REQUIRE(says(q, "order", "3"));
    REQUIRE(says(q, "status", "proved"));
    /* The ring as given is singular, so the descent proves nothing there. */
    REQUIRE(says(ask(QTH_OK, "closure", example("section7"), NULL, 0, "plain="), "status", "lower-bound"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "normalize", example("section7"), NULL, 0, "plain=")),
                   "conductor"));
}

static void eliminate_for_relations(void *data) {
    Trial *trial = data;
    trial->result = rees_induced(rees_new(trial->I, NULL), NULL);
}

/* Lifted syzygies against the elimination of t. For homogeneous ideals both lists are as short as can be. */
TEST(rees_relations_agree) {
    int compared = 0;
    for (int i = 0; i < TRIALS; i++) {
        const Ring *A = some_ring(round, primes[i % COUNT(primes)]);
        Ideal *I = ideal_new(A);
        for (int j = 0; j < 3; j++) ideal_push(I, random_poly(A, 1 + i % 2, 1, 3));
        Trial trial = {.I = I};
        if (!budget_try(ctx, PLAIN_BUDGET, eliminate_for_relations, &trial)) continue;
        const Rees *S = rees_defined(I, NULL);
        const Ring *R = S->defining->ring;
        const Ideal *known = ideal_sum(S->defining, ideal_in(R, A->J));
        const Ideal *lifted = induced_relations(S, NULL), *eliminated = ideal_in(R, trial.result);
        REQUIRE(ideal_equal(ideal_sum(known, lifted), ideal_sum(known, eliminated)));
        if (ideal_is_homogeneous(known)) REQUIRE(lifted->count == eliminated->count);
        compared++;
    }
    REQUIRE(compared > TRIALS / 2);
}

/* The closure of (x^6, y^6, z^6) is a power of the maximal ideal, with 28 generators. By counting dimensions,
 * it has 3 * 28 - 36 linear relations, and 28 * 29 / 2 - 91 quadratic ones. */
TEST(rees_relations_of_a_veronese) {
    const qth *q = ask(QTH_OK, "rees", "field 32003 vars x, y, z ideal x^6, y^6, z^6", NULL, 0, "");
    REQUIRE(qth_count(q, "defining") == 28);
    REQUIRE(qth_count(q, "induced") == (3 * 28 - 36) + (28 * 29 / 2 - 91));
}

void add_twin_tests(Suite *suite) {
    TCase *tests = add_case(suite, "twins");
    tcase_add_loop_test(tests, twins_agree, 0, ORDERS * COUNT(twins));
    tcase_add_loop_test(tests, products_of_wide_monomials, 0, 4);
    tcase_add_loop_test(tests, plain_kernel_of_a_matrix, 0, COUNT(primes));
    tcase_add_loop_test(tests, rees_relations_agree, 0, ORDERS);
    tcase_add_test(tests, rees_relations_of_a_veronese);
    tests = add_case(suite, "plain");
    tcase_add_loop_test(tests, plain_closures, 0, 5);
    tcase_add_loop_test(tests, plain_sections_4_and_6, 0, 2);
    tcase_add_test(tests, plain_section_7);
}
