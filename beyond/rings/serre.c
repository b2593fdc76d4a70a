/* Write G for S/u, and d for its dimension. If G is free over the ring of d random linear forms y, then each
 * associated prime of u maps onto all their values, and so meets the slice y = c. If that slice of S is a
 * smooth curve wherever u = 0, then S is regular at all those primes. docs/proofs.md has the argument.
 *
 * Invariant: every order is by degree, with the degree 1 for each variable. */
#include "serre.h"

#include "curves/points.h"
#include "engine/degree.h"
#include "engine/univariate.h"
#include "slice.h"

enum {
    MOST_DRAWS = 4,           /* a field of 100 elements often gives an unlucky slice */
    LARGEST_UNLUCKY_P = 10000 /* past here, one draw is enough */
};

/* f is a polynomial in the pth power of v. */
static const Poly *pth_root(const Poly *f, int v) {
    const Ring *R = f->ring;
    const Field *F = &R->field;
    Poly *root = poly_new(R, f->length);
    for (int i = 0; i < f->length; i++)
        poly_append(root, gf_pow(F, f->coef[i], field_size(F) / F->p),
                    poly_lead(poly_variable(R, v, poly_monomial(f, i)[v] / (Weight)F->p)));
    return root;
}

/* The product of the distinct factors of a polynomial in v. Dividing by gcd(f, f') loses those whose
 * multiplicity is a multiple of p. */
static const Poly *squarefree(const Poly *f, int v) {
    if (poly_is_constant(f)) return f;
    if (poly_is_zero(poly_derivative(f, v))) return squarefree(pth_root(f, v), v);
    const Poly *repeated = univariate_repeated(f, v);
    const Poly *simple = poly_quotient(f, repeated), *rest = squarefree(repeated, v);
    Ideal *pair = ideal_of(simple);
    ideal_push(pair, rest);
    return poly_quotient(poly_mul(simple, rest), gb_standard(pair)->g[0]);
}

/* Let z be a random linear form on the curve, in a variable of its own. Cut the curve by u^2, and by the
 * polynomial whose roots are the values of z. If the length that is left is only its degree, then it
 * generates the maximal ideal at each point. */
static bool has_smooth_slice(const Ideal *relations, const Ideal *hyperplanes) {
    const int z = relations->ring->n, u = z - 1;
    const Ring *R = ring_by_degree(relations->ring->ctx, &hyperplanes->ring->field, z + 1, false);
    Ideal *slice = ideal_in(R, relations);
    ideal_append(slice, ideal_in(R, hyperplanes));
    ideal_push(slice, poly_add(poly_variable(R, z, 1), slice_random_form(R, z)));
    ideal_push(slice, poly_variable(R, u, 2));
    const Ideal *points = gb_standard(slice);
    const Poly *least = points_annihilator(points, gb_staircase(points), poly_constant(R, 1), z);
    const Poly *values = squarefree(least, z);
    return leads_colength(gb_extend(points, ideal_of(values))) == values->degree;
}

/* G's degree is its rank over the y, so it is free if it has no more generators than that. */
static bool is_shown(const Ideal *relations, const Ideal *G) {
    const int dimension = ideal_dimension(G);
    const int64_t rank = leads_degree(G, dimension);
    const int draws = field_p_at_most(&G->ring->field, LARGEST_UNLUCKY_P) ? MOST_DRAWS : 1;
    for (int draw = 0; draw < draws; draw++) {
        const Slice slice = slice_draw(G, dimension);
        if (!slice.hyperplanes) continue;
        if (slice.generators != rank) return false; /* other forms would do no better */
        if (has_smooth_slice(relations, slice.hyperplanes)) return true;
    }
    return false;
}

bool serre_holds(const Ideal *relations) {
    const Ring *S = relations->ring;
    if (!field_is_finite(&S->field)) return false;
    const int u = S->n - 1;
    const Mark mark = ctx_mark(S->ctx);
    const Ring *R = ring_by_degree(S->ctx, &S->field, u, false);
    Ideal *cut = ideal_new(R);
    for (int i = 0; i < relations->count; i++)
        ideal_push(cut, poly_in(R, poly_coefficient(relations->g[i], u, 0)));
    const Ideal *G = gb_standard(cut);
    const bool holds = ideal_is_unit(G) || is_shown(relations, G);
    ctx_release(S->ctx, mark);
    return holds;
}
