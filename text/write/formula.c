/* A template is cut into pieces when it is entered, and polynomials when they are written. So each writer
 * meets only names, numbers and symbols, and the rules for signs and coefficients stand once, in
 * formula_spell. */
#include "formula.h"

Formula *formula_empty(Context *ctx, Setting setting) {
    Formula *formula = NEW(ctx, Formula, 1);
    *formula = (Formula){.ctx = ctx, .setting = setting, .piece = NEW(ctx, Piece, 1)};
    return formula;
}

void formula_push(Formula *formula, Piece piece) {
    formula->piece = ctx_grow(formula->ctx, formula->piece, formula->count, sizeof piece);
    formula->piece[formula->count++] = piece;
}

static Piece text_piece(PieceKind kind, const char *text, size_t length) {
    return (Piece){.kind = kind, .number = (int)length, .text = text};
}

/* Templates */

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
    Piece piece = {.kind = PIECE_SYMBOL, .number = *c};
    if (*c == '^') {
        char *end = NULL;
        formula_push(formula, (Piece){.kind = PIECE_EXPONENT, .number = (int)strtol(c + 1, &end, DECIMAL)});
        return end;
    }
    if (strchr(LETTERS, *c)) piece = text_piece(PIECE_NAME, c, name_length(c));
    if (strchr(DIGITS, *c)) piece = text_piece(PIECE_NUMERAL, c, strspn(c, DIGITS));
    if (!strncmp(c, ellipsis, strlen(ellipsis))) piece = text_piece(PIECE_ELLIPSIS, c, strlen(ellipsis));
    if (*c == '[' && strchr(c, ']')) piece = text_piece(PIECE_REMARK, c, strcspn(c, "]") + 1);
    formula_push(formula, piece);
    return piece.text ? c + piece.number : c + 1;
}

/* Adds the characters that have gathered in `run`, and starts it afresh. */
static void add_run(Formula *formula, Buffer *run, bool is_notation) {
    if (run->length == 0) return;
    if (!is_notation) formula_push(formula, text_piece(PIECE_WORDS, run->text, (size_t)run->length));
    for (const char *c = run->text; is_notation && *c;) c = add_notation(formula, c);
    *run = buffer_new(run->ctx);
}

void formula_add_list(Formula *formula, const char *format, va_list arguments) {
    bool is_notation = formula->setting == SET_AS_MATHEMATICS;
    Buffer run = buffer_new(formula->ctx);
    for (const char *c = format; *c; c += *c == '%' ? 2 : 1) {
        if (*c == '$') {
            add_run(formula, &run, is_notation);
            formula_push(formula, (Piece){.kind = PIECE_DOLLAR});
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
    add_run(formula, &run, is_notation);
    ctx_free(run.ctx, run.text);
}

Formula *formula_add(Formula *formula, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    formula_add_list(formula, format, arguments);
    va_end(arguments);
    return formula;
}

Formula *formula_of_poly(const Poly *f, const char *const *names) {
    Formula *formula = formula_empty(f->ring->ctx, SET_AS_MATHEMATICS);
    formula_push(formula, (Piece){.kind = PIECE_POLYNOMIAL, .polynomial = polynomial_of(f, names)});
    return formula;
}

const Formula *formula_keep(Store *store, const Formula *formula) {
    if (!formula->ctx) return formula;
    Piece *piece = STORE_NEW(store, Piece, formula->count);
    for (int i = 0; i < formula->count; i++) {
        piece[i] = formula->piece[i];
        if (piece[i].text) piece[i].text = store_text(store, piece[i].text, (size_t)piece[i].number);
        if (piece[i].polynomial) piece[i].polynomial = polynomial_keep(store, piece[i].polynomial);
    }
    Formula *kept = STORE_NEW(store, Formula, 1);
    *kept = (Formula){.setting = formula->setting, .count = formula->count, .piece = piece};
    return kept;
}

const Polynomial *formula_polynomial(const Formula *formula) {
    return formula->count == 1 ? formula->piece[0].polynomial : NULL;
}

/* Spelling out */

typedef struct {
    PieceWriter put;
    void *data;
    bool joins, negative; /* the plus or minus, and the sign, that wait for the next piece */
} Speller;

static void put_symbol(const Speller *speller, char symbol) {
    speller->put(speller->data, &(Piece){.kind = PIECE_SYMBOL, .number = symbol});
}

static void put_piece(Speller *speller, Piece piece) {
    if (speller->joins) {
        put_symbol(speller, ' ');
        put_symbol(speller, speller->negative ? '-' : '+');
        put_symbol(speller, ' ');
    } else if (speller->negative) {
        put_symbol(speller, '-');
    }
    speller->joins = false;
    speller->negative = false;
    speller->put(speller->data, &piece);
}

/* Without its sign. */
static Piece coefficient_piece(const Polynomial *f, const NamedTerm *term) {
    const bool negative = term_is_negative(term);
    if (term->fraction) {
        const char *size = negative ? term->fraction + 1 : term->fraction;
        return text_piece(PIECE_NUMERAL, size, strlen(size));
    }
    if (term_has_residue(f, term)) return (Piece){.kind = PIECE_RESIDUE};
    return (Piece){.kind = PIECE_INTEGER, .number = (int)(negative ? -term->coefficient : term->coefficient)};
}

static void put_power(Speller *speller, const NamedPower *power) {
    const size_t stem = strcspn(power->name, "^");
    const int exponent = (int)(power->name[stem] ? -power->exponent : power->exponent);
    put_piece(speller, text_piece(PIECE_NAME, power->name, stem));
    if (exponent != 1) put_piece(speller, (Piece){.kind = PIECE_EXPONENT, .number = exponent});
}

static void put_polynomial(Speller *speller, const Polynomial *f) {
    const NamedPower *power = f->power;
    if (f->terms == 0) put_piece(speller, (Piece){.kind = PIECE_INTEGER, .number = 0});
    for (int i = 0; i < f->terms; i++) {
        const NamedTerm *term = f->term + i;
        const bool has_number = term->powers == 0 || !term_is_sign(term);
        if (i > 0) speller->joins = true;
        if (term_is_negative(term)) speller->negative = !speller->negative;
        if (has_number) put_piece(speller, coefficient_piece(f, term));
        for (int j = 0; j < term->powers; j++) {
            if (has_number || j > 0) put_symbol(speller, '*');
            put_power(speller, power++);
        }
    }
}

void formula_spell(const Formula *formula, PieceWriter put, void *data) {
    Speller speller = {.put = put, .data = data};
    for (int i = 0; i < formula->count; i++) {
        const PieceKind kind = formula->piece[i].kind;
        if (kind == PIECE_PLUS || kind == PIECE_MINUS) speller.joins = true;
        if (kind == PIECE_MINUS || kind == PIECE_NEGATION) speller.negative = !speller.negative;
        if (kind == PIECE_POLYNOMIAL) put_polynomial(&speller, formula->piece[i].polynomial);
        if (kind < PIECE_PLUS) put_piece(&speller, formula->piece[i]);
    }
}

/* Plain text */

void piece_write(Buffer *out, const Piece *piece) {
    const char symbol = (char)piece->number;
    if (piece->text) buffer_add_part(out, piece->text, (size_t)piece->number);
    if (piece->kind == PIECE_SYMBOL) buffer_add_part(out, &symbol, 1);
    if (piece->kind == PIECE_RESIDUE) buffer_add(out, "?");
    if (piece->kind == PIECE_EXPONENT) buffer_add_part(out, "^", 1);
    if (piece->kind == PIECE_EXPONENT || piece->kind == PIECE_INTEGER) buffer_add_number(out, piece->number);
}

static void put_plain(void *out, const Piece *piece) { piece_write(out, piece); }

void formula_write(Buffer *out, const Formula *formula) { formula_spell(formula, put_plain, out); }

const char *formula_text(Context *ctx, const Formula *formula) {
    Buffer out = buffer_new(ctx);
    formula_write(&out, formula);
    return out.text;
}

static void note_kind(void *seen, const Piece *piece) { ((bool *)seen)[piece->kind] = true; }

bool formula_has(const Formula *formula, PieceKind kind) {
    bool seen[PIECE_POLYNOMIAL + 1] = {false};
    formula_spell(formula, note_kind, seen);
    return seen[kind];
}
