/* The keys of a ring. The primes for a problem over Q are drawn from them, in this order: a change here
 * changes the primes. */
#include "declaration.h"

Locality locality_of(const Ring *R) {
    if (R->global) return RING_IS_GLOBAL;
    return R->local ? RING_IS_LOCAL : RING_IS_SEMILOCAL;
}

const char *locality_name(Locality locality) {
    static const char *const names[] = {
        [RING_IS_GLOBAL] = "global", [RING_IS_LOCAL] = "local", [RING_IS_SEMILOCAL] = "semilocal"};
    return names[locality];
}

Exponent declaration_weight(const Declaration *ring, int row, int v) {
    const Exponent entry = ring->matrix[row * ring->n + v];
    return MAX(entry, -entry);
}

const Formula *declaration_shift(const Declaration *ring, int v) {
    return ring->point && formula_polynomial(ring->point[v])->terms > 0 ? ring->point[v] : NULL;
}

static void add_variables(Node *object, const Declaration *ring, const char *label) {
    Context *ctx = object->store->ctx;
    const Mark mark = ctx_mark(ctx);
    Node *list = node_new(object->store, NODE_LIST, "vars", label);
    for (int v = 0; v < ring->n; v++)
        node_add_formula(list, NULL, NULL, formula_new(ctx, "%s", ring->names[v]));
    node_attach(object, list);
    ctx_release(ctx, mark);
}

static void add_row(Node *parent, const char *key, const Declaration *ring, int r) {
    Node *row = node_add(parent, NODE_LIST, key, NULL);
    for (int v = 0; v < ring->n; v++) node_add_number(row, NULL, NULL, declaration_weight(ring, r, v));
}

static void add_weights(Node *object, const Declaration *ring) {
    Node *list = node_new(object->store, NODE_LIST, "weights", NULL);
    for (int r = 0; r < ring->weights; r++) add_row(list, NULL, ring, ring->first_weights + r);
    node_attach(object, list);
}

/* A fraction is no number to JSON, so over Q each coordinate is a string. */
static void add_point(Node *object, const Declaration *ring) {
    Node *list = node_add(object, NODE_LIST, "point", NULL);
    for (int v = 0; ring->point && v < ring->n; v++) {
        const Polynomial *c = formula_polynomial(ring->point[v]);
        if (ring->characteristic == 0)
            node_add_formula(list, NULL, NULL, ring->point[v]);
        else
            node_add_number(list, NULL, NULL, c->terms ? c->term->coefficient : 0);
    }
}

void declaration_make_object(Store *store, Declaration *ring) {
    Node *object = node_new(store, NODE_OBJECT, "ring", NULL);
    Node *aliases = node_add(object, NODE_LIST, "let", NULL);
    for (int i = 0; i < ring->aliases; i++)
        node_add_definition(aliases, ring->alias_name[i], ring->alias_value[i]);
    node_add_number(object, "field", NULL, ring->characteristic);
    add_variables(object, ring, NULL);
    node_add_number(object, "dependent", NULL, ring->dependent);
    add_weights(object, ring);
    node_add_words(object, "order", NULL, locality_name(ring->locality));
    if (ring->locality == RING_IS_SEMILOCAL) add_row(object, "local_weights", ring, 0);
    add_point(object, ring);
    node_attach(object, ring->relations);
    ring->object = object;
}

void declaration_add_presentation(Node *object, const Declaration *ring, const char *vars_label,
                                  const char *relations_label) {
    add_variables(object, ring, vars_label);
    add_weights(object, ring);
    Node *relations = node_new(object->store, NODE_LIST, "relations", relations_label);
    for (int i = 0; i < ring->relations->count; i++) node_attach(relations, ring->relations->item[i]);
    node_attach(object, relations);
}
