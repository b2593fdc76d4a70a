/* A result modulo a prime as an image to be lifted, and putting in the fractions. */
#ifndef QTH_RESIDUES_H
#define QTH_RESIDUES_H

#include "rationals/lift.h"
#include "result.h"

Buffer residues_given(const Result *result); /* the shape of the problem as it was given */

Image residues_image(const Result *result, Field field);

/* There is a fraction for each residue of the image. */
void residues_lift(Result *result, const Ratio *fractions);

#endif
