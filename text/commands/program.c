/* The command line. All the work goes through libqth.h. */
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

static const char help[] =
    "qth: integral closures of ideals in k[vars]/J, for k = F_p or Q\n\n"
    "usage: qth COMMAND [FILE] [POLY] [OPTION]...\n\n"
    "  closure FILE      the integral closure C(I^K), and which generators are new\n"
    "  member FILE POLY  the largest k with POLY in C(I^k); with --power, yes or no\n"
    "  rees FILE         the levels and relations of the non-homogeneous Rees algebra\n"
    "  normalize FILE    the normalization of the ring, as a problem file\n"
    "  local FILE        a presentation at a point, with few variables and with units\n"
    "  phi FILE          one application of phi_Q, with its modules M_i\n"
    "  std FILE          a standard basis\n"
    "  nf FILE POLY      a normal form, with its unit\n\n"
    "FILE is a problem file, or declarations in the syntax of Singular, Macaulay2 or Sage.\n"
    "It may be - for standard input, or be left out in favour of -p, -e and -r.\n\n"
    "  -p PRIME          the field; 0 for the rationals\n"
    "  -e 'F, G, ...'    the ideal\n"
    "  -r 'F, G = H'     the relations of the ring, as polynomials or equations\n"
    "  --local, --global at the origin, or in the whole ring\n"
    "  --at 'x=1, y=-1'  at another point\n"
    "  --power K         the power of the ideal (closure, member)\n"
    "  --levels K        stop at this level; 0 gives rees(I) itself (rees)\n"
    "  --no-relations    the levels alone (rees)\n"
    "  --holds 'F'       say whether this relation among the G holds (rees)\n"
    "  --method M        auto, or one alone: paper, newton, curves, rees\n"
    "  --plain           use only the paper's six files, and none of the speed in beyond/\n"
    "  --Q N             the exponent of the paper's loop: a power of p, and p by default\n"
    "  --seed TEXT       over the rationals: choose the primes from this, and not from the problem\n"
    "  --normalize       work in the normalization of the ring\n"
    "  --components      normalize: list a ring for each part that splits off\n"
    "  --module          list generators over P instead of ideal generators\n"
    "  --trace           show each step\n"
    "  --witness         give equations, weights or curves that a reader can check\n"
    "  --alone           member: test the element alone, and compute no closure\n"
    "  --verify          check the answer by a second route, and say what was checked\n"
    "  --picture         draw the staircase of an ideal in two variables (closure, phi, std)\n"
    "  --format F        text, json, singular, m2, latex, or svg: a picture in 2 or 3 variables\n"
    "  --time-limit S    stop after S seconds, and print a lower bound\n"
    "  --memory-limit M  the same for memory: 500M, 2G\n"
    "  --help, --version\n\n"
    "examples:\n"
    "  qth closure -p 2 -e 'x^5+x^2, y^5+y^2' --trace\n"
    "  qth member -p 101 -e 'x^3, y^5' 'x^2*y^2' --witness\n"
    "  qth normalize -p 0 -r 'y^2 = x^3'\n"
    "  qth normalize test/examples/section7.qth | qth closure --local -\n\n"
    "exit status: 0 done; 1 not a member; 2 bad input; 3 stopped, with only a lower bound;\n"
    "             4 internal error\n";

typedef struct {
    const char *words[3]; /* the command, the file, the polynomial */
    int word_count, power, levels;
    const char *format;
    const char *inline_option; /* -e or -r, if one of them is given, and so no file need be */
    bool for_normalize, for_rees;
    unsigned long milliseconds;
    size_t bytes;
} Arguments;

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number) {
    interrupted = 1;
    signal(number, SIG_DFL); /* a second Ctrl-C ends the program at once */
}

typedef struct {
    bool terminal, shown;
    time_t start, latest;
} Progress;

static int monitor(void *data, const char *text) {
    Progress *progress = data;
    const time_t now = progress->terminal ? time(NULL) : 0;
    if (now > progress->latest) {
        fprintf(stderr, "\r%4lds %-72.72s", (long)(now - progress->start), text);
        progress->latest = now;
        progress->shown = true;
    }
    return interrupted;
}

static int usage_error(const char *cause, const char *subject) {
    fprintf(stderr, "qth: %s%s; see qth --help\n", cause, subject);
    return QTH_BAD_INPUT;
}

static int print(const char *text) {
    if (fputs(text, stdout) != EOF && fflush(stdout) == 0) return QTH_OK;
    fprintf(stderr, "qth: cannot write the output: %s\n", strerror(errno));
    return QTH_BAD_INPUT;
}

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

static bool is_one_of(const char *name, size_t length, const char *list) {
    for (; *list; list += strcspn(list, " ") + 1)
        if (!strncmp(list, name, length) && list[length] == ' ') return true;
    return false;
}

static int set_value(qth *q, Arguments *arguments, const char *name, const char *value) {
    arguments->for_normalize |= !strcmp(name, "components");
    arguments->for_rees |= !strcmp(name, "levels") || !strcmp(name, "holds") || !strcmp(name, "no-relations");
    if (!strcmp(name, "levels")) { /* to the library, a number 0 means that none is given */
        qth_set_option(q, name, strcmp(value, "0") ? NULL : value);
        arguments->levels = 0;
        if (!strcmp(value, "0")) return QTH_OK;
    }
    if (!strcmp(name, "power") || !strcmp(name, "levels")) {
        const uint64_t k = read_amount(value, 1, false);
        if (!k || k > 1 << 24) return usage_error("expected a whole number from 1 to 2^24 after --", name);
        *(name[0] == 'p' ? &arguments->power : &arguments->levels) = (int)k;
    } else if (!strcmp(name, "time-limit")) {
        const uint64_t milliseconds = read_amount(value, 1000, false);
        if (!milliseconds) return usage_error("expected a positive number of seconds after --", name);
        arguments->milliseconds = milliseconds > ULONG_MAX / 2 ? ULONG_MAX / 2 : (unsigned long)milliseconds;
    } else if (!strcmp(name, "memory-limit")) {
        const uint64_t bytes = read_amount(value, 1, true);
        if (!bytes) return usage_error("expected a size, such as 500M, after --", name);
        arguments->bytes = bytes > SIZE_MAX / 2 ? SIZE_MAX / 2 : (size_t)bytes;
    } else if (!strcmp(name, "format")) {
        if (!is_one_of(value, strlen(value), "text json singular m2 latex svg "))
            return usage_error("unknown format ", value);
        arguments->format = value;
    } else {
        const int status = (int)qth_set_option(q, name, value);
        if (status) fprintf(stderr, "%s\n", qth_error(q));
        if (!strcmp(name, "e")) arguments->inline_option = "-e";
        if (!strcmp(name, "r") && !arguments->inline_option) arguments->inline_option = "-r";
        return status;
    }
    return QTH_OK;
}

static bool takes_polynomial(const char *command) {
    return command && is_one_of(command, strlen(command), "member nf ");
}

static bool is_short_option(const char *word) {
    if (!strcmp(word, "-e") || !strcmp(word, "-r")) return true;
    return !strncmp(word, "-p", 2) && !word[2 + strspn(word + 2, "0123456789")];
}

/* Whether the first word is -r as a polynomial: the command takes one, and no value follows. */
static bool is_minus_r(const Arguments *arguments, char *const *words) {
    if (strcmp(words[0], "-r") != 0 || !takes_polynomial(arguments->words[0])) return false;
    return !words[1] || !strncmp(words[1], "--", 2) || is_short_option(words[1]);
}

/* A word that starts with one dash and is no option, such as -x^2, is a polynomial. */
static int read_arguments(qth *q, Arguments *arguments, char **words) {
    int status = QTH_OK;
    for (bool options = true; *words && status == QTH_OK; words++) {
        const char *word = *words;
        const bool short_form = options && is_short_option(word) && !is_minus_r(arguments, words);
        const size_t length = short_form ? 2 : strcspn(word, "=");
        char name[16] = {0};
        if (!short_form && (!options || strncmp(word, "--", 2) != 0)) {
            if (arguments->word_count == 3) return usage_error("unexpected argument ", word);
            arguments->words[arguments->word_count++] = word;
        } else if (!word[2] && !short_form) {
            options = false;
        } else if (is_one_of(word, strlen(word), "--local --global ")) {
            status = set_value(q, arguments, "order", word + 2);
        } else if (is_one_of(word, strlen(word),
                             "--no-relations --trace --witness --module --normalize --verify --plain "
                             "--picture --alone "
                             "--components ")) {
            status = set_value(q, arguments, word + 2, "");
        } else if (is_one_of(
                       word, length,
                       "-p -e -r --at --holds --seed --Q --method --power --levels --format --time-limit "
                       "--memory-limit ")) {
            memcpy(name, word + 2 - short_form, length - 2 + short_form);
            if (!word[length] && !words[1]) return usage_error("a value must follow ", word);
            status = set_value(q, arguments, name, word[length] ? word + length + !short_form : *++words);
        } else {
            return usage_error("unknown option ", word);
        }
    }
    return status;
}

/* Reads one byte more than the library's limit of 4 MiB, so that it can refuse a larger file. */
static int parse_file(qth *q, const char *path) {
    enum { MOST = (4 << 20) + 1 };
    const bool piped = !strcmp(path, "-");
    FILE *file = piped ? stdin : fopen(path, "rb");
    char *text = file ? malloc(MOST) : NULL;
    const size_t length = text ? fread(text, 1, MOST, file) : 0;
    int status = QTH_BAD_INPUT;
    if (!text || ferror(file)) {
        fprintf(stderr, "%s:1:1: cannot read it: %s\n", path, strerror(errno));
    } else {
        status = (int)qth_parse(q, piped ? "stdin" : path, text, length);
        if (status) fprintf(stderr, "%s\n", qth_error(q));
    }
    free(text);
    if (file && !piped) fclose(file);
    return status;
}

static int run(qth *q, const Arguments *arguments) {
    const char *command = arguments->words[0];
    if (!command) return usage_error("no command is given", "");
    const size_t length = strlen(command);
    if (!is_one_of(command, length, "closure member rees normalize local phi std nf "))
        return usage_error("unknown command ", command);
    const int takes_poly = takes_polynomial(command);
    const int files = arguments->word_count - 1 - takes_poly;
    if (files > 1) return usage_error("unexpected argument ", arguments->words[2]);
    if (files < (arguments->inline_option ? 0 : 1))
        return usage_error(takes_poly ? "expected FILE and POLY after " : "expected FILE after ", command);
    if (arguments->power && !is_one_of(command, length, "closure member "))
        return usage_error("--power does not apply to ", command);
    if (arguments->for_rees && strcmp(command, "rees") != 0)
        return usage_error("--no-relations, --levels or --holds does not apply to ", command);
    if (arguments->for_normalize && strcmp(command, "normalize") != 0)
        return usage_error("--components does not apply to ", command);
    const bool svg = !strcmp(arguments->format, "svg");
    if (svg && !is_one_of(command, length, "closure phi std "))
        return usage_error("--format svg draws closure, phi and std, and does not apply to ", command);
    const char *path = files ? arguments->words[1] : NULL;
    int status = path ? parse_file(q, path) : (int)qth_parse(q, arguments->inline_option, NULL, 0);
    if (status && !path) fprintf(stderr, "%s\n", qth_error(q));
    if (status) return status;

    Progress progress = {STDERR_IS_TERMINAL, false, time(NULL), time(NULL) + 1};
    qth_set_limits(q, arguments->milliseconds, arguments->bytes);
    qth_set_monitor(q, monitor, &progress);
    signal(SIGINT, on_interrupt);
    status = (int)qth_run(q, command, takes_poly ? arguments->words[files + 1] : NULL,
                          arguments->power + arguments->levels);
    qth_set_monitor(q, NULL, NULL);
    if (progress.shown) fprintf(stderr, "\r%78s\r", "");
    if (*qth_error(q)) fprintf(stderr, "%s%s\n", status == QTH_BAD_INPUT ? "" : "qth: ", qth_error(q));
    if (!qth_get(q, "command")) return status; /* there is no result */
    const char *output = qth_format(q, arguments->format);
    if (!output) {
        fprintf(stderr, "qth: %s\n", qth_error(q));
        return svg && status == QTH_OK ? QTH_BAD_INPUT : QTH_STOPPED;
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
            return print(help);
        if (!strcmp(argv[i], "--version")) return print("qth " QTH_VERSION "\n");
    }
    qth *q = qth_new(NULL, NULL);
    if (!q) {
        fputs("qth: out of memory\n", stderr);
        return QTH_STOPPED;
    }
    Arguments arguments = {.format = "text"};
    int status = argc ? read_arguments(q, &arguments, argv + 1) : QTH_OK;
    if (status == QTH_OK) status = run(q, &arguments);
    qth_free(q);
    return status;
}
