/* Looking for characters and words in a line. No position is ever out of bounds: past the end stands 0. */
#include "line.h"

#include <string.h>

Line line_at(const Lexer *L, int start) {
    int end = start;
    while (end < L->length && L->text[end] != '\n') end++;
    return (Line){L->text + start, end - start};
}

uint32_t line_character(Line line, int i) { return i < line.length ? line.text[i] : 0; }
bool line_is_among(uint32_t c, const char *set) { return c && c <= '~' && strchr(set, (int)c); }
bool line_is_letter(uint32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
static bool is_digit(uint32_t c) { return c >= '0' && c <= '9'; }
static bool is_in_name(uint32_t c) { return line_is_letter(c) || is_digit(c) || c == '_'; }

int line_after_blanks(Line line, int i) {
    while (line_character(line, i) == ' ') i++;
    return i;
}

int line_after_digits(Line line, int i) {
    while (is_digit(line_character(line, i))) i++;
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
