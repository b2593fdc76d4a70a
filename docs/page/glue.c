/* JavaScript cannot make a C function pointer, so the handle gets its monitor here. */
#include "commands/libqth.h"

int page_monitor(void *user, const char *progress); /* imported from worker.js */
qth *page_new(void);

qth *page_new(void) {
    qth *q = qth_new(NULL, NULL);
    qth_set_monitor(q, page_monitor, NULL);
    return q;
}
