#!/bin/sh
# qth-paper on the paper's examples. The argument is the program.
set -eu
"$1" closure test/examples/section3.qth | grep -q 'x\*y  # new'
echo "qth-paper: 1 passed, 0 failed"
