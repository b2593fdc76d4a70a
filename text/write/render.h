/* Writing a whole result, once node_finish has been through it. */
#ifndef QTH_RENDER_H
#define QTH_RENDER_H

#include "result.h"

typedef struct {
    const char *name;
    void (*render)(const Result *result, Buffer *out); /* NULL for a picture */
} Format;

const Format *format_at(int number);
const char *format_name(int number); /* NULL past the last */

#endif
