/* Chooses a method for each question about one ideal, and remembers what it has found. Nothing born during a
 * call may be released while the solver is in use. */
#ifndef QTH_SOLVER_H
#define QTH_SOLVER_H

#include "all_levels.h"
#include "polyhedra/newton.h"
#include "simplify.h"

/* Any choice but the first runs that method alone, and gives up where it does not apply. METHOD_PLAIN is the
 * ring's descent where qth.c knows that to be exact, and otherwise METHOD_PAPER. */
typedef enum { METHOD_AUTO, METHOD_PAPER, METHOD_NEWTON, METHOD_CURVES, METHOD_REES, METHOD_PLAIN } Method;

static inline bool method_is_in_qth_c(Method method) {
    return method == METHOD_PAPER || method == METHOD_PLAIN;
}

typedef struct Solver {
    const Ideal *I;
    Method choice;
    const char *method, *proof; /* behind the latest answer; a lower bound has no proof */

    bool descends;    /* METHOD_PLAIN, where the ring's descent is exact */
    Closures *papers; /* otherwise, if method_is_in_qth_c */
    const Newton *newton;
    const AllLevels *levels;
    const Ideal *basis;
    const Ideal **closure; /* by k; NULL where not yet known */
    int room, used;
    Simpler simpler;
    struct Solver *part;        /* for simpler.rest */
    struct Solver **components; /* NULL, or one for each part of the ring and then NULL; see join.h */
    bool is_component;
} Solver;

Solver *solver_new(const Ideal *I, Method choice, Exponent Q);

/* C(I^k) for k >= 1, or with METHOD_PAPER a lower bound. Lower bounds on the way go to the trace callback. */
const Ideal *solver_closure(Solver *S, int k);
bool solver_contains(Solver *S, const Poly *f, int k);

/* The largest k with f in C(I^k). `reached` (may be NULL) is told of each k on the way. */
int solver_order(Solver *S, const Poly *f, void (*reached)(void *data, int k), void *data);

/* C(I^k) by few generators. *fresh gets those that are not in I^k, in the same order. */
const Ideal *solver_generators(Solver *S, int k, const Ideal **fresh);

/* For last_level.c */

/* A copy for an attempt that may fail: what it learns does not touch S. */
Solver *solver_fork(const Solver *S);

/* I with its corner, if it has one, in an order that starts with a degree. */
const Ideal *solver_basis(Solver *S);

bool solver_simplify(Solver *S); /* whether there is a part */

/* Normalizes the Rees algebra, and reports lower bounds for C(I^k) on the way. */
const AllLevels *solver_all_levels(Solver *S, int k);

#endif
