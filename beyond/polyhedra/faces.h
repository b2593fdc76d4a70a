/* The test for nondegeneracy, face by face. */
#ifndef QTH_FACES_H
#define QTH_FACES_H

#include "polyhedron.h"

/* P is the polyhedron of all the monomials in I. Whether on no face the parts of the generators have a common
 * zero with no coordinate 0. In a local order, only the bounded faces count. */
bool faces_are_nondegenerate(const Ideal *I, const Polyhedron *P);

#endif
