/* The steps for ideals with infinitely many zeros. Each expected ideal is an intersection of ideals that are
 * monomial in some coordinates, so its closure follows from Newton polygons. */
#include "closure/codimension_two.h"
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
    tcase_add_loop_test(tests, centres_are_seen, 0, 2);
    tcase_add_loop_test(tests, saturating_by_a_variable, 0, 12);
}
