/* Lower bounds by reductions, for ideals in a global order. */
#ifndef QTH_REDUCTION_H
#define QTH_REDUCTION_H

#include "engine/engine.h"

/* Whether U^{r+1} lies in L U^r near the zeros of `at`, for some r <= most. If so, U is integral over L away
 * from the zeros of *where, which miss those of `at`. where may be NULL. */
bool reduction_holds(const Ideal *L, const Ideal *U, const Ideal *at, int most, const Ideal **where);

#endif
