/* The normalization of a ring, for any p: choosing the method, and placing the result over a point. */
#ifndef QTH_NORMAL_H
#define QTH_NORMAL_H

#include "curves/plane.h"
#include "jacobian.h"
#include "presentation.h"

/* What an answer rests on, so that a check can avoid it. */
typedef enum {
    NORMAL_OTHER,
    NORMAL_DESCENT,
    NORMAL_ROUND2,
    NORMAL_POLYGONS,
    NORMAL_GRAUERT,
    NORMAL_PARTS
} NormalSource;

typedef struct {
    Fractions fractions;
    const Ideal *numerators; /* generators of the module, with D; none if A is normal */
    const Poly *denominator; /* a small one; the least in P if there is a P */
    const char *method, *proof;
    NormalSource source;
    const PlaneBasis *plane; /* if that is the source; otherwise NULL */
    bool trimmed;            /* A was not reduced, and its components away from the point are left out */
} Normalization;

/* The Qth-power algorithm, from an element D of the conductor that is no zero divisor. */
Fractions normal_by_descent(const Poly *D);

/* Its share of the work beside Grauert and Remmert's method, whose share is full. */
int normal_descent_share(const Field *F);

/* A's order is global, and its first `rows` rows are weights to carry over. With `paper`, only the Qth-power
 * algorithm is used. Fails unless A is reduced and all its components have one dimension. */
Normalization normal_find(const Ring *A, int rows, bool paper);

/* Its first step: the fractions and their source, but no numerators or denominator to show. */
Normalization normal_fractions(const Jacobian *jacobian, bool paper);

const Ideal *normal_conductor(const Normalization *N); /* a standard basis */

/* Whether the normalization differs from A near the origin of R, which is A in any order. */
bool normal_is_larger(const Normalization *N, const Ring *R);

/* The presentation, for which N may get other numerators. Unless that takes much longer, a line without a P
 * has one variable, and a curve over P has as many module generators as its rank. */
Presentation normal_present(Normalization *N, int rows);

/* If some rational point lies over the given point of A, subtracts constants from the fractions as needed,
 * so that they all vanish at one. *over gets the ideal of all the points over it. */
Presentation normal_place(Normalization *N, Presentation shown, const Coef *point, const Ideal **over);

/* The normalization localized at all its points over the origin together. */
Presentation normal_localize(Normalization *N, int rows);

#endif
