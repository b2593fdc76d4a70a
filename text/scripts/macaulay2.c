/* Macaulay2's expressions and statements. A name without a value is a symbol, and a function where an
 * argument follows it. The variables of a ring keep their names until something else takes them. */
#include "macaulay2.h"

#include "read/variables.h"

/* Expressions */

static bool starts_argument(const Script *S) {
    const int kind = S->parser.L.kind;
    if (evaluate_at_line_end(S)) return false;
    return kind == TOKEN_NAME || kind == TOKEN_NUMBER || kind == TOKEN_STRING || kind == '(' || kind == '{';
}

static Object apply(Script *S, const Lexer *name, Object argument) {
    const Function *function = language_find(macaulay2_functions, name);
    if (argument.kind != SEQUENCE) argument = object_single(S, name, argument);
    return call_function(S, name, function, argument);
}

/* Before a subscript, a range or an arrow, and in the brackets of a ring, a name may be without a value. */
static Object atom(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    if (!lexer_accept(L, TOKEN_NAME)) return evaluate_literal(S);
    if (lexer_is_any(&at, "time elapsedTime")) return evaluate(S, floor);
    Object value = {0};
    if (evaluate_field(&at, &value)) return value;
    language_refuse_control(S, &at);
    if (lexer_is_any(&at, "symbol")) {
        const Object symbol = object_name(L);
        lexer_expect(L, TOKEN_NAME);
        return symbol;
    }
    const Binding *binding = names_binding(S, at.name);
    const bool renamed =
        S->declaring && binding &&
        (binding->kind == LOSE_VARIABLES || binding->kind == BIND_GENERATOR); /* a variable of some ring */
    if (!renamed && names_lookup(S, at.name, &value)) return value;
    if (starts_argument(S)) return apply(S, &at, evaluate(S, BINDS_PRODUCT));
    if (S->declaring || L->kind == '_' || L->kind == TOKEN_RANGE || L->kind == TOKEN_ARROW ||
        floor == BINDS_RANGE)
        return object_name(&at);
    return evaluate_name(S, &at, at.name);
}

static Object indexed_name(Script *S, const Lexer *at, Object stem, Object index) {
    int64_t numbers[MAX_INPUT_VARIABLES] = {0};
    const int count = as_integers(S, at, index, numbers);
    Buffer name = buffer_new(at->ctx);
    buffer_add(&name, as_name(at, stem));
    for (int i = 0; i < count; i++) buffer_print(&name, "_%d", as_index(at, numbers[i]));
    lexer_check_name(at, count ? (size_t)name.length : SIZE_MAX);
    return object_symbol(name.text);
}

/* x_1 is a name, R_0 a variable, I_0 a generator, M_(0,1) an entry, and 1_R or x_R an element of R. */
static Object subscript(Script *S, const Lexer *at, Object of, Object index) {
    if (index.kind == RING && of.kind & (INTEGER | POLY)) {
        if (of.kind == POLY && !domain_descends(index.ring, of.ring)) domain_refuse_mixture(at);
        return algebra_move(S, at, of, index.ring, true);
    }
    if (of.kind == SYMBOL || (of.kind == POLY && S->declaring)) {
        Object value = indexed_name(S, at, of, index);
        if (S->declaring || names_lookup(S, value.text, &value)) return value;
        return S->state.current.text ? S->state.current : value; /* an unknown ring may have that variable */
    }
    Object named = {0};
    if (of.kind == POLY && of.ring != S->state.current.ring &&
        names_lookup(S, indexed_name(S, at, of, index).text, &named))
        return named; /* x was a variable of an earlier ring */
    if (of.kind == MATRIX && index.kind == SEQUENCE && index.count == 2)
        return matrix_entry(at, of, as_integer(at, index.item[0]), as_integer(at, index.item[1]));
    if (of.kind == RING) of = algebra_variables(S, at, of.ring);
    const int64_t number = as_integer(at, index);
    return algebra_item(at, of, number < 0 && object_is_list(of) ? number + of.count : number);
}

/* Between two variables of a ring, the names are those of its variables. */
static Object range(Script *S, const Lexer *at, Object from, Object to) {
    if (from.kind == INTEGER) return arithmetic_range(S, at, from, to);
    enum { PARSER_COST = 32 }; /* about its size, in values */
    Parser names = parser_new(*at);
    variables_declare_range(&names, at, as_name(at, from), as_name(at, to));
    object_count(S, at, PARSER_COST);
    Object all = object_empty(SEQUENCE);
    for (int i = 0; i < names.n; i++) {
        const int v = from.ring && from.ring == to.ring && !S->declaring
                          ? parser_variable(&from.ring->draft.parser, names.names[i])
                          : -1;
        object_push(S, at, &all, v < 0 ? object_symbol(names.names[i]) : object_variable(from.ring, v));
    }
    return all;
}

/* I^[n] puts the n-th power of each variable in its place. */
static Object bracket_power(Script *S, const Lexer *at, Object ideal, Object exponents) {
    if (ideal.kind != IDEAL || exponents.count != 1) object_refuse(at, "an ideal and one exponent", ideal);
    if (as_integer(at, exponents.item[0]) < 1) lexer_fail(at, "this exponent must be positive");
    Object options = object_empty(LIST);
    for (int v = 0; v < ideal.ring->draft.parser.n; v++) {
        const Object variable = object_variable(ideal.ring, v);
        object_push(
            S, at, &options,
            object_pair(S, at, OPTION, variable, arithmetic_power(S, at, variable, exponents.item[0])));
    }
    return algebra_substitute(S, at, ideal, options);
}

/* a | b */
static Object join(Script *S, const Lexer *at, Object a, Object b) {
    if (!object_is_list(a) || b.kind != a.kind) object_refuse(at, "two lists", object_is_list(a) ? b : a);
    return object_concatenation(S, at, a, b);
}

/* n : a */
static Object repeat(Script *S, const Lexer *at, Object n, Object a) {
    if (n.kind == IDEAL) return object_unknown(S, at, MAYBE_IDEAL, "cannot honour a quotient of ideals");
    Object all = object_empty(SEQUENCE);
    for (int64_t i = as_integer(at, n); i > 0; i--) object_push(S, at, &all, a);
    return all;
}

static Strength strength(const Script *S, Object left) {
    const Lexer *L = &S->parser.L;
    switch (L->kind) {
    case TOKEN_ARROW: return BINDS_OPTION;
    case '|':
    case ':': return BINDS_JOIN;
    case TOKEN_RANGE: return BINDS_RANGE;
    case '[': return BINDS_BRACKET;
    case '/': return lexer_after(L) == '/' ? BINDS_PRODUCT : BINDS_NOT;
    case '{': return left.kind == FIELD ? BINDS_CALL : BINDS_NOT;
    case '^': return lexer_peek(L).kind == '[' ? BINDS_POWER : BINDS_NOT;
    case '_':
    case '#': return BINDS_POWER;
    default: return BINDS_NOT;
    }
}

/* As in I // f, which is f(I). */
static bool is_bare_function(Script *S) {
    const Lexer *L = &S->parser.L;
    if (L->kind != TOKEN_NAME || names_binding(S, L->name)) return false;
    const Lexer next = lexer_peek(L);
    return next.new_line || next.kind == TOKEN_END || (next.kind < TOKEN_NAME && strchr(";,)}/", next.kind));
}

static Object infix(Script *S, Object left) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    const Strength own = strength(S, left);
    if (at.kind == '[' || at.kind == '{') return macaulay2_read_ring(S, left);
    lexer_next(L);
    if (at.kind == '/') lexer_next(L);
    if (at.kind == '/' && is_bare_function(S)) {
        const Lexer name = *L;
        lexer_next(L);
        return apply(S, &name, left);
    }
    if (at.kind == '_' && lexer_accept(L, '*'))
        return object_as(LIST, object_expect(&at, left, IDEAL, "an ideal"));
    const Object right = at.kind == '^' ? evaluate_brackets(S, NULL) : evaluate(S, own);
    if (at.kind == TOKEN_ARROW) return object_pair(S, &at, OPTION, left, right);
    if (left.kind == UNKNOWN || right.kind == UNKNOWN)
        return object_because(MAYBE_RING, left.kind == UNKNOWN ? left.text : right.text);
    switch (at.kind) {
    case '/': return arithmetic_whole_division(&at, left, right, false);
    case '^': return bracket_power(S, &at, left, right);
    case '|': return join(S, &at, left, right);
    case ':': return repeat(S, &at, left, right);
    case '#': return subscript(S, &at, object_expect(&at, left, LISTS, "a list"), right);
    case TOKEN_RANGE: return range(S, &at, left, right);
    default: return subscript(S, &at, left, right);
    }
}

/* Statements */

static bool is_assignment(Lexer L) {
    if (L.kind != TOKEN_NAME) return false;
    lexer_next(&L);
    if (lexer_accept(&L, '_')) lexer_next(&L);
    return L.kind == '=';
}

static const char *read_target(Script *S) {
    const Lexer at = S->parser.L;
    const Object stem = object_name(&at);
    lexer_next(&S->parser.L);
    if (!lexer_accept(&S->parser.L, '_')) return stem.text;
    if (names_binding(S, at.name))
        lexer_fail(&at, "cannot honour a subscript on '%s', which has a value", at.name);
    return indexed_name(S, &at, stem, evaluate(S, BINDS_POWER)).text;
}

/* The ring of qth's own `coker gens J` takes over the variables, and the ideals made before it. */
static Object in_module_ring(Script *S, const Lexer *at, Object value) {
    const Domain *ring = S->state.current.ring;
    if (value.kind == IDEAL && ring && ring->is_module && ring->parent == value.ring)
        return as_ideal(S, at, ring, value);
    return value;
}

/* Runs (a, b) = ..., or returns false if the statement is another. Only the parts of an answer are taken so.
 */
static bool assign_answer(Script *S) {
    Lexer L = S->parser.L;
    if (!lexer_accept(&L, '(')) return false;
    const Object names = evaluate_symbols(S, &L);
    if (names.count < 2 || !lexer_accept(&L, ')') || !lexer_accept(&L, '=')) return false;
    S->parser.L = L;
    const Object value = evaluate(S, BINDS_NOT);
    if (value.kind != UNKNOWN) lexer_fail(&L, "cannot honour an assignment to several names");
    names_notice(S, object_because(MAYBE_RING, value.text));
    for (int i = 0; i < names.count; i++) names_define(S, names.item[i].text, value);
    return true;
}

/* Assigning a ring with = gives its variables their names, and with := it does not. */
static void statement(Script *S) {
    Lexer *L = &S->parser.L;
    lexer_accept_any(L, "time elapsedTime");
    if (assign_answer(S)) return;
    const Lexer first = *L;
    const char *target = is_assignment(*L) ? read_target(S) : NULL;
    const bool global = target && L->text[L->start] == '=';
    if (target) lexer_expect(L, '=');
    const Object value = in_module_ring(S, &first, evaluate(S, BINDS_NOT));
    if (value.kind == RING && (!global || value.ring->is_module)) {
        S->state.ring = value;
        if (value.ring->is_module) S->state.current = value;
    } else if (target || value.kind == IDEAL || lexer_is_any(&first, "ideal monomialIdeal use")) {
        names_notice(S, value);
    }
    if (target) names_define(S, target, value);
}

const Language language_macaulay2 = {
    .name = "Macaulay2",
    .package = "Qth.m2",
    .list_bracket = '{',
    .control = "if for while try new",
    .functions = macaulay2_functions,
    .atom = atom,
    .strength = strength,
    .infix = infix,
    .statement = statement,
    .closing = {[TOPIC_CLOSURE] = "integralClosure intclMonIdeal icPIdeal",
                [TOPIC_NORMALIZATION] =
                    "icFractions icFracP icMap qthIntegralClosure rationalIntegralClosure",
                [TOPIC_NORMALITY] = "isNormal",
                [TOPIC_INVARIANT] = "genus conductor qthConductor",
                [TOPIC_REES] = "reesIdeal reesAlgebra",
                [TOPIC_MULTIPLICITY] = "multiplicity",
                [TOPIC_SPREAD] = "analyticSpread minimalReduction",
                [TOPIC_REDUCTION] = "isReduction reductionNumber"},
    .ask_ideal = "integralClosure I",
    .ask_ring = "integralClosure(R/I)",
    .give_plain = "dim codim degree degrees genera betti res resolution hilbertPolynomial hilbertSeries "
                  "hilbertFunction regularity rank length char isPrime isHomogeneous isSubset toString "
                  "toExternalString describe netList print primaryDecomposition decompose minimalPrimes "
                  "associatedPrimes apply for select flatten map random basis syz leadTerm factor "
                  "analyticSpread cpuTime currentTime timing elapsedTiming module image",
    .give_ideal = "radical saturate quotient eliminate ker kernel annihilator ann "
                  "fittingIdeal pfaffians homogenize minimalReduction",
    .asides =
        "if then else for from to in do list when while try and or not new of time elapsedTime symbol "
        "assert class peek net tex texMath printerr scan all any first last max min sort unique member "
        "isMember instance isIdeal isMonomialIdeal isPrimary isField isQuotientRing isPolynomialRing "
        "numColumns numRows numcols numrows source target presentation prune minimalPresentation "
        "flattenRing ambient coefficientRing singularLocus minprimes ass topComponents leadMonomial "
        "leadCoefficient terms monomials coefficients exponents support gcd lcm groebnerBasis multiplicity "
        "reductionNumber isReduction specialFiber specialFiberIdeal pdim depth poincare minimalBetti "
        "reduceHilbert euler Proj Spec variety setRandomSeed testWeightMatrix",
    .manuals = "help viewHelp methods code about examples options",
    .silent = "needsPackage loadPackage",
    .last = "end quit exit",
    .change_ring = "use",
    .change_all = "value load needs input restart clearAll erase"};
