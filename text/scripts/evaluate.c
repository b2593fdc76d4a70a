/* One loop over operators by their strength serves all three systems. It knows sums, products, powers and
 * brackets, and asks the Language for atoms and for the other operators. An unknown operand makes the result
 * unknown, so that arithmetic.c never sees one. */
#include "evaluate.h"

bool evaluate_at_line_end(const Script *S) {
    return S->parser.L.new_line && !S->brackets && S->parser.L.dialect != DIALECT_SINGULAR;
}

/* Names */

static bool raises_last_factor(Script *S, const Lexer *at, const char *word) {
    if (at->dialect != DIALECT_SINGULAR) return true;
    const char *reason = text_print(
        at->ctx, "'%s^' is ambiguous: Singular raises the whole monomial; write * or parentheses", word);
    return object_two_readings(S, at, reason);
}

/* Only Singular has words such as xy. In the other two they are errors, so that no other reading is at
 * risk. */
static bool split(Script *S, const Lexer *at, const char *word, Object *value) {
    const Domain *ring = S->state.current.ring;
    const Poly *last = NULL;
    const Poly *before = value_of_word(object_parser(S, ring), at, word, &last);
    if (!before) return false;
    *value = object_poly(ring, last);
    const Lexer power = S->parser.L;
    if (power.kind == '^' && !poly_is_constant(before) && raises_last_factor(S, at, word)) {
        lexer_next(&S->parser.L);
        *value = arithmetic_power(S, &power, *value, evaluate(S, BINDS_POWER));
    }
    *value = arithmetic_product(S, at, object_poly(ring, before), *value);
    return true;
}

Object evaluate_symbols(Script *S, Lexer *L) {
    Object names = object_empty(LIST);
    while (L->kind == TOKEN_NAME) {
        object_push(S, L, &names, object_name(L));
        lexer_next(L);
        if (!lexer_accept(L, ',')) break;
    }
    return names;
}

bool evaluate_field(const Lexer *word, Object *field) {
    if (!lexer_is_any(word, "ZZ QQ")) return false;
    *field = algebra_field(word, lexer_is_any(word, "ZZ") ? THE_INTEGERS : 0);
    return true;
}

Object evaluate_name(Script *S, const Lexer *at, const char *name) {
    Object value = S->state.current;
    if (names_lookup(S, name, &value)) return value;
    if (value.kind == UNKNOWN && value.text) return object_because(MAYBE_PLAIN, value.text);
    const int v = value.kind == RING ? parser_variable(&value.ring->draft.parser, name) : -1;
    if (v >= 0) return object_variable(value.ring, v);
    if (value.kind == RING && split(S, at, name, &value)) return value;
    const char *format =
        value.kind == RING ? "has no value here" : "has no value, and no ring is declared before it";
    return object_unknown(S, at, MAYBE_IDEAL, text_print(at->ctx, "'%s' %s", name, format));
}

/* Brackets */

static Object evaluate_item(Script *S) {
    Lexer *L = &S->parser.L;
    if (L->dialect != DIALECT_SAGE || !S->brackets || L->kind != TOKEN_NAME || lexer_peek(L).kind != '=')
        return evaluate(S, BINDS_NOT);
    const Lexer key = *L;
    lexer_next(L);
    lexer_next(L);
    return object_pair(S, &key, OPTION, object_name(&key), evaluate(S, BINDS_NOT));
}

/* Singular's sequences do not nest. */
static Object read_commas(Script *S, int close, bool *commas) {
    Lexer *L = &S->parser.L;
    Object all = object_empty(SEQUENCE);
    while (L->kind != close) {
        const Lexer at = *L;
        const Object item = evaluate_item(S);
        if (item.kind == SEQUENCE && L->dialect == DIALECT_SINGULAR)
            object_push_items(S, &at, &all, item);
        else
            object_push(S, &at, &all, item);
        if (!lexer_accept(L, ',')) break;
        if (commas) *commas = true;
    }
    return all;
}

Object evaluate_commas(Script *S) { return read_commas(S, ';', NULL); }

Object evaluate_brackets(Script *S, bool *commas) {
    Lexer *L = &S->parser.L;
    const int close = lexer_closing(L);
    S->brackets++;
    lexer_next(L);
    const Object all = read_commas(S, close, commas);
    S->brackets--;
    lexer_expect(L, close);
    return all;
}

Object evaluate_literal(Script *S) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    if (lexer_accept(L, TOKEN_NUMBER)) return arithmetic_number(S, &at);
    if (lexer_accept(L, TOKEN_STRING)) return (Object){.kind = STRING, .token = lexer_keep(&at)};
    if (at.kind == TOKEN_FAULT) lexer_fail(&at, "%s", at.fault);
    if (at.kind != '(' && at.kind != S->language->list_bracket)
        lexer_fail(&at, "expected a value, found %s", lexer_quote(&at));
    bool commas = false;
    Object all = evaluate_brackets(S, &commas);
    if (at.kind != '(') all.kind = LIST;
    return at.kind == '(' && all.count == 1 && !commas ? all.item[0] : all;
}

/* Operators */

/* A number or a polynomial before a name is an error in all three systems. We read it as a product. */
static bool is_side_by_side(const Lexer *L, Object left) {
    if (L->new_line || !object_is_scalar(left)) return false;
    return L->kind == TOKEN_NAME || (L->kind == '(' && left.kind == INTEGER);
}

static Strength common_strength(const Lexer *L, Object left) {
    if (L->kind == TOKEN_COMPARISON) return BINDS_COMPARISON;
    if (L->kind == '+' || L->kind == '-') return BINDS_SUM;
    if (L->kind == '*' || L->kind == '/' || L->kind == '%' || is_side_by_side(L, left)) return BINDS_PRODUCT;
    return L->kind == '^' || L->kind == TOKEN_SUPERSCRIPT ? BINDS_POWER : BINDS_NOT;
}

/* What an operation on a may give. */
static Guess guess_from(Object a) {
    if (a.kind & (RING | FIELD)) return MAYBE_RING;
    return a.kind == IDEAL ? MAYBE_IDEAL : a.guess;
}

/* The result of an operation with an unknown operand. */
static Object unknown_result(Object a, Object b) {
    Object result = *object_unknown_part(object_unknown_part(&a) ? &a : &b);
    result.guess = MAX(result.guess, MAX(guess_from(a), guess_from(b)));
    return result;
}

/* Singular fails on 2^3/5, where it takes 3/5 for the exponent. That can only mean a fraction. */
static bool follows_exponent(const Lexer *slash) {
    int i = slash->start - 1;
    while (i > 0 && char_is_digit(slash->text[i])) i--;
    return char_is_digit(lexer_after(slash)) && i < slash->start - 1 && slash->text[i] == '^';
}

static Object operate(Script *S, const Lexer *at, int sign, Object a, Object b) {
    if (sign == TOKEN_COMPARISON) return object_unknown(S, at, MAYBE_PLAIN, "cannot honour a comparison");
    if (object_unknown_part(&a) || object_unknown_part(&b)) return unknown_result(a, b);
    const bool whole = at->dialect == DIALECT_SINGULAR && a.kind == INTEGER && b.kind == INTEGER;
    switch (sign) {
    case '+': return arithmetic_sum(S, at, a, b);
    case '-': return arithmetic_difference(S, at, a, b);
    case '/':
        return whole && !follows_exponent(at) ? arithmetic_whole_division(at, a, b, false)
                                              : arithmetic_fraction(S, at, a, b);
    case '%': return arithmetic_whole_division(at, a, b, true);
    case '^': return arithmetic_power(S, at, a, b);
    default: return arithmetic_product(S, at, a, b);
    }
}

static bool at_sum(const Script *S) {
    return (S->parser.L.kind == '+' || S->parser.L.kind == '-') && !evaluate_at_line_end(S);
}

/* As long as its terms are polynomials of one ring. */
static Object evaluate_sum(Script *S, Object left) {
    Ideal *terms = ideal_new(left.f->ring);
    ideal_push(terms, left.f);
    value_charge(object_parser(S, left.ring), &S->parser.L, left.f->length > 1 ? left.f->length : 0, 0);
    int64_t held = 0;
    Object term = left;
    Lexer at = S->parser.L;
    bool gathered = true;
    while (gathered && at_sum(S)) {
        at = S->parser.L;
        lexer_next(&S->parser.L);
        term = evaluate(S, BINDS_SUM);
        gathered = object_is_scalar(term) && (!term.ring || term.ring == left.ring);
        if (!gathered) break;
        const Poly *f = as_poly(S, &at, left.ring, term);
        value_gather(&S->parser, &at, terms,
                     at.kind == '-' ? poly_scale(f, f->ring->field.minus_one, NULL) : f);
        held += (int64_t)f->length * term_cost(f->ring);
    }
    S->parser.held -= held;
    object_parser(S, left.ring);
    left = object_poly(left.ring, value_total(terms));
    return gathered ? left : operate(S, &at, at.kind, left, term);
}

static Object common_infix(Script *S, Object left) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    const Strength strength = common_strength(L, left);
    if (strength == BINDS_SUM && left.kind == POLY) return evaluate_sum(S, left);
    if (is_side_by_side(L, left)) return operate(S, &at, '*', left, evaluate(S, BINDS_PRODUCT));
    lexer_next(L);
    if (strength != BINDS_POWER) return operate(S, &at, at.kind, left, evaluate(S, strength));
    const Object exponent = at.kind == '^' ? evaluate(S, BINDS_POWER) : object_integer(at.number);
    if (L->kind == '^' || L->kind == TOKEN_SUPERSCRIPT)
        lexer_fail(L, "a power of a power is ambiguous; use parentheses");
    return operate(S, &at, '^', left, exponent);
}

static Object evaluate_signed(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    if (L->kind != '-' && L->kind != '+') return S->language->atom(S, floor);
    const Lexer at = *L;
    bool negative = false;
    for (; L->kind == '-' || L->kind == '+'; lexer_next(L)) {
        if (at.dialect == DIALECT_SINGULAR && lexer_before(L) == (uint32_t)L->kind)
            lexer_fail(L, "cannot honour ++ or --");
        negative ^= L->kind == '-';
    }
    const Object value = evaluate(S, MAX(floor, BINDS_PRODUCT));
    return negative && !object_unknown_part(&value) ? arithmetic_negative(S, &at, value) : value;
}

/* A polynomial needs nothing else that was made on the way to it, unless the state has changed meanwhile. */
Object evaluate(Script *S, Strength floor) {
    enum { CALLS_PER_LEVEL = 3 }; /* a sum, a product and a power may be open at each level of brackets */
    Lexer *L = &S->parser.L;
    const Mark mark = ctx_mark(L->ctx);
    const int effects = S->effects;
    lexer_check_depth(L, MAX(S->brackets, S->parser.depth / CALLS_PER_LEVEL + 1));
    S->parser.depth++;
    Object value = evaluate_signed(S, floor);
    while (!evaluate_at_line_end(S)) {
        const Strength own = S->language->strength(S, value);
        if ((own ? own : common_strength(L, value)) <= floor) break;
        value = own ? S->language->infix(S, value) : common_infix(S, value);
        if (value.kind == POLY && S->effects == effects) poly_return(value.f, mark);
    }
    S->parser.depth--;
    return value;
}
