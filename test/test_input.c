/* Input as people write it: other systems' syntax, editors' encodings, and faults with their places. */
#include "support.h"

/* Each pair must be the same problem. */
static const char *const alike[][2] = {
    {"ring r=32003,(x,y,z),dp; ideal I=x2,xy4,y5;",
     "field 32003 vars x,y,z order global ideal x^2,x*y^4,y^5"},
    {"LIB \"reesclos.lib\";\nring r = 7, (x,y), ds; // local\nideal I = 3x2y-y3,\n x4;\nlist L = "
     "normalI(I);\nL;\nquit;",
     "field 7 vars x,y ideal 3*x^2*y-y^3, x^4"},
    {"ring r=7,(x,x2),dp; /* x2 is declared */ ideal I=x2^2,x3;",
     "field 7 vars x,x2 order global ideal x2^2,x^3"},
    {"ring r=7,x(1..3),ls; ideal I=x(1)^2,x(2)*x(3);", "field 7 vars x(1),x(2),x(3) ideal x(1)^2,x(2)x(3)"},
    {"ring r=7,(x,y),wp(2,3); ideal I=x3,y2;", "field 7 vars x,y weights 2 3 order global ideal x^3,y^2"},
    {"ring r=7,(x,y),(ws(2,3),C); poly f=x3+y4; ideal I=jacob(f);",
     "field 7 vars x,y weights 2 3 ideal 3x^2,4y^3"},
    {"ring r=5,(x,y),lp; ideal J=x3-y2; qring q=std(J); ideal I=x; I=I,y2; normalI(I);",
     "field 5 vars x,y order global relations x^3-y^2 ideal x,y^2"},
    {"ring r=5,(x,y),dp; int n=2; ideal I=maxideal(n)+ideal(x); ideal K=y; normalI(I);",
     "field 5 vars x,y order global ideal x^2,xy,y^2,x"},
    {"R=ZZ/101[a..c]\nI=ideal(a*b,c^2)\nintegralClosure I",
     "field 101 vars a,b,c order global ideal a*b,c^2"},
    {"kk=ZZ/101; S=kk[x_1..x_3] -- three\nI = ideal(x_1^2,\n x_2*x_3);",
     "field 101 vars x_1,x_2,x_3 order global ideal x_1^2,x_2x_3"},
    {"i1 : S=ZZ/7[a,b];\ni2 : f=a^3-b^2\ni3 : R=S/ideal(f)\ni4 : ideal\"a4,a3b\"",
     "field 7 vars a,b order global relations a^3-b^2 ideal a^4,a^3b"},
    {"needsPackage \"IntegralClosure\"\nR=(ZZ/7)[x,y]\nf=x^3+y^4\nJ=integralClosure ideal jacobian ideal f",
     "field 7 vars x,y order global ideal 3x^2,4y^3"},
    {"R.<x,y> = GF(7)[]\nI = R.ideal([x^2, y**3])\nI.integral_closure()",
     "field 7 vars x,y order global ideal x^2,y^3"},
    {"sage: R.<x,y> = PolynomialRing(GF(7), 2, order='negdegrevlex')\nsage: S = R.quotient(x^3-y^2)\nsage: I "
     "= (x, y^2)*S",
     "field 7 vars x,y relations x^3-y^2 ideal x,y^2"},
    {"\xEF\xBB\xBF"
     "FIELD\t7\r\n\r\nVars x, y,\r\nORDER Global\r\nIdeal x**2,\r\n\t3xy^2,\r\n",
     "field 7 vars x,y order global ideal x^2,3*x*y^2"},
    {"field 7\rvars x y\rideal x\xC2\xB2 \xE2\x88\x92 y\xC2\xB9\xE2\x81\xB0, x\xC2\xB7y # caf\xE9",
     "field 7 vars x,y ideal x^2-y^10,x*y"},
    {"field 2 vars x_{3,1}, x_{2,0} ideal \\langle x_{3,1}^{2}, x_{3,1}x_{2,0}^3 \\rangle",
     "field 2 vars x_3_1,x_2_0 ideal x_3_1^2,x_3_1*x_2_0^3"},
    {"ideal (x^2/2, 100000000000000000000000y^3)\nfield 7", "field 7 vars x,y ideal 4x^2,5y^3"},
    {"field 7 relations v^2 = u^7, 2w == u + v, ideal u", "field 7 relations v^2 - u^7, 2w - u - v ideal u"},
    {"field 7 relations = (v + u)^2 = u^3 ideal = u", "field 7 relations (v + u)^2 - u^3 ideal u"},
    {"field 7 vars t let x = t^2, y = t^3 ideal xy^2", "field 7 vars t let x = t^2, y = t^3 ideal t^8"},
    /* Keywords stay keywords, except where the layout makes them names. */
    {"field 7\nvars x, y,\n  order global\n  ideal x", "field 7 vars x, y order global ideal x"},
    {"field 7\nvars x, y, ideal\nx^2", "field 7 vars x, y ideal x^2"},
    {"field 7\nvars x, y; ideal(1)", "field 7 vars x, y ideal 1"},
    {"vars x, y; ideal x; order global\nfield 7", "field 7 vars x, y order global ideal x"},
    {"field 7\nvars x\nlet\n  f = x\n  ideal = f", "field 7 vars x let f = x ideal x"},
    {"field 7\nvars x\nlet\n  f = x,\nideal = f", "field 7 vars x let f = x ideal x"},
    {"field 7\nvars x\nlet\n  f = x,\n  ideal = f", "field 7 vars x let f = x ideal x"},
    {"field 7\nvars x,\nlet\n  ideal = x", "field 7 vars x, let ideal x"},
    {"field 2^31-1 ideal xy, z2^2", "field 2147483647 vars x,y,z2 ideal x*y,z2^2"},
};

TEST(other_spellings) {
    const char *clean =
        text_print(ctx, "%s", qth_format(ask(QTH_OK, "closure", alike[round][1], NULL, 0, ""), "json"));
    const char *output =
        without_read_line(qth_format(ask(QTH_OK, "closure", alike[round][0], NULL, 0, ""), "json"));
    require(!strcmp(clean, output), text_print(ctx, "%s is not %s", output, clean), __FILE__, __LINE__);
}

TEST(wide_encodings) {
    const char *text = example("section6"),
               *clean = text_print(ctx, "%s", qth_format(ask(QTH_OK, "std", text, NULL, 0, ""), "text"));
    const size_t width = round < 4 ? 2 : 4, big = (size_t)round % 2, mark = (size_t)round / 2 % 2,
                 length = strlen(text) + mark;
    char *wide = NEW(ctx, char, length *width);
    for (size_t i = 0; i < length; i++) {
        const unsigned c = i < mark ? 0xFEFFU : (unsigned char)text[i - mark];
        for (size_t byte = 0; byte < 2; byte++)
            wide[i * width + (big ? width - 1 - byte : byte)] = (char)(c >> 8 * byte & 255);
    }
    qth *q = ask(QTH_OK, "std", text, NULL, 0, "");
    REQUIRE(qth_parse(q, "wide", wide, length * width) == QTH_OK);
    REQUIRE(qth_run(q, "std", NULL, 0) == QTH_OK);
    REQUIRE(!strcmp(qth_format(q, "text"), clean));
}

TEST(overrides) {
    const char *rational = "R=QQ[x,y]\nI=ideal(1/2*x^2-y^3/3,y^4)";
    REQUIRE(says(ask(QTH_OK, "std", rational, NULL, 0, ""), "ideal/0", "-1/3*y^3 + 1/2*x^2"));
    REQUIRE(says(ask(QTH_OK, "std", rational, NULL, 0, "p=7"), "ideal/0", "2*y^3 - 3*x^2"));
    REQUIRE(
        says(ask(QTH_OK, "closure", "ring r=0,(x,y),dp; ideal I=x2,y2; normalI(I,2);", NULL, 0, "p=32003"),
             "power", "2"));
    REQUIRE(
        says(ask(QTH_OK, "std", "ring r=7,(x,y),lp; ideal I=x-y2,x2;", NULL, 0, ""), "generators/1", "y^4"));
    const qth *q = ask(QTH_OK, "closure", "", NULL, 0, "p=5;e=(x-1)^2*x, (y+1)^2;at=x=1, y=-1");
    problem("field 5 vars x, y order global");
    SAME(ideal(joined(q, "new", "")), "(x - 1)*(y + 1)");
}

TEST(relations_by_option) {
    static const char *const texts[] = {"", "field 7 vars u, v relations u*v", "ring r=7,(u,v),ds;"};
    const qth *q = ask(QTH_OK, "normalize", texts[round], NULL, 0, "p=7;r=v^2 = u^7");
    REQUIRE(says(q, "normal", "false"));
    REQUIRE(says(q, "fractions/0/value", "v/u^3"));
}

#define CUSP "field 7 vars t let x = t^2, y = t^3 ideal x"

/* A problem, values, and the one point that has them. */
static const char *const points[][3] = {
    {CUSP, "x=0, y=0", "0"},
    {CUSP, "x=4, y=1", "2"},
    {CUSP, "x=4, t=-2", "-2"},
    {"field 0 vars t let x = t^2, y = t^3 ideal x", "x=1/4, y=-1/8", "-1/2"},
    {"field 0 vars t let x = (t - 3)^5 ideal x", "x=0", "3"},
    {"field 3 vars t let x = (t - 1)^6 ideal x", "x=0", "1"},
    {"field 7 vars t, z let x = t^2, y = t^3 ideal x", "x=4, y=1", "2, 0"},
    {"field 7 vars s, t, u let x = s + t, y = s - t relations u*s = 1 ideal x", "x=3, y=1", "2, 1, -3"},
    {"field 7 vars t let x(1) = t^2, x(2) = t^3 ideal x(1)", "x(1)=4, x(2)=1", "2"},
    {"ring r=7,t,ds; poly x=t2; poly y=t3; ideal I=x;", "x=4, y=1", "2"},
};

TEST(points_by_polynomials) {
    const qth *q = ask(QTH_OK, "std", points[round][0], NULL, 0, text_print(ctx, "at=%s", points[round][1]));
    ck_assert_str_eq(joined(q, "ring/point", ""), points[round][2]);
    REQUIRE(!strstr(joined(q, "notes", ""), "points"));
}

TEST(a_point_statement_knows_the_removed_variables) {
    qth *q = ask(QTH_OK, "normalize", "field 7 relations y^2 = x^3 ideal x - 4", NULL, 0, "");
    q = ask(QTH_OK, "member", text_print(ctx, "%s point x = 4, y = 1", qth_format(q, "text")), "(y - 1)^3", 0,
            "");
    REQUIRE(says(q, "order", "3"));
}

/* Both branches of a node pass through the origin. */
TEST(a_choice_among_points_is_noted) {
    const qth *q =
        ask(QTH_OK, "std", "field 7 vars t let x = t^2 - t, y = t*x ideal x", NULL, 0, "at=x=0, y=0");
    REQUIRE(says(q, "ring/point/0", "0"));
    REQUIRE(strstr(qth_get(q, "notes/0"), "several points"));
}

/* Each spells x^2 - G_2_2*t^-1. */
static const char *const relations[] = {
    "x^2 \u2212 G_2_2*t^\u22121", "x\u00B2 = G\u2082,\u2082\u00B7t\u207B\u00B9",
    "x**2 - G_{2,2}t^{\u20131}",  "-G_2_2 t**(-1) + xx",
    "f - G_2_2*t^-1 # a-b",       "x^2 == G_2_2",
};

TEST(spellings_of_a_relation) {
    const qth *q = ask(QTH_OK, "rees", "field 7 vars x, y let f = x^2 ideal x^2, y^2", NULL, 0,
                       text_print(ctx, "holds=%s", relations[round]));
    ck_assert_str_eq(qth_get(q, "relation"), "x^2 - G_2_2*t^-1");
}

TEST(positive_powers_of_the_parameter_are_refused) {
    static const char *const wrong[] = {"t", "t^2", "xt", "tx^-1", "tt^-1", "t\u00B2"};
    const qth *q = ask(QTH_BAD_INPUT, "rees", "field 7 ideal x^2, y^2", NULL, 0,
                       text_print(ctx, "holds=%s", wrong[round]));
    REQUIRE(strstr(qth_error(q), "write t^-1"));
}

/* The text, the options, and how the message starts. */
static const char *const faults[][3] = {
    {"field 6\nideal x", "", "f:1:7: the field must be a prime"},
    {"field 2 ideal x", "at=x=0 ideal y", "--at:1:5: expected the end"},
    {"field 4294967311 ideal x", "", "f:1:7: the field must be a prime below"},
    {"field 2\nvars x, y\nideal x,\n  z^2", "", "f:4:3: unknown variable 'z'"},
    {"field 2 vars x, y ideal x2", "", "f:1:25: unknown variable 'x2'; for a power, write x^2"},
    {"field 2 vars x, y\nweights 1 2; 3\nideal x", "", "f:2:14: this row has 1 weights"},
    {"field 2 vars x, y weights 1 0 ideal x", "", "f:1:27: 'y' has weight 0"},
    {"field 3 vars x, y\nrelations x^2 - y + 1\nideal x", "", "f:2:11: the point is not on the variety"},
    {"field 3 relations x^2 - y ideal x", "at=x=1", "--at:1:1: the point is not on the variety"},
    {"field 3 ideal x", "Q=6", "--Q:1:1: Q must be a power of p"},
    {"field 3 vars x, x ideal x", "", "f:1:17: the variable 'x' is declared twice"},
    {"field 3 vars x, y\nideal x^2\n  y^2", "", "f:3:3: expected ','"},
    {"field 3 vars a, b, ab, bb ideal abb", "", "f:1:33: 'abb' can be split"},
    {"field 3 ideal x^2^3", "", "f:1:18: a power of a power"},
    {"field 3 ideal x^-1", "", "f:1:17: an exponent cannot be negative"},
    {"field 3 ideal x/3", "", "f:1:16: this denominator is 0 modulo 3"},
    {"field 3 ideal 1.5x", "", "f:1:15: decimals"},
    {"field 3 ideal x\xB2", "", "f:1:16: these bytes are not UTF-8"},
    {"field 3 ideal (x", "", "f:1:17: expected ')'"},
    {"field 3 vars x", "", "f:1:1: no ideal is given"},
    {"", "", "f:1:1: no field is given"},
    {"field 3 relations x = y = z ideal x", "", "f:1:25: an equation has only two sides"},
    {"field 3 relations x = ideal x", "", "f:1:23: expected a polynomial"},
    {"field 3 relations (x, y) = 0 ideal x", "", "f:1:19: expected a polynomial, found a list"},
    {"field 3 ideal x = y", "", "f:1:17: unexpected '='; an equation belongs in the relations"},
    {"field 3 vars x ideal x", "r=x - z", "-r:1:5: unknown variable 'z'"},
    {"field 3 vars x ideal x", "r=x ideal x", "-r:1:3: expected the end"},
    {"field 3 ideal x", "r=x = 1", "-r:1:1: the point is not on the variety"},
    {"field 3 vars order, y ideal y", "", "f:1:14: expected a variable, found the keyword"},
    {"field 3 ideal x\u207B\u00B9", "", "f:1:16: an exponent cannot be negative"},
    {CUSP, "at=x=1", "--at:1:1: several points have these values: those with t^2 - 1 = 0"},
    {"field 0 vars t let x = 3*t^2 - t ideal t", "at=x=5/2",
     "--at:1:1: several points have these values: those with t^2 - 1/3*t - 5/6 = 0"},
    {"field 0 ideal (3^9000*x+1)/7^5000*(1+x)^300*(1+y)^300", "", "f:1:54: this takes more exact arithmetic"},
    {CUSP, "at=x=1, y=2", "--at:1:1: no point of the variety has these values"},
    {CUSP, "at=x=1, t=0", "--at:1:1: no point of the variety has these values"},
    {"field 7 vars s, t let x = s*t ideal s", "at=x=1", "--at:1:1: infinitely many points"},
    {"field 0 ideal (x/3+y/7+1/11)^400", "", "f:1:29: this expands to more terms"},
    {"field 3 ideal x ideal y", "", "f:1:17: a second 'ideal'"},
    {"ring r=7,(x,y),dp;\nideal I=x;\nI=radical(I);", "", "f:3:3: cannot honour 'radical'"},
    {"ring r=7,(x,y),dp; ideal I=x; minpoly=x;", "", "f:1:31: cannot honour 'minpoly'"},
    {"ring r=(7,a),(x,y),dp; ideal I=a*x;", "", "f:1:7: cannot honour 'a' as a coefficient"},
    {"ring r=7,(x,y),(dp(1),ds(1)); ideal I=x;", "", "f:1:23: cannot honour a mixed order"},
    {"R=ZZ/7[x,y]\nI=ideal x\nJ=saturate I", "", "f:3:3: cannot honour 'saturate'"},
    {"R=ZZ/7[x,y]\nS=R[z]", "", "f:2:4: cannot honour a ring over another ring"},
    {"R.<x,y> = GF(7)[]\nI = R.ideal(x).radical()", "", "f:2:16: cannot honour 'radical'"},
    {"R.<x,y> = GF(6)[]\nI = R.ideal(x)", "", "f:1:11: the field must be a prime"},
    {"field 32003 ideal (x+y+z)^1000000", "", "f:1:26: this expands to more terms"},
    {"field 32003 ideal x^1000000", "at=x=1", "f:1:1: moving the point to the origin expands"},
    {"field 3 ideal x^99999999999999999999", "", "f:1:16: the exponent is above the limit"},
    {"field 3 ideal (x^10000)^10000", "", "f:1:24: the degree is above the limit"},
    {"ring r=7,x(1..1000000000),dp;", "", "f:1:13: this range is longer than the limit"},
    {"ring r=7,x(1..200),dp; ideal I=maxideal(50);", "", "f:1:32: this expands to more terms"},
};

TEST(faults_are_placed) {
    const char *error = qth_error(ask(QTH_BAD_INPUT, "closure", faults[round][0], NULL, 0, faults[round][1]));
    require(!strncmp(error, faults[round][2], strlen(faults[round][2])), error, __FILE__, __LINE__);
}

static const char *repeated(const char *start, const char *piece, int times, const char *end) {
    Buffer b = buffer_new(ctx);
    buffer_add(&b, start);
    for (int i = 0; i < times; i++) buffer_add(&b, piece);
    buffer_add(&b, end);
    return b.text;
}

TEST(limits) {
    REQUIRE(strstr(
        qth_error(ask(QTH_BAD_INPUT, "std", repeated("field 2 ideal ", "(", 100000, "x"), NULL, 0, "")),
        "nesting"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "std", repeated("field 2 ideal x", " ", MAX_FILE_SIZE, ""),
                                 NULL, 0, "")),
                   "4 MiB"));
    REQUIRE(says(ask(QTH_OK, "std", repeated("field 7 ideal ", "x*y + ", 70000, "x"), NULL, 0, ""),
                 "generators/0", "x"));
    REQUIRE(says(ask(QTH_OK, "closure", "field 7 ideal x^1048576, y^2", NULL, 0, ""), "new/0", "x^524288*y"));
}

/* The pieces for 0 .. count - 1, each with its number between `before` and `after`. */
static const char *numbered(const char *before, const char *after, int count) {
    Buffer b = buffer_new(ctx);
    for (int i = 0; i < count; i++) buffer_print(&b, "%s%d%s", before, i, after);
    return b.text;
}

static const char *with_terms(int count) { return text_print(ctx, "(%s)", numbered("+x^", "", count)); }

/* A problem at one limit of the manual's table, or with past = 1 just beyond it. NULL after the last. */
static const char *at_limit(int row, int past) {
    const char *const start = "field 7 ideal x";
    switch (row) {
    case 0: return repeated(start, " ", (4 << 20) - (int)strlen(start) + past, "");
    case 1: return text_print(ctx, "field 7 vars %s ideal x0", numbered("x", ",", 256 + past));
    case 2: return text_print(ctx, "ring r=7,x(1..%d),dp; ideal I=x(1);", 256 + past);
    case 3: return repeated("field 7 vars ", "x", 64 + past, " ideal 1");
    case 4: return repeated("ring r=7,", "x", 61 + past, "(1),dp; ideal I=1;");
    case 5: return repeated("R=PolynomialRing(GF(7),2,'", "x", 63 + past, "')\nI=R.ideal(1)");
    case 6: return repeated(repeated("field 7 ideal ", "(", 200 + past, "x^2"), ")", 200 + past, "");
    case 7: return repeated(repeated("field 7 ideal x^", "{", 200 + past, "2"), "}", 200 + past, "");
    case 8: return repeated(repeated("field 7 ideal ", "[", 200 + past, ""), "]", 200 + past, "");
    case 9: return repeated(repeated("R=ZZ/7[x]\nI=", "ideal(", 200 + past, "x"), ")", 200 + past, "");
    case 10: return text_print(ctx, "field 7 ideal x^%d", (1 << 24) + past);
    case 11: return text_print(ctx, "field 7 ideal x^%d*y", (1 << 24) - 1 + past);
    case 12: return text_print(ctx, "ring r=7,x,dp; ideal I=x%d;", (1 << 24) + past);
    case 13: return text_print(ctx, "field 7 vars x weights %d ideal x", (1 << 20) + past);
    case 14: return text_print(ctx, "field 7 vars x,y weights 1048576 1 ideal x^256*y^%d, y^257", past);
    case 15:
        return text_print(ctx, "field 7 vars x,y weights 1 1; 1 1048576 ideal x^%d*y^255", (1 << 20) + past);
    case 16: return repeated("field 7 vars x weights ", "1;", 257 + past, " ideal x");
    case 17:
        return text_print(ctx, "ring r=7,x,dp; %s ideal I=x; I=I,x;", numbered("int n", "=1;", 4094 + past));
    case 18: /* 2^19 = 512 * 1024, and 2^19 + 1 = 3 * 174763 */
        return text_print(ctx, "field 7 ideal %s*%s", with_terms(past ? 3 : 512),
                          with_terms(past ? 174763 : 1024));
    case 19: /* the derivative of x costs one pair */
        return repeated(text_print(ctx, "ring r=7,x,dp; poly f=%s; poly g=%s; ideal I=x;", with_terms(512),
                                   with_terms(1024)),
                        "I=f*g;", 8, past ? "I=diff(x,x);" : "");
    case 20: /* each generator counts as a term more */
        return repeated(text_print(ctx, "R=ZZ/7[x]\nf=%s\nI=ideal(", with_terms(1023)), "f,", 2047,
                        past ? "f+x^1023)" : "f)");
    default: return NULL;
    }
}

enum { LIMIT_ROWS = 21 };

TEST(each_limit_is_exact) {
    REQUIRE(
        !strstr(joined(ask(QTH_OK, "normalize", at_limit(round, 0), NULL, 0, ""), "notes", ""), "passed"));
    const char *error = qth_error(ask(QTH_BAD_INPUT, "std", at_limit(round, 1), NULL, 0, ""));
    require(strstr(error, "limit") || strstr(error, "at most") || strstr(error, "2^20"), error, __FILE__,
            __LINE__);
}

void add_input_tests(Suite *suite) {
    TCase *tests = add_case(suite, "input");
    tcase_add_loop_test(tests, other_spellings, 0, COUNT(alike));
    tcase_add_loop_test(tests, wide_encodings, 0, 8);
    tcase_add_test(tests, overrides);
    tcase_add_loop_test(tests, relations_by_option, 0, 3);
    tcase_add_loop_test(tests, points_by_polynomials, 0, COUNT(points));
    tcase_add_test(tests, a_point_statement_knows_the_removed_variables);
    tcase_add_test(tests, a_choice_among_points_is_noted);
    tcase_add_loop_test(tests, spellings_of_a_relation, 0, COUNT(relations));
    tcase_add_loop_test(tests, positive_powers_of_the_parameter_are_refused, 0, 6);
    tcase_add_loop_test(tests, faults_are_placed, 0, COUNT(faults));
    tcase_add_test(tests, limits);
    tcase_add_loop_test(tests, each_limit_is_exact, 0, LIMIT_ROWS);
}
