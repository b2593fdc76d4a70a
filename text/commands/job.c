/* What follows from a job's command, options and problem. Nothing here changes the job. */
#include "job.h"

bool job_is_over_q(const Job *job) { return !field_is_finite(&job->draft->parser.ring->field); }

int job_power(const Job *job) { return command_takes(job->command, TAKES_POWER) ? MAX(job->number, 1) : 1; }

bool job_closes(const Job *job) {
    const bool alone = job->options.alone && command_takes(job->command, TAKES_ALONE);
    return job->command->closes && !alone && !job->level_zero;
}

bool job_normalizes_unasked(const Job *job) {
    if (job->command->normalizes == NORMALIZES_FIRST) return !job->options.plain && !job->level_zero;
    return job->command->normalizes == NORMALIZES_ITSELF;
}

const char **job_names(const Job *job, int extra) {
    const size_t n = (size_t)job->problem.ring->n;
    return memcpy(NEW(job->ctx, const char *, n + (size_t)extra), job->problem.names, n * sizeof(char *));
}

static bool is_among(const char *name, const char *const *names, int count) {
    for (int v = 0; v < count; v++)
        if (!strcmp(names[v], name)) return true;
    return false;
}

const char *job_fresh_name(const Job *job, const char *stem, const char *const *names, int count) {
    const char *name = stem;
    for (int tries = 2; is_among(name, names, count) || is_among(name, job->spare.name, job->spare.count);
         tries++)
        name = text_print(job->ctx, "%s_%d", stem, tries);
    return name;
}

void job_refuse(const Job *job, const char *option, const char *cause) {
    const Lexer at = {.ctx = job->ctx, .file = option, .message = job->message};
    lexer_fail(&at, "%s", cause);
}

int choice_number(Choices choices, const char *name) {
    for (int i = 0; name && choices(i); i++)
        if (!strcmp(choices(i), name)) return i;
    return NOT_CHOSEN;
}

int job_choice(const Job *job, const char *option, const char *name, Choices choices) {
    const int number = choice_number(choices, name);
    if (number != NOT_CHOSEN) return number;
    Buffer cause = buffer_new(job->ctx);
    for (int i = 0; choices(i); i++) buffer_print(&cause, i ? "|%s" : "expected one of %s", choices(i));
    if (!name) buffer_add(&cause, ", found NULL");
    job_refuse(job, option, cause.text);
}
