/* Building the tree of a result. Attaching an item is the last step that can fail, and does all or nothing.
 */
#include "node.h"

Node *node_new(Store *store, NodeKind kind, const char *key, const char *label) {
    Node *node = STORE_NEW(store, Node, 1);
    *node = (Node){.store = store, .kind = kind, .key = key, .label = label};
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

Node *node_attach(Node *parent, Node *item) {
    int at = item->key ? 0 : parent->count;
    while (at < parent->count && strcmp(parent->item[at]->key, item->key) != 0) at++;
    if (at == parent->count) {
        make_room(parent);
        parent->count++;
    }
    parent->item[at] = item;
    return item;
}

Node *node_add(Node *parent, NodeKind kind, const char *key, const char *label) {
    return node_attach(parent, node_new(parent->store, kind, key, label));
}

Node *node_add_truth(Node *parent, const char *key, const char *label, bool truth) {
    Node *node = node_add(parent, NODE_TRUTH, key, label);
    node->number = truth;
    return node;
}

Node *node_add_number(Node *parent, const char *key, const char *label, int64_t number) {
    Node *node = node_add(parent, NODE_NUMBER, key, label);
    node->number = number;
    return node;
}

Node *node_add_words(Node *parent, const char *key, const char *label, const char *words) {
    if (!words) return node_add(parent, NODE_NULL, key, NULL);
    Node *node = node_new(parent->store, NODE_STRING, key, label);
    node->text = store_text(parent->store, words, strlen(words));
    return node_attach(parent, node);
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

void node_repeat(Node *parent, const Node *list, const char *label) {
    Node *copy = STORE_NEW(parent->store, Node, 1);
    *copy = *list;
    copy->label = label;
    node_attach(parent, copy);
}

Formula *node_join(const Node *list, const char *between) {
    Formula *all = formula_new(list->store->ctx, "");
    for (int i = 0; i < list->count; i++) {
        const Node *item = list->item[i];
        if (i > 0) formula_add(all, "%s", between);
        if (item->formula)
            formula_add(all, "%p", item->formula);
        else
            formula_add(all, "%d", (int)item->number);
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

void node_write(Buffer *out, const Node *node) {
    if (node->text)
        buffer_add(out, node->text);
    else if (node->formula)
        formula_write(out, node->formula);
    else if (node->kind == NODE_NUMBER)
        buffer_add_number(out, node->number);
    else if (node->kind == NODE_TRUTH)
        buffer_add(out, node->number ? "true" : "false");
    else if (node->kind == NODE_NULL)
        buffer_add(out, "null");
}

static void finish_through(Buffer *scratch, Node *node) {
    if (!node->text) {
        scratch->length = 0;
        node_write(scratch, node);
        node->text = store_text(node->store, scratch->text, (size_t)scratch->length);
    }
    for (int i = 0; i < node->count; i++) finish_through(scratch, node->item[i]);
}

void node_finish(Node *node) {
    Buffer scratch = buffer_new(node->store->ctx);
    finish_through(&scratch, node);
    ctx_free(scratch.ctx, scratch.text);
}
