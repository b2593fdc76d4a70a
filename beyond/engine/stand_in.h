/* A large prime may stand in for Q. Answers modulo several of them can be lifted only if each made the same
 * choices, so a choice among roots must fall on rational ones, and in an order that no prime affects. */
#ifndef QTH_STAND_IN_H
#define QTH_STAND_IN_H

#include "state.h"

static inline bool stands_for_Q(const Ring *R) { return engine_of(R->ctx)->stands_for_Q; }

#define NO_SMALL_FRACTION UINT32_MAX

/* If c is a fraction whose parts are below 4096, its place in a fixed list of those, with 0 first. About one
 * other residue in a hundred looks so by chance, and its prime is then outvoted. */
uint32_t stand_in_rank(const Field *F, Coef c);

#endif
