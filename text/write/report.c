/* See report.h. */
#include "report.h"

#include "engine/state.h"

Node *report_node(Report *report, NodeKind kind, const char *key, const char *label, const char *text) {
    const size_t length = strlen(text);
    Node *node = ctx_raw(report->ctx, 1, sizeof(Node) + length + 1);
    ctx_pin(report->ctx, node);
    *node = (Node){.kind = kind, .key = key, .label = label, .older = report->newest};
    node->text = memcpy(node->first_text, text, length + 1);
    return report->newest = node;
}

Node *report_sentence(Report *report, NodeKind kind, const char *key, const char *label, const char *marked) {
    Node *node = report_node(report, kind, key, label, marked);
    node->marked = report_node(report, NODE_TEXT, NULL, NULL, marked);
    char *end = node->first_text;
    for (const char *c = marked; *c; c++)
        if (*c != '$') *end++ = *c;
    *end = 0;
    return node;
}

void report_set_text(Report *report, Node *node, const char *text) {
    node->text = report_node(report, NODE_TEXT, NULL, NULL, text)->text;
}

Node *report_attach(Report *report, Node *parent, Node *child) {
    for (int i = 0; child->key && i < parent->count; i++)
        if (!strcmp(parent->child[i]->key, child->key)) return parent->child[i] = child;
    if (!parent->child) {
        parent->child = NEW(report->ctx, Node *, 4);
        ctx_pin(report->ctx, parent->child);
    }
    parent->child = ctx_grow(report->ctx, parent->child, parent->count, sizeof(Node *));
    return parent->child[parent->count++] = child;
}

void report_detach(Node *parent, const char *key) {
    int kept = 0;
    for (int i = 0; i < parent->count; i++)
        if (strcmp(parent->child[i]->key, key) != 0) parent->child[kept++] = parent->child[i];
    parent->count = kept;
}

Node *report_add(Report *report, Node *parent, NodeKind kind, const char *key, const char *label,
                 const char *text) {
    return report_attach(report, parent, report_node(report, kind, key, label, text));
}

Node *report_find(const Node *from, const char *path) {
    const size_t length = strcspn(path, "/");
    if (!from || !length) return NULL;
    int i = 0;
    if (from->kind == NODE_LIST) {
        if (length > 9 || strspn(path, "0123456789") != length) return NULL;
        for (size_t at = 0; at < length; at++) i = 10 * i + path[at] - '0';
    } else {
        while (i < from->count &&
               (strncmp(from->child[i]->key, path, length) != 0 || from->child[i]->key[length]))
            i++;
    }
    if (i >= from->count) return NULL;
    return path[length] ? report_find(from->child[i], path + length + 1) : from->child[i];
}

void report_clear(Report *report) {
    for (Node *node = report->newest, *older = NULL; node; node = older) {
        older = node->older;
        if (node->child) ctx_free(report->ctx, node->child);
        ctx_free(report->ctx, node);
    }
    *report = (Report){.ctx = report->ctx};
}
