/* Problem files and scripts have different grammars, but this one arithmetic. Every product is charged before
 * it is made, so no text of any length takes more time or memory than the limits below allow. */
#include "value.h"

#include "rationals/rational_field.h"

/* The limits are in words, as term_cost counts them. */
enum {
    MOST_WORK = 1 << 23,      /* about a second of products */
    MOST_HELD = 1 << 22,      /* 32 MiB of terms */
    LARGEST_PRODUCT = 1 << 20 /* of one, whose terms are all held at once */
};

/* What a generator of a product, and a factor in a power of an ideal, cost beside their terms. */
enum { GENERATOR_WORK = 8, GENERATOR_HELD = 4, FACTOR_WORK = 64, FACTOR_HELD = 16 };

const Ring *value_ring(const Parser *parser, const Lexer *at) {
    if (!parser->ring) lexer_fail(at, "expected an integer below 2^31 here, where there is no ring yet");
    return parser->ring;
}

const Poly *value_poly(const Parser *parser, const Lexer *at, Value a) {
    if (a.kind == VALUE_POLY) return a.f;
    if (a.kind == VALUE_IDEAL) lexer_fail(at, "expected a polynomial, found a list or an ideal");
    const Ring *R = value_ring(parser, at);
    return poly_constant(R, field_integer(&R->field, a.integer));
}

const Ideal *value_ideal(const Parser *parser, const Lexer *at, Value a) {
    return a.kind == VALUE_IDEAL ? a.I : ideal_of(value_poly(parser, at, a));
}

Value value_number(const Parser *parser, const Lexer *at) {
    if (at->number < INT64_MAX) return value_of_integer(at->number);
    const Ring *R = value_ring(parser, at);
    const char *digits = lexer_excerpt(at, at->at - at->start);
    const Coef c = field_read(&R->field, digits);
    ctx_free(at->ctx, digits);
    return value_of_poly(poly_constant(R, c));
}

void value_charge(Parser *parser, const Lexer *at, int64_t work, int64_t terms) {
    parser->work += work * term_cost(parser->ring);
    parser->held += terms * term_cost(parser->ring);
    if (parser->work > MOST_WORK || parser->held > MOST_HELD ||
        work * term_cost(parser->ring) > LARGEST_PRODUCT)
        lexer_fail(at, "this expands to more terms than the limit allows; the manual lists the limits");
}

void value_check_degree(const Lexer *at, int64_t degree) {
    if (degree > MAX_INPUT_DEGREE) lexer_fail(at, "the degree is above the limit of 2^24");
}

/* Sums and products */

void value_gather(Parser *parser, const Lexer *at, Ideal *terms, const Poly *f) {
    value_charge(parser, at, f->length > 1 ? f->length : 0, f->length);
    ideal_push(terms, f);
}

const Poly *value_total(const Ideal *terms) {
    sum_start(terms->ring);
    for (int i = 0; i < terms->count; i++) sum_add(1, NULL, terms->g[i]);
    return sum_finish(terms->ring);
}

static const Poly *multiply(Parser *parser, const Lexer *at, const Poly *f, const Poly *g) {
    value_check_degree(at, f->degree + g->degree);
    if (f->length > 1 || g->length > 1) value_charge(parser, at, (int64_t)f->length * g->length, 0);
    return poly_mul(f, g);
}

Value value_product(Parser *parser, const Lexer *at, Value a, Value b) {
    if (value_is_small(a) && value_is_small(b)) return value_of_integer(a.integer * b.integer);
    value_ring(parser, at);
    if (a.kind != VALUE_IDEAL && b.kind != VALUE_IDEAL)
        return value_of_poly(multiply(parser, at, value_poly(parser, at, a), value_poly(parser, at, b)));
    const Ideal *I = value_ideal(parser, at, a), *K = value_ideal(parser, at, b);
    Ideal *product = ideal_new(parser->ring);
    for (int i = 0; i < I->count; i++) {
        for (int j = 0; j < K->count; j++) {
            const Poly *f = multiply(parser, at, I->g[i], K->g[j]);
            value_charge(parser, at, GENERATOR_WORK, f->length + GENERATOR_HELD);
            ideal_push(product, f);
        }
    }
    const Ideal *sorted = ideal_sorted(product);
    product = ideal_new(parser->ring);
    for (int i = 0; i < sorted->count; i++)
        if (!i || !poly_equal(sorted->g[i - 1], sorted->g[i])) ideal_push(product, sorted->g[i]);
    return value_of_ideal(product);
}

/* As poly_pow, with each product charged. */
static const Poly *power_of(Parser *parser, const Lexer *at, const Poly *f, int64_t e) {
    const uint32_t p = parser->ring->field.p;
    value_check_degree(at, e * f->degree);
    if (f->length <= 1 || !e) return poly_pow(f, e);
    const Mark mark = ctx_mark(at->ctx);
    const Poly *power = poly_frobenius(power_of(parser, at, f, p ? e / p : 0), (Exponent)p);
    for (int64_t i = p ? e % p : e; i > 0; i--) power = poly_return(multiply(parser, at, power, f), mark);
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
    if (field_is_finite(&f->ring->field) || f->length < 2 || e < LEAST_EXPONENT) return;
    Context *ctx = at->ctx;
    const Mark mark = ctx_mark(ctx);
    Rehearsal rehearsal = {.parser = *parser, .at = at, .f = f, .e = e};
    if (!lexer_try(at, power_modulo_prime, &rehearsal) && ctx->reason != rational_bad_prime)
        ctx_fail(ctx, FAIL_INPUT, ctx->reason);
    ctx_release(ctx, mark);
}

Value value_power(Parser *parser, const Lexer *at, Value a, int64_t e) {
    if (e < 0) lexer_fail(at, "an exponent cannot be negative");
    if (e > MAX_INPUT_DEGREE) lexer_fail(at, "the exponent is above the limit of 2^24");
    if (!value_is_small(a)) value_ring(parser, at);
    if (a.kind == VALUE_POLY) rehearse_power(parser, at, a.f, e);
    if (a.kind != VALUE_IDEAL && !(value_is_small(a) && e < LONGEST_INTEGER_POWER))
        return value_of_poly(power_of(parser, at, value_poly(parser, at, a), e));
    Value power = a.kind == VALUE_IDEAL ? value_of_ideal(ideal_of(poly_constant(parser->ring, 1)))
                                        : value_of_integer(1);
    for (; e > 0; e--) {
        if (a.kind == VALUE_IDEAL) value_charge(parser, at, FACTOR_WORK, FACTOR_HELD);
        power = value_product(parser, at, power, a);
    }
    return power;
}

Value value_inverse(const Parser *parser, const Lexer *at, Value a) {
    const Poly *f = value_poly(parser, at, a);
    const Field *F = &value_ring(parser, at)->field;
    if (!poly_is_constant(f)) lexer_fail(at, "only division by a number is possible");
    if (poly_is_zero(f) && field_is_finite(F))
        lexer_fail(at, "this denominator is 0 modulo %d; choose another prime with -p", (int)F->p);
    if (poly_is_zero(f)) lexer_fail(at, "this denominator is 0");
    return value_of_poly(poly_constant(parser->ring, gf_inv(F, f->coef[0])));
}

/* Words */

/* The length of the text at the start of word that spells the variable, underscores aside; or 0. */
static size_t spells(const char *word, const char *variable) {
    const size_t length = strlen(variable);
    if (!strncmp(word, variable, length)) return length;
    const size_t stem = strcspn(variable, "_0123456789");
    if (strncmp(word, variable, stem) != 0 || word[stem] != '_' || !char_is_digit(variable[stem])) return 0;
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
            const char *name = parser_name_at(parser, v);
            size_t end = name[0] == word[i] ? i + spells(word + i, name) : i;
            if (end == i || (v >= parser->n && !poly_at(parser, v))) continue;
            while (parser->short_powers && char_is_digit(word[end])) end++;
            if (!ways[end]) continue;
            ways[i] = MIN(2, ways[i] + ways[end]);
            first[i] = v;
        }
    }
    return ways[0];
}

const Poly *value_of_word(Parser *parser, const Lexer *at, const char *word, const Poly **last) {
    int first[MAX_NAME + 1] = {0};
    int ways = count_splits(parser, word, parser->n, first);
    if (ways == 0) ways = count_splits(parser, word, parser->n + parser->defined, first);
    if (ways > 1)
        lexer_fail(at, "'%s' can be split into variables in more than one way; write * and ^", word);
    if (ways == 0) return NULL;
    const Poly *product = poly_constant(parser->ring, 1);
    *last = product;
    for (size_t i = 0; word[i];) {
        const int v = first[i];
        int64_t e = 0;
        i += spells(word + i, parser_name_at(parser, v));
        const bool written = parser->short_powers && char_is_digit(word[i]);
        for (; written && char_is_digit(word[i]); i++) e = MIN(10 * e + word[i] - '0', MAX_INPUT_DEGREE + 1);
        product = multiply(parser, at, product, *last);
        *last = power_of(parser, at, poly_at(parser, v), written ? e : 1);
    }
    return product;
}
