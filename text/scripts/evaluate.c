/* See evaluate.h. */
#include "evaluate.h"

#include "question.h"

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
    const Poly *last = NULL, *before = parser_split_word(object_parser(S, ring), at, word, &last);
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

Object evaluate_name(Script *S, const Lexer *at, const char *name) {
    Object value = S->state.current;
    if (names_lookup(S, name, &value)) return value;
    if (value.kind == UNKNOWN && value.text)
        return (Object){.kind = UNKNOWN, .guess = MAYBE_PLAIN, .text = value.text};
    const int v = value.kind == RING ? parser_variable(&value.ring->draft.parser, name) : -1;
    if (v >= 0) return object_poly(value.ring, value.ring->variable[v]);
    if (value.kind == RING && split(S, at, name, &value)) return value;
    const char *format =
        value.kind == RING ? "has no value here" : "has no value, and no ring is declared before it";
    return object_unknown(S, at, MAYBE_IDEAL, text_print(at->ctx, "'%s' %s", name, format));
}

/* Brackets */

static int closing(int kind) { return kind == '(' ? ')' : kind == '[' ? ']' : kind == '{' ? '}' : 0; }

Object evaluate_option(Script *S, const Lexer *at, Object key, Object value) {
    Object option = object_empty(OPTION);
    object_push(S, at, &option, key);
    object_push(S, at, &option, value);
    return option;
}

static Object evaluate_item(Script *S) {
    Lexer *L = &S->parser.L;
    if (L->dialect != DIALECT_SAGE || !S->brackets || L->kind != TOKEN_NAME || lexer_peek(L).kind != '=')
        return evaluate(S, BINDS_NOT);
    const Lexer key = *L;
    lexer_next(L);
    lexer_next(L);
    return evaluate_option(S, &key, object_symbol(text_print(L->ctx, "%s", key.name)),
                           evaluate(S, BINDS_NOT));
}

/* Singular's sequences do not nest. */
static Object read_commas(Script *S, int close, bool *commas) {
    Lexer *L = &S->parser.L;
    Object all = object_empty(SEQUENCE);
    while (L->kind != close) {
        const Lexer at = *L;
        const Object item = evaluate_item(S);
        const bool spliced = item.kind == SEQUENCE && L->dialect == DIALECT_SINGULAR;
        for (int i = 0; i < (spliced ? item.count : 1); i++)
            object_push(S, &at, &all, spliced ? item.item[i] : item);
        if (!lexer_accept(L, ',')) break;
        if (commas) *commas = true;
    }
    return all;
}

Object evaluate_commas(Script *S) { return read_commas(S, ';', NULL); }

Object evaluate_brackets(Script *S, bool *commas) {
    Lexer *L = &S->parser.L;
    const int close = closing(L->kind);
    if (!close) lexer_expect(L, '(');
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
    if (lexer_accept(L, TOKEN_STRING))
        return (Object){.kind = STRING, .token = memcpy(NEW(at.ctx, Lexer, 1), &at, sizeof at)};
    const int list = at.dialect == DIALECT_SAGE ? '[' : at.dialect == DIALECT_M2 ? '{' : '(';
    if (at.kind == TOKEN_FAULT) lexer_fail(&at, "%s", at.fault);
    if (at.kind != '(' && at.kind != list) lexer_fail(&at, "expected a value, found %s", lexer_quote(&at));
    bool commas = false;
    Object all = evaluate_brackets(S, &commas);
    if (at.kind != '(') all.kind = LIST;
    return at.kind == '(' && all.count == 1 && !commas ? all.item[0] : all;
}

/* Calls */

const Function *evaluate_find(const Function *table, const Lexer *name) {
    while (table->names && !lexer_is_any(name, table->names)) table++;
    return table->names ? table : NULL;
}

Guess evaluate_guess(const Script *S, const Lexer *name) {
    const Function *function = evaluate_find(S->language->functions, name);
    if (function) return function->guess;
    if (lexer_is_any(name, S->language->give_plain)) return MAYBE_PLAIN;
    return lexer_is_any(name, S->language->give_ideal) ? MAYBE_IDEAL : MAYBE_RING;
}

Object evaluate_call(Script *S, const Lexer *name, const Function *function, Object arguments) {
    const Topic topic = question_topic(S, name);
    const bool loose = topic != NO_TOPIC && !question_is_firm(topic);
    if (loose || (!function && question_is_strange(S, name))) question_suspect(S, name, arguments);
    if (!function)
        return object_unknown(S, name, evaluate_guess(S, name),
                              text_print(name->ctx, "cannot honour '%s'; write out its result", name->name));
    Call call = {.S = S, .at = name, .options = object_empty(LIST), .all = object_empty(SEQUENCE)};
    for (int i = 0; i < arguments.count; i++)
        object_push(S, name, arguments.item[i].kind == OPTION ? &call.options : &call.all, arguments.item[i]);
    call.all.fidelity = arguments.fidelity;
    call.argument = call.all.item;
    call.count = call.all.count;
    const Object *unknown = object_unknown_part(loose && call.count ? call.argument : &call.all);
    if (unknown && topic != NO_TOPIC) return question_ask(S, name, *unknown, 0);
    if (unknown) return (Object){.kind = UNKNOWN, .guess = function->guess, .text = unknown->text};
    if (call.count < function->least || call.count > function->most ||
        (call.options.count && !function->options))
        lexer_fail(name, "cannot honour '%s' with these arguments", name->name);
    // cppcheck-suppress returnDanglingLifetime ; no result points into the Call
    return function->run(&call);
}

Object call_ideal(const Call *call) {
    return as_ideal(call->S, call->at, NULL, call->count == 1 ? call->argument[0] : call->all);
}

Object call_same_ideal(const Call *call) {
    if (call->argument[0].kind == MATRIX) object_refuse(call->at, "an ideal", call->argument[0]);
    Object ideal = call_ideal(call);
    ideal.fidelity = SAME_IDEAL;
    ideal.is_basis = true;
    return ideal;
}

Object call_intersect(const Call *call) {
    Object common = call->argument[0];
    for (int i = 1; i < call->count; i++)
        common = algebra_intersect(call->S, call->at, common, call->argument[i]);
    return common;
}

static int64_t order_of_field(const Call *call) {
    if (call->argument[0].kind != INTEGER) lexer_fail(call->at, "the field must be a prime below 2^31");
    return draft_modulus(call->at, call->argument[0].integer);
}

Object call_residues(const Call *call) { return algebra_field(call->at, order_of_field(call)); }

/* Macaulay2 writes GF(q) or GF(p, n), and Sage may add the name of a generator. */
Object call_finite_field(const Call *call) {
    Object field = algebra_finite_field(call->at, order_of_field(call));
    if (call->count > 1 && call->argument[1].kind != STRING)
        field.extended |= as_integer(call->at, call->argument[1]) > 1;
    return field;
}

/* Normaliz would take the leading monomials of other polynomials. */
Object call_monomial_closure(const Call *call) {
    const Object ideal = as_ideal(call->S, call->at, NULL, call->argument[0]);
    if (ideal.ring->parent) lexer_fail(call->at, "cannot honour '%s' in a quotient ring", call->at->name);
    for (int i = 0; i < ideal.count; i++)
        if (ideal.item[i].f->length > 1)
            lexer_fail(call->at, "'%s' keeps only the leading terms; write those, or end with %s",
                       call->at->name, call->S->language->ask_ideal);
    return question_ask(call->S, call->at, ideal, 0);
}

Object call_rees(const Call *call) {
    const Object of = call->argument[0];
    if (of.kind != IDEAL && of.kind != POLY) object_refuse(call->at, "an ideal", of);
    return question_ask(call->S, call->at, as_ideal(call->S, call->at, NULL, of), 0);
}

/* The other arguments say how the system is to go about it. */
Object call_about_ring(const Call *call) {
    const Object of = call->argument[0];
    if (of.kind == RING) return question_ask(call->S, call->at, of, 0);
    if (of.kind == LIST) object_refuse(call->at, "an ideal", of);
    const Object relations = as_ideal(call->S, call->at, NULL, of);
    const Domain *quotient = algebra_quotient(call->S, call->at, relations.ring, relations);
    return question_ask(call->S, call->at, object_ring(quotient), 0);
}

Object call_transpose(const Call *call) { return matrix_transpose(call->S, call->at, call->argument[0]); }
Object call_determinant(const Call *call) { return matrix_determinant(call->S, call->at, call->argument[0]); }

Object call_minors(const Call *call) {
    return matrix_minors(call->S, call->at, call->argument[0], as_integer(call->at, call->argument[1]));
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
    if (a.kind == RING || a.kind == FIELD) return MAYBE_RING;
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
    while (i > 0 && slash->text[i] >= '0' && slash->text[i] <= '9') i--;
    const bool before_digit =
        slash->at < slash->length && slash->text[slash->at] >= '0' && slash->text[slash->at] <= '9';
    return before_digit && i < slash->start - 1 && slash->text[i] == '^';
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

static Object total(Script *S, const Domain *ring, const Ideal *terms) {
    sum_start(object_parser(S, ring)->ring);
    for (int i = 0; i < terms->count; i++) sum_add(1, NULL, terms->g[i]);
    return object_poly(ring, sum_finish(terms->ring));
}

/* Polynomials of one ring are gathered and added once, which keeps a long sum linear. */
static Object evaluate_sum(Script *S, Object left) {
    Ideal *terms = ideal_new(left.f->ring);
    ideal_push(terms, left.f);
    parser_charge(object_parser(S, left.ring), &S->parser.L, left.f->length > 1 ? left.f->length : 0, 0);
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
        parser_charge(&S->parser, &at, f->length > 1 ? f->length : 0, f->length);
        held += (int64_t)f->length * term_cost(f->ring);
        ideal_push(terms, at.kind == '-' ? poly_scale(f, f->ring->field.minus_one, NULL) : f);
    }
    S->parser.held -= held;
    left = total(S, left.ring, terms);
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
        if (at.dialect == DIALECT_SINGULAR && L->start > 0 && L->text[L->start - 1] == (uint32_t)L->kind)
            lexer_fail(L, "cannot honour ++ or --");
        negative ^= L->kind == '-';
    }
    const Object value = evaluate(S, MAX(floor, BINDS_PRODUCT));
    return negative && !object_unknown_part(&value) ? arithmetic_negative(S, &at, value) : value;
}

/* A polynomial needs nothing else that was made on the way to it, unless the state has changed meanwhile. */
Object evaluate(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    const Mark mark = ctx_mark(L->ctx);
    const int effects = S->effects;
    if (S->brackets > MAX_NESTING || ++S->parser.depth > 3 * MAX_NESTING)
        lexer_fail(L, "the nesting is deeper than the limit of %d", MAX_NESTING);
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
