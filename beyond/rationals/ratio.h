/* Fractions of integers, and their residues. */
#ifndef QTH_RATIO_H
#define QTH_RATIO_H

#include "gf.h"
#include "integer.h"

/* The limit on a numerator or a denominator. 2^MOST_BITS is the first power of 2 above 10^MOST_DIGITS. */
enum { MOST_DIGITS = 10000, MOST_BITS = 33220 };

/* In lowest terms, with a positive denominator. */
typedef struct {
    Integer numerator, denominator;
} Ratio;

Ratio ratio_new(Context *ctx, Integer numerator, Integer denominator); /* the denominator is not 0 */
Ratio ratio_add(Context *ctx, Ratio a, Ratio b);
Ratio ratio_mul(Context *ctx, Ratio a, Ratio b);
const char *ratio_write(Context *ctx, Ratio a); /* as -3/4, or 5 */

/* Whether a is c in the prime field F. */
bool ratio_has_residue(Ratio a, const Field *F, Coef c);

/* Looks for a fraction that is x modulo m, and whose parts each have about half of m's bits. x may be wrong
 * modulo some primes of m: if m is larger by their square, the fraction is still found. */
bool ratio_from_residue(Context *ctx, Integer x, Integer m, Ratio *found);

#endif
