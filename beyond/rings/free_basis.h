/* Rings of fractions of a curve as free modules over P = k[x]. Orders are global, and x is the last variable.
 *
 * A basis is held as Fractions whose D is monic and in P, and whose U lists the numerators by rising leads.
 * No two leads have the same monomial in the y, and no lead times a power of x is a term of another. */
#ifndef QTH_FREE_BASIS_H
#define QTH_FREE_BASIS_H

#include "presentation.h"

/* A with the variable x moved to the end, as the one variable of P. The order is by A's first `rows` rows, or
 * by degree if that is 0; a tie goes to the monomial with less of x. */
const Ring *free_ring(const Ring *A, int x, int rows);

/* A in the order that compares the monomials in the y first: by degree, and then lexicographically. Each y
 * has the given degree, and x has the degree 1. */
const Ring *free_block_ring(const Ring *A, Exponent degree);

/* The rank over P of a ring of dimension 1, or 0 unless it is integral over P. */
int free_rank(const Ring *A);

/* The basis of U/D that is reduced for the order of R, which is D's ring in another order: a block ring, or
 * one in which no lead of a relation involves x. It lies in R. The ring is integral over P and has no
 * torsion, and D is in P. */
Fractions free_basis(const Ring *R, Fractions module);

/* The monomials in the y that stay standard over k(x), the leading one first. */
const Ideal *free_positions(const Ring *R);

/* Of the elements of G whose lead divides m times some power of x, one with the least x; or NULL. */
const Poly *free_divisor(const Ideal *G, const Exponent *m);

/* The coefficient in P of the monomial in the y that f's lead has. */
const Poly *free_leading_coefficient(const Poly *f);

#endif
