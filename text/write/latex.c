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

void latex_add_words(Buffer *out, const char *words) {
    while (*words) {
        const size_t length = *words == ' ' ? 1 : strcspn(words, " ");
        add_word(out, words, length);
        words += length;
    }
}

/* The letters, then any primes, then all else as a subscript. */
static void add_name(Buffer *out, const char *name, size_t length) {
    size_t letters = 0;
    while (letters < length && strchr(LETTERS, name[letters])) letters++;
    const bool is_greek = spelling_is_greek(name, letters), is_word = letters > 1 && !is_greek;
    buffer_add(out, "{");
    if (is_greek) buffer_add(out, "\\");
    if (is_word) buffer_add(out, "\\mathit{");
    buffer_add_part(out, name, letters);
    if (is_word) buffer_add(out, "}");
    for (size_t i = letters; i < length; i++)
        if (name[i] == '\'') buffer_add(out, "'");
    bool opened = false;
    for (size_t i = letters; i < length; i++) {
        if (name[i] == '\'' || name[i] == ')') continue;
        const bool separator = strchr("_(,", name[i]) != NULL;
        if (!opened) buffer_add(out, "_{");
        if (opened && separator) buffer_add(out, ",");
        if (!separator) buffer_add_part(out, name + i, 1);
        opened = true;
    }
    buffer_add(out, opened ? "}}" : "}");
}

static void add_numeral(Buffer *out, const Piece *numeral) {
    const bool is_fraction = memchr(numeral->text, '/', (size_t)numeral->number) != NULL;
    if (is_fraction) buffer_add(out, "\\frac{");
    for (int i = 0; i < numeral->number; i++) {
        if (numeral->text[i] == '/')
            buffer_add(out, "}{");
        else
            buffer_add_part(out, numeral->text + i, 1);
    }
    if (is_fraction) buffer_add(out, "}");
}

typedef struct {
    Buffer *out;
    Buffer words; /* not yet set */
    bool in_mathematics, at_start;
    int line_start;
    Piece previous;
} Setter;

/* It goes above the subscript of a name, inside the name's braces, unless primes are there. */
static void add_exponent(const Setter *setter, int exponent) {
    const Piece *base = &setter->previous;
    const bool inside = base->kind == PIECE_NAME && !memchr(base->text, '\'', (size_t)base->number);
    if (inside) setter->out->length--;
    buffer_print(setter->out, inside ? "^{%d}}" : "^{%d}", exponent);
}

static void add_symbol(Setter *setter, const Piece *symbol) {
    Buffer *out = setter->out;
    const bool after_times = setter->previous.kind == PIECE_SYMBOL && setter->previous.number == '*';
    if (symbol->number == ' ' && out->length - setter->line_start > LONGEST_SOURCE_LINE) {
        buffer_add(out, "\n");
        setter->line_start = out->length;
    }
    if (symbol->number == '(' && after_times) buffer_add(out, "\\allowbreak ");
    if (symbol->number != '*') piece_write(out, symbol);
    if (symbol->number == ',') buffer_add(out, "\\allowbreak ");
}

static void add_mathematics(Setter *setter, const Piece *piece) {
    Buffer *out = setter->out;
    switch (piece->kind) {
    case PIECE_NAME: add_name(out, piece->text, (size_t)piece->number); break;
    case PIECE_NUMERAL: add_numeral(out, piece); break;
    case PIECE_EXPONENT: add_exponent(setter, piece->number); break;
    case PIECE_SYMBOL: add_symbol(setter, piece); break;
    case PIECE_ELLIPSIS: buffer_add(out, "\\cdots "); break;
    case PIECE_REMARK:
        buffer_add(out, "\\mbox{ ");
        piece_write(out, piece);
        buffer_add(out, "}");
        break;
    default: piece_write(out, piece);
    }
}

static void set_words(Setter *setter) {
    const char *words = setter->words.text;
    latex_add_words(setter->out, setter->at_start ? words + strspn(words, " ") : words);
    setter->at_start = false;
    setter->words.length = 0;
    setter->words.text[0] = 0;
}

static void add_dollar(Setter *setter) {
    set_words(setter);
    setter->line_start = setter->out->length;
    buffer_add(setter->out, "$");
    setter->in_mathematics = !setter->in_mathematics;
}

static void put_latex(void *data, const Piece *piece) {
    Setter *setter = data;
    if (piece->kind == PIECE_DOLLAR)
        add_dollar(setter);
    else if (setter->in_mathematics)
        add_mathematics(setter, piece);
    else
        piece_write(&setter->words, piece);
    setter->previous = *piece;
}

void latex_add_formula(Buffer *out, const Formula *formula) {
    Setter setter = {.out = out, .words = buffer_new(out->ctx), .at_start = true};
    if (formula->setting == SET_AS_MATHEMATICS) add_dollar(&setter);
    formula_spell(formula, put_latex, &setter);
    if (formula->setting == SET_AS_MATHEMATICS) add_dollar(&setter);
    set_words(&setter);
    ctx_free(out->ctx, setter.words.text);
}

/* Problems */

static void add_ideal(Buffer *out, const Node *list) {
    buffer_add(out, "$\\langle$");
    latex_add_formula(out, node_join(list, ", "));
    buffer_add(out, "$\\rangle$");
}

static void add_tuple(Buffer *out, const char *before, const Formula *items) {
    buffer_print(out, "%s $($", before);
    latex_add_formula(out, items);
    buffer_add(out, "$)$");
}

static void add_ring(Buffer *out, const Declaration *ring) {
    Context *ctx = out->ctx;
    Formula *point = formula_new(ctx, "");
    for (int v = 0; ring->point && v < ring->n; v++) formula_add(point, v ? ", %p" : "%p", ring->point[v]);
    const char *field = ring->characteristic ? text_print(ctx, "{F}_{%d}", (int)ring->characteristic) : "{Q}";
    buffer_print(out, "\\entry{0}$A = \\mathbf%s[$", field);
    latex_add_formula(out, node_join(ring->variables, ", "));
    buffer_add(out, ring->relations->count ? "$]/$" : "$]$");
    if (ring->relations->count) add_ideal(out, ring->relations);
    buffer_print(out, ", in a %s order", locality_name(ring->locality));
    if (ring->point) add_tuple(out, " at", point);
    for (int r = 0; r < ring->weights->count; r++)
        add_tuple(out, r ? ", then" : ", with the weights", node_join(ring->weights->item[r], ", "));
    buffer_add(out, "\\par\n");
}

void latex_add_problem(Buffer *out, const Declaration *ring, const Node *ideal) {
    add_ring(out, ring);
    if (ideal->count == 0) return;
    buffer_add(out, "\\entry{0}$I = {}$");
    add_ideal(out, ideal);
    buffer_add(out, "\\par\n");
}
