/* Choosing, from polynomials that come one by one, each that is not in the ideal of those before it. */
#ifndef QTH_SIEVE_H
#define QTH_SIEVE_H

#include "gb_local.h"

typedef struct {
    const Ideal *basis; /* standard, but without the pending remainders */
    Ideal *pending;
    Ideal *divisors; /* both together */
    bool linear;     /* modulo the first basis, all that is to come spans only a vector space */
    bool graded;     /* all is homogeneous, and comes by rising degree */
} Sieve;

/* Starts from a standard basis by which plain division ends. */
Sieve sieve_new(const Ideal *basis, bool linear, bool graded);

/* Adds f, and returns its remainder; or NULL if it was in the ideal already. */
const Poly *sieve_add(Sieve *sieve, const Poly *f);

#endif
