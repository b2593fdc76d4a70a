/* Values carry no names, so a name is found again among the bindings. Of several for one value, that which
 * the statement itself uses is best. */
#include "origin.h"

#include "pass.h"

enum { MOST_ALIASES = 16 }; /* each costs a pass over the statement */

Lexer origin_place(const Lexer *any, int offset) {
    Lexer L = *any;
    L.anchor = (Place){0};
    L.start = L.at = offset;
    lexer_next(&L);
    return L;
}

int origin_line(const Script *S, int offset) {
    const Lexer L = origin_place(&S->parser.L, offset);
    return lexer_place(&L).line + 1;
}

bool origin_is_same(Object a, Object b) {
    if (a.kind == RING || b.kind == RING) return a.kind == b.kind && a.ring == b.ring;
    if (a.kind == POLY) return b.count == 1 && b.item[0].f == a.f;
    if (a.kind != IDEAL || a.count != b.count || a.ring != b.ring) return false;
    for (int i = 0; a.item != b.item && i < a.count; i++)
        if (a.item[i].f != b.item[i].f) return false;
    return true;
}

static bool uses(const Script *S, int statement, const char *name) {
    Lexer L = origin_place(&S->parser.L, statement);
    for (const int end = pass_end(&L, NULL).start; L.start < end; lexer_next(&L))
        if (L.kind == TOKEN_NAME && !strcmp(L.name, name)) return true;
    return false;
}

static const Binding *name_of(const Script *S, Object value, int statement) {
    const Binding *oldest = NULL;
    int aliases = 0;
    for (const Binding *b = S->state.names; b && aliases < MOST_ALIASES; b = b->older) {
        if (b->kind != BIND_NAME || b->statement > statement || !origin_is_same(b->value, value)) continue;
        if (uses(S, statement, b->name)) return b;
        oldest = b;
        aliases++;
    }
    return oldest;
}

static const char *cited(const Script *S, const char *what, const Binding *b) {
    return text_print(S->parser.L.ctx, "the %s %s (line %d)", what, b->name, origin_line(S, b->statement));
}

const char *origin_of_ideal(const Script *S, Object ideal, int statement) {
    const Binding *b = name_of(S, ideal, statement);
    if (b) return cited(S, b->value.kind == POLY ? "ideal of" : "ideal", b);
    return text_print(S->parser.L.ctx, "the ideal written on line %d", origin_line(S, statement));
}

const char *origin_of_ring(const Script *S, const Domain *ring, int statement) {
    const Binding *b = name_of(S, object_ring(ring), MAX(statement, ring->statement));
    if (b) return cited(S, "ring", b);
    if (!ring->divisor)
        return text_print(S->parser.L.ctx, "the ring written on line %d", origin_line(S, ring->statement));
    return text_print(S->parser.L.ctx, "%s modulo %s", origin_of_ring(S, ring->parent, ring->statement),
                      origin_of_ideal(S, *ring->divisor, ring->statement));
}
