/* A recursive descent over sums, products and powers. Where the text could mean two things it is refused, as
 * are x^2^3 and a product across a line end. A sum with an ideal in it is the ideal of all its terms. */
#include "expression.h"

/* Names */

/* Adds (1) or (1,2) to the name. */
static void read_indices(Parser *parser, Buffer *name) {
    for (const char *before = "("; lexer_accept(&parser->L, *before); before = ",") {
        buffer_add(name, before);
        buffer_add_number(name, parse_integer(parser));
    }
    buffer_add(name, ")");
    lexer_expect(&parser->L, ')');
}

static Buffer read_stem(Parser *parser) {
    Buffer name = buffer_new(parser->L.ctx);
    buffer_add(&name, parser->L.name);
    lexer_expect(&parser->L, TOKEN_NAME);
    return name;
}

/* Where x and x(1) are both variables, a number in brackets after x is an index. */
const char *parse_name(Parser *parser) {
    Buffer name = read_stem(parser);
    while (parser->L.kind == '(' && parser_takes_indices(parser, name.text)) {
        if (parser_has_meaning(parser, name.text) && lexer_peek(&parser->L).kind != TOKEN_NUMBER) break;
        read_indices(parser, &name);
    }
    return name.text;
}

const char *parse_new_name(Parser *parser) {
    const Lexer at = parser->L;
    Buffer name = read_stem(parser);
    while (parser->L.kind == '(') read_indices(parser, &name);
    lexer_check_name(&at, (size_t)name.length);
    if (parser_has_meaning(parser, name.text)) lexer_fail(&at, "'%s' already has a meaning", name.text);
    return name.text;
}

/* The grammar */

static Value parse_expression(Parser *parser);

static bool starts_operand(const Parser *parser) {
    return (parser->L.kind == TOKEN_NAME && !parser_at_keyword(parser)) || parser->L.kind == TOKEN_NUMBER ||
           lexer_closing(&parser->L);
}

static bool at_sign(const Parser *parser) { return parser->L.kind == '+' || parser->L.kind == '-'; }
static bool starts_expression(const Parser *parser) { return starts_operand(parser) || at_sign(parser); }

/* The item, or if the other side of an equation follows, their difference. */
static Value continue_equation(Parser *parser, const Lexer *at, Value left) {
    if (!parser->equations || parser->depth > 0 || !lexer_accept(&parser->L, '=')) return left;
    lexer_accept(&parser->L, '='); /* as other systems write it */
    const Lexer second = parser->L;
    const Poly *f = value_poly(parser, at, left);
    const Poly *g = value_poly(parser, &second, parse_expression(parser));
    if (parser->L.kind == '=')
        lexer_fail(&parser->L, "an equation has only two sides; put a comma between equations");
    return value_of_poly(poly_sub(f, g));
}

static const Ideal *continue_list(Parser *parser, const Lexer *at, Value first) {
    Ideal *list = ideal_new(value_ring(parser, at));
    for (Lexer here = *at;; first = parse_expression(parser)) {
        first = continue_equation(parser, &here, first);
        const Ideal *more = value_ideal(parser, &here, first);
        value_charge(parser, &here, 0, more->count);
        ideal_append(list, more);
        if (first.kind != VALUE_IDEAL) {
            value_charge(parser, &here, 0, more->count ? more->g[0]->length : 0);
            ctx_free(here.ctx, more->g);
            ctx_free(here.ctx, more);
        }
        if (!lexer_accept(&parser->L, ',') || !starts_expression(parser)) return list;
        here = parser->L;
    }
}

static Value parse_brackets(Parser *parser) {
    lexer_check_depth(&parser->L, parser->depth);
    const int close = lexer_closing(&parser->L);
    lexer_next(&parser->L);
    const Lexer at = parser->L;
    Value value = at.kind == close ? value_of_ideal(parse_list(parser)) : parse_expression(parser);
    if (parser->L.kind == ',' || close == '>') value = value_of_ideal(continue_list(parser, &at, value));
    lexer_expect(&parser->L, close);
    return value;
}

static NORETURN void refuse_word(const Parser *parser, const Lexer *at, const char *word) {
    const size_t stem = strcspn(word, "0123456789");
    char *variable = text_print(at->ctx, "%s", word);
    variable[stem] = 0;
    if (parser_variable(parser, variable) >= 0)
        lexer_fail(at, "unknown variable '%s'; for a power, write %s^%s", word, variable, word + stem);
    lexer_fail(at, "unknown variable '%s'", word);
}

/* *before gets the factors that stand in the same word, to the left of the value returned. */
static Value parse_atom(Parser *parser, const Poly **before) {
    const Lexer at = parser->L;
    if (!starts_operand(parser))
        lexer_fail(&at, "expected %s, found %s", parser->ring ? "a polynomial" : "an integer",
                   lexer_quote(&at));
    if (lexer_accept(&parser->L, TOKEN_NUMBER)) return value_number(parser, &at);
    if (at.kind != TOKEN_NAME) return parse_brackets(parser);
    const char *name = parse_name(parser);
    const Value *defined = parser_lookup(parser, name);
    if (!defined && !parser->ring) lexer_fail(&at, "expected an integer, found '%s'", at.name);
    const int v = parser_variable(parser, name);
    if (defined || v >= 0) {
        ctx_free(at.ctx, name);
        return defined ? *defined : value_of_poly(poly_variable(parser->ring, v, 1));
    }
    Value value = {.kind = VALUE_POLY};
    *before = value_of_word(parser, &at, name, &value.f);
    if (!*before) refuse_word(parser, &at, name);
    return value;
}

static bool at_exponent(const Parser *parser) {
    return parser->L.kind == '^' || parser->L.kind == TOKEN_SUPERSCRIPT;
}

static int64_t parse_exponent(Parser *parser, bool may_be_negative) {
    const Lexer mark = parser->L;
    lexer_next(&parser->L);
    if (mark.kind == TOKEN_SUPERSCRIPT) return mark.number;
    if (parser->L.kind == '-' && !may_be_negative) lexer_fail(&parser->L, "an exponent cannot be negative");
    const bool negative = lexer_accept(&parser->L, '-');
    if (!starts_operand(parser))
        lexer_fail(&parser->L, "expected an exponent, found %s", lexer_quote(&parser->L));
    const Poly *none = NULL;
    const Value e = parser->L.number == INT64_MAX ? value_of_integer(INT64_MAX) : parse_atom(parser, &none);
    if (e.kind != VALUE_INTEGER) lexer_fail(&mark, "an exponent must be a whole number, at most 2^24");
    return negative ? -e.integer : e.integer;
}

/* Whether f, which may be NULL, has the variable that stands for an inverse. */
static bool has_inverted(const Parser *parser, const Poly *f) {
    return f && parser->inverted && poly_degree_in(f, parser_variable(parser, parser->inverted)) > 0;
}

/* A power of the name t, which has just been read, as one of t^-1. */
static Value parse_inverse_power(Parser *parser, const Lexer *at, const Poly *before, Value t) {
    const char *name = parser->inverted;
    const int64_t e = at_exponent(parser) ? parse_exponent(parser, true) : 1;
    if (e > 0 || has_inverted(parser, before) || t.f->degree != 1)
        lexer_fail(at, "write %s^-1, %s^-2 and so on, or leave %s out", name, name, name);
    return value_power(parser, at, t, -e);
}

static Value parse_operand(Parser *parser) {
    const Lexer at = parser->L;
    const Poly *before = NULL;
    lexer_check_depth(&parser->L, parser->depth);
    parser->depth++;
    Value value = parse_atom(parser, &before);
    const Lexer power = parser->L;
    if (at.kind == TOKEN_NAME && (has_inverted(parser, value.f) || has_inverted(parser, before)))
        value = parse_inverse_power(parser, &at, before, value);
    else if (at_exponent(parser))
        value = value_power(parser, &power, value, parse_exponent(parser, false));
    if (at_exponent(parser)) lexer_fail(&parser->L, "a power of a power is ambiguous; use parentheses");
    parser->depth--;
    return before ? value_product(parser, &at, value_of_poly(before), value) : value;
}

static Value parse_signed(Parser *parser) {
    const Lexer at = parser->L;
    bool negative = false;
    for (; at_sign(parser); lexer_next(&parser->L)) negative ^= parser->L.kind == '-';
    const Value value = parse_operand(parser);
    return negative ? value_product(parser, &at, value_of_integer(-1), value) : value;
}

static Value parse_product(Parser *parser) {
    const Mark mark = ctx_mark(parser->L.ctx);
    Value value = parse_signed(parser);
    for (;;) {
        if (value.kind == VALUE_POLY) poly_return(value.f, mark);
        const Lexer at = parser->L;
        if (lexer_accept(&parser->L, '*')) {
            value = value_product(parser, &at, value, parse_signed(parser));
        } else if (lexer_accept(&parser->L, '/')) {
            value = value_product(parser, &at, value, value_inverse(parser, &at, parse_signed(parser)));
        } else if (parser->ring && starts_operand(parser)) {
            if (at.new_line) lexer_fail(&at, "expected ',' or an operator before %s", lexer_quote(&at));
            if (at.kind == TOKEN_NUMBER)
                lexer_fail(&at, "expected ',', '*' or '^' before %s", lexer_quote(&at));
            value = value_product(parser, &at, value, parse_operand(parser));
        } else {
            return value;
        }
    }
}

/* Before there is a ring, as in `field 2^31 - 1`. */
static Value continue_integer_sum(Parser *parser, const Lexer *at, Value sum) {
    while (at_sign(parser)) {
        const Value term = parse_product(parser);
        if (sum.kind != VALUE_INTEGER || !is_small_summand(sum.integer) || !value_is_small(term))
            value_ring(parser, at);
        sum.integer += term.integer;
    }
    return sum;
}

static Value parse_expression(Parser *parser) {
    const Lexer at = parser->L;
    const Mark mark = ctx_mark(at.ctx);
    Value term = parse_product(parser);
    if (!at_sign(parser)) return term;
    if (!parser->ring) return continue_integer_sum(parser, &at, term);
    Ideal *terms = ideal_new(parser->ring);
    Value total = value_of_integer(0);
    const int64_t held = parser->held;
    for (;; term = parse_product(parser)) {
        if (term.kind == VALUE_IDEAL) {
            value_charge(parser, &at, 0, term.I->count);
            ideal_append(terms, term.I);
            total = value_of_ideal(terms);
        } else {
            value_gather(parser, &at, terms, value_poly(parser, &at, term));
        }
        if (value_is_small(term) && value_is_small(total))
            total.integer += term.integer;
        else if (total.kind == VALUE_INTEGER)
            total.kind = VALUE_POLY;
        if (!at_sign(parser)) break;
    }
    if (total.kind != VALUE_POLY) return total;
    parser->held = held;
    return value_of_poly(poly_return(value_total(terms), mark));
}

typedef struct {
    Parser *parser;
    Value value;
} Whole;

static void read_list(void *data) {
    Whole *whole = data;
    Parser *parser = whole->parser;
    const Lexer at = parser->L;
    if (starts_expression(parser))
        whole->value.I = continue_list(parser, &at, parse_expression(parser));
    else
        whole->value.I = ideal_new(value_ring(parser, &at));
}

static void read_poly(void *data) {
    Whole *whole = data;
    Parser *parser = whole->parser;
    const Lexer at = parser->L;
    whole->value.f = value_poly(parser, &at, continue_equation(parser, &at, parse_expression(parser)));
}

static Value read_placing_faults(Parser *parser, void (*read)(void *)) {
    Whole whole = {.parser = parser};
    if (!lexer_try(&parser->L, read, &whole)) lexer_raise(&parser->L, lexer_refusal(&parser->L));
    return whole.value;
}

const Ideal *parse_list(Parser *parser) { return read_placing_faults(parser, read_list).I; }
const Poly *parse_poly(Parser *parser) { return read_placing_faults(parser, read_poly).f; }

int64_t parse_integer(Parser *parser) {
    const Lexer at = parser->L;
    const Ring *ring = parser->ring;
    parser->ring = NULL; /* so that the result is an integer, or an error */
    const Value value = parse_expression(parser);
    parser->ring = ring;
    if (value.kind != VALUE_INTEGER) lexer_fail(&at, "expected an integer");
    return value.integer;
}
