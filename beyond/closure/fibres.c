/* Closures in many fibres give a guess, by the Chinese remainder theorem, and one more fibre proves it.
 * docs/proofs.md has the argument.
 *
 * Invariant: the bound changes only in fibres_confirm, so a bad fibre or a bad guess only wastes work. */
#include "fibres.h"

#include "engine/univariate.h"
#include "reduction.h"
#include "spread.h"

enum {
    MOST_DRAWS = 48,       /* a closure of a higher degree in x is left to the Rees algebra */
    HIGHEST_DEGREE = 6,    /* of a fibre; even F_2 has some twenty up to there */
    WASTED_PER_DEGREE = 3, /* draws, before we try larger fibres */
    MOST_REDUCTION = 3     /* a closed ideal nearly always has a lower reduction number */
};

/* The leading coefficients, in F_p[x], of a standard basis of V in the other variables. Once they are
 * inverted, A/V is a free module over the line. */
static const Ideal *leading_coefficients(const Ideal *V, int x) {
    const Ring *A = V->ring;
    const int n = A->n;
    int32_t *matrix = NEW(A->ctx, int32_t, n * n);
    for (int r = 0; r < n; r++)
        for (int v = 0; v < n; v++) matrix[r * n + v] = v == x ? r == n - 1 : v - (v > x) < n - 1 - r;
    const Ring *B = ring_quotient(ring_new(A->ctx, &A->field, n, n, matrix), A->J);
    const Ideal *G = gb_standard(ideal_in(B, V));
    Ideal *found = ideal_new(A);
    for (int i = 0; i < G->count; i++) {
        const Poly *c = G->g[i];
        for (int v = 0; v < n; v++)
            if (v != x) c = poly_coefficient(c, v, poly_lead(G->g[i])[v]);
        if (!poly_is_constant(c)) ideal_push(found, poly_in(A, c));
    }
    return found;
}

bool fibres_confirm(const Family *F, const Ideal *V, int x, const Poly *f, const Ideal *there, Bound *bound) {
    const Ideal *where = NULL;
    V = gb_standard(V);
    if (!ideal_subset(there, gb_extend(V, ideal_of(f)))) return false;
    const Ideal *leads = leading_coefficients(V, x);
    for (int i = 0; i < leads->count; i++) {
        if (poly_quotient(leads->g[i], f)) return false;
        V = ideal_saturate(V, ideal_of(leads->g[i]));
    }
    if (!ideal_subset(F->L, V) || !reduction_holds(F->L, V, ideal_of(f), MOST_REDUCTION, &where))
        return false;
    /* Near the fibre, V and C(I) have the Rees valuations of I. */
    if (!spread_excludes_fibre(F->I, F->first ? F->first : V, f, F->dimension)) return false;
    *bound = (Bound){ideal_intersect(bound->U, V), gb_extend(where, ideal_generators(bound->where))};
    return true;
}

/* An irreducible polynomial in x, of the given degree or less. */
static const Poly *random_fibre(const Ring *A, int x, int degree) {
    const Poly *f = poly_constant(A, 1);
    for (int i = 0; i < degree; i++)
        f = poly_add(poly_mul(f, poly_variable(A, x, 1)), poly_constant(A, ring_random_constant(A)));
    const Ideal *factors = univariate_factors(f, x, degree);
    return factors->g[factors->count - 1];
}

static bool misses(const Ideal *G, const Poly *f) { return ideal_is_unit(gb_extend(G, ideal_of(f))); }

/* The closure in A/(f), as an ideal of A; or NULL. */
static const Ideal *close_fibre(const Family *F, const Poly *f) {
    const Ring *A = f->ring;
    Ideal *relations = ideal_in(A, A->J);
    ideal_push(relations, f);
    const Ideal *there = F->close(ideal_in(ring_quotient(ring_ambient(A), relations), F->I), F->k);
    return there ? gb_standard(ideal_sum(ideal_in(A, ideal_generators(there)), ideal_of(f))) : NULL;
}

/* W is the intersection of the closures in the fibres so far, whose equations multiply to `seen`. Those of
 * its generators that also lie in the next closure are the guess. */
void fibres_improve(const Family *F, int x, Bound *bound) {
    const Ring *A = F->L->ring;
    const Ideal *W = ideal_unit(A), *G = gb_standard(F->I);
    const int dimension = ideal_dimension(G);
    const Poly *seen = poly_constant(A, 1);
    if (misses(bound->where, random_fibre(A, x, field_is_small(&A->field) ? 2 * HIGHEST_DEGREE : 1))) return;
    /* A small field soon runs out of rational fibres, so wasted draws raise the degree. */
    for (int draw = 0, wasted = 0; draw < MOST_DRAWS && wasted < WASTED_PER_DEGREE * HIGHEST_DEGREE; draw++) {
        const Poly *f = random_fibre(A, x, 1 + wasted / WASTED_PER_DEGREE);
        const bool useful = !poly_quotient(seen, f) && !misses(bound->where, f) &&
                            ideal_dimension(gb_extend(G, ideal_of(f))) < dimension;
        const Ideal *there = useful ? close_fibre(F, f) : NULL;
        wasted += !there;
        if (!there) continue;
        Ideal *guess = ideal_new(A);
        for (int i = 0; i < W->count; i++)
            if (ideal_contains(there, W->g[i])) ideal_push(guess, W->g[i]);
        if (fibres_confirm(F, guess, x, f, there, bound)) return;
        W = gb_extend(gb_standard(F->L), ideal_sum(ideal_times(W, f), ideal_times(there, seen)));
        seen = poly_mul(seen, f);
    }
}
