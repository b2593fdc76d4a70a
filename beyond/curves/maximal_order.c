/* At each prime, the integral elements of montes.h are brought to triangular form. Chinese remainders join
 * the primes.
 *
 * Invariant: each g_i/d_i is integral. */
#include "maximal_order.h"

#include "montes.h"

/* One prime */

/* Adds v to a triangular lattice that holds the modulus, a power of a prime, times each power of Y. Each row
 * ends in a power of that prime. v is used up. */
static void insert(const Scalars *k, Bivariate *row, Bivariate v, Dense modulus) {
    for (; v.degree >= 0; v.degree--) {
        const int i = v.degree;
        dense_reduce(k, v.c + i, modulus);
        if (v.c[i].degree < 0) continue;
        const Dense common = dense_gcd(k, v.c[i], row[i].c[i]);
        if (common.degree < row[i].c[i].degree) {
            const Dense unit = dense_inverse_modulo(k, dense_quotient(k, v.c[i], common), modulus);
            const Bivariate lower = bivariate_new(k, i);
            bivariate_reduce(k, v, modulus);
            bivariate_add_multiple(k, lower, 1, unit, v);
            bivariate_reduce(k, lower, modulus);
            v = row[i];
            row[i] = lower;
        }
        bivariate_add_multiple(k, v, k->field->minus_one, dense_quotient(k, v.c[i], row[i].c[i]), row[i]);
    }
}

/* The modulus times the span of the quotients and the powers of Y. */
static const Bivariate *triangular(const MaximalOrder *O, Quotients found, Dense prime, int64_t exponent,
                                   Dense modulus) {
    const Scalars *k = O->k;
    Bivariate *row = NEW(k->ctx, Bivariate, O->n);
    const Mark mark = ctx_mark(k->ctx);
    for (int i = 0; i < O->n; i++) {
        row[i] = bivariate_new(k, i);
        row[i].c[i] = dense_copy(k, modulus);
    }
    for (const Quotient *q = found.quotient; q < found.quotient + found.count; q++) {
        const Bivariate v = bivariate_new(k, q->numerator.degree);
        bivariate_add_multiple(k, v, 1, dense_power(k, prime, exponent - q->exponent), q->numerator);
        insert(k, row, v, modulus);
        for (int i = 0; i < O->n; i++) bivariate_keep(row[i], mark);
        ctx_release(k->ctx, mark);
    }
    return row;
}

/* Makes g_i congruent to row/(its last coefficient) modulo d, which is prime to d_i and joins it. */
static void join(const MaximalOrder *O, int i, Bivariate row, Dense d) {
    const Scalars *k = O->k;
    const Dense inverse = dense_inverse_modulo(k, O->d[i], d);
    for (int j = 0; j < i; j++) {
        Dense gap = dense_divide(k, row.c + j, row.c[i]);
        ASSERT(k->ctx, row.c[j].degree < 0);
        dense_add(k, &gap, k->field->minus_one, O->g[i].c[j]);
        dense_add_product(k, O->g[i].c + j, 1, O->d[i], dense_times_modulo(k, gap, inverse, d));
    }
    O->d[i] = dense_times(k, O->d[i], d);
}

static void add_prime(const MaximalOrder *O, Dense prime) {
    const Scalars *k = O->k;
    const Quotients found = montes_quotients(k, O->F, prime);
    int64_t exponent = 0;
    for (int i = 0; i < found.count; i++) exponent = MAX(exponent, found.quotient[i].exponent);
    const Dense modulus = dense_power(k, prime, exponent);
    const Bivariate *row = triangular(O, found, prime, exponent, modulus);
    int64_t index = 0;
    for (int i = 0; i < O->n; i++) {
        const Dense d = dense_quotient(k, modulus, row[i].c[i]);
        if (d.degree > 0) join(O, i, row[i], d);
        index += d.degree;
    }
    ASSERT(k->ctx, index == found.delta);
}

/* All the primes */

static void release_all_but(const MaximalOrder *O, Mark mark) {
    for (int i = 0; i < O->n; i++) {
        bivariate_keep(O->g[i], mark);
        ctx_keep(O->d[i].c, mark);
    }
    ctx_release(O->k->ctx, mark);
}

/* Hermite's form: the coefficient of Y^j in g_i is reduced modulo d_i/d_j. */
static void reduce_element(const MaximalOrder *O, int i) {
    const Scalars *k = O->k;
    for (int j = i - 1; j >= 0; j--) {
        Dense *c = O->g[i].c + j;
        dense_reduce(k, c, O->d[i]);
        if (c->degree < O->d[i].degree - O->d[j].degree) continue;
        const Dense step = dense_quotient(k, O->d[i], O->d[j]);
        const Dense multiple = dense_times(k, dense_quotient(k, *c, step), step);
        bivariate_add_multiple(k, O->g[i], k->field->minus_one, multiple, O->g[j]);
    }
}

MaximalOrder maximal_order_at(const Scalars *k, Bivariate F, Factors primes) {
    const int n = F.degree;
    const MaximalOrder O = {
        .k = k, .n = n, .F = F, .g = NEW(k->ctx, Bivariate, n), .d = NEW(k->ctx, Dense, n)};
    const Mark mark = ctx_mark(k->ctx);
    for (int i = 0; i < n; i++) {
        O.g[i] = bivariate_monomial(k, i);
        O.d[i] = dense_monomial(k, 0);
    }
    for (int i = 0; i < primes.count; i++) {
        add_prime(&O, primes.factor[i]);
        release_all_but(&O, mark);
    }
    for (int i = 0; i < n; i++) reduce_element(&O, i);
    release_all_but(&O, mark);
    return O;
}

/* The conductor */

/* Under the pairing "coefficient of Y^(n-1)", the dual of Y^i is the quotient of F by Y^(i+1). The sum of c_i
 * times those is in the conductor when each g_i, with c_l for Y^l, is a multiple of d_i. Returns the solution
 * that starts with c_j = d_j. */
Bivariate maximal_order_dual(const MaximalOrder *O, int j) {
    const Scalars *k = O->k;
    const Bivariate h = bivariate_new(k, O->n - 1 - j);
    Dense *c = bivariate_new(k, O->n - 1).c;
    c[j] = O->d[j];
    for (int i = j + 1; i < O->n; i++) {
        for (int l = j; l < i; l++) dense_add_product(k, c + i, k->field->minus_one, O->g[i].c[l], c[l]);
        dense_reduce(k, c + i, O->d[i]);
    }
    for (int i = j; i < O->n; i++)
        bivariate_add_multiple(k, h, 1, c[i], (Bivariate){O->n - 1 - i, O->F.c + i + 1});
    bivariate_reduce(k, (Bivariate){h.degree - 1, h.c}, O->d[O->n - 1]);
    return h;
}
