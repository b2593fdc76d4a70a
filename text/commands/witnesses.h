/* --witness: evidence that a reader can check. */
#ifndef QTH_WITNESSES_H
#define QTH_WITNESSES_H

#include "job.h"

/* That the elements are integral over I^k, for the problem's I or a reduction of it. With `whole`, no other
 * elements are brought in to help. */
void witnesses_enter_equations(Job *job, const Ideal *I, const Ideal *elements, int k, bool whole);

/* That f is not, for the solver's ideal: weights, or a curve, or else a note that neither was found. */
void witnesses_enter_exclusion(Job *job, const Solver *solver, const Poly *f, int k);

#endif
