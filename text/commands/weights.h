/* Huge or very unequal weights cost nothing where the answer does not depend on them. */
#ifndef QTH_WEIGHTS_H
#define QTH_WEIGHTS_H

#include "job.h"

/* Moves such a problem, before its ring has relations, to the order by degree. */
void weights_set_aside(Job *job);

#endif
