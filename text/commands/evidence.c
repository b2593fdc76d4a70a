/* --witness: equations for members, and weights or curves for others. */
#include "curves/finite.h"
#include "job.h"
#include "questions/joint_witness.h"
#include "questions/witness.h"
#include "write/algebra.h"

enum { HEAD_START = 1 << 24 };

/* The equation by falling powers of T, which is its last variable. */
static const char *collected(const Job *job, const Poly *equation, const char *const *names) {
    const int T = equation->ring->n - 1;
    const Exponent degree = poly_degree_in(equation, T);
    Buffer sum = buffer_new(job->ctx);
    for (Exponent e = degree; e >= 0; e--) {
        const Poly *coefficient = poly_coefficient(equation, T, e);
        if (poly_is_zero(coefficient)) continue;
        const Ideal *factors =
            e == degree ? witness_unit_factors(job->problem.I, coefficient) : ideal_of(coefficient);
        Buffer product = buffer_new(job->ctx);
        for (int i = 0; i < factors->count; i++)
            algebra_multiply(&product, job_text(job, factors->g[i], names));
        algebra_multiply(&product, algebra_power(job->ctx, names[T], e));
        algebra_add(&sum, product.text);
    }
    return sum.text;
}

typedef struct {
    Job *job;
    const Ideal *elements;
    int k;
    bool whole; /* the elements generate the closure, with I^k */
    const Ideal *found,
        *together; /* the equations; and if they are joint ones, the elements that they cover */
} Search;

static void one_by_one(void *data) {
    Search *search = data;
    const Ideal *I = search->job->problem.I;
    Ideal *found = ideal_new(I->ring); /* a mere list: each has a ring of its own */
    for (int i = 0; i < search->elements->count; i++) {
        const Poly *equation = witness_equation(I, search->k, search->elements->g[i]);
        if (!equation) ctx_fail(I->ring->ctx, FAIL_BUG, "internal error: a member has no equation");
        ideal_push(found, equation);
    }
    search->found = found;
}

/* The more of the closure takes part, the lower the degrees are. */
static void jointly(void *data) {
    Search *search = data;
    const Job *job = search->job;
    const Ideal *fresh = NULL;
    if (!search->whole) solver_generators(solver_new(job->problem.I, job->method, job->Q), search->k, &fresh);
    Ideal *together = ideal_copy(search->elements);
    ideal_append(together, fresh);
    search->found = joint_witness(job->problem.I, search->k, together);
    search->together = together;
}

/* Names the polynomials of a list by a letter and their numbers, from names[first] on. */
static void enter_symbols(Job *job, Node *symbols, const char *letter, const Ideal *list, const char **names,
                          int first) {
    for (int i = 0; i < list->count; i++) {
        names[first + i] = job_fresh_name(job, text_print(job->ctx, "%s_%d", letter, i), names, first + i);
        job_define(job, symbols, names[first + i], job_text(job, list->g[i], NULL));
    }
}

static void enter_equations(Job *job, const Search *search, const char **names) {
    Report *report = &job->report;
    const int last = job->problem.ring->n + job->problem.I->count;
    const char *T = names[last] = job_fresh_name(job, "T", names, last);
    Node *list = job_add(job, NODE_LIST, "witnesses", "equations of integral dependence", "");
    for (int i = 0; i < search->elements->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        const Poly *equation = search->found->g[i];
        const char *element = job_text(job, search->elements->g[i], NULL);
        const char *by_powers = collected(job, equation, names);
        Node *entry =
            report_sentence(report, NODE_OBJECT, NULL, NULL,
                            text_print(job->ctx, "$%s = %s$ satisfies $%s = 0$", T, element, by_powers));
        report_add(report, entry, NODE_MATH, "element", NULL, element);
        report_add(report, entry, NODE_RAW, "power", NULL, text_print(job->ctx, "%d", search->k));
        report_add(report, entry, NODE_MATH, "variable", NULL, T);
        report_add(report, entry, NODE_MATH, "equation", NULL, job_text(job, equation, names));
        report_add(report, entry, NODE_MATH, "collected", NULL, by_powers);
        report_attach(report, list, entry);
        ctx_release(job->ctx, mark);
    }
}

static void enter_identities(Job *job, const Search *search, const char **names) {
    Report *report = &job->report;
    const int first = job->problem.ring->n + job->problem.I->count;
    Node *elements = job_add(job, NODE_LIST, "joint_symbols", "elements that are integral together", "");
    enter_symbols(job, elements, "h", search->together, names, first);
    Node *list = job_add(job, NODE_LIST, "joint_witnesses", "identities of a reduction", "");
    for (int i = 0; i < search->together->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        const char *identity = job_text(job, search->found->g[i], names);
        Node *entry = report_sentence(report, NODE_OBJECT, NULL, NULL,
                                      text_print(job->ctx, "for $%s$: $%s = 0$", names[first + i], identity));
        report_add(report, entry, NODE_RAW, "power", NULL, text_print(job->ctx, "%d", search->k));
        report_add(report, entry, NODE_MATH, "variable", NULL, names[first + i]);
        report_add(report, entry, NODE_MATH, "equation", NULL, identity);
        report_attach(report, list, entry);
        ctx_release(job->ctx, mark);
    }
}

/* An equation for each element is the plainer evidence, so it has a head start. */
void evidence_equations(Job *job, const Ideal *elements, int k, bool whole) {
    const Ideal *I = job->problem.I;
    Search search = {.job = job, .elements = elements, .k = k, .whole = whole};
    Entrant entrants[] = {{jointly, 0}, {one_by_one, 1}};
    progress_task(job->ctx, "witness", "eliminating", NO_GAP);
    if (!budget_try(job->ctx, HEAD_START, one_by_one, &search))
        race(job->ctx, entrants, sizeof entrants / sizeof *entrants, &search);
    const char **names = job_names(job, I->count + (search.together ? search.together->count : 1));
    enter_symbols(job, job_add(job, NODE_LIST, "symbols", "generators of I", ""), "g", I, names, I->ring->n);
    if (search.together)
        enter_identities(job, &search, names);
    else
        enter_equations(job, &search, names);
}

static const char *number_text(Context *ctx, int64_t n) {
    Buffer b = buffer_new(ctx);
    buffer_add_number(&b, n);
    return b.text;
}

static void exclude_by_weights(Job *job, Node *entry, const Newton *N, int k) {
    Report *report = &job->report;
    const Ring *R = job->problem.ring;
    int64_t weight = 0;
    const int64_t *w = N->polyhedron->facet[newton_exclude(N, job->f, k, &weight)];
    Node *coordinates = report_add(report, entry, NODE_LIST, "coordinates", NULL, "");
    Node *weights = report_add(report, entry, NODE_LIST, "weights", NULL, "");
    Buffer line = buffer_new(job->ctx);
    for (int v = 0; v < R->n; v++) {
        const char *x = job_text(job, N->coordinate ? N->coordinate[v] : poly_variable(R, v, 1), NULL);
        report_add(report, coordinates, NODE_MATH, NULL, NULL, x);
        report_add(report, weights, NODE_RAW, NULL, NULL, number_text(job->ctx, w[v]));
        buffer_print(&line, "%s$%s$ for $%s$", v ? ", " : "", weights->child[v]->text, x);
    }
    report_attach(report, entry, report_sentence(report, NODE_TEXT, "summary", "weights", line.text));
    report_add(report, entry, NODE_RAW, "ideal_order", "least weight in that power of I",
               number_text(job->ctx, k * w[R->n]));
    report_add(report, entry, NODE_RAW, "element_order", "least weight of a term of the element",
               number_text(job->ctx, weight));
}

static void exclude_by_curve(Job *job, Node *entry, const Exclusion *curve) {
    Report *report = &job->report;
    report_attach(report, entry, job_list(job, "curve", "the curve cut out by", curve->equations, NULL));
    report_attach(report, entry, job_list(job, "point", "at the zero of", curve->point, NULL));
    report_add(report, entry, NODE_RAW, "ideal_order", "order of that power of I, summed over the branches",
               number_text(job->ctx, curve->order));
    report_add(report, entry, NODE_RAW, "element_order", "the same with the element added",
               number_text(job->ctx, curve->order_with_f));
}

void evidence_exclusion(Job *job, const Solver *solver, int k) {
    const bool member = k > 1 && !job->number; /* then k is one more than its order */
    Node *entry = report_node(&job->report, NODE_OBJECT, "exclusion",
                              member ? "why its order is no higher" : "why it is not a member", "");
    report_add(&job->report, entry, NODE_RAW, "power", "power", number_text(job->ctx, k));
    const Newton *hull = solver->newton ? solver->newton : newton_hull(job->problem.I);
    int64_t weight = 0;
    const bool by_weights = hull && newton_exclude(hull, job->f, k, &weight) >= 0;
    const Ideal *I = by_weights ? NULL : basis_if_found(job->problem.I);
    Exclusion curve = {0};
    if (by_weights) {
        exclude_by_weights(job, entry, hull, k);
    } else if (!job_is_over_q(job) && ideal_is_finite(I) && finite_exclude(I, k, job->f, &curve)) {
        exclude_by_curve(job, entry, &curve);
    } else {
        job_note(job,
                 job_is_over_q(job)
                     ? "no weight vector was found to show non-membership, and curves are drawn only over F_p"
                     : "no weight vector or curve over F_p was found to show non-membership; the proof named "
                       "does not need one");
        return;
    }
    report_attach(&job->report, job->report.root, entry);
}
