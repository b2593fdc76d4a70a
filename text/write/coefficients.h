/* Writing polynomials over F_p, over Q, and modulo a prime that stands in for Q.
 *
 * In the last case a coefficient other than 1 and -1 is written as a blank: the byte BLANK, and the digits of
 * its residue. A text with blanks is not for printing. Fractions take their places once they are known. */
#ifndef QTH_COEFFICIENTS_H
#define QTH_COEFFICIENTS_H

#include "buffer.h"
#include "poly.h"

#define BLANK "\001"

const char *coefficients_write(const Poly *f, const char *const *names);

/* Adds a number in the place of a blank. A minus sign takes the place of the " + " before it. */
void coefficients_fill(Buffer *out, const char *number);

#endif
