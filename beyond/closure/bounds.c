/* Notes are copied and pinned, so they outlive the method that made them, however it ends.
 *
 * Invariant: a bound is used only after bounds_carried has shown that it holds for I. docs/proofs.md says
 * which do. */
#include "bounds.h"

#include "polyhedra/newton.h"

enum {
    NOTES_PER_SUBJECT = 4,
    /* The bounds are read after a limit has been reached, so that may take only a moment more. */
    STEP_BUDGET = 1 << 23,
    TOTAL_BUDGET = 1 << 25
};

/* Taking notes */

static void pin_list(const Ideal *list) {
    if (!list) return;
    Context *ctx = list->ring->ctx;
    for (int i = 0; i < list->count; i++) ctx_pin(ctx, list->g[i]);
    ctx_pin(ctx, list->g);
    ctx_pin(ctx, list);
}

static void free_list(Context *ctx, const Ideal *list) {
    if (!list) return;
    for (int i = 0; i < list->count; i++) ctx_free(ctx, list->g[i]);
    ctx_free(ctx, list->g);
    ctx_free(ctx, list);
}

static void drop_note(Bounds *B, int i) {
    Context *ctx = B->ctx;
    free_list(ctx, B->note[i].bound);
    free_list(ctx, B->note[i].subject);
    free_list(ctx, B->note[i].relations);
    B->count--;
    memmove(B->note + i, B->note + i + 1, (size_t)(B->count - i) * sizeof *B->note);
}

void bounds_restart(Bounds *B, const Ideal *I, int k) {
    while (B->count) drop_note(B, B->count - 1);
    if (I) B->ctx = I->ring->ctx;
    B->I = I;
    B->k = k;
}

/* A list in R that shares no polynomial with the given one, which may be NULL. */
static Ideal *copy_list(const Ring *R, const Ideal *list) {
    Ideal *copy = ideal_new(R);
    for (int i = 0; list && i < list->count; i++)
        ideal_push(copy, list->ring == R ? poly_scale(list->g[i], 1, NULL) : poly_in(R, list->g[i]));
    return copy;
}

/* Generators of I in R. From a local ring to a global one, powers of the variables remove all other zeros. */
static const Ideal *copy_ideal(const Ring *R, const Ideal *I) {
    const Ideal *list = ideal_generators(I);
    Ideal *copy = copy_list(R, list);
    if (!list->standard) ideal_append(copy, copy_list(R, leads_edge(list)));
    if (I->ring->local && R->global)
        for (int v = 0; v < R->n; v++) ideal_push(copy, poly_variable(R, v, I->corner));
    return copy;
}

/* Whether the bound's ring is localized in a way that lets it hold in R. */
static bool reaches(const Ring *R, const Progress *found) {
    const Ring *S = found->bound->ring;
    if (S == R) return true;
    if (!found->subject || S->n != R->n || field_size(&S->field) != field_size(&R->field)) return false;
    if (S->global || (S->local && R->local)) return true;
    const bool finite = found->bound->corner != NO_CORNER && found->subject->corner != NO_CORNER;
    return found->kind == PROGRESS_UPPER_BOUND && S->local && R->global && finite;
}

static bool same_list(const Ideal *a, const Ideal *b) {
    if (!a || !b || a->count != b->count) return a == b;
    for (int i = 0; i < a->count; i++)
        if (!poly_equal(a->g[i], b->g[i])) return false;
    return true;
}

/* Later bounds are mostly better, so the oldest of the same sort gives way. */
static void make_room(Bounds *B, const BoundNote *note) {
    int oldest = 0, alike = 0;
    for (int i = B->count - 1; i >= 0; i--) {
        if (B->note[i].upper != note->upper || !same_list(B->note[i].subject, note->subject)) continue;
        oldest = i;
        alike++;
    }
    if (alike == NOTES_PER_SUBJECT || B->count == MOST_BOUND_NOTES) drop_note(B, oldest);
}

/* Copying can fail, or give a rival its turn, so the notes change only after it. */
void bounds_note(Bounds *B, const Progress *found) {
    if (!B->I || found->k != B->k || !reaches(B->I->ring, found)) return;
    const Ring *R = B->I->ring;
    const Mark mark = ctx_mark(R->ctx);
    BoundNote note = {.upper = found->kind == PROGRESS_UPPER_BOUND, .bound = copy_ideal(R, found->bound)};
    if (found->subject && found->subject != B->I) {
        note.subject = copy_ideal(R, found->subject);
        note.relations = copy_list(R, found->bound->ring->J);
    }
    make_room(B, &note);
    pin_list(note.bound);
    pin_list(note.subject);
    pin_list(note.relations);
    B->note[B->count++] = note;
    ctx_release(R->ctx, mark);
}

/* Reading them */

static bool has_same_relations(const Ring *R, const Ideal *relations) {
    if (!R->J || !relations->count) return !R->J && !relations->count;
    const Ring *ambient = ring_ambient(R);
    return ideal_equal(ideal_in(ambient, R->J), ideal_in(ambient, relations));
}

const Ideal *bounds_carried(const Bounds *B, int i) {
    const BoundNote *note = B->note + i;
    if (!note->subject) return note->bound;
    if (!has_same_relations(B->I->ring, note->relations)) return NULL;
    const Ideal *smaller = note->upper ? B->I : note->subject;
    const Ideal *larger = note->upper ? note->subject : B->I;
    return ideal_subset(smaller, basis_if_found(larger)) ? note->bound : NULL;
}

/* Each of the following steps has a budget of its own, and changes the result only as it ends. */
typedef struct {
    const Bounds *B;
    int note;
    const Ideal *power, *lower, *upper;
    BestBounds best;
} Merge;

static bool attempt(void (*step)(void *), Merge *merge) {
    return budget_try_optional(merge->B->ctx, STEP_BUDGET, step, merge);
}

static void start_from_power(void *data) {
    Merge *merge = data;
    merge->power = ideal_power(basis_if_found(merge->B->I), merge->B->k);
    merge->lower = merge->power;
}

static void cut_upper(Merge *merge, const Ideal *bound) {
    bound = basis_if_found(bound);
    if (ideal_is_unit(bound) || (merge->upper && ideal_subset(merge->upper, bound))) return;
    const bool better = !merge->upper || ideal_subset(bound, merge->upper);
    merge->upper = better ? bound : basis_if_found(ideal_intersect(merge->upper, bound));
}

static void take_note(void *data) {
    Merge *merge = data;
    const Ideal *bound = bounds_carried(merge->B, merge->note);
    if (!bound) return;
    if (merge->B->note[merge->note].upper)
        cut_upper(merge, bound);
    else if (merge->lower)
        merge->lower = ideal_sum(merge->lower, bound);
}

static void take_polyhedron(void *data) {
    Merge *merge = data;
    const Newton *hull = newton_hull(merge->B->I);
    if (hull) cut_upper(merge, newton_closure(hull, merge->B->k, NULL));
}

static void list_lower(void *data) {
    Merge *merge = data;
    const Ideal *fresh = NULL;
    merge->best.lower = ideal_generators_over(merge->lower, merge->power, &fresh);
    merge->best.fresh = fresh;
}

static void list_upper(void *data) {
    Merge *merge = data;
    merge->best.upper = ideal_minimal(merge->upper);
}

static void measure_gap(void *data) {
    Merge *merge = data;
    const Ideal *lower = basis_if_found(merge->lower);
    merge->best.doubtful = ideal_outside(merge->best.upper, lower);
}

static void count_dimensions(void *data) {
    Merge *merge = data;
    const Ideal *lower = basis_if_found(merge->lower);
    if (!ideal_is_finite(lower)) return;
    const int outside = gb_staircase(gb_extend(lower, merge->best.upper))->count;
    merge->best.dimensions = gb_staircase(lower)->count - outside;
}

BestBounds bounds_best(const Bounds *B) {
    const Context *ctx = B->I->ring->ctx;
    Merge merge = {.B = B, .best.dimensions = -1};
    attempt(start_from_power, &merge);
    const Counter end = ctx->work + TOTAL_BUDGET;
    for (merge.note = B->count - 1; merge.note >= 0 && ctx->work < end; merge.note--)
        attempt(take_note, &merge);
    attempt(take_polyhedron, &merge);
    if (merge.lower) attempt(list_lower, &merge);
    if (!merge.upper) return merge.best;
    merge.best.upper = ideal_generators(merge.upper);
    attempt(list_upper, &merge);
    if (merge.best.lower && attempt(measure_gap, &merge)) attempt(count_dimensions, &merge);
    return merge.best;
}
