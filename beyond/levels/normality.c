/* At the first level k > 1 with a generator, the lower levels give just C(I)^k, so that generator is outside
 * it. Hence C(I) is normal exactly if there is no such level, and I is normal if it is also closed. */
#include "normality.h"

const Ideal *levels_generators_at(const Levels *levels, int k) {
    Ideal *values = ideal_new(levels->values->ring);
    for (int i = 0; i < levels->values->count; i++)
        if (levels->level[i] == k) ideal_push(values, levels->values->g[i]);
    return values;
}

Normality normality_of_closure(const Levels *levels) {
    for (int i = 0; i < levels->values->count; i++)
        if (levels->level[i] > 1)
            return (Normality){.element = levels->values->g[i], .power = levels->level[i]};
    return (Normality){.element = NULL};
}

Normality normality_of_ideal(const Levels *levels) {
    const Ideal *outside = ideal_outside(levels_generators_at(levels, 1), levels->I);
    if (outside->count) return (Normality){.element = outside->g[0], .power = 1};
    return normality_of_closure(levels);
}
