/* An order is built block by block, as rows of weights. All rows of a draft have one sign, so a tie that goes
 * the other way is rewritten as one that does not, and an order that cannot be is refused as mixed. */
#include "order.h"

static NORETURN void refuse_mixed_order(const Lexer *at) {
    lexer_fail(at, "cannot honour a mixed order; all variables must be local, or all global");
}

static void check_fit(const Draft *draft, const Lexer *at, bool fits) {
    if (!fits) lexer_fail(at, "this order does not fit the %d variables", draft->parser.n);
}

/* Whether some weight so far has decided between local and global. */
static bool has_sign(const Draft *draft) {
    for (int i = 0; i < draft->rows * draft->parser.n; i++)
        if (draft->weights[i]) return true;
    return false;
}

/* Whether the weights are the sum of the first few rows, so that they can decide nothing after them. */
static bool is_implied(const Draft *draft, const int64_t *weights) {
    const int n = draft->parser.n;
    int64_t sum[MAX_INPUT_VARIABLES] = {0};
    for (int r = 0; r < draft->rows; r++) {
        for (int v = 0; v < n; v++) sum[v] += draft->weights[r * n + v];
        if (!memcmp(sum, weights, (size_t)n * sizeof *sum)) return true;
    }
    return false;
}

/* A row with the weights (NULL for ones) of the variables first + from .. first + to - 1, and 0 elsewhere. */
static void add_part(Draft *draft, const Lexer *at, int first, const int64_t *weights, int from, int to) {
    int64_t row[MAX_INPUT_VARIABLES] = {0};
    if (draft->dependent) refuse_mixed_order(at); /* the row of the dependent variables must be the last */
    for (int v = from; v < to; v++) row[first + v] = weights ? weights[v] : 1;
    draft_add_weights(draft, at, row, draft->parser.n);
}

/* Rows that compare the variables first .. first + count - 1: by weights (NULL for none), then
 * lexicographically or in reverse. For the last block, reverse lexicographic order comes by itself.
 *
 * All rows have the sign of the order. Where a tie needs the other sign, the rest of the block stands in for
 * a variable: at equal weight, more of the one is less of the other. */
static void add_block(Draft *draft, const Lexer *at, int first, int count, const int64_t *weights,
                      bool lexicographic) {
    const int n = draft->parser.n;
    if (weights && (count < n || !is_implied(draft, weights))) add_part(draft, at, first, weights, 0, count);
    if (lexicographic && weights && draft->local) {
        for (int v = 1; v < count; v++) add_part(draft, at, first, weights, v, count);
    } else if (lexicographic) {
        for (int v = 0; v < count; v++) add_part(draft, at, first, NULL, v, v + 1);
    } else if (first + count < n && draft->local) {
        for (int v = count - 1; v > 0; v--) add_part(draft, at, first, NULL, v, v + 1);
    } else if (first + count < n) {
        for (int v = count - 1; v > 0; v--) add_part(draft, at, first, weights, 0, v);
    }
}

/* After the weights of a local order, a row 1, .., 1, 0, .., 0 gives ties to the first variables, as the ';'
 * of a problem file does. Returns how many they are, or 0 for any other row. */
static int dependent_count(const Draft *draft, const int64_t *row) {
    const int n = draft->parser.n;
    if (!draft->local || draft_unweighted(draft, draft->rows) >= 0) return 0;
    int ones = 0;
    while (ones < n && row[ones] == 1) ones++;
    for (int v = ones; v < n; v++)
        if (row[v]) return 0;
    return ones < n ? ones : 0;
}

/* In a local order whose first row weighs every variable, a global row can only break ties. At equal weight,
 * more of it is less of a multiple of the first row minus it. */
static void add_global_tie(Draft *draft, const Lexer *at, const int64_t *row) {
    const int n = draft->parser.n;
    if (draft_unweighted(draft, 1) >= 0) refuse_mixed_order(at);
    int64_t multiple = 1, converted[MAX_INPUT_VARIABLES] = {0};
    bool zero = true;
    for (int v = 0; v < n; v++) {
        if (row[v] > MAX_INPUT_WEIGHT) lexer_fail(at, "a weight must be at most 2^20");
        multiple = MAX(multiple, (row[v] + draft->weights[v] - 1) / draft->weights[v]);
    }
    for (int v = 0; v < n; v++) {
        converted[v] = multiple * draft->weights[v] - row[v];
        zero &= !converted[v];
    }
    if (!zero) add_part(draft, at, 0, converted, 0, n);
}

/* A global block after the weights of a local order. It must have all the variables. */
static void add_global_ties(Draft *draft, const Lexer *at, int count, const int64_t *weights,
                            bool lexicographic) {
    const int n = draft->parser.n;
    if (count != n || draft_unweighted(draft, draft->rows) >= 0) refuse_mixed_order(at);
    if (weights && !is_implied(draft, weights)) add_global_tie(draft, at, weights);
    for (int v = 0; lexicographic && v < n - 1; v++) {
        int64_t row[MAX_INPUT_VARIABLES] = {0};
        row[v] = 1;
        add_global_tie(draft, at, row);
    }
}

static const NamedOrder orders[] = {
    {"dp", "degrevlex", .block = {.by_degree = true}},
    {"Dp", "deglex", .block = {.by_degree = true, .lexicographic = true}},
    {"lp", "lex", .block = {.lexicographic = true}},
    {"wp", .weighted = true},
    {"Wp", .block = {.lexicographic = true}, .weighted = true},
    {"ds", "negdegrevlex", .block = {.local = true, .by_degree = true}},
    {"Ds", "negdeglex", .block = {.local = true, .by_degree = true, .lexicographic = true}},
    {"ls", "neglex", .block = {.local = true, .lexicographic = true}},
    {"ws", .block = {.local = true}, .weighted = true},
    {"Ws", .block = {.local = true, .lexicographic = true}, .weighted = true}};

const NamedOrder *order_find(const Lexer *name, Dialect dialect) {
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++)
        if (lexer_is_any(name, dialect == DIALECT_SAGE ? orders[i].sage : orders[i].singular))
            return orders + i;
    return NULL;
}

void order_add_block(Draft *draft, const Lexer *at, int *first, OrderBlock block) {
    int64_t ones[MAX_INPUT_VARIABLES];
    for (int v = 0; v < MAX_INPUT_VARIABLES; v++) ones[v] = 1;
    const int n = draft->parser.n, from = *first;
    check_fit(draft, at, block.count >= 1 && block.count <= n - from);
    const int count = (int)block.count;
    const int64_t *weights = !block.weights && block.by_degree ? ones : block.weights;
    for (int v = 0; weights && v < count; v++)
        if (weights[v] < 1) lexer_fail(at, "these weights must be positive");
    *first += count;
    if ((from || has_sign(draft)) && block.local != draft->local) {
        if (block.local) refuse_mixed_order(at);
        add_global_ties(draft, at, count, weights, block.lexicographic);
        return;
    }
    draft->local = block.local;
    if (block.weights && draft->named_rows == draft->rows && !(count == n && is_implied(draft, weights)))
        draft->named_rows++;
    if (block.weights || block.lexicographic || count != n || draft->rows)
        add_block(draft, at, from, count, weights, block.lexicographic);
}

void order_add_row(Draft *draft, const Lexer *at, int first, const int64_t *weights, int count) {
    int64_t row[MAX_INPUT_VARIABLES] = {0};
    if (first == draft->parser.n) return; /* the order is complete, and no tie is left */
    check_fit(draft, at, count <= draft->parser.n - first);
    memcpy(row + first, weights, (size_t)count * sizeof *row);
    count = draft->parser.n;
    if (draft->dependent) refuse_mixed_order(at);
    draft->dependent = dependent_count(draft, row);
    if (draft->dependent) return;
    bool negative = false;
    bool zero = true;
    for (int v = 0; v < count; v++) {
        negative |= row[v] < 0;
        zero &= !row[v];
    }
    if (zero) negative = draft->local; /* it has no sign of its own */
    for (int v = 0; negative && v < count; v++) row[v] = -row[v];
    if ((first || has_sign(draft)) && negative != draft->local) refuse_mixed_order(at);
    draft->local = negative;
    draft->named_rows += draft->named_rows == draft->rows;
    draft_add_weights(draft, at, row, count);
}

void order_finish(Draft *draft, const Lexer *at, int first) {
    check_fit(draft, at, first == draft->parser.n);
    if (draft_unweighted(draft, draft->named_rows) >= 0) draft->named_rows = 0;
}
