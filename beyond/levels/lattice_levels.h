/* The levels of an ideal whose closures are read from a Newton polyhedron P. They need no product of ideals.
 */
#ifndef QTH_LATTICE_LEVELS_H
#define QTH_LATTICE_LEVELS_H

#include "polyhedra/newton.h"

/* A level after which no generator is new. */
int lattice_last_level(const Newton *N);

/* The minimal generators of C(I^k) that no product of lower levels gives. */
const Ideal *lattice_new_generators(const Newton *N, int k);

#endif
