/* Each option is one row. An option that a release accepted is never refused later: where it changes nothing,
 * it gets a note. */
#include "options.h"

#include "enter.h"

/* Choices */

static const char *order_name(int number) {
    static const char *const names[] = {
        [ORDER_AS_READ] = "", [ORDER_LOCAL] = "local", [ORDER_GLOBAL] = "global", NULL};
    return names[number];
}

static const char *method_name(int number) {
    static const char *const names[] = {
        [METHOD_AUTO] = "auto",     [METHOD_PAPER] = "paper", [METHOD_NEWTON] = "newton",
        [METHOD_CURVES] = "curves", [METHOD_REES] = "rees",   [METHOD_PLAIN] = NULL};
    return names[number];
}

static const char *level_name(int number) {
    static const char *const names[] = {[false] = "", [true] = "0", NULL};
    return names[number];
}

/* Why an option is idle */

static const char *why_method_is_idle(const Job *job) {
    const bool normalizes = job->options.normalize || job->command->normalizes == NORMALIZES_ITSELF;
    const bool descends = job->options.method == METHOD_PAPER && (job->command->is_papers_loop || normalizes);
    if (job_closes(job) || descends) return NULL;
    return command_takes(job->command, TAKES_REDUCTION) ? "each figure has methods of its own"
                                                        : "no closure is computed";
}

static const char *why_exponent_is_idle(const Job *job) {
    const bool closes_by_loop =
        job->options.method == METHOD_PAPER || job->options.plain || job->options.trace;
    if (job->command->is_papers_loop || (job_closes(job) && closes_by_loop)) return NULL;
    return "the paper's loop runs only for phi, --method paper, --plain and --trace";
}

static const char *why_seed_is_idle(const Job *job) {
    return job_is_over_q(job) ? NULL : "it is for problems over Q";
}

static const char *why_normalize_is_idle(const Job *job) {
    if (job->command->normalizes == NORMALIZES_NEVER) return "this command is about the ring as given";
    return job_normalizes_unasked(job) ? "this command normalizes anyway" : NULL;
}

/* The table, in the order of --help */

#define FIELD(name) offsetof(Options, name)
#define REES_OPTIONS "--no-relations, --levels or --holds"

static const Option table[] = {
    {.heading = "the problem",
     .name = "p",
     .value = "PRIME",
     .help = "the field; 0 for the rationals",
     .kind = OPTION_TEXT,
     .field = FIELD(overrides.prime),
     .written = WRITTEN_SHORT_OR_JOINED},
    {.name = "e",
     .value = "'F, G, ...'",
     .help = "the ideal",
     .kind = OPTION_TEXT,
     .field = FIELD(overrides.ideal),
     .written = WRITTEN_SHORT,
     .replaces_file = true},
    {.name = "r",
     .value = "'F, G = H'",
     .help = "the relations of the ring, as polynomials or equations",
     .kind = OPTION_TEXT,
     .field = FIELD(overrides.relations),
     .written = WRITTEN_SHORT_UNLESS_POLY,
     .replaces_file = true},
    {.name = "order",
     .help = "at the origin, or in the whole ring",
     .kind = OPTION_CHOICE,
     .field = FIELD(order),
     .choices = order_name,
     .written = WRITTEN_AS_CHOICE},
    {.name = "at",
     .value = "'x=1, y=-1'",
     .help = "at another point",
     .kind = OPTION_TEXT,
     .field = FIELD(overrides.at)},
    {.name = "normalize",
     .help = "work in the normalization of the ring",
     .field = FIELD(normalize),
     .why_idle = why_normalize_is_idle},
    {.heading = "the question",
     .name = "power",
     .value = "K",
     .help = "closure, member: the power of the ideal",
     .kind = OPTION_POWER,
     .needs = TAKES_POWER,
     .refused_as = "--power"},
    {.name = "module",
     .help = "closure, phi, std: list generators over P",
     .field = FIELD(module),
     .needs = TAKES_MODULE},
    {.name = "alone",
     .help = "member: test the element alone, and compute no closure",
     .field = FIELD(alone),
     .needs = TAKES_ALONE},
    {.name = "levels",
     .value = "K",
     .help = "rees: stop at this level; 0 gives rees(I) itself",
     .kind = OPTION_LEVELS,
     .field = FIELD(level_zero),
     .choices = level_name,
     .needs = TAKES_LEVELS,
     .refused_as = REES_OPTIONS},
    {.name = "no-relations",
     .help = "rees: the levels alone",
     .field = FIELD(no_relations),
     .needs = TAKES_LEVELS,
     .refused_as = REES_OPTIONS},
    {.name = "holds",
     .value = "'F'",
     .help = "rees: say whether this relation among the G holds",
     .kind = OPTION_TEXT,
     .field = FIELD(holds),
     .needs = TAKES_LEVELS,
     .refused_as = REES_OPTIONS},
    {.name = "reduction",
     .value = "'F, G'",
     .help = "invariants: say whether these generate a reduction of the ideal",
     .kind = OPTION_TEXT,
     .field = FIELD(reduction),
     .needs = TAKES_REDUCTION,
     .refused_as = "--reduction"},
    {.name = "basis",
     .help = "normalize: a triangular integral basis of a curve, and no relations",
     .field = FIELD(basis),
     .needs = TAKES_BASIS,
     .refused_as = "--basis"},
    {.name = "components",
     .help = "normalize: list a ring for each part that splits off",
     .field = FIELD(components),
     .needs = TAKES_COMPONENTS,
     .refused_as = "--components"},
    {.heading = "the method",
     .name = "method",
     .value = "M",
     .help = "auto, or one alone: paper, newton, curves, rees",
     .kind = OPTION_CHOICE,
     .field = FIELD(method),
     .choices = method_name,
     .why_idle = why_method_is_idle},
    {.name = "Q",
     .value = "N",
     .help = "the exponent of the paper's loop: a power of p, and p by default",
     .kind = OPTION_EXPONENT,
     .field = FIELD(Q),
     .why_idle = why_exponent_is_idle},
    {.name = "plain",
     .help = "use only the paper's six files, and none of the speed in beyond/",
     .field = FIELD(plain)},
    {.name = "seed",
     .value = "TEXT",
     .help = "over the rationals: choose the primes from this, and not from the problem",
     .kind = OPTION_TEXT,
     .field = FIELD(seed),
     .why_idle = why_seed_is_idle},
    {.heading = "evidence", .name = "trace", .help = "show each step", .field = FIELD(trace)},
    {.name = "witness",
     .help = "give equations, weights or curves that a reader can check",
     .field = FIELD(witness),
     .needs = TAKES_WITNESS},
    {.name = "verify",
     .help = "check the answer by a second route, and say what was checked",
     .field = FIELD(verify)},
    {.name = "picture",
     .help = "closure, phi, std: draw the staircase of an ideal in two variables",
     .field = FIELD(picture)},
    {.heading = "output and limits",
     .name = "format",
     .value = "F",
     .help = "text, json, singular, m2, latex, or svg: a picture in 2 or 3 variables",
     .kind = OPTION_FORMAT},
    {.name = "time-limit",
     .value = "S",
     .help = "stop after S seconds, and print a lower bound",
     .kind = OPTION_SECONDS},
    {.name = "memory-limit", .value = "M", .help = "the same for memory: 500M, 2G", .kind = OPTION_BYTES}};

const Option *option_at(int number) {
    return (size_t)number < sizeof table / sizeof *table ? table + number : NULL;
}

/* Fields */

static const char *settable_name(int number) {
    if (!option_at(number)) return NULL;
    return table[number].kind < OPTION_POWER ? table[number].name : "";
}

static bool is_given(const Options *options, const Option *option) {
    const void *field = (const char *)options + option->field;
    if (option->kind == OPTION_SWITCH) return *(const bool *)field;
    if (option->kind == OPTION_TEXT) return *(const char *const *)field != NULL;
    return option->kind < OPTION_POWER && *(const int *)field != 0;
}

static void set_text(Context *ctx, const char **field, const char *value) {
    const char *copy = value ? text_print(ctx, "%s", value) : NULL;
    if (copy) ctx_pin(ctx, copy);
    if (*field) ctx_free(ctx, *field);
    *field = copy;
}

static int number_of(const Job *job, const Option *option, const char *value) {
    enum { DECIMAL = 10 };
    if (!value) return 0;
    const char *flag = text_print(job->ctx, option->written == WRITTEN_LONG ? "--%s" : "%s", option->name);
    if (option->choices) return job_choice(job, flag, value, option->choices);
    const long Q = strlen(value) == strspn(value, DIGITS) ? strtol(value, NULL, DECIMAL) : 0;
    if (Q < 2 || Q > INT32_MAX) job_refuse(job, "--Q", "Q must be a power of p, from p up to 2^31 - 1");
    return (int)Q;
}

void options_set(Job *job, const char *name, const char *value) {
    const Mark mark = ctx_mark(job->ctx);
    const Option *option = table + job_choice(job, "option", name, settable_name);
    void *field = (char *)&job->given + option->field;
    if (option->kind == OPTION_SWITCH)
        *(bool *)field = value != NULL;
    else if (option->kind == OPTION_TEXT)
        set_text(job->ctx, field, value);
    else
        *(int *)field = number_of(job, option, value);
    ctx_release(job->ctx, mark);
}

/* Refusals */

static void check_plain(const Job *job) {
    if (job->options.method != METHOD_AUTO && job->options.method != METHOD_PAPER)
        job_refuse(job, "--plain", "that method is not in the paper's files");
    if (job_is_over_q(job))
        job_refuse(job, "--plain", "the paper's files work over F_p; choose a prime, as with -p 5");
    if (job->command->normalizes >= NORMALIZES_ITSELF || job->options.normalize)
        job_refuse(job, "--plain",
                   "normalizing needs an element of the conductor, which the paper's files do not find");
    if (command_takes(job->command, TAKES_REDUCTION))
        job_refuse(job, "--plain", "the paper's files find no multiplicities or reductions");
    if (job->options.witness)
        job_refuse(job, "--plain", "the paper's files find no witnesses; --trace shows their work");
    if (job->options.alone) job_refuse(job, "--plain", "the paper's files have no tests of an element alone");
}

static void check_exponent(const Job *job) {
    if (job_is_over_q(job)) job_refuse(job, "--Q", PAPERS_LOOP_NEEDS_PRIME);
    const int p = (int)job->draft->parser.ring->field.p, Q = job->options.Q;
    int rest = Q;
    while (rest % p == 0) rest /= p;
    if (rest != 1)
        job_refuse(job, "--Q", text_print(job->ctx, "Q must be a power of p = %d, and %d is not", p, Q));
}

void options_check(const Job *job) {
    const Options *options = &job->options;
    if (options->holds && options->no_relations && command_takes(job->command, TAKES_LEVELS))
        job_refuse(job, "--holds", "testing a relation needs the relations, which --no-relations leaves out");
    if (options->method == METHOD_PAPER && job_is_over_q(job))
        job_refuse(job, "--method", PAPERS_LOOP_NEEDS_PRIME);
    if (options->plain) check_plain(job);
    if (options->Q) check_exponent(job);
}

/* Notes */

static const char *why_idle(const Job *job, const Option *option) {
    char names[ROOM_FOR_COMMAND_NAMES];
    if (!command_takes(job->command, option->needs))
        return text_print(job->ctx, "it is for %s", commands_taking(option->needs, names));
    return option->why_idle ? option->why_idle(job) : NULL;
}

void options_note_idle(Job *job) {
    for (int i = 0; option_at(i); i++) {
        const char *reason = is_given(&job->options, table + i) ? why_idle(job, table + i) : NULL;
        if (reason) job_note(job, text_print(job->ctx, "--%s has no effect here: %s", table[i].name, reason));
    }
}
