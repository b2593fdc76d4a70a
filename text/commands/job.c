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

int name_number(const char *name, const char *const *names, int count) {
    for (int v = 0; v < count; v++)
        if (!strcmp(names[v], name)) return v;
    return -1;
}

const char *job_fresh_name(const Job *job, const char *stem, const char *const *names, int count) {
    for (int tries = 1;; tries++) {
        const char *name = tries == 1 ? stem : text_print(job->ctx, "%s_%d", stem, tries);
        const bool is_spare = name_number(name, job->spare.name, job->spare.count) >= 0;
        if (!is_spare && name_number(name, names, count) < 0) return name;
    }
}

void job_refuse(const Job *job, const char *option, const char *cause) {
    const Lexer at = {.ctx = job->ctx, .file = option, .message = job->message};
    lexer_fail(&at, "%s", cause);
}

int choice_number(Choices choices, const char *name) {
    for (int i = 0; name && name[0] && choices(i); i++)
        if (!strcmp(choices(i), name)) return i;
    return NOT_CHOSEN;
}

int job_choice(const Job *job, const char *option, const char *name, Choices choices) {
    const int number = choice_number(choices, name);
    if (number != NOT_CHOSEN) return number;
    Buffer cause = buffer_new(job->ctx);
    for (int i = 0; choices(i); i++)
        if (choices(i)[0]) buffer_print(&cause, cause.length ? "|%s" : "expected one of %s", choices(i));
    if (!name) buffer_add(&cause, ", found NULL");
    job_refuse(job, option, cause.text);
}
