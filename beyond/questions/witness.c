/* An equation of integral dependence is a relation in the Rees algebra A[I t, f t^k] that has a pure power of
 * T, the variable for f t^k. We eliminate t, and stop at the first such relation. */
#include "witness.h"

/* While t is being eliminated, T is the last variable but one. */
static bool has_unit_power(const Poly *f) {
    const int T = f->ring->n - 2;
    for (int i = 0; !mono_weight(f->ring, poly_lead(f), 0) && i < f->length; i++)
        if (mono_pure_power(f->ring, poly_monomial(f, i)) == T) return true;
    return false;
}

static bool is_monic(const Poly *f) {
    const int T = f->ring->n - 2;
    return has_unit_power(f) && poly_coefficient(f, T, poly_degree_in(f, T))->length == 1;
}

/* No single relation will do, so combine them: the coefficients of their pure powers of T generate 1. */
static const Poly *combine(const Ring *R, const Ring *A, const Ideal *G) {
    const Ring *E = G->ring;
    const int T = E->n - 2;
    Ideal *relations = ideal_new(E), *coefficients = ideal_new(A);
    int32_t degree = 0;
    for (int i = 0; i < G->count; i++) {
        const int32_t r = poly_degree_in(G->g[i], T);
        const Poly *top = poly_coefficient(G->g[i], T, r);
        for (int v = A->n; v < T; v++) top = poly_coefficient(top, v, 0);
        if (mono_weight(E, poly_lead(G->g[i]), 0) || !r || !top->length) continue;
        ideal_push(relations, G->g[i]);
        ideal_push(coefficients, poly_in(A, top));
        degree = MAX(degree, r);
    }
    for (int i = 0; i < relations->count; i++)
        relations->g[i] =
            poly_mul(relations->g[i], poly_variable(E, T, degree - poly_degree_in(relations->g[i], T)));
    const Lifter lifter = lifter_new(coefficients);
    const Poly *unit = NULL;
    const Poly *sum = lifter_express(&lifter, poly_constant(A, 1), ring_origin(R, A), relations, &unit);
    return sum ? gb_normal_form(sum, E->J) : NULL;
}

const Poly *witness_equation(const Ideal *I, int k, const Poly *f) {
    const Ring *R = I->ring, *A = ring_global(R);
    const int m = I->count, T = A->n + m, t = T + 1;
    int32_t *degrees = NEW(R->ctx, int32_t, m + 2), *front = NEW(R->ctx, int32_t, t + 1);
    for (int i = 0; i <= m; i++) degrees[i] = poly_in(A, i < m ? I->g[i] : f)->degree + (i < m ? 1 : k);
    degrees[m + 1] = front[t] = 1;
    const Ring *E = ring_quotient(ring_extend(A, m + 2, degrees, front), A->J);
    front[T] = 1;
    const Ring *shown = ring_extend(A, m + 1, degrees, front);
    const Mark mark = ctx_mark(R->ctx);
    Ideal *graph = ideal_new(E);
    for (int i = 0; i <= m; i++) {
        const Poly *value = poly_mul(poly_in(E, i < m ? I->g[i] : f), poly_variable(E, t, i < m ? 1 : k));
        ideal_push(graph, poly_sub(poly_variable(E, A->n + i, 1), value));
    }
    bool (*const enough)(const Poly *) = R->local ? has_unit_power : is_monic;
    const Ideal *G = basis_unreduced(NULL, graph, enough);
    const Poly *equation = enough(G->g[G->count - 1]) ? G->g[G->count - 1] : combine(R, A, G);
    if (!equation) return NULL;
    equation = poly_in(shown, equation);
    const Coef lead = poly_constant_term(poly_coefficient(equation, T, poly_degree_in(equation, T)));
    return poly_return(poly_scale(equation, lead ? gf_inv(&R->field, lead) : 1, NULL), mark);
}

const Ideal *witness_unit_factors(const Ideal *I, const Poly *u) {
    const Ring *R = I->ring, *whole = ring_with_signs(R, false);
    Ideal *factors = ideal_new(R);
    u = poly_in(whole, u);
    for (int i = 0; i < I->count; i++) {
        const Poly *monomial = gb_without_unit(I->g[i]);
        if (monomial->length == I->g[i]->length) continue;
        const Poly *unit = poly_quotient(poly_in(whole, poly_monic(I->g[i])), poly_in(whole, monomial));
        for (const Poly *rest = poly_quotient(u, unit); rest; rest = poly_quotient(u, unit)) {
            ideal_push(factors, poly_in(R, unit));
            u = rest;
        }
    }
    if (!poly_equal(u, poly_constant(whole, 1))) ideal_push(factors, poly_in(R, u));
    return factors;
}
