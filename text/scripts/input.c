/* Whose text this is, is told by its first word, by its prompts, or by the way that it declares a ring. A
 * text that starts with a keyword is always a problem file, so whatever qth writes is read back as one. */
#include "input.h"

#include "foreign.h"
#include "read/keywords.h"
#include "read/statements.h"
#include "script.h"
#include "transcript.h"

static Statement statement_at(Lexer L) {
    L.dialect = DIALECT_QTH;
    return keywords_statement(&L);
}

/* Keywords that no system has for a word of its own. */
static bool is_only_a_keyword(Lexer L) {
    L.dialect = DIALECT_QTH;
    return lexer_is_any(&L, "field variables relations");
}

static Dialect by_its_words(Lexer L) {
    bool field = false, bracket = false;
    const bool assignment = lexer_peek(&L).kind == '=';
    for (; L.kind != TOKEN_END; lexer_next(&L)) {
        const Lexer second = lexer_peek(&L);
        if (L.new_line && second.kind != '=' && is_only_a_keyword(L)) return DIALECT_QTH;
        if (lexer_is_any(&L, "LIB") && second.kind == TOKEN_STRING) return DIALECT_SINGULAR;
        if (L.kind == '.' && !second.spaced &&
            (second.kind == '<' || lexer_is_any(&second, "ideal gens gen")))
            return DIALECT_SAGE;
        if (lexer_is_any(&L, "PolynomialRing") && second.kind == '(') return DIALECT_SAGE;
        if (L.kind == '[' && second.kind == TOKEN_STRING) return DIALECT_SAGE;
        if (lexer_is_any(&L, "ring") && second.kind == TOKEN_NAME && !field) {
            const int third = lexer_peek(&second).kind;
            if (third == '=' || third == ';') return DIALECT_SINGULAR;
        }
        field |= lexer_is_any(&L, "ZZ QQ GF");
        bracket |= L.kind == '[' || L.kind == '{';
    }
    return (field && bracket) || assignment ? DIALECT_M2 : DIALECT_QTH;
}

/* L stands before the first token. */
static Dialect dialect_of(Lexer L) {
    lexer_next(&L);
    if (statement_at(L) != STATEMENTS) return DIALECT_QTH;
    foreign_refuse(&L);
    if (transcript_first_prompt(&L, DIALECT_SAGE) >= 0) return DIALECT_SAGE;
    if (transcript_first_prompt(&L, DIALECT_M2) >= 0) return DIALECT_M2;
    if (lexer_is_any(&L, "ring int option qring poly") && lexer_peek(&L).kind != '=') return DIALECT_SINGULAR;
    return by_its_words(L);
}

const Draft *problem_read(Context *ctx, char *message, const char *file, const char *text, size_t size,
                          const Overrides *overrides) {
    Lexer L = lexer_new(ctx, message, file, text ? text : "", size, DIALECT_UNKNOWN);
    const Mark mark = ctx_mark(ctx);
    L.dialect = dialect_of(L);
    ctx_release(ctx, mark);
    const bool is_script = L.dialect != DIALECT_QTH;
    if (is_script) L.text = transcript_without_banner(&L);
    lexer_next(&L);
    return statements_read(L, overrides, is_script ? script_read : NULL);
}
