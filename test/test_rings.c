/* Normalization: the methods against each other and against rings whose normalization is known. */
#include "curves/finite.h"
#include "curves/plane.h"
#include "rings/grauert.h"
#include "support.h"

static const struct {
    const char *ring, *numerators, *denominator;
} known[] = {
    {"vars x, y relations x^3 - y^2", "x, y", "x"},
    {"vars y; x weights 5 3 relations y^3 - x^5", "x^3, x^2*y, y^2", "x^3"},
    {"vars x, y relations y^2 - (x^2 + x + 1)^2*x", "x^2 + x + 1, y", "x^2 + x + 1"},
    {"vars x, y relations y^2 - (x^2 + x + 1)^4*x", "(x^2 + x + 1)^2, y", "(x^2 + x + 1)^2"},
    {"vars x, y, z relations y^2 - x*z, x^3 - y*z, z^2 - x^2*y", "x, y, z", "x"}, /* s^3, s^4, s^5 */
    {"vars x, y, z relations x^2 - y^2*z", "x, y", "y"},                          /* Whitney's umbrella */
    {"vars x, y, z relations x^3 - y^4*z^5", "y^2*z^3, x*y*z^2, x^2", "y^2*z^3"},
    {"vars a, b, c, d relations a^2*c - b^2*d", "a*c, b", "b"},
    {"vars x, y, z relations x*y - z^3", "1", "1"},
    {"vars x, y, z relations x*z, y*z, x^3 - y^2", "x, y, z", "x + z"}, /* a cusp and a line */
    {"vars x, y relations x*y", "x, y", "x + y"},
};

static void require_ring(Fractions found, int index) {
    const Ideal *scaled = ideal_times(found.U, poly(known[index].denominator));
    SAME(scaled, show(ideal_times(ideal(known[index].numerators), found.D)));
}

TEST(known_normalizations) {
    static const int primes[] = {2, 3, 5, 32003};
    const int index = round / COUNT(primes), p = primes[round % COUNT(primes)];
    const char *text = text_print(ctx, "field %d order global %s", p, known[index].ring);
    const Ring *A = problem(text)->ring;
    const Jacobian *jacobian = jacobian_of(A, RING_UNKNOWN);
    if (p < 7) require_ring(normal_by_descent(jacobian->D), index);
    if (p > 7) require_ring(grauert_normalize(jacobian), index);
    if (jacobian->dimension == 1)
        require_ring(
            (Fractions){finite_normalize(jacobian->D, gb_standard(jacobian->jacobian), false), jacobian->D},
            index);

    qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "");
    require_ring((Fractions){ideal(joined(q, "numerators", "")), poly(qth_get(q, "denominator"))}, index);
    /* The output is a problem file, and its ring is normal: it comes back unchanged. */
    const char *relations = joined(q, "relations", ""), *vars = joined(q, "vars", "");
    q = ask(QTH_OK, "normalize", qth_format(q, "text"), NULL, 0, "");
    REQUIRE(says(q, "denominator", "1"));
    REQUIRE(!strcmp(vars, joined(q, "vars", "")));
    problem(text_print(ctx, "field %d order global vars %s", p, vars));
    SAME(ideal(joined(q, "relations", "")), relations);
}

/* Keys of several orders, a key that is improved, residues in an extension, an equation that is not monic,
 * one that is inseparable at p = 2, and a key that divides the equation. */
static const char *const plane_curves[] = {
    "vars y; x relations (y^2 - x^3)^2 - x^5*y - x^7",
    "vars y; x relations (y - x - x^2)^3 - x^8",
    "vars y; x relations (y^2 + x*y + x^2)^2 - x^7",
    "vars y; x relations (y^2 + y + 1)^2 - (x^2 + x + 1)^3",
    "vars x, y relations x^2*y^4 + x^5*y + y^2 + x^3",
    "vars x, y relations (x*y^2 + 1)*(y^2 - x^5 + x^5*y)",
    "vars y; x relations y^4 + x^6*y^2 + x^9",
    "vars y; x relations (y^2 - x^3)*(y^2 - x^3 + x^4)*y",
};

TEST(polygons_agree_with_round_2) {
    static const int primes[] = {2, 5, 32003};
    const char *curve = plane_curves[round / COUNT(primes)];
    const Ring *A =
        problem(text_print(ctx, "field %d order global %s", primes[round % COUNT(primes)], curve))->ring;
    const Jacobian *jacobian = jacobian_of(A, RING_UNKNOWN);
    const Ideal *U = finite_closure(gb_standard(ideal_of(jacobian->D)), 1, NULL, NULL, &(int){0});
    const PlaneBasis *basis = plane_basis(gb_standard(jacobian->jacobian));
    const Poly *D = NULL;
    const Ideal *numerators = plane_numerators(basis, &D);
    REQUIRE(ideal_equal(ideal_times(numerators, jacobian->D), ideal_times(U, D)));
    REQUIRE(ideal_equal(plane_conductor(basis), ideal_colon(ideal_of(jacobian->D), U)));
}

/* The relations of the presentation are all that hold among the fractions, as elimination finds them. */
TEST(presentations_are_complete) {
    const Problem *P = problem(text_print(ctx, "field 7 order global %s", known[round].ring));
    const Normalization N = normal_find(P->ring, P->rows, false);
    if (!N.numerators->count) return;
    const Presentation shown = presentation_new(N.numerators, N.fractions.D, P->rows, false);
    const Ring *B = ring_ambient(shown.ring);
    int *where = NEW(ctx, int, P->ring->n);
    const int fresh = B->n - P->ring->n;
    for (int v = 0; v < P->ring->n; v++) where[v] = fresh + v;
    const Poly *D = poly_rename(B, N.fractions.D, where);
    Ideal *graph = ideal_rename(B, P->ring->J, where);
    for (int i = 0; i < fresh; i++)
        ideal_push(graph, poly_sub(poly_mul(D, poly_variable(B, i, 1)),
                                   poly_rename(B, N.numerators->g[-1 - shown.source[i]], where)));
    REQUIRE(ideal_equal(ideal_saturate(graph, ideal_of(D)), ideal_in(B, presentation_relations(&shown))));
}

/* The first three rings are F_p[t^a, t^b], and the next is F_p[s t, s, t^2], so their normalizations are
 * polynomial rings. The last is the cone over a projection of the rational normal quartic, whose ideal has
 * six quadrics. */
static const struct {
    const char *ring;
    size_t variables, relations;
    const char *fraction;
} short_forms[] = {
    {"vars x, y relations y^2 - x^3", 1, 0, "y/x"},
    {"vars x, y relations y^2 - x^9", 1, 0, "y/x^4"},
    {"vars x, y relations y^5 - x^11", 1, 0, "y/x^2"},
    {"vars x, y, z relations x^2 - y^2*z", 2, 0, "x/y"},
    {"vars a, b, c, d relations b*c - a*d, b^3 - a^2*c, c^3 - b*d^2, a*c^2 - b^2*d", 5, 6, NULL}};

TEST(presentations_are_short) {
    const char *text = text_print(ctx, "field 101 order global %s", short_forms[round].ring);
    qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "verify=");
    REQUIRE(qth_count(q, "vars") == short_forms[round].variables);
    REQUIRE(qth_count(q, "relations") == short_forms[round].relations);
    REQUIRE(qth_count(q, "fractions") == 1);
    REQUIRE(says(q, "verified", "true"));
    if (short_forms[round].fraction) REQUIRE(says(q, "fractions/0/value", short_forms[round].fraction));
}

/* On the node, y/x is 1 on one branch and -1 on the other. */
TEST(points_over_the_origin) {
    const char *node = "field 7 vars x, y relations y^2 - x^2 - x^3 ideal y - x";
    REQUIRE(says(ask(QTH_OK, "member", node, "x^4", 0, "normalize="), "order", "2"));
    REQUIRE(says(ask(QTH_OK, "closure", node, NULL, 0, "normalize="), "ring/order", "semilocal"));
    REQUIRE(strstr(qth_get(ask(QTH_OK, "member", "field 7 relations y^2 - x^2 - x^3 ideal (1 + x)*(y - x)",
                               "x^4", 0, "normalize=;verify="),
                           "normal_form"),
                   "t^-2"));
    const char *normal = qth_format(ask(QTH_OK, "normalize", node, NULL, 0, ""), "text");
    REQUIRE(says(ask(QTH_OK, "closure", normal, NULL, 0, ""), "status", "proved"));
    REQUIRE(!qth_count(ask(QTH_OK, "closure", "field 7 relations y^2 - x^3 ideal x", NULL, 0, "normalize="),
                       "new"));
    /* The command is about the whole ring, even when the origin is not on it. */
    REQUIRE(qth_count(ask(QTH_OK, "normalize", "field 7 relations y^2 - (x + 1)^3", NULL, 0, ""),
                      "fractions") == 1);
    REQUIRE(qth_count(ask(QTH_OK, "normalize", "field 7 point x = 1 relations y*(x - 1)", NULL, 0, ""),
                      "fractions") == 1);
    /* Away from its singular point, the ring is left alone. */
    REQUIRE(!qth_count(ask(QTH_OK, "rees", "field 7 relations y^2 - x^3 ideal x - 1", NULL, 0, "at=x=1, y=1"),
                       "notes"));
}

/* On the plane z = 0 the closure of (x^2, y^2) gains x y, and on the line x = y = 0 the ideal is (z^3). */
TEST(mixed_dimensions) {
    const char *order = round ? "local" : "global";
    const char *text =
        text_print(ctx, "field 5 vars x, y, z order %s relations x*z, y*z ideal x^2 + z^3, y^2", order);
    problem(text);
    qth *q = ask(QTH_OK, "closure", text, NULL, 0, "verify=");
    SAME(ideal(joined(q, "generators", "")), "x^2, x*y, y^2, z^3");
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(says(q, "closed", "false"));
    REQUIRE(says(ask(QTH_OK, "member", text, "z^7 + x^3*y", 0, "verify="), "order", "2"));
    REQUIRE(says(ask(QTH_OK, "rees", text, NULL, 0, "verify="), "status", "proved"));
    q = ask(QTH_OK, "normalize", text, NULL, 0, "verify=");
    REQUIRE(qth_count(q, "fractions") == 1);
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(says(q, "normal", "false"));
    REQUIRE(says(ask(QTH_OK, "normalize", qth_format(q, "text"), NULL, 0, "verify="), "normal", "true"));
    q = ask(QTH_OK, "normalize", text, NULL, 0, "components=;verify=");
    REQUIRE(qth_count(q, "components") == 2);
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(says(q, "normal", "false"));
    REQUIRE(says(q, "components/0/normal", "true"));
    REQUIRE(says(q, "components/1/normal", "true"));
}

/* The line y = 0 is normal, but the ring also has a double line, away from the origin. */
TEST(a_ring_that_is_not_reduced_is_not_normal) {
    const char *text = "field 7 vars x, y relations y*(x - 1)^2";
    REQUIRE(says(ask(QTH_OK, "normalize", text, NULL, 0, ""), "normal", "false"));
    REQUIRE(says(ask(QTH_OK, "normalize", text, NULL, 0, "components="), "normal", "false"));
}

TEST(parts_are_traced) {
    const char *text = "field 2 vars x, y, z relations z*(x^3 - y^2)";
    const qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "components=;trace=");
    REQUIRE(qth_count(q, "components") == 2);
    REQUIRE(qth_count(q, "trace") > 1);
}

TEST(rings_that_are_not_reduced) {
    const char *embedded = "field 5 vars x, y relations x^2, x*y ideal y";
    const char *far = "field 5 vars x, y relations (y^2 - x^3)*(x - 1)^2, (y^2 - x^3)*y ideal x";
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "normalize", embedded, NULL, 0, "")), ": x is nilpotent"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "closure", embedded, NULL, 0, "")), ": x is nilpotent"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "closure", far, NULL, 0, "order=global")), "not reduced"));
    problem(far);
    SAME(ideal(joined(ask(QTH_OK, "closure", far, NULL, 0, "verify="), "generators", "")), "x, y");
    REQUIRE(says(ask(QTH_OK, "rees", far, NULL, 0, "verify="), "normal", "false"));
    REQUIRE(says(ask(QTH_OK, "closure", embedded, NULL, 0, "at=y=1;e=y-1"), "closed", "true"));
}

/* Curves over k[x] */

/* For y^n = f with exponents e prime to n, the ith denominator has the exponents floor(i e / n). The three
 * graphs are 0, x and x^2, and their basis is Newton's divided differences. The space curve is x = t^2,
 * z = t^5 and y = t^5 + t^3, where the monomials y and z are not free. */
static const struct {
    const char *ring, *numerators, *denominators;
} bases[] = {
    {"field 0 vars y; x relations y^3 - x^5", "1, y, y^2", "1, x, x^3"},
    {"field 3 relations y^3 - x^4*(x + 1)^2", "1, y, y^2", "1, x, x^3 + x^2"},
    {"field 2 vars y; x relations y^2 - x^3*(x^2 + x + 1)^2", "1, y", "1, x^3 + x^2 + x"},
    {"field 0 relations y*(y - x)*(y - x^2)", "1, y, y^2 - y*x", "1, x, x^4 - x^3"},
    {"field 7 vars y, z; x relations x*y - (x + 1)*z, y^2 - (x + 1)^2*x^3, z^2 - x^5, y*z - (x + 1)*x^4",
     "1, z", "1, x^2"},
    {"field 5 relations y^2 - x^3 - 1", "1, y", "1, 1"},
    {"field 5 vars x", "1", "1"}};

TEST(triangular_bases) {
    const qth *q = ask(QTH_OK, "normalize", bases[round].ring, NULL, 0, "basis=;verify=");
    REQUIRE(says(q, "basis_over", "x"));
    REQUIRE(!strcmp(joined(q, "basis", "numerator"), bases[round].numerators));
    REQUIRE(!strcmp(joined(q, "basis", "denominator"), bases[round].denominators));
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(!qth_get(q, "fractions"));
}

/* This is x = t^3 and y = t^5 + t^4, so 1, t and t^2 have the least weights. */
TEST(a_basis_for_the_weights) {
    const char *text = "field 7 vars y; x weights 5 3 relations y^3 - 3*x^3*y - x^4 - x^5";
    const qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "basis=;verify=");
    REQUIRE(!strcmp(joined(q, "reduced_basis", "weights/0"), "0, 1, 2"));
    REQUIRE(says(q, "basis/1/weights/0", "2"));
    REQUIRE(says(q, "verified", "true"));
    q = ask(QTH_OK, "normalize", "field 7 vars y; x weights 1 1 relations y^3 - x^5", NULL, 0, "basis=");
    REQUIRE(qth_count(q, "basis/1/weights") == 0);
}

static const struct {
    const char *relations, *cause;
} without_basis[] = {{"x*y - 1", "there is none"},
                     {"x^2 - y^2*z", "dimension 2"},
                     {"(y - x)^2", "reduced everywhere"},
                     {"y^2 - y, x*y", "isolated point"}};

TEST(rings_without_a_basis) {
    const char *text = text_print(ctx, "field 5 relations %s", without_basis[round].relations);
    const qth *q = ask(QTH_BAD_INPUT, "normalize", text, NULL, 0, "basis=");
    REQUIRE(strstr(qth_error(q), without_basis[round].cause));
}

static const struct {
    const char *ring;
    size_t rank;
} ranks[] = {
    {"field 7 vars v; u order global relations v^3 - u^2*v - u^4", 3},
    {"field 2 vars y; x relations (y^2 + x^5)*(y + x^2)*(y + x^3)", 4},
    {"field 7 vars y, z; x relations x*y - (x + 1)*z, y^2 - (x + 1)^2*x^3, z^2 - x^5, y*z - (x + 1)*x^4", 2}};

TEST(as_many_generators_as_the_rank) {
    const qth *q = ask(QTH_OK, "normalize", ranks[round].ring, NULL, 0, "verify=");
    REQUIRE(qth_count(q, "module_generators") == ranks[round].rank);
    REQUIRE(says(q, "verified", "true"));
}

/* Lines */

TEST(a_node_has_its_slope_for_a_parameter) {
    qth *q = ask(QTH_OK, "normalize", "field 0 order global relations v^2 - u^2*(u + 4)", NULL, 0, "");
    REQUIRE(says(q, "parametrization/0/value", "v/u"));
    REQUIRE(says(q, "parametrization/1/value", "t^2 - 4"));

    /* The new origin lies over the old one, in a global order too. */
    const char *file = text_print(ctx, "%s", qth_format(q, "text"));
    REQUIRE(says(ask(QTH_OK, "closure", file, NULL, 0, "order=local;e=u"), "generators/0", "y_1"));
}

/* The curve is what is left when t is eliminated. */
TEST(parametrized_curves_are_lines) {
    static const int primes[] = {2, 3, 32003};
    static const char *const graphs[] = {"x - t^3, y - t^4 - t^5", "x - t^4, y - t^6 - t^7",
                                         "x - t^4 - t^2, y - t^6 - t^3", "x - t^6, y - t^12 - t^8 - t^3"};
    const int p = primes[round % COUNT(primes)];
    problem(text_print(ctx, "field %d order global vars t, x, y", p));
    const char *relations = show(ideal_eliminate(ideal(graphs[round / COUNT(primes)]), 0, 0));
    const char *text = text_print(ctx, "field %d order global vars x, y relations %s", p, relations);
    const qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "verify=");
    REQUIRE(qth_count(q, "vars") == 1);
    REQUIRE(qth_count(q, "relations") == 0);
    REQUIRE(says(q, "verified", "true"));
}

/* The first has genus 1, and the second two branches at infinity. */
TEST(other_curves_are_no_lines) {
    static const char *const curves[] = {"field 7 order global relations y^2 - x^2*(x^3 + 1)",
                                         "field 7 order global relations y^2 - x^2*(x^2 + 1)"};
    REQUIRE(qth_count(ask(QTH_OK, "normalize", curves[round], NULL, 0, ""), "relations") == 1);
}

void add_ring_tests(Suite *suite) {
    TCase *tests = add_case(suite, "rings");
    tcase_add_loop_test(tests, known_normalizations, 0, 4 * COUNT(known));
    tcase_add_loop_test(tests, polygons_agree_with_round_2, 0, 3 * COUNT(plane_curves));
    tcase_add_loop_test(tests, presentations_are_complete, 0, COUNT(known));
    tcase_add_loop_test(tests, presentations_are_short, 0, COUNT(short_forms));
    tcase_add_test(tests, points_over_the_origin);
    tcase_add_loop_test(tests, mixed_dimensions, 0, 2);
    tcase_add_test(tests, a_ring_that_is_not_reduced_is_not_normal);
    tcase_add_test(tests, parts_are_traced);
    tcase_add_test(tests, rings_that_are_not_reduced);
    tcase_add_loop_test(tests, triangular_bases, 0, COUNT(bases));
    tcase_add_test(tests, a_basis_for_the_weights);
    tcase_add_loop_test(tests, rings_without_a_basis, 0, COUNT(without_basis));
    tcase_add_loop_test(tests, as_many_generators_as_the_rank, 0, COUNT(ranks));
    tcase_add_test(tests, a_node_has_its_slope_for_a_parameter);
    tcase_add_loop_test(tests, parametrized_curves_are_lines, 0, 12);
    tcase_add_loop_test(tests, other_curves_are_no_lines, 0, 2);
}
