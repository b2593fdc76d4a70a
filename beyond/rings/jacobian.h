/* The Jacobian criterion: whether a ring is reduced, and an element of its conductor. Orders are global. */
#ifndef QTH_JACOBIAN_H
#define QTH_JACOBIAN_H

#include "engine/engine.h"

/* The minors of a Jacobian matrix that use all of its rows. */
typedef struct {
    Ideal *values;
    Ideal *columns; /* of each: a set of variables, as their product */
} Minors;

Minors minors_add_row(const Minors *minors, const Poly *f);

/* What the Jacobian criterion knows of A. */
typedef struct {
    int dimension;
    const Ideal *equations; /* a complete intersection F inside J that is smooth where A generically is */
    Minors minors;          /* of F */
    const Ideal *jacobian;  /* their ideal: it lies in the conductor */
    const Ideal *canonical; /* F : J, a canonical module of A */
    const Poly *D;          /* no zero divisor: a sum of minors, each times a constant or a variable */
} Jacobian;

/* What is known of a ring beforehand. RING_REDUCED includes that all its components have one dimension. */
typedef enum { RING_UNKNOWN, RING_REDUCED, RING_DOMAIN } Known;

/* Fails unless A is at least RING_REDUCED. */
const Jacobian *jacobian_of(const Ring *A, Known known);
const Jacobian *jacobian_if_any(const Ring *A); /* NULL instead of failing */

/* Runs body. False if it stopped because jacobian_of refused a ring; other failures pass on. */
bool jacobian_accepts(Context *ctx, void (*body)(void *), void *data);

/* NULL if A is RING_REDUCED. Otherwise an ideal of A that is not zero and has an annihilator; or, only if no
 * component of A is reduced, the empty list. */
const Ideal *jacobian_obstacle(const Ring *A);

/* A small element of I that is no zero divisor on a RING_REDUCED quotient of I's ring. There must be one. */
const Poly *ideal_regular_on(const Ideal *I, const Ring *quotient);

/* A small element of I that is not a zero divisor in A, which is as above; or NULL. */
const Poly *ideal_regular_element(const Ideal *I, int dimension);

#endif
