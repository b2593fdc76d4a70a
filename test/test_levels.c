/* The proofs that end the levels: each where it holds, and each where a later level adds a generator. */
#include "support.h"

#include "engine/degree.h"
#include "levels/delta_count.h"
#include "levels/last_level.h"
#include "levels/lattice_levels.h"
#include "rings/serre.h"

static const qth *levels_of(const char *text) {
    const qth *q = ask(QTH_OK, "rees", text, NULL, 0, "no-relations=");
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(says(q, "levels_complete", "true"));
    REQUIRE(says(q, "relations_complete", "false"));
    REQUIRE(qth_count(q, "relations") == 0);
    return q;
}

/* The last level by the other proofs, even where a polyhedron would do. */
static int last_without_polyhedron(const Ideal *I, const char *proof) {
    Solver *S = solver_new(I, METHOD_AUTO, 0);
    S->newton = NULL;
    const int last = solver_last_level(S);
    REQUIRE(strstr(S->proof, proof));
    return last;
}

/* Powers of the closure of (x^2, y^3, z^7) are not closed: 42 (1/2 + 2/3 + 6/7) is 85, so x y^2 z^6 is at
 * level 2, and none of its factors has a weight of 42 or 43. */
TEST(three_generators_can_need_level_two) {
    const qth *q = levels_of("field 101 vars x, y, z ideal x^2, y^3, z^7");
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "value"), "x*y^2*z^6"));
    REQUIRE(last_without_polyhedron(problem("field 101 vars x, y, z order local ideal x^2, y^3, z^7")->I,
                                    "delta") == 2);
    REQUIRE(last_without_polyhedron(
                problem("field 2 vars x, y, z order local ideal x^2, y^3, z^7, x*y*z^2")->I, "delta") == 2);
    REQUIRE(last_without_polyhedron(problem("field 101 vars x, y, z, w ideal w*x^2, w*y^3, w*z^7")->I, "") ==
            2);
}

TEST(two_generators_end_at_level_one) {
    REQUIRE(last_without_polyhedron(problem("field 101 vars x, y, z ideal x^2*z, y^3 + x*z^2")->I, "two") ==
            1);
    const char *square = "field 101 vars x, y, z ideal (x*z)^2, x*z*(y^2 + z^2), (y^2 + z^2)^2";
    REQUIRE(last_without_polyhedron(problem(square)->I, "Rees algebra") == 1);
}

/* On x^2 + f^4 + z^4 = 0, x lies in the closure of (f, z)^2, and not in the square of the maximal ideal. */
TEST(a_singular_point_can_need_level_two) {
    static const char *const problems[] = {
        "field 7 vars x, y, z order local relations x^2 + y^4 + z^4 ideal y, z",
        "field 7 vars x, y, z order global relations x^2 + (y^2 - y)^4 + z^4 ideal y^2 - y, z",
        "field 7 vars x, y, z order global relations x^2 + (y^2 + 1)^4 + z^4 ideal y^2 + 1, z",
        "field 7 vars x, y, z, w order global relations x^2 + y^4 + z^4 + w*z^5 ideal y, z"};
    const qth *q = levels_of(problems[round]);
    REQUIRE(!strcmp(joined(q, "levels", "k"), "1, 2"));
    REQUIRE(qth_count(q, "levels/1/generators") == 1);
}

/* Only the sum for surfaces reaches delta here, and not before level 3. The normalization of the Rees algebra
 * is the second opinion. */
TEST(a_surface_can_skip_a_level) {
    const char *text = "field 101 vars x, y, z order local relations x^2 + y^6 + z^6 ideal x, y^2, y*z, z^3";
    const qth *q = ask(QTH_OK, "rees", text, NULL, 0, round ? "no-relations=;method=rees" : "no-relations=");
    REQUIRE(strstr(qth_get(q, "proof"), round ? "normalization" : "delta"));
    REQUIRE(qth_count(q, "levels") == 3);
    REQUIRE(qth_count(q, "levels/1/generators") == 0);
    REQUIRE(qth_count(q, "levels/2/generators") == 1);
}

/* The product of the six variables is half the sum of the edges, and no triangle has a perfect matching. */
TEST(a_level_can_follow_an_empty_one) {
    const qth *q = levels_of("field 2 vars a, b, c, d, e, f ideal a*b, b*c, a*c, d*e, e*f, d*f");
    REQUIRE(qth_count(q, "levels/1/generators") == 0);
    REQUIRE(!strcmp(joined(q, "levels/2/generators", "value"), "a*b*c*d*e*f"));
}

/* Definition 1, by products of ideals, up to a level past every bound. */
TEST(lattice_points_agree_with_products) {
    const Ring *R = problem("field 101 vars a, b, c, d order local ideal a")->ring;
    Ideal *I = ideal_new(R);
    for (int i = 0; i < 3 + round % 3; i++) ideal_push(I, random_poly(R, 1, 2, 5));
    Solver *S = solver_new(I, METHOD_AUTO, 0);
    Levels *levels = rees_levels_new(I);
    for (int k = 1; k <= R->n; k++) {
        const int before = levels->values->count;
        rees_add_level(levels, solver_closure(S, k));
        REQUIRE(lattice_new_generators(S->newton, k)->count == levels->values->count - before);
    }
}

TEST(counts_agree_with_lattice_points) {
    const Ideal *I = problem(text_print(ctx, "field %d vars x, y, z order local ideal x^%d, y^%d, z^%d",
                                        round % 2 ? 101 : 3, 2 + round % 3, 3 + round % 4, 7))
                         ->I;
    const bool needs_two = lattice_new_generators(solver_new(I, METHOD_AUTO, 0)->newton, 2)->count > 0;
    Solver *S = solver_new(I, METHOD_AUTO, 0);
    const Poly *const variables[] = {poly("x"), poly("y"), poly("z")};
    REQUIRE(delta_count_last_level(S, I->ring, variables) == (needs_two ? 2 : 1));
}

/* Huckaba and Huneke's ideal is normal, and its graded ring is not Cohen-Macaulay, so neither sum reaches
 * delta before the ring is cut down. */
TEST(a_section_ends_the_levels) {
    const qth *q =
        levels_of("field 101 vars x, y, z order local ideal x^4, (y^3 + z^3)*(x, y, z), (x, y, z)^5");
    REQUIRE(strstr(qth_get(q, "proof"), "delta"));
    REQUIRE(says(q, "ideal_normal", "true"));
}

static bool meets_serre(const Ideal *I) { return serre_holds(ring_relations(rees_new(I, NULL)->ring)); }

/* Maximal minors are normal, since their powers are the symbolic ones. On a surface that is smooth, an ideal
 * is normal if it is closed. */
TEST(serre_tells_normal_ideals) {
    static const int primes[] = {2, 3, 101, 32003};
    static const struct {
        const char *text;
        bool normal;
    } cases[] = {
        {"vars a, b, c, d, e, f ideal a*e - b*d, a*f - c*d, b*f - c*e", true},
        {"vars x, y ideal x^2, x*y, y^2", true},
        {"vars x, y ideal x, y^2", true},
        {"vars x, y ideal x^2, y^2", false},                 /* singular along u = 0 */
        {"vars x, y ideal x^4, x^3*y, x*y^3, y^4", false},   /* smooth there, with an embedded prime */
        {"vars x, y, z ideal (x - 1)*x^2, y^2, z*x", false}, /* singular on only one component */
        {"vars x, y, z relations x^2 + y^5 + z^5 ideal x, y, z", false}}; /* x is integral over the square */
    const int index = round / COUNT(primes);
    const char *text =
        text_print(ctx, "field %d order global %s", primes[round % COUNT(primes)], cases[index].text);
    REQUIRE(meets_serre(problem(text)->I) == cases[index].normal);
}

/* The minors of a symmetric matrix have a Rees valuation at the origin too. */
TEST(serre_ends_the_levels) {
    const qth *q = levels_of("field 32003 vars a, b, c, d, e, f order global "
                             "ideal a*d - b^2, a*e - b*c, a*f - c^2, b*e - c*d, b*f - c*e, d*f - e^2");
    REQUIRE(strstr(qth_get(q, "proof"), "Serre"));
    REQUIRE(says(q, "ideal_normal", "true"));
}

/* Bezout's theorem, and components of a lower dimension that do not count. */
TEST(degrees_count_the_top_components) {
    REQUIRE(
        leads_degree(gb_standard(problem("field 7 vars x, y, z order global ideal y^3 + z, x^4 + y*z")->I),
                     1) == 12);
    REQUIRE(leads_degree(ideal("x^5*y, x^3*y^2, x^3*y*z"), 2) == 4);
    REQUIRE(leads_degree(ideal("x^70000, y^70000"), 1) == HUGE_DEGREE);
}

static int after_the_levels(void *unused, const char *progress) {
    (void)unused;
    return strstr(progress, "relations") != NULL;
}

TEST(a_stopped_run_keeps_its_levels) {
    const char *text = "field 101 vars x, y, z ideal x^12, y^12, z^12";
    qth *q = ask(QTH_OK, "rees", text, NULL, 0, "no-relations=");
    qth_set_option(q, "no-relations", NULL);
    qth_set_monitor(q, after_the_levels, NULL);
    REQUIRE(qth_rees(q, 0) == QTH_STOPPED);
    REQUIRE(qth_count(q, "levels/0/generators") == 13 * 14 / 2);
    REQUIRE(says(q, "levels_complete", "true"));
    REQUIRE(says(q, "relations_complete", "false"));
    q = ask(QTH_OK, "rees", example("section3"), NULL, 1, "");
    REQUIRE(says(q, "levels_complete", "false"));
    REQUIRE(says(q, "relations_complete", "true"));
    ask(QTH_BAD_INPUT, "rees", example("section3"), NULL, 0, "no-relations=;holds=x");
}

/* Here the elimination of t finds the relations before either saturation does. */
TEST(relations_by_elimination_are_complete) {
    const char *text = "field 2 vars x, y, z order local relations x*y^2 + z^3 + y^2 "
                       "ideal (x + y)^3 + x*y^4*z^2, (x + y)^4 + x^4*y";
    REQUIRE(says(ask(QTH_OK, "rees", text, NULL, 0, "verify="), "verified", "true"));
}

void add_level_tests(Suite *suite) {
    TCase *tests = add_case(suite, "levels");
    tcase_add_test(tests, three_generators_can_need_level_two);
    tcase_add_test(tests, two_generators_end_at_level_one);
    tcase_add_loop_test(tests, a_singular_point_can_need_level_two, 0, 4);
    tcase_add_loop_test(tests, a_surface_can_skip_a_level, 0, 2);
    tcase_add_test(tests, a_level_can_follow_an_empty_one);
    tcase_add_loop_test(tests, lattice_points_agree_with_products, 0, 30);
    tcase_add_loop_test(tests, counts_agree_with_lattice_points, 0, 12);
    tcase_add_test(tests, a_section_ends_the_levels);
    tcase_add_loop_test(tests, serre_tells_normal_ideals, 0, 28);
    tcase_add_test(tests, serre_ends_the_levels);
    tcase_add_test(tests, degrees_count_the_top_components);
    tcase_add_test(tests, a_stopped_run_keeps_its_levels);
    tcase_add_test(tests, relations_by_elimination_are_complete);
}
