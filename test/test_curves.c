/* The command curve. Each expected value is a known formula, which stands beside it. */
#include "support.h"

#include "engine/hilbert.h"
#include "questions/projective.h"

typedef struct {
    const char *problem;
    const char *genus, *components;
} KnownCurve;

static const KnownCurve known[] = {
    /* Hermitian curves have the genus q(q - 1)/2. */
    {"field 2 relations y^4 + y = x^5", "6", "1"},
    {"field 3 relations y^9 + y = x^10", "36", "1"},
    {"field 7 relations x^8 + y^8 + z^8", "21", "1"},

    /* Klein's quartic has genus 3, except at its one bad prime. */
    {"field 0 relations x^3*y + y^3*z + z^3*x", "3", "1"},
    {"field 2 relations x^3*y + y^3 + x", "3", "1"},
    {"field 7 relations x^3*y + y^3*z + z^3*x", "0", "1"},

    /* Suzuki curves have the genus r(q - 1), for q = 2 r^2. */
    {"field 2 relations y^8 + y = x^2*(x^8 + x)", "14", "1"},
    {"field 2 relations y^32 + y = x^4*(x^32 + x)", "124", "1"},

    /* The tower y^2 + y = x^2/(x + 1) of Garcia and Stichtenoth has the genera 0, 1, 3, 9, 21. */
    {"field 2 relations (b^2 + b)*(a + 1) + a^2", "1", "1"},
    {"field 2 relations (b^2 + b)*(a + 1) + a^2, (c^2 + c)*(b + 1) + b^2", "3", "1"},
    {"field 2 relations (b^2+b)*(a+1) + a^2, (c^2+c)*(b+1) + b^2, (d^2+d)*(c+1) + c^2", "9", "1"},

    /* The tame tower y^2 = (x^2 + 1)/(2x) is that of the modular curves X_0(16), X_0(32), ...: 0, 1, 3, 9. */
    {"field 7 relations 2*a*b^2 = a^2 + 1, 2*b*c^2 = b^2 + 1", "3", "1"},
    {"field 0 relations 2*a*b^2 = a^2 + 1, 2*b*c^2 = b^2 + 1, 2*c*d^2 = c^2 + 1", "9", "1"},

    /* y^2 = f has the genus (deg f - 1)/2, rounded down, once the squares are taken out of f. */
    {"field 0 relations y^2 = x^3*(x - 1)^2*(x^2 + 1)^3", "1", "1"},
    {"field 101 relations y^2 = x^200 + x + 1", "99", "1"},

    /* Artin-Schreier: y^p - y = f has the genus (p - 1)(deg f - 1)/2, if p does not divide the degree. */
    {"field 3 relations y^3 - y = x^7", "6", "1"},
    {"field 2 relations y^2 + y = x^6", "1", "1"},   /* y + x^3 leaves x^3 */
    {"field 2 relations y^2 = x^7 + x^4", "0", "1"}, /* inseparable over the line */

    /* x^a = y^b is rational, and splits into gcd(a, b) such curves. */
    {"field 101 relations y^200 = x^201", "0", "1"},
    {"field 7 relations (y + x)^24 = (x + 1)^30", "0", "6"},

    /* Unions, some of which split only over a larger field. */
    {"field 3 relations x*y*(x^2 + y^2)*(x + y - 1)", "0", "5"},
    {"field 0 relations (y^2 - x^3 - x)^2 - 2*x^2", "2", "2"},
    {"field 2 relations (y^2 + y + x^3)*(y^2 + y + x^5)", "3", "2"},
    {"field 2 relations (y^2 + x)*(y^2 + x + 1)", "0", "2"},
    {"field 2 vars x, y relations x^4 + x + 1", "0", "4"},
    {"field 5 relations x*y, y*z, x*z, x + y + z - w", "0", "3"},
    {"field 2 relations x*y*z*(x + y)*(x + z)*(y + z)*(x + y + z)", "0", "7"}, /* every line of the plane */
    {"field 0 vars x, y, z, w relations x*z, x*w, y*z, y*w", "0", "2"},        /* skew lines */

    /* Space curves: the twisted cubic, and two quadrics. */
    {"field 0 relations y - x^2, z - x^3", "0", "1"},
    {"field 11 relations x^2 + y^2 + z^2 + w^2, x^2 + 2*y^2 + 3*z^2 + 4*w^2", "1", "1"},
    {"field 5 vars x", "0", "1"},
    {"field 5 relations (x, y, z)*(x^3 + y^3 + z^3)", "1", "1"}, /* the vertex does not count */
};

TEST(known_genera) {
    const qth *q = ask(QTH_OK, "curve", known[round].problem, NULL, 0, "");
    REQUIRE(says(q, "genus", known[round].genus));
    REQUIRE(says(q, "components", known[round].components));
}

typedef struct {
    const char *problem, *options;
    const char *multiplicity, *delta, *branches;
} KnownPoint;

static const KnownPoint germs[] = {
    /* x^a = y^b has gcd(a, b) branches, and 2 delta = (a - 1)(b - 1) + branches - 1. */
    {"field 0 relations y^4 = x^6", "order=local", "4", "8", "2"},
    {"field 2 relations y^3 = x^6", "order=local", "3", "6", "3"},
    {"field 3 relations y^3 = (x - 1)^7", "at=x=1", "3", "6", "1"},

    /* For a semigroup, delta counts the gaps: those of 4, 6, 13, and of 3, 4, 5. */
    {"field 0 relations (y^2 - x^3)^2 - 4*x^5*y - x^7", "order=local", "4", "8", "1"},
    {"field 2 relations y^2 - x*z, x^3 - y*z, z^2 - x^2*y", "order=local", "3", "2", "1"},

    /* Four smooth branches, tangent in conjugate pairs: four pairs meet once, and two twice. */
    {"field 3 relations (x^2 + y^2)^2 + x^6", "order=local", "4", "8", "4"},

    {"field 5 relations x*y, y*z, x*z", "order=local", "3", "2", "3"},
    {"field 5 relations y = x^2", "order=local", "1", "0", "1"},
    {"field 5 relations x*y*(z - 1), z*(z - 1)", "order=local", "2", "1", "2"}, /* a plane lies elsewhere */
    {"field 5 relations x*y*(x - 1)^2", "order=local", "2", "1", "2"},          /* and here a double line */
    {"field 7 relations x^3*y + y^3*z + z^3*x", "at=x=2,y=4,z=1", "2", "3", "1"},
};

TEST(known_singularities) {
    char options[100];
    snprintf(options, sizeof options, "verify=;%s", germs[round].options);
    const qth *q = ask(QTH_OK, "curve", germs[round].problem, NULL, 0, options);
    REQUIRE(says(q, "multiplicity", germs[round].multiplicity));
    REQUIRE(says(q, "delta", germs[round].delta));
    REQUIRE(says(q, "branches", germs[round].branches));
    REQUIRE(says(q, "verified", "true"));
}

/* With q of degree 3 and irreducible, each of its roots has the figures of x = 0. There y^2 = 3 q^2 is a pair
 * of conjugate directions, so the polygons work over a tower of two extensions. Along each direction is a
 * cusp u^2 = x^3 after one blow-up of a point of multiplicity 4: delta is 6 + 1 + 1. */
TEST(a_tower_of_residue_fields) {
    const char *text = "field 7 relations (y^2 - 3*(x^3 + 2)^2)^2 = (x^3 + 2)^7";
    const qth *q = ask(QTH_OK, "curve", text, NULL, 0, "");
    REQUIRE(says(q, "delta", "24"));
    REQUIRE(says(q, "singular_points/0/degree", "3"));
    REQUIRE(says(q, "singular_points/0/multiplicity", "4"));
    REQUIRE(says(q, "singular_points/0/branches", "2"));
}

TEST(the_table_has_each_point_over_Q) {
    const qth *q =
        ask(QTH_OK, "curve", "field 0 relations y^2 = x^3*(x - 1)^2*(x^2 + 1)^3", NULL, 0, "verify=");
    REQUIRE(!strcmp(joined(q, "singular_points", "degree"), "1, 1, 2, 1"));
    REQUIRE(!strcmp(joined(q, "singular_points", "branches"), "2, 1, 1, 1"));
    REQUIRE(!strcmp(joined(q, "singular_points", "delta"), "1, 1, 1, 40"));
    REQUIRE(!strcmp(joined(q, "singular_points", "at_infinity"), "false, false, false, true"));
    REQUIRE(!strcmp(joined(q, "singular_points/2/ideal", ""), "y, x^2 + 1"));
    REQUIRE(!strcmp(joined(q, "singular_points/3/ideal", ""), "x"));
    REQUIRE(says(q, "delta", "4"));
    REQUIRE(says(q, "status", "modular"));
    REQUIRE(says(q, "verified", "true"));
}

/* (i, i) and (i, -i) have the same coordinates' polynomials, and are not conjugate. */
TEST(conjugates_are_told_apart) {
    const char *text =
        round ? "field 0 relations (x^2 + 1)*(y^2 + 1)" : "field 3 relations (x^2 + 1)*(y^2 + 1)";
    const qth *q = ask(QTH_OK, "curve", text, NULL, 0, "verify=");
    REQUIRE(!strcmp(joined(q, "singular_points", "degree"), "2, 2, 1, 1"));
    REQUIRE(says(q, "verified", "true"));
}

/* Only one of the six matchings of the cube roots is a set over Q. */
TEST(points_over_Q_are_stable_under_conjugation) {
    const qth *q = ask(QTH_OK, "curve", "field 0 relations (x^3 - 2)*(y^3 - 2)", NULL, 0, "");
    REQUIRE(!strcmp(joined(q, "singular_points", "degree"), "3, 6, 1, 1"));
    REQUIRE(says(q, "singular_points/0/ideal/0", "x - y"));
}

TEST(the_ring_is_not_normalized_first) {
    const qth *q = ask(QTH_OK, "curve", "field 5 relations y^2 = x^2*(x^3 + 1)", NULL, 0, "normalize=");
    REQUIRE(says(q, "genus", "1"));
    REQUIRE(says(q, "delta", "1"));
    REQUIRE(strstr(joined(q, "notes", ""), "--normalize has no effect") != NULL);
}

/* The semigroup of 2 and 5 has the conductor 4. */
TEST(the_conductor_of_a_cusp) {
    const qth *q = ask(QTH_OK, "curve", "field 5 relations y^2 = x^5", NULL, 0, round ? "order=local" : "");
    REQUIRE(!strcmp(joined(q, "conductor", ""), "y, x^2"));
}

TEST(the_order_of_the_file_does_not_matter) {
    const qth *q = ask(QTH_OK, "curve", "field 5 order local ideal y^2 - (x - 1)^3", NULL, 0, "");
    REQUIRE(says(q, "delta", "1"));
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(strstr(joined(q, "notes", ""), "zeros of the ideal") != NULL);
}

static const struct {
    const char *script, *key, *value;
} calls[] = {
    {"ring r=7,(x,y),dp; ideal I=y2-x3*(x-1)^2; genus(I);", "delta", "2"},
    {"ring r=7,(x,y),dp; poly f=y2-x3*(x-1)^2; delta(f);", "delta", "1"},
    {"ring r=7,(x,y),dp; poly f=y2-x3*(x-1)^2; genus(f); delta(f);", "genus", "0"},
    {"ring r=7,(x,y),dp; ideal I=y2-x3-x; genus(I); normal(ideal(y2-x3));", "genus", "1"},
    {"R=ZZ/7[x,y]/(y^2-x^5)\nconductor R", "conductor/1", "x^2"},
    {"R.<x,y>=GF(7)[]\nI=R.ideal(y^2-x^5-1)\nI.genus()", "genus", "2"},
};

TEST(pasted_calls_are_answered) {
    const qth *q = ask(QTH_OK, "curve", calls[round].script, NULL, 0, "");
    REQUIRE(says(q, calls[round].key, calls[round].value));
    REQUIRE(strstr(qth_get(q, "read"), ", for ") != NULL);
}

static const struct {
    const char *problem, *options, *cause;
} refusals[] = {
    {"field 5 relations x*y - z", "", "dimension 2"},
    {"field 5 relations x^2, y", "", "dimension 0"},
    {"field 0 relations x*y - z^3", "order=local", "dimension 2 at the point"},
    {"field 5 relations x*(x - 1), x*y", "", "different dimensions"},
    {"field 5 relations x^2*y", "", "not reduced:"},
    {"field 5 ideal x^2*y", "", "is nilpotent"},
    {"field 5 relations y^2*z - x^3", "order=local", "no point of a projective curve"},
    {"field 5 relations x, x - 1", "", "no common zero"},
    {"field 5 relations x*y - 1", "order=local", "not on the curve"},
};

TEST(other_rings_are_refused) {
    const qth *q = ask(QTH_BAD_INPUT, "curve", refusals[round].problem, NULL, 0, refusals[round].options);
    REQUIRE(strstr(qth_error(q), refusals[round].cause) != NULL);
}

/* Surfaces of the degrees a and b meet in a curve of the arithmetic genus ab(a + b - 4)/2 + 1. */
TEST(arithmetic_genus_of_a_complete_intersection) {
    const Ring *A = problem("field 7 order global relations x^3 + y*z^2 + 1, y^4 + x*z^3 + x^2*y^2")->ring;
    REQUIRE(hilbert_arithmetic_genus(projective_closure(A)) == 19);
}

void add_curve_tests(Suite *suite) {
    TCase *tests = add_case(suite, "curves");
    tcase_add_loop_test(tests, known_genera, 0, COUNT(known));
    tcase_add_loop_test(tests, known_singularities, 0, COUNT(germs));
    tcase_add_test(tests, a_tower_of_residue_fields);
    tcase_add_test(tests, the_table_has_each_point_over_Q);
    tcase_add_loop_test(tests, conjugates_are_told_apart, 0, 2);
    tcase_add_test(tests, points_over_Q_are_stable_under_conjugation);
    tcase_add_test(tests, the_ring_is_not_normalized_first);
    tcase_add_loop_test(tests, the_conductor_of_a_cusp, 0, 2);
    tcase_add_test(tests, the_order_of_the_file_does_not_matter);
    tcase_add_loop_test(tests, pasted_calls_are_answered, 0, COUNT(calls));
    tcase_add_loop_test(tests, other_rings_are_refused, 0, COUNT(refusals));
    tcase_add_test(tests, arithmetic_genus_of_a_complete_intersection);
}
