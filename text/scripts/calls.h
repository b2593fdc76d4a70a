/* Calling a function of a table, and the functions that several tables have. */
#ifndef QTH_CALLS_H
#define QTH_CALLS_H

#include "algebra.h"
#include "question.h"

/* The function may be NULL, for one that is not in the table. */
Object call_function(Script *S, const Lexer *name, const Function *function, Object arguments);

/* The argument with that number, from 0, which is refused if it is of another kind. */
Object call_argument(const Call *call, int i, int kinds, const char *wanted);
int64_t call_integer(const Call *call, int i);
const Domain *call_ring(const Call *call, int i);
Object call_as_ideal(const Call *call, Object a); /* in its own ring */

/* Combines the items of a list that is not empty, from the left. */
Object call_fold(const Call *call, Object list, Operation operation);

Object call_ideal(const Call *call);
Object call_same_ideal(const Call *call); /* with other generators */
Object call_basis(const Call *call);      /* the same, of nothing but an ideal */
Object call_intersect(const Call *call);
Object call_residues(const Call *call); /* the integers modulo a prime */
Object call_finite_field(const Call *call);
Object call_monomial_closure(const Call *call);
Object call_rees(const Call *call);
Object call_ring_meant(const Call *call); /* the first argument, or the quotient by it */
Object call_about_ring(const Call *call); /* asks about that */
Object call_transpose(const Call *call);
Object call_determinant(const Call *call);
Object call_minors(const Call *call); /* of a matrix and a size */

#endif
