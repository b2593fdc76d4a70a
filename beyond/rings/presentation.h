/* Rings of fractions, and their presentations as in sections 6 and 7. Orders are global. */
#ifndef QTH_PRESENTATION_H
#define QTH_PRESENTATION_H

#include "trim.h"

/* The ring U/D, between A and its normalization. */
typedef struct {
    const Ideal *U;
    const Poly *D;
} Fractions;

/* Numerators that, with 1, generate the ring as a module over A. With `weighted`, there is one
 * for each new leading monomial, so that the weights carry over. */
const Ideal *presentation_numerators(Fractions ring, bool weighted);

/* If no lead of G involves P, and only finitely many monomials in the dependent variables escape the leads,
 * their number; otherwise 0. For a standard basis, those monomials are a free basis over P. */
int presentation_rank(const Ideal *G);

/* Presents A with the fractions numerators/D adjoined. A's first `rows` rows are weights, to be carried over
 * if they can be. Without weights or a P, only a few of the fractions get a variable. With `drop`, variables
 * that have become unnecessary are removed. */
Presentation presentation_new(const Ideal *numerators, const Poly *D, int rows, bool drop);

/* Generators of the relations in B, where A's variable v is place[v], and fraction i is place[A->n + i]. */
typedef const Ideal *(*RelationFinder)(const Ring *B, const Ideal *numerators, const Poly *D,
                                       const int *place);

/* As presentation_new, with weights. Its ring is NULL if they do not carry over. */
Presentation presentation_by_weights(const Ideal *numerators, const Poly *D, int rows,
                                     RelationFinder relations);

/* As presentation_new, with all the rows of A's order for weights, and with reverse lexicographic order for
 * their ties. Gives up if they do not carry over. */
Presentation presentation_by_rows(const Ideal *numerators, const Poly *D, RelationFinder relations);

/* The polynomial ring in the one fraction g/D, where A's variables have these images. Gives up likewise. */
Presentation presentation_of_line(const Poly *g, const Poly *D, int rows, const Poly *const *images);

/* f without the terms that lie more than `depth` degrees below its lead. */
const Poly *presentation_top_slice(const Poly *f, int64_t depth);

/* Subtracts by[v] from what each variable v stands for. A has `given` variables. */
Presentation presentation_shift(const Presentation *shown, int given, const Coef *by);

#endif
