/* Chooses a method for each question about one ideal, and remembers what it has found. Nothing born during a
 * call may be released while the solver is in use.
 *
 * Invariant: a solver learns by pointing to new things, and never changes what it points to (`papers` apart).
 * So a copy made by assignment is independent, and a method that is abandoned leaves no trace. */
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

typedef struct KnownClosure {
    int k;
    const Ideal *closure;
    const struct KnownClosure *next;
} KnownClosure;

typedef struct Solver {
    const Ideal *I;
    Method choice;
    const char *method, *proof; /* behind the latest answer; a lower bound has no proof */

    bool descends;    /* METHOD_PLAIN, where the ring's descent is exact */
    Closures *papers; /* otherwise, if method_is_in_qth_c */
    const Newton *newton;
    const AllLevels *levels;
    const Ideal *basis;
    const KnownClosure *known;
    int used; /* by the latest proof at finitely many points; see finite.h */
    Simpler simpler;
    const struct Solver *part;    /* for simpler.rest */
    const struct Solver *shifted; /* for I in the coordinates below, if those make it shorter */
    const Poly *const *coordinates;
    const struct Solver *components; /* one for each part of the ring, if that has been split */
    int component_count;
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

/* A copy in the arena. */
Solver *solver_fork(const Solver *S);

/* For the methods, here and in last_level.c */

/* Names the winner of a schedule as the source of the latest answer, where its row has a name or a proof. */
void solver_credit(Solver *S, const MethodRow *winner);

/* I with its corner, if it has one, in an order that starts with a degree. */
const Ideal *solver_basis(Solver *S);

/* The solver for what is left when a variable or a factor is taken out. Gives up if nothing can be. */
Solver *solver_part(Solver *S);

/* The solvers for the parts of the ring that the order sees. Fails unless the ring is reduced. */
Solver *solver_components(Solver *S);
const Ideal *solver_closure_on_parts(Solver *S, int k);

/* Normalizes the Rees algebra, and reports lower bounds for C(I^k) on the way. */
const AllLevels *solver_all_levels(Solver *S, int k);

#endif
