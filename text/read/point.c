/* The points with the given values are the zeros of an ideal. They are one point exactly when, for each
 * variable v, that ideal meets k[v] in a power of some v - a. */
#include "point.h"

#include "write/formula.h"

enum {
    SOLVING_BUDGET = 1 << 25, /* about half a second */
    LONGEST_EQUATION = 80     /* characters, for one that a message quotes */
};

typedef enum { FITS_UNKNOWN, FITS_NONE, FITS_ONE, FITS_SEVERAL } Fit;

typedef struct {
    const Draft *draft;
    Coef *coordinate;
    bool *named;
    bool by_polynomials; /* some value is not that of a variable */
    Ideal *conditions;   /* f - c, for each polynomial f that is given a value c */

    bool zeros_fit; /* the values hold where all the other coordinates are 0 */
    Fit fit;
    Coef *solution;       /* if one point fits */
    int open;             /* if several do: a variable that tells them apart, */
    const Poly *equation; /* and its equation, or NULL if it has infinitely many values */
} Search;

static Coef read_coordinate(Parser *parser) {
    lexer_expect(&parser->L, '=');
    const Lexer at = parser->L;
    const Poly *value = parse_poly(parser);
    if (!poly_is_constant(value)) lexer_fail(&at, "a coordinate must be a number");
    return poly_constant_term(value);
}

static void read_values(Parser *parser, Search *search) {
    do {
        if (parser->L.kind == TOKEN_END || parser_at_keyword(parser)) return;
        const Lexer at = parser->L;
        const char *name = parse_name(parser);
        const int v = parser_variable(parser, name);
        const Value *defined = parser_lookup(parser, name);
        if (v >= 0) {
            search->coordinate[v] = read_coordinate(parser);
            search->named[v] = true;
        } else if (defined) {
            const Poly *f = value_poly(parser, &at, *defined);
            ideal_push(search->conditions, poly_sub(f, poly_constant(f->ring, read_coordinate(parser))));
            search->by_polynomials = true;
        } else {
            lexer_fail(&at, "unknown variable '%s'", name);
        }
    } while (lexer_accept(&parser->L, ','));
}

/* The conditions and the relations, with the named coordinates put in, or with all of them. */
static const Ideal *equations_left(const Search *search, bool put_all) {
    const Ring *R = search->conditions->ring;
    const Poly **image = NEW(R->ctx, const Poly *, R->n);
    for (int v = 0; v < R->n; v++) {
        const bool put = put_all || search->named[v];
        image[v] = put ? poly_constant(R, search->coordinate[v]) : poly_variable(R, v, 1);
    }
    Ideal *all = ideal_copy(search->conditions);
    ideal_append(all, search->draft->relations);
    return ideal_map(R, all, image);
}

static bool involves(const Ideal *K, int v) {
    for (int i = 0; i < K->count; i++)
        if (poly_degree_in(K->g[i], v) > 0) return true;
    return false;
}

/* The monic generator of the polynomials in K that have only the variable v, or NULL if there are none. */
static const Poly *eliminant(const Ideal *K, int v) {
    const int last = K->ring->n - 1;
    if (v > 0) K = ideal_eliminate(K, 0, v - 1);
    if (v < last) K = ideal_eliminate(K, v + 1, last);
    K = gb_standard(K);
    return K->count ? K->g[0] : NULL;
}

/* Whether the monic f is a power of v - *root. For a degree m q, where q is its largest factor that is a
 * power of p, the coefficient of v^(m q - q) would be -m times the root. */
static bool has_one_root(const Poly *f, int v, Coef *root) {
    const Ring *R = f->ring;
    const Field *F = &R->field;
    Exponent m = f->degree;
    while (field_integer(F, m) == 0) m /= (Exponent)F->p;
    const Coef second = poly_constant_term(poly_coefficient(f, v, f->degree - f->degree / m));
    *root = gf_neg(F, gf_mul(F, second, gf_inv(F, field_integer(F, m))));
    return poly_equal(f, poly_pow(poly_variable_minus(R, v, *root), f->degree));
}

/* A variable that no equation involves keeps its coordinate. */
static Fit fit_of(Search *search) {
    const Ideal *K = gb_standard(equations_left(search, false));
    if (ideal_is_unit(K)) return FITS_NONE;
    for (int v = 0; v < K->ring->n; v++) {
        search->solution[v] = search->coordinate[v];
        if (!involves(K, v)) continue;
        search->open = v;
        search->equation = eliminant(K, v);
        if (!search->equation || !has_one_root(search->equation, v, search->solution + v))
            return FITS_SEVERAL;
    }
    return FITS_ONE;
}

static void solve(void *data) {
    Search *search = data;
    search->zeros_fit = equations_left(search, true)->count == 0;
    search->fit = fit_of(search);
}

static void solve_within_budget(void *data) {
    const Search *search = data;
    budget_try(search->conditions->ring->ctx, SOLVING_BUDGET, solve, data);
}

static const char *several_points(const Search *search) {
    const Parser *parser = &search->draft->parser;
    Context *ctx = parser->L.ctx;
    const char *name = parser->names[search->open];
    if (!search->equation)
        return text_print(ctx, "infinitely many points have these values: %s varies", name);
    const char *equation = formula_text(ctx, formula_of_poly(search->equation, parser->names));
    if (strlen(equation) > LONGEST_EQUATION)
        return text_print(ctx, "several points have these values: they differ in %s", name);
    return text_print(ctx, "several points have these values: those with %s = 0", equation);
}

static void note_the_choice(Draft *draft, const Search *search) {
    Buffer note = buffer_new(draft->parser.L.ctx);
    if (draft->note) buffer_print(&note, "%s; ", draft->note);
    buffer_print(&note, "%s. This is the one with %s = 0, since that coordinate is not named",
                 several_points(search), draft->parser.names[search->open]);
    draft->note = note.text;
}

const Coef *point_read(Draft *draft) {
    Parser *parser = &draft->parser;
    const Lexer at = parser->L;
    Search search = {.draft = draft, .conditions = ideal_new(parser->ring)};
    search.coordinate = NEW(at.ctx, Coef, parser->n);
    search.named = NEW(at.ctx, bool, parser->n);
    search.solution = NEW(at.ctx, Coef, parser->n);
    read_values(parser, &search);
    if (!search.by_polynomials) return search.coordinate;

    lexer_try(&at, solve_within_budget, &search); /* Q has limits of its own */
    if (search.zeros_fit) {
        if (search.fit == FITS_SEVERAL) note_the_choice(draft, &search);
        return search.coordinate;
    }
    if (search.fit == FITS_NONE) lexer_fail(&at, "no point of the variety has these values");
    if (search.fit == FITS_SEVERAL)
        lexer_fail(&at, "%s; give a value of %s too", several_points(&search), parser->names[search.open]);
    if (search.fit == FITS_UNKNOWN)
        lexer_fail(&at,
                   "finding the point with these values takes too long; give the values of the variables");
    return search.solution;
}
