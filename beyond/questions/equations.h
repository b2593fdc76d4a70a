/* Equations of integral dependence for elements of C(I^k), in whichever form is found first. */
#ifndef QTH_EQUATIONS_H
#define QTH_EQUATIONS_H

#include "closure/solver.h"

typedef struct {
    const Ideal *I, *elements;
    int k;
    bool whole;    /* the elements generate the closure, with I^k */
    Method choice; /* and if not, how to find it */
    Exponent Q;

    /* The answer: one for each element, as in witness.h. Or, if `together` is not NULL, one for each of
     * those, as in joint_witness.h. */
    const Ideal *found, *together;
} Equations;

void equations_find(Equations *task);

#endif
