/* Closures read from a Newton polyhedron, in a polynomial ring whose order is local or global. */
#ifndef QTH_NEWTON_H
#define QTH_NEWTON_H

#include "engine/engine.h"
#include "polyhedron.h"

typedef struct {
    const Polyhedron *polyhedron;
    const Ideal *I; /* in the polyhedron's coordinates */
    const Poly *
        *coordinate; /* the polyhedron's coordinates in terms of the variables; NULL if they are these */
    const Poly **variable; /* the variables in terms of those coordinates */
} Newton;

/* Coordinates in which I != 0 has the same closure as the ideal of all its monomials; NULL if none are found
 * with the given budget. A monomial ideal always succeeds. */
const Newton *newton_find(const Ideal *I, uint64_t budget);

/* The polyhedron of all the monomials in I, degenerate or not. What the functions below make of it holds only
 * from above. NULL if I is zero, or the ring has relations. */
const Newton *newton_hull(const Ideal *I);

/* C(I^k), by its minimal generators. If fresh is not NULL, it gets those of them that are not in I^k. */
const Ideal *newton_closure(const Newton *N, int k, const Ideal **fresh);

/* A facet whose weights exclude f from C(I^k), or -1; *weight gets the weight of f. */
int newton_exclude(const Newton *N, const Poly *f, int k, int64_t *weight);

#endif
