/* A problem: a ring and an ideal, read from a problem file or from another system's script. */
#ifndef QTH_PROBLEM_H
#define QTH_PROBLEM_H

#include "draft.h"

/* The names that `let` gives to polynomials, such as the variables of an earlier presentation. */
typedef struct {
    int count;
    const char **name;
    const Poly **value;
} Aliases;

typedef struct {
    const Ring *ring; /* with the point moved to the origin */
    const Ideal *I, *relations;
    const char **names;
    const Coef *point;
    int rows; /* how many of the ring's rows, from first_row on, are weights to show and to name things by */
    int first_row;
    bool moved; /* false if the point was left where it is */
    Aliases aliases;
} Problem;

/* With `exact_order` false, only the weight function is kept of the order. With `move` false the point stays
 * where it is, and need not lie on the variety. */
Problem problem_build(const Draft *draft, bool exact_order, bool move);

/* Makes the ring a quotient. This is a step apart because it takes a standard basis, and so may meet a
 * limit. */
void problem_add_relations(const Problem *problem);

/* For a problem whose point has not been moved. */
bool problem_has_its_point(const Problem *problem);

/* A polynomial given beside the problem, in the problem's ring. */
const Poly *problem_poly(const Draft *draft, const Problem *problem, const char *text);

/* A polynomial in any ring whose first variables are the problem's. A name such as t^-1 is read as written.
 * The text may be an equation, and may use the problem's aliases. `option` says where the text came from. */
const Poly *problem_poly_in(const Draft *draft, const Problem *problem, const Ring *R, const char **names,
                            const char *option, const char *text);

/* A list in the problem's ring, read in the same way. */
const Ideal *problem_list(const Draft *draft, const Problem *problem, const char *option, const char *text);

#endif
