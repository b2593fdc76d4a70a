/* Lower bounds by reductions. Write U for L + (fresh). If U^{r+1} = L U^r, then U is integral over L. */
#ifndef QTH_REDUCTION_H
#define QTH_REDUCTION_H

#include "engine/engine.h"

enum { NO_REDUCTION = -1 };

/* The least r <= most with U^{r+1} = L U^r near the zeros of `at`, which is NULL for everywhere; or
 * NO_REDUCTION. If `where` is not NULL, the equation holds away from the zeros of *where, which miss those of
 * `at`. */
int reduction_number(const Ideal *L, const Ideal *fresh, const Ideal *at, int most, const Ideal **where);

/* Whether there is such an r for the ideal U, which contains L. */
bool reduction_holds(const Ideal *L, const Ideal *U, const Ideal *at, int most, const Ideal **where);

#endif
