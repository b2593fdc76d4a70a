/* The normalization, the conductor and the components of a reduced plane curve over F_p. Orders are global.
 */
#ifndef QTH_PLANE_H
#define QTH_PLANE_H

#include "gb_local.h"

bool plane_is_curve(const Ring *A); /* two variables and one relation, over F_p */

/* Whether A is such a curve, and for some choice of x has no component on which x is constant. If A has a P,
 * x is its variable. */
bool plane_has_basis(const Ring *A);

typedef struct PlaneBasis PlaneBasis;

const PlaneBasis *plane_basis(const Ideal *jacobian); /* from a standard basis of the Jacobian ideal */

/* The normalization is U/D, and D is its least denominator in k[x]. */
const Ideal *plane_numerators(const PlaneBasis *basis, const Poly **D);

const Ideal *plane_conductor(const PlaneBasis *basis); /* a standard basis; the curve is singular */
int plane_components(const PlaneBasis *basis);         /* over the algebraic closure */

#endif
