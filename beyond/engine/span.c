/* Gaussian elimination, one row at a time.
 *
 * Invariant: the row with pivot j is 0 before column j, and 1 there. */
#include "span.h"

Span *span_new(Context *ctx, const Field *F, int columns, int width) {
    Span *S = NEW(ctx, Span, 1);
    *S = (Span){.ctx = ctx, .field = F, .columns = columns, .width = width, .row = NEW(ctx, Coef *, columns)};
    return S;
}

static void clear_column(const Span *S, Coef *row, int j) {
    field_add_multiple(S->field, row + j, field_neg(S->field, row[j]), S->row[j] + j, (size_t)(S->width - j));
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
    field_add_multiple(S->field, S->row[pivot], gf_inv(S->field, row[pivot]), row, (size_t)S->width);
    S->rank++;
    return true;
}

void span_clear_above(Span *S) {
    for (int j = S->columns - 1; j >= 0; j--) {
        Coef *pivot_row = S->row[j];
        if (!pivot_row) continue;
        S->row[j] = NULL; /* so that only the later pivots are cleared */
        span_reduce(S, pivot_row);
        S->row[j] = pivot_row;
    }
}

/* Reduces (matrix | identity) from the last row up. A row that vanishes on the left is then a relation
 * between itself and later, independent rows: a row of the reduced echelon form. */
Span *span_kernel(Context *ctx, const Field *F, const Coef *matrix, int rows, int columns) {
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
