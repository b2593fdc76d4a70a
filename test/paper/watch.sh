#!/bin/sh
# Runs each "Watch it" line of the top-level files, and has gcov show that it reaches the function below it.
. test/paper/support.sh
if ! command -v gcc >/dev/null || ! command -v gcov >/dev/null; then
    echo 'the "Watch it" lines: skipped, for want of gcc and gcov'
    exit 0
fi
root=$PWD
(cd "$scratch" && gcc --coverage -I"$root/include" -c "$root"/*.c && gcc --coverage ./*.o -o qth-paper) || exit 1

# One line for each command: the file, the function and the command. A command may go on in a second line.
awk '/Watch it/ { watching = 1 }
     watching && /qth-paper / {
         command = $0
         sub(/^(.*Watch it[^:]*:| \*) */, "", command)
         sub(/ *\*\/$/, "", command)
         commands[++count] = command
     }
     watching && /^[A-Za-z]/ {
         name = $0
         sub(/\(.*/, "", name)
         sub(/.*[ *]/, "", name)
         if (count == 0) print FILENAME, name, "false"
         for (i = 1; i <= count; i++) print FILENAME, name, commands[i]
         watching = count = 0
     }' ./*.c >"$scratch/lines"
check 'every line is found' test "$(grep -c . "$scratch/lines")" -ge "$(cat ./*.c | grep -c 'Watch it')"

succeeds() { PATH="$scratch:$PATH" sh -c "$1" >"$scratch/out" 2>"$scratch/err" </dev/null; }

# reached FILE FUNCTION
reached() {
    (cd "$scratch" && gcov -f -n "${1%.c}.o" 2>/dev/null) | grep -A1 -xF "Function '$2'" |
        grep -q 'Lines executed:[1-9]'
}
missed() { ! reached "$@"; }

while read -r file name last; do
    rm -f "$scratch"/*.gcda
    check 'it succeeds' succeeds "$last"
    check "it reaches $name" reached "$file" "$name"
done <"$scratch/lines"

rm -f "$scratch"/*.gcda
last="qth-paper std $examples/section3.qth"
succeeds "$last"
check 'gcov can tell that a function is missed' missed qth.c qth_frobenius_kernel

finish 'the "Watch it" lines'
