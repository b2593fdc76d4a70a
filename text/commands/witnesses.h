/* --witness: evidence that a reader can check. */
#ifndef QTH_WITNESSES_H
#define QTH_WITNESSES_H

#include "job.h"

/* That the elements are integral over I^k. With `whole`, they are all the new generators of the closure. */
void witnesses_enter_equations(Job *job, const Ideal *elements, int k, bool whole);

/* That job->f is not: weights, or a curve, or else a note that neither was found. */
void witnesses_enter_exclusion(Job *job, const Solver *solver, int k);

#endif
