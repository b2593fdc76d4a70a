/* Sections 6 and 7 come out as they stand on the page. */
#include "support.h"

static const qth *asks_holds(qth_status expected, const char *relation) {
    return ask(expected, "rees", example("section6"), NULL, 0, text_print(ctx, "holds=%s", relation));
}

TEST(relations_come_by_level) {
    const qth *q = ask(QTH_OK, "rees", example("section6"), NULL, 0, "");
    REQUIRE(!strcmp(joined(q, "relations_by_level", "k"), "0, 1, 2"));
    REQUIRE(qth_count(q, "relations_by_level/0/defining") == 3);
    REQUIRE(qth_count(q, "relations_by_level/1/defining") == 1);
    REQUIRE(qth_count(q, "relations_by_level/2/defining") == 2);
    REQUIRE(!strstr(joined(q, "relations_by_level/0/induced", ""), "G_9_0"));
    REQUIRE(!strstr(joined(q, "relations_by_level/1/induced", ""), "G_12_1"));
    size_t induced = 0;
    for (int k = 0; k < 3; k++) induced += qth_count(q, text_print(ctx, "relations_by_level/%d/induced", k));
    REQUIRE(induced == qth_count(q, "induced"));
}

TEST(level_zero) {
    const qth *q = ask(QTH_OK, "rees", example("section6"), NULL, 0, "levels=0;verify=");
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "name"), "G_5_1, G_6_0, G_6_2"));
    REQUIRE(says(q, "verified", "true"));
    /* Section 7's ring is not normal, and stays as it is. */
    q = ask(QTH_OK, "rees", example("section7"), NULL, 0, "levels=0");
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "name"), "G_17_15, G_6_0"));
    REQUIRE(qth_count(q, "ring/vars") == 3);
    q = ask(QTH_OK, "rees", example("section3"), NULL, 0, "levels=0");
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "value"), "x^2, y^2"));
}

TEST(printed_relations_can_be_tested) {
    REQUIRE(strstr(qth_get(asks_holds(QTH_OK, "G_{9,0}^2+G_{6,0}^3+G_{12,1}G_{6,2}"), "relation"),
                   "G_6_0^3*t^-1"));
    asks_holds(QTH_OK, "G_13_0^2 + G_6_0^4*x_2_0 + G_12_1*G_5_1^2*x_2_0^2");
    asks_holds(QTH_OK, "y_9_0*x_3_1 - G_12_1*t^{-2}");
    asks_holds(QTH_OK, "G_9_0*t^-1 - y_9_0");
    REQUIRE(says(asks_holds(QTH_NO, "y_9_0*x_3_1 - G_12_1*t^-1"), "holds", "false"));
    asks_holds(QTH_NO, "G_9_0^2 + G_6_0^3");
    asks_holds(QTH_BAD_INPUT, "y_9_0*t - G_9_0");
    asks_holds(QTH_BAD_INPUT, "G_7_7");
}

TEST(the_last_page) {
    qth *q = ask(QTH_OK, "normalize", example("section7"), NULL, 0, round ? "p=23" : "");
    const char *local =
        text_print(ctx, "%s", qth_format(ask(QTH_OK, "local", qth_format(q, "text"), NULL, 0, ""), "text"));
    q = ask(QTH_OK, "rees", local, NULL, 0, "holds=G_4_2^2 - G_4_3*G_3_0*y");
    REQUIRE(!strcmp(joined(q, "levels/0/generators", "name"), "G_3_0, G_4_2, G_4_3"));
    REQUIRE(qth_count(q, "levels") == 1);
    const char *first = qth_get(q, "relations_by_level/0/induced/0");
    REQUIRE(strstr(first, "y^3*G_3_0"));
    REQUIRE(strstr(first, "y_8_6^2*G_4_3"));
    q = ask(QTH_OK, "member", local, "x^3*y^2*z", 0, "verify=");
    REQUIRE(says(q, "order", "3"));
    REQUIRE(says(q, "normal_form", "u^5*G_3_0*G_4_2*G_4_3*t^-3"));
    REQUIRE(says(q, "verified", "true"));
}

TEST(aliases) {
    /* Section 6's y is y_9_0 x_2 x_1, of order 1 + 1. */
    qth *q = ask(QTH_OK, "normalize", example("section6-ring"), NULL, 0, "");
    q = ask(QTH_OK, "closure", qth_format(q, "text"), NULL, 0, "order=local");
    REQUIRE(says(ask(QTH_OK, "member", qth_format(q, "text"), "y", 0, ""), "order", "2"));
    REQUIRE(
        says(ask(QTH_OK, "member", "field 7 vars x point x = 2 let f = x - 2, g = f^3 ideal f", "g", 0, ""),
             "order", "3"));
    REQUIRE(
        says(ask(QTH_OK, "closure", "field 7 vars x, let ideal = let", NULL, 0, ""), "generators/0", "let"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "closure", "field 7 vars x let x = 1 ideal x", NULL, 0, "")),
                   "already"));
}

void add_section_tests(Suite *suite) {
    TCase *tests = add_case(suite, "sections");
    tcase_add_test(tests, relations_come_by_level);
    tcase_add_test(tests, level_zero);
    tcase_add_test(tests, printed_relations_can_be_tested);
    tcase_add_loop_test(tests, the_last_page, 0, 2);
    tcase_add_test(tests, aliases);
}
