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
    LAST_TURN = 1 << 17,    /* after it, starting afresh would waste too much, and the methods race */
    FOUND_BUDGET = 3 << 24, /* for basis_if_found */
    FIRST_GUESS = 4,        /* of a corner, in units of the heaviest weight */
    LARGE_GUESS = 16,       /* a smaller one costs too little to be chosen with care */
    SLOPE_STEPS = 3,        /* the Hilbert function is uneven, so its slope is taken over so many */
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

/* About the number of monomials of this weight that no lead of G divides. */
static Weight width_at(const Ideal *G, Weight weight) {
    Ideal *cut = ideal_copy(G);
    cut->corner = weight;
    return leads_edge(cut)->count;
}

/* G is a basis modulo a guess that was too low. The cost is a high power of the guess, so we look where the
 * Hilbert function is heading. In n variables it ends like the (n - 1)th power of the distance to the corner,
 * which is then n - 1 times its value over its slope. From afar that is too rough, and we go a third of the
 * way. A stride is never so short that the guesses could creep. */
static Weight next_guess(const Ideal *G, Weight guess, Weight step) {
    const Weight longest = guess / 2, shortest = guess / 16;
    if (guess < LARGE_GUESS * step) return guess + longest;
    const Weight width = width_at(G, guess - step);
    const Weight fall = width_at(G, guess - (SLOPE_STEPS + 1) * step) - width;
    if (fall <= 0) return guess + longest;
    const Weight distance = step * (1 + (G->ring->n - 1) * width * SLOPE_STEPS / fall);
    const Weight stride = distance <= guess / 3 ? distance : distance / 3;
    return guess + MAX(shortest, MIN(stride, longest));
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
        search->found = basis_reduced_within(cut, cut->corner - step);
        if (search->found->standard) return;
        *search->guess = next_guess(search->found, cut->corner, step);
        ctx_release(ctx, mark);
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

static Search search_new(const Ideal *I) {
    Weight *guess = NEW(I->ring->ctx, Weight, 1);
    *guess = (Weight)FIRST_GUESS * ring_heaviest_local_weight(I->ring);
    return (Search){.I = I, .found = I, .guess = guess};
}

static void by_any_way(void *data) {
    Search *search = data;
    Context *ctx = search->I->ring->ctx;
    const Schedule rounds = {METHODS(basis_methods, Search), .kind = SCHEDULE_ROUNDS,
                             .first_turn = FIRST_TURN, .last_turn = LAST_TURN};
    if (!schedule_try(ctx, &rounds, search))
        schedule_run(ctx, &(Schedule){METHODS(basis_methods, Search)}, search);
}

/* Awkward weights */

/* A division may step through every power of a light variable below the corner. But if the ideal is finite,
 * the order by degree soon shows that it has far lower ones, and as divisors they end each such chain.
 * Returns those powers, with a corner; or NULL. */
static const Ideal *powers_within(const Ideal *I) {
    const Ring *R = I->ring;
    const Ideal *G = basis_if_finite(ideal_in(ring_in_degree_order(R, true), I));
    if (!ideal_is_finite(G) || G->corner == 0) return NULL;
    Ideal *powers = ideal_new(R);
    powers->corner = (G->corner - 1) * ring_heaviest_local_weight(R) + 1;
    if (powers->corner > MAX_EXPONENT / (2 * R->n + 2)) return NULL; /* an lcm might overflow */
    for (int v = 0; v < R->n; v++) ideal_push(powers, poly_variable(R, v, G->corner));
    return powers;
}

static bool needs_powers(const Ideal *I) {
    const Ring *R = I->ring;
    return R->local && gb_has_corners(R) && ring_has_awkward_weights(R) && !ideal_is_monomial(I);
}

/* A standard basis; or NULL, unless the generators make the ideal finite. */
static const Ideal *basis_over_powers(const Ideal *I) {
    const Ideal *powers = powers_within(I);
    if (!powers) return NULL;
    Ideal *all = ideal_copy(I);
    ideal_append(all, I->ring->J);
    all->corner = I->corner;
    return basis_reduced(powers, all);
}

const Ideal *basis_if_found(const Ideal *I) {
    Context *ctx = I->ring->ctx;
    if (basis_is_easy(I) || I->standard || !ctx->twins) return gb_standard(I);
    const Mark mark = ctx_mark(ctx);
    const Ideal *G = needs_powers(I) ? basis_over_powers(I) : NULL;
    if (G) return ideal_return(G, mark);
    Search search = search_new(I);
    return ideal_return(budget_try(ctx, FOUND_BUDGET, by_any_way, &search) ? search.found : I, mark);
}

/* Whether the ideal is finite */

/* A rival keeps guesses of its own. */
static void by_fresh_search(void *data) {
    Search *search = data;
    *search = search_new(search->I);
    by_any_way(search);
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
    {.share = FULL_SHARE / 8, .run = by_fresh_search},
};

const Ideal *basis_if_finite(const Ideal *I) {
    const Ring *R = I->ring;
    if (basis_is_easy(I) || I->standard || !gb_has_corners(R) || !R->ctx->twins) return basis_if_found(I);
    const Mark mark = ctx_mark(R->ctx);
    Search search = search_new(I);
    if (!may_be_finite(&search) || (R->local && vanishes_on_an_axis(I))) return ideal_return(I, mark);
    const Ideal *G = needs_powers(I) ? basis_over_powers(I) : NULL;
    if (G) return ideal_return(G, mark);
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
    const Ideal *finite = !known && needs_powers(I) ? basis_over_powers(I) : NULL;
    if (finite) return ideal_return(finite, mark);
    if (gb_is_linear(I) || (known && (gb_is_linear(known) || I->count == 0))) return basis_reduced(known, I);
    Ideal *all = ideal_in(R, known ? ideal_generators(known) : NULL);
    ideal_append(all, I);
    Search search = search_new(all);
    by_any_way(&search);
    return ideal_return(search.found, mark);
}
