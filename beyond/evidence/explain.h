/* The reasons behind the steps of a computation, in a form that can be multiplied out. */
#ifndef QTH_EXPLAIN_H
#define QTH_EXPLAIN_H

#include "engine/engine.h"

/* The ideal base * repeated^times, by the lists that generate its two factors. */
typedef struct {
    const Ideal *base, *repeated;
    Exponent times;
} Product;

/* The cofactor, times one generator of the base, times each repeated generator to its power. */
typedef struct {
    const Poly *cofactor;
    int base;
    const Exponent *power;
} Summand;

/* unit * f is the sum of the summands, in A. */
typedef struct {
    const Poly *unit;
    int count;
    Summand *summand;
} Expansion;

/* Writes f, which lies in N, in the generators of N's factors. False if that takes more than a moment. */
bool explain_membership(const Poly *f, Product N, Expansion *found);

/* NF(g^Q) modulo the standard basis that explain_modulus gives. */
const Poly *explain_image(const Poly *g, Exponent Q, const Ideal *modulus);

/* A standard basis of N, with a linear normal form if N is finite or homogeneous. */
const Ideal *explain_modulus(const Ideal *N);

/* A vector of the Frobenius kernel: g is the sum of the coef[i] row[i], where each row is a monomial times a
 * generator of M, and the same sum of their images is zero. */
typedef struct {
    int count;
    Coef *coef;
    const Poly **row, **image;
} Cancellation;

/* False if g stays without any images that cancel, or if there are more than `most` rows. */
bool explain_cancellation(const Poly *g, const Ideal *M, Exponent Q, const Ideal *modulus, int most,
                          Cancellation *found);

/* Generators of the same ideal without their unit factors, and monomials if their leads will do. */
const Ideal *explain_without_units(const Ideal *generators);

/* Generators of N, which is the product `factors`. Monomials are multiplied as they are, with no regard to
 * the relations, which would only hide them. */
const Ideal *explain_product(Product factors, const Ideal *N);

/* I's own generators with the relations, if their leads are enough for those of its standard basis G;
 * otherwise G. */
const Ideal *explain_divisors(const Ideal *I, const Ideal *G);

/* A step of Mora's division: f - quotient * g = difference. */
typedef struct {
    const Poly *quotient, *difference;
    Exponent ecart_of_f, ecart_of_g;
} DivisionStep;

DivisionStep explain_division(const Poly *f, const Poly *g);

/* The term that multiplies f in its S-polynomial with g. */
const Poly *explain_multiplier(const Poly *f, const Poly *g);

#endif
