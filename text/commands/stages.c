/* A run checks its request, builds its problem, makes the ring ready, and works. The command's row says what
 * each stage does for it. From the end of the first stage on, the result is fit to print. */
#include "stages.h"

#include "normalization.h"
#include "options.h"
#include "tracing.h"
#include "unused.h"
#include "weights.h"

void stage_clear(Job *job, Mark mark) {
    result_clear(&job->result);
    bounds_restart(&job->bounds, NULL, 0);
    ctx_release(job->ctx, mark);
    *job = (Job){.ctx = job->ctx,
                 .message = job->message,
                 .given = job->given,
                 .draft = job->draft,
                 .request = job->request,
                 .command = job->command,
                 .primes = job->primes,
                 .result = job->result};
    engine_restart(engine_of(job->ctx));
}

/* The request */

static void check_request(const Job *job) {
    const Command *command = job->command;
    const Draft *draft = job->draft;
    if (!draft) job_refuse(job, "command", "no problem has been read");
    if (command->takes_poly != (job->request.text != NULL))
        job_refuse(job, "POLY",
                   command->takes_poly ? "this command needs a polynomial"
                                       : "this command takes no polynomial");
    if (job->request.number < 0 || job->request.number > MAX_INPUT_DEGREE)
        job_refuse(job, "K", "the number must lie between 1 and 2^24");
    if (!draft->ideal && !draft->script && !purpose_is_ring(command->purpose))
        lexer_fail(&draft->parser.L,
                   "no ideal is given; add a line such as 'ideal x^2, y^3', or the option -e");
    if (command->needs_prime && job_is_over_q(job)) job_refuse(job, command->name, command->needs_prime);
    options_check(job);
}

/* Macaulay2 takes the fibre cone at the origin, whatever the order. An option has the last word. */
static bool call_localizes(const Job *job, const Reading *reading) {
    if (job->draft->local || job->options.order != ORDER_AS_READ || !reading->call.words) return false;
    return reading->call.topic == TOPIC_SPREAD || reading->call.topic == TOPIC_REDUCTION;
}

/* Of a script, *reading says what was taken. */
static Problem given_problem(const Job *job, Reading *reading) {
    const Command *command = job->command;
    rational_forget(job->draft->fields.rationals);
    Draft draft = job->draft->script ? reading_draft(job->draft, command->purpose, reading) : *job->draft;
    if (call_localizes(job, reading)) draft.local = true;
    return problem_build(&draft, command->needs_exact_order, !command->leaves_point);
}

static Topic topic_answered(const Job *job) {
    if (job->level_zero) return TOPIC_REES;
    if (job->options.reduction && command_takes(job->command, TAKES_REDUCTION)) return TOPIC_REDUCTION;
    return job->command->answers_call ? job->command->topic : NO_TOPIC;
}

/* As the value of an option, which is read again in whatever ring the problem moves to. */
static const char *written_list(const Job *job, const Ideal *list) {
    Buffer text = buffer_new(job->ctx);
    for (int i = 0; i < list->count; i++) {
        if (i) buffer_add(&text, ", ");
        formula_write(&text, formula_of_poly(list->g[i], job->problem.names));
    }
    return list->count ? text.text : "0";
}

/* A script's closing call may supply what the request and the options leave open. */
static void settle_question(Job *job, const Reading *reading) {
    const Options *options = &job->options;
    const int number = job->request.number;
    const bool calls_rees = reading->call.words && reading->call.topic == TOPIC_REES && !reading->later.words;
    if (reading->candidate && !options->reduction)
        job->options.reduction = written_list(job, reading->candidate);
    job->level_zero =
        command_takes(job->command, TAKES_LEVELS) && (options->level_zero || (calls_rees && !number));
    job->asked = reading->call.words ? reading->call.topic : NO_TOPIC;
    job->rees_ideal = job->level_zero && calls_rees;
    job->number = !number && topic_answered(job) == TOPIC_CLOSURE ? reading->power : number;
    job->method = options->plain && options->method == METHOD_AUTO ? METHOD_PLAIN : (Method)options->method;
    job->Q = options->Q ? options->Q : (Exponent)job->problem.ring->field.p;
}

/* Says what was read, and wherever the answer is not to the script's own question. */
static void add_script_notes(Job *job, const Reading *reading) {
    const Topic answered = topic_answered(job);
    for (int i = 0; i < MOST_NOTES; i++) job_note(job, job->draft->script->notes[i]);
    job_note(job, reading_mismatch(job->ctx, reading->call, answered));
    job_note(job, reading_mismatch(job->ctx, reading->later, NO_TOPIC));
    if (!topic_is_measure(job->asked))
        job_note(job, reading_mismatch(job->ctx, job->draft->script->measure, NO_TOPIC));
    if (call_localizes(job, reading))
        job_note(job, text_print(job->ctx, "the order is made local, since %s works at the origin",
                                 reading->call.words));
    if (reading->candidate && job->given.reduction)
        job_note(job,
                 text_print(job->ctx, "--reduction replaces the second ideal of %s", reading->call.words));
    if (answered == TOPIC_CLOSURE && reading->power && job->number != reading->power)
        job_note(job, text_print(job->ctx, "--power replaces the power %d of %s", reading->power,
                                 reading->call.words));
}

static void start_result(Job *job, const Reading *reading, const char *note) {
    Result *result = &job->result;
    Node *answer = node_new(&result->store, NODE_OBJECT, NULL, NULL);
    result->answer.object = answer;
    node_add_words(answer, "command", NULL, job->command->name);
    job_declare(job);
    result->given = result->answer;
    if (job->draft->script)
        job->read =
            node_add_words(answer, "read", "read", reading_line(job->draft, reading, topic_answered(job)))
                ->text;
    node_add(answer, NODE_LIST, "notes", "");
    if (job->draft->script) add_script_notes(job, reading);
    job_note(job, job->draft->note);
    job_note(job, note);
    options_note_idle(job);
    trace_start(job);
    if (job->command->open) job->command->open(job);
    job_status(job, NULL, NULL);
}

void stage_begin(Job *job) {
    const char *text = job->request.text;
    job->command = command_at(job_choice(job, "command", job->request.command, command_name));
    job->options = job->given;
    check_request(job);
    if (job_is_over_q(job)) job->options.trace = false; /* the steps are modulo a prime, or not the paper's */
    Reading reading = {0};
    job->problem = given_problem(job, &reading);
    settle_question(job, &reading);
    job->f = text ? problem_poly(job->draft, &job->problem, text) : NULL;
    start_result(job, &reading, job->command->reshape ? job->command->reshape(job) : NULL);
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
    stand_in_begin(job->ctx);
}

static const Twins *twins_of(const Job *job) { return job->options.plain ? NULL : &engine_twins; }

static void set_up_ring(void *data) {
    Job *job = data;
    if (job->command->ignores_unused) unused_set_aside(job);
    weights_set_aside(job);
    if (job->prime) reduce_modulo_prime(job);
    problem_add_relations(&job->problem);
    if (job->command->normalizes >= NORMALIZES_ITSELF) return;
    if (!job->options.normalize && !job_normalizes_unasked(job)) return;
    normalization_before_work(job);
    job->command->open(job);
}

void stage_prepare(Job *job) { engine_with_twins(job->ctx, twins_of(job), set_up_ring, job); }

static void work(void *data) {
    Job *job = data;
    job->command->work(job);
    trace_finish(job);
}

void stage_compute(Job *job) { engine_with_twins(job->ctx, twins_of(job), work, job); }

static void enter_bounds(void *job) { ((Job *)job)->command->salvage(job); }

void stage_salvage(Job *job) {
    job->found = NULL; /* it went with the rest of the work */
    if (!job->command->salvage) return;
    if (!budget_try_optional(job->ctx, NO_BUDGET, enter_bounds, job)) job->found = NULL;
}

void stage_place_fault(Job *job) {
    if (job->ctx->reason != split_not_reduced) lexer_fail(&job->draft->ring_at, "%s", job->ctx->reason);
    Reading reading = {0};
    job->problem = given_problem(job, &reading); /* the one in use may have gone with the failure */
    if (job->command->reshape) job->command->reshape(job);
    job->spare = (Spare){0};
    job->f = NULL;
    if (job->prime) reduce_modulo_prime(job);
    normalization_refuse(job);
}
