/* A problem is a ring and an ideal, each of a random kind, built from a few factors that they share. */
#include "problems.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { FACTORS = 3 };

typedef struct {
    RandomProblem *problem;
    int p, n; /* p is 0 for Q */
    bool local;
    int linear, constant; /* T^2 + linear T + constant is irreducible */
    Text x[3];            /* the coordinates that vanish at the point */
    Text factor[FACTORS];
} Maker;

int random_below(RandomProblem *problem, int bound) {
    problem->random =
        problem->random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407); /* MMIX */
    return (int)((problem->random >> 33) % (uint64_t)bound);
}

static int below(Maker *M, int bound) { return random_below(M->problem, bound); }

static void add(Text *to, const char *format, ...) {
    const size_t length = strlen(to->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(to->text + length, TEXT_SIZE - length, format, arguments);
    va_end(arguments);
}

/* Each of these appends to a text. They draw in one fixed order, whatever the compiler. */

static bool has_tiny_field(const Maker *M) { return M->p == 2 || M->p == 3; }

static void add_monomial(Maker *M, Text *to, int lowest, int highest) {
    add(to, "%d", 1 + below(M, has_tiny_field(M) ? M->p - 1 : 3));
    if (!M->p) add(to, "/%d", 1 + below(M, 5));
    for (int degree = lowest + below(M, highest - lowest + 1); degree > 0; degree--)
        add(to, "*%s", M->x[below(M, M->n)].text);
}

/* Globally, two conjugate hyperplanes. Locally, the same through the point. */
static void add_quadratic(Maker *M, Text *to, int v) {
    const char *x = M->x[v].text, *y = M->local ? M->x[(v + 1) % M->n].text : "1";
    add(to, "(%s^2 + %d*%s*%s + %d*%s^2)", x, M->linear, x, y, M->constant, y);
}

static void add_new_factor(Maker *M, Text *to) {
    const int v = below(M, M->n), w = (v + 1 + below(M, M->n - 1)) % M->n;
    switch (below(M, 6)) {
    case 0: add(to, "%s", M->x[v].text); break;
    case 1: add(to, "(%s - %s)", M->x[v].text, M->x[w].text); break;
    case 2: add_quadratic(M, to, v); break;
    case 3: add(to, "(%s^2 - %s^%d)", M->x[v].text, M->x[w].text, 1 + 2 * below(M, 2)); break;
    default:
        add(to, "(%s + ", M->x[v].text);
        add_monomial(M, to, M->local ? 2 : 0, 2);
        add(to, ")");
    }
}

static void add_power(Maker *M, Text *to, int lowest, int highest) {
    add(to, "%s", M->factor[below(M, FACTORS)].text);
    add(to, "^%d", lowest + below(M, highest - lowest + 1));
}

static void add_binomial(Maker *M, Text *to) {
    add_power(M, to, 2, 3);
    add(to, " + ");
    add_power(M, to, 1, 2);
    add(to, "*");
    add_monomial(M, to, 1, 2);
}

/* Rings */

static void reducible_hypersurface(Maker *M, Text *to) {
    add(to, "%s*%s", M->factor[0].text, M->factor[1].text);
    if (!below(M, 3)) add(to, "*%s", M->factor[2].text);
}

static void singular_hypersurface(Maker *M, Text *to) {
    add(to, "%s^%d + ", M->factor[0].text, 2 + below(M, 2));
    add(to, "%s^%d*", M->factor[1].text, 1 + below(M, 3));
    add(to, "%s", M->factor[2].text);
}

/* Singular at some of the zeros of the two quadratics, and smooth at others. */
static void through_orbits(Maker *M, Text *to) {
    const bool reducible = below(M, 2);
    add(to, "(%s - %s)^%d*", M->x[0].text, M->x[1].text, reducible ? 1 : 1 + below(M, 2));
    add_quadratic(M, to, 0);
    if (reducible) return;
    add(to, " + ");
    add_quadratic(M, to, 1);
    add(to, "^%d", 2 + below(M, 2));
}

/* The minors of a 2 by 3 matrix: in space, a curve that is no complete intersection. */
static void determinantal_curve(Maker *M, Text *to) {
    Text entry[2][3];
    memset(entry, 0, sizeof entry);
    for (int j = 0; j < 3; j++) {
        if (below(M, 4))
            add(entry[0] + j, "%s", M->x[j].text);
        else
            add_new_factor(M, entry[0] + j);
        if (below(M, 2))
            add(entry[1] + j, "%s^%d", M->x[(j + 1) % 3].text, 1 + below(M, 2));
        else
            add(entry[1] + j, "%d*%s", below(M, 4) > 0, M->factor[j].text);
    }
    for (int j = 0; j < 3; j++) {
        const int k = (j + 1) % 3;
        add(to, "%s%s*%s - %s*%s", j ? ", " : "", entry[0][j].text, entry[1][k].text, entry[0][k].text,
            entry[1][j].text);
    }
}

/* A surface and a curve: in the plane, a curve and a point. Where they meet, it may not be reduced. */
static void mixed_dimensions(Maker *M, Text *to) {
    add(to, "%s*%s, ", M->factor[0].text, M->factor[1].text);
    add(to, "%s*%s", M->factor[0].text, M->factor[2].text);
}

/* Three curves in space, or three points in the plane. */
static void three_parts(Maker *M, Text *to) {
    for (int i = 0; i < FACTORS; i++)
        add(to, "%s%s*%s", i ? ", " : "", M->factor[i].text, M->factor[(i + 1) % FACTORS].text);
}

/* Ideals */

static void shared_factors(Maker *M, Text *to) {
    for (int i = 0, count = 2 + below(M, 4) / 3; i < count; i++) {
        add(to, "%s", i ? ", " : "");
        add_binomial(M, to);
    }
}

static void powers_of_factors(Maker *M, Text *to) {
    for (int i = 0, count = 1 + below(M, 3); i < count; i++) {
        add(to, "%s", i ? ", " : "");
        add_power(M, to, 1, 3);
        if (below(M, 2)) continue;
        add(to, "*");
        add_new_factor(M, to);
    }
}

static void several_orbits(Maker *M, Text *to) {
    for (int v = 0; v < 2; v++) {
        add(to, "%s", v ? ", " : "");
        add_quadratic(M, to, v);
        add(to, "^%d", 1 + below(M, 3) / 2);
    }
    if (M->n == 2 && below(M, 2)) return;
    add(to, ", %s^%d + ", M->x[M->n - 1].text, 1 + below(M, 2));
    add_power(M, to, 1, 2);
}

/* For p = 2 and 3, generators whose derivatives mostly vanish. */
static void inseparable(Maker *M, Text *to) {
    const int q = has_tiny_field(M) ? M->p : 2;
    for (int i = 0; i < 2; i++) {
        add(to, "%s%s^%d + ", i ? ", " : "", M->factor[i].text, q);
        add_monomial(M, to, 0, 1);
        add(to, "*%s^%d", M->x[below(M, M->n)].text, q);
    }
}

/* Mostly with finitely many zeros, and no polyhedron. A square has a reduction with fewer generators. */
static void for_the_levels(Maker *M, Text *to) {
    if (!below(M, 4)) {
        const char *f = M->factor[0].text, *g = M->factor[1].text;
        add(to, "%s^2, %s*%s, %s^2", f, f, g, g);
        return;
    }
    const char *x = M->x[0].text, *y = M->x[1].text, *z = M->x[M->n - 1].text;
    add(to, "(%s + %s*%s)^2, ", x, y, z);
    add(to, "(%s + %s^2)^%d, ", y, x, 2 + below(M, 2));
    add(to, "%s^%d + ", z, 2 + below(M, 3));
    add_monomial(M, to, 3, 4);
    if (below(M, 3)) return;
    add(to, ", ");
    add_monomial(M, to, 2, 3);
}

static void choose_field(Maker *M) {
    static const int fields[][3] = {{2, 1, 1}, {2, 1, 1}, {3, 0, 1},   {3, 0, 1},
                                    {5, 0, 2}, {7, 0, 1}, {101, 0, 2}, {32003, 0, 1}};
    const int *field = fields[below(M, COUNT(fields))];
    M->p = field[0];
    M->linear = field[1];
    M->constant = field[2];
}

static void choose_point(Maker *M) {
    const bool moved = M->local && !below(M, 3);
    for (int v = 0; v < M->n; v++) {
        const int shift = moved ? below(M, 3) : 0;
        add(M->x + v, shift ? "(%c - %d)" : "%c", 'x' + v, shift);
        if (moved) add(&M->problem->at, "%s%c = %d", v ? ", " : "", 'x' + v, shift);
    }
}

/* Each coordinate is scaled as well, which puts fractions into every factor. */
static void choose_rational_point(Maker *M) {
    const bool moved = M->local && !below(M, 3);
    for (int v = 0; v < M->n; v++) {
        const int shift = moved ? below(M, 3) : 0, above = 1 + below(M, 3), under = 1 + below(M, 4);
        add(M->x + v, "(%d/%d*%c", above, under, 'x' + v);
        add(M->x + v, shift ? " - %d)" : ")", shift);
        if (moved) add(&M->problem->at, "%s%c = %d/%d", v ? ", " : "", 'x' + v, shift * under, above);
    }
}

static void choose_factors(Maker *M) {
    for (int i = 0; i < FACTORS;) {
        M->factor[i].text[0] = 0;
        add_new_factor(M, M->factor + i);
        int same = 0;
        while (strcmp(M->factor[same].text, M->factor[i].text) != 0) same++;
        if (same == i) i++;
    }
}

/* No generator has a comma inside it. */
static void add_reduction(Maker *M, Text *to, const char *ideal) {
    const char *last = strrchr(ideal, ',');
    if (!last) {
        add(to, "%s", ideal);
        return;
    }
    for (const char *g = ideal; g < last; g += strcspn(g, ",") + 1)
        add(to, "%s%.*s + %d*(%s)", g > ideal ? ", " : "", (int)strcspn(g, ","), g, below(M, 3), last + 1);
}

RandomProblem random_problem(uint64_t seed, bool over_q) {
    typedef void (*Kind)(Maker *, Text *);
    static const Kind rings[] = {NULL,
                                 NULL,
                                 reducible_hypersurface,
                                 singular_hypersurface,
                                 through_orbits,
                                 determinantal_curve,
                                 mixed_dimensions,
                                 three_parts};
    static const Kind ideals[] = {shared_factors, powers_of_factors, several_orbits, inseparable,
                                  for_the_levels};
    RandomProblem problem = {.random = seed * UINT64_C(0x9e3779b97f4a7c15)};
    Maker M = {.problem = &problem};
    choose_field(&M); /* its quadratic is irreducible over Q too */
    if (over_q) M.p = 0;
    const Kind ring = rings[below(&M, COUNT(rings))], ideal = ideals[below(&M, COUNT(ideals))];
    const bool in_parts = ring == mixed_dimensions || ring == three_parts;
    M.n = ring == determinantal_curve || below(&M, ring && !in_parts ? 4 : 2) == 0 ? 3 : 2;
    M.local = below(&M, 2);
    if (over_q)
        choose_rational_point(&M);
    else
        choose_point(&M);
    choose_factors(&M);

    Text *file = &problem.file;
    add(file, "field %d vars x, y%s", M.p, M.n == 3 ? ", z" : "");
    if (!below(&M, 6)) add(file, " weights %d 2%s", 1 + below(&M, 3), M.n == 3 ? " 1" : "");
    add(file, " order %s", M.local && !problem.at.text[0] ? "local" : "global");
    if (ring) {
        add(file, " relations ");
        ring(&M, file);
    }
    add(file, " ideal ");
    ideal(&M, file);
    add_power(&M, &problem.element, 1, 3);
    add(&problem.element, "*");
    add_power(&M, &problem.element, 0, 2);
    add_reduction(&M, &problem.reduction, strstr(file->text, " ideal ") + strlen(" ideal "));
    return problem;
}
