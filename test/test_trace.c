/* Traces, nf's identity and collected witnesses. Every printed equation is read back and multiplied out. */
#include "support.h"

enum { COLUMNS = 100 };

static const char *trace_at(const qth *q, int i) { return qth_get(q, text_print(ctx, "trace/%d", i)); }

static bool traces(const qth *q, const char *text) { return strstr(joined(q, "trace", ""), text) != NULL; }

/* The text after `start`, up to `end` if that comes. NULL if there is no `start`. */
static char *between(const char *line, const char *start, const char *end) {
    const char *at = strstr(line, start);
    if (!at) return NULL;
    char *part = text_print(ctx, "%s", at + strlen(start));
    if (strstr(part, end)) *strstr(part, end) = 0;
    return part;
}

/* The left side less the right. The parser knows no t^-1, so that is read as s. */
static const Poly *difference_of(const char *equation) {
    char *text = text_print(ctx, "%s", equation);
    for (char *c = strstr(text, "t^-"); c; c = strstr(c, "t^-")) {
        c[0] = 's';
        c[2] = ' ';
    }
    return poly_sub(poly(between(text, "", " = ")), poly(between(text, " = ", ";")));
}

static void require_zero(const char *equation, const Ideal *relations) {
    require(poly_is_zero(gb_normal_form(difference_of(equation), relations)), equation, __FILE__, __LINE__);
}

static void require_narrow(const char *text) {
    for (const char *line = text; *line; line += strcspn(line, "\n") + 1)
        require(strcspn(line, "\n") <= COLUMNS, line, __FILE__, __LINE__);
}

/* Checks the reasons for staying, and returns how many there are. */
static int check_descents(const qth *q, const Ring *A) {
    int count = 0;
    for (int i = 0; i < (int)qth_count(q, "trace"); i++) {
        const char *stays = between(trace_at(q, i), "stays: ", "\n");
        const char *cancel = between(trace_at(q, i), "cancel: ", "\n");
        if (cancel) require_zero(cancel, NULL);
        if (!stays || strstr(stays, "NF")) continue;
        require_zero(stays, A->J);
        count++;
    }
    return count;
}

/* Checks the steps of division and the S-polynomials, and returns how many there are. */
static int check_divisions(const qth *q) {
    int count = 0;
    for (int i = 0; i < (int)qth_count(q, "trace"); i++) {
        const char *line = trace_at(q, i), *pair = between(line, "S-polynomial: ", "\n");
        if (strncmp(line, "    ", strlen("    ")) != 0 || !strstr(line, " = ")) continue;
        if (!pair && (strchr(line, ':') || strstr(line, "M_"))) continue;
        require_zero(pair ? pair : between(line, "", ", "), NULL);
        count++;
    }
    return count;
}

static const char *const descents[][3] = {{"section3", "closure", ""},
                                          {"section3", "closure", ";plain=;p=5"},
                                          {"section3-homogenized", "phi", ""},
                                          {"section4", "closure", ""},
                                          {"section4", "phi", ";p=3"},
                                          {"section4-cyclic", "closure", ";Q=4"},
                                          {"section6", "rees", ""},
                                          {"section6", "closure", ";module="},
                                          {"section6-ring", "normalize", ""},
                                          {"section7", "closure", ""},
                                          {"section7", "normalize", ""}};

TEST(reasons_multiply_out) {
    const char *text = example(descents[round][0]), *options = descents[round][2];
    qth *q = ask(QTH_OK, descents[round][1], text, NULL, 0, text_print(ctx, "trace=%s", options));
    char *over_p = text_print(ctx, "%s", text);
    strstr(over_p, "field 2")[strlen("field ")] = qth_get(q, "ring/field")[0];
    REQUIRE(check_descents(q, problem(over_p)->ring) > 0);
    const char *output = qth_format(q, "text");
    REQUIRE(output[0] == '#');
    REQUIRE(!traces(q, "curves:"));
    REQUIRE(!traces(q, "newton:"));
    require_narrow(output);
    if (strcmp(descents[round][1], "rees") != 0) ask(QTH_OK, "std", output, NULL, 0, "");
}

/* The squares of section 4, with the corrections in the reading guide. */
TEST(section4_has_its_nine_squares) {
    const qth *q = ask(QTH_OK, "closure", example("section4"), NULL, 0, "trace=");
    const char *last_step = between(joined(q, "trace", ""), "M_5*I_0", "M_6 = M_5");
    int squares = 0;
    for (const char *c = strstr(last_step, "stays"); c; c = strstr(c + 1, "stays")) squares++;
    REQUIRE(squares == 9);
    REQUIRE(strstr(last_step, "(a^4*b^3*c^2)^2 = (a^5*b^4)*(a^3*b^2*c^4)"));
    REQUIRE(strstr(last_step, "(a*b^4*c^4)^2 = (b^5*c^4)*(a^2*b^3*c^4)"));
    REQUIRE(traces(q, "a^3*b^3*c^3 stays"));
}

TEST(the_kernel_step_is_shown) {
    qth *q = ask(QTH_OK, "phi", example("section3-homogenized"), NULL, 0, "trace=");
    REQUIRE(traces(q, "NF(h^2) = y^2"));
    REQUIRE(traces(q, "NF(y^2) = y^2"));
    REQUIRE(traces(q, "but in (h) + (y)"));
    REQUIRE(!strstr(qth_format(q, "text"), "modules:"));
    REQUIRE(qth_count(q, "modules") == 3);
    const char *text = "field 3 vars x, y ideal x^3 - y^3, y^9";
    q = ask(QTH_OK, "phi", text, NULL, 0, "trace=");
    REQUIRE(traces(q, "but in (x) - (y)"));
    REQUIRE(check_descents(q, problem(text)->ring) > 0);
}

TEST(long_products_are_summarized) {
    qth *q = ask(QTH_OK, "closure", example("section7"), NULL, 0, "trace=;p=23");
    require_narrow(qth_format(q, "text"));
    for (int i = 0; i < (int)qth_count(q, "trace"); i++)
        REQUIRE(strlen(trace_at(q, i)) < (size_t)6 * COLUMNS);
}

TEST(divisions_multiply_out) {
    const char *text = "field 7 vars x, y ideal x - x^2";
    problem(text);
    const qth *q = ask(QTH_OK, "nf", text, "x", 0, "trace=");
    REQUIRE(check_divisions(q) == 2);
    REQUIRE(traces(q, "ecarts 0 and 1, so x joins"));
    REQUIRE(says(q, "unit", "1 - x"));
    q = ask(QTH_OK, "std", "field 7 vars x, y ideal x^2 - y^3, x*y", NULL, 0, "trace=");
    REQUIRE(check_divisions(q) == 2);
    REQUIRE(traces(q, "y^4 joins the basis"));
    q = ask(QTH_OK, "std", "field 7 vars x, y order global ideal x^3 - 2*x*y, x^2*y - 2*y^2 + x", NULL, 0,
            "trace=");
    REQUIRE(check_divisions(q) > 2);
    REQUIRE(!traces(q, "ecart"));

    problem("field 2 vars y_9_0, x_3_1, x_2_0, G_5_1, s ideal s");
    q = ask(QTH_OK, "member", example("section6"), "(x_3_1*x_2_0)^6", 0, round ? "trace=;plain=" : "trace=");
    REQUIRE(check_divisions(q) == 6);
    REQUIRE(traces(q, "= G_5_1^6*t^-6"));
    REQUIRE(traces(ask(QTH_NO, "member", example("section6"), "y_9_0", 2, "trace="), "no member"));
}

TEST(substitutions_are_shown) {
    const char *text = "field 5 vars x, y, z relations z + z*x - y^2 ideal z";
    const qth *q = ask(QTH_OK, "local", text, NULL, 0, "trace=");
    REQUIRE(traces(q, "gives z = y^2*u, where u = 1/(x + 1)"));
}

static const char *const divisions[][2] = {
    {"field 7 vars x ideal x - x^2", "x"},
    {"field 2 vars x ideal x - x^2", "1 + x"},
    {"field 7 vars x, y ideal x^2 - y^3, x*y", "y^4 + x^2 + 3*y"},
    {"field 7 vars x, y ideal x*y - x^2*y + y^3", "x*y + y^3"},
    {"field 7 vars x, y order global ideal x^2 - y, x*y - 1", "x^5 - y"},
    {"field 5 vars x, y point x = 1, y = 1 relations y^2 - x^3 ideal x^2 - 1", "y - 1"},
    {"field 3 vars x, y ideal 1 + x", "y"},
    {"field 3 vars x, y ideal x", "0"}};

TEST(nf_gives_an_identity) {
    const Problem *P = problem(divisions[round][0]);
    const qth *q = ask(QTH_OK, "nf", divisions[round][0], divisions[round][1], 0, "verify=");
    const Poly *unit = poly(qth_get(q, "unit")), *sum = poly(qth_get(q, "remainder"));
    for (int i = 0; i < P->I->count; i++)
        sum = poly_add(sum, poly_mul(poly(qth_get(q, text_print(ctx, "cofactors/%d", i))), P->I->g[i]));
    for (int i = 0; i < (int)qth_count(q, "relation_cofactors"); i++)
        sum = poly_add(sum, poly_mul(poly(qth_get(q, text_print(ctx, "relation_cofactors/%d", i))),
                                     poly(qth_get(q, text_print(ctx, "ring/relations/%d", i)))));
    REQUIRE(poly_constant_term(unit) != 0);
    REQUIRE(poly_equal(poly_mul(unit, poly(divisions[round][1])), sum));
    require_zero(qth_get(q, "identity"), NULL);
}

TEST(witnesses_are_collected) {
    qth *q = ask(QTH_OK, "closure", example("section3"), NULL, 0, "witness=");
    REQUIRE(says(q, "witnesses/0/collected", "(1 + x^3)*(1 + y^3)*T^2 + g_0*g_1"));
    q = ask(QTH_OK, "member", "field 7 vars x, y ideal x^2 - 3*x^3, y^2 + x*y", "x*y + 2*y^2 - x^2", 0,
            "witness=");
    problem("field 7 vars x, y, g_0, g_1, T ideal T");
    REQUIRE(poly_equal(poly(qth_get(q, "witnesses/0/collected")), poly(qth_get(q, "witnesses/0/equation"))));
    REQUIRE(!strstr(qth_format(q, "text"), "not a member"));
}

TEST(latex_sets_mathematics) {
    const char *page =
        qth_format(ask(QTH_OK, "closure", example("section3"), NULL, 0, "trace=;witness="), "latex");
    REQUIRE(!strstr(page, "texttt"));
    REQUIRE(strstr(page, "${x^{2}} + {x^{5}},"));
    REQUIRE(strstr(page, "{g_{0}}{g_{1}} = 0$"));
    REQUIRE(strstr(page, "${x}{y}$ stays: $({x}{y})^{2} = ") < strstr(page, "Answer"));
}

void add_trace_tests(Suite *suite) {
    TCase *tests = add_case(suite, "trace");
    tcase_add_loop_test(tests, reasons_multiply_out, 0, COUNT(descents));
    tcase_add_test(tests, section4_has_its_nine_squares);
    tcase_add_test(tests, the_kernel_step_is_shown);
    tcase_add_test(tests, long_products_are_summarized);
    tcase_add_loop_test(tests, divisions_multiply_out, 0, 2);
    tcase_add_test(tests, substitutions_are_shown);
    tcase_add_loop_test(tests, nf_gives_an_identity, 0, COUNT(divisions));
    tcase_add_test(tests, witnesses_are_collected);
    tcase_add_test(tests, latex_sets_mathematics);
}
