/* Q as a Field, so that the usual polynomials and ideals can hold exact input.
 *
 * A Coef is then a name for a fraction, and equal fractions have one name. engine/field.h says what works
 * over this field.
 *
 * Arithmetic past a limit fails with FAIL_INPUT. */
#ifndef QTH_RATIONAL_FIELD_H
#define QTH_RATIONAL_FIELD_H

#include "engine/engine.h"
#include "ratio.h"

/* The table lasts as long as the Field does, whatever is released in between. */
const Field *rational_field(Context *ctx);

/* Forgetting empties the table of all that came after it was last kept, and renews the limit on work. */
void rational_keep(const Field *Q);
void rational_forget(const Field *Q);

const char *rational_write(const Field *Q, Coef c);

/* The residue in the prime field F. Fails with FAIL_INPUT and this reason if F's prime divides the
 * denominator, or a numerator other than 0. */
extern const char rational_bad_prime[];
Coef rational_reduce(const Field *Q, Coef c, const Field *F);

/* The same for each coefficient. R has the variables and the order of f's ring, over a prime field. */
const Poly *rational_reduce_poly(const Ring *R, const Poly *f);
const Ideal *rational_reduce_ideal(const Ring *R, const Ideal *I);

#endif
