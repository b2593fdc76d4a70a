/* The levels of the Rees algebra, with names for its variables: the problem's, then the G, and last t^-1. */
#ifndef QTH_TOWER_H
#define QTH_TOWER_H

#include "job.h"

typedef struct {
    Solver *solver;
    Levels *levels;
    const char **names;
    int latest; /* the number of the first generator of the highest level */
} Tower;

Tower tower_new(const Job *job, Solver *solver); /* with no level yet */
Tower tower_of_given(const Job *job); /* that of rees(I), which takes no closure and has no solver */

/* Returns whether the level has a generator. */
bool tower_add_level(const Job *job, Tower *T);

/* Ends the levels. If the problem has a variable t of its own, the parameter takes another name. */
void tower_name_parameter(const Job *job, Tower *T);

#endif
