/* Closures of ideals that are not finite, without a Rees algebra: first away from finitely many points, and
 * then at each of those by curves. */
#ifndef QTH_STRATA_H
#define QTH_STRATA_H

#include "module.h"

/* A proved C(I^k) for a simpler ideal. */
typedef const Ideal *(*Closer)(const Ideal *I, int k);

/* C(I^k), in a local or global order. Gives up (ctx_give_up) where the first step has no way forward. */
const Ideal *strata_closure(const Ideal *I, int k, Closer close);

#endif
