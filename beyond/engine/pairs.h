/* The pairs of Buchberger's loop: which can be skipped, and which come next. */
#ifndef QTH_PAIRS_H
#define QTH_PAIRS_H

#include "gb_local.h"

/* In a ring of vectors (vectors.h), the last variables say what part a term is in. */
enum { VECTOR_VARIABLES = 3 };

static inline bool vector_is_main(const Ring *V, const Exponent *m) { return m[V->n - VECTOR_VARIABLES] > 0; }
static inline bool vector_has_main_part(const Poly *vector) {
    return !poly_is_zero(vector) && vector_is_main(vector->ring, poly_lead(vector));
}

typedef struct {
    const Poly *f, *g; /* g is NULL for a single polynomial */
    Weight sugar;      /* the degree that it would have if the input were homogeneous */
    Weight turn;       /* pairs are taken by this: the sugar, or in a local order the weight of the lcm */
    uint64_t mask;
    bool input, needless;
    Exponent lcm[];
} Pair;

typedef struct {
    uint64_t mask;   /* of the lead */
    Weight excess;   /* of the sugar over the lead's degree */
    bool superseded; /* a later lead divides its own */
} Member;

typedef struct {
    Ideal *basis; /* every element found, with the corner so far */
    Member *member;
    bool vectors; /* see vectors.h */
    Pair **queue; /* a heap */
    int waiting;
} Pairs;

Pairs pairs_new(const Ring *R, bool vectors);

/* Adds an element of a known standard basis, which needs no pairs with the others. */
void pairs_add_known(Pairs *B, const Poly *g);

/* Adds a new element, whose lead no earlier lead divides, with its pairs. */
void pairs_add(Pairs *B, const Poly *h, Weight sugar);

/* Queues a polynomial to be reduced. An input comes after the pairs of its turn. */
void pairs_queue(Pairs *B, const Poly *f, bool input);

/* Takes up to `most` pairs of the same turn, all inputs or none. The caller frees them. */
int pairs_take(Pairs *B, Pair **taken, int most);

#endif
