#!/bin/sh
# Gives the singular, m2 and latex output to those systems, where they are installed. Each must accept it, and the
# first two must find the same ring and ideal: qth's and their own standard bases must have one colength.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
printf 'field 5 vars t, y, y_1, x(1), pi, z'"'"'\npoint t = 2\nideal (t - 2)^2, y_1*y, x(1)^2 + pi*z'"'"'\n' >"$scratch/names.qth"

accepts() { # FORMAT, then qth's arguments
    format=$1
    shift
    ./qth "$@" --format "$format" >"$scratch/in.tex"
    case $format in
    singular) { cat "$scratch/in.tex"; echo "$question"; } | timeout 60 Singular -q >"$scratch/out" && ! grep ' ? ' "$scratch/out" ;;
    m2) echo "$question" >>"$scratch/in.tex" && timeout 60 M2 --script "$scratch/in.tex" >"$scratch/out" ;;
    latex) (cd "$scratch" && pdflatex -interaction=nonstopmode -halt-on-error in.tex >out) ;;
    esac || { echo "$format refuses: qth $*"; tail -n 20 "$scratch/out"; exit 1; }
}

for pair in singular:Singular m2:M2 latex:pdflatex; do
    command -v "${pair#*:}" >/dev/null || { echo "${pair#*:}: not installed"; continue; }
    question=
    for file in test/examples/section3.qth test/examples/section[67].qth test/examples/paste.* "$scratch/names.qth"; do
        for command in 'closure --witness --trace' rees normalize; do
            # shellcheck disable=SC2086
            accepts "${pair%:*}" $command "$file"
        done
    done
    # (x^2, xy, y^2) has colength 3 at the origin; globally, the 15 other points add 21.
    [ "$pair" = singular:Singular ] && question='vdim(std(I));' || question='print numColumns basis(R/ideal leadTerm I)'
    for answer in local:3 global:24; do
        [ "$pair" != latex:pdflatex ] || continue
        accepts "${pair%:*}" closure test/examples/section3.qth "--${answer%:*}"
        [ "$(cat "$scratch/out")" = "${answer#*:}" ] || { echo "${pair#*:}: not colength $answer"; exit 1; }
    done
    echo "${pair#*:}: accepts the output"
done
