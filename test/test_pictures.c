/* Pictures. The expected cells come from inequalities and counts of monomials. */
#include "evidence/staircase.h"
#include "support.h"
#include "write/svg.h"

static const char *picture_line(const qth *q, int i) { return qth_get(q, text_print(ctx, "picture/%d", i)); }

/* The symbol in a column of the row labelled y, or with `offset` -1 the gap before it. */
static char cell(const qth *q, int column, int y, int offset) {
    enum { FIRST_ROW = 2, CELL_WIDTH = 2 }; /* after the title and the name of the axis */
    for (int i = FIRST_ROW; picture_line(q, i); i++) {
        char *rest = NULL;
        if (strtol(picture_line(q, i), &rest, 10) == y) return rest[CELL_WIDTH * (column + 1) + offset];
    }
    return 0;
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part)) count++;
    return count;
}

static bool mentions(qth *q, const char *format, const char *part) {
    const char *text = qth_format(q, format);
    return text && strstr(text, part);
}

static const struct {
    int a, b, k;
} pure_powers[] = {{2, 2, 1}, {4, 3, 1}, {7, 5, 1}, {3, 5, 2}, {6, 4, 3}, {1, 9, 2}};

/* For I = (x^a, y^b), x^i y^j is in I^k if floor(i/a) + floor(j/b) >= k, and in C(I^k) if i/a + j/b >= k. */
TEST(cells_of_pure_powers) {
    const int a = pure_powers[round].a;
    const int b = pure_powers[round].b;
    const int k = pure_powers[round].k;
    qth *q = ask(QTH_OK, "closure", text_print(ctx, "field 5 vars x, y ideal x^%d, y^%d", a, b), NULL, k,
                 "picture=");
    int gained = 0;
    for (int j = 0; j <= k * b; j++)
        for (int i = 0; i <= k * a; i++) {
            const bool in_power = i / a + j / b >= k;
            const int excess = i * b + j * a - k * a * b;
            REQUIRE(cell(q, i, j, 0) == (in_power ? '#' : excess >= 0 ? '+' : '.'));
            REQUIRE((cell(q, i, j, -1) == '\\') == (excess >= 0 && excess < b));
            if (!in_power && excess >= 0) gained++;
        }
    REQUIRE(mentions(q, "text", text_print(ctx, "vertices are (0,%d) (%d,0)\n", k * b, k * a)));
    REQUIRE(occurrences(qth_format(q, "svg"), "m0-5l") == gained + 1); /* diamonds, with that of the legend */
}

/* x^2 y^2 lies on the segment from x^4 to y^4, and x^3 y^3 above that from x^5 to y^5. */
TEST(only_vertices_are_listed) {
    REQUIRE(mentions(ask(QTH_OK, "std", "field 2 vars x, y ideal x^4, x^2*y^2, y^4", NULL, 0, "picture="),
                     "text", "are (0,4) (4,0)\n"));
    REQUIRE(mentions(ask(QTH_OK, "std", "field 2 vars x, y ideal x^5, x^3*y^3, y^5", NULL, 0, "picture="),
                     "text", "are (0,5) (5,0)\n"));
    REQUIRE(mentions(ask(QTH_OK, "std", "field 2 vars x, y ideal x^5, x*y, y^5", NULL, 0, "picture="), "text",
                     "are (0,5) (1,1) (5,0)\n"));
}

/* A triangle. From a^5 b^4, edges run along a and b; along c it enters the inside of a face. */
TEST(edges_of_section_4) {
    const Outline outline = outline_new(gb_standard(problem(example("section4"))->I), 1);
    int bounded = 0;
    for (int i = 0; i < outline.count; i++) {
        const Edge *edge = outline.edge + i;
        if (edge->ray == BOUNDED)
            bounded++;
        else
            REQUIRE(edge->from.at[edge->ray] > 0);
    }
    REQUIRE(bounded == 3);
    REQUIRE(outline.count == 9);
}

/* The monomials outside (x^2, y^3, z^4) fill a box, with 3*4 + 2*4 + 2*3 faces in view. */
TEST(a_box_of_cubes) {
    const char *svg =
        qth_format(ask(QTH_OK, "std", "field 2 vars x, y, z ideal x^2, y^3, z^4", NULL, 0, ""), "svg");
    REQUIRE(occurrences(svg, "zM") + occurrences(svg, "z' ") == 26);
    REQUIRE(!strstr(svg, "a cut"));
    REQUIRE(!strstr(svg, svg_style(ctx, PAINT_INSIDE, SHADE_TOP)));
}

/* Over F_2, (x + y)^2 = x^2 + y^2. So with x leading, C(x^2 + y^2, y^4) = ((x + y)^2, (x + y) y^2, y^4). */
TEST(leading_monomials_are_called_so) {
    qth *q = ask(QTH_OK, "closure", "field 2 vars x, y ideal x^2 + y^2, y^4", NULL, 0, "picture=");
    REQUIRE(cell(q, 2, 0, 0) == '#');
    REQUIRE(cell(q, 0, 4, 0) == '#');
    REQUIRE(cell(q, 0, 3, 0) == '.');
    REQUIRE(cell(q, 1, 1, 0) == '.');
    REQUIRE(cell(q, 1, 2, 0) == '+');
    REQUIRE(cell(q, 1, 3, 0) == '+');
    REQUIRE(mentions(q, "text", "leading monomials"));
    REQUIRE(mentions(q, "svg", "leading monomials"));
    REQUIRE(!mentions(q, "text", "vertices"));
}

TEST(units_do_not_hide_a_monomial_ideal) {
    qth *q = ask(QTH_OK, "closure", example("section3"), NULL, 0, "picture=");
    REQUIRE(cell(q, 1, 1, 0) == '+');
    REQUIRE(!mentions(q, "text", "leading"));
}

TEST(the_text_is_still_a_problem) {
    qth *q = ask(QTH_OK, "closure", "field 3 vars x, y ideal x^4, y^3", NULL, 0, "picture=");
    const char *generators = joined(q, "generators", "");
    REQUIRE(mentions(q, "json", "\"picture\": ["));
    REQUIRE(!mentions(q, "latex", "outside"));
    REQUIRE(mentions(q, "text", "outside"));
    q = ask(QTH_OK, "closure", qth_format(q, "text"), NULL, 0, "");
    REQUIRE(!strcmp(joined(q, "ideal", ""), generators));
    REQUIRE(qth_count(q, "picture") == 0);
}

/* With Q = 2 and I = (x^2, y^2): M_1 = (x, y), and M_2 = M_3 = (x, y)^2. So 1 leaves, and then x and y. */
TEST(the_descent_has_a_frame_for_each_module) {
    const char *text = "field 2 vars x, y ideal x^2, y^2";
    const char *svg = qth_format(ask(QTH_OK, "phi", text, NULL, 0, "trace="), "svg");
    REQUIRE(occurrences(svg, "class='frame'") == 3);
    REQUIRE(strstr(svg, "M&#8322; = M&#8323;"));
    REQUIRE(occurrences(svg, "m-4-3l") == 3 + 1); /* crosses, with that of the legend */
    REQUIRE(!mentions(ask(QTH_OK, "phi", text, NULL, 0, ""), "svg", "class='frame'"));
}

static const char *const small_problems[] = {"field 2 vars x, y ideal x^2, y^2",
                                             "field 2 vars x, y, z ideal x^2, y^2, z"};

static const char *ink_of(Paint paint) { return strstr(svg_style(ctx, paint, SHADE_TOP), "stroke="); }

TEST(gaining_and_leaving_have_paints_of_their_own) {
    const char *svg = qth_format(ask(QTH_OK, "phi", small_problems[round], NULL, 0, "trace="), "svg");
    const char *ideals = strstr(svg, "</defs>");
    const char *descent = strstr(svg, "The descent");
    REQUIRE(strstr(ideals, ink_of(PAINT_GAINED)));
    REQUIRE(!strstr(descent, ink_of(PAINT_GAINED)));
    REQUIRE(strstr(ideals, ink_of(PAINT_LEAVING)) > descent);
}

/* I has three corners, and its closure has those and x*y. */
TEST(corners_in_space_are_named_in_the_legend) {
    const char *svg = qth_format(ask(QTH_OK, "closure", small_problems[1], NULL, 0, ""), "svg");
    const char *legend = strstr(svg, "class='key'");
    REQUIRE(occurrences(legend, "class='corner'") == 4);
    REQUIRE(strstr(svg, ">x&#8202;y<") > legend);
    REQUIRE(occurrences(svg, ">1<") == 2 + 1);
    REQUIRE(occurrences(svg, ">4<") == 1 + 1);
}

TEST(large_exponents_are_scaled) {
    enum { MOST_BYTES = 100000, MOST_COLUMNS = 96 };
    qth *q = ask(QTH_OK, "closure", "field 2 vars x, y ideal x^16000000, y^2", NULL, 0, "picture=");
    REQUIRE(mentions(q, "text", "only the monomials in x^500000, y are"));
    REQUIRE(cell(q, 15, 1, 0) == '.');
    REQUIRE(cell(q, 16, 1, 0) == '+');
    REQUIRE(cell(q, 32, 1, 0) == '#');
    for (int i = 0; picture_line(q, i); i++) REQUIRE(strlen(picture_line(q, i)) <= MOST_COLUMNS);
    REQUIRE(strlen(qth_format(q, "svg")) < MOST_BYTES);
    q = ask(QTH_OK, "std", "field 2 vars x, y, z ideal x^9000000, y^70000, z^22", NULL, 0, "");
    REQUIRE(mentions(q, "svg", "Scaled"));
    REQUIRE(strlen(qth_format(q, "svg")) < MOST_BYTES);
}

TEST(the_zero_and_unit_ideals) {
    REQUIRE(cell(ask(QTH_OK, "closure", "field 2 vars x, y ideal 0", NULL, 0, "picture="), 1, 1, 0) == '.');
    qth *q = ask(QTH_OK, "closure", "field 2 vars x, y ideal 1 + x", NULL, 0, "picture=");
    REQUIRE(cell(q, 0, 0, 0) == '#');
    REQUIRE(mentions(q, "svg", "Nothing is gained"));
}

TEST(no_picture_is_explained) {
    qth *q = ask(QTH_OK, "closure", "field 2 vars a, b, c, d ideal a, b", NULL, 0, "picture=");
    REQUIRE(strstr(joined(q, "notes", ""), "the ring has 4"));
    REQUIRE(!qth_format(q, "svg"));
    REQUIRE(strstr(qth_error(q), "the ring has 4"));
    REQUIRE(qth_format(q, "text"));
    q = ask(QTH_OK, "closure", example("section4"), NULL, 0, "picture=");
    REQUIRE(strstr(joined(q, "notes", ""), "--format svg"));
    REQUIRE(qth_format(q, "svg"));
    q = ask(QTH_OK, "nf", "field 2 vars x, y ideal x", "y", 0, "picture=");
    REQUIRE(!qth_format(q, "svg"));
    REQUIRE(strstr(qth_error(q), "only closure, phi and std"));
}

static int stop_after(void *polls, const char *progress) {
    (void)progress;
    return --*(int *)polls < 0;
}

TEST(a_stopped_run_is_not_called_the_closure) {
    qth *q = ask(QTH_OK, "std", "field 7 vars x, y ideal x^19 + y^7*x^5, y^23 + x^9*y^4", NULL, 0,
                 "picture=;trace=;method=paper");
    int polls = round * round;
    qth_set_monitor(q, stop_after, &polls);
    REQUIRE(qth_closure(q, 3) == QTH_STOPPED);
    REQUIRE(mentions(q, "text", "was stopped"));
    REQUIRE(mentions(q, "svg", "was stopped"));
    REQUIRE(!mentions(q, "svg", "and of C("));
}

void add_picture_tests(Suite *suite) {
    TCase *tests = add_case(suite, "pictures");
    tcase_add_loop_test(tests, cells_of_pure_powers, 0, COUNT(pure_powers));
    tcase_add_test(tests, only_vertices_are_listed);
    tcase_add_test(tests, edges_of_section_4);
    tcase_add_test(tests, a_box_of_cubes);
    tcase_add_test(tests, leading_monomials_are_called_so);
    tcase_add_test(tests, units_do_not_hide_a_monomial_ideal);
    tcase_add_test(tests, the_text_is_still_a_problem);
    tcase_add_test(tests, the_descent_has_a_frame_for_each_module);
    tcase_add_loop_test(tests, gaining_and_leaving_have_paints_of_their_own, 0, COUNT(small_problems));
    tcase_add_test(tests, corners_in_space_are_named_in_the_legend);
    tcase_add_test(tests, large_exponents_are_scaled);
    tcase_add_test(tests, the_zero_and_unit_ideals);
    tcase_add_test(tests, no_picture_is_explained);
    tcase_add_loop_test(tests, a_stopped_run_is_not_called_the_closure, 0, 4);
}
