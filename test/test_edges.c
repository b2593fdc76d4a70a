/* Small problems just outside the hypothesis of a shortcut, or just past the first turn of a loop: a second
 * unit, a second power, a fourth level, a point other than the origin. Each comment derives the answer. */
#include "closure/fibres.h"
#include "support.h"

static void require_closure(const char *text, int k, const char *options, const char *closure) {
    const qth *q = ask(QTH_OK, "closure", text, NULL, k, options);
    problem(text);
    SAME(ideal(joined(q, "generators", "")), closure);
    REQUIRE(says(q, "status", "proved"));
}

/* Whether the two are equal in the ring of the latest problem. */
static bool equal(const char *f, const char *g) {
    return ideal_contains(ideal("0"), poly_sub(poly(f), poly(g)));
}

/* The text with s for 1/t, so that it can be read back. */
static const char *with_s(const char *text) {
    char *copy = text_print(ctx, "%s", text);
    for (char *c = strstr(copy, "t^-"); c; c = strstr(c, "t^-")) {
        c[0] = 's';
        c[2] = ' ';
    }
    return copy;
}

/* Closures */

/* A principal ideal of a polynomial ring is closed, and so a factor f of I comes out of C(I^2) as f^2. The
 * rest is (x, y), whose powers are closed. No change of coordinates makes the cusp f a monomial. */
TEST(a_common_factor_is_raised_to_the_power) {
    require_closure("field 7 ideal (x^2 - y^3)*x, (x^2 - y^3)*y", 2, "",
                    "(x^2 - y^3)^2*x^2, (x^2 - y^3)^2*x*y, (x^2 - y^3)^2*y^2");
}

/* At the origin x - 1 is a unit, and (x + y, y^2) is closed. The change x -> x + 1 would save terms, but it
 * moves the point. */
TEST(a_local_change_of_coordinates_fixes_the_point) {
    require_closure("field 7 ideal (x - 1)^3*(x + y), (x - 1)^3*y^2", 1, "", "x + y, y^2");
}

/* I is (x^2, y) at one point and (x - 1, y) at the other, and the powers of both are closed. */
TEST(a_simple_point_beside_a_multiple_one) {
    require_closure("field 7 order global ideal x^2*(x - 1), y", 2, "", "x^4*(x - 1)^2, x^2*(x - 1)*y, y^2");
}

/* With w = y - x^2 the ring is the cusp w^2 = z^3 times a line. So w is integral over (z), and (z, w) is
 * prime. The ideal is homogeneous, but its closure is not. */
TEST(a_homogeneous_ideal_in_a_ring_that_is_not) {
    require_closure("field 7 order global relations (y - x^2)^2 - z^3 ideal z", 1, "method=curves",
                    "z, y - x^2");
}

/* x (y z - 1) is integral over I. The zeros of I miss the fibre z = 0, which therefore cannot show that I is
 * closed. */
TEST(a_fibre_that_misses_the_zeros_proves_nothing) {
    const Ideal *I = problem("field 7 vars x, y, z order global ideal x^2, (y*z - 1)^2")->I;
    Bound bound = {ideal_unit(I->ring), gb_standard(I)};
    REQUIRE(!fibres_confirm(&(Family){.I = I, .L = I, .k = 1, .dimension = 3}, I, 2, poly("z"), ideal("1"),
                            &bound));
}

/* On the cusp x = s^2, y = s^3, the closure of (x^2) is everything of order 4 or more. Over F_p[x] that has
 * the basis x^2 and x y. Only x y is outside I^2, and both are inside I. */
TEST(module_generators_are_new_against_the_power) {
    const qth *q = ask(QTH_OK, "closure", "field 7 vars y; x weights 3 2 relations y^2 - x^3 ideal x", NULL,
                       2, "module=");
    REQUIRE(qth_count(q, "generators") == 2);
    REQUIRE(!strcmp(joined(q, "new", ""), "y*x"));
}

/* Zariski's theorem fails in three variables. With the weights 21, 14 and 6, C(I^k) is spanned by the
 * monomials of weight 42 k or more. x y^2 z^6 has weight 85 and no factor of weight 43, so it is in C(I^2)
 * and not in C(I)^2. */
#define SPACE "field 32003 ideal x^2, y^3, z^7"

TEST(the_square_of_a_closed_ideal_in_space) {
    const qth *q = ask(QTH_OK, "closure", SPACE, NULL, 2, "method=curves");
    problem(SPACE);
    REQUIRE(ideal_contains(ideal(joined(q, "generators", "")), poly("x*y^2*z^6")));
}

TEST(space_has_a_second_level) {
    const qth *q = ask(QTH_OK, "rees", SPACE, NULL, 0, round ? "method=rees" : "");
    REQUIRE(strstr(joined(q, "levels/1/generators", "value"), "x*y^2*z^6"));
    REQUIRE(says(q, "status", "proved"));
}

/* The excluding facet of (x^2, y^3) has the weights 3 and 2, in which I^2 has order 12 and x y^4 has 11. */
TEST(an_exclusion_from_a_power) {
    const qth *q = ask(QTH_NO, "member", "field 7 ideal x^2, y^3", "x*y^4", 2, "witness=");
    REQUIRE(says(q, "exclusion/ideal_order", "12"));
    REQUIRE(says(q, "exclusion/element_order", "11"));
}

/* AllLevels. This ring is graded by the weights 2, 1 and 1, and y and z are parameters of weight 1. So C(I^k)
 * is everything of weight k or more, and x is new at the levels 1 and 2. */
#define CONE "field 7 vars x, y, z relations x^3 + y^6 + z^6 ideal y, z"

TEST(a_higher_level_counts_at_a_lower_one) { require_closure(CONE, 1, "method=rees", "x, y, z"); }

/* x^2 lies in C(I^2) C(I^2), though not in C(I) C(I^3). */
TEST(the_square_of_level_two_is_old) {
    const qth *q = ask(QTH_OK, "rees", CONE, NULL, 4, "");
    REQUIRE(qth_count(q, "levels") == 4);
    REQUIRE(!qth_count(q, "levels/2/generators"));
    REQUIRE(!qth_count(q, "levels/3/generators"));
}

/* G = x t and H = x t^2 satisfy G = H/t. The defining relations give that only after a factor 1/t. */
TEST(the_relations_join_the_levels) {
    const qth *q = ask(QTH_OK, "rees", CONE, NULL, 0, "");
    REQUIRE(qth_count(q, "levels") == 2);
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(says(q, "levels/0/generators/2/value", "x"));
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "value"), "x"));
    const char *G = qth_get(q, "levels/0/generators/2/name"), *H = qth_get(q, "levels/1/generators/0/name");
    problem(text_print(ctx, "field 7 order global vars x, y, z, %s, %s, s relations x^3 + y^6 + z^6, %s",
                       joined(q, "levels/0/generators", "name"), H, with_s(joined(q, "relations", ""))));
    REQUIRE(equal(G, text_print(ctx, "%s*s", H)));
}

/* x = y^2/(1 + x), so x^2 has order 4, and its normal form needs the unit 1 + x twice. */
TEST(the_unit_of_a_normal_form_has_every_factor) {
    const qth *q = ask(QTH_OK, "member", "field 7 vars x, y relations x + x^2 - y^2 ideal y", "x^2", 0, "");
    REQUIRE(says(q, "order", "4"));
    REQUIRE(qth_count(q, "rees_generators") == 1);
    const char *G = qth_get(q, "rees_generators/0/name");
    problem(text_print(ctx, "field 7 order global vars x, y, %s, s relations x + x^2 - y^2, s - 1, %s - (%s)",
                       G, G, qth_get(q, "rees_generators/0/value")));
    REQUIRE(poly_constant_term(poly(qth_get(q, "unit"))));
    REQUIRE(equal(text_print(ctx, "(%s)*x^2", qth_get(q, "unit")), with_s(qth_get(q, "normal_form"))));
}

/* The paper's loop alone */

/* x is integral over (y, z), by the relation itself, but the loop with Q = 2 stops at (y, z, x^3). */
TEST(a_lower_bound_excludes_nothing) {
    const char *text = "field 2 relations x^5 + y^5 + z^5 ideal y, z";
    const qth *q = ask(QTH_STOPPED, "member", text, "x", 1, "method=paper");
    REQUIRE(says(q, "status", "lower-bound"));
    REQUIRE(!says(q, "member", "false"));
    q = ask(QTH_OK, "member", text, "x^3", 1, "method=paper");
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(says(q, "member", "true"));
}

/* Zariski's theorem ends the levels, but nothing shows that the loop has found all of the first. */
TEST(levels_from_the_loop_are_not_proved) {
    REQUIRE(says(ask(QTH_OK, "rees", example("section3"), NULL, 0, "method=paper"), "status", "lower-bound"));
}

/* M_1 is (x, y). The relation rewrites x^2 as y z, which is outside M_1 I = (x y, y^2). */
TEST(the_trace_reduces_the_power) {
    const qth *q = ask(QTH_OK, "phi", "field 2 vars x, y, z relations x^2 + y*z ideal y", NULL, 0, "trace=");
    REQUIRE(strstr(joined(q, "trace", ""), "x leaves: NF(x^2) = y*z,"));
}

/* Presentations */

/* a and b need different units, and neither denominator is 1 at the origin. */
TEST(a_local_presentation_with_two_units) {
    const qth *q = ask(QTH_OK, "local", "field 7 vars a, b, x, y relations a*(2 + x) - y^2, b*(3 + y) - x^2",
                       NULL, 0, "");
    REQUIRE(qth_count(q, "units") == 2);
    REQUIRE(!strcmp(joined(q, "substitutions", "name"), "a, b"));
    problem(text_print(ctx, "field 7 order global vars %s relations %s", joined(q, "vars", ""),
                       joined(q, "relations", "")));
    REQUIRE(qth_count(q, "vars") == 4);
    REQUIRE(ideal_dimension(ideal("0")) == 2);
    REQUIRE(equal(text_print(ctx, "(%s)*(2 + x)", qth_get(q, "substitutions/0/value")), "y^2"));
    REQUIRE(equal(text_print(ctx, "(%s)*(3 + y)", qth_get(q, "substitutions/1/value")), "x^2"));
}

/* The branch has x = t^4, so the ideal of x has colength 4 in any presentation of its normalization. */
TEST(a_normalized_branch_has_one_variable) {
    const char *text = "field 101 vars x, y relations (y^2-x^3)^2-4*x^5*y-x^7 ideal x";
    text = text_print(ctx, "%s", qth_format(ask(QTH_OK, "normalize", text, NULL, 0, ""), "text"));
    qth *q = ask(QTH_OK, "local", text, NULL, 0, "");
    REQUIRE(qth_count(q, "vars") == 1 + qth_count(q, "units"));
    const char *t = text_print(ctx, "%s", qth_get(q, "vars/0"));
    const Problem *local = problem(text_print(ctx, "%s", qth_format(q, "text")));
    REQUIRE(ideal_contains(local->I, poly(text_print(ctx, "%s^4", t))));
    REQUIRE(!ideal_contains(local->I, poly(text_print(ctx, "%s^3", t))));
}

/* The relation itself solves for y, whatever the point. */
TEST(a_substitution_away_from_the_origin) {
    const qth *q =
        ask(QTH_OK, "local", "field 7 vars x, y point x = 1, y = 2 relations y - x^2 - 1", NULL, 0, "");
    problem("field 7 vars x order global");
    REQUIRE(says(q, "substitutions/0/name", "y"));
    REQUIRE(equal(qth_get(q, "substitutions/0/value"), "x^2 + 1"));
}

/* The new variable is (y - 1)/(x - 2), and that gives y. */
TEST(a_removed_variable_away_from_the_origin) {
    const char *text = "field 7 vars y; x weights 3 2 point x = 2, y = 1 "
                       "relations (y - 1)^2 - (x - 2)^3 ideal x - 2";
    const qth *q = ask(QTH_OK, round ? "closure" : "normalize", text, NULL, 0, round ? "normalize=" : "");
    problem("field 7 vars y_1, x order global relations y_1^2 - (x - 2)");
    REQUIRE(says(q, "removed/0/name", "y"));
    REQUIRE(equal(qth_get(q, "removed/0/value"), "y_1*(x - 2) + 1"));
}

TEST(a_unit_ideal_of_a_quotient_is_closed) {
    const qth *q = ask(QTH_OK, "closure", "field 7 order global relations x*y - 1 ideal x", NULL, 0, "");
    REQUIRE(says(q, "proof", "the unit ideal is closed"));
}

/* Mora's division of this member wanders, so its unit comes from a global basis. */
TEST(a_member_whose_division_wanders) {
    const char *text = "field 101 vars x, y, z ideal x^2 + y^3 + x*z^4 + y^7, y*z + x^3*y + z^5";
    const char *f = "(x + y^2 + z^3 + x*y*z)^4*(x^2 + y^3 + x*z^4 + y^7) + (x + y + z)^3*(y*z + x^3*y + z^5)";
    const qth *q = ask(QTH_OK, "nf", text, f, 0, "verify=");
    REQUIRE(says(q, "remainder", "0"));
    REQUIRE(says(q, "verified", "true"));
}

/* The normalization of this curve has many relations, so its Jacobian test is slow. */
TEST(a_ring_with_a_slow_test_is_split) {
    const char *text =
        "field 3 vars x, y, z relations z, (x + x*y)^2 + (y^2 + x^2)^3*(x + x^2) ideal (x + x^2)^2, x + x*y";
    REQUIRE(says(ask(QTH_OK, "closure", text, NULL, 0, "normalize="), "method", "components"));
}

void add_edge_tests(Suite *suite) {
    TCase *tests = add_case(suite, "edges");
    tcase_add_test(tests, a_common_factor_is_raised_to_the_power);
    tcase_add_test(tests, a_local_change_of_coordinates_fixes_the_point);
    tcase_add_test(tests, a_simple_point_beside_a_multiple_one);
    tcase_add_test(tests, a_homogeneous_ideal_in_a_ring_that_is_not);
    tcase_add_test(tests, a_fibre_that_misses_the_zeros_proves_nothing);
    tcase_add_test(tests, module_generators_are_new_against_the_power);
    tcase_add_test(tests, the_square_of_a_closed_ideal_in_space);
    tcase_add_loop_test(tests, space_has_a_second_level, 0, 2);
    tcase_add_test(tests, an_exclusion_from_a_power);
    tcase_add_test(tests, a_higher_level_counts_at_a_lower_one);
    tcase_add_test(tests, the_square_of_level_two_is_old);
    tcase_add_test(tests, the_relations_join_the_levels);
    tcase_add_test(tests, the_unit_of_a_normal_form_has_every_factor);
    tcase_add_test(tests, a_lower_bound_excludes_nothing);
    tcase_add_test(tests, levels_from_the_loop_are_not_proved);
    tcase_add_test(tests, the_trace_reduces_the_power);
    tcase_add_test(tests, a_local_presentation_with_two_units);
    tcase_add_test(tests, a_normalized_branch_has_one_variable);
    tcase_add_test(tests, a_substitution_away_from_the_origin);
    tcase_add_loop_test(tests, a_removed_variable_away_from_the_origin, 0, 2);
    tcase_add_test(tests, a_unit_ideal_of_a_quotient_is_closed);
    tcase_add_test(tests, a_member_whose_division_wanders);
    tcase_add_test(tests, a_ring_with_a_slow_test_is_split);
}
