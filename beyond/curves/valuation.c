/* Let u be the parent's uniformizer, and l the inverse of h modulo e. The new uniformizer is key^l times the
 * power of u that makes its value 1, and the root z of psi is the residue of key^e / u^h. So a product of
 * key^s and a power of u, of the value w, has the residue z^((s - l w)/e). Reading a residue and lifting one
 * are that formula, in its two directions.
 *
 * Invariant: z is not 0 where e > 1, so it can be inverted. */
#include "valuation.h"

const Valuation *valuation_of_prime(const Scalars *k, Dense prime) {
    Valuation *V = NEW(k->ctx, Valuation, 1);
    *V = (Valuation){.k = k, .psi = prime, .residues = scalars_extended(k, prime), .ramification = 1};
    return V;
}

const Valuation *valuation_augmented(const Valuation *parent, Bivariate key, int64_t h, int e, Dense psi) {
    Valuation *V = NEW(parent->k->ctx, Valuation, 1);
    *V = (Valuation){.k = parent->k,
                     .parent = parent,
                     .key = key,
                     .h = h,
                     .e = e,
                     .psi = psi,
                     .residues = scalars_extended(parent->residues, psi),
                     .ramification = parent->ramification * e};
    while ((V->inverse_of_h * (h % e) - 1) % e != 0) V->inverse_of_h++;
    return V;
}

/* The least power of the key in a term of the value w. */
static int first_power(const Valuation *V, int64_t w) { return (int)(V->inverse_of_h * w % V->e); }

/* That term has the residue z^-t. Returns z^t. */
static Dense twist(const Valuation *V, int64_t w) {
    const Scalars *K = V->parent->residues;
    return dense_power_modulo(K, dense_monomial(K, 1), V->inverse_of_h * w / V->e, V->psi);
}

/* Reading */

/* A polynomial over K of lower degree than psi, as one of V's residues. */
static const Coef *as_residue(const Valuation *V, const Scalars *K, Dense a) {
    Coef *residue = NEW(K->ctx, Coef, V->residues->size);
    return memcpy(residue, a.c, (size_t)(a.degree + 1) * (size_t)K->size * sizeof(Coef));
}

static Initial initial_in_P(const Valuation *V, Dense a) {
    if (a.degree < 0) return (Initial){INFINITE_VALUE, NULL};
    Dense rest = dense_copy(V->k, a);
    const int64_t value = dense_strip(V->k, &rest, V->psi);
    return (Initial){value, as_residue(V, V->k, rest)};
}

static Initial initial_of(const Valuation *V, Bivariate a, Dense modulus) {
    if (a.degree < 0) return (Initial){INFINITE_VALUE, NULL};
    if (!V->parent) return initial_in_P(V, a.c[0]);
    const int last = a.degree / V->key.degree;
    const Initial *digit = valuation_expand(V->parent, a, V->key, last + 1, modulus);
    int64_t w = INFINITE_VALUE;
    for (int s = 0; s <= last; s++)
        if (digit[s].residue) w = MIN(w, s * V->h + V->e * digit[s].value);
    if (w == INFINITE_VALUE) return (Initial){w, NULL};

    const Scalars *K = V->parent->residues;
    const Dense residual = valuation_residual(V->parent, digit, first_power(V, w), last, V->h, V->e, w);
    const Dense residue =
        dense_times_modulo(K, residual, dense_inverse_modulo(K, twist(V, w), V->psi), V->psi);
    return (Initial){w, as_residue(V, K, residue)};
}

Initial *valuation_expand(const Valuation *V, Bivariate f, Bivariate key, int count, Dense modulus) {
    Context *ctx = V->k->ctx;
    Initial *initial = NEW(ctx, Initial, count);
    const Mark mark = ctx_mark(ctx);
    Bivariate rest = bivariate_copy(V->k, f, modulus);
    for (int s = 0; s < count; s++) {
        const Bivariate digit = {MIN(rest.degree, key.degree - 1), rest.c};
        rest = bivariate_divide(V->k, rest, key, modulus);
        const Mark inner = ctx_mark(ctx);
        initial[s] = initial_of(V, digit, modulus);
        ctx_keep(initial[s].residue, inner);
        ctx_release(ctx, inner);
    }
    for (int s = 0; s < count; s++) ctx_keep(initial[s].residue, mark);
    ctx_release(ctx, mark);
    return initial;
}

Dense valuation_residual(const Valuation *V, const Initial *initial, int first, int last, int64_t h, int e,
                         int64_t w) {
    const Scalars *K = V->residues;
    const Dense residual = dense_new(K, (last - first) / e);
    for (int j = 0, s = first; s <= last; j++, s += e)
        if (initial[s].residue && s * h + e * initial[s].value == w)
            memcpy(dense_at(K, residual, j), initial[s].residue, (size_t)K->size * sizeof(Coef));
    return dense_trimmed(K, residual);
}

/* Lifting */

static Bivariate lift(const Valuation *V, int64_t w, Coef *residue);

/* A polynomial of the value w with the given residual polynomial, from key^first on. By Horner's rule. */
static Bivariate lift_residual(const Valuation *V, int64_t w, int first, Dense residual) {
    const Scalars *k = V->k;
    const Dense one = dense_monomial(k, 0);
    const int last = first + V->e * residual.degree;
    Bivariate sum = bivariate_new(k, V->key.degree - 1);
    for (int s = last; s >= 0; s--) {
        if (s < last) sum = bivariate_times(k, V->key, sum, DENSE_ZERO);
        if (s % V->e != first) continue;
        Coef *residue = dense_at(V->parent->residues, residual, s / V->e);
        bivariate_add_multiple(k, sum, 1, one, lift(V->parent, (w - s * V->h) / V->e, residue));
    }
    while (sum.c[sum.degree].degree < 0) sum.degree--;
    return sum;
}

/* A polynomial with this initial. w is 0 with the residue 1, or is at least the value of V's next key. */
static Bivariate lift(const Valuation *V, int64_t w, Coef *residue) {
    const Scalars *K = V->parent ? V->parent->residues : V->k;
    const Dense given = dense_trimmed(K, (Dense){V->psi.degree - 1, residue});
    if (given.degree < 0) return bivariate_new(V->k, 0);
    ASSERT(K->ctx, w >= 0);
    if (V->parent)
        return lift_residual(V, w, first_power(V, w), dense_times_modulo(K, given, twist(V, w), V->psi));
    const Bivariate constant = bivariate_new(K, 0);
    constant.c[0] = dense_times(K, given, dense_power(K, V->psi, w));
    return constant;
}

Bivariate valuation_next_key(const Valuation *V) {
    const Mark mark = ctx_mark(V->k->ctx);
    const Bivariate key = lift_residual(V, V->e * V->h * V->psi.degree, 0, V->psi);
    bivariate_keep(key, mark);
    ctx_release(V->k->ctx, mark);
    return key;
}
