/* The other system gets the same ring with the same order, so that a standard basis stays one. Those systems
 * localize only at the origin, so the point is moved there. */
#include "export.h"

/* By default, Singular may hold no degree above 2^15 - 1. This leaves a computation some room below that. */
enum { SINGULAR_SAFE_DEGREE = 1 << 12 };

typedef struct {
    Buffer *out;
    Spelling spelling;
    const Declaration *ring;
    const Node *ideal;  /* may be NULL */
    const char **moved; /* what is written for each variable, with the point at the origin */
} Script;

const char *export_comment(System system) { return system == SYSTEM_M2 ? "-- " : "// "; }

/* Orders */

/* Weights that are all positive, and that tie whenever the rows of the matrix do: the sum of its first rows,
 * without their signs. They come with commas between them, or as NULL if they are all 1.
 *
 * After its matrix, qth goes by reverse lexicographic order alone. Both systems compare a degree first, and
 * with these weights that degree decides nothing. */
static const char *tie_weights(const Script *script) {
    const Declaration *ring = script->ring;
    int64_t *weights = NEW(script->out->ctx, int64_t, ring->n);
    bool positive = false;
    for (int r = 0; r < ring->rows && !positive; r++) {
        positive = true;
        for (int v = 0; v < ring->n; v++) {
            weights[v] += labs(ring->matrix[r * ring->n + v]);
            positive &= weights[v] > 0;
        }
    }
    Buffer b = buffer_new(script->out->ctx);
    bool ones = true;
    for (int v = 0; v < ring->n; v++) {
        if (v) buffer_add(&b, ",");
        buffer_add_number(&b, weights[v]);
        ones &= weights[v] == 1;
    }
    return ones ? NULL : b.text;
}

static void add_row(const Script *script, const char *before, int r, const char *after) {
    const Declaration *ring = script->ring;
    buffer_add(script->out, before);
    for (int v = 0; v < ring->n; v++)
        buffer_print(script->out, v ? ",%d" : "%d", (int)ring->matrix[r * ring->n + v]);
    buffer_add(script->out, after);
}

/* The degree of a term is taken as its exponents, and one for each further factor. */
static bool has_wide_item(const Node *list) {
    for (int i = 0; list && i < list->count; i++) {
        const Formula *f = list->item[i]->formula;
        int64_t degree = 0;
        for (const Piece *piece = f->piece; piece < f->piece + f->count; piece++) {
            if (piece->joint == JOINT_PLUS) degree = 0;
            degree += abs(piece_exponent(piece)) + (piece->joint == JOINT_TIMES);
            if (degree > SINGULAR_SAFE_DEGREE) return true;
        }
    }
    return false;
}

static void add_singular_order(const Script *script) {
    Buffer *out = script->out;
    const int rows = script->ring->rows > 1 ? script->ring->rows : 0; /* a single row is the tie weights */
    const bool wide = has_wide_item(script->spelling.aliases) || has_wide_item(script->ring->relations) ||
                      has_wide_item(script->ideal);
    const bool local = script->ring->locality == RING_IS_LOCAL;
    const char *ties = tie_weights(script);
    if (rows || wide) buffer_add(out, "(");
    for (int r = 0; r < rows; r++) add_row(script, "a(", r, "),");
    if (ties)
        buffer_print(out, local ? "ws(%s)" : "wp(%s)", ties);
    else
        buffer_add(out, local ? "ds" : "dp");
    if (wide) buffer_print(out, ",L(%d)", MAX_EXPONENT);
    if (rows || wide) buffer_add(out, ")");
}

static void add_m2_order(const Script *script) {
    Buffer *out = script->out;
    const bool global = script->ring->locality == RING_IS_GLOBAL;
    const char *ties = tie_weights(script);
    if (global && script->ring->rows == 1 && !ties) return; /* the default */
    buffer_add(out, ", MonomialOrder => {");
    for (int r = 0; r < script->ring->rows; r++)
        add_row(script, r ? ", Weights => {" : "Weights => {", r, "}");
    if (ties) buffer_print(out, ", GRevLex => {%s}", ties);
    buffer_add(out, global ? "}" : "}, Global => false");
}

/* Declarations */

static const char *variables_of(const Script *script) {
    Buffer b = buffer_new(script->out->ctx);
    for (int v = 0; v < script->ring->n; v++) buffer_print(&b, v ? ",%s" : "%s", script->spelling.name[v]);
    return b.text;
}

/* The name of t^-1 is t. */
static int variable_named(const Declaration *ring, const char *name) {
    const size_t length = strlen(name);
    int v = 0;
    while (strncmp(ring->names[v], name, length) != 0 || strcspn(ring->names[v], "^") != length) v++;
    return v;
}

static void add_formula(Buffer *out, const Script *script, const Formula *formula) {
    for (int i = 0; i < formula->count; i++) {
        Piece piece = formula->piece[i];
        if (piece.kind == PIECE_NAME) piece.text = script->moved[variable_named(script->ring, piece.text)];
        piece.number = MAX(piece.number, -piece.number); /* t^-2 is tinv^2 */
        piece_write(out, &piece);
    }
}

/* One on each line. The list may be NULL. */
static const char *polys_of(const Script *script, const Node *list) {
    if (!list || !list->count) return script->spelling.system == SYSTEM_M2 ? "0" : " 0";
    Buffer b = buffer_new(script->out->ctx);
    for (int i = 0; i < list->count; i++) {
        buffer_add(&b, i ? ",\n  " : "\n  ");
        add_formula(&b, script, list->item[i]->formula);
    }
    return b.text;
}

/* Defines the names that `let` gives, such as the variables that normalizing has removed. Without sub,
 * Macaulay2 would leave a constant outside the ring. */
static void add_aliases(const Script *script, const char *ring) {
    const Spelling *spelling = &script->spelling;
    const bool singular = spelling->system == SYSTEM_SINGULAR;
    for (int i = 0; i < spelling->aliases->count; i++) {
        const Formula *value = definition_value(spelling->aliases->item[i]);
        const bool needs_ring = !singular && !formula_has(value, PIECE_NAME);
        buffer_print(script->out, singular ? "poly %s = " : "%s = ", spelling->name[script->ring->n + i]);
        if (needs_ring) buffer_add(script->out, "sub(");
        add_formula(script->out, script, value);
        if (needs_ring) buffer_print(script->out, ", %s)", ring);
        buffer_add(script->out, ";\n");
    }
}

static void declare_in_singular(const Script *script) {
    Buffer *out = script->out;
    buffer_print(out, "ring %s = %d,(%s),", spelling_free_name(&script->spelling, "R"),
                 (int)script->ring->characteristic, variables_of(script));
    add_singular_order(script);
    buffer_add(out, ";\n");
    if (script->ring->relations->count)
        buffer_print(out, "qring %s = std(ideal(%s));\n", spelling_free_name(&script->spelling, "A"),
                     polys_of(script, script->ring->relations));
    add_aliases(script, NULL);
    buffer_print(out, "ideal %s =%s;\n", spelling_free_name(&script->spelling, "I"),
                 polys_of(script, script->ideal));
}

/* In a quotient ring Macaulay2 reduces every term of every element, and in a local order that need not end:
 * modulo x + x^3 - y^2, it does not for x. So a local quotient is declared as a module.
 *
 * Without sub, an ideal of constants would lie in the integers. */
static void declare_in_m2(const Script *script) {
    Buffer *out = script->out;
    const char *R = spelling_free_name(&script->spelling, "R");
    const char *A = spelling_free_name(&script->spelling, "A");
    const char *I = spelling_free_name(&script->spelling, "I");
    const char *J = spelling_free_name(&script->spelling, "J");
    const int p = (int)script->ring->characteristic;
    buffer_print(out, "%s = %s[%s", R, p ? text_print(out->ctx, "ZZ/%d", p) : "QQ", variables_of(script));
    add_m2_order(script);
    buffer_add(out, "];\n");
    const Node *relations = script->ring->relations;
    const bool as_module = relations->count && script->ring->locality != RING_IS_GLOBAL;
    const bool as_ring = relations->count && !as_module;
    if (as_ring) buffer_print(out, "%s = %s/ideal(%s);\n", A, R, polys_of(script, relations));
    add_aliases(script, as_ring ? A : R);
    if (as_module) {
        buffer_print(
            out,
            "-- %s/%s can hang in a local order, so %s is that ring as a module, and the ideal is %s/%s\n", R,
            J, A, I, J);
        buffer_print(out, "%s = sub(ideal(%s), %s);\n", J, polys_of(script, relations), R);
        buffer_print(out, "%s = coker gens %s;\n", A, J);
    }
    buffer_print(out, "%s = sub(ideal(%s), %s)", I, polys_of(script, script->ideal), as_ring ? A : R);
    if (as_module) buffer_print(out, " + %s", J);
    buffer_add(out, ";\n");
}

/* Returns whether the point is elsewhere. */
static bool move_to_origin(const Script *script) {
    Context *ctx = script->out->ctx;
    bool elsewhere = false;
    for (int v = 0; v < script->ring->n; v++) {
        const Formula *shift = declaration_shift(script->ring, v);
        script->moved[v] = script->spelling.name[v];
        if (!shift) continue;
        script->moved[v] = text_print(ctx, shift->piece->negative ? "(%s%s)" : "(%s+%s)", script->moved[v],
                                      formula_text(ctx, shift));
        elsewhere = true;
    }
    return elsewhere;
}

void export_declarations(const Result *result, System system, Buffer *out) {
    const Declaration *own = result->answer.ring, *ring = result->export_ring ? result->export_ring : own;
    const Script script = {.out = out,
                           .spelling = spelling_new(out->ctx, ring, own->aliases, system),
                           .ring = ring,
                           .moved = NEW(out->ctx, const char *, ring->n),
                           .ideal = result->export_ideal ? result->export_ideal : result->answer.generators};
    if (move_to_origin(&script))
        buffer_print(out, "%sthe point has been moved to the origin\n", export_comment(system));
    if (system == SYSTEM_M2)
        declare_in_m2(&script);
    else
        declare_in_singular(&script);
}
