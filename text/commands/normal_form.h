/* Theorem 2's normal form, as an extra to the answer of member. */
#ifndef QTH_NORMAL_FORM_H
#define QTH_NORMAL_FORM_H

#include "job.h"

void normal_form_enter(Job *job, Solver *solver, int order); /* of job->f, whose order is known */

#endif
