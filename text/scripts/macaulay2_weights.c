/* The calls of Macaulay2's package QthPower, which hands a ring over with a matrix of weights. That has a row
 * for each variable of P, and those are the last variables. */
#include "macaulay2.h"

static bool is_row_of_integers(Object row, int length) {
    if (row.kind != LIST || row.count != length || !length) return false;
    for (int j = 0; j < length; j++)
        if (row.item[j].kind != INTEGER) return false;
    return true;
}

Object macaulay2_weight_matrix(Object rows) {
    if (rows.kind != LIST || !rows.count) return object_empty(UNKNOWN);
    for (int i = 0; i < rows.count; i++)
        if (!is_row_of_integers(rows.item[i], rows.item[0].count)) return object_empty(UNKNOWN);
    return object_as(WEIGHTS, rows);
}

static Object weights_argument(const Call *call) {
    if (call->argument[0].kind != WEIGHTS) object_refuse(call->at, "a matrix of integers", call->argument[0]);
    return call->argument[0];
}

Object macaulay2_entries(const Call *call) {
    const Object rows = call->argument[0];
    if (rows.kind != WEIGHTS)
        return object_unknown(call->S, call->at, MAYBE_PLAIN, "cannot honour 'entries'");
    return object_as(LIST, rows);
}

/* The rows that order the dependent variables by degree, and then in reverse. */
static Object dependent_rows(const Call *call, Object weights) {
    const int n = weights.item[0].count;
    Object rows = object_empty(WEIGHTS);
    for (int ones = n - weights.count; ones > 0; ones--) {
        Object row = object_empty(LIST);
        for (int v = 0; v < n; v++) object_push(call->S, call->at, &row, object_integer(v < ones));
        object_push(call->S, call->at, &rows, row);
    }
    return rows;
}

Object macaulay2_weights_first(const Call *call) {
    const Object weights = weights_argument(call);
    return object_concatenation(call->S, call->at, weights, dependent_rows(call, weights));
}

Object macaulay2_weights_last(const Call *call) {
    const Object weights = weights_argument(call);
    return object_concatenation(call->S, call->at, dependent_rows(call, weights), weights);
}

static void set_weights(const Call *call, Draft *draft, Object weights) {
    const int n = draft->parser.n;
    if (weights.item[0].count != n || weights.count >= n)
        lexer_fail(call->at, "the weights need a column for each of the %d variables, and fewer rows", n);
    draft->weights = NEW(call->at->ctx, int32_t, 1);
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
    const Object weights = weights_argument(call);
    Domain *ring =
        algebra_quotient(call->S, call->at, as_ring(call->at, call->argument[1]), call->argument[2]);
    set_weights(call, &ring->draft, weights);
    return question_ask(call->S, call->at, object_ring(ring), 0);
}
