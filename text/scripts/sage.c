/* Sage's functions and methods, and Python's assignments. A method is a function whose first argument is its
 * object. A variable has only the names that an assignment gives it. */
#include "evaluate.h"
#include "order.h"

/* Rings */

static const Object *option_named(const Call *call, const char *name) {
    for (int i = 0; i < call->options.count; i++)
        if (object_is_symbol(call->options.item[i].item[0], name)) return call->options.item[i].item + 1;
    return NULL;
}

static void check_count(const Lexer *at, const Domain *ring, int64_t count) {
    if (count != ring->draft.parser.n) lexer_fail(at, "the number of variables does not match their names");
}

static void add_order(Draft *draft, const Lexer *at, Object order) {
    if (order.kind != STRING) object_refuse(at, "the name of an order", order);
    const Lexer name = lexer_inside(order.token);
    const NamedOrder *named = order_find(&name, DIALECT_SAGE);
    if (!named || lexer_peek(&name).kind != TOKEN_END)
        lexer_fail(&name, "cannot honour the order %s", lexer_quote(&name));
    int first = 0;
    OrderBlock block = named->block;
    block.count = draft->parser.n;
    order_add_block(draft, &name, &first, block);
}

/* One name and a number stand for x0, x1, ..., or for its letters if it has just that many. */
static Domain *counted_ring(const Call *call, Object names, int64_t count) {
    Domain *ring = algebra_ring(call->S, call->at, call->argument[0], names);
    if (ring->draft.parser.n == 1 && count > 1) {
        Object numbered = object_empty(LIST);
        const char *stem = ring->draft.parser.names[0];
        const bool letters = (int64_t)strlen(stem) == count && !strpbrk(stem, "0123456789_");
        for (int i = 0; i < MIN(count, MAX_INPUT_VARIABLES + 1); i++) {
            char *name = text_print(call->at->ctx, "%s%d", letters ? stem + i : stem, i);
            if (letters) name[1] = 0;
            object_push(call->S, call->at, &numbered, object_symbol(name));
        }
        ring = algebra_ring(call->S, call->at, call->argument[0], numbered);
    }
    if (count >= 0) check_count(call->at, ring, count);
    return ring;
}

static Object call_polynomial_ring(const Call *call) {
    const Object *order = option_named(call, "order"), *names = option_named(call, "names");
    if (call->options.count > (order != NULL) + (names != NULL))
        lexer_fail(call->at, "cannot honour these options of a ring");
    int64_t count = -1;
    for (int i = 1; i < call->count; i++) {
        if (call->argument[i].kind == INTEGER)
            count = MAX(call->argument[i].integer, 0);
        else if (names)
            lexer_fail(call->at, "the variables are named twice");
        else
            names = call->argument + i;
    }
    Domain *ring =
        counted_ring(call, call->S->new_names.count || !names ? call->S->new_names : *names, count);
    if (order) add_order(&ring->draft, call->at, *order);
    return object_ring(ring);
}

static Object call_quotient(const Call *call) {
    const Domain *ring = call_ring(call, 0);
    Domain *quotient = algebra_quotient(call->S, call->at, ring, call->argument[1]);
    const Object *given = call->count > 2 ? call->argument + 2 : option_named(call, "names");
    const Object names = call->S->new_names.count || !given ? call->S->new_names : *given;
    if (!names.count && !given) return object_ring(quotient);
    const Domain *named =
        algebra_ring(call->S, call->at, algebra_field(call->at, ring->characteristic), names);
    check_count(call->at, ring, named->draft.parser.n);
    quotient->draft.parser.names = named->draft.parser.names;
    return object_ring(quotient);
}

static Object call_rationals(const Call *call) { return algebra_field(call->at, 0); }

/* Ideals and polynomials */

/* The arguments after the first. */
static Object rest_of(const Call *call) {
    Object rest = call->all;
    rest.item++;
    rest.count--;
    return rest;
}

static Object call_ring_ideal(const Call *call) {
    const Object first = call->argument[0];
    if (first.kind != RING) return call_ideal(call);
    if (call->count == 2 && call->argument[1].kind == STRING)
        return algebra_read_string(call->S, call->at, first.ring, call->argument[1], false);
    Object ideal = as_ideal(call->S, call->at, first.ring, rest_of(call));
    if (!ideal.count) ideal.fidelity = SAME_SET;
    if (first.ring->draft.parser.n == 1) ideal.fidelity = SAME_IDEAL; /* Sage keeps only the gcd */
    return ideal;
}

static Object call_gens(const Call *call) {
    const Object of = call_argument(call, 0, RING | IDEAL, "a ring or an ideal");
    return object_as(SEQUENCE, of.kind == RING ? algebra_variables(call->S, call->at, of.ring) : of);
}

static Object call_gen(const Call *call) {
    return algebra_item(call->at, call_gens(call), call->count > 1 ? call_integer(call, 1) : 0);
}

static Object call_inject(const Call *call) {
    const Domain *ring = call_ring(call, 0);
    if (ring->parent && ring->draft.parser.names == ring->parent->draft.parser.names)
        lexer_fail(call->at,
                   "cannot honour the names that Sage makes up for a quotient; give them, as in S.<a,b>");
    names_bind(call->S, (Binding){.kind = BIND_VARIABLES, .value = call->argument[0]});
    return object_empty(SEQUENCE);
}

static Object call_groebner(const Call *call) { return object_as(SEQUENCE, call_basis(call)); }

static Object call_list(const Call *call) {
    const Object of = call_argument(call, 0, LISTS, "a list");
    Object copy = {.kind = LIST, .fidelity = of.fidelity, .ring = of.ring};
    object_push_items(call->S, call->at, &copy, of);
    return copy;
}

static Object call_derivative(const Call *call) {
    call_argument(call, 0, POLY, "a polynomial");
    return call_fold(call, call->all, algebra_derivative);
}

static Object call_jacobian_ideal(const Call *call) {
    const Object f = call_argument(call, 0, POLY, "a polynomial");
    return call_as_ideal(call, algebra_jacobian(call->S, call->at, f));
}

static Object call_gradient(const Call *call) { return object_as(LIST, call_jacobian_ideal(call)); }

/* f(a, b) gives each variable a value in turn, and f(x=a) or f.subs(x=a) those that it names. Sage
 * substitutes named values one after another in some versions, so none may hold a variable that another
 * replaces. */
static Object call_values(const Call *call) {
    Script *S = call->S;
    const Object f = call_argument(call, 0, POLY, "a polynomial");
    const Parser *variables = &f.ring->draft.parser;
    if (call->count > 1 && (call->count != variables->n + 1 || call->options.count))
        lexer_fail(call->at, "each of the %d variables needs one value", variables->n);
    Object pairs = object_empty(LIST);
    for (int i = 0; i < MAX(call->count - 1, call->options.count); i++) {
        const bool named = call->count == 1;
        const int v = named ? parser_variable(variables, call->options.item[i].item[0].text) : i;
        if (v < 0) lexer_fail(call->at, "the ring has no variable '%s'", call->options.item[i].item[0].text);
        for (int j = 0; j < call->options.count; j++) {
            const Object other = call->options.item[j].item[1];
            if (j != i && other.kind == POLY && other.ring == f.ring && poly_degree_in(other.f, v) > 0)
                lexer_fail(call->at, "cannot honour values that hold each other's variables");
        }
        const Object value = named ? call->options.item[i].item[1] : call->argument[i + 1];
        object_push(S, call->at, &pairs, object_pair(S, call->at, OPTION, object_variable(f.ring, v), value));
    }
    return algebra_substitute(S, call->at, f, pairs);
}

static Object call_matrix(const Call *call) {
    const int first = call->argument[0].kind == RING;
    const Domain *ring = first ? call->argument[0].ring : NULL;
    const Object entries = call->argument[call->count - 1];
    if (call->count == first + 1) return matrix_from_rows(call->S, call->at, ring, entries);
    if (call->count != first + 3 || !object_is_list(entries))
        lexer_fail(call->at, "cannot honour this form of matrix");
    const int64_t rows = call_integer(call, first);
    const int64_t columns = call_integer(call, first + 1);
    return matrix_new(call->S, call->at, ring, rows, columns, entries);
}

static Object call_minor_list(const Call *call) { return object_as(LIST, call_minors(call)); }

static Object call_closure(const Call *call) {
    const Object subject = call_argument(call, 0, IDEAL | RING, "an ideal or a ring");
    const Object *power = call->count > 1 ? call->argument + 1 : option_named(call, "p");
    return question_ask(call->S, call->at, subject, power ? as_integer(call->at, *power) : 0);
}

static const Function functions[] = {{"PolynomialRing", 1, 3, MAYBE_RING, true, call_polynomial_ring},
                                     {"QuotientRing", 2, 3, MAYBE_RING, true, call_quotient},
                                     {"GF FiniteField", 1, 2, MAYBE_RING, true, call_finite_field},
                                     {"Zmod Integers IntegerModRing", 1, 1, MAYBE_RING, true, call_residues},
                                     {"RationalField", 0, 0, MAYBE_RING, false, call_rationals},
                                     {"ideal Ideal", 1, ANY_NUMBER, MAYBE_IDEAL, false, call_ring_ideal},
                                     {"list tuple", 1, 1, MAYBE_PLAIN, false, call_list},
                                     {"diff derivative", 2, ANY_NUMBER, MAYBE_PLAIN, false, call_derivative},
                                     {"matrix Matrix", 1, 4, MAYBE_PLAIN, false, call_matrix},
                                     {"det", 1, 1, MAYBE_PLAIN, false, call_determinant},
                                     {.names = NULL}};

static const Function methods[] = {
    {"ideal", 1, ANY_NUMBER, MAYBE_IDEAL, false, call_ring_ideal},
    {"quotient quo quotient_ring", 2, 3, MAYBE_RING, true, call_quotient},
    {"gens", 1, 1, MAYBE_PLAIN, false, call_gens},
    {"gen", 1, 2, MAYBE_PLAIN, false, call_gen},
    {"inject_variables", 1, 1, MAYBE_PLAIN, true, call_inject},
    {"groebner_basis", 1, 1, MAYBE_PLAIN, false, call_groebner},
    {"diff derivative", 2, ANY_NUMBER, MAYBE_PLAIN, false, call_derivative},
    {"intersection", 2, ANY_NUMBER, MAYBE_IDEAL, false, call_intersect},
    {"jacobian_ideal", 1, 1, MAYBE_IDEAL, false, call_jacobian_ideal},
    {"gradient", 1, 1, MAYBE_IDEAL, false, call_gradient},
    {"subs substitute", 1, 1, MAYBE_IDEAL, true, call_values},
    {"minors", 2, 2, MAYBE_PLAIN, false, call_minor_list},
    {"det determinant", 1, 1, MAYBE_PLAIN, false, call_determinant},
    {"transpose", 1, 1, MAYBE_PLAIN, false, call_transpose},
    {"integral_closure normalization", 1, 3, MAYBE_PLAIN, true, call_closure},
    {"genus is_normal is_integrally_closed", 1, 1, MAYBE_PLAIN, true, call_about_ring},
    {.names = NULL}};

/* Expressions */

static Object atom(Script *S, Strength floor) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    (void)floor;
    if (!lexer_accept(L, TOKEN_NAME)) return evaluate_literal(S);
    Object value = {0};
    if (names_lookup(S, at.name, &value) || evaluate_field(&at, &value)) return value;
    if (lexer_is_any(&at, "True False None")) return object_name(&at);
    if (L->kind != '(' || evaluate_at_line_end(S)) return evaluate_name(S, &at, at.name);
    return call_function(S, &at, language_find(functions, &at), evaluate_brackets(S, NULL));
}

static Strength strength(const Script *S, Object left) {
    const Lexer *L = &S->parser.L;
    if (L->kind == '/' && lexer_after(L) == '/') return BINDS_PRODUCT;
    return L->kind == '.' || L->kind == '[' || (L->kind == '(' && left.kind != INTEGER) ? BINDS_POSTFIX
                                                                                        : BINDS_NOT;
}

/* The object, and then the arguments in the brackets that start here. */
static Object read_arguments(Script *S, Object object) {
    const Lexer at = S->parser.L;
    if (at.kind != '(') lexer_expect(&S->parser.L, '(');
    const Object given = evaluate_brackets(S, NULL);
    Object all = object_single(S, &at, object);
    object_push_items(S, &at, &all, given);
    return all;
}

static Object read_method(Script *S, Object object) {
    Lexer *L = &S->parser.L;
    lexer_next(L);
    const Lexer name = *L;
    const Call call = {.S = S, .at = &name, .argument = &object, .count = 1};
    if (lexer_accept(L, TOKEN_NUMBER)) return algebra_item(&name, call_gens(&call), name.number);
    lexer_expect(L, TOKEN_NAME);
    return call_function(S, &name, language_find(methods, &name), read_arguments(S, object));
}

/* R(f) takes f into R, by the names of the variables. */
static Object read_application(Script *S, Object object) {
    static const Function values = {"", 1, ANY_NUMBER, MAYBE_PLAIN, true, call_values};
    const Lexer at = S->parser.L;
    const Object all = read_arguments(S, object);
    if (object.kind == UNKNOWN) return object_because(MAYBE_RING, object.text);
    if (object.kind != RING) return call_function(S, &at, &values, all);
    if (all.count != 2) lexer_fail(&at, "a ring takes one value");
    if (all.item[1].kind != STRING)
        return object_poly(object.ring, as_poly(S, &at, object.ring, all.item[1]));
    const Object read = algebra_read_string(S, &at, object.ring, all.item[1], false);
    if (read.count != 1) lexer_fail(&at, "expected one polynomial, other than 0");
    return read.item[0];
}

static Object read_index(Script *S, Object of) {
    const Lexer at = S->parser.L;
    const Object inside = evaluate_brackets(S, NULL);
    if (of.kind == UNKNOWN) return object_because(MAYBE_RING, of.text);
    if (of.kind & (FIELD | RING))
        return object_ring(algebra_ring(S, &at, of, inside.count ? inside : S->new_names));
    if (of.kind == MATRIX && inside.count == 2)
        return matrix_entry(&at, of, as_integer(&at, inside.item[0]), as_integer(&at, inside.item[1]));
    if (inside.count != 1 || of.kind == IDEAL) lexer_fail(&at, "cannot honour this index");
    const int64_t number = as_integer(&at, inside.item[0]);
    return algebra_item(&at, of, number < 0 ? number + of.count : number);
}

static Object infix(Script *S, Object left) {
    Lexer *L = &S->parser.L;
    const Lexer at = *L;
    if (at.kind == '.') return read_method(S, left);
    if (at.kind == '(') return read_application(S, left);
    if (at.kind == '[') return read_index(S, left);
    lexer_next(L);
    lexer_next(L);
    return arithmetic_whole_division(&at, left, evaluate(S, BINDS_PRODUCT), false);
}

/* Statements */

/* R.<x,y> = ..., from the dot on. */
static void assign_with_names(Script *S, const char *name) {
    Lexer *L = &S->parser.L;
    lexer_next(L);
    lexer_next(L);
    const Object names = evaluate_symbols(S, L);
    S->new_names = names;
    lexer_expect(L, '>');
    lexer_expect(L, '=');
    const Lexer at = *L;
    const Object value = evaluate(S, BINDS_NOT);
    if (value.kind == FIELD && names.count == 1) {
        names_define_generator(S, &at, names.item[0].text);
        names_define(S, name, value);
        return;
    }
    const Domain *ring = as_ring(&at, value);
    check_count(&at, ring, names.count);
    for (int v = 0; v < names.count; v++) names_define(S, names.item[v].text, object_variable(ring, v));
    names_define(S, name, object_ring(ring));
    names_notice(S, object_ring(ring));
}

static void assign(Script *S, Object names, bool unpack) {
    const Lexer at = S->parser.L;
    const Object value = object_or_only_item(evaluate_commas(S));
    if (unpack && value.kind != UNKNOWN && (!object_is_list(value) || value.count != names.count))
        lexer_fail(&at, "each name needs one value");
    for (int i = 0; i < names.count; i++) {
        const Object own = unpack && value.kind != UNKNOWN ? algebra_item(&at, value, i) : value;
        names_define(S, names.item[i].text, own);
        names_notice(S, own);
    }
}

static void statement(Script *S) {
    Lexer *L = &S->parser.L;
    language_refuse_control(S, L);
    lexer_accept(L, '%');
    if (lexer_peek(L).kind == TOKEN_NAME) lexer_accept_any(L, "time");
    Lexer after = *L;
    const bool bracket = lexer_accept(&after, '(');
    const Object names = evaluate_symbols(S, &after);
    if (names.count && (!bracket || lexer_accept(&after, ')')) && lexer_accept(&after, '=')) {
        const bool unpack = names.count > 1 || (!bracket && lexer_peek(L).kind == ',');
        *L = after;
        assign(S, names, unpack);
    } else if (!bracket && names.count == 1 && after.kind == '.' && lexer_peek(&after).kind == '<') {
        *L = after;
        assign_with_names(S, names.item[0].text);
    } else {
        const Lexer first = *L;
        const Object shown = evaluate(S, BINDS_NOT);
        if (L->kind == '=')
            lexer_fail(&first, "cannot honour this assignment; write out the whole new value");
        if (shown.kind & (IDEAL | RING)) names_notice(S, shown);
    }
}

const Language language_sage = {
    .name = "Sage",
    .package = "qth.py",
    .list_bracket = '[',
    .procedure = "def",
    .control = "if elif else for while with try except finally class from import del assert",
    .functions = functions,
    .atom = atom,
    .strength = strength,
    .infix = infix,
    .statement = statement,
    .closing = {[TOPIC_CLOSURE] = "integral_closure",
                [TOPIC_NORMALIZATION] = "normalization",
                [TOPIC_NORMALITY] = "is_normal is_integrally_closed",
                [TOPIC_INVARIANT] = "genus"},
    .ask_ideal = "I.integral_closure()",
    .ask_ring = "R.quotient(I).integral_closure()",
    .give_plain =
        "print show len str latex dimension degree is_prime is_homogeneous vector_space_dimension "
        "primary_decomposition associated_primes variety factor hilbert_series cputime walltime range",
    .give_ideal = "radical saturation elimination_ideal homogenize",
    .asides =
        "if elif while for in and or not return assert type repr sorted sum prod max min all any enumerate "
        "zip pretty_print format ring parent base_ring ngens gens gen ideal groebner_basis reduce lift "
        "syzygy_module quotient intersection minimal_associated_primes hilbert_polynomial normal_basis "
        "krull_dimension is_zero is_one is_maximal is_primary is_principal interreduced_basis lm lt lc "
        "monomials coefficients gcd lcm resultant is_irreducible subs gradient jacobian_ideal",
    .manuals = "help",
    .last = "quit exit",
    .binders = "for del as import",
    .change_all = "runfile var inject_variables load attach exec eval globals reset"};
