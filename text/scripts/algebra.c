/* Rings, maps between them, and derivatives. What depends on how a polynomial is written, and not just on the
 * ideal, goes through as_written, which gets the system's own form or refuses. */
#include "algebra.h"

#include "read/problem.h"
#include "read/variables.h"

enum {
    STEP_BUDGET = 1 << 22, /* for one standard basis or map: about a tenth of a second */
    MOST_QUOTIENTS = 64,   /* each use of a value walks up through them */
    RING_COST = 64,
    QUOTIENT_COST = 16 /* about their sizes, in values */
};

/* Rings */

Object algebra_field(const Lexer *at, int64_t characteristic) {
    return (Object){.kind = FIELD, .integer = characteristic, .token = lexer_keep(at)};
}

Object algebra_finite_field(const Lexer *at, int64_t order) {
    enum { LARGEST_TRIED = 1 << 16 }; /* a larger prime has no square that the systems take for a field */
    int64_t p = 2;
    while (p < LARGEST_TRIED && order % p != 0) p++;
    int64_t rest = order;
    while (rest % p == 0) rest /= p;
    if (rest != 1 || order == 1) return algebra_field(at, order); /* a prime, or to be refused as none */
    Object field = algebra_field(at, p);
    field.extended = order > p;
    return field;
}

static void declare(Parser *parser, const Lexer *at, Object name) {
    if (name.kind == STRING) {
        for (parser->L = lexer_inside(name.token); parser->L.kind != TOKEN_END; lexer_accept(&parser->L, ','))
            variables_declare(parser);
    } else {
        parser_declare(parser, at, as_name(at, name));
    }
}

Domain *algebra_ring(Script *S, const Lexer *at, Object field, Object names) {
    if (field.kind == RING)
        lexer_fail(at, "cannot honour a ring over another ring; declare all the variables at once");
    if (field.kind != FIELD) object_refuse(at, "a prime field", field);
    if (field.integer == THE_INTEGERS && !S->fields.forced)
        lexer_fail(
            field.token,
            "qth works over fields, not over the integers; add -p 0 for Q, or -p 32003 for that prime");
    Domain *ring = NEW(at->ctx, Domain, 1);
    ring->characteristic = field.integer;
    ring->extended = field.extended;
    ring->statement = S->statement;
    S->effects++;
    Draft *draft = &ring->draft;
    *draft = draft_new(*at, S->fields);
    draft->ring_at = *field.token;
    const Object flat = object_flat(S, at, names);
    for (int i = 0; i < flat.count; i++) declare(&draft->parser, at, flat.item[i]);
    const int n = draft->parser.n;
    if (!n) lexer_fail(at, "this ring has no variables");
    draft_set_ring(draft, field.token, field.integer);
    object_count(S, at, RING_COST + 2 * n + n * n / 8);
    ring->variable = NEW(at->ctx, const Poly *, n);
    for (int v = 0; v < n; v++) ring->variable[v] = poly_variable(draft->parser.ring, v, 1);
    return ring;
}

Domain *algebra_quotient(Script *S, const Lexer *at, const Domain *ring, Object relations) {
    int steps = 0;
    for (const Domain *up = ring->parent; up; up = up->parent) steps++;
    if (steps >= MOST_QUOTIENTS)
        lexer_fail(at, "there are more quotients in a row than the limit of %d", MOST_QUOTIENTS);
    Ideal *all = ideal_copy(ring->draft.relations);
    Object *divisor = NEW(at->ctx, Object, 1);
    *divisor = as_ideal(S, at, ring, relations);
    ideal_append(all, as_generators(*divisor));
    object_count(S, at, QUOTIENT_COST + all->count);
    Domain *quotient = NEW(at->ctx, Domain, 1);
    *quotient = *ring;
    quotient->parent = ring;
    quotient->divisor = divisor;
    quotient->statement = S->statement;
    S->effects++;
    quotient->draft.relations = all;
    quotient->draft.ring_at = *at;
    return quotient;
}

Object algebra_variables(Script *S, const Lexer *at, const Domain *ring) {
    Object list = object_empty(LIST);
    for (int v = 0; v < ring->draft.parser.n; v++) object_push(S, at, &list, object_variable(ring, v));
    return list;
}

Object algebra_read_string(Script *S, const Lexer *at, const Domain *ring, Object string, bool short_powers) {
    Parser inside = *object_parser(S, ring);
    inside.L = lexer_inside(string.token);
    inside.short_powers = short_powers;
    const Ideal *I = parse_list(&inside);
    lexer_expect(&inside.L, TOKEN_END);
    S->parser.work = inside.work;
    S->parser.held = inside.held;
    return object_from_ideal(S, at, ring, I, SAME_SET);
}

Object algebra_item(const Lexer *at, Object of, int64_t number) {
    object_expect(at, of, IDEAL | LISTS, "a list or an ideal");
    if (of.fidelity != SAME_LIST)
        lexer_fail(at,
                   "cannot honour an index here: the order of these generators is the other system's choice");
    if (number < 0 || number >= of.count)
        lexer_fail(at, "this index is out of range: there are %d items", of.count);
    return of.item[number];
}

/* Operations on each polynomial */

/* Runs a step of algebra within the limit on work. */
static void run_step(Script *S, const Lexer *at, void (*step)(void *), void *data) {
    const Counter before = at->ctx->work;
    const bool done = budget_try(at->ctx, STEP_BUDGET, step, data);
    S->parser.work += (int64_t)(at->ctx->work - before) / 4;
    if (!done) lexer_fail(at, "this takes more work than the limit allows; write out its result");
    value_charge(&S->parser, at, 0, 0);
}

/* Polynomials of a ring, which a step rewrites in place, by the ring's own monomial order. */
typedef struct {
    const Lexer *at;
    const Domain *ring;
    Ideal *list;
} Rewriting;

static const Ring *ordered_ring(const Domain *ring) { return problem_build(&ring->draft, true, false).ring; }

static bool is_reduced(const Poly *f, const Ideal *G) {
    for (int i = 0; i < f->length; i++)
        if (gb_divisor(G, poly_monomial(f, i)) >= 0) return false;
    return true;
}

#define OTHERS_NORMAL_FORMS                                                                                  \
    "in a quotient ring this depends on the other system's normal forms; write out its result"

/* In a local order a normal form is not unique. */
static void reduce_all(void *data) {
    const Rewriting *task = data;
    const Ring *R = ordered_ring(task->ring);
    const Ideal *G = gb_standard(ideal_in(R, task->ring->draft.relations));
    for (int i = 0; i < task->list->count; i++) {
        const Poly *f = poly_in(R, task->list->g[i]);
        if (is_reduced(f, G)) continue;
        if (!R->global) lexer_fail(task->at, OTHERS_NORMAL_FORMS);
        task->list->g[i] = poly_in(task->list->ring, gb_normal_form(f, G));
    }
}

static void make_basis(void *data) {
    Rewriting *task = data;
    const Ring *R = ordered_ring(task->ring);
    task->list = ideal_in(task->list->ring, gb_standard(ideal_in(R, task->list)));
}

/* The generators of the ideal, without zeros, after the step. */
static const Ideal *rewritten(Script *S, const Lexer *at, Object ideal, void (*step)(void *)) {
    Rewriting task = {.at = at, .ring = ideal.ring, .list = ideal_copy(as_generators(ideal))};
    object_parser(S, ideal.ring);
    run_step(S, at, step, &task);
    return task.list;
}

/* The system's generators are taken to be a reduced standard basis. */
static Object with_systems_generators(Script *S, const Lexer *at, Object ideal) {
    const char *reason = "this depends on generators that are the other system's choice; write them out";
    if (!ideal.is_basis || ideal.ring->parent) lexer_fail(at, "%s", reason);
    ideal.fidelity = SAME_SET;
    if (object_two_readings(S, at, reason)) return ideal;
    return object_from_ideal(S, at, ideal.ring, rewritten(S, at, ideal, make_basis), SAME_SET);
}

/* The polynomials of a value, as an ideal. What follows depends on how they are written, and not just on the
 * ideal that they generate. */
static Object as_written(Script *S, const Lexer *at, Object of) {
    const Object ideal = as_ideal(S, at, NULL, of);
    if (ideal.fidelity == SAME_IDEAL) return with_systems_generators(S, at, ideal);
    if (!ideal.ring->parent || !S->state.reduces || object_two_readings(S, at, OTHERS_NORMAL_FORMS))
        return ideal;
    const Ideal *forms = rewritten(S, at, ideal, reduce_all);
    Object reduced = {.kind = IDEAL, .ring = ideal.ring, .fidelity = ideal.fidelity};
    for (int i = 0, next = 0; i < ideal.count; i++) {
        const Poly *f = poly_is_zero(ideal.item[i].f) ? ideal.item[i].f : forms->g[next++];
        object_push(S, at, &reduced, object_poly(ideal.ring, f));
    }
    return reduced;
}

static void keep_leading_terms(void *data) {
    Rewriting *task = data;
    const Ring *R = ordered_ring(task->ring);
    const Ideal *G = ideal_in(R, task->list);
    task->list = ideal_new(task->list->ring);
    for (int i = 0; i < G->count; i++)
        ideal_push(task->list, poly_in(task->list->ring, poly_term(R, 1, poly_lead(G->g[i]))));
}

static void keep_leading_ideal(void *data) {
    make_basis(data);
    keep_leading_terms(data);
}

Object algebra_leading_terms(Script *S, const Lexer *at, Object ideal, bool whole) {
    if (!whole) ideal = as_written(S, at, ideal);
    const Ideal *terms = rewritten(S, at, ideal, whole ? keep_leading_ideal : keep_leading_terms);
    ideal = object_from_ideal(S, at, ideal.ring, terms, SAME_IDEAL);
    ideal.is_basis = true;
    return ideal;
}

/* In a quotient ring even a variable may have another normal form. */
static int written_variable(Script *S, const Lexer *at, Object variable) {
    const int v = as_variable(at, variable);
    if (!poly_equal(as_written(S, at, variable).item[0].f, variable.f)) lexer_fail(at, OTHERS_NORMAL_FORMS);
    return v;
}

static Object shaped_like(Object of, Object ideal) {
    if (object_is_scalar(of) && ideal.count == 1) return ideal.item[0];
    ideal.kind = of.kind;
    ideal.integer = of.integer;
    if (of.kind == MATRIX) ideal.fidelity = of.fidelity;
    return ideal;
}

static Object derivative(Script *S, const Lexer *at, Object f, int v) {
    value_charge(object_parser(S, f.ring), at, f.f->length, f.f->length);
    return object_poly(f.ring, poly_derivative(f.f, v));
}

static void refuse_nested(const Lexer *at, Object of) {
    if (of.depth > 1) object_refuse(at, "polynomials", of);
}

Object algebra_derivative(Script *S, const Lexer *at, Object of, Object variable) {
    const int v = written_variable(S, at, variable);
    refuse_nested(at, of);
    const Object ideal =
        as_written(S, at, of.kind & (INTEGER | NUMBER) ? as_ideal(S, at, variable.ring, of) : of);
    if (ideal.ring != variable.ring) domain_refuse_mixture(at);
    Object result = {.kind = IDEAL, .ring = ideal.ring, .fidelity = ideal.fidelity};
    for (int i = 0; i < ideal.count; i++) object_push(S, at, &result, derivative(S, at, ideal.item[i], v));
    return shaped_like(of, result);
}

Object algebra_jacobian(Script *S, const Lexer *at, Object of) {
    const Object ideal = as_written(S, at, of);
    const int n = ideal.ring->draft.parser.n;
    Object M = {.kind = MATRIX, .ring = ideal.ring, .fidelity = ideal.fidelity, .integer = n};
    for (int i = 0; i < ideal.count; i++)
        for (int v = 0; v < n; v++) object_push(S, at, &M, derivative(S, at, ideal.item[i], v));
    return M;
}

typedef struct {
    const Ring *R;
    const Poly *f, **images;
} Mapping;

static void map_one(void *data) {
    Mapping *mapping = data;
    poly_map(mapping->R, &mapping->f, 1, mapping->images);
}

static Object mapped(Script *S, const Lexer *at, Object ideal, const Domain *to, const Poly **images) {
    const Ring *R = object_parser(S, to)->ring;
    int64_t highest = 0;
    for (int v = 0; v < ideal.ring->draft.parser.n; v++) highest = MAX(highest, images[v]->degree);
    Object result = {.kind = IDEAL, .ring = to, .fidelity = ideal.fidelity};
    for (int i = 0; i < ideal.count; i++) {
        Mapping mapping = {R, ideal.item[i].f, images};
        value_check_degree(at, highest * mapping.f->degree);
        run_step(S, at, map_one, &mapping);
        value_charge(&S->parser, at, 0, mapping.f->length);
        object_push(S, at, &result, object_poly(to, mapping.f));
    }
    return result;
}

Object algebra_substitute(Script *S, const Lexer *at, Object of, Object options) {
    refuse_nested(at, of);
    Object ideal = as_ideal(S, at, NULL, of);
    const Domain *ring = ideal.ring;
    if (ring->parent && at->dialect == DIALECT_SAGE)
        lexer_fail(at, "Sage does not substitute in a quotient ring; write out the result");
    /* A map of the whole ring takes all generating sets to the same ideal. */
    if (ring->parent || ring->draft.local) ideal = as_written(S, at, ideal);
    const int n = ring->draft.parser.n;
    const Poly **images = memcpy(NEW(at->ctx, const Poly *, n), ring->variable, (size_t)n * sizeof(Poly *));
    object_count(S, at, n);
    for (int i = 0; i < options.count; i++) {
        if (options.item[i].kind != OPTION) object_refuse(at, "a variable and its value", options.item[i]);
        const Object variable = options.item[i].item[0];
        const int v = options.count < n ? written_variable(S, at, variable) : as_variable(at, variable);
        if (variable.ring != ring || images[v] != ring->variable[v])
            lexer_fail(at, "each variable must be of this ring, and be given one value");
        images[v] = poly_scale(as_poly(S, at, ring, options.item[i].item[1]), 1, NULL);
    }
    return shaped_like(of, mapped(S, at, ideal, ring, images));
}

/* A variable that the new ring lacks becomes 0. */
Object algebra_move(Script *S, const Lexer *at, Object of, const Domain *to, bool by_name) {
    refuse_nested(at, of);
    if (of.kind & (INTEGER | NUMBER)) return object_poly(to, as_poly(S, at, to, of));
    Object ideal = as_ideal(S, at, NULL, of);
    const Domain *from = ideal.ring;
    if (domain_descends(to, from) && (!by_name || to->draft.parser.names == from->draft.parser.names))
        return shaped_like(of, as_ideal(S, at, to, ideal));
    if (from->parent || from->draft.local) ideal = as_written(S, at, ideal);
    if (from->characteristic != to->characteristic)
        lexer_fail(at, "cannot honour a map between rings of different characteristics");
    const Parser *source = &from->draft.parser, *target = &to->draft.parser;
    const Poly **images = NEW(at->ctx, const Poly *, source->n), *zero = poly_constant(target->ring, 0);
    object_count(S, at, source->n);
    for (int v = 0; v < source->n; v++) {
        const int w = by_name ? parser_variable(target, source->names[v]) : v;
        const bool lacks = w < 0 || w >= target->n;
        if (lacks && to->extended)
            lexer_fail(at, "cannot honour a map that may take a variable into the field");
        images[v] = lacks ? zero : to->variable[w];
    }
    return shaped_like(of, mapped(S, at, ideal, to, images));
}

static void intersect_two(void *data) {
    const Ideal **pair = data;
    pair[0] = ideal_intersect(pair[0], pair[1]);
}

/* Intersections commute with localization, so the order does not matter. */
Object algebra_intersect(Script *S, const Lexer *at, Object a, Object b) {
    if (a.kind != IDEAL || b.kind != IDEAL) object_refuse(at, "an ideal", a.kind != IDEAL ? a : b);
    if (a.ring != b.ring) domain_refuse_mixture(at);
    const Ideal *relations = a.ring->draft.relations;
    const Ideal *pair[] = {ideal_sum(as_generators(a), relations), ideal_sum(as_generators(b), relations)};
    run_step(S, at, intersect_two, pair);
    return object_from_ideal(S, at, a.ring, pair[0], SAME_IDEAL);
}

static void eliminate_last_two(void *data) {
    const Ideal **I = data;
    const int n = (*I)->ring->n;
    *I = ideal_eliminate(*I, n - 2, n - 1);
}

/* The curve (s^d : s^(d-a) t^a : ...) in the first variables, where d is the largest a. */
Object algebra_monomial_curve(Script *S, const Lexer *at, const Domain *ring, Object exponents) {
    int64_t a[MAX_INPUT_VARIABLES + 1] = {0}, d = 0;
    const int count = as_integers(S, at, exponents, a + 1) + 1;
    const Ring *R = object_parser(S, ring)->ring;
    if (count < 2 || count > R->n || ring->parent) lexer_fail(at, "this curve does not fit the ring");
    for (int i = 1; i < count; i++) {
        if (a[i] < 1 || a[i] > MAX_INPUT_WEIGHT) lexer_fail(at, "the exponents must lie between 1 and 2^20");
        d = MAX(d, a[i]);
    }
    const Ring *P = ring_by_degree(at->ctx, &R->field, R->n + 2, false);
    Ideal *graph = ideal_new(P);
    for (int i = 0; i < count; i++) {
        const Poly *image = poly_mul(poly_variable(P, R->n, d - a[i]), poly_variable(P, R->n + 1, a[i]));
        ideal_push(graph, poly_sub(poly_variable(P, i, 1), image));
    }
    const Ideal *curve = graph;
    run_step(S, at, eliminate_last_two, &curve);
    return object_from_ideal(S, at, ring, ideal_in(R, curve), SAME_IDEAL);
}
