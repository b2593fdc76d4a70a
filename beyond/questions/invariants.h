/* The numerical invariants of an ideal, and a minimal reduction, found one at a time. */
#ifndef QTH_INVARIANTS_H
#define QTH_INVARIANTS_H

#include "closure/solver.h"
#include "fibre_cone.h"

enum { NO_FIGURE = -1, INVARIANT_STEPS = 10 };

typedef enum { SEARCH_OPEN, SEARCH_DONE, SEARCH_NONE_FOUND, SEARCH_NONE_EXISTS } ReductionSearch;

/* Each figure is NO_FIGURE until it is proved. Nothing born during a call may be released while this is in
 * use. */
typedef struct {
    const Ideal *I;     /* in an order that starts with a degree, unless it is mixed */
    const Ideal *local; /* I at the origin; NULL unless the order is local or I is homogeneous */
    bool is_unit;

    bool is_infinite;    /* A/I is proved not to be finite */
    bool is_not_reduced; /* so there is no closure */
    int64_t colength, closure_colength, multiplicity;
    const Ideal *basis, *closure;
    const Solver *solver;

    int spread, reduction_number;
    const Ideal *reduction; /* a minimal one, in the ring of `local`; or NULL */
    ReductionSearch search;
    FibreCone cone;
    const Ideal *forms; /* of the reduction, on the cone */
    int least_spread, most_spread;
    int cone_dimension, searched_degree;

    Counter spent[INVARIANT_STEPS];
    bool is_over[INVARIANT_STEPS];
} Invariants;

Invariants invariants_new(const Ideal *I);

/* Works until something more is known. False if all is known that can be. Over Q, it gives up once all that
 * is left needs a prime. */
bool invariants_advance(Invariants *V);

/* A's variables and relations in a local order that starts with a degree. A's order is not mixed. */
const Ring *invariants_local_ring(const Ring *A);

#endif
