/* Ideals of A, and their generators as P-modules.
 *
 * Section 2 presents A as an integral extension of a polynomial ring P, and section 4 calls each M_i a
 * P-module. Every M_i is in fact an ideal. So we compute with ideals, and list P-module generators only on
 * request. */
#include "module.h"

#include "twins.h"

/* Rings */

/* A local standard basis of several relations can be long, so there the relations are kept as they are
 * given. */
Ring *ring_quotient(Ring *R, const Ideal *J) {
    R->J = NULL;
    const Ideal *relations = ideal_in(R, J);
    if (relations->count > 0) R->J = R->global || relations->count == 1 ? gb_standard(relations) : relations;
    return R;
}

Ring *ring_ambient(const Ring *A) {
    Ring *R = NEW(A->ctx, Ring, 1);
    *R = *A;
    R->J = NULL;
    return R;
}

Ring *ring_extend(const Ring *A, int extra, const Exponent *degrees, const Exponent *front) {
    const int n = A->n + extra, rows = front ? 2 : 1;
    Exponent *matrix = NEW(A->ctx, Exponent, rows * n);
    Exponent *degree = front ? matrix + n : matrix;
    if (front) memcpy(matrix, front, (size_t)n * sizeof *matrix);
    for (int v = 0; v < A->n; v++) degree[v] = A->degree[v];
    for (int v = 0; v < extra; v++) degree[A->n + v] = degrees[v];
    Ring *R = ring_new(A->ctx, &A->field, n, rows, matrix);
    R->dependent = A->dependent;
    return R;
}

const Ring *ring_global(const Ring *A) {
    if (A->global) return A;
    Exponent *matrix = NEW(A->ctx, Exponent, A->rows * A->n);
    for (int i = 0; i < A->rows * A->n; i++) matrix[i] = (Exponent)MAX(A->matrix[i], -A->matrix[i]);
    Ring *whole = ring_new(A->ctx, &A->field, A->n, A->rows, matrix);
    whole->dependent = A->dependent;
    return ring_quotient(whole, A->J);
}

/* Generators */

const Ideal *ideal_unit(const Ring *A) { return gb_standard(ideal_of(poly_constant(A, 1))); }

/* Where J has an element with the same lead, the basis could as well have had that one, which is zero in
 * A. */
const Ideal *ideal_without_relations(const Ideal *G) {
    if (!G->ring->J || !G->standard) return G;
    Ideal *rest = ideal_new(G->ring);
    for (int i = 0; i < G->count; i++)
        if (gb_divisor(G->ring->J, poly_lead(G->g[i])) < 0) ideal_push(rest, G->g[i]);
    rest->corner = G->corner;
    return rest;
}

/* A standard basis that could not be reduced may have very long elements, so there we always prefer the list
 * I->shorter. */
const Ideal *ideal_generators(const Ideal *I) {
    const Ideal *own = ideal_without_relations(I);
    return I->shorter && (I->shorter->count < own->count || !gb_is_linear(I)) ? I->shorter : own;
}

/* Drops each generator that N and the others give, from the highest down. By Nakayama's lemma, a list from
 * which nothing can be dropped is as short as any, if the ring is local or the ideals are homogeneous. */
const Ideal *ideal_generators_modulo(const Ideal *U, const Ideal *N) {
    const Ring *A = U->ring;
    if (A->ctx->twins) return A->ctx->twins->ideal_generators_modulo(U, N);
    const Mark mark = ctx_mark(A->ctx);
    const Ideal *kept = ideal_sorted(ideal_without_relations(gb_standard(U)));
    for (int i = kept->count - 1; i >= 0; i--) {
        Ideal *others = ideal_new(A);
        for (int j = 0; j < kept->count; j++)
            if (j != i) ideal_push(others, kept->g[j]);
        if (ideal_contains(N ? ideal_sum(N, others) : others, kept->g[i])) kept = others;
        ideal_return(kept, mark);
    }
    return ideal_return(ideal_copy(kept), mark);
}

const Ideal *ideal_minimal(const Ideal *I) { return ideal_generators_modulo(I, NULL); }

const Ideal *ideal_generators_over(const Ideal *U, const Ideal *I, const Ideal **fresh) {
    *fresh = ideal_generators_modulo(U, I);
    Ideal *all = ideal_copy(ideal_generators_modulo(I, *fresh));
    ideal_append(all, *fresh);
    return all;
}

/* Tests */

const Ideal *ideal_outside(const Ideal *U, const Ideal *I) {
    Context *ctx = U->ring->ctx;
    if (ctx->twins) return ctx->twins->ideal_outside(U, I);
    const Mark mark = ctx_mark(ctx);
    const Ideal *G = gb_standard(I);
    Ideal *outside = ideal_new(U->ring);
    for (int i = 0; i < U->count; i++)
        if (!poly_is_zero(gb_mora(U->g[i], G, NULL))) ideal_push(outside, U->g[i]);
    return ideal_return(outside, mark);
}

bool ideal_subset(const Ideal *U, const Ideal *I) {
    const Mark mark = ctx_mark(U->ring->ctx);
    const bool inside = ideal_outside(ideal_generators(U), I)->count == 0;
    ctx_release(U->ring->ctx, mark);
    return inside;
}

bool ideal_contains(const Ideal *I, const Poly *f) { return ideal_subset(ideal_of(f), I); }
bool ideal_equal(const Ideal *I, const Ideal *K) { return ideal_subset(I, K) && ideal_subset(K, I); }

/* Section 3's warning: at the origin, a generator with a constant term is a unit. */
bool ideal_is_unit(const Ideal *I) {
    if (!I->ring->local) return ideal_contains(I, poly_constant(I->ring, 1));
    for (int i = 0; i < I->count; i++)
        if (poly_constant_term(I->g[i]) != 0) return true;
    return false;
}

bool ideal_is_finite(const Ideal *I) { return I->standard && gb_is_linear(I) && gb_is_finite(I); }

bool ideal_is_homogeneous(const Ideal *I) {
    for (int i = 0; I && i < I->count; i++)
        for (int j = 0; j < I->g[i]->length; j++)
            if (mono_degree(I->ring, poly_monomial(I->g[i], j)) != I->g[i]->degree) return false;
    return true;
}

/* Tries each value for the last of the variables, and then the others. */
bool ideal_find_zero(const Ideal *I, int count, Coef *point) {
    const Ring *A = I->ring;
    if (ideal_is_unit(I)) return false;
    if (count == 0) return true;
    const int v = count - 1;
    for (point[v] = 0; point[v] < A->field.p; point[v]++)
        if (ideal_find_zero(ideal_sum(I, ideal_of(poly_variable_minus(A, v, point[v]))), v, point))
            return true;
    return false;
}

/* Operations */

/* The two lists together. If the first is a reduced standard basis, it is extended, so that its work is not
 * lost. */
const Ideal *ideal_sum(const Ideal *I, const Ideal *K) {
    if (I->standard && gb_is_linear(I) && !ideal_is_monomial(I)) return gb_extend(I, ideal_generators(K));
    Ideal *sum = ideal_copy(ideal_generators(I));
    ideal_append(sum, ideal_generators(K));
    sum->corner = MIN(I->corner, K->corner);
    return sum;
}

/* All the products of two generators. Taking a standard basis keeps the list from growing with every
 * factor. */
const Ideal *ideal_product(const Ideal *I, const Ideal *K) {
    Context *ctx = I->ring->ctx;
    if (ctx->twins) return ctx->twins->ideal_product(I, K);
    const Mark mark = ctx_mark(ctx);
    const Ideal *a = ideal_generators(I), *b = ideal_generators(K);
    Ideal *products = ideal_new(I->ring);
    for (int i = 0; i < a->count; i++)
        for (int j = 0; j < b->count; j++) ideal_push(products, poly_mul(a->g[i], b->g[j]));
    return ideal_return(gb_standard(products), mark);
}

const Ideal *ideal_times_power(const Ideal *I, const Ideal *K, Weight e) {
    const Mark mark = ctx_mark(I->ring->ctx);
    const Ideal *factor = ideal_generators(K);
    /* A principal ideal takes its power at once, unless a corner can cut the products short. */
    if (e > 0 && factor->count == 1 && K->corner == NO_CORNER)
        return ideal_return(ideal_product(I, ideal_of(poly_pow(factor->g[0], e))), mark);
    for (; e > 0; e--) I = ideal_return(ideal_product(I, K), mark);
    return I;
}

const Ideal *ideal_power(const Ideal *I, Weight k) {
    return k > 0 ? ideal_times_power(I, I, k - 1) : ideal_unit(I->ring);
}

/* In a global order whose first row weighs only the unwanted variables, a polynomial whose lead is free of
 * them is free of them altogether. So the elements of a standard basis that are free of them generate all
 * that are. */
const Ideal *ideal_eliminate(const Ideal *I, int first, int last) {
    const Ring *A = I->ring;
    const Mark mark = ctx_mark(A->ctx);
    Exponent *unwanted = NEW(A->ctx, Exponent, A->n);
    for (int v = first; v <= last; v++) unwanted[v] = 1;
    const Ring *R = ring_extend(A, 0, NULL, unwanted);
    Ideal *all = ideal_in(R, A->J);
    ideal_append(all, ideal_in(R, ideal_generators(I)));
    const Ideal *G = gb_standard(all);
    Ideal *found = ideal_new(A);
    for (int i = 0; i < G->count; i++)
        if (mono_weight(R, poly_lead(G->g[i]), 0) == 0) ideal_push(found, poly_in(A, G->g[i]));
    return ideal_return(found, mark);
}

/* With a new variable s, the intersection is the part of s I + (1 - s) K that is free of s: set s to 1, and
 * then to 0. Intersections commute with localization, so a global order will do. */
const Ideal *ideal_intersect(const Ideal *I, const Ideal *K) {
    const Ring *A = I->ring;
    if (A->ctx->twins) return A->ctx->twins->ideal_intersect(I, K);
    const Mark mark = ctx_mark(A->ctx);
    const Exponent degree = 1;
    const Ring *R = ring_extend(A, 1, &degree, NULL);
    const Poly *s = poly_variable(R, A->n, 1), *rest = poly_sub(poly_constant(R, 1), s);
    Ideal *mixed = ideal_in(R, A->J);
    for (int i = 0; i < I->count; i++) ideal_push(mixed, poly_mul(s, poly_in(R, I->g[i])));
    for (int i = 0; i < K->count; i++) ideal_push(mixed, poly_mul(rest, poly_in(R, K->g[i])));
    return ideal_return(ideal_in(A, ideal_eliminate(mixed, A->n, A->n)), mark);
}

/* A new variable s stands for 1/f. What is then left free of s is what a power of f multiplies into I. */
const Ideal *ideal_saturation(const Ideal *I, const Poly *f) {
    const Ring *A = I->ring;
    const Mark mark = ctx_mark(A->ctx);
    const Exponent degree = 1;
    const Ring *R = ring_extend(A, 1, &degree, NULL);
    const Poly *s = poly_variable(R, A->n, 1);
    Ideal *inverted = ideal_in(R, A->J);
    ideal_append(inverted, ideal_in(R, I));
    ideal_push(inverted, poly_sub(poly_mul(poly_in(R, f), s), poly_constant(R, 1)));
    return ideal_return(ideal_in(A, ideal_eliminate(inverted, A->n, A->n)), mark);
}

/* Weights that make a list homogeneous.
 *
 * Two terms of one polynomial must weigh the same, which is a linear equation for the weights. For section
 * 6's z^2 + x_1^9 + z x_2^3, the equations are 2 w(z) = 9 w(x_1) = w(z) + 3 w(x_2).
 *
 * The solutions with no negative weight form a cone, and we keep a list of rays that span it. At first these
 * are the axes. An equation keeps the rays that satisfy it, and mixes each ray on one side of it with each on
 * the other. In the end, the sum of the rays is positive if any solution is. */

typedef struct {
    int count;
    Weight **ray;
} Cone;

static void divide_by_gcd(Weight *w, int n) {
    Weight gcd = 0;
    for (int v = 0; v < n; v++) {
        for (Weight other = w[v]; other != 0;) { /* Euclid's algorithm */
            const Weight rest = gcd % other;
            gcd = other;
            other = rest;
        }
    }
    for (int v = 0; v < n && gcd > 1; v++) w[v] /= gcd;
}

/* The edges of the cone span it, and they are the rays with the fewest variables: no other ray uses only
 * variables that an edge uses. So w is not needed if we have such a ray already. One that is too heavy for a
 * problem file is given up. */
static void add_ray(const Ring *R, Cone *cone, Weight *w) {
    divide_by_gcd(w, R->n);
    for (int v = 0; v < R->n; v++)
        if (w[v] > MAX_GIVEN_WEIGHT) return;
    ctx_spend(R->ctx, (Counter)cone->count + (Counter)R->n);
    for (int i = 0; i < cone->count; i++) {
        int v = 0;
        while (v < R->n && (cone->ray[i][v] == 0 || w[v] != 0)) v++;
        if (v == R->n) return;
    }
    cone->ray = ctx_grow(R->ctx, cone->ray, cone->count, sizeof(Weight *));
    cone->ray[cone->count++] = w;
}

/* The part of the cone on which the monomials a and b weigh the same. */
static Cone balanced_part(const Ring *R, Cone cone, const Exponent *a, const Exponent *b) {
    Cone part = {.ray = NEW(R->ctx, Weight *, 1)};
    Weight *excess = NEW(R->ctx, Weight, cone.count); /* of a over b, on each ray */
    for (int i = 0; i < cone.count; i++) {
        for (int v = 0; v < R->n; v++) excess[i] += cone.ray[i][v] * (a[v] - b[v]);
        if (excess[i] == 0) add_ray(R, &part, cone.ray[i]);
    }
    for (int i = 0; i < cone.count; i++) {
        for (int j = 0; j < cone.count; j++) {
            if (excess[i] <= 0 || excess[j] >= 0) continue;
            if (excess[i] > MAX_EXPONENT || -excess[j] > MAX_EXPONENT) continue; /* the mix could overflow */
            Weight *mix = NEW(R->ctx, Weight, R->n);
            for (int v = 0; v < R->n; v++) mix[v] = excess[i] * cone.ray[j][v] - excess[j] * cone.ray[i][v];
            add_ray(R, &part, mix);
        }
    }
    return part;
}

static bool involves(const Ideal *I, int v) {
    for (int i = 0; i < I->count; i++)
        if (poly_degree_in(I->g[i], v) > 0) return true;
    return false;
}

/* Watch it:  qth-paper normalize test/examples/section6-ring.qth | qth-paper local - */
const Exponent *ideal_homogeneous_weights(const Ideal *I) {
    const Ring *R = I->ring;
    Cone cone = {.ray = NEW(R->ctx, Weight *, 1)};
    for (int v = 0; v < R->n; v++) {
        Weight *axis = NEW(R->ctx, Weight, R->n);
        axis[v] = 1;
        if (involves(I, v)) add_ray(R, &cone, axis);
    }
    for (int i = 0; i < I->count; i++)
        for (int j = 1; j < I->g[i]->length; j++)
            cone = balanced_part(R, cone, poly_lead(I->g[i]), poly_monomial(I->g[i], j));
    Weight *sum = NEW(R->ctx, Weight, R->n);
    for (int i = 0; i < cone.count; i++)
        for (int v = 0; v < R->n; v++) sum[v] += cone.ray[i][v];
    divide_by_gcd(sum, R->n);
    Exponent *weights = NEW(R->ctx, Exponent, R->n);
    for (int v = 0; v < R->n; v++) {
        if (!involves(I, v)) sum[v] = 1;
        if (sum[v] == 0 || sum[v] > MAX_GIVEN_WEIGHT) return NULL;
        weights[v] = (Exponent)sum[v];
    }
    return weights;
}

/* P-modules.
 *
 * Section 2 assumes that A is integral over P, and that P is a polynomial ring. In a suitable order, the
 * leads of J show both. In section 6, y^2 leads the relation: so y is integral, 1 and y generate A over P,
 * and no lead is a monomial in the x alone. */

static bool each_y_has_a_leading_power(const Ring *A, const Ideal *J) {
    for (int y = 0; y < A->dependent; y++) {
        bool found = false;
        for (int i = 0; J && i < J->count && !found; i++) found = mono_pure_power(A, poly_lead(J->g[i])) == y;
        if (!found) return false;
    }
    return true;
}

/* Without dependent variables the user has named no P, and we do not ask that A's variables be
 * independent. */
static bool has_lead_in_P(const Ring *A) {
    for (int i = 0; A->dependent > 0 && A->J && i < A->J->count; i++) {
        int y = 0;
        while (y < A->dependent && poly_lead(A->J->g[i])[y] == 0) y++;
        if (y == A->dependent) return true;
    }
    return false;
}

/* A in a global order that looks at the x only when the y are the same. A monic equation for a y is then led
 * by its power of y. For y_1, y_2; x the rows are (1 1 0), (1 0 0) and (1 1 1). */
static const Ring *ring_with_y_first(const Ring *A) {
    const int m = A->dependent;
    Exponent *matrix = NEW(A->ctx, Exponent, (m + 1) * A->n);
    for (int r = 0; r < m; r++)
        for (int y = 0; y < m - r; y++) matrix[r * A->n + y] = 1;
    for (int v = 0; v < A->n; v++) matrix[m * A->n + v] = 1;
    Ring *B = ring_new(A->ctx, &A->field, A->n, m + 1, matrix);
    B->dependent = m;
    return ring_quotient(B, A->J);
}

/* A in a global order whose leads show section 2's assumptions: its own if that does. If the order with the y
 * first does not show them either, they are false. */
static const Ring *ring_that_shows_P(const Ring *A) {
    if (A->global && each_y_has_a_leading_power(A, A->J) && !has_lead_in_P(A)) return A;
    const Ring *B = ring_with_y_first(A);
    if (!each_y_has_a_leading_power(B, B->J))
        ctx_fail(A->ctx, FAIL_INPUT,
                 "the ring is not integral over the variables after ';': each variable before it needs a "
                 "monic relation");
    if (has_lead_in_P(B))
        ctx_fail(A->ctx, FAIL_INPUT,
                 "the variables after ';' are not independent: a relation holds among them");
    return B;
}

/* The y^i of Theorem 3: the monomials in the dependent variables that no relation reduces. */
const Ideal *ring_module_generators(const Ring *A) {
    const Ring *B = ring_that_shows_P(A);
    Ideal *found = ideal_new(B);
    gb_list_multiples(found, poly_constant(B, 1), 0, B->dependent - 1, B->J ? B->J : ideal_new(B));
    return ideal_sorted(ideal_in(A, found));
}

/* Whether b is a times a monomial of P. */
static bool divides_over_P(const Ring *A, const Exponent *a, const Exponent *b) {
    return mono_divides(A, a, b) && memcmp(a, b, (size_t)A->dependent * sizeof *a) == 0;
}

/* Over P we may multiply by the x but not by the y, so the multiples by the y must be listed: section 6's
 * ideal (x_2) has the generators x_2 and y x_2. We list y^i g for each g of a standard basis, until the
 * relations reduce its lead, as they do that of y^2 x_2. The lead of any element of I in normal form is then
 * one of theirs times a monomial of P, so they generate. For that, one with each least lead is enough.
 *
 * J is a standard basis of the relations, in which each y has a leading power. */
static const Ideal *multiples_by_y(const Ideal *I, const Ideal *J) {
    const Ring *A = I->ring;
    const Ideal *G = gb_standard(I);
    Ideal *all = ideal_new(A);
    for (int i = 0; i < G->count; i++) gb_list_multiples(all, G->g[i], 0, A->dependent - 1, J);
    all = ideal_sorted(all);
    Ideal *chosen = ideal_new(A);
    for (int i = 0; i < all->count; i++) {
        int j = 0;
        while (j < chosen->count && !divides_over_P(A, poly_lead(chosen->g[j]), poly_lead(all->g[i]))) j++;
        if (j == chosen->count) ideal_push(chosen, all->g[i]);
    }
    return chosen;
}

/* The ideal (x) of P's variables, in `whole`, which is A without localizing. If A is local, only the zero at
 * the origin may count. On y^2 + y + x = 0, for one, x also vanishes at y = -1. We remove such zeros by
 * adding the y^length, where length is the dimension of A/(x): at the origin those lie in (x) already. */
static const Ideal *ideal_of_the_x(const Ring *A, const Ring *whole) {
    Ideal *x = ideal_new(A);
    for (int v = A->dependent; v < A->n; v++) ideal_push(x, poly_variable(A, v, 1));
    Ideal *found = ideal_in(whole, x);
    if (A->global) return found;
    const int length = gb_staircase(gb_standard(x))->count;
    for (int y = 0; y < A->dependent; y++) ideal_push(found, poly_variable(whole, y, length));
    return found;
}

/* Nakayama's lemma: elements generate I over P if they span the vector space I/(x)I. So we keep those that
 * are linearly independent there. That takes a linear normal form, which the global order has. */
static const Ideal *independent_modulo_x(const Ideal *generators) {
    const Ring *A = generators->ring, *whole = ring_global(A);
    const Ideal *xI = gb_standard(ideal_product(ideal_of_the_x(A, whole), ideal_in(whole, generators)));
    Ideal *chosen = ideal_new(A), *echelon = ideal_new(whole);
    for (int i = 0; i < generators->count; i++) {
        const Poly *rest = gb_normal_form(poly_in(whole, generators->g[i]), xI);
        for (int j = 0; j < echelon->count; j++) { /* Gaussian elimination, with monomials for columns */
            const Coef c = poly_coefficient_of(rest, poly_lead(echelon->g[j]));
            rest = poly_add_multiple(rest, gf_neg(&A->field, c), echelon->g[j]);
        }
        if (!poly_is_zero(rest)) ideal_push(chosen, generators->g[i]);
        ideal_push(echelon, poly_monic(rest));
    }
    return chosen;
}

/* First the multiples by the y, and then as few of them as Nakayama's lemma allows. The multiples end only if
 * a power of each y leads a relation. If A's order does not see to that, we list them in B, which is A
 * without localizing: what generates there generates in A too.
 *
 * Watch it:  qth-paper closure test/examples/section6.qth --module */
const Ideal *ideal_module_generators(const Ideal *I) {
    const Ring *A = I->ring, *B = ring_that_shows_P(A);
    const Ideal *J = gb_standard(ideal_new(A));
    const Ideal *generators = each_y_has_a_leading_power(A, J)
                                  ? multiples_by_y(I, J)
                                  : ideal_in(A, multiples_by_y(ideal_in(B, ideal_generators(I)), B->J));
    const bool graded = A->global && ideal_is_homogeneous(generators) && ideal_is_homogeneous(A->J);
    return A->local || graded ? independent_modulo_x(generators) : generators;
}
