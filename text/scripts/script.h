/* Reading a script or a transcript of Singular, Macaulay2 or Sage. */
#ifndef QTH_SCRIPT_H
#define QTH_SCRIPT_H

#include "read/draft.h"

/* The draft comes with its parser on the first token, and leaves with the problem that the script asks
 * about. */
void script_read(Draft *draft);

#endif
