/* The normalization is always found in a global order, and then placed over the point. The job's problem
 * changes in one assignment, so it is a whole problem wherever the work stops. */
#include "normalization.h"

#include "budgets.h"
#include "evidence/verify_ideal.h"
#include "evidence/verify_ring.h"
#include "new_ring.h"
#include "rings/fraction.h"
#include "tracing.h"
#include "write/algebra.h"

/* The relations of a local ring may have lost a unit factor, which matters away from a point that was not
 * moved. */
const Ring *normalization_domain(const Problem *problem) {
    const Ring *R = problem->ring;
    if (R->global || problem->moved) return ring_global(R);
    return ring_quotient(ring_with_signs(R, false), problem->relations);
}

const Coef *normalization_point(const Problem *problem) {
    const Ring *R = problem->ring;
    if (!R->local) return NULL;
    if (problem->moved) return NEW(R->ctx, Coef, R->n);
    return problem_has_its_point(problem) ? problem->point : NULL;
}

bool normalization_follows_paper(const Job *job) {
    if (job->method == METHOD_PAPER) return true;
    return job->options.trace && field_p_at_most(&job->problem.ring->field, LARGEST_TRACED_P);
}

Normalization normalization_find(Job *job) {
    const Ring *A = normalization_domain(&job->problem);
    bool trimmed = false;
    job->showing = normalization_follows_paper(job);
    Normalization N =
        product_normalize(A, normalization_point(&job->problem), job->problem.rows, job->showing, &trimmed);
    job->showing = false;
    N.trimmed = trimmed;
    if (trimmed) job_note(job, TRIMMED);
    return N;
}

const Ideal *normalization_numerators(const Normalization *N) {
    return fraction_rewrite(N->numerators, N->fractions.D, N->denominator);
}

/* Moving the problem */

/* A new variable is named by its weights, or else numbered. */
static const char *stem_of(const Ring *B, int v, int first_row, int rows) {
    Buffer name = buffer_new(B->ctx);
    buffer_add(&name, "y");
    for (int r = 0; r < rows; r++)
        buffer_print(&name, "_%d", mono_weight(B, mono_variable(B, v), first_row + r));
    if (!rows) buffer_print(&name, "_%d", v + 1);
    return name.text;
}

static Problem problem_in(const Job *job, const Presentation *shown) {
    const Problem *old = &job->problem;
    const Ring *B = shown->ring;
    const int rows = shown->weighted ? old->rows : 0, first_row = locality_of(B) == RING_IS_SEMILOCAL ? 1 : 0;
    const char **names = NEW(job->ctx, const char *, B->n), **taken = job_names(job, B->n);
    for (int v = 0, count = old->ring->n; v < B->n; v++) {
        const int source = shown->source[v];
        names[v] = source >= 0 ? old->names[source]
                               : job_fresh_name(job, stem_of(B, v, first_row, rows), taken, count);
        if (source < 0) taken[count++] = names[v];
    }
    Problem problem = new_ring_problem(old, B, names, shown->image, 0);
    problem.relations = presentation_relations(shown);
    problem.rows = rows;
    problem.first_row = first_row;
    return problem;
}

static const Node *enter_fractions(Job *job, const Ideal *numerators, const Poly *D,
                                   const Presentation *shown, const char *const *names) {
    Node *list = node_new(&job->result.store, NODE_LIST, "fractions", "new variables");
    for (int v = 0; v < shown->ring->n; v++) {
        if (shown->source[v] >= 0) continue;
        const Mark mark = ctx_mark(job->ctx);
        const Poly *above = numerators->g[-1 - shown->source[v]], *below = D;
        fraction_cancel(&above, &below);
        node_add_definition(list, names[v],
                            algebra_fraction(job_formula(job, above, NULL), job_formula(job, below, NULL)));
        ctx_release(job->ctx, mark);
    }
    return node_attach(job_answer(job), list);
}

/* Where the output is a problem file, its `let` already shows these. */
void normalization_enter_removed(Job *job, const Problem *old, const Presentation *shown) {
    const Answer *answer = &job->result.answer;
    const char *label = answer->is_problem && !answer->is_part ? NULL : "variables no longer needed";
    Node *list = node_add(answer->object, NODE_LIST, "removed", label);
    for (int v = 0; v < old->ring->n; v++)
        if (name_number(old->names[v], job->problem.names, shown->ring->n) < 0)
            node_add_definition(list, old->names[v],
                                job_formula(job, new_ring_value(old, shown->image[v], v), NULL));
}

const Node *normalization_move(Job *job, const Ideal *numerators, const Poly *D, const Presentation *shown) {
    const Problem problem = problem_in(job, shown);
    const Node *fractions = enter_fractions(job, numerators, D, shown, problem.names);
    if (job->f) poly_map(shown->ring, &job->f, 1, shown->image);
    job->problem = problem;
    return fractions;
}

void normalization_verify(Job *job, const Normalization *N, const Presentation *shown) {
    if (!job->options.verify) return;
    const Ideal *numerators = normalization_numerators(N);
    const Poly *D = N->denominator;
    job_checked(job, "no other fraction is integral", verify_normalization(shown, numerators, D, N->source));
    if (!shown) return;
    job_checked(job, "the denominator is no zero divisor", verify_denominator(D));
    job_checked(job, "each fraction is integral", verify_integral(numerators, ideal_of(D), 1));
    job_checked(job, "the relations hold", verify_relations_hold(shown, numerators, D));
    job_checked(job, "the given ring embeds", verify_embedding(shown, numerators, D));
    job_checked(job, "no relation is missing", verify_relations_complete(shown, numerators, D));
}

static void trace_new_ring(Job *job, const Node *fractions) {
    if (!job->options.trace) return;
    trace_line(job, "The work goes on in the normalization, where");
    for (int i = 0; i < fractions->count; i++) trace_line(job, "  $%p$", fractions->item[i]->formula);
    if (job->problem.relations)
        trace_line(job, "and the relations are $%p$.",
                   trace_list(job, job->problem.relations, ROOM_FOR_GENERATORS));
}

void normalization_before_work(Job *job) {
    const Problem old = job->problem;
    const Ring *R = old.ring;
    Normalization N = normalization_find(job);
    const bool larger = normal_is_larger(&N, R);
    job_finding(job, "normal", !larger, R->global ? NORMAL_ALREADY : NORMAL_ALREADY " at the point");
    if (!larger) {
        normalization_verify(job, &N, NULL);
        return;
    }
    const Presentation shown = R->global ? normal_present(&N, old.rows) : normal_localize(&N, old.rows);
    const Node *fractions = normalization_move(job, normalization_numerators(&N), N.denominator, &shown);
    normalization_verify(job, &N, &shown);
    normalization_enter_removed(job, &old, &shown);
    job->normalized = true;
    job_declare(job);
    job_note(job, locality_of(shown.ring) == RING_IS_SEMILOCAL
                      ? "the ring is not normal, so this is in its normalization, at all the points over the "
                        "given one together"
                      : "the ring is not normal, so this is in its normalization");
    trace_new_ring(job, fractions);
}

/* Rings that are not reduced */

enum { LONGEST_NILPOTENT = 100 }; /* characters, so that the message stays within two lines */

static NORETURN void refuse(const Job *job, const char *example) {
    const char *where = normalization_point(&job->problem) ? " at the point" : "";
    lexer_fail(&job->draft->ring_at, "%s%s%s", split_not_reduced, where, example);
}

static void refuse_by_nilpotent(void *data) {
    const Job *job = data;
    job->ctx->twins = &engine_twins; /* until the budget ends */
    problem_add_relations(&job->problem);
    const Poly *found =
        split_nilpotent(normalization_domain(&job->problem), normalization_point(&job->problem));
    if (!found) return;
    const Formula *element = job_formula(job, found, NULL);
    const char *text = formula_text(job->ctx, element);
    if (strlen(text) <= LONGEST_NILPOTENT && !formula_has(element, PIECE_RESIDUE))
        refuse(job, text_print(job->ctx, ": %s is nilpotent, and is not zero", text));
}

void normalization_refuse(Job *job) {
    budget_try(job->ctx, NILPOTENT_BUDGET, refuse_by_nilpotent, job);
    refuse(job, "");
}
