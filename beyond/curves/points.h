/* The points of a finite ideal in a global order, and the local rings at them. */
#ifndef QTH_POINTS_H
#define QTH_POINTS_H

#include "engine/engine.h"

/* Those zeros of some ideal at which each coordinate is a root of a given irreducible polynomial. Usually
 * they are one point and its conjugates, but they can be several such orbits, as (i, i) and (i, -i) are. */
typedef struct {
    const Ideal *radical;
    const Poly **factor; /* for each variable */
} Point;

typedef struct {
    int count;
    Point *point;
} Points;

/* The least polynomial h in variable v with h f in G, a finite standard basis with the given staircase. */
const Poly *points_annihilator(const Ideal *G, const Ideal *staircase, const Poly *f, int v);

/* The least polynomial of a variable, or of each, modulo the finite standard basis G. */
const Poly *points_least_polynomial(const Ideal *G, int v);
const Poly **points_least_polynomials(const Ideal *G);

Points points_of(const Ideal *I);
Points points_orbits(const Ideal *I); /* the same, but each is a single point with its conjugates */

/* Takes in every zero of G, a finite standard basis, whose coordinates are roots of the same polynomials. */
void point_widen(Point *point, const Ideal *G);

/* A polynomial that vanishes at every point where A/G is not reduced, from the least polynomials. */
const Poly *points_multiple(const Ideal *G, const Poly *const *least);

bool point_is_rational(const Point *point);
Coef point_coordinate(const Point *point, int v); /* of a rational one */

/* The local ring at the point, moved to the origin, and in *images the variables of A in it. If the point is
 * not rational, the ring gains global variables for its coordinates. */
const Ring *point_ring(const Point *point, const Poly ***images);

/* {g in M : g(images) is in N}, for a ring map given by the images of the variables. The result must contain
 * lower. M and lower are finite standard bases, and N has a corner. */
const Ideal *points_preimage(const Ideal *M, const Ideal *lower, const Poly *const *images, const Ideal *N);

#endif
