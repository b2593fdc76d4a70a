/* The expressions of a problem file, and arithmetic within the limits on input. */
#ifndef QTH_EXPRESSION_H
#define QTH_EXPRESSION_H

#include "engine/engine.h"
#include "lexer.h"
#include "rationals/rational_field.h"

enum { MAX_INPUT_VARIABLES = 256, MAX_NESTING = 200, MAX_INPUT_DEGREE = 1 << 24, MAX_DEFINITIONS = 4096 };

typedef enum { VALUE_INTEGER, VALUE_POLY, VALUE_IDEAL } ValueKind;

typedef struct {
    ValueKind kind;
    int64_t integer;
    const Poly *f;
    const Ideal *I;
} Value;

typedef struct {
    const char *name;
    Value value;
} Definition;

typedef struct {
    Lexer L;
    const Ring *ring; /* NULL until the variables are known */
    const char **names;
    int n;
    Definition *definitions;
    int defined, depth;
    bool short_powers;             /* x2 is x^2 */
    bool equations;                /* an item of a list may be f = g, which stands for f - g */
    const char *keywords_as_names; /* see keywords.h */
    const char *inverted;          /* NULL, or the name t of a variable that stands for t^-1 */
    int64_t work, held;            /* spent on products, and taken by terms, in words */
} Parser;

Parser parser_new(Lexer L);
void parser_declare(Parser *parser, const Lexer *at, const char *name);
void parser_define(Parser *parser, const char *name, Value value);
int parser_variable(const Parser *parser, const char *name); /* its number, or -1 */
const Value *parser_lookup(const Parser *parser, const char *name);

/* Reads a name, with Singular's indices if they follow: x(1). A new one may have any indices. */
const char *parse_name(Parser *parser);
const char *parse_new_name(Parser *parser);

const Poly *parse_poly(Parser *parser);
int64_t parse_integer(Parser *parser);

/* Expressions separated by commas, as one ideal. A trailing comma is allowed. */
const Ideal *parse_list(Parser *parser);

/* Reads a word such as xy, or x2y where powers are short, as variables side by side. Returns the product of
 * all but the last factor, or NULL if the word is no such thing. *last gets that factor, to which a following
 * exponent belongs. If the variables do not spell the word, the names of polynomials may help. */
const Poly *parser_split_word(Parser *parser, const Lexer *at, const char *word, const Poly **last);

Value value_number(const Parser *parser,
                   const Lexer *at); /* of that token; in the field if it is very long */
const Poly *value_poly(const Parser *parser, const Lexer *at, Value a);
Value value_inverse(const Parser *parser, const Lexer *at, Value a);
Value value_product(Parser *parser, const Lexer *at, Value a, Value b);
Value value_power(Parser *parser, const Lexer *at, Value a, int64_t e);

/* What a term counts for in the limits: about the 64-bit words that it takes. */
static inline int term_cost(const Ring *R) { return R ? MAX(2, (R->rows + R->n + 1) / 2) : 2; }

/* Counts term products about to be made and terms about to be held, and refuses them past the limits. */
void parser_charge(Parser *parser, const Lexer *at, int64_t work, int64_t terms);

/* Whether the current token is a keyword of the problem file. */
bool parser_at_keyword(const Parser *parser);

#endif
