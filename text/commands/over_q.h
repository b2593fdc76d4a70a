/* Running a command on a problem over Q. docs/rationals.md says what its answer is worth. */
#ifndef QTH_OVER_Q_H
#define QTH_OVER_Q_H

#include "job.h"

/* Takes the place of the stages that follow stage_begin. After a failure, neither the result nor the problem
 * is of any use. */
void over_q_run(Job *job);

/* With --trace, enters what each prime of that run did. */
void over_q_trace(Job *job);

#endif
