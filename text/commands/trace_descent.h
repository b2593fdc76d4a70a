/* A descent M_0, M_1, ... as a worked solution: what leaves each module, what stays, and why. Without
 * --trace, each of these does nothing. */
#ifndef QTH_TRACE_DESCENT_H
#define QTH_TRACE_DESCENT_H

#include "job.h"

/* Any part of the algebra may report a descent. Only those that come while job->showing are the problem's
 * own, and only their steps are written. */
void trace_descent_step(Job *job, const Step *step);

/* With a small Q, shows the paper's loop up to level k, whatever method is to give the proof. */
void trace_paper_loop(Job *job, int k);

#endif
