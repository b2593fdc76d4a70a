/* libqth.h: failed allocations, limits, interrupts and threads. */
#include <pthread.h>

#include "commands/options.h"
#include "support.h"

typedef struct {
    long calls, fail_at, blocks;
    size_t bytes, peak;
} Meter;

static void *metered(void *user, void *block, size_t old_size, size_t new_size) {
    Meter *meter = user;
    if (new_size && ++meter->calls == meter->fail_at) return NULL;
    meter->blocks += !block - !new_size;
    meter->bytes += new_size - old_size;
    meter->peak = MAX(meter->peak, meter->bytes);
    if (new_size) return realloc(block, new_size);
    free(block);
    return NULL;
}

/* The example, the command, its polynomial, an option and its value. */
static const char *const runs[][5] = {
    {"section3", "closure", NULL, "trace", ""},
    {"section3", "closure", NULL, "witness", ""},
    {"section3-homogenized", "closure", NULL, "method", "paper"},
    {"section4", "phi", NULL, "Q", "2"},
    {"section6", "closure", NULL, "method", "auto"},
    {"section6-ring", "normalize", NULL, "method", "auto"},
    {"section3", "rees", NULL, "method", "auto"},
    {"section3", "member", "x*y", "method", "auto"},
    {"section7", "nf", "x^7", "method", "auto"},
    {"section7", "normalize", NULL, "method", "auto"},
    {"section7", "closure", NULL, "method", "auto"},
    {"section3", "closure", NULL, "method", "rees"},
    {"fractions", "member", "x^2*y/7", "trace", ""},
    {"section6-ring", "normalize", NULL, "components", ""},
    {"section6", "local", NULL, "trace", ""},
};

/* Runs with one allocation failing. Returns whether the run went through. */
static bool run_metered(Meter *meter, const char *const *run, const char *text) {
    qth *q = qth_new(metered, meter);
    qth_status status = q ? qth_set_option(q, run[3], run[4]) : QTH_STOPPED;
    if (status == QTH_OK) status = qth_parse(q, "f", text, strlen(text));
    if (status == QTH_OK) status = qth_run(q, run[1], run[2], 0);
    if (status != QTH_OK) REQUIRE(status == QTH_STOPPED);
    if (status != QTH_OK && q) {
        REQUIRE(strstr(qth_error(q), "memory"));
        REQUIRE(!says(q, "status", "proved"));
    }
    const bool printed = q && qth_format(q, "text");
    qth_free(q);
    REQUIRE(!meter->blocks);
    REQUIRE(!meter->bytes);
    return status == QTH_OK && printed;
}

/* In a long run the failures are spread evenly. QTH_FAULTS sets how many there may be. */
TEST(each_allocation_fails_in_turn) {
    enum { MOST_FAULTS = 4000 };
    const char *asked = getenv("QTH_FAULTS");
    const long most = asked ? MAX(strtol(asked, NULL, 10), 1) : MOST_FAULTS;
    const char *text = example(runs[round][0]);
    Meter whole = {0};
    REQUIRE(run_metered(&whole, runs[round], text));
    for (long at = 1; at <= whole.calls; at += 1 + whole.calls / most)
        REQUIRE(!run_metered(&(Meter){.fail_at = at}, runs[round], text));
}

static int stop_after(void *calls, const char *progress) { return --*(int *)calls < 0; }

/* Whenever it is stopped, what it has is labelled, holds I, and lies in the closure. */
TEST(a_stop_leaves_a_lower_bound) {
    const char *text = "field 2 ideal a^3*b + c^9, b^3*c, c^3*d, d^3*a + b^7 order global";
    const Problem *P = problem(text);
    qth *q = ask(QTH_OK, "std", text, NULL, 0, "method=paper;Q=4");
    int calls = 1 << 3 * round, found = 0;
    if (round < 3)
        qth_set_monitor(q, stop_after, &calls);
    else
        qth_set_limits(q, round == 3, round == 4 ? 1 << 18 : 0);
    REQUIRE(qth_closure(q, 1) == QTH_STOPPED);
    REQUIRE(says(q, "status", "lower-bound"));
    const char *limit = round == 3 ? "time limit" : "memory limit";
    REQUIRE(strstr(qth_error(q), round < 3 ? "interrupted" : limit));
    REQUIRE(ideal_subset(P->I, ideal(joined(q, "generators", ""))));

    problem(example("section4"));
    q = ask(QTH_OK, "closure", example("section4"), NULL, 0, "method=paper;Q=8");
    const Ideal *closure = ideal(joined(q, "generators", ""));
    for (int budget = 1; !round; budget *= 2) {
        qth_set_monitor(q, stop_after, &calls);
        calls = budget;
        if (qth_closure(q, 1) == QTH_OK) break;
        REQUIRE(ideal_subset(ideal(joined(q, "generators", "")), closure));
        found += qth_count(q, "new") > 0;
    }
    REQUIRE(round || found);
}

TEST(the_memory_limit_holds) {
    Meter meter = {0};
    qth *q = qth_new(metered, &meter);
    const char *text = "field 7 ideal x^900, y^900, z^900";
    qth_set_limits(q, 0, 1 << 20);
    REQUIRE(qth_parse(q, "f", text, strlen(text)) == QTH_OK);
    REQUIRE(qth_closure(q, 2) == QTH_STOPPED);
    REQUIRE(meter.peak < (1 << 20) + (1 << 14));
    REQUIRE(qth_count(q, "generators") == 6); /* those of I^2 */
    qth_free(q);
}

TEST(misuse_is_refused) {
    qth *q = qth_new(NULL, NULL);
    REQUIRE(qth_closure(q, 1) == QTH_BAD_INPUT);
    REQUIRE(!qth_get(q, "status"));
    REQUIRE(!qth_format(q, "text"));
    REQUIRE(qth_set_option(q, "colour", "red") == QTH_BAD_INPUT);
    REQUIRE(qth_set_option(q, "method", "guess") == QTH_BAD_INPUT);
    REQUIRE(qth_parse(q, NULL, "field 2 ideal x", 15) == QTH_OK);
    REQUIRE(qth_run(q, "factor", NULL, 0) == QTH_BAD_INPUT);
    REQUIRE(qth_member(q, NULL, 0) == QTH_BAD_INPUT);
    REQUIRE(qth_rees(q, -1) == QTH_BAD_INPUT);
    REQUIRE(qth_member(q, "y", 0) == QTH_BAD_INPUT);
    REQUIRE(qth_normalize(q) == QTH_OK);
    REQUIRE(!*qth_error(q));
    REQUIRE(!qth_get(q, "vars/1"));
    REQUIRE(!qth_get(q, "vars/x"));
    REQUIRE(!qth_count(q, "status"));
    qth_free(q);
}

TEST(each_row_is_whole) {
    for (int i = 0; command_at(i); i++) {
        const Command *command = command_at(i);
        REQUIRE(choice_number(command_name, command->name) == i);
        REQUIRE(command->help);
        REQUIRE(command->open || command->has_no_bounds);
        REQUIRE(command->work);
    }
    qth *q = qth_new(NULL, NULL);
    for (int i = 0; option_at(i); i++) {
        const Option *option = option_at(i);
        REQUIRE(option->help);
        REQUIRE(qth_set_option(q, option->name, NULL) ==
                (option->kind < OPTION_POWER ? QTH_OK : QTH_BAD_INPUT));
    }
    qth_free(q);
}

/* Spoils each block that it frees, so that reading one shows even without a sanitizer. */
static void *spoiling(void *user, void *block, size_t old_size, size_t new_size) {
    if (new_size) return realloc(block, new_size);
    for (size_t i = 0; i < old_size; i++) ((volatile char *)block)[i] = '?';
    free(block);
    return NULL;
}

TEST(a_handle_takes_its_own_strings) {
    const char *text = "field 7 ideal x^2, y^2";
    qth *q = qth_new(spoiling, NULL);
    REQUIRE(qth_parse(q, "f", text, strlen(text)) == QTH_OK);
    REQUIRE(qth_closure(q, 1) == QTH_OK);
    REQUIRE(qth_member(q, qth_get(q, "new/0"), 1) == QTH_OK);
    REQUIRE(qth_run(q, qth_get(q, "command"), qth_get(q, "ring/vars/0"), 1) == QTH_NO);
    REQUIRE(says(q, "command", "member"));
    REQUIRE(qth_closure(q, 1) == QTH_OK);
    text = qth_format(q, "text");
    REQUIRE(qth_parse(q, qth_get(q, "status"), text, strlen(text)) == QTH_OK);
    REQUIRE(qth_closure(q, 1) == QTH_OK);
    REQUIRE(qth_count(q, "ideal") == 3);
    REQUIRE(qth_set_option(q, "e", qth_get(q, "ring/vars/1")) == QTH_OK);
    REQUIRE(qth_parse(q, qth_get(q, "command"), "field 6", strlen("field 6")) == QTH_BAD_INPUT);
    REQUIRE(qth_parse(q, qth_error(q), "field 6", strlen("field 6")) == QTH_BAD_INPUT);
    REQUIRE(strstr(qth_error(q), "closure:1:7: the field must be a prime, and 6 is not one:1:7:"));
    REQUIRE(qth_set_option(q, "p", qth_error(q) + strlen("closure:1:")) == QTH_OK);
    REQUIRE(qth_parse(q, "f", NULL, 0) == QTH_BAD_INPUT);
    REQUIRE(strstr(qth_error(q), "found ':'"));
    REQUIRE(qth_set_option(q, "p", "7") == QTH_OK);
    REQUIRE(qth_parse(q, "f", NULL, 0) == QTH_OK);
    REQUIRE(qth_closure(q, 1) == QTH_OK);
    REQUIRE(says(q, "ideal/0", "y"));
    qth_free(q);
}

TEST(null_is_refused) {
    qth_free(NULL);
    qth_set_limits(NULL, 1, 1);
    qth_set_monitor(NULL, NULL, NULL);
    REQUIRE(qth_set_option(NULL, "p", "2") == QTH_BAD_INPUT);
    REQUIRE(qth_parse(NULL, "f", "", 0) == QTH_BAD_INPUT);
    REQUIRE(qth_closure(NULL, 1) == QTH_BAD_INPUT);
    REQUIRE(qth_member(NULL, "x", 1) == QTH_BAD_INPUT);
    REQUIRE(qth_rees(NULL, 1) == QTH_BAD_INPUT);
    REQUIRE(qth_normalize(NULL) == QTH_BAD_INPUT);
    REQUIRE(qth_run(NULL, "std", NULL, 0) == QTH_BAD_INPUT);
    REQUIRE(*qth_error(NULL));
    REQUIRE(!qth_get(NULL, "status"));
    REQUIRE(!qth_count(NULL, "new"));
    REQUIRE(!qth_format(NULL, "text"));
    qth *q = ask(QTH_OK, "closure", "field 7 ideal x", NULL, 0, "");
    REQUIRE(!qth_get(q, NULL));
    REQUIRE(!qth_count(q, NULL));
    REQUIRE(!qth_format(q, NULL));
    REQUIRE(*qth_error(q));
    REQUIRE(qth_set_option(q, NULL, "2") == QTH_BAD_INPUT);
    REQUIRE(qth_run(q, NULL, NULL, 0) == QTH_BAD_INPUT);
    REQUIRE(qth_parse(q, NULL, NULL, 1) == QTH_BAD_INPUT);
}

TEST(the_error_is_that_of_the_latest_call) {
    qth *q = ask(QTH_OK, "closure", "field 7 ideal x", NULL, 0, "");
    REQUIRE(!qth_format(q, "yaml"));
    REQUIRE(*qth_error(q));
    REQUIRE(qth_format(q, "text"));
    REQUIRE(!*qth_error(q));
    qth_set_limits(q, 0, 1);
    REQUIRE(qth_closure(q, 1) == QTH_STOPPED);
    REQUIRE(strstr(qth_error(q), "memory limit"));
    REQUIRE(strstr(qth_format(q, "text"), "memory limit"));
    REQUIRE(!*qth_error(q));
    REQUIRE(qth_member(q, "z", 0) == QTH_BAD_INPUT);
    REQUIRE(!qth_format(q, "yaml"));
    REQUIRE(!qth_format(q, "text"));
    REQUIRE(strstr(qth_error(q), "unknown variable"));
}

typedef struct {
    const char *text, *expected;
    int agreed;
} Task;

static void *work(void *data) {
    Task *task = data;
    qth *q = qth_new(NULL, NULL);
    qth_parse(q, "f", task->text, strlen(task->text));
    for (int i = 0; i < 5; i++)
        task->agreed += qth_rees(q, 0) == QTH_OK && !strcmp(qth_format(q, "json"), task->expected);
    qth_free(q);
    return NULL;
}

TEST(two_threads) {
    Task tasks[] = {{example("section6"), NULL, 0}, {example("two-triangles"), NULL, 0}};
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        tasks[i].expected =
            text_print(ctx, "%s", qth_format(ask(QTH_OK, "rees", tasks[i].text, NULL, 0, ""), "json"));
    for (int i = 0; i < 2; i++) REQUIRE(!pthread_create(threads + i, NULL, work, tasks + i));
    for (int i = 0; i < 2; i++) {
        REQUIRE(!pthread_join(threads[i], NULL));
        REQUIRE(tasks[i].agreed == 5);
    }
}

void add_library_tests(Suite *suite) {
    TCase *tests = add_case(suite, "faults");
    tcase_add_loop_test(tests, each_allocation_fails_in_turn, 0, COUNT(runs));
    tests = add_case(suite, "library");
    tcase_add_loop_test(tests, a_stop_leaves_a_lower_bound, 0, 5);
    tcase_add_test(tests, the_memory_limit_holds);
    tcase_add_test(tests, misuse_is_refused);
    tcase_add_test(tests, each_row_is_whole);
    tcase_add_test(tests, a_handle_takes_its_own_strings);
    tcase_add_test(tests, null_is_refused);
    tcase_add_test(tests, the_error_is_that_of_the_latest_call);
    tcase_add_test(tests, two_threads);
}
