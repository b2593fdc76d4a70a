/* Products, membership and minimal generators that never wait for a standard basis in a local order.
 *
 * Invariant: a corner that is put on a result is one that the ideal really has. */
#include "ideals.h"

#include "basis.h"
#include "budget.h"
#include "field.h"
#include "local_basis.h"
#include "monomial_ideal.h"
#include "polynomials.h"
#include "sieve.h"
#include "sum.h"

/* Rings */

Ring *ring_with_signs(const Ring *A, bool local) {
    Exponent *matrix = NEW(A->ctx, Exponent, A->rows * A->n);
    for (int i = 0; i < A->rows * A->n; i++) matrix[i] = local ? -abs(A->matrix[i]) : abs(A->matrix[i]);
    Ring *R = ring_new(A->ctx, &A->field, A->n, A->rows, matrix);
    R->dependent = A->dependent;
    return R;
}

const Ring *ring_in_degree_order(const Ring *A, bool local) {
    return ring_quotient(ring_by_degree(A->ctx, &A->field, A->n, local), A->J);
}

const Ideal *ring_relations(const Ring *A) {
    if (!A->J) return ideal_new(A);
    return A->J->shorter ? A->J->shorter : A->J;
}

Ideal *ring_origin(const Ring *A, const Ring *S) {
    Ideal *m = ideal_new(S);
    for (int v = 0; v < A->n; v++)
        if (ring_is_local_variable(A, v)) ideal_push(m, poly_variable(S, v, 1));
    if (S == A && gb_has_corners(A)) m->corner = 1;
    return m;
}

Exponent ring_heaviest_local_weight(const Ring *R) {
    Exponent weight = 0;
    for (int v = 0; v < R->n; v++) weight = MAX(weight, -R->matrix[v]);
    return weight;
}

bool ring_is_degree_first(const Ring *R) {
    for (int v = 0; v < R->n; v++)
        if (!R->matrix[v]) return false;
    return true;
}

bool ring_has_awkward_weights(const Ring *R) {
    enum {
        WIDEST_RATIO = 32,     /* past it, the order is nearly lexicographic */
        HEAVIEST_WEIGHT = 1024 /* past it, few monomials share a weight, and few pairs a batch */
    };
    Weight lightest = MAX_EXPONENT, heaviest = 0;
    for (int v = 0; v < R->n; v++) {
        lightest = MIN(lightest, R->degree[v]);
        heaviest = MAX(heaviest, R->degree[v]);
    }
    return heaviest > HEAVIEST_WEIGHT || heaviest > WIDEST_RATIO * lightest;
}

/* Maps */

Ideal *ideal_map(const Ring *R, const Ideal *I, const Poly *const *images) {
    Ideal *mapped = ideal_new(R);
    if (!I) return mapped;
    const Poly **g = ideal_copy(I)->g;
    poly_map(R, g, I->count, images);
    for (int i = 0; i < I->count; i++) ideal_push(mapped, g[i]);
    return mapped;
}

const Poly **ring_translation(const Ring *R, const Coef *by) {
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) images[v] = poly_variable_minus(R, v, gf_neg(&R->field, by[v]));
    return images;
}

Coef ring_random_constant(const Ring *R) {
    if (!field_is_finite(&R->field)) budget_give_up(R->ctx);
    return engine_random(R->ctx, field_size(&R->field));
}

Ideal *ideal_random_elements(const Ideal *I, int count, int variables) {
    const Ring *R = I->ring;
    Ideal *elements = ideal_new(R);
    for (int j = 0; j < count; j++) {
        sum_start(R);
        for (int i = 0; i < I->count; i++) {
            for (int v = 0; v < variables; v++)
                sum_add(ring_random_constant(R), mono_variable(R, v), I->g[i]);
            sum_add(ring_random_constant(R), NULL, I->g[i]);
        }
        ideal_push(elements, sum_finish(R));
    }
    return elements;
}

Ideal *ideal_monic(const Ideal *I) {
    Ideal *monic = ideal_new(I->ring);
    for (int i = 0; i < I->count; i++) ideal_push(monic, poly_monic(I->g[i]));
    return monic;
}

Ideal *ideal_homogenize(const Ideal *I, int v) {
    const Ring *R = I->ring;
    Ideal *homogeneous = ideal_new(R);
    Exponent *m = mono_new(R);
    for (int i = 0; i < I->count; i++) {
        const Poly *f = I->g[i];
        Poly *terms = poly_new(R, f->length);
        for (int j = 0; j < f->length; j++) {
            memcpy(m, poly_monomial(f, j), (size_t)R->width * sizeof *m);
            mono_raise(R, m, v, (f->degree - mono_degree(R, m)) / R->degree[v]);
            poly_append(terms, f->coef[j], m);
        }
        ideal_push(homogeneous, poly_collect(terms));
    }
    return homogeneous;
}

bool ideal_lists(const Ideal *I, const Poly *f) {
    for (int i = 0; i < I->count; i++)
        if (poly_equal(I->g[i], f)) return true;
    return false;
}

int ideal_terms(const Ideal *I) {
    int terms = 0;
    for (int i = 0; i < I->count; i++) terms += I->g[i]->length;
    return terms;
}

bool basis_is_easy(const Ideal *I) { return gb_is_linear(I) || ideal_is_monomial(I); }
const Ideal *basis_if_easy(const Ideal *I) { return basis_is_easy(I) ? gb_standard(I) : I; }

const Ideal *ideal_standard_in(const Ring *S, const Ideal *I) {
    if (!I) return NULL;
    return gb_standard(S == I->ring ? I : ideal_in(S, ideal_generators(I)));
}

const Ideal *ideal_support(const Ideal *I) {
    Ideal *monomials = ideal_new(I->ring);
    sum_start(I->ring);
    for (int i = 0; i < I->count; i++) sum_add(1, NULL, I->g[i]);
    Coef ignored = 0;
    for (const Exponent *m = sum_pop(I->ring, &ignored); m; m = sum_pop(I->ring, &ignored))
        ideal_push(monomials, poly_term(I->ring, 1, m));
    sum_close(I->ring);
    return monomials;
}

/* Products */

const Ideal *ideal_pairwise(const Ideal *I, const Ideal *K) {
    const Ring *R = I->ring;
    const Ideal *a = ideal_generators(I), *b = ideal_generators(K);
    Ideal *product = ideal_new(R);
    /* A monomial this heavy splits into two that reach the corners. */
    if (I->corner != NO_CORNER && K->corner != NO_CORNER)
        product->corner = I->corner + K->corner + ring_heaviest_local_weight(R) - 1;

    for (int i = 0; i < a->count; i++)
        for (int j = I == K ? i : 0; j < b->count; j++) ideal_push(product, poly_mul(a->g[i], b->g[j]));
    return product;
}

const Ideal *ideal_times(const Ideal *I, const Poly *f) { return ideal_pairwise(I, ideal_of(f)); }

/* Without a corner, a global standard basis trims the list. */
const Ideal *fast_product(const Ideal *I, const Ideal *K) {
    const Mark mark = ctx_mark(I->ring->ctx);
    const Ideal *product = basis_if_easy(ideal_pairwise(I, K));
    if (!product->standard)
        product = ideal_in(I->ring, ideal_generators(ideal_standard_in(ring_global(I->ring), product)));
    return ideal_return(product, mark);
}

/* Membership */

/* The term is copied, since f may be one of the list. */
static bool has_term_outside(const Leads *leads, const Poly *f) {
    Exponent *copy = mono_new(f->ring);
    bool outside = false;
    for (int i = 0; i < f->length && !outside; i++)
        outside =
            !leads_divide(leads, memcpy(copy, poly_monomial(f, i), (size_t)f->ring->width * sizeof *copy));
    ctx_free(f->ring->ctx, copy);
    return outside;
}

/* f is in the localization of G exactly when it is in G + m f, by Nakayama's lemma. f is a normal form, and
 * not 0. */
static bool is_locally_inside(const Poly *f, const Ideal *G, const Ideal *m) {
    return poly_is_zero(gb_normal_form(f, gb_extend(G, ideal_times(m, f))));
}

Exponent ideal_highest_degree(const Ideal *I) {
    Exponent degree = 0;
    for (int i = 0; i < I->count; i++) degree = MAX(degree, I->g[i]->degree);
    return degree;
}

/* A homogeneous ideal has the same polynomials at the origin as everywhere, and whether it has a given one
 * is decided in the degrees up to that one's. */
static bool is_decided_by_degrees(const Ideal *I) {
    const Ring *R = I->ring;
    if (I->standard || I->corner != NO_CORNER || ring_is_mixed(R) || ideal_is_monomial(I)) return false;
    return ideal_is_homogeneous(I) && ideal_is_homogeneous(R->J) && ideal_is_homogeneous(ring_relations(R));
}

/* Those of U whose normal form by G is not 0. If m is not NULL, G is standard, and is localized at m. */
static const Ideal *outside_basis(const Ideal *U, const Ideal *G, const Ideal *m) {
    const Ring *R = U->ring;
    Ideal *outside = ideal_new(R);
    for (int first = 0; first < U->count; first += FULL_BATCH) {
        const Mark step = ctx_mark(R->ctx);
        const int count = MIN(FULL_BATCH, U->count - first);
        const Poly *rest[FULL_BATCH];
        for (int i = 0; i < count; i++) rest[i] = poly_in(G->ring, U->g[first + i]);
        gb_normal_forms(rest, count, G);
        for (int i = 0; i < count; i++)
            if (!poly_is_zero(rest[i]) && (!m || !is_locally_inside(rest[i], G, m)))
                ideal_push(outside, U->g[first + i]);
        ctx_release(R->ctx, step);
    }
    return outside;
}

/* A basis of I^k up to the degree, in the global order. Each further factor adds at least I's lowest degree,
 * so the lower powers can be cut off sooner. */
static const Ideal *power_up_to(const Ideal *given, int k, Weight degree) {
    const Ideal *I = ideal_in(ring_global(given->ring), given);
    Weight lowest = degree;
    for (int i = 0; i < I->count; i++) lowest = MIN(lowest, I->g[i]->degree);
    const Ideal *first = basis_up_to(I, degree - (k - 1) * lowest), *power = first;
    const Mark mark = ctx_mark(I->ring->ctx);
    for (int left = k - 2; left >= 0; left--)
        power = ideal_return(basis_up_to(ideal_pairwise(power, first), degree - left * lowest), mark);
    return power;
}

const Ideal *ideal_outside_power(const Ideal *U, const Ideal *I, int k) {
    Context *ctx = U->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    if (!ctx->twins || !is_decided_by_degrees(I))
        return ideal_return(ideal_outside(U, ideal_power(basis_if_found(I), k)), mark);
    return ideal_return(outside_basis(U, power_up_to(I, k, ideal_highest_degree(U)), NULL), mark);
}

const Ideal *fast_outside(const Ideal *U, const Ideal *I) {
    const Ring *R = U->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *outside = ideal_new(R);
    if (U->count == 0) return outside;
    if (ideal_is_monomial(I) && (I->standard || I->corner == NO_CORNER)) {
        const Leads *leads = leads_new(I);
        for (int i = 0; i < U->count; i++)
            if (has_term_outside(leads, U->g[i])) ideal_push(outside, U->g[i]);
        return ideal_return(outside, mark);
    }
    if (is_decided_by_degrees(I))
        return ideal_return(outside_basis(U, power_up_to(I, 1, ideal_highest_degree(U)), NULL), mark);
    const Ring *S = basis_is_easy(I) ? R : ring_global(R);
    return ideal_return(outside_basis(U, ideal_standard_in(S, I), S == R ? NULL : ring_origin(R, S)), mark);
}

/* Minimal generators */

/* By Nakayama's lemma we may work modulo N + m U, for the ideal m of the local variables. */
const Ideal *fast_generators_modulo(const Ideal *U, const Ideal *N) {
    const Ring *R = U->ring;
    if (ideal_is_monomial(U) && (!N || ideal_is_monomial(N)))
        return N ? ideal_outside(gb_standard(U), N) : gb_standard(U);
    const Mark mark = ctx_mark(R->ctx);
    const Ring *S = gb_is_linear(U) ? R : ring_global(R);
    const Ideal *basis = R->global ? U : S == R ? gb_standard(U) : ideal_in(S, ideal_generators(U));
    const Ideal *candidates = ideal_sorted(ideal_without_relations(basis));
    const Ideal *base = ideal_pairwise(ring_origin(R, S), basis);
    base = gb_standard(N ? ideal_sum(base, ideal_in(S, ideal_generators(N))) : base);
    const bool graded = R->global && ideal_is_homogeneous(candidates) && ideal_is_homogeneous(base);
    Sieve sieve = sieve_new(base, R->local, graded);
    Ideal *result = ideal_new(R);
    for (int i = 0; i < candidates->count; i++)
        if (sieve_add(&sieve, candidates->g[i]))
            ideal_push(result, poly_monic(gb_without_unit(poly_in(R, candidates->g[i]))));
    result->corner = N ? NO_CORNER : U->corner;
    return ideal_return(result, mark);
}
