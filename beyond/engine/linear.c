/* The normal forms are written as the rows of a matrix, with a column for each monomial that occurs. */
#include "linear.h"

#include "ideals.h"
#include "span.h"
#include "sum.h"

void linear_write_row(Coef *row, const Poly *f, const Ideal *monomials) {
    for (int i = 0, at = 0; i < f->length; i++) {
        while (mono_compare(f->ring, poly_lead(monomials->g[at]), poly_monomial(f, i))) at++;
        row[at] = f->coef[i];
    }
}

const Ideal *linear_echelon(const Ideal *V) {
    const Ring *R = V->ring;
    const Mark mark = ctx_mark(R->ctx);
    const Ideal *monomials = ideal_support(V);
    const int columns = monomials->count;
    Span *span = span_new(R->ctx, &R->field, columns, columns);
    Coef *row = NEW(R->ctx, Coef, columns);
    for (int i = 0; i < V->count; i++) {
        memset(row, 0, (size_t)columns * sizeof *row);
        linear_write_row(row, V->g[i], monomials);
        span_add(span, row);
    }
    span_clear_above(span);
    Ideal *basis = ideal_new(R);
    for (int pivot = 0; pivot < columns; pivot++) {
        if (!span->row[pivot]) continue;
        Poly *f = poly_new(R, columns - span->rank + 1);
        for (int j = pivot; j < columns; j++) poly_append(f, span->row[pivot][j], poly_lead(monomials->g[j]));
        ideal_push(basis, f);
    }
    return ideal_return(basis, mark);
}

/* The relations among some polynomials and, after them, those of W. */
static const Span *relations_among(const Poly *const *first, int count, const Ideal *W) {
    const Ring *A = W->ring;
    const int rows = count + W->count;
    const Poly **f = NEW(A->ctx, const Poly *, rows);
    for (int i = 0; i < rows; i++) f[i] = i < count ? first[i] : W->g[i - count];
    if (A->J) gb_normal_forms(f, rows, A->J);
    Ideal *all = ideal_new(A);
    for (int i = 0; i < rows; i++) ideal_push(all, f[i]);
    const Ideal *monomials = ideal_support(all);
    const size_t width = (size_t)monomials->count;
    Coef *matrix = ctx_alloc(A->ctx, (size_t)rows, width * sizeof(Coef));
    for (int i = 0; i < rows; i++) linear_write_row(matrix + (size_t)i * width, f[i], monomials);
    return span_kernel(A->ctx, &A->field, matrix, rows, monomials->count);
}

const Ideal *linear_preimage(const Ideal *V, const Poly *const *images, const Ideal *W) {
    const Ring *A = V->ring;
    const Mark mark = ctx_mark(A->ctx);
    const Span *kernel = relations_among(images, V->count, W);
    Ideal *found = ideal_new(A);
    for (int i = 0; i < V->count; i++) {
        if (!kernel->row[i]) continue;
        sum_start(A);
        for (int j = i; j < V->count; j++)
            if (kernel->row[i][j]) sum_add(kernel->row[i][j], NULL, V->g[j]);
        ideal_push(found, sum_finish(A));
    }
    return ideal_return(found, mark);
}

/* Each must depend on the later ones. */
bool linear_is_spanned(const Ideal *V, const Ideal *W) {
    const Mark mark = ctx_mark(V->ring->ctx);
    const Span *kernel = relations_among(V->g, V->count, W);
    bool spanned = true;
    for (int i = 0; i < V->count; i++) spanned &= kernel->row[i] != NULL;
    ctx_release(V->ring->ctx, mark);
    return spanned;
}
