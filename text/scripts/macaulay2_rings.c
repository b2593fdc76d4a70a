/* Macaulay2's polynomial rings. An option is turned into rows of weights, or is known to change nothing that
 * qth computes; any other is refused. */
#include "macaulay2.h"
#include "order.h"

static OrderBlock block_of(Script *S, const Lexer *at, Object entry, const int64_t *degrees, int64_t *row,
                           int left) {
    const Object name = entry.kind == OPTION ? entry.item[0] : entry;
    Object size = entry.kind == INTEGER ? entry : object_integer(left);
    if (entry.kind == OPTION) size = entry.item[1];
    const bool reverse = entry.kind == INTEGER || object_is_symbol(name, "GRevLex");
    if (!reverse && !object_is_symbol(name, "Lex") && !(object_is_symbol(entry, "GLex") && !degrees))
        lexer_fail(at, "cannot honour this monomial order");
    if (reverse && object_is_list(size))
        return (OrderBlock){.count = as_integers(S, at, size, row), .weights = row};
    return (OrderBlock){.count = as_integer(at, size),
                        .weights = reverse ? degrees : NULL,
                        .by_degree = !object_is_symbol(name, "Lex"),
                        .lexicographic = !reverse};
}

/* One row, or a list of rows. */
static void add_weights(Script *S, const Lexer *at, Draft *draft, int first, Object weights) {
    const bool several = weights.kind == LIST && weights.count && weights.item[0].kind == LIST;
    for (int r = 0; r < (several ? weights.count : 1); r++) {
        int64_t row[MAX_INPUT_VARIABLES] = {0};
        const int count = as_integers(S, at, several ? weights.item[r] : weights, row);
        order_add_row(draft, at, first, row, count);
    }
}

/* Variables that no block takes come last, in the graded reverse lexicographic order. degrees may be NULL. */
static void add_order(Script *S, const Lexer *at, Draft *draft, Object order, const int64_t *degrees) {
    const int n = draft->parser.n;
    int first = 0;
    for (int i = 0; i < order.count || first < n; i++) {
        const Object entry = i < order.count ? order.item[i] : object_symbol("GRevLex");
        const Object key = entry.kind == OPTION ? entry.item[0] : entry;
        int64_t row[MAX_INPUT_VARIABLES] = {0};
        if (entry.kind == OPTION && object_is_symbol(key, "Weights"))
            add_weights(S, at, draft, first, entry.item[1]);
        else if (!object_is_symbol(key, "Position") && !object_is_symbol(key, "MonomialSize"))
            order_add_block(draft, at, &first,
                            block_of(S, at, entry, degrees ? degrees + first : NULL, row, n - first));
    }
    order_finish(draft, at, first);
}

static bool is_harmless_option(Object key) {
    return object_is_symbol(key, "Global") || object_is_symbol(key, "MonomialSize") ||
           object_is_symbol(key, "Heft");
}

/* k[x,y] with its options. k{x,y} is the same with the weights -1 first. */
Object macaulay2_read_ring(Script *S, Object field) {
    const Lexer at = S->parser.L;
    const bool outer = S->declaring;
    S->declaring = true;
    const Object inside = evaluate_brackets(S, NULL);
    S->declaring = outer;
    Object names = object_empty(LIST), order = object_empty(LIST), degrees = object_empty(LIST);
    for (int i = 0; i < inside.count; i++) {
        const Object entry = inside.item[i];
        if (entry.kind != OPTION)
            object_push(S, &at, &names, entry);
        else if (object_is_symbol(entry.item[0], "MonomialOrder"))
            object_push_flat(S, &at, &order, entry.item[1]);
        else if (object_is_symbol(entry.item[0], "Weights") && !order.count)
            object_push(S, &at, &order, entry);
        else if (object_is_symbol(entry.item[0], "Degrees"))
            object_push_flat(S, &at, &degrees, entry.item[1]);
        else if (!is_harmless_option(entry.item[0]))
            lexer_fail(&at, "cannot honour the option %s of a ring",
                       entry.item[0].kind == SYMBOL ? entry.item[0].text : "");
    }
    Domain *ring = algebra_ring(S, &at, field, names);
    const int n = ring->draft.parser.n;
    int64_t row[MAX_INPUT_VARIABLES] = {0};
    if (at.kind == '{') {
        if (order.count || degrees.count)
            lexer_fail(&at, "cannot honour an order or degrees in these brackets");
        int first = 0;
        order_add_block(&ring->draft, &at, &first,
                        (OrderBlock){.count = n, .local = true, .by_degree = true});
    } else {
        if (degrees.count && as_integers(S, &at, degrees, row) != n)
            lexer_fail(&at, "each variable needs one degree");
        add_order(S, &at, &ring->draft, order, degrees.count ? row : NULL);
    }
    names_enter_ring(S, object_ring(ring));
    return object_ring(ring);
}
