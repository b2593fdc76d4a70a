/* See export.h. */
#include "export.h"

#include "formula.h"
#include <stdlib.h>

enum {
    DECIMAL = 10,
    /* By default, Singular may hold no degree above 2^15 - 1. This leaves a computation some room below
     * that. */
    SINGULAR_SAFE_DEGREE = 1 << 12
};

typedef struct {
    Buffer *out;
    Spelling spelling;
    const Node *ring, *relations, *ideal; /* the ideal may be NULL */
    bool local, global;                   /* a semilocal ring is neither */
} Script;

const char *export_comment(System system) { return system == SYSTEM_M2 ? "-- " : "// "; }

/* Orders */

/* Weights that are all positive, and that tie whenever the rows of the matrix do: the sum of its first rows,
 * without their signs.
 *
 * After its matrix, qth goes by reverse lexicographic order alone. Both systems compare a degree first, and
 * with these weights that degree decides nothing. */
static const int64_t *tie_weights(const Script *script) {
    const Node *matrix = script->ring->matrix;
    const int n = script->spelling.vars->count;
    int64_t *weights = NEW(script->out->ctx, int64_t, n);
    bool positive = false;
    for (int r = 0; r < matrix->count && !positive; r++) {
        positive = true;
        for (int v = 0; v < n; v++) {
            weights[v] += labs(strtol(matrix->child[r]->child[v]->text, NULL, DECIMAL));
            positive &= weights[v] > 0;
        }
    }
    return weights;
}

/* The tie weights with commas between them, or NULL if they are all 1. */
static const char *tie_text(const Script *script) {
    const int64_t *weights = tie_weights(script);
    Buffer b = buffer_new(script->out->ctx);
    bool ones = true;
    for (int v = 0; v < script->spelling.vars->count; v++) {
        if (v) buffer_add(&b, ",");
        buffer_add_number(&b, weights[v]);
        ones &= weights[v] == 1;
    }
    return ones ? NULL : b.text;
}

static void add_row(Buffer *out, const char *before, const Node *row, const char *after) {
    buffer_add(out, before);
    for (int v = 0; v < row->count; v++) buffer_print(out, "%s%s", v ? "," : "", row->child[v]->text);
    buffer_add(out, after);
}

/* Whether some term may have a degree above the bound. Blanks divide the terms, and each * brings a
 * factor. */
static bool has_degree_above(const Node *list, int64_t bound) {
    for (int i = 0; list && i < list->count; i++) {
        int64_t degree = 0;
        for (const char *c = list->child[i]->text; *c; c++) {
            if (*c == ' ') degree = 0;
            if (*c == '*') degree++;
            if (*c == '^') degree += labs(strtol(c + 1, NULL, DECIMAL));
            if (degree > bound) return true;
        }
    }
    return false;
}

static void add_singular_order(const Script *script) {
    Buffer *out = script->out;
    const Node *matrix = script->ring->matrix;
    const int rows = matrix->count > 1 ? matrix->count : 0; /* a single row is the tie weights themselves */
    const bool wide = has_degree_above(script->relations, SINGULAR_SAFE_DEGREE) ||
                      has_degree_above(script->spelling.aliases, SINGULAR_SAFE_DEGREE) ||
                      has_degree_above(script->ideal, SINGULAR_SAFE_DEGREE);
    const char *ties = tie_text(script);
    if (rows || wide) buffer_add(out, "(");
    for (int r = 0; r < rows; r++) add_row(out, "a(", matrix->child[r], "),");
    if (ties)
        buffer_print(out, script->local ? "ws(%s)" : "wp(%s)", ties);
    else
        buffer_add(out, script->local ? "ds" : "dp");
    if (wide) buffer_print(out, ",L(%d)", MAX_EXPONENT);
    if (rows || wide) buffer_add(out, ")");
}

static void add_m2_order(const Script *script) {
    Buffer *out = script->out;
    const Node *matrix = script->ring->matrix;
    const char *ties = tie_text(script);
    if (script->global && matrix->count == 1 && !ties) return; /* the default */
    buffer_add(out, ", MonomialOrder => {");
    for (int r = 0; r < matrix->count; r++)
        add_row(out, r ? ", Weights => {" : "Weights => {", matrix->child[r], "}");
    if (ties) buffer_print(out, ", GRevLex => {%s}", ties);
    buffer_add(out, script->global ? "}" : "}, Global => false");
}

/* Declarations */

static void add_variables(const Script *script) {
    for (int v = 0; v < script->spelling.vars->count; v++)
        buffer_print(script->out, "%s%s", v ? "," : "", script->spelling.name[v]);
}

static void add_polys(const Script *script, const Node *list, const char *zero) {
    for (int i = 0; list && i < list->count; i++) {
        buffer_add(script->out, i ? ",\n  " : "\n  ");
        formula_script(script->out, &script->spelling, list->child[i]->text);
    }
    if (!list || !list->count) buffer_add(script->out, zero);
}

/* Defines the names that `let` gives, such as the variables that normalizing has removed. Without sub,
 * Macaulay2 would leave a constant outside the ring. */
static void add_aliases(const Script *script, const char *ring) {
    const Spelling *spelling = &script->spelling;
    const bool singular = spelling->system == SYSTEM_SINGULAR;
    for (int i = 0; i < spelling->aliases->count; i++) {
        const char *value = report_find(spelling->aliases->child[i], "value")->text;
        const bool needs_ring = !singular && !strpbrk(value, LETTERS);
        buffer_print(script->out,
                     singular ? "poly %s = " : "%s = ", spelling->name[spelling->vars->count + i]);
        if (needs_ring) buffer_add(script->out, "sub(");
        formula_script(script->out, spelling, value);
        if (needs_ring) buffer_print(script->out, ", %s)", ring);
        buffer_add(script->out, ";\n");
    }
}

static void declare_in_singular(const Script *script) {
    Buffer *out = script->out;
    buffer_print(out, "ring %s = %s,(", spelling_free_name(&script->spelling, "R"),
                 report_find(script->ring, "field")->text);
    add_variables(script);
    buffer_add(out, "),");
    add_singular_order(script);
    buffer_add(out, ";\n");
    if (script->relations->count) {
        buffer_print(out, "qring %s = std(ideal(", spelling_free_name(&script->spelling, "A"));
        add_polys(script, script->relations, "");
        buffer_add(out, "));\n");
    }
    add_aliases(script, NULL);
    buffer_print(out, "ideal %s =", spelling_free_name(&script->spelling, "I"));
    add_polys(script, script->ideal, " 0");
    buffer_add(out, ";\n");
}

/* Without sub, an ideal of constants would lie in the integers. */
static void add_m2_ideal(const Script *script, const char *name, const Node *list, const char *ring) {
    buffer_print(script->out, "%s = sub(ideal(", name);
    add_polys(script, list, "0");
    buffer_print(script->out, "), %s)", ring);
}

/* In a quotient ring Macaulay2 reduces every term of every element, and in a local order that need not end:
 * modulo x + x^3 - y^2, it does not for x. So a local quotient is declared as a module. */
static void declare_in_m2(const Script *script) {
    Buffer *out = script->out;
    const char *R = spelling_free_name(&script->spelling, "R");
    const char *A = spelling_free_name(&script->spelling, "A");
    const char *I = spelling_free_name(&script->spelling, "I");
    const char *J = spelling_free_name(&script->spelling, "J");
    const char *field = report_find(script->ring, "field")->text;
    buffer_print(out, "%s = %s[", R, strcmp(field, "0") ? text_print(out->ctx, "ZZ/%s", field) : "QQ");
    add_variables(script);
    add_m2_order(script);
    buffer_add(out, "];\n");
    if (!script->relations->count) {
        add_aliases(script, R);
        add_m2_ideal(script, I, script->ideal, R);
    } else if (script->global) {
        buffer_print(out, "%s = %s/ideal(", A, R);
        add_polys(script, script->relations, "");
        buffer_add(out, ");\n");
        add_aliases(script, A);
        add_m2_ideal(script, I, script->ideal, A);
    } else {
        add_aliases(script, R);
        buffer_print(
            out,
            "-- %s/%s can hang in a local order, so %s is that ring as a module, and the ideal is %s/%s\n", R,
            J, A, I, J);
        add_m2_ideal(script, J, script->relations, R);
        buffer_print(out, ";\n%s = coker gens %s;\n", A, J);
        add_m2_ideal(script, I, script->ideal, R);
        buffer_print(out, " + %s", J);
    }
    buffer_add(out, ";\n");
}

void export_declarations(const Report *report, System system, Buffer *out) {
    const Node *ring = report->export_ring ? report->export_ring : report->ring;
    const char *order = report_find(ring, "order")->text;
    const Script script = {.out = out,
                           .spelling = spelling_new(out->ctx, ring, report_find(report->ring, "let"), system),
                           .ring = ring,
                           .relations = report_find(ring, "relations"),
                           .ideal = report->export_ideal ? report->export_ideal : report->ideal,
                           .local = !strcmp(order, "local"),
                           .global = !strcmp(order, "global")};
    if (script.spelling.moved)
        buffer_print(out, "%sthe point has been moved to the origin\n", export_comment(system));
    if (system == SYSTEM_M2)
        declare_in_m2(&script);
    else
        declare_in_singular(&script);
}
