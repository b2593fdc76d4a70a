/* Cantor and Zassenhaus's factoring. Over a field of q elements, the factors of degree d are those of
 * x^(q^d) - x, once the smaller ones have been divided out; random traces then tell them apart. */
#include "univariate.h"

static void push(Context *ctx, Factors *factors, Dense f) {
    factors->factor = ctx_grow(ctx, factors->factor, factors->count, sizeof(Dense));
    factors->factor[factors->count++] = f;
}

/* Splits a product of distinct factors of degree d. The trace of a random element is in F_p modulo each
 * factor, and is a nonzero square (for p = 2, is 1) modulo about half of them. */
static void split(const Scalars *K, Dense f, int d, Factors *factors) {
    const Coef p = K->field->p;
    while (f.degree > d) {
        Dense a = dense_new(K, f.degree - 1);
        for (int i = 0; i < f.degree * K->size; i++) a.c[i] = engine_random(K->ctx, p);
        a = dense_trimmed(K, a);
        Dense trace = dense_copy(K, a);
        for (int i = 1; i < d * K->size; i++) {
            a = dense_power_modulo(K, a, p, f);
            dense_add(K, &trace, 1, a);
        }
        Dense character = dense_power_modulo(K, trace, p / 2, f);
        dense_add(K, &character, K->field->minus_one, dense_monomial(K, 0));
        const Dense part = dense_gcd(K, f, character);
        if (part.degree == 0 || part.degree == f.degree) continue;
        split(K, part, d, factors);
        f = dense_quotient(K, f, part);
    }
    push(K->ctx, factors, f);
}

Factors univariate_dense_factors(const Scalars *K, Dense f, int most) {
    Factors factors = {0, NEW(K->ctx, Dense, 1)};
    const Dense x = dense_monomial(K, 1);
    Dense rest = dense_monic(K, f), frobenius = x;
    for (int d = 1; d <= most && rest.degree > 0; d++) {
        if (rest.degree < 2 * d) { /* no smaller factors are left, so it is irreducible */
            if (rest.degree <= most) push(K->ctx, &factors, rest);
            break;
        }
        for (int i = 0; i < K->size; i++) frobenius = dense_power_modulo(K, frobenius, K->field->p, rest);
        Dense moved = dense_copy(K, frobenius);
        dense_add(K, &moved, K->field->minus_one, x);
        Dense part = dense_gcd(K, rest, moved);
        if (part.degree > 0) split(K, part, d, &factors);
        while (part.degree > 0) { /* squaring, so that a high multiplicity takes few steps */
            rest = dense_quotient(K, rest, part);
            part = dense_gcd(K, rest, dense_times(K, part, part));
        }
    }
    return factors;
}

const Ideal *univariate_factors(const Poly *f, int v, int most) {
    const Ring *R = f->ring;
    const Mark mark = ctx_mark(R->ctx);
    const Scalars *K = scalars_of(R);
    const Factors found = univariate_dense_factors(K, dense_of(K, f, v), most);
    Ideal *factors = ideal_new(R);
    for (int i = 0; i < found.count; i++) ideal_push(factors, dense_as_poly(R, found.factor[i], v));
    return ideal_return(ideal_sorted(factors), mark);
}

const Poly *univariate_repeated(const Poly *f, int v) {
    const Mark mark = ctx_mark(f->ring->ctx);
    const Scalars *K = scalars_of(f->ring);
    const Dense a = dense_of(K, f, v);
    return poly_return(dense_as_poly(f->ring, dense_gcd(K, a, dense_derivative(K, a)), v), mark);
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
