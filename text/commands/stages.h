/* The stages of one run of a command. Each may fail, and so needs a ctx_try around it. */
#ifndef QTH_STAGES_H
#define QTH_STAGES_H

#include "job.h"

/* Drops the result and all that was born since the mark. This one cannot fail. */
void stage_clear(Job *job, Mark mark);

/* Checks the request, builds the problem, and starts the result. */
void stage_begin(Job *job);

/* Makes the ring ready: the quotient, and if need be its normalization. If job->prime is set, the problem is
 * first reduced modulo it. */
void stage_prepare(Job *job);

void stage_compute(Job *job);

/* After a limit, enters what the command can still make of its bounds. A further limit leaves the result as
 * it was. */
void stage_salvage(Job *job);

/* A fault of the ring is found deep in the algebra, which knows no lines or columns. This fails again, with
 * the place. */
NORETURN void stage_place_fault(Job *job);

#endif
