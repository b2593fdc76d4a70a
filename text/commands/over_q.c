/* A Newton polyhedron or a standard basis that is cheap to find over Q itself gives a proof. Otherwise the
 * whole command runs modulo one prime after another, and the blanks in its report are lifted. */
#include "over_q.h"

#include "rationals/primes.h"
#include "stages.h"
#include "write/blanks.h"

enum { EXACT_BUDGET = 1 << 15 }; /* about half a millisecond */

typedef struct {
    Job *job;
    Options asked;
    Mark mark;    /* all that is born after this belongs to the latest run */
    Buffer trace; /* a line for each prime */

    /* An exact answer that --verify is to find again. */
    const char *exact_shape, *exact_method, *exact_proof;
} Run;

static void restart(Run *run) {
    stage_clear(run->job, run->mark);
    run->job->message[0] = 0;
    stage_begin(run->job);
}

static void finish(void *job) {
    stage_prepare(job);
    stage_compute(job);
}

/* Passes on a failure, unless it is a fault of the input. */
static bool is_refusal(Context *ctx, Failure failure) {
    if (failure != FAIL_NONE && failure != FAIL_INPUT) ctx_fail(ctx, failure, ctx->reason);
    return failure == FAIL_INPUT;
}

static void note_in_trace(Run *run, const char *line) {
    if (run->asked.trace) buffer_print(&run->trace, "%s\n", line);
}

/* Over Q itself */

static void finish_if_cheap(void *data) {
    Job *job = data;
    const bool monomial = !job->problem.relations->count && ideal_is_monomial(job->problem.I);
    if (!budget_try(job->ctx, monomial ? NO_BUDGET : EXACT_BUDGET, finish, job))
        ctx_fail(job->ctx, FAIL_INPUT, "there is no short way over Q itself");
}

/* All that this lets run works over any field: standard bases, and the polyhedron of a polynomial ring. */
static bool answer_exactly(Run *run) {
    Job *job = run->job;
    const bool is_std = job->command == &command_std && !job->options.normalize;
    const bool by_newton =
        (job->method == METHOD_AUTO || job->method == METHOD_NEWTON) && !job->options.alone;
    if (!is_std && (job->problem.relations->count || !by_newton)) return false;
    job->method = METHOD_NEWTON;
    job->options.verify = false;
    const Failure failure = ctx_try(job->ctx, finish_if_cheap, job);
    job->options.verify = run->asked.verify;
    return !is_refusal(job->ctx, failure);
}

static const char *copy_at(const Job *job, const char *key) {
    const Node *node = report_find(job->report.root, key);
    return node->kind == NODE_TEXT ? text_print(job->ctx, "%s", node->text) : NULL;
}

static void remember_exact_answer(Run *run) {
    const Job *job = run->job;
    ctx_release(job->ctx, run->mark);
    run->exact_shape = blanks_shape(job->ctx, job->report.root);
    run->exact_method = copy_at(job, "method");
    run->exact_proof = copy_at(job, "proof");
    run->mark = ctx_mark(job->ctx);
}

/* Modulo primes */

/* The problem as it is printed, so that its spelling in the file makes no difference. */
static const char *seed_of(const Job *job) {
    static const char *const keys[] = {"ring", "ideal", "element"};
    if (job->options.seed) return job->options.seed;
    Buffer seed = buffer_new(job->ctx);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        buffer_add(&seed, blanks_shape(job->ctx, report_find(job->report.root, keys[i])));
    buffer_add(&seed, job->options.holds ? job->options.holds : "");
    return seed.text;
}

/* A refusal may be the work of an unlucky prime too, so it is put to the vote. */
static Image image_of(const Job *job, Field F, const char *refusal) {
    if (!refusal) return blanks_image(&job->report, F);
    return (Image){.field = F, .shape = text_print(job->ctx, "%s", refusal)};
}

static void trace_prime(Run *run, Field F, const char *outcome) {
    const Mark mark = ctx_mark(run->job->ctx);
    note_in_trace(run, text_print(run->job->ctx, "Modulo %d: %s.", (int)F.p, outcome));
    ctx_release(run->job->ctx, mark);
}

static void enter_primes(Job *job, Lifted lifted) {
    Report *report = &job->report;
    const int aside = job->tried - lifted.built - lifted.confirmed;
    Buffer line = buffer_new(job->ctx);
    buffer_print(&line, "%d built the answer, and %d more confirmed it", lifted.built, lifted.confirmed);
    if (aside) buffer_print(&line, "; %d set aside", aside);
    Node *primes = report_attach(report, report->root,
                                 report_sentence(report, NODE_OBJECT, "primes", "primes", line.text));
    report_add(report, primes, NODE_RAW, "built", NULL, text_print(job->ctx, "%d", lifted.built));
    report_add(report, primes, NODE_RAW, "confirmed", NULL, text_print(job->ctx, "%d", lifted.confirmed));
    report_add(report, primes, NODE_RAW, "set_aside", NULL, text_print(job->ctx, "%d", aside));
}

static void accept(Run *run, Lifted lifted) {
    Job *job = run->job;
    blanks_fill(&job->report, lifted.value);
    if (run->exact_shape && !strcmp(run->exact_shape, blanks_shape(job->ctx, job->report.root)))
        job_exact_status(job, run->exact_method, run->exact_proof);
    else
        enter_primes(job, lifted);
}

/* Returns whether this prime settles the answer. If so, its run stays, for the pictures. */
static bool try_prime(Run *run, Lift *lift, Field F) {
    static const char *const outcomes[] = {[LIFT_NEW_SHAPE] = "an answer of a new shape",
                                           [LIFT_BUILDS] =
                                               "the same shape as before, and more of the fractions",
                                           [LIFT_CONFIRMS] = "the fractions so far are confirmed"};
    Job *job = run->job;
    Context *ctx = job->ctx;
    restart(run);
    job->prime = F.p;
    const char *refusal = is_refusal(ctx, ctx_try(ctx, finish, job)) ? ctx->reason : NULL;
    if (refusal == rational_bad_prime) {
        trace_prime(run, F, "passed over, since it divides a coefficient");
        return false;
    }
    Image image = image_of(job, F, refusal);
    const Lifted lifted = lift_settled(lift, &image);
    if (lifted.value && refusal) ctx_fail(ctx, FAIL_INPUT, refusal);
    if (lifted.value) {
        trace_prime(run, F, outcomes[LIFT_CONFIRMS]);
        accept(run, lifted);
        return true;
    }
    ctx_keep(image.shape, run->mark);
    ctx_keep(image.residue, run->mark);
    stage_clear(job, run->mark);
    trace_prime(run, F, outcomes[lift_add(lift, &image)]);
    run->mark = ctx_mark(ctx);
    return false;
}

static void answer_modulo_primes(Run *run, Primes primes) {
    Job *job = run->job;
    Context *ctx = job->ctx;
    stage_clear(job, run->mark);
    Lift lift = lift_new(ctx);
    run->mark = ctx_mark(ctx);
    for (bool settled = false; !settled;) {
        if (job->command == &command_member && primes.count == PRIMES_FOR_NORMAL_FORM)
            lift.pools = 0; /* the shape changes here */
        const Field F = primes_next(ctx, &primes);
        job->tried = primes.count;
        settled = try_prime(run, &lift, F);
    }
}

static void enter_trace(const Run *run) {
    Job *job = run->job;
    job->options.trace = true;
    job_add(job, NODE_LIST, "trace", NULL, "");
    for (char *line = run->trace.text; *line;) {
        char *end = line + strcspn(line, "\n");
        *end = 0;
        trace_line(job, "%s", line);
        line = end + 1;
    }
}

static void answer(void *data) {
    Run *run = data;
    Job *job = run->job;
    const Primes primes = primes_new(job->ctx, seed_of(job));
    run->trace = buffer_new(job->ctx);
    run->mark = ctx_mark(job->ctx);
    restart(run);
    const bool exact = answer_exactly(run);
    if (exact) note_in_trace(run, "The answer was found over Q itself, with no prime.");
    if (exact && run->asked.verify) remember_exact_answer(run);
    if (!exact || run->asked.verify) answer_modulo_primes(run, primes);
    note_in_trace(run, "To see the paper's steps, choose a small prime with -p.");
    if (run->asked.trace) enter_trace(run);
}

/* The command's own steps are not traced: they are modulo a prime, or not the paper's. */
void over_q_run(Job *job) {
    Run run = {.job = job, .asked = job->options};
    job->options.trace = false;
    const Failure failure = ctx_try(job->ctx, answer, &run);
    job->options.trace = run.asked.trace;
    job->options.verify = run.asked.verify;
    if (failure != FAIL_NONE) ctx_fail(job->ctx, failure, job->ctx->reason);
}
