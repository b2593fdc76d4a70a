/* The Qth-power algorithm (sections 1 and 4), for ideals and for rings. C(I) is the integral closure of I,
 * and Q must be p, p^2, ...; any other is refused. */
#ifndef QTH_QTH_H
#define QTH_QTH_H

#include "module.h"

void qth_require_power_of_p(const Ring *A, Exponent Q); /* fails if it is none */

/* {g in M : g^Q is in N}. I is an ideal that is known to lie in the result; it may be zero. */
const Ideal *qth_frobenius_kernel(const Ideal *M, const Ideal *I, Exponent Q, const Ideal *N);

/* phi_Q(I): the end of the paper's descent from M, which must contain I. It lies in C(I). */
const Ideal *qth_phi(const Ideal *I, const Ideal *M, Exponent Q);

/* The fixed point of phi_Q above I, each descent starting from M. It lies in C(I), and may be smaller. k only
 * labels the trace. */
const Ideal *qth_iterate(const Ideal *I, const Ideal *M, Exponent Q, int k);

/* The sum of the level[j] level[k - j] for 0 < j < k: what the lower levels give at a level k > 1. */
const Ideal *qth_products(const Ideal *const *level, int k);

/* The end of a second descent, made for rings, which asks that g^p lie in I^{p-1} M_i. It lies in C(I), and
 * is all of it if qth_is_known_exact(I). qth.c says how it finds the integral closure of A itself. */
const Ideal *qth_ring_descent(const Ideal *I);
bool qth_is_known_exact(const Ideal *I);

/* What has been found of C(I), C(I^2), ... */
typedef struct {
    const Ideal *I;
    Exponent Q;
    bool exact;          /* the levels are known to be the closures; otherwise they are lower bounds */
    int count;           /* of the levels found */
    const Ideal **level; /* level[k] for 1 <= k <= count */
} Closures;

/* Starts with no level. `exact` must be false, unless qth_is_known_exact(I). */
Closures *qth_closures(const Ideal *I, Exponent Q, bool exact);

/* Level k >= 1, after any lower ones that are still missing. */
const Ideal *qth_level(Closures *C, int k);

/* An element of A's conductor that is no zero divisor. A's order must be global. Any domain is accepted, and
 * another ring only if the answer is still right. */
const Poly *qth_conductor(const Ring *A);

/* The normalization of A is A[Y_0, Y_1, ...], with Y_i = numerators->g[i] / D. */
typedef struct {
    const Poly *D;
    const Ideal *numerators; /* none if A is normal */
    const Ring *ring;        /* the Y and then A's variables, in a global order, with the relations */
    Weights weights;         /* of that ring; no rows if A's do not extend to it */
} NormalRing;

/* A is as for qth_conductor. The first `rows` rows of its order are weights to extend. */
NormalRing qth_normalize_ring(const Ring *A, int rows);

#endif
