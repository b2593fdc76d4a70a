/* A change of one coordinate that shortens an ideal, in a polynomial ring whose order is local or global. */
#ifndef QTH_SHIFT_H
#define QTH_SHIFT_H

#include "engine/engine.h"

typedef struct {
    const Ideal *shorter;     /* the ideal in the new coordinates; NULL if no change was found */
    const Poly **coordinates; /* the new ones, in terms of the variables */
} Shift;

Shift shift_find(const Ideal *I);

#endif
