/* A libFuzzer driver for the readers. What parses is also given to one command, under a small budget, and
 * printed. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "commands/libqth.h"

static int stop_soon(void *polls, const char *progress) {
    (void)progress;
    return ++*(int *)polls > 3;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const commands[] = {"std",  "closure", "normalize", "member",
                                           "rees", "nf",      "local",     "phi"};
    static const char *const formats[] = {"text", "json", "singular", "m2", "latex"};
    const char *command = commands[size % 8];
    qth *q = qth_new(NULL, NULL);
    int polls = 0;
    qth_set_limits(q, 0, 32 << 20);
    qth_set_monitor(q, stop_soon, &polls);
    if (size % 7 <= 1) qth_set_option(q, "p", size % 7 ? "0" : "3");
    qth_status status = qth_parse(q, "fuzz", (const char *)data, size);
    if (status == QTH_OK) status = qth_run(q, command, size % 8 == 3 || size % 8 == 5 ? "x^2" : NULL, 0);
    if (status != QTH_OK && (!*qth_error(q) || !strncmp(qth_error(q), "internal error", 14))) abort();
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) qth_format(q, formats[i]);
    qth_free(q);
    return 0;
}
