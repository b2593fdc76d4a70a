/* Expand f by powers of a key polynomial, and plot the value of each coefficient. Each side of the lower hull
 * holds the roots at which the key has that slope for its value, and the factors of the side's residual
 * polynomial sort them further. A simple factor is one branch, and a repeated one gives the next key. The
 * lattice points under all the polygons add up to delta. docs/proofs.md has the argument.
 *
 * Invariant: a polygon is used only if more precision could change nothing but the height of its first point,
 * and only if its first side then has length 1. */
#include "montes.h"

#include "engine/univariate.h"

/* The roots at which the key has a value above `slope`. There are `length` times its degree of them. */
typedef struct {
    const Valuation *V;
    Bivariate key;
    int length;
    int64_t slope;
    int64_t precision; /* the power of the prime modulo which to try first */
} Cluster;

typedef struct {
    const Scalars *k;
    Bivariate f;
    Dense prime;
    Singularity total;    /* but for the multiplicity */
    Quotients *quotients; /* NULL if they are not wanted */
} Tree;

/* From `first` to `last`, with the slope -h/e. On it, s h + e height = w. */
typedef struct {
    int first, last, e;
    int64_t h, w;
} Side;

static int64_t height_at(Side side, int s) { return (side.w - s * side.h) / side.e; } /* rounded down */

/* Polygons */

static int64_t gcd(int64_t a, int64_t b) { return b ? gcd(b, a % b) : a; }

static Side side_from(const Initial *point, int first, int length) {
    int last = first + 1;
    for (int s = last + 1; s <= length; s++)
        if ((point[first].value - point[s].value) * (last - first) >=
            (point[first].value - point[last].value) * (s - first))
            last = s;
    const int64_t drop = point[first].value - point[last].value;
    const int64_t common = gcd(drop, last - first);
    Side side = {.first = first, .last = last, .e = (int)((last - first) / common), .h = drop / common};
    side.w = first * side.h + side.e * point[first].value;
    return side;
}

/* The points of the cluster's polygon. It raises the precision as needed. */
static const Initial *polygon_of(const Tree *T, Cluster *C) {
    for (;; C->precision *= 2) {
        const Dense modulus = dense_power(T->k, T->prime, C->precision);
        const int64_t unknown = C->precision * C->V->ramification;
        Initial *point = valuation_expand(C->V, T->f, C->key, C->length + 1, modulus);
        dense_free(T->k, modulus);
        for (int s = 0; s <= C->length; s++) point[s].value = MIN(point[s].value, unknown);
        if (point[0].value < unknown) return point;
        if (point[1].value < unknown && side_from(point, 0, C->length).last == 1) return point;
    }
}

/* Integral elements */

/* The quotients by key^s, for s from `first` to the end of the side. */
typedef struct {
    const Cluster *cluster;
    Side side;
    int first;
    Dense modulus;
} Harvest;

/* `multiple` is f times a product of earlier keys, which has the given value. */
static void add_quotients(const Tree *T, const Harvest *H, Bivariate multiple, int64_t value) {
    Quotients *all = T->quotients;
    Bivariate rest = bivariate_copy(T->k, multiple, DENSE_ZERO);
    for (int s = 1; s <= H->side.last; s++) {
        rest = bivariate_divide(T->k, rest, H->cluster->key, H->modulus);
        const int64_t exponent = (height_at(H->side, s) + value) / H->cluster->V->ramification;
        if (s < H->first || exponent == 0) continue;
        all->quotient = ctx_grow(T->k->ctx, all->quotient, all->count, sizeof(Quotient));
        all->quotient[all->count++] = (Quotient){bivariate_copy(T->k, rest, DENSE_ZERO), exponent};
    }
}

/* In the cluster's units. */
static int64_t value_of_key(const Cluster *C, const Valuation *V) {
    return V->h * (C->V->ramification / V->ramification);
}

/* Goes through the products of the keys from V down, each to a lower degree than the next key. */
static void add_multiples(const Tree *T, const Harvest *H, const Valuation *V, Bivariate multiple,
                          int64_t value) {
    if (!V->parent) {
        add_quotients(T, H, multiple, value);
        return;
    }
    for (int j = 0; j < V->e * V->psi.degree; j++) {
        if (j > 0) multiple = bivariate_times(T->k, V->key, multiple, H->modulus);
        add_multiples(T, H, V->parent, multiple, value + j * value_of_key(H->cluster, V));
    }
}

/* The simple factors of the side's residual polynomial have this degree together. */
static void add_branches(Tree *T, const Cluster *C, Side side, int degree) {
    T->total.branches += (int64_t)degree * C->V->residues->size;
    if (!T->quotients || degree == 0) return;
    Harvest H = {.cluster = C, .side = side, .first = side.last - side.e * degree + 1};
    int64_t highest = height_at(side, H.first);
    for (const Valuation *V = C->V; V->parent; V = V->parent)
        highest += (V->e * V->psi.degree - 1) * value_of_key(C, V);
    if (highest < C->V->ramification) return;
    H.modulus = dense_power(T->k, T->prime, highest / C->V->ramification);
    add_multiples(T, &H, C->V, bivariate_copy(T->k, T->f, H.modulus), 0);
}

/* The tree */

static Factors repeated_factors(const Scalars *K, Dense a) {
    return univariate_dense_factors(K, dense_gcd(K, a, dense_derivative(K, a)), INT_MAX);
}

static int multiplicity_in(const Scalars *K, Dense a, Dense factor) {
    Dense rest = dense_copy(K, a);
    return dense_strip(K, &rest, factor);
}

/* The roots of one factor psi of a side's residual polynomial. A key of the same degree replaces the last. */
static Cluster cluster_within(const Cluster *C, Side side, Dense residual, Dense psi) {
    const Valuation *V = valuation_augmented(C->V, C->key, side.h, side.e, psi);
    const Bivariate key = valuation_next_key(V);
    return (Cluster){.V = key.degree == C->key.degree ? C->V : V,
                     .key = key,
                     .length = multiplicity_in(C->V->residues, residual, psi),
                     .slope = side.e * side.h * psi.degree,
                     .precision = C->precision};
}

static void explore(Tree *T, Cluster C);

static void explore_side(Tree *T, const Cluster *C, Side side, Dense residual) {
    const Factors repeated = repeated_factors(C->V->residues, residual);
    int simple = residual.degree;
    for (int i = 0; i < repeated.count; i++) {
        const Cluster inner = cluster_within(C, side, residual, repeated.factor[i]);
        simple -= inner.length * repeated.factor[i].degree;
        explore(T, inner);
    }
    add_branches(T, C, side, simple);
}

static void explore(Tree *T, Cluster C) {
    const Initial *point = polygon_of(T, &C);
    for (int first = 0; first < C.length;) {
        const Side side = side_from(point, first, C.length);
        for (int s = first + 1; s <= side.last; s++) {
            const int64_t line = point[C.length].value + (C.length - s) * C.slope;
            T->total.delta += (height_at(side, s) - line) * C.V->residues->size;
        }
        if (side.last == first + 1)
            add_branches(T, &C, side, 1);
        else
            explore_side(T, &C, side,
                         valuation_residual(C.V, point, first, side.last, side.h, side.e, side.w));
        first = side.last;
    }
}

/* The fibre. Its points are the factors of f modulo the prime: a side of slope 0, for the key y. */

enum { FIRST_PRECISION = 4 }; /* enough for a node or a cusp */

static const Side level_side = {.e = 1};

static Cluster whole_fibre(const Scalars *k, Dense prime) {
    return (Cluster){
        .V = valuation_of_prime(k, prime), .key = bivariate_monomial(k, 1), .precision = FIRST_PRECISION};
}

/* a over the prime to the given power, modulo the prime. */
static Dense on_fibre(const Cluster *fibre, Bivariate a, int power) {
    const Valuation *V = fibre->V;
    const Initial *point =
        valuation_expand(V, a, fibre->key, a.degree + 1, dense_power(V->k, V->psi, power + 1));
    return valuation_residual(V, point, 0, a.degree, 0, 1, power);
}

Quotients montes_quotients(const Scalars *k, Bivariate f, Dense prime) {
    Quotients found = {.quotient = NEW(k->ctx, Quotient, 1)};
    Tree T = {.k = k, .f = f, .prime = prime, .quotients = &found};
    const Cluster fibre = whole_fibre(k, prime);
    explore_side(&T, &fibre, level_side, on_fibre(&fibre, f, 0));
    found.delta = T.total.delta;
    return found;
}

/* The order of f in the maximal ideal, which the prime and the key generate. */
static int64_t order_at(const Tree *T, const Cluster *C) {
    const Initial *point =
        valuation_expand(C->V, T->f, C->key, C->length + 1, dense_power(T->k, T->prime, C->length + 2));
    int64_t order = INFINITE_VALUE;
    for (int s = 0; s <= C->length; s++)
        if (point[s].residue) order = MIN(order, s + point[s].value);
    return order;
}

/* If the prime divides f, the fibre is one more branch, which meets the others `length` times. */
Singularity montes_point(const Scalars *k, Bivariate f, Dense prime, const Bivariate *ideal, int count) {
    const Cluster fibre = whole_fibre(k, prime);
    const Scalars *K = fibre.V->residues;
    Dense psi = DENSE_ZERO;
    for (int i = 0; i < count && psi.degree != 1; i++) {
        const Dense image = on_fibre(&fibre, ideal[i], 0);
        if (image.degree >= 0) psi = dense_gcd(K, psi, image);
    }
    const int64_t degree = (int64_t)psi.degree * K->size;
    const bool holds_fibre = on_fibre(&fibre, f, 0).degree < 0;
    const Cluster C = cluster_within(&fibre, level_side, on_fibre(&fibre, f, holds_fibre), psi);

    Tree T = {.k = k, .f = f, .prime = prime};
    if (holds_fibre) T.total = (Singularity){.delta = degree * C.length, .branches = degree};
    if (C.length > 0) explore(&T, C);
    T.total.multiplicity = degree * order_at(&T, &C);
    return T.total;
}
