/* How much work the commands give to what an answer can do without, and the bounds on p and Q for what they
 * show. None of these decides a status. Work is counted as in engine/budget.h. */
#ifndef QTH_BUDGETS_H
#define QTH_BUDGETS_H

enum { A_SECOND = 1 << 26 };

enum {
    /* Over Q itself, coefficients soon swell. Half a millisecond is enough where they do not. */
    EXACT_BUDGET = A_SECOND >> 11,

    /* invariants: the same for a monomial ideal, where a proof is nearly always within reach; and after a
       stop, when nothing else would be proved. */
    SUMS_EXACT_BUDGET = A_SECOND / 16,
    STOPPED_EXACT_BUDGET = A_SECOND / 32,

    /* member: the order and Theorem 2's form each get as much as the answer took, but at least what nobody
     * would notice. One who checks or watches them has asked for them, and waits longer. */
    LEAST_EXTRA_BUDGET = A_SECOND / 16,
    CHECKED_EXTRA_BUDGET = A_SECOND / 4,
    TRACED_EXTRA_BUDGET = 16 * A_SECOND,

    /* Theorem 2's division needs a standard basis of all the relations. Products give a form without one. */
    DIVISION_BUDGET = A_SECOND / 128,

    /* A division or a standard basis that is run for a trace. By then it has filled several pages. */
    TRACED_DIVISION_BUDGET = A_SECOND / 2,

    /* The paper's loop, when it runs for the trace alone. It is what most traces are asked for. */
    TRACED_LOOP_BUDGET = A_SECOND,

    /* A nilpotent element only improves a refusal, which should come at once. */
    NILPOTENT_BUDGET = A_SECOND / 4,

    /* Weights for which relations are homogeneous: the rays can be exponentially many in the variables. */
    GRADING_BUDGET = A_SECOND / 64,

    /* The standard bases of a picture, which no limit covers; and the same after a stop, when the user wants
     * an end. */
    PICTURE_BUDGET = A_SECOND,
    HURRIED_PICTURE_BUDGET = A_SECOND / 8
};

enum {
    /* Above these, the Qth powers in a descent are too long to read: for the paper's loop, and for the ring's
     * descent, which then also costs more than the other ways to normalize. */
    LARGEST_TRACED_Q = 32,
    LARGEST_TRACED_P = 23,

    /* Theorem 2's form can have far longer coefficients than the rest of an answer, which mostly needs three
     * primes. The answer waits for it for one more. */
    PRIMES_FOR_EXTRAS = 4
};

#endif
