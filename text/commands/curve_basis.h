/* The integral basis of a curve, for the command normalize. */
#ifndef QTH_CURVE_BASIS_H
#define QTH_CURVE_BASIS_H

#include "job.h"

/* For --basis, where it is the whole answer. A ring that has none is refused. */
void curve_basis_open(Job *job);
void curve_basis_answer(Job *job);

/* For a script that asks for it, before the presentation. A ring that has none gets a note. */
void curve_basis_add(Job *job);

#endif
