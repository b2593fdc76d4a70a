/* The monomials in the y that stay standard over k(x) are a basis of the fractions: the positions. Once the
 * numerators U lie in the free module on the positions, a standard basis of the ideal U shows the least power
 * of x that leads at each of them. In a block order that gives Hermite's form, and under weights Popov's.
 *
 * Invariant: a position times a power of x is a standard monomial, so it is its own normal form. */
#include "free_basis.h"

static int x_of(const Ring *R) { return R->n - 1; }

/* Rings */

const Ring *free_ring(const Ring *A, int x, int rows) {
    const int n = A->n;
    const int used = MAX(rows, 1);
    int *where = NEW(A->ctx, int, n);
    Exponent *matrix = NEW(A->ctx, Exponent, used * n);
    for (int v = 0; v < n; v++) {
        where[v] = v == x ? n - 1 : v - (v > x);
        for (int r = 0; r < used; r++) matrix[r * n + where[v]] = rows ? A->matrix[r * n + v] : 1;
    }
    Ring *R = ring_new(A->ctx, &A->field, n, used, matrix);
    R->dependent = n - 1;
    return ring_quotient(R, ideal_rename(R, ring_relations(A), where));
}

const Ring *free_block_ring(const Ring *A, Exponent degree) {
    const int n = A->n;
    const int x = x_of(A);
    Exponent *matrix = NEW(A->ctx, Exponent, n * n);
    for (int r = 0; r < x; r++)
        for (int y = 0; y < x - r; y++) matrix[r * n + y] = 1;
    for (int v = 0; v < n; v++) matrix[x * n + v] = v == x ? 1 : degree;
    Ring *R = ring_new(A->ctx, &A->field, n, n, matrix);
    R->dependent = x;
    return ring_quotient(R, A->J);
}

/* Positions */

static const Poly *without_x(const Ring *R, const Exponent *m) {
    Exponent *rest = mono_copy(R, m);
    mono_raise(R, rest, x_of(R), -m[x_of(R)]);
    return poly_term(R, 1, rest);
}

const Ideal *free_positions(const Ring *R) {
    Ideal *leads = ideal_of(poly_variable(R, x_of(R), 1));
    for (int i = 0; R->J && i < R->J->count; i++) ideal_push(leads, without_x(R, poly_lead(R->J->g[i])));
    return gb_staircase(leads);
}

int free_rank(const Ring *A) {
    const Ring *R = free_block_ring(A, 1);
    Ideal *leads = ideal_of(poly_variable(R, x_of(R), 1));
    ideal_append(leads, R->J);
    return gb_is_finite(leads) ? free_positions(R)->count : 0;
}

const Poly *free_divisor(const Ideal *G, const Exponent *m) {
    const int x = x_of(G->ring);
    const Poly *best = NULL;
    for (int i = 0; i < G->count; i++) {
        const Exponent *lead = poly_lead(G->g[i]);
        int y = 0;
        while (y < x && lead[y] <= m[y]) y++;
        if (y == x && (!best || lead[x] < poly_lead(best)[x])) best = G->g[i];
    }
    return best;
}

/* A relation that reduces a term of f over k(x), or NULL if f lies in the free module on the positions. */
static const Poly *reducer_over_P(const Poly *f) {
    for (int i = 0; f->ring->J && i < f->length; i++) {
        const Poly *relation = free_divisor(f->ring->J, poly_monomial(f, i));
        if (relation) return relation;
    }
    return NULL;
}

const Poly *free_leading_coefficient(const Poly *f) {
    const Poly *c = f;
    for (int y = 0; y < x_of(f->ring); y++) c = poly_coefficient(c, y, poly_lead(f)[y]);
    return c;
}

/* An element of P that takes all of R into the free module on the positions. For a plane curve it is 1. */
static const Poly *clearing_factor(const Ring *R) {
    const Ideal *generators = ring_module_generators(R);
    const Poly *factor = poly_constant(R, 1);
    for (int i = 0; i < generators->count;) {
        const Poly *relation = reducer_over_P(gb_normal_form(poly_mul(factor, generators->g[i]), R->J));
        if (relation)
            factor = poly_mul(factor, free_leading_coefficient(relation));
        else
            i++;
    }
    return factor;
}

/* Bases */

static int by_rising_lead(const void *f, const void *g, const void *ring) {
    return mono_compare(ring, poly_lead(f), poly_lead(g));
}

Fractions free_basis(const Ring *R, Fractions module) {
    const Poly *factor = clearing_factor(R);
    const Poly *D = poly_monic(poly_mul(factor, poly_in(R, module.D)));
    const Ideal *G = gb_extend(gb_standard(ideal_of(D)), ideal_times(ideal_in(R, module.U), factor));
    const Ideal *positions = free_positions(R);
    Ideal *basis = ideal_new(R);
    for (int i = 0; i < positions->count; i++) {
        const Exponent *m = poly_lead(positions->g[i]);
        const Exponent least = poly_lead(free_divisor(G, m))[x_of(R)];
        const Poly *lead = poly_scale(poly_variable(R, x_of(R), least), 1, m);
        ideal_push(basis, poly_sub(lead, gb_normal_form(lead, G)));
    }
    sort_pointers(R->ctx, (const void **)basis->g, basis->count, by_rising_lead, R);
    return (Fractions){basis, D};
}
