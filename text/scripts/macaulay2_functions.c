/* The functions of Macaulay2 that qth knows. Each gives Macaulay2's own list of generators, or says by its
 * fidelity that it does not. */
#include "macaulay2.h"

static Object row_of(const Call *call, Object entries) {
    Object M = call_as_ideal(call, entries);
    M.kind = MATRIX;
    M.integer = M.count;
    return M;
}

/* The letters of ideal"a4,a3b" are names like any other, so the variables must not have been given other
 * values. */
static Object short_ideal(const Call *call) {
    const Domain *ring = domain_current(call->S, call->at);
    for (int v = 0; v < ring->draft.parser.n; v++) {
        const Object named = evaluate_name(call->S, call->at, ring->draft.parser.names[v]);
        if (as_variable(call->at, named) != v || named.ring != ring)
            object_refuse(call->at, "the ring's own variable", named);
    }
    return algebra_read_string(call->S, call->at, ring, call->argument[0], true);
}

static bool are_numbers(const Call *call) {
    for (int i = 0; i < call->count; i++)
        if (!(call->argument[i].kind & (INTEGER | NUMBER))) return false;
    return true;
}

static Object call_any_ideal(const Call *call) {
    const Object first = call->argument[0];
    if (call->count == 1 && first.kind == STRING) return short_ideal(call);
    if (call->count == 1 && first.kind == MATRIX) /* one column after another */
        return call_as_ideal(call, matrix_transpose(call->S, call->at, first));
    if (are_numbers(call))
        return (Object){.kind = NUMBERS,
                        .count = call->count,
                        .item = call->argument,
                        .text = lexer_message(call->at, NO_POLYNOMIAL)};
    if (first.kind != RING) return call_ideal(call);
    const Domain *parent = first.ring->parent;
    if (!parent || parent->parent) lexer_fail(call->at, "cannot honour the ideal of this ring");
    return object_from_ideal(call->S, call->at, parent, first.ring->draft.relations, SAME_SET);
}

static Object call_monomial_ideal(const Call *call) {
    Object ideal = call_any_ideal(call);
    if (ideal.kind == NUMBERS) lexer_raise(call->at, ideal.text);
    const char *reason = "monomialIdeal keeps only the leading terms; write those, or use ideal";
    if (ideal.ring->parent) lexer_fail(call->at, "%s", reason);
    if (!ideal_is_monomial(as_generators(ideal)) && !object_two_readings(call->S, call->at, reason))
        return algebra_leading_terms(call->S, call->at, ideal, call->argument[0].kind == IDEAL);
    ideal.fidelity = SAME_IDEAL;
    ideal.is_basis = true;
    return ideal;
}

static Object call_mingens(const Call *call) { return row_of(call, call_basis(call)); }

static Object call_gens(const Call *call) {
    const Object of = call_argument(call, 0, RING | IDEAL, "a ring or an ideal");
    return of.kind == RING ? algebra_variables(call->S, call->at, of.ring) : row_of(call, of);
}

/* The variables of a ring, or the letters with those numbers. */
static Object call_vars(const Call *call) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    if (call->argument[0].kind == RING)
        return row_of(call, algebra_variables(call->S, call->at, call->argument[0].ring));
    int64_t numbers[MAX_INPUT_VARIABLES] = {0};
    const int count = as_integers(call->S, call->at, call->all, numbers);
    Object names = object_empty(SEQUENCE);
    for (int i = 0; i < count; i++) {
        if (numbers[i] < 0 || numbers[i] >= (int64_t)strlen(letters))
            lexer_fail(call->at, "cannot honour vars beyond the 52 letters");
        const char letter[] = {letters[numbers[i]], 0};
        object_push(call->S, call->at, &names, object_symbol(text_print(call->at->ctx, "%s", letter)));
    }
    return object_or_only_item(names);
}

static Object call_ring_of(const Call *call) {
    return object_ring(call_argument(call, 0, POLY | IDEAL | MATRIX, "something in a ring").ring);
}

static Object call_numgens(const Call *call) {
    const Object of = call->argument[0];
    if (of.kind == IDEAL && of.fidelity == SAME_LIST) return object_integer(of.count);
    if (of.kind == IDEAL)
        lexer_fail(call->at, "cannot honour this: the generators are the other system's choice");
    return object_integer(as_ring(call->at, of)->draft.parser.n);
}

static Object fold(const Call *call, Operation operation) {
    const Object list = call->argument[0];
    if (list.kind != LIST || !list.count || list.fidelity != SAME_LIST)
        object_refuse(call->at, "a list as written", list);
    return call_fold(call, list, operation);
}

static Object call_sum(const Call *call) { return fold(call, arithmetic_sum); }
static Object call_product(const Call *call) { return fold(call, arithmetic_product); }

/* The order Eliminate k gives the first k variables the weight 1. */
static Object call_eliminate(const Call *call) {
    const int64_t count = call_integer(call, 0);
    Object ones = object_empty(LIST);
    for (int64_t i = 0; i < MIN(count, MAX_INPUT_VARIABLES + 1); i++)
        object_push(call->S, call->at, &ones, object_integer(1));
    return object_pair(call->S, call->at, OPTION, object_symbol("Weights"), ones);
}

static Object call_use(const Call *call) {
    names_enter_ring(call->S, object_ring(call_ring(call, 0)));
    return call->argument[0];
}

static Object call_to_list(const Call *call) {
    const Object list = object_expect(call->at, object_or_only_item(call->all), LISTS, "a list");
    return object_as(lexer_is_any(call->at, "toList") ? LIST : SEQUENCE, list);
}

/* Its generator is a, unless an option names another. */
static Object call_galois_field(const Call *call) {
    const Object field = call_finite_field(call);
    if (field.extended && !call->options.count) names_define_generator(call->S, call->at, "a");
    for (int i = 0; field.extended && i < call->options.count; i++) {
        const Object *option = call->options.item[i].item;
        if (!object_is_symbol(option[0], "Variable"))
            names_define_generator(call->S, call->at, "a");
        else if (option[1].kind == SYMBOL)
            names_define_generator(call->S, call->at, option[1].text);
        else if (option[1].kind != UNKNOWN) /* a name without a value stays without one */
            lexer_fail(call->at, "cannot honour this name for the generator of a field");
    }
    return field;
}

static Object call_matrix(const Call *call) {
    const Domain *ring = call->count == 2 ? call_ring(call, 0) : NULL;
    if (macaulay2_are_weights(call->argument[0])) return object_as(WEIGHTS, call->argument[0]);
    return matrix_from_rows(call->S, call->at, ring, call->argument[call->count - 1]);
}

/* The variables fill one column after another. */
static Object call_generic_matrix(const Call *call) {
    const Domain *ring = call_ring(call, 0);
    const int first = call->count == 4 ? as_variable(call->at, call->argument[1]) : 0;
    const int64_t rows = call_integer(call, call->count - 2);
    const int64_t columns = call_integer(call, call->count - 1);
    const int left = ring->draft.parser.n - first;
    if (rows < 1 || columns < 1 || rows > left || columns > left / rows ||
        (call->count == 4 && call->argument[1].ring != ring))
        lexer_fail(call->at, "the ring does not have the variables for this matrix");
    Object entries = algebra_variables(call->S, call->at, ring);
    entries.item += first;
    entries.count = (int)(rows * columns);
    const int64_t transposed_rows = columns, transposed_columns = rows;
    return matrix_transpose(
        call->S, call->at, matrix_new(call->S, call->at, ring, transposed_rows, transposed_columns, entries));
}

static Object call_sized_minors(const Call *call) {
    return matrix_minors(call->S, call->at, call->argument[1], call_integer(call, 0));
}

static Object call_jacobian(const Call *call) {
    const Object of = call->argument[0];
    const bool is_row = of.kind == MATRIX && of.integer == of.count;
    if (!is_row) object_expect(call->at, of, POLY | IDEAL, "a polynomial, an ideal or one row");
    return matrix_transpose(call->S, call->at, algebra_jacobian(call->S, call->at, of));
}

static Object call_diff(const Call *call) {
    const Object of = call_argument(call, 1, POLY | MATRIX, "a polynomial or a matrix");
    return algebra_derivative(call->S, call->at, of, call->argument[0]);
}

/* When every variable becomes a number, Macaulay2's result is a number too, and has left the ring. */
static Object call_substitute(const Call *call) {
    const bool by_name = !lexer_is_any(call->at, "promote");
    const Object of = call->argument[0], second = call->count == 2 ? call->argument[1] : call->options;
    if (second.kind == RING && of.kind == NUMBERS)
        return as_ideal(call->S, call->at, second.ring, object_as(LIST, of));
    if (second.kind == RING) return algebra_move(call->S, call->at, of, second.ring, by_name);
    if (second.kind != LIST || !of.ring) object_refuse(call->at, "a ring, or values for variables", second);
    const Object result = algebra_substitute(call->S, call->at, of, second);
    bool numbers = second.count == of.ring->draft.parser.n;
    for (int i = 0; i < second.count; i++) numbers &= second.item[i].item[1].kind != POLY;
    if (numbers) lexer_fail(call->at, "cannot honour numbers for all the variables");
    return result;
}

static Object call_curve(const Call *call) {
    return algebra_monomial_curve(call->S, call->at, call_ring(call, 0), call->argument[1]);
}

/* A local ring cannot be divided by an ideal safely, so qth writes the quotient as this module. */
static Object call_cokernel(const Call *call) {
    const Object M = call->argument[0];
    if (M.kind != MATRIX || M.integer != M.count || !M.ring->draft.local)
        return object_unknown(call->S, call->at, MAYBE_PLAIN, "cannot honour a module");
    Domain *quotient = algebra_quotient(call->S, call->at, M.ring, M);
    quotient->is_module = true;
    return object_ring(quotient);
}

/* A polynomial among the arguments, and the options, say how Macaulay2 is to go about it. */
static Object call_closure(const Call *call) {
    const Object subject = call_argument(call, 0, IDEAL | RING, "an ideal or a ring");
    const Object last = call->argument[call->count - 1];
    if (last.kind == INTEGER && last.integer < 1) question_check_power(call->at, last.integer);
    if (call->count > 1 && (subject.kind == RING || !(last.kind & (INTEGER | POLY))))
        lexer_fail(call->at, "cannot honour '%s' with these arguments", call->at->name);
    return question_ask(call->S, call->at, subject, last.kind == INTEGER ? last.integer : 0);
}

const Function macaulay2_functions[] = {
    {"ideal", 1, ANY_NUMBER, MAYBE_IDEAL, false, call_any_ideal},
    {"monomialIdeal", 1, ANY_NUMBER, MAYBE_IDEAL, false, call_monomial_ideal},
    {"trim", 1, 1, MAYBE_RING, false, call_basis},
    {"gb", 1, 1, MAYBE_PLAIN, false, call_basis},
    {"mingens", 1, 1, MAYBE_PLAIN, false, call_mingens},
    {"gens generators", 1, 1, MAYBE_PLAIN, false, call_gens},
    {"vars", 1, ANY_NUMBER, MAYBE_PLAIN, false, call_vars},
    {"ring", 1, 1, MAYBE_RING, false, call_ring_of},
    {"numgens", 1, 1, MAYBE_PLAIN, false, call_numgens},
    {"sum", 1, 1, MAYBE_IDEAL, false, call_sum},
    {"product", 1, 1, MAYBE_IDEAL, false, call_product},
    {"intersect", 2, ANY_NUMBER, MAYBE_IDEAL, false, call_intersect},
    {"Eliminate", 1, 1, MAYBE_PLAIN, false, call_eliminate},
    {"use", 1, 1, MAYBE_RING, false, call_use},
    {"toList toSequence", 1, ANY_NUMBER, MAYBE_PLAIN, false, call_to_list},
    {"GF", 1, 2, MAYBE_RING, true, call_galois_field},
    {"matrix", 1, 2, MAYBE_PLAIN, false, call_matrix},
    {"genericMatrix", 3, 4, MAYBE_PLAIN, false, call_generic_matrix},
    {"minors", 2, 2, MAYBE_IDEAL, false, call_sized_minors},
    {"det determinant", 1, 1, MAYBE_PLAIN, false, call_determinant},
    {"transpose", 1, 1, MAYBE_PLAIN, false, call_transpose},
    {"jacobian", 1, 1, MAYBE_PLAIN, false, call_jacobian},
    {"diff", 2, 2, MAYBE_PLAIN, false, call_diff},
    {"sub substitute promote", 1, 2, MAYBE_IDEAL, true, call_substitute},
    {"monomialCurveIdeal", 2, 2, MAYBE_IDEAL, false, call_curve},
    {"coker cokernel", 1, 1, MAYBE_PLAIN, false, call_cokernel},
    {"integralClosure icFractions icFracP icMap", 1, 3, MAYBE_RING, true, call_closure},
    {"intclMonIdeal", 1, 1, MAYBE_IDEAL, true, call_monomial_closure},
    {"isNormal genus", 1, 1, MAYBE_PLAIN, false, call_about_ring},
    {"conductor", 1, 1, MAYBE_IDEAL, false, call_about_ring},
    {"qthConductor", 2, 2, MAYBE_PLAIN, false, call_about_ring},
    {"reesIdeal", 1, 2, MAYBE_IDEAL, true, call_rees},
    {"reesAlgebra", 1, 2, MAYBE_RING, true, call_rees},
    {"entries", 1, 1, MAYBE_PLAIN, false, macaulay2_entries},
    {"weightGrevlex grevlexWeight", 1, 1, MAYBE_PLAIN, false, macaulay2_weight_order},
    {"qthIntegralClosure rationalIntegralClosure", 3, 3, MAYBE_RING, false, macaulay2_weighted_closure},
    {.names = NULL}};
