/* A recursive descent over sums, products and powers, which charges every product before making it. */
#include "expression.h"

#include "keywords.h"

enum { MOST_WORK = 1 << 23, MOST_HELD = 1 << 22, LARGEST_PRODUCT = 1 << 20 };

Parser parser_new(Lexer L) {
    return (Parser){.L = L,
                    .names = NEW(L.ctx, const char *, MAX_INPUT_VARIABLES),
                    .definitions = NEW(L.ctx, Definition, 1)};
}

int parser_variable(const Parser *parser, const char *name) {
    for (int v = 0; v < parser->n; v++)
        if (parser->names[v][0] == name[0] && !strcmp(parser->names[v], name)) return v;
    return -1;
}

void parser_declare(Parser *parser, const Lexer *at, const char *name) {
    if (parser_variable(parser, name) >= 0) lexer_fail(at, "the variable '%s' is declared twice", name);
    if (strlen(name) > MAX_NAME) lexer_fail(at, "a name may have at most %d characters", MAX_NAME);
    if (parser->n == MAX_INPUT_VARIABLES)
        lexer_fail(at, "there are more variables than the limit of %d", MAX_INPUT_VARIABLES);
    parser->names[parser->n] = text_print(at->ctx, "%s", name);
    parser->n++;
}

const Value *parser_lookup(const Parser *parser, const char *name) {
    for (int i = parser->defined - 1; i >= 0; i--)
        if (!strcmp(parser->definitions[i].name, name)) return &parser->definitions[i].value;
    return NULL;
}

void parser_define(Parser *parser, const char *name, Value value) {
    for (int i = 0; i < parser->defined; i++) {
        if (strcmp(parser->definitions[i].name, name) != 0) continue;
        parser->definitions[i].value = value;
        return;
    }
    if (parser->defined == MAX_DEFINITIONS)
        lexer_fail(&parser->L, "there are more definitions than the limit of %d", MAX_DEFINITIONS);
    parser->definitions = ctx_grow(parser->L.ctx, parser->definitions, parser->defined, sizeof(Definition));
    parser->definitions[parser->defined] = (Definition){text_print(parser->L.ctx, "%s", name), value};
    parser->defined++;
}

/* The variables, and then the definitions. */
static const char *name_at(const Parser *parser, int i) {
    return i < parser->n ? parser->names[i] : parser->definitions[i - parser->n].name;
}

/* Whether some variable or definition is named by the stem and indices. */
static bool takes_indices(const Parser *parser, const char *stem) {
    const size_t length = strlen(stem);
    for (int i = 0; i < parser->n + parser->defined; i++)
        if (!strncmp(name_at(parser, i), stem, length) && name_at(parser, i)[length] == '(') return true;
    return false;
}

static bool has_meaning(const Parser *parser, const char *name) {
    return parser_variable(parser, name) >= 0 || parser_lookup(parser, name);
}

bool parser_at_keyword(const Parser *parser) {
    const Lexer *L = &parser->L;
    if (!keywords_start_statement(L, parser->keywords_as_names)) return false;
    return !L->is_option || !(has_meaning(parser, L->name) || takes_indices(parser, L->name));
}

/* Arithmetic on values */

static Value of_poly(const Poly *f) { return (Value){.kind = VALUE_POLY, .f = f}; }
static Value of_ideal(const Ideal *I) { return (Value){.kind = VALUE_IDEAL, .I = I}; }
static Value of_integer(int64_t n) { return (Value){.kind = VALUE_INTEGER, .integer = n}; }
static bool is_small(Value a) {
    return a.kind == VALUE_INTEGER && a.integer <= INT32_MAX && a.integer >= -INT32_MAX;
}

static const Ring *ring_of(const Parser *parser, const Lexer *at) {
    if (!parser->ring) lexer_fail(at, "expected an integer below 2^31 here, where there is no ring yet");
    return parser->ring;
}

const Poly *value_poly(const Parser *parser, const Lexer *at, Value a) {
    if (a.kind == VALUE_POLY) return a.f;
    if (a.kind == VALUE_IDEAL) lexer_fail(at, "expected a polynomial, found a list or an ideal");
    const Ring *R = ring_of(parser, at);
    return poly_constant(R, field_integer(&R->field, a.integer));
}

static const Ideal *value_ideal(const Parser *parser, const Lexer *at, Value value) {
    return value.kind == VALUE_IDEAL ? value.I : ideal_of(value_poly(parser, at, value));
}

void parser_charge(Parser *parser, const Lexer *at, int64_t work, int64_t terms) {
    parser->work += work * term_cost(parser->ring);
    parser->held += terms * term_cost(parser->ring);
    if (parser->work > MOST_WORK || parser->held > MOST_HELD ||
        work * term_cost(parser->ring) > LARGEST_PRODUCT)
        lexer_fail(at, "this expands to more terms than the limit allows; the manual lists the limits");
}

static const Poly *multiply(Parser *parser, const Lexer *at, const Poly *f, const Poly *g) {
    if (f->degree + g->degree > MAX_INPUT_DEGREE) lexer_fail(at, "the degree is above the limit of 2^24");
    if (f->length > 1 || g->length > 1) parser_charge(parser, at, (int64_t)f->length * g->length, 0);
    return poly_mul(f, g);
}

Value value_product(Parser *parser, const Lexer *at, Value a, Value b) {
    if (is_small(a) && is_small(b)) return of_integer(a.integer * b.integer);
    ring_of(parser, at);
    if (a.kind != VALUE_IDEAL && b.kind != VALUE_IDEAL)
        return of_poly(multiply(parser, at, value_poly(parser, at, a), value_poly(parser, at, b)));
    const Ideal *I = value_ideal(parser, at, a), *K = value_ideal(parser, at, b);
    Ideal *product = ideal_new(parser->ring);
    for (int i = 0; i < I->count; i++) {
        for (int j = 0; j < K->count; j++) {
            const Poly *f = multiply(parser, at, I->g[i], K->g[j]);
            parser_charge(parser, at, 8, f->length + 4);
            ideal_push(product, f);
        }
    }
    const Ideal *sorted = ideal_sorted(product);
    product = ideal_new(parser->ring);
    for (int i = 0; i < sorted->count; i++)
        if (!i || !poly_equal(sorted->g[i - 1], sorted->g[i])) ideal_push(product, sorted->g[i]);
    return of_ideal(product);
}

static const Poly *power_of(Parser *parser, const Lexer *at, const Poly *f, int64_t e) {
    const uint32_t p = parser->ring->field.p;
    if (e * f->degree > MAX_INPUT_DEGREE) lexer_fail(at, "the degree is above the limit of 2^24");
    if (f->length <= 1 || !e) return poly_pow(f, e);
    const Mark mark = ctx_mark(at->ctx);
    const Poly *power = poly_frobenius(power_of(parser, at, f, e / p), (Exponent)p);
    for (int64_t i = e % p; i > 0; i--) power = poly_return(multiply(parser, at, power, f), mark);
    return power;
}

typedef struct {
    Parser parser;
    const Lexer *at;
    const Poly *f;
    int64_t e;
} Rehearsal;

static void power_modulo_prime(void *data) {
    enum { PRIME = 2147483629 }; /* any above the exponents would do */
    Rehearsal *rehearsal = data;
    const Field F = gf_prime_field(PRIME);
    const Ring *R = ring_by_degree(rehearsal->at->ctx, &F, rehearsal->f->ring->n, false);
    rehearsal->parser.ring = R;
    power_of(&rehearsal->parser, rehearsal->at, rational_reduce_poly(R, rehearsal->f), rehearsal->e);
}

/* Modulo a prime a power has no more terms than over Q, and takes a small part of the time. So one that
 * passes the limits there is refused before any fraction is formed. */
static void rehearse_power(const Parser *parser, const Lexer *at, const Poly *f, int64_t e) {
    enum { LEAST_EXPONENT = 8 }; /* below it, too few products are saved */
    if (!field_is_rational(&f->ring->field) || f->length < 2 || e < LEAST_EXPONENT) return;
    Context *ctx = at->ctx;
    const Mark mark = ctx_mark(ctx);
    Rehearsal rehearsal = {.parser = *parser, .at = at, .f = f, .e = e};
    const Failure failure = ctx_try(ctx, power_modulo_prime, &rehearsal);
    if (failure != FAIL_NONE && ctx->reason != rational_bad_prime) ctx_fail(ctx, failure, ctx->reason);
    ctx_release(ctx, mark);
}

Value value_power(Parser *parser, const Lexer *at, Value a, int64_t e) {
    if (e < 0) lexer_fail(at, "an exponent cannot be negative");
    if (e > MAX_INPUT_DEGREE) lexer_fail(at, "the exponent is above the limit of 2^24");
    if (!is_small(a)) ring_of(parser, at);
    if (a.kind == VALUE_POLY) rehearse_power(parser, at, a.f, e);
    if (a.kind != VALUE_IDEAL && !(is_small(a) && e < 64))
        return of_poly(power_of(parser, at, value_poly(parser, at, a), e));
    Value power = a.kind == VALUE_IDEAL ? of_ideal(ideal_of(poly_constant(parser->ring, 1))) : of_integer(1);
    for (; e > 0; e--) {
        if (a.kind == VALUE_IDEAL) parser_charge(parser, at, 64, 16);
        power = value_product(parser, at, power, a);
    }
    return power;
}

Value value_inverse(const Parser *parser, const Lexer *at, Value a) {
    const Poly *f = value_poly(parser, at, a);
    ring_of(parser, at);
    if (!poly_is_constant(f)) lexer_fail(at, "only division by a number is possible");
    if (!f->length && field_is_rational(&parser->ring->field)) lexer_fail(at, "this denominator is 0");
    if (!f->length)
        lexer_fail(at, "this denominator is 0 modulo %d; choose another prime with -p",
                   (int)parser->ring->field.p);
    return of_poly(poly_constant(parser->ring, gf_inv(&parser->ring->field, f->coef[0])));
}

/* Names */

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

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
    while (parser->L.kind == '(' && takes_indices(parser, name.text)) {
        if (has_meaning(parser, name.text) && lexer_peek(&parser->L).kind != TOKEN_NUMBER) break;
        read_indices(parser, &name);
    }
    return name.text;
}

const char *parse_new_name(Parser *parser) {
    const Lexer at = parser->L;
    Buffer name = read_stem(parser);
    while (parser->L.kind == '(') read_indices(parser, &name);
    if (name.length > MAX_NAME) lexer_fail(&at, "a name may have at most %d characters", MAX_NAME);
    if (has_meaning(parser, name.text)) lexer_fail(&at, "'%s' already has a meaning", name.text);
    return name.text;
}

/* The length of the text at the start of word that spells the variable, underscores aside; or 0. */
static size_t spells(const char *word, const char *variable) {
    const size_t length = strlen(variable);
    if (!strncmp(word, variable, length)) return length;
    const size_t stem = strcspn(variable, "_0123456789");
    if (strncmp(word, variable, stem) != 0 || word[stem] != '_' || !is_digit(variable[stem])) return 0;
    return strncmp(word + stem + 1, variable + stem, length - stem) ? 0 : length + 1;
}

/* NULL for the name of anything but a polynomial. */
static const Poly *poly_at(const Parser *parser, int i) {
    if (i < parser->n) return poly_variable(parser->ring, i, 1);
    return parser->definitions[i - parser->n].value.f;
}

/* In how many ways, up to 2, the first `names` names spell the word. first[i] gets the name that starts at
 * its character i. */
static int count_splits(const Parser *parser, const char *word, int names, int *first) {
    const size_t length = strlen(word);
    if (length > MAX_NAME) return 0;
    int ways[MAX_NAME + 1] = {0};
    ways[length] = 1;
    for (size_t i = length; i-- > 0;) {
        for (int v = 0; v < names; v++) {
            const char *name = name_at(parser, v);
            size_t end = name[0] == word[i] ? i + spells(word + i, name) : i;
            if (end == i || (v >= parser->n && !poly_at(parser, v))) continue;
            while (parser->short_powers && is_digit(word[end])) end++;
            if (!ways[end]) continue;
            ways[i] = MIN(2, ways[i] + ways[end]);
            first[i] = v;
        }
    }
    return ways[0];
}

const Poly *parser_split_word(Parser *parser, const Lexer *at, const char *word, const Poly **last) {
    int first[MAX_NAME + 1] = {0};
    int ways = count_splits(parser, word, parser->n, first);
    if (ways == 0) ways = count_splits(parser, word, parser->n + parser->defined, first);
    if (ways > 1)
        lexer_fail(at, "'%s' can be split into variables in more than one way; write * and ^", word);
    if (ways == 0) return NULL;
    const Poly *product = *last = poly_constant(parser->ring, 1);
    for (size_t i = 0; word[i];) {
        const int v = first[i];
        int64_t e = 0;
        i += spells(word + i, name_at(parser, v));
        const bool written = parser->short_powers && is_digit(word[i]);
        for (; written && is_digit(word[i]); i++) e = MIN(10 * e + word[i] - '0', MAX_INPUT_DEGREE + 1);
        product = multiply(parser, at, product, *last);
        *last = power_of(parser, at, poly_at(parser, v), written ? e : 1);
    }
    return product;
}

/* The grammar */

static Value parse_expression(Parser *parser);

static int closing(int kind) {
    return kind == '(' ? ')' : kind == '[' ? ']' : kind == '{' ? '}' : kind == '<' ? '>' : 0;
}

static bool starts_operand(const Parser *parser) {
    return (parser->L.kind == TOKEN_NAME && !parser_at_keyword(parser)) || parser->L.kind == TOKEN_NUMBER ||
           closing(parser->L.kind);
}

static bool starts_expression(const Parser *parser) {
    return starts_operand(parser) || parser->L.kind == '-' || parser->L.kind == '+';
}

/* The item, or if the other side of an equation follows, their difference. */
static Value continue_equation(Parser *parser, const Lexer *at, Value left) {
    if (!parser->equations || parser->depth > 0 || !lexer_accept(&parser->L, '=')) return left;
    lexer_accept(&parser->L, '='); /* as other systems write it */
    const Lexer second = parser->L;
    const Poly *f = value_poly(parser, at, left);
    const Poly *g = value_poly(parser, &second, parse_expression(parser));
    if (parser->L.kind == '=')
        lexer_fail(&parser->L, "an equation has only two sides; put a comma between equations");
    return of_poly(poly_sub(f, g));
}

static const Ideal *continue_list(Parser *parser, const Lexer *at, Value first) {
    Ideal *list = ideal_new(ring_of(parser, at));
    for (Lexer here = *at;; first = parse_expression(parser)) {
        first = continue_equation(parser, &here, first);
        const Ideal *more = value_ideal(parser, &here, first);
        parser_charge(parser, &here, 0, more->count);
        ideal_append(list, more);
        if (first.kind != VALUE_IDEAL) {
            parser_charge(parser, &here, 0, more->count ? more->g[0]->length : 0);
            ctx_free(here.ctx, more->g);
            ctx_free(here.ctx, more);
        }
        if (!lexer_accept(&parser->L, ',') || !starts_expression(parser)) return list;
        here = parser->L;
    }
}

/* The depth counts the operands that are still open: brackets, and calls with their arguments. */
static void check_nesting(const Parser *parser) {
    if (parser->depth > MAX_NESTING)
        lexer_fail(&parser->L, "the nesting is deeper than the limit of %d", MAX_NESTING);
}

static Value parse_brackets(Parser *parser) {
    check_nesting(parser);
    const int close = closing(parser->L.kind);
    lexer_next(&parser->L);
    const Lexer at = parser->L;
    Value value = at.kind == close ? of_ideal(parse_list(parser)) : parse_expression(parser);
    if (parser->L.kind == ',' || close == '>') value = of_ideal(continue_list(parser, &at, value));
    lexer_expect(&parser->L, close);
    return value;
}

Value value_number(const Parser *parser, const Lexer *at) {
    if (at->number < INT64_MAX) return of_integer(at->number);
    const Ring *R = ring_of(parser, at);
    char *digits = NEW(at->ctx, char, at->at - at->start + 1);
    for (int i = at->start; i < at->at; i++) digits[i - at->start] = (char)at->text[i];
    const Coef c = field_read(&R->field, digits);
    ctx_free(at->ctx, digits);
    return of_poly(poly_constant(R, c));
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
        return defined ? *defined : of_poly(poly_variable(parser->ring, v, 1));
    }
    Value value = {.kind = VALUE_POLY};
    *before = parser_split_word(parser, &at, name, &value.f);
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
    const Value e = parser->L.number == INT64_MAX ? of_integer(INT64_MAX) : parse_atom(parser, &none);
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
    check_nesting(parser);
    parser->depth++;
    Value value = parse_atom(parser, &before);
    const Lexer power = parser->L;
    if (at.kind == TOKEN_NAME && (has_inverted(parser, value.f) || has_inverted(parser, before)))
        value = parse_inverse_power(parser, &at, before, value);
    else if (at_exponent(parser))
        value = value_power(parser, &power, value, parse_exponent(parser, false));
    if (at_exponent(parser)) lexer_fail(&parser->L, "a power of a power is ambiguous; use parentheses");
    parser->depth--;
    return before ? value_product(parser, &at, of_poly(before), value) : value;
}

static Value parse_signed(Parser *parser) {
    const Lexer at = parser->L;
    bool negative = false;
    for (; parser->L.kind == '-' || parser->L.kind == '+'; lexer_next(&parser->L))
        negative ^= parser->L.kind == '-';
    const Value value = parse_operand(parser);
    return negative ? value_product(parser, &at, of_integer(-1), value) : value;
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

/* The terms are gathered and added once, which keeps a long sum linear. */
static Value parse_expression(Parser *parser) {
    const Lexer at = parser->L;
    const Mark mark = ctx_mark(at.ctx);
    Value term = parse_product(parser);
    while (!parser->ring && (parser->L.kind == '+' || parser->L.kind == '-')) { /* as in 2^31 - 1 */
        const Value more = parse_product(parser);
        if (term.kind != VALUE_INTEGER || !is_small(of_integer(term.integer / 4)) || !is_small(more))
            ring_of(parser, &at);
        term.integer += more.integer;
    }
    if (!parser->ring || (parser->L.kind != '+' && parser->L.kind != '-')) return term;
    Ideal *terms = ideal_new(parser->ring);
    Value total = of_integer(0);
    const int64_t held = parser->held;
    for (;; term = parse_product(parser)) {
        if (term.kind == VALUE_IDEAL) {
            parser_charge(parser, &at, 0, term.I->count);
            ideal_append(terms, term.I);
        } else {
            const Poly *f = value_poly(parser, &at, term);
            parser_charge(parser, &at, f->length > 1 ? f->length : 0, f->length);
            ideal_push(terms, f);
        }
        if (!is_small(term) || !is_small(total))
            total.kind = total.kind == VALUE_IDEAL || term.kind == VALUE_IDEAL ? VALUE_IDEAL : VALUE_POLY;
        total.integer += is_small(term) ? term.integer : 0;
        if (parser->L.kind != '+' && parser->L.kind != '-') break;
    }
    if (total.kind != VALUE_POLY) return total.kind == VALUE_IDEAL ? of_ideal(terms) : total;
    sum_start(parser->ring);
    for (int i = 0; i < terms->count; i++) sum_add(1, NULL, terms->g[i]);
    parser->held = held;
    return of_poly(poly_return(sum_finish(parser->ring), mark));
}

typedef struct {
    Parser *parser;
    bool is_list;
    Value value;
} Reading;

static void read_whole(void *data) {
    Reading *reading = data;
    Parser *parser = reading->parser;
    const Lexer at = parser->L;
    if (!reading->is_list)
        reading->value =
            of_poly(value_poly(parser, &at, continue_equation(parser, &at, parse_expression(parser))));
    else if (starts_expression(parser))
        reading->value = of_ideal(continue_list(parser, &at, parse_expression(parser)));
    else
        reading->value = of_ideal(ideal_new(ring_of(parser, &at)));
}

/* Arithmetic over Q has limits, and knows no lines or columns. */
static Value read_placing_faults(Parser *parser, bool is_list) {
    Reading reading = {.parser = parser, .is_list = is_list};
    Context *ctx = parser->L.ctx;
    const Failure failure = ctx_try(ctx, read_whole, &reading);
    if (failure == FAIL_INPUT && ctx->reason != parser->L.message) lexer_fail(&parser->L, "%s", ctx->reason);
    if (failure != FAIL_NONE) ctx_fail(ctx, failure, ctx->reason);
    return reading.value;
}

const Ideal *parse_list(Parser *parser) { return read_placing_faults(parser, true).I; }
const Poly *parse_poly(Parser *parser) { return read_placing_faults(parser, false).f; }

int64_t parse_integer(Parser *parser) {
    const Lexer at = parser->L;
    const Ring *ring = parser->ring;
    parser->ring = NULL; /* so that the result is an integer, or an error */
    const Value value = parse_expression(parser);
    parser->ring = ring;
    if (value.kind != VALUE_INTEGER) lexer_fail(&at, "expected an integer");
    return value.integer;
}
