/* Telling whose text this is: by its first word, by its prompts, or by the way that it declares a ring. */
#include "foreign.h"
#include "script.h"
#include "transcript.h"

static bool is_problem_keyword(Lexer L, const char *keywords) {
    L.dialect = DIALECT_QTH;
    return lexer_is_any(&L, keywords);
}

static Dialect by_its_words(Lexer L) {
    bool field = false, bracket = false;
    const bool assignment = lexer_peek(&L).kind == '=';
    for (; L.kind != TOKEN_END; lexer_next(&L)) {
        const Lexer second = lexer_peek(&L);
        if (L.new_line && second.kind != '=' && is_problem_keyword(L, "field variables relations"))
            return DIALECT_QTH;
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

Dialect script_dialect(Lexer L) {
    lexer_next(&L);
    if (is_problem_keyword(L, "field vars variables weights order relations relation ideal point let"))
        return DIALECT_QTH;
    foreign_refuse(&L);
    if (transcript_first_prompt(&L, DIALECT_SAGE) >= 0) return DIALECT_SAGE;
    if (transcript_first_prompt(&L, DIALECT_M2) >= 0) return DIALECT_M2;
    if (lexer_is_any(&L, "ring int option qring poly") && lexer_peek(&L).kind != '=') return DIALECT_SINGULAR;
    return by_its_words(L);
}

const Language *language_of(Dialect dialect) {
    if (dialect == DIALECT_SINGULAR) return &language_singular;
    return dialect == DIALECT_M2 ? &language_macaulay2 : &language_sage;
}
