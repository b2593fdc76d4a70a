/* A component of a monomial ideal L is a coordinate subspace. Those along which a variable v is free are the
 * components of L at v = 1. The lengths of the others are sums over the layers (L : v^e) + (v), and from the
 * highest exponent of v on, a layer has too low a dimension to count.
 *
 * Invariant: the variables before v no longer occur, and `spare` of the others are still to be chosen. */
#include "degree.h"

#include "monomial_ideal.h"

/* The generators with at most v^e, at v = 1. */
static const Ideal *layer(const Ideal *L, int v, Exponent e) {
    const Ring *R = L->ring;
    Ideal *kept = ideal_new(R);
    for (int i = 0; i < L->count; i++) {
        const Exponent *m = poly_lead(L->g[i]);
        if (m[v] > e) continue;
        ideal_push(kept, m[v] ? poly_coefficient(L->g[i], v, m[v]) : L->g[i]);
    }
    ctx_spend(R->ctx, (Counter)L->count);
    return leads_minimal(kept);
}

/* The least exponent of v above e, or e if there is none. */
static Exponent next_exponent(const Ideal *L, int v, Exponent e) {
    Exponent next = e;
    for (int i = 0; i < L->count; i++) {
        const Exponent own = poly_lead(L->g[i])[v];
        if (own > e && (next == e || own < next)) next = own;
    }
    return next;
}

/* Generators that share no variable each lower the dimension. */
static int least_height(const Ideal *L) {
    const Ring *R = L->ring;
    bool *used = NEW(R->ctx, bool, R->n);
    int height = 0;
    for (int i = 0; i < L->count; i++) {
        const Exponent *m = poly_lead(L->g[i]);
        bool apart = true;
        for (int v = 0; v < R->n && apart; v++) apart = !m[v] || !used[v];
        if (!apart) continue;
        for (int v = 0; v < R->n; v++) used[v] |= m[v] > 0;
        height++;
    }
    return height;
}

static int64_t degree_from(const Ideal *L, int v, int spare) {
    const Ring *R = L->ring;
    if (L->count && poly_is_constant(L->g[0])) return 0;
    if (spare < 0 || least_height(L) > R->n - v - spare) return 0;
    if (!L->count) return 1;
    const Mark mark = ctx_mark(R->ctx);
    int64_t degree = degree_from(layer(L, v, MAX_EXPONENT), v + 1, spare - 1);
    for (Exponent e = 0, next = next_exponent(L, v, 0); next > e; e = next, next = next_exponent(L, v, e)) {
        const int64_t more = (next - e) * degree_from(layer(L, v, e), v + 1, spare);
        degree = MIN(degree + more, HUGE_DEGREE);
    }
    ctx_release(R->ctx, mark);
    return degree;
}

int64_t leads_degree(const Ideal *G, int dimension) {
    const Mark mark = ctx_mark(G->ring->ctx);
    const Ring *R = ring_by_degree(G->ring->ctx, &G->ring->field, G->ring->n, false);
    Ideal *leads = ideal_new(R);
    for (int i = 0; i < G->count; i++)
        ideal_push(leads, poly_in(R, poly_term(G->ring, 1, poly_lead(G->g[i]))));
    const int64_t degree = degree_from(leads_minimal(leads), 0, dimension);
    ctx_release(R->ctx, mark);
    return degree;
}
