/* From the types of the algebra to those of a result. A list is attached only when it is whole, since a part
 * of one could be a false claim. */
#include "enter.h"

#include "evidence/verify_ideal.h"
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

static const char **kept_names(Store *store, const char *const *names, int count) {
    const char **kept = STORE_NEW(store, const char *, count);
    for (int i = 0; i < count; i++) kept[i] = store_name(store, names[i]);
    return kept;
}

static const Formula **kept_point(Store *store, const Problem *problem) {
    const Ring *R = problem->ring;
    const Formula **point = STORE_NEW(store, const Formula *, R->n);
    for (int v = 0; v < R->n; v++)
        point[v] = formula_keep(store, formula_of_poly(poly_constant(R, problem->point[v]), problem->names));
    return point;
}

const Declaration *job_ring(Job *job, const Problem *problem) {
    Store *store = &job->result.store;
    const Mark mark = ctx_mark(job->ctx);
    const Problem whole = unused_restored(job, problem);
    const Aliases *aliases = &whole.aliases;
    const Ring *R = whole.ring;
    Exponent *matrix = STORE_NEW(store, Exponent, R->rows * R->n);
    memcpy(matrix, R->matrix, (size_t)R->rows * (size_t)R->n * sizeof *matrix);
    Declaration *ring = STORE_NEW(store, Declaration, 1);
    *ring = (Declaration){.characteristic = (int32_t)job->draft->parser.ring->field.p,
                          .n = R->n,
                          .dependent = R->dependent < R->n ? R->dependent : 0,
                          .locality = locality_of(R),
                          .rows = R->rows,
                          .matrix = matrix,
                          .first_weights = whole.first_row,
                          .weights = whole.rows,
                          .aliases = aliases->count};
    ring->names = kept_names(store, whole.names, R->n);
    if (R->local) ring->point = kept_point(store, &whole);
    ring->alias_name = kept_names(store, aliases->name, aliases->count);
    ring->alias_value = STORE_NEW(store, const Formula *, aliases->count);
    for (int i = 0; i < aliases->count; i++)
        ring->alias_value[i] = formula_keep(store, job_formula(job, aliases->value[i], whole.names));
    ring->relations = job_list(job, "relations", "relations", whole.relations, whole.names);
    declaration_make_object(store, ring);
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
    if (proof && !job->prime)
        node_add_words(answer, "proof", "proof", proof);
    else
        node_add(answer, NODE_NULL, "proof", NULL);
    node_add_words(answer, "status", "status", status_name(job, proof));
    job->lower_bound = !proof && !job->prime;
}

void job_note(Job *job, const char *note) { node_add_words(job->result.answer.notes, NULL, "note", note); }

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
    if (how)
        node_add_words(check, "by", NULL, how);
    else
        node_add(check, NODE_NULL, "by", NULL);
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
    job_checked_by(job, claim, how ? &(MethodRow){.proof = how} : NULL);
}
