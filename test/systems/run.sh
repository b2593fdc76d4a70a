#!/bin/sh
# Tests the packages in the real systems, from an installed copy: run.sh [singular] [macaulay2] [sage]
# The program and the temporary folder have names that a shell would misread if they were not quoted.
set -eu
here=$(pwd)/test/systems
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
${MAKE:-make} -s install PREFIX="$scratch/prefix"
cd "$scratch"
awkward="$scratch/a 'b' \"c\" \$d"
mkdir "$awkward" "$awkward/tmp"
cp prefix/bin/qth "$awkward/qth"
packages=$scratch/prefix/share/qth
export QTH="$awkward/qth" SINGULARPATH="$packages" PYTHONPATH="$packages" PACKAGES="$packages"

# Singular goes on after an error, and has no way to catch one. So all that its test prints is compared.
singular() {
    TMPDIR="$awkward/tmp" Singular -q --no-rc "$here/answers.sing" </dev/null >answers.txt 2>&1
    echo passed | diff - answers.txt
    TMPDIR="$awkward/tmp" Singular -q --no-rc <"$here/errors.sing" 2>&1 | grep -v 'leaving\|error occurred' |
        diff "$here/errors.txt" -
    echo 'LIB "qth.lib";' >examples.sing
    sed -n 's/^proc \([A-Za-z]*\).*/example \1;/p' "$packages/qth.lib" >>examples.sing
    Singular -q --no-rc <examples.sing >examples.txt 2>&1
    if grep '^ *? ' examples.txt; then return 1; fi
    QTH=missing Singular -q --no-rc <examples.sing | grep -q 'cannot run qth'
    [ -z "$(ls "$awkward/tmp")" ]
    python3 "$here/interrupt.py" singular
}

macaulay2() {
    M2 --script "$here/answers.m2"
    M2 -q --silent --stop -e "path = prepend(\"$packages/\", path)" \
        -e "check installPackage(\"Qth\", InstallPrefix => \"$scratch/m2/\"); exit 0" </dev/null >package.txt 2>&1 ||
        { cat package.txt && return 1; }
    if grep -i 'warning\|error' package.txt; then return 1; fi
    QTH=missing M2 --script "$here/answers.m2" 2>&1 | grep -q 'cannot run qth'
    python3 "$here/interrupt.py" macaulay2
}

sage() {
    cp "$here/answers.sage" .
    command sage answers.sage
    python3 "$here/interrupt.py" sage
}

for system; do
    $system
    echo "systems: $system passed"
done
