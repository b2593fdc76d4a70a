/* The residues are the pieces of that kind in the result's formulas, in the order of the tree. A formula that
 * is in the tree twice is met twice, both when the residues are taken and when the fractions are put in. */
#include "residues.h"

/* All that some values say, without how they were found: the residues, and the shape of the rest.
 */
typedef struct {
    Buffer shape;
    Piece **residue;
    int count;
} Survey;

static void add_formula(Survey *survey, const Formula *formula) {
    formula_write(&survey->shape, formula);
    for (int i = 0; i < formula->count; i++) {
        if (formula->piece[i].kind != PIECE_RESIDUE) continue;
        survey->residue = ctx_grow(survey->shape.ctx, survey->residue, survey->count, sizeof(Piece *));
        survey->residue[survey->count++] = formula->piece + i;
    }
}

static void add_node(Survey *survey, const Node *node) {
    if (!node || node->role == ROLE_ROUTE) return;
    buffer_print(&survey->shape, "%s{%s", node->key ? node->key : "", node->text);
    if (node->formula) add_formula(survey, node->formula);
    for (int i = 0; i < node->count; i++) add_node(survey, node->item[i]);
    buffer_add(&survey->shape, "}");
}

static Survey survey_of(const Node *first, const Node *second) {
    Context *ctx = first->store->ctx;
    Survey survey = {.shape = buffer_new(ctx), .residue = NEW(ctx, Piece *, 1)};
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
    for (int i = 0; i < survey.count; i++) residue[i] = (Coef)survey.residue[i]->number;
    return (Image){.field = field, .shape = survey.shape.text, .count = survey.count, .residue = residue};
}

void residues_lift(Result *result, const Ratio *fractions) {
    const Survey survey = survey_of_answer(result);
    for (int i = 0; i < survey.count; i++) {
        Piece *piece = survey.residue[i];
        if (piece->kind != PIECE_RESIDUE) continue; /* it has been met before */
        const Mark mark = ctx_mark(result->store.ctx);
        Piece numeral =
            piece_of_numeral(store_text(&result->store, ratio_write(result->store.ctx, fractions[i])));
        numeral.joint = piece->joint;
        numeral.negative ^= piece->negative;
        *piece = numeral;
        ctx_release(result->store.ctx, mark);
    }
}
