/* The expressions of a problem file, of an option, and of a string in a script. */
#ifndef QTH_EXPRESSION_H
#define QTH_EXPRESSION_H

#include "value.h"

/* Reads a name, with Singular's indices if they follow: x(1). A new one may have any indices. */
const char *parse_name(Parser *parser);
const char *parse_new_name(Parser *parser);

const Poly *parse_poly(Parser *parser);
int64_t parse_integer(Parser *parser);

/* Expressions separated by commas, as one ideal. A trailing comma is allowed. */
const Ideal *parse_list(Parser *parser);

#endif
