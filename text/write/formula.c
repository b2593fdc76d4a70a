/* See formula.h. */
#include "formula.h"

/* The length of the name at c, with any indices in parentheses; 0 if none starts there. */
static size_t name_length(const char *c) {
    if (!strspn(c, LETTERS)) return 0;
    size_t length = strspn(c, LETTERS DIGITS "_'");
    while (c[length] == '(' && c[length + 1 + strspn(c + length + 1, DIGITS ",")] == ')')
        length += strcspn(c + length, ")") + 1;
    return length;
}

void formula_script(Buffer *out, const Spelling *spelling, const char *formula) {
    for (const char *c = formula; *c;) {
        const size_t length = name_length(c);
        if (!length) {
            if (*c != '-' || c == formula || c[-1] != '^') buffer_add_part(out, c, 1); /* t^-2 is tinv^2 */
            c++;
            continue;
        }
        int v = 0;
        while (strncmp(spelling->vars->child[v]->text, c, length) != 0 ||
               !strchr("^", spelling->vars->child[v]->text[length]))
            v++;
        const char *at = v < spelling->point->count ? spelling->point->child[v]->text : "0";
        if (strcmp(at, "0") != 0)
            buffer_print(out, "(%s%s%s)", spelling->name[v], at[0] == '-' ? "" : "+", at);
        else
            buffer_add(out, spelling->name[v]);
        c += length;
    }
}

/* The length of the exponent at c, with its caret; 0 if none starts there. */
static size_t exponent_length(const char *c) { return *c == '^' ? 2 + strspn(c + 2, DIGITS) : 0; }

static void add_latex_exponent(Buffer *out, const char *c) {
    buffer_add(out, "^{");
    buffer_add_part(out, c + 1, exponent_length(c) - 1);
    buffer_add(out, "}");
}

/* The letters, then any primes, then all else as a subscript. An exponent goes above the subscript, unless
 * primes are there. Returns the length of what it has used. */
static size_t add_latex_name(Buffer *out, const char *name, size_t length) {
    const size_t letters = strspn(name, LETTERS);
    buffer_add(out, letters == 1 ? "{" : spelling_is_greek(name, letters) ? "{\\" : "{\\mathit{");
    buffer_add_part(out, name, letters);
    if (letters > 1 && !spelling_is_greek(name, letters)) buffer_add(out, "}");
    for (size_t i = letters; i < length; i++)
        if (name[i] == '\'') buffer_add(out, "'");
    bool opened = false;
    for (size_t i = letters; i < length; i++) {
        if (name[i] == '\'' || name[i] == ')') continue;
        const bool separator = strchr("_(,", name[i]) != NULL;
        buffer_add(out, !opened ? "_{" : separator ? "," : "");
        if (!separator) buffer_add_part(out, name + i, 1);
        opened = true;
    }
    if (opened) buffer_add(out, "}");
    const size_t exponent = memchr(name, '\'', length) ? 0 : exponent_length(name + length);
    if (exponent) add_latex_exponent(out, name + length);
    buffer_add(out, "}");
    return length + exponent;
}

/* Sets the integer or the fraction at c, and returns its length. */
static size_t add_latex_number(Buffer *out, const char *c) {
    const size_t above = strspn(c, DIGITS), below = c[above] == '/' ? strspn(c + above + 1, DIGITS) : 0;
    if (below) buffer_add(out, "\\frac{");
    buffer_add_part(out, c, above);
    if (!below) return above;
    buffer_add(out, "}{");
    buffer_add_part(out, c + above + 1, below);
    buffer_add(out, "}");
    return above + 1 + below;
}

/* Sets the number, name, exponent, remark or sign at c, and returns its length. */
static size_t add_latex_token(Buffer *out, const char *c) {
    if (strspn(c, DIGITS)) return add_latex_number(out, c);
    if (name_length(c)) return add_latex_name(out, c, name_length(c));
    if (*c == '^') {
        add_latex_exponent(out, c);
        return exponent_length(c);
    }
    if (!strncmp(c, ELLIPSIS, strlen(ELLIPSIS))) {
        buffer_add(out, "\\cdots ");
        return strlen(ELLIPSIS);
    }
    if (*c == '[' && strchr(c, ']')) {
        const size_t length = strcspn(c, "]") + 1;
        buffer_add(out, "\\mbox{ ");
        buffer_add_part(out, c, length);
        buffer_add(out, "}");
        return length;
    }
    if (*c == ',')
        buffer_add(out, ",\\allowbreak ");
    else if (*c == '*')
        buffer_add(out, c[1] == '(' ? "\\allowbreak " : "");
    else
        buffer_add_part(out, c, 1);
    return 1;
}

static void add_latex_math(Buffer *out, const char *formula, size_t length) {
    enum { LONGEST_SOURCE_LINE = 200 }; /* TeX limits the lines that it reads */
    int line_start = out->length;
    buffer_add(out, "$");
    for (const char *c = formula; c < formula + length;) {
        if (*c == ' ' && out->length - line_start > LONGEST_SOURCE_LINE) {
            buffer_add(out, "\n");
            line_start = out->length;
        }
        c += add_latex_token(out, c);
    }
    buffer_add(out, "$");
}

void formula_latex(Buffer *out, const char *formula) { add_latex_math(out, formula, strlen(formula)); }

/* A word with signs that the text font lacks, or an option, is set as it would be typed. */
static void add_latex_word(Buffer *out, const char *word, size_t length) {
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

static void add_latex_words(Buffer *out, const char *text, size_t length) {
    for (const char *c = text, *end = text + length; c < end;) {
        const size_t word = *c == ' ' ? 1 : MIN(strcspn(c, " "), (size_t)(end - c));
        add_latex_word(out, c, word);
        c += word;
    }
}

void formula_latex_text(Buffer *out, const char *text) { add_latex_words(out, text, strlen(text)); }

void formula_latex_sentence(Buffer *out, const char *marked) {
    bool math = false;
    for (const char *c = marked; *c; math = !math) {
        const size_t length = strcspn(c, "$");
        if (math)
            add_latex_math(out, c, length);
        else
            add_latex_words(out, c, length);
        c += c[length] ? length + 1 : length;
    }
}
