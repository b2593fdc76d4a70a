# qth.py against formulas, and against Singular's procedures, which are the closures that Sage has.
import doctest
import os

import qth
from sage.libs.singular.function_factory import ff
from sage.repl.preparse import preparse

normalI = ff.reesclos__lib.normalI


def agrees(I):
    for k, generators in enumerate(normalI(I, 2), 1):
        assert qth.closure(I, k) == I.ring().ideal(generators)


R.<x,y,z> = PolynomialRing(GF(32003), order="lex")
agrees(R.ideal(x^2 - y*z, y^3, z^2))
R.<x,y> = QQ[]
agrees(R.ideal(x^2, x*y^4, y^5))
assert qth.status() == "proved"
agrees(R.ideal((x + 2/3*y^2)^2, y^5))

assert qth.closure(R.ideal(0)).is_zero()
assert qth.closure(R.ideal(x, x + 1), 3).is_one()
u = x + 3^200/7^150*y^2 + 1
assert qth.closure(R.ideal(u^2, y^4), time_limit=60.5) == R.ideal(u, y^2)^2
assert qth.status() == "modular"
assert qth.closure(R.ideal(x^5000, y^5000)).ngens() == 5001
assert not qth.is_normal(R.ideal(x^2, y^2))
assert qth.invariants(R.ideal(x^2 + y^3 + x))["reduction"] is None

J = R.ideal(y^2 - x^3*(x - 1)^2*(x^2 + 1))
C = qth.curve(J)
assert C["genus"] == J.genus()
assert [point["at_infinity"] for point in C["singular_points"]] == [False, False, True]
assert qth.curve(R.quotient(J))["delta"] == 2

phi = qth.normalization(R.quotient(J))
assert qth.is_normal(phi.codomain())
assert phi.morphism_from_cover().kernel() == J
assert qth.normalization(R)(x*y).degree() == 2

A.<a,b> = R.quotient(y^2 - x^3)
assert b in qth.closure(A.ideal(a))
assert qth.order(b^2, A.ideal(a)) == 3
R.<x,y> = PolynomialRing(GF(7), order=TermOrder("wdegrevlex", (3, 2)))
assert qth.invariants(R.ideal(x^2 + y^3, x*y))["analytic_spread"] == 2
R.<x,y> = PolynomialRing(GF(2), order="negdegrevlex")
assert set(qth.closure(R.ideal(x^5 + x^2, y^5 + y^2)).gens()) == {x^2, x*y, y^2}
R.<x,y> = PolynomialRing(QQ, order="neglex")
assert qth.curve(R.ideal(y^2 - x^4))["branches"] == 2
assert qth.is_normal(R.quotient(y^2 - x*(x - 1)^2))
R.<t> = Zmod(7)[]
assert qth.closure(R.ideal(t^2 + 3), 2) == R.ideal((t^2 + 3)^2)
assert qth.is_normal(R.quotient(t^2 - 1))
R.<v2,v1,ideal> = QQ[]
assert qth.closure(R.ideal(v2^2, ideal^2, v1)) == R.ideal(v2, ideal)^2 + R.ideal(v1)


def refuses(kind, words, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except kind as error:
        assert words in str(error), error
    else:
        raise AssertionError(f"no error about {words}")


for field in ZZ, GF(9), Zmod(6), RR, QQbar, QQ["t"], QQ["t"].fraction_field(), GF(7)["t"]:
    refuses(TypeError, "coefficients", qth.is_normal, field["x,y"])
refuses(TypeError, "commutative", qth.is_normal, FreeAlgebra(QQ, 2, "x,y"))
refuses(TypeError, "polynomial ring", qth.is_normal, LaurentPolynomialRing(QQ, "x,y"))
refuses(TypeError, "an ideal", qth.closure, R^2)
refuses(ValueError, "mixed", qth.is_normal, PolynomialRing(QQ, "x,y", order="lex(1),neglex(1)"))
refuses(ValueError, "2^31", qth.is_normal, GF(next_prime(2^40))["x,y"])
refuses(ValueError, "v2 is nilpotent", qth.normalization, R.quotient(v2^2))
refuses(ValueError, "normal ring", qth.is_normal, A.ideal(a))
R.<x,y,z,w> = GF(7)[]
refuses(qth.Stopped, "time limit", qth.closure, R.ideal(x^2 + y^3, y^2 + z^3, z^2 + w^3, x*y*z*w), 5000, time_limit=0.1)
assert qth.status() is None

# The examples of the docstrings, in the form that Python's doctest reads.
for documented in [qth] + [getattr(qth, name) for name in qth.__all__]:
    lines = [line.strip() for line in documented.__doc__.splitlines()]
    text = "\n".join(">>> " + preparse(line[len("sage: "):]) if line.startswith("sage: ") else line for line in lines)
    examples = doctest.DocTestParser().get_doctest(text, dict(globals()), documented.__name__, None, int(0))
    assert not doctest.DocTestRunner().run(examples).failed

os.environ["QTH"] = "missing"
refuses(OSError, "cannot run qth", qth.closure, R.ideal(x))
