/* Operations on ideals, the Frobenius kernel, and the invariance of the paper's loop. */
#include "support.h"

static const Ring *plane(int round) {
    return problem(text_print(ctx, "field %d vars x, y order %s", 2 + round % 2,
                              round / 2 % 2 ? "local" : "global"))
        ->ring;
}

TEST(operations) {
    problem(round ? "field 7 vars x, y, z order local" : "field 7 vars x, y, z order global");
    SAME(ideal_intersect(ideal("x, y"), ideal("y + z, x - z^2")), "x + y*z, y^2 + y*z, x*y + x*z");
    SAME(ideal_colon(ideal("x^2*y, x*z^2"), ideal("x*y, z")), "x*z, x^2*y");
    SAME(ideal_saturate(ideal("x^3*(y - z), x^2*z^2"), ideal("x")), "y - z, z^2");
    SAME(ideal_eliminate(ideal("y - x^2, z - x^3"), 0, 0), "y^3 - z^2");
    SAME(ideal_power(ideal("x + y, z"), 2), "(x + y)^2, z*(x + y), z^2");
    REQUIRE(ideal_minimal(ideal("x^2, x*y + z^3, x^2*z + x*y + z^3, x^3"))->count == 2);
    /* The third quadric is the sum of the others, and y^3 = (y - x)(xy + y^2) + y x^2. */
    REQUIRE(ideal_minimal(ideal("x^2, x*y + y^2, x^2 + x*y + y^2, y^3, z^3"))->count == 3);
    REQUIRE(ideal_dimension(ideal("x*y, x*z")) == 2);
    REQUIRE(ideal_dimension(ideal("1")) == -1);
    REQUIRE(ideal_contains(ideal("x - x*y"), poly("x")) == (round == 1));
    REQUIRE(ideal_is_unit(ideal("1 + x")) == (round == 1));
}

TEST(module_generators) {
    const Problem *P = problem(example("section6"));
    REQUIRE(!strcmp(show(ring_module_generators(P->ring)), "1, y_9_0"));
    REQUIRE(!strcmp(show(ideal_module_generators(P->I)),
                    "x_3_1*x_2_0, x_2_0^3, x_3_1^2, y_9_0*x_3_1*x_2_0, y_9_0*x_2_0^3, y_9_0*x_3_1^2"));
    problem("field 5 vars y; x order global relations y^2 - x^3");
    REQUIRE(!strcmp(show(ideal_module_generators(ideal("x, y, y^2"))), "y, x"));
    const char *loose = "field 2 vars y; x relations x*y^2 + y + x^2 ideal x";
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "closure", loose, NULL, 0, "module=")), "not integral"));
    REQUIRE(strstr(qth_error(ask(QTH_BAD_INPUT, "normalize", loose, NULL, 0, "")), "not integral"));
}

/* Tries every element of A/N. */
TEST(frobenius_kernel_by_brute_force) {
    const Ring *R = plane(round);
    const uint32_t p = round % 2 ? 3 : 2, Q = round % 8 < 4 ? p : p * p;
    Ideal *given = ideal_in(R, ideal(p == 2 ? "x^4, y^3" : "x^4, y^2"));
    ideal_push(given, random_poly(R, 3, 3, 4));
    const Poly *shear = poly(round % 16 < 8 ? "x + y + y^2" : "x + y^2");
    const Ideal *N = basis_if_found(ideal_map(R, given, (const Poly *[]){shear, poly("y")})),
                *basis = gb_staircase(N);
    const Ideal *kernel = qth_frobenius_kernel(ideal_unit(R), N, (Exponent)Q, N);
    int size = 1;
    for (int i = 0; i < basis->count; i++) size *= (int)p;
    for (int code = 0; code < size; code++) {
        const Mark mark = ctx_mark(ctx);
        const Poly *g = poly_constant(R, 0), *power = poly_constant(R, 1);
        for (uint32_t i = 0, rest = (uint32_t)code; rest; i++, rest /= p)
            g = poly_add_multiple(g, rest % p, basis->g[i]);
        for (uint32_t i = 0; i < Q; i++) power = gb_normal_form(poly_mul(power, g), N);
        REQUIRE(ideal_contains(kernel, g) == !power->length);
        ctx_release(ctx, mark);
    }
    /* With no finite lower to stand on, the same kernel comes from elimination. */
    REQUIRE(ideal_equal(kernel, qth_frobenius_kernel(ideal_unit(R), ideal_new(R), (Exponent)Q, N)));
}

/* No generator of M passes, but a sum does. */
TEST(the_kernel_is_not_a_filter) {
    const Ring *R = problem(round ? "field 2 vars x, y, z" : "field 2 vars x, y, z order global")->ring;
    SAME(qth_frobenius_kernel(ideal("x, y"), ideal_new(R), 2, ideal("x^2 + y^2")), "x + y");
    SAME(qth_frobenius_kernel(ideal_unit(R), ideal_new(R), 2, ideal("z*(x + y)^3")), "z*(x + y)^2");
}

TEST(the_loop_is_invariant) {
    const Ring *R = plane(round);
    const Ideal *I = ideal_sum(ideal("x^4, y^5"), ideal_of(random_poly(R, 3, 3, 5)));
    if (round >= 12) I = ideal_times(I, poly("x + y^2"));
    Ideal *reversed = ideal_new(R);
    for (int i = I->count - 1; i >= 0; i--) ideal_push(reversed, I->g[i]);
    const Poly *u =
        poly_add(poly("x"), poly_mul(poly("y"), poly_substitute(random_poly(R, 2, 0, 1), 0, poly("y"))));
    const Poly *change[] = {poly_add(poly("y"), u), u};
    const Ideal *fixed = qth_iterate(I, ideal_unit(R), (Exponent)R->field.p, 1);
    REQUIRE(ideal_subset(I, fixed));
    REQUIRE(ideal_equal(fixed, qth_iterate(reversed, ideal_unit(R), (Exponent)R->field.p, 1)));
    REQUIRE(ideal_equal(ideal_map(R, fixed, change),
                        qth_iterate(ideal_map(R, I, change), ideal_unit(R), (Exponent)R->field.p, 1)));
}

void add_module_tests(Suite *suite) {
    TCase *tests = add_case(suite, "module");
    tcase_add_loop_test(tests, operations, 0, 2);
    tcase_add_test(tests, module_generators);
    tcase_add_loop_test(tests, frobenius_kernel_by_brute_force, 0, 16);
    tcase_add_loop_test(tests, the_kernel_is_not_a_filter, 0, 2);
    tcase_add_loop_test(tests, the_loop_is_invariant, 0, 16);
}
