/* We try sets of variables; then sums with small coefficients, which are thinned out; and last, over a small
 * field, every space of linear forms.
 *
 * Invariant: the search is bounded by counts of trials, and never by work, which differs between primes. */
#include "parameters.h"

enum {
    MOST_SUBSETS = 64,
    DRAWS_PER_DENSITY = 4,        /* every other one has only the variables that any choice needs */
    MOST_SPARSE_PLACES = 4,       /* after that, every form has every variable */
    MOST_DRAWS = 96,              /* over a large field, nearly every dense one succeeds */
    MOST_THINNINGS = 128,         /* each costs a standard basis, and buys only a shorter answer */
    THINNING_RELATIONS = 1 << 11, /* so a cone gets at most this many, over the number of its relations */
    MOST_FORMS = 1 << 14          /* for the exhaustive search: a second or so */
};

typedef struct {
    const FibreCone *cone;
    const Ring *T;
    int rows;
    Coef **row; /* the coefficients of each form, by their places in `order` */
    int *order; /* the variables, with the needed ones first */
    int needed; /* their number */
    int trials; /* that the present stage has left */
} Search;

static const Poly *form_of(const Search *search, int r) {
    sum_start(search->T);
    for (int c = 0; c < search->T->n; c++)
        if (search->row[r][c])
            sum_add_term(search->T, search->row[r][c], mono_variable(search->T, search->order[c]));
    return sum_finish(search->T);
}

static const Ideal *forms_of(const Search *search) {
    Ideal *forms = ideal_new(search->T);
    for (int r = 0; r < search->rows; r++) ideal_push(forms, poly_monic(form_of(search, r)));
    return ideal_sorted(forms);
}

static int try_forms(Search *search) {
    const Mark mark = ctx_mark(search->T->ctx);
    const int top = cone_top_degree(search->cone, forms_of(search));
    ctx_release(search->T->ctx, mark);
    search->trials--;
    return top;
}

static void clear_row(const Search *search, int r) {
    memset(search->row[r], 0, (size_t)search->T->n * sizeof(Coef));
}

/* A variable whose axis lies on the cone must appear in some form. For a monomial ideal, those are the
 * vertices. */
static void order_variables(Search *search) {
    const Ring *T = search->T;
    const Ideal *relations = search->cone->relations;
    bool *off_axis = NEW(T->ctx, bool, T->n);
    for (int i = 0; i < relations->count; i++) {
        for (int j = 0; j < relations->g[i]->length; j++) {
            const int v = mono_pure_power(T, poly_monomial(relations->g[i], j));
            if (v >= 0) off_axis[v] = true;
        }
    }
    for (int v = 0; v < T->n; v++)
        if (!off_axis[v]) search->order[search->needed++] = v;
    for (int v = 0, place = search->needed; v < T->n; v++)
        if (off_axis[v]) search->order[place++] = v;
}

/* Sets of variables */

static bool find_subset(Search *search, int r, int first) {
    if (r == search->rows) return try_forms(search) != NO_REDUCTION;
    const int last = r < search->needed ? r : search->T->n - (search->rows - r);
    for (int c = first; c <= last && search->trials > 0; c++) {
        clear_row(search, r);
        search->row[r][c] = 1;
        if (find_subset(search, r + 1, c + 1)) return true;
    }
    return false;
}

/* Sums */

static void shuffle_variables(const Search *search, uint64_t *state) {
    for (int c = search->T->n - 1; c > 0; c--) {
        const uint32_t other = random_next(state, (uint32_t)c + 1);
        const int v = search->order[c];
        search->order[c] = search->order[other];
        search->order[other] = v;
    }
}

/* Each form gets a variable of its own, as in an echelon form. Over a small field, it matters which. Each
 * other variable goes into one form at first, and into more as the draws go on. */
static void draw_forms(const Search *search, int draw) {
    const Field *F = &search->T->field;
    const int rows = search->rows, places = 1 + draw / DRAWS_PER_DENSITY;
    const bool is_narrow = draw % 2 == 0 && search->needed >= rows;
    const bool is_dense = places > MOST_SPARSE_PLACES;
    const uint32_t range = is_dense ? (uint32_t)draw : (uint32_t)places;
    const bool wraps = field_p_at_most(F, range);
    uint64_t state = scramble((uint64_t)draw);
    if (wraps && is_dense) shuffle_variables(search, &state);
    for (int r = 0; r < rows; r++) {
        clear_row(search, r);
        search->row[r][r] = 1;
    }
    for (int c = rows; rows && c < (is_narrow && !is_dense ? search->needed : search->T->n); c++) {
        for (int i = 0; i < (is_dense ? rows : places); i++) {
            const uint32_t r = is_dense ? (uint32_t)i : random_next(&state, (uint32_t)rows);
            search->row[r][c] = field_integer(F, 1 + (int64_t)random_next(&state, wraps ? F->p : range));
        }
    }
}

/* Gives the value to the coefficients in column c from row `first` to `last`, unless that raises the top
 * degree. */
static void try_simpler(Search *search, int c, int first, int last, Coef value, int *top) {
    Coef *old = NEW(search->T->ctx, Coef, search->rows);
    bool changed = false;
    for (int r = first; r <= last; r++) {
        old[r] = search->row[r][c];
        if (old[r]) search->row[r][c] = value;
        changed = changed || old[r] != search->row[r][c];
    }
    const int now = changed && search->trials > 0 ? try_forms(search) : NO_REDUCTION;
    if (now != NO_REDUCTION && now <= *top)
        *top = now;
    else
        for (int r = first; r <= last; r++) search->row[r][c] = old[r];
}

static void thin_out(Search *search, int top) {
    const int n = search->T->n, rows = search->rows;
    search->trials = MIN(MOST_THINNINGS, THINNING_RELATIONS / (1 + search->cone->relations->count));
    for (int c = n - 1; c >= MAX(rows, search->needed); c--) try_simpler(search, c, 0, rows - 1, 0, &top);
    for (Coef value = 0; value <= 1; value++)
        for (int c = n - 1; c >= rows; c--)
            for (int r = 0; r < rows; r++) try_simpler(search, c, r, r, value, &top);
}

static bool find_sums(Search *search) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        draw_forms(search, draw);
        const int top = try_forms(search);
        if (top == NO_REDUCTION) continue;
        thin_out(search, top);
        return true;
    }
    return false;
}

/* Every space, by its reduced echelon form, from the last row up */

/* Counts on by one in the columns after the pivot that hold no other pivot. False after the last value. */
static bool next_row(const Search *search, Coef *row, int pivot, const bool *is_pivot) {
    for (int c = pivot + 1; c < search->T->n; c++) {
        if (is_pivot[c]) continue;
        row[c] = gf_add(&search->T->field, row[c], 1);
        if (row[c]) return true;
    }
    return false;
}

/* Fills the first `count` rows, with pivots before `end`. G is the cone cut by the later rows, and has
 * dimension `count`; each form must lower that. */
static bool find_space(Search *search, const Ideal *G, int count, int end, bool *is_pivot) {
    if (!count) return true;
    const int r = count - 1;
    bool found = false;
    for (int pivot = end - 1; pivot >= r && !found; pivot--) {
        clear_row(search, r);
        search->row[r][pivot] = 1;
        is_pivot[pivot] = true;
        do {
            const Mark mark = ctx_mark(search->T->ctx);
            const Ideal *cut = gb_extend(G, ideal_of(form_of(search, r)));
            search->trials--;
            found = ideal_dimension(cut) == r && find_space(search, cut, r, pivot, is_pivot);
            ctx_release(search->T->ctx, mark);
        } while (!found && search->trials > 0 && next_row(search, search->row[r], pivot, is_pivot));
        is_pivot[pivot] = false;
        if (search->trials <= 0) break;
    }
    return found;
}

const Ideal *parameters_find(const FibreCone *cone, int dimension, const Ideal *known, bool *exhausted) {
    const Ring *T = cone->relations->ring;
    Search search = {.cone = cone, .T = T, .rows = dimension, .trials = MOST_SUBSETS};
    search.order = NEW(T->ctx, int, T->n);
    search.row = NEW(T->ctx, Coef *, dimension);
    for (int r = 0; r < dimension; r++) search.row[r] = NEW(T->ctx, Coef, T->n);
    order_variables(&search);
    *exhausted = false;
    if (search.needed <= dimension && find_subset(&search, 0, 0)) return forms_of(&search);
    if (known) return known;
    if (find_sums(&search)) return forms_of(&search);
    if (cone->degree != EVERY_DEGREE || !field_is_finite(&T->field)) return NULL;
    search.trials = MOST_FORMS;
    if (find_space(&search, cone->relations, dimension, T->n, NEW(T->ctx, bool, T->n)))
        return forms_of(&search);
    *exhausted = search.trials > 0;
    return NULL;
}
