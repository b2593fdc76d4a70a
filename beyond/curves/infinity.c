/* Hess's method. For a large w, Z = Y/x^w is integral over k[t], with t = 1/x. Write O's basis in the basis
 * of the maximal order at t = 0. An element has no pole there when no coordinate has a positive degree in x.
 * Once the rows are reduced, no combination of them has a lower degree than its terms, so the count can be
 * read off.
 *
 * Invariant: the rows are a basis of O, times one polynomial that clears their denominators. */
#include "infinity.h"

/* x^degree a(1/x) */
static Dense reversed(const Scalars *k, Dense a, int degree) {
    if (a.degree < 0) return a;
    const Dense b = dense_new(k, degree);
    for (int i = 0; i <= a.degree; i++) b.c[degree - i] = a.c[i];
    return dense_trimmed(k, b);
}

static int least_weight(const MaximalOrder *O) {
    int w = 0;
    for (int j = 0; j < O->n; j++)
        if (O->F.c[j].degree > 0) w = MAX(w, (O->F.c[j].degree - 1) / (O->n - j) + 1);
    if (w > INT_MAX / 2 / O->n) ctx_fail(O->k->ctx, FAIL_LIMIT, "out of memory");
    return w;
}

/* The maximal order at t = 0. Each d_j is some t^e, and g_j becomes x^e g_j: a polynomial in x and Z again.
 */
static MaximalOrder at_infinity(const MaximalOrder *O, int w) {
    const Scalars *k = O->k;
    const Bivariate F = bivariate_new(k, O->n);
    for (int j = 0; j <= O->n; j++) F.c[j] = reversed(k, O->F.c[j], w * (O->n - j));
    Dense t = dense_monomial(k, 1);
    const MaximalOrder far = maximal_order_at(k, F, (Factors){1, &t});
    for (int j = 0; j < O->n; j++)
        for (int l = 0; l <= j; l++) far.g[j].c[l] = reversed(k, far.g[j].c[l], far.d[j].degree);
    return far;
}

/* The coordinates of g_i/d_i, times the last d and the last of the far ones. */
static Bivariate coordinates(const MaximalOrder *O, int i, const MaximalOrder *far, int w) {
    const Scalars *k = O->k;
    const Mark mark = ctx_mark(k->ctx);
    const Dense factor = dense_times(k, dense_quotient(k, O->d[O->n - 1], O->d[i]), far->d[O->n - 1]);
    const Bivariate row = bivariate_new(k, O->n - 1);
    for (int j = 0; j <= i; j++)
        if (O->g[i].c[j].degree >= 0)
            row.c[j] = dense_times(k, dense_times(k, O->g[i].c[j], factor), dense_monomial(k, w * j));
    for (int j = i; j >= 0; j--) {
        row.c[j] = dense_quotient(k, row.c[j], far->d[j]);
        bivariate_add_multiple(k, row, k->field->minus_one, row.c[j], (Bivariate){j - 1, far->g[j].c});
    }
    bivariate_keep(row, mark);
    ctx_release(k->ctx, mark);
    return row;
}

/* The last place where the degree is highest. */
static int pivot_of(Bivariate row) {
    int pivot = 0;
    for (int j = 1; j <= row.degree; j++)
        if (row.c[j].degree >= row.c[pivot].degree) pivot = j;
    return pivot;
}

/* Mulders and Storjohann: of two rows with the same pivot, the lower reduces the higher. */
static void add_reduced(const Scalars *k, Bivariate *by_pivot, Bivariate row) {
    int j = pivot_of(row);
    for (; by_pivot[j].c; j = pivot_of(row)) {
        if (row.c[j].degree < by_pivot[j].c[j].degree) {
            const Bivariate lower = row;
            row = by_pivot[j];
            by_pivot[j] = lower;
        }
        const Dense quotient = dense_quotient(k, row.c[j], by_pivot[j].c[j]);
        bivariate_add_multiple(k, row, k->field->minus_one, quotient, by_pivot[j]);
        dense_free(k, quotient);
    }
    by_pivot[j] = row;
}

int infinity_count_constants(const MaximalOrder *O) {
    const Scalars *k = O->k;
    const Mark mark = ctx_mark(k->ctx);
    const int w = least_weight(O);
    const MaximalOrder far = at_infinity(O, w);
    Bivariate *by_pivot = NEW(k->ctx, Bivariate, O->n);
    for (int i = 0; i < O->n; i++) add_reduced(k, by_pivot, coordinates(O, i, &far, w));
    const int cleared = O->d[O->n - 1].degree + far.d[O->n - 1].degree;
    int count = 0;
    for (int j = 0; j < O->n; j++) {
        ASSERT(k->ctx, by_pivot[j].c[j].degree >= cleared); /* a function with a zero has a pole */
        count += by_pivot[j].c[j].degree == cleared;
    }
    ctx_release(k->ctx, mark);
    return count;
}
