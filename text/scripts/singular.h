/* What the three files for Singular share. */
#ifndef QTH_SINGULAR_H
#define QTH_SINGULAR_H

#include "evaluate.h"

extern const Function singular_functions[];
Object singular_ideal(const Call *call);

Object singular_read_names(Script *S); /* x or x(1..3), as a sequence of symbols */
Object singular_read_list(Script *S);  /* the same, with commas between them */
Object singular_read_ring(Script *S);  /* what follows the ring's name */

#endif
