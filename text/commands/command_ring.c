/* The commands that present a ring, normalize and local, and the option --normalize. */
#include "job.h"
#include "rings/fraction.h"
#include "rings/product.h"
#include "rings/units.h"

enum { LARGEST_TRACED_P = 23, NILPOTENT_BUDGET = 1 << 24, LONGEST_NILPOTENT = 100 };

#define NORMAL_ALREADY "the ring is normal already"
#define TRIMMED "the ring is not reduced away from the point, and components that miss the point are left out"

/* The command normalize takes the whole ring, and the relations of a local one may have lost a unit
 * factor. */
static const Ring *whole_ring(const Problem *problem) {
    const Ring *R = problem->ring;
    if (R->global || problem->moved) return ring_global(R);
    return ring_quotient(ring_with_signs(R, false), problem->relations);
}

/* The one point at which the ring has to be reduced, or NULL if it has to be so everywhere. */
static const Coef *point_of(const Problem *problem) {
    const Ring *R = problem->ring;
    if (!R->local) return NULL;
    if (problem->moved) return NEW(R->ctx, Coef, R->n);
    return problem_has_its_point(problem) ? problem->point : NULL;
}

typedef struct {
    const Problem *problem;
    const Poly *found;
} Nilpotent;

static void find_nilpotent(void *data) {
    Nilpotent *task = data;
    problem_add_relations(task->problem);
    task->found = split_nilpotent(whole_ring(task->problem), point_of(task->problem));
}

static void find_nilpotent_quickly(void *data) {
    Context *ctx = ((const Nilpotent *)data)->problem->ring->ctx;
    budget_try(ctx, NILPOTENT_BUDGET, find_nilpotent, data);
}

const char *job_not_reduced(Job *job) {
    Nilpotent task = {&job->problem, NULL};
    const char *where = point_of(&job->problem) ? " at the point" : "";
    engine_with_twins(job->ctx, &engine_twins, find_nilpotent_quickly, &task);
    const char *element = task.found ? job_text(job, task.found, NULL) : NULL;
    if (!element || strlen(element) > LONGEST_NILPOTENT || strstr(element, BLANK))
        return text_print(job->ctx, "%s%s", split_not_reduced, where);
    return text_print(job->ctx, "%s%s: %s is nilpotent, and is not zero", split_not_reduced, where, element);
}

static Normalization find(Job *job) {
    const Ring *A = whole_ring(&job->problem);
    bool trimmed = false;
    job->showing = job->method == METHOD_PAPER || (job->options.trace && A->field.p <= LARGEST_TRACED_P);
    Normalization N =
        product_normalize(A, point_of(&job->problem), job->problem.rows, job->showing, &trimmed);
    job->showing = false;
    N.trimmed = trimmed;
    if (trimmed) job_note(job, TRIMMED);
    return N;
}

static const char *grouped(const Job *job, const Poly *f, const char *operators) {
    const char *text = job_text(job, f, NULL);
    return strpbrk(text, operators) ? text_print(job->ctx, "(%s)", text) : text;
}

static const char *fraction_text(const Job *job, const Poly *g, const Poly *D) {
    fraction_cancel(&g, &D);
    return text_print(job->ctx, "%s/%s", grouped(job, g, " "), grouped(job, D, " *" BLANK));
}

/* The new variables' numerators over the least denominator. */
static const Ideal *shown_numerators(const Normalization *N) {
    return fraction_rewrite(N->numerators, N->fractions.D, N->denominator);
}

static bool is_variable_of(const Problem *problem, const char *name) {
    for (int v = 0; v < problem->ring->n; v++)
        if (!strcmp(problem->names[v], name)) return true;
    return false;
}

/* Gives the new problem the old one's aliases, and one for each variable that is gone. */
static void carry_aliases(Problem *problem, const Problem *old, const Poly *const *image) {
    const Ring *R = problem->ring;
    const int n = old->ring->n, most = n + old->aliases.count;
    Aliases aliases = {0, NEW(R->ctx, const char *, most), NEW(R->ctx, const Poly *, most)};
    for (int i = 0; i < most; i++) {
        const char *name = i < n ? old->names[i] : old->aliases.name[i - n];
        if (is_variable_of(problem, name)) continue;
        const Poly *value = i < n ? poly_add(poly_variable(old->ring, i, 1),
                                             poly_constant(old->ring, old->moved ? old->point[i] : 0))
                                  : old->aliases.value[i - n];
        poly_map(R, &value, 1, image);
        aliases.name[aliases.count] = name;
        aliases.value[aliases.count++] = value;
    }
    problem->aliases = aliases;
}

/* The problem in the presented ring. New variables are named by weight, or else numbered. */
static Problem carry_over(Job *job, const Ideal *numerators, const Poly *D, const Presentation *shown) {
    const Problem *old = &job->problem;
    const Ring *B = shown->ring;
    const int first_row = !B->local && !B->global, rows = shown->weighted ? old->rows : 0;
    const char **names = NEW(job->ctx, const char *, B->n), **taken = job_names(job, B->n);
    Coef *point = NEW(job->ctx, Coef, B->n);
    Node *fractions = report_node(&job->report, NODE_LIST, "fractions", "new variables", "");

    for (int v = 0, count = old->ring->n; v < B->n; v++) {
        const int source = shown->source[v];
        if (source >= 0) {
            names[v] = old->names[source];
            point[v] = old->point[source];
            continue;
        }
        Buffer name = buffer_new(job->ctx);
        buffer_add(&name, "y");
        for (int r = 0; r < rows; r++)
            buffer_print(&name, "_%d", mono_weight(B, mono_variable(B, v), first_row + r));
        if (!rows) buffer_print(&name, "_%d", v + 1);
        names[v] = taken[count] = job_fresh_name(job, name.text, taken, count);
        count++;
        const Mark mark = ctx_mark(job->ctx);
        job_define(job, fractions, names[v], fraction_text(job, numerators->g[-1 - source], D));
        ctx_release(job->ctx, mark);
    }
    report_attach(&job->report, job->report.root, fractions);
    Problem carried = {.ring = B,
                       .I = ideal_map(B, old->I, shown->image),
                       .relations = presentation_relations(shown),
                       .names = names,
                       .point = point,
                       .rows = rows,
                       .first_row = first_row,
                       .moved = old->moved};
    carry_aliases(&carried, old, shown->image);
    return carried;
}

/* Enters what became of the variables that are gone. job->problem is the new one. */
static void enter_removed(Job *job, const Problem *old, const Presentation *shown) {
    Node *removed =
        job_add(job, NODE_LIST, "removed", job->report.is_problem ? NULL : "variables no longer needed", "");
    for (int v = 0; v < old->ring->n; v++) {
        int w = 0;
        while (w < shown->ring->n && shown->source[w] != v) w++;
        const Poly *image =
            poly_add(shown->image[v], poly_constant(shown->ring, old->moved ? old->point[v] : 0));
        if (w == shown->ring->n) job_define(job, removed, old->names[v], job_text(job, image, NULL));
    }
}

/* shown is NULL if there is no new variable. */
static void verify_ring(Job *job, const Normalization *N, const Presentation *shown) {
    const Ideal *numerators = shown_numerators(N);
    const Poly *D = N->denominator;
    job_checked(job, "no other fraction is integral", verify_normal(shown, numerators, D, N->method));
    if (!shown) return;
    job_checked(job, "the denominator is no zero divisor", verify_denominator(D));
    job_checked(job, "each fraction is integral", verify_integral(numerators, ideal_of(D), 1));
    job_checked(job, "the relations hold", verify_relations_hold(shown, numerators, D));
    job_checked(job, "the given ring embeds", verify_embedding(shown, numerators, D));
    job_checked(job, "no relation is missing", verify_relations_complete(shown, numerators, D));
}

void job_normalize(Job *job) {
    const Problem old = job->problem;
    const Ring *R = old.ring;
    Normalization N = find(job);
    const bool larger = normal_is_larger(&N, R);
    job_finding(job, "normal", !larger, R->global ? NORMAL_ALREADY : NORMAL_ALREADY " at the point");
    if (!larger) {
        if (job->options.verify) verify_ring(job, &N, NULL);
        return;
    }
    const Presentation shown =
        R->global ? normal_present(&N, old.rows, NULL, NULL) : normal_localize(&N, old.rows);
    const Problem normal = carry_over(job, shown_numerators(&N), N.denominator, &shown);
    if (job->options.verify) verify_ring(job, &N, &shown);
    if (job->f) poly_map(shown.ring, &job->f, 1, shown.image);
    job->problem = normal;
    job->normalized = true;
    enter_removed(job, &old, &shown);
    job_declare(job, &normal);
    job_note(job, shown.ring->global || shown.ring->local
                      ? "the ring is not normal, so this is in its normalization"
                      : "the ring is not normal, so this is in its normalization, at all the points over the "
                        "given one together");
}

static void share_ring_keys(Job *job) {
    static const char *const keys[] = {"vars", "weights", "relations"};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        const Node *from = report_find(job->report.ring, keys[i]);
        Node *copy = report_node(&job->report, NODE_LIST, keys[i], NULL, "");
        for (int j = 0; j < from->count; j++) report_attach(&job->report, copy, from->child[j]);
        report_attach(&job->report, job->report.root, copy);
    }
}

static void enter_fractions(Job *job, const Ideal *fresh, const Poly *D) {
    Ideal *numerators = ideal_of(D);
    ideal_append(numerators, fresh);
    Node *list = job_list(job, "numerators", NULL, numerators, NULL);
    Node *denominator = report_node(&job->report, NODE_MATH, "denominator", NULL, job_text(job, D, NULL));
    report_attach(&job->report, job->report.root, list);
    report_attach(&job->report, job->report.root, denominator);
}

static void enter_module_generators(Job *job, const Ring *B) {
    Node *list = job_add(job, NODE_LIST, "module_generators", "generators over P, with their weights", "");
    const Ideal *generators = ring_module_generators(B);
    for (int i = 0; i < generators->count; i++) {
        const char *value = job_text(job, generators->g[i], NULL);
        Buffer line = buffer_new(job->ctx);
        Node *weights = report_node(&job->report, NODE_LIST, "weights", NULL, "");
        buffer_add(&line, value);
        for (int r = 0; r < job->problem.rows; r++) {
            const char *weight = text_print(job->ctx, "%d", mono_weight(B, poly_lead(generators->g[i]), r));
            report_add(&job->report, weights, NODE_RAW, NULL, NULL, weight);
            buffer_print(&line, "%s%s%s", r ? ", " : ": (", weight, r + 1 < job->problem.rows ? "" : ")");
        }
        Node *entry = report_add(&job->report, list, NODE_OBJECT, NULL, NULL, line.text);
        report_add(&job->report, entry, NODE_MATH, "value", NULL, value);
        report_attach(&job->report, entry, weights);
    }
}

static void open_ring(Job *job) {
    job->report.is_problem = true;
    share_ring_keys(job);
    enter_fractions(job, NULL, poly_constant(job->problem.ring, 1));
}

static void open_normalize(Job *job) {
    job_add(job, NODE_RAW, "normal", NULL, "null");
    if (job->options.components)
        job_add(job, NODE_LIST, "components", "", "");
    else
        open_ring(job);
}

typedef struct {
    Job *job;
    Normalization N;
    bool normal;
    Presentation shown; /* unless it is normal */
} Answer;

static void verify_answer(const Answer *answer) {
    Job *job = answer->job;
    if (job->options.verify) verify_ring(job, &answer->N, answer->normal ? NULL : &answer->shown);
}

static Answer enter_normalization(Job *job, Normalization N) {
    const Problem old = job->problem;
    const Ring *B = N.fractions.D->ring;
    Presentation shown = {0};
    const Ideal *over = NULL;
    if (N.numerators->count) {
        shown = normal_present(&N, old.rows, old.point, &over);
        const Ideal *numerators = shown_numerators(&N);
        enter_fractions(job, numerators, N.denominator);
        job->problem = carry_over(job, numerators, N.denominator, &shown);
        B = shown.ring;
        if (old.rows && !shown.weighted)
            job_note(job, "the weights do not extend to the normalization, and are dropped");
        enter_removed(job, &old, &shown);
        if (old.ring->local || old.I->count)
            report_attach(&job->report, job->report.root,
                          job_list(job, "fibre",
                                   "the points over the origin (or the given point) are the zeros of", over,
                                   NULL));
        job_list_spare(job, report_find(job->report.root, "fibre"));
    }
    Problem fibre = job->problem;
    if (over) fibre.relations = over;
    const bool has_point = problem_has_its_point(&fibre);
    job->problem.ring = B;
    if (old.ring->local && has_point)
        job->problem.ring = N.numerators->count ? ring_with_signs(B, true) : old.ring;
    if (old.ring->local && !has_point)
        job_note(job,
                 job->prime
                     ? "no rational point was found over the given one, so this is the whole ring"
                     : "no point with coordinates in F_p lies over the given one, so this is the whole ring");
    job_declare(job, &job->problem);
    share_ring_keys(job);
    if (B->dependent && B->dependent < B->n) enter_module_generators(job, B);
    job_finding(job, "normal", !N.numerators->count && !N.trimmed, NORMAL_ALREADY);
    if (N.numerators->count) job_say(job, "the given ring is not normal");
    job_status(job, N.method, N.proof);
    return (Answer){job, N, !N.numerators->count, shown};
}

/* The job's problem is a part, and the root of its report is that part's entry. */
static void fill_component(void *data) {
    Answer *answer = data;
    Job *job = answer->job;
    Report *report = &job->report;
    report_attach(report, report->root, job_list(job, "part", "the zeros of", job->problem.relations, NULL));
    job_declare(job, &job->problem);
    job_add(job, NODE_LIST, "notes", "", "");
    open_ring(job);
    *answer = enter_normalization(job, answer->N);
    report_find(report->root, "vars")->label = "variables of its normalization";
    report_find(report->root, "relations")->label = "relations of its normalization";
    Node *removed = report_find(report->root, "removed");
    if (removed) removed->label = "variables no longer needed";
}

static Problem problem_on(const Problem *whole, const Ring *part) {
    Problem problem = *whole;
    const Ideal *kernel = part->J ? ideal_minimal(split_kernel(ring_ambient(part), part)) : NULL;
    Ring *R = ring_ambient(whole->ring);
    R->dependent = part->dependent;
    problem.ring = ring_quotient(R, kernel);
    problem.I = ideal_in(R, whole->I);
    problem.relations = ideal_in(R, kernel);
    return problem;
}

/* Returns whether the part is normal. A limit leaves the report with the parts before this one. */
static bool enter_component(Job *job, const Ring *part) {
    const Problem whole = job->problem;
    job->problem = problem_on(&whole, part);
    Answer answer = {.job = job, .N = find(job)};
    Report outer = job->report;
    Node *list = report_find(outer.root, "components");
    const char *title = text_print(job->ctx, "part %d", list->count + 1);
    Node *entry = report_node(&job->report, NODE_OBJECT, NULL, NULL, title);
    job->report.root = entry;
    const Failure failure = ctx_try(job->ctx, fill_component, &answer);
    outer.newest = job->report.newest;
    job->report = outer;
    job->problem = whole;
    if (failure != FAIL_NONE) ctx_fail(job->ctx, failure, job->ctx->reason);
    report_attach(&job->report, list, entry);
    verify_answer(&answer);
    return answer.normal;
}

static void enter_components(Job *job) {
    const Ring *A = whole_ring(&job->problem);
    const Parts parts = split_ring(A, point_of(&job->problem));
    bool normal = true;
    if (parts.trimmed) job_note(job, TRIMMED);
    for (int i = 0; i < parts.count; i++) normal &= enter_component(job, parts.ring[i]);
    job_finding(job, "normal", normal && !parts.trimmed && split_is_disjoint(&parts), NORMAL_ALREADY);
    job_status(job, PRODUCT_METHOD, PRODUCT_PROOF);
    if (job->options.verify)
        job_checked(job, "the parts make up the ring, and share no component", verify_parts(A, &parts));
}

/* An ideal is only carried along, and is easily taken for the equations of the ring. */
static void hint_if_no_relations(Job *job) {
    if (job->problem.relations->count || !job->problem.I->count) return;
    job_note(job, "this is a polynomial ring, since an ideal is not a relation; for the quotient by the "
                  "ideal, give it with -r, or after 'relations'");
}

static void run_normalize(Job *job) {
    hint_if_no_relations(job);
    if (job->options.components) {
        enter_components(job);
        return;
    }
    const Answer answer = enter_normalization(job, find(job));
    verify_answer(&answer);
}

const Command command_normalize = {open_normalize, run_normalize};

static void open_local(Job *job) {
    job->report.is_problem = true;
    share_ring_keys(job);
}

/* Section 7 gives its two local variables the weights (1, 0) and (1, 1), and names the G by them. Likewise
 * here, for up to three: row r counts the variables from number r on. The units come last, and count only in
 * the first row. */
static const Ring *local_ring(const Ring *A, int variables, int units) {
    enum { MOST_ROWS = 3 };
    const int n = variables + units, rows = variables <= MOST_ROWS ? MAX(variables, 1) : 1;
    Exponent *matrix = NEW(A->ctx, Exponent, rows * n);
    for (int r = 0; r < rows; r++)
        for (int v = r; v < (r == 0 ? n : variables); v++) matrix[r * n + v] = -1;
    return ring_new(A->ctx, &A->field, n, rows, matrix);
}

typedef struct {
    const Ideal *relations;
    const Exponent *weights;
} Grading;

static void find_grading(void *data) {
    Grading *grading = data;
    grading->weights = ideal_homogeneous_weights(grading->relations);
}

/* The order stays as it is, so that later commands name their generators as they always have. */
static void enter_homogeneous_weights(Job *job) {
    enum { GRADING_BUDGET = 1 << 20 }; /* the rays can be exponentially many in the variables */
    Grading grading = {.relations = job->problem.relations};
    if (grading.relations->count) budget_try(job->ctx, GRADING_BUDGET, find_grading, &grading);
    if (!grading.weights) return;
    const int n = job->problem.ring->n;
    Buffer words = buffer_new(job->ctx);
    buffer_add(&words, "the relations are homogeneous for the weights");
    Node *list = job_add(job, NODE_LIST, "homogeneous_weights", NULL, "");
    for (int v = 0; v < n + job->spare.count; v++) {
        const char *weight = text_print(job->ctx, "%d", v < n ? grading.weights[v] : 1);
        report_add(&job->report, list, NODE_RAW, NULL, NULL, weight);
        buffer_print(&words, " %s", weight);
    }
    job_say(job, words.text);
}

static void run_local(Job *job) {
    const Problem old = job->problem;
    const int n = old.ring->n;
    if (!old.ring->local) {
        const char *reason =
            old.ring->global
                ? "a local presentation needs a point; use --local or --at"
                : "several points lie over the origin; pipe normalize into local, and choose one with --at";
        ctx_fail(job->ctx, FAIL_INPUT, reason);
    }
    hint_if_no_relations(job);
    const LocalPresentation L = units_tidied(rees_local_presentation(old.ring));
    const char **all = job_names(job, n), **names = NEW(job->ctx, const char *, 2 * n);
    Node *units = job_add(job, NODE_LIST, "units", "units", ""),
         *gone = job_add(job, NODE_LIST, "substitutions", NULL, "");
    int *where = NEW(job->ctx, int, 2 * n), count = 0;
    Coef *point = NEW(job->ctx, Coef, 2 * n);
    for (int j = 0; j < L.units; j++) all[n + j] = job_fresh_name(job, "u", all, n + j);
    for (int j = 0; j < L.units; j++) {
        job_define(job, units, all[n + j], text_print(job->ctx, "1/(%s)", job_text(job, L.inverse[j], all)));
    }
    for (int v = 0; v < 2 * n; v++) {
        const bool stays = v < n ? poly_equal(L.image[v], poly_variable(L.ring, v, 1)) : v < n + L.units;
        where[v] = stays ? count : -1;
        if (stays) {
            point[count] = v < n ? old.point[v] : 1;
            names[count++] = all[v];
        } else if (v < n) {
            job_define(job, gone, all[v],
                       job_text(job, poly_add(L.image[v], poly_constant(L.ring, old.point[v])), all));
        }
    }
    if (!count) ctx_fail(job->ctx, FAIL_INPUT, "the local ring is the field itself, with no variable left");
    /* Like any problem, the new one has its point at the origin. */
    const Ring *R = local_ring(old.ring, count - L.units, L.units);
    const Poly **shift = NEW(job->ctx, const Poly *, 2 * n), **image = NEW(job->ctx, const Poly *, n);
    for (int v = 0; v < 2 * n; v++)
        shift[v] = where[v] < 0 ? poly_constant(R, 0)
                                : poly_add(poly_variable(R, where[v], 1), poly_constant(R, v >= n));
    poly_map(R, memcpy(image, L.image, (size_t)n * sizeof *image), n, shift);
    job->problem = (Problem){.ring = R,
                             .I = ideal_map(R, old.I, image),
                             .relations = ideal_map(R, L.relations, shift),
                             .names = names,
                             .point = point,
                             .rows = R->rows > 1 ? R->rows : 0,
                             .moved = true};
    carry_aliases(&job->problem, &old, image);
    job_declare(job, &job->problem);
    share_ring_keys(job);
    enter_homogeneous_weights(job);
    job_status(job, "elimination", "each variable removed is solved for by a relation");
    if (job->options.verify) job_checked(job, "the local ring is the same", verify_local(&L, old.ring));
}

const Command command_local = {open_local, run_local};
