/* Operations on polynomials that the paper's files do without, or do slowly. */
#ifndef QTH_POLYNOMIALS_H
#define QTH_POLYNOMIALS_H

#include "poly.h"

Exponent *mono_copy(const Ring *R, const Exponent *m);

const Poly *fast_poly_mul(const Poly *f, const Poly *g);

const Poly *poly_quotient(const Poly *f, const Poly *g); /* NULL unless exact; for global orders */

/* The h, free of variable v, with f a constant times v - h; or NULL. */
const Poly *poly_solve_for(const Poly *f, int v);

/* Replaces each of f[0 .. count - 1] by its value at images[v], which lie in R. */
void poly_map(const Ring *R, const Poly **f, int count, const Poly *const *images);

const Poly *poly_image(const Ring *R, const Poly *f, const Poly *const *images); /* the same for one */

/* poly_substitute, by poly_map. */
const Poly *poly_map_variable(const Poly *f, int v, const Poly *image);

#endif
