/* The point of `--at` and of the statement `point`.
 *
 * It is given by the values of variables, and of names that stand for polynomials, such as the variables that
 * `normalize` has removed. A coordinate that is not named is 0. Where that contradicts a polynomial's value,
 * the values and the relations together must single out the point. */
#ifndef QTH_POINT_H
#define QTH_POINT_H

#include "draft.h"

/* Reads the values at the draft's parser, and returns the coordinates. If other points have those values too,
 * the draft gets a note. */
const Coef *point_read(Draft *draft);

#endif
