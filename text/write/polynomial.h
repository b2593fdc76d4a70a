/* A polynomial as a result holds it: terms in named variables, which need no Ring and so can outlive theirs.
 *
 * Modulo a prime that stands in for Q, a coefficient other than 1 and -1 is a residue. Such a polynomial is
 * not for printing until lifting has given each residue its fraction. */
#ifndef QTH_POLYNOMIAL_H
#define QTH_POLYNOMIAL_H

#include "poly.h"
#include "store.h"

typedef struct {
    const char *name; /* one such as t^-1 has the powers t^-2, ... */
    Exponent exponent;
} NamedPower;

typedef struct {
    int32_t coefficient;  /* a residue; or else the integer of least size in its class */
    int powers;           /* how many of the polynomial's belong to this term */
    const char *fraction; /* NULL, or the coefficient over Q, as the numeral -3/4 or 5 */
} NamedTerm;

typedef struct {
    int terms;
    bool modular;
    NamedTerm *term;
    const NamedPower *power; /* of the first term, then of the second, ... */
} Polynomial;

const Polynomial *polynomial_of(const Poly *f, const char *const *names); /* it borrows the names */
const Polynomial *polynomial_keep(Store *store, const Polynomial *f);

bool term_is_sign(const NamedTerm *term); /* its coefficient is 1 or -1 */
bool term_is_negative(const NamedTerm *term);
bool term_has_residue(const Polynomial *f, const NamedTerm *term);

#endif
