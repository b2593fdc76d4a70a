/* A yes comes from the powers of I, and a no from a generator that is not integral over J. At a point, the
 * fibre cone gives either.
 *
 * Invariant: a method that cannot decide gives up or runs on, so whichever finishes has a proof. */
#include "is_reduction.h"

#include "invariants.h"
#include "member.h"
#include "witness.h"

typedef struct {
    const Ideal *J, *I;
    const Ideal *fresh; /* the generators of I outside J */
    const Ideal *local; /* I at the origin; NULL if that point alone does not decide */
    int number;
    const Poly *element;
} Task;

static const Ring *ring_of(const Task *task) { return task->I->ring; }

/* The fibre cone */

static bool is_at_origin(const void *task) { return ((const Task *)task)->local != NULL; }

static void by_degrees(void *data) {
    Task *task = data;
    FibreCone cone = cone_new(task->local);
    const Ideal *forms = cone_forms(&cone, task->J);
    if (forms->count < cone_least_dimension(&cone)) return;
    do {
        cone = cone_grown(&cone);
        task->number = cone_top_degree(&cone, forms);
    } while (task->number == NO_REDUCTION || task->number > cone.degree);
}

static void by_whole_cone(void *data) {
    Task *task = data;
    const FibreCone start = cone_new(task->local), cone = cone_completed(&start);
    task->number = cone_top_degree(&cone, cone_forms(&cone, task->J));
}

/* Powers */

static bool is_not_at_origin(const void *task) { return !is_at_origin(task); }

static void by_powers(void *data) {
    Task *task = data;
    const Ring *A = ring_of(task), *whole = ring_global(A);
    const Ideal *at = A->global ? NULL : ring_origin(A, whole);
    task->number =
        reduction_number(ideal_in(whole, task->J), ideal_in(whole, task->fresh), at, INT_MAX, NULL);
}

/* One generator */

static void find_element(Task *task, bool (*is_excluded)(const void *by, const Poly *f), const void *by) {
    for (int i = 0; i < task->fresh->count && !task->element; i++)
        if (is_excluded(by, task->fresh->g[i])) task->element = task->fresh->g[i];
    if (!task->element) budget_give_up(ring_of(task)->ctx);
}

static bool is_too_light(const void *hull, const Poly *f) {
    int64_t weight = 0;
    return hull && newton_exclude(hull, f, 1, &weight) >= 0;
}

static void by_weights(void *task) { find_element(task, is_too_light, newton_hull(((Task *)task)->J)); }

static bool is_outside_radical(const void *data, const Poly *f) {
    const Ideal *J = data;
    const Ring *whole = ring_global(J->ring);
    const Ideal *rest = ideal_saturate(ideal_in(whole, J), ideal_of(poly_in(whole, f)));
    return !ideal_is_unit(ideal_in(J->ring, rest));
}

static void by_zeros(void *task) { find_element(task, is_outside_radical, ((Task *)task)->J); }

/* The tests of one element draw curves, which needs a prime; an equation does not. */
static bool fails_alone(const void *data, const Poly *f) {
    const Ideal *J = data;
    if (!field_is_finite(&J->ring->field)) return !witness_equation(J, 1, f);
    Membership M = {.I = J, .f = f, .choice = METHOD_AUTO, .alone = true};
    return !member_holds(&M, 1);
}

static void by_elements(void *task) { find_element(task, fails_alone, ((Task *)task)->J); }

/* A closure would refuse a ring that is not reduced. */
static bool may_close(const void *task) {
    return !ring_of(task)->J && field_is_finite(&ring_of(task)->field);
}

static bool is_outside(const void *U, const Poly *f) { return !ideal_contains(U, f); }

static void by_closure(void *data) {
    Task *task = data;
    find_element(task, is_outside, solver_closure(solver_new(task->J, METHOD_AUTO, 0), 1));
}

#define NOT_INTEGRAL "a generator of I is not integral over the list"

static const MethodRow by_polyhedron = {.run = by_weights, .name = "newton", .proof = NOT_INTEGRAL};

/* The rows from FIRST_OBSTACLE on name a generator. */
enum { FIRST_OBSTACLE = 3 };

static const MethodRow methods[] = {
    {.applies = is_at_origin,
     .run = by_degrees,
     .name = "fibre-cone",
     .proof = "the first degrees of the fibre cone"},
    {.applies = is_not_at_origin, .run = by_powers, .name = "reduction", .proof = "the powers of I"},
    {.applies = is_at_origin,
     .share = FULL_SHARE / 4,
     .run = by_whole_cone,
     .name = "fibre-cone",
     .proof = "the fibre cone, by elimination"},
    {.share = FULL_SHARE / 2, .run = by_elements, .name = "elements", .proof = NOT_INTEGRAL},
    {.share = FULL_SHARE / 4,
     .run = by_zeros,
     .name = "radical",
     .proof = "the list has a zero that I has not"},
    {.applies = may_close,
     .share = FULL_SHARE / 4,
     .run = by_closure,
     .name = "closure",
     .proof = NOT_INTEGRAL}};

static Task task_of(const Ideal *J, const Ideal *I) {
    const Ring *A = I->ring;
    Task task = {.J = J, .I = I, .fresh = ideal_outside(I, J), .number = NO_REDUCTION};
    const bool graded =
        A->global && ideal_is_homogeneous(I) && ideal_is_homogeneous(J) && ideal_is_homogeneous(A->J);
    if ((A->local || graded) && !ideal_is_unit(ideal_in(invariants_local_ring(A), I)))
        task.local = ideal_in(invariants_local_ring(A), I);
    return task;
}

/* Weights come first, since they cost next to nothing. */
static const MethodRow *decide(Task *task, int first) {
    enum { WEIGHTS_BUDGET = 1 << 18 };
    Context *ctx = ring_of(task)->ctx;
    if (budget_try(ctx, WEIGHTS_BUDGET, by_weights, task)) return &by_polyhedron;
    Schedule race = {METHODS(methods, Task)};
    race.methods += first;
    race.count -= first;
    return schedule_run(ctx, &race, task);
}

ReductionTest reduction_test(const Ideal *J, const Ideal *I) {
    const Ideal *outside = ideal_outside(J, I);
    if (outside->count)
        return (ReductionTest){.number = NO_REDUCTION,
                               .outside = outside->g[0],
                               .method = "trivial",
                               .proof = "the list is not inside I"};
    Task task = task_of(J, I);
    if (!task.fresh->count) return (ReductionTest){.method = "trivial", .proof = "the list generates I"};
    const MethodRow *winner = decide(&task, 0);
    return (ReductionTest){
        .number = task.number, .element = task.element, .method = winner->name, .proof = winner->proof};
}

const Poly *reduction_obstacle(const Ideal *J, const Ideal *I) {
    Task task = task_of(J, I);
    decide(&task, FIRST_OBSTACLE);
    return task.element;
}
