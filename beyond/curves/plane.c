/* With a for the leading coefficient of f in y, the element Y = a y is integral over P = k[x]. The maximal
 * order of P[Y] generates the curve's normalization as a module, and its conductor, over a^(n-2), generates
 * the curve's. docs/proofs.md has the argument. */
#include "plane.h"

#include "infinity.h"
#include "points.h"

struct PlaneBasis {
    const Ideal *jacobian;
    int y;
    Dense a;
    MaximalOrder O;
};

/* Choosing y */

bool plane_is_curve(const Ring *A) { return A->n == 2 && A->J && A->J->count == 1 && !A->field.twins; }

/* The greatest common divisor of c and all the coefficients. */
static Dense content_with(const Scalars *k, Bivariate f, Dense c) {
    for (int i = f.degree; i >= 0 && c.degree != 0; i--) c = dense_gcd(k, c, f.c[i]);
    return c;
}

/* Returns -1 if none will do. The work grows with the rank, and with what it takes to make f monic. */
static int dependent_variable(const Ring *A) {
    if (!plane_is_curve(A)) return -1;
    const Mark mark = ctx_mark(A->ctx);
    const Scalars *k = scalars_of(A);
    const Poly *f = A->J->g[0];
    int best = -1;
    int64_t least = INT64_MAX;
    for (int y = 0; y < (A->dependent == 1 ? 1 : A->n); y++) {
        const Exponent n = poly_degree_in(f, y);
        const Exponent leading = poly_degree_in(poly_coefficient(f, y, n), 1 - y);
        const int64_t cost = (int64_t)n * (leading + 1);
        if (cost >= least) continue;
        if (leading > 0 && content_with(k, bivariate_of(k, f, y), DENSE_ZERO).degree > 0) continue;
        best = y;
        least = cost;
    }
    ctx_release(A->ctx, mark);
    return best;
}

bool plane_has_basis(const Ring *A) { return dependent_variable(A) >= 0; }

/* The monic model */

const PlaneBasis *plane_basis(const Ideal *jacobian) {
    const Ring *A = jacobian->ring;
    const Scalars *k = scalars_of(A);
    const int y = dependent_variable(A);
    const int x = 1 - y;
    const Bivariate f = bivariate_of(k, A->J->g[0], y);
    const Dense a = f.c[f.degree];
    const Bivariate F = bivariate_monomial(k, f.degree);
    for (int i = 0; i < f.degree; i++) F.c[i] = dense_times(k, f.c[i], dense_power(k, a, f.degree - 1 - i));

    const Dense below = dense_of(k, points_least_polynomial(jacobian, x), x);
    const Factors primes = univariate_dense_factors(k, dense_times(k, below, a), INT_MAX);
    PlaneBasis *B = NEW(A->ctx, PlaneBasis, 1);
    *B = (PlaneBasis){.jacobian = jacobian, .y = y, .a = a, .O = maximal_order_at(k, F, primes)};
    return B;
}

int plane_components(const PlaneBasis *B) { return infinity_count_constants(&B->O); }

/* Back on the curve */

/* h(a y) */
static Bivariate in_y(const PlaneBasis *B, Bivariate h) {
    const Bivariate image = bivariate_new(B->O.k, h.degree);
    Dense power = dense_monomial(B->O.k, 0);
    for (int j = 0; j <= h.degree; j++) {
        image.c[j] = dense_times(B->O.k, h.c[j], power);
        power = dense_times(B->O.k, power, B->a);
    }
    return image;
}

/* h times `above`, over `below`. The division is exact. */
static const Poly *scaled(const PlaneBasis *B, Bivariate h, Dense above, Dense below) {
    const Mark mark = ctx_mark(B->O.k->ctx);
    const Bivariate result = bivariate_new(B->O.k, h.degree);
    for (int j = 0; j <= h.degree; j++) {
        Dense product = dense_times(B->O.k, h.c[j], above);
        result.c[j] = dense_divide(B->O.k, &product, below);
        ASSERT(B->O.k->ctx, product.degree < 0);
    }
    return poly_return(bivariate_as_poly(B->jacobian->ring, result, B->y), mark);
}

/* If d_i = d_{i-1}, then Y times the element before does for this one. */
const Ideal *plane_numerators(const PlaneBasis *B, const Poly **D) {
    const Scalars *k = B->O.k;
    const Mark mark = ctx_mark(k->ctx);
    Bivariate *g = NEW(k->ctx, Bivariate, B->O.n);
    Dense common = dense_monomial(k, 0);
    for (int i = 0; i < B->O.n; i++) {
        g[i] = in_y(B, B->O.g[i]);
        const Dense least = dense_quotient(k, B->O.d[i], content_with(k, g[i], B->O.d[i]));
        common = dense_times(k, common, dense_quotient(k, least, dense_gcd(k, least, common)));
    }
    Ideal *U = ideal_new(B->jacobian->ring);
    for (int i = 0; i < B->O.n; i++)
        if (i == 0 || B->O.d[i].degree > B->O.d[i - 1].degree)
            ideal_push(U, scaled(B, g[i], common, B->O.d[i]));
    *D = U->g[0];
    return ideal_return(U, mark);
}

/* If d_j = d_{j+1}, then Y times the next element does for this one. */
const Ideal *plane_conductor(const PlaneBasis *B) {
    const Scalars *k = B->O.k;
    const Mark mark = ctx_mark(k->ctx);
    const Dense one = dense_monomial(k, 0);
    const Dense excess = dense_power(k, B->a, B->O.n - 2);
    Ideal *conductor = ideal_new(B->jacobian->ring);
    for (int j = B->O.n - 1; j >= 0; j--) {
        if (j < B->O.n - 1 && B->O.d[j].degree == B->O.d[j + 1].degree) continue;
        const Mark inner = ctx_mark(k->ctx);
        ideal_push(conductor,
                   poly_return(scaled(B, in_y(B, maximal_order_dual(&B->O, j)), one, excess), inner));
    }
    return ideal_return(gb_extend(B->jacobian, conductor), mark);
}
