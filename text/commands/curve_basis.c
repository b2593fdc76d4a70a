/* A basis is of the whole curve, whatever the order of the problem. It is found in a ring of its own, with
 * the variable of P last, and the job's problem is that ring only until the basis has been entered. */
#include "curve_basis.h"

#include "evidence/verify_ideal.h"
#include "evidence/verify_ring.h"
#include "normalization.h"
#include "rings/fraction.h"
#include "rings/integral_basis.h"
#include "write/algebra.h"

typedef struct {
    Job *job;
    const Ring *A; /* from free_ring */
    IntegralBasis found;
} Task;

/* Choosing P */

static BasisWish wish_of(const Job *job) {
    return job->asked == TOPIC_BASIS ? job->draft->script->by_purpose[FOR_RING].basis : (BasisWish){0};
}

/* The variable of P if the problem names it, or -1. */
static int named_variable(const Job *job, const Ring *A) {
    const int integral = wish_of(job).variable;
    if (integral && A->n == 2) return A->n - integral;
    return A->dependent && A->dependent == A->n - 1 ? A->dependent : -1;
}

/* A variable over which A is integral and has the least rank, or -1. A tie goes by the alphabet. */
static int best_variable(const Ring *A, const char *const *names) {
    int best = -1;
    int least = 0;
    for (int v = 0; v < A->n; v++) {
        const int rank = free_rank(free_ring(A, v, 0));
        if (!rank || (best >= 0 && rank > least)) continue;
        if (best >= 0 && rank == least && strcmp(names[v], names[best]) > 0) continue;
        best = v;
        least = rank;
    }
    return best;
}

/* Sets *x to the variable of P. Returns NULL, or why there is none. */
static const char *choose_P(Job *job, const Ring *A, int *x) {
    const char *const *names = job->problem.names;
    const int dimension = ring_dimension(A);
    if (dimension < 0) return "the relations have no common zero";
    if (dimension != 1)
        return text_print(job->ctx, "the ring has dimension %d, and an integral basis needs a curve",
                          dimension + job->spare.count);
    if (A->dependent) ring_module_generators(A); /* refuses a P that is none */
    *x = named_variable(job, A);
    if (*x >= 0 && free_rank(free_ring(A, *x, 0))) return NULL;
    if (*x >= 0)
        return text_print(job->ctx, "the curve is not integral over k[%s], as an integral basis needs",
                          names[*x]);
    *x = best_variable(A, names);
    if (*x < 0)
        return "an integral basis needs a variable over which the curve is integral, and there is none; "
               "change the coordinates so that the relations become monic";
    job_note(job, text_print(job->ctx, "no P is given, so the basis is over k[%s], where the rank is least",
                             names[*x]));
    return NULL;
}

static Problem problem_over(const Job *job, const Ring *A, int x) {
    const char **names = job_names(job, 0);
    for (int v = x; v < A->n - 1; v++) names[v] = names[v + 1];
    names[A->n - 1] = job->problem.names[x];
    const Ring *R = free_ring(A, x, job->problem.rows);
    return (Problem){.ring = R,
                     .I = ideal_new(R),
                     .relations = ring_relations(R),
                     .names = names,
                     .point = NEW(job->ctx, Coef, A->n),
                     .rows = job->problem.rows};
}

/* Entering a basis */

/* The weight of an element under row r of A. */
static int64_t weight_of(const Ring *A, const Poly *g, const Poly *D, int r) {
    const Poly *above = gb_normal_form(poly_in(A, g), A->J);
    return (int64_t)mono_weight(A, poly_lead(above), r) - mono_weight(A, poly_lead(poly_in(A, D)), r);
}

static Node *entry_of(const Task *task, const Poly *g, const Poly *D, int rows) {
    Job *job = task->job;
    fraction_cancel_content(&g, &D);
    const Formula *above = job_formula(job, g, NULL);
    const Formula *below = job_formula(job, D, NULL);
    const Formula *heading = poly_is_constant(D) ? above : algebra_fraction(above, below);
    Node *weights = node_new(&job->result.store, NODE_LIST, "weights", NULL);
    for (int r = 0; r < rows; r++) node_add_number(weights, NULL, NULL, weight_of(task->A, g, D, r));
    if (rows) heading = formula_new(job->ctx, "%p: (%p)", heading, node_join(weights, ", "));
    Node *entry = node_new_object(&job->result.store, NULL, NULL, heading);
    node_add_formula(entry, "numerator", NULL, above);
    node_add_formula(entry, "denominator", NULL, below);
    node_attach(entry, weights);
    return entry;
}

static void enter_elements(const Task *task, const char *key, const char *label, Fractions basis, int rows) {
    Job *job = task->job;
    Node *list = node_new(&job->result.store, NODE_LIST, key, label);
    for (int i = 0; i < basis.U->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        node_attach(list, entry_of(task, basis.U->g[i], basis.D, rows));
        ctx_release(job->ctx, mark);
    }
    node_attach(job_answer(job), list);
}

/* No weight of a reduced basis is higher than its counterpart, so their sums decide. */
static bool has_least_weights(const Ring *A, Fractions basis, Fractions reduced) {
    for (int r = 0; r < A->rows; r++) {
        int64_t excess = 0;
        for (int i = 0; i < basis.U->count; i++)
            excess += weight_of(A, basis.U->g[i], basis.D, r) - weight_of(A, reduced.U->g[i], reduced.D, r);
        if (excess) return false;
    }
    return true;
}

static void enter_reduced(const Task *task) {
    Job *job = task->job;
    const Fractions triangular = task->found.triangular;
    const Fractions reduced = free_basis(task->A, triangular);
    const bool is_news = !has_least_weights(task->A, triangular, reduced);
    enter_elements(task, "reduced_basis", is_news ? "a basis with the least weights" : NULL, reduced,
                   task->A->rows);
    if (!job->options.verify) return;
    job_checked(job, "the reduced basis has the least weights", verify_free_basis(reduced));
    job_checked(job, "both bases span the same ring", verify_same_module(triangular, reduced));
}

static void verify_triangular(const Task *task) {
    Job *job = task->job;
    const Fractions basis = task->found.triangular;
    const Ideal *U = ideal_in(task->A, basis.U);
    const Poly *D = poly_in(task->A, basis.D);
    job_checked(job, "the basis is triangular, and spans a module over the curve", verify_free_basis(basis));
    job_checked(job, "each element of the basis is integral", verify_integral(U, ideal_of(D), 1));
    job_checked(job, "no integral element is outside its span",
                verify_normalization(NULL, U, D, task->found.source));
}

/* Weights pass to fractions only if multiplying by x always adds its weight. */
static void enter_basis(const Task *task) {
    Job *job = task->job;
    const Ring *A = task->A;
    const bool weighted = job->problem.rows && (!A->J || presentation_rank(A->J));
    if (job->problem.rows && !weighted)
        job_note(job,
                 "the basis has no weights, since under these the curve's relations are not monic over P");
    if (wish_of(job).is_partial)
        job_note(
            job,
            "the basis is that of the whole curve, and not only of the points that the call's options name");
    node_add_formula(job_answer(job), "basis_over", "the variable of P",
                     job_formula(job, poly_variable(A, A->n - 1, 1), NULL));
    enter_elements(task, "basis",
                   weighted ? "integral basis over P, with its weights" : "integral basis over P",
                   task->found.triangular, weighted ? A->rows : 0);
    if (weighted) enter_reduced(task);
    if (job->options.verify) verify_triangular(task);
}

/* The two uses */

/* Beside a presentation, the descent is traced only for that. */
static void find(void *data) {
    Task *task = data;
    Job *job = task->job;
    const bool paper = normalization_follows_paper(job);
    job->showing = paper && job->options.basis;
    task->found = integral_basis(task->A, paper);
}

/* Returns NULL, or why there is no basis. */
static const char *find_and_enter(Task *task) {
    Job *job = task->job;
    const Problem given = job->problem;
    const Ring *A = normalization_domain(&given);
    int x = 0;
    const char *fault = choose_P(job, A, &x);
    if (fault) return fault;
    job->problem = problem_over(job, A, x);
    task->A = job->problem.ring;
    const bool is_curve = jacobian_accepts(job->ctx, find, task);
    job->showing = false;
    if (is_curve) enter_basis(task);
    job->problem = given;
    return is_curve ? NULL
                    : "an integral basis needs a curve that is reduced everywhere, and has no isolated point";
}

void curve_basis_open(Job *job) {
    if (job->options.components)
        job_refuse(job, "--basis", "a basis is of the whole curve, so it does not go with --components");
    if (job->options.order == ORDER_LOCAL || job->options.overrides.at)
        job_note(job, "the basis is that of the whole curve, and so serves at every point");
    Problem *problem = &job->problem;
    problem->ring = ring_with_signs(problem->ring, false);
    problem->relations = ideal_in(problem->ring, problem->relations);
    problem->I = ideal_in(problem->ring, problem->I);
    job_declare(job);
}

void curve_basis_answer(Job *job) {
    Task task = {.job = job};
    const char *fault = find_and_enter(&task);
    if (fault) lexer_fail(&job->draft->ring_at, "%s", fault);
    job_finding(job, "normal", task.found.is_normal, NORMAL_ALREADY);
    job_status(job, task.found.method, task.found.proof);
}

void curve_basis_add(Job *job) {
    const char *fault = find_and_enter(&(Task){.job = job});
    if (fault) job_note(job, text_print(job->ctx, "no basis is given: %s", fault));
}
