/* The number of components that a reduced curve has over the algebraic closure. */
#ifndef QTH_CONSTANTS_H
#define QTH_CONSTANTS_H

#include "rings/normal.h"

/* From the normalization of an affine curve, whose order is global. */
int constants_count(const Normalization *N);

#endif
