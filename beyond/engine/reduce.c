/* The matrix has a column for each monomial, and a row for each reducible one: the multiple of a divisor that
 * it leads. As in Faugere's F4, a row is built once and serves every polynomial that needs it. Unlike there,
 * it is built only when a coefficient in its column is not zero, so sparse problems stay sparse. The rows are
 * kept until another list divides, and stay right while the list grows. */
#include "reduce.h"

#include "span.h"
#include "table.h"

enum { MOST_POOLED = 1 << 23 }; /* entries of rows; past this, the rows are forgotten */

static void forget_rows(Divisors *D) {
    D->epoch = D->epoch % UINT32_MAX + 1;
    D->pool_used = 0;
}

static void take_divisors(Divisors *D, const Ideal *G) {
    const Ring *R = G->ring;
    if (D->birth != birth_of(G) || G->corner > D->corner) {
        forget_rows(D);
        D->birth = birth_of(G);
        D->count = 0;
        D->keys_used = 0;
    }
    D->corner = G->corner;
    D->quotient = engine_reserve(R->ctx, D->quotient, (size_t)R->width, sizeof(Exponent));
    D->divisor = engine_reserve(R->ctx, D->divisor, (size_t)G->count, sizeof(Divisor));
    R->ctx->work += (Counter)(G->count - D->count);
    for (; D->count < G->count; D->count++)
        D->divisor[D->count] = (Divisor){.mask = mono_mask(R, poly_lead(G->g[D->count]))};
}

/* The shortest divisor of m, among those from number `first` on; or -1. */
static int shortest_divisor(const Divisors *D, const Ideal *G, const Exponent *m, int first) {
    const uint64_t absent = ~mono_mask(G->ring, m);
    int best = -1, i = first;
    for (; i < G->count; i++) {
        if (D->divisor[i].mask & absent) continue;
        if (best >= 0 && G->g[i]->length >= G->g[best]->length) continue;
        if (!mono_divides(G->ring, poly_lead(G->g[i]), m)) continue;
        best = i;
        if (G->g[i]->length <= 2) break;
    }
    G->ring->ctx->work += (Counter)(i - first) / 12;
    return best;
}

/* The terms of a divisor after its lead. */
static Run tail_of(Engine *engine, const Poly *g, Divisor *divisor) {
    Divisors *D = &engine->divisors;
    const uint32_t count = (uint32_t)g->length - 1;
    if (!divisor->keys) {
        D->keys = engine_reserve(&engine->ctx, D->keys, (size_t)D->keys_used + count, sizeof *D->keys);
        divisor->spread =
            table_run(&engine->table, poly_monomial(g, 1), count, D->keys + D->keys_used).spread;
        divisor->minus_inverse = field_neg(&g->ring->field, gf_inv(&g->ring->field, g->coef[0]));
        divisor->keys = D->keys_used + 1;
        D->keys_used += count;
    }
    return (Run){.monomials = poly_monomial(g, 1),
                 .keys = D->keys + divisor->keys - 1,
                 .count = count,
                 .spread = divisor->spread};
}

/* The monomial's entry in the table, with its row made if it has one. */
static Monomial row_of(Engine *engine, const Ideal *G, uint32_t number) {
    Divisors *D = &engine->divisors;
    Table *T = &engine->table;
    Monomial row = T->monomial[number];
    if (row.epoch == D->epoch && (row.divisor >= 0 || row.divisor == -1 - G->count)) return row;
    if (D->pool_used > MOST_POOLED) forget_rows(D);
    const int i =
        shortest_divisor(D, G, table_monomial(T, number), row.epoch == D->epoch ? -1 - row.divisor : 0);
    row.epoch = D->epoch;
    row.divisor = i >= 0 ? i : -1 - G->count;
    if (i >= 0) {
        const Exponent *m = table_monomial(T, number), *lead = poly_lead(G->g[i]);
        for (int j = 0; j < G->ring->width; j++) D->quotient[j] = m[j] - lead[j];
        Run tail = tail_of(engine, G->g[i], D->divisor + i);
        tail.count = terms_below(D->quotient, G->g[i], 1, G->corner);
        D->pool = engine_reserve(&engine->ctx, D->pool, (size_t)D->pool_used + tail.count, sizeof *D->pool);
        table_products(T, D->pool + D->pool_used, D->quotient, tail);
        row.start = D->pool_used;
        row.count = tail.count;
        D->pool_used += tail.count;
    }
    T->monomial[number] = row;
    return row;
}

void reduce_sum(const Ideal *G) { reduce_sum_below(G, NO_CORNER); }

static bool reduce_until_stuck(const Ideal *G, Weight reach) {
    const Ring *R = G->ring;
    Engine *engine = engine_of(R->ctx);
    const Divisors *D = &engine->divisors;
    while (engine->sum.waiting > 0) {
        const Coef *c = NULL;
        const uint32_t number = sum_pop_batch(engine, &c);
        const Weight weight = engine->table.monomial[number].weight;
        if (!c || weight >= G->corner) continue;
        const Monomial row = weight < reach ? row_of(engine, G, number) : (Monomial){.divisor = -1};
        if (row.divisor < 0) return true;
        const Coef minus_inverse = D->divisor[row.divisor].minus_inverse;
        const bool monic = minus_inverse == R->field.minus_one;
        Coef factors[FULL_BATCH] = {0};
        for (int which = 0; which < engine->sum.batch; which++)
            factors[which] =
                monic ? field_neg(&R->field, c[which]) : field_mul(&R->field, c[which], minus_inverse);
        sum_add_row(engine, factors, D->pool + row.start, G->g[row.divisor]->coef + 1, row.count);
    }
    return false;
}

void reduce_sum_below(const Ideal *G, Weight reach) {
    Engine *engine = engine_of(G->ring->ctx);
    take_divisors(&engine->divisors, G);
    while (reduce_until_stuck(G, reach)) engine->sum.written++;
}

const Exponent *reduce_pop(const Ideal *G, Coef *c) {
    Engine *engine = engine_of(G->ring->ctx);
    take_divisors(&engine->divisors, G);
    if (!reduce_until_stuck(G, NO_CORNER)) return NULL;
    *c = engine->sum.coef[engine->sum.written];
    return table_monomial(&engine->table, engine->sum.result[engine->sum.written]);
}

Ideal *reduce_to_echelon(const Ring *R, int count) {
    const Sum *S = &engine_of(R->ctx)->sum;
    const int columns = (int)S->written;
    Span *span = span_new(R->ctx, &R->field, columns, columns);
    Coef *row = NEW(R->ctx, Coef, columns);
    for (int which = 0; which < count; which++) {
        for (size_t j = 0; j < S->written; j++) row[j] = S->coef[j * (size_t)S->batch + (size_t)which];
        span_add(span, row);
    }
    span_clear_above(span);
    Ideal *basis = ideal_new(R);
    for (int j = columns - 1; j >= 0; j--)
        if (span->row[j]) ideal_push(basis, sum_result(R, span->row[j], 1));
    sum_close(R);
    return basis;
}

void fast_normal_forms(const Poly **f, int count, const Ideal *G) {
    const Ring *R = G->ring;
    for (int first = 0; first < count; first += FULL_BATCH) {
        const int used = MIN(FULL_BATCH, count - first), batch = used == 1 ? 1 : FULL_BATCH;
        sum_start_batch(R, batch);
        for (int which = 0; which < used; which++)
            sum_add_to_one(which, 1, NULL, f[first + which], 0, G->corner);
        reduce_sum(G);
        for (int which = 0; which < used; which++)
            f[first + which] = sum_result(R, engine_of(R->ctx)->sum.coef + which, (size_t)batch);
        sum_close(R);
    }
}
