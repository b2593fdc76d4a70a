/* Writing a whole result, once node_finish has been through it. */
#ifndef QTH_RENDER_H
#define QTH_RENDER_H

#include "result.h"

void render_text(const Result *result, Buffer *out);
void render_json(const Result *result, Buffer *out);
void render_singular(const Result *result, Buffer *out);
void render_m2(const Result *result, Buffer *out);
void render_latex(const Result *result, Buffer *out);

#endif
