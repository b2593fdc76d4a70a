/* A draft has its polynomials in a ring ordered by degree. Here it gets its own order, and its point is moved
 * to the origin. So does every polynomial that is read later, and all of a Problem is in the same
 * coordinates. */
#include "problem.h"

typedef struct {
    const Ring *R;
    const Ideal *I;
    const Poly *const *images;
} Shift;

static void shift_all(void *data) {
    Shift *task = data;
    task->I = ideal_map(task->R, task->I, task->images);
}

/* Weighs each term of f, which is not yet in R, by each row of R. */
static void check_weighted_degrees(const Ring *R, const Lexer *at, const Poly *f) {
    if ((int64_t)f->degree * MAX_INPUT_WEIGHT <= MAX_WEIGHTED_DEGREE) return;
    for (int i = 0; i < f->length; i++) {
        for (int r = 0; r < R->rows; r++) {
            int64_t weight = 0;
            for (int v = 0; v < R->n; v++)
                weight += (int64_t)abs(R->matrix[r * R->n + v]) * poly_monomial(f, i)[v];
            if (weight > MAX_WEIGHTED_DEGREE)
                lexer_fail(at, "the weighted degree of a term is above the limit of 2^28");
        }
    }
}

/* `what` names the substitution, for the error if it expands too far. */
static const Ideal *mapped(const Ring *R, const Lexer *at, const Ideal *I, const Poly *const *images,
                           const char *what) {
    enum { BUDGET = 1 << 24 }; /* a fraction of a second */
    Shift task = {R, I, images};
    if (!budget_try(R->ctx, BUDGET / (uint64_t)term_cost(R), shift_all, &task))
        lexer_fail(at, "%s expands to more terms than the limit allows", what);
    return task.I;
}

/* The list in R, with the point moved to the origin. */
static const Ideal *centred(const Ring *R, const Lexer *at, const Ideal *I, const Coef *point) {
    bool moved = false;
    for (int i = 0; I && i < I->count; i++) check_weighted_degrees(R, at, I->g[i]);
    for (int v = 0; v < R->n; v++) moved |= point[v] != 0;
    if (!moved) return ideal_in(R, I);
    return mapped(R, at, I, ring_translation(R, point), "moving the point to the origin");
}

static const Poly *centred_poly(const Ring *R, const Lexer *at, const Poly *f, const Coef *point) {
    return poly_is_zero(f) ? poly_constant(R, 0) : centred(R, at, ideal_of(f), point)->g[0];
}

static Aliases aliases_of(const Draft *draft, const Ring *R, const Coef *point) {
    const Parser *parser = &draft->parser;
    const int count = parser->L.dialect == DIALECT_QTH ? parser->defined : 0;
    const Aliases aliases = {count, NEW(R->ctx, const char *, count), NEW(R->ctx, const Poly *, count)};
    for (int i = 0; i < count; i++) {
        aliases.name[i] = parser->definitions[i].name;
        aliases.value[i] = centred_poly(R, &draft->ring_at, parser->definitions[i].value.f, point);
    }
    return aliases;
}

Problem problem_build(const Draft *draft, bool exact_order, bool move) {
    const Parser *parser = &draft->parser;
    Context *ctx = parser->L.ctx;
    const int n = parser->n;
    const int given = exact_order ? draft->rows : draft->named_rows;
    const Weights weights = {given, draft->weights};
    const Ring *R = ring_by_weights(ctx, &parser->ring->field, n, draft->dependent, weights, draft->local);
    const Coef *shift = move ? draft->point : NEW(ctx, Coef, n);
    const Ideal *relations = centred(R, &draft->ring_at, draft->relations, shift);
    for (int i = 0; move && draft->local && i < relations->count; i++)
        if (poly_constant_term(relations->g[i]))
            lexer_fail(&draft->point_at,
                       "the point is not on the variety: relation %d does not vanish there; choose one with "
                       "--at, or use --global",
                       i + 1);
    const Ideal *I = centred(R, &draft->ring_at, draft->ideal, shift);
    return (Problem){.ring = R,
                     .I = I,
                     .relations = relations,
                     .names = parser->names,
                     .point = draft->point,
                     .rows = given,
                     .moved = move,
                     .aliases = aliases_of(draft, R, shift)};
}

void problem_add_relations(const Problem *problem) {
    ring_quotient((Ring *)(uintptr_t)problem->ring, problem->relations);
}

bool problem_has_its_point(const Problem *problem) {
    const Ring *R = ring_ambient(problem->ring);
    const Poly **point = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) point[v] = poly_constant(R, problem->point[v]);
    return !ideal_map(R, problem->relations, point)->count;
}

static const Poly *whole_poly(Parser parser, const Lexer *option) {
    parser.L = *option;
    const Poly *f = parse_poly(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    return f;
}

const Poly *problem_poly(const Draft *draft, const Problem *problem, const char *text) {
    const Lexer at = lexer_of_option(&draft->parser.L, "POLY", text);
    return centred_poly(problem->ring, &at, whole_poly(draft->parser, &at), problem->point);
}

/* A parser for the variables of R, whose ring has one more variable for each of the first aliases. Their
 * values lie in the problem's field, which need not be the one that the text is read in. */
static Parser parser_with_aliases(const Draft *draft, const Aliases *aliases, const Ring *R,
                                  const char **names) {
    Parser parser = parser_new(draft->parser.L);
    const int count = MIN(aliases->count, MAX_VARIABLES - R->n);
    parser.ring = ring_by_degree(R->ctx, &draft->parser.ring->field, R->n + count, false);
    parser.short_powers = draft->parser.short_powers;
    parser.names = NEW(R->ctx, const char *, R->n);
    parser.n = R->n;
    for (int v = 0; v < R->n; v++) {
        char *name = text_print(R->ctx, "%s", names[v]);
        name[strcspn(name, "^")] = 0;
        parser.names[v] = name;
        if (strchr(names[v], '^')) parser.inverted = name;
    }
    for (int i = 0; i < count; i++) {
        if (parser_variable(&parser, aliases->name[i]) >= 0) continue;
        parser_define(&parser, aliases->name[i], value_of_poly(poly_variable(parser.ring, R->n + i, 1)));
    }
    return parser;
}

/* A list that such a parser has read, in R: over its field, with the point moved and the aliases put in. */
static const Ideal *placed(const Problem *problem, const Ring *R, const Lexer *at, const Ideal *list) {
    const int n = list->ring->n;
    if (R->field.p != list->ring->field.p)
        list = rational_reduce_ideal(ring_by_degree(R->ctx, &R->field, n, false), list);
    const Ring *unweighted = ring_by_degree(R->ctx, &R->field, R->n, false);
    for (int i = 0; i < list->count; i++) check_weighted_degrees(R, at, poly_in(unweighted, list->g[i]));
    const Poly **images = NEW(R->ctx, const Poly *, n);
    for (int v = 0; v < R->n; v++)
        images[v] =
            poly_add(poly_variable(R, v, 1), poly_constant(R, v < problem->ring->n ? problem->point[v] : 0));
    for (int v = R->n; v < n; v++) images[v] = poly_in(R, problem->aliases.value[v - R->n]);
    return mapped(R, at, list, images, "this");
}

const Poly *problem_poly_in(const Draft *draft, const Problem *problem, const Ring *R, const char **names,
                            const char *option, const char *text) {
    Parser parser = parser_with_aliases(draft, &problem->aliases, R, names);
    const Lexer at = lexer_of_option(&parser.L, option, text);
    parser.equations = true;
    const Ideal *image = placed(problem, R, &at, ideal_of(whole_poly(parser, &at)));
    return image->count ? image->g[0] : poly_constant(R, 0);
}

const Ideal *problem_list(const Draft *draft, const Problem *problem, const char *option, const char *text) {
    Parser parser = parser_with_aliases(draft, &problem->aliases, problem->ring, problem->names);
    const Lexer at = lexer_of_option(&parser.L, option, text);
    parser.L = at;
    const Ideal *list = parse_list(&parser);
    lexer_expect(&parser.L, TOKEN_END);
    return placed(problem, problem->ring, &at, list);
}
