/* Whether one element lies in C(I^k), settled without the whole closure where that is quicker. */
#ifndef QTH_MEMBER_H
#define QTH_MEMBER_H

#include "closure/bounds.h"
#include "closure/solver.h"

enum { INFINITE_ORDER = INT_MAX };

/* Nothing born during a call may be released while this is in use. */
typedef struct {
    const Ideal *I;
    const Poly *f;
    Method choice; /* only METHOD_AUTO takes short cuts */
    bool alone;    /* take nothing but the short cuts */
    Exponent Q;
    Bounds *bounds; /* where the context's trace callback takes its notes */

    const char *method, *proof; /* behind the latest answer, as in a Solver */
    Solver *solver;             /* NULL at first, and after a short cut has overtaken it */
} Membership;

bool member_holds(Membership *M, int k);

/* The largest k with f in C(I^k), or INFINITE_ORDER. `reached` (may be NULL) is told of each k on the way. */
int member_order(Membership *M, void (*reached)(void *data, int k), void *data);

/* The solver behind the latest answer; after a short cut, one that has done no work. */
const Solver *member_solver(const Membership *M);

#endif
