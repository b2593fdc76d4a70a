/* Colengths and the Hilbert-Samuel multiplicity. Both are summed over the points that the order sees, with
 * their degrees, and each point counts in its own dimension. */
#ifndef QTH_MULTIPLICITY_H
#define QTH_MULTIPLICITY_H

#include "engine/engine.h"

/* A standard basis of I if A/I is finite, and otherwise NULL. */
const Ideal *colength_basis(const Ideal *I);

/* G is the colength_basis of I. Gives up over Q where it would need factors or random elements. */
int64_t multiplicity_of(const Ideal *I, const Ideal *G);

#endif
