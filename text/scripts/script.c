/* Running a script one statement after another.
 *
 * A statement that qth cannot run, or that the system may not have run, makes unknown whatever it may have
 * changed. Where the system reads a place otherwise than it is written, the whole script is run twice. */
#include "script.h"

#include "choice.h"
#include "origin.h"
#include "pass.h"
#include "transcript.h"

enum { MOST_LISTED = 8 }; /* statements in the note on those that were passed over */

typedef struct {
    Draft draft;
    Readings *readings; /* of the draft, once the run has ended */
    Script script;
    Lexer end; /* of the current statement */
    const Transcript *transcript;
    int passage;          /* the first of the transcript's that has not been reached */
    State before_restart; /* of the last session that had a ring */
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
static void list_as_passed(Run *run, const Lexer *start, const char *remark) {
    enum { SHOWN = 24 };
    run->passed_count++;
    if (run->passed_count > MOST_LISTED) return;
    int length = 0;
    while (length < SHOWN && start->start + length < run->end.start &&
           start->text[start->start + length] != '\n')
        length++;
    const bool cut = length == SHOWN;
    while (length > 0 && start->text[start->start + length - 1] == ' ') length--;
    buffer_print(&run->passed, "%s'%s%s' (line %d%s)", run->passed_count > 1 ? ", " : "",
                 lexer_excerpt(start, length), cut ? "..." : "", lexer_place(start).line + 1, remark);
}

static Object unknown_here(const Lexer *L, const char *reason) {
    return object_because(MAYBE_RING, lexer_message(L, reason));
}

static bool was_just_understood(const Script *S, const Question *last) {
    return last && last->statement == S->statement && last->ring.kind == RING;
}

/* A statement that fails is undone, and then passed over. Returns whether it has done its part: all of it was
 * understood, or the closing call in it was. */
static bool try_statement(Run *run, const Lexer *start, bool balanced) {
    Script *S = &run->script;
    const State before = S->state;
    const int end = run->end.start;
    S->parser.depth = 0;
    S->brackets = 0;
    S->declaring = false;
    S->partial = false;
    S->new_names = object_empty(LIST);
    if (lexer_try(start, run_statement, run)) {
        if (!S->partial) return true;
        const char *reason =
            "cannot honour this statement, which may change what follows; write out what it does";
        pass_partly(S, start, end, unknown_here(start, reason));
        return was_just_understood(S, S->state.questions) || was_just_understood(S, S->state.measures);
    }
    if (!balanced) ctx_fail(start->ctx, FAIL_INPUT, start->ctx->reason);
    S->state = before;
    S->parser.ring = NULL; /* it may have gone with the statement */
    pass_over(S, start, end, object_because(MAYBE_RING, lexer_refusal(start)));
    return false;
}

static bool has_ring(const State *state) { return state->ring.kind != UNKNOWN || state->ring.text; }

static void restart(Run *run) {
    State *state = &run->script.state;
    if (has_ring(state)) run->before_restart = *state;
    *state = (State){.reduces = true};
}

/* Singular's silent statements are short, so a missing ';' must not hide the next statement. */
static void end_silent_statement(Run *run) {
    Lexer *L = &run->script.parser.L;
    lexer_next(L);
    lexer_accept(L, '=');
    lexer_accept(L, '-');
    if (L->kind != TOKEN_STRING && L->kind != TOKEN_NUMBER) return;
    if (lexer_peek(L).new_line) run->end = lexer_peek(L);
}

static bool is_silent(Script *S, const Lexer *start) {
    if (lexer_is_any(start, S->language->silent)) return true;
    const int next = lexer_peek(start).kind;
    return lexer_is_any(start, S->language->manuals) && (next == TOKEN_NAME || next == '(');
}

static void take_statement(Run *run) {
    Script *S = &run->script;
    const Lexer start = S->parser.L;
    bool balanced = true;
    bool understood = false;
    run->end = pass_end(&start, &balanced);
    const int end = run->end.start;
    const char *procedure = pass_procedure_name(&start, end);
    if (is_silent(S, &start)) {
        if (start.dialect == DIALECT_SINGULAR) end_silent_statement(run);
        understood = true;
    } else if (start.dialect == DIALECT_M2 && lexer_is_any(&start, "restart clearAll")) {
        restart(run);
        understood = true;
    } else if (procedure) {
        names_define(S, procedure, (Object){.kind = PROCEDURE, .token = lexer_keep(&start), .integer = end});
        S->procedures = true;
    } else if (pass_calls_procedure(S, &start, end)) {
        pass_over(S, &start, end,
                  unknown_here(&start, "cannot honour a call of a procedure; write out what it does"));
    } else {
        understood = try_statement(run, &start, balanced);
    }
    if (!understood) list_as_passed(run, &start, "");
    S->parser.L = run->end;
}

/* The passage in which the current token lies, or NULL. Each is given once. */
static const Passage *enter_passage(Run *run) {
    const Transcript *transcript = run->transcript;
    const int at = run->script.parser.L.start;
    while (run->passage < transcript->count && transcript->passages[run->passage].end <= at) run->passage++;
    if (run->passage == transcript->count || transcript->passages[run->passage].start > at) return NULL;
    return transcript->passages + run->passage++;
}

/* A closing call on which the system failed is still the question, and often the reason for coming to qth. */
static void take_passage(Run *run, const Passage *passage) {
    Script *S = &run->script;
    const Lexer start = S->parser.L;
    bool asks = false;
    for (run->end = start; run->end.kind != TOKEN_END && run->end.start < passage->end; lexer_next(&run->end))
        asks |= language_topic(S, &run->end) != NO_TOPIC && passage->rejected;
    if (asks) return;
    const int end = run->end.start;
    if (!passage->rejected)
        pass_over(
            S, &start, end,
            unknown_here(&start, "this line has no prompt, and may be output; give it one, or delete it"));
    else if (!pass_fails_whole(S, &start, end))
        pass_over(S, &start, end,
                  unknown_here(&start,
                               "an error message follows this line, so its effect is unclear; delete both"));
    list_as_passed(run, &start, passage->rejected ? ", which the system rejected" : ", which may be output");
    S->parser.L = run->end;
}

static void run_all(Run *run) {
    Script *S = &run->script;
    Lexer *L = &S->parser.L;
    while (L->kind != TOKEN_END && !(lexer_is_any(L, S->language->last) && S->state.names)) {
        if (lexer_accept(L, ';')) continue;
        S->statement = L->start;
        const Passage *passage = enter_passage(run);
        if (passage)
            take_passage(run, passage);
        else
            take_statement(run);
    }
    const bool began_anew = has_ring(&S->state) || S->state.ideal.text || S->state.questions;
    if (!began_anew) S->state = run->before_restart;
    if (run->passed_count > MOST_LISTED)
        buffer_print(&run->passed, ", and %d more", run->passed_count - MOST_LISTED);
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
        if (a.kind == INTEGER) parser_define(parser, b->name, value_of_integer(a.integer));
        if (a.kind == POLY) parser_define(parser, b->name, value_of_poly(a.f));
        if (a.kind == IDEAL) parser_define(parser, b->name, value_of_ideal(as_generators(a)));
    }
}

static Run run_new(const Draft *draft, const Transcript *transcript, bool as_written) {
    const Lexer top = draft->parser.L;
    Run run = {.draft = *draft,
               .script = {.parser = parser_new(top),
                          .language = language_of(top.dialect),
                          .fields = draft->fields,
                          .state.reduces = top.dialect != DIALECT_SINGULAR,
                          .as_written = as_written},
               .transcript = transcript,
               .passed = buffer_new(top.ctx)};
    run.script.parser.short_powers = top.dialect == DIALECT_SINGULAR;
    return run;
}

static void read_once(void *data) {
    Run *run = data;
    Script *S = &run->script;
    run_all(run);
    const Domain *ring = NULL;
    run->readings = choice_make(S, &run->draft, &ring);
    keep_names(S, ring, &run->draft.parser);
    const char **notes = run->readings->notes;
    if (run->passed_count)
        notes[0] = text_print(run->passed.ctx, "passed over in the script: %s", run->passed.text);
    notes[1] = run->transcript->note;
    if (ring->extended)
        notes[2] =
            "the script's field is larger, but every coefficient lies in the prime field, and the same "
            "generators serve over the larger one";
}

/* Two readings */

static bool have_one_ring(const Draft *a, const Draft *b) {
    if (a->parser.n != b->parser.n || a->local != b->local) return false;
    for (int v = 0; v < a->parser.n; v++)
        if (strcmp(a->parser.names[v], b->parser.names[v]) != 0) return false;
    return a->parser.ring->field.p == b->parser.ring->field.p;
}

static bool is_same_value(Value a, const Value *b) {
    if (!b || a.kind != b->kind) return false;
    if (a.kind == VALUE_INTEGER) return a.integer == b->integer;
    if (a.kind == VALUE_POLY) return poly_equal(a.f, poly_in(a.f->ring, b->f));
    return reading_proportional(a.I, ideal_in(a.I->ring, b->I));
}

static void keep_common_names(Parser *parser, const Parser *other) {
    int kept = 0;
    for (int i = 0; i < parser->defined; i++) {
        const Definition definition = parser->definitions[i];
        if (is_same_value(definition.value, parser_lookup(other, definition.name)))
            parser->definitions[kept++] = definition;
    }
    parser->defined = kept;
}

/* If this fails, the readings have no second to agree with, and the ambiguity stands. */
static void read_as_written(Run *first, const Draft *fresh) {
    Run second = run_new(fresh, first->transcript, true);
    const bool read = lexer_try(&fresh->parser.L, read_once, &second);
    fresh->parser.L.message[0] = 0;
    if (!read || !have_one_ring(&first->draft, &second.draft)) return;
    first->readings->as_written = second.readings;
    keep_common_names(&first->draft.parser, &second.draft.parser);
}

static void read_script(void *data) {
    Draft *draft = data;
    Lexer *top = &draft->parser.L;
    const Transcript transcript = transcript_read(top);
    top->text = transcript.text;
    *top = origin_place(top, 0);
    Run first = run_new(draft, &transcript, false);
    read_once(&first);
    if (first.readings->ambiguity) read_as_written(&first, draft);
    *draft = first.draft;
}

void script_read(Draft *draft) {
    const Lexer top = draft->parser.L;
    if (!lexer_try(&top, read_script, draft)) language_refuse_script(&top, lexer_refusal(&top));
}
