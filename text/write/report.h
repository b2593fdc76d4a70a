/* A result as a tree of strings, shaped like its JSON. Its memory is pinned, so what has been entered
 * survives a limit. */
#ifndef QTH_REPORT_H
#define QTH_REPORT_H

#include "buffer.h"

typedef enum {
    NODE_TEXT,
    NODE_MATH,
    NODE_RAW,
    NODE_LIST,
    NODE_OBJECT
} NodeKind; /* raw: a JSON number or word */

typedef struct Node {
    NodeKind kind;
    const char *key;   /* in JSON; NULL in a list */
    const char *label; /* for people; a node with a key and no label is not shown to them */
    struct Node **child;
    int count;
    struct Node *older;
    const struct Node *matrix; /* of a ring: its whole order as signed rows, which only the exports show */
    struct Node *marked;       /* of a sentence: the same text, with each formula between dollar signs */
    const char *text;          /* for an object, a formula that stands for it */
    char first_text[];
} Node;

typedef struct {
    Context *ctx;
    Node *root, *newest;
    Node *ring, *ideal;               /* what the output declares */
    Node *given_ring, *given_ideal;   /* what it declared first: the input */
    Node *export_ring, *export_ideal; /* what other systems get instead, if not NULL */
    bool is_problem;                  /* the text output can be read back: all else goes into comments */
} Report;

/* A node that is not yet in the tree. key and label must be static. */
Node *report_node(Report *report, NodeKind kind, const char *key, const char *label, const char *text);

/* Adds the child, or replaces the one with its key. Returns it. */
Node *report_attach(Report *report, Node *parent, Node *child);
Node *report_add(Report *report, Node *parent, NodeKind kind, const char *key, const char *label,
                 const char *text);

void report_detach(Node *parent, const char *key); /* from an object */

/* A node for a sentence that has each formula between dollar signs. Its text is without them. */
Node *report_sentence(Report *report, NodeKind kind, const char *key, const char *label, const char *marked);

void report_set_text(Report *report, Node *node, const char *text);

/* By a path such as levels/0/k; NULL if there is none. */
Node *report_find(const Node *from, const char *path);
void report_clear(Report *report);

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_SINGULAR, FORMAT_M2, FORMAT_LATEX } Format;
void report_render(const Report *report, Format format, Buffer *out);

#endif
