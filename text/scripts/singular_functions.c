/* The functions of Singular that qth knows. Each gives Singular's own list of generators, or says by its
 * fidelity that it does not. */
#include "singular.h"

static const Domain *basering(const Call *call) { return domain_current(call->S, call->at); }

static Object call_list(const Call *call) { return object_as(LIST, call->all); }

Object singular_ideal(const Call *call) {
    Object ideal = call_as_ideal(call, call->all);
    ideal.is_basis = call->count == 1 && call->argument[0].is_basis;
    if (!ideal.count) ideal.fidelity = SAME_SET; /* Singular's zero ideal has one generator */
    for (int i = 0; i < call->count; i++) call_argument(call, i, ~LISTS, "a polynomial or an ideal");
    return ideal;
}

/* std(I, f) adds f to a standard basis. */
static Object call_standard_basis(const Call *call) {
    if (call->count > 1) call_argument(call, 1, POLY | IDEAL, "a polynomial or an ideal");
    return call_same_ideal(call);
}

static Object call_poly(const Call *call) {
    return object_poly(basering(call), as_poly(call->S, call->at, basering(call), call->argument[0]));
}

static Object call_maxideal(const Call *call) {
    const Object variables = call_as_ideal(call, algebra_variables(call->S, call->at, basering(call)));
    if (call_integer(call, 0) == 1) return variables;
    Object power = arithmetic_power(call->S, call->at, variables, call->argument[0]);
    if (power.ring->parent) power.fidelity = SAME_IDEAL;
    return power;
}

static Object call_var(const Call *call) {
    const Object variables = algebra_variables(call->S, call->at, basering(call));
    return algebra_item(call->at, variables, call_integer(call, 0) - 1);
}

static Object call_nvars(const Call *call) { return object_integer(call_ring(call, 0)->draft.parser.n); }

static Object call_jacob(const Call *call) {
    const Object of = call_argument(call, 0, IDEAL | SCALARS, "a polynomial or an ideal");
    const Object M = algebra_jacobian(call->S, call->at, of);
    return of.kind == IDEAL ? M : call_as_ideal(call, M);
}

static Object call_diff(const Call *call) {
    return algebra_derivative(call->S, call->at, call->argument[0], call->argument[1]);
}

/* One variable after another. */
static Object call_subst(const Call *call) {
    Object value = call->argument[0];
    if (call->count % 2 == 0) lexer_fail(call->at, "each variable needs a value");
    for (int i = 1; i < call->count; i += 2) {
        const Object option =
            object_pair(call->S, call->at, OPTION, call->argument[i], call->argument[i + 1]);
        value = algebra_substitute(call->S, call->at, value, object_single(call->S, call->at, option));
    }
    return value;
}

/* fetch takes the variables by their places, and imap by their names. */
static Object call_map(const Call *call) {
    return algebra_move(call->S, call->at, call->argument[1], basering(call), lexer_is_any(call->at, "imap"));
}

static Object call_closure(const Call *call) {
    const int64_t power = call->count > 1 ? call_integer(call, 1) : 0;
    const Object ideal = call_as_ideal(call, call_argument(call, 0, ~LIST, "an ideal"));
    return question_ask(call->S, call->at, ideal, MAX(power, 0));
}

/* These options give the contribution of some points. The others only choose a method. */
static bool confines_basis(Object option) {
    for (int i = 0; object_is_list(option) && i < option.count; i++)
        if (confines_basis(option.item[i])) return true;
    if (option.kind != STRING) return false;
    const Lexer word = lexer_inside(option.token);
    return lexer_is_any(&word, "atOrigin inputJ inputC");
}

/* In the plane, the second argument is the number of the integral variable. */
static Object call_integral_basis(const Call *call) {
    BasisWish wish = {.is_partial = confines_basis(call->all)};
    const bool has_number = call->count > 1 && call->argument[1].kind == INTEGER;
    const int64_t number = has_number ? call->argument[1].integer : 0;
    if (number == 1 || number == 2) wish.variable = (int)number;
    return question_ask_basis(call->S, call->at, call_ring_meant(call), wish);
}

const Function singular_functions[] = {
    {"ideal", 0, ANY_NUMBER, MAYBE_IDEAL, false, singular_ideal},
    {"list", 0, ANY_NUMBER, MAYBE_PLAIN, false, call_list},
    {"poly number", 1, 1, MAYBE_PLAIN, false, call_poly},
    {"std", 1, 2, MAYBE_IDEAL, false, call_standard_basis},
    {"groebner slimgb interred", 1, 1, MAYBE_IDEAL, false, call_same_ideal},
    {"intersect", 2, ANY_NUMBER, MAYBE_IDEAL, false, call_intersect},
    {"maxideal", 1, 1, MAYBE_IDEAL, false, call_maxideal},
    {"var", 1, 1, MAYBE_PLAIN, false, call_var},
    {"nvars", 1, 1, MAYBE_PLAIN, false, call_nvars},
    {"jacob", 1, 1, MAYBE_IDEAL, false, call_jacob},
    {"diff", 2, 2, MAYBE_IDEAL, false, call_diff},
    {"subst", 3, ANY_NUMBER, MAYBE_IDEAL, false, call_subst},
    {"fetch imap", 2, 2, MAYBE_IDEAL, false, call_map},
    {"minor", 2, 2, MAYBE_IDEAL, false, call_minors},
    {"det", 1, 1, MAYBE_PLAIN, false, call_determinant},
    {"transpose", 1, 1, MAYBE_PLAIN, false, call_transpose},
    {"normalI", 1, ANY_NUMBER, MAYBE_PLAIN, false, call_closure},
    {"intclMonIdeal", 1, 2, MAYBE_PLAIN, false, call_monomial_closure},
    {"ReesAlgebra", 1, 1, MAYBE_PLAIN, false, call_rees},
    {"normal normalP normalC locNormal modNormal isNormal genus delta deltaLoc", 1, ANY_NUMBER, MAYBE_PLAIN,
     false, call_about_ring},
    {"integralBasis", 1, ANY_NUMBER, MAYBE_PLAIN, false, call_integral_basis},
    {"conductor normalConductor", 1, ANY_NUMBER, MAYBE_IDEAL, false, call_about_ring},
    {.names = NULL}};
