/* A result modulo a prime as an image to be lifted, and putting in the fractions. */
#ifndef QTH_RESIDUES_H
#define QTH_RESIDUES_H

#include "rationals/lift.h"
#include "result.h"

/* Adds all that the value says, without its residues, and without how it was found. */
void residues_add_shape(Buffer *shape, const Node *node);

Image residues_image(const Result *result, Field field);

/* There is a fraction for each residue of the image. */
void residues_lift(Result *result, const Ratio *fractions);

#endif
