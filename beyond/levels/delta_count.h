/* Ending the levels of a finite ideal at a point, by counting them against the delta invariant of a curve. */
#ifndef QTH_DELTA_COUNT_H
#define QTH_DELTA_COUNT_H

#include "closure/solver.h"

/* A level after which the solver's ideal has no new generator at the point. `images` takes the variables to
 * the point's ring, which is as for a Germ in curve.h, and in which the ring must be normal, or a reduced
 * complete intersection. Gives up unless it is a surface or a complete intersection, and if the count falls
 * short. */
int delta_count_last_level(Solver *S, const Ring *local, const Poly *const *images);

#endif
