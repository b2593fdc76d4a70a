/* Questions that the leads of a list answer alone: divisibility, the corner and the dimension. No coefficient
 * and no later term is looked at. */
#include "monomial_ideal.h"

/* The tree halves the range of one exponent at each level. */
struct Leads {
    const Ring *ring;
    const Poly **g;
    int count;
    const Leads *low, *high; /* NULL in a leaf */
    Exponent least[];        /* the greatest common divisor of the leads below */
};

enum { LEAF_SIZE = 12 };

static const Leads *grow_tree(const Ring *R, const Poly **g, int count) {
    Leads *node = ctx_alloc(R->ctx, 1, sizeof(Leads) + (size_t)R->n * sizeof(Exponent));
    *node = (Leads){.ring = R, .g = g, .count = count};
    int widest = 0;
    Exponent range = 0;
    for (int v = 0; v < R->n && count > 0; v++) {
        Exponent least = MAX_EXPONENT, most = 0;
        for (int i = 0; i < count; i++) {
            least = MIN(least, poly_lead(g[i])[v]);
            most = MAX(most, poly_lead(g[i])[v]);
        }
        node->least[v] = least;
        if (most - least > range) widest = v;
        range = MAX(range, most - least);
    }
    ctx_spend(R->ctx, (Counter)count);
    if (count <= LEAF_SIZE || range == 0) return node;
    int low = 0;
    for (int i = 0; i < count; i++) {
        const Poly *f = g[i];
        if (poly_lead(f)[widest] > node->least[widest] + range / 2) continue;
        g[i] = g[low];
        g[low++] = f;
    }
    node->low = grow_tree(R, g, low);
    node->high = grow_tree(R, g + low, count - low);
    return node;
}

const Leads *leads_new(const Ideal *I) { return grow_tree(I->ring, ideal_copy(I)->g, I->count); }

/* A lead that is the array m itself does not count. */
bool leads_divide(const Leads *leads, const Exponent *m) {
    const Ring *R = leads->ring;
    if (!mono_divides(R, leads->least, m)) return false;
    if (leads->low) return leads_divide(leads->low, m) || leads_divide(leads->high, m);
    ctx_spend(R->ctx, (Counter)leads->count / 2 + 1);
    for (int i = 0; i < leads->count; i++)
        if (poly_lead(leads->g[i]) != m && mono_divides(R, poly_lead(leads->g[i]), m)) return true;
    return false;
}

Ideal *leads_minimal(const Ideal *I) {
    const Ring *R = I->ring;
    const Ideal *sorted = ideal_sorted(I);
    Ideal *distinct = ideal_new(R), *G = ideal_new(R);
    for (int i = 0; i < sorted->count; i++)
        if (i == 0 || mono_compare(R, poly_lead(sorted->g[i - 1]), poly_lead(sorted->g[i])) != 0)
            ideal_push(distinct, sorted->g[i]);
    const Leads *leads = leads_new(distinct);
    for (int i = 0; i < distinct->count; i++)
        if (!leads_divide(leads, poly_lead(distinct->g[i]))) ideal_push(G, poly_monic(distinct->g[i]));
    G->corner = MIN(I->corner, leads_corner(G));
    G->standard = true;
    return G;
}

static int by_exponent(const void *f, const void *g, const void *variable) {
    const int v = *(const int *)variable;
    return poly_lead(f)[v] < poly_lead(g)[v] ? -1 : poly_lead(f)[v] > poly_lead(g)[v];
}

void leads_sort_by_exponent(const Ring *R, const Poly **g, int count, int v) {
    sort_pointers(R->ctx, (const void **)g, count, by_exponent, &v);
}

/* The greatest weight of a monomial in the variables up to v that no lead of g divides, the later variables
 * being ignored; -1 if there is none. Its exponent of v is one short of some lead's. Reorders g. */
static Weight heaviest_outside(const Ring *R, const Poly **g, int count, int v) {
    if (v < 0) return count ? -1 : 0;
    leads_sort_by_exponent(R, g, count, v);
    Weight best = -1;
    if (v == 1) { /* a staircase in the plane, in one pass */
        Exponent width = MAX_EXPONENT;
        for (int i = 1; i < count; i++) {
            const Weight height = poly_lead(g[i])[1];
            width = MIN(width, poly_lead(g[i - 1])[0]);
            if (width > 0 && height > poly_lead(g[i - 1])[1])
                best = MAX(best, (width - (Weight)1) * -R->matrix[0] + (height - 1) * -R->matrix[1]);
        }
        return best;
    }
    const Poly **copy = NEW(R->ctx, const Poly *, count);
    for (int below = count - 1; below >= 0; below--) {
        const Exponent top = poly_lead(g[below])[v];
        while (below > 0 && poly_lead(g[below - 1])[v] == top) below--;
        if (top == 0 || (below == 0 && v > 0)) break;
        const Weight rest = heaviest_outside(R, memcpy(copy, g, (size_t)below * sizeof *g), below, v - 1);
        if (rest >= 0) best = MAX(best, rest + (Weight)(top - 1) * -R->matrix[v]);
    }
    ctx_free(R->ctx, copy);
    return best;
}

Weight leads_corner(const Ideal *G) {
    const Ring *R = G->ring;
    if (!gb_has_corners(R) || !gb_is_finite(G)) return NO_CORNER;
    const Mark mark = ctx_mark(R->ctx);
    const Weight corner = heaviest_outside(R, ideal_copy(G)->g, G->count, R->n - 1) + 1;
    ctx_release(R->ctx, mark);
    return corner <= MAX_EXPONENT / 2 ? corner : NO_CORNER;
}

/* Lists the multiples of m, by the variables from v on, that reach the corner and that no lead divides. */
static void list_edge(const Leads *leads, Weight corner, Ideal *found, Exponent *m, int v) {
    const Ring *R = leads->ring;
    if (mono_weight(R, m, 0) >= corner) {
        ideal_push(found, poly_term(R, 1, m));
        return;
    }
    if (v == R->n) return;
    list_edge(leads, corner, found, m, v + 1);
    while (R->matrix[v] && mono_weight(R, m, 0) < corner) {
        const Weight to_corner = (corner - mono_weight(R, m, 0) - 1) / -R->matrix[v] + 1;
        mono_raise(R, m, v, v + 1 < R->n ? 1 : to_corner);
        ctx_spend(R->ctx, 2);
        if (leads_divide(leads, m)) break;
        list_edge(leads, corner, found, m, v + 1);
    }
    mono_raise(R, m, v, -m[v]);
}

const Ideal *leads_edge(const Ideal *G) {
    Ideal *found = ideal_new(G->ring);
    if (G->corner != NO_CORNER) list_edge(leads_new(G), G->corner, found, mono_new(G->ring), 0);
    return found;
}

/* The fewest further variables to set to zero so that all leads vanish, or `bound` if that is no more.
 * state[v] is -1 for a variable set to zero, and positive for one that this branch leaves alone. */
static int fewest_zeros(const Ideal *G, int *state, int from, int bound) {
    const int n = G->ring->n;
    for (; from < G->count; from++) {
        int v = 0;
        while (v < n && !(state[v] < 0 && poly_lead(G->g[from])[v])) v++;
        if (v == n) break;
    }
    ctx_spend(G->ring->ctx, (uint64_t)G->count);
    if (from == G->count) return 0;
    for (int v = 0; v < n && bound > 1; v++) {
        if (state[v] || !poly_lead(G->g[from])[v]) continue;
        state[v] = -1;
        bound = 1 + fewest_zeros(G, state, from + 1, bound - 1);
        state[v] = from + 1;
    }
    for (int v = 0; v < n; v++)
        if (state[v] == from + 1) state[v] = 0;
    return bound;
}

int ideal_dimension(const Ideal *I) {
    const Ring *R = I->ring;
    const Mark mark = ctx_mark(R->ctx);
    const int dimension = R->n - fewest_zeros(gb_standard(I), NEW(R->ctx, int, R->n), 0, R->n + 1);
    ctx_release(R->ctx, mark);
    return dimension;
}

/* Counts the monomials in the variables up to v that no lead divides, if its later exponents are ignored. The
 * slices are the same between one lead's exponent of v and the next. */
static int64_t count_outside(const Ring *R, const Poly *const *leads, int count, int v) {
    if (v < 0) return count == 0;
    const Poly **sorted = memcpy(NEW(R->ctx, const Poly *, count), leads, (size_t)count * sizeof *leads);
    leads_sort_by_exponent(R, sorted, count, v);
    ctx_spend(R->ctx, (Counter)count);
    int64_t total = 0, slice = 1;
    Exponent from = 0;
    for (int i = 0; i < count && slice; i++) {
        const Exponent to = poly_lead(sorted[i])[v];
        if (to == from) continue;
        slice = count_outside(R, sorted, i, v - 1);
        if (slice > (INT64_MAX - total) / (to - from)) ctx_fail(R->ctx, FAIL_LIMIT, "a length is above 2^63");
        total += slice * (to - from);
        from = to;
    }
    ctx_free(R->ctx, sorted);
    return total;
}

int64_t leads_colength(const Ideal *G) { return count_outside(G->ring, G->g, G->count, G->ring->n - 1); }

int ideal_colength(const Ideal *G) {
    const int64_t length = leads_colength(G);
    if (length > INT_MAX) ctx_fail(G->ring->ctx, FAIL_LIMIT, "a length is above 2^31");
    return (int)length;
}
