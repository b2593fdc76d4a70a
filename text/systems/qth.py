r"""
Integral closures by the program qth

The ring is a polynomial ring over `\QQ` or `\GF{p}`, or a quotient of one. If its
order is local, the answer is that at the origin. The program is the one that the
environment variable ``QTH`` names, or else ``qth`` on the path.

Each function takes a ``time_limit`` in seconds. A run that reaches it, or ends
without a proof, raises :class:`Stopped`: a bound is never returned. Over `\QQ`,
:func:`status` tells a proved answer from one that was lifted from primes.

EXAMPLES::

    sage: import qth
    sage: R.<x,y> = QQ[]
    sage: qth.closure(R.ideal(x^2, y^2)) == R.ideal(x^2, x*y, y^2)
    True
"""

# qth sees the variables as v1, v2, ..., and its answers come back by position.

import json
import os
import re
import subprocess

from sage.all import QQ, ZZ, Infinity, PolynomialRing
from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.quotient_ring import QuotientRing_nc

__all__ = ["closure", "order", "normalization", "is_normal", "invariants", "curve", "status", "Stopped"]

_BAD_INPUT, _STOPPED = 2, 3  # qth's exit statuses
_last_status = None


class Stopped(RuntimeError):
    """qth was stopped, or reached no proof, and so had only a bound."""


def _write(f):
    """A polynomial, in the neutral variables."""
    terms = []
    for exponents, coefficient in f.dict().items():
        if exponents in ZZ:
            exponents = [exponents]
        powers = "".join(f"*v{i + 1}^{e}" for i, e in enumerate(exponents) if e)
        terms.append(f"({coefficient}){powers}")
    return "+".join(terms) or "0"


def _read(text, ring, names):
    """An expanded polynomial of qth's, whose ``names`` stand for the generators of ``ring``."""
    terms = {}
    for sign, term in re.findall(r"(-?)([^-+]+)", text.replace(" ", "")):
        coefficient = QQ(-1 if sign else 1)
        exponents = [0] * len(names)
        for factor in term.split("*"):
            base, _, exponent = factor.partition("^")
            if base[0].isdigit():
                coefficient *= QQ(base)
            else:
                exponents[names.index(base)] = int(exponent or 1)
        key = tuple(exponents) if isinstance(ring, MPolynomialRing_base) else exponents[0]
        terms[key] = ring.base_ring()(coefficient)
    return ring(terms)


class _Ring:
    """A ring of the user's, as a polynomial ring ``cover`` modulo ``relations``."""

    def __init__(self, ring):
        self.ring = ring
        if isinstance(ring, PolynomialQuotientRing_generic):
            self.cover, self.relations = ring.polynomial_ring(), [ring.modulus()]
        elif isinstance(ring, QuotientRing_nc):
            self.cover, self.relations = ring.cover_ring(), list(ring.defining_ideal().gens())
        else:
            self.cover, self.relations = ring, []
        if not isinstance(self.cover, (MPolynomialRing_base, PolynomialRing_commutative)):
            raise TypeError(f"qth needs a commutative polynomial ring, or a quotient of one, and not {ring}")
        field = self.cover.base_ring()
        is_prime = field.characteristic().is_prime() and field.is_finite() and field.order().is_prime()
        if field is not QQ and not is_prime:
            raise TypeError(f"qth needs coefficients in QQ or GF(p), with no parameters, and not in {field}")
        self.names = [f"v{i + 1}" for i in range(self.cover.ngens())]
        below_one = {(1 + x).lm() == 1 for x in self.cover.gens()}
        if len(below_one) > 1:
            raise ValueError("qth needs a global or a local order, and this one is mixed")
        self.is_local = True in below_one

    def write(self, elements):
        lifts = (f if f.parent() is self.cover else f.lift() for f in elements)
        return ",\n".join(map(_write, lifts)) or "0"

    def ideal(self, texts):
        return self.ring.ideal([self.ring(_read(text, self.cover, self.names)) for text in texts or ["0"]])

    def weights(self):
        degrees = [x.degree() for x in self.cover.gens()]
        return "weights " + " ".join(map(str, degrees)) if min(degrees) > 0 and max(degrees) > 1 else ""

    def cause(self, message):
        """A message of qth's, in the user's variables, without its place and its advice on flags."""
        message = re.sub(r"^(stdin:\d+:\d+|qth): |;.*", "", message.strip())
        own_names = dict(zip(self.names, self.cover.variable_names()))
        return re.sub(r"\bv\d+\b", lambda name: own_names.get(name[0], name[0]), message)

    def ask(self, command, statements, time_limit):
        """The JSON answer to a command, about this ring with further statements of a problem file."""
        global _last_status
        _last_status = None
        problem = [f"field {self.cover.characteristic()}", "vars " + ", ".join(self.names),
                   "order local" if self.is_local else "order global",
                   "relations " + self.write(self.relations), *statements]
        program = os.environ.get("QTH") or "qth"
        limit = [] if time_limit is None else ["--time-limit", f"{float(time_limit):.6f}"]
        try:
            process = subprocess.Popen([program, *command, "--format", "json", *limit], encoding="utf-8",
                                       stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        except OSError as error:
            raise OSError(error.errno, "cannot run qth; put it on the path, or name it in QTH", program) from None
        with process:
            try:
                output, message = process.communicate("\n".join(problem))
            finally:
                process.kill()
                process.wait()
        if process.returncode == _BAD_INPUT:
            raise ValueError("qth: " + self.cause(message))
        if process.returncode == _STOPPED:
            raise Stopped("qth: " + (self.cause(message) or "no proof was reached"))
        if process.returncode:
            raise RuntimeError(f"qth failed with status {process.returncode}: {message.strip()}")
        answer = json.loads(output)
        if answer["status"] == "lower-bound":
            raise Stopped("qth: no proof was reached")
        _last_status = answer["status"]
        return answer


def _ring_of(I):
    if not isinstance(I, Ideal_generic):
        raise TypeError(f"qth needs an ideal, and not {type(I).__name__}")
    return _Ring(I.ring())


def _ask_about(I, command, time_limit, *statements):
    A = _ring_of(I)
    return A, A.ask(command, [A.weights(), *statements, "ideal " + A.write(I.gens())], time_limit)


def status():
    """
    Return ``'proved'`` or ``'modular'`` for the last answer, or ``None`` if that run gave none.

    A modular answer was lifted from several primes. That is strong evidence, and no proof.

    EXAMPLES::

        sage: R.<x,y> = GF(7)[]
        sage: _ = qth.closure(R.ideal((x + y)^2, y^3)); qth.status()
        'proved'
    """
    return _last_status


def closure(I, k=1, *, time_limit=None):
    """
    Return the integral closure of ``I^k``, as an ideal of the ring of ``I``, which must be reduced.

    EXAMPLES::

        sage: R.<x,y> = GF(7)[]
        sage: A.<a,b> = R.quotient(y^2 - x^3)
        sage: b^2 in qth.closure(A.ideal(a), 3)
        True
    """
    A, answer = _ask_about(I, ["closure", "-", "--power", str(ZZ(k))], time_limit)
    return A.ideal(answer["generators"])


def order(f, I, *, time_limit=None):
    """
    Return the largest ``k`` with ``f`` in the integral closure of ``I^k``, or ``Infinity``.

    EXAMPLES::

        sage: R.<x,y> = QQ[]
        sage: [qth.order(f, R.ideal(x^2, y^2)) for f in (x, x^3*y, 0)]
        [0, 2, +Infinity]
    """
    A = _ring_of(I)
    _, answer = _ask_about(I, ["member", "-", "f"], time_limit, "let f = " + A.write([A.ring.coerce(f)]))
    return Infinity if answer["order"] == "infinity" else ZZ(answer["order"])


def normalization(ring, *, time_limit=None):
    """
    Return the map from a reduced ring to its normalization, which has the variables ``t0, t1, ...``.

    Whatever the order, this is the normalization of the whole affine ring.

    EXAMPLES::

        sage: R.<x,y> = QQ[]
        sage: A.<a,b> = R.quotient(y^2 - x^3)
        sage: phi = qth.normalization(A); phi(a), phi(b)
        (t0^2, t0^3)
    """
    A = _Ring(ring)
    answer = A.ask(["normalize", "-", "--global"], [], time_limit)
    names = answer["vars"]
    cover = PolynomialRing(A.cover.base_ring(), len(names), [f"t{i}" for i in range(len(names))])
    relations = [_read(text, cover, names) for text in answer["relations"]]
    target = cover.quotient(relations, names=cover.variable_names()) if relations else cover
    values = {item["name"]: item["value"] for item in answer["ring"]["let"]}
    images = [target(_read(values.get(name, name), cover, names)) for name in A.names]
    return ring.hom(images, target, check=False)


def is_normal(subject, *, time_limit=None):
    """
    Return whether a ring is normal, or whether all powers of an ideal of a normal ring are integrally closed.

    EXAMPLES::

        sage: R.<x,y> = QQ[]
        sage: qth.is_normal(R.quotient(y^2 - x^3))
        False
        sage: qth.is_normal(R.ideal(x^2, x*y, y^3))
        True
    """
    if not isinstance(subject, Ideal_generic):
        return _Ring(subject).ask(["closure", "-", "--normalize"], ["ideal 0"], time_limit)["normal"]
    _, answer = _ask_about(subject, ["rees", "-", "--no-relations"], time_limit)
    if not answer.get("normal", True):
        raise ValueError("qth: the normality of an ideal needs a normal ring; map it to the normalization")
    return answer["ideal_normal"]


def _figures(A, answer, numbers, ideals):
    """The values of these keys, as Sage's own objects."""
    figures = {}
    for key in numbers.split() + ideals.split():
        if answer.get(key) is None:
            figures[key] = None
        else:
            figures[key] = A.ideal(answer[key]) if key in ideals.split() else ZZ(answer[key])
    return figures


def invariants(I, *, time_limit=None):
    """
    Return a dictionary of the invariants of an ideal. One that does not apply is ``None``.

    - ``colength``, ``closure_colength`` and ``multiplicity`` need a finite colength.
    - ``analytic_spread``, ``reduction`` (a minimal one) and its ``reduction_number`` are
      those at the origin, and need a local order or a homogeneous problem.

    EXAMPLES::

        sage: R.<x,y> = QQ[]
        sage: V = qth.invariants(R.ideal(x^3, x^2*y, y^3))
        sage: V['multiplicity'], V['reduction'].gens(), V['reduction_number']
        (9, [x^3, y^3], 2)
    """
    A, answer = _ask_about(I, ["invariants", "-"], time_limit)
    return _figures(A, answer, "colength closure_colength multiplicity analytic_spread reduction_number", "reduction")


def curve(subject, *, time_limit=None):
    """
    Return a dictionary of the invariants of a reduced curve, given by its ideal or its ring.

    - In a global order the keys are ``genus``, ``components``, ``arithmetic_genus``, ``delta``,
      ``conductor`` and ``singular_points``. A point is a dictionary of ``ideal``, ``degree``,
      ``at_infinity``, ``multiplicity``, ``delta`` and ``branches``.
    - In a local order they are ``multiplicity``, ``delta``, ``branches`` and ``conductor``.

    Counts are over the algebraic closure, and the genus is the sum over the components.
    A homogeneous ring of dimension 2 is a projective curve.

    EXAMPLES::

        sage: R.<x,y> = QQ[]
        sage: C = qth.curve(R.ideal(y^2 - x^3*(x^2 + 1)))
        sage: C['genus'], C['delta'], C['conductor'] == R.ideal(x, y)
        (1, 1, True)
    """
    if isinstance(subject, Ideal_generic):
        A = _ring_of(subject)
        A.relations.extend(subject.gens())
    else:
        A = _Ring(subject)
    if A.is_local:
        answer = A.ask(["curve", "-", "--local"], [], time_limit)
        return _figures(A, answer, "multiplicity delta branches", "conductor")
    answer = A.ask(["curve", "-"], [], time_limit)
    figures = _figures(A, answer, "genus components arithmetic_genus delta", "conductor")
    figures["singular_points"] = [
        dict(_figures(A, point, "degree multiplicity delta branches", "ideal"), at_infinity=point["at_infinity"])
        for point in answer["singular_points"]]
    return figures
