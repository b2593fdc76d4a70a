/* Each piece of a formula is set by its kind. Outside mathematics, pieces gather as plain text, and are set
 * word by word. */
#include "latex.h"

#include "spelling.h"

enum { LONGEST_SOURCE_LINE = 200 }; /* TeX limits the lines that it reads */

/* A word with signs that the text font lacks, or an option, is set as it would be typed. */
static void add_word(Buffer *out, const char *word, size_t length) {
    static const char special[] = "\\{}$&#^_%~<>|";
    const bool typed = strcspn(word, special) < length || !strncmp(word, "--", 2);
    if (typed) buffer_add(out, "\\texttt{");
    for (size_t i = 0; i < length; i++) {
        if (strchr(special, word[i]))
            buffer_print(out, "\\symbol{%d}", word[i]);
        else
            buffer_add_part(out, word + i, 1);
    }
    if (typed) buffer_add(out, "}");
}

/* The cells of a table are lined up by spaces, and need letters of one width. Returns what follows them. */
static const char *add_cells(Buffer *out, const char *words) {
    const char *end = words;
    for (const char *gap = strstr(words, "  "); gap; gap = strstr(gap + 1, "  ")) end = gap + 2;
    if (end == words || strspn(words, LETTERS DIGITS " ") < (size_t)(end - words)) return words;
    buffer_add(out, "\\texttt{");
    for (; words < end; words++) buffer_add_part(out, *words == ' ' ? "~" : words, 1);
    buffer_add(out, "}");
    return end;
}

void latex_add_words(Buffer *out, const char *words) {
    words = add_cells(out, words);
    while (*words) {
        const size_t length = *words == ' ' ? 1 : strcspn(words, " ");
        add_word(out, words, length);
        words += length;
    }
}

/* The letters, then any primes, then all else as a subscript. The brace that it opens is left open. */
static void add_name(Buffer *out, const char *name) {
    const size_t letters = strspn(name, LETTERS);
    const bool is_greek = spelling_is_greek(name, letters), is_word = letters > 1 && !is_greek;
    buffer_add(out, is_greek ? "{\\" : "{");
    buffer_print(out, is_word ? "\\mathit{%s}" : "%s", text_part(out->ctx, name, letters));
    for (const char *c = name + letters; *c; c++)
        if (*c == '\'') buffer_add(out, "'");
    bool opened = false;
    for (const char *c = name + letters; *c; c++) {
        if (*c == '\'' || *c == ')') continue;
        const bool separator = strchr("_(,", *c) != NULL;
        if (!opened) buffer_add(out, "_{");
        if (opened && separator) buffer_add(out, ",");
        if (!separator) buffer_add_part(out, c, 1);
        opened = true;
    }
    if (opened) buffer_add(out, "}");
}

static void add_numeral(Buffer *out, const char *numeral) {
    const size_t above = strcspn(numeral, "/");
    if (numeral[above])
        buffer_print(out, "\\frac{%s}{%s}", text_part(out->ctx, numeral, above), numeral + above + 1);
    else
        buffer_add(out, numeral);
}

/* A product has no sign. A line of the source may end at any space. */
static void add_symbols(Buffer *out, const char *symbols, int *line_start) {
    for (const char *c = symbols; *c; c++) {
        if (*c == ' ' && out->length - *line_start > LONGEST_SOURCE_LINE) {
            buffer_add(out, "\n");
            *line_start = out->length;
        }
        if (*c != '*') buffer_add_part(out, c, 1);
        if (*c == ',') buffer_add(out, "\\allowbreak ");
    }
}

/* An exponent goes above the subscript of a name, inside the name's braces, unless primes are there. */
static void add_piece(Buffer *out, const Piece *piece, int *line_start) {
    const bool is_name = piece->kind == PIECE_NAME, has_primes = strchr(piece->text, '\'') != NULL;
    add_symbols(out, piece_sign(piece), line_start);
    if (piece->joint == JOINT_TIMES && piece->text[0] == '(') buffer_add(out, "\\allowbreak ");
    switch (piece->kind) {
    case PIECE_NAME: add_name(out, piece->text); break;
    case PIECE_NUMERAL: add_numeral(out, piece->text); break;
    case PIECE_INTEGER: buffer_add_number(out, piece->number); break;
    case PIECE_ELLIPSIS: buffer_add(out, "\\cdots "); break;
    case PIECE_REMARK: buffer_print(out, "\\mbox{ %s}", piece->text); break;
    default: add_symbols(out, piece->text, line_start);
    }
    if (is_name && has_primes) buffer_add(out, "}");
    if (piece_exponent(piece)) buffer_print(out, "^{%d}", piece_exponent(piece));
    if (is_name && !has_primes) buffer_add(out, "}");
}

/* These two set the pieces from number i up to the next dollar or the end, and return where that is. */

static int add_mathematics(Buffer *out, const Formula *formula, int i) {
    int line_start = out->length;
    buffer_add(out, "$");
    for (; i < formula->count && formula->piece[i].kind != PIECE_DOLLAR; i++)
        add_piece(out, formula->piece + i, &line_start);
    buffer_add(out, "$");
    return i;
}

static int add_prose(Buffer *out, const Formula *formula, int first) {
    Buffer words = buffer_new(out->ctx);
    int i = first;
    for (; i < formula->count && formula->piece[i].kind != PIECE_DOLLAR; i++)
        piece_write(&words, formula->piece + i);
    latex_add_words(out, first == 0 ? words.text + strspn(words.text, " ") : words.text);
    return i;
}

void latex_add_formula(Buffer *out, const Formula *formula) {
    const Mark mark = ctx_mark(out->ctx);
    bool is_mathematics = formula->setting == SET_AS_MATHEMATICS;
    for (int i = 0; i <= formula->count; i++) {
        i = is_mathematics ? add_mathematics(out, formula, i) : add_prose(out, formula, i);
        is_mathematics = !is_mathematics;
    }
    ctx_release(out->ctx, mark);
}

/* Problems */

static void add_list(Buffer *out, const char *before, const Node *list, const char *after) {
    buffer_add(out, before);
    latex_add_formula(out, node_join(list, ", "));
    buffer_add(out, after);
}

void latex_add_problem(Buffer *out, const Declaration *ring, const Node *ideal) {
    const char *field =
        ring->characteristic ? text_print(out->ctx, "{F}_{%d}", (int)ring->characteristic) : "{Q}";
    buffer_print(out, "\\entry{0}$A = \\mathbf%s", field);
    add_list(out, "[$", ring->variables, ring->relations->count ? "$]/$" : "$]$");
    if (ring->relations->count) add_list(out, "$\\langle$", ring->relations, "$\\rangle$");
    buffer_print(out, ", in a %s order", locality_name(ring->locality));
    if (ring->point->count) add_list(out, " at $($", ring->point, "$)$");
    for (int r = 0; r < ring->weights->count; r++)
        add_list(out, r ? ", then $($" : ", with the weights $($", ring->weights->item[r], "$)$");
    buffer_add(out, "\\par\n");
    if (ideal->count) add_list(out, "\\entry{0}$I = {}$$\\langle$", ideal, "$\\rangle$\\par\n");
}
