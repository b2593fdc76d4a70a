/* See formula.h. */
#include "formula.h"

#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* The length of the name at c, with any indices in parentheses; 0 if none starts there. */
static size_t name_length(const char *c) {
    if (!strspn(c, LETTERS)) return 0;
    size_t length = strspn(c, LETTERS DIGITS "_'");
    while (c[length] == '(' && c[length + 1 + strspn(c + length + 1, DIGITS ",")] == ')')
        length += strcspn(c + length, ")") + 1;
    return length;
}

static bool is_listed(const char *list, const char *name, size_t length) {
    for (const char *word = list; *word; word += strcspn(word, " ") + 1)
        if (!strncmp(word, name, length) && word[length] == ' ') return true;
    return false;
}

static bool is_variable(const Node *vars, const char *name, size_t length) {
    for (int v = 0; v < vars->count; v++)
        if (!strncmp(vars->child[v]->text, name, length) && !vars->child[v]->text[length]) return true;
    return false;
}

const char *formula_free_name(const Spelling *spelling, const char *stem) {
    const size_t length = strlen(stem);
    for (int v = 0; v < spelling->vars->count && spelling->name[v]; v++)
        if (!strncmp(spelling->name[v], stem, length) && strchr("_(", spelling->name[v][length]))
            return formula_free_name(spelling, text_print(spelling->ctx, "%sx", stem));
    return stem;
}

/* Macaulay2 takes x_3_1 and x(3,1) as x_(3,1), unless x is itself a variable; it allows ' but not _ in a
 * name. Singular allows _ but not '. */
static const char *respell(const Spelling *spelling, const char *name, bool m2) {
    static const char reserved[] =
        "and or not if then else for do in of to from new while try when list int ring ideal map def mod div "
        "deg det dim gcd lcm max min ord par res std var sub pi ii oo ZZ QQ RR CC GF exp log sin cos sum ";
    const char *const given = name;
    Buffer b = buffer_new(spelling->ctx), plain = buffer_new(spelling->ctx);
    buffer_add_part(&plain, name, strcspn(name, "^"));
    if (strchr(name, '^')) buffer_add(&plain, "inv");
    name = plain.text;
    const size_t stem = strcspn(name, "_("), length = strlen(name);
    buffer_add_part(&b, name, m2 ? stem : length);
    if (m2 && name[stem]) {
        const bool indexed = stem + strspn(name + stem, DIGITS "_(),") == length && !strstr(name, "__") &&
                             name[length - 1] != '_' && !is_variable(spelling->vars, name, stem) &&
                             !is_listed(reserved, name, stem);
        const bool several = name[stem + 1 + strspn(name + stem + 1, DIGITS ")")] != 0;
        for (const char *c = name + stem; *c; c++) {
            if (strchr("_(,", *c))
                buffer_add(&b, !indexed ? "'" : c > name + stem ? "," : several ? "_(" : "_");
            else if (*c != ')')
                buffer_add_part(&b, c, 1);
        }
        if (indexed && several) buffer_add(&b, ")");
    }
    for (char *c = b.text; !m2 && *c; c++)
        if (*c == '\'') *c = 'p';
    if (is_listed(reserved, b.text, (size_t)b.length)) buffer_add(&b, "x");
    if (!strcmp(b.text, given)) return given;
    while (is_variable(spelling->vars, b.text, (size_t)b.length)) buffer_add(&b, "x");
    return b.text;
}

Spelling formula_spelling(Context *ctx, const Node *vars, const Node *point, bool m2) {
    Spelling spelling = {ctx, vars, point, NEW(ctx, const char *, vars->count), false};
    for (int v = 0; v < vars->count; v++) spelling.name[v] = respell(&spelling, vars->child[v]->text, m2);
    for (int v = 0; v < point->count; v++) spelling.moved |= strcmp(point->child[v]->text, "0") != 0;
    return spelling;
}

void formula_script(Buffer *out, const Spelling *spelling, const char *formula) {
    for (const char *c = formula; *c;) {
        const size_t length = name_length(c);
        if (!length) {
            if (*c != '-' || c == formula || c[-1] != '^') buffer_add_part(out, c, 1); /* t^-2 is tinv^2 */
            c++;
            continue;
        }
        int v = 0;
        while (strncmp(spelling->vars->child[v]->text, c, length) != 0 ||
               !strchr("^", spelling->vars->child[v]->text[length]))
            v++;
        const char *at = v < spelling->point->count ? spelling->point->child[v]->text : "0";
        if (strcmp(at, "0") != 0)
            buffer_print(out, "(%s%s%s)", spelling->name[v], at[0] == '-' ? "" : "+", at);
        else
            buffer_add(out, spelling->name[v]);
        c += length;
    }
}

/* The letters, then any primes, then all else as a subscript. */
static void add_latex_name(Buffer *out, const char *name, size_t length) {
    static const char greek[] =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        "upsilon phi chi psi omega ";
    const size_t letters = strspn(name, LETTERS);
    buffer_add(out, letters == 1 ? "{" : is_listed(greek, name, letters) ? "{\\" : "{\\mathit{");
    buffer_add_part(out, name, letters);
    if (letters > 1 && !is_listed(greek, name, letters)) buffer_add(out, "}");
    for (size_t i = letters; i < length; i++)
        if (name[i] == '\'') buffer_add(out, "'");
    bool opened = false;
    for (size_t i = letters; i < length; i++) {
        if (name[i] == '\'' || name[i] == ')') continue;
        const bool separator = strchr("_(,", name[i]) != NULL;
        buffer_add(out, !opened ? "_{" : separator ? "," : "");
        if (!separator) buffer_add_part(out, name + i, 1);
        opened = true;
    }
    buffer_add(out, opened ? "}}" : "}");
}

void formula_latex(Buffer *out, const char *formula) {
    buffer_add(out, "$");
    for (const char *c = formula; *c;) {
        size_t length = name_length(c);
        if (length) {
            add_latex_name(out, c, length);
        } else if (*c == '^') {
            length = 2 + strspn(c + 2, DIGITS);
            buffer_add(out, "^{");
            buffer_add_part(out, c + 1, length - 1);
            buffer_add(out, "}");
        } else {
            length = 1;
            if (*c != '*')
                buffer_add_part(out, *c == ' ' && (c - formula) % 8 == 0 ? "\n" : c,
                                1); /* TeX limits its lines */
        }
        c += length;
    }
    buffer_add(out, "$");
}

void formula_latex_text(Buffer *out, const char *text) {
    buffer_add(out, "\\texttt{");
    for (const char *c = text; *c; c++) {
        if (strchr("\\{}$&#^_%~", *c))
            buffer_print(out, "\\symbol{%d}", *c);
        else
            buffer_add_part(out, c, 1);
    }
    buffer_add(out, "}");
}
