/* Whether J is a reduction of I: it lies in I, and I^{r+1} = J I^r for some r. Both are in one ring, of any
 * order. */
#ifndef QTH_IS_REDUCTION_H
#define QTH_IS_REDUCTION_H

#include "closure/reduction.h"

typedef struct {
    int number;          /* the least r, or NO_REDUCTION */
    const Poly *outside; /* an element of J that is not in I, or NULL */
    const Poly *element; /* a generator of I that is not integral over J, if the proof has one */
    const char *method, *proof;
} ReductionTest;

ReductionTest reduction_test(const Ideal *J, const Ideal *I);

/* Such a generator, for a J inside I that is no reduction. */
const Poly *reduction_obstacle(const Ideal *J, const Ideal *I);

#endif
