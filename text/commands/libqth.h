/* libqth: integral closures of ideals in k[vars]/J, for k = F_p or Q.
 *
 * A handle holds one problem and the latest result. The library never prints and never exits, and it has no
 * global state: separate handles may run on separate threads. Strings that it returns belong to the handle,
 * and last until the next qth_parse, command or qth_free on it; that of qth_error, until the next call that
 * can fail. Any of them may be an argument of that very call.
 *
 * A NULL handle, path, option name, command or format gives QTH_BAD_INPUT, NULL or 0, or does nothing. */
#ifndef LIBQTH_H
#define LIBQTH_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define QTH_VERSION "1.2.0"

typedef struct qth qth;

/* The program's exit statuses. */
typedef enum {
    QTH_OK = 0,
    QTH_NO = 1,        /* no, to qth_member with a power or to "holds" or "reduction" */
    QTH_BAD_INPUT = 2, /* see qth_error; there is no result */
    QTH_STOPPED = 3,   /* by a limit or the monitor, or no proof was reached; any result is a lower bound */
    QTH_INTERNAL = 4   /* one of qth's own checks failed; see qth_error; there is no result */
} qth_status;

/* Resizes block from old_size to new_size bytes, or returns NULL and leaves it alone. A NULL block asks for a
 * new one, and a new_size of 0 frees. Blocks must be aligned for uint64_t and for pointers. */
typedef void *(*qth_allocator)(void *user, void *block, size_t old_size, size_t new_size);

/* Called often during long work, with a line that describes it. A result other than 0 stops the work. */
typedef int (*qth_monitor)(void *user, const char *progress);

/* A NULL allocator means realloc and free. Returns NULL if there is no memory. */
qth *qth_new(qth_allocator allocator, void *user);
void qth_free(qth *q);

/* For each later command; 0 is no limit. */
void qth_set_limits(qth *q, unsigned long milliseconds, size_t bytes);
void qth_set_monitor(qth *q, qth_monitor monitor, void *user);

/* The program's options, without their dashes. A NULL value restores the default.
 *   read by qth_parse:
 *     "p" (a prime, or "0" for Q), "e" (the ideal), "r" (the relations), "at", "order" ("local" or "global")
 *   read by the commands:
 *     "method", "Q", "holds", "reduction", "seed", "levels" (only "0"; other levels are an argument)
 *   switches, on for any value:
 *     "trace", "witness", "module", "normalize", "verify", "plain", "picture", "alone", "components",
 *     "basis", "no-relations" */
qth_status qth_set_option(qth *q, const char *name, const char *value);

/* Reads a problem file, or a script of Singular, Macaulay2 or Sage. `name` is for error messages, and may be
 * NULL. A NULL text is an empty one. */
qth_status qth_parse(qth *q, const char *name, const char *text, size_t length);

/* The commands. A power or number of levels of 0 means that none is given. */
qth_status qth_closure(qth *q, int power);
qth_status qth_member(qth *q, const char *polynomial, int power);
qth_status qth_rees(qth *q, int levels);
qth_status qth_normalize(qth *q);

/* Any command by name, these or "curve", "invariants", "phi", "std", "nf" and "local". polynomial is NULL
 * unless it takes one. */
qth_status qth_run(qth *q, const char *command, const char *polynomial, int number);

/* The result has the shape of the JSON output, and a path such as "generators/0" or "levels/1/k" leads into
 * it. qth_get returns a string, number or truth value as text, or NULL if there is none there. qth_count
 * returns the length of a list, or 0. Over Q, a polynomial has fractions such as 3/4*x, and "status" may be
 * "modular", which is no proof. */
const char *qth_get(const qth *q, const char *path);
size_t qth_count(const qth *q, const char *path);

/* The whole result as "text", "json", "singular", "m2" or "latex"; NULL if there is none, or on an error.
 *
 * "svg" is a picture of the result of closure, phi or std in two or three variables, with the modules of each
 * descent if "trace" was on. It does not need the switch "picture", which adds a drawing in characters to the
 * result. Where there is no picture it gives NULL, and qth_error says why. */
const char *qth_format(qth *q, const char *format);

/* Why the latest qth_set_option, qth_parse, command or qth_format failed or stopped; empty if it did neither.
 * So read why a command stopped before formatting its result. Never NULL. */
const char *qth_error(const qth *q);

#ifdef __cplusplus
}
#endif

#endif
