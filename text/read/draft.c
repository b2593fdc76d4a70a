/* The checks that a ring must pass, whichever reader declares it. A draft's weights are never negative:
 * `local` holds the one sign of them all. */
#include "draft.h"

Draft draft_new(Lexer L, Fields fields) {
    return (Draft){.parser = parser_new(L), .fields = fields, .weights = NEW(L.ctx, Exponent, 1)};
}

static NORETURN void refuse_composite(const Lexer *at, int64_t n) {
    lexer_fail(at, "the field must be a prime, and %d is not one", (int)MAX(n, -INT32_MAX));
}

Field draft_field(const Draft *draft, const Lexer *at, int64_t characteristic) {
    if (characteristic == 0) return *draft->fields.rationals;
    if (characteristic > INT32_MAX) lexer_fail(at, "the field must be a prime below 2^31");
    if (characteristic < 0 || !gf_is_prime((Coef)characteristic)) refuse_composite(at, characteristic);
    return gf_prime_field((Coef)characteristic);
}

int64_t draft_modulus(const Lexer *at, int64_t n) {
    if (n <= 0) refuse_composite(at, n);
    return n;
}

void draft_set_ring(Draft *draft, const Lexer *field_at, int64_t characteristic) {
    const Field F =
        draft->fields.forced ? *draft->fields.forced : draft_field(draft, field_at, characteristic);
    if (!draft->parser.n) parser_declare(&draft->parser, field_at, "x"); /* constants need a ring too */
    draft->parser.ring = ring_by_degree(field_at->ctx, &F, draft->parser.n, false);
    draft->relations = ideal_new(draft->parser.ring);
}

int draft_unweighted(const Draft *draft, int rows) {
    for (int v = 0; v < draft->parser.n; v++) {
        int r = 0;
        while (r < rows && !draft->weights[r * draft->parser.n + v]) r++;
        if (r == rows) return v;
    }
    return -1;
}

void draft_add_weights(Draft *draft, const Lexer *at, const int64_t *row, int count) {
    const int n = draft->parser.n;
    if (count != n)
        lexer_fail(at, "this row has %d weights, but there are %d variables; separate rows with ';'", count,
                   n);
    if (draft->rows == MAX_WEIGHT_ROWS)
        lexer_fail(at, "there are more rows of weights than the limit of %d", MAX_WEIGHT_ROWS);
    draft->weights = ctx_grow(at->ctx, draft->weights, (draft->rows + 1) * n, sizeof(Exponent));
    for (int v = 0; v < n; v++) {
        if (row[v] < 0 || row[v] > MAX_INPUT_WEIGHT)
            lexer_fail(at,
                       "a weight must lie between 0 and 2^20; the order, local or global, gives the sign");
        draft->weights[draft->rows * n + v] = (Exponent)row[v];
    }
    draft->rows++;
}

void draft_name_weights(Draft *draft, const Lexer *at) {
    const int v = draft_unweighted(draft, draft->rows);
    if (v >= 0) lexer_fail(at, "'%s' has weight 0 in every row", draft->parser.names[v]);
    draft->named_rows = draft->rows;
}
