/* qth-paper: reads a problem file, runs one command, and prints the answer and the steps.
 *
 * No mathematics is in this file. It has five parts: reading, writing, the trace, the commands and the
 * command line. Whatever it prints is a problem file again, with everything else in comments. So commands can
 * be piped, as in section 7: normalize, then local, then member. */
#include <ctype.h>
#include <stdio.h>

#include "rees.h"
#include "trace.h"

typedef struct {
    const Ring *A;
    int n, dependent; /* the numbers of variables, and of those before the ';' */
    Weights weights;
    bool local;

    /* The n variables, and then the names that `let` defines. */
    int names;
    const char **name;
    const Poly **value;

    /* The six files work at the origin. So where the file says x, the polynomials here have x + shift[x]. The
     * shift is the point, except where a command takes the whole ring: there it is 0. */
    Coef *point, *shift;

    const Ideal *relations, *I; /* I is NULL if the file has none */
} Problem;

typedef struct {
    Context ctx;  /* first, so that the trace can get from it to the rest */
    char **words; /* of the command line */
    const struct Command *command;
    const char *file, *element; /* FILE and POLY */
    long p, power, levels, Q;   /* each is NOT_GIVEN unless an option sets it */
    bool module;

    Problem problem;
    const Poly *f;             /* POLY */
    const char **trace_names;  /* of the variables in the steps now arriving */
    bool shows_divisions;      /* every command divides, but only some are about that */
    const char *module_letter; /* M in the paper's descent, and U in the ring's */
    int exit_status;
} Run;

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { NOT_GIVEN = -1 };
enum { EXIT_DONE, EXIT_NO, EXIT_BAD_INPUT, EXIT_STOPPED, EXIT_BUG };

/* Reading: words and numbers */

typedef struct {
    Problem *problem;
    Context *ctx;
    const char *file, *text;
    const char *at; /* the next thing that is no blank or comment; NULL for a statement that is absent */
    bool new_line;  /* it is the first on its line */
    int depth;      /* of the brackets */
} Reader;

NORETURN static void refuse(const Reader *r, const char *cause) {
    long line = 1, column = 1;
    for (const char *c = r->text; c < r->at; c++) {
        const bool ends_line = *c == '\n' || (*c == '\r' && c[1] != '\n');
        line += ends_line;
        column = ends_line ? 1 : column + 1;
    }
    fprintf(stderr, "%s:%ld:%ld: ", r->file, line, column);
    ctx_fail(r->ctx, FAIL_INPUT, cause);
}

/* Passes `length` characters, and any blanks and comments after them. */
static void advance(Reader *r, size_t length) {
    static const char line_ends[] = "\n\r\v\f";
    r->at += length;
    r->new_line = false;
    while (*r->at == '#' || isspace((unsigned char)*r->at)) {
        if (strchr(line_ends, *r->at)) r->new_line = true;
        r->at += *r->at == '#' ? strcspn(r->at, line_ends) : 1;
    }
}

static bool accept(Reader *r, char c) {
    if (*r->at != c) return false;
    advance(r, 1);
    return true;
}

static size_t number_length(const Reader *r) { return strspn(r->at, "0123456789"); }
static bool at_digit(const Reader *r) { return number_length(r) > 0; }
static bool continues_word(char c) { return isalnum((unsigned char)c) || c == '_'; }

/* 0 if no letter is here. */
static size_t word_length(const Reader *r) {
    if (!isalpha((unsigned char)*r->at)) return 0;
    size_t length = 1;
    while (continues_word(r->at[length])) length++;
    return length;
}

/* In upper or lower case. */
static bool at_word(const Reader *r, const char *word) {
    size_t same = 0;
    while (word[same] && tolower((unsigned char)r->at[same]) == word[same]) same++;
    return !word[same] && same == word_length(r);
}

/* The statements, in the order in which they are read. In the file they may come in any. */
typedef enum { FIELD, VARS, WEIGHTS, ORDER, POINT, LET, RELATIONS, IDEAL, NO_STATEMENT } Statement;

/* The end of a longer word is no keyword: xlet may be a product of four variables. */
static Statement keyword_at(const Reader *r) {
    static const char *const keywords[] = {"field", "vars", "weights",   "order",
                                           "point", "let",  "relations", "ideal"};
    if (r->at > r->text && continues_word(r->at[-1])) return NO_STATEMENT;
    Statement s = FIELD;
    while (s < NO_STATEMENT && !at_word(r, keywords[s])) s++;
    return s;
}

static bool at_end_of_statement(const Reader *r) { return !*r->at || keyword_at(r) != NO_STATEMENT; }

static long read_number(Reader *r, long largest) {
    if (!at_digit(r)) refuse(r, "expected a whole number");
    long number = 0;
    for (size_t i = 0; isdigit((unsigned char)r->at[i]); i++) {
        const int digit = r->at[i] - '0';
        if (number > (largest - digit) / 10) refuse(r, "this number is too large");
        number = 10 * number + digit;
    }
    advance(r, number_length(r));
    return number;
}

/* Reading: polynomials */

static const Poly *read_sum(Reader *r);

/* The number of the name, or -1. */
static int find_name(const Problem *P, const char *word, size_t length) {
    for (int i = 0; i < P->names; i++)
        if (strlen(P->name[i]) == length && memcmp(P->name[i], word, length) == 0) return i;
    return -1;
}

/* Reads the first name in a word such as xy, if there is just one way to spell the word with names. We count
 * the ways from its end backwards, so the last name that fits is the one at its start. */
static int read_name(Reader *r) {
    const Problem *P = r->problem;
    const size_t length = word_length(r);
    int first = find_name(P, r->at, length);
    if (first < 0) {
        int *ways = NEW(r->ctx, int, length + 1); /* to spell the word from each letter on; 2 is many */
        ways[length] = 1;
        for (size_t start = length; start-- > 0;) {
            for (size_t end = start + 1; end <= length; end++) {
                const int i = find_name(P, r->at + start, end - start);
                if (i < 0 || ways[end] == 0) continue;
                ways[start] = MIN(2, ways[start] + ways[end]);
                first = i;
            }
        }
        if (ways[0] == 0) refuse(r, "unknown variable");
        if (ways[0] > 1) refuse(r, "this splits into variables in several ways; write *");
    }
    advance(r, strlen(P->name[first]));
    return first;
}

/* It may have any number of digits. */
static const Poly *read_constant(Reader *r) {
    const Ring *A = r->problem->A;
    WideCoef c = 0;
    for (; isdigit((unsigned char)*r->at); r->at++)
        c = (WideCoef)((10 * c + (WideCoef)(*r->at - '0')) % A->field.p);
    advance(r, 0);
    return poly_constant(A, (Coef)c);
}

static const Poly *read_brackets(Reader *r) {
    enum { DEEPEST = sizeof(int) > 2 ? 200 : 10 }; /* each level takes room on the stack */
    if (r->depth == DEEPEST) refuse(r, "the brackets are nested too deeply");
    advance(r, 1);
    r->depth++;
    const Poly *f = read_sum(r);
    r->depth--;
    if (!accept(r, ')')) refuse(r, "expected ')'");
    return f;
}

static bool at_factor(const Reader *r) {
    return at_digit(r) || *r->at == '(' || (word_length(r) > 0 && !at_end_of_statement(r));
}

/* A number, a name or a bracket, with its exponent if it has one. */
static const Poly *read_factor(Reader *r) {
    if (!at_factor(r)) refuse(r, "expected a polynomial");
    const Poly *f = NULL;
    if (at_digit(r))
        f = read_constant(r);
    else if (*r->at == '(')
        f = read_brackets(r);
    else
        f = r->problem->value[read_name(r)];
    return accept(r, '^') ? poly_pow(f, read_number(r, MAX_EXPONENT)) : f;
}

static const Poly *read_product(Reader *r) {
    const Poly *product = read_factor(r);
    for (;;) {
        if (accept(r, '*')) {
            product = poly_mul(product, read_factor(r));
        } else if (accept(r, '/')) {
            const Reader start = *r;
            const Poly *c = read_factor(r);
            if (poly_is_zero(c) || !poly_is_constant(c))
                refuse(&start, "expected a number that is not 0 mod p");
            product = poly_scale(product, gf_inv(&c->ring->field, c->coef[0]), NULL);
        } else if (at_factor(r)) {
            if (r->new_line || at_digit(r)) refuse(r, "expected ',' or an operator");
            product = poly_mul(product, read_factor(r));
        } else {
            return product;
        }
    }
}

static const Poly *read_sum(Reader *r) {
    const Mark mark = ctx_mark(r->ctx);
    const Poly *sum = poly_constant(r->problem->A, 0);
    do {
        const bool minus = accept(r, '-');
        if (!minus) accept(r, '+');
        const Poly *term = read_product(r);
        sum = poly_return(minus ? poly_sub(sum, term) : poly_add(sum, term), mark);
    } while (*r->at == '+' || *r->at == '-');
    return sum;
}

/* Reading: statements */

static void end_statement(const Reader *r) {
    if (!at_end_of_statement(r)) refuse(r, "expected ',' or the next statement");
}

/* Whether a list goes on. It may end with a comma. */
static bool has_next_item(Reader *r) {
    if (!accept(r, ',')) end_statement(r);
    return !at_end_of_statement(r);
}

/* Leaves start[s] just after the keyword of each statement s that the text has. */
static void find_statements(Reader r, Reader *start) {
    advance(&r, 0);
    while (*r.at) {
        const Statement s = keyword_at(&r);
        if (s == NO_STATEMENT)
            refuse(&r, "expected field, vars, weights, order, point, let, relations or ideal");
        if (start[s].at) refuse(&r, "this statement is given twice");
        advance(&r, word_length(&r));
        start[s] = r;
        while (!at_end_of_statement(&r)) advance(&r, MAX(word_length(&r), 1));
    }
}

static bool is_usable_prime(long p) { return p > 0 && p <= MAX_PRIME && gf_is_prime((Coef)p); }

/* A p from the command line takes the place of the file's, which may then be any number or word, such as QQ.
 */
static long read_field(Reader *r, long p) {
    const Reader start = *r;
    if (at_end_of_statement(r)) refuse(r, "expected a prime");
    if (p == NOT_GIVEN && at_digit(r))
        p = read_number(r, MAX_PRIME);
    else
        advance(r, MAX(word_length(r), number_length(r)));
    if (!is_usable_prime(p)) refuse(&start, "the field must be a prime; -p chooses another");
    end_statement(r);
    return p;
}

/* The name gets no value yet. */
static void add_name(Context *ctx, Problem *P, const char *name) {
    P->name = ctx_grow(ctx, P->name, P->names, sizeof(char *));
    P->value = ctx_grow(ctx, P->value, P->names, sizeof(Poly *));
    P->name[P->names++] = name;
}

static const char *read_new_name(Reader *r) {
    const size_t length = word_length(r);
    if (length == 0 || at_end_of_statement(r)) refuse(r, "expected a name");
    if (find_name(r->problem, r->at, length) >= 0) refuse(r, "this name is taken");
    const char *name = memcpy(NEW(r->ctx, char, length + 1), r->at, length);
    advance(r, length);
    return name;
}

static void read_variables(Reader *r) {
    Problem *P = r->problem;
    for (bool more = true; more;) {
        add_name(r->ctx, P, read_new_name(r));
        P->n++;
        if (P->dependent == 0 && accept(r, ';'))
            P->dependent = P->n;
        else
            more = has_next_item(r);
    }
}

static void read_weights(Reader *r) {
    const Reader start = *r;
    const int n = r->problem->n;
    Weights W = {.entry = NEW(r->ctx, Exponent, n)};
    bool *weighed = NEW(r->ctx, bool, n);
    do {
        W.entry = ctx_grow(r->ctx, W.entry, (W.rows + 1) * n, sizeof(Exponent));
        for (int v = 0; v < n; v++) {
            W.entry[W.rows * n + v] = (Exponent)read_number(r, MAX_GIVEN_WEIGHT);
            if (W.entry[W.rows * n + v] > 0) weighed[v] = true;
            accept(r, ',');
        }
        W.rows++;
    } while (accept(r, ';'));
    if (!at_end_of_statement(r)) refuse(r, "expected ';' after a weight for each variable");
    for (int v = 0; v < n; v++)
        if (!weighed[v]) refuse(&start, "a variable has the weight 0 in every row");
    r->problem->weights = W;
}

static void read_order(Reader *r) {
    r->problem->local = at_word(r, "local");
    if (!r->problem->local && !at_word(r, "global")) refuse(r, "expected local or global");
    advance(r, word_length(r));
    end_statement(r);
}

static void read_point(Reader *r) {
    Problem *P = r->problem;
    if (!P->local) refuse(r, "a point needs the local order");
    do {
        const int v = find_name(P, r->at, word_length(r));
        if (v < 0) refuse(r, "expected a variable");
        advance(r, word_length(r));
        if (!accept(r, '=')) refuse(r, "expected '='");
        const Reader start = *r;
        const Poly *coordinate = read_sum(r);
        if (!poly_is_constant(coordinate)) refuse(&start, "expected a number");
        P->point[v] = poly_constant_term(coordinate);
    } while (has_next_item(r));
}

static void read_definitions(Reader *r) {
    Problem *P = r->problem;
    do {
        const char *name = read_new_name(r);
        if (!accept(r, '=')) refuse(r, "expected '='");
        const Poly *value = read_sum(r);
        add_name(r->ctx, P, name);
        P->value[P->names - 1] = value;
    } while (has_next_item(r));
}

/* A relation may be an equation. */
static const Ideal *read_list(Reader r, Statement statement) {
    Ideal *list = ideal_new(r.problem->A);
    do {
        const Reader start = r;
        const Poly *f = read_sum(&r);
        if (statement == RELATIONS && accept(&r, '=')) f = poly_sub(f, read_sum(&r));
        if (statement == RELATIONS && f->ring->local && poly_constant_term(f) != 0)
            refuse(&start, "this relation does not vanish at the point");
        ideal_push(list, f);
    } while (has_next_item(&r));
    return list;
}

/* What variable v of the file is here. */
static const Poly *shifted_variable(const Problem *P, int v) {
    return poly_add(poly_variable(P->A, v, 1), poly_constant(P->A, P->shift[v]));
}

/* Where a command works. normalize takes the whole ring, and local takes a point, whatever the order says. */
typedef enum { AS_IN_FILE, WHOLE_RING, AT_THE_POINT } Place;

/* p is NOT_GIVEN, or overrides the field. */
static void read_problem(Reader top, long p, Place place) {
    Context *ctx = top.ctx;
    Problem *P = top.problem;
    *P = (Problem){.local = true, .name = NEW(ctx, const char *, 1), .value = NEW(ctx, const Poly *, 1)};
    Reader start[NO_STATEMENT] = {{0}};
    find_statements(top, start);
    if (!start[FIELD].at && p == NOT_GIVEN) refuse(&top, "a line such as 'field 2' is missing");
    if (!start[VARS].at) refuse(&top, "a line such as 'vars x, y' is missing");
    if (start[FIELD].at) p = read_field(&start[FIELD], p);
    const Field F = gf_prime_field((Coef)p);
    read_variables(&start[VARS]);
    if (start[WEIGHTS].at) read_weights(&start[WEIGHTS]);
    if (start[ORDER].at) read_order(&start[ORDER]);
    if (place == AT_THE_POINT) P->local = true;
    Ring *A = ring_by_weights(ctx, &F, P->n, P->dependent, P->weights, P->local && place != WHOLE_RING);
    P->A = A;

    P->point = NEW(ctx, Coef, P->n);
    P->shift = NEW(ctx, Coef, P->n);
    for (int v = 0; v < P->n; v++) P->value[v] = poly_variable(P->A, v, 1);
    if (start[POINT].at) read_point(&start[POINT]);
    if (place != WHOLE_RING) P->shift = P->point;
    for (int v = 0; v < P->n; v++) P->value[v] = shifted_variable(P, v);

    if (start[LET].at) read_definitions(&start[LET]);
    P->relations = start[RELATIONS].at ? read_list(start[RELATIONS], RELATIONS) : ideal_new(P->A);
    if (start[IDEAL].at) P->I = read_list(start[IDEAL], IDEAL);
    ring_quotient(A, P->relations);
    if (ideal_is_unit(ideal_new(A))) refuse(&start[RELATIONS], "the relations have no common zero");
}

/* Writing. A polynomial's first variables are the problem's, and `names` has a name for each that it uses. */

static void print_poly(const Problem *P, const Poly *f, const char *const *names) {
    const Ring *R = f->ring;
    const Mark mark = ctx_mark(R->ctx);
    for (int v = 0; v < P->n; v++)
        if (P->shift[v] != 0) f = poly_substitute(f, v, poly_variable_minus(R, v, P->shift[v]));
    fputs(poly_write(f, names), stdout);
    ctx_release(R->ctx, mark);
}

/* Prints the text, with the next of the polynomials in place of each $. */
static void print_with(const Problem *P, const char *const *names, const char *text, const Poly *const *f) {
    for (; *text; text++) {
        if (*text == '$')
            print_poly(P, *f++, names);
        else
            putchar(*text);
    }
}

#define PRINT(P, names, text, ...) print_with(P, names, text, (const Poly *const[]){__VA_ARGS__})

/* Ends a line with (f, g, ...). */
static void print_ideal(const Problem *P, const Ideal *I) {
    for (int i = 0; i < I->count; i++) PRINT(P, P->name, i == 0 ? "($" : ", $", I->g[i]);
    puts(I->count > 0 ? ")" : "(0)");
}

/* Those in `fresh`, which may be NULL, are marked as new. */
static void print_list(const Problem *P, const char *keyword, const Ideal *list, const Ideal *fresh) {
    printf(list->count > 0 ? "%s\n" : "%s 0\n", keyword);
    for (int i = 0; i < list->count; i++) {
        PRINT(P, P->name, i + 1 < list->count ? "  $," : "  $", list->g[i]);
        for (int j = 0; fresh && j < fresh->count; j++)
            if (fresh->g[j] == list->g[i]) fputs("  # new", stdout);
        putchar('\n');
    }
}

/* normalize and local can find that a variable is a polynomial in the others. It is then shown as a `let`. */
static bool is_variable(const Problem *P, int i) {
    return i < P->n && poly_equal(P->value[i], shifted_variable(P, i));
}

static void print_variables(const Problem *P) {
    int previous = -1;
    for (int v = 0; v < P->n; v++) {
        if (!is_variable(P, v)) continue;
        const char *separator = previous < P->dependent && v >= P->dependent ? "; " : ", ";
        printf("%s%s", previous < 0 ? "vars " : separator, P->name[v]);
        previous = v;
    }
    for (int r = 0; r < P->weights.rows; r++) {
        fputs(r == 0 ? "\nweights" : ";", stdout);
        for (int v = 0; v < P->n; v++)
            if (is_variable(P, v)) printf(" %ld", (long)P->weights.entry[r * P->n + v]);
    }
}

static void print_ring(const Problem *P) {
    printf("field %lu\n", (unsigned long)P->A->field.p);
    print_variables(P);
    printf("\norder %s", P->local ? "local" : "global");
    const char *separator = "\npoint ";
    for (int v = 0; P->local && v < P->n; v++) {
        if (!is_variable(P, v) || P->point[v] == 0) continue;
        printf("%s%s = %s", separator, P->name[v], poly_write(poly_constant(P->A, P->point[v]), P->name));
        separator = ", ";
    }
    separator = "\nlet";
    for (int i = 0; i < P->names; i++) {
        if (is_variable(P, i)) continue;
        printf("%s\n  %s = ", separator, P->name[i]);
        print_poly(P, P->value[i], P->name);
        separator = ",";
    }
    putchar('\n');
    if (P->relations->count > 0) print_list(P, "relations", P->relations, NULL);
}

static void print_problem(const Problem *P) {
    print_ring(P);
    if (P->I) print_list(P, "ideal", P->I, NULL);
}

/* proof is NULL for a lower bound. */
static void print_status(const char *proof) {
    if (proof) printf("# proof: %s\n", proof);
    printf("# status: %s\n", proof ? "proved" : "lower-bound");
}

/* Writing: names for new variables */

enum { LONGEST_INDEX = sizeof "_2147483647" };

static const char *with_index(Context *ctx, const char *stem, long index) {
    const size_t size = strlen(stem) + LONGEST_INDEX;
    char *name = NEW(ctx, char, size);
    snprintf(name, size, "%s_%ld", stem, index);
    return name;
}

/* The stem with the weights of a monomial, as in the paper's y_{9,0} and G_{12,1}. */
static const char *with_weights(const char *stem, const Ring *R, const Exponent *m, int rows) {
    for (int r = 0; r < rows; r++) stem = with_index(R->ctx, stem, mono_weight(R, m, r));
    return stem;
}

/* Adds the name to the problem's, with an index if it is taken. Returns what it has added. */
static const char *claim_name(Problem *P, const char *stem) {
    const char *name = stem;
    for (long index = 2; find_name(P, name, strlen(name)) >= 0; index++)
        name = with_index(P->A->ctx, stem, index);
    add_name(P->A->ctx, P, name);
    return name;
}

/* A copy with a list of names of its own. */
static Problem copy_problem(const Problem *P) {
    Problem copy = *P;
    copy.names = 0;
    copy.name = NEW(P->A->ctx, const char *, 1);
    copy.value = NEW(P->A->ctx, const Poly *, 1);
    for (int i = 0; i < P->names; i++) add_name(P->A->ctx, &copy, P->name[i]);
    return copy;
}

/* Names for the variables of a Rees algebra. Without weights, a G is named as in section 3: by the degree of
 * its lead, and that in the first variable. */
static const char **rees_names(const Problem *P, const Ideal *values) {
    Context *ctx = P->A->ctx;
    Problem taken = copy_problem(P);
    const char **names = NEW(ctx, const char *, P->n + values->count + 1);
    for (int v = 0; v < P->n; v++) names[v] = P->name[v];
    for (int i = 0; i < values->count; i++) {
        const Exponent *lead = poly_lead(values->g[i]);
        const char *stem = with_weights("G", P->A, lead, MAX(P->weights.rows, 1));
        names[P->n + i] = claim_name(&taken, P->weights.rows > 0 ? stem : with_index(ctx, stem, lead[0]));
    }
    const char *t = claim_name(&taken, "t");
    const size_t size = strlen(t) + sizeof "^-1";
    char *t_inverse = NEW(ctx, char, size);
    snprintf(t_inverse, size, "%s^-1", t);
    names[P->n + values->count] = t_inverse;
    return names;
}

/* The trace */

static void print_division_step(const Run *run, const Step *step) {
    const Problem *P = &run->problem;
    const char **names = run->trace_names;
    if (step->kind == STEP_PAIR) PRINT(P, names, "#   S($, $) = $\n", step->f, step->g, step->h);
    if (step->kind == STEP_REMAINDER) PRINT(P, names, "# $ has the remainder $\n", step->f, step->h);
    if (step->kind == STEP_CANCEL) PRINT(P, names, "#   $  by  $  leaves  $\n", step->f, step->g, step->h);
    if (step->joins) PRINT(P, names, "#     and $ joins the reducers, for its smaller ecart\n", step->f);
}

static void print_step(Context *ctx, const Step *step) {
    Run *run = (Run *)(void *)ctx;
    const Problem *P = &run->problem;
    const Mark mark = ctx_mark(ctx);
    switch (step->kind) {
    case STEP_CHAIN:
        if (step->index == 0) printf("# Level %d, with Q = %ld\n", step->k, (long)step->Q);
        printf("# I_%d = ", step->index);
        print_ideal(P, ideal_minimal(step->ideal));
        run->module_letter = "M";
        break;
    case STEP_DESCENT:
        fputs("# The ring's descent to the closure of ", stdout);
        print_ideal(P, ideal_minimal(step->ideal));
        run->module_letter = "U";
        break;
    case STEP_MODULE:
        printf("#   %s_%d = ", run->module_letter, step->index);
        print_ideal(P, ideal_minimal(step->ideal));
        break;
    case STEP_THEOREM_2:
        PRINT(P, run->trace_names, "# Theorem 2: with any unit factor set aside, divide $\n", step->f);
        run->shows_divisions = true;
        break;
    case STEP_SUBSTITUTE:
        PRINT(P, run->trace_names, "# $ = 0  gives  $ = $\n", step->f,
              poly_variable(step->f->ring, step->index, 1), step->h);
        if (step->k >= 0)
            PRINT(P, run->trace_names, "#   where $ = 1/($)\n",
                  poly_variable(step->f->ring, P->n + step->k, 1), step->g);
        break;
    case STEP_PAIR:
    case STEP_REMAINDER:
    case STEP_CANCEL:
        if (run->shows_divisions) print_division_step(run, step);
        break;
    }
    ctx_release(ctx, mark);
}

/* The commands on ideals */

static Closures *closures_of(const Run *run) {
    const Ideal *I = run->problem.I;
    return qth_closures(I, (Exponent)run->Q, qth_is_known_exact(I));
}

static void print_closures_status(const Closures *C) {
    print_status(C->exact ? "the ring's descent finds no more than the paper's loop" : NULL);
}

static void run_closure(Run *run) {
    const Problem *P = &run->problem;
    const int k = (int)MAX(run->power, 1);
    Closures *C = closures_of(run);
    const Ideal *closure = qth_level(C, k), *power = ideal_power(P->I, k), *fresh = NULL;
    const Ideal *all = ideal_generators_over(closure, power, &fresh);
    if (run->module) {
        all = ideal_module_generators(all);
        fresh = ideal_outside(all, power);
    }
    print_ring(P);
    print_list(P, "ideal", all, fresh);
    printf("# closure of the power: %d\n", k);
    if (!C->exact) puts("# note: this is where the paper's loop stops; a larger Q may find more");
    print_closures_status(C);
}

/* The modules are what this command is for, so they are shown without --trace too. */
static void run_phi(Run *run) {
    const Problem *P = &run->problem;
    run->ctx.trace = print_step;
    run->module_letter = "M";
    const Ideal *phi = ideal_minimal(qth_phi(P->I, ideal_unit(P->A), (Exponent)run->Q));
    print_ring(P);
    print_list(P, "ideal", phi, NULL);
    print_status(NULL);
}

static void run_std(Run *run) {
    const Problem *P = &run->problem;
    run->shows_divisions = true;
    const Ideal *G = gb_standard(P->I);
    print_ring(P);
    print_list(P, "ideal", G, NULL);
    print_status("every S-polynomial reduces to zero");
}

static void run_nf(Run *run) {
    const Problem *P = &run->problem;
    const Ideal *G = gb_standard(P->I);
    if (run->ctx.trace) {
        fputs("# Divide by the standard basis ", stdout);
        print_ideal(P, G);
    }
    run->shows_divisions = true;
    const Poly *unit = poly_constant(P->A, 1);
    const Poly *remainder = gb_is_linear(G) ? gb_normal_form(run->f, G) : gb_mora(run->f, G, &unit);
    print_problem(P);
    PRINT(P, P->name, "# remainder: $\n# unit: $\n", remainder, unit);
    print_status("division by a standard basis");
}

/* The commands on the Rees algebra */

static void print_generator(const Problem *P, const Rees *S, int i, const char **names) {
    PRINT(P, names, "#   $ = $\n", poly_variable(S->ring, P->n + i, 1), S->values->g[i]);
}

/* The problem; then, as in section 6, the generators of each level, and the relations that they bring. */
static void print_rees(const Problem *P, const Levels *levels) {
    print_problem(P);
    const Rees *earlier = NULL;
    Ideal *values = ideal_new(P->A);
    for (int k = 1; k <= levels->count; k++) {
        const int first = values->count;
        while (values->count < levels->values->count && levels->level[values->count] == k)
            ideal_push(values, levels->values->g[values->count]);
        printf(values->count > first ? "# level: %d\n" : "# nothing new at level: %d\n", k);
        if (values->count == first) continue;
        const char **names = rees_names(P, values);
        const Rees *S = rees_new(ideal_copy(values), levels->level);
        for (int i = first; i < values->count; i++) print_generator(P, S, i, names);
        puts("# defining:");
        for (int i = first; i < values->count; i++) PRINT(P, names, "#   $\n", S->defining->g[i]);
        const Ideal *induced = rees_induced(S, earlier ? rees_relations_in(S, earlier) : NULL);
        if (induced->count > 0) puts("# induced:");
        for (int i = 0; i < induced->count; i++) PRINT(P, names, "#   $\n", induced->g[i]);
        earlier = S;
    }
}

/* --levels 0 asks for rees(I): just one level, with generators of I in place of those of C(I). */
static void run_rees(Run *run) {
    const Problem *P = &run->problem;
    if (run->levels == 0) {
        Levels *of_I = rees_levels_new(P->I);
        rees_add_level(of_I, P->I);
        print_rees(P, of_I);
        puts("# note: this is rees(I), which lies inside rees(C(I))");
        print_status(NULL);
        return;
    }
    Closures *C = closures_of(run);
    print_rees(P, rees_levels(C, (int)MAX(run->levels, 0)));
    if (!C->exact) puts("# note: the ring is taken as given; a larger Q, or a later level, may add more");
    print_closures_status(C);
}

/* Theorem 2. Levels that are only lower bounds can still show that f is a member, but not that it is none.
 * The order is infinite if f lies in every power of I. By Krull's theorem, that is when it lies in f I. */
static void run_member(Run *run) {
    const Problem *P = &run->problem;
    if (ideal_contains(ideal_product(P->I, ideal_of(run->f)), run->f)) {
        print_problem(P);
        puts("# member: yes\n# order of the element: infinity");
        print_status("it is its own multiple by an element of I");
        return;
    }
    Closures *C = closures_of(run);
    /* C(I) has the same levels as I. Its generators are often shorter, and then Mora's division is far
     * quicker. */
    C->I = qth_level(C, 1);
    const Levels *levels = rees_levels(C, C->exact ? 0 : (int)MAX(run->power, 0));
    const Rees *S = rees_new(levels->values, levels->level);
    const char **names = rees_names(P, levels->values);
    run->trace_names = names;
    const ReesForm found = rees_normal_form(S, run->f);
    run->shows_divisions = false;

    print_problem(P);
    const bool asked = run->power != NOT_GIVEN, member = found.order >= run->power;
    if (asked && member) puts("# member: yes");
    if (asked && !member) {
        puts(C->exact ? "# member: no" : "# member: not known");
        run->exit_status = C->exact ? EXIT_NO : EXIT_STOPPED;
    }
    printf("# order of the element: %s%d\n", C->exact ? "" : "at least ", found.order);
    if (!poly_is_constant(found.unit)) PRINT(P, names, "# times the unit: $\n", found.unit);
    PRINT(P, names, "# normal form: $\n", found.form);
    for (int i = 0; i < S->values->count; i++)
        if (poly_degree_in(found.form, P->n + i) > 0) print_generator(P, S, i, names);
    if (asked && member && !C->exact)
        print_status("it lies in the lower bound");
    else
        print_closures_status(C);
}

/* The commands on rings */

/* A change of variables, for normalize and local: `count` new ones come in from number `first` on, and then
 * each variable v of the larger ring is replaced by image[v]. One that is to stay is its own image. */
typedef struct {
    const Ring *ring;
    int first, count;
    const char **name; /* of the new ones */
    const Poly *const *image;
} Change;

static const Poly *substituted(const Change *change, int n, const Poly *f) {
    for (int v = 0; v < n; v++) f = poly_substitute(f, v, change->image[v]);
    return f;
}

/* A polynomial of the old problem, in the new variables. */
static const Poly *carried_over(const Change *change, const Problem *old, const Poly *f) {
    int *where = NEW(f->ring->ctx, int, old->n);
    for (int v = 0; v < old->n; v++) where[v] = v < change->first ? v : v + change->count;
    return substituted(change, old->n + change->count, poly_rename(change->ring, f, where));
}

/* The new variables are 0 at the point. The relations lie in the larger ring. */
static Problem changed_problem(const Problem *old, const Change *change, const Ideal *relations) {
    Context *ctx = old->A->ctx;
    Problem P = {.A = change->ring, .n = old->n + change->count, .local = old->local};
    P.names = old->names + change->count;
    P.name = NEW(ctx, const char *, P.names);
    P.value = NEW(ctx, const Poly *, P.names);
    P.point = NEW(ctx, Coef, P.n);
    P.shift = NEW(ctx, Coef, P.n);
    for (int j = 0; j < change->count; j++) {
        P.name[change->first + j] = change->name[j];
        P.value[change->first + j] = change->image[change->first + j];
    }
    for (int i = 0; i < old->names; i++) {
        const int place = i < change->first ? i : i + change->count;
        P.name[place] = old->name[i];
        P.value[place] = carried_over(change, old, old->value[i]);
        if (i >= old->n) continue;
        P.point[place] = old->point[i];
        P.shift[place] = old->shift[i];
    }
    Ideal *J = ideal_new(P.A), *I = ideal_new(P.A);
    for (int i = 0; relations && i < relations->count; i++)
        ideal_push(J, substituted(change, P.n, poly_in(P.A, relations->g[i])));
    for (int i = 0; old->I && i < old->I->count; i++) ideal_push(I, carried_over(change, old, old->I->g[i]));
    P.relations = J;
    P.I = old->I ? I : NULL;
    return P;
}

/* The fraction, without the powers of variables that both sides have. */
static void print_fraction(const Problem *P, const Poly *g, const Poly *D) {
    for (int v = 0; v < P->n; v++) {
        while (poly_is_zero(poly_coefficient(g, v, 0)) && poly_is_zero(poly_coefficient(D, v, 0))) {
            g = poly_divide_by_monomial(g, mono_variable(P->A, v));
            D = poly_divide_by_monomial(D, mono_variable(P->A, v));
        }
    }
    PRINT(P, P->name, g->length > 1 ? "($)/" : "$/", g);
    PRINT(P, P->name, D->length > 1 || mono_pure_power(P->A, poly_lead(D)) < 0 ? "($)\n" : "$\n", D);
}

/* A variable that leads a relation is needless: section 6's y has the normal form y_9_0 x_2 x_1. But those of
 * P stay, and so does a constant one, so that some variable is always left. */
static Problem in_normalization(const Problem *old, const NormalRing *N) {
    Context *ctx = old->A->ctx;
    const Ring *B = N->ring;
    const Poly **image = NEW(ctx, const Poly *, B->n);
    for (int v = 0; v < B->n; v++) {
        const Poly *variable = poly_variable(B, v, 1), *reduced = gb_normal_form(variable, B->J);
        const bool in_P = B->dependent > 0 && v >= B->dependent;
        image[v] = in_P || poly_is_constant(reduced) ? variable : reduced;
    }
    Change change = {.ring = N->ring, .first = 0, .count = N->numerators->count, .image = image};
    change.name = NEW(ctx, const char *, change.count);
    Problem taken = copy_problem(old);
    for (int i = 0; i < change.count; i++) {
        const char *weighted = with_weights("y", B, mono_variable(B, i), N->weights.rows);
        change.name[i] = claim_name(&taken, N->weights.rows > 0 ? weighted : with_index(ctx, "y", i + 1));
    }
    Problem P = changed_problem(old, &change, B->J);
    P.dependent = B->dependent;
    P.weights = N->weights;
    return P;
}

/* A local problem stays one if some point over its own has coordinates in F_p. */
static void run_normalize(Run *run) {
    const Problem *old = &run->problem;
    ring_module_generators(old->A); /* to refuse a P that A is not integral over */
    const NormalRing N = qth_normalize_ring(old->A, old->weights.rows);
    const int count = N.numerators->count;
    Problem P = in_normalization(old, &N);
    Ideal *fibre = ideal_new(P.A);
    for (int v = count; v < P.n; v++) ideal_push(fibre, poly_variable_minus(P.A, v, P.point[v]));
    P.local = old->local && ideal_find_zero(fibre, count, P.point);

    print_problem(&P);
    if (!old->A->J) puts("# note: this is a polynomial ring; an ideal is not a relation");
    puts(count > 0 ? "# new variables:" : "# the ring is normal already");
    for (int i = 0; i < count; i++) {
        printf("#   %s = ", P.name[i]);
        print_fraction(old, N.numerators->g[i], N.D);
    }
    if (P.dependent > 0) {
        fputs("# generators over P: ", stdout);
        print_ideal(&P, ring_module_generators(P.A));
    }
    if (old->local) {
        fputs("# the points over the given one are the zeros of ", stdout);
        print_ideal(&P, gb_standard(fibre));
        if (!P.local) puts("# note: none has coordinates in F_p, so this is the whole ring");
    }
    print_status("the ring's descent from an element of the conductor");
}

/* The weights of sections 6 and 7. The first row is `first`, or has 1s if that is NULL. The second counts the
 * second variable. */
static Weights local_weights(const Problem *P, const Exponent *first) {
    Weights W = {.rows = 1, .entry = NEW(P->A->ctx, Exponent, 2 * P->n)};
    int seen = 0;
    for (int v = 0; v < P->n; v++) {
        W.entry[v] = (Exponent)(first ? first[v] : 1);
        if (!is_variable(P, v)) continue;
        seen++;
        if (seen != 2) continue;
        W.entry[P->n + v] = 1;
        W.rows = 2;
    }
    if (seen == 0) ctx_fail(P->A->ctx, FAIL_INPUT, "the local ring is the field itself");
    return W;
}

static void run_local(Run *run) {
    const Problem *old = &run->problem;
    const int n = old->n;
    Problem taken = copy_problem(old);
    const char **names = NEW(&run->ctx, const char *, 2 * n);
    for (int v = 0; v < 2 * n; v++) names[v] = v < n ? old->name[v] : claim_name(&taken, "u");
    run->trace_names = names;
    const LocalPresentation L = rees_local_presentation(old->A);

    const Poly **image = NEW(&run->ctx, const Poly *, 2 * n);
    for (int v = 0; v < 2 * n; v++) image[v] = v < n ? L.image[v] : poly_variable(L.ring, v, 1);
    const Change change = {.ring = L.ring, .first = n, .count = L.units, .name = names + n, .image = image};
    Problem P = changed_problem(old, &change, L.relations);
    for (int j = 0; j < L.units; j++) P.point[n + j] = 1;
    const Exponent *homogeneous = L.relations->count > 0 ? ideal_homogeneous_weights(L.relations) : NULL;
    P.weights = local_weights(&P, homogeneous);

    print_problem(&P);
    for (int j = 0; j < L.units; j++) PRINT(&P, names, "# unit: $ = 1/($)\n", image[n + j], L.inverse[j]);
    if (homogeneous) {
        fputs("# the relations are homogeneous for the weights", stdout);
        for (int v = 0; v < P.n; v++)
            if (is_variable(&P, v)) printf(" %ld", (long)homogeneous[v]);
        putchar('\n');
    }
    print_status("each variable removed is solved for by a relation");
}

/* The command line */

typedef struct Command {
    const char *name;
    void (*run)(Run *run);
    Place place;
    bool needs_ideal, needs_element, takes_power, takes_levels, takes_module;
} Command;

static const Command commands[] = {
    {.name = "closure", .run = run_closure, .needs_ideal = true, .takes_power = true, .takes_module = true},
    {.name = "phi", .run = run_phi, .needs_ideal = true},
    {.name = "std", .run = run_std, .needs_ideal = true},
    {.name = "nf", .run = run_nf, .needs_ideal = true, .needs_element = true},
    {.name = "rees", .run = run_rees, .needs_ideal = true, .takes_levels = true},
    {.name = "member", .run = run_member, .needs_ideal = true, .needs_element = true, .takes_power = true},
    {.name = "normalize", .run = run_normalize, .place = WHOLE_RING},
    {.name = "local", .run = run_local, .place = AT_THE_POINT}};

static const char usage[] = "usage: qth-paper COMMAND FILE [POLY] [OPTION]...\n"
                            "  closure FILE [--power K] [--module]\n"
                            "  member FILE POLY [--power K]\n"
                            "  rees FILE [--levels K]\n"
                            "  nf FILE POLY\n"
                            "  phi | std | normalize | local FILE\n"
                            "For all: -p PRIME, --Q N, --trace. FILE may be -.";

/* An error in the text will be reported under this name. */
static Reader reader_of(Run *run, const char *name, const char *text) {
    return (Reader){.problem = &run->problem, .ctx = &run->ctx, .file = name, .text = text, .at = text};
}

/* The number after an option. */
static long read_option(Run *run, char **word, long least, long largest) {
    const Reader start = reader_of(run, word[0], word[1] ? word[1] : "");
    Reader r = start;
    const long number = read_number(&r, largest);
    if (*r.at) refuse(&r, "expected a whole number");
    if (number < least) refuse(&start, "this number is too small");
    return number;
}

/* Returns whether they make sense. Any word that is no option is FILE, and then POLY. */
static bool read_arguments(Run *run) {
    char **word = run->words;
    for (size_t i = 0; *word && i < COUNT_OF(commands); i++)
        if (strcmp(commands[i].name, *word) == 0) run->command = &commands[i];
    const Command *command = run->command;
    if (!command) return false;
    for (word++; *word; word++) {
        if (strcmp(*word, "-p") == 0)
            run->p = read_option(run, word++, 2, MAX_PRIME);
        else if (strcmp(*word, "--Q") == 0)
            run->Q = read_option(run, word++, 2, MAX_EXPONENT);
        else if (strcmp(*word, "--power") == 0 && command->takes_power)
            run->power = read_option(run, word++, 1, INT_MAX / 4);
        else if (strcmp(*word, "--levels") == 0 && command->takes_levels)
            run->levels = read_option(run, word++, 0, INT_MAX / 4);
        else if (strcmp(*word, "--module") == 0 && command->takes_module)
            run->module = true;
        else if (strcmp(*word, "--trace") == 0)
            run->ctx.trace = print_step;
        else if (strncmp(*word, "--", 2) == 0 || run->element)
            return false;
        else if (!run->file)
            run->file = *word;
        else
            run->element = *word;
    }
    return run->file && (run->element != NULL) == command->needs_element;
}

static Reader read_file(Run *run) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    /* Unicode's. If a comment ran on past one, it would swallow the next line. */
    static const char *const rare_line_ends[] = {"\xC2\x85", "\xE2\x80\xA8", "\xE2\x80\xA9"};
    const bool piped = strcmp(run->file, "-") == 0;
    Reader r = reader_of(run, piped ? "stdin" : run->file, "");
    char *text = NEW(r.ctx, char, 1);
    FILE *file = piped ? stdin : fopen(run->file, "rb");
    if (!file) refuse(&r, "cannot read it");
    int length = 0;
    for (int c = getc(file); c != EOF; c = getc(file)) {
        text = ctx_grow(r.ctx, text, length + 1, 1);
        text[length++] = (char)c;
    }
    text[length] = 0;
    const bool failed = ferror(file);
    if (!piped) fclose(file);
    if (failed) refuse(&r, "cannot read it");
    if (strlen(text) < (size_t)length) refuse(&r, "this is not ASCII or UTF-8 text");
    const size_t mark_length = strlen(byte_order_mark);
    r.text = strncmp(text, byte_order_mark, mark_length) == 0 ? text + mark_length : text;
    for (size_t i = 0; i < COUNT_OF(rare_line_ends); i++) {
        r.at = strstr(r.text, rare_line_ends[i]);
        if (r.at) refuse(&r, "expected an ASCII line end");
    }
    r.at = r.text;
    return r;
}

static const Poly *read_element(Run *run) {
    Reader r = reader_of(run, "POLY", run->element);
    advance(&r, 0);
    const Poly *f = read_sum(&r);
    if (*r.at) refuse(&r, "expected an operator");
    return f;
}

static void run_command(void *data) {
    Run *run = data;
    if (!read_arguments(run)) ctx_fail(&run->ctx, FAIL_INPUT, usage);
    if (run->p != NOT_GIVEN && !is_usable_prime(run->p)) ctx_fail(&run->ctx, FAIL_INPUT, "-p needs a prime");
    const Reader top = read_file(run);
    read_problem(top, run->p, run->command->place);
    if (run->command->needs_ideal && !run->problem.I)
        refuse(&top, "a line such as 'ideal x^2, y^3' is missing");
    if (run->element) run->f = read_element(run);
    if (run->Q == NOT_GIVEN) run->Q = (long)run->problem.A->field.p;
    qth_require_power_of_p(run->problem.A, (Exponent)run->Q);
    run->trace_names = run->problem.name;
    run->command->run(run);
    if (fflush(stdout) != 0 || ferror(stdout)) ctx_fail(&run->ctx, FAIL_INPUT, "cannot write the output");
}

int main(int argc, char **argv) {
    static const int exit_statuses[] = {
        [FAIL_INPUT] = EXIT_BAD_INPUT, [FAIL_LIMIT] = EXIT_STOPPED, [FAIL_BUG] = EXIT_BUG};
    if (argc == 2 && strcmp(argv[1], "--help") == 0) return puts(usage) == EOF ? EXIT_BAD_INPUT : EXIT_DONE;
    Run run = {.p = NOT_GIVEN, .power = NOT_GIVEN, .levels = NOT_GIVEN, .Q = NOT_GIVEN};
    run.words = argc > 0 ? argv + 1 : argv;
    ctx_init(&run.ctx, ctx_use_realloc, NULL);
    const Failure failure = ctx_try(&run.ctx, run_command, &run);
    if (failure != FAIL_NONE) fprintf(stderr, "%s\n", run.ctx.reason);
    ctx_destroy(&run.ctx);
    return failure == FAIL_NONE ? run.exit_status : exit_statuses[failure];
}
