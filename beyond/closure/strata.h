/* Closures of ideals that are not finite, without normalizing a Rees algebra: first away from finitely many
 * points, and then at each of those by curves. */
#ifndef QTH_STRATA_H
#define QTH_STRATA_H

#include "fibres.h"

typedef struct {
    const Ideal *I;     /* in a local or global order */
    const Ideal *first; /* NULL, or for k > 1, C(I) in I's ring */
    int k;
    bool descend; /* in a polynomial ring, take codimension 2 by the ring's descent instead of by fibres */
    Closer close;
} Strata;

/* C(I^k), in I's ring. Gives up where there is no way forward. */
const Ideal *strata_closure(const Strata *asked);

#endif
