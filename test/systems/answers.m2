-- Qth.m2 against Macaulay2's own functions, and against formulas.
needsPackage("Qth", FileName => getenv "PACKAGES" | "/Qth.m2")

agrees = I -> (
    assert(qthClosure I == integralClosure I);
    assert(qthClosure(I, 2) == integralClosure(I, 2)))
R = ZZ/32003[x,y,z, MonomialOrder => Lex]
agrees ideal(x^2 - y*z, y^2, z^2)
R = QQ[x,y]
agrees ideal(x^2, x*y^4, y^5)
assert(qthStatus() == "proved")
agrees ideal((x + 2/3*y)^2, y^3)

assert(qthClosure ideal 0_R == 0)
assert(ring qthClosure ideal 0_R === R)
assert(qthClosure(ideal(x, x + 1), 3) == 1)
u = x + 3^200/7^150*y^2 + 1
assert(qthClosure(ideal(u^2, y^4), TimeLimit => 60.5) == (ideal(u, y^2))^2)
assert(qthStatus() == "modular")
assert(numgens qthClosure ideal(x^2000, y^2000) == 2001)
assert(apply({x, x^3*y, 0}, f -> qthOrder(f, ideal(x^2, y^2))) === {0, 2, infinity})
assert(qthIsNormal ideal(x^2, x*y, y^3))
assert(not qthIsNormal ideal(x^2, y^2))

I = ideal(x^3, x^2*y, y^3)
V = qthInvariants I
assert(V#"colength" == degree I)
assert(V#"multiplicity" == multiplicity I)
assert(V#"analytic_spread" == analyticSpread I)
assert(isReduction(I, V#"reduction"))
assert(V#"reduction_number" == reductionNumber(I, V#"reduction"))
assert((qthInvariants ideal(x^2 + y^3 + x))#"reduction" === null)

A = R/(y^2 - x^3*(x - 1)^2*(x^2 + 1))
C = qthCurve A
assert(C#"genus" == 1)
assert(C#"conductor" == ideal(x^2 - x, y))
assert(apply(C#"singular_points", point -> point#"at_infinity") == {false, false, true})

checkNormalization = A -> (
    assert(qthIsNormal A == isNormal A);
    f := qthNormalization A;
    assert(source f === A);
    assert(isWellDefined f);
    assert(ker f == 0);
    assert(isNormal target f))
checkNormalization A
checkNormalization(ZZ/7[a,b,c]/(a^2*b - c^2))
checkNormalization(ZZ/7[a,b,c]/(a*b - c^2))

A = ZZ/7[x,y,z]/(y^2 - x^3)
A = A/z
assert(qthClosure ideal x == ideal(x, y))
R = (GF 7)[x,y]
assert(qthClosure ideal((x + 3*y)^2, y^2) == (ideal(x, y))^2)
R = ZZ/7[x,y, Degrees => {3,2}]
assert((qthInvariants ideal(x^2 + y^3, x*y))#"analytic_spread" == 2)
R = (ZZ/2){x,y}
assert(set (qthClosure ideal(x^5 + x^2, y^5 + y^2))_* === set {x^2, x*y, y^2})
R = QQ{x,y}
assert((qthCurve ideal(y^2 - x^4))#"branches" == 2)

-- The user's names are neither read nor changed.
v1 = 5
w = 6
R = QQ[v2, t_1, p_(1,2), x']
assert(qthClosure ideal(R_0^2, R_2^2, R_1, R_3) == (ideal(R_0, R_2))^2 + ideal(R_1, R_3))
checkNormalization(R/(R_1^2 - R_0^3))
assert(w === 6)

refuses = call -> assert(try (call(); false) else true)
scan({ZZ[s], (GF 9)[s], QQ[r][s], (frac(QQ[r]))[s], RR[s], QQ[r,s, SkewCommutative => true],
        QQ[r,s, WeylAlgebra => {r => s}], QQ[r,s, Inverses => true, MonomialOrder => Lex],
        QQ[r,s, MonomialOrder => {Weights => {1,-1}}, Global => false]},
    R -> refuses(() -> qthClosure ideal R_0))
R = ZZ/7[a,b,c,d]
refuses(() -> qthClosure R^2)
refuses(() -> qthClosure(ideal a, 0))
refuses(() -> qthClosure(ideal(a^2 + b^3, b^2 + c^3, c^2 + d^3, a*b*c*d), 5000, TimeLimit => 0.1))
assert(qthStatus() === null)
A = R/(b^2 - a^3)
refuses(() -> qthIsNormal ideal a)
refuses(() -> qthNormalization(A/(c^2)))
