/* Presentations, and making them short. Every step keeps the ring, and is left out if it takes too long. */
#ifndef QTH_TRIM_H
#define QTH_TRIM_H

#include "engine/engine.h"

typedef struct {
    const Ring *ring;
    int *source;        /* of each variable: A's variable v, or numerator i as -1 - i */
    const Poly **image; /* of each variable of A */
    bool weighted;      /* the ring's leading rows are the induced weights */
} Presentation;

/* The relations to print: the reduced basis if there are weights or a P, and otherwise a short list. NULL for
 * none. */
const Ideal *presentation_relations(const Presentation *shown);

/* Moves to an order by degree, and finds a short list of relations. With `drop`, also removes the variables
 * that are short polynomials in the others. The given ring had `given` variables. */
Presentation trim_presentation(Presentation shown, int given, bool drop);

#endif
