/* A Newton polyhedron or a standard basis that is cheap to find over Q itself gives a proof. Otherwise the
 * whole command runs modulo one prime after another, and the coefficients in its result are lifted. */
#include "over_q.h"

#include "budgets.h"
#include "enter.h"
#include "rationals/primes.h"
#include "stages.h"
#include "tracing.h"
#include "write/residues.h"

typedef struct {
    Job *job;
    Mark mark; /* all that is born after this belongs to the latest run */
    Lift whole, without_extras;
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

/* Runs body, and returns why it refused the input, or NULL. Any other failure passes on. */
static const char *refusal_by(void (*body)(void *), Job *job) {
    const Failure failure = ctx_try(job->ctx, body, job);
    if (failure != FAIL_NONE && failure != FAIL_INPUT) ctx_fail(job->ctx, failure, job->ctx->reason);
    return failure == FAIL_INPUT ? job->ctx->reason : NULL;
}

/* Over Q itself */

static void finish_if_cheap(void *data) {
    Job *job = data;
    const bool monomial = !job->problem.relations->count && ideal_is_monomial(job->problem.I);
    const Counter for_monomials = job->command->sums_monomials ? SUMS_EXACT_BUDGET : NO_BUDGET;
    if (!budget_try(job->ctx, monomial ? for_monomials : EXACT_BUDGET, finish, job))
        ctx_fail(job->ctx, FAIL_INPUT, "there is no short way over Q itself");
}

static bool answer_by_newton(Run *run, void (*body)(void *), bool verify) {
    restart(run);
    run->job->method = METHOD_NEWTON;
    run->job->options.verify = verify;
    return !refusal_by(body, run->job);
}

/* All that this lets run works over any field: standard bases, the polyhedron of a polynomial ring, and the
 * checks on those. The checks have budgets of their own, so they wait for a second run. */
static bool answer_exactly(Run *run) {
    const Job *job = run->job;
    const bool in_any_ring = job->command->works_over_q && !job->options.normalize;
    const bool by_newton =
        (job->method == METHOD_AUTO || job->method == METHOD_NEWTON) && !job->options.alone;
    if (!in_any_ring && (job->problem.relations->count || !by_newton)) return false;
    if (!answer_by_newton(run, finish_if_cheap, false)) return false;
    return !job->given.verify || answer_by_newton(run, finish, true);
}

/* Modulo primes */

/* The problem as it is printed, so that its spelling in the file makes no difference. */
static const char *seed_of(const Job *job) {
    if (job->options.seed) return job->options.seed;
    Buffer seed = residues_given(&job->result);
    if (job->f) buffer_print(&seed, "element{%s}", formula_text(job->ctx, job_formula(job, job->f, NULL)));
    buffer_add(&seed, job->options.holds ? job->options.holds : "");
    buffer_add(&seed, job->options.reduction ? job->options.reduction : "");
    return seed.text;
}

/* A refusal may be the work of an unlucky prime too, so it is put to the vote. */
static Image image_of(const Job *job, Field F, const char *refusal) {
    if (!refusal) return residues_image(&job->result, F);
    return (Image){.field = F, .shape = text_print(job->ctx, "%s", refusal)};
}

static void log_prime(Job *job, Field F, const char *outcome) {
    PrimeLog *log = &job->primes;
    log->record = ctx_grow(job->ctx, log->record, log->recorded, sizeof(PrimeRecord));
    log->record[log->recorded++] = (PrimeRecord){.p = F.p, .outcome = outcome};
}

static void enter_primes(Job *job, Lifted lifted) {
    const int aside = job->primes.tried - lifted.built - lifted.confirmed;
    Formula *line = formula_sentence(job->ctx, "%d built the answer, and %d more confirmed it", lifted.built,
                                     lifted.confirmed);
    if (aside) formula_add(line, "; %d set aside", aside);
    Node *primes =
        node_attach(job_answer(job), node_new_object(&job->result.store, "primes", "primes", line));
    node_add_number(primes, "built", NULL, lifted.built);
    node_add_number(primes, "confirmed", NULL, lifted.confirmed);
    node_add_number(primes, "set_aside", NULL, aside);
}

/* Returns whether there were any. */
static bool drop_extras(Job *job) {
    if (!node_remove(job_answer(job), ROLE_EXTRA)) return false;
    job_note(job, "the normal form in the Rees algebra is left out, for its long coefficients");
    return true;
}

/* Puts the fractions into the result, if this prime is the last that they need. */
static bool accept(Job *job, const Lift *lift, const Image *image, const char *refusal) {
    const Lifted lifted = lift_settled(lift, image);
    if (!lifted.value) return false;
    if (refusal) ctx_fail(job->ctx, FAIL_INPUT, refusal);
    residues_lift(&job->result, lifted.value);
    enter_primes(job, lifted);
    return true;
}

static void keep_image(const Image *image, Mark mark) {
    ctx_keep(image->shape, mark);
    ctx_keep(image->residue, mark);
}

/* Returns whether this prime settles the answer. If so, its run stays, for the pictures. */
static bool try_prime(Run *run, Field F) {
    static const char *const outcomes[] = {[LIFT_NEW_SHAPE] = "an answer of a new shape",
                                           [LIFT_BUILDS] = "the same shape, and more of the fractions",
                                           [LIFT_CONFIRMS] = "the fractions so far are confirmed"};
    Job *job = run->job;
    Context *ctx = job->ctx;
    restart(run);
    job->prime = F.p;
    const char *refusal = refusal_by(finish, job);
    if (refusal == rational_bad_prime) {
        log_prime(job, F, "passed over, since it divides a coefficient");
        return false;
    }
    const Image whole = image_of(job, F, refusal);
    bool settled = accept(job, &run->whole, &whole, refusal);
    const bool had_extras = !settled && !refusal && drop_extras(job);
    const Image rest = had_extras ? residues_image(&job->result, F) : (Image){.shape = NULL};
    if (had_extras && job->primes.tried >= PRIMES_FOR_EXTRAS)
        settled = accept(job, &run->without_extras, &rest, NULL);
    if (settled) {
        log_prime(job, F, outcomes[LIFT_CONFIRMS]);
        return true;
    }
    keep_image(&whole, run->mark);
    keep_image(&rest, run->mark);
    stage_clear(job, run->mark);
    log_prime(job, F, outcomes[lift_add(&run->whole, &whole)]);
    if (had_extras) lift_add(&run->without_extras, &rest);
    run->mark = ctx_mark(ctx);
    return false;
}

void over_q_run(Job *job) {
    Context *ctx = job->ctx;
    job->primes.recorded = 0;
    job->primes.figures[0] = 0;
    if (!job->primes.record) {
        job->primes.record = NEW(ctx, PrimeRecord, 1);
        ctx_pin(ctx, job->primes.record);
    }
    Primes primes = primes_new(ctx, seed_of(job));
    Run run = {.job = job, .whole = lift_new(ctx)};
    run.without_extras = lift_new(ctx);
    run.mark = ctx_mark(ctx);
    for (bool settled = answer_exactly(&run); !settled;) {
        const Field F = primes_next(ctx, &primes);
        job->primes.tried = primes.count;
        settled = try_prime(&run, F);
    }
}

void over_q_trace(Job *job) {
    job->options.trace = job->given.trace;
    trace_start(job);
    for (int i = 0; i < job->primes.recorded; i++)
        trace_line(job, "Modulo %d: %s.", (int)job->primes.record[i].p, job->primes.record[i].outcome);
    trace_line(
        job, "Over Q, a trace lists only the primes, if any. To see the paper's steps, choose one with -p.");
}
