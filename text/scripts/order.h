/* The monomial orders of other systems, as rows of weights that all have one sign. */
#ifndef QTH_ORDER_H
#define QTH_ORDER_H

#include "read/draft.h"

/* Some variables, compared by weights or by degree if at all, and then lexicographically or in reverse. */
typedef struct {
    int64_t count;
    const int64_t *weights; /* or NULL */
    bool local, by_degree, lexicographic;
} OrderBlock;

/* An order that Singular has a name for, and perhaps Sage too. */
typedef struct {
    const char *singular, *sage;
    OrderBlock block;
    bool weighted; /* its weights follow in brackets */
} NamedOrder;

const NamedOrder *order_find(const Lexer *name, Dialect dialect); /* NULL if there is none */

/* In all three, `first` is the first variable that no block has taken yet. */
void order_add_block(Draft *draft, const Lexer *at, int *first, OrderBlock block);
void order_add_row(Draft *draft, const Lexer *at, int first, const int64_t *weights,
                   int count); /* with signs */
void order_finish(Draft *draft, const Lexer *at, int first);

#endif
