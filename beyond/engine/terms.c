/* Products are summed in 64 bits, a block of columns at a time, and reduced once. No more are taken at once
 * than such a sum can hold. This is the portable way; wide.c gives the same sums where the machine allows. */
#include "terms.h"

#include "wide.h"

enum {
    FIRST_ROOM = 32,
    BLOCK = 32,       /* columns */
    FEWEST_TERMS = 3, /* with fewer, it is quicker to reduce each product */
    PRODUCTS_PER_UNIT = 64,
    LOOKUPS_PER_UNIT = 32
};

Terms terms_new(Context *ctx, const Field *F) {
    return (Terms){
        .ctx = ctx, .field = F, .term = ctx_raw(ctx, FIRST_ROOM, sizeof(Term)), .room = FIRST_ROOM};
}

void terms_grow(Terms *T) {
    T->term = ctx_resize(T->ctx, T->term, 2 * (size_t)T->room, sizeof(Term));
    T->room *= 2;
}

/* These add the products in the columns from `at` to `at + width`. */

static void add_products(uint64_t *restrict sum, const Term *term, int count, size_t at, size_t width) {
    for (int i = 0; i < count; i++)
        for (size_t j = 0; j < width; j++) sum[j] += (uint64_t)term[i].c * term[i].row[at + j];
}

static void add_spread_products(const Extension *E, uint64_t *restrict sum, const Term *term, int count,
                                size_t at, size_t width) {
    for (int i = 0; i < count; i++) {
        const uint64_t *times_c = E->spread + E->log[term[i].c];
        for (size_t j = 0; j < width; j++) sum[j] += times_c[E->log[term[i].row[at + j]]];
    }
}

static Coef gathered(const Field *F, uint64_t sum) {
    const Extension *E = field_extension(F);
    const uint64_t mask = (UINT64_C(1) << E->spread_bits) - 1;
    Coef a = 0;
    for (Coef place = 1; sum; place *= F->p, sum >>= E->spread_bits)
        a += place * (F->p == 2 ? (Coef)(sum & 1) : (Coef)(sum & mask) % F->p);
    return a;
}

/* `count` is small enough that no sum overflows. */
static void add_terms(const Field *F, Coef *out, const Term *term, int count, size_t length) {
    const Extension *E = field_extension(F);
    for (size_t at = 0; at < length; at += BLOCK) {
        const size_t width = MIN(BLOCK, length - at);
        uint64_t sum[BLOCK] = {0};
        if (E)
            add_spread_products(E, sum, term, count, at, width);
        else
            add_products(sum, term, count, at, width);
        for (size_t j = 0; j < width; j++)
            out[at + j] = field_add(F, out[at + j], E ? gathered(F, sum[j]) : (Coef)(sum[j] % F->p));
    }
}

/* How many products fit in a sum. */
static int capacity(const Field *F) {
    const Extension *E = field_extension(F);
    const uint64_t top = F->p - 1;
    const uint64_t most = E ? ((UINT64_C(1) << E->spread_bits) - 1) / top : UINT64_MAX / (top * top);
    return (int)MIN(most, INT_MAX / 2);
}

static void add_portably(const Terms *T, Coef *out, size_t length) {
    if (T->count < FEWEST_TERMS || !field_is_finite(T->field)) {
        for (int i = 0; i < T->count; i++)
            field_add_multiple(T->field, out, T->term[i].c, T->term[i].row, length);
        return;
    }
    const int most = capacity(T->field);
    for (int first = 0; first < T->count; first += most)
        add_terms(T->field, out, T->term + first, MIN(most, T->count - first), length);
}

void terms_add_to(Terms *T, Coef *out, size_t length) {
    if (T->count == 0) return;
    if (!wide_add_terms(T->field, out, T->term, T->count, length)) add_portably(T, out, length);
    const Counter products = (Counter)T->count * length;
    T->count = 0;
    ctx_spend(T->ctx, 1 + products / (T->field->twins ? LOOKUPS_PER_UNIT : PRODUCTS_PER_UNIT));
}
