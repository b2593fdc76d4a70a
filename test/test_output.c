/* The output formats. test/peers.sh gives them to Singular, Macaulay2 and LaTeX themselves. */
#include "support.h"

static const char *const problems[] = {
    "field 5 vars x, y order global relations x^3 - y^2 ideal y",
    "field 7 vars x_1, x_2 ideal x_1^2 - x_2^3, x_2^4",
    "field 7 vars a, b weights 3 2 ideal a^2, b^3",
    "field 3 vars R, I, A weights 1 2 2; 1 0 1 order global relations R*I - A^2 ideal R^2, I^2",
};

/* What qth prints, it reads back as the same ring and ideal. */
TEST(round_trips) {
    static const char *const formats[] = {"text", "singular", "m2"};
    qth *q = ask(QTH_OK, "closure", problems[round / 3], NULL, 0, "");
    const char *generators = joined(q, "generators", ""), *relations = joined(q, "ring/relations", ""),
               *weights = joined(q, "ring/weights/0", "");
    const bool local = says(q, "ring/order", "local");
    q = ask(QTH_OK, "closure", qth_format(q, formats[round % 3]), NULL, 0, "");
    REQUIRE(!qth_count(q, "new") && !strcmp(relations, joined(q, "ring/relations", "")) &&
            says(q, "ring/order", local ? "local" : "global"));
    REQUIRE(!*weights || !strcmp(weights, joined(q, "ring/weights/0", "")));
    problem(problems[round / 3]);
    SAME(ideal(joined(q, "generators", "")), generators);
}

TEST(names_are_respelled) {
    qth *q = ask(QTH_OK, "rees", "field 5 vars t, x'_1, alpha ideal t^2, x'_1*alpha", NULL, 0, "");
    REQUIRE(strstr(qth_format(q, "json"), "\"t^2 - G_2_2_2*t_2^-1\""));
    REQUIRE(strstr(qth_format(q, "latex"), "{x'_{1}}{\\alpha} - {G_{2,1,0}}{t_{2}}^{-1}"));
    REQUIRE(strstr(qth_format(q, "singular"), "xp_1*alpha - G_2_1_0*t_2inv"));
    REQUIRE(strstr(qth_format(q, "m2"), "x'_1*alpha - G_(2,1,0)*t'2inv"));
    REQUIRE(!qth_format(q, "yaml") && strstr(qth_error(q), "expected one of"));
}

TEST(a_point_moves_to_the_origin) {
    qth *q = ask(QTH_OK, "closure", "field 5 vars x point x = 2 ideal (x - 2)*x", NULL, 0, "");
    REQUIRE(strstr(qth_format(q, "text"), "point x = 2\nideal\n  -2 + x\n") &&
            strstr(qth_format(q, "singular"), "-2 + (x+2)"));
}

void add_output_tests(Suite *suite) {
    TCase *tests = add_case(suite, "output");
    tcase_add_loop_test(tests, round_trips, 0, 3 * COUNT(problems));
    tcase_add_test(tests, names_are_respelled);
    tcase_add_test(tests, a_point_moves_to_the_origin);
}
