/* A face is known by the monomials of the ideal that lie on it, and we walk down from the whole polyhedron,
 * one facet at a time. If a combination of the generators has a single term on a face, then no face through
 * that term has a zero on its torus. So the walk goes on only to the facets that miss the term, and most
 * faces are never listed.
 *
 * Invariant: a facet is `done` while no face that lies both on it and on the present one is degenerate. So
 * each face is visited at most once. */
#include "faces.h"

#include "engine/linear.h"

enum {
    WORD_BITS = 64,
    NO_POINT = -1,
    RANK_PRIME = 32003 /* any will do: columns that are independent modulo a prime are so over Q */
};

typedef uint64_t Word; /* a set of points is an array of these, with a bit for each */

typedef struct {
    const Ideal *I, *points; /* the points are I's monomials, the leading one first */
    const Polyhedron *P;
    int words;
    int **point_of; /* by generator and term */
    Word **on;      /* by facet */
    bool *done;     /* by facet */
} Walk;

/* Sets of points */

static bool has(const Word *set, int point) { return set[point / WORD_BITS] >> point % WORD_BITS & 1; }
static void put(Word *set, int point) { set[point / WORD_BITS] |= (Word)1 << point % WORD_BITS; }

static bool lies_on(const Walk *W, const Word *face, int facet) {
    for (int i = 0; i < W->words; i++)
        if (face[i] & ~W->on[facet][i]) return false;
    return true;
}

/* Returns whether two points or more are left. */
static bool cut(const Walk *W, Word *side, const Word *face, int facet) {
    int seen = 0;
    for (int i = 0; i < W->words; i++) {
        side[i] = face[i] & W->on[facet][i];
        if (side[i]) seen++;
        if (side[i] & (side[i] - 1)) seen++;
    }
    return seen >= 2;
}

static int point_number(const Ideal *points, const Exponent *m) {
    int low = 0, high = points->count - 1;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        if (mono_compare(points->ring, poly_lead(points->g[middle]), m) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* One face */

/* A variable that no facet through the face weighs, so that the face runs along its axis; or -1. */
static int open_axis(const Walk *W, const bool *through) {
    for (int v = 0; v < W->P->ring->n; v++) {
        int f = 0;
        while (f < W->P->count && !(through[f] && W->P->facet[f][v])) f++;
        if (f == W->P->count) return v;
    }
    return -1;
}

/* The only term that some generator has on the face; or NO_POINT. */
static int lone_term(const Walk *W, const Word *face) {
    for (int i = 0; i < W->I->count; i++) {
        int count = 0, point = NO_POINT;
        for (int j = 0; j < W->I->g[i]->length && count < 2; j++) {
            if (!has(face, W->point_of[i][j])) continue;
            point = W->point_of[i][j];
            count++;
        }
        ctx_spend(W->I->ring->ctx, 1 + (Counter)W->I->g[i]->length / SCANS_PER_UNIT);
        if (count == 1) return point;
    }
    return NO_POINT;
}

/* A basis of the span of the generators' parts on the face, in reduced echelon form. */
static const Ideal *parts_on(const Walk *W, const Word *face) {
    const Ring *R = W->I->ring;
    Ideal *parts = ideal_new(R);
    for (int i = 0; i < W->I->count; i++) {
        const Poly *g = W->I->g[i];
        Poly *part = poly_new(R, g->length);
        for (int j = 0; j < g->length; j++)
            if (has(face, W->point_of[i][j])) poly_append(part, g->coef[j], poly_monomial(g, j));
        ideal_push(parts, part);
    }
    return linear_echelon(parts);
}

static int lone_part(const Walk *W, const Ideal *parts) {
    for (int i = 0; i < parts->count; i++)
        if (parts->g[i]->length == 1) return point_number(W->points, poly_lead(parts->g[i]));
    return NO_POINT;
}

/* The parts are homogeneous for the weights of each facet through the face. So a zero can be scaled until
 * it is 1 in the pivot columns of those weights. Numbers the other variables, and returns their count. */
static int number_free_variables(const Walk *W, const bool *through, int *where) {
    const Ring *R = W->P->ring;
    const Field F = gf_prime_field(RANK_PRIME);
    Span *gradings = span_new(R->ctx, &F, R->n, R->n);
    Coef *row = NEW(R->ctx, Coef, R->n);
    for (int f = 0; f < W->P->count; f++) {
        if (!through[f]) continue;
        for (int v = 0; v < R->n; v++) row[v] = field_integer(&F, W->P->facet[f][v]);
        span_add(gradings, row);
    }
    int count = 0;
    for (int v = 0; v < R->n; v++) where[v] = gradings->row[v] ? -1 : count++;
    return count;
}

static bool is_term(const Poly *f) { return f->length == 1; }

/* No part is a single term. One more variable is the inverse of the product of the others. */
static bool vanish_on_torus(const Walk *W, const Ideal *parts, const bool *through) {
    const Ring *R = parts->ring;
    if (parts->count == 1) return true;
    int *where = NEW(R->ctx, int, R->n);
    const Ring *T = ring_by_degree(R->ctx, &R->field, number_free_variables(W, through, where) + 1, false);
    Ideal *system = ideal_rename(T, parts, where);
    Exponent *all = mono_new(T);
    for (int v = 0; v < T->n; v++) mono_raise(T, all, v, 1);
    ideal_push(system, poly_sub(poly_term(T, 1, all), poly_constant(T, 1)));
    const Ideal *G = basis_unreduced(NULL, system, is_term);
    return !is_term(G->g[G->count - 1]);
}

/* The walk */

static bool holds_degenerate_face(Walk *W, const Word *face);

/* The same for the faces that lie on one of the chosen facets. */
static bool sides_hold_degenerate_face(Walk *W, const Word *face, const bool *chosen) {
    Word *side = NEW(W->I->ring->ctx, Word, W->words);
    bool found = false;
    for (int f = 0; f < W->P->count && !found; f++) {
        if (!chosen[f]) continue;
        found = cut(W, side, face, f) && holds_degenerate_face(W, side);
        W->done[f] = true;
    }
    for (int f = 0; f < W->P->count; f++)
        if (chosen[f]) W->done[f] = false;
    return found;
}

/* The smaller faces are tested first, since their tests are the cheaper. */
static bool visit(Walk *W, const Word *face) {
    const Polyhedron *P = W->P;
    Context *ctx = P->ring->ctx;
    bool *through = NEW(ctx, bool, P->count), *chosen = NEW(ctx, bool, P->count);
    ctx_spend(ctx, (Counter)P->count * (Counter)W->words);
    for (int f = 0; f < P->count; f++) {
        through[f] = lies_on(W, face, f);
        if (through[f] && W->done[f]) return false;
    }
    const int axis = P->ring->global ? -1 : open_axis(W, through);
    int lone = lone_term(W, face);
    const Ideal *parts = lone == NO_POINT && axis < 0 ? parts_on(W, face) : NULL;
    if (parts) lone = lone_part(W, parts);
    for (int f = 0; f < P->count; f++) {
        const bool needed = lone != NO_POINT ? !has(W->on[f], lone) : axis < 0 || P->facet[f][axis] != 0;
        chosen[f] = needed && !through[f] && !W->done[f];
    }
    if (sides_hold_degenerate_face(W, face, chosen)) return true;
    return parts && lone == NO_POINT && vanish_on_torus(W, parts, through);
}

static bool holds_degenerate_face(Walk *W, const Word *face) {
    Context *ctx = W->I->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    const bool found = visit(W, face);
    ctx_release(ctx, mark);
    return found;
}

static Walk walk_new(const Ideal *I, const Polyhedron *P) {
    Context *ctx = I->ring->ctx;
    const Ideal *points = ideal_support(I);
    const Walk W = {.I = I,
                    .points = points,
                    .P = P,
                    .words = points->count / WORD_BITS + 1,
                    .point_of = NEW(ctx, int *, I->count),
                    .on = NEW(ctx, Word *, P->count),
                    .done = NEW(ctx, bool, P->count)};
    for (int i = 0; i < I->count; i++) {
        W.point_of[i] = NEW(ctx, int, I->g[i]->length);
        for (int j = 0; j < I->g[i]->length; j++)
            W.point_of[i][j] = point_number(points, poly_monomial(I->g[i], j));
    }
    for (int f = 0; f < P->count; f++) {
        W.on[f] = NEW(ctx, Word, W.words);
        for (int i = 0; i < points->count; i++)
            if (!polyhedron_height(P, f, poly_lead(points->g[i]), 1)) put(W.on[f], i);
        ctx_spend(ctx, (Counter)points->count);
    }
    return W;
}

bool faces_are_nondegenerate(const Ideal *I, const Polyhedron *P) {
    if (ideal_is_monomial(I)) return true;
    Context *ctx = I->ring->ctx;
    const Mark mark = ctx_mark(ctx);
    Walk W = walk_new(I, P);
    Word *whole = NEW(ctx, Word, W.words);
    for (int i = 0; i < W.points->count; i++) put(whole, i);
    const bool degenerate = visit(&W, whole);
    ctx_release(ctx, mark);
    return !degenerate;
}
