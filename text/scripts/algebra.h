/* What the three systems can do with values, under whatever names. */
#ifndef QTH_SCRIPT_ALGEBRA_H
#define QTH_SCRIPT_ALGEBRA_H

#include "object.h"

/* arithmetic.c. The operands are not unknown. */

Object arithmetic_number(Script *S, const Lexer *token);
Object arithmetic_sum(Script *S, const Lexer *at, Object a, Object b);
Object arithmetic_difference(Script *S, const Lexer *at, Object a, Object b);
Object arithmetic_negative(Script *S, const Lexer *at, Object a);
Object arithmetic_product(Script *S, const Lexer *at, Object a, Object b);
Object arithmetic_fraction(Script *S, const Lexer *at, Object a, Object b);
Object arithmetic_whole_division(const Lexer *at, Object a, Object b, bool remainder);
Object arithmetic_power(Script *S, const Lexer *at, Object a, Object e);
Object arithmetic_range(Script *S, const Lexer *at, Object from, Object to); /* of integers, both included */

/* algebra.c */

/* A ring whose order is still to be added. The names are symbols, strings or variables. */
Domain *algebra_ring(Script *S, const Lexer *at, Object field, Object names);
Domain *algebra_quotient(Script *S, const Lexer *at, const Domain *ring, Object relations);
Object algebra_field(const Lexer *at, int64_t characteristic);
Object algebra_finite_field(const Lexer *at, int64_t order);              /* a prime, or a power of one */
Object algebra_variables(Script *S, const Lexer *at, const Domain *ring); /* a list */
Object algebra_read_string(Script *S, const Lexer *at, const Domain *ring, Object string, bool short_powers);

/* The item with that number, from 0. */
Object algebra_item(const Lexer *at, Object of, int64_t number);

/* These keep the shape of `of`: a polynomial, an ideal, a list or a matrix. */
Object algebra_derivative(Script *S, const Lexer *at, Object of, Object variable);
Object algebra_substitute(Script *S, const Lexer *at, Object of, Object options); /* all at once */
Object algebra_move(Script *S, const Lexer *at, Object of, const Domain *to, bool by_name);

Object algebra_jacobian(Script *S, const Lexer *at, Object of); /* a row for each generator */
Object algebra_intersect(Script *S, const Lexer *at, Object a, Object b);
Object algebra_monomial_curve(Script *S, const Lexer *at, const Domain *ring, Object exponents);

/* The ideal of the leading terms of the generators, or with `whole`, of all elements. */
Object algebra_leading_terms(Script *S, const Lexer *at, Object ideal, bool whole);

/* matrix.c */

Object matrix_new(Script *S, const Lexer *at, const Domain *ring, int64_t rows, int64_t columns,
                  Object entries);
Object matrix_from_rows(Script *S, const Lexer *at, const Domain *ring, Object rows);
Object matrix_entry(const Lexer *at, Object M, int64_t row, int64_t column); /* from 0 */
Object matrix_transpose(Script *S, const Lexer *at, Object M);
Object matrix_determinant(Script *S, const Lexer *at, Object M);
Object matrix_minors(Script *S, const Lexer *at, Object M, int64_t size);

#endif
