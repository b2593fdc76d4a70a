/* Matrices of polynomials, for the sake of their minors. An entry or a determinant is given only if the rows
 * are known to be the system's own, in its order. */
#include "algebra.h"

enum {
    LARGEST_MINOR = 8,   /* expansion takes size! products */
    LONGEST_SIDE = 1024, /* so that a matrix has at most half as many entries as a script may have values */
    SUM_COST = 8         /* in terms: of a partial sum, beside its own */
};

static int columns_of(Object M) { return (int)M.integer; }
static int rows_of(Object M) { return M.integer ? M.count / columns_of(M) : 0; }

static void expect_matrix(const Lexer *at, Object M, Fidelity needed) {
    if (object_expect(at, M, MATRIX, "a matrix").fidelity > needed)
        lexer_fail(at, "cannot honour this: it depends on generators that are the other system's choice");
}

/* Missing entries are 0. */
Object matrix_new(Script *S, const Lexer *at, const Domain *ring, int64_t rows, int64_t columns,
                  Object entries) {
    Object M = as_ideal(S, at, ring, entries);
    if (rows < 1 || columns < 1 || rows > LONGEST_SIDE || columns > LONGEST_SIDE || M.count > rows * columns)
        lexer_fail(at, "these entries do not fit the size of the matrix");
    const Object zero = object_poly(M.ring, poly_constant(M.ring->draft.parser.ring, 0));
    while (M.count < rows * columns) object_push(S, at, &M, zero);
    M.kind = MATRIX;
    M.integer = columns;
    expect_matrix(at, M, SAME_LIST);
    return M;
}

Object matrix_from_rows(Script *S, const Lexer *at, const Domain *ring, Object rows) {
    if (!object_is_list(rows) || rows.depth != 2) object_refuse(at, "a list of rows of polynomials", rows);
    for (int i = 0; i < rows.count; i++)
        if (!object_is_list(rows.item[i]) || rows.item[i].count != rows.item[0].count)
            lexer_fail(at, "the rows of a matrix must be lists of one length");
    return matrix_new(S, at, ring, rows.count, rows.item[0].count, rows);
}

Object matrix_entry(const Lexer *at, Object M, int64_t row, int64_t column) {
    expect_matrix(at, M, SAME_LIST);
    if (row < 0 || row >= rows_of(M) || column < 0 || column >= columns_of(M))
        lexer_fail(at, "this index is out of range");
    return M.item[row * columns_of(M) + column];
}

Object matrix_transpose(Script *S, const Lexer *at, Object M) {
    expect_matrix(at, M, SAME_IDEAL);
    Object T = {.kind = MATRIX, .ring = M.ring, .fidelity = M.fidelity, .integer = rows_of(M)};
    for (int j = 0; j < columns_of(M); j++)
        for (int i = 0; i < rows_of(M); i++) object_push(S, at, &T, M.item[i * columns_of(M) + j]);
    return T;
}

/* By expansion along the first of the rows. */
static Object minor(Script *S, const Lexer *at, Object M, const int *rows, const int *columns, int size) {
    if (size == 1) return M.item[rows[0] * columns_of(M) + columns[0]];
    Object sum = object_poly(M.ring, poly_constant(M.ring->draft.parser.ring, 0));
    for (int j = 0; j < size; j++) {
        int others[LARGEST_MINOR] = {0};
        for (int k = 0; k < size - 1; k++) others[k] = columns[k + (k >= j)];
        const Object entry = M.item[rows[0] * columns_of(M) + columns[j]];
        const Object term = arithmetic_product(S, at, entry, minor(S, at, M, rows + 1, others, size - 1));
        sum = arithmetic_sum(S, at, sum, j % 2 ? arithmetic_negative(S, at, term) : term);
        value_charge(&S->parser, at, 0, sum.f->length + SUM_COST);
    }
    return sum;
}

/* Adds the minors that go on from the first `chosen` of `lines`, which lists rising rows and then rising
 * columns. */
static void add_minors(Script *S, const Lexer *at, Object M, int size, int *lines, int chosen,
                       Object *minors) {
    if (chosen == 2 * size) {
        object_push(S, at, minors, minor(S, at, M, lines, lines + size, size));
        return;
    }
    const int place = chosen % size;
    const int last = (chosen < size ? rows_of(M) : columns_of(M)) - size + place;
    for (lines[chosen] = place ? lines[chosen - 1] + 1 : 0; lines[chosen] <= last; lines[chosen]++)
        add_minors(S, at, M, size, lines, chosen + 1, minors);
}

/* Rows that are repeated, scaled or reordered give the same minors, but for zeros and scalars. */
Object matrix_minors(Script *S, const Lexer *at, Object M, int64_t size) {
    expect_matrix(at, M, SAME_SET);
    if (size < 1 || size > LARGEST_MINOR)
        lexer_fail(at, "the size of a minor must lie between 1 and %d", LARGEST_MINOR);
    Object minors = {.kind = IDEAL, .ring = M.ring, .fidelity = M.ring->parent ? SAME_IDEAL : SAME_SET};
    if (size > rows_of(M) || size > columns_of(M)) return minors;
    int lines[2 * LARGEST_MINOR] = {0};
    add_minors(S, at, M, (int)size, lines, 0, &minors);
    return minors;
}

Object matrix_determinant(Script *S, const Lexer *at, Object M) {
    expect_matrix(at, M, SAME_LIST);
    if (rows_of(M) != columns_of(M)) lexer_fail(at, "this matrix is not square");
    if (columns_of(M) < 1 || columns_of(M) > LARGEST_MINOR)
        lexer_fail(at, "the size of a determinant must lie between 1 and %d", LARGEST_MINOR);
    int all[LARGEST_MINOR] = {0};
    for (int i = 0; i < columns_of(M); i++) all[i] = i;
    return minor(S, at, M, all, all, columns_of(M));
}
