/* Traces of divisions and standard bases. Without --trace, each of these does nothing. */
#ifndef QTH_TRACE_DIVISION_H
#define QTH_TRACE_DIVISION_H

#include "job.h"

void trace_division_step(Job *job, const Step *step); /* writes it, if it belongs to one of the following */

void trace_standard_basis(Job *job);
void trace_normal_form(Job *job, const Ideal *G, const Poly *remainder); /* of job->f, by the basis G */
void trace_theorem_2(Job *job, const Rees *S, const char *const *names);
void trace_outside(Job *job, int k); /* why job->f is not in C(I^k) */

#endif
