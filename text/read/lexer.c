/* One lexer serves problem files and all scripts, and a table says how their marks differ. A Lexer is a value
 * and owns nothing, so a copy of one looks ahead, or keeps a place for an error. */
#include "lexer.h"

#include "encoding.h"

enum { SUPERSCRIPT_MINUS = 0x207B };

const Syntax lexer_syntax[DIALECTS] = {
    [DIALECT_UNKNOWN] = {.line_comments = {"//", "--", "#"},
                         .block_comments = {{"/*", "*/"}, {"-*", "*-"}},
                         .quotes = {"\"", "'"},
                         .in_names = "_'"},
    [DIALECT_QTH] = {.line_comments = {"#"}, .quotes = {"\"", "'"}, .in_names = "_'"},
    [DIALECT_SINGULAR] = {.line_comments = {"//"},
                          .block_comments = {{"/*", "*/"}},
                          .quotes = {"\""},
                          .in_names = "_'",
                          .strings_span_lines = true},
    [DIALECT_M2] = {.line_comments = {"--"},
                    .block_comments = {{"-*", "*-"}},
                    .quotes = {"///", "\""},
                    .in_names = "'",
                    .strings_span_lines = true},
    [DIALECT_SAGE] = {.line_comments = {"#"}, .quotes = {"\"\"\"", "'''", "\"", "'"}, .in_names = "_"}};

/* Errors */

Place lexer_place(const Lexer *L) {
    Place place = L->anchor;
    for (; place.offset < L->start; place.offset++) {
        place.line += L->text[place.offset] == '\n';
        place.column = L->text[place.offset] == '\n' ? 0 : place.column + 1;
    }
    return place;
}

const char *lexer_message(const Lexer *L, const char *text) {
    const Place place = lexer_place(L);
    const size_t length = strlen(L->file), shown = MAX_MESSAGE / 2;
    return text_print(L->ctx, "%s:%d:%d: %s", L->file + (length > shown ? length - shown : 0), place.line + 1,
                      place.column + 1, text);
}

void lexer_raise(const Lexer *L, const char *message) {
    memcpy(L->message, message, MIN(strlen(message) + 1, MAX_MESSAGE));
    L->message[MAX_MESSAGE - 1] = 0;
    ctx_fail(L->ctx, FAIL_INPUT, L->message);
}

void lexer_fail(const Lexer *L, const char *format, ...) {
    Buffer b = buffer_new(L->ctx);
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&b, format, arguments);
    va_end(arguments);
    lexer_raise(L, lexer_message(L, b.text));
}

bool lexer_try(const Lexer *L, void (*body)(void *), void *data) {
    const Failure failure = ctx_try(L->ctx, body, data);
    if (failure != FAIL_NONE && failure != FAIL_INPUT) ctx_fail(L->ctx, failure, L->ctx->reason);
    return failure == FAIL_NONE;
}

const char *lexer_refusal(const Lexer *L) {
    const char *reason = L->ctx->reason;
    return reason == L->message ? text_print(L->ctx, "%s", reason) : lexer_message(L, reason);
}

void lexer_check_name(const Lexer *at, size_t length) {
    if (length > MAX_NAME) lexer_fail(at, "a name may have at most %d characters", MAX_NAME);
}

void lexer_check_depth(const Lexer *at, int depth) {
    if (depth > MAX_NESTING) lexer_fail(at, "the nesting is deeper than the limit of %d", MAX_NESTING);
}

Lexer lexer_new(Context *ctx, char *message, const char *file, const char *bytes, size_t size,
                Dialect dialect) {
    Lexer L = {.ctx = ctx, .file = file, .message = message, .dialect = dialect};
    if (size > MAX_FILE_SIZE) lexer_fail(&L, "the input is larger than the limit of 4 MiB");
    L.text = encoding_decode(ctx, (const unsigned char *)bytes, size, &L.length);
    return L;
}

Lexer lexer_of_option(const Lexer *like, const char *option, const char *text) {
    Lexer L = lexer_new(like->ctx, like->message, option, text, strlen(text), DIALECT_QTH);
    L.is_option = true;
    lexer_next(&L);
    return L;
}

/* Tokens */

static uint32_t ahead(const Lexer *L, int offset) {
    return L->at + offset < L->length ? L->text[L->at + offset] : 0;
}
static bool is_greek(uint32_t c) { return c >= 0x3B1 && c <= 0x3C9; }
static bool is_subscript(uint32_t c) { return c >= 0x2080 && c <= 0x2089; }

static int superscript(uint32_t c) {
    if (c == 0xB9) return 1;
    if (c == 0xB2 || c == 0xB3) return (int)c - 0xB0;
    return c == 0x2070 || (c >= 0x2074 && c <= 0x2079) ? (int)c - 0x2070 : -1;
}

static bool skip(Lexer *L, const char *word) {
    int i = 0;
    while (word[i] && ahead(L, i) == (unsigned char)word[i]) i++;
    if (!word[i]) L->at += i;
    return !word[i];
}

static bool skip_comment(Lexer *L) {
    const Syntax *syntax = lexer_syntax + L->dialect;
    for (const BlockComment *block = syntax->block_comments; block->open; block++) {
        if (!skip(L, block->open)) continue;
        for (; !skip(L, block->close); L->at++)
            if (L->at >= L->length) lexer_fail(L, "this comment never ends");
        return true;
    }
    for (const char *const *mark = syntax->line_comments; *mark; mark++) {
        if (!skip(L, *mark)) continue;
        while (L->at < L->length && ahead(L, 0) != '\n') L->at++;
        return true;
    }
    return false;
}

static void add_to_name(Lexer *L, int *length, uint32_t c) {
    lexer_check_name(L, (size_t)*length + 1);
    L->name[(*length)++] = (char)c;
    L->name[*length] = 0;
}

/* After x_, reads {3,1} or (3,1), if that is what follows. */
static bool read_indices(Lexer *L, int *length) {
    const uint32_t close = ahead(L, 0) == '{' ? '}' : ')';
    int end = 1;
    if (ahead(L, 0) != '{' && ahead(L, 0) != '(') return false;
    while (char_is_digit(ahead(L, end)) || ahead(L, end) == ',' || ahead(L, end) == ' ' ||
           (close == '}' && char_is_letter(ahead(L, end))))
        end++;
    if (end == 1 || ahead(L, end) != close) return false;
    for (int i = 1; i < end; i++)
        if (ahead(L, i) != ' ') add_to_name(L, length, ahead(L, i) == ',' ? '_' : ahead(L, i));
    L->at += end + 1;
    return true;
}

static void read_name(Lexer *L) {
    static const char *const greek[] = {"alpha",   "beta", "gamma", "delta",  "epsilon", "zeta", "eta",
                                        "theta",   "iota", "kappa", "lambda", "mu",      "nu",   "xi",
                                        "omicron", "pi",   "rho",   "sigma",  "sigma",   "tau",  "upsilon",
                                        "phi",     "chi",  "psi",   "omega"};
    int length = 0;
    for (uint32_t previous = 0;; previous = L->text[L->at - 1]) {
        const uint32_t c = ahead(L, 0);
        if (is_greek(c)) {
            for (const char *letter = greek[c - 0x3B1]; *letter; letter++)
                add_to_name(L, &length, (uint32_t)*letter);
        } else if (is_subscript(c)) {
            if (!is_subscript(previous)) add_to_name(L, &length, '_');
            add_to_name(L, &length, c - 0x2080 + '0');
        } else if (char_is_letter(c) || char_is_digit(c) ||
                   char_is_among(c, lexer_syntax[L->dialect].in_names)) {
            add_to_name(L, &length, c);
        } else if (!(c == ',' && is_subscript(previous) && is_subscript(ahead(L, 1)))) {
            return;
        }
        L->at++;
        if (c == '_' && read_indices(L, &length)) return;
    }
}

static void add_digit(Lexer *L, int digit) {
    L->number = L->number >= INT64_MAX / 100 ? INT64_MAX : 10 * L->number + digit;
    L->at++;
}

/* A script's reader complains of a faulty token only if it needs it. */
static int fault(Lexer *L, const char *reason) {
    if (L->dialect == DIALECT_QTH) lexer_fail(L, "%s", reason);
    L->fault = reason;
    L->at = MAX(L->at, L->start + 1);
    return TOKEN_FAULT;
}

static int odd_character(Lexer *L, uint32_t c) {
    char code[7] = {0};
    const int digits = c > 0xFFFF ? 6 : 4;
    for (int i = 0; i < digits; i++) code[i] = "0123456789ABCDEF"[c >> 4 * (digits - 1 - i) & 15];
    if (c == INVALID_CHARACTER)
        return fault(L, "these bytes are not UTF-8 or UTF-16 text; save the file as UTF-8");
    if (c == SUPERSCRIPT_MINUS) return fault(L, "an exponent cannot be negative");
    if (L->dialect != DIALECT_QTH) return fault(L, "unexpected character");
    lexer_fail(L, "unexpected character U+%s", code);
}

/* After the opening mark. */
static int read_string(Lexer *L, const char *mark) {
    const int from = L->at;
    const bool one_line = !mark[1] && !lexer_syntax[L->dialect].strings_span_lines;
    while (!skip(L, mark)) {
        if (L->at >= L->length || (one_line && ahead(L, 0) == '\n')) {
            L->at = from;
            return fault(L, "this string never ends");
        }
        L->at += ahead(L, 0) == '\\' && *mark != '/' ? 2 : 1;
    }
    return mark[1] ? fault(L, "cannot honour a long string") : TOKEN_STRING;
}

static int read_superscript(Lexer *L) {
    const bool negative = ahead(L, 0) == SUPERSCRIPT_MINUS;
    if (negative) L->at++;
    while (superscript(ahead(L, 0)) >= 0) add_digit(L, superscript(ahead(L, 0)));
    if (negative) L->number = -L->number;
    return TOKEN_SUPERSCRIPT;
}

static int read_token(Lexer *L) {
    static const struct {
        const char *text;
        int kind;
    } signs[] = {{"\\cdot", '*'},     {"\\times", '*'},    {"\\langle", '<'}, {"\\rangle", '>'},
                 {"..", TOKEN_RANGE}, {"=>", TOKEN_ARROW}, {":=", '='}};
    const uint32_t c = ahead(L, 0);
    if (L->at >= L->length) return TOKEN_END;
    if (char_is_letter(c) || is_greek(c)) {
        read_name(L);
        return TOKEN_NAME;
    }
    if (char_is_digit(c)) {
        while (char_is_digit(ahead(L, 0))) add_digit(L, (int)ahead(L, 0) - '0');
        if (ahead(L, 0) == '.' && char_is_digit(ahead(L, 1)))
            return fault(L, "decimals are not exact; write a fraction, such as 3/2");
        return TOKEN_NUMBER;
    }
    const bool minus = c == SUPERSCRIPT_MINUS && L->dialect == DIALECT_QTH;
    if (superscript(minus ? ahead(L, 1) : c) >= 0) return read_superscript(L);
    for (const char *const *quote = lexer_syntax[L->dialect].quotes; *quote; quote++)
        if (skip(L, *quote)) return read_string(L, *quote);
    if (skip(L, "**"))
        return L->dialect == DIALECT_M2 ? fault(L, "** is Macaulay2's tensor product; a power is ^") : '^';
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (skip(L, signs[i].text)) return signs[i].kind;
    if (L->dialect != DIALECT_QTH && (skip(L, "==") || skip(L, "!=") || skip(L, "<="))) {
        skip(L, "=");
        return TOKEN_COMPARISON;
    }
    if (c < ' ' || c > '~') return odd_character(L, c);
    L->at++;
    return (int)c;
}

void lexer_next(Lexer *L) {
    const int from = L->at;
    L->anchor = lexer_place(L);
    L->new_line = !from;
    for (bool blank = true; blank;) {
        L->start = L->at;
        L->new_line |= ahead(L, 0) == '\n';
        blank = skip(L, " ") || skip(L, "\n") || skip(L, "\\ ") || skip(L, "\\,") || skip(L, "\\\n") ||
                skip_comment(L);
    }
    L->spaced = L->at > from;
    L->number = 0;
    L->name[0] = 0;
    L->kind = read_token(L);
}

Lexer lexer_peek(const Lexer *L) {
    Lexer next = *L;
    lexer_next(&next);
    return next;
}

const Lexer *lexer_keep(const Lexer *L) { return memcpy(NEW(L->ctx, Lexer, 1), L, sizeof *L); }

int lexer_closing(const Lexer *L) {
    if (L->kind == '(') return ')';
    if (L->kind == '[') return ']';
    if (L->kind == '{') return '}';
    return L->kind == '<' && L->dialect == DIALECT_QTH ? '>' : 0;
}

Lexer lexer_inside(const Lexer *L) {
    Lexer inside = *L;
    inside.dialect = DIALECT_QTH;
    inside.length = L->at - 1;
    inside.at = L->start + 1;
    lexer_next(&inside);
    return inside;
}

/* The words of a problem file may come in any case. */
bool lexer_is_any(const Lexer *L, const char *names) {
    const int fold = L->dialect == DIALECT_QTH ? 32 : 0;
    for (size_t length = 0; L->kind == TOKEN_NAME && names && *names;
         names += length + (names[length] == ' ')) {
        size_t i = 0;
        length = strcspn(names, " ");
        while (i < length && L->name[i] && (L->name[i] | fold) == (names[i] | fold)) i++;
        if (i == length && !L->name[i]) return true;
    }
    return false;
}

bool lexer_accept(Lexer *L, int kind) {
    if (L->kind != kind) return false;
    lexer_next(L);
    return true;
}

bool lexer_accept_any(Lexer *L, const char *names) {
    return lexer_is_any(L, names) && lexer_accept(L, TOKEN_NAME);
}

char *lexer_excerpt(const Lexer *L, int length) {
    char *text = NEW(L->ctx, char, length + 1);
    for (int i = 0; i < length; i++) {
        const uint32_t c = L->text[L->start + i];
        text[i] = (char)(c >= ' ' && c <= '~' ? c : '?');
    }
    return text;
}

const char *lexer_quote(const Lexer *L) {
    enum { LONGEST_QUOTE = 20 }; /* characters; enough to find the place by */
    if (L->kind == TOKEN_END) return "the end of the input";
    if (L->kind == TOKEN_SUPERSCRIPT) return "a superscript";
    if (L->kind == TOKEN_NAME) return text_print(L->ctx, "'%s'", L->name);
    return text_print(L->ctx, "'%s'", lexer_excerpt(L, MIN(L->at - L->start, LONGEST_QUOTE)));
}

void lexer_expect(Lexer *L, int kind) {
    if (lexer_accept(L, kind)) return;
    if (L->kind == TOKEN_FAULT) lexer_fail(L, "%s", L->fault);
    const char sign[] = {'\'', (char)(kind & INT8_MAX), '\'', 0};
    const char *wanted = kind == TOKEN_END ? "the end of the input" : sign;
    lexer_fail(L, "expected %s, found %s", kind == TOKEN_NAME ? "a name" : wanted, lexer_quote(L));
}
