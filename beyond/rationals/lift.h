/* From answers modulo primes to one over Q.
 *
 * An answer is a shape, which is all of it but its coefficients, and a list of residues. Answers of one shape
 * are pooled, so that an unlucky prime mostly stands alone. In a pool, the Chinese remainder theorem and
 * Euclid's algorithm give a fraction for each place. The guess is accepted once a later prime has confirmed
 * all of it, the pool has at least three primes, and no other pool has as many. */
#ifndef QTH_LIFT_H
#define QTH_LIFT_H

#include "ratio.h"

typedef struct {
    Field field;
    const char *shape;
    int count;
    const Coef *residue;
} Image;

typedef struct {
    Context *ctx;
    struct Pool **pool;
    int pools;
} Lift;

typedef struct {
    const Ratio *value;   /* for each residue; NULL if there is no answer yet */
    int built, confirmed; /* numbers of primes */
} Lifted;

Lift lift_new(Context *ctx);

/* The answer, if this image is the last that it needs. This changes nothing. */
Lifted lift_settled(const Lift *lift, const Image *image);

typedef enum { LIFT_NEW_SHAPE, LIFT_BUILDS, LIFT_CONFIRMS } Contribution;

/* Takes in any other image, with its blocks. Neither they nor anything born in this call may be released
 * while the Lift is in use. */
Contribution lift_add(Lift *lift, const Image *image);

#endif
