/* A member gets an equation of integral dependence, in symbols for the generators of I. A non-member gets a
 * valuation that is smaller on it than on I^k. */
#include "witnesses.h"

#include "curves/finite.h"
#include "enter.h"
#include "questions/equations.h"
#include "questions/witness.h"
#include "write/algebra.h"

/* The equation by falling powers of T, which is its last variable. */
static const Formula *collected(const Job *job, const Ideal *I, const Poly *equation,
                                const char *const *names) {
    const int T = equation->ring->n - 1;
    const Exponent degree = poly_degree_in(equation, T);
    const Formula *variable = formula_new(job->ctx, "%s", names[T]);
    Formula *sum = formula_new(job->ctx, "");
    for (Exponent e = degree; e >= 0; e--) {
        const Poly *coefficient = poly_coefficient(equation, T, e);
        if (poly_is_zero(coefficient)) continue;
        const Ideal *factors = e == degree ? witness_unit_factors(I, coefficient) : ideal_of(coefficient);
        Formula *product = formula_new(job->ctx, "");
        for (int i = 0; i < factors->count; i++)
            algebra_multiply(product, job_formula(job, factors->g[i], names));
        algebra_multiply(product, algebra_power(variable, e));
        algebra_add(sum, product);
    }
    return sum;
}

/* Names the polynomials of a list by a letter and their numbers, from names[first] on. */
static void enter_symbols(Job *job, Node *symbols, const char *letter, const Ideal *list, const char **names,
                          int first) {
    for (int i = 0; i < list->count; i++) {
        names[first + i] = job_fresh_name(job, text_print(job->ctx, "%s_%d", letter, i), names, first + i);
        node_add_definition(symbols, names[first + i], job_formula(job, list->g[i], NULL));
    }
}

static void enter_equations(Job *job, const Equations *search, const char **names) {
    const int last = job->problem.ring->n + search->I->count;
    const char *T = job_fresh_name(job, "T", names, last);
    names[last] = T;
    Node *list = node_add(job_answer(job), NODE_LIST, "witnesses", "equations of integral dependence");
    for (int i = 0; i < search->elements->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        const Poly *equation = search->found->g[i];
        const Formula *element = job_formula(job, search->elements->g[i], NULL);
        const Formula *by_powers = collected(job, search->I, equation, names);
        const Formula *heading =
            formula_sentence(job->ctx, "$%s = %p$ satisfies $%p = 0$", T, element, by_powers);
        Node *entry = node_new_object(list->store, NULL, NULL, heading);
        node_add_formula(entry, "element", NULL, element);
        node_add_number(entry, "power", NULL, search->k);
        node_add_words(entry, "variable", NULL, T);
        node_add_formula(entry, "equation", NULL, job_formula(job, equation, names));
        node_add_formula(entry, "collected", NULL, by_powers);
        node_attach(list, entry);
        ctx_release(job->ctx, mark);
    }
}

static void enter_identities(Job *job, const Equations *search, const char **names) {
    const int first = job->problem.ring->n + search->I->count;
    Node *elements =
        node_add(job_answer(job), NODE_LIST, "joint_symbols", "elements that are integral together");
    enter_symbols(job, elements, "h", search->together, names, first);
    Node *list = node_add(job_answer(job), NODE_LIST, "joint_witnesses", "identities of a reduction");
    for (int i = 0; i < search->together->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        const Formula *identity = job_formula(job, search->found->g[i], names);
        const Formula *heading = formula_sentence(job->ctx, "for $%s$: $%p = 0$", names[first + i], identity);
        Node *entry = node_new_object(list->store, NULL, NULL, heading);
        node_add_number(entry, "power", NULL, search->k);
        node_add_words(entry, "variable", NULL, names[first + i]);
        node_add_formula(entry, "equation", NULL, identity);
        node_attach(list, entry);
        ctx_release(job->ctx, mark);
    }
}

void witnesses_enter_equations(Job *job, const Ideal *I, const Ideal *elements, int k, bool whole) {
    const char *label = I == job->problem.I ? "generators of I" : "generators of the reduction";
    Equations search = {
        .I = I, .elements = elements, .k = k, .whole = whole, .choice = job->method, .Q = job->Q};
    equations_find(&search);
    const char **names = job_names(job, I->count + (search.together ? search.together->count : 1));
    enter_symbols(job, node_add(job_answer(job), NODE_LIST, "symbols", label), "g", I, names, I->ring->n);
    if (search.together)
        enter_identities(job, &search, names);
    else
        enter_equations(job, &search, names);
}

/* These two return whether they found a witness. */

static bool exclude_by_weights(Job *job, Node *entry, const Newton *N, const Poly *f, int k) {
    const Ring *R = job->problem.ring;
    int64_t weight = 0;
    const int facet = N ? newton_exclude(N, f, k, &weight) : -1;
    if (facet < 0) return false;
    const int64_t *w = N->polyhedron->facet[facet];
    Node *coordinates = node_add(entry, NODE_LIST, "coordinates", NULL);
    Node *weights = node_add(entry, NODE_LIST, "weights", NULL);
    Formula *summary = formula_sentence(job->ctx, "");
    for (int v = 0; v < R->n; v++) {
        const Formula *x = job_formula(job, N->coordinate ? N->coordinate[v] : poly_variable(R, v, 1), NULL);
        node_add_formula(coordinates, NULL, NULL, x);
        node_add_number(weights, NULL, NULL, w[v]);
        formula_add(summary, "%s$%s$ for $%p$", v ? ", " : "", text_of_number(job->ctx, w[v]), x);
    }
    node_add_formula(entry, "summary", "weights", summary);
    node_add_number(entry, "ideal_order",
                    job->options.reduction ? "least weight in the candidate"
                                           : "least weight in that power of I",
                    k * w[R->n]);
    node_add_number(entry, "element_order", "least weight of a term of the element", weight);
    return true;
}

static bool exclude_by_curve(Job *job, Node *entry, const Ideal *given, const Poly *f, int k) {
    const Ideal *I = basis_if_found(given);
    Exclusion curve = {0};
    if (job_is_over_q(job) || !ideal_is_finite(I) || !finite_exclude(I, k, f, &curve)) return false;
    node_attach(entry, job_list(job, "curve", "the curve cut out by", curve.equations, NULL));
    node_attach(entry, job_list(job, "point", "at the zero of", curve.point, NULL));
    node_add_number(entry, "ideal_order",
                    job->options.reduction ? "order of the candidate, summed over the branches"
                                           : "order of that power of I, summed over the branches",
                    curve.order);
    node_add_number(entry, "element_order", "the same with the element added", curve.order_with_f);
    return true;
}

void witnesses_enter_exclusion(Job *job, const Solver *solver, const Poly *f, int k) {
    const Ideal *I = solver->I;
    const bool member = k > 1 && !job->number; /* then k is one more than its order */
    Node *entry = node_new(&job->result.store, NODE_OBJECT, "exclusion",
                           member ? "why its order is no higher" : "why it is not a member");
    node_add_number(entry, "power", "power", k);
    const Newton *hull = solver->newton ? solver->newton : newton_hull(I);
    if (exclude_by_weights(job, entry, hull, f, k) || exclude_by_curve(job, entry, I, f, k))
        node_attach(job_answer(job), entry);
    else if (job_is_over_q(job))
        job_note(job,
                 "no weight vector was found to show non-membership, and curves are drawn only over F_p");
    else
        job_note(job, "no weight vector or curve over F_p was found to show non-membership; the proof named "
                      "does not need one");
}
