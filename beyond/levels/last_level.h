/* The levels of the Rees algebra, one by one, and where they end. */
#ifndef QTH_LAST_LEVEL_H
#define QTH_LAST_LEVEL_H

#include "closure/solver.h"

/* Adds the next level. With a polyhedron, no closure above the first is kept: those are NULL. */
void solver_add_level(Solver *S, Levels *levels);

/* A level after which no generator is new. The ring must be normal. With METHOD_PLAIN it is 0 if that is not
 * known. */
int solver_last_level(Solver *S);

#endif
