/* Every level at once, from the normalization of the Rees algebra. */
#ifndef QTH_ALL_LEVELS_H
#define QTH_ALL_LEVELS_H

#include "rees.h"
#include "rings/presentation.h"

/* C(I^k) is the sum of the values[i] I^(k - level[i]), divided by c. */
typedef struct {
    const Ideal *I, *values; /* in A, not localized */
    int *level;
    int last; /* the highest level: above it, C(I^k) = I C(I^(k-1)) if A is normal */
    const Poly *c;
} AllLevels;

/* The power of t that a monomial of S stands for. */
Weight all_levels_level(const Rees *S, const Exponent *m);

/* An element c u^e of the conductor of S, which has all levels 1, given an element c of A's Jacobian ideal.
 * Another element of A's conductor would not do. */
const Poly *all_levels_conductor(const Rees *S, const Poly *c, int dimension);

/* Reads the levels from the normalization of S, whose denominator is as above. */
const AllLevels *all_levels_of(const Rees *S, Fractions normalization);
const Ideal *all_levels_closure(const AllLevels *levels, int k);

#endif
