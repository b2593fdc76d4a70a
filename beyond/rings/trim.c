/* Each step offers a shorter presentation of the same ring, and is taken only if it ends within its budget.
 *
 * Invariant: between steps, the presentation is whole: its relations are a standard basis, and the images are
 * those of the given variables. */
#include "trim.h"

enum {
    LEAST_BUDGET = 1 << 18, /* enough for every small ring */
    FEW_BASES = 4,          /* the search for needless relations starts only if it can pay for so many */
    MOST_BUDGET = 1 << 22,  /* a ring that needs more is too long to read anyway */
    SHARE = 3,        /* each step may take this fraction of the work that the question has taken so far */
    DEGREE_GROWTH = 2 /* that the removal of a variable may cause in the relations */
};

const Ideal *presentation_relations(const Presentation *shown) {
    const Ideal *J = shown->ring->J;
    const bool structured = shown->weighted || shown->ring->dependent;
    return J && J->shorter && !structured ? J->shorter : J;
}

typedef struct {
    Presentation shown;
    int given;
    int variable;       /* to remove, or -1 */
    const Poly *value;  /* of that variable */
    const Ideal *basis; /* generators of the relations, free of that variable */
} Move;

/* Presents the ring without the variable, in the order by degree. A tie goes to the fractions. */
static void move(void *data) {
    enum { ROWS = 2 };
    Move *task = data;
    const Presentation old = task->shown;
    const Ring *B = old.ring;
    const int n = B->n - (task->variable >= 0);
    int *where = NEW(B->ctx, int, B->n);
    int *source = NEW(B->ctx, int, n);
    Exponent *matrix = NEW(B->ctx, Exponent, ROWS * n);
    for (int v = 0, w = 0; v < B->n; v++) {
        where[v] = v == task->variable ? -1 : w;
        if (where[v] < 0) continue;
        source[w] = old.source[v];
        matrix[w] = B->degree[v];
        matrix[n + w] = old.source[v] < 0;
        w++;
    }
    Ring *C = ring_new(B->ctx, &B->field, n, ROWS, matrix);
    ring_quotient(C, ideal_rename(C, task->basis, where));
    const Poly **image = NEW(B->ctx, const Poly *, task->given);
    for (int v = 0; v < task->given; v++) {
        const Poly *f =
            task->value ? poly_map_variable(old.image[v], task->variable, task->value) : old.image[v];
        image[v] = poly_rename(C, f, where);
    }
    task->shown = (Presentation){C, source, image, false};
}

typedef struct {
    int64_t terms, degree;
} Size;

static Size size_of(const Ideal *I) {
    Size size = {0, 0};
    for (int i = 0; i < I->count; i++) {
        size.terms += I->g[i]->length;
        size.degree = MAX(size.degree, I->g[i]->degree);
    }
    return size;
}

/* Gives up if the relations would get longer. */
static void substitute(void *data) {
    Move *task = data;
    const Ring *B = task->shown.ring;
    const Ideal *relations = presentation_relations(&task->shown);
    const Size before = size_of(relations);
    Ideal *rest = ideal_new(B);
    for (int i = 0; i < relations->count; i++) {
        const Poly *f = relations->g[i];
        const int64_t degree = (int64_t)poly_degree_in(f, task->variable) * task->value->degree;
        if (degree > DEGREE_GROWTH * before.degree) budget_give_up(B->ctx);
        ideal_push(rest, poly_map_variable(f, task->variable, task->value));
    }
    if (size_of(rest).terms > before.terms) budget_give_up(B->ctx);
    task->basis = rest;
    move(task);
}

static bool remove_a_variable(Presentation *shown, int given, Counter budget) {
    const Ring *B = shown->ring;
    for (int i = 0; B->J && B->n > 1 && i < B->J->count; i++)
        for (int v = 0; v < B->n; v++) {
            Move task = {*shown, given, v, poly_solve_for(B->J->g[i], v), NULL};
            if (!task.value || !budget_try(B->ctx, budget, substitute, &task)) continue;
            *shown = task.shown;
            return true;
        }
    return false;
}

/* Returns whether any went. */
static bool remove_variables(Presentation *shown, int given, Counter budget) {
    bool any = false;
    while (remove_a_variable(shown, given, budget)) any = true;
    return any;
}

typedef struct {
    const Ideal *list; /* in the polynomial ring */
    int height;
} Relations;

static int64_t room_for(const Poly *f) { return ((int64_t)f->degree + 1) * f->length; }

static int by_room(const void *f, const void *g, const void *unused) {
    (void)unused;
    return (room_for(f) > room_for(g)) - (room_for(f) < room_for(g));
}

typedef struct {
    const Ideal *basis;
    const Poly *f;
} Addition;

static void add_to_basis(void *data) {
    Addition *task = data;
    task->basis = basis_unreduced(task->basis, ideal_of(task->f), NULL);
}

/* Keeps each relation that the shorter ones are not seen to give. Past the budget, their basis stops growing.
 */
static const Ideal *needed(const Ideal *relations, Counter budget) {
    const Ring *R = relations->ring;
    const Counter end = R->ctx->work + budget;
    Ideal *sorted = ideal_copy(relations);
    sort_pointers(R->ctx, (const void **)sorted->g, sorted->count, by_room, NULL);
    Ideal *kept = ideal_new(R);
    Addition task = {gb_standard(ideal_new(R)), NULL};
    for (int i = 0; i < sorted->count; i++) {
        task.f = gb_normal_form(sorted->g[i], task.basis);
        if (poly_is_zero(task.f)) continue;
        ideal_push(kept, sorted->g[i]);
        if (R->ctx->work < end) budget_try(R->ctx, end - R->ctx->work, add_to_basis, &task);
    }
    return kept;
}

/* Drops each relation that all the others give, from the longest down. */
static void drop_needless(void *data) {
    Relations *task = data;
    Ideal *kept = ideal_copy(task->list);
    for (int i = kept->count - 1; i >= 0 && kept->count > task->height; i--) {
        Ideal *others = ideal_new(kept->ring);
        for (int j = 0; j < kept->count; j++)
            if (j != i) ideal_push(others, kept->g[j]);
        if (ideal_contains(others, kept->g[i])) kept = others;
    }
    task->list = kept;
}

static void shorten_relations(Presentation *shown, Counter budget) {
    const Ring *B = shown->ring;
    if (!B->J || B->J->count == 1) return;
    Relations task = {ideal_in(ring_ambient(B), B->J), B->n - ring_dimension(B)};
    if (task.list->count == task.height) return;
    const Counter start = B->ctx->work;
    task.list = needed(task.list, budget);
    const Counter one_basis = B->ctx->work - start;
    if (B->J->shorter && B->J->shorter->count < task.list->count)
        task.list = ideal_in(task.list->ring, B->J->shorter);
    const bool affordable = one_basis < budget / FEW_BASES;
    if (affordable) budget_try(B->ctx, budget, drop_needless, &task);
    Ring *C = ring_ambient(B);
    Ideal *J = ideal_in(C, B->J);
    J->standard = true;
    J->shorter = ideal_in(C, task.list);
    C->J = J;
    shown->ring = C;
}

Presentation trim_presentation(Presentation shown, int given, bool drop) {
    Context *ctx = shown.ring->ctx;
    const Counter budget = MIN(MAX(ctx->work / SHARE, LEAST_BUDGET), MOST_BUDGET);
    Move task = {shown, given, -1, NULL, shown.ring->J};
    if (!budget_try(ctx, budget, move, &task)) return shown;
    shown = task.shown;
    if (drop) remove_variables(&shown, given, budget);
    do shorten_relations(&shown, budget);
    while (drop && remove_variables(&shown, given, budget));
    for (int v = 0; v < given; v++) shown.image[v] = poly_in(shown.ring, shown.image[v]);
    return shown;
}
