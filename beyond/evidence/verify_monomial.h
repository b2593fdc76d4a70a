/* Checks on the closures of a monomial ideal I, by linear programming; see check.h.
 *
 * The monomial with the exponents m is in C(I^k) exactly when some combination of I's exponents, with
 * coefficients >= 0 that add up to k, is at most m. That is one linear program, and needs none of the facets
 * from which polyhedron.c reads its answers. Each function gives up if its numbers grow too large. */
#ifndef QTH_VERIFY_MONOMIAL_H
#define QTH_VERIFY_MONOMIAL_H

#include "engine/engine.h"

bool monomials_are_integral(const Ideal *U, const Ideal *I, int k); /* whether U lies in C(I^k) */
bool monomials_are_complete(const Ideal *U, const Ideal *I, int k); /* whether the monomial U contains it */

#endif
