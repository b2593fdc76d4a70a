/* Free modules, for quotients of ideals and for cofactors. Orders are global here, unless a function says
 * otherwise.
 *
 * A vector has a main part f and cofactors a_0, a_1, ...; the main part leads. Reducing the main parts of
 * some vectors against each other thereby leaves in the cofactors a record of what was done.
 *
 * A vector is held as the polynomial f z + the sum of the a_i s^(N-i) t^i, in three more variables. So a lead
 * divides another only within one part, and a relation of the ring divides in all of them. */
#ifndef QTH_VECTORS_H
#define QTH_VECTORS_H

#include "module.h"
#include "pairs.h"

typedef struct {
    const Ring *ring; /* without relations */
    int cofactors;    /* N */
} Vectors;

enum { MAIN_PART = -1 };

Vectors vectors_new(const Ring *R, int cofactors);
const Poly *vector_of(Vectors V, const Poly *f, int part);
const Poly *vector_part(const Ring *R, const Poly *vector, int part);

/* f, with -1 in the part. Dividing by it leaves there how often f was subtracted. */
const Poly *vector_recording(Vectors V, const Poly *f, int part);

/* These work in any order. */

/* {g in V : g H is inside N}. V may be NULL for all of A; lower is NULL or known to lie in the result. */
const Ideal *ideal_colon_in(const Ideal *V, const Ideal *N, const Ideal *H, const Ideal *lower);
const Ideal *ideal_colon(const Ideal *N, const Ideal *H);
const Ideal *ideal_annihilator(const Ideal *I);
bool ideal_is_faithful(const Ideal *I); /* its annihilator is zero */
const Ideal *ideal_saturate(const Ideal *N, const Ideal *H);
const Ideal *ideal_saturate_by_variable(const Ideal *N, int v); /* the ring has no relations */
const Ideal *fast_intersect(const Ideal *I, const Ideal *K);

/* Finds unit * f = the sum of cofactors[i] * G->g[i] in A, or returns false. The unit is 1 modulo
 * `origin`. */
bool ideal_lift(const Poly *f, const Ideal *G, const Ideal *origin, const Poly **unit,
                const Poly **cofactors);

/* The same for many f, from one standard basis. */
typedef struct {
    Vectors vectors; /* part 0 holds the unit, and part i + 1 the cofactor of G->g[i] */
    const Ideal *basis;
} Lifter;

Lifter lifter_new(const Ideal *G);

/* The sum of each cofactor times its entry of `symbols`, a list as long as G in a ring that starts with A's
 * variables. NULL where ideal_lift is false. */
const Poly *lifter_express(const Lifter *lifter, const Poly *f, const Ideal *origin, const Ideal *symbols,
                           const Poly **unit);

/* Each generator over D, which must divide it in A and not be a zero divisor. */
const Ideal *ideal_divide(const Ideal *I, const Poly *D);

/* The same for one polynomial, from the lifter of D. */
const Poly *lifter_quotient(const Lifter *D, const Poly *f);

#endif
