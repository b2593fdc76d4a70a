/* Sums, products, quotients and powers of formulas, left unexpanded so that a reader can multiply them out.
 * An empty product stands for 1. */
#ifndef QTH_ALGEBRA_H
#define QTH_ALGEBRA_H

#include "formula.h"

void algebra_multiply(Formula *product, const Formula *factor); /* a factor 1 is left out */
void algebra_add(Formula *sum, const Formula *product);
void algebra_subtract(Formula *sum, const Formula *product); /* from a sum that is not empty */

const Formula *algebra_power(const Formula *base, Exponent e);
const Formula *algebra_fraction(const Formula *above, const Formula *below); /* of two polynomials */

/* cofactor*(generator), with the brackets even around a monomial, to tell the two apart. */
Formula *algebra_multiple(const Formula *cofactor, const Formula *generator);

#endif
