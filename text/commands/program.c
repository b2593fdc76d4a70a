/* The command line. It reads the tables of commands and options to know its words, and does all its work
 * through libqth.h. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* for isatty, where there is one */
#endif
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "libqth.h"
#include "options.h"
#include "write/render.h"

#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#define STDERR_IS_TERMINAL isatty(2)
#elif defined(_WIN32)
#include <fcntl.h>
#include <io.h>
#define STDERR_IS_TERMINAL _isatty(2)
#else
#define STDERR_IS_TERMINAL 0
#endif

enum { MOST_WORDS = 3 }; /* the command, the file, the polynomial */

typedef struct {
    const char *words[MOST_WORDS];
    int word_count, power, levels;
    unsigned needs;         /* what the options given need of the command */
    const Option *for_file; /* the first row among them that can stand for the file, or NULL */
    int format;
    uint64_t milliseconds, bytes;
} Arguments;

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number) {
    interrupted = 1;
    signal(number, SIG_DFL); /* a second Ctrl-C ends the program at once */
}

typedef struct {
    bool terminal, shown;
    time_t start, latest;
} Meter;

static int monitor(void *data, const char *text) {
    Meter *meter = data;
    const time_t now = meter->terminal ? time(NULL) : 0;
    if (now > meter->latest) {
        fprintf(stderr, "\r%4lds %-72.72s", (long)(now - meter->start), text);
        meter->latest = now;
        meter->shown = true;
    }
    return interrupted;
}

PRINTF_LIKE(1) static int usage_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("qth: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("; see qth --help\n", stderr);
    va_end(arguments);
    return QTH_BAD_INPUT;
}

static int print(const char *text) {
    if (fputs(text, stdout) != EOF && fflush(stdout) == 0 && !ferror(stdout)) return QTH_OK;
    fprintf(stderr, "qth: cannot write the output: %s\n", strerror(errno));
    return QTH_BAD_INPUT;
}

/* --help */

/* Ends a line of which so many characters have been printed. */
static void print_explanation(int width, const char *help) {
    enum { COLUMN = 20 };
    printf("%*s%s\n", MAX(COLUMN - width, 1), "", help);
}

static bool is_short(const Option *option) { return option->written >= WRITTEN_SHORT; }

static int print_usage(const Option *option) {
    if (option->written == WRITTEN_AS_CHOICE) {
        int width = 0;
        for (int i = 1; option->choices(i); i++) /* the first is the default, and has no name */
            width += printf("%s--%s", width ? ", " : "  ", option->choices(i));
        return width;
    }
    const int width = printf("  %s%s", is_short(option) ? "-" : "--", option->name);
    return option->value ? width + printf(" %s", option->value) : width;
}

static int print_help(void) {
    printf("qth: integral closures of ideals in k[vars]/J, for k = F_p or Q\n\n"
           "usage: qth COMMAND [FILE] [POLY] [OPTION]...\n\n");
    for (int i = 0; command_at(i); i++) {
        const Command *command = command_at(i);
        print_explanation(printf("  %s FILE%s", command->name, command->takes_poly ? " POLY" : ""),
                          command->help);
    }
    printf("\nFILE is a problem file, or declarations in the syntax of Singular, Macaulay2 or Sage.\n"
           "It may be - for standard input, or be left out in favour of -p, -e and -r.\n");
    for (int i = 0; option_at(i); i++) {
        const Option *option = option_at(i);
        if (option->heading) printf("\n%s:\n", option->heading);
        print_explanation(print_usage(option), option->help);
    }
    return print("  --help, --version\n\n"
                 "examples:\n"
                 "  qth closure -p 2 -e 'x^5+x^2, y^5+y^2' --trace\n"
                 "  qth member -p 101 -e 'x^3, y^5' 'x^2*y^2' --witness\n"
                 "  qth normalize -p 0 -r 'y^2 = x^3'\n"
                 "  qth curve -p 0 -r 'y^2 = x^3*(x^2 + 1)'\n"
                 "  qth normalize test/examples/section7.qth | qth closure --local -\n\n"
                 "exit status: 0 done; 1 the answer is no; 2 bad input; 3 stopped, with only a lower bound;\n"
                 "             4 internal error\n");
}

/* The values of options */

/* A positive decimal number times `scale`, or times the size that a suffix names. 0 if it is none. */
static uint64_t read_amount(const char *text, uint64_t scale, bool sizes) {
    uint64_t digits = 0, divisor = 0;
    for (; (*text >= '0' && *text <= '9') || (*text == '.' && !divisor && (sizes || scale > 1)); text++) {
        if (digits > UINT64_MAX / 100 || divisor > 1000000) return 0;
        divisor = *text == '.' ? 1 : 10 * divisor;
        if (*text != '.') digits = 10 * digits + (uint64_t)(*text - '0');
    }
    static const char suffixes[] = "kmgt";
    const char *suffix = sizes && *text ? strchr(suffixes, *text | 32) : NULL;
    if (suffix) {
        scale <<= 10 * (suffix - suffixes + 1);
        text += text[1] == 'i' ? 2 : 1;
    }
    if (sizes && (*text | 32) == 'b') text++;
    if (*text || !digits || digits > UINT64_MAX / 2 / scale) return 0;
    return divisor ? (digits * scale + divisor - 1) / divisor : digits * scale;
}

static int read_count(const Option *option, const char *value, int *count) {
    const uint64_t k = read_amount(value, 1, false);
    if (!k || k > MAX_INPUT_DEGREE)
        return usage_error("expected a whole number from 1 to 2^24 after --%s", option->name);
    *count = (int)k;
    return QTH_OK;
}

/* Passes on the status of a call to the library, and says why if it failed. */
static int reported(const qth *q, qth_status status) {
    if (status) fprintf(stderr, "%s\n", qth_error(q));
    return (int)status;
}

/* To qth_run, a number 0 means that none is given. So the level 0 is an option there. */
static int read_levels(qth *q, Arguments *arguments, const Option *option, const char *value) {
    const bool is_zero = choice_number(option->choices, value) != NOT_CHOSEN;
    const int status = reported(q, qth_set_option(q, option->name, is_zero ? value : NULL));
    arguments->levels = 0;
    return status || is_zero ? status : read_count(option, value, &arguments->levels);
}

static int set_value(qth *q, Arguments *arguments, const Option *option, const char *value) {
    enum { MILLISECONDS = 1000 };
    arguments->needs |= option->needs;
    if (option->replaces_file && (!arguments->for_file || option < arguments->for_file))
        arguments->for_file = option;
    switch (option->kind) {
    case OPTION_LEVELS: return read_levels(q, arguments, option, value);
    case OPTION_POWER: return read_count(option, value, &arguments->power);
    case OPTION_FORMAT:
        arguments->format = choice_number(format_name, value);
        return arguments->format == NOT_CHOSEN ? usage_error("unknown format %s", value) : QTH_OK;
    case OPTION_SECONDS:
        arguments->milliseconds = read_amount(value, MILLISECONDS, false);
        if (arguments->milliseconds) return QTH_OK;
        return usage_error("expected a positive number of seconds after --%s", option->name);
    case OPTION_BYTES:
        arguments->bytes = read_amount(value, 1, true);
        return arguments->bytes ? QTH_OK
                                : usage_error("expected a size, such as 500M, after --%s", option->name);
    default: return reported(q, qth_set_option(q, option->name, value));
    }
}

/* The words */

static bool is_long(const char *word) { return !strncmp(word, "--", 2); }

/* Whether the word is this option. If it also holds the value, as --at=V does, that goes into *value. */
static bool matches(const Option *option, const char *word, const char **value) {
    const char *dashes = is_short(option) ? "-" : "--";
    if (strncmp(word, dashes, strlen(dashes)) != 0) return false;
    const char *name = word + strlen(dashes);
    if (option->written == WRITTEN_AS_CHOICE) {
        *value = name;
        return choice_number(option->choices, name) != NOT_CHOSEN;
    }
    if (strncmp(name, option->name, strlen(option->name)) != 0) return false;
    const char *rest = name + strlen(option->name);
    *value = *rest || option->kind == OPTION_SWITCH ? rest : NULL;
    if (!*rest) return true;
    if (is_short(option)) return option->written == WRITTEN_SHORT_OR_JOINED && !rest[strspn(rest, DIGITS)];
    *value = rest + 1;
    return *rest == '=' && option->kind != OPTION_SWITCH;
}

/* The option that the word is, or NULL. *value is NULL if that is to come in the next word. */
static const Option *option_of(const char *word, const char **value) {
    for (int i = 0; option_at(i); i++)
        if (matches(option_at(i), word, value)) return option_at(i);
    return NULL;
}

static const Command *command_of(const Arguments *arguments) {
    const int number = choice_number(command_name, arguments->words[0]);
    return number == NOT_CHOSEN ? NULL : command_at(number);
}

/* Whether a word that looks like this option is the command's polynomial, since no value follows. */
static bool is_polynomial(const Arguments *arguments, const Option *option, const char *next) {
    const Command *command = command_of(arguments);
    if (option->written != WRITTEN_SHORT_UNLESS_POLY || !command || !command->takes_poly) return false;
    const char *value = NULL;
    return !next || is_long(next) || option_of(next, &value);
}

static int add_word(Arguments *arguments, const char *word) {
    if (arguments->word_count == MOST_WORDS) return usage_error("unexpected argument %s", word);
    arguments->words[arguments->word_count++] = word;
    return QTH_OK;
}

/* A word that starts with one dash and is no option, such as -x^2, is a polynomial. After --, no word is an
 * option. */
static int read_arguments(qth *q, Arguments *arguments, char **words) {
    int status = QTH_OK;
    for (; *words && strcmp(*words, "--") != 0 && status == QTH_OK; words++) {
        const char *value = NULL;
        const Option *option = option_of(*words, &value);
        if (!option && is_long(*words)) return usage_error("unknown option %s", *words);
        if (!option || is_polynomial(arguments, option, words[1])) {
            status = add_word(arguments, *words);
        } else if (value) {
            status = set_value(q, arguments, option, value);
        } else {
            if (!words[1]) return usage_error("a value must follow %s", *words);
            words++;
            status = set_value(q, arguments, option, *words);
        }
    }
    for (int i = 1; *words && words[i] && status == QTH_OK; i++) status = add_word(arguments, words[i]);
    return status;
}

/* The run */

/* Reads one byte more than the library's limit, so that it can refuse a larger file. */
static int parse_file(qth *q, const char *path) {
    enum { MOST = MAX_FILE_SIZE + 1 };
    const bool piped = !strcmp(path, "-");
    FILE *file = piped ? stdin : fopen(path, "rb");
    char *text = file ? malloc(MOST) : NULL;
    const size_t length = text ? fread(text, 1, MOST, file) : 0;
    int status = QTH_BAD_INPUT;
    if (!text || ferror(file))
        fprintf(stderr, "%s:1:1: cannot read it: %s\n", path, strerror(errno));
    else
        status = reported(q, qth_parse(q, piped ? "stdin" : path, text, length));
    free(text);
    if (file && !piped) fclose(file);
    return status;
}

static int check_options(const Arguments *arguments, const Command *command) {
    for (int i = 0; option_at(i); i++) {
        const Option *option = option_at(i);
        if (option->refused_as && !command_takes(command, option->needs & arguments->needs))
            return usage_error("%s does not apply to %s", option->refused_as, command->name);
    }
    if (format_at(arguments->format)->render || command_takes(command, TAKES_PICTURE)) return QTH_OK;
    char names[ROOM_FOR_COMMAND_NAMES];
    return usage_error("--format %s draws %s, and does not apply to %s", format_name(arguments->format),
                       commands_taking(TAKES_PICTURE, names), command->name);
}

static int read_problem(qth *q, const Arguments *arguments, const Command *command) {
    const int files = arguments->word_count - (command->takes_poly ? 2 : 1);
    if (files > 1) return usage_error("unexpected argument %s", arguments->words[2]);
    if (files < 0 || (files == 0 && !arguments->for_file))
        return usage_error("expected FILE%s after %s", command->takes_poly ? " and POLY" : "", command->name);
    const int status = check_options(arguments, command);
    if (status) return status;
    if (files) return parse_file(q, arguments->words[1]);
    const char name[] = {'-', arguments->for_file->name[0], 0};
    return reported(q, qth_parse(q, name, NULL, 0));
}

static int run(qth *q, const Arguments *arguments) {
    if (arguments->word_count == 0) return usage_error("no command is given");
    const Command *command = command_of(arguments);
    if (!command) return usage_error("unknown command %s", arguments->words[0]);
    int status = read_problem(q, arguments, command);
    if (status) return status;

    Meter meter = {.terminal = STDERR_IS_TERMINAL, .start = time(NULL), .latest = time(NULL) + 1};
    qth_set_limits(q, (unsigned long)MIN(arguments->milliseconds, ULONG_MAX / 2),
                   (size_t)MIN(arguments->bytes, SIZE_MAX / 2));
    qth_set_monitor(q, monitor, &meter);
    signal(SIGINT, on_interrupt);
    const char *polynomial = command->takes_poly ? arguments->words[arguments->word_count - 1] : NULL;
    status = (int)qth_run(q, command->name, polynomial, arguments->power + arguments->levels);
    qth_set_monitor(q, NULL, NULL);
    if (meter.shown) fprintf(stderr, "\r%78s\r", "");
    if (*qth_error(q)) fprintf(stderr, "%s%s\n", status == QTH_BAD_INPUT ? "" : "qth: ", qth_error(q));
    if (!qth_get(q, "command")) return status; /* there is no result */
    const char *output = qth_format(q, format_name(arguments->format));
    if (!output) {
        fprintf(stderr, "qth: %s\n", qth_error(q));
        return !format_at(arguments->format)->render && status == QTH_OK ? QTH_BAD_INPUT : QTH_STOPPED;
    }
    return print(output) ? QTH_BAD_INPUT : status;
}

int main(int argc, char **argv) {
#ifdef _WIN32 /* the same bytes as everywhere else */
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#endif
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (!strcmp(argv[i], "--help") || (i == 1 && (!strcmp(argv[i], "-h") || !strcmp(argv[i], "help"))))
            return print_help();
        if (!strcmp(argv[i], "--version")) return print("qth " QTH_VERSION "\n");
    }
    qth *q = qth_new(NULL, NULL);
    if (!q) {
        fputs("qth: out of memory\n", stderr);
        return QTH_STOPPED;
    }
    Arguments arguments = {0};
    int status = argc ? read_arguments(q, &arguments, argv + 1) : QTH_OK;
    if (status == QTH_OK) status = run(q, &arguments);
    qth_free(q);
    return status;
}
