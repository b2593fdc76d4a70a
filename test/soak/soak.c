/* Runs random problems through libqth.h with --verify on: soak COUNT [FIRST-SEED]. A problem fails if a check
 * does, or if a printed problem file cannot be read. Each has a fixed budget, so the run is the same
 * everywhere. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/libqth.h"
#include "problems.h"

enum { POLLS = 64 }; /* the budget of a command, in calls of the monitor: about a tenth of a second */

enum { ONE_OVER_Q = 5, ONE_FOR_FIGURES = 4 }; /* one problem in so many */

typedef enum { VERIFIED, PARTLY_VERIFIED, STOPPED, REFUSED, FAILED, OUTCOMES } Outcome;
typedef enum { CLOSURE, MEMBER, REES, NORMALIZE, LOCAL, CURVE, BASIS, INVARIANTS, COMMANDS } Command;

static const char *const commands[COMMANDS] = {"closure", "member", "rees",      "normalize",
                                               "local",   "curve",  "normalize", "invariants"};

static const char *name_of(Command command) { return command == BASIS ? "--basis" : commands[command]; }

static bool is_reported(Outcome outcome) {
    return outcome == FAILED || (outcome != VERIFIED && getenv("QTH_SOAK_VERBOSE"));
}

static int within_budget(void *polls, const char *progress) {
    (void)progress;
    return ++*(int *)polls > POLLS;
}

static Outcome run(qth *q, Command command, const char *element, int number) {
    int polls = 0;
    qth_set_monitor(q, within_budget, &polls);
    const qth_status status = qth_run(q, commands[command], command == MEMBER ? element : NULL, number);
    qth_set_monitor(q, NULL, NULL);
    if (status == QTH_INTERNAL) return FAILED;
    if (status == QTH_BAD_INPUT) return REFUSED;
    if (status == QTH_STOPPED) return STOPPED;
    return strcmp(qth_get(q, "verified"), "true") ? PARTLY_VERIFIED : VERIFIED;
}

/* Makes the result the next problem, as a pipe would. */
static bool pipe_on(qth *q) {
    const char *text = qth_format(q, "text");
    qth_set_option(q, "at", NULL);
    return qth_parse(q, "pipe", text, strlen(text)) == QTH_OK;
}

/* A normalization must be accepted, and be normal. `local` is mostly run on one. */
static Outcome run_on_normalization(qth *q, Command command) {
    qth_set_option(q, "components", "");
    if (command == NORMALIZE && run(q, NORMALIZE, NULL, 0) == FAILED) return FAILED;
    qth_set_option(q, "components", NULL);
    const Outcome first = run(q, NORMALIZE, NULL, 0);
    if (first > PARTLY_VERIFIED) return first;
    const bool local = !strcmp(qth_get(q, "ring/order"), "local");
    if (!pipe_on(q)) return FAILED;
    const Outcome second = run(q, command == LOCAL && local ? LOCAL : NORMALIZE, NULL, 0);
    if (second == REFUSED || qth_count(q, "fractions")) return FAILED;
    return command == LOCAL && second > first ? second : second == FAILED ? FAILED : first;
}

/* A question about figures. Many random rings are no curves over a line. */
static Outcome run_figures(unsigned long seed, Command *command) {
    RandomProblem problem = random_problem(seed, seed % ONE_OVER_Q == ONE_OVER_Q - 1);
    const char *file = problem.file.text;
    *command = INVARIANTS;
    if (strstr(file, "relations") && random_below(&problem, 3))
        *command = random_below(&problem, 3) ? CURVE : BASIS;
    const bool at_point = *command != CURVE || !random_below(&problem, 3);
    const bool tests_reduction = *command == INVARIANTS && !random_below(&problem, 3);
    qth *q = qth_new(NULL, NULL);
    qth_set_option(q, "verify", "");
    qth_set_option(q, "basis", *command == BASIS ? "" : NULL);
    qth_set_option(q, "reduction", tests_reduction ? problem.reduction.text : NULL);
    qth_set_option(q, "at", at_point && problem.at.text[0] ? problem.at.text : NULL);
    const Outcome outcome =
        qth_parse(q, "problem", file, strlen(file)) == QTH_OK ? run(q, *command, NULL, 0) : FAILED;
    if (is_reported(outcome))
        printf("seed %lu: outcome %d: %s\n  %s, reduction '%s', at '%s'\n  %s\n", seed, (int)outcome,
               qth_error(q), name_of(*command), tests_reduction ? problem.reduction.text : "",
               at_point ? problem.at.text : "", file);
    qth_free(q);
    return outcome;
}

static Outcome run_seed(unsigned long seed, Command *command) {
    static const Command mix[] = {CLOSURE, CLOSURE, CLOSURE, CLOSURE,   CLOSURE,
                                  MEMBER,  MEMBER,  REES,    NORMALIZE, LOCAL};
    static const int powers[] = {1, 1, 2, 2, 2, 3};
    RandomProblem problem = random_problem(seed, seed % ONE_OVER_Q == ONE_OVER_Q - 1);
    const char *file = problem.file.text;
    *command = mix[random_below(&problem, sizeof mix / sizeof *mix)];
    if (*command >= NORMALIZE && !strstr(file, "relations")) *command = CLOSURE;
    if (*command == LOCAL && !strstr(file, "local") && !problem.at.text[0]) *command = NORMALIZE;
    if (*command == LOCAL && strstr(file, "field 0")) *command = NORMALIZE;
    int number = *command <= MEMBER ? powers[random_below(&problem, sizeof powers / sizeof *powers)] : 0;
    if (*command == MEMBER && number > 1) number = 2 * random_below(&problem, 2);
    const bool normalize = *command <= MEMBER && !random_below(&problem, 5);

    qth *q = qth_new(NULL, NULL);
    qth_set_option(q, "verify", "");
    qth_set_option(q, "normalize", normalize ? "" : NULL);
    qth_set_option(q, "alone", *command == MEMBER && random_below(&problem, 2) ? "" : NULL);
    qth_set_option(q, "no-relations", *command == REES && random_below(&problem, 2) ? "" : NULL);
    qth_set_option(q, "at", problem.at.text[0] ? problem.at.text : NULL);
    Outcome outcome = FAILED;
    if (qth_parse(q, "problem", file, strlen(file)) == QTH_OK)
        outcome = *command >= NORMALIZE ? run_on_normalization(q, *command)
                                        : run(q, *command, problem.element.text, number);
    if (is_reported(outcome))
        printf("seed %lu: outcome %d: %s\n  %s, power %d, element '%s', at '%s'%s\n  %s\n", seed,
               (int)outcome, qth_error(q), commands[*command], number, problem.element.text, problem.at.text,
               normalize ? ", --normalize" : "", file);
    fflush(stdout);
    qth_free(q);
    return outcome;
}

int main(int argc, char **argv) {
    const unsigned long count = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    const unsigned long first = argc > 2 ? strtoul(argv[2], NULL, 10) : 0;
    unsigned long tally[COMMANDS][OUTCOMES] = {{0}}, total[OUTCOMES] = {0};
    for (unsigned long seed = first; seed < first + count; seed++) {
        Command command = CLOSURE;
        const Outcome outcome =
            seed % ONE_FOR_FIGURES == 1 ? run_figures(seed, &command) : run_seed(seed, &command);
        tally[command][outcome]++;
        total[outcome]++;
    }
    printf("%-10s %9s %9s %9s %9s %9s\n", "", "verified", "in part", "stopped", "refused", "failed");
    for (int command = 0; command < COMMANDS; command++) {
        printf("%-10s", name_of((Command)command));
        for (int outcome = 0; outcome < OUTCOMES; outcome++) printf(" %9lu", tally[command][outcome]);
        printf("\n");
    }
    printf("soak: %lu passed, %lu failed, %lu skipped\n", total[VERIFIED] + total[PARTLY_VERIFIED],
           total[FAILED], total[STOPPED] + total[REFUSED]);
    return total[FAILED] || 2 * total[VERIFIED] <= count;
}
