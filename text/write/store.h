/* The memory of a result. No release of the arena touches it, so what has been entered survives a limit or a
 * failed allocation. Nothing in it moves, and it is freed all at once. */
#ifndef QTH_STORE_H
#define QTH_STORE_H

#include "context.h"

enum { REMEMBERED_TEXTS = 64 }; /* a text that is forgotten is only copied once more */

typedef struct {
    Context *ctx;
    struct Chunk *newest;
    const char *text[REMEMBERED_TEXTS]; /* by their hashes */
} Store;

void *store_alloc(Store *store, size_t count, size_t size); /* cleared */
#define STORE_NEW(store, type, count) ((type *)store_alloc(store, (size_t)(count), sizeof(type)))

const char *store_text(Store *store, const char *text); /* a copy, which may be shared */
void store_clear(Store *store);

uint32_t name_hash(const char *name);

#endif
