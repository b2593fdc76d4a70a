/* Magma, Oscar and Python, known by phrases that none of the three systems that qth reads would take. These
 * texts need not split into qth's tokens, so the search is by characters, outside comments and strings. */
#include "foreign.h"

#include "line.h"

#define DOCSTRING "\"\"\""

/* The line up to its first comment or string. *closer is what ends the comment that is open, or NULL. */
static Line code_of(Line line, const char **closer) {
    if (*closer) {
        if (line_has(line, *closer)) *closer = NULL;
        return (Line){line.text, 0};
    }
    for (int i = 0; i < line.length; i++) {
        const char *close =
            line_after(line, i, DOCSTRING) ? DOCSTRING : line_comment_closer(line, i, DIALECT_UNKNOWN);
        const int inside = close ? i + (int)strlen(close) : 0;
        if (close && !line_has((Line){line.text + inside, line.length - inside}, close)) *closer = close;
        if (close || line_starts_comment(line, i, DIALECT_UNKNOWN)) return (Line){line.text, i};
        if (line.text[i] == '"') return (Line){line.text, i + 1};
    }
    return line;
}

/* Whether the two texts come one after the other, with only blanks between them. */
static bool has_pair(Line line, const char *first, const char *second) {
    for (int i = 0; i < line.length; i++) {
        const int end = line_after(line, i, first);
        if (end && line_after(line, line_after_blanks(line, end), second)) return true;
    }
    return false;
}

static bool is_magma(Line line) {
    if (has_pair(line, ">", ":=")) return true;
    return has_pair(line, ":=", "PolynomialRing(") || has_pair(line, ":=", "ideal<");
}

/* Oscar gives the ring and its variables as a pair. Sage has a method of the same name as Oscar's function.
 */
static bool is_oscar(Line line) {
    if (has_pair(line, "using ", "Oscar") || line_after(line, line_after_blanks(line, 0), "julia>"))
        return true;
    if (has_pair(line, "=", "polynomial_ring(") || has_pair(line, "=", "graded_polynomial_ring("))
        return true;
    if (line_has(line, "QQ[:")) return true;
    return has_pair(line, ")", "= PolynomialRing(") && has_pair(line, ",", "[\"");
}

static bool is_python(Line line) {
    const bool imports = line_has_word(line, "import") && !line_has_word(line, "sage");
    if (imports && line_is_word(line, line_after_blanks(line, line_after(line, 0, ">>>")), "import from"))
        return true;
    return has_pair(line, "=", "symbols(") || line_has(line, ".symbols(");
}

static bool declares_sage_ring(Line line) {
    if (line_has(line, ".<") || line_has_word(line, "PolynomialRing")) return true;
    return line_has(line, "['") || line_has(line, "[\"");
}

/* Where the first line starts that passes the test, or -1. */
static int find_line(const Lexer *L, bool (*test)(Line)) {
    const char *closer = NULL;
    for (int start = 0; start < L->length; start += line_at(L, start).length + 1)
        if (test(code_of(line_at(L, start), &closer))) return start;
    return -1;
}

static void refuse_at(const Lexer *L, int start, const char *system) {
    if (start < 0) return;
    const Lexer at = {.ctx = L->ctx, .file = L->file, .message = L->message, .text = L->text, .start = start};
    lexer_fail(
        &at,
        "this is %s, and qth reads only Singular, Macaulay2 and Sage; write a problem file such as "
        "'field 7  vars x, y  order global  relations y^2 - x^3  ideal x^2, x*y', with 'field QQ' for the "
        "rationals, and no relations for a polynomial ring",
        system);
}

void foreign_refuse(const Lexer *L) {
    refuse_at(L, find_line(L, is_magma), "Magma");
    refuse_at(L, find_line(L, is_oscar), "Oscar");
    if (find_line(L, declares_sage_ring) < 0) refuse_at(L, find_line(L, is_python), "Python");
}
