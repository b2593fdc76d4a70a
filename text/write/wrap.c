/* A line is broken where it harms the reading least: between terms, else at a space, else between factors. No
 * part passes the last column. */
#include "wrap.h"

enum { COLUMNS = 100, HANGING_INDENT = 4 };

/* How good a place it is to break before c, from the worst to the best. */
typedef enum { ANYWHERE, BETWEEN_FACTORS, AT_SPACE, BETWEEN_TERMS } Break;

static Break break_before(const char *c) {
    if (*c != ' ') return c[-1] == '*' ? BETWEEN_FACTORS : ANYWHERE;
    const bool before_sign = c[1] && strchr("+-=", c[1]) && c[2] == ' ';
    return before_sign || strchr(",:;.", c[-1]) ? BETWEEN_TERMS : AT_SPACE;
}

/* The last of the best places in the last third of the room. */
static size_t first_part(const char *line, size_t room) {
    if (strlen(line) <= room) return strlen(line);
    size_t best = room;
    for (size_t at = room; at > room - room / 3; at--)
        if (break_before(line + at) > break_before(line + best)) best = at;
    return best;
}

void wrap_line(Buffer *out, const char *prefix, const char *line) {
    const size_t first_indent = strspn(line, " ");
    size_t indent = first_indent;
    for (line += indent; *line; line += strspn(line, " ")) {
        const size_t length = first_part(line, COLUMNS - strlen(prefix) - indent);
        buffer_add(out, prefix);
        for (size_t i = 0; i < indent; i++) buffer_add(out, " ");
        buffer_add_part(out, line, length);
        buffer_add(out, "\n");
        line += length;
        indent = first_indent + HANGING_INDENT;
    }
}
