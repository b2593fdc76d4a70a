# What the tests of qth-paper share. Each sources this file from the project's root, and ends with `finish`.
# `run` leaves a command's results in files, and each check after it states one thing about them.
examples=test/examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0
last=
: >"$scratch/out"
: >"$scratch/err"

# run ARGUMENT...: the program $paper. Its output goes to $scratch/out.
run() {
    last="qth-paper $*"
    "$paper" "$@" >"$scratch/out" 2>"$scratch/err"
    status=$?
}

# given TEXT COMMAND ARGUMENT...: the same, with TEXT as the file. It may have the escapes of printf's %b.
given() {
    text=$1 command=$2
    shift 2
    printf '%b\n' "$text" >"$scratch/in"
    run "$command" - "$@" <"$scratch/in"
    last="$last, given: $text"
}

keep() { cp "$scratch/out" "$scratch/$1"; }

# check CLAIM COMMAND...: the claim holds if the command succeeds.
check() {
    claim=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'failed: %s\nafter: %s\n' "$claim" "$last"
        cat "$scratch/out" "$scratch/err"
    fi
}

lacks() { ! grep -qF -- "$1" "$scratch/out"; }
equal() { check "$1 is $3, and not $2" test "$2" = "$3"; }
exits() { equal 'the exit status' "$status" "$1"; }
prints() { check "a line is '$1'" grep -qxF -- "$1" "$scratch/out"; }
never_prints() { check "no line has '$1'" lacks "$1"; }
complains() { check "the error has '$1'" grep -qF -- "$1" "$scratch/err"; }

# items KEYWORD [FILE]: the list of that statement, one item to a line.
items() {
    awk -v keyword="$1" '/^[^ ]/ { inside = $1 == keyword; next }
                         inside { sub(/^ */, ""); sub(/,? *(#.*)?$/, ""); print }' "${2:-$scratch/out}"
}

# under TITLE [FILE]: the indented comments under each comment that starts with the title.
under() {
    awk -v title="# $1" '/^#   / { if (inside) print substr($0, 5); next }
                         { inside = index($0, title) == 1 }' "${2:-$scratch/out}"
}

# Lists are compared as sets. Their items are separated by commas or line ends.
as_set() { printf '%s\n' "$1" | tr ',' '\n' | sed 's/^ *//; /^$/d' | LC_ALL=C sort | tr '\n' ','; }
same_set() { equal "$1" "$(as_set "$2")" "$(as_set "$3")"; }
ideal_is() { same_set 'the ideal' "$(items ideal)" "$1"; }
new_are() { same_set 'what is new' "$(sed -n 's/,* *# new$//p' "$scratch/out")" "$1"; }

# step_is NAME LIST: the first line of the trace that gives NAME, such as M_2.
step_is() { same_set "$1" "$(sed -n "s/^# *$1 = (\(.*\))\$/\1/p" "$scratch/out" | sed 1q)" "$2"; }

# The relations that `rees` printed into FILE, at t = 1 and with each G replaced by its value.
rees_relations_at_1() {
    under 'level:' "$1" | sed 's|\(.*\) = \(.*\)|s/\1\\([^_0-9]\\)/(\2)\\1/g|' >"$scratch/values.sed"
    { under 'defining:' "$1" && under 'induced:' "$1"; } | sed 's/t^-[0-9]*/1/g; s/$/ /' | sed -f "$scratch/values.sed"
}

# FILE without its ideal.
ring_of() { awk '/^[^ ]/ { inside = $1 == "ideal" } !inside' "$1"; }

finish() {
    echo "$1: $passed passed, $failed failed"
    [ "$failed" = 0 ]
}
