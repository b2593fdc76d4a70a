/* Prints seeded random scripts for Singular, Macaulay2 or Sage, each after a line "@script SYSTEM SEED". Most
 * are valid. The generator only guesses which names exist and where: what a script means is for its system to
 * say. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "grammar.h"

enum {
    MOST_NAMES = 64,
    NAMES_OF_A_TYPE = 5,
    DEEPEST = 3, /* from this depth on, expressions are simple, so that no system has much to compute */
    NONE = -1
};

typedef struct {
    const char *text;
    char type;                  /* the letter of its mark */
    int ring;                   /* an index into the names; a ring has its own */
    const Variables *variables; /* of a ring */
} Name;

typedef struct {
    const Grammar *grammar;
    uint64_t random;
    Name names[MOST_NAMES];
    int count, ring;
    Name latest;
    bool pending; /* the latest name is printed, but does not count yet */
} Script;

/* SplitMix64. */
static int below(Script *s, int bound) {
    s->random += 0x9e3779b97f4a7c15U;
    uint64_t z = s->random;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return bound > 1 ? (int)((z ^ (z >> 31)) % (uint64_t)bound) : 0;
}

static bool fits(const Script *s, const Name *name, char mark) {
    switch (mark) {
    case 'N': return name->type == 'N';
    case 'R':
    case 'U': return name->type == 'R';
    case 'J': return name->type == 'I' && name->ring != s->ring;
    case 'G': return name->type == 'F' && name->ring != s->ring;
    default: return name->type == mark && name->ring == s->ring;
    }
}

/* A random name that fits the mark, or NONE. */
static int find(Script *s, char mark) {
    int found = NONE, seen = 0;
    for (int i = 0; i < s->count; i++) {
        if (!fits(s, s->names + i, mark)) continue;
        seen++;
        if (!below(s, seen)) found = i;
    }
    return found;
}

static bool is_taken(const Script *s, const char *text) {
    for (int i = 0; i < s->count; i++)
        if (!strcmp(s->names[i].text, text)) return true;
    return false;
}

/* The integers' names are also variables of some rings. A name is used again when none is left. */
static const char *new_name(Script *s, char type) {
    static const char types[] = "RIFNML";
    static const char *const names[][NAMES_OF_A_TYPE] = {
        {"R", "S", "A", "B", "Q"}, {"I", "J", "K", "I1", "I2"}, {"f", "g", "f1", "f2", "F"},
        {"n", "k", "d", "a", "p"}, {"m", "m1", "m2", "N", "H"}, {"L", "L1", "L2", "l", "T"}};
    const char *const *choices = names[strchr(types, type) - types];
    int i = below(s, NAMES_OF_A_TYPE);
    for (int tries = 0; tries < NAMES_OF_A_TYPE && is_taken(s, choices[i]); tries++)
        i = (i + 1) % NAMES_OF_A_TYPE;
    return choices[i];
}

static void commit(Script *s) {
    if (!s->pending || s->count == MOST_NAMES) return;
    s->pending = false;
    if (s->latest.type == 'R') s->ring = s->count;
    s->latest.ring = s->ring;
    s->names[s->count++] = s->latest;
}

static const Variables *current_variables(const Script *s) { return s->names[s->ring].variables; }

static const Variables *declared_variables(const Script *s) {
    return s->pending && s->latest.type == 'R' ? s->latest.variables : current_variables(s);
}

static void declare(Script *s, char mark) {
    commit(s);
    const char type = (char)(mark == 'Q' ? 'R' : mark);
    s->latest = (Name){.text = new_name(s, type), .type = type};
    if (mark == 'Q') s->latest.variables = current_variables(s);
    if (mark == 'R') {
        int count = 0;
        while (s->grammar->variables[count].count) count++;
        s->latest.variables = s->grammar->variables + below(s, count);
    }
    s->pending = true;
    fputs(s->latest.text, stdout);
}

static const char *variable(Script *s) {
    const Variables *variables = current_variables(s);
    return variables->name[below(s, variables->count)];
}

static void short_monomial(Script *s) {
    const char *first = variable(s), *second = variable(s);
    if (first[1] || second[1])
        printf("%s", first);
    else
        printf("%s%d%s", first, 2 + below(s, 3), first != second ? second : "");
}

static void weights(Script *s) {
    for (int v = 0; v < declared_variables(s)->count; v++) printf("%s%d", v ? "," : "", 1 + below(s, 3));
}

/* After $! the ring is a new one, so what is then another ring's must be the current ring's now. */
static bool is_possible(Script *s, const char *rule) {
    const char *new_ring = strstr(rule, "$!");
    for (const char *at = strchr(rule, '$'); at; at = strchr(at + 1, '$')) {
        const char mark = (char)(new_ring && at > new_ring && at[1] == 'J' ? 'I' : at[1]);
        if (strchr("IFNMLJG", mark) && find(s, mark) == NONE) return false;
    }
    return true;
}

static void expand(Script *s, Rules rules, int depth);

static void existing_name(Script *s, char mark) {
    const int found = find(s, mark);
    if (found == NONE) {
        fputs("undefined", stdout);
        return;
    }
    fputs(s->names[found].text, stdout);
    if (mark == 'U') s->ring = found;
}

static void expand_mark(Script *s, char mark, int depth) {
    const Grammar *g = s->grammar;
    const bool simple = depth >= DEEPEST || below(s, 2);
    switch (mark) {
    case 'p': expand(s, simple ? g->simple_polynomials : g->polynomials, depth); break;
    case 'i': expand(s, depth > 1 ? g->simple_ideals : g->ideals, depth); break;
    case 'n': expand(s, simple ? g->simple_integers : g->integers, depth); break;
    case 'm': expand(s, g->monomials, depth); break;
    case 'c': expand(s, g->fields, depth); break;
    case 'o': expand(s, g->orders, depth); break;
    case 'v': fputs(variable(s), stdout); break;
    case 's': short_monomial(s); break;
    case 'w': weights(s); break;
    case '1': printf("%d", 1 + below(s, 2)); break;
    case '2': printf("%d", 2 + below(s, 3)); break;
    case 'V': fputs(declared_variables(s)->declaration, stdout); break;
    case '#': printf("%d", declared_variables(s)->count); break;
    case 'C': fputs(s->names[s->ring].text, stdout); break;
    case '=': fputs(s->latest.text, stdout); break;
    case '!': commit(s); break;
    default: existing_name(s, mark);
    }
}

/* For imap($R,$J) and the like, which need a name together with its own ring. Returns the length used. */
static size_t name_with_ring(Script *s, const char *at) {
    if (strncmp(at, "$R,$", strlen("$R,$")) != 0) return 0;
    const int found = find(s, at[strlen("$R,$")]);
    if (found == NONE) return 0;
    printf("%s,%s", s->names[s->names[found].ring].text, s->names[found].text);
    return strlen("$R,$J");
}

static void expand(Script *s, Rules rules, int depth) {
    int count = 0;
    while (rules[count]) count++;
    const char *at = NULL;
    while (!at || !is_possible(s, at)) at = rules[below(s, count)];
    while (*at) {
        const size_t used = name_with_ring(s, at);
        if (used) {
            at += used;
        } else if (*at == '$') {
            expand_mark(s, at[1], depth + 1);
            at += 2;
        } else if (*at == '@') {
            declare(s, at[1]);
            at += 2;
        } else {
            putchar(*at++);
        }
    }
}

static void statement(Script *s, Rules rules) {
    expand(s, rules, 0);
    commit(s);
    putchar('\n');
}

static void any_statement(Script *s) {
    const Grammar *g = s->grammar;
    const Rules kinds[] = {g->definitions, g->definitions, g->definitions, g->changes_of_ring, g->asides};
    statement(s, kinds[below(s, sizeof kinds / sizeof *kinds)]);
}

static void print_script(const Grammar *g, long seed) {
    Script script = {.grammar = g, .random = (uint64_t)seed}, *s = &script;
    printf("@script %s %ld\n", g->system, seed);
    expand(s, g->openings, 0);
    statement(s, g->rings);
    for (int left = below(s, 5); left > 0; left--) any_statement(s);
    if (!below(s, 8)) statement(s, g->closings);
    while (find(s, 'I') == NONE && s->count < MOST_NAMES) statement(s, g->definitions);
    statement(s, below(s, 3) ? g->closings : g->traps);
    if (!below(s, 4)) any_statement(s);
}

int main(int argc, char **argv) {
    const Grammar *grammar = NULL;
    if (argc == 4 && !strcmp(argv[1], singular_grammar.system)) grammar = &singular_grammar;
    if (argc == 4 && !strcmp(argv[1], macaulay2_grammar.system)) grammar = &macaulay2_grammar;
    if (argc == 4 && !strcmp(argv[1], sage_grammar.system)) grammar = &sage_grammar;
    if (!grammar) {
        fputs("usage: generate singular|macaulay2|sage FIRST COUNT\n", stderr);
        return 2;
    }
    const long first = strtol(argv[2], NULL, 10), count = strtol(argv[3], NULL, 10);
    for (long seed = first; seed < first + count; seed++) print_script(grammar, seed);
    return 0;
}
