/* A problem file is a set of statements, in any order. A first pass finds where each one starts, and an
 * option such as -e takes the place of its statement. They are then read in the order in which they depend on
 * each other. A start whose context is NULL is that of a statement which is absent. */
#include "statements.h"

#include "keywords.h"
#include "point.h"
#include "variables.h"

static bool at_end(const Parser *parser) { return parser->L.kind == TOKEN_END || parser_at_keyword(parser); }

/* A statement ends at the next keyword, and an option with its text. */
static void end_statement(Parser *parser) {
    if (!lexer_accept(&parser->L, ';')) lexer_accept(&parser->L, '.');
    if (!at_end(parser)) lexer_fail(&parser->L, "unexpected %s", lexer_quote(&parser->L));
    if (parser->L.is_option) lexer_expect(&parser->L, TOKEN_END);
}

/* Moves to the text of the statement, if there is one. */
static bool enter(Parser *parser, const Lexer *start) {
    if (start->ctx) parser->L = *start;
    return start->ctx != NULL;
}

/* A start that an option has given stays. */
static void find_statements(Parser *parser, Lexer *start) {
    bool seen[STATEMENTS] = {false};
    while (parser->L.kind != TOKEN_END) {
        const Statement s = keywords_statement(&parser->L);
        if (s == STATEMENTS || !parser_at_keyword(parser))
            lexer_fail(
                &parser->L,
                "expected field, vars, weights, order, relations, ideal, point or let, found %s; a comment "
                "starts with #",
                lexer_quote(&parser->L));
        if (seen[s])
            lexer_fail(&parser->L, "a second %s statement; give one, with commas between its items",
                       lexer_quote(&parser->L));
        lexer_next(&parser->L);
        if (!lexer_accept(&parser->L, ':')) lexer_accept(&parser->L, '=');
        seen[s] = true;
        if (!start[s].ctx) start[s] = parser->L;
        while (!at_end(parser)) lexer_next(&parser->L);
    }
}

static int64_t read_field(Parser *parser) {
    if (lexer_accept_any(&parser->L, "QQ Q")) return 0;
    const bool residues = lexer_accept_any(&parser->L, "ZZ Z");
    if (residues) lexer_expect(&parser->L, '/');
    const bool finite = lexer_accept_any(&parser->L, "GF") || residues;
    const Lexer at = parser->L;
    const int64_t n = parse_integer(parser);
    return finite ? draft_modulus(&at, n) : n;
}

static void read_variables(Draft *draft) {
    Parser *parser = &draft->parser;
    while (!at_end(parser) || !parser->n) {
        if (parser_at_keyword(parser))
            lexer_fail(&parser->L,
                       "expected a variable, found the keyword %s; to use it as one, start each statement on "
                       "a line of its own",
                       lexer_quote(&parser->L));
        variables_declare(parser);
        const Lexer at = parser->L;
        if (lexer_accept(&parser->L, ';') && !at_end(parser)) {
            if (draft->dependent)
                lexer_fail(&at, "a second ';': only one may divide the dependent variables from those of P");
            draft->dependent = parser->n;
        } else if (!lexer_accept(&parser->L, ',') && parser->L.new_line && parser->L.kind == TOKEN_NAME &&
                   !at_end(parser) && lexer_peek(&parser->L).kind != ',' &&
                   !lexer_peek(&parser->L).new_line) {
            lexer_fail(&parser->L, "expected a keyword or ',' before %s", lexer_quote(&parser->L));
        }
    }
}

static void read_weights(Draft *draft) {
    Parser *parser = &draft->parser;
    const Lexer first = parser->L;
    do {
        const Lexer at = parser->L;
        int64_t row[MAX_INPUT_VARIABLES] = {0};
        int count = 0;
        for (; parser->L.kind == TOKEN_NUMBER || parser->L.kind == '-'; count++) {
            if (count < parser->n) row[count] = parser->L.kind == '-' ? -1 : parser->L.number;
            lexer_accept(&parser->L, '-');
            lexer_next(&parser->L);
            lexer_accept(&parser->L, ',');
        }
        draft_add_weights(draft, &at, row, count);
    } while (lexer_accept(&parser->L, ';') && !at_end(parser));
    draft_name_weights(draft, &first);
}

static void read_order(Draft *draft) {
    Lexer *L = &draft->parser.L;
    draft->local = lexer_is_any(L, "local");
    if (!lexer_accept_any(L, "local global"))
        lexer_fail(L, "the order must be local or global, not %s", lexer_quote(L));
}

static void read_aliases(Draft *draft) {
    Parser *parser = &draft->parser;
    do {
        if (at_end(parser)) return;
        const char *name = parse_new_name(parser);
        lexer_expect(&parser->L, '=');
        parser_define(parser, name, value_of_poly(parse_poly(parser)));
    } while (lexer_accept(&parser->L, ','));
}

/* Variables that were not declared */

static size_t first_piece(const char *word) { return 1 + strspn(word + 1, "0123456789_'"); }

static int alphabetically(const void *a, const void *b, const void *unused) {
    (void)unused;
    const char *x = a, *y = b;
    const size_t stem = strcspn(x, "0123456789");
    if (strncmp(x, y, stem) == 0 && stem == strcspn(y, "0123456789") && strlen(x) != strlen(y))
        return strlen(x) < strlen(y) ? -1 : 1;
    return strcmp(x, y);
}

static bool is_declared(const Parser *parser, const char *name, size_t length) {
    char piece[MAX_NAME + 1] = {0};
    return parser_variable(parser, memcpy(piece, name, length)) >= 0;
}

/* A letter with its digits is a variable. A longer word is a product of such, unless the text writes its
 * products with * and none of the word's letters stands alone. */
static void infer_variables(Parser *parser, const Lexer *lists, int count) {
    bool stars = false;
    for (int pass = 0; pass < 2 * count; pass++) {
        if (!lists[pass % count].ctx) continue;
        for (parser->L = lists[pass % count]; !at_end(parser); lexer_next(&parser->L)) {
            const char *word = parser->L.name;
            stars |= parser->L.kind == '*';
            if (parser->L.kind != TOKEN_NAME || (pass < count && word[first_piece(word)])) continue;
            bool product = !stars;
            for (const char *c = word; *c; c += first_piece(c))
                product |= is_declared(parser, c, first_piece(c));
            product &= char_is_letter(parser->L.text[parser->L.start]); /* and not a Greek one, spelt out */
            for (size_t length = 0; *word; word += length) {
                char piece[MAX_NAME + 1] = {0};
                length = product ? first_piece(word) : strlen(word);
                if (!is_declared(parser, word, length))
                    parser_declare(parser, &parser->L, memcpy(piece, word, length));
            }
        }
    }
    sort_pointers(parser->L.ctx, (const void **)parser->names, parser->n, alphabetically, NULL);
}

/* The whole */

static void read_relations(Draft *draft) {
    Parser *parser = &draft->parser;
    draft->ring_at = parser->L;
    parser->equations = true;
    draft->relations = parse_list(parser);
    parser->equations = false;
}

static void read_ideal(Draft *draft) {
    Parser *parser = &draft->parser;
    draft->ideal = parse_list(parser);
    if (parser->L.kind == '=')
        lexer_fail(&parser->L, "unexpected '='; an equation belongs in the relations, or after -r");
}

static void read_if_given(Draft *draft, const Lexer *start, void (*read)(Draft *)) {
    if (!enter(&draft->parser, start)) return;
    read(draft);
    end_statement(&draft->parser);
}

/* All but the lists and the point. `start` comes with those that the options give, and leaves with all. */
static void read_declarations(Draft *draft, Lexer *start) {
    Parser *parser = &draft->parser;
    const Lexer top = parser->L;
    const Lexer *list = start[SAYS_IDEAL].ctx ? start + SAYS_IDEAL : start + SAYS_RELATIONS;
    const Lexer first = !top.length && list->ctx ? *list : top;
    parser->keywords_as_names = keywords_used_as_names(top);
    find_statements(parser, start);

    int64_t p = 0;
    if (enter(parser, start + SAYS_FIELD)) {
        p = read_field(parser);
        end_statement(parser);
    } else if (!draft->fields.forced) {
        lexer_fail(&first, "no field is given; add a line such as 'field 2' or 'field QQ', or the option -p");
    }
    if (enter(parser, start + SAYS_VARS)) {
        read_variables(draft);
    } else {
        if (start[SAYS_WEIGHTS].ctx) lexer_fail(start + SAYS_WEIGHTS, "weights need a vars statement");
        if (start[SAYS_LET].ctx) lexer_fail(start + SAYS_LET, "let needs a vars statement");
        infer_variables(parser, start + SAYS_RELATIONS, 2);
    }
    draft_set_ring(draft, start[SAYS_FIELD].ctx ? start + SAYS_FIELD : &top, p);
    draft->local = true;
    read_if_given(draft, start + SAYS_WEIGHTS, read_weights);
    read_if_given(draft, start + SAYS_ORDER, read_order);
    read_if_given(draft, start + SAYS_LET, read_aliases);
    draft->ring_at = start[SAYS_VARS].ctx ? start[SAYS_VARS] : top;
}

static void force_field(Draft *draft, const char *text) {
    Parser parser = draft->parser;
    const Lexer at = lexer_of_option(&parser.L, "-p", text);
    parser.L = at;
    const int64_t characteristic = read_field(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    Field *F = NEW(at.ctx, Field, 1);
    *F = draft_field(draft, &at, characteristic);
    draft->fields.forced = F;
}

/* The point, and with it the last word on whether the ring is local. */
static void read_place(Draft *draft, const Lexer *start, const Overrides *overrides) {
    Parser *parser = &draft->parser;
    const Coef *origin = NEW(parser->L.ctx, Coef, parser->n);
    draft->point = origin;
    draft->point_at = draft->ring_at;
    if (enter(parser, start)) {
        draft->point = point_read(draft);
        draft->point_at = *start;
        end_statement(parser);
        if (overrides->at) draft->local = true;
        if (!draft->local && overrides->local < 0) lexer_fail(start, "a point needs the local order");
    }
    if (overrides->local >= 0) draft->local = overrides->local;
    if (overrides->at && !draft->local) lexer_fail(start, "--at localizes, so it cannot go with --global");
    if (!draft->local) draft->point = origin;
}

const Draft *statements_read(Lexer L, const Overrides *overrides, void (*read_script)(Draft *)) {
    Draft *draft = NEW(L.ctx, Draft, 1);
    Lexer *start = NEW(L.ctx, Lexer, STATEMENTS);
    *draft = draft_new(L, (Fields){.rationals = rational_field(L.ctx)});
    if (overrides->prime) force_field(draft, overrides->prime);
    if (overrides->ideal) start[SAYS_IDEAL] = lexer_of_option(&L, "-e", overrides->ideal);
    if (overrides->relations) start[SAYS_RELATIONS] = lexer_of_option(&L, "-r", overrides->relations);
    if (overrides->at) start[SAYS_POINT] = lexer_of_option(&L, "--at", overrides->at);
    if (read_script)
        read_script(draft);
    else
        read_declarations(draft, start);
    read_if_given(draft, start + SAYS_RELATIONS, read_relations);
    read_if_given(draft, start + SAYS_IDEAL, read_ideal);
    read_place(draft, start + SAYS_POINT, overrides);
    draft->parser.L = L;
    rational_keep(draft->fields.rationals);
    return draft;
}
