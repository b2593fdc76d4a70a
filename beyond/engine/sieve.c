/* S-polynomials are put off while the remainders span only a vector space: for ever if the sieve is linear,
 * and within one degree if it is graded.
 *
 * Invariant: when a polynomial is divided, the divisors are enough to decide whether it is in the ideal. */
#include "sieve.h"

#include "basis.h"

Sieve sieve_new(const Ideal *basis, bool linear, bool graded) {
    Ideal *divisors = ideal_copy(basis);
    divisors->corner = basis->corner;
    return (Sieve){.basis = basis,
                   .pending = ideal_new(basis->ring),
                   .divisors = divisors,
                   .linear = linear,
                   .graded = graded};
}

const Poly *sieve_add(Sieve *sieve, const Poly *f) {
    const Ideal *pending = sieve->pending;
    if (pending->count && !sieve->linear && !(sieve->graded && f->degree == pending->g[0]->degree))
        *sieve = sieve_new(basis_unreduced(sieve->basis, pending, NULL), false, sieve->graded);
    const Poly *rest = gb_normal_form(f, sieve->divisors);
    if (poly_is_zero(rest)) return NULL;
    ideal_push(sieve->pending, rest);
    ideal_push(sieve->divisors, poly_monic(rest));
    return rest;
}
