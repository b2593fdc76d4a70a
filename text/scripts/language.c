/* Looking a word up in the tables of the script's language. A word that is in none of them may do anything.
 */
#include "language.h"

const Language *language_of(Dialect dialect) {
    static const Language *const languages[DIALECTS] = {[DIALECT_SINGULAR] = &language_singular,
                                                        [DIALECT_M2] = &language_macaulay2,
                                                        [DIALECT_SAGE] = &language_sage};
    return languages[dialect];
}

const Function *language_find(const Function *table, const Lexer *name) {
    while (table->names && !lexer_is_any(name, table->names)) table++;
    return table->names ? table : NULL;
}

Guess language_guess(const Script *S, const Lexer *name) {
    const Function *function = language_find(S->language->functions, name);
    if (function) return function->guess;
    if (lexer_is_any(name, S->language->give_plain)) return MAYBE_PLAIN;
    return lexer_is_any(name, S->language->give_ideal) ? MAYBE_IDEAL : MAYBE_RING;
}

static Topic topic_among(const Script *S, const Lexer *name, int first, int end) {
    for (int topic = first; topic < end; topic++)
        if (lexer_is_any(name, S->language->closing[topic])) return (Topic)topic;
    return NO_TOPIC;
}

Topic language_topic(const Script *S, const Lexer *name) { return topic_among(S, name, 0, FIRST_MEASURE); }

Topic language_measure(const Script *S, const Lexer *name) {
    return topic_among(S, name, FIRST_MEASURE, TOPICS);
}

bool language_is_strange(const Script *S, const Lexer *name) {
    const Language *language = S->language;
    if (language_find(language->functions, name) || language_topic(S, name) != NO_TOPIC) return false;
    if (lexer_is_any(name, language->give_plain) || lexer_is_any(name, language->give_ideal)) return false;
    return !lexer_is_any(name, language->asides);
}

void language_refuse_script(const Lexer *L, const char *message) {
    const Language *language = language_of(L->dialect);
    lexer_raise(L, text_print(L->ctx,
                              "%s (or call qth from inside %s, with the package %s: see docs/systems.md)",
                              message, language->name, language->package));
}

void language_refuse_control(const Script *S, const Lexer *word) {
    if (lexer_is_any(word, S->language->control))
        lexer_fail(word, "cannot honour '%s'; write out what it does", word->name);
}
