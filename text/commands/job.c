/* Entering polynomials, rings and statuses into the report. */
#include "job.h"

/* f with the origin moved back to the point. Its first variables are the problem's. */
static const Poly *moved_back(const Job *job, const Poly *f) {
    const Ring *R = f->ring;
    for (int v = 0; job->problem.moved && v < job->problem.ring->n; v++)
        if (job->problem.point[v])
            f = poly_map_variable(f, v,
                                  poly_sub(poly_variable(R, v, 1), poly_constant(R, job->problem.point[v])));
    return f;
}

const char *job_text(const Job *job, const Poly *f, const char *const *names) {
    return coefficients_write(moved_back(job, f), names ? names : job->problem.names);
}

const char *job_tuple(const Job *job, const Ideal *I, const char *const *names) {
    Buffer b = buffer_new(job->ctx);
    for (int i = 0; i < I->count; i++)
        buffer_print(&b, "%s%s", i ? ", " : "(", job_text(job, I->g[i], names));
    buffer_add(&b, I->count ? ")" : "(0)");
    return b.text;
}

Node *job_list(Job *job, const char *key, const char *label, const Ideal *I, const char *const *names) {
    Node *list = report_node(&job->report, NODE_LIST, key, label, "");
    for (int i = 0; I && i < I->count; i++) {
        const Mark mark = ctx_mark(job->ctx);
        report_add(&job->report, list, NODE_MATH, NULL, NULL, job_text(job, I->g[i], names));
        ctx_release(job->ctx, mark);
    }
    return list;
}

const Ideal *job_generators(const Job *job, const Ideal *I) {
    return job->options.module ? ideal_module_generators(I) : ideal_minimal(I);
}

Node *job_add(Job *job, NodeKind kind, const char *key, const char *label, const char *text) {
    return report_add(&job->report, job->report.root, kind, key, label, text);
}

Node *job_define(Job *job, Node *list, const char *name, const char *value) {
    Node *entry =
        report_node(&job->report, NODE_OBJECT, NULL, NULL, text_print(job->ctx, "%s = %s", name, value));
    report_add(&job->report, entry, NODE_MATH, "name", NULL, name);
    report_add(&job->report, entry, NODE_MATH, "value", NULL, value);
    return report_attach(&job->report, list, entry);
}

static void add_number(Job *job, Node *parent, const char *key, int value) {
    report_add(&job->report, parent, NODE_RAW, key, NULL, text_print(job->ctx, "%d", value));
}

static void add_row(Job *job, Node *parent, const char *key, const Ring *R, int r) {
    Node *row = report_add(&job->report, parent, NODE_LIST, key, NULL, "");
    for (int v = 0; v < R->n; v++)
        add_number(job, row, NULL, MAX(R->matrix[r * R->n + v], -R->matrix[r * R->n + v]));
}

static const Node *order_matrix(Job *job, const Ring *R) {
    Node *matrix = report_node(&job->report, NODE_LIST, NULL, NULL, "");
    for (int r = 0; r < R->rows; r++) {
        Node *row = report_add(&job->report, matrix, NODE_LIST, NULL, NULL, "");
        for (int v = 0; v < R->n; v++) add_number(job, row, NULL, R->matrix[r * R->n + v]);
    }
    return matrix;
}

Node *job_ring(Job *job, const Problem *problem) {
    Report *report = &job->report;
    const Problem whole = job_with_spare(job, problem);
    problem = &whole;
    const Ring *R = problem->ring;
    Node *ring = report_node(report, NODE_OBJECT, "ring", NULL, "");
    Node *aliases = report_add(report, ring, NODE_LIST, "let", NULL, "");
    for (int i = 0; i < problem->aliases.count; i++)
        job_define(job, aliases, problem->aliases.name[i],
                   job_text(job, problem->aliases.value[i], problem->names));
    ring->matrix = order_matrix(job, R);
    add_number(job, ring, "field", job_is_over_q(job) ? 0 : (int)R->field.p);
    Node *vars = report_add(report, ring, NODE_LIST, "vars", NULL, "");
    for (int v = 0; v < R->n; v++) report_add(report, vars, NODE_MATH, NULL, NULL, problem->names[v]);
    add_number(job, ring, "dependent", R->dependent < R->n ? R->dependent : 0);
    Node *weights = report_add(report, ring, NODE_LIST, "weights", NULL, "");
    for (int r = 0; r < problem->rows; r++) add_row(job, weights, NULL, R, problem->first_row + r);
    report_add(report, ring, NODE_TEXT, "order", NULL,
               R->global  ? "global"
               : R->local ? "local"
                          : "semilocal");
    if (!R->global && !R->local) add_row(job, ring, "local_weights", R, 0);
    Node *point = report_add(report, ring, NODE_LIST, "point", NULL, "");
    for (int v = 0; R->local && v < R->n; v++) /* a fraction is no number to JSON */
        report_add(report, point, job_is_over_q(job) ? NODE_MATH : NODE_RAW, NULL, NULL,
                   coefficients_write(poly_constant(R, problem->point[v]), problem->names));
    report_attach(report, ring, job_list(job, "relations", "relations", problem->relations, problem->names));
    return ring;
}

void job_declare(Job *job, const Problem *problem) {
    Node *ring = job_ring(job, problem), *ideal = job_list(job, "ideal", "ideal", problem->I, problem->names);
    report_attach(&job->report, job->report.root, ring);
    job->report.ring = ring;
    if (!job->report.given_ring) {
        job->report.given_ring = ring;
        job->report.given_ideal = ideal;
    }
    job->report.ideal = problem->I->count ? ideal : NULL;
    report_attach(&job->report, job->report.root, ideal);
}

void job_status(Job *job, const char *method, const char *proof) {
    if (job->prime) proof = NULL;
    job_add(job, NODE_TEXT, "method", "method", method ? method : "none");
    job_add(job, proof ? NODE_TEXT : NODE_RAW, "proof", proof ? "proof" : NULL, proof ? proof : "null");
    job_add(job, NODE_TEXT, "status", "status", proof ? "proved" : job->prime ? "modular" : "lower-bound");
}

void job_note(Job *job, const char *note) {
    report_add(&job->report, report_find(job->report.root, "notes"), NODE_TEXT, NULL, "note", note);
}

void job_say(Job *job, const char *words) {
    Node *findings = report_find(job->report.root, "findings");
    if (!findings) findings = job_add(job, NODE_LIST, "findings", "", "");
    report_add(&job->report, findings, NODE_TEXT, NULL, NULL, words);
}

void job_finding(Job *job, const char *key, bool holds, const char *words) {
    job_add(job, NODE_RAW, key, NULL, holds ? "true" : "false");
    if (holds) job_say(job, words);
}

static Evidence evidence_of(const Job *job, const char *how) {
    if (!how) return EVIDENCE_NONE;
    if (how == verify_weak_descent) return EVIDENCE_WEAK;
    return job->prime ? EVIDENCE_MODULAR : EVIDENCE_PROOF;
}

void job_checked(Job *job, const char *claim, const char *how) {
    static const char *const kinds[] = {[EVIDENCE_PROOF] = "proof",
                                        [EVIDENCE_MODULAR] = "modular",
                                        [EVIDENCE_WEAK] = "weak",
                                        [EVIDENCE_NONE] = "none"};
    static const char *const labels[] = {[EVIDENCE_PROOF] = "checked",
                                         [EVIDENCE_MODULAR] = "checked",
                                         [EVIDENCE_WEAK] = "not refuted, which is no proof",
                                         [EVIDENCE_NONE] = "could not check"};
    Report *report = &job->report;
    const Evidence evidence = evidence_of(job, how);
    Node *checks = report_find(report->root, "checks");
    job->evidence = checks ? MAX(job->evidence, evidence) : evidence;
    job_add(job, NODE_RAW, "verified", "verified", job->evidence == EVIDENCE_NONE ? "false" : "true");
    job_add(job, NODE_TEXT, "evidence", "weakest evidence", kinds[job->evidence]);
    if (!checks) checks = job_add(job, NODE_LIST, "checks", "", "");
    if (how && job->prime) how = text_print(job->ctx, "%s, modulo a prime", how);
    const char *line = how ? text_print(job->ctx, "%s, by %s", claim, how) : claim;
    Node *entry = report_add(report, checks, NODE_OBJECT, NULL, NULL, "");
    report_add(report, entry, NODE_TEXT, "summary", labels[evidence], line);
    report_add(report, entry, NODE_TEXT, "claim", NULL, claim);
    report_add(report, entry, how ? NODE_TEXT : NODE_RAW, "by", NULL, how ? how : "null");
    report_add(report, entry, NODE_TEXT, "evidence", NULL, kinds[evidence]);
}

static bool is_among(const char *name, const char *const *names, int count) {
    for (int v = 0; v < count; v++)
        if (!strcmp(names[v], name)) return true;
    return false;
}

const char *job_fresh_name(const Job *job, const char *stem, const char *const *names, int count) {
    const char *name = stem;
    for (int tries = 2; is_among(name, names, count) || is_among(name, job->spare.name, job->spare.count);
         tries++)
        name = text_print(job->ctx, "%s_%d", stem, tries);
    return name;
}

const char **job_names(const Job *job, int extra) {
    const size_t n = (size_t)job->problem.ring->n;
    return memcpy(NEW(job->ctx, const char *, n + (size_t)extra), job->problem.names, n * sizeof(char *));
}

void job_refuse(const Job *job, const char *option, const char *cause) {
    const Lexer at = {.ctx = job->ctx, .file = option, .message = job->message};
    lexer_fail(&at, "%s", cause);
}

int job_choice(const Job *job, const char *option, const char *value, const char *list) {
    if (!value) job_refuse(job, option, text_print(job->ctx, "expected one of %s, found NULL", list));
    const size_t length = strlen(value);
    int index = 0;
    for (const char *word = list; word; word = strchr(word, '|') ? strchr(word, '|') + 1 : NULL, index++)
        if (length == strcspn(word, "|") && !strncmp(word, value, length)) return index;
    job_refuse(job, option, text_print(job->ctx, "expected one of %s", list));
}
