/* What an operator means, by the types of its operands and by the system. The products and powers themselves
 * are those of read/value.h. A result's fidelity never claims more than is known of the system's own list. */
#include "algebra.h"

static NORETURN void refuse_operands(const Lexer *at, Object a, Object b) {
    if (a.kind == SYMBOL || b.kind == SYMBOL) object_refuse(at, "a polynomial", a.kind == SYMBOL ? a : b);
    lexer_fail(at, "cannot honour this operation on %s and %s", object_kind_name(a), object_kind_name(b));
}

static bool are_small(Object a, Object b) {
    return a.kind == INTEGER && b.kind == INTEGER && is_small_integer(a.integer) &&
           is_small_integer(b.integer);
}

static bool wraps(Script *S, const Lexer *at) {
    if (at->dialect != DIALECT_SINGULAR) return false;
    return !object_two_readings(
        S, at, "this overflows Singular's int, so that Singular would not read what is written");
}

static int64_t wrapped(uint32_t bits) { return bits > INT32_MAX ? (int64_t)bits - UINT32_MAX - 1 : bits; }

/* The result of an operation on two small integers. */
static Object checked(Script *S, const Lexer *at, int64_t n) {
    return object_integer(!is_small_integer(n) && wraps(S, at) ? wrapped((uint32_t)n) : n);
}

static Object wrapped_power(int64_t base, int64_t k) {
    uint32_t power = 1;
    for (uint32_t square = (uint32_t)base; k > 0; k /= 2) {
        if (k % 2) power *= square;
        square *= square;
    }
    return object_integer(wrapped(power));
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
    if (a.kind == IDEAL) return value_of_ideal(as_generators(a));
    return value_of_poly(as_poly(S, at, ring, a));
}

static bool is_unit(Object f) {
    return poly_constant_term(f.f) && (f.ring->draft.local || poly_is_constant(f.f));
}

/* Singular replaces a list with a unit in it by 1. */
static Object reordered(Object ideal, Object a, Object b) {
    ideal.fidelity = MAX(SAME_SET, MAX(a.fidelity, b.fidelity));
    for (int i = 0; i < ideal.count; i++)
        if (is_unit(ideal.item[i])) ideal.fidelity = SAME_IDEAL;
    return ideal;
}

/* In a ring of Singular's, what is too long for an int is an element of the field, and is divided as one. */
Object arithmetic_number(Script *S, const Lexer *token) {
    const bool in_field = token->dialect == DIALECT_SINGULAR && S->state.current.kind == RING;
    if (in_field ? is_small_integer(token->number) : token->number < INT64_MAX)
        return object_integer(token->number);
    const Parser *parser = object_parser(S, domain_current(S, token));
    return (Object){.kind = NUMBER, .f = value_poly(parser, token, value_number(parser, token))};
}

/* Singular takes a matrix of one row for an ideal, where the other operand is one. */
static Object row_as_ideal(const Lexer *at, Object a) {
    if (at->dialect != DIALECT_SINGULAR || a.kind != MATRIX || a.integer != a.count) return a;
    a.kind = IDEAL;
    a.is_row = true;
    return a;
}

static Object as_row(const Lexer *at, Object a) {
    a.is_row = a.kind == IDEAL && at->dialect == DIALECT_SINGULAR;
    return a;
}

static bool is_multiple_of_any(const Poly *f, Object ideal) {
    const Mark mark = ctx_mark(f->ring->ctx);
    bool found = false;
    for (int i = 0; i < ideal.count && !found; i++) {
        const Poly *g = ideal.item[i].f;
        found = f->length == g->length && f->degree == g->degree && poly_equal(poly_monic(f), poly_monic(g));
    }
    ctx_release(f->ring->ctx, mark);
    return found;
}

/* Singular's sum of two lists, without zeros and without the multiples of earlier items. */
static Object compacted(Script *S, const Lexer *at, Object sum) {
    enum { MOST_COMPARED = 32 }; /* the work is quadratic, and nobody indexes a longer sum */
    if (sum.count > MOST_COMPARED) return sum;
    Object kept = {.kind = IDEAL, .ring = sum.ring};
    for (int i = 0; i < sum.count; i++) {
        const Poly *f = sum.item[i].f;
        value_charge(object_parser(S, sum.ring), at, f->length, 0);
        if (!poly_is_zero(f) && !is_multiple_of_any(f, kept)) object_push(S, at, &kept, sum.item[i]);
    }
    return kept.count ? kept : sum;
}

static Object joined(Script *S, const Lexer *at, const Domain *ring, Object a, Object b) {
    const Object sum = as_ideal(S, at, ring, object_pair(S, at, LIST, a, b));
    if (at->dialect != DIALECT_SINGULAR) return sum;
    const Object rough = reordered(sum, a, b);
    return sum.fidelity == SAME_LIST && rough.fidelity == SAME_SET ? compacted(S, at, rough) : rough;
}

static Object as_sequence(Script *S, const Lexer *at, Object a) {
    return a.kind == SEQUENCE ? a : object_single(S, at, a);
}

/* Items that have no partner stay as they are. */
static Object item_by_item(Script *S, const Lexer *at, Object a, Object b) {
    Object sums = object_empty(SEQUENCE);
    for (int i = 0; i < MAX(a.count, b.count); i++) {
        Object sum = i < a.count ? a.item[i] : b.item[i];
        if (i < MIN(a.count, b.count)) sum = arithmetic_sum(S, at, a.item[i], b.item[i]);
        object_push(S, at, &sums, sum);
    }
    return sums;
}

/* Singular's (x,y) + (z,w), which is written as a sum of ideals. */
static Object sum_of_sequences(Script *S, const Lexer *at, Object a, Object b) {
    if (object_two_readings(
            S, at, "this is ambiguous: Singular adds lists in brackets item by item; write ideal(...)"))
        return joined(S, at, NULL, a, b);
    return item_by_item(S, at, as_sequence(S, at, a), as_sequence(S, at, b));
}

/* Singular's -I + f, which adds f to the first generator. */
static Object sum_with_row(Script *S, const Lexer *at, Object row, Object f) {
    const char *reason =
        "this is ambiguous: Singular has a matrix here, and adds to its first entry; write ideal(...)";
    if (f.is_row || (row.fidelity != SAME_LIST && row.count > 1) || row.fidelity == SAME_IDEAL)
        lexer_fail(at, "%s", reason);
    if (object_two_readings(S, at, reason)) return joined(S, at, NULL, row, f);
    Object sum = as_ideal(S, at, row.ring, item_by_item(S, at, row, as_sequence(S, at, f)));
    sum.fidelity = row.fidelity;
    return as_row(at, sum);
}

Object arithmetic_sum(Script *S, const Lexer *at, Object a, Object b) {
    a = row_as_ideal(at, a);
    b = row_as_ideal(at, b);
    if (at->dialect == DIALECT_SINGULAR && (a.kind == SEQUENCE || b.kind == SEQUENCE))
        return sum_of_sequences(S, at, a, b);
    if (a.is_row && (b.is_row || object_is_scalar(b))) return sum_with_row(S, at, a, b);
    if (b.is_row && object_is_scalar(a)) return sum_with_row(S, at, b, a);
    if (are_small(a, b)) return checked(S, at, a.integer + b.integer);
    if (a.kind == INTEGER && b.kind == INTEGER && is_small_summand(a.integer) && is_small_summand(b.integer))
        return object_integer(a.integer + b.integer);
    if (a.kind == LIST && b.kind == LIST && at->dialect != DIALECT_M2)
        return object_concatenation(S, at, a, b);
    if (a.kind == IDEAL && b.kind == NUMBERS) b = as_ideal(S, at, a.ring, object_as(LIST, b));
    if (a.kind == NUMBERS && b.kind == IDEAL) a = as_ideal(S, at, b.ring, object_as(LIST, a));
    if (!(a.kind & (IDEAL | SCALARS)) || !(b.kind & (IDEAL | SCALARS))) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    if (a.kind == IDEAL || b.kind == IDEAL) return joined(S, at, ring, a, b);
    const Poly *f = as_poly(S, at, ring, a), *g = as_poly(S, at, ring, b);
    value_charge(&S->parser, at, f->length + g->length, 0);
    return scalar(a, b, ring, poly_add(f, g));
}

/* Singular's (x,y)*z and (x,y)^2 work on each item. */
static Object each_item(Script *S, const Lexer *at, Object list, Object b, Operation operation) {
    Object results = object_empty(SEQUENCE);
    for (int i = 0; i < list.count; i++) object_push(S, at, &results, operation(S, at, list.item[i], b));
    return results;
}

/* A constant times each generator, in their order. */
static Object scaled_row(Script *S, const Lexer *at, Object row, Object factor) {
    Object scaled = as_ideal(S, at, row.ring, each_item(S, at, row, factor, arithmetic_product));
    scaled.fidelity = row.fidelity;
    return as_row(at, scaled);
}

Object arithmetic_negative(Script *S, const Lexer *at, Object a) {
    if (a.kind == INTEGER) return object_integer(-a.integer);
    if (as_row(at, a).is_row) return scaled_row(S, at, a, object_integer(-1));
    return arithmetic_product(S, at, object_integer(-1), a);
}

Object arithmetic_difference(Script *S, const Lexer *at, Object a, Object b) {
    a = as_row(at, a);
    if ((!object_is_scalar(a) && !a.is_row) || !object_is_scalar(b))
        object_refuse(at, "a difference of polynomials", object_is_scalar(a) ? b : a);
    return arithmetic_sum(S, at, a, arithmetic_negative(S, at, b));
}

/* Singular gives up on the list once it has multiplied an ideal by a polynomial. */
static Object each_product(Script *S, const Lexer *at, Object list, Object b) {
    int last = 0;
    while (last < list.count - 1 && (list.item[last].kind == IDEAL) == (b.kind == IDEAL)) last++;
    const char *reason =
        "this is ambiguous: Singular drops the last items in these brackets; write ideal(...)";
    if (last < list.count - 1 && !object_two_readings(S, at, reason)) list.count = last + 1;
    return each_item(S, at, list, b, arithmetic_product);
}

Object arithmetic_product(Script *S, const Lexer *at, Object a, Object b) {
    if (are_small(a, b)) return checked(S, at, a.integer * b.integer);
    a = row_as_ideal(at, a);
    b = row_as_ideal(at, b);
    if (a.is_row && b.is_row) lexer_fail(at, "cannot honour a product of matrices");
    if (at->dialect == DIALECT_SINGULAR && a.kind == SEQUENCE && b.kind & (IDEAL | SCALARS))
        return each_product(S, at, a, b);
    if (at->dialect == DIALECT_SINGULAR && b.kind == SEQUENCE && a.kind & (IDEAL | SCALARS))
        return each_product(S, at, b, a);
    if (at->dialect != DIALECT_SINGULAR && (a.kind == RING || b.kind == RING))
        return a.kind == RING ? as_ideal(S, at, a.ring, b) : as_ideal(S, at, b.ring, a);
    if (!(a.kind & (IDEAL | SCALARS)) || !(b.kind & (IDEAL | SCALARS))) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    const Value left = value_of(S, at, ring, a), right = value_of(S, at, ring, b);
    const Value product = value_product(&S->parser, at, left, right);
    if (product.kind == VALUE_POLY) return scalar(a, b, ring, product.f);
    Object ideal = reordered(object_from_ideal(S, at, ring, product.I, SAME_SET), a, b);
    ideal.is_row = (a.is_row && object_is_scalar(b)) || (b.is_row && object_is_scalar(a));
    return ideal;
}

Object arithmetic_fraction(Script *S, const Lexer *at, Object a, Object b) {
    if (a.kind == FIELD && a.integer == THE_INTEGERS)
        return algebra_field(a.token, draft_modulus(at, as_integer(at, b)));
    if (a.kind == RING) return object_ring(algebra_quotient(S, at, a.ring, b));
    a = as_row(at, row_as_ideal(at, a));
    if ((!object_is_scalar(a) && !a.is_row) || !object_is_scalar(b)) refuse_operands(at, a, b);
    const Domain *ring = ring_for(S, at, a, b);
    const Value divisor = value_of(S, at, ring, b);
    const Poly *inverse = value_inverse(&S->parser, at, divisor).f;
    if (a.is_row) return scaled_row(S, at, a, object_poly(ring, inverse));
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
    if (a.kind == IDEAL && k == 1 && at->dialect == DIALECT_SINGULAR)
        return joined(S, at, a.ring, a, object_empty(LIST));
    if (a.kind == SEQUENCE && at->dialect == DIALECT_M2)
        a = as_ideal(S, at, NULL, a); /* as in ideal(x,y)^2 */
    if (a.kind == INTEGER && is_small_integer(a.integer)) {
        int64_t power = 1, done = 0;
        for (; done < MIN(k, LONGEST_INTEGER_POWER) && is_small_integer(power); done++) power *= a.integer;
        if (!is_small_integer(power) && wraps(S, at)) return wrapped_power(a.integer, k);
        if (done == k) return object_integer(power);
    }
    if (!(a.kind & (IDEAL | SCALARS))) refuse_operands(at, a, e);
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
