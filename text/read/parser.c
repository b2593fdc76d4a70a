/* The names that a text has declared so far. Variables and definitions are numbered as one list, with the
 * variables first, and a name has at most one definition. */
#include "parser.h"

#include "keywords.h"

Parser parser_new(Lexer L) {
    return (Parser){.L = L,
                    .names = NEW(L.ctx, const char *, MAX_INPUT_VARIABLES),
                    .definitions = NEW(L.ctx, Definition, 1)};
}

int parser_variable(const Parser *parser, const char *name) {
    for (int v = 0; v < parser->n; v++)
        if (parser->names[v][0] == name[0] && !strcmp(parser->names[v], name)) return v;
    return -1;
}

void parser_declare(Parser *parser, const Lexer *at, const char *name) {
    if (parser_variable(parser, name) >= 0) lexer_fail(at, "the variable '%s' is declared twice", name);
    lexer_check_name(at, strlen(name));
    if (parser->n == MAX_INPUT_VARIABLES)
        lexer_fail(at, "there are more variables than the limit of %d", MAX_INPUT_VARIABLES);
    parser->names[parser->n] = text_print(at->ctx, "%s", name);
    parser->n++;
}

const Value *parser_lookup(const Parser *parser, const char *name) {
    for (int i = parser->defined - 1; i >= 0; i--)
        if (!strcmp(parser->definitions[i].name, name)) return &parser->definitions[i].value;
    return NULL;
}

void parser_define(Parser *parser, const char *name, Value value) {
    if (parser->defined == MAX_DEFINITIONS)
        lexer_fail(&parser->L, "there are more definitions than the limit of %d", MAX_DEFINITIONS);
    parser->definitions = ctx_grow(parser->L.ctx, parser->definitions, parser->defined, sizeof(Definition));
    parser->definitions[parser->defined] = (Definition){text_print(parser->L.ctx, "%s", name), value};
    parser->defined++;
}

const char *parser_name_at(const Parser *parser, int i) {
    return i < parser->n ? parser->names[i] : parser->definitions[i - parser->n].name;
}

bool name_is_indexed(const char *name, const char *stem) {
    const size_t length = strlen(stem);
    return !strncmp(name, stem, length) && name[length] == '(';
}

bool parser_takes_indices(const Parser *parser, const char *stem) {
    for (int i = 0; i < parser->n + parser->defined; i++)
        if (name_is_indexed(parser_name_at(parser, i), stem)) return true;
    return false;
}

bool parser_has_meaning(const Parser *parser, const char *name) {
    return parser_variable(parser, name) >= 0 || parser_lookup(parser, name);
}

bool parser_at_keyword(const Parser *parser) {
    const Lexer *L = &parser->L;
    if (!keywords_start_statement(L, parser->keywords_as_names)) return false;
    return !L->is_option || !(parser_has_meaning(parser, L->name) || parser_takes_indices(parser, L->name));
}
