/* Standard bases in any order, where plain division may not end. */
#ifndef QTH_LOCAL_BASIS_H
#define QTH_LOCAL_BASIS_H

#include "gb_local.h"

const Ideal *fast_extend(const Ideal *known, const Ideal *I);

/* A standard basis if one is found in about a second; otherwise I as it is. */
const Ideal *basis_if_found(const Ideal *I);

/* A standard basis if A/I is finite, or if that is easy; otherwise I as it is. */
const Ideal *basis_if_finite(const Ideal *I);

#endif
