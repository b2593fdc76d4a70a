/* Checks on ideals; see check.h. `first` is the solver that gave the answer. */
#ifndef QTH_VERIFY_IDEAL_H
#define QTH_VERIFY_IDEAL_H

#include "check.h"
#include "closure/solver.h"

const char *verify_holds_power(const Ideal *U, const Ideal *I, int k); /* U contains I^k */
const char *verify_integral(const Ideal *U, const Ideal *I, int k);    /* U lies in C(I^k) */
const char *verify_standard(const Ideal *G, const Ideal *I);           /* G is a standard basis of I */
const char *verify_division(const Poly *f, const Poly *unit, const Poly *rest, const Ideal *I);

/* These two return the row of the check, which may be a weak one. */
const MethodRow *verify_upper_bound(const Ideal *U, const Solver *first, int k); /* U contains C(I^k) */
const MethodRow *verify_non_member(const Poly *f, const Solver *first, int k);   /* f is not in C(I^k) */

/* The values, with their levels, generate C(I^k) for every k. */
const char *verify_levels(const Ideal *values, const int *level, const Solver *first);

/* The relations, with A's, are all that hold when each G of S is its value times t^level. */
const char *verify_rees_relations(const Rees *S, const Ideal *relations);

/* unit * f is the form, once each G is its value times t^level. */
const char *verify_rees_form(const Rees *S, const Poly *f, const Poly *unit, const Poly *form);

#endif
