/* The command normalize. Its result starts as the given ring, which lies in the normalization. With
 * --components, each part gets an answer of the same form, which joins the result only when it is whole. With
 * --basis, the basis takes the place of the presentation; a script that asks for one gets both. */
#include "curve_basis.h"
#include "evidence/verify_ring.h"
#include "new_ring.h"
#include "normalization.h"
#include "rings/fraction.h"
#include "write/algebra.h"

/* One ring */

static void enter_module_over_given(Job *job, const Ideal *fresh, const Poly *D) {
    Ideal *numerators = ideal_of(D);
    ideal_append(numerators, fresh);
    Node *list = job_list(job, "numerators", NULL, numerators, NULL);
    const Formula *denominator = job_formula(job, D, NULL);
    node_attach(job_answer(job), list);
    node_add_formula(job_answer(job), "denominator", NULL, denominator);
}

static void enter_module_over_P(Job *job, const Ring *B) {
    Node *list =
        node_add(job_answer(job), NODE_LIST, "module_generators", "generators over P, with their weights");
    const Ideal *generators = ring_module_generators(B);
    for (int i = 0; i < generators->count; i++) {
        const Formula *g = job_formula(job, generators->g[i], NULL);
        Node *weights = node_new(list->store, NODE_LIST, "weights", NULL);
        for (int r = 0; r < job->problem.rows; r++)
            node_add_number(weights, NULL, NULL, mono_weight(B, poly_lead(generators->g[i]), r));
        const Formula *heading =
            weights->count ? formula_new(job->ctx, "%p: (%p)", g, node_join(weights, ", ")) : g;
        Node *entry = node_new_object(list->store, NULL, NULL, heading);
        node_add_formula(entry, "value", NULL, g);
        node_attach(entry, weights);
        node_attach(list, entry);
    }
}

/* The spare variables have the point's own coordinates. */
static void enter_fibre(Job *job, const Ideal *over) {
    Node *list = job_list(job, "fibre", "the points over the origin (or the given point) are the zeros of",
                          over, NULL);
    const Ring *line = ring_by_degree(job->ctx, &job->problem.ring->field, 1, false);
    for (int i = 0; i < job->spare.count; i++) {
        const Poly *equation = poly_variable_minus(line, 0, job->spare.point[i]);
        node_add_formula(list, NULL, NULL, formula_of_poly(equation, job->spare.name + i));
    }
    node_attach(job_answer(job), list);
}

/* Whether the problem's point is a zero of `over`; or of the relations, if that is NULL. */
static bool has_point(const Problem *problem, const Ideal *over) {
    Problem fibre = *problem;
    if (over) fibre.relations = over;
    return problem_has_its_point(&fibre);
}

static void open_ring(Job *job) {
    new_ring_present(job);
    enter_module_over_given(job, NULL, poly_constant(job->problem.ring, 1));
}

typedef struct {
    Job *job;
    Normalization N;
    Presentation shown; /* its ring is NULL if there is no new variable */
} Task;

/* The problem file must have a point over the origin at its own origin, so its variable may be t less a
 * constant. People want t itself. */
static void enter_line(const Task *task) {
    Job *job = task->job;
    const Problem *old = &job->problem;
    const char *t = job_fresh_name(job, "t", old->names, old->ring->n);
    const Poly *above = normalization_numerators(&task->N)->g[-1 - task->shown.source[0]];
    const Poly *below = task->N.denominator;
    fraction_cancel(&above, &below);
    Node *list = node_new(&job->result.store, NODE_LIST, "parametrization", "as a line");
    node_add_definition(list, t,
                        algebra_fraction(job_formula(job, above, NULL), job_formula(job, below, NULL)));
    for (int v = 0; v < old->ring->n; v++)
        node_add_definition(list, old->names[v], formula_of_poly(task->shown.image[v], &t));
    node_attach(job_answer(job), list);
}

/* Returns the ideal of the points over the given one; or NULL for a global problem without an ideal, where no
 * point matters, and the fractions are simpler as they are. */
static const Ideal *present(Task *task) {
    Job *job = task->job;
    const Problem old = job->problem;
    const Ideal *over = NULL;
    task->shown = normal_present(&task->N, old.rows);
    if (task->shown.ring->n == 1 && task->shown.source[0] < 0) enter_line(task);
    task->shown = normal_place(&task->N, task->shown, old.point, &over);
    const Ideal *numerators = normalization_numerators(&task->N);
    enter_module_over_given(job, numerators, task->N.denominator);
    normalization_move(job, numerators, task->N.denominator, &task->shown);
    normalization_enter_removed(job, &old, &task->shown);
    if (old.rows && !task->shown.weighted)
        job_note(job, "the weights do not extend to the normalization, and are dropped");
    if (old.ring->local || old.I->count) enter_fibre(job, over);
    return over;
}

static void enter_normalization(Task *task) {
    Job *job = task->job;
    const Ring *given = job->problem.ring;
    const bool larger = task->N.numerators->count > 0;
    const Ideal *over = larger ? present(task) : NULL;
    const Ring *B = larger ? task->shown.ring : task->N.fractions.D->ring;
    const bool stays_local = given->local && has_point(&job->problem, over);
    job->problem.ring = B;
    if (stays_local) job->problem.ring = larger ? ring_with_signs(B, true) : given;
    if (given->local && !stays_local)
        job_note(job,
                 job->prime
                     ? "no rational point was found over the given one, so this is the whole ring"
                     : "no point with coordinates in F_p lies over the given one, so this is the whole ring");
    job_declare(job);
    new_ring_present(job);
    if (B->dependent && B->dependent < B->n) enter_module_over_P(job, B);
    job_finding(job, "normal", !larger && !task->N.trimmed, NORMAL_ALREADY);
    if (larger) job_say(job, "the given ring is not normal");
    job_status(job, task->N.method, task->N.proof);
}

/* The parts */

static Node *components_of(Job *job) { return node_list(job_answer(job), "components", ""); }

static Problem problem_on(const Problem *whole, const Ring *part) {
    Problem problem = *whole;
    const Ideal *kernel = part->J ? ideal_minimal(split_kernel(ring_ambient(part), part)) : NULL;
    Ring *R = ring_ambient(whole->ring);
    R->dependent = part->dependent;
    problem.ring = ring_quotient(R, kernel);
    problem.I = ideal_in(R, whole->I);
    problem.relations = ideal_in(R, kernel);
    return problem;
}

/* The job's problem and answer are those of a part. */
static void answer_for_part(void *data) {
    Task *task = data;
    Job *job = task->job;
    job_enter_list(job, "part", "the zeros of", job->problem.relations, NULL);
    job_declare(job);
    node_add(job_answer(job), NODE_LIST, "notes", "");
    open_ring(job);
    enter_normalization(task);
    const Declaration *ring =
        job->result.answer.ring; /* the text of a part is no problem file, so it needs labels */
    ring->variables->label = "variables of its normalization";
    ring->relations->label = "relations of its normalization";
}

/* Returns whether the part is normal. */
static bool enter_part(Job *job, Node *list, const Ring *part) {
    const Problem whole = job->problem;
    job->problem = problem_on(&whole, part);
    Task task = {.job = job, .N = normalization_find(job)};
    const Answer outer = job->result.answer;
    Node *entry = node_new_object(list->store, NULL, NULL, formula_new(job->ctx, "part %d", list->count + 1));
    job->result.answer = (Answer){.object = entry, .is_part = true};
    const Failure failure = ctx_try(job->ctx, answer_for_part, &task);
    job->result.answer = outer;
    job->problem = whole;
    if (failure != FAIL_NONE) ctx_fail(job->ctx, failure, job->ctx->reason);
    node_attach(list, entry);
    normalization_verify(job, &task.N, task.shown.ring ? &task.shown : NULL);
    return !task.shown.ring;
}

static void enter_parts(Job *job) {
    const Ring *A = normalization_domain(&job->problem);
    const Parts parts = split_ring(A, normalization_point(&job->problem));
    Node *list = components_of(job);
    bool normal = true;
    if (parts.trimmed) job_note(job, TRIMMED);
    for (int i = 0; i < parts.count; i++) normal &= enter_part(job, list, parts.ring[i]);
    job_finding(job, "normal", normal && !parts.trimmed && split_is_disjoint(&parts), NORMAL_ALREADY);
    job_status(job, PRODUCT_METHOD, PRODUCT_PROOF);
    if (job->options.verify)
        job_checked(job, "the parts make up the ring, and share no component", verify_parts(A, &parts));
}

/* The command */

static void open_normalize(Job *job) {
    node_add(job_answer(job), NODE_NULL, "normal", NULL);
    if (job->options.basis)
        curve_basis_open(job);
    else if (job->options.components)
        components_of(job);
    else
        open_ring(job);
}

static void run_normalize(Job *job) {
    new_ring_hint_if_no_relations(job);
    if (job->options.basis) {
        curve_basis_answer(job);
        return;
    }
    if (job->asked == TOPIC_BASIS) curve_basis_add(job);
    if (job->options.components) {
        enter_parts(job);
        return;
    }
    Task task = {.job = job, .N = normalization_find(job)};
    enter_normalization(&task);
    normalization_verify(job, &task.N, task.shown.ring ? &task.shown : NULL);
}

const Command command_normalize = {.name = "normalize",
                                   .help = "the normalization of the ring, as a problem file",
                                   .options = TAKES_COMPONENTS | TAKES_BASIS,
                                   .purpose = FOR_RING,
                                   .answers_call = true,
                                   .topic = TOPIC_NORMALIZATION,
                                   .leaves_point = true,
                                   .shows_ring = true,
                                   .normalizes = NORMALIZES_ITSELF,
                                   .ignores_unused = true,
                                   .open = open_normalize,
                                   .work = run_normalize};
