/* A problem as it is written, before its ring is built. */
#ifndef QTH_DRAFT_H
#define QTH_DRAFT_H

#include "expression.h"
#include "rationals/rational_field.h"

enum { MAX_INPUT_WEIGHT = 1 << 20, MAX_WEIGHTED_DEGREE = 1 << 28, MAX_WEIGHT_ROWS = MAX_INPUT_VARIABLES + 1 };

/* What the command line may override. Strings are NULL where not given. */
typedef struct {
    const char *prime, *ideal, *relations, *at;
    int local; /* 1 for local, 0 for global, -1 to leave it to the file */
} Overrides;

typedef struct {
    const Field *rationals; /* the one Q that all rings of the input share */
    const Field *forced;    /* the field of -p, or NULL */
} Fields;

/* What the readers gather. Polynomials lie in parser.ring, whose order is by degree. */
typedef struct {
    Parser parser;
    Fields fields;
    int dependent, rows;
    Exponent *weights;
    bool local;
    int named_rows; /* the first rows are a weight function; any others only spell out an order */
    const Ideal *relations, *ideal;
    Lexer ring_at, point_at; /* where to blame a fault of the ring, and of the point */
    const Coef *point;
    const char *note;              /* NULL, or a remark on how the input was read */
    const struct Readings *script; /* NULL for a problem file */
} Draft;

Draft draft_new(Lexer L, Fields fields); /* with no variables yet */

/* Fails unless the characteristic is 0 or a prime. */
Field draft_field(const Draft *draft, const Lexer *at, int64_t characteristic);
int64_t draft_modulus(const Lexer *at, int64_t n); /* of ZZ/n or GF(n), which may not be 0 */
void draft_set_ring(Draft *draft, const Lexer *field_at, int64_t characteristic);
void draft_add_weights(Draft *draft, const Lexer *at, const int64_t *row, int count);

/* Takes all rows so far for a weight function, which must weigh every variable. */
void draft_name_weights(Draft *draft, const Lexer *at);

int draft_unweighted(const Draft *draft, int rows); /* a variable with weight 0 in all these rows, or -1 */

#endif
