/* The table of options. The command line, --help, qth_set_option and the notes
 * on idle options all come from it. To add an option, give it a field in Options and a row in options.c. */
#ifndef QTH_OPTIONS_H
#define QTH_OPTIONS_H

#include "job.h"

typedef enum {
    /* These set a field of Options, which is zero while the option is not given. */
    OPTION_SWITCH,   /* a bool */
    OPTION_TEXT,     /* a string */
    OPTION_CHOICE,   /* an int: the number of one of the choices */
    OPTION_EXPONENT, /* an int */
    OPTION_LEVELS,   /* as a choice; on the command line, any other number goes to qth_run */

    /* Only the command line has these. It hands them to other calls of libqth.h. */
    OPTION_POWER,
    OPTION_FORMAT,
    OPTION_SECONDS,
    OPTION_BYTES
} OptionKind;

/* How an option is written on the command line. */
typedef enum {
    WRITTEN_LONG,             /* --at V, or --at=V */
    WRITTEN_AS_CHOICE,        /* --local */
    WRITTEN_SHORT,            /* -e V */
    WRITTEN_SHORT_OR_JOINED,  /* -p 7, or -p7 */
    WRITTEN_SHORT_UNLESS_POLY /* -r V; with no value after it, -r may be a polynomial */
} Written;

typedef struct {
    const char *heading; /* in --help, of the group that starts here; or NULL */
    const char *name;
    const char *value, *help; /* for --help */
    OptionKind kind;
    Written written;

    size_t field; /* its offset in Options */
    Choices choices;
    bool replaces_file; /* with it, the command line needs no FILE */

    /* Where it applies. A command that lacks `needs` gets a note. If `refused_as` is set, the command line
     * refuses it instead, under that name. */
    unsigned needs;
    const char *refused_as;
    const char *(*why_idle)(const Job *job); /* NULL, or gives NULL or why it changes nothing in this run */
} Option;

const Option *option_at(int number); /* NULL past the last */

void options_set(Job *job, const char *name, const char *value); /* as qth_set_option */
void options_check(const Job *job);                              /* refuses what does not go together */
void options_note_idle(Job *job);

#endif
