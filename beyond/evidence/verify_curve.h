/* Checks on the figures of a curve; see check.h. */
#ifndef QTH_VERIFY_CURVE_H
#define QTH_VERIFY_CURVE_H

#include "questions/genus.h"

/* The figures and the conductor at one point. */
const char *verify_curve_at_point(const CurveAtPoint *found);

/* The conductor and the list of singular points. */
const char *verify_singular_points(const WholeCurve *C);

const char *verify_genus(const WholeCurve *C); /* and the number of components */

#endif
