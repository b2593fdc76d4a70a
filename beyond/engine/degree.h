/* The degree of a monomial ideal. */
#ifndef QTH_DEGREE_H
#define QTH_DEGREE_H

#include "gb_local.h"

/* Above every prime, and every colength that fits an int. */
#define HUGE_DEGREE (INT64_C(1) << 31)

/* The sum of the lengths of the ideal of G's leads along its components of the given dimension, or
 * HUGE_DEGREE if that is less. It has no component of a higher dimension. */
int64_t leads_degree(const Ideal *G, int dimension);

#endif
