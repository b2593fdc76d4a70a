/* The arithmetic of all input, in the parser's ring and within the limits. `at` takes the blame. */
#ifndef QTH_VALUE_H
#define QTH_VALUE_H

#include "parser.h"

enum { LONGEST_INTEGER_POWER = 64 }; /* past it, only the powers of 0, 1 and -1 fit in an integer */

/* Two such integers can be multiplied in 64 bits. Others go into the field. */
static inline bool is_small_integer(int64_t n) { return n >= -INT32_MAX && n <= INT32_MAX; }
static inline bool value_is_small(Value a) { return a.kind == VALUE_INTEGER && is_small_integer(a.integer); }

/* A sum may have terms a little larger, as in 2^31 - 1. */
static inline bool is_small_summand(int64_t n) { return is_small_integer(n / 4); }

/* What a term counts for in the limits: about the 64-bit words that it takes. */
static inline int term_cost(const Ring *R) { return R ? MAX(2, (R->rows + R->n + 1) / 2) : 2; }

/* Counts term products about to be made and terms about to be held, and refuses them past the limits. */
void value_charge(Parser *parser, const Lexer *at, int64_t work, int64_t terms);
void value_check_degree(const Lexer *at, int64_t degree);

const Ring *value_ring(const Parser *parser, const Lexer *at); /* fails if there is none yet */
const Poly *value_poly(const Parser *parser, const Lexer *at, Value a);
const Ideal *value_ideal(const Parser *parser, const Lexer *at, Value a);

Value value_number(const Parser *parser, const Lexer *at); /* of that token; in the field if it is long */
Value value_inverse(const Parser *parser, const Lexer *at, Value a);
Value value_product(Parser *parser, const Lexer *at, Value a, Value b);
Value value_power(Parser *parser, const Lexer *at, Value a, int64_t e);

/* The terms of a sum are gathered and added once, which keeps a long sum linear. */
void value_gather(Parser *parser, const Lexer *at, Ideal *terms, const Poly *f);
const Poly *value_total(const Ideal *terms);

/* Reads a word such as xy, or x2y where powers are short, as variables side by side. Returns the product of
 * all but the last factor, or NULL if the word is no such thing. *last gets that factor, to which a following
 * exponent belongs. If the variables do not spell the word, the names of polynomials may help. */
const Poly *value_of_word(Parser *parser, const Lexer *at, const char *word, const Poly **last);

#endif
