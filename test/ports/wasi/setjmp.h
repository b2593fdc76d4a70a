/* Debian's wasi-libc has no setjmp. Clang lowers these two calls to WebAssembly exceptions, with ../wasi_jump.c. */
#ifndef QTH_WASI_SETJMP_H
#define QTH_WASI_SETJMP_H

typedef unsigned long jmp_buf[2];

__attribute__((returns_twice)) int setjmp(jmp_buf env);
__attribute__((noreturn)) void longjmp(jmp_buf env, int value);

#endif
