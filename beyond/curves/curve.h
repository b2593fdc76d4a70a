/* Random curves through a point, and the upper bounds for C(I^k) that they give. */
#ifndef QTH_CURVE_H
#define QTH_CURVE_H

#include "engine/engine.h"
#include "round2.h"

/* The germ of an ideal at the origin. The ring's first variables are local and of weight 1; any others are
 * global and generate the field of the point. */
typedef struct {
    const Ideal *I; /* a standard basis, if it is finite */
    int locals, dimension;
    bool complete_intersection; /* the ring is known to be one */
    Field field;                /* of the random coefficients */
    const Ideal *equations; /* NULL; or d - 1 for the next curve, over that field, in place of random ones */

    /* What earlier curves have taught. */
    int draws, failures;
    int spare_digits; /* that Round 2 loses */
    int order;        /* of the least power of t in I O; 0 for no idea */
} Germ;

/* For an ideal in a local ring of A. The field is A's own until the caller enlarges it. */
Germ curve_germ(const Ideal *I, const Ring *A);

/* O/I^k O, for the normalization O of a curve. */
typedef struct {
    const Ideal *equations; /* of the curve in Spec A, over the germ's field */
    Order order;            /* its elements: 1, the variables, the generators of I, and the probes */
    Span *ideal;            /* I^k O */
    int first_probe;
    Coef ***matrix;             /* of each element, once needed */
    const Ideal *whole, *leads; /* the curve's ideal with the ring's relations, and its chart's leads */
} Curve;

/* Draws a curve cut out by elements of `from`; NULL if that one was no good. probes may be NULL. */
Curve *curve_draw(Germ *germ, const Ideal *from, int k, const Ideal *probes);

/* Draws a curve, and returns the elements of the probes' ideal that lie in I^k O: `probes` itself if
 * that is all of them, or the curve was no good. `images` takes the probes' variables to the germ's ring. */
const Ideal *curve_accepted(Germ *germ, int k, const Ideal *probes, const Poly *const *images);

/* The images of the monomials of a staircase, as the rows of a matrix over F_p. */
const Coef *curve_images(const Curve *C, const Ideal *staircase, int *columns);

/* The dimension of O/I^k O, which is the order of I^k summed over the branches; and the same after the first
 * probe has joined the ideal. */
int curve_length(const Curve *C);
void curve_add_probe(Curve *C);

/* The delta invariant: the length of O modulo the curve's own ring. */
int curve_delta(const Curve *C);

#endif
