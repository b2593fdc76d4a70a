/* The functions that are constant on each component are the elements of the normalization O that are
 * algebraic over F_p, and their dimension is the number of components. A bound on their degree puts them in a
 * small space, which the derivative and the pth power cut down. A plane curve has a quicker way (plane.h).
 * docs/proofs.md has the argument.
 *
 * Invariant: V/D holds all the constants. V is a basis, in normal form. */
#include "constants.h"

#include "engine/engine.h"
#include "engine/linear.h"
#include "rings/fraction.h"
#include "rings/jacobian.h"

/* Any positive weights are right. The space is smallest if each variable weighs as much as it has zeros. */
static const Ring *weighted_by_zeros(const Ring *A) {
    Exponent *weights = NEW(A->ctx, Exponent, A->n);
    for (int v = 0; v < A->n; v++) {
        const Ideal *zeros = gb_standard(ideal_of(poly_variable(A, v, 1)));
        const int count = gb_is_finite(zeros) ? ideal_colength(zeros) : 0;
        weights[v] = count ? count : ring_relations(A)->g[0]->degree / A->degree[v] + 1;
    }
    return ring_quotient(ring_new(A->ctx, &A->field, A->n, 1, weights), ring_relations(A));
}

/* The degree that D has on the projective curve, or more. A minor leaves out the column of one variable, and
 * may have been multiplied by another. */
static Weight degree_bound(const Jacobian *jacobian) {
    const Ring *A = jacobian->D->ring;
    Weight bound = 0, heaviest = 0;
    for (int i = 0; i < jacobian->equations->count; i++) bound += jacobian->equations->g[i]->degree;
    for (int v = 0; v < A->n; v++) {
        bound -= A->degree[v];
        heaviest = MAX(heaviest, A->degree[v]);
    }
    return bound + 2 * heaviest;
}

static void offer(Ideal *V, const Poly *g, Weight bound) {
    const Ring *A = V->ring;
    if (g->degree > bound || gb_divisor(A->J, poly_lead(g)) >= 0) return;
    ctx_spend(A->ctx, (Counter)V->count);
    for (int i = 0; i < V->count; i++)
        if (!mono_compare(A, poly_lead(V->g[i]), poly_lead(g))) return;
    ideal_push(V, gb_normal_form(g, A->J));
}

/* A basis of the elements of U up to the degree: one for each leading monomial. */
static const Ideal *part_up_to(const Ideal *U, Weight bound) {
    const Ring *A = U->ring;
    Ideal *V = ideal_new(A);
    for (int i = 0; i < U->count; i++) offer(V, U->g[i], bound);
    for (int i = 0; i < V->count; i++)
        for (int v = 0; v < A->n; v++) offer(V, poly_scale(V->g[i], 1, mono_variable(A, v)), bound);
    return V;
}

/* The Jacobian determinant of the equations and g: a derivation that is zero on no component. */
static const Poly *derivative(const Jacobian *jacobian, const Poly *g) {
    const Ideal *determinant = minors_add_row(&jacobian->minors, g).values;
    return determinant->count ? determinant->g[0] : poly_constant(g->ring, 0);
}

static const Ideal *with_derivative_zero(const Ideal *V, const Jacobian *jacobian) {
    const Ring *A = V->ring;
    const Poly *D = jacobian->D, *dD = derivative(jacobian, D);
    const Poly **images = NEW(A->ctx, const Poly *, V->count);
    for (int i = 0; i < V->count; i++)
        images[i] = poly_sub(poly_mul(D, derivative(jacobian, V->g[i])), poly_mul(dD, V->g[i]));
    return linear_preimage(V, images, ideal_new(A));
}

/* Whether V/D is closed under products. It is then a finite algebra, and so has nothing but constants. */
static bool is_ring(const Ideal *V, const Poly *D) {
    if (V->count == 1) return true;
    const Ideal *multiples = ideal_times(V, D);
    for (int i = V->count - 1; i >= 0; i--)
        if (!linear_is_spanned(ideal_times(V, V->g[i]), multiples)) return false;
    return true;
}

static const Ideal *with_power_inside(const Ideal *V, const Poly *D) {
    const Ring *A = V->ring;
    const Exponent p = (Exponent)A->field.p;
    const Poly **images = NEW(A->ctx, const Poly *, V->count);
    for (int i = 0; i < V->count; i++) images[i] = poly_frobenius(V->g[i], p);
    return linear_preimage(V, images, ideal_times(V, gb_normal_form(poly_pow(D, p - 1), A->J)));
}

/* Only a pth power can have the derivative 0 and not be constant, so the loop runs only for a small p. */
static int count_by_degrees(Fractions normalization) {
    const Ring *given = normalization.D->ring;
    const Mark mark = ctx_mark(given->ctx);
    const Ring *A = weighted_by_zeros(given);
    const Jacobian *jacobian = jacobian_of(A, RING_REDUCED);
    const Ideal *numerators = ideal_in(A, ideal_without_relations(ideal_generators(normalization.U)));
    const Ideal *U = gb_standard(fraction_rewrite(numerators, poly_in(A, normalization.D), jacobian->D));
    const Ideal *V = with_derivative_zero(part_up_to(U, degree_bound(jacobian)), jacobian);
    ASSERT(A->ctx, V->count > 0);
    while (!is_ring(V, jacobian->D)) V = with_power_inside(V, jacobian->D);
    const int count = V->count;
    ctx_release(given->ctx, mark);
    return count;
}

int constants_count(const Normalization *N) {
    const Ring *A = N->fractions.D->ring;
    if (!A->J) return 1;
    if (N->plane) return plane_components(N->plane);
    if (!plane_has_basis(A)) return count_by_degrees(N->fractions);
    return plane_components(plane_basis(gb_standard(jacobian_of(A, RING_REDUCED)->jacobian)));
}
