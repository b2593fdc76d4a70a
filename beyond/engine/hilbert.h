/* The Hilbert polynomial of a projective curve. */
#ifndef QTH_HILBERT_H
#define QTH_HILBERT_H

#include "gb_local.h"

/* S has dimension 2, its relations are homogeneous, and each variable has degree 1. Returns 1 less the
 * constant term of its Hilbert polynomial. */
int64_t hilbert_arithmetic_genus(const Ring *S);

#endif
