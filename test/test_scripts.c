/* Scripts of other systems. Each reading is that of Singular, Macaulay2 or Sage itself. */
#include "support.h"

#define SINGULAR "ring r=101,(x,y),dp;"
#define M2 "R=ZZ/101[x,y];"
#define SAGE "R.<x,y>=GF(101)[]\n"
#define PLANE "field 101 vars x,y order global "

/* A script, and the same problem as a problem file. */
static const char *const readings[][2] = {
    /* Functions */
    {SINGULAR "list L=list(x,y2); ideal I=L[2],poly(var(1))^nvars(r);", PLANE "ideal x^2,y^2"},
    {SINGULAR "matrix m[2][2]=x,y,1,x; matrix n=transpose(m); ideal I=det(m),n[1,2]*x3;",
     PLANE "ideal x^2-y,x^3"},
    {SINGULAR "option(redSB); poly f,g=x2,y3; def h=f+g; number c=3; ideal I=c*h;", PLANE "ideal x^2+y^3"},
    {M2 "L=toList(2:x)|{y};I=ideal(sum L,L#2^(numgens R))", PLANE "ideal 2x+y,y^2"},
    {M2 "J=ideal toSequence{x^2,x*y};I=ideal mingens J+ideal (ring J)_1^3", PLANE "ideal x^2,xy,y^3"},
    {M2 "f=x^2;A=R/(y^3);I=ideal promote(f,A)", PLANE "relations y^3 ideal x^2"},
    {"R=ZZ/7[a..d];M=genericMatrix(R,2,2);I=ideal(det M,M_(0,1)^2)",
     "field 7 vars a,b,c,d order global ideal ad-bc,c^2"},
    {M2 "I={x^2,y^3} // ideal", PLANE "ideal x^2,y^3"},
    {M2 "I=minors(2,matrix{{0,0,0},{0,x,0},{0,0,y^2}})", PLANE "ideal xy^2"},
    {M2 "I=monomialIdeal ideal(x^2+y^2,y^2)", PLANE "ideal x^2,y^2"},
    {SAGE "f=x^2*y\nI=R.ideal(f.gradient())+(x^3).jacobian_ideal()+R.ideal(diff(y^4,y))",
     PLANE "ideal xy,x^2,y^3"},
    {SAGE "M=matrix(R,2,3,[x,y,0,0,x,y])\nI=R.ideal(R.ideal(M.minors(2)).groebner_basis())",
     PLANE "ideal x^2,xy,y^2"},
    {"R=PolynomialRing(Zmod(7),\"x,y\")\nR.inject_variables()\nI=R.ideal(x,y^2)",
     "field 7 vars x,y order global ideal x,y^2"},
    {"R.<x,y>=RationalField()[]\nI=R.ideal(x/2,y^2)", "field 0 vars x,y order global ideal x,y^2"},
    {"ring r=101,(x,y),(a(-1,-1),lp); ideal I=x+y;", "field 101 vars x,y ideal x+y"},
    {"R=ZZ/7[x,y,MonomialOrder=>Eliminate 1];I=ideal(x+y^2)",
     "field 7 vars x,y weights 1 0; 1 1 order global ideal x+y^2"},
    {"R=(ZZ/7){x,y};J=ideal(y^2-x^3);A=coker gens J;I=ideal x", "field 7 vars x,y relations y^2-x^3 ideal x"},

    /* Types */
    {SINGULAR "ideal A=x2,y3; ideal I=A[1];", PLANE "ideal x^2"},
    {SINGULAR "ideal I=(x,y)^2;", PLANE "ideal x^2,y^2"},
    {SINGULAR "ideal A=x2; ideal I=x+y+A;", PLANE "ideal x+y,x^2"},
    {SINGULAR "int a=7;int b=2;ideal I=a/b*x+y;", PLANE "ideal 3x+y"},
    {SINGULAR "ideal I=7/2*x+y, x2/2/3+y2;", PLANE "ideal 7x+2y, 3x^2+2y^2"},
    {SINGULAR "poly f(1)=x2+y; poly f(2)=y3; ideal I=f(1..2); I[3]=subst(f(1),y,0);", PLANE "ideal x^2,y"},
    {SINGULAR "matrix m[2][3]=x,y,0,0,x,y; ideal I=minor(m,2);", PLANE "ideal x^2,xy,y^2"},
    {SINGULAR
     "intvec w=2,3; ring s=101,(y,x),wp(w); setring r; poly f=x3; setring s; ideal I=imap(r,f),fetch(r,f);",
     "field 101 vars y,x weights 2 3 order global ideal x^3,y^3"},
    {"ring r; ideal I=x,y2,z3;", "field 32003 vars x,y,z order global ideal x,y^2,z^3"},
    {"ring r=101,(x,y),(dp(2),a(-1,-1)); ideal I=x+x2;", PLANE "ideal x+x^2"},
    {M2 "I=ideal(x^2,y^3);L={1,2}", PLANE "ideal x^2,y^3"},
    {M2 "J=ideal(x,y);I=J^[2]", PLANE "ideal x^2,y^2"},
    {M2 "I=(ideal(x-y))^[2]", PLANE "ideal x^2-y^2"},
    {M2 "J=ideal matrix{{x,y},{x^2,y^2}};I=intersect(ideal J_1,ideal product{x,y})", PLANE "ideal x^2y"},
    {M2 "A=integralClosure R;S=ZZ/7[x];assert(integralClosure ideal x == 0)",
     "field 7 vars x order global ideal x"},
    {M2 "J=ideal gens R;I=ideal(J_1^2,R_0^3,sub(x*y+x,{x=>y,y=>1}))", PLANE "ideal x^3,y"},
    {M2 "I=minors(2,matrix{{x,y,0},{0,x,y}})", PLANE "ideal x^2,xy,y^2"},
    {"p=101;R=ZZ/p[o..r];I=ideal(p^2+q^3,q^4)", "field 101 vars o,p,q,r order global ideal p^2+q^3,q^4"},
    {"R=ZZ/7[vars(0..3)];I=monomialCurveIdeal(R,{1,2,3})",
     "field 7 vars a,b,c,d order global ideal b^2-ac,bc-ad,c^2-bd"},
    {"x=3;R=ZZ/7[symbol x..symbol z];I=ideal(x..y)", "field 7 vars x,y,z order global ideal x,y"},
    {"R=(ZZ/7){x,y};I=ideal(x+x^2)", "field 7 vars x,y ideal x"},
    {SAGE "L=[x^2,y^3]\nI=R.ideal(L[0],y^5)", PLANE "ideal x^2,y^5"},
    {SAGE "f=x^2+y\nI=R.ideal(f(x,0),y^2)", PLANE "ideal x^2,y^2"},
    {"from sage.all import *\nR=GF(101)['x,y']\nx, y = R.gens()\nI=ideal((x*y+y).subs(y=x), R.1^2)",
     PLANE "ideal x^2+x,y^2"},
    {"field 7 vars x,x(1) ideal x(1)^2", "field 7 vars x,x(1) ideal x(1)*x(1)"},
    {M2 "I = sub(ideal(\n  1), R);", PLANE "ideal 1"},
    {M2 "I = sub(ideal(0), R);", PLANE "ideal 0"},

    /* Singular's matrices of one row, and its lists in brackets */
    {SINGULAR "ideal I=y2-x3; normalI(I+jacob(I));", PLANE "ideal x^2,y"},
    {SINGULAR "ideal I=y2-x3,xy; ideal K=jacob(I),x5; normalI(K);", PLANE "ideal x,y"},
    {SINGULAR "ideal I=x2,y3; ideal K=I/2; normalI(K);", PLANE "ideal x^2,y^3"},
    {SINGULAR "ideal I=x2,y3; normalI(std(std(I),xy));", PLANE "ideal x^2,xy,y^3"},
    {SINGULAR "ideal I=x2,y2; ideal K=(I,x)*I; normalI(K);", PLANE "ideal x^3,xy^2,y^4"},
    {SINGULAR "ideal I=ideal(x2,0,y3)+ideal(2x2,xy); normalI(ideal(I[3]));", PLANE "ideal xy"},

    /* Two readings that give one ideal */
    {SINGULAR "ideal I=2x^3,y2; normalI(I);", PLANE "ideal x^3,y^2"},
    {SINGULAR "ideal I=y2+xy^2,x; normalI(I);", PLANE "ideal x,y^2"},
    {"ring r=101,(x,y),ds; ideal I=x-2x^2,y; normalI(I);", "field 101 vars x,y ideal x-4x^2,y"},
    {SINGULAR "ideal I=x2; ideal K=I+(y3,x5); normalI(K);", PLANE "ideal x^2,y^3"},
    {SINGULAR "ideal I=x2+y3,y3; normalI(I+ideal(jacob(std(I))));", PLANE "ideal x,y^2"},
    {M2 "integralClosure monomialIdeal(y^4+x^3,y^4,x^3)", PLANE "ideal x^3,y^4"},
    {M2 "A=R/(y^3-x^2);f=x*y;integralClosure ideal(diff(x,f))", PLANE "relations y^3-x^2 ideal y"},
    {M2 "J=trim ideal(x,x+y^2);integralClosure J^[2]", PLANE "ideal x^2,y^4"},

    /* Larger fields */
    {"ring r=(101,g),(x,y),dp; minpoly=g2+2; ideal I=x2,y; normalI(I);", PLANE "ideal x^2,y"},
    {"ring r=(9,g),(x,y),dp; ideal I=x+4y; normalI(I);", "field 3 vars x,y order global ideal x+y"},
    {"ring r=(0,s,t),(x,y),dp; ideal I=x/2+y; normalI(I);", "field QQ vars x,y order global ideal x+2y"},
    {"R=GF(9)[a,b];integralClosure ideal(a+4*b)", "field 3 vars a,b order global ideal a+b"},
    {"R=GF(101,2)[x,y];integralClosure ideal x", PLANE "ideal x"},
    {"K.<g>=GF(101^2)\nR.<x,y>=K[]\nR.ideal(x).integral_closure()", PLANE "ideal x"},

    /* Rings, and the closing call */
    {M2 "S=ZZ/7[x_1,x_2];I=ideal(x_2)", "field 7 vars x_1,x_2 order global ideal x_2"},
    {"R=PolynomialRing(GF(101),2,'xy')\nI=R.ideal(R.gen(1))", PLANE "ideal y"},
    {M2 "I=ideal(x);A=R/ideal(y^2-x^3);integralClosure I", PLANE "ideal x"},
    {M2 "f=x*y-1;g=y^2-x^3;A=R/f;B=R/g;I=ideal(x)", PLANE "relations y^2-x^3 ideal x"},
    {M2 "A=R/(x*y);use R;I=ideal(x^2)", PLANE "ideal x^2"},
    {M2 "A:=R/(x*y);I=ideal(x^2)", PLANE "ideal x^2"},
    {M2 "S=ZZ/7[z];integralClosure(ideal(x^2,y),Verbosity=>2)", PLANE "ideal x^2,y"},
    {SINGULAR "ideal I=x2,y2; normalI(I); ideal K=x5,y5;", PLANE "ideal x^2,y^2"},
    {SINGULAR "ideal I=x2; qring q=std(xy); ideal I=y; setring r; list L=normalI(I,1,1);", PLANE "ideal x^2"},
    {SINGULAR "ideal I=x2; ring s=101,(x,y),ds; def I=imap(r,I);", "field 101 vars x,y ideal x^2"},
    {SAGE "S=R.quotient(x*y)\nI=R.ideal(x)", PLANE "ideal x"},

    /* What is passed over */
    {SINGULAR "ideal I=x2,y2; dim(I); int d=genus(I); for(int i=1;i<=2;i++){print(i);}",
     PLANE "ideal x^2,y^2"},
    {SINGULAR "proc f(int n){return(1.5);} ideal I=x2; ideal K=radical(I); print(normalI(I));",
     PLANE "ideal x^2"},
    {"setRandomSeed 1\n" M2 "I=ideal x\ntime J=integralClosure I\nprint(J==I)\nres I", PLANE "ideal x"},
    {M2 "L=apply(3,i->i^2)\nI=ideal(x^2)\nK=radical I\nintegralClosure I\nend\nintegralClosure K",
     PLANE "ideal x^2"},
    {SAGE "I=R.ideal(x)\nfor g in I.gens():\n    print(g)\nprint(I.integral_closure())", PLANE "ideal x"},

    {SAGE "L=[x]\nK=[y]\nK[0]=x*y\nI=R.ideal(L)", PLANE "ideal x"},
    {SAGE "L=[x]\nK=list(L)\nK.append(y)\nI=R.ideal(L)", PLANE "ideal x"},
    {SINGULAR "ideal I=x2; ideal K=y; unheardOf(K); normalI(I); help normalI;", PLANE "ideal x^2"},
    {M2 "I=ideal x\nintegralClosure I\nrestart", PLANE "ideal x"},
    {"S=ZZ/7[z]\nintegralClosure ideal z\nrestart\n" M2 "I=ideal x", PLANE "ideal x"},
    {"ring r=7,delta(1..2),dp; ideal I=delta(2);",
     "field 7 vars delta(1),delta(2) order global ideal delta(2)"},

    /* Comments may quote a session, or another system */
    {SINGULAR "ideal I=x2;\n/*\n> vdim(I);\n6\n*/\nI=I,y\n;", PLANE "ideal x^2,y"},
    {M2 "\n-*\ni1 : I=ideal y\n*-\nI=ideal x", PLANE "ideal x"},
    {SINGULAR "\n/*\nsage: R.<x,y>=QQ[]\nP<x,y> := PolynomialRing(K,2);\n*/\nideal I=x;", PLANE "ideal x"},

    /* Transcripts */
    {"i1 : " M2 "\nI=ideal x\nJ=ideal y\ntime integralClosure I", PLANE "ideal x"},
    {"sage: " SAGE "I=R.ideal(x)\nJ=R.ideal(y)\nI.integral_closure()", PLANE "ideal x"},
    {"i1 : " M2 "I=ideal x;\n\ni2 : print(\"I = \"|toString I^2)\nI = ideal(x^2)\n\ni3 : integralClosure I",
     PLANE "ideal x"},
    {"> " SINGULAR "ideal I=x; string s=\"I=y;\";\n> print(s);\nI=y;\n> normalI(I);", PLANE "ideal x"},
    {"i1 : " M2 "I=ideal y;\n\ni2 : I=ideal(3x)\nstdio:2:9:(3): error: no method for adjacent objects:\n\n"
     "i3 : integralClosure I",
     PLANE "ideal y"},
    {"> " SINGULAR "ideal I=y;\n> I=x^2y;\n   ? `poly` ^ `poly` failed\n> normalI(I);", PLANE "ideal y"},
    {"sage: " SAGE "sage: I=R.ideal(y)\nsage: I=R.ideal(xy)\nTraceback (most recent call last):\n"
     "  I=R.ideal(xy)\nNameError: name 'xy' is not defined\nsage: I.integral_closure()",
     PLANE "ideal y"},
    {"> " SINGULAR "ideal I=x; ideal J=y;\n> normalI(I);\n   ? `normalI(I)` is undefined\n> ",
     PLANE "ideal x"},
    {"Macaulay2, version 1.21\n\ni1 : R=ZZ/101[x,y]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : I=ideal(x^2,\n  "
     "   y^3)\n\n"
     "             2   3\no2 = ideal (x , y )\n\no2 : Ideal of R\n\ni3 : ",
     PLANE "ideal x^2,y^3"},
    {"> " SINGULAR "\n> ideal I=x2,\n. y3;\n> I;\nI[1]=x2\nI[2]=y3\n> dim(std(I));\n0\n> ",
     PLANE "ideal x^2,y^3"},
    {SINGULAR "\nideal I=x2,y3;\nI;\n==> I[1]=x2\n==> I[2]=y3\n", PLANE "ideal x^2,y^3"},
    {"EXAMPLE:\n  " SINGULAR "\n  ideal I=x2,\n  y3;\n  I;\nI[1]=x2\nI[2]=y3\n  normalI(I);",
     PLANE "ideal x^2,y^3"},
    {"sage: R.<x,y>=GF(101)[]\nsage: I=R.ideal(x^2,\n....: y^3); I\nIdeal (x^2, y^3) of a ring\n",
     PLANE "ideal x^2,y^3"},
};

static const char *reading(const char *text) {
    const qth *q = ask(QTH_OK, "std", text, NULL, 0, "");
    return text_print(ctx, "%s; %s; %s; %s; %s", qth_get(q, "ring/field"), joined(q, "ring/vars", ""),
                      qth_get(q, "ring/order"), joined(q, "ring/relations", ""), joined(q, "generators", ""));
}

TEST(scripts_are_read_as_their_systems_read_them) {
    const char *script = reading(readings[round][0]), *file = reading(readings[round][1]);
    require(!strcmp(script, file), text_print(ctx, "%s is not %s", script, file), __FILE__, __LINE__);
}

/* A script, and a part of the reason for refusing it. */
static const char *const refusals[][2] = {
    {SINGULAR "ideal I=y-2x^2;", "Singular raises the number too"},
    {SINGULAR "ideal I=x; ideal I=I+y;", "to zero as it is declared"},
    {SINGULAR "ideal I=2^40*x+y;", "overflows"},
    {SINGULAR "ideal A=std(ideal(x+y,x)); ideal I=A[1];", "the other system's choice"},
    {SINGULAR "ideal I=x; for(int i=1;i<3;i++){I=I*y;} normalI(I);", "cannot honour 'for'"},
    {SINGULAR "ideal I=x; proc f(){I=y;} f(); normalI(I);", "a call of a procedure"},
    {SINGULAR "ideal I=x; execute(\"I=y\"); normalI(I);", "cannot honour 'execute'"},
    {SINGULAR "ideal I=x; ring s=7,(x,y),dp; normalI(I);", "'I' has no value here"},
    {SINGULAR "ideal I=x; def s=foo(); setring s; ideal I=y;", "cannot honour 'foo'"},
    {SINGULAR "ideal I=x; qring q=std(y);", "no ideal is given in this ring"},
    {"ring r=7,(x,y),(dp,a(-1,-1)); ideal I=x;", "shortens the block"},
    {M2 "f=x;S=ZZ/7[z];I=ideal(f+z)", "these values lie in different rings"},
    {M2 "I=monomialIdeal(x^2+y^3,y^4)", "only the leading terms"},
    {M2 "J=ideal x;I=ideal(2,3)", "this ideal has no polynomial"},
    {M2 "I=monomialIdeal 2", "this ideal has no polynomial"},
    {M2 "J=ideal x;ideal 0", "this ideal has no polynomial"},
    {M2 "J=ideal x;integralClosure ideal 2", "f:1:"},
    {M2 "J=ideal x;I=(ideal 2)^2", "f:1:"},
    {M2 "I=ideal(x**2)", "tensor product"},
    {M2 "S=reesAlgebra ideal(x,y);integralClosure ideal x", "the answer of 'reesAlgebra'"},
    {M2 "I=ideal x;scan(2,i->I=I*y);integralClosure I", "f:1:"},
    {M2 "A=R/(x^2-y);I=ideal diff(x,x^2)", "normal forms"},
    {"R=ZZ/7[x,y,MonomialOrder=>{Weights=>{-1,0},Lex},Global=>false];I=ideal x", "a mixed order"},
    {SAGE "L=[x]\nK=L\nK.append(y)\nI=R.ideal(L)", "may change what follows"},
    {SAGE "L=[x]\nK=L\nK[0]=y\nI=R.ideal(L)", "f:4:1: cannot honour this assignment"},
    {SAGE "L=[x]\nK=L\nK+=[y]\nI=R.ideal(L)", "f:4:1: this statement may change"},
    {SAGE "L=[x,y]\nT=(L,1)\nT[0].pop()\nI=R.ideal(L)", "f:4:1: this statement may change"},
    {SAGE "S.<a,b>=R.quotient(y^3)\nI=S.ideal((a+b).subs(a=0))", "does not substitute"},
    {SINGULAR "ideal I=x; ring s=7,(x,y),dp; ideal I=y; fetchall(r); normalI(I);",
     "'fetchall', which may change"},
    {SINGULAR "ideal I=x; unheardOf(r); normalI(I);", "'unheardOf', which may change"},
    {SINGULAR "ideal I=x2,y2; ideal K=-I+x*y;", "adds to its first entry"},
    {SINGULAR "ideal K=(x,y)+(x2,y2);", "item by item"},
    {SINGULAR "ideal I=x2; ideal K=I*(x,y);", "drops the last items"},
    {SINGULAR "ideal I=xy^2;", "raises the whole monomial"},
    {M2 "A=R/(x+y);I=ideal diff(x,y)", "normal forms"},
    {"ring r=(3,g),(x,y),dp; qring q=std(y2); ideal I=x+g*y;", "'g' as a coefficient"},
    {"a=1;R=GF(9)[x,y];I=ideal(x+a*y)", "'a' as a coefficient"},
    {"K.<g>=GF(9)\nR.<x,y>=K[]\nI=R.ideal(x+g*y)", "'g' as a coefficient"},
    {"ring r=3,(g,x),dp; ideal I=x+g; ring s=(3,g),x,dp; ideal I=imap(r,I);", "a variable into the field"},
    {M2 "I=ideal y\nrestart\nI=ideal x", "no ring is declared"},
    {"R=ZZ/9[x];I=ideal x", "9 is not one"},
    {"i1 : " M2 "I=ideal x;\n\ni2 : print \"I = ideal y\"\nI = ideal y", "f:4:1: this line has no prompt"},
    {"i1 : " M2 "\n\ni2 : I=ideal x; I=ideal(3y)\nstdio:2:20:(3): error: no method\n\ni3 : integralClosure I",
     "f:3:6: an error message follows"},
    {"P<x,y> := PolynomialRing(GF(7), 2);\nI := ideal<P | x^2, y^3>;", "f:1:1: this is Magma"},
    {"R, (x, y) = polynomial_ring(QQ, [:x, :y])\nI = ideal(R, [x^2, y^3])", "f:1:1: this is Oscar"},
    {"from sympy import *\nx, y = symbols('x y')", "f:1:1: this is Python"},
    {SAGE "for x in [y]: pass\nI=R.ideal(x)", "cannot honour 'for'"},
};

TEST(doubtful_scripts_are_refused) {
    const char *error = qth_error(ask(QTH_BAD_INPUT, "closure", refusals[round][0], NULL, 0, ""));
    require(strstr(error, refusals[round][1]) != NULL, error, __FILE__, __LINE__);
}

TEST(a_power_belongs_to_its_own_call) {
    const char *text = SINGULAR "ideal I=x2,y2; normalI(I,3); normalI(I);";
    REQUIRE(says(ask(QTH_OK, "closure", text, NULL, 0, ""), "power", "1"));
    REQUIRE(says(ask(QTH_OK, "closure", SINGULAR "ideal I=x; normalI(I,3)[2];", NULL, 0, ""), "power", "2"));
    REQUIRE(says(ask(QTH_OK, "closure", M2 "integralClosure(ideal x,x,2)", NULL, 0, ""), "power", "2"));
}

TEST(closing_calls_on_rings) {
    static const char *const cusps[] = {M2 "J=ideal(y^2-x^3);integralClosure(R/J)",
                                        SINGULAR "poly f=y2-x3; list L=integralBasis(f,2);",
                                        SINGULAR "list L=locNormal(ideal(y2-x3)); def S=L[1][1]; setring S;"};
    REQUIRE(qth_count(ask(QTH_OK, "normalize", cusps[round], NULL, 0, ""), "fractions") == 1);
}

TEST(a_call_for_a_basis_names_the_integral_variable) {
    const char *text = "ring r=7,(x,y),dp; poly f=y2-x3; integralBasis(f,%d);";
    qth *q = ask(QTH_OK, "normalize", text_print(ctx, text, 1), NULL, 0, "");
    REQUIRE(says(q, "basis_over", "y"));
    REQUIRE(!strcmp(joined(q, "basis", "denominator"), "1, 1, y"));
    REQUIRE(says(ask(QTH_OK, "normalize", qth_format(q, "text"), NULL, 0, ""), "normal", "true"));
    q = ask(QTH_OK, "normalize", text_print(ctx, text, 2), NULL, 0, "");
    REQUIRE(!strcmp(joined(q, "basis", "denominator"), "1, x"));
}

TEST(a_note_lists_what_was_passed_over) {
    const qth *q = ask(QTH_OK, "member", SINGULAR "\npoly f=xy; ideal I=x2,y2;\ndim(I);", "f", 1, "");
    REQUIRE(says(q, "notes/0", "passed over in the script: 'dim(I)' (line 3)"));
    REQUIRE(says(q, "member", "true"));
}

/* Singular has x - 4x^2, where x - 2x^2 is written. */
TEST(two_readings_must_agree_on_the_problem_that_is_solved) {
    const char *text = "ring r=101,(x,y),ds; poly f=x-2x^2; ideal I=f,y;";
    ask(QTH_OK, "closure", text, NULL, 0, "");
    ask(QTH_BAD_INPUT, "closure", text, NULL, 0, "order=global");
    ask(QTH_OK, "closure", text, NULL, 0, "order=global;e=x");
    ask(QTH_BAD_INPUT, "member", text, "f", 0, "");
}

TEST(a_note_lists_the_lines_that_were_taken_for_output) {
    const qth *q =
        ask(QTH_OK, "closure", "> " SINGULAR "ideal I=x,y;\n> I;\nI[1]=x\nI[2]=y\n> ", NULL, 0, "");
    REQUIRE(says(q, "notes/0", "lines without a prompt that were taken for output: 3-4"));
}

void add_script_tests(Suite *suite) {
    TCase *tests = add_case(suite, "scripts");
    tcase_add_loop_test(tests, scripts_are_read_as_their_systems_read_them, 0, COUNT(readings));
    tcase_add_loop_test(tests, doubtful_scripts_are_refused, 0, COUNT(refusals));
    tcase_add_test(tests, a_power_belongs_to_its_own_call);
    tcase_add_loop_test(tests, closing_calls_on_rings, 0, 3);
    tcase_add_test(tests, a_call_for_a_basis_names_the_integral_variable);
    tcase_add_test(tests, a_note_lists_what_was_passed_over);
    tcase_add_test(tests, two_readings_must_agree_on_the_problem_that_is_solved);
    tcase_add_test(tests, a_note_lists_the_lines_that_were_taken_for_output);
}
