/* Running a script one statement after another, and taking the problem from what it leaves. */
#include "script.h"

#include "pass.h"

enum { MOST_LISTED = 8 };

typedef struct {
    Script script;
    Lexer end; /* of the current statement */
    Buffer passed;
    int passed_count;
} Run;

static void run_statement(void *data) {
    Run *run = data;
    const Lexer *L = &run->script.parser.L;
    run->script.language->statement(&run->script);
    if (L->start == run->end.start) return;
    if (L->kind == TOKEN_FAULT) lexer_fail(L, "%s", L->fault);
    lexer_fail(L, "expected %s before %s",
               L->dialect == DIALECT_SINGULAR ? "';' or an operator" : "an operator", lexer_quote(L));
}

/* Its line, and its first words. */
static void list_as_passed(Run *run, const Lexer *start) {
    enum { SHOWN = 24 };
    if (++run->passed_count > MOST_LISTED) return;
    char words[SHOWN + 1] = {0};
    int length = 0;
    for (int i = start->start; i < run->end.start && start->text[i] != '\n' && length < SHOWN; i++)
        words[length++] = (char)(start->text[i] - ' ' < 95 ? start->text[i] : '?');
    const bool cut = length == SHOWN;
    while (length > 0 && words[length - 1] == ' ') words[--length] = 0;
    buffer_print(&run->passed, "%s'%s%s' (line %d)", run->passed_count > 1 ? ", " : "", words,
                 cut ? "..." : "", lexer_place(start).line + 1);
}

static Object unknown_with(const Lexer *L, const char *message) {
    return (Object){.kind = UNKNOWN, .guess = MAYBE_RING, .text = text_print(L->ctx, "%s", message)};
}

/* A statement that fails is undone, and then passed over. Returns whether all of it was understood. */
static bool try_statement(Run *run, const Lexer *start, bool balanced) {
    Script *S = &run->script;
    const State before = S->state;
    const int end = run->end.start;
    S->parser.depth = S->brackets = 0;
    S->declaring = S->partial = false;
    S->new_names = object_empty(LIST);
    const Failure failure = ctx_try(start->ctx, run_statement, run);
    if (failure == FAIL_NONE) {
        if (S->partial) {
            const char *reason = "cannot honour this statement, which may change what follows";
            pass_partly(S, start, end, unknown_with(start, lexer_message(start, reason)));
        }
        return !S->partial;
    }
    if (failure != FAIL_INPUT || !balanced) ctx_fail(start->ctx, failure, start->ctx->reason);
    S->state = before;
    S->parser.ring = NULL;                   /* it may have gone with the statement */
    const char *reason = start->ctx->reason; /* that of a limit on arithmetic has no place yet */
    pass_over(S, start, end,
              unknown_with(start, reason == start->message ? reason : lexer_message(start, reason)));
    return false;
}

static void take_statement(Run *run) {
    Script *S = &run->script;
    const Lexer start = S->parser.L;
    bool balanced = true, understood = lexer_is_any(&start, S->language->silent);
    run->end = pass_end(&start, &balanced);
    const int end = run->end.start;
    const char *procedure = pass_procedure_name(&start, end);
    if (understood && start.dialect == DIALECT_SINGULAR) {
        lexer_next(&S->parser.L); /* these are short, so a missing ';' must not hide the next statement */
        lexer_accept(&S->parser.L, '=');
        lexer_accept(&S->parser.L, '-');
        if (S->parser.L.kind == TOKEN_STRING || S->parser.L.kind == TOKEN_NUMBER)
            if (lexer_peek(&S->parser.L).new_line) run->end = lexer_peek(&S->parser.L);
    } else if (procedure) {
        const Lexer *token = memcpy(NEW(start.ctx, Lexer, 1), &start, sizeof start);
        names_define(S, procedure, (Object){.kind = PROCEDURE, .token = token, .integer = end});
        S->procedures = true;
    } else if (pass_calls_procedure(S, &start, end)) {
        pass_over(S, &start, end,
                  unknown_with(&start, lexer_message(&start, "cannot honour a call of a procedure")));
    } else if (!understood) {
        understood = try_statement(run, &start, balanced);
    }
    if (!understood && !lexer_is_any(&start, "restart")) list_as_passed(run, &start);
    S->parser.L = run->end;
}

/* The script's polynomials, ideals and integers can be named in POLY and in the options. */
static void keep_names(Script *S, const Domain *ring, Parser *parser) {
    S->state.current = object_ring(ring);
    S->lookups = 0;
    for (const Binding *b = S->state.names; b && parser->defined < MAX_DEFINITIONS; b = b->older) {
        const Object a = b->value;
        if (b->kind != BIND_NAME || parser_variable(parser, b->name) >= 0 || parser_lookup(parser, b->name))
            continue;
        if (names_binding(S, b->name) != b || (a.kind != INTEGER && !domain_descends(ring, a.ring))) continue;
        if (a.kind == INTEGER)
            parser_define(parser, b->name, (Value){.kind = VALUE_INTEGER, .integer = a.integer});
        if (a.kind == POLY) parser_define(parser, b->name, (Value){.kind = VALUE_POLY, .f = a.f});
        if (a.kind == IDEAL)
            parser_define(parser, b->name, (Value){.kind = VALUE_IDEAL, .I = as_generators(a)});
    }
}

static void choose_problem(Script *S, Draft *draft) {
    const State *state = &S->state;
    const Lexer top = draft->parser.L;
    const Object chosen = state->asked ? state->asked_ring : state->ring;
    const Object ideal = state->asked ? state->asked_ideal : state->ideal;
    if (chosen.kind == UNKNOWN && !chosen.text) lexer_fail(&S->parser.L, "no ring is declared");
    const Domain *ring = as_ring(&top, chosen);
    *draft = ring->draft;
    draft->parser.L = top;
    draft->parser.short_powers = top.dialect == DIALECT_SINGULAR;
    draft->power = state->power;
    if (ideal.kind == IDEAL && ideal.ring == ring) draft->ideal = as_generators(ideal);
    if (ideal.kind == UNKNOWN) draft->why_no_ideal = ideal.text;
    if (ideal.kind == IDEAL && ideal.ring != ring)
        draft->why_no_ideal = lexer_message(
            &draft->ring_at, "no ideal is given in this ring; add a closing call, or the option -e");
    keep_names(S, ring, &draft->parser);
}

void script_read(Draft *draft) {
    const Lexer top = draft->parser.L;
    Run run = {.script = {.parser = parser_new(top), .fields = draft->fields}, .passed = buffer_new(top.ctx)};
    Script *S = &run.script;
    S->language = top.dialect == DIALECT_SINGULAR ? &language_singular
                  : top.dialect == DIALECT_M2     ? &language_macaulay2
                                                  : &language_sage;
    S->parser.short_powers = top.dialect == DIALECT_SINGULAR;
    S->state.reduces = top.dialect != DIALECT_SINGULAR;
    Lexer *L = &S->parser.L;
    while (L->kind != TOKEN_END && !(lexer_is_any(L, S->language->last) && S->state.names))
        if (!lexer_accept(L, ';')) take_statement(&run);
    choose_problem(S, draft);
    if (run.passed_count > MOST_LISTED)
        buffer_print(&run.passed, ", and %d more", run.passed_count - MOST_LISTED);
    if (run.passed_count) draft->note = text_print(top.ctx, "passed over in the script: %s", run.passed.text);
}
