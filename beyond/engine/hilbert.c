/* A graded ring in n variables has the Hilbert series N(t)/(1 - t)^n of its leading monomials. For a monomial
 * m, the numerator of an ideal L is that of L + (m), plus t^deg(m) times that of L : m. We split in this way
 * until L has only powers of variables. */
#include "hilbert.h"

#include "module.h"
#include "monomial_ideal.h"

/* The coefficients of N. They may wrap around on the way, since only sums are taken, and the end is small. */
typedef struct {
    Weight length;
    uint64_t *c;
} Series;

/* Adds t^shift times the product of the 1 - t^d, for the degrees d of the powers from number `first` on. */
static void add_product(Series N, const Ideal *powers, int first, Weight shift, uint64_t sign) {
    if (first == powers->count) {
        N.c[shift] += sign;
        ctx_spend(powers->ring->ctx, 1);
        return;
    }
    add_product(N, powers, first + 1, shift, sign);
    add_product(N, powers, first + 1, shift + powers->g[first]->degree, 0 - sign);
}

/* A power of a variable that properly divides some generator; NULL if all are powers of variables. */
static const Poly *pivot_of(const Ideal *L) {
    const Ring *R = L->ring;
    for (int i = 0; i < L->count; i++) {
        const Exponent *m = poly_lead(L->g[(i + L->count / 2) % L->count]);
        if (mono_pure_power(R, m) >= 0) continue;
        for (int v = 0; v < R->n; v++)
            if (m[v]) return poly_variable(R, v, m[v]);
    }
    return NULL;
}

static const Ideal *colon(const Ideal *L, const Poly *m) {
    const Ring *R = L->ring;
    Ideal *quotients = ideal_new(R);
    Exponent *lcm = mono_new(R);
    for (int i = 0; i < L->count; i++) {
        mono_lcm(R, lcm, poly_lead(L->g[i]), poly_lead(m));
        ideal_push(quotients, poly_divide_by_monomial(poly_term(R, 1, lcm), poly_lead(m)));
    }
    return quotients;
}

static void add_numerator(Series N, const Ideal *monomials, Weight shift) {
    const Mark mark = ctx_mark(monomials->ring->ctx);
    const Ideal *L = leads_minimal(monomials);
    const Poly *m = pivot_of(L);
    if (m) {
        Ideal *larger = ideal_copy(L);
        ideal_push(larger, m);
        add_numerator(N, larger, shift);
        add_numerator(N, colon(L, m), shift + m->degree);
    } else {
        add_product(N, L, 0, shift, 1);
    }
    ctx_release(monomials->ring->ctx, mark);
}

/* With the series Q(t)/(1 - t)^2, the polynomial is the sum of the q_i (k - i + 1). */
int64_t hilbert_arithmetic_genus(const Ring *S) {
    const Mark mark = ctx_mark(S->ctx);
    const Ring *R = ring_ambient(S);
    Ideal *leads = ideal_new(R);
    Exponent *lcm = mono_new(R);
    for (int i = 0; S->J && i < S->J->count; i++) {
        ideal_push(leads, poly_term(R, 1, poly_lead(S->J->g[i])));
        mono_lcm(R, lcm, lcm, poly_lead(S->J->g[i]));
    }
    Series N = {.length = mono_degree(R, lcm) + (Weight)1};
    N.c = NEW(S->ctx, uint64_t, N.length);
    add_numerator(N, leads, 0);
    for (int divisions = 0; divisions < S->n - 2; divisions++)
        for (Weight i = 1; i < N.length; i++) N.c[i] += N.c[i - 1];
    int64_t genus = 1;
    for (Weight i = 0; i < N.length; i++) genus += (int64_t)N.c[i] * (i - 1);
    ctx_release(S->ctx, mark);
    return genus;
}
