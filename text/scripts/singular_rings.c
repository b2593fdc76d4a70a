/* Singular's declaration of a ring. */
#include "order.h"
#include "singular.h"

/* *open says that a block without a size has taken all the variables. Singular would shorten it to make room
 * for later weights, and so reads (dp,a(-1,-1)) as a mixed order. */
static void read_block(Script *S, Draft *draft, int *first, bool *open) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    if (!lexer_accept_any(L, "c C L a dp Dp lp wp Wp ds Ds ls ws Ws"))
        lexer_fail(&at, "cannot honour the order %s", lexer_quote(&at));
    int64_t row[MAX_INPUT_VARIABLES] = {0};
    const int count = L->kind == '(' ? as_integers(S, &at, evaluate_brackets(S, NULL), row) : 0;
    if (lexer_is_any(&at, "a") && *open)
        lexer_fail(
            &at,
            "Singular shortens the block before these weights; give that block a size, or put them first");
    if (lexer_is_any(&at, "a")) order_add_row(draft, &at, *first, row, count);
    if (!at.name[1]) return; /* the others order modules, or bound the exponents */
    const bool weighted = lexer_is_any(&at, "wp Wp ws Ws");
    *open = count == 0;
    if (!weighted && count > 1) lexer_fail(&at, "this order takes one number");
    const OrderBlock block = {.count = weighted ? count
                                       : count  ? row[0]
                                                : draft->parser.n - *first,
                              .weights = weighted ? row : NULL,
                              .local = at.name[1] == 's',
                              .by_degree = at.name[0] != 'l',
                              .lexicographic = lexer_is_any(&at, "lp ls Dp Ds Wp Ws")};
    order_add_block(draft, &at, first, block);
}

static void read_order(Script *S, Draft *draft) {
    Lexer *L = &S->parser.L;
    const bool list = lexer_accept(L, '(');
    int first = 0;
    bool open = false;
    do read_block(S, draft, &first, &open);
    while (list && lexer_accept(L, ','));
    order_finish(draft, L, first);
    if (list) lexer_expect(L, ')');
}

/* Names up to the closing bracket, or with none a single name. */
static Object read_variables(Script *S, int close) {
    Lexer *L = &S->parser.L;
    Object names = object_empty(LIST);
    do object_push_flat(S, L, &names, singular_read_names(S));
    while (close && lexer_accept(L, ','));
    if (close) lexer_expect(L, close);
    return names;
}

/* Whether the brackets that start here have a comma of their own, as in (3,a). */
static bool has_parameters(Lexer L) {
    if (!lexer_accept(&L, '(')) return false;
    for (int depth = 1; depth > 0 && L.kind != TOKEN_END && L.kind != ';'; lexer_next(&L)) {
        if (L.kind == ',' && depth == 1) return true;
        depth += (L.kind == '(') - (L.kind == ')');
    }
    return false;
}

/* *parameters gets the names after the characteristic. With one of them, that may be the order of a field. */
static Object read_field(Script *S, Object *parameters) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    const bool extended = has_parameters(at);
    if (extended) lexer_next(L);
    if (lexer_is_any(L, "integer real complex"))
        lexer_fail(&at, "cannot honour these coefficients; qth works over F_p and Q");
    Object field = evaluate(S, BINDS_NOT);
    if (!extended)
        return field.kind == INTEGER ? algebra_field(&at, field.integer < 0 ? 1 : field.integer) : field;
    const int64_t order = as_integer(&at, field);
    lexer_expect(L, ',');
    *parameters = read_variables(S, ')');
    field = order == 0 ? algebra_field(&at, 0) : algebra_finite_field(&at, MAX(order, 1));
    field.extended = true;
    return field;
}

static void define_parameters(Script *S, const Lexer *at, const Domain *ring, Object parameters) {
    S->state.current = object_ring(ring);
    for (int i = 0; i < parameters.count; i++) {
        if (parser_variable(&ring->draft.parser, parameters.item[i].text) >= 0)
            lexer_fail(at, "'%s' is both a parameter and a variable", parameters.item[i].text);
        names_define_generator(S, at, parameters.item[i].text);
    }
}

Object singular_read_ring(Script *S) {
    Lexer *L = &S->parser.L;
    const Lexer start = *L;
    if (!lexer_accept(L, '=')) {
        static const Object names[] = {
            {.kind = SYMBOL, .text = "x"}, {.kind = SYMBOL, .text = "y"}, {.kind = SYMBOL, .text = "z"}};
        return object_ring(algebra_ring(S, &start, algebra_field(&start, 32003),
                                        (Object){.kind = LIST, .item = names, .count = 3}));
    }
    Object parameters = object_empty(LIST);
    const Object field = read_field(S, &parameters);
    if (field.kind == RING || (field.kind == UNKNOWN && L->kind == ';')) return field;
    const bool bracket = lexer_accept(L, '[');
    if (!bracket) lexer_expect(L, ',');
    const Lexer at = *L;
    Domain *ring = algebra_ring(S, &at, field,
                                read_variables(S, bracket                ? ']'
                                                  : lexer_accept(L, '(') ? ')'
                                                                         : 0));
    define_parameters(S, &start, ring, parameters);
    if (bracket) return object_ring(ring);
    lexer_expect(L, ',');
    read_order(S, &ring->draft);
    return object_ring(ring);
}
