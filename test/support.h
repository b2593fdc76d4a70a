/* What the suites share. Each test has a fresh context, and a failure in it fails the test. */
#ifndef QTH_TEST_SUPPORT_H
#define QTH_TEST_SUPPORT_H

#include <check.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/enter.h"
#include "commands/libqth.h"
#include "evidence/verify_ideal.h"
#include "evidence/verify_ring.h"

extern Context *ctx;

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define REQUIRE(condition) require(condition, #condition, __FILE__, __LINE__)
#define SAME(I, text) require_same(I, text, __FILE__, __LINE__)
#define TEST(name)                                                                                           \
    static void name##_body(int round);                                                                      \
    START_TEST(name) { run_guarded(name##_body, _i); }                                                       \
    END_TEST                                                                                                 \
    static void name##_body(int round)

void run_guarded(void (*body)(int), int round);
void require(bool holds, const char *what, const char *file, int line);
void require_same(const Ideal *I, const char *text, const char *file, int line);
TCase *add_case(Suite *suite, const char *name);

/* Reads a problem, or the file test/examples/NAME.qth. poly and ideal then read in its ring. */
const Problem *problem(const char *text);
const char *example(const char *name);
const Poly *poly(const char *text);
const Ideal *ideal(const char *text);
const char *show(const Ideal *I);

const Poly *random_poly(const Ring *R, int terms, int lowest, int highest); /* degrees */

/* Runs a command through libqth.h, with options such as "p=3;trace=". The handle lasts until the next
 * call. */
qth *ask(qth_status expected, const char *command, const char *text, const char *polynomial, int number,
         const char *options);
const char *joined(const qth *q, const char *path,
                   const char *field); /* a list's items, or a field of each */
/* The output without its line on what was read from a script. */
const char *without_read_line(const char *output);
bool says(const qth *q, const char *path, const char *text);

void add_kernel_tests(Suite *suite);
void add_section_tests(Suite *suite);
void add_level_tests(Suite *suite);
void add_module_tests(Suite *suite);
void add_paper_tests(Suite *suite);
void add_trace_tests(Suite *suite);
void add_finding_tests(Suite *suite);
void add_proof_tests(Suite *suite);
void add_verify_tests(Suite *suite);
void add_member_tests(Suite *suite);
void add_twin_tests(Suite *suite);
void add_ring_tests(Suite *suite);
void add_curve_tests(Suite *suite);
void add_edge_tests(Suite *suite);
void add_strata_tests(Suite *suite);
void add_twisted_tests(Suite *suite);
void add_input_tests(Suite *suite);
void add_script_tests(Suite *suite);
void add_question_tests(Suite *suite);
void add_invariant_tests(Suite *suite);
void add_output_tests(Suite *suite);
void add_picture_tests(Suite *suite);
void add_lifting_tests(Suite *suite);
void add_rational_tests(Suite *suite);
void add_library_tests(Suite *suite);

#endif
