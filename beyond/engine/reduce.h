/* Division as the reduction of a matrix. */
#ifndef QTH_REDUCE_H
#define QTH_REDUCE_H

#include "sum.h"

/* Divides every sum of the batch by G, for which gb_is_linear must hold, and passes on the remainders. */
void reduce_sum(const Ideal *G);

/* The same, but the terms of weight `reach` or more are passed on as they are. */
void reduce_sum_below(const Ideal *G, Weight reach);

/* For a single sum: as sum_pop, but divides by G until a term is stuck. */
const Exponent *reduce_pop(const Ideal *G, Coef *c);

/* After reduce_sum, replaces the first `count` sums by a basis of their span in reduced echelon form. */
Ideal *reduce_to_echelon(const Ring *R, int count);

void fast_normal_forms(const Poly **f, int count, const Ideal *G);

#endif
