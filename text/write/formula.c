/* Templates and polynomials are cut into pieces when they are entered, so a writer meets only names, numbers
 * and symbols. A sign belongs to the piece that follows it, and so a plus never meets a minus. */
#include "formula.h"

#include "rationals/rational_field.h"

Formula *formula_empty(Context *ctx, Setting setting) {
    Formula *formula = NEW(ctx, Formula, 1);
    *formula = (Formula){.ctx = ctx, .setting = setting, .piece = NEW(ctx, Piece, 1)};
    return formula;
}

static void formula_push(Formula *formula, Piece piece) {
    formula->piece = ctx_grow(formula->ctx, formula->piece, formula->count, sizeof piece);
    formula->piece[formula->count++] = piece;
}

/* Templates */

/* Returns what follows the part. */
static const char *add_part(Formula *formula, PieceKind kind, const char *text, size_t length) {
    formula_push(formula, (Piece){.kind = (uint8_t)kind, .text = text_part(formula->ctx, text, length)});
    return text + length;
}

/* With any indices in parentheses. */
static size_t name_length(const char *c) {
    size_t length = strspn(c, LETTERS DIGITS "_'");
    while (c[length] == '(' && c[length + 1 + strspn(c + length + 1, DIGITS ",")] == ')')
        length += strcspn(c + length, ")") + 1;
    return length;
}

/* Adds the piece of notation that starts at c, and returns what follows it. */
static const char *add_notation(Formula *formula, const char *c) {
    enum { DECIMAL = 10 };
    static const char ellipsis[] = "...";
    if (*c == '^') {
        char *end = NULL;
        formula->piece[formula->count - 1].number = (int32_t)strtol(c + 1, &end, DECIMAL);
        return end;
    }
    if (strchr(LETTERS, *c)) return add_part(formula, PIECE_NAME, c, name_length(c));
    if (strchr(DIGITS, *c)) return add_part(formula, PIECE_NUMERAL, c, strspn(c, DIGITS));
    if (!strncmp(c, ellipsis, strlen(ellipsis)))
        return add_part(formula, PIECE_ELLIPSIS, c, strlen(ellipsis));
    if (*c == '[' && strchr(c, ']')) return add_part(formula, PIECE_REMARK, c, strcspn(c, "]") + 1);
    return add_part(formula, PIECE_SYMBOL, c, 1);
}

/* Adds the characters that have gathered in `run`, and starts it afresh. */
static void add_run(Formula *formula, Buffer *run, bool is_notation) {
    if (run->length == 0) return;
    if (!is_notation) add_part(formula, PIECE_WORDS, run->text, (size_t)run->length);
    for (const char *c = run->text; is_notation && *c;) c = add_notation(formula, c);
    run->length = 0;
}

Formula *formula_add(Formula *formula, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    bool is_notation = formula->setting == SET_AS_MATHEMATICS;
    Buffer run = buffer_new(formula->ctx);
    for (const char *c = format; *c; c += *c == '%' ? 2 : 1) {
        if (*c == '$') {
            add_run(formula, &run, is_notation);
            add_part(formula, PIECE_DOLLAR, c, 0);
            is_notation = !is_notation;
        } else if (*c != '%') {
            buffer_add_part(&run, c, 1);
        } else if (c[1] == 's') {
            buffer_add(&run, va_arg(arguments, const char *));
        } else if (c[1] == 'd') {
            buffer_add_number(&run, va_arg(arguments, int));
        } else {
            const Formula *part = va_arg(arguments, const Formula *);
            add_run(formula, &run, is_notation);
            for (int i = 0; i < part->count; i++) formula_push(formula, part->piece[i]);
        }
    }
    va_end(arguments);
    add_run(formula, &run, is_notation);
    ctx_free(run.ctx, run.text);
    return formula;
}

/* Polynomials */

/* This is the one place that asks over which field a polynomial of a result lies. In F_p, a class is shown by
 * its integer of least size. */
static Piece coefficient_piece(const Ring *R, Coef c) {
    const Field *F = &R->field;
    const Coef opposite = gf_neg(F, c);
    if (c == 1 || opposite == 1) return (Piece){.kind = PIECE_NUMERAL, .negative = c != 1, .text = "1"};
    if (!field_is_finite(F)) return piece_of_numeral(rational_write(F, c));
    if (stands_for_Q(R)) return (Piece){.kind = PIECE_RESIDUE, .number = (int32_t)c, .text = "?"};
    return (Piece){
        .kind = PIECE_INTEGER, .negative = c > opposite, .number = (int32_t)MIN(c, opposite), .text = ""};
}

Piece piece_of_numeral(const char *numeral) {
    const bool negative = numeral[0] == '-';
    return (Piece){.kind = PIECE_NUMERAL, .negative = negative, .text = negative ? numeral + 1 : numeral};
}

static Piece power_piece(Context *ctx, const char *name, int32_t exponent) {
    const size_t stem = strcspn(name, "^");
    if (name[stem])
        return (Piece){.kind = PIECE_NAME, .number = -exponent, .text = text_part(ctx, name, stem)};
    return (Piece){.kind = PIECE_NAME, .number = exponent > 1 ? exponent : 0, .text = name};
}

/* A coefficient 1 or -1 leaves only its sign, if there is a variable to take that. */
static void add_term(Formula *formula, const Poly *f, int i, const char *const *names) {
    const Exponent *m = poly_monomial(f, i);
    const Piece coefficient = coefficient_piece(f->ring, f->coef[i]);
    const int first = formula->count;
    if (mono_degree(f->ring, m) == 0 || strcmp(coefficient.text, "1") != 0)
        formula_push(formula, coefficient);
    for (int v = 0; v < f->ring->n; v++) {
        if (m[v] == 0) continue;
        formula_push(formula, power_piece(formula->ctx, names[v], (int32_t)m[v]));
        formula->piece[formula->count - 1].joint = JOINT_TIMES;
    }
    formula->piece[first].joint = i > 0 ? JOINT_PLUS : JOINT_NONE;
    formula->piece[first].negative = coefficient.negative;
}

Formula *formula_of_poly(const Poly *f, const char *const *names) {
    Formula *formula = formula_new(f->ring->ctx, poly_is_zero(f) ? "0" : "");
    for (int i = 0; i < f->length; i++) add_term(formula, f, i, names);
    return formula;
}

/* Any formula */

const Formula *formula_keep(Store *store, const Formula *formula) {
    Piece *piece = STORE_NEW(store, Piece, formula->count);
    for (int i = 0; i < formula->count; i++) {
        piece[i] = formula->piece[i];
        piece[i].text = store_text(store, piece[i].text);
    }
    Formula *kept = STORE_NEW(store, Formula, 1);
    *kept = (Formula){.setting = formula->setting, .count = formula->count, .piece = piece};
    return kept;
}

bool formula_has(const Formula *formula, PieceKind kind) {
    for (int i = 0; i < formula->count; i++)
        if (formula->piece[i].kind == kind) return true;
    return false;
}

const char *piece_sign(const Piece *piece) {
    if (piece->joint == JOINT_TIMES) return "*";
    if (piece->joint == JOINT_PLUS) return piece->negative ? " - " : " + ";
    return piece->negative ? "-" : "";
}

void piece_write(Buffer *out, const Piece *piece) {
    buffer_add(out, piece_sign(piece));
    buffer_add(out, piece->text);
    if (piece->kind == PIECE_INTEGER) buffer_add_number(out, piece->number);
    if (piece_exponent(piece)) buffer_print(out, "^%d", piece_exponent(piece));
}

void formula_write(Buffer *out, const Formula *formula) {
    for (int i = 0; i < formula->count; i++) piece_write(out, formula->piece + i);
}

const char *formula_text(Context *ctx, const Formula *formula) {
    Buffer out = buffer_new(ctx);
    formula_write(&out, formula);
    return out.text;
}
