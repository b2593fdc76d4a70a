/* Which question a script asks, and what the answer says about that. */
#include "support.h"

#define SINGULAR "ring r=7,(x,y),dp;\n"
#define M2 "R=ZZ/7[x,y]\n"
#define SAGE "R.<x,y>=GF(7)[]\n"

static void require_part(const char *text, const char *part) {
    require(text && strstr(text, part), text ? text : "no text", __FILE__, __LINE__);
}

/* Each asks about the ring of y^2 = x^5, which is not normal. */
static const char *const cusps[] = {
    M2 "I=ideal(y^2-x^5)\nisNormal(R/I)",
    M2 "I=ideal(y^2-x^5)\ngenus I",
    M2 "A=R/(y^2-x^5)\nuse R\nconductor A",
    M2 "I=ideal(y^2-x^5)\nR/I // integralClosure",
    M2 "I=ideal(y^2-x^5)\nintegralClosure I\nisNormal(R/I)",
    M2 "A=R/(y^2-x^5)\nB=integralClosure A\nisNormal B",
    SINGULAR "ideal I=y2-x5;\ngenus(I);",
    SINGULAR "ideal I=y2-x5;\nint n=isNormal(I);",
    SINGULAR "ideal I=y2-x5;\nnormalConductor(I);",
    SINGULAR "poly f=y2-x5;\ndelta(f);",
    SINGULAR "ideal I=y2-x5;\nnormal(I);\nnormalI(maxideal(2));",
    SAGE "I=R.ideal(y^2-x^5)\nI.genus()",
};

TEST(the_ring_that_is_asked_about_is_normalized) {
    const qth *q = ask(QTH_OK, "normalize", cusps[round], NULL, 0, "");
    REQUIRE(says(q, "normal", "false"));
    REQUIRE(says(q, "fractions/0/value", "y/x^2"));
}

typedef struct {
    const char *command, *options, *script;
    const char *text; /* what is expected of the answer or the error */
} Case;

static const qth *ask_case(qth_status expected, Case c) {
    return ask(expected, c.command, c.script, NULL, 0, c.options);
}

static const Case lines[] = {
    {"closure", "", SINGULAR "ideal I=x2,y3;\nideal m=x,y;\nlist l=intclMonIdeal(I);",
     "Singular, the ideal I (line 2) in the ring r (line 1), for intclMonIdeal (line 4)"},
    {"closure", "", M2 "I=ideal(x^2,y^3)\nJ=I\nK=ideal x\nI // integralClosure",
     "Macaulay2, the ideal I (line 2) in the ring R (line 1), for integralClosure (line 5)"},
    {"closure", "", M2 "I=ideal x\nintegralClosure(I^2)",
     "Macaulay2, the ideal written on line 3 in the ring R (line 1), for integralClosure (line 3)"},
    {"closure", "", SAGE "I=R.ideal(x)\nJ=R.ideal(y)\nI.dimension()",
     "Sage, the ideal J (line 3) in the ring R (line 1), with no closing call"},
    {"closure", "e=x", M2 "I=ideal(y^2-x^3)\nisNormal(R/I)",
     "Macaulay2, the ideal of -e in the ring R (line 1) modulo the ideal I (line 2), from isNormal (line 3), "
     "whose own value is not computed here"},
    {"normalize", "", M2 "I=ideal(y^2-x^3)\nisNormal(R/I)",
     "Macaulay2, the ring R (line 1) modulo the ideal I (line 2), for isNormal (line 3)"},
    {"normalize", "", SINGULAR "poly f=y2-x3;\ngenus(f);",
     "Singular, the ring r (line 1) modulo the ideal of f (line 2), from genus (line 3), whose own value is "
     "not "
     "computed here"},
    {"closure", "", SINGULAR "ideal I=x2,y3;\nideal J=x;\nnormalI(I);\nnormal(J);",
     "Singular, the ideal I (line 2) in the ring r (line 1), for normalI (line 4)"},
    {"rees", "levels=0", SINGULAR "ideal I=x2,y3;\nideal J=x;\nlist L=ReesAlgebra(I);",
     "Singular, the ideal I (line 2) in the ring r (line 1), for ReesAlgebra (line 4)"},
};

TEST(one_line_says_what_was_read) {
    const char *line = qth_get(ask_case(QTH_OK, lines[round]), "read");
    require(line && !strcmp(line, lines[round].text), line ? line : "no line", __FILE__, __LINE__);
}

static const char *const formats[] = {"text", "json", "singular", "m2", "latex", "svg"};

TEST(each_format_has_that_line) {
    qth *q = ask(QTH_OK, "closure", M2 "I=ideal(x^2,y^3)", NULL, 0, "");
    require_part(qth_format(q, formats[round]), "Macaulay2, the ideal");
}

TEST(the_text_is_still_a_problem_file) {
    const char *text = qth_format(ask(QTH_OK, "closure", M2 "I=ideal(x^2,y^3)", NULL, 0, ""), "text");
    const qth *q = ask(QTH_OK, "closure", text, NULL, 0, "");
    REQUIRE(says(q, "closed", "true"));
    REQUIRE(!qth_get(q, "read"));
}

static const Case mismatches[] = {
    {"normalize", "", M2 "integralClosure ideal x", "not the answer to integralClosure (line 2)"},
    {"closure", "", M2 "I=ideal x\nisNormal(R/I)", "not the answer to isNormal (line 3)"},
    {"closure", "", M2 "I=ideal x\nJ=reesIdeal I", "not the answer to reesIdeal (line 3)"},
    {"curve", "", SINGULAR "poly f=y2-x3;\nintegralBasis(f,2);", "which 'qth normalize --basis' gives"},
    {"normalize", "", SINGULAR "poly f=xy2-1;\nintegralBasis(f,2);", "no basis is given"},
    {"normalize", "", SINGULAR "poly f=y2-x3;\nintegralBasis(f,2,\"atOrigin\");", "that of the whole curve"},
    {"closure", "", SINGULAR "ideal I=x;\nnormalI(I);\ngenus(I);", "not the answer to genus (line 4)"},
};

TEST(a_note_says_when_the_call_asks_something_else) {
    require_part(joined(ask_case(QTH_OK, mismatches[round]), "notes", ""), mismatches[round].text);
}

TEST(a_note_says_when_another_power_is_taken) {
    const qth *q = ask(QTH_OK, "closure", M2 "integralClosure(ideal x,2)", NULL, 3, "");
    require_part(qth_get(q, "notes/0"), "--power replaces the power 2");
}

TEST(the_options_of_a_closing_call_need_no_note) {
    const qth *q =
        ask(QTH_OK, "closure", M2 "K=integralClosure(ideal x,Strategy=>{Radical},Keep=>{})", NULL, 0, "");
    REQUIRE(qth_count(q, "notes") == 0);
}

static const Case unclear[] = {
    {"closure", "", SINGULAR "ideal I=x2;\nideal m=x,y;\nlist l=unheardOf(I);",
     "f:4:8: 'unheardOf' may be the question"},
    {"closure", "", SINGULAR "ideal I=x2;\nunheardOf(I^2);", "add the line 'normalI(I);', or the option -e"},
    {"closure", "", SINGULAR "ideal I=x2;\nideal m=x,y;\ngenus(I);", "f:4:1: 'genus' may be the question"},
    {"closure", "", M2 "I=ideal x\nJ=ideal y\nfor i to 1 do unheardOf I", "f:4:15: 'unheardOf' may be"},
    {"closure", "", M2 "I=ideal x\nJ=ideal y\napply({I},integralClosure)", "f:4:1: cannot honour"},
    {"closure", "", SAGE "I=R.ideal(x)\nJ=R.ideal(y)\nI.unheard_of()", "f:4:3: 'unheard_of' may be"},
    {"closure", "", SINGULAR "ideal I=x2+y3;\nintclMonIdeal(I);", "only the leading terms"},
    {"invariants", "", M2 "I=ideal x\nanalyticSpread radical I", "f:3:16: cannot honour 'radical'"},
    {"invariants", "", M2 "I=ideal x\nfor i to 2 do analyticSpread(I^i)", "f:3:1: cannot honour"},
    {"invariants", "", M2 "I=ideal x\nisReduction(I,monomialIdeal(x+y))", "only the leading terms"},
    {"normalize", "", SINGULAR "ideal I=y2-x3;\nunheardOf(I);", "unclear which ring is meant"},
    {"normalize", "", M2 "I=ideal(y^2-x^3)\nisNormal(R/radical I)", "f:3:12: cannot honour 'radical'"},
    {"normalize", "", "S=QQ[u,v]/(v^2-u^3)\n" M2 "I=ideal x\nisNormal S",
     "f:4:1: the script asks about two rings"},
};

TEST(an_unclear_question_is_refused) {
    require_part(qth_error(ask_case(QTH_BAD_INPUT, unclear[round])), unclear[round].text);
}

/* Some are refused as they are read, and some only by the command. */
static const Case refused[] = {
    {"closure", "", "ring r=7,(x,y),(dp(1),ds(1));\nideal I=x;", "inside Singular, with the package qth.lib"},
    {"closure", "", SINGULAR "ideal I=y-2x^2;", "inside Singular, with the package qth.lib"},
    {"closure", "", M2 "I=radical ideal x", "inside Macaulay2, with the package Qth.m2"},
    {"closure", "", SAGE "I=R.ideal(x).radical()", "inside Sage, with the package qth.py"},
};

TEST(a_refusal_points_to_the_package_once) {
    const char *message = qth_error(ask_case(QTH_BAD_INPUT, refused[round]));
    require_part(message, refused[round].text);
    REQUIRE(!strstr(strstr(message, "package") + 1, "package"));
}

TEST(an_option_settles_the_question) {
    const char *text = SINGULAR "ideal I=y2-x3;\nideal m=x,y;\nunheardOf(I);";
    REQUIRE(says(ask(QTH_OK, "closure", text, NULL, 0, "e=I"), "generators/0", "x^3 - y^2"));
    REQUIRE(says(ask(QTH_OK, "normalize", text, NULL, 0, "r=I"), "normal", "false"));
}

TEST(a_last_call_for_the_rees_algebra_gets_that_of_the_ideal_itself) {
    const qth *q = ask(QTH_OK, "rees", M2 "I=ideal(x^3,y^2)\nJ=reesIdeal I", NULL, 0, "");
    REQUIRE(qth_count(q, "defining") == 2);
    require_part(qth_get(q, "read"), "for reesIdeal (line 3)");
}

#define TWO_IDEALS M2 "I=ideal(x^2,x*y,y^2)\nJ=ideal(x^2,y^2)\n"

/* Each is about I, whose colength is 3. That of J is 4. */
static const char *const measures[] = {
    TWO_IDEALS "analyticSpread I",
    TWO_IDEALS "multiplicity(I,x^2)",
    TWO_IDEALS "K=minimalReduction(I,Tries=>5)",
    TWO_IDEALS "I // analyticSpread",
    TWO_IDEALS "multiplicity I\nintegralClosure J",
    TWO_IDEALS "K=minimalReduction I\nisReduction(I,K)",
};

TEST(the_ideal_that_is_measured_gets_its_invariants) {
    REQUIRE(says(ask(QTH_OK, "invariants", measures[round], NULL, 0, ""), "colength", "3"));
}

TEST(a_measure_does_not_choose_the_ideal_of_another_command) {
    const qth *q = ask(QTH_OK, "closure", TWO_IDEALS "analyticSpread I", NULL, 0, "");
    require_part(qth_get(q, "read"), "the ideal J");
    require_part(joined(q, "notes", ""), "not the answer to analyticSpread (line 4)");
}

TEST(the_second_ideal_is_tested_as_a_reduction) {
    const qth *q = ask(QTH_OK, "invariants", TWO_IDEALS "isReduction(I,J)", NULL, 0, "");
    REQUIRE(says(q, "reduction_number", "1"));
    require_part(qth_get(q, "read"), "for isReduction (line 4)");
    REQUIRE(says(ask(QTH_NO, "invariants", TWO_IDEALS "isReduction(J,I)", NULL, 0, ""), "outside", "x*y"));
}

/* J has a second zero, at x = 2/3. */
TEST(a_reduction_is_tested_at_the_origin) {
    const char *text = "R=QQ[x,y]\nI=ideal(x^2,x*y,y^2)\nisReduction(I,ideal(x^2-3/2*x^3,y^2))";
    REQUIRE(says(ask(QTH_OK, "invariants", text, NULL, 0, ""), "is_reduction", "true"));
    REQUIRE(says(ask(QTH_NO, "invariants", text, NULL, 0, "order=global"), "is_reduction", "false"));
}

/* For both, QthPower gives the weights 3 and 2. */
static const char *const weighted[] = {
    "w=matrix{{9,2}}\nR=ZZ/5[y,x,Weights=>entries weightGrevlex w]\nqthIntegralClosure(w,R,{y^2-x^9-x^6})",
    "w=matrix{{9,2}};R=QQ[y,x,Weights=>entries grevlexWeight(w)];GB={y^2-x^9-x^6}\n"
    "(fractions,relations,icR,icw)=rationalIntegralClosure(w,R,GB)",
};

TEST(the_weights_of_qthpower_are_taken) {
    const qth *q = ask(QTH_OK, "normalize", weighted[round], NULL, 0, "");
    REQUIRE(says(q, "ring/dependent", "1"));
    REQUIRE(says(q, "ring/weights/0/0", "3"));
    REQUIRE(says(q, "ring/weights/0/1", "2"));
}

void add_question_tests(Suite *suite) {
    TCase *tests = add_case(suite, "questions");
    tcase_add_loop_test(tests, the_ring_that_is_asked_about_is_normalized, 0, COUNT(cusps));
    tcase_add_loop_test(tests, one_line_says_what_was_read, 0, COUNT(lines));
    tcase_add_loop_test(tests, each_format_has_that_line, 0, COUNT(formats));
    tcase_add_test(tests, the_text_is_still_a_problem_file);
    tcase_add_loop_test(tests, a_note_says_when_the_call_asks_something_else, 0, COUNT(mismatches));
    tcase_add_test(tests, a_note_says_when_another_power_is_taken);
    tcase_add_test(tests, the_options_of_a_closing_call_need_no_note);
    tcase_add_loop_test(tests, an_unclear_question_is_refused, 0, COUNT(unclear));
    tcase_add_loop_test(tests, a_refusal_points_to_the_package_once, 0, COUNT(refused));
    tcase_add_test(tests, an_option_settles_the_question);
    tcase_add_test(tests, a_last_call_for_the_rees_algebra_gets_that_of_the_ideal_itself);
    tcase_add_loop_test(tests, the_ideal_that_is_measured_gets_its_invariants, 0, COUNT(measures));
    tcase_add_test(tests, a_measure_does_not_choose_the_ideal_of_another_command);
    tcase_add_test(tests, the_second_ideal_is_tested_as_a_reduction);
    tcase_add_test(tests, a_reduction_is_tested_at_the_origin);
    tcase_add_loop_test(tests, the_weights_of_qthpower_are_taken, 0, COUNT(weighted));
}
