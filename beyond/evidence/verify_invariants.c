/* Each figure is found again from its definition, with none of the bounds, polyhedra, general elements or
 * linear algebra that gave it. */
#include "verify_invariants.h"

#include "curves/points.h"

typedef struct {
    const Ideal *I, *J;
    int64_t figure;
} Claim;

static const char *check(void (*run)(void *), const char *proof, Claim claim) {
    return verify_by_one(claim.I->ring->ctx, run, proof, &claim, sizeof claim);
}

/* Lengths */

/* A global order in which the first variable is heavier than it is in A's. */
static const Ring *other_ring(const Ring *A) {
    Exponent *row = NEW(A->ctx, Exponent, A->n);
    for (int v = 0; v < A->n; v++) row[v] = A->degree[v];
    row[0]++;
    return ring_quotient(ring_new(A->ctx, &A->field, A->n, 1, row), ring_relations(A));
}

/* Powers of the local variables remove the other points. Once doubling them leaves the length as it is, they
 * lie in I, by Nakayama's lemma. */
static void count_again(void *data) {
    const Claim *claim = data;
    const Ring *A = claim->I->ring, *B = other_ring(A);
    const Ideal *origin = ring_origin(A, B);
    int length = -1, previous = 0;
    Weight power = 1;
    do {
        Ideal *cut = ideal_in(B, ideal_generators(claim->I));
        for (int i = 0; i < origin->count; i++) ideal_push(cut, poly_pow(origin->g[i], power));
        const Ideal *G = gb_standard(cut);
        VERIFY(A->ctx, gb_is_finite(G), "the colength is infinite");
        previous = length;
        length = gb_staircase(G)->count;
        power *= 2;
    } while (origin->count && length != previous && length <= claim->figure);
    VERIFY(A->ctx, length == claim->figure, "a colength is wrong");
}

const char *verify_colength(const Ideal *I, int64_t colength) {
    return check(count_again, "a standard basis in another order", (Claim){.I = I, .figure = colength});
}

/* Saturating by the local variables removes an isolated zero at the origin, and no curve through it. */
static void has_a_curve(void *data) {
    const Ideal *I = ((const Claim *)data)->I;
    const Ring *A = I->ring, *B = other_ring(A);
    const Ideal *G = gb_standard(ideal_in(B, I)), *origin = ring_origin(A, B);
    const bool is_infinite =
        A->global ? !gb_is_finite(G) : !ideal_is_unit(ideal_sum(ideal_saturate(G, origin), origin));
    VERIFY(A->ctx, is_infinite, "the colength is finite");
}

const char *verify_infinite(const Ideal *I) {
    return check(has_a_curve, "a standard basis in another order", (Claim){.I = I});
}

/* The Rees algebra, as an ideal in A's variables, one for each generator, and a last one that is set to 0. */
static Ideal *rees_ideal(const Ideal *given) {
    const Ring *A = ring_global(given->ring);
    const Ideal *I = ideal_in(A, given);
    const int t = A->n + I->count;
    Exponent *degrees = NEW(A->ctx, Exponent, I->count + 1);
    for (int i = 0; i <= I->count; i++) degrees[i] = i < I->count ? I->g[i]->degree + 1 : 1;
    const Ring *E = ring_extend(A, I->count + 1, degrees, NULL);
    Ideal *graph = ideal_in(E, A->J);
    for (int i = 0; i < I->count; i++) {
        const Poly *value = poly_mul(poly_in(E, I->g[i]), poly_variable(E, t, 1));
        ideal_push(graph, poly_sub(poly_variable(E, A->n + i, 1), value));
    }
    Ideal *relations = ideal_of(poly_variable(E, t, 1));
    ideal_append(relations, ideal_eliminate(graph, t, t));
    return relations;
}

/* The sum of the lengths of a monomial ideal along the spaces of `count` variables from `first` on. */
static int64_t lengths_along(const Ideal *monomials, int first, int count) {
    const Ring *E = monomials->ring;
    if (!count) return ideal_colength(gb_standard(monomials));
    int64_t sum = 0;
    for (int v = first; v + count <= E->n; v++) {
        const Mark mark = ctx_mark(E->ctx);
        Ideal *rest = ideal_of(poly_variable(E, v, 1));
        for (int i = 0; i < monomials->count; i++)
            ideal_push(rest, poly_coefficient(monomials->g[i], v, poly_lead(monomials->g[i])[v]));
        ctx_spend(E->ctx, (Counter)monomials->count);
        sum += lengths_along(rest, v + 1, count - 1);
        ctx_release(E->ctx, mark);
    }
    return sum;
}

/* The degree of the associated graded ring, which misses any point of a lower dimension. Locally, powers of
 * the variables remove the other points. */
static int64_t graded_degree(const Ideal *I) {
    const Ring *A = I->ring;
    Ideal *graded = rees_ideal(I);
    const Ring *E = graded->ring;
    const Ideal *origin = ring_origin(A, E);
    const int colength = ideal_colength(gb_standard(I));
    ideal_append(graded, ideal_in(E, I));
    for (int i = 0; i < origin->count; i++) ideal_push(graded, poly_pow(origin->g[i], colength));
    const Ideal *G = gb_standard(graded);
    Ideal *leads = ideal_new(E);
    for (int i = 0; i < G->count; i++) ideal_push(leads, poly_term(E, 1, poly_lead(G->g[i])));
    return lengths_along(leads, A->n, MAX(ideal_dimension(G), 0));
}

static int64_t sum_of_degrees(const Ideal *I) {
    const Ring *whole = ring_global(I->ring);
    const Points points =
        points_orbits(gb_standard(ideal_sum(ideal_in(whole, I), ring_origin(I->ring, whole))));
    int64_t sum = 0;
    for (int i = 0; i < points.count; i++) {
        const Poly **images = NULL;
        const Ring *there = point_ring(points.point + i, &images);
        sum += graded_degree(ideal_map(there, I, images));
    }
    return sum;
}

/* With two relations or more, the points may have different dimensions. */
static void by_graded_ring(void *data) {
    const Claim *claim = data;
    const Ring *A = claim->I->ring;
    const bool together = A->local || ring_relations(A)->count <= 1;
    const int64_t degree = together ? graded_degree(claim->I) : sum_of_degrees(claim->I);
    VERIFY(A->ctx, degree == claim->figure, "the multiplicity is wrong");
}

const char *verify_multiplicity(const Ideal *I, int64_t multiplicity) {
    return check(by_graded_ring, "the degree of the associated graded ring",
                 (Claim){.I = I, .figure = multiplicity});
}

/* The analytic spread */

static void by_rees_algebra(void *data) {
    const Claim *claim = data;
    Ideal *fibre = rees_ideal(claim->I);
    ideal_append(fibre, ring_origin(claim->I->ring, fibre->ring));
    VERIFY(fibre->ring->ctx, ideal_dimension(fibre) == claim->figure, "the analytic spread is wrong");
}

const char *verify_spread(const Ideal *I, int spread) {
    return check(by_rees_algebra, "the Rees algebra, modulo the point", (Claim){.I = I, .figure = spread});
}

/* Reductions */

static void by_products(void *data) {
    const Claim *claim = data;
    Context *ctx = claim->I->ring->ctx;
    const Ideal *I = basis_if_finite(claim->I),
                *J = ideal_is_finite(I) ? basis_if_finite(claim->J) : claim->J;
    VERIFY(ctx, ideal_subset(J, I), "the reduction is not inside the ideal");
    const Ideal *power = ideal_unit(I->ring);
    for (int r = 0; r <= claim->figure; r++) {
        const Ideal *next = ideal_product(power, I);
        const bool holds = ideal_subset(next, ideal_product(power, J));
        VERIFY(ctx, holds == (r == claim->figure), "the reduction number is wrong");
        power = next;
    }
}

const char *verify_reduction(const Ideal *J, const Ideal *I, int number) {
    return check(by_products, "comparing I^(r+1) with J I^r for each r",
                 (Claim){.I = I, .J = J, .figure = number});
}

static void by_quotient(void *data) {
    const Claim *claim = data;
    VERIFY(claim->I->ring->ctx, !ideal_is_unit(ideal_colon(claim->I, claim->J)),
           "the element is in the ideal");
}

const char *verify_outside(const Poly *f, const Ideal *I) {
    return check(by_quotient, "the quotient of I by it", (Claim){.I = I, .J = ideal_of(f)});
}
