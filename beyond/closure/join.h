/* Closures in a ring that has been split: an element is integral exactly when it is so on every part. */
#ifndef QTH_JOIN_H
#define QTH_JOIN_H

#include "solver.h"

/* Gives S a solver for each part that its order sees, unless it has them. Fails unless the ring is reduced.
 */
void join_split(Solver *S);

/* As solver_closure, after join_split. */
const Ideal *join_closure(Solver *S, int k);

#endif
