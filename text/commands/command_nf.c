/* The command nf. At every stage, unit * f is the remainder modulo I: first with f itself, then by the
 * standard basis, and last with cofactors for the generators as they were given. */
#include "evidence/verify_ideal.h"
#include "generators.h"
#include "trace_division.h"
#include "tracing.h"
#include "write/algebra.h"

static void enter_division(Job *job, const Poly *remainder, const Poly *unit) {
    job_enter_poly(job, "remainder", "remainder", remainder);
    job_enter_poly(job, "unit", "unit", unit);
}

static void open_nf(Job *job) {
    enter_division(job, job->f, poly_constant(job->f->ring, 1));
    node_add(job_answer(job), NODE_NULL, "identity", NULL);
}

/* The list has the ideal's generators, and then the relations. */
static void enter_identity(Job *job, const Ideal *list, const Identity *identity) {
    Node *answer = job_answer(job);
    Node *of_ideal = node_add(answer, NODE_LIST, "cofactors", NULL);
    Node *of_relations = node_add(answer, NODE_LIST, "relation_cofactors", NULL);
    Formula *left = formula_new(job->ctx, ""), *right = formula_new(job->ctx, "");
    algebra_multiply(left, job_formula(job, identity->unit, NULL));
    algebra_multiply(left, job_formula(job, job->f, NULL));
    if (left->count == 0) formula_add(left, "1");
    for (int i = 0; i < list->count; i++) {
        const Formula *cofactor = job_formula(job, identity->cofactor[i], NULL);
        node_add_formula(i < job->problem.I->count ? of_ideal : of_relations, NULL, NULL, cofactor);
        if (!poly_is_zero(identity->cofactor[i]))
            algebra_add(right, algebra_multiple(cofactor, job_formula(job, list->g[i], NULL)));
    }
    if (!poly_is_zero(identity->remainder) || right->count == 0)
        algebra_add(right, job_formula(job, identity->remainder, NULL));
    node_add_formula(answer, "identity", "identity", formula_sentence(job->ctx, "$%p = %p$", left, right));
}

static void run_nf(Job *job) {
    const Ideal *I = job->problem.I;
    generators_hint_if_unit(job);
    const Ideal *G = gb_standard(I);
    Identity identity = {0};
    identity.remainder = division_with_unit(job->f, G, &identity.unit);
    const Poly *reduced = identity.remainder;
    enter_division(job, identity.remainder, identity.unit);
    trace_normal_form(job, G, reduced);
    Ideal *list = ideal_copy(I);
    ideal_append(list, ideal_in(I->ring, job->problem.relations));
    if (division_identity(job->f, list, &identity)) {
        enter_division(job, identity.remainder, identity.unit);
        enter_identity(job, list, &identity);
    } else {
        job_note(job, "the cofactors take too long to find");
    }
    const bool needs_unit = !poly_equal(reduced, identity.remainder);
    if (needs_unit)
        trace_line(job, "To write that in the given generators, both sides must be multiplied by a unit.");
    job_enter_poly(job, "reduced", needs_unit ? "remainder, up to a unit" : NULL, reduced);
    job_status(job, "mora", "division by a standard basis");
    if (job->options.verify)
        job_checked(job, "the unit times the element is the remainder",
                    verify_division(job->f, identity.unit, identity.remainder, I));
}

const Command command_nf = {.name = "nf",
                            .help = "a normal form, with its unit",
                            .takes_poly = true,
                            .needs_exact_order = true,
                            .needs_prime =
                                "this command works over F_p; add -p 32003, or over Q use member or std",
                            .ignores_unused = true,
                            .open = open_nf,
                            .work = run_nf};
