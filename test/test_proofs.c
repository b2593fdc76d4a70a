/* Each proof refuses a wrong candidate; closures of each kind against Macaulay2's; witnesses hold. */
#include "closure/fibres.h"
#include "curves/curve.h"
#include "curves/finite.h"
#include "curves/integral.h"
#include "engine/univariate.h"
#include "rings/grauert.h"
#include "support.h"

/* With X = x + y^2, the closure of (X^3, y^5) adds X^2 y^2 and X y^4, and not X y^3. */
#define TWISTED "(x + y^2)^3, y^5"
#define TOO_SMALL TWISTED ", (x + y^2)*y^4"
#define RIGHT TOO_SMALL ", (x + y^2)^2*y^2"
#define TOO_LARGE RIGHT ", (x + y^2)*y^3"

static const Ideal *twisted(int round) {
    return basis_if_found(problem(text_print(ctx, "field %d vars x, y ideal " TWISTED, round ? 101 : 2))->I);
}

TEST(newton_refuses) {
    const Newton *N = newton_find(ideal_generators(twisted(round)), UINT64_MAX);
    int64_t weight = 0;
    REQUIRE(newton_exclude(N, poly("(x + y^2)*y^3"), 1, &weight) >= 0);
    REQUIRE(weight == 14);
    REQUIRE(!ideal_subset(newton_closure(N, 1, NULL), ideal(TOO_SMALL)));
    SAME(newton_closure(N, 1, NULL), RIGHT);
    /* The monomials of this ideal give too large a candidate, and no coordinates mend that. */
    REQUIRE(!newton_find(ideal("(x^2 - y^3)^2, x^9"), UINT64_MAX));
}

TEST(curves_refuse) {
    const Ideal *I = twisted(round), *large = ideal(TOO_LARGE), *accepted = large;
    const Poly *const same[] = {poly("x"), poly("y")};
    Germ germ = curve_germ(I, I->ring);
    germ.field = field_enlarged(ctx, &germ.field);
    for (int draw = 0; draw < 6; draw++) accepted = curve_accepted(&germ, 1, accepted, same);
    REQUIRE(!ideal_subset(large, accepted));
    REQUIRE(!ideal_subset(accepted, ideal(TOO_SMALL)));
    SAME(accepted, RIGHT);
}

/* The dense arithmetic under Round 2, against the field's own, on random and on the largest entries. */
TEST(dense_sums_agree) {
    enum { LENGTH = 61, TERMS = 2048 };
    static const Coef primes[] = {2, 3, 5, 7, 11, 23, 37, 97, 101, 32749, 32771, 65537, 2147483647};
    for (int i = 0; i < COUNT(primes); i++) {
        const Field prime = gf_prime_field(primes[i]);
        const Field fields[] = {prime, field_slightly_enlarged(ctx, &prime), field_enlarged(ctx, &prime)};
        for (const Field *F = fields; F < fields + COUNT(fields); F++) {
            const uint32_t size = field_size(F);
            Coef *sum = NEW(ctx, Coef, LENGTH), *expected = NEW(ctx, Coef, LENGTH);
            Terms terms = terms_new(ctx, F);
            for (int count = 1; count <= TERMS; count++) {
                const Coef c = round ? size - 1 : engine_random(ctx, size);
                Coef *row = NEW(ctx, Coef, LENGTH);
                for (int j = 0; j < LENGTH; j++) {
                    row[j] = round && j % 2 ? size - 1 : engine_random(ctx, size);
                    expected[j] = gf_add(F, expected[j], gf_mul(F, c, row[j]));
                }
                terms_push(&terms, c, row);
                if (count & (count - 1)) continue;
                terms_add_to(&terms, sum, LENGTH);
                REQUIRE(!memcmp(sum, expected, LENGTH * sizeof *sum));
            }
        }
    }
}

/* U lies in the closure of L, except for its last generator. Most of the others are nilpotent early. */
TEST(nilpotents_refuse) {
    const Ideal *L = basis_if_found(problem("field 101 vars x, y, z ideal x^4, y^4, z^4")->I);
    const char *integral = "x^4, y^4, z^4, x^3*y, x^2*y^2, x*y*z^2, y*z^3 + x^2*y*z";
    REQUIRE(integral_by_powers(basis_if_found(ideal(integral)), L, 4, UINT64_MAX));
    const Ideal *U = basis_if_found(ideal(text_print(ctx, "%s, x*y*z + y^4", integral)));
    REQUIRE(!integral_by_powers(U, L, 4, UINT64_MAX));
}

/* The check from below passes a small candidate, but then the upper bound is not met. */
TEST(reductions_refuse) {
    const Ideal *I = twisted(round), *small = basis_if_found(ideal(TOO_SMALL));
    int used = 0;
    REQUIRE(finite_is_integral(basis_if_found(ideal(RIGHT)), I, 4, UINT64_MAX, &used));
    REQUIRE(used == (round ? USED_REDUCTION : USED_QTH));
    REQUIRE(!finite_is_integral(basis_if_found(ideal(TOO_LARGE)), I, 8, UINT64_MAX, &used));
    REQUIRE(!ideal_subset(finite_closure(small, 1, NULL, NULL, &used), small));
}

/* Whether the guess is confirmed at the fibre f(z) = 0, given the true closure there. */
static bool confirms(const Ideal *I, const char *guess, const char *f, const char *there, Bound *bound) {
    const Family family = {.I = I, .L = I, .k = 1, .dimension = 3};
    *bound = (Bound){ideal_unit(I->ring), gb_standard(I)};
    return fibres_confirm(&family, ideal(guess), 2, poly(f), ideal(there), bound);
}

TEST(fibres_refuse) {
    const char *ring = text_print(ctx, "field %d vars x, y, z order global ideal", round ? 101 : 2);
    const Ideal *I = problem(text_print(ctx, "%s (x + y^2)^3, z*y^5", ring))->I;
    Bound bound;
    REQUIRE(!confirms(I, TOO_SMALL, "z - 1", RIGHT, &bound));
    REQUIRE(!confirms(I, TOO_LARGE, "z - 1", RIGHT, &bound));
    /* Right in the fibre, and nowhere else. */
    REQUIRE(!confirms(I, TWISTED ", (x + y^2)*y^4, (x + y^2)^2*y^2 + (z - 1)*y^4", "z - 1", RIGHT, &bound));
    /* Right but for a component over z = 0, which has to go. */
    REQUIRE(confirms(I, "(x + y^2)^3, z*y^5, z*(x + y^2)*y^4, z*(x + y^2)^2*y^2", "z - 1", RIGHT, &bound));
    SAME(bound.U, RIGHT);
    REQUIRE(ideal_contains(bound.where, poly("z^9")));

    /* A/I is free over F_p[z] and I is closed at z = 0, yet elsewhere y^3 is integral over it. */
    const char *flat = "x^2 + z*x*y, z*x*y + y^3, x*y^2";
    I = problem(text_print(ctx, "%s %s", ring, flat))->I;
    REQUIRE(!confirms(I, flat, "z", "x^2, y^3, x*y^2", &bound));
}

/* A candidate is right when it is closed and has the same closure as I. */
TEST(the_exact_methods_refuse) {
    const Ring *A = ring_global(twisted(round / 2 % 2 ? 1 : 0)->ring);
    const char *const candidates[] = {TOO_SMALL, RIGHT, TOO_LARGE};
    for (int i = 0; i < 3; i++) {
        const Ideal *U = ideal_minimal(ideal_in(A, ideal(candidates[i])));
        const Rees *S = rees_new(U, NULL);
        const Fractions ring =
            round == 1 ? normal_by_descent(all_levels_conductor(S, poly_constant(A, 1), 2))
                       : grauert_normalize_along(jacobian_of(S->ring, RING_DOMAIN),
                                                 poly_variable(S->ring, S->ring->n - 1, 1), NULL, NULL);
        const Ideal *closure = all_levels_closure(all_levels_of(S, ring), 1);
        REQUIRE((ideal_subset(closure, U) && ideal_equal(closure, ideal_in(A, ideal(RIGHT)))) == (i == 1));
    }
}

static const struct {
    const char *text;
    int k;
    const char *closure;
} known[] = {
#include "closures.inc"
};

TEST(known_closures) {
    static const char *const methods[] = {"", "method=curves", "method=rees"};
    const char *text = known[round].text;
    problem(text);
    for (int i = 0; i < COUNT(methods); i++) {
        if (i == 1 && strstr(text, "x^2*z+y^2")) continue; /* at p = 2 no fibre of z is reduced */
        const qth *q = ask(QTH_OK, "closure", text, NULL, known[round].k, methods[i]);
        SAME(ideal(joined(q, "generators", "")), known[round].closure);
        REQUIRE(says(q, "status", "proved"));
    }
}

/* Checks an equation by plain arithmetic: it is monic, homogeneous, and zero after substitution. */
static void check_equation(const qth *q, const char *text, int index) {
    const char *at = text_print(ctx, "witnesses/%d", index);
    const int k = (int)strtol(qth_get(q, text_print(ctx, "%s/power", at)), NULL, 10),
              m = (int)qth_count(q, "symbols");
    const Problem *given = problem(text);
    const Ring *A = ring_global(given->ring);
    const int n = A->n;
    const Poly **images = NEW(ctx, const Poly *, n + m + 1);
    for (int v = 0; v < n; v++) images[v] = poly_variable(A, v, 1);
    for (int i = 0; i < m; i++) images[n + i] = poly_in(A, given->I->g[i]);
    images[n + m] = poly_in(A, poly(qth_get(q, text_print(ctx, "%s/element", at))));
    problem(text_print(ctx, "field %d vars %s, %s, T", (int)A->field.p, joined(q, "ring/vars", ""),
                       joined(q, "symbols", "name")));
    const Poly *equation = poly(qth_get(q, text_print(ctx, "%s/equation", at)));
    const int32_t r = poly_degree_in(equation, n + m);
    const Poly *lead = poly_coefficient(equation, n + m, r);
    REQUIRE(r > 0);
    REQUIRE(poly_constant_term(lead) == 1);
    REQUIRE((given->ring->local || lead->length == 1));
    for (int i = 0; i < equation->length; i++) {
        int32_t degree = k * poly_monomial(equation, i)[n + m];
        for (int g = 0; g < m; g++) degree += poly_monomial(equation, i)[n + g];
        REQUIRE(degree == k * r);
    }
    poly_map(A, &equation, 1, images);
    REQUIRE(!gb_normal_form(equation, A->J)->length);
}

TEST(equations_hold) {
    static const char *const files[] = {"section3", "section4", "section6", "section7"};
    const char *text = round < COUNT(files) ? example(files[round]) : known[round - COUNT(files)].text;
    const qth *q = ask(QTH_OK, "closure", text, NULL, round == 2 ? 2 : 1, "witness=");
    REQUIRE(qth_count(q, "witnesses") == qth_count(q, "new"));
    for (int i = 0; i < (int)qth_count(q, "witnesses"); i++) check_equation(q, text, i);
}

TEST(exclusions_hold) {
    const char *text = "field 101 vars x, y ideal (x + y^2)^3, y^8";
    const qth *q = ask(QTH_NO, "member", text, "(x + y^2)*y^5", 1, "witness=");
    REQUIRE(!strcmp(joined(q, "exclusion/weights", ""), "8, 3"));
    REQUIRE(!strcmp(joined(q, "exclusion/coordinates", ""), "x + y^2, y"));
    REQUIRE(says(q, "exclusion/ideal_order", "24"));
    REQUIRE(says(q, "exclusion/element_order", "23"));

    /* On the cusp, with x = s^2 and y = s^3, the orders are plain. */
    q = ask(QTH_NO, "member", "field 5 relations x^3 - y^2 ideal y", "x", 1, "witness=");
    REQUIRE(says(q, "exclusion/ideal_order", "3"));
    REQUIRE(says(q, "exclusion/element_order", "2"));

    /* On a curve cut out by a generic element of I, the order of I is its multiplicity: 4 times 9. */
    text = "field 101 vars x, y ideal (x^3 - y^2)^2, x^9";
    q = ask(QTH_OK, "member", text, "x^3*y^3", 0, "witness=");
    REQUIRE(says(q, "order", "0"));
    REQUIRE(says(q, "exclusion/ideal_order", "36"));
    REQUIRE(qth_count(q, "exclusion/curve") == 1);
    q = ask(QTH_OK, "member", text, "x^5*(x^3 - y^2)", 0, "witness=");
    REQUIRE(says(q, "order", "1"));
    check_equation(q, text, 0);
}

TEST(rings_that_are_not_domains) {
    static const char *const texts[] = {"field 5 relations (x^2 - y^3)^2 ideal x",
                                        "field 2 relations x^2 + y^2 ideal x, y^3",
                                        "field 7 vars x, y order global relations x^2, x*y ideal y",
                                        "field 7 relations x^3, x^2*y, x*y^2, y^3 ideal x^3",
                                        "field 7 relations x^3, x^2*y, x*y^2, y^3 ideal z^2 + x, w^2"};
    for (int i = 0; i < 3 * COUNT(texts); i++) {
        const qth *q = ask(QTH_BAD_INPUT,
                           i % 3 == 0   ? "closure"
                           : i % 3 == 1 ? "normalize"
                                        : "rees",
                           texts[i / 3], NULL, 0, "");
        REQUIRE(strstr(qth_error(q), "not reduced"));
        REQUIRE(!strncmp(qth_error(q), "f:1:", 4));
    }
    /* Reduced but not prime: on each of the two lines, x^2 has the order of x^2 + y^2. */
    const char *text = "field 5 relations x*y ideal x^2 + y^2";
    problem(text);
    SAME(ideal(joined(ask(QTH_OK, "closure", text, NULL, 0, ""), "generators", "")), "x^2, y^2");
    SAME(ideal(joined(ask(QTH_OK, "closure", text, NULL, 0, "method=rees"), "generators", "")), "x^2, y^2");
}

/* On a union of curves, an element is integral when it is on each. */
TEST(every_branch_counts) {
    static const char *const cases[][2] = {
        {"relations x*z, y*z, y - x^2 ideal x^2, z^2", "x^2, z^2"},
        {"relations x*y, y*z, x*z ideal x^2 + y^3 + z", "x^2, y^3, z"},
        {"relations xy, xz, xw, yz, yw, zw ideal x + y^2, z^2 + w^3", "x, y^2, z^2, w^3"}};
    for (int i = 0; i < 2 * COUNT(cases); i++) {
        const char *text = text_print(ctx, "field %d %s", round ? 101 : 2, cases[i / 2][0]);
        problem(text);
        SAME(ideal(
                 joined(ask(QTH_OK, "closure", text, NULL, 0, i % 2 ? "method=rees" : ""), "generators", "")),
             cases[i / 2][1]);
    }
}

void add_proof_tests(Suite *suite) {
    TCase *tests = add_case(suite, "proofs");
    tcase_add_loop_test(tests, newton_refuses, 0, 2);
    tcase_add_loop_test(tests, curves_refuse, 0, 2);
    tcase_add_loop_test(tests, dense_sums_agree, 0, 2);
    tcase_add_test(tests, nilpotents_refuse);
    tcase_add_loop_test(tests, fibres_refuse, 0, 2);
    tcase_add_loop_test(tests, reductions_refuse, 0, 2);
    tcase_add_loop_test(tests, the_exact_methods_refuse, 0, 3);
    tcase_add_loop_test(tests, known_closures, 0, COUNT(known));
    tcase_add_loop_test(tests, equations_hold, 0, 4 + COUNT(known));
    tcase_add_test(tests, exclusions_hold);
    tcase_add_loop_test(tests, every_branch_counts, 0, 2);
    tcase_add_test(tests, rings_that_are_not_domains);
}
