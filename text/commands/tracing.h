/* --trace: the work in the paper's notation. Without that option, each of these does nothing. */
#ifndef QTH_TRACING_H
#define QTH_TRACING_H

#include "job.h"
#include "write/sheet.h"

void trace_start(Job *job);  /* gives the result an empty trace */
void trace_finish(Job *job); /* says so if there was no step to show */

void trace_line(Job *job, const char *format, ...); /* a sentence, as in write/formula.h */
Sheet trace_sheet(Job *job);

void trace_step(Job *job, const Step *step); /* writes it, if it is a step of a descent that is showing */

/* With a small Q, shows the paper's loop up to level k, whatever method is to give the proof. */
void trace_paper_loop(Job *job, int k);

#endif
