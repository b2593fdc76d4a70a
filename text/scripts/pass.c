/* What a statement may do, judged by its tokens alone. In doubt a name becomes unknown, since that can only
 * lead to a refusal. */
#include "pass.h"

#include "question.h"

static int opens(int kind) {
    return (kind == '(' || kind == '[' || kind == '{') - (kind == ')' || kind == ']' || kind == '}');
}

/* Macaulay2's k[x], but not its I^[2]. */
static bool opens_ring(const Lexer *L) {
    return L->dialect == DIALECT_M2 && L->kind == '[' && lexer_before(L) != '^';
}

/* Where a statement ends */

static bool needs_more(const Lexer *last) {
    if (last->dialect == DIALECT_SAGE) return false;
    if (last->kind == '*' && lexer_before(last) == '_') return false;
    if (last->kind == TOKEN_ARROW || last->kind == TOKEN_RANGE || last->kind == TOKEN_COMPARISON) return true;
    return (last->kind < TOKEN_NAME && strchr("+-*/^=<>|:_#%\\", last->kind)) ||
           lexer_is_any(last, "if then else do list for from to in when while try and or not");
}

/* A block of Python goes on as long as its lines are indented. */
Lexer pass_end(const Lexer *start, bool *balanced) {
    const bool singular = start->dialect == DIALECT_SINGULAR;
    const bool block = start->dialect == DIALECT_SAGE &&
                       lexer_is_any(start, "if elif else for while with try except finally class def");
    const int column = lexer_place(start).column;
    Lexer L = *start;
    int depth = 0;
    for (bool ended = false; !ended && L.kind != TOKEN_END;) {
        const Lexer last = L;
        depth = MAX(0, depth + opens(L.kind));
        lexer_next(&L);
        if (depth) continue;
        if (block)
            ended = L.new_line && lexer_place(&L).column <= column;
        else
            ended = L.kind == ';' || (singular ? last.kind == '}' : L.new_line && !needs_more(&last));
    }
    if (balanced) *balanced = depth == 0;
    return L;
}

/* Procedures */

const char *pass_procedure_name(const Lexer *start, int end) {
    Lexer L = *start;
    lexer_accept_any(&L, "static");
    const bool declared = lexer_accept_any(&L, language_of(L.dialect)->procedure);
    const Lexer name = L;
    if (!lexer_accept(&L, TOKEN_NAME)) return NULL;
    if (!declared) {
        if (L.dialect != DIALECT_M2 || !lexer_accept(&L, '=')) return NULL;
        if (lexer_accept(&L, '('))
            while (L.start < end && (L.kind == TOKEN_NAME || L.kind == ',')) lexer_next(&L);
        lexer_next(&L);
        if (L.kind != '-' || lexer_after(&L) != '>') return NULL;
    }
    return text_print(L.ctx, "%s", name.name);
}

bool pass_calls_procedure(Script *S, const Lexer *start, int end) {
    for (Lexer L = *start; S->procedures && L.start < end; lexer_next(&L)) {
        const Binding *b = L.kind == TOKEN_NAME ? names_binding(S, L.name) : NULL;
        if (b && b->value.kind == PROCEDURE) return true;
    }
    return false;
}

/* Effects */

static void lose(Script *S, BindingKind kind, const char *name, Object why) {
    names_bind(S, (Binding){.kind = kind, .name = name, .value = why});
}

static void lose_ring(Script *S, Object why) {
    why.guess = MAYBE_RING;
    names_notice(S, why);
}

/* A name that is given a value we do not know. */
static void lose_name(Script *S, const Lexer *name, Object why) {
    const Language *language = S->language;
    const Binding *old = names_binding(S, name->name);
    const bool reserved = language_find(language->functions, name) || lexer_is_any(name, language->binders);
    if (name->dialect != DIALECT_SAGE && reserved && !old) return;
    const bool was_ideal = old && (old->value.kind == IDEAL || (old->type && old->type->kind == IDEAL));
    if (old && old->value.kind == RING && name->dialect == DIALECT_SINGULAR) lose_ring(S, why);
    lose(S, LOSE_NAME, name->name, why);
    why.guess = MAYBE_IDEAL;
    if (was_ideal) names_notice(S, why);
}

/* The names from `from` up to the sign of an assignment, apart from indices. */
static void lose_targets(Script *S, Lexer from, const Lexer *sign, Object why) {
    for (int depth = 0; from.start < sign->start; lexer_next(&from)) {
        depth += (from.kind == '[') - (from.kind == ']');
        if (from.kind == TOKEN_NAME && (depth <= 0 || from.dialect == DIALECT_SAGE)) lose_name(S, &from, why);
    }
}

/* What the right side of an assignment may be, by its first word. Singular's are declared. */
static Guess guess_after(const Script *S, const Lexer *sign) {
    const Lexer head = lexer_peek(sign);
    if (head.dialect == DIALECT_SINGULAR || head.kind == '{' || head.kind == '[' || head.kind == TOKEN_STRING)
        return MAYBE_PLAIN;
    return head.kind == TOKEN_NAME ? language_guess(S, &head) : MAYBE_RING;
}

static bool is_assignment(const Lexer *L, int depth) {
    const uint32_t before = lexer_before(L);
    if (L->dialect == DIALECT_SINGULAR && (L->kind == '+' || L->kind == '-'))
        return before == (uint32_t)L->kind;
    if (L->dialect == DIALECT_M2 && L->kind == '-') return before == '<';
    if (L->dialect == DIALECT_SAGE) return L->kind == '=' && (depth == 0 || L->text[L->start] == ':');
    return L->kind == '=' && before != '>';
}

static bool starts_anew(const Lexer *L) {
    return L->kind == ';' || L->kind == '{' || L->kind == '}' || lexer_is_any(L, "do then else list") ||
           (L->kind == ':' && L->dialect == DIALECT_SAGE);
}

static void lose_assigned(Script *S, const Lexer *start, int end, Object why) {
    enum { LOOKUPS_PER_TOKEN = 16 }; /* about what reading one costs */
    Lexer from = *start;
    bool binding = false;
    int depth = 0;
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        S->lookups += LOOKUPS_PER_TOKEN;
        if (L.new_line && !depth && L.dialect != DIALECT_SINGULAR) from = L;
        if (binding && L.kind == TOKEN_NAME && !lexer_is_any(&L, "in")) lose_name(S, &L, why);
        if (lexer_is_any(&L, S->language->binders))
            binding = L.dialect == DIALECT_SINGULAR || !depth;
        else
            binding &= L.kind == ',' || (L.kind == TOKEN_NAME && !lexer_is_any(&L, "in")) ||
                       (L.kind == '(' && L.dialect == DIALECT_SAGE);
        if (is_assignment(&L, depth)) {
            lose_targets(S, from, &L, why);
            names_notice(S, object_because(guess_after(S, &L), why.text));
        }
        if (is_assignment(&L, depth) || starts_anew(&L)) from = lexer_peek(&L);
        depth += opens(L.kind);
    }
}

/* Singular declares a name before it works out the value. */
bool pass_fails_whole(const Script *S, const Lexer *start, int end) {
    Lexer after = pass_end(start, NULL);
    lexer_accept(&after, ';');
    if (after.start < end || lexer_is_any(start, S->language->binders)) return false;
    int assignments = 0;
    int depth = 0;
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        if (lexer_is_any(&L, "for while do") || opens_ring(&L)) return false;
        if (lexer_is_any(&L, S->language->change_ring) || lexer_is_any(&L, S->language->change_all))
            return false;
        if (is_assignment(&L, depth)) assignments += depth > 0 ? 2 : 1;
        depth += opens(L.kind);
    }
    return assignments <= 1;
}

/* Calls */

static bool is_variable(const Script *S, const Lexer *name) {
    const Object ring = S->state.current;
    if (ring.kind != RING) return false;
    const Parser *variables = &ring.ring->draft.parser;
    return parser_has_meaning(variables, name->name) || parser_takes_indices(variables, name->name);
}

/* Whether the name stands for a function: one of the script's own, or one that it has not defined. */
static bool is_function(Script *S, const Lexer *name) {
    if (name->kind != TOKEN_NAME) return false;
    const Lexer next = lexer_peek(name);
    const bool argument =
        next.kind == TOKEN_NAME && !next.new_line && !lexer_is_any(&next, S->language->asides);
    if (next.kind != '(' && !(name->dialect == DIALECT_M2 && argument)) return false;
    const Binding *b = names_binding(S, name->name);
    return b ? b->value.kind == PROCEDURE : !is_variable(S, name);
}

/* Macaulay2 can also hand a function to another, which then calls it. */
static bool is_closing_call(Script *S, const Lexer *name) {
    const Topic topic = language_topic(S, name);
    if (topic == NO_TOPIC) return false;
    if (topic_is_firm(topic)) return lexer_peek(name).kind == '(' || !names_binding(S, name->name);
    if (name->dialect != DIALECT_M2) return is_function(S, name);
    return lexer_peek(name).kind != '=' && !names_binding(S, name->name);
}

static bool is_measure(Script *S, const Lexer *name) {
    return language_measure(S, name) != NO_TOPIC && lexer_peek(name).kind != '=' &&
           !names_binding(S, name->name);
}

/* A closing call or a measure that was not run leaves its question open. */
static void lose_questions(Script *S, const Lexer *start, int end, Object why) {
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        if (is_closing_call(S, &L) && !question_was_asked(S, &L)) question_ask(S, &L, why, 0);
        if (is_measure(S, &L) && !question_was_asked(S, &L))
            question_measure(S, &L, object_single(S, &L, why));
    }
}

/* A call that may be the question is taken to be handed all that is named after it. */
static void suspect_calls(Script *S, const Lexer *start, int end) {
    Lexer call = {.kind = TOKEN_END};
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        const bool may_ask = language_is_strange(S, &L) || language_topic(S, &L) != NO_TOPIC;
        if (call.kind == TOKEN_END && may_ask && is_function(S, &L)) call = L;
        if (call.kind == TOKEN_END || L.kind != TOKEN_NAME) continue;
        const Binding *b = names_binding(S, L.name);
        if (b && b->kind == BIND_NAME) question_suspect(S, &call, b->value);
    }
}

/* Python's L[0] = f and L += M change the list under all of its names. */
static void lose_aliases(Script *S, const Lexer *start, int end, Object why) {
    for (Lexer L = *start; L.dialect == DIALECT_SAGE && L.start < end; lexer_next(&L)) {
        if (L.kind != TOKEN_NAME || lexer_peek(&L).kind == '=' || lexer_is_any(start, "print show")) continue;
        const Binding *b = names_binding(S, L.name);
        const bool changeable = b && (b->value.kind & (LIST | MATRIX) || b->value.depth > 1);
        if (!changeable) continue;
        const char *reason =
            "this statement may change what follows, through '%s'; write out the list as it is after it";
        why.text = lexer_message(&L, text_print(L.ctx, reason, L.name));
        names_bind(S, (Binding){.kind = LOSE_ALIASES, .list = &b->value, .value = why});
    }
}

/* What words can do even in a statement that was run. */
static void lose_by_words(Script *S, const Lexer *start, int end, Object why) {
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        if (lexer_is_any(&L, S->language->change_values)) pass_lose_values(S, &L);
        if (!lexer_is_any(&L, S->language->change_all)) continue;
        lose(S, LOSE_ALL, NULL, why);
        lose_ring(S, why);
    }
}

void pass_lose_values(Script *S, const Lexer *call) {
    const char *reason = text_print(
        call->ctx, "cannot honour '%s', which may change any name; delete it, or define the ideal after it",
        call->name);
    const Object why = object_unknown(S, call, MAYBE_IDEAL, reason);
    lose(S, LOSE_VALUES, NULL, why);
    names_notice(S, why);
}

void pass_partly(Script *S, const Lexer *start, int end, Object why) {
    lose_questions(S, start, end, why);
    lose_aliases(S, start, end, why);
    lose_by_words(S, start, end, why);
}

static void lose_all_effects(Script *S, const Lexer *start, int end, Object why) {
    const bool includes_file = start->dialect == DIALECT_SINGULAR && start->kind == '<';
    if (includes_file) lose(S, LOSE_ALL, NULL, why);
    bool ring = includes_file, ideal = false;
    for (Lexer L = *start; L.start < end; lexer_next(&L)) {
        ring |= lexer_is_any(&L, S->language->change_ring) || opens_ring(&L);
        ideal |= lexer_is_any(&L, "ideal Ideal monomialIdeal");
    }
    suspect_calls(S, start, end);
    pass_partly(S, start, end, why);
    lose_assigned(S, start, end, why);
    if (ring) lose_ring(S, why);
    why.guess = MAYBE_IDEAL;
    if (ideal) names_notice(S, why);
}

/* One procedure may call another, so a call may do what any of them does. */
void pass_over(Script *S, const Lexer *start, int end, Object why) {
    const Binding *names = pass_calls_procedure(S, start, end) ? S->state.names : NULL;
    for (const Binding *b = names; b; b = b->older) {
        if (b->value.kind != PROCEDURE) continue;
        Lexer body = lexer_peek(b->value.token);
        lexer_next(&body); /* past the name */
        lose_all_effects(S, &body, (int)b->value.integer, why);
    }
    lose_all_effects(S, start, end, why);
}
