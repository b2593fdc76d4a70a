#!/bin/sh
# The promises to users of earlier releases; see docs/releases.md.
#
#   run.sh check PROGRAM            holds it against every release, and against the counts of work
#   run.sh work PROGRAM             records new counts
#   run.sh release PROGRAM          records a release, under the version that it prints
set -eu
task=$1
program=$2
here=test/promises
counts=$here/calls.txt
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export LC_ALL=C

qth() { "$program" "$@"; }

# make_calls LIST...
make_calls() {
    awk -v scratch="$scratch" -f $here/calls.awk -f $here/plan.awk "$@" >"$scratch/plan"
    # shellcheck disable=SC1091
    (set +e && . "$scratch/plan")
}

# judge SCRIPT [NAME=VALUE] LIST...
judge() {
    script=$1
    shift
    awk -v scratch="$scratch" -v counts=$counts -f $here/calls.awk -f $here/result.awk -f "$here/$script" "$@"
}

case $task in
check)
    make_calls $counts $here/releases/*.txt
    judge check.awk $counts $here/releases/*.txt
    ;;
work)
    make_calls $counts
    judge check.awk $counts || echo "these are now recorded as they are"
    judge record.awk what=work $counts >"$scratch/new"
    cp "$scratch/new" $counts
    ;;
release)
    version=$(qth --version | cut -d ' ' -f 2)
    # A call that takes the release more than two seconds sets no standard.
    # shellcheck disable=SC3045
    qth() (ulimit -t 2 && exec "$program" "$@")
    make_calls $counts
    judge record.awk what=saved $counts >"$scratch/saved"
    make_calls $counts "$scratch/saved"
    judge record.awk what=release $counts "$scratch/saved" >"$scratch/new"
    cp "$scratch/new" "$here/releases/$version.txt"
    ;;
*)
    echo "run.sh: expected check, work or release, not $task" >&2
    exit 2
    ;;
esac
