/* The public interface. Each call copies its arguments, and then runs stages, each under its own ctx_try, so
 * that no failure leaves the handle unfit for the next call. A result gets its text once, as the last stage
 * of its command. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* for a clock that belongs to no one thread, where there is one */
#endif
#include "libqth.h"

#include <stdlib.h>
#include <time.h>

#include "enter.h"
#include "gallery.h"
#include "options.h"
#include "over_q.h"
#include "scripts/input.h"
#include "stages.h"
#include "steps.h"
#include "write/render.h"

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
    char *copies; /* a pinned block that holds name and text until the next call, or NULL */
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
    steps_follow(&q->job, step);
}

static void on_progress(Engine *engine, const Progress *progress) {
    steps_follow_progress(&((qth *)(void *)engine)->job, progress);
}

qth *qth_new(qth_allocator allocator, void *user) {
    if (!allocator) allocator = ctx_use_realloc;
    qth *q = allocator(user, NULL, 0, sizeof *q);
    if (!q) return NULL;
    memset(q, 0, sizeof *q);
    engine_init(&q->engine, allocator, user);
    q->engine.ctx.trace = on_step;
    q->engine.on_progress = on_progress;
    q->job = (Job){.ctx = &q->engine.ctx, .message = q->message, .result.store.ctx = &q->engine.ctx};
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
    if (failure == FAIL_INPUT) return QTH_BAD_INPUT;
    return failure == FAIL_BUG ? QTH_INTERNAL : QTH_STOPPED;
}

static void copy_arguments(void *data) {
    qth *q = data;
    const size_t name_size = q->name ? strlen(q->name) + 1 : 0;
    if (q->copies) ctx_free(&q->engine.ctx, q->copies);
    q->copies = NULL; /* in case the next line fails */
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

static void set_option(void *data) {
    qth *q = data;
    options_set(&q->job, q->name, q->text);
}

qth_status qth_set_option(qth *q, const char *name, const char *value) {
    if (!q) return QTH_BAD_INPUT;
    const qth_status status = enter(q, name, value, value ? strlen(value) : 0);
    return status == QTH_OK ? stage(q, set_option, false) : status;
}

static void clear_result(qth *q, Mark mark) {
    q->gallery = (Gallery){0};
    stage_clear(&q->job, mark);
    q->deadline = q->milliseconds ? now() + q->milliseconds : 0;
}

static void parse(void *data) {
    qth *q = data;
    const char *name = text_print(&q->engine.ctx, "%s", q->name ? q->name : "input");
    Options *options = &q->job.given;
    options->overrides.local = options->order == ORDER_AS_READ ? -1 : options->order == ORDER_LOCAL;
    q->job.draft = problem_read(&q->engine.ctx, q->message, name, q->text, q->length, &options->overrides);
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
    q->engine.memory_limit = q->bytes;
    stage_salvage(job);
    q->engine.memory_limit = 0;
    job_note(job, text_print(job->ctx, "stopped: %s", q->message));
    job_status(job, NULL, NULL);
}

static void finish(void *data) {
    qth *q = data;
    const Mark mark = ctx_mark(q->job.ctx);
    if (job_is_over_q(&q->job)) over_q_trace(&q->job);
    if (q->job.options.picture) gallery_enter(&q->gallery, &q->job);
    node_finish(job_answer(&q->job));
    ctx_release(q->job.ctx, mark);
}

qth_status qth_run(qth *q, const char *command, const char *polynomial, int number) {
    if (!q) return QTH_BAD_INPUT;
    Job *job = &q->job;
    qth_status status = enter(q, command, polynomial, polynomial ? strlen(polynomial) : 0);
    clear_result(q, q->parsed);
    job->request = (Request){.command = q->name, .text = q->text, .number = number};
    if (status == QTH_OK) status = stage(q, begin, false);
    const bool begun = status == QTH_OK;
    if (begun && !job_is_over_q(job)) status = stage(q, prepare, true);
    q->gallery.ready = status == QTH_OK;
    if (status == QTH_OK) status = stage(q, job_is_over_q(job) ? compute_over_q : compute, true);
    if (status == QTH_BAD_INPUT && q->engine.ctx.reason != q->message) status = stage(q, place_fault, false);
    bool has_result = status == QTH_OK;
    if (status == QTH_STOPPED && begun && !job->command->has_no_bounds)
        has_result = stage(q, salvage, false) == QTH_OK;
    const qth_status finished = has_result ? stage(q, finish, false) : QTH_OK;
    if (finished != QTH_OK) status = finished;
    if (finished != QTH_OK || !has_result) result_clear(&job->result);
    memcpy(q->outcome, q->message, sizeof q->outcome);
    return status == QTH_OK ? job->verdict : status;
}

qth_status qth_closure(qth *q, int power) { return qth_run(q, "closure", NULL, power); }
qth_status qth_member(qth *q, const char *polynomial, int power) {
    return qth_run(q, "member", polynomial, power);
}
qth_status qth_rees(qth *q, int levels) { return qth_run(q, "rees", NULL, levels); }
qth_status qth_normalize(qth *q) { return qth_run(q, "normalize", NULL, 0); }

/* Results */

/* The item that the first `length` characters of the path name, or NULL. */
static const Node *item_named(const Node *parent, const char *path, size_t length) {
    enum { DECIMAL = 10, LONGEST_INDEX = 9 }; /* digits, so that it fits in 32 bits */
    if (parent->kind == NODE_LIST) {
        if (length == 0 || length > LONGEST_INDEX || strspn(path, DIGITS) != length) return NULL;
        const long i = strtol(path, NULL, DECIMAL);
        return i < parent->count ? parent->item[i] : NULL;
    }
    for (int i = 0; i < parent->count; i++)
        if (!strncmp(parent->item[i]->key, path, length) && !parent->item[i]->key[length])
            return parent->item[i];
    return NULL;
}

static const Node *result_at(const qth *q, const char *path) {
    const Node *value = q && path ? job_answer(&q->job) : NULL;
    while (value) {
        const size_t length = strcspn(path, "/");
        value = item_named(value, path, length);
        if (!path[length]) break;
        path += length + 1;
    }
    return value;
}

const char *qth_get(const qth *q, const char *path) {
    const Node *value = result_at(q, path);
    if (!value || value->kind == NODE_NULL || value->kind == NODE_LIST || value->kind == NODE_OBJECT)
        return NULL;
    return value->text;
}

size_t qth_count(const qth *q, const char *path) {
    const Node *value = result_at(q, path);
    return value && value->kind == NODE_LIST ? (size_t)value->count : 0;
}

static void render(void *data) {
    qth *q = data;
    const Format *format = format_at(job_choice(&q->job, "--format", q->name, format_name));
    if (!job_answer(&q->job))
        ctx_fail(&q->engine.ctx, FAIL_INPUT, q->outcome[0] ? q->outcome : "there is no result");
    Buffer out = buffer_new(&q->engine.ctx);
    if (format->render)
        format->render(&q->job.result, &out);
    else
        gallery_svg(&q->gallery, &q->job, &out);
    q->text = out.text;
}

const char *qth_format(qth *q, const char *format) {
    if (!q || enter(q, format, NULL, 0) != QTH_OK) return NULL;
    return stage(q, render, false) == QTH_OK ? q->text : NULL;
}
