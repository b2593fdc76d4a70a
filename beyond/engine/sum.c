/* The sum is a dense array, indexed by the numbers of the monomials. A heap orders those that are waiting in
 * it. A coefficient is reduced mod p only when it leaves. */
#include "sum.h"

#include "field.h"
#include "table.h"

static void make_room(Engine *engine) {
    Sum *S = &engine->sum;
    Context *ctx = &engine->ctx;
    const size_t room = engine->table.room, old = S->room, batch = (size_t)S->batch;
    if (room <= old) return;
    S->value = engine_reserve(ctx, S->value, room * batch, sizeof *S->value);
    S->coef = engine_reserve(ctx, S->coef, (room + 1) * batch, sizeof *S->coef);
    S->is_waiting = engine_reserve(ctx, S->is_waiting, room, sizeof *S->is_waiting);
    S->heap = engine_reserve(ctx, S->heap, room, sizeof *S->heap);
    S->result = engine_reserve(ctx, S->result, room + 1, sizeof *S->result);
    memset(S->is_waiting + old, 0, (room - old) * sizeof *S->is_waiting);
    S->room = (uint32_t)room;
}

void sum_start_batch(const Ring *R, int batch) {
    Engine *engine = engine_of(R->ctx);
    Sum *S = &engine->sum;
    S->is_open = false;
    if (S->polls_next) R->ctx->poll(R->ctx);
    S->is_open = true;
    for (; S->waiting > 0; S->waiting--) S->is_waiting[S->heap[S->waiting - 1].number] = false;
    S->written = 0;
    if (table_start(&engine->table, R)) {
        engine->divisors.birth = 0;
        S->reciprocal = R->field.twins ? 0 : UINT64_MAX / R->field.p;
        S->room = 0;
    }
    S->batch = batch;
    S->value = engine_reserve(R->ctx, S->value, (size_t)S->room * (size_t)batch, sizeof *S->value);
    S->coef = engine_reserve(R->ctx, S->coef, ((size_t)S->room + 1) * (size_t)batch, sizeof *S->coef);
}

void sum_start(const Ring *R) { sum_start_batch(R, 1); }

/* The heap */

static inline bool leads(const Table *T, Waiting a, Waiting b) {
    if (a.rank != b.rank) return a.rank > b.rank;
    return mono_compare(T->ring, table_monomial(T, a.number), table_monomial(T, b.number)) > 0;
}

static inline void heap_raise(const Table *T, Waiting *heap, uint32_t hole, Waiting item) {
    for (; hole > 0 && leads(T, item, heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = item;
}

static uint32_t heap_pop(const Table *T, Sum *S) {
    const uint32_t top = S->heap[0].number;
    const uint32_t count = --S->waiting;
    uint32_t hole = 0;
    for (uint32_t child = 1; child < count; child = 2 * child + 1) {
        if (child + 1 < count) child += leads(T, S->heap[child + 1], S->heap[child]);
        S->heap[hole] = S->heap[child];
        hole = child;
    }
    if (count > 0) heap_raise(T, S->heap, hole, S->heap[count]);
    S->is_waiting[top] = false;
    return top;
}

/* Puts each monomial in the heap, with the value 0, unless it is there. */
static void admit(Engine *engine, const uint32_t *numbers, uint32_t count) {
    Sum *S = &engine->sum;
    const Table *T = &engine->table;
    make_room(engine);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t number = numbers[i];
        if (S->is_waiting[number]) continue;
        S->is_waiting[number] = true;
        if (S->batch == 1)
            S->value[number] = 0;
        else
            memset(S->value + (size_t)number * FULL_BATCH, 0, FULL_BATCH * sizeof *S->value);
        heap_raise(T, S->heap, S->waiting++, (Waiting){T->monomial[number].rank, number});
    }
}

/* Arithmetic. For p below 2^16, no number of products can overflow a value. For a larger p, a value that
 * reaches 2^63 loses a multiple of p that is above any product. */

static inline uint64_t folded(uint64_t value, uint64_t multiple) {
    return value - (multiple & (0 - (value >> 63)));
}

static void add_to_one(const Field *F, uint64_t *value, size_t stride, Coef c, const uint32_t *numbers,
                       const Coef *coef, uint32_t count) {
    const uint64_t multiple = (uint64_t)F->p << 32;
    if (F->twins) {
        for (uint32_t i = 0; i < count; i++) {
            uint64_t *x = value + numbers[i] * stride;
            *x = field_add(F, (Coef)*x, field_mul(F, c, coef[i]));
        }
        return;
    }
    for (uint32_t i = 0; i < count; i++) {
        uint64_t *x = value + numbers[i] * stride;
        *x = folded(*x + (uint64_t)c * coef[i], multiple);
    }
}

static void add_to_all(Coef p, uint64_t *restrict value, const Coef *restrict c, const uint32_t *numbers,
                       const Coef *restrict coef, uint32_t count) {
    const uint64_t multiple = (uint64_t)p << 32;
    for (uint32_t i = 0; p <= UINT16_MAX && i < count; i++) {
        uint64_t *x = value + (size_t)numbers[i] * FULL_BATCH;
        for (int which = 0; which < FULL_BATCH; which++) x[which] += (uint64_t)c[which] * coef[i];
    }
    for (uint32_t i = 0; p > UINT16_MAX && i < count; i++) {
        uint64_t *x = value + (size_t)numbers[i] * FULL_BATCH;
        for (int which = 0; which < FULL_BATCH; which++)
            x[which] = folded(x[which] + (uint64_t)c[which] * coef[i], multiple);
    }
}

void sum_add_row(Engine *engine, const Coef *c, const uint32_t *numbers, const Coef *coef, uint32_t count) {
    enum { FEWEST_FOR_VECTORS = 3 };
    Sum *S = &engine->sum;
    const Field *F = &engine->table.ring->field;
    admit(engine, numbers, count);
    int active = 0;
    for (int which = 0; which < S->batch; which++) active += c[which] != 0;
    if (active >= FEWEST_FOR_VECTORS && !F->twins) {
        add_to_all(F->p, S->value, c, numbers, coef, count);
        active = FEWEST_FOR_VECTORS;
    } else {
        for (int which = 0; which < S->batch; which++)
            if (c[which]) add_to_one(F, S->value + which, (size_t)S->batch, c[which], numbers, coef, count);
    }
    ctx_spend(&engine->ctx, (Counter)count * (Counter)(active + 1) / (F->twins ? 4 : 10) + 1);
}

/* Adding polynomials */

uint32_t terms_below(const Exponent *m, const Poly *f, int first, Weight corner) {
    const Ring *R = f->ring;
    int end = f->length;
    for (int low = first; corner != NO_CORNER && low < end;) {
        const int middle = low + (end - low) / 2;
        if ((Weight)mono_weight(R, m, 0) + mono_weight(R, poly_monomial(f, middle), 0) < corner)
            low = middle + 1;
        else
            end = middle;
    }
    return (uint32_t)MAX(end - first, 0);
}

static Run prepare(Engine *engine, const Exponent *monomials, uint32_t count) {
    Sum *S = &engine->sum;
    S->numbers = engine_reserve(&engine->ctx, S->numbers, count, sizeof *S->numbers);
    S->keys = engine_reserve(&engine->ctx, S->keys, count, sizeof *S->keys);
    return table_run(&engine->table, monomials, count, S->keys);
}

static void add_run(Engine *engine, int which, Coef c, const Exponent *m, Run run, const Coef *coef) {
    Coef factors[FULL_BATCH] = {0};
    factors[which] = c;
    table_products(&engine->table, engine->sum.numbers, m, run);
    sum_add_row(engine, factors, engine->sum.numbers, coef, run.count);
}

void sum_add_to_one(int which, Coef c, const Exponent *m, const Poly *f, int first, Weight corner) {
    Engine *engine = engine_of(f->ring->ctx);
    if (!m) m = mono_one(f->ring);
    const Run run = prepare(engine, poly_monomial(f, first), terms_below(m, f, first, corner));
    add_run(engine, which, c, m, run, f->coef + first);
}

void sum_add(Coef c, const Exponent *m, const Poly *f) { sum_add_to_one(0, c, m, f, 0, NO_CORNER); }

void sum_add_term(const Ring *R, Coef c, const Exponent *m) {
    Engine *engine = engine_of(R->ctx);
    add_run(engine, 0, 1, mono_one(R), prepare(engine, m, 1), &c);
}

void sum_add_product(const Poly *f, const Poly *g) {
    Engine *engine = engine_of(f->ring->ctx);
    const Run run = prepare(engine, g->monomials, (uint32_t)g->length);
    for (int i = 0; i < f->length; i++) add_run(engine, 0, f->coef[i], poly_monomial(f, i), run, g->coef);
}

/* Taking terms out */

static inline Coef modulo(uint64_t x, Coef p, uint64_t reciprocal) {
#ifdef __SIZEOF_INT128__
    __extension__ typedef unsigned __int128 Wide;
    const uint64_t rest = x - (uint64_t)((Wide)x * reciprocal >> 64) * p;
    return (Coef)(rest >= p ? rest - p : rest);
#else
    (void)reciprocal;
    return (Coef)(x % p);
#endif
}

uint32_t sum_pop_batch(Engine *engine, const Coef **c) {
    Sum *S = &engine->sum;
    const Field *F = &engine->table.ring->field;
    const uint32_t number = heap_pop(&engine->table, S);
    const uint64_t *value = S->value + (size_t)number * (size_t)S->batch;
    Coef *coef = S->coef + (size_t)S->written * (size_t)S->batch, any = 0;
    for (int which = 0; which < S->batch; which++) {
        coef[which] = F->twins ? (Coef)value[which] : modulo(value[which], F->p, S->reciprocal);
        any |= coef[which];
    }
    S->result[S->written] = number;
    engine->ctx.work += 6;
    *c = any ? coef : NULL;
    return number;
}

const Exponent *sum_pop(const Ring *R, Coef *c) {
    Engine *engine = engine_of(R->ctx);
    if (engine->sum.waiting == 0) return NULL;
    const Coef *coef = NULL;
    const uint32_t number = sum_pop_batch(engine, &coef);
    *c = coef ? *coef : 0;
    return table_monomial(&engine->table, number);
}

void sum_pass_on(const Ring *R) { engine_of(R->ctx)->sum.written++; }

const Poly *sum_result(const Ring *R, const Coef *coef, size_t stride) {
    const Engine *engine = engine_of(R->ctx);
    const Sum *S = &engine->sum;
    int length = 0;
    for (size_t i = 0; i < S->written; i++) length += coef[i * stride] != 0;
    Poly *f = poly_new(R, length);
    for (size_t i = 0; i < S->written; i++)
        if (coef[i * stride]) poly_append(f, coef[i * stride], table_monomial(&engine->table, S->result[i]));
    return f;
}

const Poly *sum_finish(const Ring *R) {
    Coef c = 0;
    while (sum_pop(R, &c)) sum_pass_on(R);
    const Poly *f = sum_result(R, engine_of(R->ctx)->sum.coef, 1);
    sum_close(R);
    return f;
}

void sum_close(const Ring *R) { engine_of(R->ctx)->sum.is_open = false; }
