/* The state of reading: a place in the text, a ring, the names that have a meaning, and the work spent. */
#ifndef QTH_PARSER_H
#define QTH_PARSER_H

#include "engine/engine.h"
#include "lexer.h"

enum { MAX_INPUT_VARIABLES = 256, MAX_INPUT_DEGREE = 1 << 24, MAX_DEFINITIONS = 4096 };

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
    int defined;
    int depth;                     /* counts the operands that are still open */
    bool short_powers;             /* x2 is x^2 */
    bool equations;                /* an item of a list may be f = g, which stands for f - g */
    const char *keywords_as_names; /* see keywords.h */
    const char *inverted;          /* NULL, or the name t of a variable that stands for t^-1 */
    int64_t work, held;            /* spent on products, and taken by terms, in words */
} Parser;

static inline Value value_of_integer(int64_t n) { return (Value){.kind = VALUE_INTEGER, .integer = n}; }
static inline Value value_of_poly(const Poly *f) { return (Value){.kind = VALUE_POLY, .f = f}; }
static inline Value value_of_ideal(const Ideal *I) { return (Value){.kind = VALUE_IDEAL, .I = I}; }

Parser parser_new(Lexer L);
void parser_declare(Parser *parser, const Lexer *at, const char *name);
void parser_define(Parser *parser, const char *name, Value value); /* the name has no definition yet */

int parser_variable(const Parser *parser, const char *name); /* its number, or -1 */
const Value *parser_lookup(const Parser *parser, const char *name);
bool parser_has_meaning(const Parser *parser, const char *name);
const char *parser_name_at(const Parser *parser, int i); /* the variables, and then the definitions */

/* Whether the name, or any name of the parser's, is the stem with indices, as x(1) is for x. */
bool name_is_indexed(const char *name, const char *stem);
bool parser_takes_indices(const Parser *parser, const char *stem);

/* Whether the current token is a keyword of the problem file. */
bool parser_at_keyword(const Parser *parser);

#endif
