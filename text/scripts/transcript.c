/* Telling what was typed in a session from what the system printed.
 *
 * A line with a prompt was typed, and one with a mark such as `o3 =` was printed. Any other line is loose: it
 * is output, or belongs to a block that was pasted at one prompt. It is judged by its shape, and by what the
 * statement before it could have printed. */
#include "transcript.h"

#include "line.h"

enum {
    LABEL_WIDTH = 5, /* of `o1 = `, by which Macaulay2 indents the other rows of a value */
    MOST_LISTED = 8  /* stretches of output in the note */
};

/* Marks */

/* Where Macaulay2's label ends: i12 or o12, and then the mark. */
static int after_label(Line line, const char *letter, const char *mark) {
    const int number = line_after(line, line_after_blanks(line, 0), letter);
    if (!number || line_after_digits(line, number) == number) return 0;
    const int end = line_after(line, line_after_digits(line, number), mark);
    return line_character(line, end) == '=' ? 0 : end;
}

static int after_either(Line line, const char *one, const char *other) {
    const int start = line_after_blanks(line, 0);
    return MAX(line_after(line, start, one), line_after(line, start, other));
}

static int after_prompt(Line line, Dialect dialect) {
    if (dialect == DIALECT_M2) return MAX(after_label(line, "i", " :"), after_label(line, "ii", " :"));
    if (dialect == DIALECT_SAGE) return after_either(line, "sage:", ">>>");
    return after_either(line, ">", "EXAMPLE:"); /* the command `example` starts so */
}

static int after_continuation_mark(Line line, Dialect dialect) {
    if (dialect == DIALECT_SAGE) return after_either(line, "....:", "... ");
    return line_after(line, line_after_blanks(line, 0), dialect == DIALECT_SINGULAR ? ". " : "> ");
}

/* The manuals put an arrow before output. */
static int after_arrow(Line line) {
    enum { ARROW = 0x2192, MAPS_TO = 0x21A6, DOUBLE_ARROW = 0x21D2 };
    const int start = line_after_blanks(line, 0);
    const uint32_t c = line_character(line, start);
    return c == ARROW || c == MAPS_TO || c == DOUBLE_ARROW ? start + 1 : line_after(line, start, "==>");
}

static bool is_marked_output(Line line, Dialect dialect, bool prompts) {
    if (after_arrow(line) || line_after(line, line_after_blanks(line, 0), "```")) return true;
    if (dialect != DIALECT_M2) return false;
    return after_label(line, "o", " :") || (prompts && after_label(line, "o", " ="));
}

static bool is_error_message(Line line, Dialect dialect) {
    const int start = line_after_blanks(line, after_arrow(line));
    if (dialect == DIALECT_SINGULAR) return line_character(line, start) == '?';
    if (dialect == DIALECT_M2) return line_has(line, ": error:") && !line_has_word(line, "print");
    const int name_end = line_after_name(line, start);
    const Line name = {line.text + start, name_end - start};
    if (line_has(name, "Error") && line_character(line, name_end) == ':') return true;
    return line_has(line, "Traceback (most recent call last)");
}

/* Comments and brackets */

/* How the text typed so far ends. */
typedef struct {
    int depth;          /* of the open brackets */
    uint32_t last;      /* character, comments aside */
    const char *closer; /* of the comment or the long string that is open, or NULL */
    bool assigned;      /* there has been a = */
} Ending;

/* What ends the comment that starts at i, or NULL. A docstring with no code before it is no comment, but the
 * session itself. */
static const char *closer_of(const Ending *ending, Line line, int i, Dialect dialect) {
    const bool python = (dialect == DIALECT_UNKNOWN || dialect == DIALECT_SAGE) && ending->assigned;
    if (python && line_after(line, i, "\"\"\"")) return "\"\"\"";
    if (python && line_after(line, i, "'''")) return "'''";
    return line_comment_closer(line, i, dialect);
}

static void follow_character(Ending *ending, uint32_t c, bool quoted) {
    if (c != ' ') ending->last = c;
    if (quoted) return;
    ending->assigned |= c == '=';
    if (char_is_among(c, "([{")) ending->depth++;
    if (char_is_among(c, ")]}") && ending->depth) ending->depth--;
}

static void follow(Ending *ending, Line line, Dialect dialect) {
    bool quoted = false;
    for (int i = 0; i < line.length; i++) {
        if (ending->closer) {
            const int end = line_after(line, i, ending->closer);
            if (!end) continue;
            ending->closer = NULL;
            i = end - 1;
        } else if (!quoted && line_starts_comment(line, i, dialect)) {
            return;
        } else if (!quoted && closer_of(ending, line, i, dialect)) {
            ending->closer = closer_of(ending, line, i, dialect);
            i += (int)strlen(ending->closer) - 1; /* the opener is as long */
        } else {
            quoted ^= line.text[i] == '"';
            follow_character(ending, line.text[i], quoted);
        }
    }
}

static bool is_unfinished(Ending ending, Dialect dialect) {
    if (ending.depth) return true;
    if (dialect == DIALECT_SINGULAR) return !char_is_among(ending.last, ";}");
    return char_is_among(ending.last, "+-*/^=>,|\\");
}

int transcript_first_prompt(const Lexer *L, Dialect dialect) {
    Ending ending = {0};
    for (int start = 0; start < L->length; start += line_at(L, start).length + 1) {
        if (!ending.closer && after_prompt(line_at(L, start), dialect)) return start;
        follow(&ending, line_at(L, start), L->dialect);
    }
    return -1;
}

/* The shape of a line */

static bool has_closing_call(Line line, Dialect dialect) {
    const Language *language = language_of(dialect);
    for (int i = 0; i < line.length; i = line_after_name(line, i) + 1) {
        if (!char_is_letter(line.text[i])) continue;
        const bool called = line_character(line, line_after_blanks(line, line_after_name(line, i))) == '(';
        for (int topic = 0; topic < TOPICS; topic++) {
            const bool plain_word = !topic_is_firm((Topic)topic); /* genus may stand in a message */
            const bool needs_bracket = dialect != DIALECT_M2 || (plain_word && i > 0);
            if ((called || !needs_bracket) && line_is_word(line, i, language->closing[topic])) return true;
        }
    }
    return false;
}

/* Its first = comes after names with signs between them, as in `time I =`, `R.<x,y> =` or `L[0] +=`. */
static bool is_assignment(Line line) {
    int i = line_after_blanks(line, 0);
    if (line_character(line, i) == '%') i++;
    if (line_is_word(line, i, "time elapsedTime")) i = line_after_blanks(line, line_after_name(line, i));
    if (!char_is_letter(line_character(line, i)) && line_character(line, i) != '(') return false;
    i = line_after_blanks(line, line_after_name(line, i));
    while (char_is_among(line_character(line, i), ",.<>()[]'#")) {
        if (char_is_among(line.text[i], ".#") && line.text[i - 1] == ' ') return false;
        i = line_after_blanks(line, line_after_name(line, line_after_blanks(line, i + 1)));
    }
    if (char_is_among(line_character(line, i), ":+*")) i++;
    return line_character(line, i) == '=' && !char_is_among(line_character(line, i + 1), "=>");
}

static bool looks_typed(Line line, Dialect dialect) {
    const int start = line_after_blanks(line, 0);
    if (line_starts_comment(line, start, dialect)) return false;
    if (has_closing_call(line, dialect)) return true;
    if (dialect == DIALECT_M2 && line_is_word(line, start, "use")) return true;
    if (dialect != DIALECT_SINGULAR) return is_assignment(line);
    Ending ending = {0};
    follow(&ending, line, dialect);
    const bool declares = line_is_word(line, start, "ideal poly ring") && line_has(line, "=");
    return ending.last == ';' || declares || (line_has(line, "=") && char_is_among(ending.last, ",+-*=("));
}

/* Whether the statement may print any text at all, and not just values. */
static bool prints_text(Line line, Dialect dialect) {
    if (dialect == DIALECT_M2) return line_has_word(line, "print printerr") || line_has(line, "<<");
    if (dialect == DIALECT_SAGE) return line_has_word(line, "print show pretty_print");
    if (line_character(line, line_after_blanks(line, 0)) == '"') return true;
    return line_has_word(line, "print printf fprintf dbprint write string");
}

/* The banner */

const uint32_t *transcript_without_banner(const Lexer *L) {
    const int prompt = transcript_first_prompt(L, L->dialect);
    const Line before = {L->text, MAX(prompt, 0)};
    const bool banner = line_has(before, "Macaulay2, version") || line_has(before, "SINGULAR") ||
                        line_has(before, "SageMath");
    if (!banner) return L->text;
    uint32_t *text = memcpy(NEW(L->ctx, uint32_t, L->length + 1), L->text, (size_t)L->length * sizeof *text);
    Ending ending = {.last = ';'};
    for (int start = 0; start < prompt; start += line_at(L, start).length + 1) {
        const Line line = line_at(L, start);
        if (ending.closer || is_unfinished(ending, L->dialect) || looks_typed(line, L->dialect))
            follow(&ending, line, L->dialect);
        else
            for (int i = 0; i < line.length; i++) text[start + i] = ' ';
    }
    return text;
}

/* The session */

typedef enum { TYPED, UNSURE, OUTPUT, LOOSE_OUTPUT } Verdict;

/* What has come since the latest prompt. */
typedef struct {
    int start, end; /* of what was typed */
    bool speaks;    /* the statement at the prompt may print any text */
    bool quiet;     /* the latest statement prints nothing, or only what is marked */
    bool pasted;    /* a loose line was typed */
    bool parted;    /* a blank line or output has come after the latest statement */
    bool failed;
} Entry;

typedef struct {
    const Lexer *L;
    uint32_t *text;
    int first_prompt, last_prompt;
    bool labels;     /* Macaulay2's output is among the text */
    bool has_spoken; /* so a procedure or a name may hold text to print */
    Ending ending;
    Entry entry;
    Transcript result;
    Buffer dropped;
    int stretches, first_dropped, last_dropped; /* the lines are those of the latest stretch */
} Session;

static void survey(Session *session) {
    const Lexer *L = session->L;
    session->first_prompt = transcript_first_prompt(L, L->dialect);
    for (int start = 0; start < L->length; start += line_at(L, start).length + 1) {
        if (after_prompt(line_at(L, start), L->dialect)) session->last_prompt = start;
        session->labels |= L->dialect == DIALECT_M2 && after_label(line_at(L, start), "o", " ");
    }
}

/* A system prompts again only once it has printed all, so a later prompt speaks for output. */
static Verdict judge_statement(const Session *session, Line line, bool later_prompt) {
    const Entry *entry = &session->entry;
    if (entry->pasted) return TYPED;
    if (later_prompt && entry->speaks) return LOOSE_OUTPUT;
    const bool may_speak = entry->speaks || (later_prompt && session->has_spoken && !entry->quiet);
    return may_speak && !has_closing_call(line, session->L->dialect) ? UNSURE : TYPED;
}

static bool has_letter(Line line) {
    for (int i = 0; i < line.length; i++)
        if (char_is_letter(line.text[i])) return true;
    return false;
}

static Verdict judge_loose(const Session *session, Line line, int start) {
    const Dialect dialect = session->L->dialect;
    const Entry *entry = &session->entry;
    const bool later_prompt = start < session->last_prompt;
    const int indent = line_after_blanks(line, 0);
    if (entry->failed && (later_prompt || dialect == DIALECT_SAGE)) return OUTPUT;
    if (session->labels && entry->parted && indent >= LABEL_WIDTH) return OUTPUT;
    if (indent == line.length || line_starts_comment(line, indent, dialect)) return OUTPUT;
    if (closer_of(&session->ending, line, indent, dialect) && !later_prompt) return TYPED;
    if (looks_typed(line, dialect)) return judge_statement(session, line, later_prompt);
    if (!later_prompt && entry->quiet && !entry->failed && char_is_letter(line.text[indent])) return TYPED;
    return has_letter(line) ? LOOSE_OUTPUT : OUTPUT;
}

/* A passage swallows those that lie inside it. */
static void add_passage(Session *session, Passage passage) {
    Transcript *result = &session->result;
    while (result->count && result->passages[result->count - 1].start >= passage.start) result->count--;
    result->passages = ctx_grow(session->L->ctx, result->passages, result->count, sizeof passage);
    result->passages[result->count++] = passage;
}

static void take_error(Session *session) {
    Entry *entry = &session->entry;
    if (!entry->failed)
        add_passage(session, (Passage){.start = entry->start, .end = entry->end, .rejected = true});
    entry->failed = true;
    session->ending.depth = 0;
    session->ending.last = ';';
}

static Line last_statement(Line line) {
    int start = 0;
    for (int i = 0; i < line.length; i++)
        if (line.text[i] == ';' && char_is_letter(line_character(line, line_after_blanks(line, i + 1))))
            start = i + 1;
    return (Line){line.text + start, line.length - start};
}

static void take_typed(Session *session, int start, int length, bool prompted) {
    const Dialect dialect = session->L->dialect;
    const Line typed = {session->text + start, length};
    Entry *entry = &session->entry;
    const bool continues = is_unfinished(session->ending, dialect) || session->ending.closer;
    const bool in_session = session->first_prompt >= 0 && start >= session->first_prompt;
    if (!continues && (prompted || !in_session || entry->failed)) *entry = (Entry){.start = start};
    const bool speaks = prints_text(typed, dialect);
    if (!continues) {
        const bool loads = line_has_word(typed, language_of(dialect)->silent);
        entry->quiet = line_has(last_statement(typed), "=") || loads || !has_letter(typed);
        entry->pasted = !prompted;
    }
    if (continues && last_statement(typed).length < length)
        entry->quiet = line_has(last_statement(typed), "=");
    if (speaks || has_closing_call(typed, dialect)) entry->quiet = false;
    entry->speaks |= speaks;
    entry->parted = false;
    entry->end = start + length;
    session->has_spoken |= speaks;
    follow(&session->ending, typed, dialect);
}

static void end_stretch(Session *session) {
    if (!session->first_dropped) return;
    session->stretches++;
    if (session->stretches <= MOST_LISTED) {
        buffer_print(&session->dropped, "%s%d", session->stretches > 1 ? ", " : "", session->first_dropped);
        if (session->last_dropped > session->first_dropped)
            buffer_print(&session->dropped, "-%d", session->last_dropped);
    }
    if (session->stretches == MOST_LISTED + 1) buffer_add(&session->dropped, ", and more");
    session->first_dropped = 0;
}

static void list_as_dropped(Session *session, int number) {
    if (number > session->last_dropped + 1) end_stretch(session);
    if (!session->first_dropped) session->first_dropped = number;
    session->last_dropped = number;
}

static Verdict judge(Session *session, Line line, int start, bool marked) {
    const Dialect dialect = session->L->dialect;
    const bool prompts = session->first_prompt >= 0 && start >= session->first_prompt;
    if (marked || session->ending.closer) return TYPED;
    if ((prompts || after_arrow(line)) && is_error_message(line, dialect)) {
        take_error(session);
        return OUTPUT;
    }
    if (is_marked_output(line, dialect, prompts)) return OUTPUT;
    if (!prompts || is_unfinished(session->ending, dialect)) return TYPED;
    return judge_loose(session, line, start);
}

static void take_line(Session *session, int start, int number) {
    const Dialect dialect = session->L->dialect;
    const Line line = line_at(session->L, start);
    const int prompt = after_prompt(line, dialect);
    const int mark = MAX(prompt, after_continuation_mark(line, dialect));
    const Verdict verdict = judge(session, line, start, mark > 0);
    const bool kept = verdict == TYPED || verdict == UNSURE;
    for (int i = 0; i < (kept ? mark : line.length); i++) session->text[start + i] = ' ';
    if (start == session->first_prompt) session->ending = (Ending){.last = ';', .assigned = true};
    if (verdict == TYPED) take_typed(session, start, line.length, mark > 0);
    if (verdict == UNSURE) add_passage(session, (Passage){.start = start, .end = start + line.length});
    if (verdict == LOOSE_OUTPUT) list_as_dropped(session, number);
    if (!kept) session->entry.parted = true;
}

Transcript transcript_read(const Lexer *L) {
    Session session = {.L = L, .ending.last = ';', .dropped = buffer_new(L->ctx)};
    session.text = NEW(L->ctx, uint32_t, L->length + 1);
    memcpy(session.text, L->text, (size_t)L->length * sizeof *session.text);
    session.result = (Transcript){.text = session.text, .passages = NEW(L->ctx, Passage, 1)};
    survey(&session);
    int number = 1;
    for (int start = 0; start < L->length; start += line_at(L, start).length + 1)
        take_line(&session, start, number++);
    end_stretch(&session);
    if (session.stretches)
        session.result.note =
            text_print(L->ctx, "lines without a prompt that were taken for output: %s", session.dropped.text);
    return session.result;
}
