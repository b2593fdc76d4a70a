/* What a Newton polyhedron says of its ideal's size. The ideal is not the unit ideal. */
#ifndef QTH_MEASURES_H
#define QTH_MEASURES_H

#include "newton.h"

/* n! times the volume below the polyhedron, which must meet every axis. */
int64_t newton_multiplicity(const Newton *N);

/* One more than the largest dimension of a bounded face: the analytic spread at the origin. */
int newton_spread(const Newton *N);

#endif
