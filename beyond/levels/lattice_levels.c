/* A lattice point of kP is old if it is the sum of one of jP and one of (k - j)P. */
#include "lattice_levels.h"

static bool is_bounded(const Polyhedron *P, int facet) {
    for (int v = 0; v < P->ring->n; v++)
        if (!P->facet[facet][v]) return false;
    return true;
}

/* By Caratheodory's theorem, a point of a bounded face is an average of so many exponents. */
int lattice_last_level(const Newton *N) {
    const Polyhedron *P = N->polyhedron;
    int spread = P->ring->n - 1;
    for (int facet = 0; facet < P->count; facet++)
        if (is_bounded(P, facet)) spread = P->ring->n;
    if (ideal_is_monomial(N->I)) spread = MIN(spread, N->I->count);
    return MAX(1, spread - 1);
}

/* By point and facet, the weight above k times the bound. */
static int64_t *heights(const Polyhedron *P, const Poly *const *points, int count, int k) {
    const size_t facets = (size_t)P->count;
    int64_t *height = NEW(P->ring->ctx, int64_t, (size_t)count * facets);
    for (int i = 0; i < count; i++)
        for (int facet = 0; facet < P->count; facet++)
            height[(size_t)i * facets + (size_t)facet] = polyhedron_height(P, facet, poly_lead(points[i]), k);
    return height;
}

static bool fits_under(const int64_t *part, const int64_t *whole, int facets) {
    for (int facet = 0; facet < facets; facet++)
        if (part[facet] > whole[facet]) return false;
    return true;
}

/* The candidates, in kP, that are not one of the parts, in jP, plus a point of (k - j)P. Neighbours tend to
 * split alike, so each search starts where the last one ended. */
static Ideal *unsplit(const Polyhedron *P, const Ideal *candidates, int k, const Ideal *parts, int j) {
    Context *ctx = P->ring->ctx;
    Ideal *left = ideal_new(P->ring);
    const int64_t *part = heights(P, parts->g, parts->count, j);
    int at = 0;
    for (int i = 0; i < candidates->count; i++) {
        const int64_t *whole = heights(P, candidates->g + i, 1, k);
        int tried = 0;
        while (tried < parts->count && !fits_under(part + (size_t)at * (size_t)P->count, whole, P->count)) {
            at = at + 1 < parts->count ? at + 1 : 0;
            tried++;
        }
        ctx_free(ctx, whole);
        ctx_spend(ctx, (Counter)tried + (Counter)P->count);
        if (tried == parts->count) ideal_push(left, candidates->g[i]);
    }
    return left;
}

/* An old point splits into new ones, and the lowest of those has a level of at most k/2. */
static const Ideal *new_monomials(const Polyhedron *P, const Ideal *first, const Ideal *vertices, int k) {
    if (k == 1) return first;
    const Ideal *left = polyhedron_monomials_without(P, k, vertices);
    for (int j = 1; j <= k / 2 && left->count; j++)
        left = unsplit(P, left, k, new_monomials(P, first, vertices, j), j);
    return left;
}

const Ideal *lattice_new_generators(const Newton *N, int k) {
    const Polyhedron *P = N->polyhedron;
    const Ring *R = P->ring;
    if (k > lattice_last_level(N)) return ideal_new(R);
    const Mark mark = ctx_mark(R->ctx);
    const Ideal *first = polyhedron_monomials(P, 1);
    const Ideal *monomials = new_monomials(P, first, polyhedron_corners(P, first), k);
    const Ideal *values = N->coordinate ? ideal_map(R, monomials, N->coordinate) : monomials;
    return ideal_return(ideal_monic(values), mark);
}
