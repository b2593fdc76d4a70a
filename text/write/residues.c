/* The residues are the coefficients of the result's polynomials, in the order of the tree. A polynomial that
 * is in the tree twice is met twice, both when the residues are taken and when the fractions are put in. */
#include "residues.h"

void residues_add_shape(Buffer *shape, const Node *node) {
    if (node->role == ROLE_ROUTE) return;
    buffer_print(shape, "%s{", node->key ? node->key : "");
    node_write(shape, node);
    for (int i = 0; i < node->count; i++) residues_add_shape(shape, node->item[i]);
    buffer_add(shape, "}");
}

/* The terms whose coefficients are residues. */
typedef struct {
    Context *ctx;
    NamedTerm **term;
    int count;
} Places;

static void gather_terms(Places *places, const Polynomial *f) {
    for (int i = 0; i < f->terms; i++) {
        if (!term_has_residue(f, f->term + i)) continue;
        places->term = ctx_grow(places->ctx, places->term, places->count, sizeof(NamedTerm *));
        places->term[places->count++] = f->term + i;
    }
}

static void gather(Places *places, const Node *node) {
    if (node->role == ROLE_ROUTE) return;
    for (int i = 0; node->formula && i < node->formula->count; i++)
        if (node->formula->piece[i].polynomial) gather_terms(places, node->formula->piece[i].polynomial);
    for (int i = 0; i < node->count; i++) gather(places, node->item[i]);
}

static Places places_of(const Result *result) {
    Places places = {.ctx = result->store.ctx, .term = NEW(result->store.ctx, NamedTerm *, 1)};
    gather(&places, result->answer.object);
    if (result->export_ring) gather(&places, result->export_ring->object);
    return places;
}

Image residues_image(const Result *result, Field field) {
    const Places places = places_of(result);
    Coef *residue = NEW(places.ctx, Coef, places.count);
    for (int i = 0; i < places.count; i++) residue[i] = (Coef)places.term[i]->coefficient;
    ctx_free(places.ctx, places.term);
    Buffer shape = buffer_new(places.ctx);
    residues_add_shape(&shape, result->answer.object);
    if (result->export_ring) residues_add_shape(&shape, result->export_ring->object);
    return (Image){.field = field, .shape = shape.text, .count = places.count, .residue = residue};
}

void residues_lift(Result *result, const Ratio *fractions) {
    const Places places = places_of(result);
    for (int i = 0; i < places.count; i++) {
        const Mark mark = ctx_mark(places.ctx);
        const char *numeral = ratio_write(places.ctx, fractions[i]);
        places.term[i]->fraction = store_text(&result->store, numeral, strlen(numeral));
        ctx_release(places.ctx, mark);
    }
}
