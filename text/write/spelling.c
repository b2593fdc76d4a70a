/* Each system owns hundreds of words, and gains more with each release and package. So no list of them is
 * kept. A name stays only if it has a shape that the system does not use, and any other is given such a
 * shape: size becomes v_size in Singular and v'size in Macaulay2. */
#include "spelling.h"

enum { LONGEST_INDEX = 9 }; /* digits; qth reads no longer one back */

static bool is_listed(const char *list, const char *text, size_t length) {
    for (const char *word = list; *word; word += strcspn(word, " ") + 1)
        if (!strncmp(word, text, length) && word[length] == ' ') return true;
    return false;
}

bool spelling_is_greek(const char *text, size_t length) {
    return is_listed(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
        "upsilon phi chi psi omega ",
        text, length);
}

/* Singular allows _ in a name but not ', and Macaulay2 the reverse. */
static const char *separator(const Spelling *spelling) { return spelling->system == SYSTEM_M2 ? "'" : "_"; }

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

/* Whether the system leaves the identifier of this length to its users. It does if the letters that start it
 * are one letter, a Greek one or like tinv, or if a separator and a digit follow them. */
static bool is_unowned(const Spelling *spelling, const char *name, size_t length) {
    const size_t letters = strspn(name, LETTERS);
    if (letters + 1 < length && name[letters] == *separator(spelling) && is_digit(name[letters + 1]))
        return true;
    if (is_listed("inv ", name + 1, letters - 1)) return true;
    if (spelling->system == SYSTEM_SINGULAR) /* xp stands for x' */
        return 1 + strspn(name + 1, "p") == letters || spelling_is_greek(name, letters);
    if (name[0] == 'o' && is_digit(name[1])) return false; /* o1 is the first output of a session */
    if (letters == length && is_listed("chi pi zeta ", name, length)) return false;
    return letters == 1 || spelling_is_greek(name, letters);
}

/* The name as one identifier, with the system's separator before each index. */
static const char *as_identifier(const Spelling *spelling, const char *name) {
    Buffer b = buffer_new(spelling->ctx);
    for (const char *c = name; *c && *c != '^'; c++) {
        if (strchr("_(,", *c))
            buffer_add(&b, separator(spelling));
        else if (*c == '\'' && spelling->system == SYSTEM_SINGULAR)
            buffer_add(&b, "p");
        else if (*c != ')')
            buffer_add_part(&b, c, 1);
    }
    if (strchr(name, '^')) buffer_add(&b, "inv"); /* t^-1 */
    if (is_unowned(spelling, b.text, strlen(b.text))) return b.text;
    return text_print(spelling->ctx, "v%s%s", separator(spelling), b.text);
}

/* x_3_1 and x(3,1) as Macaulay2's x_(3,1). NULL unless each index is a number; 01 is none, as it would be
 * 1. */
static const char *with_m2_indices(const Spelling *spelling, const char *name) {
    const size_t stem = strcspn(name, "_(");
    if (!name[stem] || !is_unowned(spelling, name, stem)) return NULL;
    Buffer indices = buffer_new(spelling->ctx);
    for (const char *c = name + stem; *c; c += strspn(c, ")")) {
        if (!strchr("_(,", *c)) return NULL;
        c++;
        const size_t digits = strspn(c, DIGITS);
        if (!digits || digits > LONGEST_INDEX || (digits > 1 && *c == '0')) return NULL;
        if (indices.length) buffer_add(&indices, ",");
        buffer_add_part(&indices, c, digits);
        c += digits;
    }
    Buffer b = buffer_new(spelling->ctx);
    buffer_add_part(&b, name, stem);
    buffer_print(&b, strchr(indices.text, ',') ? "_(%s)" : "_%s", indices.text);
    return b.text;
}

/* Singular's x(3,1) as it is. NULL for any other name, and where the stem might read as a monomial: beside a
 * variable x, the x2 of x2(1) is x^2. */
static const char *with_singular_indices(const Spelling *spelling, const char *name) {
    const size_t stem = strcspn(name, "(");
    if (!name[stem] || strchr(name, '\'') || !is_unowned(spelling, name, stem)) return NULL;
    for (int v = 0; stem > 1 && v < spelling->ring->n; v++) {
        const char *other = spelling->ring->names[v];
        if (other[0] == name[0] && strncmp(other, name, stem + 1) != 0) return NULL;
    }
    return name;
}

static const char *given_name(const Spelling *spelling, int v) {
    const int n = spelling->ring->n;
    return v < n ? spelling->ring->names[v] : definition_name(spelling->aliases->item[v - n]);
}

/* An alias is assigned to, so it gets no indices. */
static const char *with_indices(const Spelling *spelling, int v) {
    if (v >= spelling->ring->n) return NULL;
    const char *name = spelling->ring->names[v];
    return spelling->system == SYSTEM_M2 ? with_m2_indices(spelling, name)
                                         : with_singular_indices(spelling, name);
}

/* Whether `name` is `stem`, or `stem` with indices. A system cannot hold both. */
static bool extends(const Spelling *spelling, const char *name, const char *stem) {
    const size_t length = strlen(stem);
    if (strncmp(name, stem, length) != 0) return false;
    return !name[length] || name[length] == (spelling->system == SYSTEM_M2 ? '_' : '(');
}

static bool is_free(const Spelling *spelling, const char *name) {
    for (int v = 0; v < spelling->ring->n + spelling->aliases->count; v++) {
        const char *taken = spelling->name[v];
        if (taken && (extends(spelling, name, taken) || extends(spelling, taken, name))) return false;
    }
    return true;
}

static const char *numbered(const Spelling *spelling, const char *letter) {
    for (int number = 1;; number++) {
        const char *name = text_print(spelling->ctx, "%s%s%d", letter, separator(spelling), number);
        if (is_free(spelling, name)) return name;
    }
}

const char *spelling_free_name(const Spelling *spelling, const char *letter) {
    return is_free(spelling, letter) ? letter : numbered(spelling, letter);
}

/* Gives the variable this name, if it has none yet and qth could read the name back. */
static void offer(const Spelling *spelling, int v, const char *name) {
    if (!spelling->name[v] && name && strlen(name) <= MAX_NAME && is_free(spelling, name))
        spelling->name[v] = name;
}

/* Whether Singular might take the identifier for a monomial, as it does x2 and xp beside a variable x. */
static bool may_be_monomial(const Spelling *spelling, const char *name) {
    if (spelling->system != SYSTEM_SINGULAR || strchr(name, '_')) return false;
    for (int v = 0; v < spelling->ring->n; v++) {
        const char *variable = as_identifier(spelling, spelling->ring->names[v]);
        if (!strncmp(name, variable, strlen(variable))) return true;
    }
    return false;
}

/* The identifier for a variable, or past those for an alias. */
static const char *identifier_of(const Spelling *spelling, int v) {
    const char *name = as_identifier(spelling, given_name(spelling, v));
    const bool is_alias = v >= spelling->ring->n;
    return is_alias && may_be_monomial(spelling, name) ? text_print(spelling->ctx, "v_%s", name) : name;
}

static void offer_if_unchanged(const Spelling *spelling, int v, const char *name) {
    if (name && !strcmp(name, given_name(spelling, v))) offer(spelling, v, name);
}

/* The names that need no change choose first, so that none of them is lost to a respelled one. */
Spelling spelling_new(Context *ctx, const Declaration *ring, const Node *aliases, System system) {
    const int count = ring->n + aliases->count;
    const Spelling spelling = {.ctx = ctx,
                               .system = system,
                               .ring = ring,
                               .aliases = aliases,
                               .name = NEW(ctx, const char *, count)};
    for (int v = 0; v < count; v++) offer_if_unchanged(&spelling, v, identifier_of(&spelling, v));
    for (int v = 0; v < count; v++) offer_if_unchanged(&spelling, v, with_indices(&spelling, v));
    for (int v = 0; v < count; v++) {
        offer(&spelling, v, with_indices(&spelling, v));
        offer(&spelling, v, identifier_of(&spelling, v));
    }
    for (int v = 0; v < count; v++)
        if (!spelling.name[v]) spelling.name[v] = numbered(&spelling, "v");
    return spelling;
}
