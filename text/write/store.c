/* A store is a chain of pinned chunks. Only the newest has room that is still handed out. */
#include "store.h"

#include "engine/state.h"

enum { CHUNK_WORDS = 1 << 10 }; /* enough for the whole of a small result */

typedef struct Chunk {
    struct Chunk *older;
    size_t used, room;
    uint64_t word[];
} Chunk;

void *store_alloc(Store *store, size_t count, size_t size) {
    const size_t words = (ctx_array_bytes(store->ctx, count, size) + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    Chunk *chunk = store->newest;
    if (!chunk || words > chunk->room - chunk->used) {
        const size_t room = MAX(words, CHUNK_WORDS);
        chunk = ctx_raw(store->ctx, 1, sizeof(Chunk) + room * sizeof(uint64_t));
        ctx_pin(store->ctx, chunk);
        *chunk = (Chunk){.older = store->newest, .room = room};
        store->newest = chunk;
    }
    uint64_t *start = chunk->word + chunk->used;
    chunk->used += words;
    return memset(start, 0, words * sizeof(uint64_t));
}

uint32_t name_hash(const char *name) {
    enum { MULTIPLIER = 131 }; /* the first prime above the codes of ASCII */
    uint32_t hash = 0;
    for (; *name; name++) hash = MULTIPLIER * hash + (unsigned char)*name;
    return hash;
}

const char *store_text(Store *store, const char *text) {
    const char **known = &store->text[name_hash(text) % REMEMBERED_TEXTS];
    const size_t size = strlen(text) + 1;
    if (!*known || strcmp(*known, text) != 0) *known = memcpy(store_alloc(store, size, 1), text, size);
    return *known;
}

void store_clear(Store *store) {
    while (store->newest) {
        Chunk *chunk = store->newest;
        store->newest = chunk->older;
        ctx_free(store->ctx, chunk);
    }
    *store = (Store){.ctx = store->ctx};
}
