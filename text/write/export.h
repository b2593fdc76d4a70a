/* The ring and the ideal of a result, declared for Singular or Macaulay2. */
#ifndef QTH_EXPORT_H
#define QTH_EXPORT_H

#include "result.h"
#include "spelling.h"

void export_declarations(const Result *result, System system, Buffer *out);

/* What starts a line of comment. */
const char *export_comment(System system);

#endif
