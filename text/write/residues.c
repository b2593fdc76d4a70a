/* The residues are the coefficients of the result's polynomials, in the order of the tree. A polynomial that
 * is in the tree twice is met twice, both when the residues are taken and when the fractions are put in. */
#include "residues.h"

/* All that some values say, without how they were found: the terms with residues, and the shape of the rest.
 */
typedef struct {
    Buffer shape;
    NamedTerm **term;
    int count;
} Survey;

static void add_terms(Survey *survey, const Polynomial *f) {
    for (int i = 0; f && i < f->terms; i++) {
        if (!term_has_residue(f, f->term + i)) continue;
        survey->term = ctx_grow(survey->shape.ctx, survey->term, survey->count, sizeof(NamedTerm *));
        survey->term[survey->count++] = f->term + i;
    }
}

static void add_node(Survey *survey, const Node *node) {
    if (!node || node->role == ROLE_ROUTE) return;
    buffer_print(&survey->shape, "%s{", node->key ? node->key : "");
    node_write(&survey->shape, node);
    for (int i = 0; node->formula && i < node->formula->count; i++)
        add_terms(survey, node->formula->piece[i].polynomial);
    for (int i = 0; i < node->count; i++) add_node(survey, node->item[i]);
    buffer_add(&survey->shape, "}");
}

static Survey survey_of(const Node *first, const Node *second) {
    Context *ctx = first->store->ctx;
    Survey survey = {.shape = buffer_new(ctx), .term = NEW(ctx, NamedTerm *, 1)};
    add_node(&survey, first);
    add_node(&survey, second);
    return survey;
}

static Survey survey_of_answer(const Result *result) {
    return survey_of(result->answer.object, result->export_ring ? result->export_ring->object : NULL);
}

Buffer residues_given(const Result *result) {
    return survey_of(result->given.ring->object, result->given.ideal).shape;
}

Image residues_image(const Result *result, Field field) {
    const Survey survey = survey_of_answer(result);
    Coef *residue = NEW(result->store.ctx, Coef, survey.count);
    for (int i = 0; i < survey.count; i++) residue[i] = (Coef)survey.term[i]->coefficient;
    return (Image){.field = field, .shape = survey.shape.text, .count = survey.count, .residue = residue};
}

void residues_lift(Result *result, const Ratio *fractions) {
    const Survey survey = survey_of_answer(result);
    for (int i = 0; i < survey.count; i++) {
        const Mark mark = ctx_mark(result->store.ctx);
        const char *numeral = ratio_write(result->store.ctx, fractions[i]);
        survey.term[i]->fraction = store_text(&result->store, numeral, strlen(numeral));
        ctx_release(result->store.ctx, mark);
    }
}
