/* Answers that come before the whole closure: tests of one element, bounds, and smaller rings. */
#include "closure/bounds.h"
#include "questions/initial_forms.h"
#include "questions/joint_witness.h"
#include "support.h"

#define BRIANCON_SPEDER "field 32003 vars x, y, z, t ideal 15x^14 + y^7, 7xy^6 + 6y^5zt, y^6t + 5z^4"

/* The family has constant Milnor number, so its derivative by t is integral (Le-Saito, Teissier). With the
 * weights 1, 2, 3, 0 it weighs 15, and the square of the ideal 24. */
TEST(a_derivative_of_briancon_speder) {
    REQUIRE(says(ask(QTH_OK, "member", BRIANCON_SPEDER, "y^6*z", 0, ""), "order", "1"));
    REQUIRE(says(ask(QTH_NO, "member", BRIANCON_SPEDER, "y^6*z", 2, "witness="), "exclusion/power", "2"));
}

/* On an arc where x, y, z, t have the orders 5, 3, 3, 1 and the derivative by x vanishes, the ideal has
 * order 15, and x y^3 has 14. So the family fails Teissier's condition. */
TEST(a_family_that_fails_whitneys_condition) {
    const char *text = "field 32003 vars x, y, z, t relations x^3 + txy^3 + y^4z + z^9 "
                       "ideal (x, y, z)*(3x^2 + ty^3, 3txy^2 + 4y^3z, y^4 + 9z^8)";
    REQUIRE(says(ask(QTH_NO, "member", text, "x*y^3", 1, "alone="), "method", "curves"));
}

/* On the line y = 0 the ideal is (x), and the line y = 1 misses its zeros. Dividing in a local order loses
 * that line, so any normal form that is shown must be checked there too. */
TEST(a_component_that_misses_the_zeros) {
    const char *text = "field 7 vars x, y order global relations y^2 - y ideal x, y";
    const qth *q = ask(QTH_OK, "member", text, "x^2 + y", 0, "verify=");
    REQUIRE(says(q, "order", "2"));
    REQUIRE(says(q, "verified", "true"));
}

/* In the coordinates u = x + y and y, the ideal is (u^2, y^4), so the order of u^a y^b is a/2 + b/4. */
TEST(tests_alone_find_the_order) {
    const int a = round / 5, b = round % 5;
    const char *f = text_print(ctx, "(x + y)^%d*y^%d", a, b), *order = text_print(ctx, "%d", (2 * a + b) / 4);
    REQUIRE(says(ask(QTH_OK, "member", "field 7 ideal (x + y)^2, y^4", f, 0, "alone="), "order", order));
    REQUIRE(says(ask(QTH_OK, "member", "field 2 order global ideal (x + y)^2, y^4", f, 0, "alone="), "order",
                 order));
}

TEST(a_trace_of_the_tests_alone_takes_any_ring) {
    REQUIRE(says(ask(QTH_OK, "member", "field 101 relations y^3 ideal x^2, y^2", "x", 0, "alone=;trace="),
                 "order", "0"));
}

/* The ideal vanishes at (1, 0), where x^3 does not. */
TEST(initial_forms_see_only_the_origin) {
    const Ideal *I = problem("field 7 ideal x^2 - x^3, y^2")->I;
    REQUIRE(initial_forms_show_integral(I, 1, poly("x*y")));
    REQUIRE(!initial_forms_show_integral(I, 2, poly("x^3")));
    I = problem("field 7 order global ideal x^2 - x^3, y^2")->I;
    REQUIRE(!initial_forms_show_integral(I, 1, poly("x^3")));
}

/* The ideal is zero at the origin, and no curve can be cut out of it. */
TEST(an_ideal_that_vanishes_on_a_component) {
    const char *text = "field 7 vars x, y order global relations x^2 - x ideal x";
    REQUIRE(says(ask(QTH_NO, "member", text, "y", 1, "alone="), "member", "false"));
}

/* x = x^2 on two parallel lines. */
TEST(an_element_of_infinite_order) {
    const char *text = "field 7 order global relations x^2 - x ideal x, y";
    const qth *q = ask(QTH_OK, "member", text, "x", round, "verify=");
    REQUIRE(says(q, "order", "infinity"));
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(says(ask(QTH_OK, "member", text, "x + y^3", 0, ""), "order", "3"));
}

/* Checks the claims of joint_witness.h for one identity, by substituting. */
static void require_identity(const Poly *identity, const Ideal *I, int k, const Ideal *elements, int j) {
    const Ring *A = ring_global(I->ring);
    const int first_h = A->n + I->count, n = identity->ring->n;
    const Exponent r = poly_degree_in(identity, first_h + j);
    bool has_unit = false;
    for (int i = 0; i < identity->length; i++) {
        const Exponent *m = poly_monomial(identity, i);
        int in_x = 0, in_g = 0, in_h = 0;
        for (int v = 0; v < n; v++) *(v < A->n ? &in_x : v < first_h ? &in_g : &in_h) += m[v];
        REQUIRE(in_g + k * in_h == r * k);
        REQUIRE(in_g > 0 || (m[first_h + j] == r && (I->ring->local || in_x == 0)));
        has_unit = has_unit || (in_g == 0 && in_x == 0);
    }
    Ideal *values = ideal_new(A);
    for (int v = 0; v < A->n; v++) ideal_push(values, poly_variable(A, v, 1));
    ideal_append(values, ideal_in(A, I));
    ideal_append(values, ideal_in(A, elements));
    poly_map(A, &identity, 1, values->g);
    REQUIRE(has_unit);
    REQUIRE(poly_is_zero(gb_normal_form(identity, A->J)));
}

/* "name - (value), " for each symbol in the list. */
static const char *definitions(const qth *q, const char *list) {
    const char *text = "";
    for (int i = 0; i < (int)qth_count(q, list); i++) {
        const char *name = qth_get(q, text_print(ctx, "%s/%d/name", list, i));
        const char *value = qth_get(q, text_print(ctx, "%s/%d/value", list, i));
        text = text_print(ctx, "%s%s - (%s), ", text, name, value);
    }
    return text;
}

/* An equation for each generator takes too long here. The weights make the symbols lead, so that a
 * normal form substitutes their values. */
TEST(joint_witnesses_vanish_as_printed) {
    const char *text = "field 101 vars x, y, z ideal x^5 + y^3*z, y^5 + z^3*x, z^5 + x^3*y";
    const qth *q = ask(QTH_OK, "closure", text, NULL, 0, "witness=");
    const int count = (int)qth_count(q, "joint_witnesses");
    REQUIRE(!qth_get(q, "witnesses/0/equation"));
    REQUIRE(count > 0);
    REQUIRE(count == (int)qth_count(q, "joint_symbols"));
    const char *weights = "1 1 1";
    for (int i = 0; i < count + (int)qth_count(q, "symbols"); i++)
        weights = text_print(ctx, "%s 20", weights);
    const char *g = text_print(ctx, "%s", joined(q, "symbols", "name"));
    const Ideal *values =
        problem(text_print(ctx, "field 101 vars x, y, z, %s, %s order global weights %s ideal %s%s0", g,
                           joined(q, "joint_symbols", "name"), weights, definitions(q, "symbols"),
                           definitions(q, "joint_symbols")))
            ->I;
    for (int j = 0; j < count; j++) {
        const Poly *identity = poly(qth_get(q, text_print(ctx, "joint_witnesses/%d/equation", j)));
        REQUIRE(!poly_is_zero(identity));
        REQUIRE(ideal_contains(values, identity));
    }
}

TEST(joint_identities_multiply_out) {
    static const char *const texts[] = {"field 32003 ideal (x+y^2)^3+z^4, (y+z^2)^4+x^5, xyz^2+z^5",
                                        "field 7 ideal x^3 + x^4, y^3 + y^5",
                                        "field 5 order global relations x^3 - y^4 ideal y"};
    const Ideal *I = problem(texts[round])->I, *fresh = NULL;
    const int k = round == 1 ? 2 : 1;
    solver_generators(solver_new(I, METHOD_AUTO, 0), k, &fresh);
    const Ideal *identities = joint_witness(I, k, fresh);
    REQUIRE(fresh->count > 0);
    REQUIRE(identities->count == fresh->count);
    for (int j = 0; j < fresh->count; j++) require_identity(identities->g[j], I, k, fresh, j);
}

static void note(Bounds *B, ProgressKind kind, const char *bound, const char *subject) {
    bounds_note(B, &(Progress){.kind = kind, .k = 1, .bound = ideal(bound), .subject = ideal(subject)});
}

/* The closure is (x, y)^3. The last two bounds are true of other ideals, and false of this one. */
TEST(bounds_are_merged) {
    Bounds B = {0};
    bounds_restart(&B, problem("field 7 ideal x^3, y^3")->I, 1);
    note(&B, PROGRESS_LOWER_BOUND, "x^2*y", "y^3, x^3");
    note(&B, PROGRESS_UPPER_BOUND, "x, y^2", "x, y^2");
    note(&B, PROGRESS_LOWER_BOUND, "x*y", "x^2, y^2");
    note(&B, PROGRESS_UPPER_BOUND, "x^3, y", "x^3, y");
    note(&B, PROGRESS_UPPER_BOUND, "x^4, y", "x^4, y");
    const BestBounds best = bounds_best(&B);
    SAME(best.lower, "x^3, x^2*y, y^3");
    SAME(best.upper, "x^3, x^2*y, x*y^2, y^3");
    REQUIRE(best.doubtful->count == 1);
    REQUIRE(best.dimensions == 1);
    bounds_restart(&B, NULL, 0);
}

/* On the cusp, x_1 = s^3 and x_2 = s^2. */
TEST(unused_variables_are_set_aside) {
    const char *text = "field 7 vars x_1..x_250 relations x_1^2 - x_2^3 ideal x_2";
    REQUIRE(says(ask(QTH_OK, "closure", text, NULL, 0, "verify="), "new/0", "x_1"));
    REQUIRE(says(ask(QTH_OK, "member", text, "x_1^2*x_99", 0, ""), "order", "3"));
    REQUIRE(qth_count(ask(QTH_OK, "local", text, NULL, 0, ""), "vars") == 250);
    qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "");
    REQUIRE(strstr(joined(q, "vars", ""), "x_250"));
    REQUIRE(strstr(joined(q, "fibre", ""), "x_250"));
    REQUIRE(qth_count(ask(QTH_OK, "normalize", qth_format(q, "text"), NULL, 0, ""), "fractions") == 0);
    q = ask(QTH_OK, "member", "field 7 vars x, y, T, w ideal x^2, y^2", "x*y", 0, "witness=");
    REQUIRE(says(q, "witnesses/0/variable", "T_2"));
}

/* Points on a parabola are in convex position, and each column has one. */
TEST(a_polygon_with_many_edges) {
    enum { EDGES = 2000 };
    Buffer text = buffer_new(ctx);
    buffer_add(&text, "field 7 vars x, y ideal 0");
    for (int i = 0; i <= EDGES; i++) buffer_print(&text, ", x^%d*y^%d", i, (EDGES - i) * (EDGES - i));
    const qth *q = ask(QTH_OK, "closure", text.text, NULL, 0, "");
    REQUIRE(qth_count(q, "generators") == EDGES + 1);
    REQUIRE(qth_count(q, "new") == 0);
}

void add_member_tests(Suite *suite) {
    TCase *tests = add_case(suite, "member");
    tcase_add_test(tests, a_derivative_of_briancon_speder);
    tcase_add_test(tests, a_family_that_fails_whitneys_condition);
    tcase_add_test(tests, a_component_that_misses_the_zeros);
    tcase_add_loop_test(tests, tests_alone_find_the_order, 0, 20);
    tcase_add_test(tests, a_trace_of_the_tests_alone_takes_any_ring);
    tcase_add_test(tests, initial_forms_see_only_the_origin);
    tcase_add_test(tests, an_ideal_that_vanishes_on_a_component);
    tcase_add_loop_test(tests, an_element_of_infinite_order, 0, 2);
    tcase_add_loop_test(tests, joint_identities_multiply_out, 0, 3);
    tcase_add_test(tests, joint_witnesses_vanish_as_printed);
    tcase_add_test(tests, bounds_are_merged);
    tcase_add_test(tests, unused_variables_are_set_aside);
    tcase_add_test(tests, a_polygon_with_many_edges);
}
