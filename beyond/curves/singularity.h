/* The multiplicity, the delta invariant and the branches of a reduced curve at a point. */
#ifndef QTH_SINGULARITY_H
#define QTH_SINGULARITY_H

#include "points.h"

/* Over the algebraic closure. With O for the normalization of the local ring A, these are the lengths of
 * O/mO and of O/A, and the number of maximal ideals of O. A smooth point has 1, 0 and 1. */
typedef struct {
    int64_t multiplicity, delta, branches;
} Singularity;

/* The figures of each conjugate of the point, which is one of points_orbits. */
Singularity singularity_at(const Point *point);

#endif
