/* A script is read before the command is known, so it leaves a reading for each purpose. Here a command takes
 * its own. A script with two readings gives a problem only if they are proved to pose the same one. */
#include "reading.h"

#include "language.h"
#include "read/problem.h"

enum { COMPARISON_BUDGET = 1 << 24 }; /* about a second */

static Draft with_reading(const Draft *draft, const Reading *reading) {
    Draft chosen = *draft;
    if (draft->relations == draft->script->relations) chosen.relations = reading->relations;
    if (draft->ideal == draft->script->ideal) chosen.ideal = reading->ideal;
    return chosen;
}

/* Two readings of one text */

typedef struct {
    Draft first, second;
    bool agree;
} Rivals;

bool reading_proportional(const Ideal *I, const Ideal *K) {
    if (I->count != K->count) return false;
    for (int i = 0; i < I->count; i++)
        if (!poly_equal(poly_monic(I->g[i]), poly_monic(K->g[i]))) return false;
    return true;
}

static bool are_equal_modulo(const Ideal *I, const Ideal *K, const Ideal *relations) {
    const Ideal *moved = ideal_in(I->ring, K);
    if (reading_proportional(I, moved)) return true;
    return ideal_equal(ideal_sum(I, relations), ideal_sum(moved, relations));
}

static void compare(void *data) {
    Rivals *task = data;
    const Problem first = problem_build(&task->first, false, true);
    const Problem second = problem_build(&task->second, false, true);
    task->agree = are_equal_modulo(first.relations, second.relations, ideal_new(first.ring)) &&
                  are_equal_modulo(first.I, second.I, first.relations);
}

static bool drafts_agree(Rivals task) {
    Context *ctx = task.first.parser.L.ctx;
    const Mark mark = ctx_mark(ctx);
    const bool done = budget_try(ctx, COMPARISON_BUDGET, compare, &task);
    ctx_release(ctx, mark);
    return done && task.agree;
}

/* A ring is normalized as a whole, and an ideal is closed at the point. */
static bool readings_agree(const Draft *draft, Purpose purpose) {
    const Readings *script = draft->script;
    if (!script->as_written || script->as_written->by_purpose[purpose].refusal) return false;
    const Reading *first = script->by_purpose + purpose;
    const Reading *second = script->as_written->by_purpose + purpose;
    Rivals task = {.first = with_reading(draft, first), .second = with_reading(draft, second)};
    if (first->power != second->power) return false;
    if (purpose_is_ring(purpose)) {
        task.first.local = false;
        task.second.local = false;
    }
    if (!drafts_agree(task)) return false;
    if (!first->candidate || !second->candidate) return first->candidate == second->candidate;
    task.first.ideal = first->candidate;
    task.second.ideal = second->candidate;
    return drafts_agree(task);
}

Draft reading_draft(const Draft *draft, Purpose purpose, Reading *reading) {
    const Readings *script = draft->script;
    const bool ideal_given = draft->ideal != script->ideal;
    if (ideal_given && !purpose_is_ring(purpose)) purpose = FOR_GIVEN_IDEAL;
    const bool relations_given = draft->relations != script->relations;
    const bool of_ring = purpose_is_ring(purpose);
    if (of_ring && relations_given && script->by_purpose[purpose].refusal) purpose = FOR_GIVEN_IDEAL;
    *reading = script->by_purpose[purpose];
    if (reading->refusal) language_refuse_script(&draft->parser.L, reading->refusal);
    if (script->ambiguity && !readings_agree(draft, purpose))
        language_refuse_script(&draft->parser.L, script->ambiguity);
    if (purpose == FOR_GIVEN_IDEAL) reading->ideal_words = "the ideal of -e";
    if (of_ring) reading->ideal_words = NULL;
    if (relations_given)
        reading->ring_words =
            text_print(draft->parser.L.ctx, "%s with the relations of -r", reading->ring_words);
    return with_reading(draft, reading);
}

/* Words */

static bool answers(Topic answered, Topic asked) {
    if (answered == TOPIC_INVARIANT && asked == TOPIC_DELTA) return true;
    if (answered == TOPIC_NORMALIZATION && (asked == TOPIC_NORMALITY || asked == TOPIC_BASIS)) return true;
    if (answered == TOPIC_SPREAD && asked == TOPIC_MULTIPLICITY) return true;
    return answered == asked;
}

const char *reading_line(const Draft *draft, const Reading *reading, Topic answered) {
    Buffer line = buffer_new(draft->parser.L.ctx);
    buffer_print(&line, "%s, ", draft->script->system);
    if (reading->ideal_words) buffer_print(&line, "%s in ", reading->ideal_words);
    buffer_add(&line, reading->ring_words);
    if (!reading->call.words)
        buffer_add(&line, reading->later.words ? ", as the last that is defined" : ", with no closing call");
    else if (answers(answered, reading->call.topic))
        buffer_print(&line, ", for %s", reading->call.words);
    else
        buffer_print(&line, ", from %s, whose own value is not computed here", reading->call.words);
    return line.text;
}

const char *reading_mismatch(Context *ctx, Citation call, Topic answered) {
    static const char *const wishes[TOPICS] = {
        [TOPIC_CLOSURE] = "the closure of an ideal, which 'qth closure' gives",
        [TOPIC_NORMALIZATION] = "the normalization of a ring, which 'qth normalize' gives",
        [TOPIC_BASIS] = "an integral basis, which 'qth normalize --basis' gives",
        [TOPIC_NORMALITY] = "a test of normality, which 'qth normalize' makes",
        [TOPIC_INVARIANT] = "an invariant of a curve, which 'qth curve' gives",
        [TOPIC_DELTA] = "delta at the origin, which 'qth curve --local' gives",
        [TOPIC_REES] = "the Rees algebra of the ideal as it is given, which 'qth rees --levels 0' gives",
        [TOPIC_MULTIPLICITY] = "the multiplicity of an ideal, which 'qth invariants' gives",
        [TOPIC_SPREAD] = "the analytic spread or a minimal reduction, which 'qth invariants' gives",
        [TOPIC_REDUCTION] = "a test of a reduction, which 'qth invariants --reduction' makes"};
    if (!call.words || answers(answered, call.topic)) return NULL;
    return text_print(ctx, "this is not the answer to %s: that asks for %s", call.words, wishes[call.topic]);
}
