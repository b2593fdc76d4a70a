/* Sparse curves for an ideal I: those on which d - 1 ratios of its generators are constant. */
#ifndef QTH_RATIOS_H
#define QTH_RATIOS_H

#include "engine/engine.h"

typedef struct {
    const Poly *above, *below; /* monic, and with no common factor */
} Quotient;

typedef struct {
    int count;
    const Quotient *const *ratio; /* the simplest first */
} Ratios;

/* The different ratios of two generators of I, whose order is global. */
Ratios ratios_of(const Ideal *I);

/* The sets of `size` ratios are numbered from 0, those of simple ratios first. Writes the set with this
 * number, or returns false if there are not so many. */
bool ratios_choose(const Ratios *ratios, int size, int number, int *chosen);

#endif
