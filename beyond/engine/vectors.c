/* A quotient of ideals, a lift and an exact division are each one standard basis of vectors.
 *
 * Invariant: the cofactors of a vector say how its main part was made, modulo the ideal that is divided by.
 */
#include "vectors.h"

#include "basis.h"
#include "ideals.h"
#include "polynomials.h"

/* The new variables have weight 1 in each of R's rows. That is the same for all the cofactors, so the terms
 * of one part compare as they did in R. */
Vectors vectors_new(const Ring *R, int cofactors) {
    const int n = R->n + VECTOR_VARIABLES;
    Exponent *matrix = NEW(R->ctx, Exponent, (R->rows + 1) * n);
    matrix[R->n] = 1;
    for (int r = 0; r < R->rows; r++)
        for (int v = 0; v < n; v++) matrix[(r + 1) * n + v] = v < R->n ? R->matrix[r * R->n + v] : 1;
    return (Vectors){ring_new(R->ctx, &R->field, n, R->rows + 1, matrix), cofactors};
}

const Poly *vector_of(Vectors V, const Poly *f, int part) {
    const Ring *M = V.ring;
    const Mark mark = ctx_mark(M->ctx);
    const int z = M->n - VECTOR_VARIABLES, s = z + 1, t = z + 2;
    Exponent *m = mono_new(M);
    if (part == MAIN_PART) {
        mono_raise(M, m, z, 1);
    } else {
        mono_raise(M, m, s, V.cofactors - part);
        mono_raise(M, m, t, part);
    }
    return poly_return(poly_scale(poly_in(M, f), 1, m), mark);
}

const Poly *vector_part(const Ring *R, const Poly *vector, int part) {
    const Mark mark = ctx_mark(R->ctx);
    const int z = vector->ring->n - VECTOR_VARIABLES, t = z + 2;
    const Poly *terms = poly_coefficient(vector, z, part == MAIN_PART);
    return poly_return(poly_in(R, part == MAIN_PART ? terms : poly_coefficient(terms, t, part)), mark);
}

const Poly *vector_recording(Vectors V, const Poly *f, int part) {
    return poly_sub(vector_of(V, f, MAIN_PART), vector_of(V, poly_constant(f->ring, 1), part));
}

static void embed_all(Ideal *rows, Vectors M, const Ideal *I, int part) {
    for (int i = 0; i < I->count; i++) ideal_push(rows, vector_of(M, I->g[i], part));
}

enum { SHORT_BASIS = 8 };

/* A long basis often has few generators, and finding them pays in every later product. */
static const Ideal *trimmed(const Ideal *G) {
    return ideal_without_relations(G)->count < SHORT_BASIS || gb_is_finite(G)
               ? G
               : gb_extend(NULL, ideal_without_relations(G));
}

/* {g in V : g h is in N}, in a global order: in the module spanned by the (g h, g) and by (N, 0), these are
 * the cofactors that are left when the main part is gone. */
static const Ideal *colon_element(const Ideal *V, const Ideal *N, const Poly *h, const Ideal *lower) {
    const Ring *R = N->ring;
    const Mark mark = ctx_mark(R->ctx);
    const Ideal *sources = ideal_generators(V);
    const Vectors M = vectors_new(R, 1);
    Ideal *known = ideal_in(M.ring, R->J), *rows = ideal_new(M.ring), *found = ideal_in(R, R->J);
    bool all_pass = true;
    const Poly **images = NEW(R->ctx, const Poly *, sources->count);
    for (int i = 0; i < sources->count; i++) images[i] = poly_mul(sources->g[i], h);
    gb_normal_forms(images, sources->count, N);
    for (int i = 0; i < sources->count; i++) {
        const Poly *image = images[i];
        all_pass &= !image->length;
        ideal_push(rows, poly_add(vector_of(M, image, MAIN_PART), vector_of(M, sources->g[i], 0)));
    }
    if (all_pass) return ideal_return(V, mark);
    embed_all(known, M, ideal_without_relations(N), MAIN_PART);
    if (lower) embed_all(known, M, ideal_without_relations(lower), 0);
    const Ideal *G = basis_of_vectors(known, rows);
    for (int i = 0; i < G->count; i++)
        if (!vector_has_main_part(G->g[i])) ideal_push(found, vector_part(R, G->g[i], 0));
    return ideal_return(trimmed(gb_extend(found, ideal_new(R))), mark);
}

const Ideal *ideal_colon_in(const Ideal *V, const Ideal *N, const Ideal *H, const Ideal *lower) {
    const Ring *R = N->ring;
    const Mark mark = ctx_mark(R->ctx);
    const Ring *S = ring_global(R);
    const Ideal *by = ideal_sorted(ideal_in(S, ideal_generators(H))), *target = ideal_standard_in(S, N);
    const Ideal *below = ideal_standard_in(S, lower), *found = V ? ideal_standard_in(S, V) : ideal_unit(S);
    for (int i = 0; i < by->count; i++) {
        const Ideal *next = colon_element(found, target, by->g[i], below);
        const bool least = next != found && below && ideal_subset(next, below);
        found = next;
        if (least) break;
    }
    if (S == R) return ideal_return(found, mark);
    Ideal *local = ideal_in(R, ideal_generators(found));
    local->corner = MAX(N->corner, V ? V->corner : 0);
    return ideal_return(local, mark);
}

const Ideal *ideal_colon(const Ideal *N, const Ideal *H) {
    N = basis_if_easy(N);
    return ideal_colon_in(NULL, N, H, N);
}

const Ideal *ideal_annihilator(const Ideal *I) { return ideal_colon(ideal_new(I->ring), I); }

bool ideal_is_faithful(const Ideal *I) { return ideal_subset(ideal_annihilator(I), ideal_new(I->ring)); }

const Ideal *fast_intersect(const Ideal *I, const Ideal *K) {
    return ideal_colon_in(I, K, ideal_unit(I->ring), NULL);
}

const Ideal *ideal_saturate(const Ideal *N, const Ideal *H) {
    const Mark mark = ctx_mark(N->ring->ctx);
    for (N = basis_if_easy(N);;) {
        const Ideal *larger = ideal_colon(N, H);
        if (ideal_subset(larger, N)) return ideal_return(N, mark);
        N = ideal_return(larger, mark);
    }
}

/* Bayer's way. In the reverse lexicographic order, the last variable divides a homogeneous polynomial if it
 * divides the lead. So a standard basis, with that variable taken out of each element, generates the
 * saturation. */
const Ideal *ideal_saturate_by_variable(const Ideal *N, int v) {
    const Ring *R = N->ring, *H = ring_by_degree(R->ctx, &R->field, R->n + 1, false);
    const Mark mark = ctx_mark(R->ctx);
    int *there = NEW(R->ctx, int, R->n), *back = NEW(R->ctx, int, H->n);
    for (int w = 0; w < R->n; w++) {
        there[w] = w == v ? R->n : w;
        back[there[w]] = w;
    }
    back[v] = -1; /* the homogenizing variable takes v's place */
    const Ideal *G = basis_without_contents(ideal_homogenize(ideal_rename(H, N, there), v), v, R->n);
    return ideal_return(ideal_rename(R, G, back), mark);
}

Lifter lifter_new(const Ideal *G) {
    const Vectors V = vectors_new(G->ring, G->count + 1);
    Ideal *rows = ideal_new(V.ring);
    for (int i = 0; i < G->count; i++) ideal_push(rows, vector_recording(V, G->g[i], i + 1));
    return (Lifter){V, basis_of_vectors(ideal_in(V.ring, G->ring->J), rows)};
}

static bool lifter_lift(const Lifter *lifter, const Poly *f, const Ideal *origin, const Poly **unit,
                        const Poly **cofactors) {
    const Ring *R = f->ring;
    const Vectors V = lifter->vectors;
    const Poly *vector = poly_add(vector_of(V, f, MAIN_PART), vector_of(V, poly_constant(R, 1), 0));
    const Poly *rest = gb_normal_form(vector, lifter->basis);
    if (vector_has_main_part(rest) && origin->count) { /* allow multiples of f by the origin */
        const Ideal *multiples = ideal_times(ideal_in(V.ring, origin), rest);
        rest = gb_normal_form(rest, basis_of_vectors(lifter->basis, multiples));
    }
    *unit = vector_part(R, rest, 0);
    for (int i = 1; i < V.cofactors; i++) cofactors[i - 1] = vector_part(R, rest, i);
    return !vector_has_main_part(rest);
}

bool ideal_lift(const Poly *f, const Ideal *G, const Ideal *origin, const Poly **unit,
                const Poly **cofactors) {
    const Lifter lifter = lifter_new(G);
    return lifter_lift(&lifter, f, origin, unit, cofactors);
}

const Poly *lifter_express(const Lifter *lifter, const Poly *f, const Ideal *origin, const Ideal *symbols,
                           const Poly **unit) {
    const Poly **cofactors = NEW(f->ring->ctx, const Poly *, symbols->count);
    if (!lifter_lift(lifter, f, origin, unit, cofactors)) return NULL;
    const Poly *sum = poly_constant(symbols->ring, 0);
    for (int i = 0; i < symbols->count; i++)
        sum = poly_add(sum, poly_mul(poly_in(symbols->ring, cofactors[i]), symbols->g[i]));
    return sum;
}

const Poly *lifter_quotient(const Lifter *D, const Poly *f) {
    const Mark mark = ctx_mark(f->ring->ctx);
    const Poly *rest = gb_normal_form(vector_of(D->vectors, f, MAIN_PART), D->basis);
    ASSERT(f->ring->ctx, !vector_has_main_part(rest));
    return poly_return(vector_part(f->ring, rest, 1), mark);
}

const Ideal *ideal_divide(const Ideal *I, const Poly *D) {
    const Mark mark = ctx_mark(D->ring->ctx);
    const Lifter divider = lifter_new(ideal_of(D));
    Ideal *quotients = ideal_new(D->ring);
    for (int i = 0; i < I->count; i++) ideal_push(quotients, lifter_quotient(&divider, I->g[i]));
    return ideal_return(quotients, mark);
}
