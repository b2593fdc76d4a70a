/* Zassenhaus's Round 2: the normalization of a reduced ring that is a free module over the power series in
 * t. */
#ifndef QTH_ROUND2_H
#define QTH_ROUND2_H

#include "engine/engine.h"

/* A ring with basis e_0 .. e_{rank-1}, known modulo t^digits. An element is an array whose entry l * rank + i
 * is the coefficient of t^l e_i. */
typedef struct {
    Context *ctx;
    const Field *field;
    int rank, digits;
    Coef **table;   /* e_i e_j, at i * rank + j and at j * rank + i alike */
    Coef **element; /* elements to carry along when the basis changes */
    int elements;

    /* Set by order_normalize. */
    int gained;   /* the length of the normalization modulo the ring */
    int branches; /* the dimension of the normalization modulo its radical */
} Order;

Coef *order_zero(const Order *O);

/* a times the element whose products with the basis are the rows of `matrix`. */
Coef *order_apply(const Order *O, const Coef *a, Coef *const *matrix);
Coef **order_matrix(const Order *O, const Coef *a);

/* Enlarges O to its normalization. Some digits are lost; false if they ran out. */
bool order_normalize(Order *O);

#endif
