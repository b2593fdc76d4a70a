/* The normalization of P[Y]/(F), for a monic and squarefree F over P = F_p[x], as a free module over P. */
#ifndef QTH_MAXIMAL_ORDER_H
#define QTH_MAXIMAL_ORDER_H

#include "bivariate.h"
#include "engine/univariate.h"

/* The basis g_i/d_i, for i < n, in Hermite's form: g_i is monic of degree i, d_i is monic and divides
 * d_{i+1}, and the coefficient of Y^j in g_i has a lower degree than d_i/d_j. */
typedef struct {
    const Scalars *k;
    int n;
    Bivariate F;
    Bivariate *g;
    Dense *d;
} MaximalOrder;

/* It is maximal at the given primes, and is P[Y] at all others. */
MaximalOrder maximal_order_at(const Scalars *k, Bivariate F, Factors primes);

/* Element j of a basis of the conductor into P[Y]. It is led by d_j Y^(n-1-j). */
Bivariate maximal_order_dual(const MaximalOrder *O, int j);

#endif
