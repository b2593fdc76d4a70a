/* In a polynomial ring, closures are easy at the primes of height 2. Orders are global, and the generators of
 * an ideal have no common factor. */
#ifndef QTH_CODIMENSION_TWO_H
#define QTH_CODIMENSION_TWO_H

#include "engine/engine.h"

/* The intersection of M's primary components of height 2. */
const Ideal *codimension_two_part(const Ideal *M);

/* That part of C(I), by the ring's descent. It is quick only for small p. */
const Ideal *codimension_two_closure(const Ideal *I);

#endif
