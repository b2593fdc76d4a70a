/* Makes program.c a program that also prints the work it has done, to standard error. The Makefile compiles
 * program.c with this function in the place of qth_free. */
#include <stdio.h>

#include "commands/libqth.h"
#include "engine/engine.h"

void report_work_and_free(qth *q);

void report_work_and_free(qth *q) {
    const Engine *engine = (const Engine *)(void *)q; /* a handle starts with its engine */
    const unsigned long long work = engine->work_set_aside + engine->ctx.work;
    fprintf(stderr, "work %llu\n", work);
    qth_free(q);
}
