/* Standard bases in a local or mixed order, when no corner is known. Mora's algorithm can wander for very
 * long, so two other ways take turns with it. */
#include "local_basis.h"

#include "basis.h"
#include "ideals.h"
#include "monomial_ideal.h"
#include "polynomials.h"
#include "schedule.h"
#include "vectors.h"

enum {
    FIRST_TURN = 1 << 15,   /* most bases are tiny, so the turns start short */
    QUICK_BUDGET = 1 << 17, /* for a whole basis, before we ask only whether the ideal is finite */
    FOUND_TURN = 1 << 26,   /* the last one for basis_if_found */
    FIRST_GUESS = 4,        /* of a corner, in units of the heaviest weight */
    LARGE_GUESS = 20,
    HIGHEST_GUESS = 1 << 20 /* no staircase of that height could be stored */
};

typedef struct {
    const Ideal *I, *found;
    Weight *guess; /* the least corner that has not been ruled out; it outlasts a turn */
} Search;

/* Without a corner, later work starts from generators, and the given ones are the simplest. */
static const Ideal *with_generators(const Ideal *found, const Ideal *I) {
    if (gb_is_linear(found)) return found;
    Ideal *G = ideal_copy(found);
    G->standard = true;
    G->shorter = I;
    return G;
}

static void by_mora(void *data) {
    Search *search = data;
    search->I->ring->ctx->twins = NULL; /* until the turn ends */
    search->found = with_generators(gb_extend(NULL, search->I), search->I);
}

static bool may_be_finite(const void *data) {
    const Ideal *I = ((const Search *)data)->I;
    const Ring *R = I->ring;
    return gb_has_corners(R) && I->count + (R->J ? R->J->count : 0) >= R->n;
}

/* Works modulo the monomials from a guessed corner on. If those of a smaller weight turn out to lie in the
 * ideal as well, then by Nakayama's lemma the guess added nothing. */
static void by_guesses(void *data) {
    Search *search = data;
    Context *ctx = search->I->ring->ctx;
    const Weight step = ring_heaviest_local_weight(search->I->ring);
    Ideal *cut = ideal_copy(search->I);
    const Mark mark = ctx_mark(ctx);
    while (*search->guess < HIGHEST_GUESS) {
        cut->corner = *search->guess;
        search->found = basis_reduced(NULL, cut);
        if (search->found->corner <= cut->corner - step) return;
        ctx_release(ctx, mark);
        /* The cost is a high power of the guess, so a large one grows in small steps. */
        *search->guess += cut->corner / (cut->corner < LARGE_GUESS * step ? 2 : 6);
    }
    budget_give_up(ctx);
}

/* Lazard's way: a global basis of the homogenized generators is a standard basis once the new variable is
 * 1. */
static void by_lazard(void *data) {
    Search *search = data;
    const Ring *R = search->I->ring;
    const int n = R->n + 1;
    Exponent *matrix = NEW(R->ctx, Exponent, (R->rows + 1) * n);
    for (int v = 0; v < n; v++) matrix[v] = v < R->n ? R->degree[v] : 1;
    for (int r = 0; r < R->rows; r++)
        for (int v = 0; v < R->n; v++) matrix[(r + 1) * n + v] = R->matrix[r * R->n + v];
    const Ring *H = ring_new(R->ctx, &R->field, n, R->rows + 1, matrix);
    Ideal *given = ideal_in(H, search->I);
    ideal_append(given, ideal_in(H, R->J));

    const Ideal *basis = ideal_in(R, basis_unreduced(NULL, ideal_homogenize(given, R->n), NULL));
    Ideal *simpler = ideal_new(R);
    for (int i = 0; i < basis->count; i++) ideal_push(simpler, gb_without_unit(basis->g[i]));
    search->found = with_generators(basis_reduced(simpler, ideal_new(R)), search->I);
}

static int lazard_share(const void *search) { return may_be_finite(search) ? FULL_SHARE / 4 : FULL_SHARE; }

/* Mora's way is quick if it ends at all, so it goes first with a small share. */
static const MethodRow basis_methods[] = {
    {.share = FULL_SHARE / 8, .run = by_mora},
    {.applies = may_be_finite, .share = FULL_SHARE, .run = by_guesses},
    {.share_for = lazard_share, .run = by_lazard},
};

/* A standard basis; or I, if none is found by the last turn. */
static const Ideal *search_for_basis(const Ideal *I, Counter last_turn) {
    const Mark mark = ctx_mark(I->ring->ctx);
    const Schedule rounds = {METHODS(basis_methods, Search), .kind = SCHEDULE_ROUNDS,
                             .first_turn = FIRST_TURN, .last_turn = last_turn};
    Weight guess = (Weight)FIRST_GUESS * ring_heaviest_local_weight(I->ring);
    Search search = {.I = I, .found = I, .guess = &guess};
    schedule_try(I->ring->ctx, &rounds, &search);
    return ideal_return(search.found, mark);
}

const Ideal *basis_if_found(const Ideal *I) {
    if (basis_is_easy(I) || I->standard || !I->ring->ctx->twins) return gb_standard(I);
    return search_for_basis(I, FOUND_TURN);
}

/* Whether the ideal is finite */

static void by_any_way(void *data) {
    Search *search = data;
    search->found = search_for_basis(search->I, NO_BUDGET);
}

/* If the zeros off some hyperplane x = 0 reach the origin, then the origin is not an isolated zero. */
static void by_saturation(void *data) {
    Search *search = data;
    const Ring *R = search->I->ring, *whole = ring_global(R);
    const Ideal *G = gb_standard(ideal_in(whole, search->I));
    for (int v = 0; v < R->n && !gb_is_finite(G); v++) {
        if (!ring_is_local_variable(R, v)) continue;
        const Ideal *rest = ideal_saturate(G, ideal_of(poly_variable(whole, v, 1)));
        if (ideal_is_unit(ideal_sum(rest, ring_origin(R, whole)))) continue;
        search->found = search->I;
        return;
    }
    budget_give_up(R->ctx);
}

/* Whether an axis lies among the zeros. */
static bool vanishes_on_an_axis(const Ideal *I) {
    Ideal *all = ideal_copy(I);
    ideal_append(all, I->ring->J);
    return !gb_is_finite(ideal_support(all));
}

/* The first ends if the ideal is finite, the second if a local one is not, and the last always. */
static const MethodRow finiteness_methods[] = {
    {.share = FULL_SHARE, .run = by_guesses},
    {.share = FULL_SHARE / 2, .run = by_saturation},
    {.share = FULL_SHARE / 8, .run = by_any_way},
};

const Ideal *basis_if_finite(const Ideal *I) {
    const Ring *R = I->ring;
    if (basis_is_easy(I) || I->standard || !gb_has_corners(R) || !R->ctx->twins) return basis_if_found(I);
    const Mark mark = ctx_mark(R->ctx);
    Weight guess = (Weight)FIRST_GUESS * ring_heaviest_local_weight(R);
    Search search = {.I = I, .found = I, .guess = &guess};
    if (!may_be_finite(&search) || (R->local && vanishes_on_an_axis(I))) return ideal_return(I, mark);
    if (!budget_try(R->ctx, QUICK_BUDGET, by_any_way, &search))
        schedule_run(R->ctx, &(Schedule){METHODS(finiteness_methods, Search)}, &search);
    return ideal_return(search.found, mark);
}

const Ideal *fast_extend(const Ideal *known, const Ideal *I) {
    const Ring *R = I->ring;
    const Mark mark = ctx_mark(R->ctx);
    if (!known && ideal_is_monomial(I)) {
        const Ideal *G = leads_minimal(ideal_copy(I));
        if (G->corner <= I->corner) return ideal_return(G, mark);
    }
    if (gb_is_linear(I) || (known && (gb_is_linear(known) || I->count == 0))) return basis_reduced(known, I);
    Ideal *all = ideal_in(R, known ? ideal_generators(known) : NULL);
    ideal_append(all, I);
    return ideal_return(search_for_basis(all, NO_BUDGET), mark);
}
