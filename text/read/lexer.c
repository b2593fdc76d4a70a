/* See lexer.h. */
#include "lexer.h"

enum { INVALID = 0xFFFD, BYTE_ORDER_MARK = 0xFEFF, SUPERSCRIPT_MINUS = 0x207B };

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

/* Decoding */

static uint32_t read_utf8(const unsigned char *bytes, size_t size, size_t *at) {
    const uint32_t first = bytes[(*at)++];
    if (first < 0x80) return first;
    const size_t more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
    uint32_t c = first & (0x3FU >> more);
    if (first < 0xC2 || size - *at < more) return INVALID;
    for (size_t i = 0; i < more; i++) {
        if ((bytes[*at + i] & 0xC0) != 0x80) return INVALID;
        c = c << 6 | (bytes[*at + i] & 0x3FU);
    }
    *at += more;
    return c < 0x80 ? INVALID : c;
}

static uint32_t read_wide(const unsigned char *bytes, size_t size, size_t *at, size_t width, bool big) {
    uint32_t c = 0;
    for (size_t i = 0; i < width && *at + width <= size; i++)
        c = c << 8 | bytes[*at + (big ? i : width - 1 - i)];
    *at += width;
    return *at > size ? INVALID : c;
}

/* Look-alikes of ASCII characters. */
static uint32_t plain(uint32_t c) {
    static const uint16_t table[][3] = {
        {0x2010, 0x2015, '-'},  {0x2212, 0x2212, '-'}, {0x00A0, 0x00A0, ' '},  {0x2000, 0x200D, ' '},
        {0x202F, 0x202F, ' '},  {0x205F, 0x2060, ' '}, {0x3000, 0x3000, ' '},  {0xFEFF, 0xFEFF, ' '},
        {0x0009, 0x0009, ' '},  {0x001A, 0x001A, ' '}, {0x000B, 0x000D, '\n'}, {0x0085, 0x0085, '\n'},
        {0x2028, 0x2029, '\n'}, {0x00B7, 0x00B7, '*'}, {0x00D7, 0x00D7, '*'},  {0x22C5, 0x22C5, '*'},
        {0x2217, 0x2219, '*'},  {0x2062, 0x2062, '*'}, {0x02C6, 0x02C6, '^'},  {0x201C, 0x201D, '"'},
        {0x2018, 0x2019, '\''}, {0x27E8, 0x27E8, '<'}, {0x27E9, 0x27E9, '>'},  {0x2329, 0x2329, '<'},
        {0x232A, 0x232A, '>'},  {0x3008, 0x3008, '<'}, {0x3009, 0x3009, '>'},  {0x210E, 0x210E, 'h'},
        {0x2044, 0x2044, '/'},  {0x2215, 0x2215, '/'}};
    if (c >= ' ' && c < 0x7F) return c;
    if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!'; /* full width */
    if (c >= 0x1D400 && c < 0x1D6A4) {                       /* mathematical alphabets */
        const uint32_t letter = (c - 0x1D400) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    for (size_t i = 0; i < sizeof table / sizeof *table; i++)
        if (c >= table[i][0] && c <= table[i][1]) return table[i][2];
    return c;
}

Lexer lexer_new(Context *ctx, char *message, const char *file, const char *bytes, size_t size,
                Dialect dialect) {
    const unsigned char *b = (const unsigned char *)bytes;
    Lexer L = {.ctx = ctx, .file = file, .message = message, .dialect = dialect};
    if (size > MAX_FILE_SIZE) lexer_fail(&L, "the input is larger than the limit of 4 MiB");
    /* Text that starts with a byte-order mark, or with ASCII, shows its width in its first bytes. */
    const bool big = size >= 2 && (!b[0] || (b[0] == 0xFE && b[1] == 0xFF));
    const bool little = size >= 2 && (!b[1] || (b[0] == 0xFF && b[1] == 0xFE));
    const size_t width = size >= 4 && ((!b[0] && !b[1]) || (little && !b[2] && !b[3])) ? 4
                         : big || little                                               ? 2
                                                                                       : 1;
    uint32_t *text = NEW(ctx, uint32_t, size / width + 1), previous = 0;
    for (size_t at = 0; at < size;) {
        uint32_t c = width == 1 ? read_utf8(b, size, &at) : read_wide(b, size, &at, width, big);
        if (width == 2 && c >> 10 == 0x36 && at < size)
            c = 0x10000 + ((c & 0x3FF) << 10 | (read_wide(b, size, &at, 2, big) & 0x3FF));
        if (!(c == '\n' && previous == '\r') && !(c == BYTE_ORDER_MARK && !L.length))
            text[L.length++] = plain(c);
        previous = c;
    }
    L.text = text;
    return L;
}

/* Tokens */

static uint32_t ahead(const Lexer *L, int offset) {
    return L->at + offset < L->length ? L->text[L->at + offset] : 0;
}
static bool is_digit(uint32_t c) { return c >= '0' && c <= '9'; }
static bool is_letter(uint32_t c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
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
    const bool any = L->dialect == DIALECT_UNKNOWN, singular = any || L->dialect == DIALECT_SINGULAR,
               m2 = any || L->dialect == DIALECT_M2;
    const char *end = singular && skip(L, "/*") ? "*/" : m2 && skip(L, "-*") ? "*-" : NULL;
    if (end) {
        for (; !skip(L, end); L->at++)
            if (L->at >= L->length) lexer_fail(L, "this comment never ends");
        return true;
    }
    if (!(singular && skip(L, "//")) && !(m2 && skip(L, "--")) &&
        !((any || (!singular && !m2)) && skip(L, "#")))
        return false;
    while (L->at < L->length && ahead(L, 0) != '\n') L->at++;
    return true;
}

static void add_to_name(Lexer *L, int *length, uint32_t c) {
    if (*length == MAX_NAME) lexer_fail(L, "a name may have at most %d characters", MAX_NAME);
    L->name[(*length)++] = (char)c;
    L->name[*length] = 0;
}

/* After x_, reads {3,1} or (3,1), if that is what follows. */
static bool read_indices(Lexer *L, int *length) {
    const uint32_t close = ahead(L, 0) == '{' ? '}' : ')';
    int end = 1;
    if (ahead(L, 0) != '{' && ahead(L, 0) != '(') return false;
    while (is_digit(ahead(L, end)) || ahead(L, end) == ',' || ahead(L, end) == ' ' ||
           (close == '}' && is_letter(ahead(L, end))))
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
    const bool underscores = L->dialect != DIALECT_M2; /* there, _ is an operator */
    int length = 0;
    for (uint32_t previous = 0;; previous = L->text[L->at - 1]) {
        const uint32_t c = ahead(L, 0);
        if (is_greek(c)) {
            for (const char *letter = greek[c - 0x3B1]; *letter; letter++)
                add_to_name(L, &length, (uint32_t)*letter);
        } else if (is_subscript(c)) {
            if (!is_subscript(previous)) add_to_name(L, &length, '_');
            add_to_name(L, &length, c - 0x2080 + '0');
        } else if (is_letter(c) || is_digit(c) || (c == '_' && underscores) ||
                   (c == '\'' && L->dialect != DIALECT_SAGE)) {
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
    if (c == INVALID) return fault(L, "these bytes are not UTF-8 or UTF-16 text; save the file as UTF-8");
    if (c == SUPERSCRIPT_MINUS) return fault(L, "an exponent cannot be negative");
    if (L->dialect != DIALECT_QTH) return fault(L, "unexpected character");
    lexer_fail(L, "unexpected character U+%s", code);
}

/* After the opening mark. */
static int read_string(Lexer *L, const char *mark) {
    const int from = L->at;
    const bool one_line = !mark[1] && L->dialect != DIALECT_SINGULAR && L->dialect != DIALECT_M2;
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
    const uint32_t c = ahead(L, 0);
    if (L->at >= L->length) return TOKEN_END;
    if (is_letter(c) || is_greek(c)) {
        read_name(L);
        return TOKEN_NAME;
    }
    if (is_digit(c)) {
        while (is_digit(ahead(L, 0))) add_digit(L, (int)ahead(L, 0) - '0');
        if (ahead(L, 0) == '.' && is_digit(ahead(L, 1)))
            return fault(L, "decimals are not exact; write a fraction, such as 3/2");
        return TOKEN_NUMBER;
    }
    if (superscript(c) >= 0) return read_superscript(L);
    if (c == SUPERSCRIPT_MINUS && superscript(ahead(L, 1)) >= 0 && L->dialect == DIALECT_QTH)
        return read_superscript(L);
    if (L->dialect == DIALECT_SAGE && skip(L, "\"\"\"")) return read_string(L, "\"\"\"");
    if (L->dialect == DIALECT_SAGE && skip(L, "'''")) return read_string(L, "'''");
    if (L->dialect == DIALECT_M2 && skip(L, "///")) return read_string(L, "///");
    if (skip(L, "\"")) return read_string(L, "\"");
    if (L->dialect != DIALECT_M2 && L->dialect != DIALECT_SINGULAR && skip(L, "'"))
        return read_string(L, "'");
    if (skip(L, "**"))
        return L->dialect == DIALECT_M2 ? fault(L, "** is Macaulay2's tensor product; a power is ^") : '^';
    if (skip(L, "\\cdot") || skip(L, "\\times")) return '*';
    if (skip(L, "\\langle")) return '<';
    if (skip(L, "\\rangle")) return '>';
    if (skip(L, "..")) return TOKEN_RANGE;
    if (skip(L, "=>")) return TOKEN_ARROW;
    if (skip(L, ":=")) return '=';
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
    for (size_t length = 0; L->kind == TOKEN_NAME && *names; names += length + (names[length] == ' ')) {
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

const char *lexer_quote(const Lexer *L) {
    if (L->kind == TOKEN_END) return "the end of the input";
    if (L->kind == TOKEN_SUPERSCRIPT) return "a superscript";
    if (L->kind == TOKEN_NAME) return text_print(L->ctx, "'%s'", L->name);
    char text[24] = {0};
    for (int i = 0; i < MIN(L->at - L->start, 20); i++)
        text[i] = (char)(L->text[L->start + i] - ' ' < 95 ? L->text[L->start + i] : '?');
    return text_print(L->ctx, "'%s'", text);
}

void lexer_expect(Lexer *L, int kind) {
    const char wanted[] = {'\'', (char)(kind & 127), '\'', 0};
    if (lexer_accept(L, kind)) return;
    if (L->kind == TOKEN_FAULT) lexer_fail(L, "%s", L->fault);
    lexer_fail(L, "expected %s, found %s",
               kind == TOKEN_NAME     ? "a name"
               : kind == TOKEN_STRING ? "a string"
               : kind == TOKEN_ARROW  ? "'=>'"
               : kind == TOKEN_END    ? "the end of the input"
                                      : wanted,
               lexer_quote(L));
}
