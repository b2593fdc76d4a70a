/* Newton polyhedra, in exact integers. Overflow is refused. */
#ifndef QTH_POLYHEDRON_H
#define QTH_POLYHEDRON_H

#include "engine/engine.h"

/* The convex hull of some exponents, plus the positive orthant. */
typedef struct {
    const Ring *ring;
    int count;
    int64_t **facet; /* n weights w >= 0 and a bound b: every point x has w . x >= b */
    int32_t *reach;  /* the highest exponent of each variable at a vertex, or more */
} Polyhedron;

/* From the leading monomials of a list that is not empty. */
const Polyhedron *polyhedron_new(const Ideal *points);

/* w . m, for the weights w of a facet. */
int64_t polyhedron_weight(const Polyhedron *polyhedron, int facet, const Exponent *m);

/* The least weight of a term of f. */
int64_t polyhedron_least_weight(const Polyhedron *polyhedron, int facet, const Poly *f);

/* w . m - k b, which is 0 on the facet of k times the polyhedron. */
static inline int64_t polyhedron_height(const Polyhedron *P, int facet, const Exponent *m, int k) {
    return polyhedron_weight(P, facet, m) - k * P->facet[facet][P->ring->n];
}

/* The number of facets on which the leads of f and g both lie. */
int polyhedron_facets_through(const Polyhedron *polyhedron, const Poly *f, const Poly *g);

/* Those of the points that lie on n facets or more. Every vertex does. */
Ideal *polyhedron_corners(const Polyhedron *polyhedron, const Ideal *points);

/* The minimal monomials in k times the polyhedron. */
Ideal *polyhedron_monomials(const Polyhedron *polyhedron, int k);

/* The same without those that are one of the points times a monomial in k - 1 times the polyhedron. There are
 * no points, or they lie in it and include its vertices. */
Ideal *polyhedron_monomials_without(const Polyhedron *polyhedron, int k, const Ideal *points);

#endif
