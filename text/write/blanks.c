/* See blanks.h. */
#include "blanks.h"

#include "coefficients.h"
#include "spelling.h"

enum { DECIMAL = 10 };

/* A node can be in the tree twice, so its text is noted before any is changed. */
typedef struct {
    Node *node;
    const char *text;
} Form;

typedef struct {
    Buffer shape;
    Coef *residue;
    Form *form; /* the nodes that have blanks */
    int residues, forms;
} Reading;

static Reading reading_new(Context *ctx) {
    Reading reading = {.shape = buffer_new(ctx)};
    reading.residue = NEW(ctx, Coef, 1);
    reading.form = NEW(ctx, Form, 1);
    return reading;
}

/* Another prime may reach the same answer by another way. */
static bool tells_how(const Node *node) {
    static const char *const keys[] = {"method", "checks", "verified"};
    for (size_t i = 0; node->key && i < sizeof keys / sizeof *keys; i++)
        if (!strcmp(node->key, keys[i])) return true;
    return false;
}

static void read_text(Reading *reading, const char *text) {
    for (const char *blank = strstr(text, BLANK); blank; blank = strstr(text, BLANK)) {
        buffer_add_part(&reading->shape, text, (size_t)(blank + 1 - text));
        Coef c = 0;
        for (text = blank + 1; *text >= '0' && *text <= '9'; text++) c = DECIMAL * c + (Coef)(*text - '0');
        reading->residue = ctx_grow(reading->shape.ctx, reading->residue, reading->residues, sizeof c);
        reading->residue[reading->residues++] = c;
    }
    buffer_add(&reading->shape, text);
}

static void read_node(Reading *reading, Node *node) {
    if (!node || tells_how(node)) return;
    if (strstr(node->text, BLANK)) {
        reading->form = ctx_grow(reading->shape.ctx, reading->form, reading->forms, sizeof(Form));
        reading->form[reading->forms++] = (Form){node, node->text};
    }
    buffer_add(&reading->shape, node->key ? node->key : "");
    buffer_add(&reading->shape, "{");
    read_text(reading, node->text);
    read_node(reading, node->marked);
    for (int i = 0; i < node->count; i++) read_node(reading, node->child[i]);
    buffer_add(&reading->shape, "}");
}

static Reading read_report(const Report *report) {
    Reading reading = reading_new(report->ctx);
    read_node(&reading, report->root);
    read_node(&reading, report->export_ring);
    return reading;
}

const char *blanks_shape(Context *ctx, Node *node) {
    Reading reading = reading_new(ctx);
    read_node(&reading, node);
    return reading.shape.text;
}

Image blanks_image(const Report *report, Field field) {
    const Reading reading = read_report(report);
    ctx_free(report->ctx, reading.form);
    return (Image){
        .field = field, .shape = reading.shape.text, .count = reading.residues, .residue = reading.residue};
}

void blanks_fill(Report *report, const Ratio *value) {
    Context *ctx = report->ctx;
    const Reading reading = read_report(report);
    for (int i = 0; i < reading.forms; i++) {
        const Mark mark = ctx_mark(ctx);
        const char *text = reading.form[i].text;
        Buffer out = buffer_new(ctx);
        for (const char *blank = strstr(text, BLANK); blank; blank = strstr(text, BLANK)) {
            buffer_add_part(&out, text, (size_t)(blank - text));
            coefficients_fill(&out, ratio_write(ctx, *value++));
            text = blank + 1 + strspn(blank + 1, DIGITS);
        }
        buffer_add(&out, text);
        report_set_text(report, reading.form[i].node, out.text);
        ctx_release(ctx, mark);
    }
}
