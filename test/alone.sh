#!/bin/sh
# With beyond/, text/ and docs/ deleted, what is left is a whole project, and a small one.
. test/paper/support.sh
MOST_BYTES=48000 # of machine code and constants, at -Os
copy=$scratch/qth
mkdir "$copy"
cp -R Makefile ./*.c include test "$copy"
rm -f "$copy/include/libqth.h"
cd "$copy" || exit 1
unset MAKEFLAGS MFLAGS BUILD CFLAGS LDFLAGS

quietly() { "$@" >"$scratch/out" 2>"$scratch/err"; }

check 'make works' quietly make CFLAGS=-O0
check 'make leaves qth-paper' test -x qth-paper
check 'make test works' quietly make CFLAGS=-O0 test
check 'one call of the compiler builds it' quietly cc -Os -Iinclude ./*.c
paper=./a.out
run closure $examples/section3.qth
new_are 'x*y'
bytes=$(size -A a.out | awk '$1 == ".text" || $1 == ".rodata" { sum += $2 } END { print sum }')
check "$bytes bytes are under $MOST_BYTES" test "$bytes" -lt $MOST_BYTES

finish "the top-level files alone, in $bytes bytes"
