/* A range stands for the names that it spells out. Its last index runs fastest, which is the order of the
 * variables in the systems that write such ranges. */
#include "variables.h"

/* Singular's x(1..2)(1..3) and x(1..2,1..3), from the bracket or comma at L on. */
static void declare_indexed(Parser *parser, const Lexer *name, const char *stem) {
    const Lexer at = parser->L;
    lexer_check_name(&at, strlen(stem));
    if (at.kind != '(' && (at.kind != ',' || stem[strlen(stem) - 1] == ')' || !strchr(stem, '('))) {
        parser_declare(parser, name, stem);
        return;
    }
    lexer_next(&parser->L);
    const int64_t from = parse_integer(parser);
    const int64_t to = lexer_accept(&parser->L, TOKEN_RANGE) ? parse_integer(parser) : from;
    if (from < 0 || to < from || to > INT32_MAX)
        lexer_fail(&at, "a range of indices must rise from 0 or more");
    const bool closed = parser->L.kind != ',';
    if (closed) lexer_expect(&parser->L, ')');
    const Lexer rest = parser->L;
    for (int64_t i = from; i <= to; i++) {
        parser->L = rest;
        declare_indexed(
            parser, name,
            text_print(at.ctx, "%s%s%d%s", stem, at.kind == '(' ? "(" : ",", (int)i, closed ? ")" : ""));
    }
}

/* Every name from `from` to `to`, each of its numbers running separately. */
static void declare_range(Parser *parser, const Lexer *at, const char *stem, const char *from,
                          const char *to) {
    const size_t fixed = strcspn(from, "0123456789");
    if (strncmp(from, to, fixed) != 0 || (!from[fixed] && to[fixed]))
        lexer_fail(at, "the two ends of this range do not match");
    char *prefix = text_print(at->ctx, "%s%s", stem, from), *from_rest = NULL, *to_rest = NULL;
    prefix[strlen(stem) + fixed] = 0;
    if (!from[fixed]) {
        parser_declare(parser, at, prefix);
        return;
    }
    const long low = strtol(from + fixed, &from_rest, 10), high = strtol(to + fixed, &to_rest, 10);
    if (high < low || high >= INT32_MAX || to_rest == to + fixed)
        lexer_fail(at, "a range of indices must rise from 0 or more");
    for (long i = low; i <= high; i++)
        declare_range(parser, at, text_print(at->ctx, "%s%d", prefix, (int)i), from_rest, to_rest);
}

void variables_declare_range(Parser *parser, const Lexer *at, const char *from, const char *to) {
    if (from[1] || to[1]) {
        declare_range(parser, at, "", from, to);
        return;
    }
    if (to[0] < from[0] || (from[0] < 'a') != (to[0] < 'a'))
        lexer_fail(at, "the two ends of this range do not match");
    for (char letter[] = {from[0], 0}; letter[0] <= to[0]; letter[0]++) parser_declare(parser, at, letter);
}

void variables_declare(Parser *parser) {
    const Lexer first = parser->L;
    lexer_expect(&parser->L, TOKEN_NAME);
    if (!lexer_accept(&parser->L, TOKEN_RANGE)) {
        declare_indexed(parser, &first, first.name);
        return;
    }
    const Lexer last = parser->L;
    lexer_expect(&parser->L, TOKEN_NAME);
    variables_declare_range(parser, &first, first.name, last.name);
}
