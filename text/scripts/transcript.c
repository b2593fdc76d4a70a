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
static int after_label(const char *line, const char *letter, const char *mark) {
    const int number = line_opening(line, letter);
    const int digits = (int)strspn(line + number, "0123456789");
    if (!number || !digits || !line_starts(line + number + digits, mark)) return 0;
    const int end = number + digits + (int)strlen(mark);
    return line[end] == '=' ? 0 : end;
}

static int after_either(const char *line, const char *one, const char *other) {
    return MAX(line_opening(line, one), line_opening(line, other));
}

static int after_prompt(const char *line, Dialect dialect) {
    if (dialect == DIALECT_M2) return MAX(after_label(line, "i", " :"), after_label(line, "ii", " :"));
    if (dialect == DIALECT_SAGE) return after_either(line, "sage:", ">>>");
    return after_either(line, ">", "EXAMPLE:"); /* the command `example` starts so */
}

static int after_continuation_mark(const char *line, Dialect dialect) {
    if (dialect == DIALECT_SAGE) return after_either(line, "....:", "... ");
    return line_opening(line, dialect == DIALECT_SINGULAR ? ". " : "> ");
}

/* The manuals put an arrow before output. */
static int after_arrow(const char *line) { return after_either(line, LINE_ARROW, "==>"); }

static bool is_marked_output(const char *line, Dialect dialect, bool prompts) {
    if (after_arrow(line) || line_opening(line, "```")) return true;
    if (dialect != DIALECT_M2) return false;
    return after_label(line, "o", " :") || (prompts && after_label(line, "o", " ="));
}

static bool is_error_message(const char *line, Dialect dialect) {
    const char *start = line_after_blanks(line + after_arrow(line));
    if (dialect == DIALECT_SINGULAR) return *start == '?';
    if (dialect == DIALECT_M2) return strstr(line, ": error:") && !line_has_word(line, "print");
    const char *name_end = line_after_name(start), *error = strstr(start, "Error");
    if (error && error < name_end && *name_end == ':') return true;
    return strstr(line, "Traceback (most recent call last)");
}

/* Comments and brackets */

/* How the text typed so far ends. */
typedef struct {
    int depth;          /* of the open brackets */
    char last;          /* character, comments aside */
    const char *closer; /* of the comment or the long string that is open, or NULL */
    bool assigned;      /* there has been a = */
} Ending;

/* What ends the comment that starts here, or NULL. A docstring with no code before it is no comment, but the
 * session itself. */
static const char *closer_of(const Ending *ending, const char *at, Dialect dialect) {
    const bool python = (dialect == DIALECT_UNKNOWN || dialect == DIALECT_SAGE) && ending->assigned;
    if (python && line_starts(at, "\"\"\"")) return "\"\"\"";
    if (python && line_starts(at, "'''")) return "'''";
    return line_comment_closer(at, dialect);
}

static void follow_character(Ending *ending, char c, bool quoted) {
    if (c != ' ') ending->last = c;
    if (quoted) return;
    ending->assigned |= c == '=';
    if (char_is_among(c, "([{")) ending->depth++;
    if (char_is_among(c, ")]}") && ending->depth) ending->depth--;
}

static void follow(Ending *ending, const char *line, Dialect dialect) {
    bool quoted = false;
    for (const char *at = line; *at; at++) {
        if (ending->closer) {
            if (!line_starts(at, ending->closer)) continue;
            at += strlen(ending->closer) - 1;
            ending->closer = NULL;
        } else if (!quoted && line_starts_comment(at, dialect)) {
            return;
        } else if (!quoted && closer_of(ending, at, dialect)) {
            ending->closer = closer_of(ending, at, dialect);
            at += strlen(ending->closer) - 1; /* the opener is as long */
        } else {
            quoted ^= *at == '"';
            follow_character(ending, *at, quoted);
        }
    }
}

static bool is_unfinished(Ending ending, Dialect dialect) {
    if (ending.depth) return true;
    if (dialect == DIALECT_SINGULAR) return !char_is_among(ending.last, ";}");
    return char_is_among(ending.last, "+-*/^=>,|\\");
}

int transcript_first_prompt(const Lexer *L, Dialect dialect) {
    const char *lines = lines_of(L);
    Ending ending = {0};
    for (int start = 0; start < L->length; start = line_next(lines, start)) {
        if (!ending.closer && after_prompt(lines + start, dialect)) return start;
        follow(&ending, lines + start, L->dialect);
    }
    return -1;
}

/* The shape of a line */

static bool has_closing_call(const char *line, Dialect dialect) {
    const Language *language = language_of(dialect);
    for (const char *at = line; *at; at = line_next_word(at)) {
        if (!char_is_letter(*at)) continue;
        const bool called = line_opening(line_after_name(at), "(");
        for (int topic = 0; topic < FIRST_MEASURE; topic++) {
            const bool plain_word = !topic_is_firm((Topic)topic); /* genus may stand in a message */
            const bool needs_bracket = dialect != DIALECT_M2 || (plain_word && at > line);
            if ((called || !needs_bracket) && line_is_word(at, language->closing[topic])) return true;
        }
    }
    return false;
}

/* Its first = comes after names with signs between them, as in `time I =`, `R.<x,y> =` or `L[0] +=`. */
static bool is_assignment(const char *line) {
    const char *at = line_after_blanks(line);
    if (*at == '%') at++;
    if (line_is_word(at, "time elapsedTime")) at = line_after_blanks(line_after_name(at));
    if (!char_is_letter(*at) && *at != '(') return false;
    at = line_after_blanks(line_after_name(at));
    while (char_is_among(*at, ",.<>()[]'#")) {
        if (char_is_among(*at, ".#") && at[-1] == ' ') return false;
        at = line_after_blanks(line_after_name(line_after_blanks(at + 1)));
    }
    if (char_is_among(*at, ":+*")) at++;
    return *at == '=' && !char_is_among(at[1], "=>");
}

static bool looks_typed(const char *line, Dialect dialect) {
    const char *start = line_after_blanks(line);
    if (line_starts_comment(start, dialect)) return false;
    if (has_closing_call(line, dialect)) return true;
    if (dialect == DIALECT_M2 && line_is_word(start, "use")) return true;
    if (dialect != DIALECT_SINGULAR) return is_assignment(line);
    Ending ending = {0};
    follow(&ending, line, dialect);
    const bool declares = line_is_word(start, "ideal poly ring") && strstr(line, "=");
    return ending.last == ';' || declares || (strstr(line, "=") && char_is_among(ending.last, ",+-*=("));
}

/* Whether the statement may print any text at all, and not just values. */
static bool prints_text(const char *line, Dialect dialect) {
    if (dialect == DIALECT_M2) return line_has_word(line, "print printerr") || strstr(line, "<<");
    if (dialect == DIALECT_SAGE) return line_has_word(line, "print show pretty_print");
    if (*line_after_blanks(line) == '"') return true;
    return line_has_word(line, "print printf fprintf dbprint write string");
}

/* The banner */

/* The text, with blanks wherever its lines have them. */
static const uint32_t *blanked(const Lexer *L, const char *lines) {
    uint32_t *text = NEW(L->ctx, uint32_t, L->length + 1);
    for (int i = 0; i < L->length; i++) text[i] = lines[i] == ' ' ? ' ' : L->text[i];
    return text;
}

const uint32_t *transcript_without_banner(const Lexer *L) {
    const int prompt = transcript_first_prompt(L, L->dialect);
    char *lines = lines_of(L);
    bool banner = false;
    Ending ending = {.last = ';'};
    for (int start = 0; start < prompt; start = line_next(lines, start)) {
        char *line = lines + start;
        banner |= strstr(line, "Macaulay2, version") || strstr(line, "SINGULAR") || strstr(line, "SageMath");
        if (ending.closer || is_unfinished(ending, L->dialect) || looks_typed(line, L->dialect))
            follow(&ending, line, L->dialect);
        else
            memset(line, ' ', strlen(line));
    }
    return banner ? blanked(L, lines) : L->text;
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
    int first_prompt, last_prompt;
    bool labels;     /* Macaulay2's output is among the text */
    bool has_spoken; /* so a procedure or a name may hold text to print */
    Ending ending;
    Entry entry;
    Transcript result;
} Session;

static void survey(Session *session, const char *lines) {
    const Lexer *L = session->L;
    session->first_prompt = transcript_first_prompt(L, L->dialect);
    for (int start = 0; start < L->length; start = line_next(lines, start)) {
        if (after_prompt(lines + start, L->dialect)) session->last_prompt = start;
        session->labels |= L->dialect == DIALECT_M2 && after_label(lines + start, "o", " ");
    }
}

/* A system prompts again only once it has printed all, so a later prompt speaks for output. */
static Verdict judge_statement(const Session *session, const char *line, bool later_prompt) {
    const Entry *entry = &session->entry;
    if (entry->pasted) return TYPED;
    if (later_prompt && entry->speaks) return LOOSE_OUTPUT;
    const bool may_speak = entry->speaks || (later_prompt && session->has_spoken && !entry->quiet);
    return may_speak && !has_closing_call(line, session->L->dialect) ? UNSURE : TYPED;
}

static bool has_letter(const char *line) {
    while (*line && !char_is_letter(*line)) line++;
    return *line != 0;
}

static Verdict judge_loose(const Session *session, const char *line, int start) {
    const Dialect dialect = session->L->dialect;
    const Entry *entry = &session->entry;
    const bool later_prompt = start < session->last_prompt;
    const char *first = line_after_blanks(line);
    if (entry->failed && (later_prompt || dialect == DIALECT_SAGE)) return OUTPUT;
    if (session->labels && entry->parted && first - line >= LABEL_WIDTH) return OUTPUT;
    if (!*first || line_starts_comment(first, dialect)) return OUTPUT;
    if (closer_of(&session->ending, first, dialect) && !later_prompt) return TYPED;
    if (looks_typed(line, dialect)) return judge_statement(session, line, later_prompt);
    if (!later_prompt && entry->quiet && !entry->failed && char_is_letter(*first)) return TYPED;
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

static const char *last_statement(const char *line) {
    for (const char *at = strchr(line, ';'); at; at = strchr(at + 1, ';'))
        if (char_is_letter(*line_after_blanks(at + 1))) line = at + 1;
    return line;
}

static void take_typed(Session *session, const char *typed, int start, bool prompted) {
    const Dialect dialect = session->L->dialect;
    Entry *entry = &session->entry;
    const bool continues = is_unfinished(session->ending, dialect) || session->ending.closer;
    const bool in_session = session->first_prompt >= 0 && start >= session->first_prompt;
    if (!continues && (prompted || !in_session || entry->failed)) *entry = (Entry){.start = start};
    const bool speaks = prints_text(typed, dialect);
    if (!continues) {
        const bool loads = line_has_word(typed, language_of(dialect)->silent);
        entry->quiet = strstr(last_statement(typed), "=") || loads || !has_letter(typed);
        entry->pasted = !prompted;
    }
    if (continues && last_statement(typed) != typed) entry->quiet = strstr(last_statement(typed), "=");
    if (speaks || has_closing_call(typed, dialect)) entry->quiet = false;
    entry->speaks |= speaks;
    entry->parted = false;
    entry->end = start + (int)strlen(typed);
    session->has_spoken |= speaks;
    follow(&session->ending, typed, dialect);
}

static Verdict judge(Session *session, const char *line, int start, bool marked) {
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

/* Puts blanks in place of all that was not typed. */
static Verdict take_line(Session *session, char *line, int start) {
    const Dialect dialect = session->L->dialect;
    const size_t length = strlen(line);
    const int mark = MAX(after_prompt(line, dialect), after_continuation_mark(line, dialect));
    const Verdict verdict = judge(session, line, start, mark > 0);
    const bool kept = verdict == TYPED || verdict == UNSURE;
    memset(line, ' ', kept ? MIN((size_t)mark, length) : length);
    if (start == session->first_prompt) session->ending = (Ending){.last = ';', .assigned = true};
    if (verdict == TYPED) take_typed(session, line, start, mark > 0);
    if (verdict == UNSURE) add_passage(session, (Passage){.start = start, .end = start + (int)length});
    if (!kept) session->entry.parted = true;
    return verdict;
}

/* Lists the stretches of lines that are loose output, or returns NULL. The lines count from 1. */
static const char *note_on_output(Context *ctx, const bool *loose, int count) {
    Buffer list = buffer_new(ctx);
    int stretches = 0;
    for (int line = 1; line <= count && stretches <= MOST_LISTED; line++) {
        if (loose[line] && !loose[line - 1]) {
            stretches++;
            if (stretches <= MOST_LISTED) buffer_print(&list, "%s%d", stretches > 1 ? ", " : "", line);
        } else if (loose[line] && !loose[line + 1]) {
            buffer_print(&list, "-%d", line);
        }
    }
    if (stretches > MOST_LISTED) buffer_add(&list, ", and more");
    return stretches ? text_print(ctx, "lines without a prompt that were taken for output: %s", list.text)
                     : NULL;
}

Transcript transcript_read(const Lexer *L) {
    Session session = {.L = L, .ending.last = ';', .result.passages = NEW(L->ctx, Passage, 1)};
    char *lines = lines_of(L);
    bool *loose = NEW(L->ctx, bool, L->length + 2);
    survey(&session, lines);
    int count = 0;
    for (int start = 0; start < L->length; start = line_next(lines, start)) {
        count++;
        loose[count] = take_line(&session, lines + start, start) == LOOSE_OUTPUT;
    }
    session.result.text = blanked(L, lines);
    session.result.note = note_on_output(L->ctx, loose, count);
    return session.result;
}
