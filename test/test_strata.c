/* The steps for ideals with infinitely many zeros. Each expected ideal is an intersection of ideals that are
 * monomial in some coordinates, so its closure follows from Newton polygons. */
#include "closure/codimension_two.h"
#include "closure/narrow.h"
#include "closure/ratios.h"
#include "closure/shift.h"
#include "closure/spread.h"
#include "support.h"

static const Problem *space(int p, const char *generators) {
    return problem(text_print(ctx, "field %d vars x, y, z order global ideal %s", p, generators));
}

TEST(the_part_in_codimension_two) {
    space(round ? 101 : 2, "x");
    SAME(codimension_two_part(ideal("x^2, x*y, y^2*z, x*z")), "x, y^2*z");
    SAME(codimension_two_part(ideal("x, y, z^2")), "1");
    space(round ? 3 : 2, "x");
    SAME(codimension_two_closure(ideal("x^2*z, x^3, y^2, x^2*y")), "x^2, x*y, y^2");
}

/* With X = x + y z, the zeros are the line X = y = 0, where I is (X^2, y^2), and a smooth curve. */
TEST(smooth_components_are_put_back) {
    static const int primes[] = {2, 3, 7, 101};
    const char *generators = "(x + y*z)^2*(x - 1), y^2*(x - 1) + (x + y*z)^2*(y - z^3)";
    const Problem *given = space(primes[round / 2], generators);
    const char *text =
        text_print(ctx, "field %d vars x, y, z order global ideal %s", primes[round / 2], generators);
    const int k = 1 + round % 2;
    const Ideal *found = ideal(joined(ask(QTH_OK, "closure", text, NULL, k, ""), "generators", ""));
    SAME(ideal_saturate(found, ideal("x - 1")), show(ideal_power(ideal("x + y*z, y"), INT64_C(2) * k)));
    SAME(ideal_saturate(found, ideal("x + y*z")), show(ideal_power(ideal("x - 1, y - z^3"), k)));
    REQUIRE(ideal_subset(ideal_power(given->I, k), found));
}

/* Along x = y = 0 the ideal is (x^2, y^2), up to units, and along x = y - 1 = 0 it is (x^2, y - 1). */
TEST(a_closed_component_stays_beside_one_that_gains) {
    static const int primes[] = {2, 3, 101};
    const char *text = text_print(
        ctx, "field %d vars x, y, z order global ideal x^2, y^2*(y - 1) + x^2*z^3*y", primes[round / 2]);
    problem(text);
    const int k = 1 + round % 2;
    const Ideal *found =
        ideal(joined(ask(QTH_OK, "closure", text, NULL, k, "method=curves"), "generators", ""));
    SAME(found, show(ideal_product(ideal_power(ideal("x, y"), INT64_C(2) * k),
                                   ideal_power(ideal("x^2, y - 1"), k))));
}

/* Each exponent meets another case: prime to p, a power of p, and a multiple of p. */
TEST(a_power_shows_its_coordinate) {
    static const int exponents[] = {4, 3, 6};
    const int e = exponents[round];
    const Shift shift = shift_find(space(3, text_print(ctx, "z*(x + y*z^2 - y)^%d, y^2*z", e))->I);
    REQUIRE(shift.shorter);
    SAME(shift.shorter, text_print(ctx, "z*x^%d, y^2*z", e));
    REQUIRE(poly_equal(shift.coordinates[0], poly("x + y*z^2 - y")));
}

TEST(a_shift_keeps_the_origin) {
    REQUIRE(!shift_find(problem("field 7 vars x, y order local ideal y*(x + 1)^3, y^2")->I).shorter);
}

/* With X = x + y z + z^2, the zeros are two lines, along which the ideal is (X^2, y^2) and (X^2, (y - z)^2).
 */
TEST(a_closure_comes_back_from_other_coordinates) {
    const char *text = text_print(
        ctx, "field %d vars x, y, z order global ideal (x + y*z + z^2)^2, y^2*(y - z)^2", round ? 101 : 2);
    problem(text);
    SAME(ideal(joined(ask(QTH_OK, "closure", text, NULL, 1, ""), "generators", "")),
         show(ideal_power(ideal("x + y*z + z^2, y*(y - z)"), 2)));
}

/* (x, y) (x + z, z^2) has the ratios x/y, (x + z)/z^2, and their product and quotient. */
TEST(ratios_are_in_lowest_terms) {
    const Ratios ratios = ratios_of(space(7, "x*(x + z), y*(x + z), x*z^2, y*z^2")->I);
    REQUIRE(ratios.count == 4);
    REQUIRE(poly_equal(poly_mul(ratios.ratio[0]->above, ratios.ratio[0]->below), poly("x*y")));
    int chosen[2];
    REQUIRE(ratios_choose(&ratios, 2, 5, chosen));
    REQUIRE(chosen[0] == 2);
    REQUIRE(chosen[1] == 3);
    REQUIRE(!ratios_choose(&ratios, 2, 6, chosen));
}

/* The ideal is monomial in X = x + y + z, y and z. Its closure off the origin is (X, y)^2, and at the origin
 * the weights 3, 2, 2 exclude X y and y^2. */
TEST(a_bound_is_narrowed_at_the_origin) {
    const Ideal *I = space(round ? 101 : 2, "(x + y + z)^2, y^3, y^2*z")->I;
    const Ideal *U = gb_standard(ideal("(x + y + z)^2, (x + y + z)*y, y^2"));
    SAME(narrow_at_point(narrow_origin(I->ring), U, I, gb_standard(I), 1),
         "(x + y + z)^2, (x + y + z)*y^2, (x + y + z)*y*z, y^3, y^2*z");
}

/* (x^2, y^2, x y z) is integral over (x^2, y^2). But (x^2, y^3, y^2 z) has a bounded facet, so the origin is
 * a centre. */
TEST(centres_are_seen) {
    space(round ? 101 : 2, "x");
    REQUIRE(spread_excludes_centres(ideal("x^2, x*y, y^2"), ideal("z"), 3, 3));
    REQUIRE(spread_excludes_centres(ideal("x^2, x*y^2, x*y*z, y^3, y^2*z"), ideal("z - 1"), 3, 3));
    REQUIRE(!spread_excludes_centres(ideal("x^2, x*y^2, x*y*z, y^3, y^2*z"), ideal("z"), 3, 3));
    /* With one more variable, that centre is a line in the fibre. */
    problem(text_print(ctx, "field %d vars x, y, z, w order global", round ? 101 : 2));
    REQUIRE(!spread_excludes_centres(ideal("x^2, x*y^2, x*y*z, y^3, y^2*z"), ideal("z"), 4, 3));
    REQUIRE(!spread_excludes_centres(ideal("x^2, x*y^2, x*y*z, y^3, y^2*z"), ideal("z"), 4, 5));
    REQUIRE(spread_excludes_centres(ideal("x^2, x*y^2, x*y*z, y^3, y^2*z"), ideal("w"), 4, 5));
}

/* The same centres: the origin and the z-axis. */
TEST(centres_are_seen_in_the_graded_ring) {
    const Ideal *I = space(round ? 101 : 2, "x^2, y^3, y^2*z")->I;
    REQUIRE(spread_graded_ring_excludes(I, poly("z - 1"), 3));
    REQUIRE(!spread_graded_ring_excludes(I, poly("z"), 3));
    REQUIRE(spread_graded_ring_excludes(ideal("x^2, y^2, x*y*z"), poly("z"), 3));
}

TEST(saturating_by_a_variable) {
    const Ring *R = space(round % 2 ? 101 : 2, "x")->ring;
    Ideal *I = ideal_new(R);
    for (int i = 0; i < 3; i++) ideal_push(I, random_poly(R, 3, 1, 4));
    REQUIRE(ideal_equal(ideal_saturate_by_variable(I, round % 3),
                        ideal_saturate(I, ideal_of(poly_variable(R, round % 3, 1)))));
}

void add_strata_tests(Suite *suite) {
    TCase *tests = add_case(suite, "strata");
    tcase_add_loop_test(tests, the_part_in_codimension_two, 0, 2);
    tcase_add_loop_test(tests, smooth_components_are_put_back, 0, 8);
    tcase_add_loop_test(tests, a_closed_component_stays_beside_one_that_gains, 0, 6);
    tcase_add_loop_test(tests, a_power_shows_its_coordinate, 0, 3);
    tcase_add_test(tests, a_shift_keeps_the_origin);
    tcase_add_loop_test(tests, a_closure_comes_back_from_other_coordinates, 0, 2);
    tcase_add_test(tests, ratios_are_in_lowest_terms);
    tcase_add_loop_test(tests, a_bound_is_narrowed_at_the_origin, 0, 2);
    tcase_add_loop_test(tests, centres_are_seen, 0, 2);
    tcase_add_loop_test(tests, centres_are_seen_in_the_graded_ring, 0, 2);
    tcase_add_loop_test(tests, saturating_by_a_variable, 0, 12);
}
