/* The text in ASCII, so that the C library can search it. Each character stays one, so an offset here is an
 * offset in the text. */
#include "line.h"

static char narrowed(uint32_t c) {
    enum { ARROW = 0x2192, MAPS_TO = 0x21A6, DOUBLE_ARROW = 0x21D2, OTHER = 0x7F /* is part of no mark */ };
    if (c == '\n') return 0;
    if (c == ARROW || c == MAPS_TO || c == DOUBLE_ARROW) return *LINE_ARROW;
    return (char)(c >= ' ' && c <= '~' ? c : OTHER);
}

char *lines_of(const Lexer *L) {
    char *lines = NEW(L->ctx, char, L->length + 1);
    for (int i = 0; i < L->length; i++) lines[i] = narrowed(L->text[i]);
    return lines;
}

int line_next(const char *lines, int start) { return start + (int)strlen(lines + start) + 1; }
const char *line_after_blanks(const char *at) { return at + strspn(at, " "); }

const char *line_after_name(const char *at) {
    while (char_is_letter(*at) || char_is_digit(*at) || *at == '_') at++;
    return at;
}

const char *line_next_word(const char *at) {
    at = line_after_name(at);
    return *at ? at + 1 : at;
}

bool line_starts(const char *at, const char *text) { return !strncmp(at, text, strlen(text)); }

int line_opening(const char *line, const char *text) {
    const size_t blanks = strspn(line, " ");
    return line_starts(line + blanks, text) ? (int)(blanks + strlen(text)) : 0;
}

bool line_is_word(const char *at, const char *words) {
    const size_t length = (size_t)(line_after_name(at) - at);
    if (length < 1 || length > MAX_NAME) return false;
    Lexer word = {.kind = TOKEN_NAME};
    memcpy(word.name, at, length);
    return lexer_is_any(&word, words);
}

bool line_has_word(const char *line, const char *words) {
    while (*line && !line_is_word(line, words)) line = line_next_word(line);
    return *line != 0;
}

bool line_starts_comment(const char *at, Dialect dialect) {
    for (const char *const *mark = lexer_syntax[dialect].line_comments; *mark; mark++)
        if (line_starts(at, *mark)) return true;
    return false;
}

const char *line_comment_closer(const char *at, Dialect dialect) {
    for (const BlockComment *block = lexer_syntax[dialect].block_comments; block->open; block++)
        if (line_starts(at, block->open)) return block->close;
    return NULL;
}
