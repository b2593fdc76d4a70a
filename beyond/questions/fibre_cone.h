/* The fibre cone of I at the origin: the sum of the I^k / m I^k. Its dimension is the analytic spread, and
 * elements of I generate a reduction exactly when their linear forms cut it down to finite length. */
#ifndef QTH_FIBRE_CONE_H
#define QTH_FIBRE_CONE_H

#include "closure/reduction.h"

enum { EVERY_DEGREE = INT_MAX };

/* A quotient of a polynomial ring that maps onto the fibre cone, and agrees with it up to some degree. */
typedef struct {
    const Ideal *generators; /* minimal ones of I; the cone has a variable for each */
    const Ideal *relations;  /* a standard basis; NULL if there are no generators */
    int degree;              /* or EVERY_DEGREE */

    const Ideal *basis, *values; /* of that degree: monomials, and the products that they stand for */
    bool graded;                 /* the generators and the ring's relations are homogeneous */
    Weight corner, base_corner;  /* of I and of m I^degree, if I is finite and not graded */
} FibreCone;

/* Right in degree 1. I's order is local, and starts with a degree. A generator is left out if the earlier
 * ones give it. */
FibreCone cone_new(const Ideal *I);

FibreCone cone_grown(const FibreCone *cone);     /* right in one more degree */
FibreCone cone_completed(const FibreCone *cone); /* right in every degree, by elimination */

/* A lower bound for the analytic spread, from the generators of the least order. */
int cone_least_dimension(const FibreCone *cone);

/* The highest degree that is left modulo the linear forms, or NO_REDUCTION if there is none. It is at least
 * their reduction number, and equal to it if it is at most cone->degree. */
int cone_top_degree(const FibreCone *cone, const Ideal *forms);

/* The linear forms of a list that lies in I, up to sign; those that are zero are left out. */
const Ideal *cone_forms(const FibreCone *cone, const Ideal *J);

/* The elements of I, in the ring A, that the linear forms stand for. */
const Ideal *cone_elements(const FibreCone *cone, const Ideal *forms, const Ring *A);

#endif
