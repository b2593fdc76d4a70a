#!/bin/sh
# The command line: exit statuses, streams, pipes and signals. The argument is the program.
qth=$1
examples=test/examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

# expect STATUS STREAM TEXT COMMAND...
expect() {
    status=$1 stream=$2 text=$3
    shift 3
    "$@" >"$scratch/out" 2>"$scratch/err"
    if [ $? = "$status" ] && grep -qF -- "$text" "$scratch/$stream"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "failed: $*"
        cat "$scratch/out" "$scratch/err"
    fi
}

piped() { "$qth" normalize $examples/section6-ring.qth | "$qth" closure --local -; }
to_full_disk() { "$qth" "$@" >/dev/full; }
endless="closure -p 101 -e a^3*b+c^9,b^3*c,c^3*d,d^3*a+b^7 --global --method paper"
set -f

expect 0 out 'x*y,  # new' "$qth" closure -p 2 -e 'x^5+x^2, y^5+y^2'
expect 0 out '"status": "proved"' "$qth" closure $examples/section6.qth --power=2 --format json
expect 0 out 'y_9_0  # new' piped
expect 0 out 'member: yes' "$qth" member -p7 -e 'x^2, y^2' '-x*y' --power 1
expect 0 out 'y_1 = v/u^3' "$qth" normalize -p 0 -r 'v^2 = u^7'
expect 0 out 'member: yes' "$qth" member -p 7 -r '-y^2 + x^3' -e x y --power 1
expect 0 out 'element: -r' "$qth" member -p 7 -e 'r, s' -r --power 1
expect 2 err 'a value must follow -r' "$qth" normalize -p 7 -r
expect 2 err '-r:1:1: no ideal is given' "$qth" closure -p 7 -r 'y^2 = x^3'
expect 1 out 'member: no' "$qth" member $examples/section6.qth y_9_0 --power 2
expect 0 out 'unit: 1 - x' "$qth" nf -p 7 -e 'x*y - x^2*y + y^3' 'x*y + y^3'
expect 0 out 'use --global' "$qth" closure -p 2 -e '1+x^2, 1+y^2'
expect 0 out 'examples:' "$qth" --help
expect 0 out 'qth 1.' "$qth" --version
expect 2 err 'no command' "$qth"
expect 2 err 'unknown option --fast' "$qth" closure --fast
expect 2 err 'whole number' "$qth" closure $examples/section3.qth --power 0
expect 2 err 'does not apply' "$qth" rees $examples/section3.qth --power 2
expect 2 err 'missing.qth:1:1: cannot read' "$qth" closure missing.qth
expect 2 err '-e:1:3: ' "$qth" closure -p 2 -e 'x^^2'
expect 2 err '-p:1:1: the field must be a prime' "$qth" closure -p 9 -e x
expect 3 out 'status: lower-bound' "$qth" closure $examples/section6.qth --method newton
# shellcheck disable=SC2086
{
    expect 3 out 'status: lower-bound' "$qth" $endless --time-limit 0.1
    expect 3 err 'memory limit' "$qth" $endless --memory-limit 1M
    expect 3 out 'stopped: interrupted' timeout --foreground --preserve-status -s INT 1 "$qth" $endless
}
[ -w /dev/full ] && expect 2 err 'cannot write' to_full_disk closure $examples/section3.qth

echo "cli: $passed passed, $failed failed"
[ $failed = 0 ]
