/* A report as text, as JSON, as a script for Singular or Macaulay2, or as a LaTeX document. */
#include "export.h"
#include "formula.h"
#include "report.h"
#include "wrap.h"

enum { INDENT = 2 }; /* spaces for each depth */

static void render_json(const Node *node, int depth, Buffer *out) {
    if (node->kind == NODE_RAW) {
        buffer_add(out, node->text);
    } else if (node->kind == NODE_TEXT || node->kind == NODE_MATH) {
        buffer_add(out, "\"");
        for (const char *c = node->text; *c;) { /* all text is printable ASCII */
            const size_t plain = strcspn(c, "\"\\");
            buffer_add_part(out, c, plain);
            c += plain;
            if (!*c) break;
            buffer_add(out, "\\");
            buffer_add_part(out, c++, 1);
        }
        buffer_add(out, "\"");
    } else {
        buffer_add(out, node->kind == NODE_LIST ? "[" : "{");
        for (int i = 0; i < node->count; i++) {
            buffer_add(out, depth ? (i ? ", " : "") : i ? ",\n  " : "\n  ");
            if (node->kind == NODE_OBJECT) buffer_print(out, "\"%s\": ", node->child[i]->key);
            render_json(node->child[i], depth + 1, out);
        }
        buffer_add(out, node->kind == NODE_LIST ? "]" : depth ? "}" : "\n}\n");
    }
}

typedef struct {
    const Report *report;
    Buffer *out;
    const char *comment; /* what starts each line that is not a declaration */
    bool latex;
} Page;

static void add_latex_line(Buffer *out, const Node *node, const char *label, int depth) {
    const size_t indent = node->marked ? strspn(node->text, " ") : 0;
    buffer_print(out, "\\entry{%d}", depth + (int)indent / INDENT);
    formula_latex_text(out, label);
    if (node->marked)
        formula_latex_sentence(out, node->marked->text + indent);
    else if (node->text[0] && (node->kind == NODE_MATH || node->kind == NODE_OBJECT))
        formula_latex(out, node->text);
    else
        formula_latex_text(out, node->text);
    buffer_add(out, "\\par\n");
}

/* Sentences are wrapped. Any other value stays on one line, to be copied. */
static void add_text_line(const Page *page, const Node *node, const char *label, int depth) {
    Buffer line = buffer_new(page->out->ctx);
    for (int i = 0; i < depth * INDENT; i++) buffer_add(&line, " ");
    buffer_print(&line, "%s%s", label, node->text);
    if (node->marked)
        wrap_line(page->out, page->comment, line.text);
    else
        buffer_print(page->out, "%s%s\n", page->comment, line.text);
    ctx_free(line.ctx, line.text);
}

/* One line for each node that has a label or a formula, its children indented below. */
static void render_lines(const Page *page, const Node *node, int depth) {
    if ((node->key && !node->label) || (node->kind == NODE_LIST && !node->count && !node->text[0])) return;
    if (node == page->report->ideal && !page->latex) return;
    const bool labelled = node->label && node->label[0], line = labelled || node->text[0];
    const char *label =
        labelled ? text_print(page->out->ctx, node->text[0] ? "%s: " : "%s:", node->label) : "";
    if (line && page->latex) add_latex_line(page->out, node, label, depth);
    if (line && !page->latex) add_text_line(page, node, label, depth);
    for (int i = 0; i < node->count; i++) render_lines(page, node->child[i], depth + line);
}

static void render_body(const Page *page) {
    for (int i = 0; i < page->report->root->count; i++) render_lines(page, page->report->root->child[i], 0);
}

/* The work comes before the answer. */
static void render_trace(const Page *page) {
    const Node *trace = report_find(page->report->root, "trace");
    if (!trace || !trace->count) return;
    if (page->latex) buffer_add(page->out, "\\section*{Work}\n");
    for (int i = 0; i < trace->count; i++) render_lines(page, trace->child[i], 0);
    buffer_add(page->out, "\n");
}

static int integer_at(const Node *from, const char *path) {
    int value = 0;
    for (const char *c = report_find(from, path)->text; *c; c++) value = 10 * value + *c - '0';
    return value;
}

static void add_joined(Buffer *out, const Node *list, const char *between) {
    for (int i = 0; i < list->count; i++) buffer_print(out, "%s%s", i ? between : "", list->child[i]->text);
}

static void add_statement(Buffer *out, const char *keyword, const Node *list) {
    buffer_add(out, keyword);
    if (!list->count) buffer_add(out, " 0");
    for (int i = 0; i < list->count; i++) {
        buffer_print(out, "\n  %s%s", list->child[i]->text, i + 1 < list->count ? "," : "");
        if (list->child[i]->label) buffer_print(out, "  # %s", list->child[i]->label);
    }
    buffer_add(out, "\n");
}

static void render_text(const Report *report, Buffer *out) {
    const Node *ring = report->ring, *vars = report_find(ring, "vars"),
               *weights = report_find(ring, "weights");
    const Node *point = report_find(ring, "point"), *relations = report_find(ring, "relations");
    render_trace(&(Page){report, out, "# ", false});
    buffer_print(out, "field %s\nvars", report_find(ring, "field")->text);
    for (int v = 0; v < vars->count; v++)
        buffer_print(out, "%s %s",
                     !v                                   ? ""
                     : v == integer_at(ring, "dependent") ? ";"
                                                          : ",",
                     vars->child[v]->text);
    for (int r = 0; r < weights->count; r++) {
        buffer_add(out, r ? "; " : "\nweights ");
        add_joined(out, weights->child[r], " ");
    }
    buffer_print(out, "\norder %s", report_find(ring, "order")->text);
    for (int v = 0, shown = 0; v < point->count; v++)
        if (strcmp(point->child[v]->text, "0") != 0)
            buffer_print(out, "%s %s = %s", shown++ ? "," : "\npoint", vars->child[v]->text,
                         point->child[v]->text);
    buffer_add(out, "\n");
    if (report_find(ring, "let")->count) add_statement(out, "let", report_find(ring, "let"));
    if (relations->count) add_statement(out, "relations", relations);
    if (report->ideal) add_statement(out, "ideal", report->ideal);
    render_body(&(Page){report, out, report->is_problem ? "# " : "", false});
}

static void render_script(const Report *report, System system, Buffer *out) {
    render_trace(&(Page){report, out, export_comment(system), false});
    export_declarations(report, system, out);
    render_body(&(Page){report, out, export_comment(system), false});
}

static void add_latex_list(Buffer *out, const Node *list) {
    Buffer all = buffer_new(out->ctx);
    add_joined(&all, list, ", ");
    formula_latex(out, list->count ? all.text : "0");
}

static void add_latex_ideal(Buffer *out, const Node *list) {
    buffer_add(out, "$\\langle$");
    add_latex_list(out, list);
    buffer_add(out, "$\\rangle$");
}

static void add_latex_ring(Buffer *out, const Node *ring) {
    const Node *point = report_find(ring, "point"), *relations = report_find(ring, "relations");
    const Node *weights = report_find(ring, "weights");
    const char *field = report_find(ring, "field")->text;
    buffer_print(out, "\\entry{0}$A = \\mathbf%s[$",
                 strcmp(field, "0") ? text_print(out->ctx, "{F}_{%s}", field) : "{Q}");
    add_latex_list(out, report_find(ring, "vars"));
    buffer_add(out, relations->count ? "$]/$" : "$]$");
    if (relations->count) add_latex_ideal(out, relations);
    buffer_print(out, ", in a %s order", report_find(ring, "order")->text);
    if (point->count) {
        buffer_add(out, " at $($");
        add_latex_list(out, point);
        buffer_add(out, "$)$");
    }
    for (int r = 0; r < weights->count; r++) {
        buffer_add(out, r ? ", then $($" : ", with the weights $($");
        add_latex_list(out, weights->child[r]);
        buffer_add(out, "$)$");
    }
    buffer_add(out, "\\par\n");
}

static void add_latex_problem(Buffer *out, const Node *ring, const Node *ideal) {
    add_latex_ring(out, ring);
    if (!ideal->count) return;
    buffer_add(out, "\\entry{0}$I = {}$");
    add_latex_ideal(out, ideal);
    buffer_add(out, "\\par\n");
}

static void render_latex(const Report *report, Buffer *out) {
    const Page page = {report, out, "", true};
    buffer_add(out, "\\documentclass{article}\n"
                    "\\addtolength{\\textwidth}{8em}\\addtolength{\\oddsidemargin}{-4em}\n"
                    "\\newcommand{\\entry}[1]{\\leftskip=#1em \\multiply\\leftskip by 2 \\hangindent=3em }\n"
                    "\\begin{document}\n\\raggedright\\parskip=2pt\n\\section*{Problem}\n");
    add_latex_problem(out, report->given_ring, report->given_ideal);
    render_trace(&page);
    buffer_add(out, "\\entry{0}\\section*{Answer}\n");
    const Node *ideal = report_find(report->root, "ideal");
    if (report->ring != report->given_ring) add_latex_problem(out, report->ring, ideal);
    for (int i = 0; i < report->root->count; i++)
        if (report->root->child[i] != ideal) render_lines(&page, report->root->child[i], 0);
    buffer_add(out, "\\end{document}\n");
}

void report_render(const Report *report, Format format, Buffer *out) {
    switch (format) {
    case FORMAT_TEXT: render_text(report, out); break;
    case FORMAT_JSON: render_json(report->root, 0, out); break;
    case FORMAT_SINGULAR: render_script(report, SYSTEM_SINGULAR, out); break;
    case FORMAT_M2: render_script(report, SYSTEM_M2, out); break;
    case FORMAT_LATEX: render_latex(report, out); break;
    }
}
