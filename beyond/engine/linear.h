/* Lists of polynomials as vectors over the field. The order is global, and all is modulo the relations. */
#ifndef QTH_LINEAR_H
#define QTH_LINEAR_H

#include "gb_local.h"

/* Writes f as a row, with a column for each of the monomials. They include f's, and the leading one is first.
 */
void linear_write_row(Coef *row, const Poly *f, const Ideal *monomials);

/* A basis of the span of the list, in reduced echelon form. This holds in any order, and ignores the
 * relations. */
const Ideal *linear_echelon(const Ideal *V);

/* A linear map takes V->g[i] to images[i]. Returns a basis of the combinations that it takes into the span
 * of W. The elements of V must be independent. */
const Ideal *linear_preimage(const Ideal *V, const Poly *const *images, const Ideal *W);

/* Whether each element of V is a combination of those of W. */
bool linear_is_spanned(const Ideal *V, const Ideal *W);

#endif
