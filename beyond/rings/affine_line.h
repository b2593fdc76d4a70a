/* Recognizing a curve whose normalization is a polynomial ring k[t]. Orders are global. */
#ifndef QTH_AFFINE_LINE_H
#define QTH_AFFINE_LINE_H

#include "presentation.h"

typedef struct {
    const Poly *numerator; /* of t, over D */
    const Poly **image;    /* of each variable of A, in a ring whose one variable is t */
} AffineLine;

/* U/D is the normalization of a curve A that is not normal. Gives up if it is no line. */
AffineLine affine_line(Fractions normalization);

#endif
