/* Taking the problems from what a script has left. */
#ifndef QTH_CHOICE_H
#define QTH_CHOICE_H

#include "question.h"

/* Fills the draft, whose parser stands on the first token, and returns its readings. *ring is the draft's. */
Readings *choice_make(Script *S, Draft *draft, const Domain **ring);

#endif
