/* School arithmetic in y. A coefficient is reduced by the modulus once it is complete, and not before. */
#include "bivariate.h"

Bivariate bivariate_new(const Scalars *k, int degree) {
    ctx_spend(k->ctx, (Counter)degree + 1);
    const Bivariate a = {degree, NEW(k->ctx, Dense, (size_t)degree + 1)};
    for (int i = 0; i <= degree; i++) a.c[i] = DENSE_ZERO;
    return a;
}

Bivariate bivariate_monomial(const Scalars *k, int degree) {
    const Bivariate a = bivariate_new(k, degree);
    a.c[degree] = dense_monomial(k, 0);
    return a;
}

/* The order is global, so the first term with each power of y has the most x. */
Bivariate bivariate_of(const Scalars *k, const Poly *f, int y) {
    const Bivariate a = bivariate_new(k, poly_degree_in(f, y));
    for (int i = 0; i < f->length; i++) {
        const Exponent *m = poly_monomial(f, i);
        if (!a.c[m[y]].c) a.c[m[y]] = dense_new(k, m[1 - y]);
        a.c[m[y]].c[m[1 - y]] = f->coef[i];
    }
    return a;
}

const Poly *bivariate_as_poly(const Ring *R, Bivariate a, int y) {
    int count = 0;
    for (int i = 0; i <= a.degree; i++)
        for (int j = 0; j <= a.c[i].degree; j++) count += a.c[i].c[j] != 0;
    ctx_spend(R->ctx, (Counter)count);
    Poly *terms = poly_new(R, count);
    Exponent *m = mono_new(R);
    for (int i = a.degree; i >= 0; i--)
        for (int j = a.c[i].degree; j >= 0; j--) {
            if (!a.c[i].c[j]) continue;
            mono_raise(R, m, y, i - m[y]);
            mono_raise(R, m, 1 - y, j - m[1 - y]);
            poly_append(terms, a.c[i].c[j], m);
        }
    return poly_collect(terms);
}

void bivariate_reduce(const Scalars *k, Bivariate a, Dense modulus) {
    for (int i = 0; modulus.degree >= 0 && i <= a.degree; i++) dense_reduce(k, a.c + i, modulus);
}

Bivariate bivariate_copy(const Scalars *k, Bivariate a, Dense modulus) {
    const Bivariate b = bivariate_new(k, a.degree);
    for (int i = 0; i <= a.degree; i++) b.c[i] = dense_copy(k, a.c[i]);
    bivariate_reduce(k, b, modulus);
    return b;
}

void bivariate_add_multiple(const Scalars *k, Bivariate sum, Coef c, Dense q, Bivariate a) {
    for (int i = 0; q.degree >= 0 && i <= a.degree; i++) dense_add_product(k, sum.c + i, c, q, a.c[i]);
}

Bivariate bivariate_times(const Scalars *k, Bivariate a, Bivariate b, Dense modulus) {
    const Bivariate product = bivariate_new(k, a.degree + b.degree);
    for (int i = 0; i <= a.degree; i++)
        bivariate_add_multiple(k, (Bivariate){b.degree, product.c + i}, 1, a.c[i], b);
    bivariate_reduce(k, product, modulus);
    return product;
}

Bivariate bivariate_divide(const Scalars *k, Bivariate a, Bivariate b, Dense modulus) {
    if (a.degree < b.degree) return (Bivariate){-1, a.c};
    const Bivariate quotient = {a.degree - b.degree, a.c + b.degree};
    Bivariate tail = {b.degree - 1, b.c};
    while (tail.degree >= 0 && tail.c[tail.degree].degree < 0) tail.degree--;
    if (tail.degree < 0) return quotient;
    for (int i = a.degree; i >= b.degree; i--) {
        bivariate_reduce(k, (Bivariate){0, a.c + i}, modulus);
        bivariate_add_multiple(k, (Bivariate){tail.degree, a.c + i - b.degree}, k->field->minus_one, a.c[i],
                               tail);
    }
    bivariate_reduce(k, (Bivariate){b.degree - 1, a.c}, modulus);
    ctx_spend(k->ctx, (Counter)a.degree);
    return quotient;
}

void bivariate_keep(Bivariate a, Mark mark) {
    for (int i = 0; i <= a.degree; i++) ctx_keep(a.c[i].c, mark);
    ctx_keep(a.c, mark);
}
