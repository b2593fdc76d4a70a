/* Operations on rings and ideals that the paper's files do without, and the twins of those in module.c.
 *
 * A local ideal with a corner is handled in its local order. For any other, we compute with the same
 * polynomials in a global order, because every operation here commutes with localization, and decide
 * membership by Nakayama's lemma. */
#ifndef QTH_IDEALS_H
#define QTH_IDEALS_H

#include "module.h"

/* A's variables and weights, without its relations, in a local or a global order. */
Ring *ring_with_signs(const Ring *A, bool local);

/* A, with its relations, in the local or the global order by degree. */
const Ring *ring_in_degree_order(const Ring *A, bool local);

static inline bool ring_is_mixed(const Ring *R) { return !R->local && !R->global; }

/* The shortest list of A's relations that is known. It is empty if there are none. */
const Ideal *ring_relations(const Ring *A);

/* The ideal of A's local variables, in a ring S with the same variables. It is zero if A's order is
 * global. */
Ideal *ring_origin(const Ring *A, const Ring *S);

Exponent ring_heaviest_local_weight(const Ring *R); /* in the first row */
bool ring_is_degree_first(const Ring *R);           /* the first row is the degree, up to its sign */

/* Whether the variables' degrees are so large, or so unequal, that the order makes work slow. */
bool ring_has_awkward_weights(const Ring *R);

/* As poly_map. I may be NULL. */
Ideal *ideal_map(const Ring *R, const Ideal *I, const Poly *const *images);

/* The images that move each variable v to v + by[v]. */
const Poly **ring_translation(const Ring *R, const Coef *by);

/* Gives up unless the field is finite: the methods that draw at random also factor. */
Coef ring_random_constant(const Ring *R);

/* Sums of all the polynomials in the list, with random coefficients. Those are constants if `variables` is 0,
 * and otherwise of degree 1 in the first so many variables, which gives a small field enough choices. */
Ideal *ideal_random_elements(const Ideal *I, int count, int variables);

Ideal *ideal_monic(const Ideal *I);
Ideal *ideal_homogenize(const Ideal *I, int v);  /* each generator; v's degree must divide the gaps */
const Ideal *ideal_support(const Ideal *I);      /* every monomial of every generator, once */
bool ideal_lists(const Ideal *I, const Poly *f); /* f is one of the generators */
int ideal_terms(const Ideal *I);                 /* of all its generators together */

/* A standard basis if plain division ends, or if I is monomial; otherwise I as it is. */
const Ideal *basis_if_easy(const Ideal *I);
bool basis_is_easy(const Ideal *I);

/* A standard basis of I's generators in S, which may be I's own ring; NULL if I is. */
const Ideal *ideal_standard_in(const Ring *S, const Ideal *I);

/* The products of the generators, as they are: ideal_product without its tidying. */
const Ideal *ideal_pairwise(const Ideal *I, const Ideal *K);
const Ideal *ideal_times(const Ideal *I, const Poly *f);

/* Of the elements in the list; 0 if there are none. */
Exponent ideal_highest_degree(const Ideal *I);

/* Those in U's list that are not in I^k, for k >= 1. */
const Ideal *ideal_outside_power(const Ideal *U, const Ideal *I, int k);

const Ideal *fast_product(const Ideal *I, const Ideal *K);
const Ideal *fast_outside(const Ideal *U, const Ideal *I);
const Ideal *fast_generators_modulo(const Ideal *U, const Ideal *N);

#endif
