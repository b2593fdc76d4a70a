/* From the types of the algebra to those of a result. A list is attached only when it is whole, since a part
 * of one could be a false claim. */
#include "enter.h"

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
static void add_row(Node *parent, const char *key, const Declaration *ring, int r) {
    Node *row = node_add(parent, NODE_LIST, key, NULL);
    for (int v = 0; v < ring->n; v++) node_add_number(row, NULL, NULL, labs(ring->matrix[r * ring->n + v]));
}

static void add_variables(Declaration *ring, const Problem *problem, const Spare *spare) {
    Store *store = ring->object->store;
    const int used = problem->ring->n;
    ring->variables = node_add(ring->object, NODE_LIST, "vars", NULL);
    ring->names = STORE_NEW(store, const char *, ring->n);
    for (int v = 0; v < ring->n; v++) {
        ring->names[v] = store_text(store, v < used ? problem->names[v] : spare->name[v - used]);
        node_add_formula(ring->variables, NULL, NULL, formula_new(store->ctx, "%s", ring->names[v]));
    }
    node_add_number(ring->object, "dependent", NULL, ring->dependent);
}

/* A spare variable weighs 1 in the first row, and nothing in the others. */
static void add_order(Declaration *ring, const Problem *problem) {
    const Ring *R = problem->ring;
    Exponent *matrix = STORE_NEW(ring->object->store, Exponent, R->rows * ring->n);
    for (int r = 0; r < R->rows; r++)
        for (int v = 0; v < R->n; v++) matrix[r * ring->n + v] = R->matrix[r * R->n + v];
    for (int v = R->n; v < ring->n; v++) matrix[v] = R->global ? 1 : -1;
    ring->matrix = matrix;
    ring->weights = node_add(ring->object, NODE_LIST, "weights", NULL);
    for (int r = 0; r < problem->rows; r++) add_row(ring->weights, NULL, ring, problem->first_row + r);
    node_add_words(ring->object, "order", NULL, locality_name(ring->locality));
    if (ring->locality == RING_IS_SEMILOCAL) add_row(ring->object, "local_weights", ring, 0);
}

/* A fraction is no number to JSON, so over Q each coordinate is a string. */
static void add_point(Declaration *ring, const Problem *problem, const Spare *spare) {
    const Ring *R = problem->ring;
    ring->point = node_add(ring->object, NODE_LIST, "point", NULL);
    for (int v = 0; R->local && v < ring->n; v++) {
        const Poly *c = poly_constant(R, v < R->n ? problem->point[v] : spare->point[v - R->n]);
        Node *coordinate = node_add_formula(ring->point, NULL, NULL, formula_of_poly(c, problem->names));
        if (ring->characteristic) coordinate->kind = NODE_NUMBER;
    }
}

/* The spare variables come last. The primes for a problem over Q are drawn from these keys, in this order: a
 * change here changes the primes. */
const Declaration *job_ring(Job *job, const Problem *problem) {
    Store *store = &job->result.store;
    const Mark mark = ctx_mark(job->ctx);
    const Ring *R = problem->ring;
    const Aliases *aliases = &problem->aliases;
    Declaration *ring = STORE_NEW(store, Declaration, 1);
    *ring = (Declaration){.characteristic = (int32_t)job->draft->parser.ring->field.p,
                          .n = R->n + job->spare.count,
                          .dependent = R->dependent < R->n && !job->spare.count ? R->dependent : 0,
                          .locality = locality_of(R),
                          .rows = R->rows,
                          .object = node_new(store, NODE_OBJECT, "ring", NULL)};
    if (ring->n > MAX_VARIABLES)
        ctx_fail(job->ctx, FAIL_LIMIT, "the computation needs more than 1000 variables");
    ring->aliases = node_add(ring->object, NODE_LIST, "let", NULL);
    for (int i = 0; i < aliases->count; i++)
        node_add_definition(ring->aliases, aliases->name[i],
                            job_formula(job, aliases->value[i], problem->names));
    node_add_number(ring->object, "field", NULL, ring->characteristic);
    add_variables(ring, problem, &job->spare);
    add_order(ring, problem);
    add_point(ring, problem, &job->spare);
    ring->relations =
        node_attach(ring->object, job_list(job, "relations", NULL, problem->relations, problem->names));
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
    if (note) node_add_words(node_list(job_answer(job), "notes", ""), NULL, "note", note);
}

void job_enter_finding(Job *job, const Formula *words) {
    node_add_formula(node_list(job_answer(job), "findings", ""), NULL, NULL, words);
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
    Node *answer = job_answer(job);
    job->evidence = MAX(job->evidence, evidence);
    node_add_truth(answer, "verified", "verified", job->evidence != EVIDENCE_NONE)->role = ROLE_ROUTE;
    node_add_words(answer, "evidence", "weakest evidence", evidence_words[job->evidence].name);
    Node *checks = node_list(answer, "checks", "");
    checks->role = ROLE_ROUTE;
    node_attach(checks, check_of(job, claim, passed ? passed->proof : NULL, evidence));
}

void job_checked(Job *job, const char *claim, const char *how) {
    const MethodRow route = {.proof = how};
    job_checked_by(job, claim, how ? &route : NULL);
}
