/* Colengths, multiplicities, analytic spreads and reductions. The expected values are classical. */
#include "support.h"

static void require_figure(const qth *q, const char *key, const char *expected) {
    const char *found = qth_get(q, key);
    require(expected ? found && !strcmp(found, expected) : !found, key, __FILE__, __LINE__);
}

static bool mentions(qth *q, const char *words) { return strstr(qth_format(q, "json"), words) != NULL; }

static const struct {
    const char *text, *colength, *closure, *multiplicity, *spread, *number;
} known[] = {
    /* (x^n, y^n, x^(n-1) y) has the closure m^n, and the reduction number n - 1. */
    {"field 2 vars x, y ideal x^4, y^4, x^3*y", "13", "10", "16", "2", "3"},
    {"field 0 vars x, y ideal x^4, y^4, x^3*y", "13", "10", "16", "2", "3"},
    /* The same for n = 3, in the coordinates x + y^2 and y + x^2; and then with an unused variable. */
    {"field 3 vars x, y ideal (x+y^2)^3, (y+x^2)^3, (x+y^2)^2*(y+x^2)", "7", "6", "9", "2", "2"},
    {"field 3 vars x, y, z ideal x^3, y^3, x^2*y", NULL, NULL, NULL, "2", "2"},
    /* m^2 at two conjugate points and at a rational one. */
    {"field 3 vars x, y order global ideal (x^3+x)^2, (x^3+x)*y, y^2", "9", "9", "12", NULL, NULL},
    /* Two planes that meet in a point are not Cohen-Macaulay: these parameters have colength 3. */
    {"field 5 vars x, y, z, w relations x*z, x*w, y*z, y*w ideal x+z, y+w", "3", "1", "2", "2", "0"},
    /* A line through a plane adds nothing at their common point, and has its own dimension elsewhere. */
    {"field 5 vars x, y, z relations x*z, y*z ideal x, y, z", "1", "1", "1", "2", "1"},
    {"field 5 vars x, y, z order global relations x*z, y*z ideal x, y, z*(z-1)^2", "3", "3", "3", NULL, NULL},
    /* The edge ideal of a square has one relation, and the minors of a 2 by 3 matrix have none. */
    {"field 2 vars a, b, c, d order global ideal a*b, b*c, c*d, d*a", NULL, NULL, NULL, "3", "1"},
    {"field 0 vars a, b, c, d, e, f ideal a*e-b*d, a*f-c*d, b*f-c*e", NULL, NULL, NULL, "3", "0"},
    {"field 7 vars x, y relations x^2, x*y ideal x, y", "1", NULL, "1", "1", "1"},
    {"field 7 vars x, y ideal 1 + x", "0", "0", "0", "1", "0"},
    {"field 7 vars x, y ideal 0", NULL, NULL, NULL, "0", "0"},
};

TEST(the_figures_are_the_known_ones) {
    const qth *q = ask(QTH_OK, "invariants", known[round].text, NULL, 0, "verify=");
    require_figure(q, "colength", known[round].colength);
    require_figure(q, "closure_colength", known[round].closure);
    require_figure(q, "multiplicity", known[round].multiplicity);
    require_figure(q, "analytic_spread", known[round].spread);
    require_figure(q, "reduction_number", known[round].number);
    REQUIRE(says(q, "verified", "true"));
}

#define THREE_LINES "vars x, y relations x*y*(x+y) ideal x, y"

TEST(three_lines_use_up_the_linear_forms_of_the_least_field) {
    qth *q = ask(QTH_OK, "invariants", "field 2 " THREE_LINES, NULL, 0, "");
    REQUIRE(says(q, "multiplicity", "3"));
    REQUIRE(says(q, "analytic_spread", "1"));
    REQUIRE(mentions(q, "\"reduction\": null"));
    REQUIRE(mentions(q, "the field is too small"));
    REQUIRE(says(ask(QTH_OK, "invariants", "field 3 " THREE_LINES, NULL, 0, ""), "reduction/0", "x - y"));
}

TEST(a_reduction_is_made_of_generators_where_it_can_be) {
    const qth *q = ask(QTH_OK, "invariants", "field 0 vars x, y ideal x^2, x*y, y^2", NULL, 0, "");
    REQUIRE(says(q, "reduction/0", "x^2"));
    REQUIRE(says(q, "reduction/1", "y^2"));
}

TEST(the_points_of_a_normalization_count_together) {
    const char *node = "field 5 vars x, y relations y^2 - x^2 - x^3 ideal x, y";
    const qth *q = ask(QTH_OK, "invariants", node, NULL, 0, "normalize=");
    REQUIRE(says(q, "colength", "2"));
    REQUIRE(says(q, "multiplicity", "2"));
}

#define SQUARE "vars x, y ideal x^2, x*y, y^2"

static const struct {
    const char *text, *list, *number;
} candidates[] = {
    {"field 5 " SQUARE, "x^2, y^2", "1"},
    {"field 0 " SQUARE, "x^2 + y^3/2, y^2 + x^3", "1"},
    {"field 5 order global " SQUARE, "x^2 + y^3, y^2 + x^3", NULL},
    {"field 5 " SQUARE, "(x+y)^2, x^2 - y^2", NULL},
    {"field 0 " SQUARE, "x^2, x*y", NULL},
    {"field 5 " SQUARE, "x, y", NULL},
    {"field 5 " SQUARE, "x^2, x*y, y^2 + x^2", "0"},
    {"field 5 vars x, y point x = 1 let u = x - 1 ideal u^2, u*y, y^2", "(x-1)^2 + u*y, y^2", "1"},
    {"field 3 vars x, y order global ideal (x^2+1)^2, (x^2+1)*y, y^2", "(x^2+1)^2, y^2", "1"},
};

TEST(a_candidate_is_decided_either_way) {
    const char *number = candidates[round].number;
    char options[100];
    snprintf(options, sizeof options, "verify=;witness=;reduction=%s", candidates[round].list);
    const qth *q = ask(number ? QTH_OK : QTH_NO, "invariants", candidates[round].text, NULL, 0, options);
    REQUIRE(says(q, "is_reduction", number ? "true" : "false"));
    require_figure(q, "reduction_number", number);
    REQUIRE(says(q, "verified", "true"));
}

TEST(a_witness_says_why) {
    const qth *yes = ask(QTH_OK, "invariants", "field 5 " SQUARE, NULL, 0, "witness=;reduction=x^2, y^2");
    REQUIRE(says(yes, "witnesses/0/collected", "T^2 - g_0*g_1"));
    const qth *no = ask(QTH_NO, "invariants", "field 5 " SQUARE, NULL, 0, "witness=;reduction=x^2, x*y");
    REQUIRE(says(no, "element", "y^2"));
    REQUIRE(qth_count(no, "exclusion/weights") == 2);
}

static int stop_after_polls(void *left, const char *progress) {
    (void)progress;
    return --*(int *)left < 0;
}

/* The closure has half a million generators. */
TEST(a_slow_figure_does_not_hold_back_the_others) {
    const char *text = round ? "field 0 vars x, y, z ideal x^1000, y^1000, z^1000"
                             : "field 5 vars x, y, z ideal x^1000, y^1000, z^1000";
    int polls = 20;
    qth *q = qth_new(NULL, NULL);
    qth_set_monitor(q, stop_after_polls, &polls);
    REQUIRE(qth_parse(q, NULL, text, strlen(text)) == QTH_OK);
    REQUIRE(qth_run(q, "invariants", NULL, 0) == QTH_STOPPED);
    require_figure(q, "closure_colength", NULL);
    require_figure(q, "multiplicity", "1000000000");
    require_figure(q, "reduction_number", "0");
    qth_free(q);
}

void add_invariant_tests(Suite *suite) {
    TCase *tests = add_case(suite, "invariants");
    tcase_add_loop_test(tests, the_figures_are_the_known_ones, 0, COUNT(known));
    tcase_add_test(tests, three_lines_use_up_the_linear_forms_of_the_least_field);
    tcase_add_test(tests, a_reduction_is_made_of_generators_where_it_can_be);
    tcase_add_test(tests, the_points_of_a_normalization_count_together);
    tcase_add_loop_test(tests, a_candidate_is_decided_either_way, 0, COUNT(candidates));
    tcase_add_test(tests, a_witness_says_why);
    tcase_add_loop_test(tests, a_slow_figure_does_not_hold_back_the_others, 0, 2);
}
