/* Settling C(I^k) at one point, where I need not be finite. Orders are global. */
#ifndef QTH_NARROW_H
#define QTH_NARROW_H

#include "curves/points.h"
#include "engine/engine.h"

/* L lies between I^k and its closure, and the upper bound U contains L. Returns an upper bound inside U that
 * is exact at the point. Gives up if no curve cuts U down and no reduction confirms it. */
const Ideal *narrow_at_point(const Point *point, const Ideal *U, const Ideal *I, const Ideal *L, int k);

/* Whether a curve through the point shows that f is not in C(I^k). */
bool narrow_excludes(const Point *point, const Poly *f, const Ideal *I, int k);

const Point *narrow_origin(const Ring *A);

#endif
