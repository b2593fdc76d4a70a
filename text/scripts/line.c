/* Looking for characters and words in a line. No position is ever out of bounds: past the end stands 0. */
#include "line.h"

Line line_at(const Lexer *L, int start) {
    int end = start;
    while (end < L->length && L->text[end] != '\n') end++;
    return (Line){L->text + start, end - start};
}

uint32_t line_character(Line line, int i) { return i < line.length ? line.text[i] : 0; }
static bool is_in_name(uint32_t c) { return char_is_letter(c) || char_is_digit(c) || c == '_'; }

int line_after_blanks(Line line, int i) {
    while (line_character(line, i) == ' ') i++;
    return i;
}

int line_after_digits(Line line, int i) {
    while (char_is_digit(line_character(line, i))) i++;
    return i;
}

int line_after_name(Line line, int i) {
    while (is_in_name(line_character(line, i))) i++;
    return i;
}

int line_after(Line line, int i, const char *text) {
    for (; *text; text++, i++)
        if (line_character(line, i) != (unsigned char)*text) return 0;
    return i;
}

bool line_has(Line line, const char *text) {
    for (int i = 0; i < line.length; i++)
        if (line_after(line, i, text)) return true;
    return false;
}

bool line_is_word(Line line, int i, const char *words) {
    const int length = line_after_name(line, i) - i;
    if (length < 1 || length > MAX_NAME) return false;
    Lexer word = {.kind = TOKEN_NAME};
    for (int k = 0; k < length; k++) word.name[k] = (char)line.text[i + k];
    return lexer_is_any(&word, words);
}

bool line_has_word(Line line, const char *words) {
    for (int i = 0; i < line.length; i = line_after_name(line, i) + 1)
        if (line_is_word(line, i, words)) return true;
    return false;
}

bool line_starts_comment(Line line, int i, Dialect dialect) {
    for (const char *const *mark = lexer_syntax[dialect].line_comments; *mark; mark++)
        if (line_after(line, i, *mark)) return true;
    return false;
}

const char *line_comment_closer(Line line, int i, Dialect dialect) {
    for (const BlockComment *block = lexer_syntax[dialect].block_comments; block->open; block++)
        if (line_after(line, i, block->open)) return block->close;
    return NULL;
}
