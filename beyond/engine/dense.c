/* School arithmetic, by adding a multiple of one row of coefficients to another. Over an extension, a product
 * of two coefficients is one of polynomials over the field below. A power of the variable that divides a row
 * is passed over, so that working modulo such a power costs no more than truncating. */
#include "dense.h"

#include "field.h"

enum { PRODUCTS_PER_UNIT = 16 };

const Scalars *scalars_of(const Ring *R) {
    Scalars *K = NEW(R->ctx, Scalars, 1);
    *K = (Scalars){.ctx = R->ctx, .field = &R->field, .size = 1};
    return K;
}

const Scalars *scalars_extended(const Scalars *K, Dense irreducible) {
    if (irreducible.degree == 1) return K;
    Scalars *L = NEW(K->ctx, Scalars, 1);
    *L = *K;
    L->size = K->size * irreducible.degree;
    L->below = K;
    L->modulus = irreducible;
    return L;
}

/* Memory */

static size_t length_of(const Scalars *K, Dense a) { return (size_t)(a.degree + 1) * (size_t)K->size; }

static bool is_zero_at(const Scalars *K, Dense a, int i) {
    const Coef *c = dense_at(K, a, i);
    for (int j = 0; j < K->size; j++)
        if (c[j]) return false;
    return true;
}

/* The highest power of the variable that divides a, which is not zero. */
static int order_of(const Scalars *K, Dense a) {
    int order = 0;
    while (is_zero_at(K, a, order)) order++;
    return order;
}

Dense dense_trimmed(const Scalars *K, Dense a) {
    while (a.degree >= 0 && is_zero_at(K, a, a.degree)) a.degree--;
    return a;
}

/* Pads a with zeros, up to the degree. */
static void widen(const Scalars *K, Dense *a, int64_t degree) {
    if (degree <= a->degree) return;
    if (degree >= INT_MAX / K->size) ctx_fail(K->ctx, FAIL_LIMIT, "out of memory");
    const size_t before = length_of(K, *a);
    const size_t after = (size_t)(degree + 1) * (size_t)K->size;
    ctx_spend(K->ctx, 1 + (after - before) / PRODUCTS_PER_UNIT);
    a->c = a->c ? ctx_resize(K->ctx, a->c, after, sizeof(Coef)) : ctx_raw(K->ctx, after, sizeof(Coef));
    a->degree = (int)degree;
    memset(a->c + before, 0, (after - before) * sizeof(Coef));
}

Dense dense_new(const Scalars *K, int degree) {
    Dense a = DENSE_ZERO;
    widen(K, &a, degree);
    return a;
}

Dense dense_monomial(const Scalars *K, int degree) {
    const Dense a = dense_new(K, degree);
    *dense_at(K, a, degree) = 1;
    return a;
}

Dense dense_copy(const Scalars *K, Dense a) {
    const Dense b = dense_new(K, a.degree);
    if (b.c) memcpy(b.c, a.c, length_of(K, a) * sizeof(Coef));
    return b;
}

void dense_free(const Scalars *K, Dense a) {
    if (a.c) ctx_free(K->ctx, a.c);
}

/* Coefficients */

/* A coefficient in an extension, as a polynomial over the field below. */
static Dense element_at(const Scalars *K, Dense a, int i) {
    return dense_trimmed(K->below, (Dense){K->modulus.degree - 1, dense_at(K, a, i)});
}

/* Adds c times coefficient i of a, times b from its coefficient `first` on, to the row. */
static void add_row(const Scalars *K, Coef *row, Coef c, Dense a, int i, Dense b, int first) {
    if (is_zero_at(K, a, i)) return;
    if (!K->below) {
        const size_t count = (size_t)(b.degree - first) + 1;
        field_add_multiple(K->field, row, field_mul(K->field, c, a.c[i]), b.c + first, count);
        ctx_spend(K->ctx, 1 + count / PRODUCTS_PER_UNIT);
        return;
    }
    for (int j = first; j <= b.degree; j++, row += K->size) {
        const Dense product =
            dense_times_modulo(K->below, element_at(K, a, i), element_at(K, b, j), K->modulus);
        if (product.degree >= 0)
            field_add_multiple(K->field, row, c, product.c, length_of(K->below, product));
        dense_free(K, product);
    }
}

/* The constant polynomial that makes a monic. */
static Dense leading_inverse(const Scalars *K, Dense a) {
    ASSERT(K->ctx, a.c != NULL);
    const Dense constant = dense_new(K, 0);
    if (!K->below) {
        constant.c[0] = a.c[a.degree] == 1 ? 1 : gf_inv(K->field, a.c[a.degree]);
        return constant;
    }
    const Dense inverse = dense_inverse_modulo(K->below, element_at(K, a, a.degree), K->modulus);
    field_add_multiple(K->field, constant.c, 1, inverse.c, length_of(K->below, inverse));
    dense_free(K, inverse);
    return constant;
}

/* Sums and products */

void dense_add(const Scalars *K, Dense *sum, Coef c, Dense a) {
    if (a.degree < 0) return;
    widen(K, sum, a.degree);
    field_add_multiple(K->field, sum->c, c, a.c, length_of(K, a));
    *sum = dense_trimmed(K, *sum);
}

void dense_add_product(const Scalars *K, Dense *sum, Coef c, Dense a, Dense b) {
    if (a.degree < 0 || b.degree < 0) return;
    const int order_a = order_of(K, a);
    const int order_b = order_of(K, b);
    if (a.degree - order_a > b.degree - order_b) { /* long rows are quicker */
        dense_add_product(K, sum, c, b, a);
        return;
    }
    widen(K, sum, (int64_t)a.degree + b.degree);
    for (int i = order_a; i <= a.degree; i++) add_row(K, dense_at(K, *sum, i + order_b), c, a, i, b, order_b);
    *sum = dense_trimmed(K, *sum);
}

Dense dense_times(const Scalars *K, Dense a, Dense b) {
    Dense product = DENSE_ZERO;
    dense_add_product(K, &product, 1, a, b);
    return product;
}

Dense dense_monic(const Scalars *K, Dense a) {
    const Dense inverse = leading_inverse(K, a);
    const Dense monic = dense_times(K, inverse, a);
    dense_free(K, inverse);
    return monic;
}

Dense dense_derivative(const Scalars *K, Dense a) {
    const Dense b = dense_new(K, a.degree - 1);
    for (int i = 1; i <= a.degree; i++)
        field_add_multiple(K->field, dense_at(K, b, i - 1), field_integer(K->field, i), dense_at(K, a, i),
                           (size_t)K->size);
    return dense_trimmed(K, b);
}

/* Division */

Dense dense_divide(const Scalars *K, Dense *a, Dense b) {
    if (a->degree < b.degree) return DENSE_ZERO;
    const Dense quotient = dense_new(K, a->degree - b.degree);
    const Dense inverse = leading_inverse(K, b);
    const int order = order_of(K, b);
    if (order == b.degree) {
        add_row(K, quotient.c, 1, inverse, 0, *a, order);
    } else {
        for (int i = quotient.degree; i >= 0; i--) {
            const Dense top = {0, dense_at(K, *a, i + b.degree)};
            if (is_zero_at(K, top, 0)) continue;
            add_row(K, dense_at(K, quotient, i), 1, inverse, 0, top, 0);
            add_row(K, dense_at(K, *a, i + order), K->field->minus_one, quotient, i, b, order);
        }
    }
    dense_free(K, inverse);
    *a = dense_trimmed(K, (Dense){b.degree - 1, a->c});
    return quotient;
}

void dense_reduce(const Scalars *K, Dense *a, Dense b) { dense_free(K, dense_divide(K, a, b)); }

Dense dense_quotient(const Scalars *K, Dense a, Dense b) {
    Dense rest = dense_copy(K, a);
    const Dense quotient = dense_divide(K, &rest, b);
    dense_free(K, rest);
    return quotient;
}

/* The square goes first. A remainder that is not zero serves as well as a itself. */
int dense_strip(const Scalars *K, Dense *a, Dense b) {
    const int squares = a->degree / 2 < b.degree ? 0 : dense_strip(K, a, dense_times(K, b, b));
    const Dense quotient = dense_divide(K, a, b);
    if (a->degree >= 0) return 2 * squares;
    *a = quotient;
    return 2 * squares + 1;
}

static void swap(Dense *a, Dense *b) {
    const Dense first = *a;
    *a = *b;
    *b = first;
}

Dense dense_gcd(const Scalars *K, Dense a, Dense b) {
    a = dense_copy(K, a);
    b = dense_copy(K, b);
    for (; b.degree >= 0; swap(&a, &b)) dense_reduce(K, &a, b);
    const Dense gcd = dense_monic(K, a);
    dense_free(K, a);
    dense_free(K, b);
    return gcd;
}

/* Euclid's algorithm. Modulo the modulus, r = s a and next_r = next_s a. */
Dense dense_inverse_modulo(const Scalars *K, Dense a, Dense modulus) {
    const Mark mark = ctx_mark(K->ctx);
    Dense r = dense_copy(K, a), s = dense_monomial(K, 0);
    Dense next_r = dense_copy(K, modulus), next_s = DENSE_ZERO;
    while (r.degree > 0) {
        const Dense quotient = dense_divide(K, &next_r, r);
        dense_add_product(K, &next_s, K->field->minus_one, quotient, s);
        dense_free(K, quotient);
        swap(&r, &next_r);
        swap(&s, &next_s);
    }
    ASSERT(K->ctx, r.degree == 0);
    const Dense inverse = dense_times(K, leading_inverse(K, r), s);
    ctx_keep(inverse.c, mark);
    ctx_release(K->ctx, mark);
    return inverse;
}

Dense dense_times_modulo(const Scalars *K, Dense a, Dense b, Dense modulus) {
    Dense product = dense_times(K, a, b);
    if (modulus.degree >= 0) dense_reduce(K, &product, modulus);
    return product;
}

Dense dense_power_modulo(const Scalars *K, Dense a, int64_t e, Dense modulus) {
    if (e == 0) return dense_monomial(K, 0);
    const Dense half = dense_power_modulo(K, a, e / 2, modulus);
    const Dense square = dense_times_modulo(K, half, half, modulus);
    dense_free(K, half);
    if (e % 2 == 0) return square;
    const Dense power = dense_times_modulo(K, square, a, modulus);
    dense_free(K, square);
    return power;
}

Dense dense_power(const Scalars *K, Dense a, int64_t e) { return dense_power_modulo(K, a, e, DENSE_ZERO); }

/* Sparse polynomials */

Dense dense_of(const Scalars *K, const Poly *f, int v) {
    const Dense a = dense_new(K, poly_degree_in(f, v));
    for (int i = 0; i < f->length; i++) a.c[poly_monomial(f, i)[v]] = f->coef[i];
    return dense_trimmed(K, a);
}

const Poly *dense_as_poly(const Ring *R, Dense a, int v) {
    Poly *terms = poly_new(R, a.degree + 1);
    Exponent *m = mono_new(R);
    for (int i = a.degree; i >= 0; i--) {
        mono_raise(R, m, v, i - m[v]);
        poly_append(terms, a.c[i], m);
    }
    ctx_free(R->ctx, m);
    return poly_collect(terms);
}
