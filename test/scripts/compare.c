/* Reads scripts with their system's answers, as ask.sh prints them, and compares each answer with qth's
 * reading of the same text. Fails if qth reads one differently, or agrees on less than a given share of the
 * valid ones. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/libqth.h"

#define PRIME_FOR_Q "2147483647" /* two readings over Q are compared modulo this */

enum {
    TEXT_SIZE = 1 << 16,
    MESSAGE_SIZE = 160,
    MOST_CAUSES = 512,
    CAUSES_SHOWN = 15,
    MILLISECONDS = 2000,     /* for a standard basis */
    POWER_MILLISECONDS = 100 /* for a closure, of which only the power is wanted */
};

typedef enum { AGREE, QTH_REFUSES, SYSTEM_REFUSES, UNDECIDED, DIFFERENT, OUTCOMES } Outcome;

/* The fields of a line "@read". */
typedef struct {
    const char *field, *vars, *order, *relations, *ideal, *power;
} Reading;

typedef struct {
    char message[MESSAGE_SIZE], first[MESSAGE_SIZE];
    int count;
} Cause;

typedef struct {
    int outcomes[OUTCOMES], powers_unseen, causes;
    Cause cause[MOST_CAUSES];
} Tally;

typedef struct {
    char text[TEXT_SIZE];
} Text;

static void append(Text *to, const char *more) {
    const size_t used = strlen(to->text);
    snprintf(to->text + used, TEXT_SIZE - used, "%s", more);
}

static const char *get(const qth *q, const char *path) {
    const char *value = qth_get(q, path);
    return value ? value : "";
}

static void join(Text *to, const qth *q, const char *list) {
    snprintf(to->text, TEXT_SIZE, "%s", qth_count(q, list) ? "" : "0");
    for (size_t i = 0; i < qth_count(q, list); i++) {
        char path[MESSAGE_SIZE];
        snprintf(path, sizeof path, "%s/%zu", list, i);
        append(to, i ? "," : "");
        append(to, get(q, path));
    }
}

/* Whether each of the elements lies in the ideal of `relations` and `ideal`, in the polynomial ring of `ring`
 * or its localization. This rests on qth's problem files and normal forms, but not on its reader of
 * scripts. */
static Outcome contains(const Reading *ring, const char *relations, const char *ideal, const char *elements) {
    const char *field = strcmp(ring->field, "0") ? ring->field : PRIME_FOR_Q;
    Text file, list = {""};
    snprintf(file.text, TEXT_SIZE, "field %s\nvars %s\norder %s\nideal %s,%s\n", field, ring->vars,
             ring->order, relations, ideal);
    append(&list, elements);
    qth *q = qth_new(NULL, NULL);
    qth_set_limits(q, MILLISECONDS, 0);
    Outcome outcome = qth_parse(q, NULL, file.text, strlen(file.text)) == QTH_OK ? AGREE : UNDECIDED;
    for (const char *f = strtok(list.text, ","); f && outcome == AGREE; f = strtok(NULL, ",")) {
        if (qth_run(q, "nf", f, 0) != QTH_OK)
            outcome = UNDECIDED;
        else if (strcmp(get(q, "reduced"), "0") != 0)
            outcome = DIFFERENT;
    }
    qth_free(q);
    return outcome;
}

static Outcome same_ideal(const Reading *ring, const char *relations, const char *a, const char *b) {
    const Outcome outcome = contains(ring, relations, a, b);
    return outcome == AGREE ? contains(ring, relations, b, a) : outcome;
}

static bool is_about_a_ring(const Reading *reading) { return !strcmp(reading->power, "0"); }

static Outcome compare(const Reading *theirs, const Reading *ours) {
    if (strcmp(theirs->field, ours->field) != 0 || strcmp(theirs->vars, ours->vars) != 0 ||
        strcmp(theirs->order, ours->order) != 0)
        return DIFFERENT;
    const Outcome outcome = same_ideal(theirs, "0", theirs->relations, ours->relations);
    if (outcome != AGREE || is_about_a_ring(theirs)) return outcome;
    if (*ours->power && strcmp(theirs->power, ours->power) != 0) return DIFFERENT;
    return same_ideal(theirs, theirs->relations, theirs->ideal, ours->ideal);
}

/* Asking about 0 costs nothing, and shows the problem as it was read. With an ideal from outside, the ring is
 * that of the last closing call. */
static bool show_problem(qth *q, const char *script, bool about_a_ring) {
    if (about_a_ring) qth_set_option(q, "e", "0");
    if (qth_parse(q, "script", script, strlen(script)) != QTH_OK) return false;
    qth_set_option(q, "alone", "on");
    const bool shown = qth_member(q, "0", 0) == QTH_OK;
    if (shown) qth_set_option(q, "alone", NULL);
    return shown;
}

/* Messages count as one cause if they differ only in their position. */
static void count_refusal(Tally *tally, const char *title, const char *error) {
    const char *after_position = strstr(error, ": ");
    Cause cause = {.count = 0};
    snprintf(cause.message, MESSAGE_SIZE, "%s", after_position ? after_position + 2 : error);
    cause.message[strcspn(cause.message, "\n")] = '\0';
    snprintf(cause.first, MESSAGE_SIZE, "%s", title);
    int i = 0;
    while (i < tally->causes && strcmp(tally->cause[i].message, cause.message) != 0) i++;
    if (i == MOST_CAUSES) return;
    if (i == tally->causes) tally->cause[tally->causes++] = cause;
    tally->cause[i].count++;
}

static void print_reading(const char *who, const Reading *r) {
    printf("    %-6s field %s, vars %s, %s, relations (%s), ideal (%s), power %s\n", who, r->field, r->vars,
           r->order, r->relations, r->ideal, *r->power ? r->power : "unseen");
}

static Outcome judge_accepted(Tally *tally, qth *q, const char *title, const char *script,
                              const Reading *theirs) {
    Text field = {""}, order = {""}, vars = {""}, relations = {""}, ideal = {""};
    append(&field, get(q, "ring/field"));
    append(&order, get(q, "ring/order"));
    join(&vars, q, "ring/vars");
    join(&relations, q, "ring/relations");
    join(&ideal, q, "ideal");
    Reading ours = {.field = field.text,
                    .vars = vars.text,
                    .order = order.text,
                    .relations = relations.text,
                    .ideal = ideal.text,
                    .power = "0"};
    if (!is_about_a_ring(theirs)) {
        qth_set_limits(q, POWER_MILLISECONDS, 0);
        qth_closure(q, 0);
        ours.power = get(q, "power");
    }
    const Outcome outcome = compare(theirs, &ours);
    tally->powers_unseen += outcome == AGREE && !*ours.power;
    if (outcome != AGREE) {
        printf("%s: %s\n%s", outcome == DIFFERENT ? "DIFFERENT" : "undecided", title, script);
        print_reading("system", theirs);
        print_reading("qth", &ours);
    }
    return outcome;
}

static Outcome judge(Tally *tally, const char *title, const char *script, char *answer) {
    if (!strcmp(answer, "@refused")) return SYSTEM_REFUSES;
    if (strncmp(answer, "@read ", strlen("@read ")) != 0) return UNDECIDED;
    Reading theirs = {0};
    const char **fields[] = {&theirs.field,     &theirs.vars,  &theirs.order,
                             &theirs.relations, &theirs.ideal, &theirs.power};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        *fields[i] = strtok(i ? NULL : answer + strlen("@read "), "|");
        if (!*fields[i]) return UNDECIDED;
    }
    qth *q = qth_new(NULL, NULL);
    qth_set_limits(q, MILLISECONDS, 0);
    Outcome outcome = QTH_REFUSES;
    if (show_problem(q, script, is_about_a_ring(&theirs)))
        outcome = judge_accepted(tally, q, title, script, &theirs);
    else
        count_refusal(tally, title, qth_error(q));
    qth_free(q);
    return outcome;
}

static int most_common_first(const void *a, const void *b) {
    return ((const Cause *)b)->count - ((const Cause *)a)->count;
}

static void print_causes(Tally *tally) {
    qsort(tally->cause, (size_t)tally->causes, sizeof(Cause), most_common_first);
    for (int i = 0; i < tally->causes && i < CAUSES_SHOWN; i++)
        printf("%5d refused, first %s: %s\n", tally->cause[i].count, tally->cause[i].first,
               tally->cause[i].message);
}

int main(int argc, char **argv) {
    if (argc > 2) {
        fputs("usage: compare [LEAST_PERCENT] < ANSWERS\n", stderr);
        return 2;
    }
    const long least_percent = argc == 2 ? strtol(argv[1], NULL, 10) : 0;
    static Tally tally;
    static Text line, script;
    char title[MESSAGE_SIZE] = "";
    while (fgets(line.text, TEXT_SIZE, stdin)) {
        if (line.text[0] != '@') {
            append(&script, line.text);
            continue;
        }
        line.text[strcspn(line.text, "\n")] = '\0';
        if (!strncmp(line.text, "@script ", strlen("@script ")))
            snprintf(title, sizeof title, "%.100s", line.text + strlen("@script "));
        else
            tally.outcomes[judge(&tally, title, script.text, line.text)]++;
        script.text[0] = '\0';
    }
    const int *n = tally.outcomes;
    const long valid = (long)n[AGREE] + n[QTH_REFUSES] + n[UNDECIDED] + n[DIFFERENT];
    const bool enough = n[AGREE] > 0 && 100L * n[AGREE] >= least_percent * valid;
    if (!least_percent || !enough) print_causes(&tally);
    printf("scripts: %d agree (%d with the power unseen), %d refused by qth, %d refused by the system, %d "
           "undecided, %d DIFFERENT\n",
           n[AGREE], tally.powers_unseen, n[QTH_REFUSES], n[SYSTEM_REFUSES], n[UNDECIDED], n[DIFFERENT]);
    if (!enough) printf("too few agree: at least %ld%% of the valid scripts must\n", least_percent);
    return n[DIFFERENT] || !enough;
}
