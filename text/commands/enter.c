/* From the types of the algebra to those of a result. A list is attached only when it is whole, since a part
 * of one could be a false claim. */
#include "enter.h"

#include "unused.h"

/* Polynomials */

Formula *job_formula(const Job *job, const Poly *f, const char *const *names) {
    const Problem *problem = &job->problem;
    for (int v = 0; problem->moved && v < problem->ring->n; v++)
        if (problem->point[v])
            f = poly_map_variable(f, v, poly_variable_minus(f->ring, v, problem->point[v]));
    return formula_of_poly(f, names ? names : problem->names);
}

Node *job_list(Job *job, const char *key, const char *label, const Ideal *I, const char *const *names) {
    Node *list = node_new(&job->result.store, NODE_LIST, key, label);
    for (int i = 0; I && i < I->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        node_add_formula(list, NULL, NULL, job_formula(job, I->g[i], names));
        ctx_release(job->ctx, mark);
    }
    return list;
}

Node *job_enter_list(Job *job, const char *key, const char *label, const Ideal *I, const char *const *names) {
    return node_attach(job_answer(job), job_list(job, key, label, I, names));
}

Node *job_enter_poly(Job *job, const char *key, const char *label, const Poly *f) {
    return node_add_formula(job_answer(job), key, label, job_formula(job, f, NULL));
}

/* Rings */

/* A row of the order, without its signs. */
static void add_row(Node *parent, const char *key, const Ring *R, int r) {
    Node *row = node_add(parent, NODE_LIST, key, NULL);
    for (int v = 0; v < R->n; v++) node_add_number(row, NULL, NULL, labs(R->matrix[r * R->n + v]));
}

static void add_variables(Declaration *ring, const char *const *names) {
    Store *store = ring->object->store;
    Node *list = node_add(ring->object, NODE_LIST, "vars", NULL);
    ring->variables = list;
    ring->names = STORE_NEW(store, const char *, ring->n);
    for (int v = 0; v < ring->n; v++) {
        ring->names[v] = store_name(store, names[v]);
        node_add_formula(list, NULL, NULL, formula_new(store->ctx, "%s", names[v]));
    }
    node_add_number(ring->object, "dependent", NULL, ring->dependent);
}

static void add_order(Declaration *ring, const Problem *problem) {
    const Ring *R = problem->ring;
    Exponent *matrix = STORE_NEW(ring->object->store, Exponent, R->rows * R->n);
    ring->matrix = memcpy(matrix, R->matrix, (size_t)R->rows * (size_t)R->n * sizeof *matrix);
    Node *weights = node_add(ring->object, NODE_LIST, "weights", NULL);
    ring->weights = weights;
    for (int r = 0; r < problem->rows; r++) add_row(weights, NULL, R, problem->first_row + r);
    node_add_words(ring->object, "order", NULL, locality_name(ring->locality));
    if (ring->locality == RING_IS_SEMILOCAL) add_row(ring->object, "local_weights", R, 0);
}

/* A fraction is no number to JSON, so over Q each coordinate is a string. */
static void add_point(Declaration *ring, const Problem *problem) {
    Node *list = node_add(ring->object, NODE_LIST, "point", NULL);
    if (!problem->ring->local) return;
    ring->point = STORE_NEW(list->store, const Formula *, ring->n);
    for (int v = 0; v < ring->n; v++) {
        const Poly *coordinate = poly_constant(problem->ring, problem->point[v]);
        ring->point[v] = formula_keep(list->store, formula_of_poly(coordinate, problem->names));
        const Polynomial *c = formula_polynomial(ring->point[v]);
        if (ring->characteristic == 0)
            node_add_formula(list, NULL, NULL, ring->point[v]);
        else
            node_add_number(list, NULL, NULL, c->terms ? c->term->coefficient : 0);
    }
}

/* The primes for a problem over Q are drawn from these keys, in this order: a change here changes the primes.
 */
const Declaration *job_ring(Job *job, const Problem *problem) {
    Store *store = &job->result.store;
    const Mark mark = ctx_mark(job->ctx);
    const Problem whole = unused_restored(job, problem);
    const Ring *R = whole.ring;
    Declaration *ring = STORE_NEW(store, Declaration, 1);
    *ring = (Declaration){.characteristic = (int32_t)job->draft->parser.ring->field.p,
                          .n = R->n,
                          .dependent = R->dependent < R->n ? R->dependent : 0,
                          .locality = locality_of(R),
                          .rows = R->rows,
                          .object = node_new(store, NODE_OBJECT, "ring", NULL)};
    Node *aliases = node_add(ring->object, NODE_LIST, "let", NULL);
    ring->aliases = aliases;
    for (int i = 0; i < whole.aliases.count; i++)
        node_add_definition(aliases, whole.aliases.name[i],
                            job_formula(job, whole.aliases.value[i], whole.names));
    node_add_number(ring->object, "field", NULL, ring->characteristic);
    add_variables(ring, whole.names);
    add_order(ring, &whole);
    add_point(ring, &whole);
    ring->relations =
        node_attach(ring->object, job_list(job, "relations", NULL, whole.relations, whole.names));
    ctx_release(job->ctx, mark);
    return ring;
}

void job_declare(Job *job) {
    Answer *answer = &job->result.answer;
    const Declaration *ring = job_ring(job, &job->problem);
    Node *ideal = job_list(job, "ideal", "ideal", job->problem.I, NULL);
    node_attach(answer->object, ring->object);
    node_attach(answer->object, ideal);
    answer->ring = ring;
    answer->ideal = ideal;
    answer->generators = ideal->count ? ideal : NULL;
}

/* Words */

static const char *status_name(const Job *job, const char *proof) {
    if (job->prime) return "modular";
    return proof ? "proved" : "lower-bound";
}

void job_status(Job *job, const char *method, const char *proof) {
    Node *answer = job_answer(job);
    node_add_words(answer, "method", "method", method ? method : "none")->role = ROLE_ROUTE;
    node_add_words(answer, "proof", "proof", job->prime ? NULL : proof);
    node_add_words(answer, "status", "status", status_name(job, proof));
    job->lower_bound = !proof && !job->prime;
}

void job_note(Job *job, const char *note) {
    if (note) node_add_words(job->result.answer.notes, NULL, "note", note);
}

void job_say(Job *job, const char *format, ...) {
    Answer *answer = &job->result.answer;
    Formula *words = formula_empty(job->ctx, SET_AS_WORDS);
    va_list arguments;
    va_start(arguments, format);
    formula_add_list(words, format, arguments);
    va_end(arguments);
    if (!answer->findings) answer->findings = node_add(answer->object, NODE_LIST, "findings", "");
    node_add_formula(answer->findings, NULL, NULL, words);
}

void job_finding(Job *job, const char *key, bool holds, const char *words) {
    node_add_truth(job_answer(job), key, NULL, holds);
    if (holds) job_say(job, "%s", words);
}

/* Checks */

static const struct {
    const char *name, *label;
} evidence_words[] = {[EVIDENCE_PROOF] = {"proof", "checked"},
                      [EVIDENCE_MODULAR] = {"modular", "checked"},
                      [EVIDENCE_WEAK] = {"weak", "not refuted, which is no proof"},
                      [EVIDENCE_NONE] = {"none", "could not check"}};

static Node *check_of(Job *job, const char *claim, const char *how, Evidence evidence) {
    if (how && job->prime) how = text_print(job->ctx, "%s, modulo a prime", how);
    Node *check = node_new(&job->result.store, NODE_OBJECT, NULL, NULL);
    const char *summary = how ? text_print(job->ctx, "%s, by %s", claim, how) : claim;
    node_add_words(check, "summary", evidence_words[evidence].label, summary);
    node_add_words(check, "claim", NULL, claim);
    node_add_words(check, "by", NULL, how);
    node_add_words(check, "evidence", NULL, evidence_words[evidence].name);
    return check;
}

static Evidence evidence_of(const Job *job, const MethodRow *passed) {
    if (!passed) return EVIDENCE_NONE;
    if (passed->is_weak) return EVIDENCE_WEAK;
    return job->prime ? EVIDENCE_MODULAR : EVIDENCE_PROOF;
}

void job_checked_by(Job *job, const char *claim, const MethodRow *passed) {
    const Evidence evidence = evidence_of(job, passed);
    Result *result = &job->result;
    Node *answer = job_answer(job);
    job->evidence = MAX(job->evidence, evidence);
    node_add_truth(answer, "verified", "verified", job->evidence != EVIDENCE_NONE)->role = ROLE_ROUTE;
    node_add_words(answer, "evidence", "weakest evidence", evidence_words[job->evidence].name);
    if (!result->checks) result->checks = node_add(answer, NODE_LIST, "checks", "");
    result->checks->role = ROLE_ROUTE;
    node_attach(result->checks, check_of(job, claim, passed ? passed->proof : NULL, evidence));
}

void job_checked(Job *job, const char *claim, const char *how) {
    const MethodRow route = {.proof = how};
    job_checked_by(job, claim, how ? &route : NULL);
}
