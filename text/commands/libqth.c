/* The public interface: the handle, its options and limits, and its results. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* for a clock that belongs to no one thread, where there is one */
#endif
#include "libqth.h"

#include <stdlib.h>
#include <time.h>

#include "gallery.h"
#include "over_q.h"
#include "stages.h"

struct qth {
    Engine engine; /* first, so that a pointer to it is a pointer to the handle */
    Job job;
    Gallery gallery;
    char message[MAX_MESSAGE];
    char outcome[MAX_MESSAGE]; /* the message of the latest parse or command */
    Mark parsed;               /* all that is born after this belongs to the result */
    unsigned long milliseconds;
    size_t bytes;
    uint64_t deadline;
    qth_monitor monitor;
    void *monitor_data;

    const char *name, *text; /* the arguments of the call under way */
    size_t length;
    char *copies; /* a pinned block that holds name and text, or NULL */
};

static uint64_t now(void) {
#if defined(CLOCK_MONOTONIC) && !defined(_WIN32)
    struct timespec t = {0, 0};
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (uint64_t)t.tv_sec * 1000 + (uint64_t)t.tv_nsec / 1000000;
#else
    return (uint64_t)clock() * 1000 / CLOCKS_PER_SEC;
#endif
}

static const char *on_poll(Engine *engine) {
    const qth *q = (const qth *)(void *)engine;
    if (q->milliseconds && now() >= q->deadline) return "the time limit was reached";
    return q->monitor && q->monitor(q->monitor_data, q->job.progress) ? "interrupted" : NULL;
}

static void on_step(Context *ctx, const Step *step) {
    qth *q = (qth *)(void *)ctx;
    gallery_step(&q->gallery, &q->job, step);
    trace_step(&q->job, step);
}

static void on_progress(Engine *engine, const Progress *progress) {
    trace_progress(&((qth *)(void *)engine)->job, progress);
}

qth *qth_new(qth_allocator allocator, void *user) {
    if (!allocator) allocator = ctx_use_realloc;
    qth *q = allocator(user, NULL, 0, sizeof *q);
    if (!q) return NULL;
    memset(q, 0, sizeof *q);
    engine_init(&q->engine, allocator, user);
    q->engine.ctx.trace = on_step;
    q->engine.on_progress = on_progress;
    q->job = (Job){.ctx = &q->engine.ctx,
                   .message = q->message,
                   .options.overrides.local = -1,
                   .report.ctx = &q->engine.ctx};
    return q;
}

void qth_free(qth *q) {
    if (!q) return;
    ctx_destroy(&q->engine.ctx);
    q->engine.allocate(q->engine.allocator_data, q, sizeof *q, 0);
}

void qth_set_limits(qth *q, unsigned long milliseconds, size_t bytes) {
    if (!q) return;
    q->milliseconds = milliseconds;
    q->bytes = bytes;
}

void qth_set_monitor(qth *q, qth_monitor monitor, void *user) {
    if (!q) return;
    q->monitor = monitor;
    q->monitor_data = user;
}

const char *qth_error(const qth *q) { return q ? q->message : "the handle is NULL"; }

/* Runs one stage, and keeps the reason if it fails. */
static qth_status stage(qth *q, void (*body)(void *), bool limited) {
    q->engine.monitor = limited ? on_poll : NULL;
    q->engine.memory_limit = limited ? q->bytes : 0;
    const Failure failure = ctx_try(&q->engine.ctx, body, q);
    q->engine.monitor = NULL;
    q->engine.memory_limit = 0;
    if (failure == FAIL_NONE) return QTH_OK;
    if (q->engine.ctx.reason != q->message)
        memcpy(q->message, q->engine.ctx.reason, strlen(q->engine.ctx.reason) + 1);
    return failure == FAIL_INPUT ? QTH_BAD_INPUT : failure == FAIL_BUG ? QTH_INTERNAL : QTH_STOPPED;
}

static void copy_arguments(void *data) {
    qth *q = data;
    const size_t name_size = q->name ? strlen(q->name) + 1 : 0;
    q->copies = ctx_alloc(&q->engine.ctx, name_size + q->length + 1, 1);
    ctx_pin(&q->engine.ctx, q->copies);
    if (q->name) q->name = memcpy(q->copies, q->name, name_size);
    if (q->text) q->text = memcpy(q->copies + name_size, q->text, q->length);
}

/* Starts a call. Its arguments may be strings of the handle, which the call is about to free or overwrite, so
 * it works on copies. Either may be NULL. */
static qth_status enter(qth *q, const char *name, const char *text, size_t length) {
    q->name = name;
    q->text = text;
    q->length = text ? length : 0;
    const qth_status status = stage(q, copy_arguments, false);
    if (status == QTH_OK) q->message[0] = 0;
    return status;
}

static void leave(qth *q) {
    if (q->copies) ctx_free(&q->engine.ctx, q->copies);
    q->copies = NULL;
}

static void set_text(Context *ctx, const char **option, const char *value) {
    const char *copy = value ? text_print(ctx, "%s", value) : NULL;
    if (copy) ctx_pin(ctx, copy);
    if (*option) ctx_free(ctx, *option);
    *option = copy;
}

static int64_t exponent_of(qth *q, const char *value) {
    const long Q = strlen(value) == strspn(value, "0123456789") ? strtol(value, NULL, 10) : 0;
    if (Q < 2 || Q > INT32_MAX) job_refuse(&q->job, "--Q", "Q must be a power of p, from p up to 2^31 - 1");
    return Q;
}

static void set_option(void *data) {
    enum {
        PRIME,
        IDEAL,
        RELATIONS,
        AT,
        ORDER,
        METHOD,
        EXPONENT,
        HOLDS,
        SEED,
        LEVELS,
        NO_RELATIONS,
        FIRST_SWITCH
    };
    qth *q = data;
    Options *options = &q->job.options;
    const char *value = q->text;
    bool *const switches[] = {&options->trace,     &options->witness, &options->module,
                              &options->normalize, &options->verify,  &options->plain,
                              &options->picture,   &options->alone,   &options->components};
    const int which =
        job_choice(&q->job, "option", q->name,
                   "p|e|r|at|order|method|Q|holds|seed|levels|no-relations|trace|witness|module|normalize|"
                   "verify|plain|picture|alone|components");
    switch (which) {
    case PRIME: set_text(q->job.ctx, &options->overrides.prime, value); break;
    case IDEAL: set_text(q->job.ctx, &options->overrides.ideal, value); break;
    case RELATIONS: set_text(q->job.ctx, &options->overrides.relations, value); break;
    case AT: set_text(q->job.ctx, &options->overrides.at, value); break;
    case ORDER:
        options->overrides.local = value ? job_choice(&q->job, "order", value, "global|local") : -1;
        break;
    case METHOD:
        options->method =
            value ? (Method)job_choice(&q->job, "--method", value, "auto|paper|newton|curves|rees")
                  : METHOD_AUTO;
        break;
    case EXPONENT: options->Q = value ? exponent_of(q, value) : 0; break;
    case HOLDS: set_text(q->job.ctx, &options->holds, value); break;
    case SEED: set_text(q->job.ctx, &options->seed, value); break;
    case LEVELS: options->level_zero = value && job_choice(&q->job, "levels", value, "0") == 0; break;
    case NO_RELATIONS: options->no_relations = value != NULL; break;
    default: *switches[which - FIRST_SWITCH] = value != NULL;
    }
}

qth_status qth_set_option(qth *q, const char *name, const char *value) {
    if (!q) return QTH_BAD_INPUT;
    qth_status status = enter(q, name, value, value ? strlen(value) : 0);
    if (status == QTH_OK) status = stage(q, set_option, false);
    leave(q);
    return status;
}

static void clear_result(qth *q, Mark mark) {
    gallery_clear(&q->gallery, &q->engine.ctx);
    stage_clear(&q->job, mark);
    q->deadline = q->milliseconds ? now() + q->milliseconds : 0;
}

static void parse(void *data) {
    qth *q = data;
    const char *name = text_print(&q->engine.ctx, "%s", q->name ? q->name : "input");
    q->job.draft =
        problem_read(&q->engine.ctx, q->message, name, q->text, q->length, &q->job.options.overrides);
}

qth_status qth_parse(qth *q, const char *name, const char *text, size_t length) {
    if (!q) return QTH_BAD_INPUT;
    const size_t enough = (size_t)MAX_FILE_SIZE + 1; /* for the parser to refuse a longer text */
    qth_status status = enter(q, name, text, MIN(length, enough));
    clear_result(q, 0);
    q->job.draft = NULL;
    if (status == QTH_OK) status = stage(q, parse, false); /* the parser has limits of its own */
    q->parsed = ctx_mark(&q->engine.ctx);
    memcpy(q->outcome, q->message, sizeof q->outcome);
    leave(q);
    return status;
}

/* Commands */

static void begin(void *q) { stage_begin(&((qth *)q)->job); }
static void prepare(void *q) { stage_prepare(&((qth *)q)->job); }
static void compute(void *q) { stage_compute(&((qth *)q)->job); }
static void compute_over_q(void *q) { over_q_run(&((qth *)q)->job); }
static void place_fault(void *q) { stage_place_fault(&((qth *)q)->job); }

static void salvage(void *data) {
    qth *q = data;
    Job *job = &q->job;
    q->gallery.stopped = true;
    if (job_is_over_q(job)) { /* what holds modulo a prime is no bound over Q */
        stage_clear(job, q->parsed);
        stage_begin(job);
    }
    job->answer = NULL; /* it went with the rest of the work */
    q->engine.memory_limit = q->bytes;
    if (job->bounds.I && job->command == &command_closure) job_salvage_closure(job);
    q->engine.memory_limit = 0;
    job_note(job, text_print(job->ctx, "stopped: %s", q->message));
    job_status(job, NULL, NULL);
}

static void illustrate(void *data) {
    qth *q = data;
    const Mark mark = ctx_mark(q->job.ctx);
    if (job_is_over_q(&q->job)) over_q_trace(&q->job);
    if (q->job.options.picture) gallery_enter(&q->gallery, &q->job);
    ctx_release(q->job.ctx, mark);
}

qth_status qth_run(qth *q, const char *command, const char *polynomial, int number) {
    if (!q) return QTH_BAD_INPUT;
    Job *job = &q->job;
    qth_status status = enter(q, command, polynomial, polynomial ? strlen(polynomial) : 0);
    clear_result(q, q->parsed);
    job->request = (Request){.command = q->name, .text = q->text, .number = number};
    if (status == QTH_OK) status = stage(q, begin, false);
    bool has_result = status == QTH_OK;
    const bool over_q = has_result && job_is_over_q(job);
    if (status == QTH_OK && !over_q) status = stage(q, prepare, true);
    if (status == QTH_OK) q->gallery.command = job->command;
    if (status == QTH_OK) status = stage(q, over_q ? compute_over_q : compute, true);
    if (status == QTH_BAD_INPUT && q->engine.ctx.reason != q->message) status = stage(q, place_fault, false);
    if (status == QTH_STOPPED && job->command == &command_local) has_result = false; /* it has no bounds */
    if (status == QTH_STOPPED && has_result) has_result = stage(q, salvage, false) == QTH_OK;
    if (status == QTH_BAD_INPUT || status == QTH_INTERNAL) has_result = false;
    const qth_status shown = has_result ? stage(q, illustrate, false) : QTH_OK;
    if (shown != QTH_OK) status = shown;
    if (shown != QTH_OK || !has_result) report_clear(&job->report);
    memcpy(q->outcome, q->message, sizeof q->outcome);
    leave(q);
    return status == QTH_OK ? (qth_status)job->exit_status : status;
}

qth_status qth_closure(qth *q, int power) { return qth_run(q, "closure", NULL, power); }
qth_status qth_member(qth *q, const char *polynomial, int power) {
    return qth_run(q, "member", polynomial, power);
}
qth_status qth_rees(qth *q, int levels) { return qth_run(q, "rees", NULL, levels); }
qth_status qth_normalize(qth *q) { return qth_run(q, "normalize", NULL, 0); }

/* Results */

static const Node *result_at(const qth *q, const char *path) {
    return q && path ? report_find(q->job.report.root, path) : NULL;
}

const char *qth_get(const qth *q, const char *path) {
    const Node *node = result_at(q, path);
    if (!node || node->kind == NODE_LIST || node->kind == NODE_OBJECT) return NULL;
    return node->kind == NODE_RAW && !strcmp(node->text, "null") ? NULL : node->text;
}

size_t qth_count(const qth *q, const char *path) {
    const Node *node = result_at(q, path);
    return node && node->kind == NODE_LIST ? (size_t)node->count : 0;
}

static void render_svg(qth *q, Buffer *out) {
    Context *ctx = &q->engine.ctx;
    const Mark mark = ctx_mark(ctx);
    const char *obstacle = gallery_svg(&q->gallery, &q->job, out);
    if (obstacle) {
        memcpy(q->message, obstacle, strlen(obstacle) + 1);
        ctx_fail(ctx, FAIL_INPUT, q->message);
    }
    ctx_release(ctx, mark);
}

/* A picture in characters needs columns of equal width, which LaTeX's paragraphs do not have. */
static void render_report(const Report *report, Format format, Buffer *out) {
    Node *picture = report_find(report->root, "picture");
    if (picture) picture->label = format == FORMAT_LATEX ? NULL : "picture";
    report_render(report, format, out);
}

static void render(void *data) {
    enum { SVG = FORMAT_LATEX + 1 };
    qth *q = data;
    const int format = job_choice(&q->job, "--format", q->name, "text|json|singular|m2|latex|svg");
    if (!q->job.report.root)
        ctx_fail(&q->engine.ctx, FAIL_INPUT, q->outcome[0] ? q->outcome : "there is no result");
    Buffer out = buffer_new(&q->engine.ctx);
    if (format == SVG)
        render_svg(q, &out);
    else
        render_report(&q->job.report, (Format)format, &out);
    q->text = out.text;
}

const char *qth_format(qth *q, const char *format) {
    if (!q) return NULL;
    qth_status status = enter(q, format, NULL, 0);
    if (status == QTH_OK) status = stage(q, render, false);
    leave(q);
    return status == QTH_OK ? q->text : NULL;
}
