/* Values never change once they are made, so they share their items freely. Every item is counted as it is
 * pushed, which bounds the memory of any script. */
#include "object.h"

enum { MOST_OBJECTS = 1 << 21 }; /* a few hundred megabytes */

Object object_because(Guess guess, const char *message) {
    return (Object){.kind = UNKNOWN, .guess = guess, .text = message};
}

Object object_unknown(Script *S, const Lexer *at, Guess guess, const char *reason) {
    S->partial = true;
    return object_because(guess, lexer_message(at, reason));
}

bool object_two_readings(Script *S, const Lexer *at, const char *reason) {
    if (!S->state.ambiguity) {
        S->state.ambiguity = lexer_message(at, reason);
        S->effects++;
    }
    return S->as_written;
}

Object object_integer(int64_t n) { return (Object){.kind = INTEGER, .integer = n}; }
Object object_poly(const Domain *ring, const Poly *f) { return (Object){.kind = POLY, .ring = ring, .f = f}; }
Object object_variable(const Domain *ring, int v) { return object_poly(ring, ring->variable[v]); }
Object object_ring(const Domain *ring) { return (Object){.kind = RING, .ring = ring}; }
Object object_symbol(const char *name) { return (Object){.kind = SYMBOL, .text = name}; }
Object object_name(const Lexer *at) { return object_symbol(text_print(at->ctx, "%s", at->name)); }
Object object_empty(Kind kind) { return (Object){.kind = kind}; }
Object object_or_only_item(Object list) { return list.count == 1 ? list.item[0] : list; }

Object object_as(Kind kind, Object a) {
    a.kind = kind;
    return a;
}

Object object_single(Script *S, const Lexer *at, Object item) {
    Object single = object_empty(SEQUENCE);
    object_push(S, at, &single, item);
    return single;
}

Object object_pair(Script *S, const Lexer *at, Kind kind, Object a, Object b) {
    Object pair = object_single(S, at, a);
    object_push(S, at, &pair, b);
    return object_as(kind, pair);
}

Object object_from_ideal(Script *S, const Lexer *at, const Domain *ring, const Ideal *I, Fidelity fidelity) {
    Object ideal = {.kind = IDEAL, .ring = ring, .fidelity = fidelity};
    for (int i = 0; i < I->count; i++) object_push(S, at, &ideal, object_poly(ring, I->g[i]));
    return ideal;
}

void object_count(Script *S, const Lexer *at, int count) {
    S->objects += count;
    if (S->objects > MOST_OBJECTS) lexer_fail(at, "this script makes more values than the limit of 2^21");
}

void object_push(Script *S, const Lexer *at, Object *list, Object item) {
    Context *ctx = at->ctx;
    object_count(S, at, 1);
    Object *items = list->count ? ctx_grow(ctx, (void *)(uintptr_t)list->item, list->count, sizeof item)
                                : NEW(ctx, Object, 1);
    items[list->count++] = item;
    list->item = items;
    list->depth = MAX(list->depth, item.depth + 1);
    lexer_check_depth(at, list->depth);
    if (item.kind == UNKNOWN || item.has_unknown) list->has_unknown = true;
}

void object_push_items(Script *S, const Lexer *at, Object *list, Object items) {
    for (int i = 0; i < items.count; i++) object_push(S, at, list, items.item[i]);
}

Object object_concatenation(Script *S, const Lexer *at, Object a, Object b) {
    Object both = {.kind = a.kind, .fidelity = MAX(a.fidelity, b.fidelity)};
    object_push_items(S, at, &both, a);
    object_push_items(S, at, &both, b);
    return both;
}

void object_push_flat(Script *S, const Lexer *at, Object *list, Object item) {
    if (!(item.kind & (LISTS | IDEAL | MATRIX))) {
        object_push(S, at, list, item);
        return;
    }
    object_count(S, at, 1);
    list->fidelity = MAX(list->fidelity, item.fidelity);
    list->ring = domain_common(at, list->ring, item.ring);
    for (int i = 0; i < item.count; i++) object_push_flat(S, at, list, item.item[i]);
}

Object object_flat(Script *S, const Lexer *at, Object a) {
    Object flat = object_empty(LIST);
    object_push_flat(S, at, &flat, a);
    return flat;
}

bool object_is_symbol(Object a, const char *name) { return a.kind == SYMBOL && !strcmp(a.text, name); }

const Object *object_unknown_part(const Object *a) {
    for (int i = 0; a->has_unknown && i < a->count; i++)
        if (a->item[i].kind == UNKNOWN || a->item[i].has_unknown) return object_unknown_part(a->item + i);
    return a->kind == UNKNOWN ? a : NULL;
}

const char *object_kind_name(Object a) {
    switch (a.kind) {
    case INTEGER: return "an integer";
    case NUMBER: return "a fraction or a very large number";
    case POLY: return "a polynomial";
    case IDEAL: return "an ideal";
    case NUMBERS: return "an ideal of numbers";
    case LIST: return "a list";
    case SEQUENCE: return "a sequence";
    case VECTOR: return "an intvec";
    case MATRIX: return "a matrix";
    case WEIGHTS: return "a matrix of integers";
    case FIELD: return "a field";
    case RING: return "a ring";
    case SYMBOL: return "a name without a value";
    case STRING: return "a string";
    case OPTION: return "an option";
    case PROCEDURE: return "a procedure";
    default: return "an unknown value";
    }
}

void object_refuse(const Lexer *at, const char *wanted, Object found) {
    if (found.kind == UNKNOWN) lexer_raise(at, found.text);
    if (found.kind == SYMBOL) lexer_fail(at, "expected %s, but '%s' has no value here", wanted, found.text);
    lexer_fail(at, "expected %s, found %s", wanted, object_kind_name(found));
}

Object object_expect(const Lexer *at, Object a, int kinds, const char *wanted) {
    if (!((int)a.kind & kinds)) object_refuse(at, wanted, a);
    return a;
}

/* Rings */

Parser *object_parser(Script *S, const Domain *ring) {
    S->parser.ring = ring->draft.parser.ring;
    S->parser.names = ring->draft.parser.names;
    S->parser.n = ring->draft.parser.n;
    return &S->parser;
}

void domain_refuse_mixture(const Lexer *at) { lexer_fail(at, "these values lie in different rings"); }

bool domain_descends(const Domain *ring, const Domain *ancestor) {
    while (ring && ring != ancestor) ring = ring->parent;
    return ring != NULL;
}

const Domain *domain_current(const Script *S, const Lexer *at) {
    if (S->state.current.kind == UNKNOWN && !S->state.current.text)
        lexer_fail(at, "no ring is declared before this");
    return as_ring(at, S->state.current);
}

const Domain *domain_common(const Lexer *at, const Domain *a, const Domain *b) {
    if (!a || domain_descends(b, a)) return b;
    if (b && !domain_descends(a, b)) domain_refuse_mixture(at);
    return a;
}

/* Conversions */

int64_t as_integer(const Lexer *at, Object a) { return object_expect(at, a, INTEGER, "an integer").integer; }

const Domain *as_ring(const Lexer *at, Object a) { return object_expect(at, a, RING, "a ring").ring; }

const Poly *as_poly(Script *S, const Lexer *at, const Domain *ring, Object a) {
    const Parser *parser = object_parser(S, ring);
    if (a.kind == INTEGER) return value_poly(parser, at, value_of_integer(a.integer));
    if (a.kind == NUMBER && a.f->ring->field.p == parser->ring->field.p)
        return poly_constant(parser->ring, poly_constant_term(a.f));
    if (a.kind != POLY) object_refuse(at, "a polynomial", a);
    if (!domain_descends(ring, a.ring)) domain_refuse_mixture(at);
    return a.f;
}

int as_variable(const Lexer *at, Object a) {
    if (a.kind != POLY || a.f->length != 1 || a.f->degree != 1 || a.f->coef[0] != 1)
        object_refuse(at, "a variable", a);
    return mono_pure_power(a.f->ring, poly_lead(a.f));
}

const char *as_name(const Lexer *at, Object a) {
    if (a.kind == SYMBOL) return a.text;
    const int v = as_variable(at, a);
    return a.ring->draft.parser.names[v];
}

int as_index(const Lexer *at, int64_t n) {
    if (n < 0 || n > INT32_MAX) lexer_fail(at, "an index must be 0 or more, and below 2^31");
    return (int)n;
}

/* Outside Singular, numbers alone make an ideal of the integers, and not of the current ring. */
Object as_ideal(Script *S, const Lexer *at, const Domain *ring, Object a) {
    Object flat = object_flat(S, at, a);
    const Domain *own = flat.ring;
    for (int i = 0; i < flat.count; i++)
        own = domain_common(at, own, object_expect(at, flat.item[i], SCALARS, "a polynomial").ring);
    if (!ring && !own && at->dialect != DIALECT_SINGULAR) lexer_fail(at, NO_POLYNOMIAL);
    if (!ring) ring = own ? own : domain_current(S, at);
    if (own && !domain_descends(ring, own)) domain_refuse_mixture(at);
    Object *items = (Object *)(uintptr_t)flat.item;
    for (int i = 0; i < flat.count; i++) {
        items[i] = object_poly(ring, as_poly(S, at, ring, items[i]));
        if (a.kind != IDEAL) value_charge(&S->parser, at, 0, items[i].f->length + 1);
    }
    flat.is_basis = a.is_basis;
    flat.kind = IDEAL;
    flat.ring = ring;
    return flat;
}

const Ideal *as_generators(Object ideal) {
    Ideal *I = ideal_new(ideal.ring->draft.parser.ring);
    for (int i = 0; i < ideal.count; i++) ideal_push(I, ideal.item[i].f);
    return I;
}

int as_integers(Script *S, const Lexer *at, Object a, int64_t *row) {
    const Object flat = object_flat(S, at, a);
    if (flat.count > MAX_INPUT_VARIABLES) lexer_fail(at, "there are more numbers here than variables");
    for (int i = 0; i < flat.count; i++) row[i] = as_integer(at, flat.item[i]);
    return flat.count;
}
