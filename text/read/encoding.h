/* From the bytes of a file to its characters. */
#ifndef QTH_ENCODING_H
#define QTH_ENCODING_H

#include "context.h"

enum { INVALID_CHARACTER = 0xFFFD }; /* stands for bytes that encode none */

/* Decodes UTF-8, UTF-16 or UTF-32. *length gets the number of characters, which a 0 follows. */
const uint32_t *encoding_decode(Context *ctx, const unsigned char *bytes, size_t size, int *length);

#endif
