/* Standard bases where plain division ends, because the order is global or there is a corner.
 *
 * In the engine, the corner of a list that is not standard is an order as well as a promise: the monomials
 * from that weight on are added to the ideal. So it can also be used to work modulo them. */
#ifndef QTH_BASIS_H
#define QTH_BASIS_H

#include "gb_local.h"

/* As gb_extend. */
const Ideal *basis_reduced(const Ideal *known, const Ideal *I);

/* Without the tidying: the elements come as they were found, and the corner stands for those that reach it.
 * The work ends early, with that element last, once `enough` (may be NULL) accepts a new one. */
const Ideal *basis_unreduced(const Ideal *known, const Ideal *I, bool (*enough)(const Poly *));

/* As basis_reduced if the ideal turns out to have this corner or a lower one, and otherwise as
 * basis_unreduced, whose result is not marked as standard. */
const Ideal *basis_reduced_within(const Ideal *I, Weight corner);

/* For homogeneous generators and relations, in a global order: a list whose normal forms are right up to the
 * degree. Its `shorter` list generates the same ideal. */
const Ideal *basis_up_to(const Ideal *I, Weight degree);

/* For a list with a corner, in a ring without relations: the elements of a standard basis, one weight after
 * another, with their heavier terms unreduced. The work ends early once `enough` accepts those found. */
const Ideal *basis_by_degrees(const Ideal *I, bool (*enough)(const Ideal *, void *), void *data);

/* As basis_unreduced, for homogeneous generators, but each new element is divided by as high a power of two
 * variables as can be. The result generates an ideal between I and its saturation by those. */
const Ideal *basis_without_contents(const Ideal *I, int first, int second);

/* The same for the last two variables, of which the first only makes the generators homogeneous. Of the basis
 * we get just enough to generate the same ideal once that variable is set to 1. */
const Ideal *basis_saturation_generators(const Ideal *I);

/* As basis_unreduced, for a submodule of a free module (vectors.h). known must include the ring's
 * relations. */
const Ideal *basis_of_vectors(const Ideal *known, const Ideal *rows);

#endif
