/* A typed value of a result. Lists and objects make a tree of them, which has the shape of the JSON output.
 *
 * A value is whole before it is attached, and lives in a store, so a failure leaves the tree fit to print.
 * Keys and labels are not copied, and must be static. */
#ifndef QTH_NODE_H
#define QTH_NODE_H

#include "formula.h"

typedef enum { NODE_NULL, NODE_TRUTH, NODE_NUMBER, NODE_STRING, NODE_LIST, NODE_OBJECT } NodeKind;

typedef enum {
    ROLE_ANSWER,
    ROLE_ROUTE,  /* tells how the answer was reached, which may differ from one prime to the next */
    ROLE_EXTRA,  /* over Q, is left out if it needs many more primes than the answer does */
    ROLE_DRAWING /* needs columns of equal width, which LaTeX's paragraphs do not have */
} Role;

typedef struct Node {
    Store *store;
    NodeKind kind;
    Role role;
    const char *key;        /* in JSON; NULL in a list */
    const char *label;      /* for people; a node with a key and no label is not shown to them */
    const Formula *formula; /* NULL for mere words; of an object, its heading */
    const char *text;       /* as qth_get gives it; that of a formula is empty until node_finish */
    struct Node **item;
    int count, room;
} Node;

Node *node_new(Store *store, NodeKind kind, const char *key, const char *label); /* not yet in the tree */
Node *node_new_object(Store *store, const char *key, const char *label, const Formula *heading);

/* Each of these adds an item, or replaces the one with its key, and returns it. */
Node *node_attach(Node *parent, Node *item);
Node *node_add(Node *parent, NodeKind kind, const char *key, const char *label); /* null, or empty */
Node *node_add_truth(Node *parent, const char *key, const char *label, bool truth);
Node *node_add_number(Node *parent, const char *key, const char *label, int64_t number);
Node *node_add_words(Node *parent, const char *key, const char *label, const char *words); /* or null */
Node *node_add_formula(Node *parent, const char *key, const char *label, const Formula *formula);
Node *node_add_definition(Node *list, const char *name, const Formula *formula); /* name = formula */

static inline const char *definition_name(const Node *definition) { return definition->item[0]->text; }
static inline const Formula *definition_value(const Node *definition) { return definition->item[1]->formula; }

Node *node_list(Node *parent, const char *key,
                const char *label); /* the one with this key, or else a new one */

Formula *node_join(const Node *list, const char *between); /* its formulas or numbers, in a row */

bool node_remove(Node *parent, Role role); /* the items with this role; false if there are none */

void node_finish(Node *node); /* writes out its formula, and likewise all below it */

#endif
