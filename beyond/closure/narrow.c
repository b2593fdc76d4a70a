/* Curves through a point cut an upper bound down, until a reduction shows that the rest is integral.
 *
 * The curve of d - 1 general elements of I sees every Rees valuation at the point. But it must first lose its
 * components among the zeros of I, and that saturation can be long. So simpler curves race it.
 *
 * Invariant: any curve gives an upper bound, so the choice of curves only affects how soon we finish. */
#include "narrow.h"

#include "curves/curve.h"
#include "engine/sieve.h"
#include "polyhedra/newton.h"
#include "ratios.h"
#include "reduction.h"

enum {
    MOST_STALLS = 8,       /* general curves that remove nothing; each raises the check's work fourfold */
    MOST_CURVES = 6,       /* a general curve excludes every non-member, so more would only be for a member */
    FIRST_CHECK = 1 << 18, /* about the work of a small curve */
    FIRST_REDUCTION = 2,   /* most reduction numbers are no higher */
    QUICK_CURVE = 1 << 19, /* a curve that takes no more needs no rival */
    HULL_BUDGET = 1 << 20, /* a polyhedron in many variables can cost more than the curves that it saves */
    FIRST_SPARSE_CURVES = 8,      /* about as many as there are ratios of two variables */
    MOST_SPARSE_CURVES = 1 << 10, /* later ones are hardly simpler than a general curve */
    LOWEST_POWER = 4,             /* of the variables; lower ones hide nearly every probe */
    HIGHEST_POWER = 1 << 10       /* a curve with so many digits would not finish */
};

typedef struct {
    const Point *point;
    const Ideal *I; /* by generators that may hold only near the point */
    int k;
    const Ideal *L, *U; /* NULL if only one element is in question */
    int most;           /* the highest reduction number to check */

    Germ germ;
    const Poly **images; /* of the variables, in the germ's ring */
    Ratios ratios;       /* none, unless they give curves of their own */
    Counter *tried;      /* the work allowed so far to each sparse curve; NULL while general ones are quick */

    /* The probes generate U modulo L. A cut keeps those of their combinations that may be integral. */
    const Ideal *probes, *accepted;
    bool confirmed;
} Cut;

/* By Nakayama's lemma, generators near the point matter only modulo I times its ideal. */
static const Ideal *generators_near(const Point *point, const Ideal *I) {
    const Ideal *sorted = ideal_sorted(ideal_generators(I));
    const Ideal *needless = gb_standard(ideal_pairwise(point->radical, sorted));
    Sieve sieve = sieve_new(needless, point_is_rational(point), false);
    Ideal *few = ideal_new(I->ring);
    for (int i = 0; i < sorted->count; i++) {
        const Poly *rest = sieve_add(&sieve, sorted->g[i]);
        if (rest) ideal_push(few, rest->length < sorted->g[i]->length ? rest : sorted->g[i]);
    }
    return few;
}

static Germ germ_of(const Ideal *local, const Ring *A) {
    Germ germ = curve_germ(local, A);
    germ.field = field_enlarged(A->ctx, &A->field);
    return germ;
}

/* Sets the cut's images, and returns its ideal in the local ring. */
static const Ideal *localize(Cut *cut) {
    cut->I = generators_near(cut->point, cut->I);
    const Ring *R = point_ring(cut->point, &cut->images);
    return ideal_map(R, cut->I, cut->images);
}

/* The curves */

/* Draws one, and returns whether it removed anything. */
static bool cuts(Cut *cut, Germ *germ) {
    const Mark mark = ctx_mark(cut->I->ring->ctx);
    cut->accepted = ideal_return(curve_accepted(germ, cut->k, cut->probes, cut->images), mark);
    return cut->accepted != cut->probes;
}

static void by_general_curve(void *data) {
    Cut *cut = data;
    Germ germ = cut->germ; /* a curve that is abandoned teaches nothing */
    cuts(cut, &germ);
    cut->germ = germ;
}

typedef struct {
    Cut *cut;
    const int *chosen; /* d - 1 of its ratios */
} Sparse;

static void draw_sparse_curve(void *data) {
    const Sparse *sparse = data;
    Cut *cut = sparse->cut;
    Germ germ = cut->germ;
    const Ring *R = germ.I->ring, *S = ring_by_degree(R->ctx, &germ.field, R->n, false);
    Ideal *equations = ideal_new(S);
    for (int i = 0; i + 1 < germ.dimension; i++) {
        const Quotient *ratio = cut->ratios.ratio[sparse->chosen[i]];
        const Poly *above = poly_in(S, poly_image(R, ratio->above, cut->images));
        const Poly *below = poly_in(S, poly_image(R, ratio->below, cut->images));
        if (poly_constant_term(above) || poly_constant_term(below))
            return; /* the curve would miss the point */
        ideal_push(equations, poly_add_multiple(above, ring_random_constant(S), below));
    }
    germ.equations = equations;
    cuts(cut, &germ);
}

static bool has_ratios(const void *cut) { return ((const Cut *)cut)->ratios.count > 0; }

/* Most sparse curves remove nothing, and a few take very long. So each pass gives more work to more of them.
 */
static void by_sparse_curves(void *data) {
    Cut *cut = data;
    Context *ctx = cut->I->ring->ctx;
    int *chosen = NEW(ctx, int, cut->germ.dimension);
    Sparse sparse = {cut, chosen};
    const Mark mark = ctx_mark(ctx);
    cut->accepted = cut->probes;
    for (int count = FIRST_SPARSE_CURVES; count <= MOST_SPARSE_CURVES; count *= 2) {
        const Counter budget = (Counter)QUICK_CURVE * (Counter)(count / FIRST_SPARSE_CURVES);
        for (int i = 0; i < count && ratios_choose(&cut->ratios, cut->germ.dimension - 1, i, chosen); i++) {
            if (cut->tried[i] >= budget) continue;
            const bool finished = budget_try(ctx, budget, draw_sparse_curve, &sparse);
            if (cut->accepted != cut->probes) return;
            cut->tried[i] = finished ? NO_BUDGET : budget;
            ctx_release(ctx, mark);
        }
    }
    budget_give_up(ctx);
}

static bool is_infinite(const void *cut) { return !ideal_is_finite(((const Cut *)cut)->germ.I); }

/* With high powers of the variables, I keeps its Rees valuations at the point, and needs no saturation. */
static void by_finite_ideals(void *data) {
    Cut *cut = data;
    const Ring *R = cut->germ.I->ring;
    const Mark mark = ctx_mark(R->ctx);
    for (int e = LOWEST_POWER; e < HIGHEST_POWER; e += e / 2) {
        Ideal *finite = ideal_copy(ideal_generators(cut->germ.I));
        for (int v = 0; v < cut->germ.locals; v++) ideal_push(finite, poly_variable(R, v, e));
        finite->corner = (Weight)cut->germ.locals * (e - 1) + 1;
        Germ germ = curve_germ(finite, cut->I->ring);
        germ.field = cut->germ.field;
        if (cuts(cut, &germ)) return;
        ctx_release(R->ctx, mark);
    }
    budget_give_up(R->ctx);
}

static bool has_bounds(const void *cut) { return ((const Cut *)cut)->U != NULL; }

static void by_reduction(void *data) {
    Cut *cut = data;
    if (reduction_number(cut->L, cut->probes, cut->point->radical, cut->most, NULL) == NO_REDUCTION)
        budget_give_up(cut->I->ring->ctx);
    cut->confirmed = true;
}

static const MethodRow cut_methods[] = {
    {.applies = has_ratios, .share = FULL_SHARE, .run = by_sparse_curves},
    {.share = FULL_SHARE, .run = by_general_curve},
    {.applies = is_infinite, .share = FULL_SHARE / 2, .run = by_finite_ideals},
    {.applies = has_bounds, .share = FULL_SHARE / 2, .run = by_reduction},
};

/* Sets `accepted` or `confirmed`. With only d generators, the ratios would give the general curve again. */
static void cut_once(Cut *cut) {
    Context *ctx = cut->I->ring->ctx;
    progress_task(ctx, "curves", "drawing a curve", NO_GAP);
    if (!cut->tried) {
        if (budget_try(ctx, QUICK_CURVE, by_general_curve, cut)) return;
        cut->tried = NEW(ctx, Counter, MOST_SPARSE_CURVES);
        if (cut->germ.dimension > 1 && cut->I->count > cut->germ.dimension) cut->ratios = ratios_of(cut->I);
    }
    schedule_run(ctx, &(Schedule){METHODS(cut_methods, Cut)}, cut);
}

/* The questions */

/* The facets of I's polyhedron are valuations that cost no curve. */
static void cut_by_hull(void *data) {
    Cut *cut = data;
    const Newton *hull = newton_hull(cut->I);
    if (!hull) return;
    const Ideal *bound = newton_closure(hull, cut->k, NULL);
    if (!ideal_subset(cut->U, bound)) cut->U = gb_standard(ideal_intersect(cut->U, bound));
}

static bool is_confirmed(Cut *cut, int most, Counter budget) {
    cut->probes = ideal_outside(ideal_generators(cut->U), cut->L);
    cut->most = most;
    return budget_try(cut->L->ring->ctx, budget, by_reduction, cut);
}

/* A check gets as much work as the curves have had, and more whenever a curve removes nothing. */
const Ideal *narrow_at_point(const Point *point, const Ideal *U, const Ideal *I, const Ideal *L, int k) {
    Context *ctx = I->ring->ctx;
    progress_upper_bound(U, I, k);
    Cut cut = {.point = point, .I = I, .k = k, .L = L, .U = U};
    if (is_confirmed(&cut, FIRST_REDUCTION, FIRST_CHECK)) return U;
    budget_try_optional(ctx, HULL_BUDGET, cut_by_hull, &cut);
    if (cut.U != U && is_confirmed(&cut, FIRST_REDUCTION, FIRST_CHECK)) return cut.U;
    cut.germ = germ_of(localize(&cut), I->ring);
    Counter budget = FIRST_CHECK;
    for (int stalls = 0; stalls < MOST_STALLS;) {
        const Counter start = ctx->work;
        cut.most = INT_MAX;
        cut_once(&cut);
        if (cut.confirmed) return cut.U;
        budget += ctx->work - start;
        if (cut.accepted == cut.probes)
            stalls++;
        else
            cut.U = gb_standard(ideal_sum(ideal_generators(L), cut.accepted));
        progress_upper_bound(cut.U, I, k);
        if (is_confirmed(&cut, FIRST_REDUCTION + stalls, budget << 2 * stalls)) return cut.U;
    }
    budget_give_up(ctx);
}

bool narrow_excludes(const Point *point, const Poly *f, const Ideal *I, int k) {
    Cut cut = {.point = point, .I = I, .k = k, .probes = ideal_of(f)};
    cut.germ = germ_of(basis_if_finite(localize(&cut)), I->ring);
    if (cut.germ.dimension < 1 || !ideal_generators(cut.germ.I)->count) return false;
    for (int draw = 0; draw < MOST_CURVES; draw++) {
        cut_once(&cut);
        if (cut.accepted != cut.probes) return true;
    }
    return false;
}

const Point *narrow_origin(const Ring *A) {
    return points_of(ring_origin(ring_by_degree(A->ctx, &A->field, A->n, true), A)).point;
}
