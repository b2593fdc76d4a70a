#!/bin/sh
# usage: ask.sh singular|macaulay2|sage < SCRIPTS
# Runs scripts, as generate prints them, in the real system. Prints each again, followed by one of
#   @read FIELD|VARIABLES|ORDER|RELATIONS|IDEAL|POWER    what its last closing call was given; power 0 for a ring
#   @refused                                             it raised an error, or reached no closing call
#   @unanswered                                          the system crashed or ran out of time on it
set -eu
system=$1
here=$(dirname "$0")
batch_size=250 # Macaulay2 slows down as old rings pile up
seconds=10     # for a batch
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cat > "$work/scripts"

# The bodies of scripts $1 to $2, each between the texts $3 and $4. Libraries would bring the real closing calls.
wrap() {
    awk -v first="$1" -v last="$2" -v before="$3" -v after="$4" '
        /^@script/ { if (inside) print after; n++; inside = n >= first && n <= last; if (inside) printf before, n }
        inside && !/^(@|LIB |needsPackage )/ { gsub(/integralClosure/, "reportClosure"); print }
        END { if (inside) print after }' "$work/scripts"
}

singular() {
    { cat "$here/report.sing"; wrap "$1" "$2" 'print("@begin %d");\n' ';print("@end"); @reset();'; } |
        timeout -s KILL $seconds Singular -q --no-rc --no-tty
}

macaulay2() {
    { cat "$here/report.m2"; wrap "$1" "$2" 'runScript(%d, ///' '///);'; } > "$work/batch.m2"
    GC_NPROCS=1 GC_INITIAL_HEAP_SIZE=400M timeout -s KILL $seconds M2 --script "$work/batch.m2" < /dev/null
}

sage() {
    { cat "$here/report.py"; wrap "$1" "$2" 'run_script(%d, r"""' '""")'; } > "$work/batch.py"
    timeout -s KILL $((seconds * 6)) sage -python "$work/batch.py" < /dev/null # it is slow to start
}

total=$(grep -c '^@script' "$work/scripts")
next=1
while [ "$next" -le "$total" ]; do
    "$system" "$next" $((next + batch_size - 1)) > "$work/batch.out" 2>&1 || true
    reached=$(sed -n 's/^@begin //p' "$work/batch.out" | tail -n 1)
    if [ -z "$reached" ]; then
        echo "ask.sh: $system ran no script" >&2
        cat "$work/batch.out" >&2
        exit 2
    fi
    cat "$work/batch.out" >> "$work/answers"
    # A script that ended its batch early gets a second try, at the head of the next.
    if [ "$reached" -gt "$next" ] && [ "$(grep '^@' "$work/batch.out" | tail -n 1)" != @end ]; then
        next=$reached
    else
        next=$((reached + 1))
    fi
done

awk 'function finish() { if (n) print (n in answer) ? answer[n] : "@unanswered" }
    NR == FNR {
        if (/^@begin/) { number = $2; read = ""; failed = 0 }
        if (/^@read/) read = $0
        if (/^@error|^ +\? /) failed = 1
        if (/^@end/) answer[number] = failed || read == "" ? "@refused" : read
        next
    }
    /^@script/ { finish(); n++; print }
    !/^@/ { print }
    END { finish() }' "$work/answers" "$work/scripts"
