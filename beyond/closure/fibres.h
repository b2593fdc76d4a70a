/* The closure over F_p(x), for a variable x: guessed from the fibres f(x) = 0, and proved at one. */
#ifndef QTH_FIBRES_H
#define QTH_FIBRES_H

#include "engine/engine.h"

/* A proved C(I^k) for a simpler ideal, or NULL if its ring is not reduced. */
typedef const Ideal *(*Closer)(const Ideal *I, int k);

/* U contains C(I^k), and is equal to it away from the zeros of `where`. */
typedef struct {
    const Ideal *U, *where;
} Bound;

typedef struct {
    const Ideal *I; /* in a global order */
    const Ideal *L; /* between I^k and its closure */
    int k, dimension;
    Closer close;
    const Ideal *first; /* C(I), or NULL */
} Family;

/* Whether the guess V is C(I^k) near the fibre of f, an irreducible polynomial in variable x, where I^k has
 * the closure `there`. If so, improves the bound. */
bool fibres_confirm(const Family *F, const Ideal *V, int x, const Poly *f, const Ideal *there, Bound *bound);

/* Improves the bound so that `where` is left with only finitely many values of x, if it can. */
void fibres_improve(const Family *F, int x, Bound *bound);

#endif
