/* Fractions of a reduced ring in lowest terms. Orders are global, and denominators are not zero divisors. */
#ifndef QTH_FRACTION_H
#define QTH_FRACTION_H

#include "jacobian.h"
#include "presentation.h"

/* A least common denominator of U/D in P, if the ring has dependent variables. Otherwise a small one, or D if
 * the search takes more work than the question has so far. The conductor (D) : U may be NULL. */
const Poly *fraction_least_denominator(const Ideal *U, const Poly *D, const Ideal *conductor);

/* The numerators of U/from over the denominator `to`, in the same order. */
const Ideal *fraction_rewrite(const Ideal *U, const Poly *from, const Poly *to);

/* Brings g/D, with D in P, to its least denominator in P. Without a P, to a short form. */
void fraction_cancel(const Poly **g, const Poly **D);

/* P has one variable, the last, and holds D. Cancels what D has in common with all of g's coefficients. */
void fraction_cancel_content(const Poly **g, const Poly **D);

#endif
