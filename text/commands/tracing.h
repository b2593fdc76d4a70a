/* The lines of --trace, and polynomials and lists short enough to stand in them. Without that option, no line
 * is entered. */
#ifndef QTH_TRACING_H
#define QTH_TRACING_H

#include "job.h"

void trace_start(Job *job);  /* gives the result an empty trace */
void trace_finish(Job *job); /* says so if there was no step to show */

/* A sentence, from a template as in write/formula.h. Its arguments are evaluated only if there is a trace. */
#define trace_line(job, ...)                                                                                 \
    ((job)->result.trace ? trace_add(job, formula_sentence((job)->ctx, __VA_ARGS__)) : (void)0)
void trace_add(Job *job, const Formula *line);

/* These give the beginning of a long one, and say how much there is in all. */
const Formula *trace_poly(const Job *job, const Poly *f);
const Formula *trace_list(const Job *job, const Ideal *I, int room);

int trace_width(const Job *job, const Formula *formula); /* in characters */

/* In characters: about four lines for an ideal that the reader goes on with, and one for any other. */
enum { ROOM_FOR_GENERATORS = 360, ROOM_FOR_PRODUCTS = 120 };

#endif
