/* Each unit has the value 1 at the point, so it is shifted by 1. Then all the variables vanish there. */
#include "local_ring.h"

bool local_ring_keeps(const LocalPresentation *L, int v) {
    return v < L->n ? poly_equal(L->image[v], poly_variable(L->ring, v, 1)) : v < L->n + L->units;
}

/* Section 7 gives its two local variables the weights (1, 0) and (1, 1), and names the G by them. Likewise
 * here, for a few: row r counts the variables from number r on. The units come last, and count only in the
 * first row. */
static const Ring *weighted_ring(const Ring *A, int variables, int units) {
    const int n = variables + units, rows = variables <= FEW_VARIABLES ? MAX(variables, 1) : 1;
    Exponent *matrix = NEW(A->ctx, Exponent, rows * n);
    for (int r = 0; r < rows; r++)
        for (int v = r; v < (r == 0 ? n : variables); v++) matrix[r * n + v] = -1;
    return ring_new(A->ctx, &A->field, n, rows, matrix);
}

LocalRing local_ring_of(const LocalPresentation *L) {
    Context *ctx = L->ring->ctx;
    int *source = NEW(ctx, int, L->ring->n), count = 0;
    for (int v = 0; v < L->ring->n; v++)
        if (local_ring_keeps(L, v)) source[count++] = v;
    if (count == 0) ctx_fail(ctx, FAIL_INPUT, "the local ring is the field itself, with no variable left");
    const Ring *R = weighted_ring(L->ring, count - L->units, L->units);
    const Poly **shift = NEW(ctx, const Poly *, L->ring->n), **image = NEW(ctx, const Poly *, L->n);
    for (int v = 0; v < L->ring->n; v++) shift[v] = poly_constant(R, 0);
    for (int w = 0; w < count; w++)
        shift[source[w]] = poly_add(poly_variable(R, w, 1), poly_constant(R, source[w] >= L->n));
    memcpy(image, L->image, (size_t)L->n * sizeof *image);
    poly_map(R, image, L->n, shift);
    return (LocalRing){
        .ring = R, .source = source, .image = image, .relations = ideal_map(R, L->relations, shift)};
}
