/* Presenting a curve's normalization as a free module over P = k[x]. Orders are global, and x is last. */
#ifndef QTH_FREE_PRESENTATION_H
#define QTH_FREE_PRESENTATION_H

#include "free_basis.h"

/* A RelationFinder. D lies in P, and with it the numerators are a standard basis in the free module on the
 * positions (free_basis.h). */
const Ideal *free_multiplication_table(const Ring *B, const Ideal *numerators, const Poly *D,
                                       const int *place);

/* Presents the ring U/D, with D in P, so that as many monomials as its rank generate it over P. The first
 * `rows` rows of the order are weights to carry over; if they do not allow that, this gives up. *adjoined
 * gets the fractions that the presentation's `source` refers to, in the ring of D. */
Presentation free_presentation(Fractions ring, int rows, Fractions *adjoined);

#endif
