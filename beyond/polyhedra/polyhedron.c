/* Facets by the double description method, and the minimal lattice points above them. */
#include "polyhedron.h"

/* sum + a b, with everything kept below 2^62. */
static int64_t add_product(Context *ctx, int64_t sum, int64_t a, int64_t b) {
    const int64_t limit = INT64_C(1) << 62, x = a < 0 ? -a : a, y = b < 0 ? -b : b;
    if (!((x | y) >> 31) || !x || y < limit / x) {
        sum += a * b;
        if (sum < limit && sum > -limit) return sum;
    }
    ctx_fail(ctx, FAIL_LIMIT, "a facet of the Newton polyhedron needs integers beyond 2^62");
}

static int64_t weigh(const Ring *R, const int64_t *w, const Exponent *m) {
    int64_t sum = 0;
    for (int v = 0; v < R->n; v++) sum = add_product(R->ctx, sum, w[v], m[v]);
    return sum;
}

int64_t polyhedron_weight(const Polyhedron *polyhedron, int facet, const Exponent *m) {
    return weigh(polyhedron->ring, polyhedron->facet[facet], m);
}

int64_t polyhedron_least_weight(const Polyhedron *polyhedron, int facet, const Poly *f) {
    int64_t least = INT64_MAX;
    for (int i = 0; i < f->length; i++)
        least = MIN(least, polyhedron_weight(polyhedron, facet, poly_monomial(f, i)));
    return least;
}

int polyhedron_facets_through(const Polyhedron *polyhedron, const Poly *f, const Poly *g) {
    ctx_spend(f->ring->ctx, (Counter)polyhedron->count);
    int count = 0;
    for (int i = 0; i < polyhedron->count; i++)
        if (!polyhedron_height(polyhedron, i, poly_lead(f), 1) &&
            !polyhedron_height(polyhedron, i, poly_lead(g), 1))
            count++;
    return count;
}

Ideal *polyhedron_corners(const Polyhedron *polyhedron, const Ideal *points) {
    Ideal *found = ideal_new(points->ring);
    for (int i = 0; i < points->count; i++)
        if (polyhedron_facets_through(polyhedron, points->g[i], points->g[i]) >= points->ring->n)
            ideal_push(found, points->g[i]);
    return found;
}

static void divide_by_content(int64_t *w, int count) {
    int64_t divisor = 0;
    for (int v = 0; v < count; v++) {
        for (int64_t x = w[v] < 0 ? -w[v] : w[v]; x;) {
            const int64_t rest = divisor % x;
            divisor = x;
            x = rest;
        }
    }
    for (int v = 0; divisor && v < count; v++) w[v] /= divisor;
}

/* In the plane, the facets lie in a row, and one pass along it does each task. */

enum { PLANE = 2 };

static bool turns_left(const Exponent *a, const Exponent *b, const Exponent *c) {
    return (int64_t)(b[0] - a[0]) * (c[1] - a[1]) > (int64_t)(b[1] - a[1]) * (c[0] - a[0]);
}

static void add_edge(Polyhedron *polygon, int64_t across, int64_t up, const Exponent *through) {
    int64_t *w = NEW(polygon->ring->ctx, int64_t, PLANE + 1);
    w[0] = across;
    w[1] = up;
    divide_by_content(w, PLANE);
    w[PLANE] = weigh(polygon->ring, w, through);
    polygon->facet[polygon->count++] = w;
}

/* The edges run from the vertical one to the horizontal one. */
static const Polyhedron *polygon_new(const Ideal *points) {
    const Ring *R = points->ring;
    const Ideal *sorted = ideal_copy(points);
    leads_sort_by_exponent(R, sorted->g, sorted->count, 1);
    leads_sort_by_exponent(R, sorted->g, sorted->count, 0);
    const Exponent **vertex = NEW(R->ctx, const Exponent *, sorted->count);
    int last = 0;
    vertex[0] = poly_lead(sorted->g[0]);
    for (int i = 1; i < sorted->count; i++) {
        const Exponent *m = poly_lead(sorted->g[i]);
        if (m[1] >= vertex[last][1]) continue;
        while (last > 0 && !turns_left(vertex[last - 1], vertex[last], m)) last--;
        vertex[++last] = m;
    }
    Polyhedron *polygon = NEW(R->ctx, Polyhedron, 1);
    polygon->ring = R;
    polygon->facet = NEW(R->ctx, int64_t *, last + PLANE);
    polygon->reach = NEW(R->ctx, int32_t, PLANE);
    polygon->reach[0] = vertex[last][0];
    polygon->reach[1] = vertex[0][1];
    add_edge(polygon, 1, 0, vertex[0]);
    for (int i = 0; i < last; i++)
        add_edge(polygon, vertex[i][1] - vertex[i + 1][1], vertex[i + 1][0] - vertex[i][0], vertex[i]);
    add_edge(polygon, 0, 1, vertex[last]);
    return polygon;
}

/* The least exponent of v on or above k times the edge, where the other exponent is given. */
static int64_t least_beside(Context *ctx, const int64_t *w, int k, int v, int64_t other) {
    const int64_t lack = add_product(ctx, add_product(ctx, 0, k, w[PLANE]), -other, w[1 - v]);
    return (lack + w[v] - 1) / w[v];
}

static void add_corner(Ideal *found, Exponent *m, int64_t x, int64_t y) {
    mono_raise(found->ring, m, 0, x - m[0]);
    mono_raise(found->ring, m, 1, y - m[1]);
    ideal_push(found, poly_term(found->ring, 1, m));
}

/* Walks down the staircase: to the right until there is room below, and then down as far as it goes. Each
 * vertex is a corner, so the edges take their turns. */
static Ideal *polygon_monomials(const Polyhedron *polygon, int k) {
    const Ring *R = polygon->ring;
    Ideal *found = ideal_new(R);
    Exponent *m = mono_new(R);
    add_corner(found, m, k * polygon->facet[0][PLANE], (int64_t)k * polygon->reach[1]);
    for (int edge = 1; edge + 1 < polygon->count; edge++) {
        const int64_t *w = polygon->facet[edge], *next = polygon->facet[edge + 1];
        const int64_t bound = add_product(R->ctx, 0, k, next[PLANE]);
        while (weigh(R, next, m) > bound) {
            const int64_t x = least_beside(R->ctx, w, k, 0, m[1] - 1);
            add_corner(found, m, x, least_beside(R->ctx, w, k, 1, x));
        }
    }
    return found;
}

/* In any dimension */

typedef struct {
    int64_t *w;
    uint64_t *touches; /* a bit for each axis, then for each point taken so far, that lies on the facet */
    int64_t slack;     /* of the point being added */
} Facet;

typedef struct {
    const Ring *ring;
    Facet *facet;
    int count, words, taken;
} Hull;

static void set_bit(uint64_t *bits, int i) { bits[i / 64] |= UINT64_C(1) << i % 64; }

static Facet *new_facet(Hull *H) {
    Context *ctx = H->ring->ctx;
    H->facet = ctx_grow(ctx, H->facet, H->count, sizeof(Facet));
    H->facet[H->count] = (Facet){NEW(ctx, int64_t, H->ring->n + 1), NEW(ctx, uint64_t, H->words), 0};
    return H->facet + H->count++;
}

/* Two facets are neighbours when no third one holds all that they share. */
static bool are_neighbours(const Hull *H, int old, int a, int b, uint64_t *shared) {
    const int words = H->taken / 64 + 1;
    int bits = 0;
    for (int i = 0; i < words; i++) {
        shared[i] = H->facet[a].touches[i] & H->facet[b].touches[i];
        for (uint64_t x = shared[i]; x; x &= x - 1) bits++;
    }
    ctx_spend(H->ring->ctx, bits < H->ring->n - 1 ? 1 : (uint64_t)old / 4 + 1);
    if (bits < H->ring->n - 1) return false;
    for (int c = 0; c < old; c++) {
        int i = 0;
        while (i < words && !(shared[i] & ~H->facet[c].touches[i])) i++;
        if (i == words && c != a && c != b) return false;
    }
    return true;
}

/* The facet through the new point and the ridge between a, which it satisfies, and b, which it breaks. */
static void join(Hull *H, int a, int b, const uint64_t *shared) {
    Context *ctx = H->ring->ctx;
    const Facet *made = new_facet(H), *inside = H->facet + a, *outside = H->facet + b;
    for (int v = 0; v <= H->ring->n; v++)
        made->w[v] = add_product(ctx, add_product(ctx, 0, inside->slack, outside->w[v]), -outside->slack,
                                 inside->w[v]);
    divide_by_content(made->w, H->ring->n + 1);
    memcpy(made->touches, shared, (size_t)H->words * sizeof *shared);
}

/* Returns whether the point lay outside. */
static bool add_point(Hull *H, const Exponent *m, uint64_t *shared) {
    const int old = H->count;
    bool outside = false;
    for (int a = 0; a < old; a++) {
        H->facet[a].slack = weigh(H->ring, H->facet[a].w, m) - H->facet[a].w[H->ring->n];
        outside |= H->facet[a].slack < 0;
    }
    ctx_spend(H->ring->ctx, (uint64_t)old);
    if (!outside) return false;
    for (int b = 0; b < old; b++)
        for (int a = 0; H->facet[b].slack < 0 && a < old; a++)
            if (H->facet[a].slack > 0 && are_neighbours(H, old, a, b, shared)) join(H, a, b, shared);
    int kept = 0;
    for (int a = 0; a < H->count; a++) {
        if (!H->facet[a].slack) set_bit(H->facet[a].touches, H->taken);
        if (H->facet[a].slack >= 0) {
            H->facet[kept++] = H->facet[a];
        } else {
            ctx_free(H->ring->ctx, H->facet[a].w);
            ctx_free(H->ring->ctx, H->facet[a].touches);
        }
    }
    H->count = kept;
    H->taken++;
    return true;
}

const Polyhedron *polyhedron_new(const Ideal *points) {
    const Ring *R = points->ring;
    const int n = R->n;
    if (n == PLANE) return polygon_new(points);
    Hull H = {R, NEW(R->ctx, Facet, 1), 0, (n + points->count) / 64 + 1, n + 1};
    Polyhedron *polyhedron = NEW(R->ctx, Polyhedron, 1);
    polyhedron->ring = R;
    polyhedron->reach = NEW(R->ctx, int32_t, n);
    /* The orthant at the first point, and the facet at infinity, 0 >= -1. */
    for (int v = 0; v <= n; v++) {
        const Facet *facet = new_facet(&H);
        facet->w[v] = v < n ? 1 : -1;
        if (v < n) facet->w[n] = polyhedron->reach[v] = poly_lead(points->g[0])[v];
        for (int i = 0; i <= n; i++)
            if (i != v) set_bit(facet->touches, i);
    }
    uint64_t *shared = NEW(R->ctx, uint64_t, H.words);
    for (int i = 1; i < points->count; i++)
        if (add_point(&H, poly_lead(points->g[i]), shared))
            for (int v = 0; v < n; v++)
                polyhedron->reach[v] = MAX(polyhedron->reach[v], poly_lead(points->g[i])[v]);
    polyhedron->facet = NEW(R->ctx, int64_t *, H.count);
    for (int a = 0; a < H.count; a++)
        if (H.facet[a].w[n] >= 0) polyhedron->facet[polyhedron->count++] = H.facet[a].w;
    return polyhedron;
}

typedef struct {
    const Polyhedron *polyhedron;
    int *order;       /* the variables, those of least reach first */
    int64_t *lack;    /* by depth and facet: the weight still to be found */
    int64_t *at_most; /* by depth and facet: what the later variables can supply */
    Exponent *m;
    Ideal *found;
    int64_t *limit;      /* of the exponent of each variable */
    const Ideal *points; /* whose multiples by the lower level are not wanted */
    int64_t *excess;     /* by point and facet: its weight above the bound */
} Search;

/* Whether one of the points can be taken out of every completion of the monomial. On the facets through that
 * point, any completion will do. */
static bool splits(const Search *S, const int64_t *lack) {
    const int facets = S->polyhedron->count;
    for (int i = 0; i < S->points->count; i++) {
        if (!mono_divides(S->points->ring, poly_lead(S->points->g[i]), S->m)) continue;
        const int64_t *excess = S->excess + (size_t)i * (size_t)facets;
        int f = 0;
        while (f < facets && (!excess[f] || lack[f] + excess[f] <= 0)) f++;
        if (f == facets) return true;
    }
    return false;
}

/* Whether each variable in use still matters to some facet. Adding more never makes one matter again. */
static bool all_matter(const Search *S, int depth, const int64_t *lack) {
    for (int i = 0; i <= depth; i++) {
        const int v = S->order[i];
        int f = 0;
        if (!S->m[v]) continue;
        while (f < S->polyhedron->count &&
               (!S->polyhedron->facet[f][v] || lack[f] + S->polyhedron->facet[f][v] <= 0))
            f++;
        if (f == S->polyhedron->count) return false;
    }
    return true;
}

static void search(Search *S, int depth) {
    const Polyhedron *polyhedron = S->polyhedron;
    const Ring *R = polyhedron->ring;
    if (depth == R->n) {
        ideal_push(S->found, poly_term(R, 1, S->m));
        return;
    }
    const int v = S->order[depth];
    const int64_t *before = S->lack + (size_t)depth * (size_t)polyhedron->count,
                  *later = S->at_most + (size_t)depth * (size_t)polyhedron->count;
    int64_t *lack = S->lack + (size_t)(depth + 1) * (size_t)polyhedron->count, e = 0;
    for (int f = 0; f < polyhedron->count; f++) {
        const int64_t w = polyhedron->facet[f][v], gap = before[f] - later[f];
        if (gap > w * e && w) e = (gap + w - 1) / w;
    }
    for (int f = 0; f < polyhedron->count; f++) lack[f] = before[f] - e * polyhedron->facet[f][v];
    for (mono_raise(R, S->m, v, e); e <= S->limit[v] && all_matter(S, depth, lack); e++) {
        ctx_spend(R->ctx, (uint64_t)polyhedron->count + (uint64_t)S->points->count);
        if (splits(S, lack)) break;
        search(S, depth + 1);
        for (int f = 0; f < polyhedron->count; f++) lack[f] -= polyhedron->facet[f][v];
        mono_raise(R, S->m, v, 1);
    }
    mono_raise(R, S->m, v, -e);
}

Ideal *polyhedron_monomials(const Polyhedron *polyhedron, int k) {
    const Ring *R = polyhedron->ring;
    if (R->n == PLANE) return polygon_monomials(polyhedron, k);
    return polyhedron_monomials_without(polyhedron, k, ideal_new(R));
}

/* A minimal monomial from which no vertex can be taken is a combination of vertices, rounded up, with
 * coefficients below 1 that add up to k. So its exponent of v is at most the sum of their k highest. */
static int64_t sum_of_highest(const Ideal *points, int v, int k) {
    const Ideal *sorted = ideal_copy(points);
    leads_sort_by_exponent(points->ring, sorted->g, sorted->count, v);
    int64_t sum = 0;
    for (int i = MAX(0, sorted->count - k); i < sorted->count; i++) sum += poly_lead(sorted->g[i])[v];
    return sum;
}

Ideal *polyhedron_monomials_without(const Polyhedron *polyhedron, int k, const Ideal *points) {
    const Ring *R = polyhedron->ring;
    const size_t count = (size_t)polyhedron->count, size = count * (size_t)(R->n + 1);
    Search S = {polyhedron,
                NEW(R->ctx, int, R->n),
                NEW(R->ctx, int64_t, size),
                NEW(R->ctx, int64_t, size),
                mono_new(R),
                ideal_new(R),
                NEW(R->ctx, int64_t, R->n),
                points,
                NEW(R->ctx, int64_t, count * (size_t)points->count)};
    for (int i = 0; i < points->count; i++)
        for (int f = 0; f < polyhedron->count; f++)
            S.excess[(size_t)i * count + (size_t)f] =
                polyhedron_height(polyhedron, f, poly_lead(points->g[i]), 1);
    for (int v = 0; v < R->n; v++) {
        S.limit[v] = (int64_t)k * polyhedron->reach[v];
        if (points->count) S.limit[v] = MIN(S.limit[v], sum_of_highest(points, v, k));
        int i = v;
        for (; i && polyhedron->reach[S.order[i - 1]] > polyhedron->reach[v]; i--)
            S.order[i] = S.order[i - 1];
        S.order[i] = v;
    }
    for (size_t f = 0; f < count; f++) {
        int64_t supply = 0; /* checked here, it bounds every number in the search */
        for (int i = R->n - 1; i >= 0; i--) {
            S.at_most[(size_t)i * count + f] = supply;
            supply = add_product(R->ctx, supply, polyhedron->facet[f][S.order[i]], S.limit[S.order[i]]);
        }
        S.lack[f] = add_product(R->ctx, 0, k, polyhedron->facet[f][R->n]);
    }
    search(&S, 0);
    return S.found;
}
