/* The non-homogeneous Rees algebra (section 3), Theorem 2, and local presentations (section 7). */
#ifndef QTH_REES_H
#define QTH_REES_H

#include "qth.h"

/* A[G_0, G_1, ...][u] with u = 1/t, where G_i stands for values->g[i] t^level[i]. Its variables come in that
 * order, and its order is global: the localization, if A has one, is applied where it matters. */
typedef struct {
    const Ring *A;
    const Ring *ring;
    const Ideal *values;
    const int *level;
    const Ideal *defining; /* the g - G u^k, in the ring without its relations */
} Rees;

/* level may be NULL for all ones. */
const Rees *rees_new(const Ideal *values, const int *level);

/* The relations that the defining ones induce: together with them and A's, they generate all. */
const Ideal *rees_induced(const Rees *S);

/* The generators that are new at level k > 1, given the closures of I to I^k (Definition 1). */
const Ideal *rees_new_generators(const Ideal *const *closure, int k);

/* Theorem 2: the largest k <= bound with unit * f = form * u^k. Here f and the unit lie in A. */
int rees_normal_form(const Rees *S, const Poly *f, int bound, const Poly **unit, const Poly **form);

/* Every level at once: C(I^k) is the sum of the values[i] I^(k - level[i]), divided by c. */
typedef struct {
    const Ideal *I, *values; /* in A, not localized */
    int *level;
    int last; /* the highest level: above it, C(I^k) = I C(I^(k-1)) if A is normal */
    const Poly *c;
} Levels;

/* An element c u^e of the conductor of S, which has all levels 1, given one c of A's. */
const Poly *rees_conductor(const Rees *S, const Poly *c, int dimension);

/* Reads the levels from the normalization of S, whose denominator is as above. */
const Levels *rees_levels(const Rees *S, Fractions normalization);
const Ideal *rees_closure(const Levels *levels, int k);

/* A presentation at the origin with as few local variables as can be, and with units. */
typedef struct {
    const Ring *ring; /* A's variables and then the units, in a global order, without relations */
    int units;
    const Poly **inverse;   /* each unit is 1 over this, written before any substitution */
    const Poly **image;     /* of each variable of A; one that stays is its own */
    const Ideal *relations; /* among the variables that stay and the units */
} LocalPresentation;

LocalPresentation rees_local_presentation(const Ring *A);

#endif
