/* See stages.h. */
#include "stages.h"

#include "libqth.h"
#include "rings/split.h"
#include "scripts/reading.h"

void stage_clear(Job *job, Mark mark) {
    report_clear(&job->report);
    bounds_restart(&job->bounds, NULL, 0);
    ctx_release(job->ctx, mark);
    job->progress[0] = 0;
    job->exit_status = QTH_OK;
    job->showing = false;
    job->watch = (Watch){0};
    job->spare = (Spare){0};
    job->normalized = false;
    job->answer = NULL;
    job->prime = 0;
    engine_restart(engine_of(job->ctx));
}

/* Checking the request */

static Method method_of(const Job *job) {
    const Options *options = &job->options;
    if (!options->plain) return options->method;
    if (job->command == &command_normalize || options->normalize)
        job_refuse(job, "--plain",
                   "normalizing needs an element of the conductor, which the paper's files do not find");
    if (options->alone) job_refuse(job, "--plain", "the paper's files have no tests of an element alone");
    if (options->witness)
        job_refuse(job, "--plain", "the paper's files find no witnesses; --trace shows their work");
    if (options->method != METHOD_AUTO && options->method != METHOD_PAPER)
        job_refuse(job, "--plain", "that method is not in the paper's files");
    return options->method == METHOD_PAPER ? METHOD_PAPER : METHOD_PLAIN;
}

static Exponent exponent_of(const Job *job) {
    const uint32_t p = job->draft->parser.ring->field.p;
    const Exponent Q = (Exponent)(job->options.Q ? job->options.Q : p);
    int64_t rest = Q;
    while (rest % p == 0) rest /= p;
    if (rest != 1)
        job_refuse(job, "--Q",
                   text_print(job->ctx, "Q must be a power of p = %d, and %d is not", (int)p, (int)Q));
    return Q;
}

#define PAPERS_LOOP "the paper's loop takes pth powers, which Q does not have; choose a prime, as with -p 5"

static void refuse_what_needs_a_prime(const Job *job) {
    const Options *options = &job->options;
    if (job->command == &command_phi) job_refuse(job, "phi", PAPERS_LOOP);
    if (job->command == &command_nf)
        job_refuse(job, "nf", "this command works over F_p; add -p 32003, or over Q use member or std");
    if (job->command == &command_local)
        job_refuse(job, "local", "this command works over F_p; add -p 32003, or over Q use normalize");
    if (options->plain)
        job_refuse(job, "--plain", "the paper's files work over F_p; choose a prime, as with -p 5");
    if (options->method == METHOD_PAPER) job_refuse(job, "--method", PAPERS_LOOP);
    if (options->Q) job_refuse(job, "--Q", PAPERS_LOOP);
}

static bool is_about_a_ring(const Job *job) {
    return job->command == &command_normalize || job->command == &command_local;
}

static void check_request(const Job *job) {
    const Draft *draft = job->draft;
    const bool takes_poly = job->command == &command_member || job->command == &command_nf;
    if (!draft) job_refuse(job, "command", "no problem has been read");
    if (takes_poly != (job->request.text != NULL))
        job_refuse(job, "POLY",
                   takes_poly ? "this command needs a polynomial" : "this command takes no polynomial");
    if (job->request.number < 0 || job->request.number > MAX_INPUT_DEGREE)
        job_refuse(job, "K", "the number must lie between 1 and 2^24");
    if (!draft->ideal && !draft->script && !is_about_a_ring(job))
        lexer_fail(&draft->parser.L,
                   "no ideal is given; add a line such as 'ideal x^2, y^3', or the option -e");
    if (job->command == &command_rees && job->options.no_relations && job->options.holds)
        job_refuse(job, "--holds", "testing a relation needs the relations, which --no-relations leaves out");
    if (job_is_over_q(job)) refuse_what_needs_a_prime(job);
}

/* The problem */

static Purpose purpose_of(const Job *job) {
    if (is_about_a_ring(job)) return FOR_RING;
    return job->command == &command_rees ? FOR_REES : FOR_IDEAL;
}

/* Of a script, *reading says what was taken. */
static Problem given_problem(const Job *job, Reading *reading) {
    const bool exact_order = job->command == &command_std || job->command == &command_nf;
    rational_forget(job->draft->fields.rationals);
    const Draft draft =
        job->draft->script ? reading_draft(job->draft, purpose_of(job), reading) : *job->draft;
    return problem_build(&draft, exact_order, job->command != &command_normalize);
}

static Topic topic_answered(const Job *job) {
    if (job->command == &command_closure) return TOPIC_CLOSURE;
    if (job->command == &command_normalize) return TOPIC_NORMALIZATION;
    return job->command == &command_rees && job->level_zero ? TOPIC_REES : NO_TOPIC;
}

static void note_if_any(Job *job, const char *note) {
    if (note) job_note(job, note);
}

/* Says what was read, and wherever the answer is not to the script's own question. */
static void add_script_notes(Job *job, const Reading *reading) {
    const Topic answered = topic_answered(job);
    for (int i = 0; i < MOST_NOTES; i++) note_if_any(job, job->draft->script->notes[i]);
    note_if_any(job, reading_mismatch(job->ctx, reading->call, answered));
    note_if_any(job, reading_mismatch(job->ctx, reading->later, NO_TOPIC));
    if (answered == TOPIC_CLOSURE && reading->power && job->number != reading->power)
        job_note(job, text_print(job->ctx, "--power replaces the power %d of %s", reading->power,
                                 reading->call.words));
}

void stage_begin(Job *job) {
    static const Command *const commands[] = {&command_closure,   &command_member, &command_rees,
                                              &command_normalize, &command_phi,    &command_std,
                                              &command_nf,        &command_local};
    const Request *request = &job->request;
    job->command = commands[job_choice(job, "command", request->command,
                                       "closure|member|rees|normalize|phi|std|nf|local")];
    check_request(job);
    job->Q = exponent_of(job);
    job->method = method_of(job);
    Reading reading = {0};
    job->problem = given_problem(job, &reading);
    job->number = !request->number && job->command == &command_closure ? reading.power : request->number;
    const bool asks_for_rees = reading.call.words && reading.call.topic == TOPIC_REES && !reading.later.words;
    job->level_zero = job->options.level_zero || (asks_for_rees && !request->number);
    job->rees_ideal = job->level_zero && asks_for_rees;
    job->f = request->text ? problem_poly(job->draft, &job->problem, request->text) : NULL;
    job->report.root = report_node(&job->report, NODE_OBJECT, NULL, NULL, "");
    job_add(job, NODE_TEXT, "command", NULL, request->command);
    job_declare(job, &job->problem);
    if (job->draft->script)
        job_add(job, NODE_TEXT, "read", "read", reading_line(job->draft, &reading, topic_answered(job)));
    job_add(job, NODE_LIST, "notes", "", "");
    if (job->draft->script) add_script_notes(job, &reading);
    note_if_any(job, job->draft->note);
    job_note_idle_options(job);
    if (job->options.trace) job_add(job, NODE_LIST, "trace", NULL, "");
    job->command->open(job);
    job_status(job, NULL, NULL);
}

/* The work */

static const Coef *reduced_point(const Job *job, const Coef *point, int n, const Field *F) {
    Coef *image = NEW(job->ctx, Coef, n);
    for (int v = 0; v < n; v++) image[v] = rational_reduce(job->draft->fields.rationals, point[v], F);
    return image;
}

static void reduce_modulo_prime(Job *job) {
    const Field F = gf_prime_field(job->prime);
    const Problem *exact = &job->exact;
    Problem *problem = &job->problem;
    job->exact = *problem;
    Ring *R = ring_new(job->ctx, &F, exact->ring->n, exact->ring->rows, exact->ring->matrix);
    R->dependent = exact->ring->dependent;
    problem->ring = R;
    problem->I = rational_reduce_ideal(R, exact->I);
    problem->relations = rational_reduce_ideal(R, exact->relations);
    problem->point = reduced_point(job, exact->point, R->n, &F);
    problem->aliases.value = NEW(job->ctx, const Poly *, exact->aliases.count);
    for (int i = 0; i < exact->aliases.count; i++)
        problem->aliases.value[i] = rational_reduce_poly(R, exact->aliases.value[i]);
    job->spare.point = reduced_point(job, job->spare.point, job->spare.count, &F);
    if (job->f) job->f = rational_reduce_poly(R, job->f);
    job->Q = (Exponent)F.p;
    engine_of(job->ctx)->stands_for_Q = true;
}

static const Twins *twins_of(const Job *job) { return job->options.plain ? NULL : &engine_twins; }

static void set_up_ring(void *data) {
    Job *job = data;
    const Command *command = job->command;
    const bool shows_a_ring = job->options.normalize || command == &command_rees ||
                              command == &command_normalize || command == &command_local;
    if (!job->options.holds) job_drop_unused(job, shows_a_ring);
    if (job->prime) reduce_modulo_prime(job);
    problem_add_relations(&job->problem);
    const bool wanted =
        job->options.normalize || (command == &command_rees && !job->options.plain && !job->level_zero);
    if (wanted && command != &command_normalize) {
        job_normalize(job);
        trace_new_ring(job);
        command->open(job);
    }
}

void stage_prepare(Job *job) { engine_with_twins(job->ctx, twins_of(job), set_up_ring, job); }

static void work(void *data) {
    Job *job = data;
    job->command->work(job);
    trace_finish(job);
}

void stage_compute(Job *job) { engine_with_twins(job->ctx, twins_of(job), work, job); }

void stage_place_fault(Job *job) {
    const char *reason = job->ctx->reason;
    if (reason == split_not_reduced) {
        Reading reading = {0};
        job->problem = given_problem(job, &reading); /* the one in use may have gone with the failure */
        job->spare = (Spare){0};
        job->f = NULL;
        if (job->prime) reduce_modulo_prime(job);
        reason = job_not_reduced(job);
    }
    lexer_fail(&job->draft->ring_at, "%s", reason);
}
