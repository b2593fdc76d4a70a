/* Showing that no Rees valuation of an ideal is centred in a given closed set. Orders are global. */
#ifndef QTH_SPREAD_H
#define QTH_SPREAD_H

#include "engine/engine.h"

/* Whether that is shown for V, among the zeros of `at`. A has the given dimension, and there V has a
 * reduction with `generators` elements. It is quickest if V is closed. */
bool spread_excludes_centres(const Ideal *V, const Ideal *at, int dimension, int generators);

/* Whether the graded ring of I shows it among the zeros of f. */
bool spread_graded_ring_excludes(const Ideal *I, const Poly *f, int dimension);

/* Whichever of the two ends first. Among the zeros of f, V has the Rees valuations of I. */
bool spread_excludes_fibre(const Ideal *I, const Ideal *V, const Poly *f, int dimension);

#endif
