/* The command curve. It is about the whole curve, whatever the order of the problem, unless an option or a
 * script's call names a point. */
#include "budgets.h"
#include "enter.h"

#include "evidence/verify_curve.h"
#include "normalization.h"
#include "write/algebra.h"

static bool is_at_point(const Job *job) {
    const Options *options = &job->options;
    if (options->order != ORDER_AS_READ) return options->order == ORDER_LOCAL;
    return options->overrides.at || job->asked == TOPIC_DELTA;
}

/* The problem becomes the curve's ring and nothing else, in the order that the question is about. */
static const char *take_curve(Job *job) {
    Problem *problem = &job->problem;
    const Problem given = *problem;
    const Ring *R = ring_with_signs(given.ring, is_at_point(job));
    problem->ring = R;
    problem->relations = ideal_in(R, given.relations->count ? given.relations : given.I);
    problem->I = ideal_new(R);
    if (given.I->count && !given.relations->count)
        return "there are no relations, so the curve is the zeros of the ideal";
    if (given.ring->local && R->global && job->draft->script)
        return "this is the whole curve; --local gives the origin alone";
    return given.I->count ? "the curve is given by the relations, and the ideal is left out" : NULL;
}

NORETURN static void refuse(const Job *job, const char *reason) {
    lexer_fail(&job->draft->ring_at, "%s", reason);
}

NORETURN static void refuse_dimension(const Job *job, const Ring *A, const char *where) {
    const int dimension = ring_dimension(A);
    if (dimension < 0) refuse(job, "the relations have no common zero");
    refuse(job, text_print(
                    job->ctx,
                    "the ring has dimension %d%s; a curve has dimension 1, or is homogeneous of dimension 2",
                    dimension, where));
}

static void enter_conductor(Job *job, const Ideal *generators) {
    job_enter_list(job, "conductor", "conductor", generators, NULL);
}

/* One point */

static bool is_origin(const Ring *A, const Coef *point) {
    for (int v = 0; v < A->n; v++)
        if (point[v]) return false;
    return true;
}

static void run_at_point(Job *job) {
    const Coef *point = job->problem.point;
    if (!problem_has_its_point(&job->problem))
        lexer_fail(&job->draft->point_at, "the point is not on the curve; choose one with --at");
    const Ring *whole = normalization_domain(&job->problem), *A = genus_ring_near(whole, point);
    if (genus_is_projective(whole) && is_origin(whole, point))
        refuse(job, "the origin is no point of a projective curve; choose one with --at");
    if (ring_dimension(A) != 1) refuse_dimension(job, A, " at the point");
    const CurveAtPoint found = genus_at_point(A, point);
    node_add_number(job_answer(job), "multiplicity", "multiplicity", found.figures.multiplicity);
    node_add_number(job_answer(job), "delta", "delta", found.figures.delta);
    node_add_number(job_answer(job), "branches", "branches", found.figures.branches);
    enter_conductor(job, found.conductor);
    job_status(job, "curves", "the singularity is resolved");
    if (job->options.verify) job_checked(job, "the figures and the conductor", verify_curve_at_point(&found));
}

/* The whole curve */

/* Each column is as wide as its heading. */
#define TABLE_HEADING "  degree  multiplicity  delta  branches  singular points"

static void add_cell(Buffer *row, int width, int64_t number) {
    const char *text = text_of_number(row->ctx, number);
    buffer_add(row, text);
    for (int i = (int)strlen(text); i < width; i++) buffer_add(row, " ");
    buffer_add(row, "  ");
}

static Node *entry_of(Job *job, const SingularPoint *point) {
    const Ideal *equations = ideal_minimal(ideal_in(ring_ambient(point->ideal->ring), point->ideal));
    Node *ideal = job_list(job, "ideal", NULL, equations, NULL);
    Buffer cells = buffer_new(job->ctx);
    add_cell(&cells, sizeof "degree" - 1, point->degree);
    add_cell(&cells, sizeof "multiplicity" - 1, point->figures.multiplicity);
    add_cell(&cells, sizeof "delta" - 1, point->figures.delta);
    add_cell(&cells, sizeof "branches" - 1, point->figures.branches);
    Formula *row = formula_empty(job->ctx, SET_AS_WORDS);
    formula_add(row, "%s%s$(%p)$", cells.text, point->at_infinity ? "at infinity, in the direction " : "",
                node_join(ideal, ", "));
    Node *entry = node_new_object(ideal->store, NULL, NULL, row);
    node_attach(entry, ideal);
    node_add_number(entry, "degree", NULL, point->degree);
    node_add_truth(entry, "at_infinity", NULL, point->at_infinity);
    node_add_number(entry, "multiplicity", NULL, point->figures.multiplicity);
    node_add_number(entry, "delta", NULL, point->figures.delta);
    node_add_number(entry, "branches", NULL, point->figures.branches);
    return entry;
}

/* The systems' calls have conventions of their own. */
static void note_conventions(Job *job, const WholeCurve *C) {
    if (C->components > 1 || C->arithmetic_genus != C->genus)
        job_note(job, "Singular's genus is the geometric one less 1 for each further component, and "
                      "Macaulay2's is the arithmetic one");
    if (C->singular.count > 1)
        job_note(job,
                 "delta is a sum over the points; that of a single one, as from deltaLoc, is in its row");
}

static void take_minimal(void *data) {
    const Ideal **I = data;
    *I = ideal_minimal(*I);
}

/* A conductor that takes longer than this to shorten is too long to read anyway. */
static const Ideal *few_generators(const Ideal *conductor) {
    enum { SHORTENING_BUDGET = A_SECOND / 16 };
    if (budget_try(conductor->ring->ctx, SHORTENING_BUDGET, take_minimal, &conductor)) return conductor;
    return ideal_without_relations(conductor);
}

static void run_whole(Job *job) {
    const Ring *A = job->problem.ring;
    if (ring_dimension(A) != 1 && !genus_is_projective(A)) refuse_dimension(job, A, "");
    const WholeCurve C = genus_of_curve(A);
    Node *answer = job_answer(job);
    node_add_truth(answer, "projective", NULL, C.projective);
    if (C.projective)
        job_note(job, "the ring is homogeneous of dimension 2, so all is said of the projective curve, and "
                      "not of its cone");
    if (job->asked == TOPIC_INVARIANT) note_conventions(job, &C);
    node_add_number(answer, "genus", "geometric genus", C.genus);
    node_add_number(answer, "components", "components", C.components);
    node_add_number(answer, "arithmetic_genus", "arithmetic genus of the projective curve",
                    C.arithmetic_genus);
    node_add_number(answer, "delta", C.projective ? "delta" : "delta of the affine curve", C.delta);
    Node *table = node_add(answer, NODE_LIST, "singular_points", TABLE_HEADING);
    for (int i = 0; i < C.singular.count; i++) node_attach(table, entry_of(job, C.singular.point + i));
    if (!C.singular.count)
        job_say(job, "the curve is smooth%s", C.projective ? "" : ", and so is its projective closure");
    enter_conductor(job, few_generators(C.conductor));
    job_status(job, "curves", "the arithmetic genus, less the delta of each singular point");
    if (!job->options.verify) return;
    job_checked(job, "the singular points, their figures and the conductor", verify_singular_points(&C));
    job_checked(job, "the genus and the components", verify_genus(&C));
}

static void run_curve(Job *job) {
    if (!field_is_finite(&job->problem.ring->field))
        budget_give_up(job->ctx); /* points are found by factoring */
    if (is_at_point(job))
        run_at_point(job);
    else
        run_whole(job);
}

const Command command_curve = {.name = "curve",
                               .help = "the genus, delta, conductor and singular points of a curve",
                               .purpose = FOR_CURVE,
                               .answers_call = true,
                               .topic = TOPIC_INVARIANT,
                               .leaves_point = true,
                               .normalizes = NORMALIZES_NEVER,
                               .has_no_bounds = true,
                               .reshape = take_curve,
                               .work = run_curve};
