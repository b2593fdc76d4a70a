/* The singular points of a curve, as a list that is the same modulo every prime that stands in for Q. */
#ifndef QTH_CONJUGATES_H
#define QTH_CONJUGATES_H

#include "curves/singularity.h"

/* A point with its conjugates. */
typedef struct {
    const Ideal *ideal; /* a standard basis */
    int degree;
    Singularity figures; /* of each */
    bool at_infinity;
} SingularPoint;

typedef struct {
    int count;
    SingularPoint *point;
} SingularPoints;

/* Those of the zeros of a finite ideal at which its ring, a reduced curve, is singular: the worst first.
 *
 * Where the prime stands in for Q, points with the same figures are one entry. Any that have short equations
 * over Q are taken out of it, and listed apart. */
SingularPoints conjugates_list(const Ideal *where);

#endif
