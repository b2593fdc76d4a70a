/* A picture is drawn from the ideals that the job holds, and never from its text. It is an extra: whatever
 * keeps it from being drawn leaves the answer as it is. */
#include "gallery.h"

#include "budgets.h"
#include "enter.h"

enum { LIST_LETTERS = 160 }; /* two lines; a list in a caption is cut short after so many */

static bool can_be_drawn(const Ring *R) { return R->n == 2 || R->n == AXES; }

static bool has_pictures(const Gallery *gallery, const Job *job) {
    return gallery->ready && command_takes(job->command, TAKES_PICTURE);
}

/* The descents */

static const char *descent_heading(const Job *job) {
    const Step *start = &job->chain;
    const int Q = (int)job->Q;
    if (start->kind == STEP_DESCENT) return "The descent for rings, to C(I)";
    if (start->index == 0 && start->k == 1) return text_print(job->ctx, "The descent to phi_%d(I)", Q);
    return text_print(job->ctx, "The descent for round %d of phi_%d, at level %d", start->index + 1, Q,
                      start->k);
}

static void keep_module(Gallery *gallery, Job *job, const Ideal *M, int index) {
    if (gallery->count == MOST_FRAMES) {
        gallery->overflowed = true;
        return;
    }
    Frame *frame = gallery->frame + gallery->count;
    frame->heading = index == 0 ? store_text(&job->result.store, descent_heading(job)) : NULL;
    frame->name = store_text(&job->result.store, text_print(job->ctx, "M_%d", index));
    const Staircase *stairs = staircase_of(staircase_basis(M));
    const size_t size = sizeof *stairs + (size_t)stairs->count * sizeof(Spot);
    frame->module = memcpy(store_alloc(&job->result.store, size, 1), stairs, size);
    gallery->count++;
    gallery->ended = false;
}

/* Only the descents at the level that was asked for are kept. The descent for rings serves every level. */
void gallery_step(Gallery *gallery, Job *job, const Step *step) {
    if (!job->options.trace || !job->showing || !has_pictures(gallery, job)) return;
    if (step->kind != STEP_MODULE || gallery->overflowed) return;
    if (step->ideal->ring != job->problem.ring || !can_be_drawn(job->problem.ring)) return;
    if (job->chain.kind == STEP_CHAIN && job->chain.k != job_power(job)) return;
    const Mark mark = ctx_mark(job->ctx);
    if (step->index == 1) keep_module(gallery, job, step->previous, 0);
    if (staircase_corners_outside(staircase_basis(step->previous), staircase_basis(step->ideal))->count > 0) {
        keep_module(gallery, job, step->ideal, step->index);
    } else if (gallery->count > 0 && !gallery->overflowed) {
        const char *name = text_print(job->ctx, "M_%d = M_%d", step->index - 1, step->index);
        gallery->frame[gallery->count - 1].name = store_text(&job->result.store, name);
        gallery->ended = true;
    }
    ctx_release(job->ctx, mark);
}

/* The ideals */

typedef struct {
    const Job *job;
    Picture *picture;
} Gathering;

/* Staircases may come from the last prime of a problem over Q, but the labels must be exact. */
static const Problem *labelled_problem(const Job *job) { return job->prime ? &job->exact : &job->problem; }

/* At a point other than the origin, the monomials are those in x - a. */
static void name_axes(const Job *job, Picture *picture) {
    const Problem *problem = labelled_problem(job);
    const Ring *R = problem->ring;
    for (int v = 0; v < picture->n; v++) {
        const Poly *axis = poly_variable_minus(R, v, problem->point[v]);
        const char *name = formula_text(job->ctx, formula_of_poly(axis, problem->names));
        picture->axis[v] = axis->length > 1 ? text_print(job->ctx, "(%s)", name) : name;
    }
}

/* The polynomials are written in the coordinates of the axes. */
static const char *short_list(const Picture *picture, const Ideal *I) {
    Buffer b = buffer_new(picture->ctx);
    for (int i = 0; i < I->count; i++) {
        const char *text = formula_text(picture->ctx, formula_of_poly(I->g[i], picture->axis));
        if (i > 0) buffer_add(&b, ", ");
        if ((size_t)b.length + strlen(text) > LIST_LETTERS) {
            buffer_print(&b, "... %d in all", I->count);
            break;
        }
        buffer_add(&b, text);
    }
    return I->count ? b.text : "0";
}

static const char *subject_of(const Job *job, const Picture *picture) {
    const Ring *R = job->problem.ring;
    Buffer b = buffer_new(job->ctx);
    buffer_print(&b, "I = (%s)", short_list(picture, labelled_problem(job)->I));
    if (R->J) buffer_print(&b, " modulo J = (%s)", short_list(picture, labelled_problem(job)->relations));
    buffer_print(&b, ", %s, in a %s order",
                 job_is_over_q(job) ? "over Q" : text_print(job->ctx, "with p = %d", (int)R->field.p),
                 locality_name(locality_of(R)));
    if (job->read) buffer_print(&b, "; read: %s", job->read);
    return b.text;
}

static void name_ideals(const Job *job, int k, bool monomial, Picture *picture) {
    Context *ctx = job->ctx;
    const char *inner = k > 1 ? text_print(ctx, "I^%d", k) : "I";
    const char *outer = job->found && job->command->name_found ? job->command->name_found(job, inner) : NULL;
    picture->title = text_print(ctx, "The %s of %s", monomial ? "staircase" : "leading monomials", inner);
    if (outer) picture->title = text_print(ctx, "%s and of %s", picture->title, outer);
    picture->inner_name = monomial ? inner : text_print(ctx, "LM(%s)", inner);
    picture->outer_name = monomial || !outer ? outer : text_print(ctx, "LM(%s)", outer);
}

static void gather_answer(const Job *job, const Ideal *power, Picture *picture) {
    const Ideal *answer = staircase_basis(job->found);
    const Ideal *gained = staircase_corners_outside(answer, power);
    picture->outer = staircase_of(answer);
    picture->caption[CAPTION_GAINS] =
        gained->count ? text_print(job->ctx, "Corners gained: %s.", short_list(picture, gained))
                      : "Nothing is gained.";
}

static void gather_ideals(void *data) {
    Gathering *gathering = data;
    const Job *job = gathering->job;
    Picture *picture = gathering->picture;
    const int k = job_power(job);
    const Ideal *basis = staircase_basis(job->problem.I);
    const bool monomial = staircase_is_the_ideal(basis);
    const Ideal *power = k > 1 ? staircase_basis(ideal_power(basis, k)) : basis;
    name_ideals(job, k, monomial, picture);
    picture->inner = staircase_of(power);
    picture->outer = picture->inner;
    if (picture->outer_name) gather_answer(job, power, picture);
    if (monomial)
        picture->outline = outline_new(basis, k);
    else if (job->problem.ring->J)
        picture->caption[CAPTION_LEADS] =
            "The ring has relations, so only leading monomials (LM) are drawn, with those of the "
            "relations counted in every ideal. They depend on the order.";
    else
        picture->caption[CAPTION_LEADS] =
            "I is not a monomial ideal, so only leading monomials (LM) are drawn, and no Newton "
            "polygon. They depend on the order, and need not lie in the ideals.";
}

/* Fills the picture and returns NULL, or returns why there is none. */
static const char *gather(const Gallery *gallery, const Job *job, Picture *picture) {
    Context *ctx = job->ctx;
    char names[ROOM_FOR_COMMAND_NAMES];
    if (!gallery->ready) return "the command stopped before its ring was ready";
    if (!has_pictures(gallery, job))
        return text_print(ctx, "only %s have one", commands_taking(TAKES_PICTURE, names));
    if (job->prime && job->normalized)
        return "over Q, pipe normalize into this command instead of using --normalize";
    const Ring *R = job->problem.ring;
    if (!can_be_drawn(R))
        return text_print(ctx, "it takes two or three variables, and the ring has %d", R->n);
    picture->ctx = ctx;
    picture->n = R->n;
    name_axes(job, picture);
    if (job->prime) picture->caption[CAPTION_MODULAR] = "The answer is modular, and not proved over Q.";
    if (gallery->stopped) picture->caption[CAPTION_STOPPED] = "The computation was stopped before its end.";
    const Counter budget = gallery->stopped ? HURRIED_PICTURE_BUDGET : PICTURE_BUDGET;
    const Failure failure = budget_run(ctx, budget, gather_ideals, &(Gathering){job, picture});
    if (failure == FAIL_BUG) ctx_fail(ctx, failure, ctx->reason);
    if (failure == FAIL_BUDGET) return "finding the leading monomials takes too long";
    return failure == FAIL_NONE ? NULL : ctx->reason;
}

/* The two drawings */

void gallery_enter(const Gallery *gallery, Job *job) {
    Picture picture = {0};
    const bool in_space = has_pictures(gallery, job) && job->problem.ring->n == AXES;
    const char *obstacle = in_space ? "characters can show two variables, and --format svg three"
                                    : gather(gallery, job, &picture);
    if (obstacle) {
        job_note(job, text_print(job->ctx, "no picture: %s", obstacle));
        return;
    }
    Node *lines = node_new(&job->result.store, NODE_LIST, "picture", "picture");
    lines->role = ROLE_DRAWING;
    picture_text(&picture, lines);
    node_attach(job_answer(job), lines);
}

void gallery_svg(const Gallery *gallery, const Job *job, Buffer *out) {
    const Mark mark = ctx_mark(job->ctx);
    Picture picture = {.frame = gallery->frame, .frames = gallery->count};
    const char *obstacle = gather(gallery, job, &picture);
    if (obstacle) {
        const char *reason = text_print(job->ctx, "no picture: %s", obstacle);
        ctx_fail(job->ctx, FAIL_INPUT, memcpy(job->message, reason, strlen(reason) + 1));
    }
    picture.subject = subject_of(job, &picture);
    if (gallery->overflowed)
        picture.frames_note = text_print(job->ctx, "Only the first %d modules are drawn.", MOST_FRAMES);
    else if (gallery->count > 0 && !gallery->ended)
        picture.frames_note = "The last descent was cut short.";
    picture_svg(&picture, out);
    ctx_release(job->ctx, mark);
}
