/* See support.h. */
#include "support.h"

#include "scripts/input.h"

Context *ctx;
static const Draft *draft;
static Problem current;
static qth *handle;
static char message[MAX_MESSAGE];

typedef struct {
    void (*body)(int);
    int round;
} Call;

static void call(void *data) { ((Call *)data)->body(((Call *)data)->round); }

void run_guarded(void (*body)(int), int round) {
    static Engine engine;
    engine_init(&engine, ctx_use_realloc, NULL);
    ctx = &engine.ctx;
    engine.random = (uint64_t)round << 32;
    if (ctx_try(ctx, call, &(Call){body, round})) ck_abort_msg("%s", ctx->reason);
    ctx_destroy(ctx);
    qth_free(handle);
    handle = NULL;
    ck_assert_uint_eq(engine.bytes, 0);
}

void require(bool holds, const char *what, const char *file, int line) {
    if (!holds) ck_abort_msg("%s:%d: %.1500s", file, line, what);
}

void require_same(const Ideal *I, const char *text, const char *file, int line) {
    I = I->ring == current.ring ? I : ideal_in(current.ring, I);
    require(ideal_equal(I, ideal(text)), text_print(ctx, "got %s, not %s", show(I), text), file, line);
}

TCase *add_case(Suite *suite, const char *name) {
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, 0);
    suite_add_tcase(suite, tests);
    return tests;
}

const char *example(const char *name) {
    FILE *file = fopen(text_print(ctx, "test/examples/%s.qth", name), "rb");
    char *text = NEW(ctx, char, 4096);
    if (!file) ctx_fail(ctx, FAIL_INPUT, "run the tests from the top of the source tree");
    REQUIRE(fread(text, 1, 4095, file) > 0);
    fclose(file);
    return text;
}

const Problem *problem(const char *text) {
    draft = problem_read(ctx, message, "test", text, strlen(text), &(Overrides){.local = -1});
    current = problem_build(draft, true, true);
    problem_add_relations(&current);
    return memcpy(NEW(ctx, Problem, 1), &current, sizeof current);
}

const Poly *poly(const char *text) { return problem_poly(draft, &current, text); }

const Ideal *ideal(const char *text) {
    Ideal *I = ideal_new(current.ring);
    for (char *item = strtok(text_print(ctx, "%s", text), ","); item; item = strtok(NULL, ","))
        ideal_push(I, poly(item));
    return I;
}

const char *show(const Ideal *I) {
    Buffer b = buffer_new(ctx);
    for (int i = 0; i < I->count; i++) {
        buffer_add(&b, i ? ", " : "");
        formula_write(&b, formula_of_poly(I->g[i], current.names));
    }
    return b.text;
}

const Poly *random_poly(const Ring *R, int terms, int lowest, int highest) {
    const Poly *f = poly_constant(R, 0);
    for (int i = 0; i < terms; i++) {
        Exponent *m = mono_new(R);
        for (int d = lowest + (int)engine_random(ctx, (uint32_t)(highest - lowest) + 1); d > 0; d--)
            mono_raise(R, m, (int)engine_random(ctx, (uint32_t)R->n), 1);
        f = poly_add(f, poly_term(R, 1 + engine_random(ctx, R->field.p - 1), m));
    }
    return f;
}

qth *ask(qth_status expected, const char *command, const char *text, const char *polynomial, int number,
         const char *options) {
    text = text_print(ctx, "%s", text); /* it may belong to the old handle */
    qth_free(handle);
    handle = qth_new(NULL, NULL);
    for (char *name = strtok(text_print(ctx, "%s", options), ";"); name; name = strtok(NULL, ";")) {
        char *value = name + strcspn(name, "=");
        *value++ = 0;
        REQUIRE(qth_set_option(handle, name, value) == QTH_OK);
    }
    qth_status status = qth_parse(handle, "f", text, strlen(text));
    if (status == QTH_OK) status = qth_run(handle, command, polynomial, number);
    require(status == expected,
            text_print(ctx, "status %d (%s) for %s on %s", (int)status, qth_error(handle), command, text),
            __FILE__, __LINE__);
    return handle;
}

const char *joined(const qth *q, const char *path, const char *field) {
    Buffer b = buffer_new(ctx);
    for (int i = 0; i < (int)qth_count(q, path); i++)
        buffer_print(&b, "%s%s", i ? ", " : "",
                     qth_get(q, text_print(ctx, "%s/%d%s%s", path, i, *field ? "/" : "", field)));
    return b.text;
}

const char *without_read_line(const char *output) {
    Buffer b = buffer_new(ctx);
    while (*output) {
        const size_t length = strcspn(output, "\n") + (strchr(output, '\n') != NULL);
        const char *word = output + strspn(output, " \"#/-");
        if (strncmp(word, "read:", strlen("read:")) != 0 && strncmp(word, "read\":", strlen("read\":")) != 0)
            buffer_add_part(&b, output, length);
        output += length;
    }
    return b.text;
}

bool says(const qth *q, const char *path, const char *text) {
    return qth_get(q, path) && !strcmp(qth_get(q, path), text);
}

int main(void) {
    Suite *suite = suite_create("qth");
    add_kernel_tests(suite);
    add_section_tests(suite);
    add_level_tests(suite);
    add_module_tests(suite);
    add_paper_tests(suite);
    add_trace_tests(suite);
    add_finding_tests(suite);
    add_proof_tests(suite);
    add_verify_tests(suite);
    add_member_tests(suite);
    add_twin_tests(suite);
    add_ring_tests(suite);
    add_curve_tests(suite);
    add_edge_tests(suite);
    add_strata_tests(suite);
    add_twisted_tests(suite);
    add_input_tests(suite);
    add_script_tests(suite);
    add_question_tests(suite);
    add_invariant_tests(suite);
    add_output_tests(suite);
    add_picture_tests(suite);
    add_lifting_tests(suite);
    add_rational_tests(suite);
    add_library_tests(suite);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed != 0;
}
