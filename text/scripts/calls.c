/* A function runs only on known arguments, in a number that its row allows. With an unknown one its result is
 * unknown too, and a closing call still counts as the question. */
#include "calls.h"

Object call_function(Script *S, const Lexer *name, const Function *function, Object arguments) {
    const Topic topic = language_topic(S, name);
    const bool loose = topic != NO_TOPIC && !topic_is_firm(topic);
    if (loose || (!function && language_is_strange(S, name))) question_suspect(S, name, arguments);
    question_measure(S, name, arguments);
    if (!function)
        return object_unknown(S, name, language_guess(S, name),
                              text_print(name->ctx, "cannot honour '%s'; write out its result", name->name));
    Call call = {.S = S, .at = name, .options = object_empty(LIST), .all = object_empty(SEQUENCE)};
    for (int i = 0; i < arguments.count; i++)
        object_push(S, name, arguments.item[i].kind == OPTION ? &call.options : &call.all, arguments.item[i]);
    call.all.fidelity = arguments.fidelity;
    call.argument = call.all.item;
    call.count = call.all.count;
    const Object *unknown = object_unknown_part(loose && call.count ? call.argument : &call.all);
    if (unknown && topic != NO_TOPIC) return question_ask(S, name, *unknown, 0);
    if (unknown) return object_because(function->guess, unknown->text);
    if (call.count < function->least || call.count > function->most ||
        (call.options.count && !function->options))
        lexer_fail(name, "cannot honour '%s' with these arguments", name->name);
    // cppcheck-suppress returnDanglingLifetime ; no result points into the Call
    return function->run(&call);
}

Object call_argument(const Call *call, int i, int kinds, const char *wanted) {
    return object_expect(call->at, call->argument[i], kinds, wanted);
}

int64_t call_integer(const Call *call, int i) { return as_integer(call->at, call->argument[i]); }
const Domain *call_ring(const Call *call, int i) { return as_ring(call->at, call->argument[i]); }
Object call_as_ideal(const Call *call, Object a) { return as_ideal(call->S, call->at, NULL, a); }

Object call_ideal(const Call *call) { return call_as_ideal(call, object_or_only_item(call->all)); }

Object call_same_ideal(const Call *call) {
    call_argument(call, 0, ~MATRIX, "an ideal");
    Object ideal = call_ideal(call);
    ideal.fidelity = SAME_IDEAL;
    ideal.is_basis = true;
    return ideal;
}

Object call_basis(const Call *call) {
    call_argument(call, 0, IDEAL, "an ideal");
    return call_same_ideal(call);
}

Object call_fold(const Call *call, Object list, Operation operation) {
    Object result = list.item[0];
    for (int i = 1; i < list.count; i++) result = operation(call->S, call->at, result, list.item[i]);
    return result;
}

Object call_intersect(const Call *call) { return call_fold(call, call->all, algebra_intersect); }

static int64_t order_of_field(const Call *call) {
    if (call->argument[0].kind != INTEGER) lexer_fail(call->at, "the field must be a prime below 2^31");
    return draft_modulus(call->at, call->argument[0].integer);
}

Object call_residues(const Call *call) { return algebra_field(call->at, order_of_field(call)); }

/* Macaulay2 writes GF(q) or GF(p, n), and Sage may add the name of a generator. */
Object call_finite_field(const Call *call) {
    Object field = algebra_finite_field(call->at, order_of_field(call));
    if (call->count > 1 && call->argument[1].kind != STRING) field.extended |= call_integer(call, 1) > 1;
    return field;
}

/* Normaliz would take the leading monomials of other polynomials. */
Object call_monomial_closure(const Call *call) {
    const Object ideal = call_as_ideal(call, call->argument[0]);
    if (ideal.ring->parent) lexer_fail(call->at, "cannot honour '%s' in a quotient ring", call->at->name);
    for (int i = 0; i < ideal.count; i++)
        if (ideal.item[i].f->length > 1)
            lexer_fail(call->at, "'%s' keeps only the leading terms; write those, or end with %s",
                       call->at->name, call->S->language->ask_ideal);
    return question_ask(call->S, call->at, ideal, 0);
}

Object call_rees(const Call *call) {
    const Object of = call_argument(call, 0, IDEAL | POLY, "an ideal");
    return question_ask(call->S, call->at, call_as_ideal(call, of), 0);
}

Object call_ring_meant(const Call *call) {
    const Object of = call_argument(call, 0, ~LIST, "an ideal");
    if (of.kind == RING) return of;
    const Object relations = call_as_ideal(call, of);
    return object_ring(algebra_quotient(call->S, call->at, relations.ring, relations));
}

/* The other arguments say how the system is to go about it. */
Object call_about_ring(const Call *call) { return question_ask(call->S, call->at, call_ring_meant(call), 0); }

Object call_transpose(const Call *call) { return matrix_transpose(call->S, call->at, call->argument[0]); }
Object call_determinant(const Call *call) { return matrix_determinant(call->S, call->at, call->argument[0]); }

Object call_minors(const Call *call) {
    return matrix_minors(call->S, call->at, call->argument[0], call_integer(call, 1));
}
