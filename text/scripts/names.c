/* What each name stands for, and which ring and ideal came last. A name's binding is the newest that concerns
 * it, unless a newer loss covers that. No binding is ever changed or removed. */
#include "object.h"

enum { MOST_LOOKUPS = 1 << 27 }; /* about a second */

static bool has_stem(const char *name, const char *stem) {
    const size_t length = strlen(stem);
    return !strncmp(name, stem, length) && (!name[length] || name[length] == '(' || name[length] == '_');
}

static bool concerns(Script *S, const Binding *b, const char *name) {
    S->lookups += b->kind == BIND_VARIABLES ? b->value.ring->draft.parser.n : 1;
    const bool inherited = b->kind == BIND_GENERATOR && domain_descends(S->state.current.ring, b->scope);
    if (b->scope && b->scope != S->state.current.ring && !inherited) return false;
    if (b->kind == BIND_VARIABLES) return parser_variable(&b->value.ring->draft.parser, name) >= 0;
    if (b->kind == LOSE_NAME) return has_stem(name, b->name);
    return (b->kind == BIND_NAME || b->kind == BIND_GENERATOR) && b->name[0] == name[0] &&
           !strcmp(b->name, name);
}

/* Python's lists are shared, not copied. Of lists within lists we do not ask which. */
static bool may_share(Object a, Object b) {
    if (!(b.kind & (LISTS | MATRIX))) return false;
    return a.depth > 1 || b.depth > 1 || a.item == b.item;
}

static bool covers(const Binding *loss, const Binding *b) {
    if (loss->kind == LOSE_VARIABLES) return b->kind == BIND_VARIABLES;
    if (loss->kind == LOSE_ALIASES) return may_share(*loss->list, b->value);
    if (loss->kind == LOSE_VALUES) return b->kind == BIND_NAME && b->value.kind != RING;
    return loss->kind == LOSE_ALL;
}

const Binding *names_binding(Script *S, const char *name) {
    if (S->lookups > MOST_LOOKUPS) lexer_fail(&S->parser.L, "this script is longer than the limit allows");
    const Binding *found = S->state.names;
    while (found && !concerns(S, found, name)) found = found->older;
    for (const Binding *b = S->state.names; found && b != found; b = b->older)
        if (covers(b, found)) return b;
    return found;
}

bool names_lookup(Script *S, const char *name, Object *value) {
    const Binding *b = names_binding(S, name);
    if (!b) return false;
    *value = b->value;
    if (b->kind == BIND_VARIABLES) {
        const Parser *variables = &b->value.ring->draft.parser;
        *value = object_variable(b->value.ring, parser_variable(variables, name));
    }
    return true;
}

void names_bind(Script *S, Binding binding) {
    Context *ctx = S->parser.L.ctx;
    if (binding.kind == BIND_NAME && !names_binding(S, binding.name) && ++S->state.defined > MAX_DEFINITIONS)
        lexer_fail(&S->parser.L, "there are more definitions than the limit of %d", MAX_DEFINITIONS);
    Binding *b = NEW(ctx, Binding, 1);
    *b = binding;
    b->older = S->state.names;
    b->statement = S->statement;
    if (b->name) b->name = text_print(ctx, "%s", b->name);
    S->state.names = b;
    S->effects++;
}

void names_define(Script *S, const char *name, Object value) {
    names_bind(S, (Binding){.kind = BIND_NAME, .name = name, .value = value});
}

void names_define_generator(Script *S, const Lexer *at, const char *name) {
    const char *reason = text_print(
        at->ctx, "cannot honour '%s' as a coefficient: all of them must lie in the prime field", name);
    const Object value = object_because(MAYBE_PLAIN, lexer_message(at, reason));
    const Domain *scope = at->dialect == DIALECT_SINGULAR ? S->state.current.ring : NULL;
    names_bind(S, (Binding){.kind = BIND_GENERATOR, .name = name, .scope = scope, .value = value});
}

/* Singular shows the variables of the basering alone. Macaulay2 keeps those of earlier rings until their
 * names are taken. In Sage they have only the names that they are given. */
void names_enter_ring(Script *S, Object ring) {
    S->state.current = ring;
    S->state.ring = ring;
    S->effects++;
    if (S->parser.L.dialect == DIALECT_M2)
        names_bind(S, (Binding){.kind = ring.kind == RING ? BIND_VARIABLES : LOSE_VARIABLES, .value = ring});
}

void names_notice(Script *S, Object value) {
    if (value.kind == NUMBERS) value = object_because(MAYBE_IDEAL, value.text);
    const bool unknown = value.kind == UNKNOWN;
    if (value.kind == IDEAL || (unknown && value.guess != MAYBE_PLAIN)) {
        S->state.ideal = value;
        S->state.ideal_statement = S->statement;
    }
    if (value.kind == IDEAL) S->state.ring = object_ring(value.ring);
    if (value.kind == RING || (unknown && value.guess == MAYBE_RING)) names_enter_ring(S, value);
}
