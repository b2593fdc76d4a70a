/* The paper's examples. The values are the paper's, with the corrections in docs/reading-guide.md; those were
 * computed with Singular, Macaulay2 and Normaliz. */
#include "support.h"

static const Ideal *list(const qth *q, const char *path) { return ideal(joined(q, path, "")); }

TEST(section3) {
    problem(example("section3"));
    const qth *q = ask(QTH_OK, "phi", example("section3"), NULL, 0, "");
    REQUIRE(qth_count(q, "modules") == 3);
    SAME(list(q, "modules/0"), "x, y");
    SAME(list(q, "modules/1"), "x^2, x*y, y^2");
    SAME(list(q, "modules/2"), "x^2, x*y, y^2");
    const char *method = round ? "method=paper" : "";
    q = ask(QTH_OK, "closure", example("section3"), NULL, 0, method);
    REQUIRE(!strcmp(joined(q, "generators", ""), "x^2, x*y, y^2") || round);
    SAME(list(q, "generators"), "x^2, x*y, y^2");
    REQUIRE(!strcmp(joined(q, "new", ""), "x*y"));
    REQUIRE(says(q, "status", round ? "lower-bound" : "proved"));

    q = ask(QTH_OK, "closure", "field 2 ideal 1 + x^2, 1 + y^2", NULL, 0, method);
    REQUIRE(!strcmp(joined(q, "generators", ""), "1"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "--global"));

    problem(example("section3-homogenized"));
    q = ask(QTH_OK, "closure", example("section3-homogenized"), NULL, 0, method);
    SAME(list(q, "generators"), "h^2 + x^2, h^2 + y^2, h^2 + h*x + h*y + x*y");
    REQUIRE(qth_count(q, "new") == 1);
}

TEST(section3_rees) {
    const qth *q = ask(QTH_OK, "rees", example("section3"), NULL, 0, "");
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "name"), "G_2_0, G_2_1, G_2_2"));
    REQUIRE(qth_count(q, "levels") == 1);
    REQUIRE(strstr(joined(q, "relations", ""), "x*y + G_2_1*t^-1"));
    REQUIRE(strstr(joined(q, "relations", ""), "G_2_1^2 + G_2_0*G_2_2"));
}

#define ABC "a^5b^4, b^5c^4, c^5a^4"
#define NINE "a^4b^4c, a^4b^3c^2, a^4b^2c^3, a^4bc^4, a^3b^4c^2, a^3b^2c^4, a^2b^4c^3, a^2b^3c^4, ab^4c^4"

TEST(section4_modules) {
    const Problem *P = problem(example("section4"));
    const qth *q = ask(QTH_OK, "phi", example("section4"), NULL, 0, "");
    REQUIRE(qth_count(q, "modules") == 6);
    SAME(list(q, "modules/0"), "a^2c^3, b^3c^2, a^3b^2");
    SAME(list(q, "modules/1"),
         "a^3c^4, b^4c^3, a^4b^3, ab^3c^4, a^2b^2c^4, a^4bc^3, a^2b^4c^2, a^4b^2c^2, a^3b^4c");
    SAME(list(q, "modules/2"),
         ABC ", a^2b^2c^4, a^2b^4c^2, a^4b^2c^2, a^3bc^5, ab^4c^4, a^4bc^4, ab^5c^3, a^4b^4c, a^5b^3c");
    SAME(list(q, "modules/3"), ABC ", " NINE ", a^3bc^5, ab^5c^3, a^5b^3c");
    SAME(list(q, "modules/4"), ABC ", " NINE);
    SAME(list(q, "modules/5"), ABC ", " NINE);
    const Ideal *unit = ideal_unit(P->ring), *twice = qth_phi(list(q, "generators"), unit, 2);
    SAME(twice, ABC ", " NINE ", a^3b^3c^3");
    REQUIRE(ideal_equal(qth_phi(twice, unit, 2), twice));
    REQUIRE(ideal_equal(qth_phi(P->I, unit, 4), twice));
    q = ask(QTH_OK, "closure", example("section4"), NULL, 0, "");
    REQUIRE(ideal_equal(list(q, "generators"), twice));
    REQUIRE(qth_count(q, "generators") == 13);
}

TEST(section4_squares) {
    static const char *const squares[][3] = {{"a^4b^3c^2", "a^5b^4", "a^3b^2c^4"},
                                             {"a^2b^4c^3", "b^5c^4", "a^4b^3c^2"},
                                             {"a^3b^2c^4", "c^5a^4", "a^2b^4c^3"},
                                             {"ab^4c^4", "b^5c^4", "a^2b^3c^4"},
                                             {"a^4bc^4", "c^5a^4", "a^4b^2c^3"}};
    problem(example("section4"));
    for (int i = 0; i < COUNT(squares); i++)
        REQUIRE(poly_equal(poly_frobenius(poly(squares[i][0]), 2),
                           poly_mul(poly(squares[i][1]), poly(squares[i][2]))));
}

TEST(section4_cyclic_family) {
    static const int rows[][3] = {{3, 2, 0}, {4, 2, 0}, {5, 2, 0},
                                  {5, 4, 0}, {3, 4, 1}, {4, 4, 1}}; /* M, Q, found */
    const int M = rows[round][0];
    Buffer text = buffer_new(ctx), product = buffer_new(ctx);
    for (int i = 1; i <= M; i++) {
        buffer_print(&text, "%s a%d^%d*a%d", i > 1 ? "," : "field 2 ideal", i, M - 1, i % M + 1);
        buffer_print(&product, "a%d", i);
    }
    const Problem *P = problem(text.text);
    REQUIRE(ideal_contains(qth_iterate(P->I, ideal_unit(P->ring), (uint32_t)rows[round][1], 1),
                           poly(product.text)) == rows[round][2]);
    ask(QTH_OK, "member", text.text, product.text, 1, "");
}

/* x^5 lies in I^5, so x^6 lies in I^2 and x^3 passes with Q = 2. But x^4 lies in no M I with M inside (x^2,
 * y, z). */
TEST(a_small_Q_stops_short) {
    const char *text = "field 2 relations x^5 + y^5 + z^5 ideal y, z";
    problem(text);
    SAME(list(ask(QTH_OK, "closure", text, NULL, 0, "method=paper"), "generators"), "y, z, x^3");
    SAME(list(ask(QTH_OK, "closure", text, NULL, 0, "method=paper;Q=8"), "generators"), "x, y, z");
    SAME(list(ask(QTH_OK, "closure", text, NULL, 0, ""), "generators"), "x, y, z");
}

TEST(section6_normalization) {
    qth *q = ask(QTH_OK, "normalize", example("section6-ring"), NULL, 0, round ? "method=paper" : "");
    REQUIRE(!strcmp(joined(q, "vars", ""), "y_9_0, x_2, x_1"));
    REQUIRE(!strcmp(joined(q, "relations", ""), "y_9_0^2 + x_1^9 + y_9_0*x_2^3"));
    REQUIRE(says(q, "fractions/0/value", "y/(x_2*x_1)"));
    REQUIRE(says(q, "removed/0/value", "y_9_0*x_2*x_1"));
    REQUIRE(!strcmp(joined(q, "module_generators", "value"), "1, y_9_0"));
    q = ask(QTH_OK, "closure", qth_format(q, "text"), NULL, 0, "order=local");
    REQUIRE(!strcmp(joined(q, "new", ""), "y_9_0"));
    q = ask(QTH_OK, "rees", example("section6-ring"), NULL, 0, "order=local");
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "value"), "y_9_0*x_2, y_9_0*x_1^2"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "not normal"));
}

/* The ring of a rees result, read back with u for 1/t. */
static const Ideal *read_rees(const qth *q, const char *variables) {
    char *relations = text_print(ctx, "%s", joined(q, "relations", ""));
    for (char *c = strstr(relations, "t^-"); c; c = strstr(c, "t^-")) {
        c[0] = 'u';
        c[2] = ' ';
    }
    return problem(text_print(ctx, "field 2 order global vars %s, u ideal %s", variables, relations))->I;
}

TEST(section6_levels) {
    static const char *const relations[] = {"G_5_1 x_3_1 - G_6_2 x_2_0",
                                            "G_6_2 G_6_0 - G_5_1^2 x_2_0",
                                            "G_6_0 x_3_1 - G_5_1 x_2_0^2",
                                            "y_9_0^2 + G_6_2 y_9_0 x_3_1 u + G_6_0^3 u^3",
                                            "G_9_0^2 + G_9_0 G_6_2 x_3_1 + G_6_0^3 u",
                                            "G_9_0 G_5_1 - G_12_1 x_2_0",
                                            "G_9_0 G_6_0 - G_13_0 x_2_0",
                                            "G_9_0 G_6_2 - G_12_1 x_3_1",
                                            "G_9_0^2 + G_6_0^3 u + G_12_1 G_6_2 u",
                                            "G_12_1 G_6_0 - G_13_0 G_5_1",
                                            "G_12_1 G_9_0 + G_6_0^2 G_5_1 x_2_0^2 + G_12_1 G_6_2 x_3_1",
                                            "G_12_1^2 + G_6_0^2 G_5_1^2 x_2_0 + G_12_1 G_6_2^2",
                                            "G_13_0 x_3_1 - G_12_1 x_2_0^2",
                                            "G_13_0 G_6_2 - G_12_1 G_5_1 x_2_0",
                                            "G_13_0 G_9_0 + G_6_0^3 x_2_0^2 + G_12_1 G_5_1^2 u",
                                            "G_13_0 G_12_1 + G_6_0^3 G_5_1 x_2_0 + G_12_1 G_6_2 G_5_1 x_2_0",
                                            "G_13_0^2 + G_6_0^4 x_2_0 + G_12_1 G_5_1^2 x_2_0^2"};
    const qth *q = ask(QTH_OK, "rees", example("section6"), NULL, 0, "");
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(qth_count(q, "levels") == 2);
    REQUIRE(COUNT(relations) == 17);
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "name"), "G_5_1, G_6_0, G_6_2, G_9_0"));
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "name"), "G_12_1, G_13_0"));
    REQUIRE(!strcmp(joined(q, "levels/1/generators", "value"), "y_9_0*x_3_1, y_9_0*x_2_0^2"));
    const Ideal *J = read_rees(q, "y_9_0, x_3_1, x_2_0, G_5_1, G_6_0, G_6_2, G_9_0, G_12_1, G_13_0");
    J = gb_standard(ideal_sum(J, ideal("y_9_0^2 + x_2_0^9 + y_9_0*x_3_1^3")));
    for (int i = 0; i < COUNT(relations); i++)
        require(ideal_contains(J, poly(relations[i])), relations[i], __FILE__, __LINE__);
    REQUIRE(!ideal_contains(J, poly("G_9_0^2 + G_6_0^3 + G_12_1 G_6_2")));

    q = ask(QTH_OK, "rees", example("section6"), NULL, 4, round ? "method=paper" : "");
    REQUIRE(qth_count(q, "levels") == 4);
    REQUIRE(!qth_count(q, "levels/2/generators"));
    REQUIRE(!qth_count(q, "levels/3/generators"));
    REQUIRE(qth_count(q, "levels/1/generators") == 2);
    REQUIRE(says(q, "status", "lower-bound"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "not excluded"));
}

TEST(section6_orders) {
    static const char *const orders[][2] = {
        {"y_9_0", "1"}, {"y_9_0*x_2_0", "1"}, {"y_9_0*x_3_1", "2"}, {"(x_3_1*x_2_0)^6", "6"},
        {"x_2_0", "0"}, {"1 + y_9_0", "0"},   {"0", "infinity"}};
    for (int i = 0; i < COUNT(orders); i++)
        REQUIRE(says(ask(QTH_OK, "member", example("section6"), orders[i][0], 0, ""), "order", orders[i][1]));
    REQUIRE(says(ask(QTH_OK, "member", example("section6"), "(x_3_1^2)^3*(x_2_0^3)^2", 0, ""), "normal_form",
                 "G_5_1^6*t^-6"));
    REQUIRE(says(ask(QTH_NO, "member", example("section6"), "y_9_0", 2, ""), "member", "false"));
    REQUIRE(says(ask(QTH_OK, "member", "field 3 ideal 1 + x", "x", 0, ""), "order", "infinity"));
}

TEST(section7) {
    const char *options = round == 0   ? "p=2"
                          : round == 1 ? "p=23"
                          : round == 2 ? "p=23;method=paper"
                                       : "p=32003";
    qth *q = ask(QTH_OK, "normalize", example("section7"), NULL, 0, options);
    const char *normal = text_print(ctx, "%s", qth_format(q, "text"));
    REQUIRE(!strcmp(joined(q, "fractions", "value"), "x^3/z, (x^4 + x*z)/(y*z), (x^5 + x^2*z)/(y^2*z)"));
    REQUIRE(!strcmp(joined(q, "module_generators", "value"), "1, x, y_7_3, y_8_6, y_9_9, x^2"));
    problem(text_print(
        ctx, "field %s vars y_9_9, y_8_6, y_7_3, x; y, z weights 9 8 7 5 6 6; 9 6 3 3 6 0 order global",
        qth_get(q, "ring/field")));
    const Ideal *ten =
        ideal("y_7_3 x - y z, y_8_6 x - y_7_3 y, y_9_9 x - y_8_6 y + x, y_7_3^2 - y_8_6 z, x^3 - y_9_9 z,"
              "y_8_6 y_7_3 - y_9_9 z - z, y_8_6^2 - x^2 y - y_7_3, y_9_9 y_7_3 - x^2 y, y_9_9 y_8_6 - x y^2, "
              "y_9_9^2 - y^3 + y_9_9");
    REQUIRE(!strcmp(joined(q, "relations", ""), show(ten)));

    REQUIRE(says(ask(QTH_OK, "member", normal, "x^3*y^2*z", 0, ""), "order", "3"));
    REQUIRE(says(ask(QTH_OK, "member", normal, "x^3*y^2*z", 0, "at=y_9_9=-1"), "order", "2"));
    options = round == 2 ? "p=23" : options;
    REQUIRE(says(ask(QTH_OK, "member", example("section7"), "x^3*y^2*z", 0, options), "order", "2"));
    REQUIRE(says(
        ask(QTH_OK, "member", example("section7"), "x^3*y^2*z", 0, text_print(ctx, "%s;normalize=", options)),
        "order", "2"));

    /* The paper's x_{1,0} and x_{1,1} are y_8_6 and y. */
    q = ask(QTH_OK, "local", normal, NULL, 0, "");
    const char *local = text_print(ctx, "%s", qth_format(q, "text"));
    REQUIRE(!strcmp(joined(q, "vars", ""), "y_8_6, y, u"));
    REQUIRE(qth_count(q, "relations") == 1);
    problem(text_print(ctx, "field %s vars y_8_6, y, u order global relations 1 - u - u^2*y^3",
                       qth_get(q, "ring/field")));
    REQUIRE(ideal_contains(ideal("0"), poly(qth_get(q, "relations/0"))));
    REQUIRE(ideal_contains(ideal("0"),
                           poly(text_print(ctx, "u*%s - 1", qth_get(q, "units/0/value") + strlen("1/")))));
    const Ideal *images = ideal(joined(q, "substitutions", "value"));
    const Ideal *wanted = ideal("y^3 u, y_8_6^2 - y^3 y_8_6^2 u^2, y y_8_6 u, y_8_6^3 u^2");
    REQUIRE(!strcmp(joined(q, "substitutions", "name"), "y_9_9, y_7_3, x, z"));
    for (int i = 0; i < 4; i++) REQUIRE(ideal_contains(ideal("0"), poly_sub(images->g[i], wanted->g[i])));
    REQUIRE(!strcmp(joined(ask(QTH_OK, "closure", local, NULL, 0, ""), "new", ""), "y_8_6^2*y^2"));
    q = ask(QTH_OK, "member", local, "y^5*y_8_6^6", 0, "");
    REQUIRE(!strcmp(joined(q, "rees_generators", "value"), "y_8_6^3, y_8_6^2*y^2, y_8_6*y^3"));
    REQUIRE(strstr(qth_get(q, "normal_form"), "t^-3"));
}

TEST(the_stopping_rule_is_false) {
    const qth *q = ask(QTH_OK, "rees", example("two-triangles"), NULL, 0, round ? "method=rees" : "");
    REQUIRE(qth_count(q, "levels") == 3);
    REQUIRE(!qth_count(q, "levels/1/generators"));
    REQUIRE(says(q, "status", "proved"));
    REQUIRE(!strcmp(joined(q, "levels/2/generators", "value"), "a*b*c*d*e*f"));
}

TEST(the_trace_follows_the_paper) {
    const char *lines = joined(ask(QTH_OK, "closure", example("section3"), NULL, 0, "trace="), "trace", "");
    REQUIRE(strstr(lines, "I_0 = (x^2, y^2)"));
    REQUIRE(strstr(lines, "x leaves: NF(x^2) = x^2"));
    REQUIRE(strstr(lines, "I_1 = phi_2(I_0) = M_2"));
    REQUIRE(strstr(lines, "M_1 = (x, y)"));
    REQUIRE(strstr(lines, "M_3 = M_2"));
    REQUIRE(
        strstr(joined(ask(QTH_OK, "rees", example("section6"), NULL, 0, "trace="), "trace", ""), "Level 2"));
    REQUIRE(strstr(joined(ask(QTH_OK, "member", example("section6"), "y_9_0", 0, "trace="), "trace", ""),
                   "I_1 = "));
    REQUIRE(strstr(joined(ask(QTH_OK, "normalize", example("section6-ring"), NULL, 0, "trace="), "trace", ""),
                   "the normalization is U_3/D"));
}

void add_paper_tests(Suite *suite) {
    TCase *tests = add_case(suite, "paper");
    tcase_add_loop_test(tests, section3, 0, 2);
    tcase_add_test(tests, section3_rees);
    tcase_add_test(tests, section4_modules);
    tcase_add_test(tests, section4_squares);
    tcase_add_loop_test(tests, section4_cyclic_family, 0, 6);
    tcase_add_test(tests, a_small_Q_stops_short);
    tcase_add_loop_test(tests, section6_normalization, 0, 2);
    tcase_add_loop_test(tests, section6_levels, 0, 2);
    tcase_add_test(tests, section6_orders);
    tcase_add_loop_test(tests, section7, 0, 4);
    tcase_add_loop_test(tests, the_stopping_rule_is_false, 0, 2);
    tcase_add_test(tests, the_trace_follows_the_paper);
}
