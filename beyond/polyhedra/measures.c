/* A face is held as a list of points on it, among which are its vertices. A bounded face misses the origin,
 * so its points have a rank of one more than its dimension.
 *
 * Invariant: the entries of a matrix stay below 2^31, so no step of Euclid's algorithm overflows. */
#include "measures.h"

typedef struct {
    int rank;
    int64_t pivots; /* their product, without its sign: the determinant of a regular matrix; or TOO_LARGE */
} Echelon;

enum { TOO_LARGE = -1 };

NORETURN static void refuse_size(Context *ctx) {
    ctx_fail(ctx, FAIL_LIMIT, "a volume of the Newton polyhedron is too large");
}

/* Euclid's algorithm on two rows, until the second has 0 in column v. */
static void clear_entry(const Ring *R, int64_t *upper, int64_t *lower, int v) {
    while (lower[v]) {
        const int64_t quotient = upper[v] / lower[v];
        for (int w = R->n - 1; w >= v; w--) {
            const int64_t rest = upper[w] - quotient * lower[w];
            if (llabs(rest) > INT32_MAX) refuse_size(R->ctx);
            upper[w] = lower[w];
            lower[w] = rest;
        }
        ctx_spend(R->ctx, (Counter)R->n);
    }
}

static Echelon echelon_of(const Ideal *points) {
    const Ring *R = points->ring;
    const size_t n = (size_t)R->n;
    int64_t *matrix = NEW(R->ctx, int64_t, (size_t)points->count * n);
    for (int i = 0; i < points->count; i++)
        for (size_t v = 0; v < n; v++) matrix[(size_t)i * n + v] = poly_lead(points->g[i])[v];
    Echelon found = {.pivots = 1};
    for (int v = 0; v < R->n && found.rank < points->count; v++) {
        int64_t *row = matrix + (size_t)found.rank * n;
        for (int i = found.rank + 1; i < points->count; i++) clear_entry(R, row, matrix + (size_t)i * n, v);
        const int64_t pivot = llabs(row[v]);
        if (!pivot) continue;
        const bool fits = found.pivots != TOO_LARGE && found.pivots <= INT64_MAX / pivot;
        found.pivots = fits ? found.pivots * pivot : TOO_LARGE;
        found.rank++;
    }
    ctx_free(R->ctx, matrix);
    return found;
}

static const Ideal *corners_of(const Newton *N) {
    return polyhedron_corners(N->polyhedron, gb_standard(ideal_support(N->I)));
}

static const Ideal *on_facet(const Polyhedron *P, int facet, const Ideal *face) {
    Ideal *part = ideal_new(face->ring);
    for (int i = 0; i < face->count; i++)
        if (!polyhedron_height(P, facet, poly_lead(face->g[i]), 1)) ideal_push(part, face->g[i]);
    ctx_spend(face->ring->ctx, (Counter)face->count);
    return part;
}

/* The volume */

static bool lies_on_earlier_facet(const Polyhedron *P, int facet, const Ideal *side, const Poly *apex) {
    for (int f = 0; f < facet; f++)
        if (polyhedron_height(P, f, poly_lead(apex), 1) && on_facet(P, f, side)->count == side->count)
            return true;
    return false;
}

static int64_t add_volumes(Context *ctx, int64_t a, int64_t b) {
    if (b == TOO_LARGE || a > INT64_MAX - b) refuse_size(ctx);
    return a + b;
}

/* n! times the volume of the hull of the origin, the apexes and the face. The face is the union of the
 * pyramids from one of its points over those of its sides that miss the point. */
static int64_t pyramid_volume(const Polyhedron *P, const Ideal *face, Ideal *apexes) {
    Context *ctx = P->ring->ctx;
    const Poly *apex = face->g[0];
    ideal_push(apexes, apex);
    const int rank = P->ring->n - apexes->count; /* of a side */
    int64_t volume = rank ? 0 : add_volumes(ctx, 0, echelon_of(apexes).pivots);
    for (int f = 0; rank && f < P->count; f++) {
        if (!polyhedron_height(P, f, poly_lead(apex), 1)) continue;
        const Mark mark = ctx_mark(ctx);
        const Ideal *side = on_facet(P, f, face);
        if (side->count >= rank && echelon_of(side).rank == rank && !lies_on_earlier_facet(P, f, side, apex))
            volume = add_volumes(ctx, volume, pyramid_volume(P, side, apexes));
        ctx_release(ctx, mark);
    }
    apexes->count--;
    return volume;
}

int64_t newton_multiplicity(const Newton *N) {
    const Polyhedron *P = N->polyhedron;
    const Ideal *corners = corners_of(N);
    Ideal *apexes = ideal_new(P->ring);
    int64_t volume = 0;
    for (int f = 0; f < P->count; f++)
        if (P->facet[f][P->ring->n])
            volume = add_volumes(P->ring->ctx, volume, pyramid_volume(P, on_facet(P, f, corners), apexes));
    return volume;
}

/* The bounded faces */

/* The largest rank of a bounded face within this one, or `best` if that is more. A face is bounded once each
 * variable has a weight in some facet through it; weighed[v] counts those facets. */
static int widest_face(const Polyhedron *P, const Ideal *face, int *weighed, int best) {
    const int n = P->ring->n;
    const int rank = face->count > best ? echelon_of(face).rank : 0;
    int open = 0;
    while (open < n && weighed[open]) open++;
    if (open == n) return MAX(rank, best);
    for (int f = 0; f < P->count && best < rank; f++) {
        if (!P->facet[f][open]) continue;
        const Mark mark = ctx_mark(P->ring->ctx);
        for (int v = 0; v < n; v++) weighed[v] += P->facet[f][v] != 0;
        best = widest_face(P, on_facet(P, f, face), weighed, best);
        for (int v = 0; v < n; v++) weighed[v] -= P->facet[f][v] != 0;
        ctx_release(P->ring->ctx, mark);
    }
    return best;
}

int newton_spread(const Newton *N) {
    const Ring *R = N->polyhedron->ring;
    return widest_face(N->polyhedron, corners_of(N), NEW(R->ctx, int, R->n), 0);
}
