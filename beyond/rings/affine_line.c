/* If A lies in k[t], the degree in t of an element is the colength of its ideal. So each variable gets that
 * for its weight. Where two monomials of one weight are independent in the graded ring, their highest powers
 * of t cancel in some m1 - c m2, and we adjoin that as a lighter variable. In the end the weight of every
 * normal form is its degree, and t is the fraction of weight 1.
 *
 * Invariant: no guess is trusted. The answer is a t in the normalization, with an identity that gives each
 * variable as a polynomial in t. Then k[t] holds A and is normal, so it is the normalization. */
#include "affine_line.h"

#include "curves/points.h"
#include "presentation.h"

/* A, with more variables, and ordered by their degrees in t. */
typedef struct {
    const Ring *ring;
    const Poly **value; /* of each variable, in A */
    int x;              /* the lightest one that is not constant */
} Graded;

static void expect(const Ring *R, bool holds_on_a_line) {
    if (!holds_on_a_line) budget_give_up(R->ctx);
}

static const Ideal *finite_basis(const Ideal *I) {
    const Ideal *G = gb_standard(I);
    expect(I->ring, gb_is_finite(G) && !ideal_is_unit(G));
    return G;
}

static Exponent degree_in_t(const Poly *f) { return ideal_colength(finite_basis(ideal_of(f))); }

static Exponent weight_of(const Poly *f) { return mono_degree(f->ring, poly_lead(f)); }

/* The weights */

/* A constant gets the weight 1, so that it leads its relation. */
static Graded graded_new(const Ring *A) {
    Graded G = {.value = NEW(A->ctx, const Poly *, A->n), .x = -1};
    Exponent *weights = NEW(A->ctx, Exponent, A->n);
    for (int v = 0; v < A->n; v++) {
        G.value[v] = gb_normal_form(poly_variable(A, v, 1), A->J);
        const bool is_constant = poly_is_constant(G.value[v]);
        weights[v] = is_constant ? 1 : degree_in_t(G.value[v]);
        if (!is_constant && (G.x < 0 || weights[v] < weights[G.x])) G.x = v;
    }
    G.ring = ring_quotient(ring_new(A->ctx, &A->field, A->n, 1, weights), A->J);
    return G;
}

/* R's variables and one more, with no relations. */
static Ring *with_variable(const Ring *R, Exponent weight) {
    Exponent *weights = NEW(R->ctx, Exponent, R->n + 1);
    memcpy(weights, R->degree, (size_t)R->n * sizeof *weights);
    weights[R->n] = weight;
    return ring_new(R->ctx, &R->field, R->n + 1, 1, weights);
}

static void adjoin(Graded *G, const Poly *f) {
    const Ring *R = G->ring;
    const Ring *A = G->value[0]->ring;
    const Poly *value = gb_normal_form(poly_image(A, f, G->value), A->J);
    const Exponent weight = degree_in_t(value);
    expect(R, weight < weight_of(f));
    Ring *S = with_variable(R, weight);
    Ideal *relations = ideal_in(S, R->J);
    ideal_push(relations, poly_sub(poly_in(S, f), poly_variable(S, R->n, 1)));
    G->value = ctx_grow(R->ctx, G->value, R->n, sizeof(Poly *));
    G->value[R->n] = value;
    G->ring = ring_quotient(S, relations);
    if (weight < S->degree[G->x]) G->x = R->n;
}

/* The relations of the graded ring, in the polynomial ring S. */
static Ideal *initial_forms(const Ring *S, const Ring *R) {
    Ideal *forms = ideal_new(S);
    for (int i = 0; i < R->J->count; i++)
        ideal_push(forms, poly_in(S, presentation_top_slice(R->J->g[i], 0)));
    return forms;
}

/* The c with h = (z - c)^k. If k is q times a number prime to p, then h = (z^q - c)^(k/q) over F_p. */
static Coef only_root(const Poly *h, int z) {
    const Field *F = &h->ring->field;
    const Exponent k = poly_degree_in(h, z);
    Exponent q = 1;
    while (field_is_finite(F) && (Coef)(k / q) % F->p == 0) q *= (Exponent)F->p;
    const Coef sum = gf_neg(F, poly_constant_term(poly_coefficient(h, z, k - q)));
    const Coef c = gf_mul(F, sum, gf_inv(F, field_integer(F, k / q)));
    expect(h->ring, poly_equal(h, poly_pow(poly_variable_minus(h->ring, z, c), k)));
    return c;
}

/* The value of m1/m2 on the zeros of the initial forms. With one branch at infinity there is only one. */
static Coef ratio_at_infinity(const Graded *G, const Poly *m1, const Poly *m2) {
    const int z = G->ring->n;
    const Ring *S = with_variable(G->ring, 1);
    Ideal *equations = initial_forms(S, G->ring);
    ideal_push(equations, poly_variable_minus(S, G->x, 1));
    ideal_push(equations, poly_sub(poly_in(S, m1), poly_scale(poly_in(S, m2), 1, mono_variable(S, z))));
    const Ideal *zeros = finite_basis(equations);
    return only_root(points_annihilator(zeros, gb_staircase(zeros), poly_constant(S, 1), z), z);
}

/* An element whose degree in t is less than its weight, or NULL. The graded ring is generated over k[x] by
 * its monomials modulo x. So there is none if their weights all differ modulo that of x. */
static const Poly *cancellation(const Graded *G) {
    const Ring *R = G->ring;
    const Ring *S = ring_ambient(R);
    const Exponent period = R->degree[G->x];
    Ideal *equations = initial_forms(S, R);
    ideal_push(equations, poly_variable(S, G->x, 1));
    const Ideal *monomials = ideal_in(R, gb_staircase(finite_basis(equations)));
    const Poly **lightest = NEW(R->ctx, const Poly *, period);
    for (int i = monomials->count - 1; i >= 0; i--) {
        const Poly *m1 = monomials->g[i];
        const Poly *rival = lightest[weight_of(m1) % period];
        if (rival) {
            const Poly *m2 =
                poly_mul(rival, poly_variable(R, G->x, (weight_of(m1) - weight_of(rival)) / period));
            return poly_add_multiple(m1, gf_neg(&R->field, ratio_at_infinity(G, m1, m2)), m2);
        }
        lightest[weight_of(m1) % period] = m1;
    }
    return NULL;
}

/* The parameter */

static const Poly *numerator_of_weight_1(const Ideal *U, const Poly *D) {
    const Ideal *basis = gb_standard(U);
    for (int i = 0; i < basis->count; i++) {
        const Poly *g = basis->g[i];
        const bool is_relation = gb_divisor(D->ring->J, poly_lead(g)) >= 0;
        if (!is_relation && weight_of(g) == weight_of(D) + 1) return poly_scale(g, D->coef[0], NULL);
    }
    budget_give_up(D->ring->ctx);
}

/* The numerators of the powers of t, each found when it is first needed. */
typedef struct {
    Lifter over_D;
    Exponent highest;
    const Poly **numerator;
} Powers;

static Powers powers_new(const Poly *g, const Poly *D, Exponent highest) {
    const Powers powers = {lifter_new(ideal_of(D)), highest, NEW(D->ring->ctx, const Poly *, highest + 1)};
    powers.numerator[0] = D;
    powers.numerator[1] = g;
    return powers;
}

static const Poly *power_of_t(const Powers *powers, Exponent k) {
    if (!powers->numerator[k]) {
        const Poly *half = power_of_t(powers, k / 2);
        const Poly *product = poly_mul(half, power_of_t(powers, k - k / 2));
        powers->numerator[k] = gb_normal_form(lifter_quotient(&powers->over_D, product), half->ring->J);
    }
    return powers->numerator[k];
}

/* The fraction with the numerator f, as a polynomial in the variable of `line`. */
static const Poly *in_powers(const Ring *line, const Poly *f, const Powers *powers) {
    const Ring *R = f->ring;
    const Field *F = &R->field;
    const Poly *image = poly_constant(line, 0);
    for (f = gb_normal_form(f, R->J); !poly_is_zero(f);) {
        const Exponent k = weight_of(f) - weight_of(powers->numerator[0]);
        expect(R, k >= 0 && k <= powers->highest);
        const Poly *power = power_of_t(powers, k);
        expect(R, !poly_is_zero(power) && !mono_compare(R, poly_lead(f), poly_lead(power)));
        const Coef c = gf_mul(F, f->coef[0], gf_inv(F, power->coef[0]));
        f = poly_add_multiple(f, gf_neg(F, c), power);
        image = poly_add_multiple(image, c, poly_variable(line, 0, k));
    }
    return image;
}

static int terms_of(const Poly *const *images, int count) {
    int terms = 0;
    for (int v = 0; v < count; v++) terms += images[v]->length;
    return terms;
}

/* Moves t so that the image of variable v loses its second term, if that makes the images shorter. */
static void centre(AffineLine *line, const Poly *D, int v) {
    const Ring *A = D->ring;
    const Field *F = &A->field;
    const Poly *f = line->image[v];
    const Coef slope = gf_mul(F, field_integer(F, f->degree), f->coef[0]);
    const Coef second = poly_constant_term(poly_coefficient(f, 0, f->degree - 1));
    if (!slope || !second) return;
    const Coef c = gf_mul(F, second, gf_inv(F, slope));
    const Poly *old_t = poly_variable_minus(f->ring, 0, c);
    const Poly **moved = NEW(A->ctx, const Poly *, A->n);
    for (int w = 0; w < A->n; w++) moved[w] = poly_map_variable(line->image[w], 0, old_t);
    if (terms_of(moved, A->n) >= terms_of(line->image, A->n)) return;
    line->image = moved;
    line->numerator = poly_add_multiple(line->numerator, c, D);
}

AffineLine affine_line(Fractions normalization) {
    const Ring *A = normalization.D->ring;
    Graded G = graded_new(A);
    for (const Poly *f = cancellation(&G); f; f = cancellation(&G)) adjoin(&G, f);

    const Ring *R = G.ring;
    const Poly *D = gb_normal_form(poly_in(R, normalization.D), R->J);
    const Poly *g = numerator_of_weight_1(ideal_in(R, ideal_generators(normalization.U)), D);
    Exponent highest = 1;
    for (int v = 0; v < A->n; v++) highest = MAX(highest, R->degree[v]);
    const Powers powers = powers_new(g, D, highest);

    const Ring *polynomials = ring_by_degree(A->ctx, &A->field, 1, false);
    AffineLine line = {poly_image(A, g, G.value), NEW(A->ctx, const Poly *, A->n)};
    for (int v = 0; v < A->n; v++)
        line.image[v] = in_powers(polynomials, poly_scale(D, 1, mono_variable(R, v)), &powers);
    for (int v = 0; v < A->n; v++) centre(&line, normalization.D, v);
    line.numerator = gb_normal_form(line.numerator, A->J);
    return line;
}
