/* Theorem 2's division, where it gives a true equation. Elsewhere these give up, as with budget_give_up. */
#ifndef QTH_THEOREM_2_H
#define QTH_THEOREM_2_H

#include "closure/solver.h"

/* The highest level whose generators the form of an element of this order may need. */
int theorem_2_last_level(Solver *S, int order);

const Rees *theorem_2_algebra(const Levels *levels); /* with the relations to divide by */
ReesForm theorem_2_divide(const Rees *S, const Poly *f);

#endif
