# Declarations pasted from Sage.
R.<x,y> = PolynomialRing(GF(7), order='degrevlex')
I = R.ideal([x^2, y^3])
