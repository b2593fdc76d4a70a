/* What the engine keeps between calls. Its arrays are pinned, and are freed with the context. */
#ifndef QTH_STATE_H
#define QTH_STATE_H

#include "module.h"
#include "trace.h"
#include "twins.h"

/* The monomials of one ring that have been met, each under a number (table.c). */

typedef struct {
    uint64_t rank;   /* a greater rank leads; equal ranks say nothing */
    Exponent weight; /* under the first row, so that a division need not fetch the exponents */

    /* The monomial's row in the matrix of the current divisors (reduce.c); valid if `epoch` is theirs. */
    uint32_t epoch;
    int divisor;           /* the number of the one that reduces it; or -1 - k, if none of the first k does */
    uint32_t start, count; /* where the rest of that multiple lies in the pool */
} Monomial;

typedef struct {
    uint64_t key;    /* linear in the exponents, so the key of a product is a sum */
    uint32_t number; /* plus 1; 0 for an empty slot */
} Slot;

typedef struct {
    const Ring *ring;
    Mark ring_birth;
    uint64_t *multiplier; /* the key of each variable */
    uint32_t exact_below; /* while all exponents are below this, equal keys mean equal monomials; or 0 */
    uint32_t count, room;
    int shift;
    Monomial *monomial;
    Exponent *exponents;
    Slot *slot;
} Table;

/* Up to FULL_BATCH sums of terms, worked on side by side (sum.c). */

enum { FULL_BATCH = 8 };

typedef struct {
    uint64_t rank;
    uint32_t number;
} Waiting;

typedef struct {
    bool is_open;    /* it has been started, and its result has not yet been taken */
    bool polls_next; /* rivals have been kept waiting, so there is a poll before the next sum */
    int batch;
    uint32_t room;
    uint64_t reciprocal; /* of p */
    uint64_t *value;     /* by monomial and sum; not yet reduced mod p */
    bool *is_waiting;
    Waiting *heap;
    uint32_t waiting;
    uint32_t *result; /* the monomials passed on, from the leading one down */
    Coef *coef;       /* by place in the result, and sum */
    uint32_t written;
    uint32_t *numbers; /* room for one polynomial's monomials */
    uint64_t *keys;    /* and for their keys */
} Sum;

/* The list that was last divided by, with the multiples of it that were needed (reduce.c). */

typedef struct {
    uint64_t mask;   /* of the lead */
    uint32_t keys;   /* where its terms' keys start, plus 1; 0 until they are needed */
    uint32_t spread; /* all its exponents, or-ed together */
    Coef minus_inverse;
} Divisor;

typedef struct {
    Mark birth; /* of the list */
    Weight corner;
    uint32_t epoch;
    int count;
    Divisor *divisor;
    uint64_t *keys;
    uint32_t *pool;
    uint32_t keys_used, pool_used;
    Exponent *quotient;
} Divisors;

struct Progress;
typedef struct Engine Engine;

struct Engine {
    Context ctx;        /* first, so that a pointer to it is a pointer to the engine */
    Allocator allocate; /* the caller's; the context's own counts the bytes, and then calls this */
    void *allocator_data;
    size_t bytes, memory_limit; /* a limit of 0 is none */
    Counter budget_end;
    Counter work_set_aside;                 /* from ctx.work: that of earlier runs, and of rivals in a race */
    const char *(*monitor)(Engine *engine); /* called now and then; returns a reason to stop, or NULL */
    void (*on_progress)(Engine *engine, const struct Progress *progress); /* may be NULL */
    struct Race *race; /* the innermost one under way, or NULL */
    uint64_t random;
    bool stands_for_Q; /* see stand_in.h */
    Table table;
    Sum sum;
    Divisors divisors;
};

static inline Engine *engine_of(Context *ctx) { return (Engine *)(void *)ctx; }

/* No two blocks of a context ever have the same birth, so it tells a ring or a list from all others. */
static inline Mark birth_of(const void *block) { return block_header(block)->birth; }

/* Spares the block from every release. */
static inline void ctx_pin(Context *ctx, const void *block) {
    Block *header = block_header(block);
    block_unlink(header);
    header->birth = 0;
    block_link_after(header, &ctx->blocks);
}

/* Each move of an array touches fresh pages, which cost more than the work on them, while room that is never
 * used costs nothing. So an array grows by leaps until it has so many bytes, and sparingly after that. */
enum { RESERVE_LEAP = 4, SMALL_RESERVE = 1 << 21 };

/* A pinned array with room for at least count items. `array` is NULL or an earlier result, whose items are
 * kept. */
static inline void *engine_reserve(Context *ctx, void *array, size_t count, size_t size) {
    if (!array) {
        array = ctx_raw(ctx, count, size);
        ctx_pin(ctx, array);
        return array;
    }
    if (block_header(array)->size - sizeof(Block) >= (uint64_t)count * size) return array;
    const size_t leap = MIN(RESERVE_LEAP * count, SMALL_RESERVE / size);
    return ctx_resize(ctx, array, MAX(leap, count + count / 4), size);
}

/* SplitMix64's constants. */
#define GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

static inline uint64_t scramble(uint64_t z) {
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

/* The next number below bound from the generator with this state. */
static inline uint32_t random_next(uint64_t *state, uint32_t bound) {
    *state += GOLDEN_RATIO;
    return (uint32_t)((scramble(*state) >> 32) * bound >> 32);
}

/* A number below bound, from a generator with a fixed seed. */
static inline uint32_t engine_random(Context *ctx, uint32_t bound) {
    return random_next(&engine_of(ctx)->random, bound);
}

#endif
