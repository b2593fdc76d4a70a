/* Times ./qth on each case of a list, beside whichever of Singular, Macaulay2 and Normaliz are installed, and
 * prints a Markdown table. qth and Normaliz are timed as whole processes; the other two time themselves,
 * without their start-up. Then it runs qth alone on random problems, and sums up each class. Needs POSIX and
 * the command timeout. */
#define _DEFAULT_SOURCE
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "commands/libqth.h"
#include "random.h"

#define PROBLEM "build/bench-problem"
#define SCRIPT "build/bench-peer.in"
#define OUTPUT "build/bench-output"
#define CAP 10.0 /* seconds; no answer counts as this */
#define ABSENT (-1.0)
#define LONG_RUN 0.5 /* seconds; one such is not repeated, and its start-up does not matter */
#define PROMPT 1.0   /* seconds; each class reports its share of answers within this */

enum { RUNS = 5, RANDOM_PROBLEMS = 200, MOST_CLASSES = 24, NAME_SIZE = 32, LINE_SIZE = 8192 };

typedef struct {
    char group[NAME_SIZE];
    int cases, answered, prompt;
    int compared, peers_capped;
    double log_ratios, log_inner_ratios; /* with qth timed as a process, and as a call */
} Tally;

typedef struct {
    char *group, *name, *command, *argument, *text; /* see cases.txt */
    qth *q;                                         /* the problem, parsed */
} Case;

static double now(void) {
    struct timespec t = {0, 0};
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + (double)t.tv_nsec / 1e9;
}

/* The seconds taken; CAP if it failed, and ABSENT if there is no such program. */
static double run(char *const *words, long *kilobytes) {
    const double start = now();
    fflush(stdout);
    const pid_t child = fork();
    if (!child) {
        if (freopen(OUTPUT, "w", stdout) && freopen("/dev/null", "w", stderr) &&
            freopen("/dev/null", "r", stdin)) {
            alarm((unsigned)CAP + 2);
            execvp(words[0], words);
        }
        _exit(127);
    }
    int status = 0;
    struct rusage usage = {0};
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 ||
        (WIFEXITED(status) && WEXITSTATUS(status) == 127))
        return ABSENT;
    if (kilobytes) *kilobytes = usage.ru_maxrss;
    const bool answered = WIFEXITED(status) && WEXITSTATUS(status) <= 1; /* 1 is a no */
    return !answered ? CAP : fmin(now() - start, CAP);
}

static FILE *create(const char *path) {
    FILE *file = fopen(path, "w");
    if (file) return file;
    perror(path);
    exit(2);
}

static const char *item(const Case *c, const char *list, size_t i) {
    char path[64];
    snprintf(path, sizeof path, "%s/%zu", list, i);
    return qth_get(c->q, path);
}

static void write_list(FILE *file, const Case *c, const char *before, const char *list, const char *after) {
    fputs(before, file);
    for (size_t i = 0; i < qth_count(c->q, list); i++) fprintf(file, "%s%s", i ? "," : "", item(c, list, i));
    fprintf(file, "%s%s", qth_count(c->q, list) ? "" : "0", after);
}

/* Runs a script that prints @ and its own time. */
static double self_timed(FILE *script, char *const *words, double unit) {
    fclose(script);
    if (run(words, NULL) == ABSENT) return ABSENT;
    FILE *output = fopen(OUTPUT, "r");
    char line[256];
    double seconds = CAP;
    while (output && fgets(line, sizeof line, output) && !strstr(line, " ? "))
        if (line[0] == '@') seconds = fmin(CAP, strtod(line + 1, NULL) * unit);
    if (output) fclose(output);
    return seconds;
}

/* Only std is asked in a local order: the peers' closures are global. */
static double singular(const Case *c, const char *call) {
    FILE *script = create(SCRIPT);
    const bool local = !strcmp(c->command, "std") && !strcmp(qth_get(c->q, "ring/order"), "local");
    fprintf(script,
            "LIB \"reesclos.lib\"; LIB \"locnormal.lib\"; LIB \"integralbasis.lib\";"
            "system(\"--ticks-per-sec\",1000000); ring R=%s,",
            qth_get(c->q, "ring/field"));
    write_list(script, c, "(", "ring/vars", local ? "),ds;" : "),dp;");
    write_list(script, c, "ideal J=", "ring/relations", ";");
    write_list(script, c, "ideal I=", "ideal", ";");
    fprintf(script, "int T=rtimer; def L=%s; print(\"@\"+string(rtimer-T)); quit;\n", call);
    return self_timed(script, (char *[]){"timeout", "11", "Singular", "-q", SCRIPT, NULL}, 1e-6);
}

static bool is_over_q(const Case *c) { return !strcmp(qth_get(c->q, "ring/field"), "0"); }

static double macaulay2(const Case *c, const char *call) {
    FILE *script = create(SCRIPT);
    fprintf(script, "R=%s%s", is_over_q(c) ? "QQ" : "ZZ/", is_over_q(c) ? "" : qth_get(c->q, "ring/field"));
    write_list(script, c, "[", "ring/vars", "];");
    if (qth_count(c->q, "ring/relations")) write_list(script, c, "R=R/ideal(", "ring/relations", ");");
    write_list(script, c, "I=ideal(", "ideal", ");");
    fprintf(script, "print(\"@\"|toString (elapsedTiming %s)#0);\n", call);
    return self_timed(script, (char *[]){"timeout", "12", "M2", "--script", SCRIPT, NULL}, 1);
}

/* For monomials in variables of one letter. */
static double normaliz(const Case *c) {
    FILE *script = create(SCRIPT);
    fprintf(script, "amb_space %zu\nvertices %zu\n", qth_count(c->q, "ring/vars"), qth_count(c->q, "ideal"));
    for (size_t i = 0; i < qth_count(c->q, "ideal"); i++) {
        for (size_t v = 0; v < qth_count(c->q, "ring/vars"); v++) {
            const char *at = strstr(item(c, "ideal", i), item(c, "ring/vars", v));
            fprintf(script, "%ld ",
                    strtol(c->argument, NULL, 10) * (!at            ? 0
                                                     : at[1] == '^' ? strtol(at + 2, NULL, 10)
                                                                    : 1));
        }
        fputs("1\n", script);
    }
    fputs("cone unit_matrix\nHilbertBasis\n", script);
    fclose(script);
    return run((char *[]){"normaliz", "-x=1", SCRIPT, NULL}, NULL);
}

typedef enum { SINGULAR, MACAULAY2, NORMALIZ, PEERS } Peer;

static void consider(double *best, double seconds) {
    if (seconds != ABSENT && (*best == ABSENT || seconds < *best)) *best = seconds;
}

/* The peers for each kind of case. Each lowers a peer's time from ABSENT to the best of its calls that apply.
 */

static const char *with_argument(char *call, const char *before, const Case *c, const char *after) {
    snprintf(call, LINE_SIZE, "%s%s%s", before, c->argument, after);
    return call;
}

static void peers_for_closure(const Case *c, double *times) {
    char call[LINE_SIZE];
    if (!strpbrk(c->text, "+-")) {
        consider(times + NORMALIZ, normaliz(c));
        return;
    }
    if (!strcmp(c->group, "growth")) return;
    if (!qth_count(c->q, "ring/relations"))
        consider(times + SINGULAR, singular(c, with_argument(call, "normalI(I,", c, ")")));
    consider(times + MACAULAY2, macaulay2(c, with_argument(call, "integralClosure(I,", c, ")")));
}

static void peers_for_ring(const Case *c, double *times) {
    enum { LARGEST_P_FOR_NORMALP = 100 };
    consider(times + SINGULAR, singular(c, "normal(J,\"isPrim\")"));
    consider(times + SINGULAR, singular(c, "locNormal(J)"));
    if (!is_over_q(c) && strtol(qth_get(c->q, "ring/field"), NULL, 10) < LARGEST_P_FOR_NORMALP)
        consider(times + SINGULAR, singular(c, "normalP(J,\"isPrim\",\"noFac\")"));
    consider(times + MACAULAY2, macaulay2(c, "integralClosure R"));
}

static void peers_for_std(const Case *c, double *times) {
    consider(times + SINGULAR, singular(c, "std(I)"));
    if (is_over_q(c)) consider(times + MACAULAY2, macaulay2(c, "gb I"));
}

static void peers_for_rees(const Case *c, double *times) {
    consider(times + MACAULAY2, macaulay2(c, "reesIdeal I"));
}

static void peers_for_curve(const Case *c, double *times) {
    consider(times + SINGULAR, singular(c, "genus(J)"));
}

/* The first variable is the integral one. For p > 0, Singular's default method often stops with an error. */
static void peers_for_basis(const Case *c, double *times) {
    consider(
        times + SINGULAR,
        singular(c, "integralBasis(J[1]/leadcoef(coeffs(J[1],var(1))[nrows(coeffs(J[1],var(1))),1]),1)"));
    if (!is_over_q(c)) consider(times + SINGULAR, singular(c, "integralBasis(J[1],1,\"normal\")"));
}

static void peers_for_spread(const Case *c, double *times) {
    consider(times + MACAULAY2, macaulay2(c, "analyticSpread I"));
}

static void peers_for_reduction(const Case *c, double *times) {
    char call[LINE_SIZE];
    consider(times + MACAULAY2, macaulay2(c, with_argument(call, "isReduction(I,ideal(", c, "))")));
}

typedef struct {
    const char *name;
    char *command, *option; /* of qth; the option may be NULL */
    bool takes_argument;
    void (*time_peers)(const Case *c, double *times); /* may be NULL */
} Kind;

static const Kind kinds[] = {
    {"closure", "closure", "--power", true, peers_for_closure},
    {"normalize", "normalize", NULL, false, peers_for_ring},
    {"std", "std", NULL, false, peers_for_std},
    {"rees", "rees", "--levels", true, peers_for_rees}, /* level 0 is rees(I), which is what Macaulay2 has */
    {"relations", "rees", NULL, false, NULL},
    {"levels", "rees", "--no-relations", false, NULL},
    {"curve", "curve", NULL, false, peers_for_curve},
    {"basis", "normalize", "--basis", false, peers_for_basis},
    {"spread", "invariants", NULL, false, peers_for_spread},
    {"reduction", "invariants", "--reduction", true, peers_for_reduction},
};

static const Kind *kind_of(const Case *c) {
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (!strcmp(kinds[i].name, c->command)) return kinds + i;
    fprintf(stderr, "bench: no kind of case is called %s\n", c->command);
    exit(2);
}

/* Prints a column for each peer, and returns the best time. */
static double print_peers(const double *times) {
    double best = ABSENT;
    for (int peer = 0; peer < PEERS; peer++) {
        if (times[peer] != ABSENT) printf(" %s%.1f", times[peer] < CAP ? "" : "> ", 1e3 * times[peer]);
        printf(" |");
        consider(&best, times[peer]);
    }
    return best;
}

static void write_problem(const char *text) {
    FILE *file = create(PROBLEM);
    fputs(text, file);
    fclose(file);
}

static void count_own(Tally *tally, double seconds) {
    tally->cases++;
    tally->answered += seconds > 0 && seconds < CAP;
    tally->prompt += seconds > 0 && seconds <= PROMPT;
}

/* The seconds that libqth.h takes from the text to the printed answer: as the peers are timed. */
static double time_call(const Case *c, const Kind *kind) {
    const double start = now();
    qth *q = qth_new(NULL, NULL);
    const bool is_power = kind->option && !strcmp(kind->option, "--power");
    if (kind->option && !is_power) qth_set_option(q, kind->option + strlen("--"), c->argument);
    qth_parse(q, c->name, c->text, strlen(c->text));
    qth_run(q, kind->command, NULL, is_power ? (int)strtol(c->argument, NULL, 10) : 0);
    qth_format(q, "text");
    qth_free(q);
    return now() - start;
}

/* The best of several calls, made in a child. Their memory would otherwise count for every later process. */
static double best_call(const Case *c, const Kind *kind) {
    double best = CAP;
    int ends[2];
    if (pipe(ends) != 0) return best;
    const pid_t child = fork();
    if (!child) {
        for (int i = 0; i < RUNS; i++) best = fmin(best, time_call(c, kind));
        _exit(write(ends[1], &best, sizeof best) != (ssize_t)sizeof best);
    }
    close(ends[1]);
    if (read(ends[0], &best, sizeof best) != (ssize_t)sizeof best) best = CAP;
    close(ends[0]);
    if (child > 0) waitpid(child, NULL, 0);
    return best;
}

/* Prints the case's row. */
static void measure(Case *c, Tally *tally) {
    write_problem(c->text);
    const Kind *kind = kind_of(c);
    char *words[] = {"./qth", kind->command, PROBLEM, kind->option, kind->takes_argument ? c->argument : NULL,
                     NULL};
    double own = CAP;
    long kilobytes = 0;
    for (int i = 0; i < RUNS && (!i || own < LONG_RUN); i++) own = fmin(own, run(words, &kilobytes));
    FILE *file = fopen(OUTPUT, "r");
    const long bytes = file && !fseek(file, 0, SEEK_END) ? ftell(file) : 0;
    if (file) fclose(file);
    printf("| %s | %s | %.1f | %.1f | %.1f |", c->group, c->name, 1e3 * own, (double)kilobytes / 1024,
           (double)bytes / 1024);

    /* Asking about 0 costs nothing, and shows the problem as it was read. */
    c->q = qth_new(NULL, NULL);
    if (!strstr(c->text, "ideal")) qth_set_option(c->q, "e", "0");
    double times[PEERS] = {ABSENT, ABSENT, ABSENT};
    const bool parsed =
        qth_parse(c->q, c->name, c->text, strlen(c->text)) == QTH_OK && qth_member(c->q, "0", 0) == QTH_OK;
    if (parsed && kind->time_peers) kind->time_peers(c, times);
    qth_free(c->q);
    const double best = print_peers(times);
    if (best == ABSENT)
        puts(" |");
    else
        printf(" %.1f |\n", best / own);
    count_own(tally, own);
    if (best == ABSENT || own == ABSENT) return;
    const double inner = own < LONG_RUN ? fmin(own, best_call(c, kind)) : own;
    tally->log_inner_ratios += log(best / inner);
    tally->compared++;
    tally->peers_capped += best >= CAP;
    tally->log_ratios += log(best / own);
}

/* Only the problems that qth does not finish promptly get a row, named by their seed. */
static void measure_random(Tally *tally) {
    for (int seed = 0; seed < RANDOM_PROBLEMS; seed++) {
        const HardProblem problem = hard_problem((uint64_t)seed);
        char power[NAME_SIZE], limit[NAME_SIZE];
        snprintf(power, sizeof power, "%d", problem.power);
        snprintf(limit, sizeof limit, "%g", PROMPT);
        write_problem(problem.text);
        char *words[] = {"./qth", "closure", PROBLEM, "--power", power, "--time-limit", limit, NULL};
        const double own = run(words, NULL);
        count_own(tally, own);
        if (own > PROMPT)
            printf("| random | seed %d, power %s: `%s` | > %.1f | | | | | | |\n", seed, power, problem.text,
                   1e3 * PROMPT);
    }
}

static Tally *tally_of(Tally *tallies, const char *group) {
    int i = 0;
    while (i + 1 < MOST_CLASSES && tallies[i].cases && strcmp(tallies[i].group, group) != 0) i++;
    snprintf(tallies[i].group, NAME_SIZE, "%s", group);
    return tallies + i;
}

static void print_summary(const Tally *tallies) {
    printf("\n| class | cases | finished within %g s | speed over the best peer, geometric mean "
           "| the same without qth's start-up | no peer answered |\n",
           PROMPT);
    puts("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (const Tally *t = tallies; t < tallies + MOST_CLASSES && t->cases; t++) {
        printf("| %s | %d | %d (%.1f%%) |", t->group, t->cases, t->prompt, 100.0 * t->prompt / t->cases);
        if (t->compared)
            printf(" %.1f | %.1f | %d |\n", exp(t->log_ratios / t->compared),
                   exp(t->log_inner_ratios / t->compared), t->peers_capped);
        else
            puts(" | | |");
    }
    printf("\nA program that fails, or gives no answer in %g s, counts as %g s, be it a peer or qth.\n", CAP,
           CAP);
}

/* The classes hard and random are meant to hold problems that qth may not finish. */
static bool all_answered(const Tally *tallies) {
    for (const Tally *t = tallies; t < tallies + MOST_CLASSES; t++)
        if (t->answered < t->cases && strcmp(t->group, "hard") != 0 && strcmp(t->group, "random") != 0)
            return false;
    return true;
}

int main(int argc, char **argv) {
    FILE *list = argc == 2 || argc == 3 ? fopen(argv[1], "r") : NULL;
    if (!list) {
        fputs("usage: bench CASES [CLASS]\n", stderr);
        return 2;
    }
    const char *only = argc == 3 ? argv[2] : NULL;
    char line[LINE_SIZE];
    Tally tallies[MOST_CLASSES] = {0};
    puts("| class | case | qth, ms | MiB | output, KiB | Singular, ms | Macaulay2, ms | Normaliz, ms | ratio "
         "|");
    puts("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
    while (fgets(line, sizeof line, list)) {
        Case c = {0};
        char **fields[] = {&c.group, &c.name, &c.command, &c.argument, &c.text};
        for (int i = 0; i < 5; i++) *fields[i] = strtok(i ? NULL : line, "|\n");
        if (line[0] != '#' && c.text && (!only || !strcmp(only, c.group)))
            measure(&c, tally_of(tallies, c.group));
    }
    fclose(list);
    if (!only || !strcmp(only, "random")) measure_random(tally_of(tallies, "random"));
    if (!tallies[0].cases) {
        fputs("bench: no case is in that class\n", stderr);
        return 2;
    }
    print_summary(tallies);
    return !all_answered(tallies);
}
