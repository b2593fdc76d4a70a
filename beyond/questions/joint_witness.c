/* With L = I^k and U = L + (the elements), we look for h^r in L U^{r-1}. A product of generators is kept both
 * as a value and as a monomial in the symbols, and only if it is not in the ideal of those before it. */
#include "joint_witness.h"

typedef struct {
    Ideal *value, *symbol;
} Products;

static Products products_new(const Ring *R, const Ring *shown) {
    return (Products){ideal_new(R), ideal_new(shown)};
}

static void products_push(Products to, const Poly *value, const Poly *symbol) {
    if (poly_is_zero(value)) return;
    ideal_push(to.value, value);
    ideal_push(to.symbol, symbol);
}

static Products named(const Ideal *list, const Ring *shown, int first) {
    Products all = products_new(list->ring, shown);
    for (int i = 0; i < list->count; i++) products_push(all, list->g[i], poly_variable(shown, first + i, 1));
    return all;
}

static Products multiplied(Products a, Products b) {
    Products all = products_new(a.value->ring, a.symbol->ring);
    for (int i = 0; i < a.value->count; i++) {
        for (int j = 0; j < b.value->count; j++) {
            const Poly *symbol = poly_mul(a.symbol->g[i], b.symbol->g[j]);
            if (!ideal_lists(all.symbol, symbol))
                products_push(all, poly_mul(a.value->g[i], b.value->g[j]), symbol);
        }
    }
    return all;
}

/* unit * power = the sum of the cofactors times the products, moved to one side. */
static const Poly *identity_for(const Lifter *lifter, Products products, const Poly *power,
                                const Poly *symbol) {
    const Ring *R = power->ring, *A = ring_global(R), *shown = symbol->ring;
    const Poly *unit = NULL;
    const Poly *form = lifter_express(lifter, poly_in(A, power), ring_origin(R, A), products.symbol, &unit);
    ASSERT(R->ctx, form != NULL);
    return poly_sub(poly_mul(poly_in(shown, unit), symbol), form);
}

const Ideal *joint_witness(const Ideal *I, int k, const Ideal *elements) {
    const Ring *R = I->ring, *A = ring_global(R);
    const int symbols = I->count + elements->count, first_h = R->n + I->count;
    Exponent *degrees = NEW(R->ctx, Exponent, symbols), *front = NEW(R->ctx, Exponent, R->n + symbols);
    for (int i = 0; i < symbols; i++) degrees[i] = 1;
    for (int j = 0; j < elements->count; j++) front[first_h + j] = 1;
    const Ring *shown = ring_extend(A, symbols, degrees, front);
    const Products g = named(I, shown, R->n), h = named(elements, shown, first_h);
    Products L = g;
    for (int j = 1; j < k; j++) L = multiplied(L, g);
    const Products U = {ideal_copy(L.value), ideal_copy(L.symbol)};
    ideal_append(U.value, h.value);
    ideal_append(U.symbol, h.symbol);

    const Poly **identity = NEW(R->ctx, const Poly *, elements->count);
    Products products = L;
    for (int r = 1, missing = elements->count; missing; r++) {
        if (r > 1) products = multiplied(products, U);
        const Ideal *spanned = basis_if_found(products.value);
        Lifter lifter = {0};
        for (int j = 0; j < elements->count; j++) {
            const Poly *power = identity[j] ? NULL : poly_pow(elements->g[j], r);
            if (!power || !ideal_contains(spanned, power)) continue;
            if (!lifter.basis) lifter = lifter_new(ideal_in(A, products.value));
            identity[j] = identity_for(&lifter, products, power, poly_pow(h.symbol->g[j], r));
            missing--;
        }
    }
    Ideal *identities = ideal_new(shown);
    for (int j = 0; j < elements->count; j++) ideal_push(identities, identity[j]);
    return identities;
}
