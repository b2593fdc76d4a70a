/* Random scripts for Sage. grammar.h explains the marks. */
#include <stddef.h>

#include "grammar.h"

static const Variables variables[] = {{"x,y", 2, {"x", "y"}},        {"x,y", 2, {"x", "y"}},
                                      {"x,y,z", 3, {"x", "y", "z"}}, {"y,x", 2, {"y", "x"}},
                                      {"a,b,c", 3, {"a", "b", "c"}}, {"x0,x1,x2", 3, {"x0", "x1", "x2"}},
                                      {"p,q", 2, {"p", "q"}},        {NULL, 0, {NULL}}};

static const char *const fields[] = {"GF(101)",        "GF(101)",   "GF(32003)", "GF(7)", "GF(2)",
                                     "FiniteField(5)", "Zmod(11)",  "QQ",        "QQ",    "RationalField()",
                                     "GF(9)",          "GF(4,'w')", NULL};

static const char *const orders[] = {"",
                                     "",
                                     "",
                                     ",order='lex'",
                                     ",order='deglex'",
                                     ",order='degrevlex'",
                                     ",order='negdegrevlex'",
                                     ",order='neglex'",
                                     ",order=\"negdeglex\"",
                                     NULL};

static const char *const monomials[] = {"$v", "$v^$2", "$v**$2", "$v*$v", "$v^$2*$v", NULL};

static const char *const simple_integers[] = {"$1", "$2", "$N", NULL};

static const char *const integers[] = {"$2",      "$N",   "$n+$1",     "$2*$1",        "7//$2",      "11%$2",
                                       "(-7)%$2", "2^$1", "(5-$1-$1)", "(8//2*$1//3)", "$C.ngens()", NULL};

static const char *const simple_polynomials[] = {"$m", "$m", "$m+$m", "$m-$m", "$F", "$m-$2*$m", NULL};

static const char *const polynomials[] = {"$m",
                                          "$m+$m",
                                          "$m-$m",
                                          "$F",
                                          "$F*$v",
                                          "$p+$p",
                                          "$p-($p)",
                                          "$v*($p)",
                                          "($m+$v)^2",
                                          "-$v^2+$m",
                                          "$m-(-$v)^$2",
                                          "$m*-$v+$m",
                                          "$v^($n)",
                                          "$v^$N",
                                          "$n*$m+$m",
                                          "$m+1/13*$m",
                                          "$v/13+$m",
                                          "$v^2^2",
                                          "$I.gens()[0]",
                                          "$I.gen(1)",
                                          "$I.0",
                                          "$L[$1]",
                                          "$L[-1]",
                                          "$M[0,1]",
                                          "$M.det()",
                                          "$C.0^$2",
                                          "$C.gen(1)*$v",
                                          "($p).derivative($v)",
                                          "diff($p,$v)",
                                          "($p).derivative($v,$v)+$m",
                                          "($m+$m).subs($v=$v^2)",
                                          "($m+$m).subs($v=0)+$m",
                                          "$C('$m+$m')",
                                          "$C($p)",
                                          "($p).gradient()[1]",
                                          NULL};

static const char *const simple_ideals[] = {"$I",           "$I", "$C.ideal($p,$p)", "$C.ideal([$p])",
                                            "ideal($p,$p)", NULL};

static const char *const ideals[] = {"$I",
                                     "$C.ideal($p,$p)",
                                     "$C.ideal([$p,0,$p])",
                                     "Ideal([$p,$p])",
                                     "($p,$p)*$C",
                                     "$C*[$p,$p]",
                                     "$i+$i",
                                     "$i*$i",
                                     "$I^2",
                                     "$I+($p)",
                                     "$I+[$p,$p]",
                                     "$m*$I",
                                     "$I*$v",
                                     "$C.ideal($C.gens())^2",
                                     "$C.ideal($L)",
                                     "$C.ideal($L+[$p])",
                                     "$C.ideal($I.gens())",
                                     "$C.ideal($I.groebner_basis())",
                                     "($m+$p).jacobian_ideal()",
                                     "$C.ideal(($m+$p).gradient())",
                                     "$C.ideal($M.minors($1))",
                                     "ideal($m).intersection(ideal($m,$m))",
                                     "$C.ideal('$m','$m')",
                                     NULL};

static const char *const openings[] = {"", "", "# an example\n", "@N=$2\n", NULL};

static const char *const rings[] = {"@R.<$V>=$c[]",
                                    "@R.<$V> = PolynomialRing($c$o)",
                                    "@R.<$V> = PolynomialRing($c,$#$o)",
                                    "@R=PolynomialRing($c,'$V'$o); $V=$=.gens()",
                                    "@R=$c['$V']; $=.inject_variables()",
                                    "kk=$c; @R.<$V>=kk[]",
                                    NULL};

static const char *const definitions[] = {"@I=$C.ideal($p,$p)",
                                          "@I = $C.ideal([$p,\n  $p])",
                                          "@I=$i",
                                          "@I = $i",
                                          "@F=$p",
                                          "@F = $p",
                                          "@N=$n",
                                          "@M=matrix([[$m,$p],[$m,$m]])",
                                          "@M=matrix($C,2,2,[$m,$m,$p,$m])",
                                          "@L=[$p,$p,$m]",
                                          "$I=$i",
                                          "$I+=$i",
                                          "$F=$p",
                                          "$N=$n",
                                          "$L[$1]=$p",
                                          "$L.append($p)",
                                          NULL};

static const char *const changes_of_ring[] = {"@R.<$V>=$c[]",
                                              "@Q.<$V>=PolynomialRing($c$o)",
                                              "other=$C.quotient($m-$m)",
                                              "base=$C; g0=$m-$m; @Q.<$V>=base.quotient(g0)",
                                              "$U.inject_variables()",
                                              NULL};

static const char *const asides[] = {"$I",          "print($I)",
                                     "$I.gens()",   "len($I.gens())",
                                     "'done; I=1'", "# I=1",
                                     "$F==$F",      "def idle(h):\n    return h\n",
                                     "assert True", "for h in $I.gens():\n    print(h)\n",
                                     NULL};

static const char *const closings[] = {
    "$I.integral_closure()",         "$I.integral_closure($2)", "$I.integral_closure(p=$2)",
    "result=$I.integral_closure()",  "($i).integral_closure()", "print($I.integral_closure(r=False))",
    "$I.integral_closure($1,False)", "$J.integral_closure()",   NULL};

static const char *const traps[] = {
    "@L=[$m,$m]; alias=$=; alias[0]=$m\n$C.ideal($=).integral_closure()",
    "@L=[$m,$m]; alias=$=; alias+=[$m]\n$C.ideal($=).integral_closure()",
    "@L=[$m,$m]; alias=$=; alias=[$m]\n$C.ideal($=).integral_closure()",
    "@L=[$m,$m]; copied=list($=); copied[0]=$m\n$C.ideal($=).integral_closure()",
    "@L=[$m,$m]; nest=($=,1); nest[0].pop()\n$C.ideal($=).integral_closure()",
    "@M=matrix([[$m,$m],[$m,$m]]); alias=$=; alias[0,0]=$m\n$C.ideal($=.minors(2)).integral_closure()",
    "@L=[$m]\ndef grow():\n    $=.append($m)\ngrow()\n$C.ideal($=).integral_closure()",
    "@I=ideal($m)\nfor h in $C.gens():\n    $==$=*h\n$=.integral_closure()",
    "for $v in [$m]: pass\nideal($m,$m).integral_closure()",
    "$v=$m\nideal($m,$m).integral_closure()",
    "h1,h2=$p,$p\nideal(h2,$m).integral_closure()",
    "h1=h2=$p\nideal(h2,$m).integral_closure()",
    "other=PolynomialRing(GF(11),'$V')\nideal($m,$m).integral_closure()",
    "other=PolynomialRing(GF(11),3,'t')\nother.ideal(other.0^2,other.2).integral_closure()",
    "other=PolynomialRing(GF(11),'uv',2)\nother.ideal(other.1^2).integral_closure()",
    "K.<w>=GF(9); other.<x,y>=K[]\nideal(x^2,y^3+$1*x).integral_closure()",
    "K.<w>=GF(9); other.<x,y>=K[]\nideal(x^2,y^3+w*x).integral_closure()",
    "@I=$I^2\nideal($=.0).integral_closure()",
    "@I=$I+$I\nideal($=.gens()[2]).integral_closure()",
    "@I=$C.ideal($m,0,$m,$m)\nideal($=.gens()[2]).integral_closure()",
    "@I=$C.ideal($v,$v,$m)\nideal($=.gens()[1]).integral_closure()",
    "ideal(7/2*$v+$m).integral_closure()",
    "ideal(-2^2*$v+$m,2^70*$m).integral_closure()",
    "@F=$m\n-$m\nideal($=).integral_closure()",
    "$I.integral_closure()\n@I=ideal($m,$m)",
    NULL};

const Grammar sage_grammar = {.system = "sage",
                              .variables = variables,
                              .fields = fields,
                              .orders = orders,
                              .monomials = monomials,
                              .simple_integers = simple_integers,
                              .integers = integers,
                              .simple_polynomials = simple_polynomials,
                              .polynomials = polynomials,
                              .simple_ideals = simple_ideals,
                              .ideals = ideals,
                              .openings = openings,
                              .rings = rings,
                              .definitions = definitions,
                              .changes_of_ring = changes_of_ring,
                              .asides = asides,
                              .closings = closings,
                              .traps = traps};
