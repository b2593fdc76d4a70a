/* The commands over Q. Answers are compared as ideals over Q itself, which uses no prime. */
#include "rationals/primes.h"
#include "support.h"

#define PLANE "field 0 vars x, y "
#define SEED "seed=s"

/* The same plane, in a ring with a relation, where nothing is proved. */
#define GRAPH "field 0 vars x, y, z relations z - x*y "

static void require_generators(const qth *q, const char *file, const char *expected, int line) {
    problem(file);
    require_same(ideal(joined(q, "generators", "")), expected, __FILE__, line);
}
#define GENERATES(q, file, expected) require_generators(q, file, expected, __LINE__)

static int count_at(const qth *q, const char *path) { return (int)strtol(qth_get(q, path), NULL, 10); }

static bool is_modular(const qth *q) {
    return says(q, "status", "modular") && !qth_get(q, "proof") && count_at(q, "primes/confirmed") >= 1 &&
           count_at(q, "primes/built") + count_at(q, "primes/confirmed") >= 3;
}

static bool is_proved(const qth *q) { return says(q, "status", "proved") && !qth_get(q, "primes/built"); }

/* The product of the first primes that SEED gives. */
static const char *first_primes(int count) {
    Primes primes = primes_new(ctx, "s");
    Buffer product = buffer_new(ctx);
    for (int i = 0; i < count; i++)
        buffer_print(&product, "%s%d", i ? "*" : "(", (int)primes_next(ctx, &primes).p);
    buffer_add(&product, ")");
    return product.text;
}

static const char *digits(char digit, int count) {
    return memset(NEW(ctx, char, count + 1), digit, (size_t)count);
}

/* The field */

TEST(a_field_gives_its_own_integers) {
    const Field F = problem(round ? "field 7 ideal x" : "field 0 ideal x")->ring->field;
    REQUIRE(F.p == (round ? 7 : 0));
    REQUIRE(field_is_finite(&F) == round);
    REQUIRE(field_p_at_most(&F, INT32_MAX) == round);
    REQUIRE(gf_add(&F, F.minus_one, 1) == 0);
    REQUIRE(field_integer(&F, -1) == F.minus_one);
    REQUIRE(field_integer(&F, INT64_MAX) == field_read(&F, "9223372036854775807"));
    REQUIRE(gf_neg(&F, field_integer(&F, INT64_MAX)) == field_integer(&F, -INT64_MAX));
}

TEST(polynomials_over_q) {
    problem(PLANE "ideal x");
    REQUIRE(!strcmp(show(ideal("-1 - x + y^2/2")), "-1 - x + 1/2*y^2"));
    REQUIRE(poly_equal(poly_pow(poly("x - 1/2"), 3), poly("x^3 - 3/2*x^2 + 3/4*x - 1/8")));
    REQUIRE(poly_equal(poly_derivative(poly("x^(2^24)/3"), 0), poly("2^24/3*x^(2^24 - 1)")));
}

/* Reading */

static const char *const spellings[][2] = {
    {"field 0 ideal x/4 - 6/4*y^2", ""},
    {"field QQ ideal 1/4*x - (3*y/2)*y", ""},
    {"field 7 ideal x/4 - 3/2*y^2", "p=0"},
    {"ideal x/4 - 3/2*y^2", "p=QQ"},
    {"field Q ideal (10^30 + 1)*x/4 - 10^30/4*x - 300000000000000000000000/200000000000000000000000*y^2", ""},
    {"ring r=0,(x,y),ds; ideal I=1/4x-3/2y2;", ""},
    {"ring r=0,(x,y),ds; ideal I=10000000000 / 40000000000*x - 6^1/4*y2;", ""},
    {"ring r=QQ,(x,y),ds; poly f=x2/8-3/2xy2; ideal I=diff(f,x);", ""},
    {"R=QQ{x,y}; I=ideal(1/4*x-3*y^2/2)", ""},
    {"R.<x,y>=PolynomialRing(QQ,order='negdegrevlex')\nI=R.ideal(x/4-3/2*y^2)", ""},
};

TEST(spellings_of_the_rationals) {
    const qth *q = ask(QTH_OK, "std", spellings[round][0], NULL, 0, spellings[round][1]);
    REQUIRE(says(q, "ring/field", "0"));
    REQUIRE(says(q, "ideal/0", "1/4*x - 3/2*y^2"));
    REQUIRE(says(q, "generators/0", "x - 6*y^2"));
    REQUIRE(is_proved(q));
}

TEST(a_prime_overrides_the_rationals) {
    const qth *q = ask(QTH_OK, "std", "field QQ ideal x/4", NULL, 0, "p=32003");
    REQUIRE(says(q, "ring/field", "32003"));
    REQUIRE(says(q, "ideal/0", "8001*x"));
}

static const char *const refusals[][4] = {
    {"std", "field ZZ/0 ideal x", "", "0 is not one"},
    {"std", "R=GF(0)[x]; I=ideal x", "", "0 is not one"},
    {"std", "R=ZZ[x]; I=ideal x", "", "add -p 0"},
    {"std", "field 0 ideal x/(2 - 2)", "", "f:1:16: this denominator is 0"},
    {"std", "field 0 ideal 2^40000*x", "", "f:1:22: a numerator or a denominator has more digits"},
    {"std", "R=QQ[x]\nI=ideal(x/2^40000)", "", "f:2:1: a numerator or a denominator has more digits"},
    {"std", "field 0 ideal x^30 point x = 10^999", "", "has more digits"},
    {"phi", "field 0 ideal x", "", "-p 5"},
    {"local", "field 0 ideal x", "", "add -p 32003"},
    {"closure", "field 0 ideal x", "plain=", "-p 5"},
    {"closure", "field 0 ideal x", "method=paper", "-p 5"},
    {"closure", "field 0 ideal x", "Q=4", "-p 5"},
    {"closure", "field 0 relations (x - y)^2 ideal x", "",
     "f:1:19: the ring is not reduced at the point: x - y is"},
    {"closure", "field 0 relations (x - y/3)^2 ideal x", "", "f:1:19: the ring is not reduced"},
    {"closure", "field 0 relations y - x^2 ideal x point x = 1/2, y = 1/3", "", "not on the variety"},
};

TEST(refusals_say_what_to_do) {
    const char *const *refusal = refusals[round];
    const char *error = qth_error(ask(QTH_BAD_INPUT, refusal[0], refusal[1], NULL, 0, refusal[2]));
    require(strstr(error, refusal[3]) && !strstr(error, "?"), error, __FILE__, __LINE__);
}

TEST(the_longest_coefficients) {
    const char *nines = digits('9', MOST_DIGITS), *file = text_print(ctx, "field 0 ideal x + y/%s", nines);
    REQUIRE(
        says(ask(QTH_OK, "std", file, NULL, 0, ""), "generators/0", text_print(ctx, "x + 1/%s*y", nines)));
    file = text_print(ctx, "field 0 ideal x + 9%s", nines);
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "std", file, NULL, 0, "")), "limit of 10000"));
}

/* Proofs */

TEST(a_monomial_ideal_is_proved) {
    const char *file = PLANE "ideal 2/3*x^3, 5*y^5";
    const qth *q = ask(QTH_OK, "closure", file, NULL, 0, round ? "verify=" : "");
    REQUIRE(is_proved(q));
    REQUIRE(!round || says(q, "verified", "true"));
    GENERATES(q, file, "x^3, x^2*y^2, x*y^4, y^5");
    REQUIRE(is_proved(ask(QTH_NO, "member", file, "x*y^3/7 + x^3", 1, "")));
    REQUIRE(is_proved(ask(QTH_OK, "rees", file, NULL, 0, "")));
}

TEST(a_check_that_stops_leaves_the_proof) {
    qth *q = ask(QTH_OK, "closure", "field 0 ideal x^5 + y^6, y^6 + z^7, x*y*z^2 + z^7", NULL, 0, "");
    qth_set_option(q, "verify", "");
    qth_set_limits(q, 0, 1 << 20);
    REQUIRE(qth_closure(q, 1) == QTH_OK);
    REQUIRE(is_proved(q));
    REQUIRE(says(q, "verified", "false"));
}

/* Modulo the first primes this ideal is monomial, and closed. Over Q it is all of m^2 that is integral. */
TEST(a_hidden_term_counts) {
    const char *file = text_print(ctx, PLANE "ideal x^2 + %s*y^2, x*y", first_primes(5));
    const qth *q = ask(QTH_OK, "closure", file, NULL, 0, SEED);
    GENERATES(q, file, "x^2, x*y, y^2");
}

/* Lifting. Most of these ideals are monomial in other coordinates. */

static const char *const closures[][2] = {
    {PLANE "ideal (x + 2/3*y^2)^3, y^7", "(x + 2/3*y^2)^3, (x + 2/3*y^2)^2*y^3, (x + 2/3*y^2)*y^5, y^7"},
    {PLANE "ideal (x - 1234567/7654321*y)^2, y^3", "(x - 1234567/7654321*y)^2, x*y^2, y^3"},
    {PLANE "order global ideal (x^2 - 2/5)^2, (y - x/3)^2",
     "(x^2 - 2/5)^2, (x^2 - 2/5)*(y - x/3), (y - x/3)^2"},
    {"field 0 vars x, y, z ideal (x^2 - 2*y^2)^2, z^2", "(x^2 - 2*y^2)^2, (x^2 - 2*y^2)*z, z^2"},
    {"field 0 vars x, y, z ideal (x + y/2)^2*(x - 3*y)^2, z^4",
     "(x + y/2)^2*(x - 3*y)^2, (x + y/2)*(x - 3*y)*z^2, z^4"},
    {PLANE "relations y^2 - 4/9*x^3 ideal x", "x, y"},
    {PLANE "point x = 1/2, y = -2/3 ideal (2*x + 3*y + 1)^2, (x - 1/2)^4",
     "(2*x + 3*y + 1)^2, (2*x + 3*y + 1)*(x - 1/2)^2, (x - 1/2)^4"},
};

/* Whether a root is in F_p changes from prime to prime, so each seed takes other paths. */
TEST(closures_are_lifted) {
    for (int seed = 0; seed < 6; seed++) {
        const char *option = text_print(ctx, "seed=%d", seed);
        const qth *q = ask(QTH_OK, "closure", closures[round][0], NULL, 0, option);
        REQUIRE(is_modular(q));
        REQUIRE(count_at(q, "primes/set_aside") == 0);
        GENERATES(q, closures[round][0], closures[round][1]);
    }
}

TEST(a_long_fraction_is_lifted) {
    const char *c = text_print(ctx, "%s/1%s", digits('7', 300), digits('0', 299));
    const qth *q = ask(QTH_OK, "closure", text_print(ctx, GRAPH "ideal x - %s*y, y^2", c), NULL, 0, "");
    REQUIRE(is_modular(q));
    REQUIRE(count_at(q, "primes/built") > 60);
    REQUIRE(strstr(joined(q, "generators", ""), text_print(ctx, "x - %s*y", c)));
}

TEST(primes_that_divide_a_coefficient_are_passed_over) {
    const char *file = text_print(ctx, GRAPH "ideal x^2 + y^2%s%s, x*y", round ? "/" : "*", first_primes(5));
    const qth *q = ask(QTH_OK, "closure", file, NULL, 0, SEED);
    REQUIRE(is_modular(q));
    REQUIRE(count_at(q, "primes/set_aside") == 5);
    GENERATES(q, file, "x^2, x*y, y^2");
}

/* The two lines fall together modulo the first primes, which divide no coefficient. */
TEST(unlucky_primes_are_outvoted) {
    const char *slope = text_print(ctx, "(1 + %s)", first_primes(round));
    const char *file = text_print(ctx, GRAPH "ideal (x + y)^2, (x + %s*y)^2", slope);
    const qth *q = ask(QTH_OK, "closure", file, NULL, 0, SEED);
    REQUIRE(is_modular(q));
    REQUIRE(count_at(q, "primes/set_aside") == round);
    GENERATES(q, file, "x^2, x*y, y^2");
    REQUIRE(is_modular(ask(QTH_OK, "member", file, "y^2", 1, SEED)));
    q = ask(QTH_OK, "normalize", text_print(ctx, PLANE "relations (x + y)*(x + %s*y)", slope), NULL, 0, SEED);
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "normal", "false")); /* there the ring is not even reduced */
}

/* Without a seed, an input that is aimed at its own first primes gets others. */
TEST(the_primes_move_with_the_input) {
    const char *file = GRAPH "ideal (x + y)^2, (x + 2*y)^2";
    const qth *q = ask(QTH_OK, "closure", file, NULL, 0, "trace=");
    const char *first = text_print(ctx, "%s", qth_get(q, "trace/0"));
    Buffer product = buffer_new(ctx);
    for (int i = 0; i < 3; i++)
        buffer_print(&product, "%d*",
                     (int)strtol(qth_get(q, text_print(ctx, "trace/%d", i)) + strlen("Modulo"), NULL, 10));
    q = ask(QTH_OK, "closure", "field QQ\r\nvars x y z # the same\r\nrelations z-xy ideal (x+y)^2,(2y+x)^2",
            NULL, 0, "trace=");
    REQUIRE(says(q, "trace/0", first));
    file = text_print(ctx, GRAPH "ideal (x + y)^2, (x + y + %sy)^2", product.text);
    q = ask(QTH_OK, "closure", file, NULL, 0, "");
    GENERATES(q, file, "x^2, x*y, y^2");
}

/* The lines x + y and x + 31 y are one modulo 2, 3 and 5. */
TEST(a_closure_that_jumps_at_small_primes) {
    static const char *const options[] = {"p=2", "p=3", "p=5", "p=7", "", "method=curves"};
    const qth *q = ask(QTH_OK, "closure", PLANE "ideal (x + y)^2, (x + 31*y)^2", NULL, 0, options[round]);
    REQUIRE(qth_count(q, "generators") == (round < 3 ? 1 : 3));
}

/* The other commands */

TEST(a_node_is_parametrized) {
    const qth *q = ask(QTH_OK, "normalize", PLANE "relations y^2 - 9/4*x^2 - x^3", NULL, 0, "");
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "ring/order", "local"));
    REQUIRE(!qth_count(q, "relations"));
    const char *x = text_print(ctx, "%s", qth_get(q, "removed/0/value"));
    problem("field 0 vars y_1 ideal 0");
    REQUIRE(poly_is_zero(
        poly(text_print(ctx, "(%s)^2 - 9/4*(%s)^2 - (%s)^3", qth_get(q, "removed/1/value"), x, x))));
    REQUIRE(poly(x)->degree == 2);
    REQUIRE(!poly_constant_term(poly(x)));
}

/* Its two branches are rational modulo half of all primes. */
TEST(conjugate_branches_stay_together) {
    const qth *q = ask(QTH_OK, "normalize", PLANE "relations y^2 - 2/3*x^2 - x^3", NULL, 0,
                       text_print(ctx, "seed=%d", round));
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "ring/order", "global"));
    REQUIRE(says(q, "fibre/0", "y_1^2 - 2/3"));
}

/* Section 7's equation with x halved. */
TEST(section_7_over_q) {
    const char *file = "field 0 vars x; y, z weights 5 6 6; 3 6 0 relations x^6/64 + x^3*z/8 - y^3*z^2";
    qth *q = ask(QTH_OK, "normalize", file, NULL, 0, "p=23");
    const char *names = text_print(ctx, "%s", joined(q, "vars", ""));
    q = ask(QTH_OK, "normalize", file, NULL, 0, "verify=");
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(!strcmp(names, joined(q, "vars", "")));
    q = ask(QTH_OK, "normalize", qth_format(q, "text"), NULL, 0, "");
    REQUIRE(says(q, "normal", "true"));
}

/* Grauert-Remmert takes long enough here for its rivals to get a turn, and p-th powers would overflow. */
TEST(a_surface_at_a_large_prime) {
    const char *file = "field 0 relations (z + x*z/12)^3 + (9/4*y^2 - 8*z^3)^3*(3/2*y - 2*z)";
    REQUIRE(says(ask(QTH_OK, "normalize", file, NULL, 0, round ? "p=2147483647" : ""), "normal", "false"));
}

TEST(members_and_levels) {
    const char *file = PLANE "ideal (x + y/2)^2, y^4";
    const qth *q = ask(QTH_OK, "member", file, "(2*x + y)^3*y^2/5", 0, "witness=");
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "order", "2"));
    REQUIRE(qth_get(q, "normal_form"));
    REQUIRE(is_modular(ask(QTH_NO, "member", file, "(2*x + y)*y", 1, "")));
    q = ask(QTH_OK, "rees", file, NULL, 0, "no-relations=");
    problem(file);
    SAME(ideal(joined(q, "levels/0/generators", "value")), "(x + y/2)^2, (x + y/2)*y^2, y^4");
    REQUIRE(is_modular(q));
    REQUIRE(qth_count(q, "levels") == 1);
    const char *relation = text_print(ctx, "%s - (%s)", qth_get(q, "levels/0/generators/0/name"),
                                      qth_get(q, "levels/0/generators/0/value"));
    REQUIRE(
        says(ask(QTH_OK, "rees", file, NULL, 0, text_print(ctx, "holds=(%s)/7", relation)), "holds", "true"));
    ask(QTH_NO, "rees", file, NULL, 0, text_print(ctx, "holds=%s + y^4/7", relation));
}

/* The unit of this normal form has coefficients of many digits. */
TEST(member_does_not_wait_for_a_long_normal_form) {
    const char *file = PLANE "relations y - x - 2^200/3*x^5*y ideal y^2 - 2*x^3 + x^2*y^3/2";
    const qth *q = ask(QTH_OK, "member", file, "(y - x^2)*(y + 2*x^2)^2 - 3*x^3*y^2", 0, "");
    REQUIRE(is_modular(q));
    REQUIRE(says(q, "order", "1")); /* on this smooth curve, their orders are 3 and 2 */
    REQUIRE(!qth_get(q, "normal_form"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "long coefficients"));
    REQUIRE(count_at(q, "primes/built") + count_at(q, "primes/confirmed") == 4);
}

/* Katsura's system in three variables. The last element is Singular's, made monic. */
TEST(a_standard_basis) {
    const char *file = "field 0 vars a, b, c order global ideal a + 2*b + 2*c - 1, a^2 + 2*b^2 + 2*c^2 - a, "
                       "2*a*b + 2*b*c - b";
    REQUIRE(says(ask(QTH_OK, "std", file, NULL, 0, round ? "verify=" : ""), "generators/3",
                 "c^3 - 79/210*c^2 + 1/30*b + 1/70*c"));
}

static const char *const formats[][2] = {{"text", "field 0\nvars x, y\norder local\npoint x = 1/2\n"},
                                         {"json", "\"point\": [\"1/2\", \"0\"]"},
                                         {"singular", "ring R = 0,(x,y),ds;"},
                                         {"m2", "R = QQ[x,y"},
                                         {"latex", "\\frac{1}{3}{y^{2}}"},
                                         {"svg", "(-1/2 + x)"}};

TEST(every_format_has_the_fractions) {
    const char *file = PLANE "point x = 1/2 ideal (x - 1/2 + y^2/3)^2, y^7";
    qth *q = ask(QTH_OK, "closure", file, NULL, 0, "picture=");
    const char *output = qth_format(q, formats[round][0]);
    require(strstr(output, formats[round][1]) && strstr(output, "modular") && !strstr(output, "?"), output,
            __FILE__, __LINE__);
    if (round == 1 || round > 3) return;
    REQUIRE(says(ask(QTH_OK, "closure", output, NULL, 0, ""), "closed", "true"));
    output = qth_format(ask(QTH_OK, "closure", "field 0 ideal 1/2, x", NULL, 0, ""), formats[round][0]);
    REQUIRE(says(ask(QTH_OK, "std", output, NULL, 0, ""), "generators/0", "1"));
}

static int stop_after(void *calls, const char *progress) { return --*(int *)calls < 0; }

/* It is stopped at each call of the monitor in turn. In the second ring, a method has bounds to drop by
 * then. */
TEST(a_stop_leaves_the_exact_ideal) {
    const char *file =
        round ? "field 0 order global relations x^4 - y^2*z ideal x/3, y^2" : GRAPH "ideal (x + y/3)^2, y^3";
    qth *q = ask(QTH_OK, "closure", file, NULL, 0, "trace=");
    const char *given = joined(q, "ideal", "");
    bool listed_a_prime = false;
    for (int allowed = 0;; allowed++) {
        int calls = allowed;
        qth_set_monitor(q, stop_after, &calls);
        if (qth_closure(q, 1) == QTH_OK) break;
        REQUIRE(says(q, "status", "lower-bound"));
        REQUIRE(!qth_get(q, "closed"));
        REQUIRE(!strcmp(joined(q, "generators", ""), given));
        listed_a_prime |= strstr(qth_get(q, "trace/0"), "Modulo") != NULL;
    }
    REQUIRE(listed_a_prime);
    REQUIRE(is_modular(q));
    REQUIRE(!*qth_error(q));
}

void add_rational_tests(Suite *suite) {
    TCase *tests = add_case(suite, "rationals");
    tcase_add_loop_test(tests, a_field_gives_its_own_integers, 0, 2);
    tcase_add_test(tests, polynomials_over_q);
    tcase_add_loop_test(tests, spellings_of_the_rationals, 0, COUNT(spellings));
    tcase_add_test(tests, a_prime_overrides_the_rationals);
    tcase_add_loop_test(tests, refusals_say_what_to_do, 0, COUNT(refusals));
    tcase_add_test(tests, the_longest_coefficients);
    tcase_add_loop_test(tests, a_monomial_ideal_is_proved, 0, 2);
    tcase_add_test(tests, a_check_that_stops_leaves_the_proof);
    tcase_add_test(tests, a_hidden_term_counts);
    tcase_add_loop_test(tests, closures_are_lifted, 0, COUNT(closures));
    tcase_add_test(tests, a_long_fraction_is_lifted);
    tcase_add_loop_test(tests, primes_that_divide_a_coefficient_are_passed_over, 0, 2);
    tcase_add_loop_test(tests, unlucky_primes_are_outvoted, 1, 3);
    tcase_add_test(tests, the_primes_move_with_the_input);
    tcase_add_loop_test(tests, a_closure_that_jumps_at_small_primes, 0, 6);
    tcase_add_test(tests, a_node_is_parametrized);
    tcase_add_loop_test(tests, conjugate_branches_stay_together, 0, 6);
    tcase_add_test(tests, section_7_over_q);
    tcase_add_loop_test(tests, a_surface_at_a_large_prime, 0, 2);
    tcase_add_test(tests, members_and_levels);
    tcase_add_test(tests, member_does_not_wait_for_a_long_normal_form);
    tcase_add_loop_test(tests, a_standard_basis, 0, 2);
    tcase_add_loop_test(tests, every_format_has_the_fractions, 0, COUNT(formats));
    tcase_add_loop_test(tests, a_stop_leaves_the_exact_ideal, 0, 2);
}
