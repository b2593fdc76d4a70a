/* The monomial ideal of the leads of a list. */
#ifndef QTH_MONOMIAL_IDEAL_H
#define QTH_MONOMIAL_IDEAL_H

#include "gb_local.h"

/* A search tree over the leads, for many questions about a long list. */
typedef struct Leads Leads;
const Leads *leads_new(const Ideal *I);
bool leads_divide(const Leads *leads, const Exponent *m);

/* The elements whose leads no other lead divides: monic, sorted, and marked as standard, with the corner of
 * the list or of the leads, whichever is lower. */
Ideal *leads_minimal(const Ideal *I);

/* A stable sort of polynomials, by the rising exponent of v in their leads. */
void leads_sort_by_exponent(const Ring *R, const Poly **g, int count, int v);

/* One more than the weight of the heaviest monomial outside the leads; or NO_CORNER. */
Weight leads_corner(const Ideal *G);

/* Monomials that, with G's leads, generate all from G's corner on. */
const Ideal *leads_edge(const Ideal *G);

/* The dimension of A/G over the field, for a finite standard basis. The second fails unless it fits. */
int64_t leads_colength(const Ideal *G);
int ideal_colength(const Ideal *G);

/* The dimension of A/I, or -1 for the zero ring. */
int ideal_dimension(const Ideal *I);
static inline int ring_dimension(const Ring *A) { return ideal_dimension(ideal_new(A)); }

#endif
