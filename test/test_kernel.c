/* Fields, polynomials, normal forms and standard bases, by seeded random identities. */
#include "engine/univariate.h"
#include "polyhedra/newton.h"
#include "support.h"

static const uint32_t primes[] = {2, 3, 5, 101, 32003, 2147483647};

/* Global, local, weighted local, and mixed, in three variables. */
static Ring *some_ring(int round) {
    static const int32_t orders[][6] = {
        {1, 1, 1, 0, 0, 0}, {-1, -1, -1, 0, 0, 0}, {-3, -2, -1, 0, -1, 0}, {-1, -1, 0, 0, 0, 1}};
    const Field F = gf_prime_field(primes[round % COUNT(primes)]);
    return ring_new(ctx, &F, 3, 2, orders[round / COUNT(primes) % COUNT(orders)]);
}

TEST(field_axioms) {
    const Field prime = gf_prime_field(primes[round / 2]),
                F = round % 2 ? field_enlarged(ctx, &prime) : prime;
    for (int i = 0; i < 2000; i++) {
        const Coef a = engine_random(ctx, field_size(&F)), b = engine_random(ctx, field_size(&F)),
                   c = engine_random(ctx, field_size(&F));
        Coef row[] = {a};
        field_add_multiple(&F, row, b, &c, 1);
        REQUIRE(row[0] == gf_add(&F, a, gf_mul(&F, b, c)));
        REQUIRE(gf_mul(&F, a, gf_add(&F, b, c)) == gf_add(&F, gf_mul(&F, a, b), gf_mul(&F, a, c)));
        REQUIRE(!gf_add(&F, a, gf_neg(&F, a)));
        REQUIRE((!a || gf_mul(&F, a, gf_inv(&F, a)) == 1));
        REQUIRE(gf_pow(&F, a, field_size(&F)) == a);
        REQUIRE(gf_mul(&F, a % F.p, b % F.p) == (uint64_t)(a % F.p) * (b % F.p) % F.p);
    }
    REQUIRE(gf_is_prime(F.p));
    REQUIRE(!gf_is_prime(1));
    REQUIRE(!gf_is_prime(46337U * 46337U));
}

TEST(kernel_of_a_matrix) {
    const Field F = gf_prime_field(primes[round]);
    Coef matrix[7][4];
    Span *rows = span_new(ctx, &F, 4, 4);
    for (int i = 0; i < 7; i++) {
        Coef copy[4];
        for (int j = 0; j < 4; j++) copy[j] = matrix[i][j] = engine_random(ctx, F.p);
        span_add(rows, copy);
    }
    const Span *kernel = span_kernel(ctx, &F, &matrix[0][0], 7, 4);
    REQUIRE(kernel->rank + rows->rank == 7);
    for (int i = 0; i < 7; i++) {
        Coef sum[4] = {0};
        for (int j = 0; kernel->row[i] && j < 7; j++)
            field_add_multiple(&F, sum, kernel->row[i][j], matrix[j], 4);
        REQUIRE(!sum[0]);
        REQUIRE(!sum[1]);
        REQUIRE(!sum[2]);
        REQUIRE(!sum[3]);
    }
}

/* The slow twin of all polynomial arithmetic. */
static Coef value_at(const Poly *f, const Coef *point) {
    const uint64_t p = f->ring->field.p;
    uint64_t sum = 0;
    for (int i = 0; i < f->length; i++) {
        uint64_t term = f->coef[i];
        for (int v = 0; v < 3; v++)
            for (int e = poly_monomial(f, i)[v]; e > 0; e--) term = term * point[v] % p;
        sum = (sum + term) % p;
    }
    return (Coef)sum;
}

TEST(ring_axioms) {
    const Ring *R = some_ring(round);
    const Field *F = &R->field;
    for (int i = 0; i < 20; i++) {
        const Poly *f = random_poly(R, 6, 0, 5), *g = random_poly(R, 6, 0, 5), *h = random_poly(R, 4, 0, 3),
                   *fg = poly_mul(f, g);
        Coef point[3];
        for (int v = 0; v < 3; v++) point[v] = engine_random(ctx, F->p);
        REQUIRE(poly_equal(fg, poly_mul(g, f)));
        REQUIRE(poly_equal(poly_mul(fg, h), poly_mul(f, poly_mul(g, h))));
        REQUIRE(poly_equal(poly_mul(f, poly_add(g, h)), poly_add(fg, poly_mul(f, h))));
        REQUIRE(!poly_sub(f, f)->length);
        REQUIRE(value_at(fg, point) == gf_mul(F, value_at(f, point), value_at(g, point)));
        REQUIRE(poly_equal(poly_pow(h, 4), poly_mul(poly_mul(h, h), poly_mul(h, h))));
        REQUIRE(poly_equal(poly_derivative(fg, 1),
                           poly_add(poly_mul(poly_derivative(f, 1), g), poly_mul(f, poly_derivative(g, 1)))));
        REQUIRE(!R->global || !g->length || poly_equal(poly_quotient(fg, g), f));
        const Coef moved[] = {value_at(h, point), point[1], point[2]};
        REQUIRE(value_at(poly_substitute(f, 0, h), point) == value_at(f, moved));
        for (int j = 1; j < fg->length; j++)
            REQUIRE(mono_compare(R, poly_monomial(fg, j - 1), poly_monomial(fg, j)) > 0);
    }
}

TEST(orders) {
    problem(example("section6"));
    REQUIRE(!strcmp(show(ideal("y_9_0*x_3_1^3 + x_2_0^9 + y_9_0^2 + 1 + x_3_1 + x_2_0")),
                    "1 + x_2_0 + x_3_1 + y_9_0^2 + x_2_0^9 + y_9_0*x_3_1^3"));
    problem("field 5 vars x, y, z order global");
    REQUIRE(!strcmp(show(ideal("1 + z + x*z + y^2 + x^2")), "x^2 + y^2 + x*z + z + 1"));
}

static void square_often(void *f) {
    for (;;) *(const Poly **)f = poly_mul(*(const Poly **)f, *(const Poly **)f);
}

static void scale_past_the_guard(void *f) { poly_frobenius(*(const Poly **)f, 1 << 12); }

TEST(many_variables_and_high_exponents) {
    const Field F = gf_prime_field(2);
    const Ring *R = ring_by_degree(ctx, &F, 100, true);
    Ideal *I = ideal_new(R);
    for (int v = 0; v < 99; v++) ideal_push(I, poly_sub(poly_variable(R, v, 1), poly_variable(R, v + 1, 1)));
    ideal_push(I, poly_variable(R, 0, 3));
    REQUIRE(gb_staircase(gb_standard(I))->count == 3);
    const Poly *f = poly_add(poly_variable(R, 99, 1 << 20), poly_variable(R, 0, 1));
    REQUIRE(poly_degree_in(poly_mul(f, f), 99) == 1 << 21);
    REQUIRE(ctx_try(ctx, scale_past_the_guard, &f) == FAIL_LIMIT);
    REQUIRE(ctx_try(ctx, square_often, &f) == FAIL_LIMIT);
}

static Ideal *random_ideal(const Ring *R, int count) {
    Ideal *I = ideal_new(R);
    for (int i = 0; i < count; i++) ideal_push(I, random_poly(R, 3, 1, 3));
    return I;
}

static void check_division(void *ring) {
    const Ring *R = ring, *whole = ring_global(R);
    const Ideal *G = random_ideal(R, 2);
    const Poly *f = random_poly(R, 4, 1, 4), *unit = NULL, *rest = gb_mora(f, G, &unit);
    REQUIRE(ideal_contains(ideal_in(whole, G), poly_in(whole, poly_sub(poly_mul(unit, f), rest))));
    REQUIRE(unit->length);
    REQUIRE(!mono_degree(R, poly_lead(unit)));
    REQUIRE(!rest->length || gb_divisor(G, poly_lead(rest)) < 0);
}

/* Now and then Mora's division takes astronomically long, so each trial has a budget. */
static void run_trials(void (*check)(void *), int round) {
    int finished = 0;
    for (int trial = 0; trial < 20; trial++) finished += budget_try(ctx, 1 << 21, check, some_ring(round));
    REQUIRE(finished >= 15);
}

TEST(mora_division) { run_trials(check_division, round); }

TEST(a_unit_appears) {
    problem("field 7 vars x");
    const Poly *unit = NULL;
    REQUIRE(!gb_mora(poly("x"), ideal("x - x^2"), &unit)->length);
    REQUIRE(poly_equal(unit, poly("1 - x")));
}

static void check_basis(void *ring) {
    const Ring *R = ring;
    const Ideal *I = random_ideal(R, 2 + (int)engine_random(ctx, 2)), *G = gb_standard(I);
    Exponent *lcm = mono_new(R), *a = mono_new(R), *b = mono_new(R);
    for (int i = 0; i < G->count; i++) {
        for (int j = 0; j < i; j++) {
            mono_lcm(R, lcm, poly_lead(G->g[i]), poly_lead(G->g[j]));
            mono_divide(R, a, lcm, poly_lead(G->g[i]));
            mono_divide(R, b, lcm, poly_lead(G->g[j]));
            REQUIRE(
                !gb_normal_form(poly_sub(poly_scale(G->g[i], 1, a), poly_scale(G->g[j], 1, b)), G)->length);
        }
    }
    for (int i = 0; i < I->count; i++) REQUIRE(!gb_normal_form(I->g[i], G)->length);
    REQUIRE(ideal_subset(ideal_in(R, G), I)); /* by a global basis and Nakayama's lemma */
}

TEST(s_polynomials_reduce_to_zero) { run_trials(check_basis, round); }

/* The Milnor number of T_{p,q,r} is p + q + r - 1; Bezout's number counts all the zeros of the cyclic
 * system. */
TEST(known_dimensions) {
    const Ideal *G = gb_standard(problem("ring r=32003,(x,y,z),ds; ideal I=jacob(x7+y8+z9+xyz);")->I);
    REQUIRE(gb_staircase(G)->count == 23);
    REQUIRE(G->corner == 10);
    G = gb_standard(problem("field 32003 order global ideal a+b+c+d+e, ab+bc+cd+de+ea, abc+bcd+cde+dea+eab,"
                            "abcd+bcde+cdea+deab+eabc, abcde-1")
                        ->I);
    REQUIRE(gb_staircase(G)->count == 70);
}

TEST(factoring) {
    const Ring *R = some_ring(round);
    const Poly *f = poly_constant(R, 1), *x = poly_variable(R, 0, 1);
    for (int i = 0; i < 5; i++) {
        const Poly *factor = poly_constant(R, 1);
        for (int d = 0; d <= i % 3; d++)
            factor = poly_add(poly_mul(factor, x), poly_constant(R, engine_random(ctx, R->field.p)));
        f = poly_mul(f, poly_pow(factor, 1 + i % 2));
    }
    const Ideal *factors = univariate_factors(f, 0, 100);
    for (int i = 0; i < factors->count; i++) {
        REQUIRE(factors->g[i]->degree <= 3);
        REQUIRE(poly_quotient(f, factors->g[i]));
        REQUIRE(factors->g[i]->degree == 1 || !univariate_factors(factors->g[i], 0, 1)->count);
        while (poly_quotient(f, factors->g[i])) f = poly_quotient(f, factors->g[i]);
    }
    REQUIRE(poly_is_constant(f));
}

/* The scheduler, with methods that only spend work */

enum { LONG_WORK = 1 << 24, STEP = 1 << 10 };

typedef struct {
    int *starts; /* of the steady method */
    int scribble;
    const Poly *f, *answer;
} Errand;

static void spend(Counter work) {
    for (Counter spent = 0; spent < work; spent += STEP) ctx_spend(ctx, STEP);
}

static void steadily(void *task) {
    ++*((Errand *)task)->starts;
    spend(LONG_WORK);
}

static void endlessly(void *task) {
    ((Errand *)task)->scribble = 1;
    spend(NO_BUDGET);
}

static void in_vain(void *task) {
    ((Errand *)task)->scribble = 1;
    budget_give_up(ctx);
}

static void into_a_limit(void *task) {
    (void)task;
    ctx_fail(ctx, FAIL_LIMIT, "a limit");
}

static void by_squaring(void *data) {
    Errand *task = data;
    task->answer = poly_mul(task->f, task->f);
}

/* The rivals are due several times while its sum is open. */
static void by_one_long_sum(void *data) {
    Errand *task = data;
    sum_start(task->f->ring);
    sum_add(1, NULL, task->f);
    spend(LONG_WORK);
    task->answer = sum_finish(task->f->ring);
}

static void by_long_sums(void *task) {
    for (;;) by_one_long_sum(task);
}

static bool never(const void *task) { return task == NULL; }

TEST(a_favourite_keeps_its_work) {
    static const MethodRow methods[] = {{.run = steadily}, {.run = endlessly}};
    int starts = 0;
    Errand task = {.starts = &starts};
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(methods, Errand)}, &task) == methods);
    REQUIRE(starts == 1);
    REQUIRE(task.scribble == 0);
}

TEST(a_rival_overtakes_and_keeps_its_answer) {
    static const MethodRow methods[] = {{.applies = never, .run = by_squaring},
                                        {.run = in_vain},
                                        {.run = endlessly},
                                        {.share = FULL_SHARE / 8, .run = by_squaring}};
    problem("field 7 vars x, y ideal x");
    Errand task = {.f = poly("x + y")};
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(methods, Errand)}, &task) == methods + 3);
    REQUIRE(poly_equal(task.answer, poly("x^2 + 2*x*y + y^2")));
    REQUIRE(task.scribble == 0);
}

TEST(rivals_wait_for_the_end_of_a_sum) {
    static const MethodRow one_sum[] = {{.run = by_one_long_sum}, {.run = by_squaring}};
    static const MethodRow many_sums[] = {{.run = by_long_sums}, {.run = by_squaring}};
    problem("field 7 vars x, y ideal x");
    Errand task = {.f = poly("x + y")};
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(one_sum, Errand)}, &task) == one_sum);
    REQUIRE(poly_equal(task.answer, task.f));
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(many_sums, Errand)}, &task) == many_sums + 1);
}

TEST(rounds_end_at_their_last_turn) {
    static const MethodRow methods[] = {{.run = into_a_limit}, {.run = in_vain}, {.run = steadily}};
    Schedule rounds = {METHODS(methods, Errand), .kind = SCHEDULE_ROUNDS, .first_turn = LONG_WORK / 32,
                       .last_turn = LONG_WORK, .is_optional = true};
    int starts = 0;
    Errand task = {.starts = &starts};
    REQUIRE(!schedule_try(ctx, &rounds, &task));
    REQUIRE(starts == 3);
    rounds.last_turn = NO_BUDGET;
    REQUIRE(schedule_try(ctx, &rounds, &task) == methods + 2);
}

TEST(a_chosen_family_runs_alone) {
    static const MethodRow methods[] = {{.run = by_squaring},
                                        {.run = by_squaring, .family = 1},
                                        {.run = by_squaring, .family = 2},
                                        {.run = by_squaring, .family = EVERY_FAMILY}};
    problem("field 7 vars x, y ideal x");
    Errand task = {.f = poly("x + y")};
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(methods, Errand)}, &task) == methods);
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(methods, Errand), .only = 2}, &task) == methods + 2);
    REQUIRE(schedule_run(ctx, &(Schedule){METHODS(methods, Errand), .only = 3}, &task) == methods + 3);
}

static void race_without_end(void *task) {
    static const MethodRow methods[] = {{.run = endlessly}, {.run = endlessly}};
    schedule_run(ctx, &(Schedule){METHODS(methods, Errand)}, task);
}

TEST(a_budget_ends_a_race) { REQUIRE(!budget_try(ctx, LONG_WORK, race_without_end, &(Errand){0})); }

enum { A_MOMENT = 1 << 20 }; /* units of work */

/* The coefficients of the product of three generic polynomials in t, each with this many terms. */
static const Ideal *product_content(const Ring *R, int terms) {
    Ideal *content = ideal_new(R);
    for (int power = 0; power <= 3 * (terms - 1); power++) {
        const Poly *sum = poly_constant(R, 0);
        for (int i = 0; i < terms * terms; i++) {
            const int a = i / terms, b = i % terms, c = power - a - b;
            if (c < 0 || c >= terms) continue;
            const Poly *ab = poly_mul(poly_variable(R, a, 1), poly_variable(R, terms + b, 1));
            sum = poly_add(sum, poly_mul(ab, poly_variable(R, 2 * terms + c, 1)));
        }
        ideal_push(content, sum);
    }
    return content;
}

/* By Dedekind and Mertens, its closure is the product of the three contents. Only the first and the last
 * coefficient are monomials. */
TEST(the_content_of_a_product) {
    enum { TERMS = 4, PRODUCTS = TERMS * TERMS * TERMS };
    const Field F = gf_prime_field(primes[round]);
    const Newton *N =
        newton_find(product_content(ring_by_degree(ctx, &F, 3 * TERMS, round % 2), TERMS), A_MOMENT);
    REQUIRE(N != NULL);
    const Ideal *fresh = NULL;
    REQUIRE(newton_closure(N, 1, &fresh)->count == PRODUCTS);
    REQUIRE(fresh->count == PRODUCTS - 2);
}

/* The first ideal vanishes at (1, 1, 0), on the edge from x^3 to y^3. The second is (x^3, y^3, z^3). */
TEST(one_degenerate_face_is_found) {
    problem(round ? "field 7 vars x, y, z order global ideal x" : "field 7 vars x, y, z ideal x");
    REQUIRE(!newton_find(ideal("x^3 - y^3 + z^3, x^3*y - y^4, z^3"), NO_BUDGET));
    REQUIRE(newton_find(ideal("x^3 - y^3 + z^3, x^3 + y^3, z^3"), NO_BUDGET) != NULL);
}

/* Against the whole standard basis of the power. */
TEST(membership_by_degrees) {
    const Field F = gf_prime_field(primes[round]);
    const Ring *R = ring_by_degree(ctx, &F, 3, round % 2);
    Ideal *I = ideal_new(R), *U = ideal_new(R);
    for (int degree = 2; degree <= 4; degree++) ideal_push(I, random_poly(R, 2, degree, degree));
    for (int i = 0; i < 40; i++) ideal_push(U, random_poly(R, 1 + i % 2, 4, 9));
    ideal_append(U, ideal_pairwise(I, I));
    const Ideal *square = gb_standard(ideal_pairwise(I, I)), *outside = ideal_outside_power(U, I, 2);
    for (int i = 0; i < U->count; i++)
        REQUIRE(ideal_lists(outside, U->g[i]) != ideal_contains(square, U->g[i]));
}

static void take_basis(void *data) {
    const Ideal **I = data;
    *I = gb_standard(*I);
}

/* The colength is the same in every local order. */
TEST(a_heavy_weight_costs_nothing) {
    const char *generators = "(x^2 + y^3)^2 + x*y^5 + y^7, y^9 + x^5";
    problem("field 7 vars x, y ideal x");
    const int colength = gb_staircase(gb_standard(ideal(generators)))->count;
    problem(round ? "field 7 vars x, y weights 1048576 1 ideal x"
                  : "field 7 vars x, y weights 1 50000 ideal x");
    const Ideal *I = ideal(generators);
    REQUIRE(budget_try(ctx, A_MOMENT, take_basis, &I));
    REQUIRE(gb_staircase(I)->count == colength);
}

void add_kernel_tests(Suite *suite) {
    TCase *tests = add_case(suite, "kernel");
    tcase_add_loop_test(tests, field_axioms, 0, 2 * COUNT(primes));
    tcase_add_loop_test(tests, kernel_of_a_matrix, 0, COUNT(primes));
    tcase_add_loop_test(tests, ring_axioms, 0, 24);
    tcase_add_test(tests, orders);
    tcase_add_test(tests, many_variables_and_high_exponents);
    tcase_add_loop_test(tests, mora_division, 0, 24);
    tcase_add_test(tests, a_unit_appears);
    tcase_add_loop_test(tests, s_polynomials_reduce_to_zero, 0, 24);
    tcase_add_test(tests, known_dimensions);
    tcase_add_loop_test(tests, factoring, 0, COUNT(primes));
    tcase_add_loop_test(tests, the_content_of_a_product, 0, COUNT(primes));
    tcase_add_loop_test(tests, one_degenerate_face_is_found, 0, 2);
    tcase_add_loop_test(tests, membership_by_degrees, 0, COUNT(primes));
    tcase_add_loop_test(tests, a_heavy_weight_costs_nothing, 0, 2);
    tests = add_case(suite, "schedule");
    tcase_add_test(tests, a_favourite_keeps_its_work);
    tcase_add_test(tests, a_rival_overtakes_and_keeps_its_answer);
    tcase_add_test(tests, rivals_wait_for_the_end_of_a_sum);
    tcase_add_test(tests, rounds_end_at_their_last_turn);
    tcase_add_test(tests, a_chosen_family_runs_alone);
    tcase_add_test(tests, a_budget_ends_a_race);
}
