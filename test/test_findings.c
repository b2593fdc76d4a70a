/* What a result says beside its answer: normality, titles, the kind of evidence, and notes. */
#include "levels/last_syzygy.h"
#include "levels/lifting.h"
#include "support.h"
#include "write/render.h"

static bool has_note(const qth *q, const char *words) {
    return strstr(joined(q, "notes", ""), words) != NULL;
}

/* Under the weights 20, 15, 12 the ideal starts at 60. The witness weighs 121, and no divisor weighs 60 or
 * 61. */
TEST(a_closure_that_is_not_normal) {
    const qth *q = ask(QTH_OK, "rees", "field 101 ideal u^3, v^4, w^5", NULL, 0, "no-relations=");
    REQUIRE(says(q, "ideal_normal", "false"));
    REQUIRE(says(q, "ideal_witness/power", "1"));
    REQUIRE(says(q, "closure_normal", "false"));
    REQUIRE(says(q, "closure_witness/element", "u^2*v^3*w^3"));
    REQUIRE(says(q, "closure_witness/power", "2"));
    REQUIRE(strstr(joined(q, "findings", ""), "C(I) is not normal"));
}

/* In the plane, products of closed ideals are closed (Zariski). */
TEST(a_normal_closure) {
    const qth *q =
        ask(QTH_OK, "rees", round ? "field 0 ideal x^2, y^2" : "field 7 ideal x^2, y^2", NULL, 0, "");
    REQUIRE(says(q, "ideal_witness/element", "x*y"));
    REQUIRE(says(q, "closure_normal", "true"));
    REQUIRE(says(ask(QTH_OK, "rees", "field 7 ideal x^2, x*y, y^2", NULL, 0, ""), "ideal_normal", "true"));
}

TEST(a_closed_ideal_that_is_not_normal) {
    const qth *q = ask(QTH_OK, "rees", example("two-triangles"), NULL, 0, "no-relations=");
    REQUIRE(says(q, "ideal_witness/element", "a*b*c*d*e*f"));
    REQUIRE(says(q, "ideal_witness/power", "3"));
    q = ask(QTH_OK, "rees", example("two-triangles"), NULL, 2, "no-relations=");
    REQUIRE(qth_get(q, "ideal_normal") == NULL);
    REQUIRE(qth_get(q, "closure_normal") == NULL);
}

/* On the cusp, (x) is not closed; on its normalization, a line, every ideal is. */
TEST(normality_names_its_ring) {
    const qth *q = ask(QTH_OK, "rees", "field 7 relations y^2 - x^3 ideal x", NULL, 0, "");
    REQUIRE(strstr(joined(q, "findings", ""), "in the normalization, I is normal"));
}

TEST(only_generators_of_the_ideal_make_its_rees_algebra) {
    const qth *q = ask(QTH_OK, "rees", "field 101 ideal x^4, y^4", NULL, 0, "");
    REQUIRE(says(q, "relations_by_level/0/ring", "rees(I)"));
    q = ask(QTH_OK, "rees", "field 101 ideal x^4, y^4, x^3*y^3", NULL, 0, "");
    REQUIRE(strstr(qth_get(q, "relations_by_level/0/ring"), "do not generate"));
}

/* u^3, v^2 is a regular sequence, so its Rees ideal has the one Koszul relation. */
TEST(a_script_gets_the_rees_ideal_that_it_asks_for) {
    const qth *q = ask(QTH_OK, "rees", "S=QQ[u,v]\nK=ideal(u^3,v^2)\nreesIdeal K", NULL, 0, "verify=");
    ck_assert_str_eq(joined(q, "levels/0/generators", "name"), "G_3_3, G_2_0");
    ck_assert_str_eq(joined(q, "induced", ""), "v^2*G_3_3 - u^3*G_2_0");
    REQUIRE(says(q, "verified", "true"));
}

/* The initial forms are x^6 and y^7, so the closure is that of (x^6, y^7). */
TEST(level_one_takes_the_shorter_generators) {
    const qth *q = ask(QTH_OK, "rees", "field 101 ideal (x + y^2)^6, (y + x^2)^7", NULL, 0, "verify=");
    REQUIRE(qth_count(q, "levels/0/generators") == 7);
    REQUIRE(!strchr(joined(q, "levels/0/generators", "value"), '+'));
    REQUIRE(says(q, "verified", "true"));
}

/* Against the elimination of t in rees.c. In turn: two ideals with other zeros than the
 * origin, a singular ring, zero divisors, a unit, and generators of higher levels. */
TEST(lifted_relations_are_all) {
    static const struct {
        const char *text;
        int level[3];
    } algebras[] = {{"field 7 ideal x^3 + y^2, x*y + x, y^2 + x^2", {1, 1, 1}},
                    {"field 2 ideal x^4 + x^5, y^4, x^3*y + y^5", {1, 1, 1}},
                    {"field 3 vars x, y, z relations z^2 - x^3 - y^4 ideal x + y^2, y^3, z", {1, 1, 1}},
                    {"field 5 relations x^2*y - x*y ideal x, x*y + y^2, x^2*y - x*y", {1, 1, 1}},
                    {"field 5 order global ideal x, x + 1, y^2", {1, 1, 1}},
                    {"field 101 ideal x^3*y + y^4, x^2 + y^3, y^2", {2, 1, 1}},
                    {"field 101 order global ideal x*y, x^2 + y, y^2", {3, 2, 1}}};
    const Problem *given = problem(algebras[round].text);
    const Rees *S = rees_new(given->I, algebras[round].level);
    const Ring *R = S->defining->ring;
    const Ideal *known = ideal_sum(S->defining, ideal_in(R, S->A->J));
    REQUIRE(ideal_equal(ideal_sum(known, lifting_relations(S)), ideal_in(R, S->ring->J)));
}

/* The two quadrics a b and a c have the syzygy c, -b. Those of a^2 and b^2 are Koszul's. */
TEST(the_last_syzygy_is_bounded) {
    enum { ENOUGH = 1 << 20 };
    static const int level[] = {1, 1, 1};
    const Ideal *I = problem("field 7 vars a, b, c order global ideal a*b, a*c")->I;
    REQUIRE(last_syzygy_level(I, level, 0, ENOUGH) == 3);
    I = problem("field 7 vars a, b, c order global ideal a^2, b^2")->I;
    REQUIRE(last_syzygy_level(I, level, 0, ENOUGH) == 0);
}

/* The Rees algebra of a closed ideal in the plane is Cohen-Macaulay of minimal multiplicity (Huneke and
 * Sally). With m generators its codimension is m - 1, so it has m (m - 1)/2 relations. */
TEST(relations_far_from_homogeneous) {
    const qth *q = ask(QTH_OK, "rees", "field 2 ideal y^4 + x^6 + x^7, x^9", NULL, 0, "");
    REQUIRE(qth_count(q, "defining") == 5);
    REQUIRE(qth_count(q, "induced") == 5 * 4 / 2);
}

/* In a polynomial ring the orders follow from the weights. --verify checks each, and substitutes into the
 * form. */
TEST(a_member_has_its_form_where_the_relations_are_many) {
    static const char *const members[][3] = {
        {"field 101 ideal x^3, y^4, z^5", "x^3", "1"},
        {"field 101 ideal x^3, y^4, z^5", "x^300 + 2*x^2*y^3*z^600", "100"},
        {"field 101 ideal x^3, y^4, z^5", "x^2*y^3*z^3", "2"},
        {"field 101 order global ideal (x + 3*y*z)^4, y^4, z^5", "(x + 3*y*z)^3*y^5", "2"},
        {"field 7 vars x, y, z relations z^2 - x^3 - y^3 ideal x^4, y^5", "z*x^3*y^5", "2"},
        {"field 0 ideal x^3, y^4, z^5", "x^3/7", "1"}};
    const qth *q = ask(QTH_OK, "member", members[round][0], members[round][1], 0, "");
    REQUIRE(says(q, "order", members[round][2]));
    REQUIRE(qth_get(q, "unit"));
    REQUIRE(qth_count(q, "rees_generators") > 0);
    REQUIRE(strstr(qth_get(q, "normal_form"), text_print(ctx, "t^-%s", members[round][2])));
    if (round == 1) return; /* checking the order 100 takes seconds */
    q = ask(QTH_OK, "member", members[round][0], members[round][1], 0, "verify=");
    REQUIRE(strstr(joined(q, "checks", "summary"), "the normal form is the element, by substitution"));
}

TEST(an_ideal_is_not_a_relation) {
    REQUIRE(has_note(ask(QTH_OK, "normalize", "field 7 ideal y^2 - x^3", NULL, 0, ""), "not a relation"));
    REQUIRE(!has_note(ask(QTH_OK, "normalize", example("section7"), NULL, 0, ""), "not a relation"));
}

/* The weights do not fit the relation, so a multiple of the denominator can have a lead of its own. */
TEST(no_element_of_the_ring_is_adjoined) {
    const char *text = "field 2 vars x; y weights 1 4 order global relations x^2 + x*y^5 + y + x*y^2";
    const qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "verify=");
    REQUIRE(says(q, "verified", "true"));
    REQUIRE(!strstr(joined(q, "fractions", "value"), "/1"));
}

TEST(an_idle_option_gets_a_note) {
    static const char *const calls[][3] = {
        {"closure", "alone=", "--alone"},     {"std", "witness=", "--witness"},
        {"rees", "module=", "--module"},      {"closure", "Q=4", "--Q"},
        {"std", "method=rees", "--method"},   {"closure", "seed=a", "--seed"},
        {"rees", "normalize=", "--normalize"}};
    const qth *q = ask(QTH_OK, calls[round][0], example("section3"), NULL, 0, calls[round][1]);
    REQUIRE(has_note(q, text_print(ctx, "%s has no effect", calls[round][2])));
    q = ask(QTH_OK, "closure", example("section3"), NULL, 0, "method=paper;Q=4;witness=;module=");
    REQUIRE(!has_note(q, "no effect"));
}

/* On the cusp, x has the order 2 and y the order 3. */
TEST(a_curve_shows_a_non_member) {
    const qth *q = ask(QTH_NO, "member", "field 7 relations y^2 - x^3 ideal y", "x", 1, "witness=");
    REQUIRE(says(q, "exclusion/ideal_order", "3"));
    REQUIRE(says(q, "exclusion/element_order", "2"));
}

TEST(aliases_survive_setting_variables_aside) {
    const char *text = "field 7 vars a, b, c, d, e, x, y let f = x + y relations y^2 - x^3";
    const qth *q = ask(QTH_OK, "normalize", text, NULL, 0, "");
    ck_assert_str_eq(joined(q, "ring/let", "name"), "x, y, f");
    ck_assert_str_eq(joined(q, "vars", ""), "y_1, a, b, c, d, e");
}

TEST(the_weakest_evidence_is_named) {
    const char *cusp = "field 0 relations x^2 - y^3 ideal y";
    REQUIRE(says(ask(QTH_OK, "closure", example("section3"), NULL, 0, "verify="), "evidence", "proof"));
    REQUIRE(says(ask(QTH_OK, "closure", cusp, NULL, 0, "verify="), "evidence", "modular"));
    Job job = {.ctx = ctx, .result.store.ctx = ctx};
    job.result.answer.object = node_new(&job.result.store, NODE_OBJECT, NULL, NULL);
    job_checked_by(&job, "a claim", &(MethodRow){.proof = "a descent", .is_weak = true});
    job_checked(&job, "another", "a reduction");
    node_finish(job_answer(&job));
    Buffer json = buffer_new(ctx);
    format_at(choice_number(format_name, "json"))->render(&job.result, &json);
    REQUIRE(strstr(json.text, "\n  \"evidence\": \"weak\""));
    REQUIRE(strstr(json.text, "\"by\": \"a reduction\", \"evidence\": \"proof\""));
}

static int after_some_polls(void *polls, const char *progress) {
    (void)progress;
    return --*(int *)polls < 0;
}

/* A gap in x, y, z is repeated for every power of a variable that the problem does not use. */
TEST(a_gap_with_a_free_variable_is_infinite) {
    const char *text = "field 32003 vars x, y, z, a ideal (x^2 + y^3 + z^4)^2 + x^5*y, y^7*z + z^11 + x^6, "
                       "(x*y + z^3)^3 + y^9";
    qth *q = ask(QTH_OK, "std", "field 7 ideal x", NULL, 0, "");
    int polls = 8;
    REQUIRE(qth_parse(q, "f", text, strlen(text)) == QTH_OK);
    qth_set_monitor(q, after_some_polls, &polls);
    REQUIRE(qth_closure(q, 1) == QTH_STOPPED);
    REQUIRE(says(q, "gap/dimensions", "infinity"));
}

typedef struct {
    const Ideal *I;
    Exponent Q;
} Phi;

static void apply_phi(void *data) {
    const Phi *phi = data;
    qth_phi(phi->I, ideal_unit(phi->I->ring), phi->Q);
}

TEST(the_papers_files_refuse_another_exponent) {
    static const Exponent exponents[] = {0, 1, 3, 6, -2};
    Phi phi = {.I = problem(example("section3"))->I, .Q = exponents[round]};
    REQUIRE(ctx_try(ctx, apply_phi, &phi) == FAIL_INPUT);
}

void add_finding_tests(Suite *suite) {
    TCase *tests = add_case(suite, "findings");
    tcase_add_test(tests, a_closure_that_is_not_normal);
    tcase_add_loop_test(tests, a_normal_closure, 0, 2);
    tcase_add_test(tests, a_closed_ideal_that_is_not_normal);
    tcase_add_test(tests, normality_names_its_ring);
    tcase_add_test(tests, only_generators_of_the_ideal_make_its_rees_algebra);
    tcase_add_test(tests, a_script_gets_the_rees_ideal_that_it_asks_for);
    tcase_add_test(tests, level_one_takes_the_shorter_generators);
    tcase_add_loop_test(tests, lifted_relations_are_all, 0, 7);
    tcase_add_test(tests, the_last_syzygy_is_bounded);
    tcase_add_test(tests, relations_far_from_homogeneous);
    tcase_add_loop_test(tests, a_member_has_its_form_where_the_relations_are_many, 0, 6);
    tcase_add_test(tests, an_ideal_is_not_a_relation);
    tcase_add_test(tests, no_element_of_the_ring_is_adjoined);
    tcase_add_loop_test(tests, an_idle_option_gets_a_note, 0, 7);
    tcase_add_test(tests, a_curve_shows_a_non_member);
    tcase_add_test(tests, aliases_survive_setting_variables_aside);
    tcase_add_test(tests, the_weakest_evidence_is_named);
    tcase_add_test(tests, a_gap_with_a_free_variable_is_infinite);
    tcase_add_loop_test(tests, the_papers_files_refuse_another_exponent, 0, 5);
}
