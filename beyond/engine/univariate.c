/* Cantor and Zassenhaus's factoring, on dense polynomials in one variable. The factors of degree d are those
 * of x^(p^d) - x, once the smaller ones have been divided out; random traces then tell them apart. The last
 * coefficient of a Dense that a function returns is not 0. */
#include "univariate.h"

typedef struct {
    int degree; /* -1 for zero */
    Coef *c;
} Dense;

static size_t length_of(Dense a) { return a.degree < 0 ? 0 : (size_t)a.degree + 1; }

static Dense trimmed(Dense a) {
    while (a.degree >= 0 && !a.c[a.degree]) a.degree--;
    return a;
}

static Dense dense_new(const Ring *R, int degree) {
    return (Dense){degree, NEW(R->ctx, Coef, (size_t)(degree + 1) + 2)};
}

static Dense dense_copy(const Ring *R, Dense a, int degree) {
    const Dense b = dense_new(R, MAX(degree, a.degree));
    memcpy(b.c, a.c, length_of(a) * sizeof(Coef));
    return b;
}

static Dense to_dense(const Poly *f, int v) {
    const Dense a = dense_new(f->ring, poly_degree_in(f, v));
    for (int i = 0; i < f->length; i++) a.c[poly_monomial(f, i)[v]] = f->coef[i];
    return trimmed(a);
}

/* a is not zero. Dividing by the result takes no inverse. */
static Dense monic(const Ring *R, Dense a) {
    const Dense b = dense_new(R, a.degree);
    field_add_multiple(&R->field, b.c, gf_inv(&R->field, a.c[a.degree]), a.c, length_of(a));
    return b;
}

static const Poly *to_poly(const Ring *R, Dense a, int v) {
    Exponent *m = mono_new(R);
    sum_start(R);
    for (int i = 0; i <= a.degree; i++, mono_raise(R, m, v, 1)) sum_add_term(R, a.c[i], m);
    return sum_finish(R);
}

/* Replaces a by its remainder. */
static Dense divide(const Ring *R, Dense *a, Dense b) {
    const Field *F = &R->field;
    const Dense quotient = dense_new(R, MAX(-1, a->degree - b.degree));
    const Coef inverse = gf_inv(F, b.c[b.degree]);
    for (int i = quotient.degree; i >= 0; i--) {
        quotient.c[i] = field_mul(F, a->c[i + b.degree], inverse);
        field_add_multiple(F, a->c + i, field_neg(F, quotient.c[i]), b.c, length_of(b));
        ctx_spend(R->ctx, 1 + (uint64_t)b.degree / 8);
    }
    *a = trimmed(*a);
    return quotient;
}

/* It is monic. */
static Dense gcd(const Ring *R, Dense a, Dense b) {
    a = dense_copy(R, a, 0);
    for (b = dense_copy(R, b, 0); b.degree >= 0;) {
        ctx_free(R->ctx, divide(R, &a, b).c);
        const Dense rest = a;
        a = b;
        b = rest;
    }
    return monic(R, a);
}

static Dense times(const Ring *R, Dense a, Dense b, Dense modulus) {
    Dense product = dense_new(R, MAX(-1, a.degree + b.degree));
    for (int i = 0; i <= a.degree; i++)
        field_add_multiple(&R->field, product.c + i, a.c[i], b.c, length_of(b));
    product = trimmed(product);
    ctx_free(R->ctx, divide(R, &product, modulus).c);
    return product;
}

static Dense power(const Ring *R, Dense a, uint32_t e, Dense modulus) {
    if (e == 1) return a;
    const Dense half = power(R, a, e / 2, modulus), square = times(R, half, half, modulus);
    return e % 2 ? times(R, square, a, modulus) : square;
}

static Dense plus(const Ring *R, Dense a, Coef c, Dense b) {
    const Dense sum = dense_copy(R, a, b.degree);
    field_add_multiple(&R->field, sum.c, c, b.c, length_of(b));
    return trimmed(sum);
}

/* Splits a product of distinct factors of degree d. The trace of a random element is in F_p modulo each
 * factor, and is a nonzero square (for p = 2, is 1) modulo about half of them. */
static void split(const Ring *R, Dense f, int d, int v, Ideal *factors) {
    const uint32_t p = R->field.p;
    const Dense one = dense_new(R, 0);
    one.c[0] = 1;
    while (f.degree > d) {
        Dense a = dense_new(R, f.degree - 1);
        for (int i = 0; i < f.degree; i++) a.c[i] = engine_random(R->ctx, p);
        a = trimmed(a);
        Dense trace = a;
        for (int i = 1; i < d; i++) {
            a = power(R, a, p, f);
            trace = plus(R, trace, 1, a);
        }
        const Dense part = gcd(R, f, plus(R, power(R, trace, p / 2, f), p - 1, one));
        if (part.degree == 0 || part.degree == f.degree) continue;
        split(R, part, d, v, factors);
        f = dense_copy(R, f, 0);
        f = divide(R, &f, part);
    }
    ideal_push(factors, to_poly(R, f, v));
}

const Ideal *univariate_factors(const Poly *f, int v, int most) {
    const Ring *R = f->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *factors = ideal_new(R);
    const Dense x = dense_new(R, 1);
    x.c[1] = 1;
    Dense rest = monic(R, to_dense(f, v)), frobenius = x;
    for (int d = 1; d <= most && rest.degree > 0; d++) {
        if (rest.degree < 2 * d) { /* no smaller factors are left, so it is irreducible */
            if (rest.degree <= most) ideal_push(factors, to_poly(R, rest, v));
            break;
        }
        frobenius = power(R, frobenius, R->field.p, rest);
        Dense part = gcd(R, rest, plus(R, frobenius, R->field.p - 1, x));
        if (part.degree > 0) split(R, part, d, v, factors);
        for (; part.degree > 0; part = gcd(R, rest, part)) rest = divide(R, &rest, part);
    }
    return ideal_return(ideal_sorted(factors), mark);
}

const Poly *univariate_repeated(const Poly *f, int v) {
    const Mark mark = ctx_mark(f->ring->ctx);
    return poly_return(to_poly(f->ring, gcd(f->ring, to_dense(f, v), to_dense(poly_derivative(f, v), v)), v),
                       mark);
}

static Coef root_of(const Poly *factor) { return gf_neg(&factor->ring->field, poly_constant_term(factor)); }

static int by_preference(const void *a, const void *b, const void *ring) {
    return stand_in_compare(ring, root_of(a), root_of(b));
}

/* Whether f has at most one root other than 0, in any field. It then has no conjugate, and is rational. */
static bool has_lone_root(const Poly *f, int v) {
    const int distinct = poly_degree_in(f, v) - poly_degree_in(univariate_repeated(f, v), v);
    return distinct - !poly_constant_term(f) <= 1;
}

const Ideal *univariate_roots(const Poly *f, int v) {
    const Ring *R = f->ring;
    const Ideal *factors = univariate_factors(f, v, 1);
    Ideal *allowed = ideal_new(R);
    for (int i = 0; i < factors->count; i++)
        if (stand_in_allows(R, root_of(factors->g[i])) || has_lone_root(f, v))
            ideal_push(allowed, factors->g[i]);
    sort_pointers(R->ctx, (const void **)allowed->g, allowed->count, by_preference, R);
    return allowed;
}
