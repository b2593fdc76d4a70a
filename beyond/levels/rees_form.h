/* Theorem 2's form of an element, found without the relations of the Rees algebra. */
#ifndef QTH_REES_FORM_H
#define QTH_REES_FORM_H

#include "polyhedra/newton.h"
#include "rees.h"

/* As rees_normal_form, for an f that is known to lie in C(I^order). S may come from rees_defined, and must
 * have every generator up to that level. N is NULL, or I's polyhedron; then the generators must be monomials
 * in its coordinates. The form is not reduced by any relation. */
ReesForm rees_form_by_products(const Rees *S, const Newton *N, const Poly *f, int order);

#endif
