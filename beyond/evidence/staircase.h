/* What a picture shows of an ideal in two or three variables: its leading monomials, sampled on a grid, and
 * the edges of its Newton polyhedron. */
#ifndef QTH_STAIRCASE_H
#define QTH_STAIRCASE_H

#include "engine/engine.h"

enum { AXES = 3 }; /* with two variables, every third coordinate is 0 */

typedef struct {
    int64_t at[AXES];
} Spot;

/* The multiples of some monomials. It is one block of memory. */
typedef struct {
    int count;
    Spot corner[];
} Staircase;

/* A list whose leads generate the leading monomials of I + J. */
const Ideal *staircase_basis(const Ideal *I);

/* For such a list: its leads, and whether they generate the ideal itself, in a ring with no relations. */
const Staircase *staircase_of(const Ideal *G);
bool staircase_is_the_ideal(const Ideal *G);

/* The leads of G that no lead of H divides. */
const Ideal *staircase_corners_outside(const Ideal *G, const Ideal *H);

/* A box of cells. Cell c stands for the monomial with the exponents c.at[v] * step[v]. */
typedef struct {
    int n;
    int cells[AXES];
    int64_t step[AXES];
} Grid;

/* Raises each coordinate of *reach to the highest at a corner. */
void staircase_reach(const Staircase *stairs, Spot *reach);

/* A grid that goes a little beyond reach, with at most so many cells along an axis. */
Grid grid_new(int n, Spot reach, int most_cells);
bool grid_is_scaled(const Grid *grid);
int grid_size(const Grid *grid);
Spot grid_cell(const Grid *grid, int index); /* for 0 <= index < grid_size */

/* Which cells lie in a staircase. */
typedef struct {
    const Grid *grid;
    const bool *inside;
} Raster;

Raster raster_new(Context *ctx, const Grid *grid, const Staircase *stairs);
bool raster_has(const Raster *raster, Spot cell);       /* false outside the grid */
bool raster_is_corner(const Raster *raster, Spot cell); /* it is inside, and no cell before it is */

enum { BOUNDED = -1 };

typedef struct {
    Spot from, to; /* vertices */
    int ray;       /* BOUNDED, or the axis along which it leaves `from` for ever */
} Edge;

typedef struct {
    int count;
    Edge *edge;
} Outline;

/* The edges of k times the Newton polyhedron of G's leads, of which none divides another. They are sorted by
 * the first coordinate of `from`, which is at most that of `to`. */
Outline outline_new(const Ideal *G, int k);

/* In two variables: the least whole x with (x, y) on or above the polygon, or -1 if no bounded edge reaches
 * the height y. */
int64_t outline_crossing(const Outline *outline, int64_t y);

#endif
