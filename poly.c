/* Polynomials, and the orders on their terms.
 *
 * Section 5 orders monomials by a matrix of weights. In a global order the heavier monomial leads. In a local
 * order the lighter one does, so 1 leads x. We store a local row with negative weights (Definition 6a), so
 * that in both cases the larger number leads. The paper's last condition, that no two monomials in normal
 * form have the same weights, is not assumed: ties go by reverse lexicographic order. */
#include "poly.h"

#include "twins.h"

/* Rings */

/* The first row that weighs the variable decides whether it is above or below 1. */
bool ring_is_local_variable(const Ring *R, int v) {
    int r = 0;
    while (r + 1 < R->rows && R->matrix[r * R->n + v] == 0) r++;
    return R->matrix[r * R->n + v] < 0;
}

static const Exponent *first_full_row(int n, int rows, const Exponent *matrix) {
    for (const Exponent *row = matrix; rows > 0; rows--, row += n) {
        int v = 0;
        while (v < n && row[v] != 0) v++;
        if (v == n) return row;
    }
    return NULL;
}

Ring *ring_new(Context *ctx, const Field *F, int n, int rows, const Exponent *matrix) {
    if (n > MAX_VARIABLES) ctx_fail(ctx, FAIL_LIMIT, "the computation needs more than 1000 variables");
    const size_t entries = (size_t)rows * (size_t)n;
    Exponent *copy = memcpy(NEW(ctx, Exponent, entries + (size_t)n), matrix, entries * sizeof(Exponent));
    Exponent *degree = copy + entries;
    const Exponent *full = first_full_row(n, rows, matrix);
    for (int v = 0; v < n; v++) degree[v] = (Exponent)(full ? MAX(full[v], -full[v]) : 1);

    Ring *R = NEW(ctx, Ring, 1);
    *R = (Ring){.ctx = ctx, .field = *F, .n = n, .rows = rows, .matrix = copy, .degree = degree};
    R->width = n + rows + 1;
    Exponent *factors = ctx_alloc(ctx, (size_t)n + 1, (size_t)R->width * sizeof(Exponent));
    R->factors = factors;
    int locals = 0;
    for (int v = 0; v < n; v++) {
        mono_raise(R, factors + (size_t)v * (size_t)R->width, v, 1);
        if (ring_is_local_variable(R, v)) locals++;
    }
    R->global = locals == 0;
    R->local = locals == n && n > 0;
    return R;
}

Ring *ring_by_degree(Context *ctx, const Field *F, int n, bool local) {
    Exponent *row = NEW(ctx, Exponent, n);
    for (int v = 0; v < n; v++) row[v] = local ? -1 : 1;
    return ring_new(ctx, F, n, 1, row);
}

Ring *ring_by_weights(Context *ctx, const Field *F, int n, int dependent, Weights weights, bool local) {
    const int rows = MAX(weights.rows, 1);
    Exponent *matrix = NEW(ctx, Exponent, (rows + 1) * n);
    for (int i = 0; i < rows * n; i++) {
        const Exponent weight = (Exponent)(weights.rows > 0 ? weights.entry[i] : 1);
        matrix[i] = (Exponent)(local ? -weight : weight);
    }
    for (int y = 0; y < dependent; y++) matrix[rows * n + y] = 1;
    Ring *R = ring_new(ctx, F, n, dependent > 0 ? rows + 1 : rows, matrix);
    R->dependent = dependent;
    return R;
}

/* Monomials */

int mono_compare(const Ring *R, const Exponent *a, const Exponent *b) {
    for (int i = R->n; i < R->n + R->rows; i++) /* the greater weight leads */
        if (a[i] != b[i]) return a[i] > b[i] ? 1 : -1;
    for (int v = R->n - 1; v >= 0; v--) /* in a tie, less of the last variable leads */
        if (a[v] != b[v]) return a[v] < b[v] ? 1 : -1;
    return 0;
}

bool mono_divides(const Ring *R, const Exponent *a, const Exponent *b) {
    for (int v = 0; v < R->n; v++)
        if (a[v] > b[v]) return false;
    return true;
}

int mono_pure_power(const Ring *R, const Exponent *m) {
    int found = -1;
    for (int v = 0; v < R->n; v++) {
        if (m[v] == 0) continue;
        if (found >= 0) return -1;
        found = v;
    }
    return found;
}

static Exponent checked(const Ring *R, Weight e) {
    if (e > MAX_EXPONENT || e < -MAX_EXPONENT)
        ctx_fail(R->ctx, FAIL_LIMIT, "an exponent or weighted degree is too large to hold");
    return (Exponent)e;
}

Exponent *mono_new(const Ring *R) { return NEW(R->ctx, Exponent, R->width); }

void mono_raise(const Ring *R, Exponent *m, int v, Weight e) {
    if (e == 0) return;
    m[v] = checked(R, m[v] + e);
    for (int r = 0; r <= R->rows; r++) /* the last row is the degree */
        m[R->n + r] = checked(R, m[R->n + r] + e * R->matrix[r * R->n + v]);
}

/* Weights add just as exponents do (condition 2 of Definition 5). */
void mono_multiply(const Ring *R, Exponent *product, const Exponent *a, const Exponent *b) {
    for (int i = 0; i < R->width; i++) product[i] = checked(R, (Weight)a[i] + b[i]);
}

void mono_divide(const Ring *R, Exponent *quotient, const Exponent *a, const Exponent *b) {
    ASSERT(R->ctx, mono_divides(R, b, a));
    for (int i = 0; i < R->width; i++) quotient[i] = a[i] - b[i];
}

static void mono_copy(const Ring *R, Exponent *to, const Exponent *from) {
    memcpy(to, from, (size_t)R->width * sizeof(Exponent));
}

void mono_lcm(const Ring *R, Exponent *lcm, const Exponent *a, const Exponent *b) {
    mono_copy(R, lcm, a);
    for (int v = 0; v < R->n; v++)
        if (b[v] > a[v]) mono_raise(R, lcm, v, b[v] - a[v]);
}

/* Building polynomials */

/* A polynomial is one block of memory, so that one ctx_keep keeps all of it:
 *
 *     | the struct Poly | room monomials | room coefficients |                                            */
Poly *poly_new(const Ring *R, int room) {
    const size_t term_size = (size_t)R->width * sizeof(Exponent) + sizeof(Coef);
    Poly *f = ctx_block(R->ctx, sizeof(Poly) + ctx_array_bytes(R->ctx, (size_t)room, term_size));
    Exponent *end_of_monomials = f->monomials + (size_t)room * (size_t)R->width;
    *f = (Poly){.ring = R, .coef = (Coef *)end_of_monomials};
    ctx_spend(R->ctx, (Counter)room + 2);
    return f;
}

/* The place of the next term's monomial. It may be worked out there, and then appended. */
static Exponent *next_monomial(Poly *f) { return f->monomials + (size_t)f->length * (size_t)f->ring->width; }

void poly_append(Poly *f, Coef c, const Exponent *m) {
    if (c == 0) return;
    if (m != next_monomial(f)) mono_copy(f->ring, next_monomial(f), m);
    f->degree = MAX(f->degree, mono_degree(f->ring, m));
    f->coef[f->length++] = c;
}

/* Sorts each half, and merges them. */
static void merge_sort(const void **items, const void **spare, int count, Comparison compare,
                       const void *data) {
    if (count < 2) return;
    const int half = count / 2;
    merge_sort(items, spare, half, compare, data);
    merge_sort(items + half, spare, count - half, compare, data);
    memcpy(spare, items, (size_t)half * sizeof *items);
    for (int a = 0, b = half, k = 0; a < half; k++) {
        const bool first_half = b == count || compare(spare[a], items[b], data) <= 0;
        items[k] = first_half ? spare[a++] : items[b++];
    }
}

void sort_pointers(Context *ctx, const void **items, int count, Comparison compare, const void *data) {
    const void **spare = ctx_raw(ctx, (size_t)count / 2, sizeof *spare);
    merge_sort(items, spare, count, compare, data);
    ctx_free(ctx, spare);
    ctx_spend(ctx, 4 * (Counter)count);
}

static int leading_first(const void *a, const void *b, const void *ring) { return mono_compare(ring, b, a); }

const Poly *poly_collect(Poly *terms) {
    const Ring *R = terms->ring;
    int in_order = 1;
    while (in_order < terms->length &&
           mono_compare(R, poly_monomial(terms, in_order - 1), poly_monomial(terms, in_order)) > 0)
        in_order++;
    if (in_order >= terms->length) return terms;

    const Exponent **sorted = NEW(R->ctx, const Exponent *, terms->length);
    for (int i = 0; i < terms->length; i++) sorted[i] = poly_monomial(terms, i);
    sort_pointers(R->ctx, (const void **)sorted, terms->length, leading_first, R);
    Poly *f = poly_new(R, terms->length);
    Coef sum = 0;
    for (int i = 0; i < terms->length; i++) {
        const ptrdiff_t place = (sorted[i] - terms->monomials) / R->width;
        sum = gf_add(&R->field, sum, terms->coef[place]);
        if (i + 1 < terms->length && mono_compare(R, sorted[i], sorted[i + 1]) == 0) continue;
        poly_append(f, sum, sorted[i]);
        sum = 0;
    }
    ctx_free(R->ctx, sorted);
    ctx_free(R->ctx, terms);
    return f;
}

const Poly *poly_term(const Ring *R, Coef c, const Exponent *m) {
    Poly *f = poly_new(R, 1);
    poly_append(f, c, m);
    return f;
}

const Poly *poly_constant(const Ring *R, Coef c) { return poly_term(R, c, mono_one(R)); }

const Poly *poly_variable(const Ring *R, int v, Weight e) {
    Poly *f = poly_new(R, 1);
    Exponent *m = next_monomial(f);
    mono_copy(R, m, mono_one(R));
    mono_raise(R, m, v, e);
    poly_append(f, 1, m);
    return f;
}

const Poly *poly_variable_minus(const Ring *R, int v, Coef c) {
    return poly_sub(poly_variable(R, v, 1), poly_constant(R, c));
}

const Poly *poly_return(const Poly *f, Mark mark) {
    ctx_keep(f, mark);
    ctx_release(f->ring->ctx, mark);
    return f;
}

/* Arithmetic */

/* Adding is merging two sorted lists. */
const Poly *poly_add_multiple(const Poly *f, Coef c, const Poly *g) {
    const Ring *R = f->ring;
    const Field *F = &R->field;
    ASSERT(R->ctx, g->ring->width == R->width);
    Poly *sum = poly_new(R, f->length + g->length);
    int i = 0, j = 0;
    while (i < f->length && j < g->length) {
        const int order = mono_compare(R, poly_monomial(f, i), poly_monomial(g, j));
        const Coef from_f = order >= 0 ? f->coef[i] : 0;
        const Coef from_g = order <= 0 ? gf_mul(F, c, g->coef[j]) : 0;
        poly_append(sum, gf_add(F, from_f, from_g), order >= 0 ? poly_monomial(f, i) : poly_monomial(g, j));
        if (order >= 0) i++;
        if (order <= 0) j++;
    }
    for (; i < f->length; i++) poly_append(sum, f->coef[i], poly_monomial(f, i));
    for (; j < g->length; j++) poly_append(sum, gf_mul(F, c, g->coef[j]), poly_monomial(g, j));
    return sum;
}

const Poly *poly_add(const Poly *f, const Poly *g) { return poly_add_multiple(f, 1, g); }
const Poly *poly_sub(const Poly *f, const Poly *g) {
    return poly_add_multiple(f, f->ring->field.minus_one, g);
}

/* Multiplying by a monomial keeps the order of the terms. */
const Poly *poly_scale(const Poly *f, Coef c, const Exponent *m) {
    const Ring *R = f->ring;
    Poly *g = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        mono_multiply(R, next_monomial(g), poly_monomial(f, i), m ? m : mono_one(R));
        poly_append(g, gf_mul(&R->field, c, f->coef[i]), next_monomial(g));
    }
    return g;
}

const Poly *poly_divide_by_monomial(const Poly *f, const Exponent *m) {
    Poly *quotient = poly_new(f->ring, f->length);
    for (int i = 0; i < f->length; i++) {
        mono_divide(f->ring, next_monomial(quotient), poly_monomial(f, i), m);
        poly_append(quotient, f->coef[i], next_monomial(quotient));
    }
    return quotient;
}

const Poly *poly_monic(const Poly *f) {
    if (poly_is_zero(f) || f->coef[0] == 1) return f;
    return poly_scale(f, gf_inv(&f->ring->field, f->coef[0]), NULL);
}

/* The line with `twins` hands over to a faster routine, if there is one (twins.h). Skip all such lines. */
const Poly *poly_mul(const Poly *f, const Poly *g) {
    Context *ctx = f->ring->ctx;
    if (ctx->twins) return ctx->twins->poly_mul(f, g);
    const Mark mark = ctx_mark(ctx);
    const Poly *product = poly_constant(f->ring, 0);
    for (int i = 0; i < f->length; i++)
        product = poly_return(poly_add(product, poly_scale(g, f->coef[i], poly_monomial(f, i))), mark);
    return product;
}

/* The Qth power of a sum is the sum of the Qth powers. This is why the algorithm can afford them. */
const Poly *poly_frobenius(const Poly *f, Exponent Q) {
    const Ring *R = f->ring;
    Poly *g = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        Exponent *power = next_monomial(g);
        for (int j = 0; j < R->width; j++) power[j] = checked(R, (Weight)Q * poly_monomial(f, i)[j]);
        poly_append(g, gf_pow(&R->field, f->coef[i], (WideCoef)Q), power);
    }
    return g;
}

/* With e = a p + b, f^e is (f^a)^p f^b, where a = 0 if p = 0. For a single term, any power is taken term by
 * term. */
const Poly *poly_pow(const Poly *f, Weight e) {
    const Ring *R = f->ring;
    const Coef p = R->field.p;
    checked(R, e);
    checked(R, e * f->degree); /* fail at once if the power cannot be held */
    if (e == 0) return poly_constant(R, 1);
    if (f->length <= 1) return poly_frobenius(f, (Exponent)e);
    const Mark mark = ctx_mark(R->ctx);
    const Poly *power = poly_frobenius(poly_pow(f, p ? e / p : 0), (Exponent)p);
    for (Weight b = p ? e % p : e; b > 0; b--) power = poly_return(poly_mul(power, f), mark);
    return power;
}

/* Parts of a polynomial */

bool poly_equal(const Poly *f, const Poly *g) {
    if (f->length != g->length) return false;
    for (int i = 0; i < f->length; i++)
        if (f->coef[i] != g->coef[i] || mono_compare(f->ring, poly_monomial(f, i), poly_monomial(g, i)) != 0)
            return false;
    return true;
}

Coef poly_coefficient_of(const Poly *f, const Exponent *m) {
    for (int i = 0; i < f->length; i++)
        if (mono_compare(f->ring, poly_monomial(f, i), m) == 0) return f->coef[i];
    return 0;
}

Coef poly_constant_term(const Poly *f) { return poly_coefficient_of(f, mono_one(f->ring)); }

Exponent poly_degree_in(const Poly *f, int v) {
    Exponent degree = 0;
    for (int i = 0; i < f->length; i++) degree = MAX(degree, poly_monomial(f, i)[v]);
    return degree;
}

const Poly *poly_coefficient(const Poly *f, int v, Exponent e) {
    Poly *part = poly_new(f->ring, f->length);
    for (int i = 0; i < f->length; i++) {
        if (poly_monomial(f, i)[v] != e) continue;
        mono_copy(f->ring, next_monomial(part), poly_monomial(f, i));
        mono_raise(f->ring, next_monomial(part), v, -e);
        poly_append(part, f->coef[i], next_monomial(part));
    }
    return part;
}

const Poly *poly_derivative(const Poly *f, int v) {
    const Ring *R = f->ring;
    Poly *derivative = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        const Weight exponent = poly_monomial(f, i)[v];
        const Coef e = (Coef)(R->field.p ? exponent % R->field.p : exponent);
        if (e == 0) continue;
        mono_divide(R, next_monomial(derivative), poly_monomial(f, i), mono_variable(R, v));
        poly_append(derivative, gf_mul(&R->field, e, f->coef[i]), next_monomial(derivative));
    }
    return derivative;
}

/* Maps */

/* Horner's rule. */
const Poly *poly_substitute(const Poly *f, int v, const Poly *image) {
    const Mark mark = ctx_mark(f->ring->ctx);
    const Poly *value = poly_constant(f->ring, 0);
    for (Exponent e = poly_degree_in(f, v); e >= 0; e--)
        value = poly_return(poly_add(poly_mul(value, image), poly_coefficient(f, v, e)), mark);
    return value;
}

const Poly *poly_rename(const Ring *R, const Poly *f, const int *where) {
    Poly *terms = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++) {
        Exponent *m = next_monomial(terms);
        mono_copy(R, m, mono_one(R));
        for (int v = 0; v < f->ring->n; v++) {
            const int to = where ? where[v] : v;
            if (to >= 0 && to < R->n) mono_raise(R, m, to, poly_monomial(f, i)[v]);
        }
        poly_append(terms, f->coef[i], m);
    }
    return poly_collect(terms);
}

const Poly *poly_in(const Ring *R, const Poly *f) { return R == f->ring ? f : poly_rename(R, f, NULL); }

/* Text */

/* Each of these writes at `end`, and returns the new end. */

static char *write_text(char *end, const char *text, size_t length) {
    return (char *)memcpy(end, text, length) + length;
}

static char *write_number(char *end, Weight n) {
    if (n < 0) return write_number(write_text(end, "-", 1), -n);
    if (n > 9) end = write_number(end, n / 10);
    *end = (char)('0' + n % 10);
    return end + 1;
}

static char *write_term(char *start, const Ring *R, const char *const *names, Coef c, const Exponent *m) {
    char *end = c != 1 || mono_degree(R, m) == 0 ? write_number(start, c) : start;
    for (int v = 0; v < R->n; v++) {
        if (m[v] == 0) continue;
        const size_t stem = strcspn(names[v], "^");
        const Weight e = names[v][stem] ? -m[v] : m[v];
        if (end != start) end = write_text(end, "*", 1);
        end = write_text(end, names[v], stem);
        if (e != 1) end = write_number(write_text(end, "^", 1), e);
    }
    return end;
}

/* Coefficients are shown between -p/2 and p/2. */
const char *poly_write(const Poly *f, const char *const *names) {
    enum { LONGEST_NUMBER = sizeof "*^-2147483647" };
    const Ring *R = f->ring;
    size_t longest_term = LONGEST_NUMBER;
    for (int v = 0; v < R->n; v++)
        if (poly_degree_in(f, v) > 0) longest_term += strlen(names[v]) + LONGEST_NUMBER;
    char *text = ctx_raw(R->ctx, (size_t)f->length + 1, longest_term);
    char *end = poly_is_zero(f) ? write_number(text, 0) : text;
    for (int i = 0; i < f->length; i++) {
        const Coef opposite = (Coef)(R->field.p - f->coef[i]);
        const bool negative = opposite < f->coef[i];
        if (i > 0) end = write_text(end, negative ? " - " : " + ", 3);
        if (i == 0 && negative) end = write_text(end, "-", 1);
        end = write_term(end, R, names, MIN(opposite, f->coef[i]), poly_monomial(f, i));
    }
    *end = 0;
    return ctx_resize(R->ctx, text, (size_t)(end - text) + 1, 1);
}
