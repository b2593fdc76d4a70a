/* The field F_p, and the kernel of a matrix.
 *
 * Section 2 fixes a field of prime order, which it calls q. That choice makes the algorithm linear. For Q a
 * power of p, (f + g)^Q = f^Q + g^Q, and c^Q = c for every coefficient c. So "which g pass the test on g^Q"
 * asks for the kernel of a linear map. */
#include "gf.h"

bool gf_is_prime(Coef n) {
    for (Coef d = 2; d <= n / d; d++)
        if (n % d == 0) return false;
    return n >= 2;
}

Coef gf_add(const Field *F, Coef a, Coef b) {
    if (F->twins) return F->twins->add(F, a, b);
    const WideCoef sum = (WideCoef)a + b;
    return (Coef)(sum >= F->p ? sum - F->p : sum);
}

Coef gf_mul(const Field *F, Coef a, Coef b) {
    if (F->twins) return F->twins->mul(F, a, b);
    return (Coef)((WideCoef)a * b % F->p);
}

Coef gf_neg(const Field *F, Coef a) { return gf_mul(F, a, F->minus_one); }

Coef gf_pow(const Field *F, Coef a, WideCoef e) {
    if (e == 0 || a == 1) return 1;
    const Coef half = gf_pow(F, a, e / 2);
    const Coef square = gf_mul(F, half, half);
    return e % 2 ? gf_mul(F, square, a) : square;
}

/* By Fermat's little theorem, a^{p-1} = 1. */
Coef gf_inv(const Field *F, Coef a) {
    if (F->twins) return F->twins->inv(F, a);
    return gf_pow(F, a, F->p - 2U);
}

Matrix gf_matrix(Context *ctx, int rows, int columns) {
    const Matrix A = {.rows = rows, .columns = columns, .entry = NEW(ctx, Coef *, rows)};
    for (int i = 0; i < rows; i++) A.entry[i] = NEW(ctx, Coef, columns);
    return A;
}

/* Adds c times row `from` to row `to`. */
static void add_row(const Field *F, Matrix A, int to, Coef c, int from) {
    for (int j = 0; j < A.columns; j++)
        A.entry[to][j] = gf_add(F, A.entry[to][j], gf_mul(F, c, A.entry[from][j]));
}

/* Gaussian elimination on A with an identity matrix to its right. The right half of a row then says which
 * combination of A's rows its left half is. So where the left half becomes zero, the right half is in the
 * kernel. */
Matrix gf_kernel(Context *ctx, const Field *F, Matrix A) {
    const Matrix both = gf_matrix(ctx, A.rows, A.columns + A.rows);
    for (int i = 0; i < A.rows; i++) {
        memcpy(both.entry[i], A.entry[i], (size_t)A.columns * sizeof(Coef));
        both.entry[i][A.columns + i] = 1;
    }
    Matrix kernel = {.rows = 0, .columns = A.rows, .entry = NEW(ctx, Coef *, A.rows)};
    for (int i = 0; i < A.rows; i++) {
        int pivot = 0;
        while (pivot < A.columns && both.entry[i][pivot] == 0) pivot++;
        if (pivot == A.columns) {
            kernel.entry[kernel.rows++] = both.entry[i] + A.columns;
            continue;
        }
        const Coef factor = gf_neg(F, gf_inv(F, both.entry[i][pivot]));
        for (int below = i + 1; below < A.rows; below++) {
            if (both.entry[below][pivot] == 0) continue;
            add_row(F, both, below, gf_mul(F, factor, both.entry[below][pivot]), i);
            ctx_spend(ctx, (Counter)both.columns);
        }
    }
    return kernel;
}
