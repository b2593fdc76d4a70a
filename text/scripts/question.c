/* The calls are kept in a list, newest first. Which of them is the question depends on qth's command, and is
 * settled in choice.c once the script has ended. */
#include "question.h"

static Question *record(Script *S, const Question **list, const Lexer *name, Topic topic) {
    enum { VALUES_IN_A_QUESTION = 4 }; /* about its size */
    object_count(S, name, VALUES_IN_A_QUESTION);
    Question *question = NEW(name->ctx, Question, 1);
    question->topic = topic;
    question->call = text_print(name->ctx, "%s", name->name);
    question->at = name->start;
    question->statement = S->statement;
    question->older = *list;
    *list = question;
    S->effects++;
    return question;
}

/* Macaulay2 has one name for the closure of an ideal and that of a ring. */
static Topic topic_for(const Script *S, const Lexer *name, Object subject) {
    const Topic topic = language_topic(S, name);
    if (topic == TOPIC_CLOSURE && subject.kind == RING) return TOPIC_NORMALIZATION;
    return topic == TOPIC_NORMALIZATION && subject.kind == IDEAL ? TOPIC_CLOSURE : topic;
}

void question_check_power(const Lexer *name, int64_t power) {
    if (power < 1 || power > MAX_INPUT_DEGREE) lexer_fail(name, "the power must lie between 1 and 2^24");
}

/* A ring that is asked about brings the last ideal along. */
static Object ask(Script *S, const Lexer *name, Object subject, int64_t power, BasisWish wish) {
    if (power) question_check_power(name, power);
    Question *question = record(S, &S->state.questions, name, topic_for(S, name, subject));
    question->ring = subject.kind == IDEAL ? object_ring(subject.ring) : subject;
    question->ideal = subject.kind == RING ? S->state.ideal : subject;
    question->ideal_statement = subject.kind == RING ? S->state.ideal_statement : S->statement;
    question->power = (int)power;
    question->basis = wish;
    Guess guess = subject.kind == IDEAL ? MAYBE_IDEAL : MAYBE_RING;
    if (!topic_is_firm(question->topic)) guess = language_guess(S, name);
    const char *reason =
        text_print(name->ctx, "cannot honour the answer of '%s' as part of a problem", name->name);
    return object_because(guess, lexer_message(name, reason));
}

Object question_ask(Script *S, const Lexer *name, Object subject, int64_t power) {
    return ask(S, name, subject, power, (BasisWish){0});
}

Object question_ask_basis(Script *S, const Lexer *name, Object ring, BasisWish wish) {
    return ask(S, name, ring, 0, wish);
}

void question_measure(Script *S, const Lexer *name, Object arguments) {
    const Topic topic = language_measure(S, name);
    if (topic == NO_TOPIC || !arguments.count) return;
    const Object subject = arguments.item[0];
    if (subject.kind != IDEAL && subject.kind != UNKNOWN) return;
    Question *question = record(S, &S->state.measures, name, topic);
    question->ring = subject.kind == IDEAL ? object_ring(subject.ring) : subject;
    question->ideal = subject;
    question->ideal_statement = S->statement;
    if (topic != TOPIC_REDUCTION || arguments.count < 2) return;
    const Object second = arguments.item[1];
    if (second.kind == IDEAL && second.ring == subject.ring) question->candidate = as_generators(second);
}

void question_suspect(Script *S, const Lexer *name, Object handed) {
    for (int i = 0; object_is_list(handed) && i < handed.count; i++)
        question_suspect(S, name, handed.item[i]);
    if (!(handed.kind & (POLY | IDEAL | RING))) return;
    record(S, &S->state.suspects, name, language_topic(S, name))->handed = handed;
}

bool question_was_asked(Script *S, const Lexer *name) {
    const Question *newest = language_measure(S, name) == NO_TOPIC ? S->state.questions : S->state.measures;
    for (const Question *q = newest; q && q->statement == S->statement; q = q->older) {
        S->lookups++;
        if (q->at == name->start) return true;
    }
    return false;
}
