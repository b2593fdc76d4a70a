/* A keyword counts as a name only where the layout leaves no doubt: in a line that holds `vars` and a list of
 * names alone, or before the '=' of an indented line under a lone `let` that follows the order or the point.
 */
#include "keywords.h"

Statement keywords_statement(const Lexer *L) {
    static const char *const words[STATEMENTS] = {[SAYS_FIELD] = "field",
                                                  [SAYS_VARS] = "vars variables",
                                                  [SAYS_WEIGHTS] = "weights",
                                                  [SAYS_ORDER] = "order",
                                                  [SAYS_RELATIONS] = "relations relation",
                                                  [SAYS_IDEAL] = "ideal",
                                                  [SAYS_POINT] = "point",
                                                  [SAYS_LET] = "let"};
    int s = L->kind == TOKEN_NAME ? 0 : STATEMENTS;
    while (s < STATEMENTS && !lexer_is_any(L, words[s])) s++;
    return (Statement)s;
}

static bool at_margin(const Lexer *L) { return L->start == 0 || lexer_before(L) == '\n'; }

/* `let` is not among these: it is a keyword only before a name and '='. */
static bool is_keyword(const Lexer *L, const char *used_as_names) {
    if (keywords_statement(L) >= SAYS_LET) return false;
    return !used_as_names || at_margin(L) || !lexer_is_any(L, used_as_names);
}

/* The token after the name at L, and after any indices such as (1,2). */
static Lexer after_name(Lexer L) {
    lexer_next(&L);
    while (L.kind == '(' && !L.spaced) {
        Lexer end = lexer_peek(&L);
        while (end.kind == TOKEN_NUMBER || end.kind == ',' || end.kind == TOKEN_RANGE) lexer_next(&end);
        if (!lexer_accept(&end, ')')) break;
        L = end;
    }
    return L;
}

static bool starts_definition(const Lexer *L) { return L->kind == TOKEN_NAME && after_name(*L).kind == '='; }

bool keywords_start_statement(const Lexer *L, const char *used_as_names) {
    const Statement statement = keywords_statement(L);
    if (statement == STATEMENTS) return false;
    if (statement != SAYS_LET) return is_keyword(L, used_as_names);
    const Lexer name = lexer_peek(L);
    return !is_keyword(&name, used_as_names) && starts_definition(&name);
}

static void add_if_keyword(Buffer *list, const Lexer *L) {
    if (is_keyword(L, NULL) && !lexer_is_any(L, list->text)) buffer_print(list, "%s ", L->name);
}

/* Whether the line, from L on, is names with separators between them, and the next starts a statement. */
static bool is_line_of_names(Lexer L) {
    while (L.kind == TOKEN_NAME && !L.new_line) {
        L = after_name(L);
        if (L.kind != ',' && L.kind != ';') return at_margin(&L) && keywords_statement(&L) != STATEMENTS;
        lexer_next(&L);
    }
    return false;
}

/* Each of these two starts after its keyword, and stops on the first token that is not its own. */

static void scan_variables(Buffer *list, Lexer *L) {
    if (!is_line_of_names(*L)) return;
    for (; !L->new_line; lexer_next(L)) add_if_keyword(list, L);
}

static void scan_definitions(Buffer *list, Lexer *L) {
    bool after_comma = true;
    while (after_comma && L->new_line && !at_margin(L) && starts_definition(L)) {
        add_if_keyword(list, L);
        do {
            after_comma = L->kind == ',';
            lexer_next(L);
        } while (L->kind != TOKEN_END && !L->new_line);
    }
}

const char *keywords_used_as_names(Lexer L) {
    Buffer list = buffer_new(L.ctx);
    bool after_order = false; /* the token before this one may have ended `order` or `point` */
    while (L.kind != TOKEN_END) {
        const bool variables = at_margin(&L) && keywords_statement(&L) == SAYS_VARS;
        const bool definitions = after_order && at_margin(&L) && keywords_statement(&L) == SAYS_LET;
        after_order = L.kind == TOKEN_NUMBER || lexer_is_any(&L, "local global");
        lexer_next(&L);
        if (variables) scan_variables(&list, &L);
        if (definitions) scan_definitions(&list, &L);
    }
    return list.text;
}
