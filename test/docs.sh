#!/bin/sh
# Runs every qth command in the README, the docs, the man page and --help, as written and
# from the top folder. The arguments are qth and qth-paper.
#
# A command is an indented line that runs qth, or inline code that starts with "qth " and names no FILE. After a command
# with the prompt "$ ", the rest of its block is its output, in which a line "..." stands for any lines.
set -u
top=$(pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/top" "$scratch/cases"
cp "$1" "$scratch/top/qth"
cp "$2" "$scratch/top/qth-paper"
ln -s "$top/test" "$scratch/top/test"

{
    cat README docs/*.md
    sed -n '/^\.EX/,/^\.EE/{/^\./d;s/\\-/-/g;s/\\(aq/'"'"'/g;s/^/    /;p;}' docs/qth.1
    "$1" --help | sed -n '/^examples:/,/^$/s/^  /    /p'
} | awk -v cases="$scratch/cases" '
    function start(command) {
        if (name) close(name ".out")
        name = sprintf("%s/%03d", cases, ++count)
        sub(/^make && /, "", command)
        print command > (name ".sh")
        close(name ".sh")
    }
    /^```/ { fenced = !fenced }
    fenced { next }
    /^    \$ / { start(substr($0, 7)); shows = 1; next }
    shows && /^    / { print substr($0, 5) > (name ".out"); next }
    { shows = 0 }
    /^    (make && |.*\| )?(\.\/)?qth(-paper)? [a-z-]/ { start(substr($0, 5)); next }
    {
        pieces = split($0, piece, "`")
        for (i = 2; i < pieces; i += 2)
            if (piece[i] ~ /^qth(-paper)? / && piece[i] !~ /FILE/) start(piece[i])
    }'

# Whether the second file is the first, with "..." for any lines.
matches() {
    awk 'FNR == NR { shown[++shown_count] = $0; next }
        { got[++got_count] = $0 }
        function fits(s, g) {
            for (; s <= shown_count && shown[s] !~ /^ *\.\.\.$/; s++)
                if (g > got_count || shown[s] != got[g++]) return 0
            if (s > shown_count) return g > got_count
            for (; g <= got_count + 1; g++)
                if (fits(s + 1, g)) return 1
            return 0
        }
        END { exit !fits(1, 1) }' "$1" "$2"
}

passed=0
failed=0
cd "$scratch/top" || exit 1
for command in "$scratch"/cases/*.sh; do
    shown=${command%.sh}.out
    PATH="$PWD:$PATH" sh "$command" >"$scratch/got" 2>"$scratch/errors" </dev/null
    status=$?
    # Status 1 is an answer, "no". A command that shows its output may also show an error or a stop.
    cat "$scratch/errors" "$scratch/got" >"$scratch/both"
    if [ -f "$shown" ]; then matches "$shown" "$scratch/both"; else [ $status -le 1 ] && [ ! -s "$scratch/errors" ]; fi
    if [ $? = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "failed: $(cat "$command")"
        head -n 60 "$scratch/both"
    fi
done
echo "docs: $passed passed, $failed failed"
[ $failed = 0 ] && [ $passed -gt 0 ]
