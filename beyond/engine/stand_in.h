/* All that changes when a large prime stands in for Q.
 *
 * Answers modulo several primes can be lifted only if each made the same choices. So a choice among roots or
 * points must fall on rational ones, and in an order that no prime affects. Code that makes such a choice
 * asks here, and need not know whether its prime is a stand-in. */
#ifndef QTH_STAND_IN_H
#define QTH_STAND_IN_H

#include "state.h"

/* From now until the engine is reset, the prime of every ring stands in for Q. */
static inline void stand_in_begin(Context *ctx) { engine_of(ctx)->stands_for_Q = true; }
static inline bool stands_for_Q(const Ring *R) { return engine_of(R->ctx)->stands_for_Q; }

/* Whether c may be chosen from among its conjugates. A stand-in allows only small fractions. */
bool stand_in_allows(const Ring *R, Coef c);

/* Negative if a is to be chosen before b, and positive if after. Only a stand-in has a preference. */
int stand_in_compare(const Ring *R, Coef a, Coef b);

#endif
