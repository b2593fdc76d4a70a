/* Section 6's closure from the paper's files alone: no malloc, no stdio, and a fixed arena. cortex_m.c runs
 * it with no operating system. */
#include <string.h>

#include "qth.h"

enum { ARENA_SIZE = 48 * 1024 };

void put(const char *text); /* from the platform */
int compute(void);
size_t arena_used(void);

/* First fit. Each chunk starts with a word that holds its length in words, doubled, plus 1 if it is taken. */
static uint64_t arena[ARENA_SIZE / sizeof(uint64_t)];
static size_t reach;

size_t arena_used(void) { return reach * sizeof *arena; }

static void *take(size_t size) {
    const size_t end = sizeof arena / sizeof *arena, wanted = 1 + (size + 7) / 8;
    for (size_t at = 0; at < end; at += (size_t)(arena[at] / 2)) {
        if (arena[at] % 2) continue;
        size_t length = (size_t)(arena[at] / 2);
        while (at + length < end && arena[at + length] % 2 == 0) length += (size_t)(arena[at + length] / 2);
        arena[at] = 2 * length;
        if (length < wanted) continue;
        if (length > wanted) arena[at + wanted] = 2 * (length - wanted);
        arena[at] = 2 * wanted + 1;
        reach = MAX(reach, at + wanted);
        return arena + at + 1;
    }
    return NULL;
}

static void *allocate(void *user, void *block, size_t old_size, size_t new_size) {
    void *moved = new_size ? take(new_size) : NULL;
    (void)user;
    if (block && moved) memcpy(moved, block, MIN(old_size, new_size));
    if (block && (moved || !new_size)) ((uint64_t *)block)[-1]--;
    return moved;
}

static const Poly *monomial(const Ring *R, int y, int x3, int x2) {
    return poly_mul(poly_variable(R, 0, y), poly_mul(poly_variable(R, 1, x3), poly_variable(R, 2, x2)));
}

/* The field is F_2, and the exponents have one digit. */
static void print(const Poly *f) {
    static const char *const names[] = {"y", "x3", "x2"};
    for (int i = 0; i < f->length; i++) {
        const char *before = i ? " + " : "";
        for (int v = 0; v < 3; v++) {
            const char power[] = {'^', (char)('0' + mono_exponent(f->ring, poly_monomial(f, i), v)), 0};
            if (power[1] == '0') continue;
            put(before);
            put(names[v]);
            put(power[1] == '1' ? "" : power);
            before = "*";
        }
    }
    put("\n");
}

static void section6(void *ctx) {
    static const int32_t weights[] = {-9, -3, -2, 0, -1, 0, 1, 0, 0};
    const Field F = gf_prime_field(2);
    Ring *R = ring_new(ctx, &F, 3, 3, weights, -1);
    ring_quotient(
        R, ideal_of(poly_add(monomial(R, 2, 0, 0), poly_add(monomial(R, 0, 0, 9), monomial(R, 1, 3, 0)))));
    Ideal *I = ideal_of(monomial(R, 0, 1, 1));
    ideal_push(I, monomial(R, 0, 0, 3));
    ideal_push(I, monomial(R, 0, 2, 0));
    const Ideal *closure = ideal_minimal(qth_level(I, NULL, 1, 2));
    for (int i = 0; i < closure->count; i++) print(closure->g[i]);
}

int compute(void) {
    Context ctx;
    arena[0] = 2 * (sizeof arena / sizeof *arena);
    ctx_init(&ctx, allocate, NULL);
    const Failure failure = ctx_try(&ctx, section6, &ctx);
    if (failure) put(ctx.reason);
    ctx_destroy(&ctx);
    return failure != FAIL_NONE;
}
