/* Dense row reduction. */
#ifndef QTH_SPAN_H
#define QTH_SPAN_H

#include "field.h"

/* A growing space of rows in echelon form. Pivots are sought in the first `columns` entries; the others, up
 * to `width`, ride along, and so can record how a row was made. */
typedef struct {
    Context *ctx;
    const Field *field;
    int columns, width, rank;
    Coef **row; /* by pivot column; NULL where there is no pivot */
} Span;

Span *span_new(Context *ctx, const Field *F, int columns, int width);

/* Clears every pivot column of row. Returns its first nonzero column, or -1 if it lay in the span. */
int span_reduce(const Span *S, Coef *row);

/* Reduces row, and adds a copy if anything is left. Returns whether the span grew. */
bool span_add(Span *S, Coef *row);

/* Brings the rows into reduced echelon form. */
void span_clear_above(Span *S);

/* The relations among the rows of a matrix, as a span in reduced echelon form. */
Span *span_kernel(Context *ctx, const Field *F, const Coef *matrix, int rows, int columns);

#endif
