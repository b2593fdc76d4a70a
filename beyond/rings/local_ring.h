/* A local presentation as a ring of its own, with its point at the origin. */
#ifndef QTH_LOCAL_RING_H
#define QTH_LOCAL_RING_H

#include "engine/engine.h"
#include "rees.h"

/* Up to so many variables, a ring without weights is treated as the paper treats its examples: it gets a row
 * of weights for each variable, things are named by those, and it can be drawn. */
enum { FEW_VARIABLES = 3 };

typedef struct {
    const Ring *ring;   /* the variables that stay, and then each unit less 1; it has no relations yet */
    const int *source;  /* of each of those: its number in the presentation's ring */
    const Poly **image; /* of each variable of A */
    const Ideal *relations;
} LocalRing;

bool local_ring_keeps(const LocalPresentation *L, int v); /* a variable of the presentation's ring */

LocalRing local_ring_of(const LocalPresentation *L); /* fails if no variable is left */

#endif
