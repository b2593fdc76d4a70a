/* The normalization is found as U/D, brought to its least denominator in P, and put in Hermite's form. That
 * form is canonical, so the answer does not show which method found it. */
#include "integral_basis.h"

#include "fraction.h"

static Fractions over_P(Fractions ring) {
    if (poly_is_constant(ring.D)) return ring;
    const Ideal *U = ideal_generators(ring.U);
    const Poly *least = fraction_least_denominator(U, ring.D, NULL);
    return (Fractions){fraction_rewrite(U, ring.D, least), least};
}

IntegralBasis integral_basis(const Ring *A, bool paper) {
    const Normalization N =
        A->J ? normal_fractions(jacobian_of(A, RING_UNKNOWN), paper) : normal_find(A, 0, paper);
    return (IntegralBasis){.triangular =
                               free_basis(free_block_ring(A, 1), N.plane ? N.fractions : over_P(N.fractions)),
                           .is_normal = poly_is_constant(N.fractions.D),
                           .method = N.method,
                           .proof = N.proof,
                           .source = N.source};
}
