/* The problem file, the command line's overrides, and the ring that they describe. */
#include "problem.h"

#include "keywords.h"
#include "point.h"
#include "scripts/script.h"
#include "variables.h"
#include <stdlib.h>

/* Statements */

enum { FIELD, VARS, WEIGHTS, ORDER, RELATIONS, IDEAL, POINT, LET, STATEMENTS };

static bool at_end(const Parser *parser) { return parser->L.kind == TOKEN_END || parser_at_keyword(parser); }

static void end_statement(Parser *parser) {
    if (!lexer_accept(&parser->L, ';')) lexer_accept(&parser->L, '.');
    if (!at_end(parser)) lexer_fail(&parser->L, "unexpected %s", lexer_quote(&parser->L));
}

/* Finds where each statement's text starts. Those that are absent keep a NULL context. */
static void find_statements(Parser *parser, Lexer *start) {
    static const char *const keywords[] = {
        "field", "vars variables", "weights", "order", "relations relation", "ideal", "point", "let"};
    while (parser->L.kind != TOKEN_END) {
        int s = 0;
        while (s < STATEMENTS && !lexer_is_any(&parser->L, keywords[s])) s++;
        if (s == STATEMENTS || !parser_at_keyword(parser))
            lexer_fail(
                &parser->L,
                "expected field, vars, weights, order, relations, ideal, point or let, found %s; a comment "
                "starts with #",
                lexer_quote(&parser->L));
        if (start[s].ctx)
            lexer_fail(&parser->L, "a second %s statement; give one, with commas between its items",
                       lexer_quote(&parser->L));
        lexer_next(&parser->L);
        if (!lexer_accept(&parser->L, ':')) lexer_accept(&parser->L, '=');
        for (start[s] = parser->L; !at_end(parser);) lexer_next(&parser->L);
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
    for (bool divided = false; !at_end(parser) || !parser->n;) {
        if (parser_at_keyword(parser))
            lexer_fail(&parser->L,
                       "expected a variable, found the keyword %s; to use it as one, start each statement on "
                       "a line of its own",
                       lexer_quote(&parser->L));
        variables_declare(parser);
        const Lexer at = parser->L;
        if (lexer_accept(&parser->L, ';') && !at_end(parser)) {
            if (divided)
                lexer_fail(&at, "a second ';': only one may divide the dependent variables from those of P");
            draft->dependent = parser->n;
            divided = true;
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
    const int v = draft_unweighted(draft, draft->named_rows = draft->rows);
    if (v >= 0) lexer_fail(&first, "'%s' has weight 0 in every row", parser->names[v]);
}

static void read_aliases(Parser *parser) {
    do {
        if (at_end(parser)) return;
        const char *name = parse_new_name(parser);
        lexer_expect(&parser->L, '=');
        parser_define(parser, name, (Value){.kind = VALUE_POLY, .f = parse_poly(parser)});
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
    for (int v = 0; v < parser->n; v++)
        if (!strncmp(parser->names[v], name, length) && !parser->names[v][length]) return true;
    return false;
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
            bool product = !stars && parser->L.text[parser->L.start] < 128;
            for (const char *c = word; *c; c += first_piece(c))
                product |= is_declared(parser, c, first_piece(c)) && parser->L.text[parser->L.start] < 128;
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

static Lexer option_lexer(const Lexer *like, const char *option, const char *text) {
    Lexer L = lexer_new(like->ctx, like->message, option, text, strlen(text), DIALECT_QTH);
    L.is_option = true;
    lexer_next(&L);
    return L;
}

/* An option ends with its text, and a statement at the next keyword. */
static void end_list(Parser *parser) {
    end_statement(parser);
    if (parser->L.is_option) lexer_expect(&parser->L, TOKEN_END);
}

static void read_relations(Draft *draft, const Lexer *at) {
    Parser *parser = &draft->parser;
    draft->ring_at = *at;
    parser->L = *at;
    parser->equations = true;
    draft->relations = parse_list(parser);
    parser->equations = false;
    end_list(parser);
}

static void read_ideal(Draft *draft, const Lexer *at) {
    Parser *parser = &draft->parser;
    parser->L = *at;
    draft->ideal = parse_list(parser);
    if (parser->L.kind == '=')
        lexer_fail(&parser->L, "unexpected '='; an equation belongs in the relations, or after -r");
    end_list(parser);
}

/* All but the lists and the point. `start` comes with those that the options give, and leaves with all. */
static void read_declarations(Draft *draft, Lexer *start) {
    Parser *parser = &draft->parser;
    const Lexer top = parser->L;
    const Lexer *list = start[IDEAL].ctx ? start + IDEAL : start + RELATIONS;
    const Lexer first = !top.length && list->ctx ? *list : top;
    Lexer *in_file = NEW(top.ctx, Lexer, STATEMENTS);
    parser->keywords_as_names = keywords_used_as_names(top);
    find_statements(parser, in_file);
    for (int s = 0; s < STATEMENTS; s++)
        if (!start[s].ctx) start[s] = in_file[s];
    int64_t p = 0;
    if (start[FIELD].ctx) {
        parser->L = start[FIELD];
        p = read_field(parser);
        end_statement(parser);
    } else if (!draft->fields.forced) {
        lexer_fail(&first, "no field is given; add a line such as 'field 2' or 'field QQ', or the option -p");
    }
    if (start[VARS].ctx) {
        parser->L = start[VARS];
        read_variables(draft);
    } else {
        if (start[WEIGHTS].ctx) lexer_fail(start + WEIGHTS, "weights need a vars statement");
        if (start[LET].ctx) lexer_fail(start + LET, "let needs a vars statement");
        infer_variables(parser, start + RELATIONS, 2);
    }
    draft_set_ring(draft, start[FIELD].ctx ? start + FIELD : &top, p);
    if (start[WEIGHTS].ctx) {
        parser->L = start[WEIGHTS];
        read_weights(draft);
        end_statement(parser);
    }
    draft->local = !start[ORDER].ctx || lexer_is_any(start + ORDER, "local");
    if (start[ORDER].ctx) {
        parser->L = start[ORDER];
        if (!lexer_accept_any(&parser->L, "local global"))
            lexer_fail(&parser->L, "the order must be local or global, not %s", lexer_quote(&parser->L));
        end_statement(parser);
    }
    if (start[LET].ctx) {
        parser->L = start[LET];
        read_aliases(parser);
        end_statement(parser);
    }
    draft->ring_at = start[VARS].ctx ? start[VARS] : top;
}

static void force_field(Draft *draft, const char *text) {
    Parser parser = draft->parser;
    const Lexer at = parser.L = option_lexer(&parser.L, "-p", text);
    const int64_t characteristic = read_field(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    Field *F = NEW(at.ctx, Field, 1);
    *F = draft_field(draft, &at, characteristic);
    draft->fields.forced = F;
}

const Draft *problem_read(Context *ctx, char *message, const char *file, const char *text, size_t size,
                          const Overrides *overrides) {
    Draft *draft = NEW(ctx, Draft, 1);
    Lexer L = lexer_new(ctx, message, file, text ? text : "", size, DIALECT_UNKNOWN),
          *start = NEW(ctx, Lexer, STATEMENTS);
    L.dialect = script_dialect(L);
    if (L.dialect != DIALECT_QTH) L.text = script_typed_text(&L);
    lexer_next(&L);
    Parser *parser = &draft->parser;
    *parser = parser_new(L);
    draft->weights = NEW(ctx, int32_t, 1);
    draft->fields.rationals = rational_field(ctx);
    if (overrides->prime) force_field(draft, overrides->prime);
    if (overrides->ideal) start[IDEAL] = option_lexer(&L, "-e", overrides->ideal);
    if (overrides->relations) start[RELATIONS] = option_lexer(&L, "-r", overrides->relations);
    if (overrides->at) start[POINT] = option_lexer(&L, "--at", overrides->at);
    if (L.dialect == DIALECT_QTH)
        read_declarations(draft, start);
    else
        script_read(draft);
    if (start[RELATIONS].ctx) read_relations(draft, start + RELATIONS);
    if (start[IDEAL].ctx) read_ideal(draft, start + IDEAL);
    const Coef *coordinates = NEW(ctx, Coef, parser->n);
    if (start[POINT].ctx) {
        parser->L = start[POINT];
        coordinates = point_read(draft);
        end_statement(parser);
        if (overrides->at) draft->local = true;
        if (!draft->local && overrides->local < 0) lexer_fail(start + POINT, "a point needs the local order");
        draft->point_at = start[POINT];
    } else {
        draft->point_at = draft->ring_at;
    }
    if (overrides->local >= 0) draft->local = overrides->local;
    if (overrides->at && !draft->local)
        lexer_fail(start + POINT, "--at localizes, so it cannot go with --global");
    draft->point = draft->local ? coordinates : NEW(ctx, Coef, parser->n);
    parser->L = L;
    rational_keep(draft->fields.rationals);
    return draft;
}

/* The ring */

typedef struct {
    const Ring *R;
    const Ideal *I;
    const Poly *const *images;
} Shift;

static void shift_all(void *data) {
    Shift *task = data;
    task->I = ideal_map(task->R, task->I, task->images);
}

/* Weighs each term of f, which is not yet in R, by each row of R. */
static void check_weighted_degrees(const Ring *R, const Lexer *at, const Poly *f) {
    if ((int64_t)f->degree * MAX_INPUT_WEIGHT <= MAX_WEIGHTED_DEGREE) return;
    for (int i = 0; i < f->length; i++) {
        for (int r = 0; r < R->rows; r++) {
            int64_t weight = 0;
            for (int v = 0; v < R->n; v++)
                weight += (int64_t)abs(R->matrix[r * R->n + v]) * poly_monomial(f, i)[v];
            if (weight > MAX_WEIGHTED_DEGREE)
                lexer_fail(at, "the weighted degree of a term is above the limit of 2^28");
        }
    }
}

/* `what` names the substitution, for the error if it expands too far. */
static const Ideal *mapped(const Ring *R, const Lexer *at, const Ideal *I, const Poly *const *images,
                           const char *what) {
    enum { BUDGET = 1 << 24 }; /* a fraction of a second */
    Shift task = {R, I, images};
    if (!budget_try(R->ctx, BUDGET / (uint64_t)term_cost(R), shift_all, &task))
        lexer_fail(at, "%s expands to more terms than the limit allows", what);
    return task.I;
}

static const Poly *shifted_variable(const Ring *R, int v, Coef shift) {
    return poly_add(poly_variable(R, v, 1), poly_constant(R, shift));
}

/* The list in R, with the point moved to the origin. */
static const Ideal *centred(const Ring *R, const Lexer *at, const Ideal *I, const Coef *point) {
    const Poly **images = NEW(R->ctx, const Poly *, R->n);
    bool moved = false;
    for (int i = 0; I && i < I->count; i++) check_weighted_degrees(R, at, I->g[i]);
    for (int v = 0; v < R->n; v++) {
        images[v] = shifted_variable(R, v, point[v]);
        moved |= point[v] != 0;
    }
    return moved ? mapped(R, at, I, images, "moving the point to the origin") : ideal_in(R, I);
}

static const Poly *centred_poly(const Ring *R, const Lexer *at, const Poly *f, const Coef *point) {
    return poly_is_zero(f) ? poly_constant(R, 0) : centred(R, at, ideal_of(f), point)->g[0];
}

static Aliases aliases_of(const Draft *draft, const Ring *R, const Coef *point) {
    const Parser *parser = &draft->parser;
    const int count = parser->L.dialect == DIALECT_QTH ? parser->defined : 0;
    const Aliases aliases = {count, NEW(R->ctx, const char *, count), NEW(R->ctx, const Poly *, count)};
    for (int i = 0; i < count; i++) {
        aliases.name[i] = parser->definitions[i].name;
        aliases.value[i] = centred_poly(R, &draft->ring_at, parser->definitions[i].value.f, point);
    }
    return aliases;
}

Problem problem_build(const Draft *draft, bool exact_order, bool move) {
    const Parser *parser = &draft->parser;
    Context *ctx = parser->L.ctx;
    const int n = parser->n, given = exact_order ? draft->rows : draft->named_rows, rows = MAX(given, 1);
    int32_t *matrix = NEW(ctx, int32_t, (rows + 1) * n);
    for (int i = 0; i < rows * n; i++) matrix[i] = (given ? draft->weights[i] : 1) * (draft->local ? -1 : 1);
    for (int v = 0; v < draft->dependent; v++) matrix[rows * n + v] = 1;
    Ring *R = ring_new(ctx, &parser->ring->field, n, rows + (draft->dependent > 0), matrix);
    R->dependent = draft->dependent;
    const Coef *shift = move ? draft->point : NEW(ctx, Coef, n);
    const Ideal *relations = centred(R, &draft->ring_at, draft->relations, shift);
    for (int i = 0; move && draft->local && i < relations->count; i++)
        if (poly_constant_term(relations->g[i]))
            lexer_fail(&draft->point_at,
                       "the point is not on the variety: relation %d does not vanish there; choose one with "
                       "--at, or use --global",
                       i + 1);
    const Ideal *I = centred(R, &draft->ring_at, draft->ideal, shift);
    return (Problem){.ring = R,
                     .I = I,
                     .relations = relations,
                     .names = parser->names,
                     .point = draft->point,
                     .rows = given,
                     .moved = move,
                     .aliases = aliases_of(draft, R, shift)};
}

void problem_add_relations(const Problem *problem) {
    ring_quotient((Ring *)(uintptr_t)problem->ring, problem->relations);
}

bool problem_has_its_point(const Problem *problem) {
    const Ring *R = ring_ambient(problem->ring);
    const Poly **point = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) point[v] = poly_constant(R, problem->point[v]);
    return !ideal_map(R, problem->relations, point)->count;
}

const Poly *problem_poly(const Draft *draft, const Problem *problem, const char *text) {
    Parser parser = draft->parser;
    const Lexer at = parser.L = option_lexer(&parser.L, "POLY", text);
    const Poly *f = parse_poly(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    return centred_poly(problem->ring, &at, f, problem->point);
}

/* A parser for the variables of R, whose ring has one more variable for each of the first aliases. Their
 * values lie in the problem's field, which need not be the one that the text is read in. */
static Parser parser_with_aliases(const Draft *draft, const Aliases *aliases, const Ring *R,
                                  const char **names) {
    Parser parser = parser_new(draft->parser.L);
    const int count = MIN(aliases->count, MAX_VARIABLES - R->n);
    parser.ring = ring_by_degree(R->ctx, &draft->parser.ring->field, R->n + count, false);
    parser.short_powers = draft->parser.short_powers;
    parser.names = NEW(R->ctx, const char *, R->n);
    parser.n = R->n;
    for (int v = 0; v < R->n; v++) {
        char *name = text_print(R->ctx, "%s", names[v]);
        name[strcspn(name, "^")] = 0;
        parser.names[v] = name;
        if (strchr(names[v], '^')) parser.inverted = name;
    }
    for (int i = 0; i < count; i++) {
        if (parser_variable(&parser, aliases->name[i]) >= 0) continue;
        const Value stand_in = {.kind = VALUE_POLY, .f = poly_variable(parser.ring, R->n + i, 1)};
        parser_define(&parser, aliases->name[i], stand_in);
    }
    return parser;
}

const Poly *problem_poly_in(const Draft *draft, const Problem *problem, const Ring *R, const char **names,
                            const char *option, const char *text) {
    Parser parser = parser_with_aliases(draft, &problem->aliases, R, names);
    const Lexer at = option_lexer(&parser.L, option, text);
    parser.L = at;
    parser.equations = true;
    const Poly *f = parse_poly(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    const int n = parser.ring->n;
    if (stands_for_Q(R)) f = rational_reduce_poly(ring_by_degree(R->ctx, &R->field, n, false), f);
    check_weighted_degrees(R, &at, poly_in(ring_by_degree(R->ctx, &R->field, R->n, false), f));
    const Poly **images = NEW(R->ctx, const Poly *, n);
    for (int v = 0; v < R->n; v++)
        images[v] = shifted_variable(R, v, v < problem->ring->n ? problem->point[v] : 0);
    for (int v = R->n; v < n; v++) images[v] = poly_in(R, problem->aliases.value[v - R->n]);
    const Ideal *image = mapped(R, &at, ideal_of(f), images, "this");
    return image->count ? image->g[0] : poly_constant(R, 0);
}
