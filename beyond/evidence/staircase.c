/* What a picture of a staircase shows, as numbers: it is worked out here, and only drawn in text/write/. */
#include "staircase.h"

#include "polyhedra/polyhedron.h"

/* Leading monomials */

const Ideal *staircase_basis(const Ideal *I) { return I->standard ? I : gb_standard(I); }

static Spot spot_of(const Poly *f, int k) {
    Spot spot = {{0}};
    for (int v = 0; v < f->ring->n; v++) spot.at[v] = (int64_t)k * poly_lead(f)[v];
    return spot;
}

const Staircase *staircase_of(const Ideal *G) {
    Staircase *stairs = ctx_alloc(G->ring->ctx, 1, sizeof(Staircase) + (size_t)G->count * sizeof(Spot));
    stairs->count = G->count;
    for (int i = 0; i < G->count; i++) stairs->corner[i] = spot_of(G->g[i], 1);
    return stairs;
}

/* If every term is a multiple of a lead, the ideal lies in that of its leads. Two ideals with the same
 * leading monomials, one inside the other, are equal. */
bool staircase_is_the_ideal(const Ideal *G) {
    if (G->ring->J) return false;
    const Leads *leads = leads_new(G);
    for (int i = 0; i < G->count; i++)
        for (int j = 1; j < G->g[i]->length; j++)
            if (!leads_divide(leads, poly_monomial(G->g[i], j))) return false;
    return true;
}

const Ideal *staircase_corners_outside(const Ideal *G, const Ideal *H) {
    const Leads *leads = leads_new(H);
    Ideal *outside = ideal_new(G->ring);
    for (int i = 0; i < G->count; i++)
        if (!leads_divide(leads, poly_lead(G->g[i])))
            ideal_push(outside, poly_term(G->ring, 1, poly_lead(G->g[i])));
    return outside;
}

/* Grids */

enum { SPARE_CELLS = 2 }; /* the cell of the farthest corner, and one to show that nothing changes after it */

static int64_t divide_up(int64_t a, int64_t b) { return (a + b - 1) / b; }

void staircase_reach(const Staircase *stairs, Spot *reach) {
    for (int i = 0; i < stairs->count; i++)
        for (int v = 0; v < AXES; v++) reach->at[v] = MAX(reach->at[v], stairs->corner[i].at[v]);
}

/* The least of 1, 2, 5, 10, 20, 50, ... that is at least `least`. */
static int64_t round_step(int64_t least) {
    enum { DECADE = 10, HALF_DECADE = 5 };
    int64_t power = 1;
    while (HALF_DECADE * power < least) power *= DECADE;
    if (least <= power) return power;
    return least <= 2 * power ? 2 * power : HALF_DECADE * power;
}

Grid grid_new(int n, Spot reach, int most_cells) {
    Grid grid = {.n = n};
    for (int v = 0; v < AXES; v++) {
        grid.step[v] = round_step(divide_up(reach.at[v], most_cells - SPARE_CELLS));
        grid.cells[v] = v < n ? (int)divide_up(reach.at[v], grid.step[v]) + SPARE_CELLS : 1;
    }
    return grid;
}

bool grid_is_scaled(const Grid *grid) { return grid->step[0] > 1 || grid->step[1] > 1 || grid->step[2] > 1; }

int grid_size(const Grid *grid) { return grid->cells[0] * grid->cells[1] * grid->cells[2]; }

Spot grid_cell(const Grid *grid, int index) {
    Spot cell = {{0}};
    for (int v = 0; v < AXES; v++) {
        cell.at[v] = index % grid->cells[v];
        index /= grid->cells[v];
    }
    return cell;
}

/* The inverse of grid_cell; -1 outside the grid. */
static int64_t index_of(const Grid *grid, Spot cell) {
    int64_t index = 0;
    for (int v = AXES - 1; v >= 0; v--) {
        if (cell.at[v] < 0 || cell.at[v] >= grid->cells[v]) return -1;
        index = index * grid->cells[v] + cell.at[v];
    }
    return index;
}

bool raster_has(const Raster *raster, Spot cell) {
    const int64_t index = index_of(raster->grid, cell);
    return index >= 0 && raster->inside[index];
}

static bool has_one_before(const Raster *raster, Spot cell) {
    for (int v = 0; v < AXES; v++) {
        Spot before = cell;
        before.at[v]--;
        if (raster_has(raster, before)) return true;
    }
    return false;
}

bool raster_is_corner(const Raster *raster, Spot cell) {
    return raster_has(raster, cell) && !has_one_before(raster, cell);
}

/* Marks the first cell that each corner divides, and then the multiples of those. */
Raster raster_new(Context *ctx, const Grid *grid, const Staircase *stairs) {
    bool *inside = NEW(ctx, bool, grid_size(grid));
    const Raster raster = {grid, inside};
    for (int i = 0; i < stairs->count; i++) {
        Spot cell = {{0}};
        for (int v = 0; v < AXES; v++) cell.at[v] = divide_up(stairs->corner[i].at[v], grid->step[v]);
        const int64_t index = index_of(grid, cell);
        if (index >= 0) inside[index] = true;
    }
    for (int index = 0; index < grid_size(grid); index++)
        if (has_one_before(&raster, grid_cell(grid, index))) inside[index] = true;
    return raster;
}

/* The Newton polyhedron. In n <= 3 dimensions, a point on n facets is a vertex, and n - 1 facets that share
 * two points meet in an edge. */

static void add_edge(Context *ctx, Outline *outline, Edge edge) {
    outline->edge = ctx_grow(ctx, outline->edge, outline->count, sizeof(Edge));
    outline->edge[outline->count] = edge;
    outline->count++;
}

Outline outline_new(const Ideal *G, int k) {
    const Ring *R = G->ring;
    Outline outline = {0, NEW(R->ctx, Edge, 1)};
    if (G->count == 0) return outline;
    const Polyhedron *polyhedron = polyhedron_new(G);
    const Ideal *vertices = polyhedron_corners(polyhedron, G);
    leads_sort_by_exponent(R, vertices->g, vertices->count, 0);
    for (int i = 0; i < vertices->count; i++) {
        const Poly *f = vertices->g[i];
        const Spot from = spot_of(f, k);
        for (int v = 0; v < R->n; v++)
            if (polyhedron_facets_through(polyhedron, f, poly_scale(f, 1, mono_variable(R, v))) >= R->n - 1)
                add_edge(R->ctx, &outline, (Edge){from, from, v});
        for (int j = i + 1; j < vertices->count; j++)
            if (polyhedron_facets_through(polyhedron, f, vertices->g[j]) >= R->n - 1)
                add_edge(R->ctx, &outline, (Edge){from, spot_of(vertices->g[j], k), BOUNDED});
    }
    return outline;
}

int64_t outline_crossing(const Outline *outline, int64_t y) {
    for (int i = 0; i < outline->count; i++) {
        const int64_t *top = outline->edge[i].from.at;
        const int64_t *bottom = outline->edge[i].to.at;
        if (outline->edge[i].ray != BOUNDED || y > top[1] || y < bottom[1]) continue;
        return top[0] + divide_up((top[1] - y) * (bottom[0] - top[0]), top[1] - bottom[1]);
    }
    return -1;
}
