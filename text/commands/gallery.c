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

void gallery_clear(Gallery *gallery, Context *ctx) {
    for (int i = 0; i < gallery->count; i++) ctx_free(ctx, gallery->snapshot[i].stairs);
    *gallery = (Gallery){.descent.k = 1};
}

static void keep_module(Gallery *gallery, const Ideal *M, int index) {
    if (gallery->count == MOST_FRAMES) {
        gallery->overflowed = true;
        return;
    }
    Snapshot snapshot = gallery->descent;
    snapshot.index = index;
    snapshot.stairs = staircase_of(staircase_basis(M));
    ctx_pin(M->ring->ctx, snapshot.stairs);
    gallery->snapshot[gallery->count] = snapshot;
    gallery->count++;
}

/* Only the descents at the level that was asked for are kept. The descent for rings serves every level. */
void gallery_step(Gallery *gallery, const Job *job, const Step *step) {
    if (!job->options.trace || !job->showing || !has_pictures(gallery, job)) return;
    if (step->kind == STEP_CHAIN) gallery->descent = (Snapshot){.k = step->k, .j = step->index};
    if (step->kind == STEP_DESCENT) gallery->descent = (Snapshot){.k = 1, .for_ring = true};
    if (step->kind != STEP_MODULE || gallery->overflowed) return;
    if (step->ideal->ring != job->problem.ring || !can_be_drawn(job->problem.ring)) return;
    if (gallery->descent.k != job_power(job) && !gallery->descent.for_ring) return;
    const Mark mark = ctx_mark(job->ctx);
    if (step->index == 1) keep_module(gallery, step->previous, 0);
    if (staircase_corners_outside(staircase_basis(step->previous), staircase_basis(step->ideal))->count > 0)
        keep_module(gallery, step->ideal, step->index);
    else if (gallery->count > 0 && !gallery->overflowed)
        gallery->snapshot[gallery->count - 1].last = true;
    ctx_release(job->ctx, mark);
}

static const char *descent_heading(const Job *job, const Snapshot *first) {
    if (first->for_ring) return "The descent for rings, to C(I)";
    if (first->j == 0 && first->k == 1) return text_print(job->ctx, "The descent to phi_%d(I)", (int)job->Q);
    return text_print(job->ctx, "The descent for round %d of phi_%d, at level %d", first->j + 1, (int)job->Q,
                      first->k);
}

static void gather_frames(const Gallery *gallery, const Job *job, Picture *picture) {
    Frame *frames = NEW(job->ctx, Frame, gallery->count);
    for (int i = 0; i < gallery->count; i++) {
        const Snapshot *now = gallery->snapshot + i;
        const bool first = i == 0 || now->index == 0;
        frames[i].heading = first ? descent_heading(job, now) : NULL;
        frames[i].name = now->last ? text_print(job->ctx, "M_%d = M_%d", now->index, now->index + 1)
                                   : text_print(job->ctx, "M_%d", now->index);
        frames[i].module = now->stairs;
        frames[i].previous = first ? now->stairs : frames[i - 1].module;
    }
    picture->frame = frames;
    picture->frames = gallery->count;
    if (gallery->overflowed)
        picture->frames_note = text_print(job->ctx, "Only the first %d modules are drawn.", MOST_FRAMES);
    else if (gallery->count > 0 && !gallery->snapshot[gallery->count - 1].last)
        picture->frames_note = "The last descent was cut short.";
}

/* The ideals */

typedef struct {
    const Gallery *gallery;
    const Job *job;
    Picture picture;
    bool finished;
} Gathering;

static void add_caption(Picture *picture, const char *caption) {
    ASSERT(picture->ctx, picture->captions < MOST_CAPTIONS);
    picture->caption[picture->captions] = caption;
    picture->captions++;
}

/* Staircases may come from the last prime of a problem over Q, but the labels must be exact. */
static const Problem *labelled_problem(const Job *job) { return job->prime ? &job->exact : &job->problem; }

/* At a point other than the origin, the monomials are those in x - a. */
static void name_axes(const Job *job, Picture *picture) {
    const Problem *problem = labelled_problem(job);
    const Ring *R = problem->ring;
    for (int v = 0; v < picture->n; v++) {
        const Poly *axis = poly_variable_minus(R, v, problem->point[v]);
        const char *name = field_write_poly(axis, problem->names);
        picture->axis[v] = axis->length > 1 ? text_print(job->ctx, "(%s)", name) : name;
    }
}

/* The polynomials are written in the coordinates of the axes. */
static const char *short_list(const Picture *picture, const Ideal *I) {
    Buffer b = buffer_new(picture->ctx);
    for (int i = 0; i < I->count; i++) {
        const char *text = field_write_poly(I->g[i], picture->axis);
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
    add_caption(picture, gained->count
                             ? text_print(job->ctx, "Corners gained: %s.", short_list(picture, gained))
                             : "Nothing is gained.");
}

static void gather_ideals(void *data) {
    Gathering *gathering = data;
    const Job *job = gathering->job;
    Picture *picture = &gathering->picture;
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
        add_caption(picture,
                    "The ring has relations, so only leading monomials (LM) are drawn, with those of the "
                    "relations counted in every ideal. They depend on the order.");
    else
        add_caption(picture,
                    "I is not a monomial ideal, so only leading monomials (LM) are drawn, and no Newton "
                    "polygon. They depend on the order, and need not lie in the ideals.");
    if (job->prime) add_caption(picture, "The answer is modular, and not proved over Q.");
    if (gathering->gallery->stopped) add_caption(picture, "The computation was stopped before its end.");
}

static void gather_within_budget(void *data) {
    Gathering *gathering = data;
    const Counter budget = gathering->gallery->stopped ? HURRIED_PICTURE_BUDGET : PICTURE_BUDGET;
    gathering->finished = budget_try(gathering->job->ctx, budget, gather_ideals, gathering);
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
    Gathering gathering = {.gallery = gallery, .job = job, .picture = {.ctx = ctx, .n = R->n}};
    name_axes(job, &gathering.picture);
    const Failure failure = ctx_try(ctx, gather_within_budget, &gathering);
    if (failure == FAIL_BUG) ctx_fail(ctx, failure, ctx->reason);
    if (failure != FAIL_NONE) return ctx->reason;
    if (!gathering.finished) return "finding the leading monomials takes too long";
    *picture = gathering.picture;
    return NULL;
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
    Buffer text = buffer_new(job->ctx);
    picture_text(&picture, &text);
    Node *lines = node_new(&job->result.store, NODE_LIST, "picture", "picture");
    lines->role = ROLE_DRAWING;
    for (char *line = text.text; *line;) {
        char *end = line + strcspn(line, "\n");
        *end = 0;
        node_add_words(lines, NULL, NULL, line);
        line = end + 1;
    }
    node_attach(job_answer(job), lines);
}

const char *gallery_svg(const Gallery *gallery, const Job *job, Buffer *out) {
    Picture picture = {0};
    const char *obstacle = gather(gallery, job, &picture);
    if (obstacle) return text_print(job->ctx, "no picture: %s", obstacle);
    picture.subject = subject_of(job, &picture);
    gather_frames(gallery, job, &picture);
    picture_svg(&picture, out);
    return NULL;
}
