/* Whether an ideal is normal, read off the levels of its Rees algebra. */
#ifndef QTH_NORMALITY_H
#define QTH_NORMALITY_H

#include "rees.h"

/* The element is integral over that power of the ideal, and is not in it. It is NULL if every power is
 * closed. */
typedef struct {
    const Poly *element;
    int power;
} Normality;

const Ideal *levels_generators_at(const Levels *levels, int k);

/* The levels must be all there are. */
Normality normality_of_ideal(const Levels *levels);
Normality normality_of_closure(const Levels *levels);

#endif
