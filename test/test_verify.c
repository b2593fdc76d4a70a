/* --verify accepts right answers and refuses wrong ones; and the joins of local answers. */
#include "support.h"

#include "evidence/verify_monomial.h"

typedef struct {
    const char *(*check)(void);
    const char *how;
} Call;

static void call(void *data) { ((Call *)data)->how = ((Call *)data)->check(); }

static const Problem *P;
static const char *claimed;

static bool is_refused(const char *(*check)(void), const char *claim) {
    claimed = claim;
    Call made = {check, NULL};
    const Failure failure = ctx_try(ctx, call, &made);
    REQUIRE(failure == FAIL_BUG || made.how);
    return failure == FAIL_BUG;
}

static const Solver *solved(void) { return solver_new(P->I, METHOD_AUTO, 0); }
static const char *holds_power(void) { return verify_holds_power(ideal(claimed), P->I, 1); }
static const char *integral(void) { return verify_integral(ideal(claimed), P->I, 1); }
static const char *complete(void) { return verify_name(verify_upper_bound(ideal(claimed), solved(), 1)); }
static const char *outside(void) { return verify_name(verify_non_member(poly(claimed), solved(), 1)); }
static const char *standard(void) { return verify_standard(ideal(claimed), P->I); }
static const char *division(void) { return verify_division(poly("x^3 + y"), poly("1"), poly(claimed), P->I); }

/* By the Newton polygon, the closure of (x^3, y^5) adds x^2 y^2 and x y^4. A monomial ideal has a
 * route of its own, so another ideal with that closure is tried too. */
TEST(wrong_closures_are_refused) {
    P = problem(text_print(ctx, "field %d vars x, y order %s ideal %s, y^5", round % 2 ? 101 : 2,
                           round / 2 % 2 ? "local" : "global", round / 4 ? "x^3" : "x^3 + x^2y^2"));
    const char *right = "x^3, y^5, x^2y^2, xy^4";
    REQUIRE(!is_refused(holds_power, right));
    REQUIRE(is_refused(holds_power, "x^3, x^2y^2, xy^4, y^6"));
    REQUIRE(!is_refused(integral, right));
    REQUIRE(is_refused(integral, "xy^3"));
    REQUIRE(!is_refused(complete, right));
    REQUIRE(is_refused(complete, "x^3, y^5, xy^4"));
    REQUIRE(!is_refused(outside, "xy^3"));
    REQUIRE(is_refused(outside, "xy^4"));
}

TEST(wrong_divisions_are_refused) {
    P = problem(text_print(ctx, "field 101 vars x, y order %s ideal x^3, y^5", round ? "local" : "global"));
    REQUIRE(!is_refused(division, "y"));
    REQUIRE(is_refused(division, "0"));
    REQUIRE(is_refused(division, "y + y^5 - x^3 + x"));
}

/* The closure that the facets give passes both checks. It fails one if a generator is lowered or left out. */
TEST(programs_agree_with_facets) {
    const Ring *R = problem(text_print(ctx, "field 7 order global vars x_1..x_%d", 2 + round % 4))->ring;
    const int k = 1 + round % 3;
    Ideal *I = ideal_new(R);
    for (int i = 0; i < 2 + round % 5; i++) ideal_push(I, random_poly(R, 1, 2, 7));
    const Ideal *U = polyhedron_monomials(polyhedron_new(I), k);
    REQUIRE(monomials_are_integral(U, I, k));
    REQUIRE(monomials_are_complete(U, I, k));

    const int chosen = (int)engine_random(ctx, (uint32_t)U->count);
    Ideal *others = ideal_copy(U);
    others->count--;
    others->g[chosen] = U->g[others->count];
    for (int v = 0; v < R->n; v++) {
        const Poly *x = poly_variable(R, v, 1);
        const Poly *lower = poly_quotient(U->g[chosen], x);
        if (lower) REQUIRE(!monomials_are_integral(ideal_of(lower), I, k));
        ideal_push(others, poly_mul(U->g[chosen], x));
    }
    REQUIRE(!monomials_are_complete(others, I, k));
}

TEST(a_large_monomial_closure_is_checked) {
    const qth *q =
        ask(QTH_OK, "closure",
            round ? "field 101 ideal x^60 + x*y^70, y^61, z^62" : "field 101 ideal x^60, y^61, z^62", NULL, 0,
            "verify=");
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(says(q, "checks/1/by", "linear programming"));
}

TEST(wrong_bases_are_refused) {
    P = problem("field 7 vars x, y order global ideal x^2 + y^2, x*y");
    REQUIRE(!is_refused(standard, "x^2 + y^2, xy, y^3"));
    REQUIRE(is_refused(standard, "x^2 + y^2, xy"));
    REQUIRE(is_refused(standard, "x^2, xy, y^2"));
}

static const char *rees_relations(void) {
    const Rees *S = rees_new(P->I, NULL);
    problem("field 7 vars x, y, G, H, u order global");
    const Ideal *relations = ideal_in(S->defining->ring, ideal(claimed));
    return verify_rees_relations(S, relations);
}

static const char *levels(void) {
    const Ideal *values = ideal(claimed);
    return verify_levels(values, (const int[]){1, 1, 1, 1, 1, 1, 3}, solved());
}

TEST(wrong_rees_algebras_are_refused) {
    P = problem("field 7 vars x, y order global ideal x^2, x*y");
    REQUIRE(!is_refused(rees_relations, "x^2 - G*u, x*y - H*u, y*G - x*H"));
    REQUIRE(is_refused(rees_relations, "x^2 - G*u, x*y - H*u"));
    REQUIRE(is_refused(rees_relations, "y*G - x*H"));
    REQUIRE(is_refused(rees_relations, "x^2 - G, x*y - H*u"));
    REQUIRE(is_refused(rees_relations, "x^2 - H*u"));
    P = problem(example("two-triangles"));
    REQUIRE(!is_refused(levels, "ab, bc, ac, de, ef, df, abcdef"));
    REQUIRE(is_refused(levels, "ab, bc, ac, de, ef, df"));
}

/* The cusp with s = y/x adjoined, and relations as claimed. */
static Presentation cusp(void) {
    static int source[] = {-1, 0, 1};
    const Ring *B = problem(text_print(ctx, "field 7 vars s, x, y order global relations %s", claimed))->ring;
    const Poly **image = NEW(ctx, const Poly *, 2);
    for (int v = 0; v < 2; v++) image[v] = poly_variable(B, v + 1, 1);
    return (Presentation){B, source, image, false};
}

#define ON_CUSP(name, verify)                                                                                \
    static const char *name(void) {                                                                          \
        const Presentation shown = cusp();                                                                   \
        return verify(&shown, ideal_of(poly_variable(P->ring, 1, 1)), poly_variable(P->ring, 0, 1));         \
    }

ON_CUSP(relations_hold, verify_relations_hold)
ON_CUSP(embeds, verify_embedding)
ON_CUSP(relations_complete, verify_relations_complete)

static const char *normal(void) {
    return verify_normalization(NULL, ideal(claimed), poly("x^2"), NORMAL_ROUND2);
}
static const char *denominator(void) { return verify_denominator(poly(claimed)); }

TEST(wrong_rings_are_refused) {
    P = problem("field 7 vars x, y order global relations x*y");
    REQUIRE(!is_refused(denominator, "x + y"));
    REQUIRE(is_refused(denominator, "x"));
    P = problem("field 7 vars x, y order global relations y^2 - x^5");
    REQUIRE(!is_refused(normal, "y"));
    REQUIRE(is_refused(normal, "x*y"));
    P = problem("field 7 vars x, y order global relations y^2 - x^3");
    const char *right = "x - s^2, y - s^3";
    REQUIRE(!is_refused(relations_hold, right));
    REQUIRE(is_refused(relations_hold, "x - s^2, y - s^3, s^4"));
    REQUIRE(!is_refused(embeds, right));
    REQUIRE(is_refused(embeds, "y - s*x"));
    REQUIRE(!is_refused(relations_complete, right));
    REQUIRE(is_refused(relations_complete, "y - s*x, y^2 - x^3"));
}

TEST(the_report_says_what_was_checked) {
    static const char *const commands[] = {"closure", "member", "rees", "normalize",
                                           "local",   "phi",    "std",  "nf"};
    const char *command = commands[round], *element = round == 1 || round == 7 ? "x*y" : NULL;
    const qth *q = ask(QTH_OK, command, "field 3 relations y^2 - x^3 ideal y", element, 0, "verify=");
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(qth_get(q, "checks/0/claim"));
    REQUIRE(qth_get(q, "checks/0/by"));
    REQUIRE(
        !qth_get(ask(QTH_OK, command, "field 3 relations y^2 - x^3 ideal y", element, 0, ""), "verified"));
}

/* A lower bound cannot show that an element is outside. */
TEST(the_report_says_what_was_not) {
    const qth *q = ask(QTH_STOPPED, "member", example("section3"), "x", 1, "verify=;method=paper");
    REQUIRE(says(q, "verified", "false"));
    REQUIRE(qth_get(q, "checks/0/claim"));
    REQUIRE(!qth_get(q, "checks/0/by"));
}

/* I has the zeros (i, i), (i, -i) and their conjugates. At the first, the ring is two crossing lines and I is
 * the maximal ideal, whose square is closed. At the second it is one line, with the parameter y^2 + 1. */
TEST(orbits_with_the_same_least_polynomials) {
    const char *text = text_print(
        ctx, "field %d vars x, y order global relations (x-y)*(x^2+1) ideal x^2+1, y^2+1", round ? 32003 : 3);
    problem(text);
    SAME(ideal(joined(ask(QTH_OK, "closure", text, NULL, 2, ""), "generators", "")),
         "(x^2+1)(y^2+1), (y^2+1)^2");
}

/* Three lines that do not meet are smooth, and on one of them x + z vanishes where x does not. */
TEST(disjoint_lines_are_normal) {
    const char *text = "field 32003 vars x, y, z order global ideal x + z "
                       "relations y^2+y*z, x*y-y*z, x^2*z+y*z^2+y+z, x^3+y*z^2+x+y";
    REQUIRE(!qth_count(ask(QTH_OK, "normalize", text, NULL, 0, ""), "fractions"));
    ask(QTH_NO, "member", text, "x", 1, "normalize=");
}

/* The relations here have higher degree than the fraction y/x, so its square meets them on the way down. */
TEST(relations_of_a_low_fraction) {
    const char *text = "field 2 vars x, y, z order global "
                       "relations x*(y + z) - y^3, y*x^2 - (y^2 + y + 1)*(y + z), (y^2 + y + 1)*y^2 - x^3";
    REQUIRE(says(ask(QTH_OK, "normalize", text, NULL, 0, "verify="), "verified", "true"));
}

/* y^2 z is a multiple of y^2, and A has rank 2 over P. */
TEST(module_generators_are_minimal) {
    const char *text = "field 2 vars y; x, z relations y^2+x^2*z^3+y*x^2*z ideal y^2*z, y^2";
    REQUIRE(qth_count(ask(QTH_OK, "std", text, NULL, 0, "module=;verify="), "generators") == 2);
    REQUIRE(qth_count(ask(QTH_OK, "std", "field 7 ideal x^2 - y^3, x*y*(1 + x)", NULL, 0, "module="),
                      "generators") == 2);
    text = "field 7 vars y; x, z order global relations y^2 + x*z ideal x^2 + z^2, x*z";
    REQUIRE(qth_count(ask(QTH_OK, "std", text, NULL, 0, "module=;verify="), "generators") == 4);
}

/* The two branches of this node are conjugate over F_3; and the origin is not on the second curve at all. */
TEST(no_rational_point_over_the_origin) {
    const char *text =
        round ? "field 7 relations y^2 - x - 1 ideal x" : "field 3 relations x^2+y^2+x^3 ideal x";
    qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "");
    REQUIRE(says(q, "ring/order", "global"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "whole ring"));
    REQUIRE(says(ask(QTH_OK, "closure", qth_format(q, "text"), NULL, 0, ""), "status", "proved"));
}

/* No curve is drawn in a mixed order, and the Rees algebra gave the answer. Only the descent is left. */
TEST(a_descent_alone_is_weak_evidence) {
    const Ideal *given = problem("field 2 vars x, y, z ideal x^2 + y^3*z, y^2*z + x*z^2, x*y*z")->I;
    const Exponent mixed[] = {-1, -1, 0, 0, 0, 1};
    const Ideal *I = ideal_in(ring_new(ctx, &given->ring->field, 3, 2, mixed), given);
    Solver *first = solver_new(I, METHOD_REES, 0);
    const MethodRow *passed = verify_upper_bound(solver_closure(first, 1), first, 1);
    REQUIRE(passed);
    REQUIRE(passed->is_weak);
}

void add_verify_tests(Suite *suite) {
    TCase *tests = add_case(suite, "verify");
    tcase_add_loop_test(tests, wrong_closures_are_refused, 0, 8);
    tcase_add_loop_test(tests, programs_agree_with_facets, 0, 200);
    tcase_add_loop_test(tests, a_large_monomial_closure_is_checked, 0, 2);
    tcase_add_loop_test(tests, wrong_divisions_are_refused, 0, 2);
    tcase_add_test(tests, wrong_bases_are_refused);
    tcase_add_test(tests, wrong_rees_algebras_are_refused);
    tcase_add_test(tests, wrong_rings_are_refused);
    tcase_add_loop_test(tests, the_report_says_what_was_checked, 0, 8);
    tcase_add_test(tests, the_report_says_what_was_not);
    tests = add_case(suite, "joins");
    tcase_add_loop_test(tests, orbits_with_the_same_least_polynomials, 0, 2);
    tcase_add_test(tests, disjoint_lines_are_normal);
    tcase_add_test(tests, relations_of_a_low_fraction);
    tcase_add_test(tests, module_generators_are_minimal);
    tcase_add_loop_test(tests, no_rational_point_over_the_origin, 0, 2);
    tcase_add_test(tests, a_descent_alone_is_weak_evidence);
}
