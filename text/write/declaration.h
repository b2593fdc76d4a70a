/* A ring as a result declares it. All of it lies in the result's store. */
#ifndef QTH_DECLARATION_H
#define QTH_DECLARATION_H

#include "node.h"

typedef enum { RING_IS_LOCAL, RING_IS_GLOBAL, RING_IS_SEMILOCAL } Locality;

typedef struct {
    int32_t characteristic;
    int n, dependent; /* that is 0 if there is no P */
    const char **names;

    Locality locality;
    int rows;
    const Exponent *matrix;     /* the whole order, as in a Ring; only the exports show all of it */
    int first_weights, weights; /* the rows that are shown as weights: the first, and how many */
    const Formula **point;      /* a constant for each variable; NULL unless the ring is local */

    int aliases;
    const char **alias_name;
    const Formula **alias_value;
    Node *relations;

    Node *object; /* the same under the keys of JSON, with the same formulas */
} Declaration;

Locality locality_of(const Ring *R);
const char *locality_name(Locality locality);

/* Sets the field `object` from the others. */
void declaration_make_object(Store *store, Declaration *ring);

/* Adds the keys vars, weights and relations to an object. */
void declaration_add_presentation(Node *object, const Declaration *ring, const char *vars_label,
                                  const char *relations_label);

Exponent declaration_weight(const Declaration *ring, int row, int v); /* without its sign */

/* The point's coordinate, or NULL if it is 0 or there is no point. */
const Formula *declaration_shift(const Declaration *ring, int v);

#endif
