/* The formats. JSON is the tree itself. Each of the others declares the ring and the ideal in its own way,
 * and shows the rest of the tree as indented lines. */
#include "render.h"

#include "export.h"
#include "latex.h"
#include "wrap.h"

enum { INDENT = 2 }; /* spaces for each depth */

/* JSON */

/* All text is printable ASCII. */
static void add_json_string(Buffer *out, const char *text) {
    buffer_add(out, "\"");
    while (*text) {
        if (*text == '"' || *text == '\\') buffer_add(out, "\\");
        const size_t length = 1 + strcspn(text + 1, "\"\\");
        buffer_add_part(out, text, length);
        text += length;
    }
    buffer_add(out, "\"");
}

static void add_json(Buffer *out, const Node *node);

static void add_json_items(Buffer *out, const Node *node, const char *between) {
    for (int i = 0; i < node->count; i++) {
        if (i > 0) buffer_add(out, between);
        if (node->kind == NODE_OBJECT) buffer_print(out, "\"%s\": ", node->item[i]->key);
        add_json(out, node->item[i]);
    }
}

static void add_json(Buffer *out, const Node *node) {
    if (node->kind == NODE_STRING) {
        add_json_string(out, node->text);
    } else if (node->kind == NODE_LIST || node->kind == NODE_OBJECT) {
        buffer_add(out, node->kind == NODE_LIST ? "[" : "{");
        add_json_items(out, node, ", ");
        buffer_add(out, node->kind == NODE_LIST ? "]" : "}");
    } else {
        buffer_add(out, node->text);
    }
}

static void render_json(const Result *result, Buffer *out) {
    buffer_add(out, "{\n  ");
    add_json_items(out, result->answer.object, ",\n  ");
    buffer_add(out, "\n}\n");
}

/* Lines */

typedef struct {
    Buffer *out;
    const char *comment;  /* what starts each line that is not a declaration */
    const Node *declared; /* the ideal, which is shown elsewhere */
    bool latex;
} Page;

static bool is_sentence(const Node *node) {
    return node->formula && node->formula->setting == SET_AS_SENTENCE;
}

static void add_latex_line(Buffer *out, const Node *node, const char *label, int depth) {
    const int indent = is_sentence(node) ? (int)strspn(node->text, " ") : 0;
    buffer_print(out, "\\entry{%d}", depth + indent / INDENT);
    latex_add_words(out, label);
    if (node->formula)
        latex_add_formula(out, node->formula);
    else
        latex_add_words(out, node->text);
    buffer_add(out, "\\par\n");
}

/* Sentences are wrapped. Any other value stays on one line, to be copied. */
static void add_text_line(const Page *page, const Node *node, const char *label, int depth) {
    Buffer line = buffer_new(page->out->ctx);
    for (int i = 0; i < depth * INDENT; i++) buffer_add(&line, " ");
    buffer_print(&line, "%s%s", label, node->text);
    if (is_sentence(node))
        wrap_line(page->out, page->comment, line.text);
    else
        buffer_print(page->out, "%s%s\n", page->comment, line.text);
    ctx_free(line.ctx, line.text);
}

static bool is_shown(const Page *page, const Node *node) {
    if (node == page->declared || (node->key && !node->label)) return false;
    if (node->kind == NODE_LIST && node->count == 0) return false;
    return !(page->latex && node->role == ROLE_DRAWING);
}

/* One line for each item that has a label or a text, with its own items indented below. */
static void add_lines(const Page *page, const Node *parent, int depth) {
    for (int i = 0; i < parent->count; i++) {
        const Node *node = parent->item[i];
        if (!is_shown(page, node)) continue;
        const char *label = node->label ? node->label : "";
        if (label[0]) label = text_print(page->out->ctx, node->text[0] ? "%s: " : "%s:", label);
        const bool has_line = label[0] || node->text[0];
        if (has_line && page->latex) add_latex_line(page->out, node, label, depth);
        if (has_line && !page->latex) add_text_line(page, node, label, depth);
        add_lines(page, node, has_line ? depth + 1 : depth);
    }
}

/* The work comes before the answer. */
static void add_trace(const Page *page, const Node *trace) {
    if (!trace || trace->count == 0) return;
    if (page->latex) buffer_add(page->out, "\\section*{Work}\n");
    add_lines(page, trace, 0);
    buffer_add(page->out, "\n");
}

/* Problem files */

static void add_statement(Buffer *out, const char *keyword, const Node *list) {
    buffer_add(out, keyword);
    if (list->count == 0) buffer_add(out, " 0");
    for (int i = 0; i < list->count; i++) {
        buffer_print(out, "\n  %s%s", list->item[i]->text, i + 1 < list->count ? "," : "");
        if (list->item[i]->label) buffer_print(out, "  # %s", list->item[i]->label);
    }
    buffer_add(out, "\n");
}

static void add_ring(Buffer *out, const Declaration *ring) {
    buffer_print(out, "field %d\nvars", (int)ring->characteristic);
    for (int v = 0; v < ring->n; v++) {
        if (v > 0) buffer_add(out, v == ring->dependent ? ";" : ",");
        buffer_print(out, " %s", ring->names[v]);
    }
    for (int r = 0; r < ring->weights->count; r++) {
        buffer_add(out, r ? "; " : "\nweights ");
        formula_write(out, node_join(ring->weights->item[r], " "));
    }
    buffer_print(out, "\norder %s", locality_name(ring->locality));
    const char *before = "\npoint";
    for (int v = 0; v < ring->n; v++) {
        if (!declaration_shift(ring, v)) continue;
        buffer_print(out, "%s %s = %s", before, ring->names[v], ring->point->item[v]->text);
        before = ",";
    }
    buffer_add(out, "\n");
    if (ring->aliases->count) add_statement(out, "let", ring->aliases);
    if (ring->relations->count) add_statement(out, "relations", ring->relations);
}

static void render_text(const Result *result, Buffer *out) {
    const Answer *answer = &result->answer;
    Page page = {.out = out, .comment = "# ", .declared = answer->generators};
    add_trace(&page, result->trace);
    add_ring(out, answer->ring);
    if (answer->generators) add_statement(out, "ideal", answer->generators);
    if (!answer->is_problem) page.comment = "";
    add_lines(&page, answer->object, 0);
}

/* Scripts */

static void render_script(const Result *result, System system, Buffer *out) {
    const Page page = {.out = out, .comment = export_comment(system), .declared = result->answer.generators};
    add_trace(&page, result->trace);
    export_declarations(result, system, out);
    add_lines(&page, result->answer.object, 0);
}

static void render_singular(const Result *result, Buffer *out) {
    render_script(result, SYSTEM_SINGULAR, out);
}
static void render_m2(const Result *result, Buffer *out) { render_script(result, SYSTEM_M2, out); }

/* LaTeX */

static void render_latex(const Result *result, Buffer *out) {
    const Answer *answer = &result->answer;
    const Page page = {.out = out, .comment = "", .declared = answer->ideal, .latex = true};
    buffer_add(out, "\\documentclass{article}\n"
                    "\\addtolength{\\textwidth}{8em}\\addtolength{\\oddsidemargin}{-4em}\n"
                    "\\newcommand{\\entry}[1]{\\leftskip=#1em \\multiply\\leftskip by 2 \\hangindent=3em }\n"
                    "\\begin{document}\n\\raggedright\\parskip=2pt\n\\section*{Problem}\n");
    latex_add_problem(out, result->given.ring, result->given.ideal);
    add_trace(&page, result->trace);
    buffer_add(out, "\\entry{0}\\section*{Answer}\n");
    if (answer->ring != result->given.ring) latex_add_problem(out, answer->ring, answer->ideal);
    add_lines(&page, answer->object, 0);
    buffer_add(out, "\\end{document}\n");
}

static const Format formats[] = {
    {"text", render_text}, {"json", render_json},   {"singular", render_singular},
    {"m2", render_m2},     {"latex", render_latex}, {"svg", NULL},
    {NULL, NULL}};

const Format *format_at(int number) { return formats + number; }
const char *format_name(int number) { return formats[number].name; }
