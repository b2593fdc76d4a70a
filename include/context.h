/* The context: the owner of all memory, and the one error exit. No mathematics is in this file.
 *
 * Memory is an arena. A function takes a Mark, computes freely, and ends with poly_return or ideal_return,
 * which frees everything made since the mark except the result. A reader may skip those lines: they change no
 * value.
 *
 * A failure jumps to the nearest ctx_try, which frees what was made inside it. So nothing returns an error
 * code. */
#ifndef QTH_CONTEXT_H
#define QTH_CONTEXT_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "widths.h"

#ifdef __GNUC__
#define NORETURN __attribute__((noreturn))
#else
#define NORETURN
#endif

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

typedef enum {
    FAIL_NONE,
    FAIL_INPUT, /* the problem is at fault */
    FAIL_LIMIT, /* memory, time, an interrupt, or a number too large to hold */
    FAIL_BUG,   /* qth contradicted itself */
    FAIL_OTHER  /* for whatever is behind the seam */
} Failure;

/* Blocks of memory are numbered in the order of their birth, and a mark is the latest number. */
typedef Counter Mark;

typedef struct Block {
    struct Block *older, *newer;
    Mark birth;
    size_t size;
    bool kept;
} Block;

/* Resizes block from old_size to new_size. NULL and 0 allocate; a new_size of 0 frees. */
typedef void *(*Allocator)(void *user, void *block, size_t old_size, size_t new_size);

struct Step;
typedef struct Context Context;

struct Context {
    Allocator allocate;
    void *allocator_data;
    Block blocks; /* a ring of all of them */
    Mark births;

    jmp_buf *handler;
    Failure failure;
    const char *reason;

    void (*trace)(Context *ctx, const struct Step *step); /* see trace.h; may be NULL */

    /* The seam: qth-paper leaves these NULL and 0. */
    const struct Twins *twins;  /* see twins.h */
    void (*poll)(Context *ctx); /* called when work reaches next_poll; it may fail */
    Counter work, next_poll;
};

/* The error exit */

/* reason must outlive the jump. */
NORETURN static inline void ctx_fail(Context *ctx, Failure failure, const char *reason) {
    ctx->failure = failure;
    ctx->reason = reason;
    longjmp(*ctx->handler, 1);
}

/* An invariant. With NDEBUG it costs nothing, not even the memory for its text. */
#ifdef NDEBUG
#define ASSERT(ctx, holds) ((void)sizeof(ctx), (void)sizeof(holds))
#else
#define ASSERT(ctx, holds) ((holds) ? (void)0 : ctx_fail(ctx, FAIL_BUG, "internal error: not " #holds))
#endif

/* Counts work, roughly in operations on terms, so that a long computation can be stopped. */
static inline void ctx_spend(Context *ctx, Counter work) {
    ctx->work += work;
    if (ctx->work >= ctx->next_poll && ctx->poll) ctx->poll(ctx);
}

/* The arena */

/* An Allocator for machines that have realloc. */
static inline void *ctx_use_realloc(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    if (new_size) return realloc(block, new_size);
    free(block);
    return NULL;
}

static inline void ctx_init(Context *ctx, Allocator allocate, void *allocator_data) {
    *ctx = (Context){.allocate = allocate, .allocator_data = allocator_data};
    ctx->blocks.older = &ctx->blocks;
    ctx->blocks.newer = &ctx->blocks;
}

static inline Block *block_header(const void *block) { return (Block *)(uintptr_t)block - 1; }

static inline void block_link_after(Block *block, Block *older) {
    block->older = older;
    block->newer = older->newer;
    older->newer->older = block;
    older->newer = block;
}

static inline void block_unlink(const Block *block) {
    block->older->newer = block->newer;
    block->newer->older = block->older;
}

/* The bytes in `count` items of this size. They fill at most half of memory, so a header can be added. */
static inline size_t ctx_array_bytes(Context *ctx, size_t count, size_t size) {
    const bool small = (count | size) >> (4 * sizeof(size_t) - 1) == 0; /* then no division is needed */
    if (!small && size && count > (SIZE_MAX / 2) / size) ctx_fail(ctx, FAIL_LIMIT, "out of memory");
    return count * size;
}

static inline Block *block_resize(Context *ctx, Block *old, size_t bytes) {
    const size_t size = sizeof(Block) + bytes;
    Block *block = ctx->allocate(ctx->allocator_data, old, old ? old->size : 0, size);
    if (!block) ctx_fail(ctx, FAIL_LIMIT, "out of memory");
    block->size = size;
    return block;
}

static inline void *ctx_block(Context *ctx, size_t bytes) {
    Block *block = block_resize(ctx, NULL, bytes);
    block->birth = ++ctx->births;
    block->kept = false;
    block_link_after(block, ctx->blocks.older);
    return block + 1;
}

/* A block of count items. ctx_alloc and NEW clear it; ctx_raw does not. */
static inline void *ctx_raw(Context *ctx, size_t count, size_t size) {
    return ctx_block(ctx, ctx_array_bytes(ctx, count, size));
}

static inline void *ctx_alloc(Context *ctx, size_t count, size_t size) {
    void *block = ctx_raw(ctx, count, size);
    return memset(block, 0, count * size);
}

#define NEW(ctx, type, count) ((type *)ctx_alloc(ctx, (size_t)(count), sizeof(type)))

/* The block may move, but keeps its birth. */
static inline void *ctx_resize(Context *ctx, void *block, size_t count, size_t size) {
    Block *moved = block_resize(ctx, block_header(block), ctx_array_bytes(ctx, count, size));
    moved->older->newer = moved;
    moved->newer->older = moved;
    return moved + 1;
}

/* Makes room in an array for the item with this index. */
static inline void *ctx_grow(Context *ctx, void *array, int index, size_t size) {
    if (block_header(array)->size - sizeof(Block) > (size_t)index * size) return array;
    if (index > INT_MAX / 4) ctx_fail(ctx, FAIL_LIMIT, "out of memory");
    return ctx_resize(ctx, array, 2 * (size_t)index + 2, size);
}

static inline void ctx_free(Context *ctx, const void *block) {
    Block *header = block_header(block);
    block_unlink(header);
    ctx->allocate(ctx->allocator_data, header, header->size, 0);
}

static inline Mark ctx_mark(const Context *ctx) { return ctx->births; }

/* Spares the block from the next release to mark. */
static inline void ctx_keep(const void *block, Mark mark) {
    if (block && block_header(block)->birth > mark) block_header(block)->kept = true;
}

/* Frees the blocks born since mark, except those to be kept. */
static inline void ctx_release(Context *ctx, Mark mark) {
    for (Block *block = ctx->blocks.older; block->birth > mark;) {
        Block *older = block->older;
        if (block->kept)
            block->kept = false;
        else
            ctx_free(ctx, block + 1);
        block = older;
    }
}

static inline void ctx_destroy(Context *ctx) {
    while (ctx->blocks.older != &ctx->blocks) ctx_free(ctx, ctx->blocks.older + 1);
}

/* Runs body(data). If that fails, ctx->reason says why. All computing must happen inside such a call. */
static inline Failure ctx_try(Context *ctx, void (*body)(void *), void *data) {
    jmp_buf handler;
    jmp_buf *const outer = ctx->handler;
    const volatile Mark mark = ctx_mark(ctx); /* it is read after the jump */
    ctx->handler = &handler;
    if (setjmp(handler) == 0) {
        body(data);
        ctx->failure = FAIL_NONE;
    } else {
        ctx_release(ctx, mark);
    }
    ctx->handler = outer;
    return ctx->failure;
}

#endif
