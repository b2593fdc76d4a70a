/* Variables that a problem does not use cost nothing: the work goes on without them. */
#ifndef QTH_UNUSED_H
#define QTH_UNUSED_H

#include "job.h"

/* Moves the problem, before its ring has relations, to the variables that it uses. The others are job->spare.
 */
void unused_set_aside(Job *job);

#endif
