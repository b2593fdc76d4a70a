/* A user's program for each release of libqth.h. It runs those up to the version in its argument, or all of
 * them, so it can be linked with a release's own library to show that the release passes. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/libqth.h"

#define EXPECT(holds) expect(holds, #holds, __LINE__)

/* The functions, with the types that they were released with. */
static qth *(*const create)(void *(*)(void *, void *, size_t, size_t), void *) = qth_new;
static void (*const destroy)(qth *) = qth_free;
static void (*const set_limits)(qth *, unsigned long, size_t) = qth_set_limits;
static void (*const set_monitor)(qth *, int (*)(void *, const char *), void *) = qth_set_monitor;
static qth_status (*const set_option)(qth *, const char *, const char *) = qth_set_option;
static qth_status (*const parse)(qth *, const char *, const char *, size_t) = qth_parse;
static qth_status (*const closure)(qth *, int) = qth_closure;
static qth_status (*const member)(qth *, const char *, int) = qth_member;
static qth_status (*const rees)(qth *, int) = qth_rees;
static qth_status (*const normalize)(qth *) = qth_normalize;
static qth_status (*const run)(qth *, const char *, const char *, int) = qth_run;
static const char *(*const get)(const qth *, const char *) = qth_get;
static size_t (*const count)(const qth *, const char *) = qth_count;
static const char *(*const format)(qth *, const char *) = qth_format;
static const char *(*const error)(const qth *) = qth_error;

/* The statuses, as a compiled program has them. */
enum { OK = 0, NO = 1, BAD_INPUT = 2, STOPPED = 3 };

static int passed, failed;

static void expect(bool holds, const char *what, int line) {
    if (holds) {
        passed++;
        return;
    }
    failed++;
    printf("%s:%d: %s\n", __FILE__, line, what);
}

static int read_text(qth *q, const char *text) { return (int)parse(q, "text", text, strlen(text)); }
static bool says(const qth *q, const char *path, const char *text) {
    return get(q, path) && !strcmp(get(q, path), text);
}

static void *counting_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    size_t *bytes = user;
    *bytes += new_size - old_size;
    if (new_size) return realloc(block, new_size);
    free(block);
    return NULL;
}

static int stop_at_once(void *user, const char *progress) {
    (void)user;
    return progress != NULL;
}

static void expect_options(qth *q, const char *const (*options)[2]) {
    for (; (*options)[0]; options++) {
        EXPECT((int)set_option(q, (*options)[0], (*options)[1]) == OK);
        EXPECT((int)set_option(q, (*options)[0], NULL) == OK);
    }
}

static void commands_of_1_0_0(qth *q) {
    EXPECT(read_text(q, "field 101 vars x, y ideal x^3, y^5") == OK);
    EXPECT((int)closure(q, 0) == OK);
    EXPECT(says(q, "status", "proved"));
    EXPECT(count(q, "new") == 2);
    EXPECT(!get(q, "new/2"));
    static const char *const formats[] = {"text", "json", "singular", "m2", "latex"};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) EXPECT(format(q, formats[i]) != NULL);
    EXPECT((int)member(q, "x^2*y^2", 0) == OK);
    EXPECT(says(q, "order", "1"));
    EXPECT(get(q, "normal_form") != NULL);
    EXPECT((int)member(q, "x*y^3", 1) == NO);
    EXPECT((int)rees(q, 0) == OK);
    EXPECT(says(q, "levels/0/k", "1"));
    EXPECT((int)run(q, "nf", "x^3 + y", 0) == OK);
    EXPECT(says(q, "remainder", "y"));
    EXPECT((int)run(q, "std", NULL, 0) == OK);
    EXPECT(read_text(q, "field 3 vars x, y relations y^2 - x^3 ideal x") == OK);
    EXPECT((int)run(q, "phi", NULL, 0) == OK);
    EXPECT((int)run(q, "local", NULL, 0) == OK);
    EXPECT((int)normalize(q) == OK);
    EXPECT(count(q, "numerators") == 2);
}

static void failures_of_1_0_0(qth *q) {
    EXPECT((int)set_option(q, "no such option", "") == BAD_INPUT);
    EXPECT(read_text(q, "field 6 ideal x") == BAD_INPUT);
    EXPECT(!strncmp(error(q), "text:1:7: ", strlen("text:1:7: ")));
    EXPECT(read_text(q, "field 101 order global ideal a^3*b + c^9, b^3*c, c^3*d, d^3*a + b^7") == OK);
    set_option(q, "method", "paper"); /* which would run for a very long time */
    set_monitor(q, stop_at_once, NULL);
    EXPECT((int)closure(q, 0) == STOPPED);
    EXPECT(says(q, "status", "lower-bound"));
    set_monitor(q, NULL, NULL);
    set_option(q, "method", NULL);
    EXPECT(read_text(q, "field 7 vars x, y relations y^2 - x^7 ideal x^2 + y, x*y") == OK);
    set_limits(q, 0, 1);
    EXPECT((int)closure(q, 2) == STOPPED);
    set_limits(q, 0, 0);
    EXPECT((int)closure(q, 2) == OK);
    EXPECT(!*error(q));
}

static void release_1_0_0(qth *q) {
    static const char *const options[][2] = {
        {"p", "7"},    {"e", "x"},      {"at", "x=1"},  {"order", "global"}, {"method", "paper"}, {"Q", "49"},
        {"trace", ""}, {"witness", ""}, {"module", ""}, {"normalize", ""},   {NULL, NULL}};
    expect_options(q, options);
    commands_of_1_0_0(q);
    failures_of_1_0_0(q);
}

static void release_1_1_0(qth *q) {
    static const char *const options[][2] = {
        {"holds", "x"},  {"seed", "a"}, {"levels", "0"},    {"verify", ""},       {"plain", ""},
        {"picture", ""}, {"alone", ""}, {"components", ""}, {"no-relations", ""}, {NULL, NULL}};
    expect_options(q, options);
    EXPECT((int)closure(NULL, 0) == BAD_INPUT);
    EXPECT(!get(q, NULL));
    EXPECT((int)set_option(q, "p", "0") == OK);
    EXPECT((int)set_option(q, "e", "x^2/3, y^2") == OK);
    EXPECT((int)parse(q, NULL, NULL, 0) == OK);
    EXPECT((int)closure(q, 0) == OK);
    EXPECT(says(q, "ideal/0", "1/3*x^2"));
    EXPECT(says(q, "closed", "false"));
    EXPECT(format(q, "svg") != NULL);
    EXPECT((int)member(q, get(q, "new/0"), 1) == OK);
    EXPECT((int)set_option(q, "holds", "x") == OK);
    EXPECT((int)rees(q, 0) == NO);
}

static void release_1_2_0(qth *q) {
    EXPECT((int)set_option(q, "p", "0") == OK);
    EXPECT(read_text(q, "vars x, y order global relations y^2 = x^3") == OK);
    EXPECT((int)run(q, "curve", NULL, 0) == OK);
    EXPECT(says(q, "genus", "0"));
    EXPECT(says(q, "singular_points/0/delta", "1"));
    EXPECT((int)set_option(q, "basis", "") == OK);
    EXPECT((int)normalize(q) == OK);
    EXPECT(says(q, "basis/1/denominator", "x"));
    EXPECT((int)set_option(q, "basis", NULL) == OK);
    EXPECT(read_text(q, "vars x, y ideal x^2, x*y, y^2") == OK);
    EXPECT((int)run(q, "invariants", NULL, 0) == OK);
    EXPECT(says(q, "multiplicity", "4"));
    EXPECT(says(q, "analytic_spread", "2"));
    EXPECT((int)set_option(q, "reduction", "x^2, x*y") == OK);
    EXPECT((int)run(q, "invariants", NULL, 0) == NO);
}

int main(int argc, char **argv) {
    static const struct {
        const char *version;
        void (*use)(qth *q);
    } releases[] = {{"1.0.0", release_1_0_0}, {"1.1.0", release_1_1_0}, {"1.2.0", release_1_2_0}};
    for (size_t i = 0; i < sizeof releases / sizeof *releases; i++) {
        size_t bytes = 0;
        qth *q = create(counting_allocator, &bytes);
        releases[i].use(q);
        destroy(q);
        EXPECT(bytes == 0);
        if (argc > 1 && !strcmp(argv[1], releases[i].version)) break;
    }
    printf("library promises: %d passed, %d failed\n", passed, failed);
    return failed != 0;
}
