/* Ideals of A = F_p[vars]/J, and their generators as modules over P (sections 2 and 4).
 *
 * Every function works in the localization that the ring's order names. In a local order the relations must
 * vanish at the origin. No argument is changed, but a result may be an argument handed back. */
#ifndef QTH_MODULE_H
#define QTH_MODULE_H

#include "gb_local.h"

/* Rings */

/* Makes R the quotient by J, which may be NULL, and may lie in any ring with the same variables. Returns
 * R. */
Ring *ring_quotient(Ring *R, const Ideal *J);

/* The polynomial ring of which A is a quotient: the paper's R. */
Ring *ring_ambient(const Ring *A);

/* The polynomial ring in A's variables and `extra` more, of the given degrees. Its order is global: first by
 * the row `front` (NULL for none), and then by degree. */
Ring *ring_extend(const Ring *A, int extra, const Exponent *degrees, const Exponent *front);

/* The same ring, not localized: its weights lose their signs. It is A itself if A's order is global. */
const Ring *ring_global(const Ring *A);

/* Generators */

const Ideal *ideal_unit(const Ring *A);

/* The simplest list at hand that generates I. It takes no computing. */
const Ideal *ideal_generators(const Ideal *I);

/* A standard basis without the elements that it has only for J's sake. Any other list is handed back. */
const Ideal *ideal_without_relations(const Ideal *G);

/* Elements of U that generate it modulo N (NULL for zero). In a local order, and for homogeneous ideals, they
 * are as few as can be. Otherwise none lies in the ideal of N and those before it. */
const Ideal *ideal_generators_modulo(const Ideal *U, const Ideal *N);
const Ideal *ideal_minimal(const Ideal *I); /* N is zero */

/* Generators of U, which contains I: first some of I's, and then *fresh, which are not in I. */
const Ideal *ideal_generators_over(const Ideal *U, const Ideal *I, const Ideal **fresh);

/* Tests */

const Ideal *ideal_outside(const Ideal *U, const Ideal *I); /* those in U's list that are not in I */
bool ideal_subset(const Ideal *U, const Ideal *I);
bool ideal_contains(const Ideal *I, const Poly *f);
bool ideal_equal(const Ideal *I, const Ideal *K);
bool ideal_is_unit(const Ideal *I);
bool ideal_is_finite(const Ideal *I); /* I is a standard basis, with a linear normal form and A/I finite */
bool ideal_is_homogeneous(const Ideal *I); /* each in its list is; I may be NULL */

/* Looks for values in F_p that the first `count` variables take at some zero of I. A's order must be global.
 */
bool ideal_find_zero(const Ideal *I, int count, Coef *point);

/* Operations */

const Ideal *ideal_sum(const Ideal *I, const Ideal *K);
const Ideal *ideal_product(const Ideal *I, const Ideal *K);
const Ideal *ideal_times_power(const Ideal *I, const Ideal *K, Weight e); /* I K^e */
const Ideal *ideal_power(const Ideal *I, Weight k);
const Ideal *ideal_intersect(const Ideal *I, const Ideal *K);

/* Generators of the polynomials in I + J, before any localization, that are free of the variables from
 * `first` to `last`. */
const Ideal *ideal_eliminate(const Ideal *I, int first, int last);

/* {g : some f^e g is in I}. A's order must be global. */
const Ideal *ideal_saturation(const Ideal *I, const Poly *f);

/* A positive weight for each variable, under which each in the list is homogeneous. NULL if there are none,
 * or only ones above MAX_GIVEN_WEIGHT. */
const Exponent *ideal_homogeneous_weights(const Ideal *I);

/* P-modules. If A has dependent variables, both fail unless A is integral over P and P's variables are
 * independent. */

const Ideal *ring_module_generators(const Ring *A); /* monomials in the dependent variables */

/* In a local order, and for homogeneous ideals, they are as few as can be. In a local order the coefficients
 * are power series in P's variables: on y^2 + y + x = 0, y is such a series near the origin. */
const Ideal *ideal_module_generators(const Ideal *I);

#endif
