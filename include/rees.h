/* The non-homogeneous Rees algebra (sections 3 and 6), Theorem 2, and local presentations (section 7). */
#ifndef QTH_REES_H
#define QTH_REES_H

#include "qth.h"

/* The generators g_{i,k} of Definition 1, level by level. */
typedef struct {
    const Ideal *I;
    int count;             /* of the levels so far */
    const Ideal **closure; /* closure[k] is C(I^k), for 1 <= k <= count */
    Ideal *values;         /* the generators of all the levels, from the lowest */
    int *level;            /* of each of them */
} Levels;

Levels *rees_levels_new(const Ideal *I);

/* Adds the next level k, given C(I^k). Its new generators come in the order of their weights. */
void rees_add_level(Levels *levels, const Ideal *closure);

/* The same, if its new generators are known. */
void rees_add_generators(Levels *levels, const Ideal *closure, const Ideal *generators);

/* The levels up to `last`. With 0 for that, as far as section 1 goes; those are all if C is exact. */
const Levels *rees_levels(Closures *C, int last);

/* A[G_0, G_1, ...][t^-1], where G_i stands for values->g[i] t^level[i]. The variables come in that order, and
 * t^-1 is an ordinary variable, the last. The ring's order is global, even if A's is not. */
typedef struct {
    const Ring *A;
    const Ring *ring;
    const Ideal *values;
    const int *level;
    const Ideal *defining; /* the g - G t^-k, in the ring without its relations */
} Rees;

/* level may be NULL for all ones: with the generators of I, that gives rees(I). */
const Rees *rees_new(const Ideal *values, const int *level);

/* The first half of that: the variables and the defining relations, in a ring that has no relations yet. */
Rees *rees_defined(const Ideal *values, const int *level);

/* The relations that the defining ones induce: together with those, with A's and with `earlier` (NULL, or
 * relations already known), they generate all. */
const Ideal *rees_induced(const Rees *S, const Ideal *earlier);

/* The relations of an earlier algebra, whose generators are the first of S's, as a list for rees_induced. */
const Ideal *rees_relations_in(const Rees *S, const Rees *earlier);

/* A polynomial of S's ring at t = 1, as an element of A, which may also be S's A in another order. */
const Poly *rees_value(const Rees *S, const Ring *A, const Poly *f);

/* Theorem 2, in a local or a global order: unit * f = form, and t^-order is the highest power of t^-1 that
 * divides the form. f must not be in every power of I. The unit lies in A; in a global order it is only 1
 * modulo C(I), and the equation then holds only on the components of A that meet the zeros of I. If S lacks
 * levels, or has only lower bounds for them, the order is a lower bound. */
typedef struct {
    int order;
    const Poly *unit, *form;
} ReesForm;

ReesForm rees_normal_form(const Rees *S, const Poly *f);

/* A presentation of A at the origin, with as few of its variables as can be, and with units. */
typedef struct {
    /* A's n variables, then room for n units. Its order is global, and it has no relations. */
    const Ring *ring;
    int n;
    int units;              /* how many are in use; each has the value 1 at the origin */
    const Poly **inverse;   /* each unit is 1 over this, in the variables that stay and the units */
    const Poly **image;     /* of each variable of A; one that stays is its own */
    const Ideal *relations; /* among the variables that stay and the units */
} LocalPresentation;

LocalPresentation rees_local_presentation(const Ring *A);

#endif
