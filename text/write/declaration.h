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
    const Exponent *matrix; /* the whole order, as in a Ring; only the exports show all of it */

    /* The ring under the keys of JSON, and some of its lists. The weights are rows, and the aliases are
     * definitions. The point is empty unless the ring is local. */
    Node *object, *variables, *weights, *point, *aliases, *relations;
} Declaration;

Locality locality_of(const Ring *R);
const char *locality_name(Locality locality);

/* The point's coordinate, or NULL if it is 0 or there is no point. */
const Formula *declaration_shift(const Declaration *ring, int v);

#endif
