/* What the files for Macaulay2 share. */
#ifndef QTH_MACAULAY2_H
#define QTH_MACAULAY2_H

#include "evaluate.h"

extern const Function macaulay2_functions[];

/* macaulay2_weights.c: the package QthPower. */
bool macaulay2_are_weights(Object rows); /* whether they are lists of integers, of one length */
Object macaulay2_entries(const Call *call);
Object macaulay2_weight_order(const Call *call); /* the matrix of an order, with rows that break ties */
Object macaulay2_weighted_closure(const Call *call);

Object macaulay2_read_ring(Script *S, Object field); /* from its opening bracket */

#endif
