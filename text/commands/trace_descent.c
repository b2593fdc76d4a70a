/* A descent is told step by step, and each reason is an identity that a reader can multiply out. A
 * superscript is always a power here: the paper's I^k_j is I_j, under the heading of level k. */
#include "trace_descent.h"

#include "budgets.h"
#include "evidence/explain.h"
#include "tracing.h"
#include "write/algebra.h"

enum {
    MOST_ELEMENTS = 16,       /* shown leaving one module, and as many staying: a step then fits on a page */
    MOST_ROWS = 8,            /* in a combination whose images cancel; a longer one explains nothing */
    LONGEST_IDENTITY = 240,   /* in characters: three lines, which a reader can still multiply out */
    DETAILED_SENTENCES = 500, /* about ten pages; after those, only the modules are listed */
    STEP_BUDGET = 1 << 25     /* half a second for the reasons of one step, which the answer does not need */
};

typedef enum {
    DESCENT_OF_PHI,          /* the paper's, once */
    DESCENT_IN_CHAIN,        /* the paper's, from I^k_j to the next */
    DESCENT_TO_CLOSURE,      /* the ring's, on an ideal */
    DESCENT_TO_NORMALIZATION /* the ring's, on an element D of the conductor */
} DescentKind;

static bool is_papers(const Job *job) { return job->chain.kind == STEP_CHAIN; }

/* Only --plain runs the ring's descent on the problem's ideal, and it never normalizes. */
static DescentKind descent_kind(const Job *job) {
    if (is_papers(job)) return job->command->is_papers_loop ? DESCENT_OF_PHI : DESCENT_IN_CHAIN;
    return job->method == METHOD_PLAIN ? DESCENT_TO_CLOSURE : DESCENT_TO_NORMALIZATION;
}

static const char *ideal_name(const Job *job) {
    if (descent_kind(job) == DESCENT_IN_CHAIN) return text_print(job->ctx, "I_%d", job->chain.index);
    return descent_kind(job) == DESCENT_TO_NORMALIZATION ? "D" : "I";
}

static const char *module_letter(const Job *job) {
    return descent_kind(job) == DESCENT_TO_NORMALIZATION ? "U" : "M";
}

static const char *module_name(const Job *job, int i) {
    return text_print(job->ctx, "%s_%d", module_letter(job), i);
}

static const Formula *target_name(const Job *job, const char *I, const char *M) {
    Context *ctx = job->ctx;
    const Formula *repeated = formula_new(ctx, "%s", is_papers(job) ? M : I);
    return formula_new(ctx, "%p*%s", algebra_power(repeated, job->chain.Q - 1), is_papers(job) ? I : M);
}

static const Ideal *generators_of(const Job *job, const Ideal *M) {
    return explain_without_units(job->options.module ? ideal_module_generators(M) : ideal_minimal(M));
}

static void write_generators(Job *job, const char *indent, const char *name, const Ideal *generators) {
    trace_line(job, job->options.module ? "%s$%s = %p$, as a $P$-module" : "%s$%s = %p$", indent, name,
               trace_list(job, generators, ROOM_FOR_GENERATORS));
}

static void write_rule(Job *job) {
    const Ring *A = job->chain.ideal->ring;
    const char *I = descent_kind(job) == DESCENT_IN_CHAIN ? "I_j" : ideal_name(job);
    const char *M = text_print(A->ctx, "%s_i", module_letter(job));
    const Formula *target = target_name(job, I, M);
    const int Q = (int)job->chain.Q;
    trace_line(job, "%s, with $Q = %d$.", is_papers(job) ? "The Qth-power algorithm" : "The ring's descent",
               Q);
    trace_line(job,
               "An element $g$ of $%s$ stays for the next module if $g^%d$ is in $%p$, as all of $%s$ does.",
               M, Q, target, I);
    trace_line(
        job,
        "The next module's other generators are shown staying; each bracket is a generator of a factor.");
    trace_line(job, "$NF$ is the normal form modulo that product.%s%s",
               A->J ? " Equations hold modulo the relations." : "",
               A->global ? "" : " Generators are listed without unit factors.");
}

static void write_start(Job *job) {
    const Step *start = &job->chain;
    if (start->index > 0) return; /* the end of the descent before has named this ideal */
    if (start->k <= 1) write_rule(job);
    if (descent_kind(job) == DESCENT_TO_NORMALIZATION)
        trace_line(job, "$D$ is in the conductor, and $U_i$ holds the numerators of fractions over $D$.");
    if (descent_kind(job) == DESCENT_IN_CHAIN && start->k == 1)
        trace_line(job, "Level 1: a chain rises inside $C(I)$, from $I_0 = I$.");
    if (descent_kind(job) == DESCENT_IN_CHAIN && start->k > 1)
        trace_line(
            job,
            "Level %d: a chain rises inside $C(I^%d)$, from the products of lower levels. $M_0$ is level %d.",
            start->k, start->k, start->k - 1);
    const char *name = descent_kind(job) == DESCENT_TO_NORMALIZATION ? "(D)" : ideal_name(job);
    write_generators(job, "", name, generators_of(job, start->ideal));
}

/* One step, from M to the next module. */
typedef struct {
    Job *job;
    const Step *step;
    const Ideal *I, *M, *next; /* by the generators that the trace lists */
    const Ideal *modulus;
    Ideal *gone; /* the elements shown leaving so far */
} Work;

static Product product_of(const Work *work) {
    const Exponent times = work->step->Q - 1;
    return is_papers(work->job) ? (Product){work->I, work->M, times} : (Product){work->M, work->I, times};
}

static const Formula *power_of(const Work *work, const Poly *g) {
    return algebra_power(trace_poly(work->job, g), work->step->Q);
}

static void write_leaving(const Work *work, const Poly *g, const Poly *image) {
    Job *job = work->job;
    for (int i = 0; i < work->gone->count; i++)
        if (poly_equal(work->gone->g[i], g)) return;
    ideal_push(work->gone, g);
    trace_line(job, "    $%p$ leaves: $NF(%p) = %p$", trace_poly(job, g), power_of(work, g),
               trace_poly(job, image));
}

static void write_cancellation(const Work *work, const Poly *g) {
    Job *job = work->job;
    const Ring *A = g->ring;
    Cancellation found;
    if (!explain_cancellation(g, work->M, work->step->Q, work->modulus, MOST_ROWS, &found)) return;
    Formula *rows = formula_new(A->ctx, ""), *images = formula_new(A->ctx, "");
    for (int i = 0; i < found.count; i++) {
        const Formula *coef = trace_poly(job, poly_constant(A, found.coef[i]));
        if (!poly_is_zero(found.image[i])) write_leaving(work, found.row[i], found.image[i]);
        algebra_add(rows, algebra_multiple(coef, trace_poly(job, found.row[i])));
        algebra_add(images, algebra_multiple(coef, trace_poly(job, found.image[i])));
    }
    trace_line(job, "    but in $%p$ the normal forms cancel: $%p = 0$", rows, images);
}

/* The cofactor comes first, then the generator of the ideal, and then those of the module. */
static const Formula *summand_of(const Work *work, Product N, const Summand *summand) {
    Job *job = work->job;
    const Formula *base = formula_new(job->ctx, "(%p)", trace_poly(job, N.base->g[summand->base]));
    Formula *product = formula_new(job->ctx, "");
    algebra_multiply(product, trace_poly(job, summand->cofactor));
    if (is_papers(work->job)) algebra_multiply(product, base);
    for (int j = 0; j < N.repeated->count; j++) {
        const int power = (int)summand->power[j];
        if (power == 0) continue;
        algebra_multiply(product, formula_new(job->ctx, "(%p)", trace_poly(job, N.repeated->g[j])));
        if (power > 1) formula_add(product, "^%d", power);
    }
    if (!is_papers(work->job)) algebra_multiply(product, base);
    return product;
}

/* g^Q in the generators of the two factors, or NULL if that is too long to find or to read. */
static const Formula *identity_of(const Work *work, const Poly *g) {
    Job *job = work->job;
    const Product N = product_of(work);
    Expansion found;
    if (!explain_membership(poly_frobenius(g, work->step->Q), N, &found)) return NULL;
    Formula *left = formula_new(job->ctx, ""), *right = formula_new(job->ctx, found.count ? "" : "0");
    algebra_multiply(left, trace_poly(job, found.unit));
    algebra_multiply(left, power_of(work, g));
    for (int i = 0; i < found.count; i++) algebra_add(right, summand_of(work, N, &found.summand[i]));
    const Formula *identity = formula_new(job->ctx, "%p = %p", left, right);
    const bool too_long =
        trace_width(job, identity) > LONGEST_IDENTITY || formula_has(identity, PIECE_ELLIPSIS);
    return too_long ? NULL : identity;
}

static void write_staying(const Work *work, const Poly *g) {
    Job *job = work->job;
    write_cancellation(work, g);
    const Formula *identity = identity_of(work, g);
    if (!identity) identity = formula_new(job->ctx, "NF(%p) = 0", power_of(work, g));
    trace_line(job, "    $%p$ stays: $%p$", trace_poly(job, g), identity);
}

static void write_reasons(void *data) {
    Work *work = data;
    Job *job = work->job;
    const Step *step = work->step;
    const Formula *target = target_name(job, ideal_name(job), module_name(job, step->index - 1));
    work->I = generators_of(job, job->chain.ideal);
    work->modulus = explain_modulus(step->target);
    work->gone = ideal_new(step->ideal->ring);
    trace_line(job, "    $%p = %p$", target,
               trace_list(job, explain_product(product_of(work), step->target), ROOM_FOR_PRODUCTS));

    const Ideal *leaving = ideal_outside(work->M, step->ideal);
    for (int i = 0; i < MIN(leaving->count, MOST_ELEMENTS); i++)
        write_leaving(work, leaving->g[i], explain_image(leaving->g[i], step->Q, work->modulus));
    if (leaving->count > MOST_ELEMENTS)
        trace_line(job, "    and %d more leave", leaving->count - MOST_ELEMENTS);

    const Ideal *staying = ideal_outside(work->next, job->chain.ideal);
    for (int i = 0; i < MIN(staying->count, MOST_ELEMENTS); i++) write_staying(work, staying->g[i]);
    if (staying->count > MOST_ELEMENTS)
        trace_line(job, "    and %d more stay", staying->count - MOST_ELEMENTS);
}

static void write_end(Job *job, const Step *step) {
    const char *last = module_name(job, step->index - 1);
    const int Q = (int)step->Q, j = job->chain.index;
    trace_line(job, "  $%s = %s$: nothing leaves", module_name(job, step->index), last);
    switch (descent_kind(job)) {
    case DESCENT_OF_PHI: trace_line(job, "So $phi_%d(I) = %s$.", Q, last); break;
    case DESCENT_TO_CLOSURE: trace_line(job, "So $C(I) = %s$.", last); break;
    case DESCENT_TO_NORMALIZATION: trace_line(job, "So the normalization is $%s/D$.", last); break;
    case DESCENT_IN_CHAIN:
        if (ideal_subset(step->ideal, job->chain.ideal))
            trace_line(job, "So $phi_%d(I_%d) = %s = I_%d$, a fixed point.", Q, j, last, j);
        else
            trace_line(job, "So $I_%d = phi_%d(I_%d) = %s$, which is larger. Descend again, with $I_%d$.",
                       j + 1, Q, j, last, j + 1);
    }
}

static void write_step(Job *job, const Step *step) {
    const bool last = ideal_subset(step->previous, step->ideal);
    Work work = {.job = job, .step = step, .M = generators_of(job, step->previous)};
    work.next = last ? work.M : generators_of(job, step->ideal);
    if (step->index == 1) write_generators(job, "  ", module_name(job, 0), work.M);
    if (job->result.trace->count > DETAILED_SENTENCES ||
        !budget_try(job->ctx, STEP_BUDGET, write_reasons, &work))
        trace_line(job, "    (reasons left out, for length)");
    if (last)
        write_end(job, step);
    else
        write_generators(job, "  ", module_name(job, step->index), work.next);
}

void trace_descent_step(Job *job, const Step *step) {
    if (!job->options.trace || !job->showing) return;
    if (step->kind == STEP_MODULE) write_step(job, step);
    if (step->kind != STEP_CHAIN && step->kind != STEP_DESCENT) return;
    job->chain = *step;
    write_start(job);
}

typedef struct {
    const Job *job;
    int k;
} Loop;

static void paper_loop(void *data) {
    const Loop *loop = data;
    solver_closure(solver_new(loop->job->problem.I, METHOD_PAPER, loop->job->Q), loop->k);
}

void trace_paper_loop(Job *job, int k) {
    if (!job->options.trace || job->method != METHOD_AUTO || k < 1) return;
    job->showing = true;
    if (job->Q > LARGEST_TRACED_Q || !budget_try(job->ctx, TRACED_LOOP_BUDGET, paper_loop, &(Loop){job, k}))
        trace_line(job, "With $Q = %d$ the loop is too long to show; --method paper runs it to the end.",
                   (int)job->Q);
    else
        trace_line(job, "A fixed point is only a lower bound. The answer names the method that finds the "
                        "whole closure.");
    job->showing = false;
}
