/* The result of a command: a tree of typed values, and pointers to the parts of it that have a place of their
 * own in the output. A command fills it as it goes, so that it can be printed whenever the work stops. Text
 * is made only afterwards, by node_finish and the formats. */
#ifndef QTH_RESULT_H
#define QTH_RESULT_H

#include "declaration.h"

/* The whole answer, or that for one part of a ring. */
typedef struct {
    Node *object;
    const Declaration *ring;
    Node *ideal;      /* the problem's, in that ring */
    Node *generators; /* what the output declares as its ideal, or NULL */
    bool is_problem;  /* the text output can be read back: all else goes into comments */
    bool is_part;
} Answer;

typedef struct {
    Store store;
    Answer answer; /* its object is NULL if there is no result */
    Answer given;  /* as it was first declared: the input */
    Node *trace;   /* a list, or NULL */

    /* What other systems get in the place of the answer's, unless NULL. The ring is not in the tree. */
    const Declaration *export_ring;
    const Node *export_ideal;
} Result;

static inline void result_clear(Result *result) {
    store_clear(&result->store);
    *result = (Result){.store = result->store};
}

#endif
