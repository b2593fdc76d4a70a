/* Magma, Oscar and Python, known by phrases that none of the three systems that qth reads would take. These
 * texts need not split into qth's tokens, so the search is by characters, outside comments and strings. */
#include "foreign.h"

#include "line.h"

#define DOCSTRING "\"\"\""

/* How much of the line precedes its first comment or string. *closer is what ends the comment that is open,
 * or NULL. */
static int code_length(const char *line, const char **closer) {
    if (*closer) {
        if (strstr(line, *closer)) *closer = NULL;
        return 0;
    }
    int i = 0;
    for (; line[i] && !line_starts_comment(line + i, DIALECT_UNKNOWN); i++) {
        const char *close =
            line_starts(line + i, DOCSTRING) ? DOCSTRING : line_comment_closer(line + i, DIALECT_UNKNOWN);
        if (close && !strstr(line + i + strlen(close), close)) *closer = close;
        if (close) break;
        if (line[i] == '"') return i + 1;
    }
    return i;
}

/* Whether the two texts come one after the other, with only blanks between them. */
static bool has_pair(const char *line, const char *first, const char *second) {
    for (const char *at = strstr(line, first); at; at = strstr(at + 1, first))
        if (line_opening(at + strlen(first), second)) return true;
    return false;
}

static bool is_magma(const char *line) {
    if (has_pair(line, ">", ":=")) return true;
    return has_pair(line, ":=", "PolynomialRing(") || has_pair(line, ":=", "ideal<");
}

/* Oscar gives the ring and its variables as a pair. Sage has a method of the same name as Oscar's function.
 */
static bool is_oscar(const char *line) {
    if (has_pair(line, "using ", "Oscar") || line_opening(line, "julia>")) return true;
    if (has_pair(line, "=", "polynomial_ring(") || has_pair(line, "=", "graded_polynomial_ring("))
        return true;
    if (strstr(line, "QQ[:")) return true;
    return has_pair(line, ")", "= PolynomialRing(") && has_pair(line, ",", "[\"");
}

static bool is_python(const char *line) {
    const bool imports = line_has_word(line, "import") && !line_has_word(line, "sage");
    const char *typed = line_starts(line, ">>>") ? line + strlen(">>>") : line;
    if (imports && line_is_word(line_after_blanks(typed), "import from")) return true;
    return has_pair(line, "=", "symbols(") || strstr(line, ".symbols(");
}

static bool declares_sage_ring(const char *line) {
    if (strstr(line, ".<") || line_has_word(line, "PolynomialRing")) return true;
    return strstr(line, "['") || strstr(line, "[\"");
}

/* Where the first line starts whose code passes the test, or -1. */
static int find_line(const Lexer *L, bool (*test)(const char *)) {
    char *lines = lines_of(L);
    const char *closer = NULL;
    for (int start = 0, next = 0; start < L->length; start = next) {
        next = line_next(lines, start);
        lines[start + code_length(lines + start, &closer)] = 0;
        if (test(lines + start)) return start;
    }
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
