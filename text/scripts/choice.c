/* Which of a script's calls is the question.
 *
 * A command takes the last call that asks for what it gives, or else the script's main question. That is the
 * last firm call, and without one, what the script made last. In the latter case nothing has named the
 * problem, so a later call that was handed something else makes it unclear, and the command is refused. */
#include "choice.h"

#include "origin.h"

typedef struct {
    Script *S;
    Question unspoken; /* the last ideal and the last ring */
    const Question *main;
} Choice;

/* Sets of topics. */
enum {
    CLOSURE = 1 << TOPIC_CLOSURE,
    REES = 1 << TOPIC_REES,
    FIRM_ON_RING = 1 << TOPIC_NORMALIZATION | 1 << TOPIC_BASIS,
    ON_CURVE = 1 << TOPIC_INVARIANT,
    ON_POINT = 1 << TOPIC_DELTA,
    LOOSE_ON_RING = 1 << TOPIC_NORMALITY | ON_CURVE | ON_POINT
};

static const Question *latest(const Choice *choice, unsigned topics) {
    const Question *q = choice->S->state.questions;
    while (q && !(topics & 1U << q->topic)) q = q->older;
    return q;
}

static bool is_known(const Question *q) { return q && q->ring.kind == RING; }
static bool has_ideal(const Question *q) {
    return is_known(q) && q->ideal.kind == IDEAL && q->ideal.ring == q->ring.ring;
}

static const Question *main_question(const Choice *choice) {
    const Question *firm = latest(choice, CLOSURE | FIRM_ON_RING);
    if (firm) return firm;
    const Question *rees = latest(choice, REES);
    if (is_known(rees) && rees->statement >= choice->unspoken.statement) return rees;
    if (has_ideal(&choice->unspoken)) return &choice->unspoken;
    const Question *loose = latest(choice, LOOSE_ON_RING | REES);
    return is_known(loose) ? loose : &choice->unspoken;
}

/* Whether the two rings differ in their relations alone. */
static bool share_variables(const Domain *a, const Domain *b) {
    return a->draft.parser.ring == b->draft.parser.ring && a->draft.parser.names == b->draft.parser.names;
}

/* A call about other variables that comes before the main one belongs to an earlier part of the script. */
static const Question *if_current(const Choice *choice, const Question *q) {
    if (!is_known(q) || share_variables(q->ring.ring, choice->main->ring.ring)) return q;
    return choice->main->call && q->at < choice->main->at ? NULL : q;
}

static const Question *current(const Choice *choice, unsigned topics) {
    return if_current(choice, latest(choice, topics));
}

static const Question *for_ideal(const Choice *choice) {
    const Question *closure = current(choice, CLOSURE);
    if (closure) return closure;
    const bool firm = topic_is_firm(choice->main->topic);
    if (firm && has_ideal(choice->main)) return choice->main;
    const Question *rees = current(choice, REES);
    const bool newer_ideal =
        rees && has_ideal(&choice->unspoken) && choice->unspoken.statement > rees->statement;
    if (is_known(rees) && !newer_ideal) return rees;
    return firm ? choice->main : &choice->unspoken;
}

static const Question *for_rees(const Choice *choice) {
    const Question *rees = current(choice, REES);
    const Question *closure = current(choice, CLOSURE);
    if (!rees) return for_ideal(choice);
    return closure && (!is_known(rees) || closure->at > rees->at) ? closure : rees;
}

static const Question *for_measure(const Choice *choice) {
    const Question *measure = if_current(choice, choice->S->state.measures);
    return measure ? measure : for_ideal(choice);
}

static const Question *for_ring(const Choice *choice) {
    const Question *firm = current(choice, FIRM_ON_RING);
    if (firm) return firm;
    const Question *loose = current(choice, LOOSE_ON_RING);
    return loose ? loose : choice->main;
}

/* The answer for a whole curve has delta at the origin too. */
static const Question *for_curve(const Choice *choice) {
    const Question *whole = current(choice, ON_CURVE);
    if (whole) return whole;
    const Question *point = current(choice, ON_POINT);
    return point ? point : for_ring(choice);
}

static const Question *for_given_ideal(const Choice *choice) {
    const Question *loose = current(choice, LOOSE_ON_RING);
    if (choice->main->call || !is_known(loose)) return choice->main;
    return domain_descends(loose->ring.ring, choice->main->ring.ring) ? loose : choice->main;
}

/* Calls that may have been the question */

static bool rivals_ideal(const Question *suspect, Object ideal) {
    const Object handed = suspect->handed;
    if (handed.kind == IDEAL) return !origin_is_same(handed, ideal);
    if (handed.kind != RING || handed.ring->parent != ideal.ring) return false;
    return handed.ring->divisor && !origin_is_same(*handed.ring->divisor, ideal);
}

/* An ideal or a polynomial of a polynomial ring may have been meant as its relations. */
static bool rivals_ring(const Question *suspect, const Domain *ring) {
    const Object handed = suspect->handed;
    if (handed.kind == RING) return handed.ring != ring;
    return handed.ring == ring && !ring->parent;
}

static const char *unclear(const Choice *choice, Purpose purpose) {
    const Question *last = &choice->unspoken;
    const Language *language = choice->S->language;
    for (const Question *q = choice->S->state.suspects; q; q = q->older) {
        const bool of_ring = purpose_is_ring(purpose);
        if (q->statement < (of_ring ? last->ring.ring->draft.ring_at.start : last->statement)) break;
        if (of_ring ? !rivals_ring(q, last->ring.ring) : !rivals_ideal(q, last->ideal)) continue;
        const Lexer at = origin_place(&choice->S->parser.L, q->at);
        const char *reason =
            text_print(at.ctx,
                       "'%s' may be the question, so it is unclear which %s is meant; add the line '%s', or "
                       "the option %s",
                       q->call, of_ring ? "ring" : "ideal",
                       of_ring ? language->ask_ring : language->ask_ideal, of_ring ? "-r" : "-e");
        return lexer_message(&at, reason);
    }
    return NULL;
}

/* The readings */

static const char *refusal_of(const Choice *choice, const Question *q, Purpose purpose) {
    const bool needs_ideal = purpose == FOR_IDEAL || purpose == FOR_REES || purpose == FOR_MEASURE;
    if (!is_known(q)) return q->ring.text;
    const Domain *ring = q->ring.ring;
    if (needs_ideal && q->ideal.kind == UNKNOWN && q->ideal.text) return q->ideal.text;
    if (needs_ideal && !has_ideal(q))
        return lexer_message(&ring->draft.ring_at,
                             "no ideal is given in this ring; add a closing call, or the option -e");
    if (!share_variables(ring, choice->main->ring.ring)) {
        const Lexer at = origin_place(&choice->S->parser.L, q->at);
        return lexer_message(&at, "the script asks about two rings with different variables; leave out the "
                                  "lines about the one that is not meant");
    }
    return q->call || purpose == FOR_GIVEN_IDEAL ? NULL : unclear(choice, purpose);
}

static Citation citation_of(const Choice *choice, const Question *q) {
    if (!q || !q->call) return (Citation){.topic = NO_TOPIC};
    return (Citation){q->topic, text_print(choice->S->parser.L.ctx, "%s (line %d)", q->call,
                                           origin_line(choice->S, q->at))};
}

/* Whether a closing call needs no note beside the answer to q. One before a measure is not the last, and
 * normalizing a ring also says whether it is normal. */
static bool is_settled_by(const Choice *choice, const Question *later, const Question *q) {
    if (later == q || (q == choice->S->state.measures && later->at < q->at)) return true;
    return later->topic == TOPIC_NORMALITY && q->topic == TOPIC_NORMALIZATION &&
           later->ring.ring == q->ring.ring;
}

static Reading reading_of(const Choice *choice, const Question *q, Purpose purpose) {
    Reading reading = {.refusal = refusal_of(choice, q, purpose)};
    if (reading.refusal) return reading;
    const Domain *ring = q->ring.ring;
    const bool shares_ideal =
        purpose_is_ring(purpose) && choice->main->ring.ring == ring && has_ideal(choice->main);
    const Question *with_ideal = shares_ideal ? choice->main : q;
    reading.relations = ring->draft.relations;
    reading.candidate = q->candidate;
    reading.power = q->power;
    reading.basis = q->basis;
    reading.ring_words = origin_of_ring(choice->S, ring, q->statement);
    if (has_ideal(with_ideal)) reading.ideal = as_generators(with_ideal->ideal);
    if (has_ideal(q)) reading.ideal_words = origin_of_ideal(choice->S, q->ideal, q->ideal_statement);
    reading.call = citation_of(choice, q);
    const Question *last = choice->S->state.questions;
    reading.later = citation_of(choice, last && !is_settled_by(choice, last, q) ? last : NULL);
    return reading;
}

Readings *choice_make(Script *S, Draft *draft, const Domain **ring) {
    const Lexer top = draft->parser.L;
    const State *state = &S->state;
    Choice choice = {.S = S};
    choice.unspoken = (Question){.topic = NO_TOPIC,
                                 .at = state->ideal_statement,
                                 .statement = state->ideal_statement,
                                 .ideal_statement = state->ideal_statement,
                                 .ring = state->ring,
                                 .ideal = state->ideal};
    choice.main = main_question(&choice);
    if (choice.main->ring.kind == UNKNOWN && !choice.main->ring.text)
        lexer_fail(&S->parser.L, "no ring is declared");
    *ring = as_ring(&top, choice.main->ring);
    *draft = (*ring)->draft;
    draft->parser.L = top;
    draft->parser.short_powers = top.dialect == DIALECT_SINGULAR;
    if (has_ideal(choice.main)) draft->ideal = as_generators(choice.main->ideal);

    Readings *readings = NEW(top.ctx, Readings, 1);
    readings->system = S->language->name;
    readings->relations = draft->relations;
    readings->ideal = draft->ideal;
    readings->measure = citation_of(&choice, state->measures);
    readings->ambiguity = state->ambiguity;
    readings->by_purpose[FOR_IDEAL] = reading_of(&choice, for_ideal(&choice), FOR_IDEAL);
    readings->by_purpose[FOR_REES] = reading_of(&choice, for_rees(&choice), FOR_REES);
    readings->by_purpose[FOR_MEASURE] = reading_of(&choice, for_measure(&choice), FOR_MEASURE);
    readings->by_purpose[FOR_RING] = reading_of(&choice, for_ring(&choice), FOR_RING);
    readings->by_purpose[FOR_CURVE] = reading_of(&choice, for_curve(&choice), FOR_CURVE);
    readings->by_purpose[FOR_GIVEN_IDEAL] = reading_of(&choice, for_given_ideal(&choice), FOR_GIVEN_IDEAL);
    draft->script = readings;
    return readings;
}
