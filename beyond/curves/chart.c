/* Modulo t, the equations are a Groebner basis in y, and its staircase is the basis of the module. The
 * coordinates of other monomials are lifted from there one digit of t at a time, as Hensel does. */
#include "chart.h"

/* The equations */

static Ideal *leads_without_t(const Ideal *G, int t) {
    const Ring *R = G->ring;
    Ideal *leads = ideal_new(R);
    for (int i = 0; i < G->count; i++) {
        Exponent *m = mono_copy(R, poly_lead(G->g[i]));
        mono_raise(R, m, t, -m[t]);
        ideal_push(leads, poly_term(R, 1, m));
    }
    ideal_push(leads, poly_variable(R, t, 1));
    return leads;
}

/* The number of monomials in y that G's leads leave; INT_MAX for infinitely many. */
static int rank_left(const Ideal *G, int t) {
    const Ideal *leads = leads_without_t(G, t);
    if (gb_divisor(leads, mono_one(G->ring)) >= 0) return 0;
    return gb_is_finite(leads) ? gb_staircase(leads)->count : INT_MAX;
}

/* Whether G's leads show that t is tangent to no branch. */
static bool is_transversal(const Ideal *G, int t) {
    Ideal *fibre = ideal_copy(G);
    ideal_push(fibre, poly_variable(G->ring, t, 1));
    return gb_is_finite(fibre);
}

static bool is_complete(const Chart *chart, const Ideal *G) {
    return is_transversal(G, chart->t) && rank_left(G, chart->t) == chart->rank;
}

static bool is_settled(const Ideal *G, void *data) {
    Chart *chart = data;
    const Mark mark = ctx_mark(G->ring->ctx);
    chart->tangent = rank_left(G, chart->t) < chart->rank;
    const bool settled = chart->tangent || is_complete(chart, G);
    ctx_release(G->ring->ctx, mark);
    return settled;
}

bool chart_find(Chart *chart, const Ideal *K, Weight cut) {
    const Ring *R = K->ring;
    Ideal *bounded = ideal_copy(K);
    bounded->corner = cut;
    const Ideal *G = basis_by_degrees(bounded, is_settled, chart);
    if (!is_complete(chart, G)) return false;
    const Ideal *leads = leads_without_t(G, chart->t);
    Ideal *equations = ideal_new(R), *seen = ideal_new(R);
    Weight highest = 0;
    for (int i = 0; i < G->count; i++) {
        if (gb_divisor(seen, poly_lead(leads->g[i])) >= 0) continue;
        ideal_push(seen, leads->g[i]);
        ideal_push(equations, poly_monic(G->g[i]));
        highest = MAX(highest, mono_weight(R, poly_lead(G->g[i]), 0));
    }
    chart->equations = equations;
    chart->leads = leads_without_t(equations, chart->t);
    chart->digits = (int)(cut - highest);
    return true;
}

/* The coordinates */

/* A monomial in y. It is in the basis, or the lead of an equation, or a variable times another monomial
 * outside the basis. So each digit of its value depends only on lower digits, and on the same digit of lower
 * monomials. */
typedef struct Node {
    Exponent *m;
    int place; /* in the basis, or -1 */
    const struct Expansion *tail;
    struct Node *parent;
    int variable;
    Coef *value; /* NULL until it is needed */
    int known;   /* digits of the value */
    struct Node *child[];
} Node;

/* The terms of f/t^order from `first` on, after the blow-up. */
typedef struct Expansion {
    const Poly *f;
    int first, order;
    Node **node; /* of each term; NULL beyond the precision */
} Expansion;

typedef struct {
    const Chart *chart;
    const Ring *ring;
    const Order *O;
    Node *root; /* of a tree that finds a monomial's node */
    Node **basis;
    Node ***border; /* each variable times the basis, once needed */
    Terms terms;
} Lift;

static Node *node_new(const Ring *R, const Exponent *m) {
    Node *node = ctx_alloc(R->ctx, 1, sizeof(Node) + (size_t)R->n * sizeof(Node *));
    node->m = mono_copy(R, m);
    node->place = -1;
    return node;
}

/* Takes no notice of t. */
static Node *node_of(const Lift *L, const Exponent *m) {
    const Ring *R = L->ring;
    Node *node = L->root;
    for (int v = 0; v < R->n; v++) {
        for (Exponent e = 0; v != L->chart->t && e < m[v]; e++) {
            if (!node->child[v]) {
                node->child[v] = node_new(R, node->m);
                mono_raise(R, node->child[v]->m, v, 1);
            }
            node = node->child[v];
        }
    }
    ctx_spend(R->ctx, 1 + (Counter)mono_degree(R, m));
    return node;
}

static Node *node_of_product(const Lift *L, const Exponent *a, const Exponent *b) {
    Exponent *m = mono_new(L->ring);
    mono_multiply(L->ring, m, a, b);
    Node *node = node_of(L, m);
    ctx_free(L->ring->ctx, m);
    return node;
}

static int digit_of(const Expansion *E, int i) {
    return mono_weight(E->f->ring, poly_monomial(E->f, i), 0) - E->order;
}

static const Expansion *expand(const Lift *L, const Poly *f, int first, int order) {
    Expansion *E = NEW(L->ring->ctx, Expansion, 1);
    *E = (Expansion){f, first, order, NEW(L->ring->ctx, Node *, f->length)};
    for (int i = first; i < f->length && digit_of(E, i) < L->O->digits; i++)
        E->node[i] = node_of(L, poly_monomial(f, i));
    return E;
}

/* Decides how a monomial outside the basis is made. A parent that is already in use is best. */
static void plan(const Lift *L, Node *node) {
    const Ring *R = L->ring;
    Exponent *m = mono_new(R);
    for (int v = R->n - 1; v >= 0 && !(node->parent && node->parent->value); v--) {
        if (!node->m[v]) continue;
        mono_divide(R, m, node->m, mono_variable(R, v));
        Node *parent = node_of(L, m);
        if (parent->place >= 0 || (node->parent && !parent->value)) continue;
        node->parent = parent;
        node->variable = v;
    }
    ctx_free(R->ctx, m);
    node->value = order_zero(L->O);
    if (!node->parent) {
        const Poly *g = L->chart->equations->g[gb_divisor(L->chart->leads, node->m)];
        node->tail = expand(L, poly_scale(g, R->field.minus_one, NULL), 1, mono_weight(R, poly_lead(g), 0));
    } else if (!L->border[node->variable]) {
        Node **border = NEW(R->ctx, Node *, L->O->rank);
        for (int i = 0; i < L->O->rank; i++)
            border[i] = node_of_product(L, L->basis[i]->m, mono_variable(R, node->variable));
        L->border[node->variable] = border;
    }
}

/* Adds c times a digit of the node, which must be known, to the sum that will end in `out`. */
static inline void add_digit(Lift *L, Coef *out, Coef c, const Node *node, int digit) {
    if (node->place < 0)
        terms_push(&L->terms, c, node->value + (size_t)digit * (size_t)L->O->rank);
    else if (digit == 0)
        out[node->place] = field_add(L->O->field, out[node->place], c);
}

static void advance(Lift *L, Node *node, int digit);

static void digit_of_sum(Lift *L, Coef *out, const Expansion *E, int digit) {
    int end = E->first;
    for (; end < E->f->length && digit_of(E, end) <= digit; end++)
        advance(L, E->node[end], digit - digit_of(E, end));
    for (int i = E->first; i < end; i++) add_digit(L, out, E->f->coef[i], E->node[i], digit - digit_of(E, i));
    terms_add_to(&L->terms, out, (size_t)L->O->rank);
}

static void digit_of_product(Lift *L, Coef *out, const Node *node, int digit) {
    const size_t n = (size_t)L->O->rank;
    Node *const *border = L->border[node->variable];
    advance(L, node->parent, digit);
    const Coef *a = node->parent->value;
    for (size_t i = 0; i < n; i++) {
        if (border[i]->known > digit) continue;
        int lowest = 0;
        while (lowest <= digit && !a[(size_t)lowest * n + i]) lowest++;
        advance(L, border[i], digit - lowest);
    }
    for (size_t i = 0; i < n; i++)
        for (int j = border[i]->place < 0 ? 0 : digit; j <= digit; j++)
            if (a[(size_t)j * n + i]) add_digit(L, out, a[(size_t)j * n + i], border[i], digit - j);
    terms_add_to(&L->terms, out, n);
    ctx_spend(L->ring->ctx, n * (Counter)digit / SCANS_PER_UNIT);
}

/* Makes the node's value known up to this digit. */
static void advance(Lift *L, Node *node, int digit) {
    for (; node->known <= digit; node->known++) {
        if (!node->value) plan(L, node);
        Coef *out = node->value + (size_t)node->known * (size_t)L->O->rank;
        if (node->tail)
            digit_of_sum(L, out, node->tail, node->known);
        else
            digit_of_product(L, out, node, node->known);
    }
}

static Lift lift_new(const Chart *chart, const Order *O) {
    const Ring *R = chart->leads->ring;
    Lift L = {.chart = chart,
              .ring = R,
              .O = O,
              .root = node_new(R, mono_one(R)),
              .basis = NEW(R->ctx, Node *, O->rank),
              .border = NEW(R->ctx, Node **, R->n),
              .terms = terms_new(R->ctx, O->field)};
    const Ideal *rising = ideal_sorted(gb_staircase(chart->leads));
    for (int place = 0; place < O->rank; place++) {
        Node *node = node_of(&L, poly_lead(rising->g[O->rank - 1 - place]));
        node->place = place;
        node->value = order_zero(O);
        node->value[place] = 1;
        node->known = O->digits;
        L.basis[place] = node;
    }
    return L;
}

void chart_fill(const Chart *chart, Order *O, const Poly *const *elements) {
    enum { COEFS_PER_UNIT = 16 };
    const size_t n = (size_t)chart->rank;
    O->rank = chart->rank;
    O->digits = chart->digits;
    /* The table is paid for first, so that a budget can refuse one of many gigabytes. */
    ctx_spend(O->ctx, (Counter)n * n / COEFS_PER_UNIT * n * (Counter)O->digits);
    O->table = ctx_alloc(O->ctx, n, n * sizeof(Coef *));
    O->element = NEW(O->ctx, Coef *, O->elements);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i; j < n; j++) O->table[i * n + j] = O->table[j * n + i] = order_zero(O);
        O->ctx->next_poll = O->ctx->work; /* clearing a row takes long, though it is paid for */
        ctx_spend(O->ctx, n - i);
    }
    for (int i = 0; i < O->elements; i++) O->element[i] = order_zero(O);

    const Mark mark = ctx_mark(O->ctx);
    Lift L = lift_new(chart, O);
    for (int digit = 0; digit < O->digits; digit++) /* in this order, the recursion stays shallow */
        for (int i = 0; i < chart->equations->count; i++)
            advance(&L, node_of(&L, poly_lead(chart->leads->g[i])), digit);
    for (size_t i = n; i-- > 0;) {
        for (size_t j = n; j-- > i;) {
            Node *product = node_of_product(&L, L.basis[i]->m, L.basis[j]->m);
            advance(&L, product, O->digits - 1);
            memcpy(O->table[i * n + j], product->value, n * (size_t)O->digits * sizeof(Coef));
        }
    }
    for (int i = 0; i < O->elements; i++) {
        const Expansion *E = expand(&L, elements[i], 0, 0);
        for (int digit = 0; digit < O->digits; digit++)
            digit_of_sum(&L, O->element[i] + (size_t)digit * n, E, digit);
    }
    ctx_release(O->ctx, mark);
}
