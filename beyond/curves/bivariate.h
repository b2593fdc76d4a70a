/* Dense polynomials in y over P = k[x], for a ring with those two variables. */
#ifndef QTH_BIVARIATE_H
#define QTH_BIVARIATE_H

#include "engine/dense.h"

typedef struct {
    int degree; /* or more: the last coefficients may be zero */
    Dense *c;
} Bivariate;

Bivariate bivariate_new(const Scalars *k, int degree); /* zero */
Bivariate bivariate_monomial(const Scalars *k, int degree);

/* y is the number of that variable in the ring, and x is the other. */
Bivariate bivariate_of(const Scalars *k, const Poly *f, int y);
const Poly *bivariate_as_poly(const Ring *R, Bivariate a, int y);

/* In these the modulus lies in P. It may be zero. */
Bivariate bivariate_copy(const Scalars *k, Bivariate a, Dense modulus);
Bivariate bivariate_times(const Scalars *k, Bivariate a, Bivariate b, Dense modulus);
void bivariate_reduce(const Scalars *k, Bivariate a, Dense modulus);

/* Divides by the monic b, in place: the remainder is left in a's first coefficients, and the quotient, which
 * is returned, in the others. a is reduced already. */
Bivariate bivariate_divide(const Scalars *k, Bivariate a, Bivariate b, Dense modulus);

/* sum += c q a, where a's degree is no higher than the sum's. */
void bivariate_add_multiple(const Scalars *k, Bivariate sum, Coef c, Dense q, Bivariate a);

void bivariate_keep(Bivariate a, Mark mark); /* as ctx_keep, for one that is no part of another */

#endif
