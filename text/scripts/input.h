/* The way in: from the bytes of a problem file or a script to a draft. */
#ifndef QTH_INPUT_H
#define QTH_INPUT_H

#include "read/problem.h"

/* text may be NULL if the overrides give the ideal. An error is written to message, of MAX_MESSAGE bytes. */
const Draft *problem_read(Context *ctx, char *message, const char *file, const char *text, size_t size,
                          const Overrides *overrides);

#endif
