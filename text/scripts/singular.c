/* Singular's expressions and statements. A name is declared with a type, which converts whatever is assigned
 * to it, and says whether the name is seen outside the ring in which it was declared. */
#include "singular.h"

#include "pass.h"

#define TYPES                                                                                                \
    "int bigint intvec intmat number poly ideal matrix list def string vector module map resolution link"

/* Expressions */

/* Whether a bracket after the name holds indices, rather than arguments. */
static bool takes_indices(Script *S, const char *stem) {
    const Domain *ring = S->state.current.ring;
    if (ring && parser_takes_indices(&ring->draft.parser, stem)) return true;
    for (const Binding *b = S->state.names; b; b = b->older, S->lookups++)
        if (b->name && name_is_indexed(b->name, stem)) return true;
    return false;
}

static Object read_indexed(Script *S) {
    const Lexer at = S->parser.L;
    const Object names = singular_read_names(S);
    Object values = object_empty(SEQUENCE);
    for (int i = 0; i < names.count; i++)
        object_push(S, &at, &values, evaluate_name(S, &at, names.item[i].text));
    return object_or_only_item(values);
}

/* The second argument of fetch and imap is a name in the ring that the first names. */
static Object read_map_arguments(Script *S) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    const Object current = S->state.current;
    lexer_expect(L, '(');
    const Object ring = evaluate(S, BINDS_NOT);
    lexer_expect(L, ',');
    S->state.current = object_ring(as_ring(&at, ring));
    const Object value = evaluate(S, BINDS_NOT);
    S->state.current = current;
    lexer_expect(L, ')');
    return object_pair(S, &at, SEQUENCE, ring, value);
}

/* A procedure gets copies of its arguments. But one whose result is dropped, and that is handed a ring alone
 * or nothing at all, may be called for what it does to the names. */
static bool acts_on_names(const Script *S, const Lexer *name, Object arguments) {
    if (name->start != S->statement || !language_is_strange(S, name)) return false;
    bool ring = false;
    for (int i = 0; i < arguments.count; i++) {
        const Kind kind = arguments.item[i].kind;
        if (!(kind & (RING | INTEGER | STRING))) return false;
        ring |= kind == RING;
    }
    return ring || !arguments.count;
}

/* The answer of normalI is a list of the powers, so an index right after the call chooses one. */
static void read_chosen_power(Script *S, const Lexer *name) {
    const bool asked = question_was_asked(S, name);
    const Question *question = S->state.questions;
    const int64_t power = as_integer(name, evaluate(S, BINDS_NOT));
    question_check_power(name, power);
    if (asked) question_ask(S, name, question->ideal, power);
    lexer_expect(&S->parser.L, ']');
}

static Object read_call(Script *S, const Lexer *name) {
    const Object arguments =
        lexer_is_any(name, "fetch imap") ? read_map_arguments(S) : evaluate_brackets(S, NULL);
    const Object value = call_function(S, name, language_find(singular_functions, name), arguments);
    if (acts_on_names(S, name, arguments)) pass_lose_values(S, name);
    if (lexer_is_any(name, "normalI") && lexer_accept(&S->parser.L, '[')) read_chosen_power(S, name);
    return value;
}

/* Singular takes 2/3 and 2/3xy as single words, and raises the whole of one to a power. An exponent is read
 * alone, since x^2y and x^4/2 are errors there. */
static Object read_number(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    Object value = evaluate_literal(S);
    if (floor >= BINDS_POWER) return value;
    const Lexer denominator = L->kind == '/' && !L->spaced ? lexer_peek(L) : *L;
    if (L->kind == '/' && denominator.kind == TOKEN_NUMBER && !denominator.spaced) {
        lexer_next(L);
        value = arithmetic_fraction(S, &at, value, evaluate_literal(S));
    }
    if (L->kind != TOKEN_NAME || L->spaced) return value;
    const Lexer word = *L;
    const Parser *variables = &domain_current(S, &at)->draft.parser;
    const char letter[] = {word.name[0], 0};
    if (parser_variable(variables, letter) >= 0 &&
        (names_binding(S, word.name) || (word.name[1] && parser_variable(variables, word.name) >= 0)))
        lexer_fail(&at, "a number before '%s' is ambiguous; write *", word.name);
    const char *reason =
        "this is ambiguous: Singular raises the number too, and reads 2x^2 as 4x2; write 2*x^2 or 2x2";
    if (lexer_peek(L).kind == '^' && object_two_readings(S, &at, reason)) {
        const Object power = evaluate(S, BINDS_PRODUCT);
        return power.kind == UNKNOWN ? power : arithmetic_product(S, &at, value, power);
    }
    const Object monomial = read_indexed(S);
    if (L->kind == '^' && lexer_peek(&word).kind != '^') lexer_fail(&at, "%s", reason); /* as in 2x(1)^2 */
    return monomial.kind == UNKNOWN ? monomial : arithmetic_product(S, &at, value, monomial);
}

static Object atom(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    if (at.kind == TOKEN_NUMBER) return read_number(S, floor);
    if (at.kind != TOKEN_NAME) return evaluate_literal(S);
    if (lexer_accept_any(L, "basering")) return object_ring(domain_current(S, &at));
    lexer_next(L);
    Object field = {0};
    if (evaluate_field(&at, &field)) return field;
    if (L->kind != '(') return evaluate_name(S, &at, at.name);
    const bool reserved = language_find(singular_functions, &at) && language_topic(S, &at) == NO_TOPIC;
    if (reserved || !takes_indices(S, at.name)) return read_call(S, &at);
    *L = at;
    return read_indexed(S);
}

static Strength strength(const Script *S, Object left) {
    const Lexer *L = &S->parser.L;
    if (L->kind == '[' && left.kind != INTEGER && left.kind != FIELD) return BINDS_POSTFIX;
    if (lexer_is_any(L, "div mod")) return BINDS_PRODUCT;
    return L->kind == TOKEN_RANGE ? BINDS_RANGE : BINDS_NOT;
}

static Object read_items(Script *S, Object of) {
    const Lexer at = S->parser.L;
    const Object indices = evaluate_brackets(S, NULL);
    if (of.kind == UNKNOWN) return of;
    if (of.kind == MATRIX && indices.count == 2)
        return matrix_entry(&at, of, as_integer(&at, indices.item[0]) - 1,
                            as_integer(&at, indices.item[1]) - 1);
    if (indices.count != 1 || of.kind == SEQUENCE) lexer_fail(&at, "cannot honour this index");
    const Object flat = object_flat(S, &at, indices);
    Object items = object_empty(SEQUENCE);
    for (int i = 0; i < flat.count; i++)
        object_push(S, &at, &items, algebra_item(&at, of, as_integer(&at, flat.item[i]) - 1));
    return object_or_only_item(items);
}

/* A range is an intvec, which we hold as a list. */
static Object infix(Script *S, Object left) {
    const Lexer at = S->parser.L;
    if (at.kind == '[') return read_items(S, left);
    lexer_next(&S->parser.L);
    if (at.kind == TOKEN_NAME)
        return arithmetic_whole_division(&at, left, evaluate(S, BINDS_PRODUCT), lexer_is_any(&at, "mod"));
    return object_as(VECTOR, arithmetic_range(S, &at, left, evaluate(S, BINDS_RANGE)));
}

/* Statements */

/* A name that `def` declares takes the first of these types that has its value's kind. */
static const Type types[] = {
    {"unknown", UNKNOWN, false}, {"int", INTEGER, false},       {"poly", POLY, true},
    {"ideal", IDEAL, true},      {"list", LIST, true},          {"intvec", VECTOR, false},
    {"ring", RING, false},       {"number", POLY, true},        {"matrix", MATRIX, true},
    {"bigint", UNKNOWN, false},  {"intmat", UNKNOWN, false},    {"string", UNKNOWN, false},
    {"link", UNKNOWN, false},    {"vector", UNKNOWN, true},     {"module", UNKNOWN, true},
    {"map", UNKNOWN, true},      {"resolution", UNKNOWN, true}, {NULL, UNKNOWN, false}};
static const Type *const unknown_type = types;

/* NULL for `def`. */
static const Type *type_named(const char *name) {
    const Type *type = types;
    while (type->name && strcmp(type->name, name) != 0) type++;
    return type->name ? type : NULL;
}

static const Type *type_of(Object value) {
    const Type *type = types;
    while (type->name && type->kind != (value.kind == NUMBER ? POLY : value.kind)) type++;
    return type->name && type->kind != MATRIX ? type : unknown_type;
}

/* The right side of an assignment, as a value of the type. */
static Object converted(Script *S, const Lexer *at, const Type *type, Object values) {
    const Object one = object_or_only_item(values);
    const Kind kind = type ? type->kind : UNKNOWN;
    if (kind == LIST) return one.kind == LIST || one.kind == UNKNOWN ? one : object_as(LIST, values);
    const Object *unknown = object_unknown_part(&values);
    if (unknown) return *unknown;
    if (kind == IDEAL)
        return singular_ideal(
            &(Call){.S = S, .at = at, .argument = values.item, .count = values.count, .all = values});
    if (kind == INTEGER && as_integer(at, one) > INT32_MAX)
        return object_unknown(S, at, MAYBE_PLAIN, "this overflows Singular's int");
    if (kind == INTEGER) return object_integer(one.integer);
    if (kind == POLY) return object_poly(domain_current(S, at), as_poly(S, at, domain_current(S, at), one));
    if (kind == VECTOR) return object_as(VECTOR, object_flat(S, at, values));
    if ((!type && one.kind != SEQUENCE) || (kind == MATRIX && one.kind == MATRIX)) return one;
    return object_unknown(
        S, at, MAYBE_PLAIN,
        text_print(at->ctx, "cannot honour this value of type %s", type ? type->name : "def"));
}

static void assign(Script *S, const char *name, const Type *type, Object value) {
    if (!type) type = type_of(value);
    const bool everywhere = !type->in_ring || (type->kind == LIST && value.kind == UNKNOWN);
    const Domain *scope = everywhere ? NULL : S->state.current.ring;
    names_bind(S, (Binding){.kind = BIND_NAME, .name = name, .type = type, .scope = scope, .value = value});
    if (value.kind == UNKNOWN &&
        (type->kind == IDEAL || (type == unknown_type && value.guess != MAYBE_PLAIN))) {
        value.guess = MAYBE_IDEAL;
        names_notice(S, value);
    }
    if (value.kind == IDEAL) names_notice(S, value);
}

static int64_t read_size(Script *S) {
    const Lexer at = S->parser.L;
    lexer_expect(&S->parser.L, '[');
    const int64_t size = as_integer(&at, evaluate(S, BINDS_NOT));
    lexer_expect(&S->parser.L, ']');
    return size;
}

static void declare_matrix(Script *S, const char *name) {
    const Lexer at = S->parser.L;
    const int64_t rows = read_size(S), columns = read_size(S);
    const Object entries = lexer_accept(&S->parser.L, '=') ? evaluate_commas(S) : object_empty(LIST);
    if (entries.count == 1 && entries.item[0].kind == MATRIX) object_refuse(&at, "entries", entries.item[0]);
    assign(S, name, type_named("matrix"), matrix_new(S, &at, domain_current(S, &at), rows, columns, entries));
}

/* Singular declares a name before it works out the value, so the second I of `ideal I = I + x` is zero. */
static void hide_old_value(Script *S, const Lexer *at, const char *name) {
    const char *reason =
        text_print(at->ctx, "Singular sets '%s' to zero as it is declared; leave out the type", name);
    const Object hidden = object_because(MAYBE_PLAIN, lexer_message(at, reason));
    names_bind(S,
               (Binding){.kind = BIND_NAME, .name = name, .scope = S->state.current.ring, .value = hidden});
}

/* Without a value, a name starts as 0, or as an empty list. */
static void declare(Script *S, const Lexer *type_at) {
    Lexer *L = &S->parser.L;
    const Type *type = type_named(type_at->name);
    const Kind kind = type ? type->kind : UNKNOWN;
    const Object names = singular_read_list(S);
    Object values = object_empty(SEQUENCE);
    for (int i = 0; i < names.count; i++) hide_old_value(S, type_at, names.item[i].text);
    if (names.count == 1 && kind == MATRIX && L->kind == '[') {
        declare_matrix(S, names.item[0].text);
        return;
    }
    const bool given = lexer_accept(L, '=');
    const Lexer at = *L;
    if (given) values = evaluate_commas(S);
    if (!given && !type) lexer_fail(type_at, "cannot honour def without a value");
    if (!given && kind != LIST) object_push(S, &at, &values, object_integer(0));
    if (given && names.count > 1 && names.count != values.count) lexer_fail(&at, "each name needs one value");
    for (int i = 0; i < names.count; i++) {
        const Object own = given && names.count > 1 ? object_single(S, &at, values.item[i]) : values;
        assign(S, names.item[i].text, type, converted(S, &at, type, own));
    }
}

/* I[3] = f, which may lengthen the ideal or the list by one. */
static Object with_item(Script *S, const Lexer *at, Object old, int64_t index, Object values) {
    if (old.kind == UNKNOWN) return old;
    if (values.count != 1 || !(old.kind & (IDEAL | LIST))) lexer_fail(at, "cannot honour this assignment");
    algebra_item(at, old, index == old.count + 1 ? 0 : index - 1);
    Object item = values.item[0], changed = {.kind = old.kind, .ring = old.ring};
    if (old.kind == IDEAL) item = object_poly(old.ring, as_poly(S, at, old.ring, item));
    for (int i = 0; i < MAX(old.count, index); i++)
        object_push(S, at, &changed, i == index - 1 ? item : old.item[i]);
    return changed;
}

static void reassign(Script *S) {
    Lexer *L = &S->parser.L;
    const Lexer name = *L;
    const Object names = singular_read_names(S);
    const Binding *old = names.count == 1 ? names_binding(S, names.item[0].text) : NULL;
    if (old && !old->type && old->value.kind == UNKNOWN) lexer_raise(&name, old->value.text);
    if (!old) domain_current(S, &name);
    if (!old || !old->type) lexer_fail(&name, "cannot honour '%s'", name.name);
    const bool indexed = L->kind == '[';
    const int64_t index = indexed ? read_size(S) : 0;
    lexer_expect(L, '=');
    const Lexer at = *L;
    const Object values = evaluate_commas(S);
    if (old->type->kind & (RING | MATRIX)) lexer_fail(&name, "cannot honour this assignment");
    assign(S, old->name, old->type,
           indexed ? with_item(S, &at, old->value, index, values) : converted(S, &at, old->type, values));
}

static bool is_assignment(Lexer L) {
    int depth = 0;
    for (; L.kind != TOKEN_END && L.kind != ';' && (depth || L.kind != '='); lexer_next(&L))
        depth += (L.kind == '(' || L.kind == '[') - (L.kind == ')' || L.kind == ']');
    return L.kind == '=';
}

static void declare_ring(Script *S, bool quotient) {
    Lexer *L = &S->parser.L;
    const Object names = singular_read_names(S);
    if (quotient) lexer_expect(L, '=');
    const Lexer at = *L;
    if (names.count != 1) lexer_fail(&at, "declare one ring at a time");
    const Object ring =
        quotient ? object_ring(algebra_quotient(S, &at, domain_current(S, &at), evaluate_commas(S)))
                 : singular_read_ring(S);
    assign(S, names.item[0].text, type_named("ring"), ring);
    names_enter_ring(S, ring);
}

static void read_option(Script *S) {
    for (Lexer *L = &S->parser.L; L->kind != TOKEN_END && L->kind != ';'; lexer_next(L))
        S->state.reduces |= lexer_is_any(L, "qringNF set");
}

/* Which extension it is does not matter, while no coefficient uses it. */
static void read_minimal_polynomial(Script *S) {
    Lexer *L = &S->parser.L;
    if (!domain_current(S, L)->extended) lexer_fail(L, "cannot honour 'minpoly'");
    lexer_next(L);
    lexer_expect(L, '=');
    while (L->kind != TOKEN_END && L->kind != ';' && L->kind != '=') lexer_next(L);
}

static void statement(Script *S) {
    Lexer *L = &S->parser.L;
    const Lexer first = *L;
    const bool declaration = lexer_peek(L).kind == TOKEN_NAME;
    language_refuse_control(S, L);
    if (lexer_accept_any(L, "option")) {
        read_option(S);
    } else if (lexer_is_any(L, "minpoly")) {
        read_minimal_polynomial(S);
    } else if (lexer_accept_any(L, "ring qring")) {
        declare_ring(S, lexer_is_any(&first, "qring"));
    } else if (lexer_accept_any(L, "setring")) {
        names_enter_ring(S, object_ring(as_ring(&first, evaluate(S, BINDS_NOT))));
    } else if (declaration && lexer_accept_any(L, TYPES)) {
        declare(S, &first);
    } else if (is_assignment(*L)) {
        reassign(S);
    } else {
        const Object shown = evaluate_commas(S);
        if (shown.count == 1 && shown.item[0].kind == IDEAL) names_notice(S, shown.item[0]);
    }
}

const Language language_singular = {
    .name = "Singular",
    .package = "qth.lib",
    .list_bracket = '(',
    .procedure = "proc",
    .control = "if else for while kill export exportto importfrom keepring execute",
    .functions = singular_functions,
    .atom = atom,
    .strength = strength,
    .infix = infix,
    .statement = statement,
    .closing = {[TOPIC_CLOSURE] = "normalI intclMonIdeal",
                [TOPIC_NORMALIZATION] = "normal normalP normalC locNormal modNormal",
                [TOPIC_BASIS] = "integralBasis",
                [TOPIC_NORMALITY] = "isNormal",
                [TOPIC_INVARIANT] = "genus deltaLoc conductor normalConductor",
                [TOPIC_DELTA] = "delta",
                [TOPIC_REES] = "ReesAlgebra"},
    .ask_ideal = "normalI(I);",
    .ask_ring = "normal(I);",
    .give_plain = "dim vdim size deg mult milnor tjurina hilb primdecGTZ primdecSY minAssGTZ string",
    .asides =
        "print printf sprintf fprintf dbprint write show typeof nameof defined listvar names attrib "
        "char charstr varstr ordstr parstr npars ringlist ring_list system memory timer rtimer pause "
        "if else for while return ncols nrows degree multiplicity homog jet lead leadcoef leadexp leadmonom "
        "coef coeffs factorize gcd lcm resultant reduce NF division lift liftstd syz res mres sres nres "
        "minres betti regularity kbase highcorner minbase mstd stdfglm fglm facstd simplify sort eliminate "
        "elim quotient sat radical equidim equidimMax minAssChar slocus dim_slocus codim depth is_is "
        "is_ci is_reg isCM hnexpansion displayHNE invariants hilbPoly indepSet random int intvec matrix "
        "module vector norTest showNuminvs showNmzOptions ord_test isQuotientRing hasGlobalOrdering "
        "hasLocalOrdering hasMixedOrdering variables",
    .manuals = "help example",
    .silent = "LIB short printlevel echo",
    .last = "quit exit",
    .binders = TYPES " ring qring kill",
    .change_ring = "ring qring setring keepring minpoly noether degBound multBound qringNF",
    .change_values = "imapall fetchall mapall killall",
    .change_all = "execute importfrom exportto read"};
