/* A projective variety, as a ring S with homogeneous relations in the order by degree, and its affine charts.
 *
 * Each point belongs to the chart of its last coordinate that is not 0. So the last variable's chart has all
 * its points, and the others share out the hyperplane at infinity. */
#ifndef QTH_PROJECTIVE_H
#define QTH_PROJECTIVE_H

#include "module.h"

/* The closure of an affine variety, with one more variable at the end. */
const Ring *projective_closure(const Ring *A);

typedef struct {
    const Ring *S;
    int variable;     /* which is 1 here */
    const Ring *ring; /* in the other variables */
    const Ideal *own; /* the ideal of the points that belong to this chart: the later variables */
} AffineChart;

AffineChart projective_chart(const Ring *S, int variable);

/* The homogeneous ideal, in S, of the closure of an ideal's zeros. The ideal lies in the chart. */
const Ideal *projective_ideal(const AffineChart *chart, const Ideal *I);

#endif
