/* Ideals whose closure is monomial in suitable coordinates. docs/proofs.md has the argument. */
#include "newton.h"

#include "engine/univariate.h"
#include "faces.h"

/* The search for coordinates. A factor x - c m - ... of a generator shows as a root c on an edge of its
 * Newton polygon in x. We make the change x -> x + c m that saves the most terms, as long as one does. The
 * search can only affect whether a proof is found. */

typedef struct {
    int variable, terms;
    const Poly *shift;
    const Ideal *result;
} Move;

/* m with (x/m)^j = high/low, or NULL. */
static const Exponent *edge_direction(const Ring *R, const Exponent *high, const Exponent *low, int x) {
    const int32_t j = high[x] - low[x];
    for (int v = 0; v < R->n; v++) {
        const int32_t more = low[v] - high[v];
        if (v != x && (more < 0 || more % j)) return NULL;
    }
    Exponent *m = mono_new(R);
    for (int v = 0; v < R->n; v++)
        if (v != x) mono_raise(R, m, v, (low[v] - high[v]) / j);
    return R->local && !mono_degree(R, m) ? NULL : m;
}

/* The terms of g on the line through `point` in the direction of x/m, as a polynomial in x. */
static const Poly *edge_polynomial(const Poly *g, const Exponent *point, const Exponent *m, int x) {
    const Ring *R = g->ring;
    Exponent *power = mono_new(R);
    sum_start(R);
    for (int i = 0; i < g->length; i++) {
        const Exponent *term = poly_monomial(g, i);
        const int64_t steps = point[x] - term[x];
        int v = 0;
        while (v < R->n && (v == x || term[v] == point[v] + steps * m[v])) v++;
        if (v < R->n) continue;
        mono_raise(R, power, x, term[x] - power[x]);
        sum_add_term(R, g->coef[i], power);
    }
    return sum_finish(R);
}

static const Ideal *shifted(const Ideal *I, int x, const Poly *shift, int most_terms) {
    const Poly *image = poly_add(poly_variable(I->ring, x, 1), shift);
    Ideal *result = ideal_new(I->ring);
    for (int i = 0; i < I->count && ideal_terms(result) < most_terms; i++)
        ideal_push(result, poly_map_variable(I->g[i], x, image));
    return result;
}

enum { WIDEST_EDGE = 4096 };

/* Tries the edges between neighbouring powers of x in g, each taken at its first term, or each at its
 * last. */
static void try_edges(const Ideal *I, const Poly *g, int x, bool last, Ideal *tried, Move *best) {
    const Ring *R = g->ring;
    const int32_t degree = poly_degree_in(g, x);
    if (degree > WIDEST_EDGE) return;
    const Exponent **extreme = NEW(R->ctx, const Exponent *, degree + 1), *high = NULL;
    for (int i = 0; i < g->length; i++) {
        const int32_t e = poly_monomial(g, i)[x];
        if (last || !extreme[e]) extreme[e] = poly_monomial(g, i);
    }
    for (const Exponent *previous = NULL, **low = extreme + degree + 1; low-- > extreme;
         high = *low ? *low : high) {
        const Exponent *m = high && *low ? edge_direction(R, high, *low, x) : NULL;
        if (!m || (previous && !mono_compare(R, m, previous))) continue;
        const Ideal *roots = univariate_roots(edge_polynomial(g, high, m, x), x);
        previous = m;
        for (int r = 0; r < roots->count; r++) {
            const Poly *shift = poly_term(R, gf_neg(&R->field, poly_constant_term(roots->g[r])), m);
            if (!shift->length || ideal_lists(tried, shift)) continue;
            ideal_push(tried, shift);
            const Ideal *result = shifted(I, x, shift, best->terms);
            if (ideal_terms(result) < best->terms) *best = (Move){x, ideal_terms(result), shift, result};
        }
    }
}

/* Makes the best move, and records it in N. NULL if there is none. */
static const Ideal *straighten(const Ideal *I, Newton *N) {
    const Ring *R = I->ring;
    Move best = {.terms = ideal_terms(I)};
    for (int x = 0; x < R->n; x++) {
        Ideal *tried = ideal_new(R);
        for (int i = 0; i < 2 * I->count; i++) try_edges(I, I->g[i / 2], x, i % 2, tried, &best);
    }
    if (!best.result) return NULL;
    if (!N->coordinate) {
        N->coordinate = NEW(R->ctx, const Poly *, R->n);
        N->variable = NEW(R->ctx, const Poly *, R->n);
        for (int v = 0; v < R->n; v++) N->coordinate[v] = N->variable[v] = poly_variable(R, v, 1);
    }
    const Poly *image = poly_add(poly_variable(R, best.variable, 1), best.shift);
    for (int v = 0; v < R->n; v++) N->variable[v] = poly_map_variable(N->variable[v], best.variable, image);
    const Poly *shift = poly_image(R, best.shift, N->coordinate);
    N->coordinate[best.variable] = poly_sub(N->coordinate[best.variable], shift);
    return best.result;
}

typedef struct {
    const Ideal *I;
    Newton *found;
} Finding;

static bool accept(const Ideal *I, Newton *N) {
    N->I = I;
    N->polyhedron = polyhedron_new(gb_standard(ideal_support(I)));
    return faces_are_nondegenerate(I, N->polyhedron);
}

static void find(void *data) {
    Finding *task = data;
    const Ideal *I = task->I;
    Newton *N = task->found = NEW(I->ring->ctx, Newton, 1);
    if (accept(I, N)) return;
    if (!field_is_finite(&I->ring->field)) budget_give_up(I->ring->ctx); /* the search needs roots */
    for (const Ideal *next = straighten(I, N); next; next = straighten(I, N)) I = next;
    if (!N->coordinate || !accept(I, N)) budget_give_up(I->ring->ctx);
}

const Newton *newton_find(const Ideal *I, uint64_t budget) {
    Finding task = {I, NULL};
    return budget_try(I->ring->ctx, ideal_is_monomial(I) ? UINT64_MAX : budget, find, &task) ? task.found
                                                                                             : NULL;
}

const Newton *newton_hull(const Ideal *I) {
    const Ring *R = I->ring;
    if (!I->count || R->J || ring_is_mixed(R)) return NULL;
    Newton *N = NEW(R->ctx, Newton, 1);
    N->I = I;
    N->polyhedron = polyhedron_new(gb_standard(ideal_support(I)));
    return N;
}

const Ideal *newton_closure(const Newton *N, int k, const Ideal **fresh) {
    const Ring *R = N->polyhedron->ring;
    const Mark mark = ctx_mark(R->ctx);
    Ideal *monomials = ideal_sorted(polyhedron_monomials(N->polyhedron, k));
    monomials->standard = true;
    const Ideal *U = N->coordinate ? ideal_map(R, monomials, N->coordinate) : monomials;
    if (!fresh) return ideal_return(U, mark);
    const Ideal *outside = ideal_outside_power(monomials, N->I, k);
    Ideal *list = ideal_new(R);
    for (int i = 0; list->count < outside->count; i++)
        if (monomials->g[i] == outside->g[list->count]) ideal_push(list, U->g[i]);
    ideal_keep(*fresh = list, mark);
    return ideal_return(U, mark);
}

int newton_exclude(const Newton *N, const Poly *f, int k, int64_t *weight) {
    const Polyhedron *polyhedron = N->polyhedron;
    if (N->variable) f = poly_image(polyhedron->ring, f, N->variable);
    for (int a = 0; a < polyhedron->count; a++) {
        *weight = polyhedron_least_weight(polyhedron, a, f);
        if (*weight / k < polyhedron->facet[a][polyhedron->ring->n]) return a;
    }
    return -1;
}
