/* The output formats. test/peers.sh gives them to Singular, Macaulay2 and LaTeX themselves. */
#include "support.h"
#include "write/algebra.h"
#include "write/latex.h"
#include "write/spelling.h"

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
    REQUIRE(!qth_count(q, "new"));
    REQUIRE(!strcmp(relations, joined(q, "ring/relations", "")));
    REQUIRE(says(q, "ring/order", local ? "local" : "global"));
    REQUIRE(!*weights || !strcmp(weights, joined(q, "ring/weights/0", "")));
    problem(problems[round / 3]);
    SAME(ideal(joined(q, "generators", "")), generators);
}

TEST(names_are_respelled) {
    qth *q = ask(QTH_OK, "rees", "field 5 vars t, x'_1, alpha ideal t^2, x'_1*alpha", NULL, 0, "");
    REQUIRE(strstr(qth_format(q, "json"), "\"t^2 - G_2_2_2*t_2^-1\""));
    REQUIRE(strstr(qth_format(q, "latex"), "{x'_{1}}{\\alpha} - {G_{2,1,0}}{t_{2}^{-1}}"));
    REQUIRE(strstr(qth_format(q, "singular"), "xp_1*alpha - G_2_1_0*t_2inv"));
    REQUIRE(strstr(qth_format(q, "m2"), "x'_1*alpha - G_(2,1,0)*t'2inv"));
    REQUIRE(!qth_format(q, "yaml"));
    REQUIRE(strstr(qth_error(q), "expected one of"));
}

/* A problem for std, and what its Singular and Macaulay2 exports must hold. test/peers.sh asks the systems.
 */
static const char *const exports[][3] = {
    {"field 5 vars x,y,x_1,y_2_3,alpha order global ideal x", "(x,y,x_1,y_2_3,alpha),dp;",
     "[x,y,x'1,y'2'3,alpha];"},
    {"field 5 vars x_1,x_01,x(1) ideal x_1", "(x_1,x_01,x(1)),ds;", "[x_1,x'01,x'1,"},
    {"field 5 vars zeta,dd,size,v_size,o1 ideal dd", "(zeta,v_dd,v_1,v_size,o1)",
     "[v'zeta,v'dd,v'size,v'1,v'o1,"},
    {"field 5 vars x,x2(1),y2(1) ideal x", "(x,x2_1,y2(1))", "[x,x2_1,y2_1,"},
    {"field 5 vars x',xp,R,x ideal x", "ring R_1 = 5,(v_1,xp,R,x)", "R'1 = ZZ/5[x',v'xp,R,x,"},
    {"field 5 vars x,y relations y^2-x^3-x ideal x", "qring A = std(", "A = coker gens J;"},
    {"field 5 vars x,y order global relations y^2-x^3 ideal x", "qring A = std(", "A = R/ideal("},
    {"field 5 vars x,y,z,w order global ideal x^40000", "(dp,L(2147483647));", "[x,y,z,w];"},
    {"field 5 vars x,y,z weights 2 1 1 order global ideal x-yz,x^2", ",wp(2,1,1);",
     "{Weights => {2,1,1}, GRevLex => {2,1,1}}]"},
    {"field 5 vars x,y,z weights 2 1 0; 0 0 1 ideal x-y^2,z", "(a(-2,-1,0),a(0,0,-1),ws(2,1,1));",
     "Weights => {0,0,-1}, GRevLex => {2,1,1}}, Global => false]"},
    {"field 5 vars y; x ideal x-y", "(a(-1,-1),a(1,0),ds);", "{Weights => {-1,-1}, Weights => {1,0}},"},
    {"ring r=5,(x,y),lp; ideal I=x-y2;", "(a(1,0),a(0,1),dp);", "{Weights => {1,0}, Weights => {0,1}}]"},
    {"ring r=5,(x,y,z),(dp(2),dp(1)); ideal I=x-yz;", "(a(1,1,0),a(1,0,0),a(0,0,1),wp(2,1,1));",
     "GRevLex => {2,1,1}"},
    {"ring r=5,(x,y,z),Ds; ideal I=xz-y2;", "(a(-1,-1,-1),a(0,-1,-1),a(0,0,-1),ds);",
     "Weights => {0,0,-1}},"},
};

/* Read back and exported again, each is the same to the byte. */
TEST(exports_keep_names_and_orders) {
    const char *const *entry = exports[round / 2];
    const char *format = round % 2 ? "m2" : "singular";
    const char *first = without_read_line(qth_format(ask(QTH_OK, "std", entry[0], NULL, 0, ""), format));
    require(strstr(first, entry[1 + round % 2]), first, __FILE__, __LINE__);
    const char *second = without_read_line(qth_format(ask(QTH_OK, "std", first, NULL, 0, ""), format));
    require(!strcmp(first, second), text_print(ctx, "%s is not %s", second, first), __FILE__, __LINE__);
}

static const char *const keywords[] = {"field",    "vars",  "variables", "weights", "order", "relations",
                                       "relation", "ideal", "point",     "let",     "Order", "point(1)"};

/* Problems with the keyword in each place where a name may stand, under the name K. */
static const char *const with_keyword[] = {
    "field 7\nvars K, y\nweights 3 2\npoint K = 1\nrelations (K - 1)^2 - y^3\nideal K - 1",
    "field 7\nvars y; K\norder global\nideal K^2, y^2",
    "field 7\nvars K\norder local\nlet f = K, g = 2*K\nideal K",
    "field 7\nvars t\norder local\nlet\n  K = t^2,\n  y = t^3\nideal K",
    "field 7\nvars t\npoint t = 1\nlet\n  y = t^3,\n  K = t^2\nideal K",
};

static const char *renamed(const char *text, const char *name) {
    Buffer b = buffer_new(ctx);
    for (const char *c = text; *c; c++)
        buffer_add_part(&b, *c == 'K' ? name : c, *c == 'K' ? strlen(name) : 1);
    return b.text;
}

static const char *basis_text(const char *text) {
    return text_print(ctx, "%s", qth_format(ask(QTH_OK, "std", text, NULL, 0, ""), "text"));
}

TEST(keywords_may_be_names) {
    const char *keyword = keywords[round / COUNT(with_keyword)];
    const char *plain = with_keyword[round % COUNT(with_keyword)];
    const char *first = basis_text(plain);
    ck_assert_str_eq(basis_text(renamed(plain, keyword)), renamed(first, keyword));
    ck_assert_str_eq(basis_text(renamed(first, keyword)), renamed(basis_text(first), keyword));
}

TEST(options_know_a_keyword_that_is_a_name) {
    const qth *q = ask(QTH_OK, "member", "R=QQ[order,y]", "order^2 - 1", 0, "e=order - 1;r=y;at=order=1");
    REQUIRE(says(q, "order", "1"));
}

/* After each command, x has been removed, and is in the ideal exactly once. */
TEST(exports_define_the_removed_variables) {
    static const char *const cases[][2] = {
        {"normalize", "field 7 relations y^2 - x^3 ideal x"},
        {"normalize", "field 0 order global relations y^2 - x^3 - x^2 ideal x"},
        {"local", "field 7 relations x + x^2 - y^2 ideal x"},
    };
    const char *const *entry = cases[round / 2];
    const char *text =
        qth_format(ask(QTH_OK, entry[0], entry[1], NULL, 0, ""), round % 2 ? "m2" : "singular");
    REQUIRE(strstr(text, round % 2 ? "\nx = " : "\npoly x = "));
    REQUIRE(says(ask(QTH_OK, "member", text, "x", 0, ""), "order", "1"));
}

/* Singular 4.3.1 and Macaulay2 1.21 accept both texts. */
TEST(aliases_are_respelled) {
    qth *q =
        ask(QTH_OK, "std", "field 7 vars x, y_1 let y = x, x2 = 3, I = x, size = x ideal x", NULL, 0, "");
    REQUIRE(strstr(qth_format(q, "singular"),
                   "poly y = x;\npoly v_x2 = 3;\npoly I = x;\npoly v_size = x;\nideal I_1"));
    REQUIRE(strstr(qth_format(q, "m2"), "[x,y'1,"));
    REQUIRE(strstr(qth_format(q, "m2"), "y = x;\nx2 = sub(3, R);\nI = x;\nv'size = x;\nI'1 = "));
}

TEST(a_point_moves_to_the_origin) {
    qth *q = ask(QTH_OK, "closure", "field 5 vars x point x = 2 ideal (x - 2)*x", NULL, 0, "");
    REQUIRE(strstr(qth_format(q, "text"), "point x = 2\nideal\n  -2 + x\n"));
    REQUIRE(strstr(qth_format(q, "singular"), "-2 + (x+2)"));
}

static const Formula *formula_in_xy(const char *text) {
    const char *const *names = problem("field 7 vars x, y order global ideal x")->names;
    return formula_of_poly(poly(text), names);
}

TEST(sums_take_in_the_signs_of_their_terms) {
    Formula *sum = formula_new(ctx, "");
    algebra_add(sum, algebra_multiple(formula_in_xy("-1"), formula_in_xy("x")));
    algebra_add(sum, algebra_multiple(formula_in_xy("-2*x"), formula_in_xy("y")));
    algebra_subtract(sum, algebra_multiple(formula_in_xy("-y"), formula_in_xy("x - 1")));
    algebra_subtract(sum, algebra_multiple(formula_in_xy("-x + y"), formula_in_xy("3")));
    ck_assert_str_eq(formula_text(ctx, sum), "-(x) - 2*x*(y) + y*(x - 1) - (-x + y)*(3)");
}

TEST(a_kept_formula_outlives_its_ring) {
    Store store = {.ctx = ctx};
    const Mark mark = ctx_mark(ctx);
    const Formula *power = algebra_power(formula_in_xy("x^2 - 3*y"), 2);
    const Formula *kept = formula_keep(&store, formula_sentence(ctx, "so $M_%d = %p$ for x_1", 1, power));
    ctx_release(ctx, mark);
    ck_assert_str_eq(formula_text(ctx, kept), "so M_1 = (x^2 - 3*y)^2 for x_1");
    Buffer latex = buffer_new(ctx);
    latex_add_formula(&latex, kept);
    ck_assert_str_eq(latex.text, "so ${M_{1}} = ({x^{2}} - 3{y})^{2}$ for \\texttt{x\\symbol{95}1}");
    store_clear(&store);
}

/* The equations of single elements take too long here. test_member.c multiplies the identities out. */
TEST(joint_witnesses_are_entered) {
    const char *text = "field 32003 ideal (x+y^2)^3+z^4, (y+z^2)^4+x^5, xyz^2+z^5";
    qth *q = ask(QTH_OK, "closure", text, NULL, 0, "witness=");
    REQUIRE(qth_count(q, "witnesses") == 0);
    ck_assert_str_eq(joined(q, "joint_symbols", "value"), joined(q, "new", ""));
    ck_assert_str_eq(joined(q, "joint_witnesses", "variable"), joined(q, "joint_symbols", "name"));
    REQUIRE(strstr(qth_get(q, "joint_witnesses/0/equation"), "h_0"));
    REQUIRE(strstr(qth_format(q, "latex"), "for ${h_{0}}$: $"));
}

void add_output_tests(Suite *suite) {
    TCase *tests = add_case(suite, "output");
    tcase_add_loop_test(tests, round_trips, 0, 3 * COUNT(problems));
    tcase_add_test(tests, names_are_respelled);
    tcase_add_loop_test(tests, exports_keep_names_and_orders, 0, 2 * COUNT(exports));
    tcase_add_loop_test(tests, keywords_may_be_names, 0, COUNT(keywords) * COUNT(with_keyword));
    tcase_add_test(tests, options_know_a_keyword_that_is_a_name);
    tcase_add_loop_test(tests, exports_define_the_removed_variables, 0, 6);
    tcase_add_test(tests, sums_take_in_the_signs_of_their_terms);
    tcase_add_test(tests, a_kept_formula_outlives_its_ring);
    tcase_add_test(tests, joint_witnesses_are_entered);
    tcase_add_test(tests, aliases_are_respelled);
    tcase_add_test(tests, a_point_moves_to_the_origin);
}
