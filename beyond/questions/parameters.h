/* Linear forms that cut a fibre cone down to finite length: as few as its dimension, and as plain as can be
 * found. The choice is the same modulo every large prime. */
#ifndef QTH_PARAMETERS_H
#define QTH_PARAMETERS_H

#include "fibre_cone.h"

/* `known` is NULL, or an earlier choice, which only a set of variables replaces. NULL if none are found.
 * *exhausted then says whether the cone's field is proved to have none. */
const Ideal *parameters_find(const FibreCone *cone, int dimension, const Ideal *known, bool *exhausted);

#endif
