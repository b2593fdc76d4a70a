/* Factoring in one variable over F_p. */
#ifndef QTH_UNIVARIATE_H
#define QTH_UNIVARIATE_H

#include "dense.h"
#include "engine.h"

/* The distinct monic irreducible factors, of degree at most `most`, of f != 0, which involves only variable
 * v. */
const Ideal *univariate_factors(const Poly *f, int v, int most);

/* The same over any finite field, in no particular order. */
typedef struct {
    int count;
    Dense *factor;
} Factors;

Factors univariate_dense_factors(const Scalars *K, Dense f, int most);

/* gcd(f, f'): its factors are those that f has more than once. */
const Poly *univariate_repeated(const Poly *f, int v);

/* The linear factors. Only those that stand_in.h allows, and in the order that it prefers. */
const Ideal *univariate_roots(const Poly *f, int v);

#endif
