/* The functions on a plane curve that have no pole, even at infinity. */
#ifndef QTH_INFINITY_H
#define QTH_INFINITY_H

#include "maximal_order.h"

/* Their dimension, which is the number of components over the algebraic closure. O is maximal everywhere. */
int infinity_count_constants(const MaximalOrder *O);

#endif
