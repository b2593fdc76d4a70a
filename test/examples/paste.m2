-- Declarations pasted from Macaulay2.
kk = ZZ/101
S = kk[a..c]
R = S/ideal(a^3 - b^2*c)
I = ideal"a2,b2"
integralClosure I
