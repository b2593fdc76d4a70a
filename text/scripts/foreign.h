/* Scripts that qth knows by sight, but does not read. */
#ifndef QTH_FOREIGN_H
#define QTH_FOREIGN_H

#include "read/lexer.h"

/* Fails if the text is of Magma, of Oscar, or of Python without Sage, and shows a problem file to write. */
void foreign_refuse(const Lexer *L);

#endif
