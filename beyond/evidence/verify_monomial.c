/* The simplex method in integers, and a walk over the corners of a staircase.
 *
 * The program for m maximizes the sum of the coefficients. It starts where they are all 0, which is feasible,
 * and Bland's rule keeps it from cycling. Each row of the tableau is an equation, so it may be scaled by a
 * positive number, and no fractions arise. */
#include "verify_monomial.h"

#define UNLIMITED (-1)                     /* as an exponent: as high as one likes */
#define LARGEST_PRODUCT (INT64_C(1) << 61) /* so that a difference of two fits */
#define SMALL_ENTRY (INT64_C(1) << 30)     /* a product of two such needs no test */

enum { SORTING_COST = 4 }; /* in units of work, for each item */

typedef struct {
    Context *ctx;
    const Ideal *I;
    int n, k;
    int points; /* the exponents of I's generators */

    /* Row v < n bounds the exponent of variable v, and row n is the objective. The columns are the points'
     * coefficients, a slack for each variable, the objective's own, and the right side. */
    int64_t **row;
    int objective, right; /* the last two columns */
    int *basic;           /* the column that each row is solved for */
} Program;

static Program program_new(const Ideal *I, int k) {
    Context *ctx = I->ring->ctx;
    Program P = {.ctx = ctx, .I = I, .n = I->ring->n, .k = k, .points = I->count};
    P.objective = P.points + P.n;
    P.right = P.objective + 1;
    P.basic = NEW(ctx, int, P.n);
    P.row = NEW(ctx, int64_t *, P.n + 1);
    for (int r = 0; r <= P.n; r++) P.row[r] = NEW(ctx, int64_t, P.right + 1);
    return P;
}

/* The simplex method */

static int64_t size_of(int64_t a) { return a < 0 ? -a : a; }
static int64_t common_divisor(int64_t a, int64_t b) { return b ? common_divisor(b, a % b) : a; }

static int64_t times(const Program *P, int64_t a, int64_t b) {
    const bool small = size_of(a) < SMALL_ENTRY && size_of(b) < SMALL_ENTRY;
    if (!small && b && size_of(a) > LARGEST_PRODUCT / size_of(b)) budget_give_up(P->ctx);
    return a * b;
}

/* The row of an unlimited exponent stays 0, and so bounds nothing. */
static void start(const Program *P, const Exponent *m) {
    for (int r = 0; r <= P->n; r++) memset(P->row[r], 0, (size_t)(P->right + 1) * sizeof(int64_t));
    for (int v = 0; v < P->n; v++) {
        P->basic[v] = P->points + v;
        if (m[v] == UNLIMITED) continue;
        for (int j = 0; j < P->points; j++) P->row[v][j] = poly_lead(P->I->g[j])[v];
        P->row[v][P->basic[v]] = 1;
        P->row[v][P->right] = m[v];
    }
    for (int j = 0; j < P->points; j++) P->row[P->n][j] = -1;
    P->row[P->n][P->objective] = 1;
    ctx_spend(P->ctx, (Counter)(P->n + 1) * (Counter)P->right);
}

/* The first column that would raise the objective, or -1. */
static int entering_column(const Program *P) {
    for (int j = 0; j < P->objective; j++)
        if (P->row[P->n][j] < 0) return j;
    return -1;
}

static bool binds_sooner(const Program *P, int column, int r, int other) {
    const int64_t here = times(P, P->row[r][P->right], P->row[other][column]);
    const int64_t there = times(P, P->row[other][P->right], P->row[r][column]);
    return here < there || (here == there && P->basic[r] < P->basic[other]);
}

/* The row that first stops the column from rising, or -1. */
static int leaving_row(const Program *P, int column) {
    int best = -1;
    for (int r = 0; r < P->n; r++)
        if (P->row[r][column] > 0 && (best < 0 || binds_sooner(P, column, r, best))) best = r;
    return best;
}

static void eliminate(const Program *P, int64_t *row, const int64_t *pivot_row, int column) {
    const int64_t factor = row[column];
    int64_t common = 0;
    for (int j = 0; j <= P->right; j++) {
        row[j] = times(P, row[j], pivot_row[column]) - times(P, pivot_row[j], factor);
        if (common != 1) common = common_divisor(size_of(row[j]), common);
    }
    for (int j = 0; common > 1 && j <= P->right; j++) row[j] /= common;
    ctx_spend(P->ctx, (Counter)P->right);
}

/* Whether the monomial is in C(I^k). */
static bool is_integral(const Program *P, const Exponent *m) {
    const int64_t *objective = P->row[P->n];
    start(P, m);
    while (objective[P->right] / objective[P->objective] < P->k) {
        const int column = entering_column(P);
        if (column < 0) return false;
        const int pivot = leaving_row(P, column);
        if (pivot < 0) return true;
        for (int r = 0; r <= P->n; r++)
            if (r != pivot && P->row[r][column]) eliminate(P, P->row[r], P->row[pivot], column);
        P->basic[pivot] = column;
    }
    return true;
}

bool monomials_are_integral(const Ideal *U, const Ideal *I, int k) {
    const Program P = program_new(I, k);
    for (int i = 0; i < U->count; i++)
        for (int j = 0; j < U->g[i]->length; j++)
            if (!is_integral(&P, poly_monomial(U->g[i], j))) return false;
    return true;
}

/* The staircase */

static int by_exponent(const void *a, const void *b, const void *variable) {
    const int v = *(const int *)variable;
    const Exponent difference = ((const Exponent *)a)[v] - ((const Exponent *)b)[v];
    return (difference > 0) - (difference < 0);
}

/* Monomials, of which only the exponents from the variable `first` on count. */
typedef struct {
    const void **m;
    int count, first;
} Slice;

static bool divides(const Program *P, const Exponent *a, const Exponent *b, int first) {
    for (int v = first; v < P->n; v++)
        if (a[v] > b[v]) return false;
    return true;
}

/* Adds g, and drops its multiples. */
static void add_to_slice(const Program *P, Slice *slice, const Exponent *g) {
    int kept = 0;
    for (int i = 0; i < slice->count; i++) {
        if (divides(P, g, slice->m[i], slice->first)) continue;
        slice->m[kept] = slice->m[i];
        kept++;
    }
    ctx_spend(P->ctx, (Counter)slice->count);
    slice->m[kept] = g;
    slice->count = kept + 1;
}

/* Whether some monomial of C(I^k) starts with m's exponents before v, and is outside the slice that they
 * leave. It is enough to try each next exponent that is just below a generator's, and the unlimited one. */
static bool has_integral_corner(const Program *P, Slice slice, Exponent *m) {
    const int v = slice.first;
    for (int i = 0; i < slice.count; i++)
        if (divides(P, slice.m[i], mono_one(P->I->ring), v)) return false;
    if (v == P->n) return is_integral(P, m);
    const Mark mark = ctx_mark(P->ctx);
    const void **sorted = NEW(P->ctx, const void *, slice.count);
    memcpy(sorted, slice.m, (size_t)slice.count * sizeof *sorted);
    ctx_spend(P->ctx, SORTING_COST * ((Counter)slice.count + 1));
    sort_pointers(P->ctx, sorted, slice.count, by_exponent, &v);
    Slice next = {.m = NEW(P->ctx, const void *, slice.count), .first = v + 1};
    bool found = false;
    Exponent previous = 0;
    for (int i = 0; i < slice.count && !found; i++) {
        const Exponent *g = sorted[i];
        m[v] = g[v] - 1;
        found = g[v] > previous && has_integral_corner(P, next, m);
        previous = g[v];
        add_to_slice(P, &next, g);
    }
    m[v] = UNLIMITED;
    found = found || has_integral_corner(P, next, m);
    ctx_release(P->ctx, mark);
    return found;
}

bool monomials_are_complete(const Ideal *U, const Ideal *I, int k) {
    const Program P = program_new(I, k);
    const Slice all = {.m = NEW(P.ctx, const void *, U->count), .count = U->count};
    for (int i = 0; i < U->count; i++) all.m[i] = poly_lead(U->g[i]);
    return !has_integral_corner(&P, all, NEW(P.ctx, Exponent, P.n));
}
