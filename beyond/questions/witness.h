/* Equations of integral dependence (section 2), to be checked with a pencil. */
#ifndef QTH_WITNESS_H
#define QTH_WITNESS_H

#include "engine/engine.h"

/* For f in C(I^k): a polynomial in A's variables, a variable g_i for each generator of I, and last T, that
 * vanishes in A at T = f. The coefficient of T^(r-j) is homogeneous of degree j k in the g_i, and that of T^r
 * is a unit of A: 1 in a global order. NULL if f is not integral. */
const Poly *witness_equation(const Ideal *I, int k, const Poly *f);

/* Factors of the unit u, whose product it is: the unit factors of I's generators, as often as they divide it,
 * and then what is left unless that is 1. */
const Ideal *witness_unit_factors(const Ideal *I, const Poly *u);

#endif
