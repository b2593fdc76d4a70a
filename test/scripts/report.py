"""A closing call that only prints what it is given, and a fresh namespace for each of Sage's scripts."""
import sage.all
from sage.repl import user_globals
from sage.repl.preparse import preparse
from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal


def commas(polynomials, names):
    """The polynomials in the given names. A coefficient outside the prime field raises an error."""
    texts = []
    for f in polynomials:
        p = f.base_ring().characteristic()
        prime_field = sage.all.GF(p) if p else sage.all.QQ
        ring = sage.all.PolynomialRing(prime_field, len(names), names)
        texts.append(str(ring({m: prime_field(c) for m, c in f.dict().items()})).replace(" ", ""))
    return ",".join(texts) or "0"


def report(ideal, p=0, r=True):
    ring = ideal.ring()
    names = ring.variable_names()
    cover, relations, generators = ring, [], ideal.gens()
    if hasattr(ring, "cover_ring"):
        cover, relations = ring.cover_ring(), ring.defining_ideal().gens()
        generators = [f.lift() for f in generators]
    order = "local" if cover.term_order().is_local() else "global"
    try:
        field, lists = cover.characteristic(), [commas(relations, names), commas(generators, names)]
    except (TypeError, ValueError):
        field, lists = "other", ["0", "0"]
    print("@read " + "|".join([str(field), ",".join(names), order, *lists, str(max(p, 1))]))
    return [ring.gen(0) ** 17]  # a result that no reader could guess


MPolynomialIdeal.integral_closure = Ideal_generic.integral_closure = report


def run_script(index, script):
    print("@begin", index, flush=True)
    names = dict(vars(sage.all))
    user_globals.set_globals(names)
    try:
        exec(preparse(script), names)
    except Exception:
        print("@error")
    print("@end", flush=True)
