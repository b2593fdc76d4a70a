/* Singular's declaration of a ring: its field, its variables with their indices, and its order. The variables
 * of the new ring are mere symbols here, whatever their names stood for before. */
#include "order.h"
#include "singular.h"

/* Every name of `stems` with the indices in the brackets that follow: x(1..2) is x(1), x(2), and x(1,2) is
 * one name. */
static Object with_indices(Script *S, const Lexer *at, Object stems) {
    Lexer *L = &S->parser.L;
    S->brackets++;
    for (const char *before = "("; lexer_accept(L, *before); before = ",") {
        const Object indices = object_flat(S, at, evaluate(S, BINDS_NOT));
        Object longer = object_empty(SEQUENCE);
        for (int i = 0; i < stems.count; i++) {
            for (int j = 0; j < indices.count; j++) {
                const int index = as_index(at, as_integer(at, indices.item[j]));
                lexer_check_name(at, strlen(stems.item[i].text));
                const char *name = text_print(at->ctx, "%s%s%d%s", stems.item[i].text, before, index,
                                              L->kind == ',' ? "" : ")");
                object_push(S, at, &longer, object_symbol(name));
            }
        }
        stems = longer;
    }
    S->brackets--;
    lexer_expect(L, ')');
    return stems;
}

Object singular_read_names(Script *S) {
    const Lexer at = S->parser.L;
    lexer_expect(&S->parser.L, TOKEN_NAME);
    Object names = object_single(S, &at, object_name(&at));
    while (S->parser.L.kind == '(') names = with_indices(S, &at, names);
    return names;
}

Object singular_read_list(Script *S) {
    Object names = object_empty(LIST);
    do object_push_flat(S, &S->parser.L, &names, singular_read_names(S));
    while (lexer_accept(&S->parser.L, ','));
    return names;
}

/* *open says that a block without a size has taken all the variables. Singular would shorten it to make room
 * for later weights, and so reads (dp,a(-1,-1)) as a mixed order. */
static void read_block(Script *S, Draft *draft, int *first, bool *open) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    const NamedOrder *order = order_find(&at, DIALECT_SINGULAR);
    if (!order && !lexer_is_any(&at, "a c C L"))
        lexer_fail(&at, "cannot honour the order %s", lexer_quote(&at));
    lexer_next(L);
    int64_t row[MAX_INPUT_VARIABLES] = {0};
    const int count = L->kind == '(' ? as_integers(S, &at, evaluate_brackets(S, NULL), row) : 0;
    if (lexer_is_any(&at, "a") && *open)
        lexer_fail(
            &at,
            "Singular shortens the block before these weights; give that block a size, or put them first");
    if (lexer_is_any(&at, "a")) order_add_row(draft, &at, *first, row, count);
    if (!order) return; /* the others order modules, or bound the exponents */
    *open = count == 0;
    if (!order->weighted && count > 1) lexer_fail(&at, "this order takes one number");
    OrderBlock block = order->block;
    block.count = count ? row[0] : draft->parser.n - *first;
    if (order->weighted) {
        block.count = count;
        block.weights = row;
    }
    order_add_block(draft, &at, first, block);
}

/* From the comma before it. */
static void read_order(Script *S, Draft *draft) {
    Lexer *L = &S->parser.L;
    lexer_expect(L, ',');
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
    if (!close) return singular_read_names(S);
    const Object names = singular_read_list(S);
    lexer_expect(&S->parser.L, close);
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
    if (!extended && field.kind != INTEGER) return field;
    if (!extended) return algebra_field(&at, field.integer < 0 ? 1 : field.integer);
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
        enum { DEFAULT_PRIME = 32003 }; /* Singular's */
        static const Object names[] = {
            {.kind = SYMBOL, .text = "x"}, {.kind = SYMBOL, .text = "y"}, {.kind = SYMBOL, .text = "z"}};
        return object_ring(algebra_ring(S, &start, algebra_field(&start, DEFAULT_PRIME),
                                        (Object){.kind = LIST, .item = names, .count = 3}));
    }
    Object parameters = object_empty(LIST);
    const Object field = read_field(S, &parameters);
    if (field.kind == RING || (field.kind == UNKNOWN && L->kind == ';')) return field;
    const bool bracket = lexer_accept(L, '[');
    if (!bracket) lexer_expect(L, ',');
    const Lexer at = *L;
    int close = bracket ? ']' : 0;
    if (!bracket && lexer_accept(L, '(')) close = ')';
    Domain *ring = algebra_ring(S, &at, field, read_variables(S, close));
    define_parameters(S, &start, ring, parameters);
    if (!bracket) read_order(S, &ring->draft);
    return object_ring(ring);
}
