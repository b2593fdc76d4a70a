/* Round 2. With R the radical of tO, O is normal exactly when no u outside tO has uR inside tR; for each such
 * u, u/t is integral. */
#include "round2.h"

enum { DIGITS_PER_ROUND = 2 }; /* that a round looks at */

static size_t size_of(const Order *O) { return (size_t)O->rank * (size_t)O->digits; }
static Coef *const *row_of(const Order *O, int i) { return O->table + (size_t)i * (size_t)O->rank; }

Coef *order_zero(const Order *O) { return NEW(O->ctx, Coef, size_of(O)); }

Coef *order_apply(const Order *O, const Coef *a, Coef *const *matrix) {
    const size_t n = (size_t)O->rank, size = size_of(O);
    Coef *product = order_zero(O);
    Terms terms = terms_new(O->ctx, O->field);
    for (size_t at = 0; at < size; at += n) {
        for (size_t i = 0; i < n; i++) terms_push(&terms, a[at + i], matrix[i]);
        terms_add_to(&terms, product + at, size - at);
    }
    ctx_free(O->ctx, terms.term);
    return product;
}

Coef **order_matrix(const Order *O, const Coef *a) {
    Coef **matrix = NEW(O->ctx, Coef *, O->rank);
    for (int j = 0; j < O->rank; j++) matrix[j] = order_apply(O, a, row_of(O, j));
    return matrix;
}

/* The sum of the c[i] rows[i], to `digits` digits. */
static Coef *combine(const Order *O, const Coef *c, Coef *const *rows, int digits) {
    const size_t size = (size_t)digits * (size_t)O->rank;
    Coef *sum = NEW(O->ctx, Coef, size);
    Terms terms = terms_new(O->ctx, O->field);
    for (int i = 0; i < O->rank; i++) terms_push(&terms, c[i], rows[i]);
    terms_add_to(&terms, sum, size);
    ctx_free(O->ctx, terms.term);
    ctx_spend(O->ctx, 1 + size / SCANS_PER_UNIT);
    return sum;
}

static void raise_entries(const Field *F, Coef *a, int count, uint32_t e) {
    const Extension *E = field_extension(F);
    for (int i = 0; E && i < count; i++)
        if (a[i]) a[i] = E->exp[E->log[a[i]] * e % (E->size - 1)];
}

/* For p above the rank, the radical of O/tO is the kernel of the trace form. */
static const Span *radical_by_trace(const Order *O) {
    const int n = O->rank;
    Coef *trace = NEW(O->ctx, Coef, n), *form = NEW(O->ctx, Coef, (size_t)n * (size_t)n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) trace[i] = field_add(O->field, trace[i], row_of(O, i)[j][j]);
    for (int k = 0; k < n; k++)
        for (size_t at = 0; trace[k] && at < (size_t)n * (size_t)n; at++)
            form[at] = field_add(O->field, form[at], field_mul(O->field, O->table[at][k], trace[k]));
    return span_kernel(O->ctx, O->field, form, n, n);
}

/* Otherwise it is the kernel of x -> x^(p^e), for p^e at least the rank. Over an extension of F_p that map
 * also raises the coefficients, which we undo at the end. */
static const Span *radical_by_powers(const Order *O) {
    const Field *F = O->field;
    const int n = O->rank;
    Coef **frobenius = NEW(O->ctx, Coef *, n), *powers = NEW(O->ctx, Coef, (size_t)n * (size_t)n);
    for (int i = 0; i < n; i++) {
        frobenius[i] = row_of(O, i)[i];
        for (uint32_t e = 2; e < F->p; e++) frobenius[i] = combine(O, frobenius[i], row_of(O, i), 1);
    }
    for (int i = 0; i < n; i++) {
        Coef *x = memcpy(powers + (size_t)i * (size_t)n, frobenius[i], (size_t)n * sizeof(Coef));
        for (int64_t reach = F->p; reach < n; reach *= F->p) {
            raise_entries(F, x, n, F->p);
            memcpy(x, combine(O, x, frobenius, 1), (size_t)n * sizeof(Coef));
        }
    }
    const Span *R = span_kernel(O->ctx, F, powers, n, n);
    for (int i = 0; i < n; i++)
        for (int64_t reach = 1; R->row[i] && reach < n; reach *= F->p)
            raise_entries(F, R->row[i], n, field_size(F) / F->p);
    return R;
}

/* The products with the basis, to two digits, of a random element of R. */
static Coef **random_multiples(const Order *O, const Span *R, Coef *const *basis_of_R) {
    Coef *r = NEW(O->ctx, Coef, O->rank), **matrix = NEW(O->ctx, Coef *, O->rank);
    for (int a = 0; a < R->rank; a++)
        field_add_multiple(O->field, r, engine_random(O->ctx, field_size(O->field)), basis_of_R[a],
                           (size_t)O->rank);
    for (int j = 0; j < O->rank; j++) matrix[j] = combine(O, r, row_of(O, j), 2);
    return matrix;
}

/* Keeps those combinations of the candidates whose product with the matrix lies in tR: its first digit must
 * vanish, and its second must lie in R. Returns how many are left. */
static int keep_multipliers(const Order *O, const Span *R, Coef *const *matrix, Coef **candidate, int count) {
    const size_t n = (size_t)O->rank;
    Coef *conditions = ctx_raw(O->ctx, (size_t)count, 2 * n * sizeof(Coef));
    for (int a = 0; a < count; a++) {
        Coef *product = combine(O, candidate[a], matrix, 2);
        span_reduce(R, product + n);
        memcpy(conditions + (size_t)a * 2 * n, product, 2 * n * sizeof(Coef));
    }
    const Span *kernel = span_kernel(O->ctx, O->field, conditions, count, 2 * O->rank);
    Terms terms = terms_new(O->ctx, O->field);
    int kept = 0;
    for (int a = 0; a < count; a++) {
        if (!kernel->row[a]) continue;
        for (int b = a; b < count; b++) terms_push(&terms, kernel->row[a][b], candidate[b]);
        candidate[kept] = NEW(O->ctx, Coef, n);
        terms_add_to(&terms, candidate[kept++], n);
    }
    return kept;
}

/* A basis for the span of the rows, in which entry p is NULL or has a 1 at p. It is 0 at the other pivots,
 * and wherever the depth is greater than at p. */
static Coef **by_deepest_pivots(const Order *O, Coef *const *rows, int count, const int *depth) {
    const size_t n = (size_t)O->rank;
    Coef **u = NEW(O->ctx, Coef *, n);
    for (int a = 0; a < count; a++) {
        int p = -1;
        for (int i = 0; i < O->rank; i++)
            if (rows[a][i] && (p < 0 || depth[i] > depth[p])) p = i;
        u[p] = NEW(O->ctx, Coef, n);
        field_add_multiple(O->field, u[p], gf_inv(O->field, rows[a][p]), rows[a], n);
        for (int b = a + 1; b < count; b++)
            field_add_multiple(O->field, rows[b], field_neg(O->field, rows[b][p]), u[p], n);
        for (int i = 0; i < O->rank; i++)
            if (u[i] && i != p) field_add_multiple(O->field, u[i], field_neg(O->field, u[i][p]), u[p], n);
    }
    return u;
}

/* Writes a basis of the u with uR inside tR, modulo t, to `candidate`, and returns its size. They lie in R,
 * and it is enough to test them on elements that generate R with t. */
static int multipliers(const Order *O, const Span *R, Coef **candidate) {
    const int n = O->rank;
    Coef **basis_of_R = NEW(O->ctx, Coef *, n);
    int count = 0;
    for (int i = 0; i < n; i++)
        if (R->row[i]) basis_of_R[count++] = R->row[i];
    memcpy(candidate, basis_of_R, (size_t)count * sizeof *candidate);
    for (Span *generated = span_new(O->ctx, O->field, n, n); count > 0 && generated->rank < R->rank;) {
        Coef *const *matrix = random_multiples(O, R, basis_of_R);
        count = keep_multipliers(O, R, matrix, candidate, count);
        for (int j = 0; j < n && generated->rank < R->rank; j++) span_add(generated, matrix[j]);
    }
    return count;
}

/* Each e_i has a depth: the number of divisions by t that went into it. O->digits stays as it was at the
 * start, and each product in the table is known to that many digits less the depths of its factors. */
static size_t digits_known(const Order *O, const int *depth, int i, int j) {
    return (size_t)(O->digits - depth[i] - depth[j]);
}

/* Replaces the factor e_p by u in every product of the table. The square takes the change twice. */
static void replace_factor(const Order *O, Terms *terms, int p, const Coef *u, const int *depth) {
    for (int step = -1; step <= O->rank; step++) {
        if (step == p) continue;
        const int j = step < 0 || step == O->rank ? p : step;
        for (int i = 0; i < O->rank; i++)
            if (i != p) terms_push(terms, u[i], row_of(O, i)[j]);
        terms_add_to(terms, row_of(O, p)[j], digits_known(O, depth, p, j) * (size_t)O->rank);
    }
}

/* The change to the basis that has u[p]/t in place of each e_p. */
typedef struct {
    int *pivot, pivots; /* the p */
    int *other, others; /* the other places at which some u[p] is not zero */
    Coef *minus;        /* the -u[p][i], by other and then by pivot */
    Coef *series;       /* room for the coefficient of each e_p, and of one more */
    Terms terms;
} Change;

static Change change_new(const Order *O, Coef *const *u) {
    const int n = O->rank;
    Change C = {.pivot = NEW(O->ctx, int, n),
                .other = NEW(O->ctx, int, n),
                .minus = NEW(O->ctx, Coef, (size_t)n * (size_t)n),
                .series = NEW(O->ctx, Coef, size_of(O) + (size_t)O->digits),
                .terms = terms_new(O->ctx, O->field)};
    for (int p = 0; p < n; p++)
        if (u[p]) C.pivot[C.pivots++] = p;
    for (int i = 0; i < n; i++) {
        Coef *minus = C.minus + (size_t)C.others * (size_t)C.pivots, any = 0;
        for (int j = 0; !u[i] && j < C.pivots; j++) {
            minus[j] = field_neg(O->field, u[C.pivot[j]][i]);
            any |= minus[j];
        }
        if (any) C.other[C.others++] = i;
    }
    return C;
}

/* Writes a/t^shift, from so many digits of a, in the new basis. */
static void rewrite(const Order *O, Change *C, Coef *a, size_t digits, int shift) {
    const size_t n = (size_t)O->rank, pivots = (size_t)C->pivots;
    for (size_t j = 0; j < pivots; j++) {
        Coef *column = a + C->pivot[j], *series = C->series + j * digits, lower = 0;
        for (size_t l = 0; l < digits; l++) {
            series[l] = column[l * n];
            column[l * n] = lower;
            lower = series[l];
        }
    }
    Coef *sum = C->series + pivots * digits;
    for (size_t i = 0; i < (size_t)C->others; i++) {
        Coef *column = a + C->other[i];
        for (size_t l = 0; l < digits; l++) sum[l] = column[l * n];
        for (size_t j = 0; j < pivots; j++)
            terms_push(&C->terms, C->minus[i * pivots + j], C->series + j * digits);
        terms_add_to(&C->terms, sum, digits);
        for (size_t l = 0; l < digits; l++) column[l * n] = sum[l];
    }
    if (shift) memmove(a, a + (size_t)shift * n, (digits - (size_t)shift) * n * sizeof *a);
    ctx_spend(O->ctx, 1 + digits * n / SCANS_PER_UNIT);
}

static void enlarge(const Order *O, Coef *const *u, int *depth) {
    Change change = change_new(O, u);
    for (int p = 0; p < O->rank; p++)
        if (u[p]) replace_factor(O, &change.terms, p, u[p], depth);
    for (int i = 0; i < O->rank; i++)
        for (int j = i; j < O->rank; j++)
            rewrite(O, &change, row_of(O, i)[j], digits_known(O, depth, i, j),
                    (u[i] != NULL) + (u[j] != NULL));
    for (int i = 0; i < O->elements; i++) rewrite(O, &change, O->element[i], (size_t)O->digits, 0);
    for (int p = 0; p < O->rank; p++) depth[p] += u[p] != NULL;
}

bool order_normalize(Order *O) {
    int *depth = NEW(O->ctx, int, O->rank);
    O->gained = 0;
    for (int left = O->digits; left >= DIGITS_PER_ROUND;) {
        const Mark mark = ctx_mark(O->ctx);
        Coef **rows = NEW(O->ctx, Coef *, O->rank);
        const Span *R = field_p_at_most(O->field, (Coef)O->rank) ? radical_by_powers(O) : radical_by_trace(O);
        const int count = multipliers(O, R, rows);
        O->branches = O->rank - R->rank;
        O->gained += count;
        if (count > 0) enlarge(O, by_deepest_pivots(O, rows, count, depth), depth);
        ctx_release(O->ctx, mark);
        if (count == 0) {
            O->digits = left;
            return true;
        }
        for (int i = 0; i < O->rank; i++) left = MIN(left, (int)digits_known(O, depth, i, i));
    }
    return false;
}
