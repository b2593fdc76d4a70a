/* F_p and row reduction over it.
 *
 * Section 2 fixes a field of prime order. That choice is what makes the algorithm linear: c^p = c for every
 * coefficient, so g -> g^Q respects sums and scalars, and "which g pass the test" is a kernel. */
#include "gf.h"

#include <string.h>

bool gf_is_prime(uint32_t n) {
    for (uint32_t d = 2; d <= n / d; d++)
        if (n % d == 0) return false;
    return n >= 2;
}

Field gf_prime_field(uint32_t p) { return (Field){.p = p, .q = p, .reciprocal = UINT64_MAX / p}; }

Coef gf_pow(const Field *F, Coef a, uint64_t e) {
    Coef power = 1;
    for (; e; e >>= 1, a = gf_mul(F, a, a))
        if (e & 1) power = gf_mul(F, power, a);
    return power;
}

Coef gf_inv(const Field *F, Coef a) {
    if (a == 1) return 1;
    return F->log ? F->exp[F->q - 1 - F->log[a]] : gf_pow(F, a, F->p - 2);
}

void gf_add_multiple(const Field *F, Coef *restrict row, Coef c, const Coef *restrict other, size_t length) {
    if (!c) return;
    if (F->p == 2 && c == 1) {
        for (size_t i = 0; i < length; i++) row[i] ^= other[i];
    } else if (F->log) {
        const uint16_t *times_c = F->exp + F->log[c];
        for (size_t i = 0; i < length; i++)
            if (other[i]) row[i] = gf_add(F, row[i], times_c[F->log[other[i]]]);
    } else {
        /* With c/p known to 32 bits, the loop has no division and compilers vectorize it. */
        const uint32_t p = F->p, ratio = (uint32_t)(((uint64_t)c << 32) / p);
        for (size_t i = 0; i < length; i++) {
            uint32_t x = c * other[i] - (uint32_t)((uint64_t)ratio * other[i] >> 32) * p - p;
            x += (p & (0U - (x >> 31))) + row[i] - p;
            row[i] = x + (p & (0U - (x >> 31)));
        }
    }
}

Span *span_new(Context *ctx, const Field *F, int columns, int width) {
    Span *S = NEW(ctx, Span, 1);
    *S = (Span){ctx, F, columns, width, 0, NEW(ctx, Coef *, columns)};
    return S;
}

static void clear_column(const Span *S, Coef *row, int j) {
    gf_add_multiple(S->field, row + j, gf_neg(S->field, row[j]), S->row[j] + j, (size_t)(S->width - j));
    ctx_spend(S->ctx, 1 + (uint64_t)(S->width - j) / 8);
}

int span_reduce(const Span *S, Coef *row) {
    int first = -1;
    for (int j = 0; j < S->columns; j++) {
        if (!row[j]) continue;
        if (S->row[j])
            clear_column(S, row, j);
        else if (first < 0)
            first = j;
    }
    return first;
}

bool span_add(Span *S, Coef *row) {
    const int pivot = span_reduce(S, row);
    if (pivot < 0) return false;
    S->row[pivot] = NEW(S->ctx, Coef, S->width);
    gf_add_multiple(S->field, S->row[pivot], gf_inv(S->field, row[pivot]), row, (size_t)S->width);
    S->rank++;
    return true;
}

/* Reduces (matrix | identity) from the last row up. A row that vanishes on the left is then a relation
 * between itself and later, independent rows: a row of the reduced echelon form. */
Span *gf_kernel(Context *ctx, const Field *F, const Coef *matrix, int rows, int columns) {
    Span *kernel = span_new(ctx, F, rows, rows);
    const Mark mark = ctx_mark(ctx);
    Span *image = span_new(ctx, F, columns, columns + rows);
    Coef *row = NEW(ctx, Coef, columns + rows);
    for (int i = rows - 1; i >= 0; i--) {
        memcpy(row, matrix + (size_t)i * (size_t)columns, (size_t)columns * sizeof *row);
        memset(row + columns, 0, (size_t)rows * sizeof *row);
        row[columns + i] = 1;
        if (span_add(image, row)) continue;
        kernel->row[i] = memcpy(NEW(ctx, Coef, rows), row + columns, (size_t)rows * sizeof *row);
        kernel->rank++;
    }
    for (int i = 0; i < rows; i++) ctx_keep(kernel->row[i], mark);
    ctx_release(ctx, mark);
    return kernel;
}
