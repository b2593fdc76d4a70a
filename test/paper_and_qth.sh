#!/bin/sh
# Holds qth-paper to qth on seeded random problems: equal where it says proved, and contained otherwise.
# The arguments are qth, qth-paper, and perhaps the number of problems for each command and the first seed.
qth=$1 paper=$2 count=${3:-8} seed=${4:-1000}
. test/paper/support.sh
problem=$scratch/problem ours=$scratch/ours theirs=$scratch/theirs

is_proved() { grep -qx '# status: proved' "$ours"; }
value_of() { sed -n "s/^[# ]*$1: //p" "$2"; }
ask_qth() { "$qth" "$@" >"$theirs" 2>"$scratch/err"; }

# all_in FILE: qth finds each polynomial of the standard input in the file's ideal.
all_in() {
    while read -r f; do
        "$qth" nf "$1" "$f" </dev/null | grep -qx '[# ]*remainder: 0' || return 1
    done
}
list_in() { printf '%s\n' "$1" | grep . | all_in "$2"; }
inside() { list_in "$(items ideal "$1")" "$2"; }

# are_zero LIST FILE: in the file's ring.
are_zero() {
    { ring_of "$2" && echo ideal 0; } >"$scratch/zero"
    list_in "$1" "$scratch/zero"
}

# both COMMAND ARGUMENT...
both() {
    command=$1
    shift
    run "$command" "$problem" "$@"
    last="$last, given: $text"
    keep ours
    exits 0
    check 'qth reads the output' ask_qth std "$ours"
    check 'qth answers' ask_qth "$command" "$problem" "$@"
}

same_ideals() {
    check "the ideal lies in qth's" inside "$ours" "$theirs"
    check "qth's ideal lies in it" inside "$theirs" "$ours"
}

test_closure() {
    both closure --power "$power"
    if is_proved; then same_ideals; else check "the ideal lies in qth's" inside "$ours" "$theirs"; fi
}

test_phi() {
    both phi
    same_ideals
}

test_std() {
    both std
    same_ideals
    equal 'the size of the basis' "$(items ideal "$ours" | grep -c .)" "$(items ideal "$theirs" | grep -c .)"
}

test_nf() {
    both nf "$element"
    remainder=$(value_of remainder "$ours")
    equal 'whether the remainder is 0' "$(echo "$remainder" | grep -cx 0)" "$(value_of remainder "$theirs" | grep -cx 0)"
    check 'the division is right' list_in "($(value_of unit "$ours"))*($element) - ($remainder)" "$problem"
}

test_member() {
    both member "$element"
    order=$(value_of 'order of the element' "$ours")
    true_order=$(value_of 'order of the element' "$theirs")
    if is_proved; then
        equal 'the order' "$order" "$true_order"
    else
        check "the order is at most qth's $true_order" test "${order#at least }" -le "$true_order"
    fi
}

test_rees() {
    both rees
    check 'the relations hold at t = 1' are_zero "$(rees_relations_at_1 "$ours")" "$ours"
    if is_proved; then equal "qth's last new level" "$(value_of level "$theirs" | tail -n 1)" 1; fi
    for k in $(value_of level "$ours"); do
        ask_qth closure "$problem" --power "$k"
        values=$(under "level: $k" "$ours" | sed 's/.* = //')
        check "level $k lies in qth's closure" list_in "$values" "$theirs"
        is_proved || continue
        { ring_of "$ours" && echo ideal && echo "$values" | sed 's/$/,/'; } >"$scratch/level"
        check "level $k generates qth's closure" inside "$theirs" "$scratch/level"
    done
}

# A normal ring that is made by adjoining integral fractions is the normalization.
test_normalize() {
    both normalize
    ask_qth normalize "$ours"
    check 'qth finds the ring normal' grep -q 'normal already' "$theirs"
    ask_qth std "$problem"
    check 'the old relation holds' are_zero "$(items relations "$theirs")" "$ours"
    under 'new variables:' "$ours" | sed 's| = |/|' >"$scratch/fractions"
    while IFS=/ read -r name numerator denominator; do
        check "$name is its fraction" are_zero "$name*$denominator - $numerator" "$ours"
        check "$name is integral" ask_qth member "$problem" "$numerator" -e "$denominator" --power 1
    done <"$scratch/fractions"
}

# The number of variables, less that of the units.
embedding_dimension() { echo $(($(grep '^vars' "$1" | wc -w) - 1 - $(grep -c '^# .*= 1/(' "$1"))); }

test_local() {
    both local
    equal 'the number of variables' "$(embedding_dimension "$ours")" "$(embedding_dimension "$theirs")"
    ask_qth std "$problem"
    check 'the old relations hold' are_zero "$(items relations "$theirs")" "$ours"
    ask_qth member "$problem" "$element"
    true_order=$(value_of 'order of the element' "$theirs")
    ask_qth member "$ours" "$element"
    equal 'the order in the presentation' "$(value_of 'order of the element' "$theirs")" "$true_order"
}

for tested in closure phi std nf member rees normalize local; do
    seed=$((seed + 1))
    awk -v command=$tested -v count="$count" -v seed=$seed -f test/paper_problems.awk >"$scratch/problems"
    while IFS='|' read -r text element power; do
        echo "$text" >"$problem"
        test_$tested </dev/null
    done <"$scratch/problems"
done

# The weights that `local` finds. Each solves the linear equations that the terms of the relations give.

# weighs RELATIONS WEIGHTS: WEIGHTS is empty if there are none.
weighs() {
    echo "field 7 vars x, y, z relations $1" >"$problem"
    run local "$problem"
    equal "qth-paper's weights" "$(sed -n 's/.*homogeneous for the weights //p' "$scratch/out")" "$2"
    ask_qth local "$problem"
    equal "qth's weights" "$(sed -n 's/.*homogeneous for the weights //p' "$theirs")" "$2"
    ask_qth local "$problem" --format json
    key=$(tr -d ' \n' <"$theirs" | sed -n 's/.*"homogeneous_weights":\[\([^]]*\)\].*/\1/p' | tr , ' ')
    equal 'the key homogeneous_weights' "$key" "$2"
}
weighs 'x^2 + z^9 + x*y^3' '9 3 2'
weighs 'x^2 + y^3 + z^5' '15 10 6'
weighs 'y^2 - x*z, x^3 - y*z, z^2 - x^2*y' '3 4 5'
weighs 'x^2 - y^3' '3 2 1'
weighs 'x^2 - y^2 - y^3 + z^2' ''
weighs 'x^2 + x^2*y + z^3' ''

finish 'qth-paper and qth'
