/* The operators, by the types of their operands. */
#include "algebra.h"

static NORETURN void refuse_operands(const Lexer *at, Object a, Object b) {
    if (a.kind == SYMBOL || b.kind == SYMBOL) object_refuse(at, "a polynomial", a.kind == SYMBOL ? a : b);
    lexer_fail(at, "cannot honour this operation on %s and %s", object_kind_name(a), object_kind_name(b));
}

static bool is_small(int64_t n) { return n >= -INT32_MAX && n <= INT32_MAX; }
static bool are_small(Object a, Object b) {
    return a.kind == INTEGER && b.kind == INTEGER && is_small(a.integer) && is_small(b.integer);
}

/* The result of an operation on two small integers. */
static Object checked(const Lexer *at, int64_t n) {
    if (at->dialect == DIALECT_SINGULAR && !is_small(n))
        lexer_fail(at, "this overflows Singular's int, so that Singular would not read what is written");
    return object_integer(n);
}

static const Domain *ring_for(const Script *S, const Lexer *at, Object a, Object b) {
    const Domain *ring = domain_common(at, a.ring, b.ring);
    return ring ? ring : domain_current(S, at);
}

/* The result of an operation on a and b, which is a mere number if both were. */
static Object scalar(Object a, Object b, const Domain *ring, const Poly *f) {
    return a.ring || b.ring ? object_poly(ring, f) : (Object){.kind = NUMBER, .f = f};
}

static Value value_of(Script *S, const Lexer *at, const Domain *ring, Object a) {
    object_parser(S, ring);
    if (a.kind == IDEAL) return (Value){.kind = VALUE_IDEAL, .I = as_generators(a)};
    return (Value){.kind = VALUE_POLY, .f = as_poly(S, at, ring, a)};
}

/* Singular replaces a list with a unit in it by 1. */
static Object reordered(Object ideal, Object a, Object b) {
    ideal.fidelity = MAX(SAME_SET, MAX(a.fidelity, b.fidelity));
    for (int i = 0; i < ideal.count; i++)
        if (poly_constant_term(ideal.item[i].f)) ideal.fidelity = SAME_IDEAL;
    return ideal;
}

static bool is_ideal_or_scalar(Object a) { return a.kind == IDEAL || object_is_scalar(a); }

/* In a ring of Singular's, what is too long for an int is an element of the field, and is divided as one. */
Object arithmetic_number(Script *S, const Lexer *token) {
    const bool in_field = token->dialect == DIALECT_SINGULAR && S->state.current.kind == RING;
    if (in_field ? is_small(token->number) : token->number < INT64_MAX) return object_integer(token->number);
    const Parser *parser = object_parser(S, domain_current(S, token));
    return (Object){.kind = NUMBER, .f = value_poly(parser, token, value_number(parser, token))};
}

Object arithmetic_sum(Script *S, const Lexer *at, Object a, Object b) {
    if (are_small(a, b)) return checked(at, a.integer + b.integer);
    if (a.kind == INTEGER && b.kind == INTEGER && is_small(a.integer / 4) && is_small(b.integer / 4))
        return object_integer(a.integer + b.integer); /* as in 2^31 - 1 */
    if (a.kind == LIST && b.kind == LIST && at->dialect != DIALECT_M2) {
        Object both = {.kind = LIST, .fidelity = MAX(a.fidelity, b.fidelity)};
        for (int i = 0; i < a.count + b.count; i++)
            object_push(S, at, &both, i < a.count ? a.item[i] : b.item[i - a.count]);
        return both;
    }
    if (!is_ideal_or_scalar(a) || !is_ideal_or_scalar(b)) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    if (a.kind == IDEAL || b.kind == IDEAL) {
        Object pair = object_empty(LIST);
        object_push(S, at, &pair, a);
        object_push(S, at, &pair, b);
        const Object sum = as_ideal(S, at, ring, pair);
        return at->dialect == DIALECT_SINGULAR ? reordered(sum, a, b) : sum;
    }
    const Poly *f = as_poly(S, at, ring, a), *g = as_poly(S, at, ring, b);
    parser_charge(&S->parser, at, f->length + g->length, 0);
    return scalar(a, b, ring, poly_add(f, g));
}

Object arithmetic_negative(Script *S, const Lexer *at, Object a) {
    if (a.kind == INTEGER) return object_integer(-a.integer);
    return arithmetic_product(S, at, object_integer(-1), a);
}

/* Singular's (x,y)*z and (x,y)^2 work on each item. */
static Object each_item(Script *S, const Lexer *at, Object list, Object b,
                        Object (*operation)(Script *, const Lexer *, Object, Object)) {
    Object results = object_empty(SEQUENCE);
    for (int i = 0; i < list.count; i++) object_push(S, at, &results, operation(S, at, list.item[i], b));
    return results;
}

Object arithmetic_product(Script *S, const Lexer *at, Object a, Object b) {
    if (are_small(a, b)) return checked(at, a.integer * b.integer);
    if (at->dialect == DIALECT_SINGULAR && a.kind == SEQUENCE && object_is_scalar(b))
        return each_item(S, at, a, b, arithmetic_product);
    if (at->dialect == DIALECT_SINGULAR && b.kind == SEQUENCE && object_is_scalar(a))
        return each_item(S, at, b, a, arithmetic_product);
    if (at->dialect != DIALECT_SINGULAR && (a.kind == RING || b.kind == RING))
        return a.kind == RING ? as_ideal(S, at, a.ring, b) : as_ideal(S, at, b.ring, a);
    if (!is_ideal_or_scalar(a) || !is_ideal_or_scalar(b)) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    const Value left = value_of(S, at, ring, a), right = value_of(S, at, ring, b);
    const Value product = value_product(&S->parser, at, left, right);
    if (product.kind == VALUE_POLY) return scalar(a, b, ring, product.f);
    return reordered(object_from_ideal(S, at, ring, product.I, SAME_SET), a, b);
}

Object arithmetic_fraction(Script *S, const Lexer *at, Object a, Object b) {
    if (a.kind == FIELD && a.integer == THE_INTEGERS)
        return algebra_field(a.token, draft_modulus(at, as_integer(at, b)));
    if (a.kind == RING) return object_ring(algebra_quotient(S, at, a.ring, b));
    if (!object_is_scalar(a) || !object_is_scalar(b)) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    const Value divisor = value_of(S, at, ring, b);
    const Poly *inverse = value_inverse(&S->parser, at, divisor).f;
    return arithmetic_product(S, at, a, scalar(a, b, ring, inverse));
}

/* The systems round negative quotients in different ways. */
Object arithmetic_whole_division(const Lexer *at, Object a, Object b, bool remainder) {
    const int64_t n = as_integer(at, a), d = as_integer(at, b);
    if (n < 0 || d <= 0) lexer_fail(at, "cannot honour a division of integers unless both are positive");
    return object_integer(remainder ? n % d : n / d);
}

Object arithmetic_power(Script *S, const Lexer *at, Object a, Object e) {
    if (e.kind == NUMBER) lexer_fail(at, "an exponent must be a whole number, at most 2^24");
    const int64_t k = as_integer(at, e);
    if (k < 0) lexer_fail(at, "an exponent cannot be negative");
    if (a.kind == SEQUENCE && at->dialect == DIALECT_SINGULAR)
        return each_item(S, at, a, e, arithmetic_power);
    if (a.kind == SEQUENCE && at->dialect == DIALECT_M2)
        a = as_ideal(S, at, NULL, a); /* as in ideal(x,y)^2 */
    if (a.kind == INTEGER && is_small(a.integer)) {
        int64_t power = 1, done = 0;
        for (; done < MIN(k, 64) && is_small(power); done++) power *= a.integer;
        if (at->dialect == DIALECT_SINGULAR) checked(at, power);
        if (done == k) return object_integer(power);
    }
    if (!is_ideal_or_scalar(a)) refuse_operands(at, a, e);
    const Domain *ring = ring_for(S, at, a, a);
    const Value base = value_of(S, at, ring, a), power = value_power(&S->parser, at, base, k);
    if (power.kind == VALUE_POLY) return scalar(a, a, ring, power.f);
    return reordered(object_from_ideal(S, at, ring, power.I, SAME_SET), a, a);
}

/* Singular's ranges also fall. */
Object arithmetic_range(Script *S, const Lexer *at, Object from, Object to) {
    const int64_t first = as_integer(at, from), last = as_integer(at, to);
    const int step = at->dialect == DIALECT_SINGULAR && last < first ? -1 : 1;
    if ((last - first) * step >= MAX_DEFINITIONS)
        lexer_fail(at, "this range is longer than the limit of %d", MAX_DEFINITIONS);
    Object range = object_empty(SEQUENCE);
    for (int64_t i = first; (last - i) * step >= 0; i += step) object_push(S, at, &range, object_integer(i));
    return range;
}
