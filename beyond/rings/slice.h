/* Random affine hyperplanes that meet every component of the highest dimension in finitely many points. */
#ifndef QTH_SLICE_H
#define QTH_SLICE_H

#include "engine/engine.h"

typedef struct {
    /* The y - c, for linear forms y over which the ring is finite; or NULL after an unlucky draw. They lie in
     * a polynomial ring over an enlarged field. */
    const Ideal *hyperplanes;
    int generators; /* so many generate the ring over k[y] */
} Slice;

/* G is a standard basis in a ring from ring_by_degree, and leaves the given dimension. The field is finite.
 */
Slice slice_draw(const Ideal *G, int dimension);

/* A linear form in the first so many variables. */
const Poly *slice_random_form(const Ring *R, int variables);

#endif
