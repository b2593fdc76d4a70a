/* Saying where a ring or an ideal of a script is from. */
#ifndef QTH_ORIGIN_H
#define QTH_ORIGIN_H

#include "object.h"

Lexer origin_place(const Lexer *any, int offset); /* on the token of the same text that starts there */
int origin_line(const Script *S, int offset);     /* from 1 */

/* Whether the two are the same list of polynomials, and not merely equal ones. One may be a polynomial. */
bool origin_is_same(Object a, Object b);

/* Words such as "the ideal I (line 2)", for a value that is used in the statement that starts there. */
const char *origin_of_ideal(const Script *S, Object ideal, int statement);
const char *origin_of_ring(const Script *S, const Domain *ring, int statement);

#endif
