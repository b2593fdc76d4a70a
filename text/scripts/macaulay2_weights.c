/* The calls of Macaulay2's package QthPower, which hands a ring over with a matrix of weights. That has a row
 * for each variable of P, and those are the last variables. */
#include "macaulay2.h"

bool macaulay2_are_weights(Object rows) {
    if (rows.kind != LIST || !rows.count) return false;
    for (int i = 0; i < rows.count; i++) {
        const Object row = rows.item[i];
        if (row.kind != LIST || !row.count || row.count != rows.item[0].count) return false;
        for (int j = 0; j < row.count; j++)
            if (row.item[j].kind != INTEGER) return false;
    }
    return true;
}

Object macaulay2_entries(const Call *call) {
    const Object rows = call->argument[0];
    if (rows.kind != WEIGHTS)
        return object_unknown(call->S, call->at, MAYBE_PLAIN, "cannot honour 'entries'");
    return object_as(LIST, rows);
}

/* Rows that order the dependent variables by degree, and then in reverse, come after the weights or before
 * them. */
Object macaulay2_weight_order(const Call *call) {
    const Object weights = call_argument(call, 0, WEIGHTS, "a matrix of integers");
    const int n = weights.item[0].count;
    Object rows = object_empty(WEIGHTS);
    for (int ones = n - weights.count; ones > 0; ones--) {
        Object row = object_empty(LIST);
        for (int v = 0; v < n; v++) object_push(call->S, call->at, &row, object_integer(v < ones));
        object_push(call->S, call->at, &rows, row);
    }
    if (lexer_is_any(call->at, "weightGrevlex"))
        return object_concatenation(call->S, call->at, weights, rows);
    return object_concatenation(call->S, call->at, rows, weights);
}

static void set_weights(const Call *call, Draft *draft, Object weights) {
    const int n = draft->parser.n;
    if (weights.item[0].count != n || weights.count >= n)
        lexer_fail(call->at, "the weights need a column for each of the %d variables, and fewer rows", n);
    draft->weights = NEW(call->at->ctx, Exponent, 1);
    draft->rows = 0;
    for (int r = 0; r < weights.count; r++) {
        int64_t row[MAX_INPUT_VARIABLES] = {0};
        const int count = as_integers(call->S, call->at, weights.item[r], row);
        draft_add_weights(draft, call->at, row, count);
    }
    draft_name_weights(draft, call->at);
    draft->dependent = n - weights.count;
    draft->local = false;
}

/* The arguments are the weights, the polynomial ring, and a list of relations. */
Object macaulay2_weighted_closure(const Call *call) {
    const Object weights = call_argument(call, 0, WEIGHTS, "a matrix of integers");
    Domain *ring = algebra_quotient(call->S, call->at, call_ring(call, 1), call->argument[2]);
    set_weights(call, &ring->draft, weights);
    return question_ask(call->S, call->at, object_ring(ring), 0);
}
