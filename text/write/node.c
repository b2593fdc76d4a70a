/* Building the tree of a result. Attaching an item is the last step that can fail, and does all or nothing.
 */
#include "node.h"

Node *node_new(Store *store, NodeKind kind, const char *key, const char *label) {
    Node *node = STORE_NEW(store, Node, 1);
    *node = (Node){
        .store = store, .kind = kind, .key = key, .label = label, .text = kind == NODE_NULL ? "null" : ""};
    return node;
}

Node *node_new_object(Store *store, const char *key, const char *label, const Formula *heading) {
    Node *object = node_new(store, NODE_OBJECT, key, label);
    object->formula = formula_keep(store, heading);
    return object;
}

static void make_room(Node *parent) {
    if (parent->count < parent->room) return;
    const int room = 2 * parent->count + 2;
    Node **item = STORE_NEW(parent->store, Node *, room);
    for (int i = 0; i < parent->count; i++) item[i] = parent->item[i];
    parent->item = item;
    parent->room = room;
}

/* The end, if no item has this key. */
static int place_of(const Node *parent, const char *key) {
    int at = key ? 0 : parent->count;
    while (at < parent->count && strcmp(parent->item[at]->key, key) != 0) at++;
    return at;
}

Node *node_attach(Node *parent, Node *item) {
    const int at = place_of(parent, item->key);
    make_room(parent);
    if (at == parent->count) parent->count++;
    parent->item[at] = item;
    return item;
}

Node *node_add(Node *parent, NodeKind kind, const char *key, const char *label) {
    return node_attach(parent, node_new(parent->store, kind, key, label));
}

static Node *add_text(Node *parent, NodeKind kind, const char *key, const char *label, const char *text) {
    Node *node = node_new(parent->store, kind, key, label);
    node->text = store_text(parent->store, text);
    return node_attach(parent, node);
}

Node *node_add_truth(Node *parent, const char *key, const char *label, bool truth) {
    return add_text(parent, NODE_TRUTH, key, label, truth ? "true" : "false");
}

Node *node_add_number(Node *parent, const char *key, const char *label, int64_t number) {
    return add_text(parent, NODE_NUMBER, key, label, text_of_number(parent->store->ctx, number));
}

Node *node_add_words(Node *parent, const char *key, const char *label, const char *words) {
    return words ? add_text(parent, NODE_STRING, key, label, words) : node_add(parent, NODE_NULL, key, NULL);
}

Node *node_add_formula(Node *parent, const char *key, const char *label, const Formula *formula) {
    Node *node = node_new(parent->store, NODE_STRING, key, label);
    node->formula = formula_keep(parent->store, formula);
    return node_attach(parent, node);
}

Node *node_add_definition(Node *list, const char *name, const Formula *formula) {
    Context *ctx = list->store->ctx;
    const Mark mark = ctx_mark(ctx);
    Node *entry = node_new_object(list->store, NULL, NULL, formula_new(ctx, "%s = %p", name, formula));
    node_add_words(entry, "name", NULL, name);
    node_add_formula(entry, "value", NULL, formula);
    ctx_release(ctx, mark);
    return node_attach(list, entry);
}

Node *node_list(Node *parent, const char *key, const char *label) {
    const int at = place_of(parent, key);
    return at < parent->count ? parent->item[at] : node_add(parent, NODE_LIST, key, label);
}

Formula *node_join(const Node *list, const char *between) {
    Formula *all = formula_new(list->store->ctx, "");
    for (int i = 0; i < list->count; i++) {
        const Node *item = list->item[i];
        if (i > 0) formula_add(all, "%s", between);
        if (item->formula)
            formula_add(all, "%p", item->formula);
        else
            formula_add(all, "%s", item->text);
    }
    return all;
}

bool node_remove(Node *parent, Role role) {
    const int before = parent->count;
    parent->count = 0;
    for (int i = 0; i < before; i++)
        if (parent->item[i]->role != role) parent->item[parent->count++] = parent->item[i];
    return parent->count < before;
}

/* A node that is in the tree twice is written once. */
void node_finish(Node *node) {
    if (node->formula && !node->text[0]) {
        const char *text = formula_text(node->store->ctx, node->formula);
        node->text = store_text(node->store, text);
        ctx_free(node->store->ctx, text);
    }
    for (int i = 0; i < node->count; i++) node_finish(node->item[i]);
}
