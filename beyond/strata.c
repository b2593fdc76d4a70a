/* See strata.h, and docs/proofs.md for the arguments. All ideals here lie in the global ring A. */
#include "strata.h"

#include "curve.h"
#include "points.h"
#include "univariate.h"

enum { MOST_STALLS = 8, FIBRES = 6, FIBRE_REDUCTION = 3 };

static bool is_homogeneous(const Ideal *I) {
    for (int i = 0; I && i < I->count; i++)
        if (mono_degree(I->ring, poly_monomial(I->g[i], I->g[i]->length - 1)) != I->g[i]->degree)
            return false;
    return true;
}

/* Whether U^{r+1} = L U^r for some r <= most, near the zeros of `at`. That is Nakayama's lemma, and for
 * homogeneous ideals it is not needed. */
static bool is_reduction(const Ideal *L, const Ideal *U, const Ideal *at, int most) {
    const Ideal *fresh = ideal_outside(ideal_generators(U), L), *power = ideal_unit(U->ring);
    const bool graded =
        is_homogeneous(L) && is_homogeneous(U) && is_homogeneous(at) && is_homogeneous(U->ring->J);
    for (int r = 0; r <= most; r++) {
        const Ideal *product = ideal_product(L, power), *smaller = gb_standard(product),
                    *missing = ideal_outside(ideal_product(fresh, power), smaller);
        if (!missing->count ||
            (!graded && ideal_subset(missing, gb_extend(smaller, ideal_product(at, missing)))))
            return true;
        if (r < most) power = ideal_minimal(ideal_sum(product, missing));
    }
    return false;
}

/* Away from the origin, a homogeneous ideal is known from its charts x = 1. */
static const Ideal *from_charts(const Ideal *I, int k, Closer close) {
    const Ring *A = I->ring;
    const Ideal *found = ideal_unit(A);
    int *down = NEW(A->ctx, int, A->n), *up = NEW(A->ctx, int, A->n);
    Ideal *unseen = ideal_move(A, I, NULL);
    for (int x = 0; x < A->n && ideal_dimension(unseen) > 0; x++) {
        for (int v = 0; v < A->n; v++) {
            down[v] = v == x ? -1 : v - (v > x);
            up[v] = v + (v >= x);
        }
        Ring *chart = ring_plain(A->ctx, &A->field, A->n - 1, false);
        const Ideal *there =
            gb_standard(ideal_move(ring_quotient(chart, ideal_move(chart, A->J, down)), I, down));
        if (ideal_is_unit(there)) continue;
        there = gb_standard(close(ideal_move(chart, I, down), k));
        Ideal *back = ideal_new(A);
        for (int i = 0; i < there->count; i++)
            ideal_push(back, poly_homogenize(poly_move(A, there->g[i], up), x));
        found = ideal_intersect(found, back);
        ideal_push(unseen, poly_variable(A, x, 1));
    }
    return found;
}

/* I without its primary components at points, when its zeros have dimension 1: a double link in the
 * polynomial ring. */
static const Ideal *without_points(const Ideal *I) {
    const Ring *A = I->ring, *P = ring_ambient(A);
    Ideal *all = ideal_move(P, A->J, NULL), *F = ideal_new(P);
    ideal_append(all, ideal_move(P, ideal_generators(I), NULL));
    all = ideal_sorted(all);
    for (int i = 0; F->count < P->n - 1; i++) {
        Ideal *more =
            ideal_of(i < all->count ? all->g[i] : curve_random_element(all, i > all->count + 8 ? P->n : 0));
        ideal_append(more, F);
        if (ideal_dimension(more) < P->n - F->count) F = more;
    }
    return gb_standard(ideal_move(A, ideal_colon(F, ideal_colon(F, all)), NULL));
}

/* A linear form that makes the zeros of I finite over a line, or NULL. */
static const Poly *random_projection(const Ideal *I) {
    const Ring *A = I->ring, *P = ring_ambient(A);
    const Poly **images = NEW(A->ctx, const Poly *, A->n);
    const int last = A->n - 1;
    const Poly *form = poly_constant(P, 0);
    for (int v = 0; v <= last; v++) images[v] = poly_variable(P, v, 1);
    for (int v = 0; v < last; v++) form = poly_add_multiple(form, ctx_random(A->ctx, A->field.p), images[v]);
    const Poly *h = poly_add(images[last], form);
    images[last] = poly_sub(images[last], form);
    const Ideal *G = gb_standard(ideal_map(P, gb_standard(I), images));
    Ideal *leads = ideal_of(poly_variable(P, last, 1));
    ideal_append(leads, G);
    return gb_is_finite(leads) ? poly_move(A, h, NULL) : NULL;
}

/* Whether I^k is closed at the generic points of the curves on which I vanishes: so it is if it is closed in
 * one fibre of a projection, and there d - 1 elements are a reduction of I. */
static bool is_generically_closed(const Ideal *I, int k, Closer close) {
    const Ring *A = I->ring;
    const int d = ideal_dimension(ideal_new(A));
    for (int attempt = 0, open = 0; attempt < FIBRES && open < 2; attempt++) {
        const Poly *h = random_projection(I), *cut = poly_constant(A, 1);
        if (!h) continue;
        const int degree = A->field.p > 30 ? 1 : 1 + attempt / 2; /* a small field has few rational fibres */
        for (int i = 0; i < degree; i++)
            cut = poly_add(poly_mul(cut, poly_variable(A, 0, 1)),
                           poly_constant(A, ctx_random(A->ctx, A->field.p)));
        const Ideal *factors = univariate_factors(cut, 0, degree);
        cut = poly_substitute(factors->g[factors->count - 1], 0, h);
        Ideal *fewer = ideal_new(A), *relations = ideal_move(A, A->J, NULL);
        for (int i = 1; i < d; i++) ideal_push(fewer, curve_random_element(I, degree > 1 ? A->n : 0));
        ideal_push(relations, cut);
        const Ideal *points = gb_extend(gb_standard(I), ideal_of(cut));
        if (!is_reduction(I->count < d ? I : fewer, I, points, attempt < 2 ? 1 : FIBRE_REDUCTION)) continue;
        const Ideal *there = ideal_move(ring_quotient(ring_ambient(A), relations), I, NULL);
        if (ideal_subset(close(there, k), ideal_power(there, k))) return true;
        open++;
    }
    return false;
}

/* Narrows the upper bound U until it is integral over L = I^k at the origin. */
static const Ideal *narrow(const Ideal *U, const Ideal *I, const Ideal *L, int k) {
    const Ring *A = I->ring, *R = ring_quotient(ring_plain(A->ctx, &A->field, A->n, true), A->J);
    const Ideal *origin = ring_centre(R, A);
    Site site = curve_site(ideal_move(R, I, NULL), A);
    site.field = field_enlarged(A->ctx, &A->field);
    const Mark mark = ctx_mark(A->ctx);
    for (int stalls = 0, most = 0; stalls < MOST_STALLS;) {
        if (is_reduction(L, U, origin, most)) return U;
        ctx_trace(A->ctx,
                  (Step){.kind = STEP_WORK, .method = "curves", .task = "drawing a curve", .index = -1});
        const Ideal *probes = ideal_outside(ideal_generators(U), L);
        const Curve *C = curve_draw(&site, site.I, k, probes);
        const Ideal *accepted = C ? curve_accepted(C, probes) : probes;
        if (accepted != probes) U = gb_standard(ideal_sum(ideal_generators(L), accepted));
        stalls += accepted == probes;
        most = accepted == probes ? 1 + stalls : 0;
        ideal_return(U, mark);
    }
    ctx_give_up(A->ctx);
}

/* The same at a rational point. */
static const Ideal *narrow_at(const Point *point, const Ideal *U, const Ideal *I, const Ideal *L, int k) {
    const Ring *A = I->ring;
    if (!point_is_rational(point)) ctx_give_up(A->ctx);
    const Poly **images = NEW(A->ctx, const Poly *, A->n);
    Ring *B = ring_ambient(A);
    for (int v = 0; v < A->n; v++)
        images[v] = poly_sub(poly_variable(B, v, 1), poly_constant(B, poly_constant_term(point->factor[v])));
    ring_quotient(B, ideal_map(B, A->J, images));
    U = narrow(ideal_map(B, ideal_generators(U), images), ideal_map(B, I, images),
               gb_standard(ideal_map(B, ideal_generators(L), images)), k);
    return gb_standard(ideal_map(A, ideal_generators(U), point->factor));
}

const Ideal *strata_closure(const Ideal *given, int k, Closer close) {
    const Ring *R = given->ring, *A = ring_quotient(ring_plain(R->ctx, &R->field, R->n, false), R->J);
    const Ideal *I = ideal_move(A, given, NULL), *L = ideal_power(I, k);
    const Ideal *origin = ring_centre(ring_plain(R->ctx, &R->field, R->n, true), A);
    if (R->n < 2) ctx_give_up(R->ctx);
    if (is_homogeneous(I) && is_homogeneous(A->J)) return narrow(from_charts(I, k, close), I, L, k);

    /* U is C(I^k) away from the zeros of `where`. */
    const bool curves = ideal_dimension(I) == 1;
    if (!curves && !R->local) ctx_give_up(R->ctx);
    const Ideal *K = R->local ? ideal_saturate(I, origin) : without_points(I), *U = NULL, *where = NULL;
    if (curves && is_generically_closed(I, k, close)) {
        U = k == 1 ? K : R->local ? ideal_saturate(L, origin) : without_points(L);
        where = R->local ? origin : ideal_colon(L, U);
    } else {
        if (ideal_subset(K, I)) ctx_give_up(R->ctx);
        U = ideal_move(A, ideal_generators(close(ideal_move(R, ideal_minimal(K), NULL), k)), NULL);
        where = R->local ? origin : ideal_colon(I, K);
    }
    if (R->local) return narrow(U, I, L, k);
    const Ideal *isolated = ideal_saturate(I, K);
    if (!ideal_is_unit(isolated)) U = ideal_intersect(U, close(isolated, k));
    const Points points = points_of(ideal_sum(where, K));
    for (int i = 0; i < points.count; i++) U = narrow_at(points.point + i, U, I, L, k);
    return U;
}
