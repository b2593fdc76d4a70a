/* Serre's criterion along a hypersurface u = 0, with no Jacobian minors. */
#ifndef QTH_SERRE_H
#define QTH_SERRE_H

#include "engine/engine.h"

/* The relations lie in a polynomial ring, and define a ring S whose last variable u is no zero divisor. True
 * if S/u is shown to be Cohen-Macaulay, and S to be regular at its minimal primes. Then S is integrally
 * closed in S[1/u]. False proves nothing. */
bool serre_holds(const Ideal *relations);

#endif
