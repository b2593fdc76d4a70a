/* Checks on the invariants of an ideal; see check.h. */
#ifndef QTH_VERIFY_INVARIANTS_H
#define QTH_VERIFY_INVARIANTS_H

#include "check.h"

const char *verify_colength(const Ideal *I, int64_t colength);
const char *verify_infinite(const Ideal *I);
const char *verify_multiplicity(const Ideal *I, int64_t multiplicity);
const char *verify_spread(const Ideal *I, int spread);                    /* I's order is local */
const char *verify_reduction(const Ideal *J, const Ideal *I, int number); /* with the least such number */
const char *verify_outside(const Poly *f, const Ideal *I);

#endif
