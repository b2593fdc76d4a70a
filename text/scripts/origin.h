/* Saying where a ring or an ideal of a script is from. In all of these, `top` is any token of the script. */
#ifndef QTH_ORIGIN_H
#define QTH_ORIGIN_H

#include "object.h"

Lexer origin_place(const Lexer *top, int offset); /* on the token that starts there */
int origin_line(const Lexer *top, int offset);    /* from 1 */

/* Whether the two are the same list of polynomials, and not merely equal ones. One may be a polynomial. */
bool origin_is_same(Object a, Object b);

/* Words such as "the ideal I (line 2)", for a value that is used in the statement that starts there. */
const char *origin_of_ideal(const Script *S, const Lexer *top, Object ideal, int statement);
const char *origin_of_ring(const Script *S, const Lexer *top, const Domain *ring, int statement);

#endif
