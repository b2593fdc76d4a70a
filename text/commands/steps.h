/* What the algebra reports while it works, handed to those who follow it. */
#ifndef QTH_STEPS_H
#define QTH_STEPS_H

#include "job.h"

void steps_follow(Job *job, const Step *step);
void steps_follow_progress(Job *job, const Progress *progress);

#endif
