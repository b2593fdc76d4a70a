#!/bin/sh
# Gives the singular, m2 and latex output to those systems, where they are installed. Each must accept it, and the
# first two must find the same ring and ideal: qth's and their own standard bases must have one colength.
# Then come the problems of peers.awk, with generated names and orders, in one process for each system.
#
#     sh test/peers.sh [SEED [COUNT]]
set -eu
seed=${1:-1}
count=${2:-200}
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
    for file in test/examples/section3.qth test/examples/section[67].qth test/examples/paste.* test/examples/fractions.qth "$scratch/names.qth"; do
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

# Every word that the installed systems own.
{
    ! command -v Singular >/dev/null ||
        echo 'list L = reservedNameList() + names(Top); for (int i = 1; i <= size(L); i++) { L[i]; }' | Singular -q
    echo 'scan(sort unique flatten apply(dictionaryPath, keys), print)' >"$scratch/words.m2"
    ! command -v M2 >/dev/null || M2 --script "$scratch/words.m2"
} | awk -v seed="$seed" -v count="$count" -v dir="$scratch" -f test/peers.awk >"$scratch/cases"

# Each question prints "ok N" if the export loaded. For std, its ideal must also be the given one, its generators a
# standard basis in the exported order, and that order must give the leading ideal that a pasted order does.
singular_question() { # N GENERATORS ORDER
    echo "def check_I = $(sed -n 's/^ideal \([^ ]*\) =.*/\1/p' "$scratch/export"); int check_ok = 1;"
    if [ -n "$2" ]; then
        echo "ideal check_given = $(echo "$2" | sed 's/@\([0-9]*\)@/var(\1)/g');"
        echo 'ideal check_std = std(check_given); ideal check_lead = lead(check_I), lead(ideal(basering));'
        echo 'check_ok = divides(check_lead, lead(check_std));'
        echo 'check_ok = check_ok && divides(lead(check_std) + lead(ideal(basering)), lead(std(check_std + check_I)));'
    fi
    if [ -n "$3" ]; then
        echo "def check_R = basering; execute(\"ring check_S = \" + string(char(check_R)) + \",(\" + varstr(check_R) + \"),($3);\");"
        echo 'ideal check_lead = fetch(check_R, check_lead); ideal check_std = lead(std(fetch(check_R, check_given)));'
        echo 'check_ok = check_ok && divides(check_lead, check_std) && divides(check_std, check_lead);'
    fi
    echo "if (check_ok) { \"ok $1\"; }"
}

m2_question() { # N GENERATORS
    echo "checkI = $(sed -n 's/^\([^ ]*\) = sub(ideal(.*/\1/p' "$scratch/export" | tail -n 1); checkR = ring checkI;"
    if [ -n "$2" ]; then
        echo "checkGiven = sub(ideal($(echo "$2" | sed 's/@\([0-9]*\)@/checkR_(\1-1)/g')), checkR);"
        echo 'assert isBasis(checkI, checkGiven);'
    fi
    echo "print \"ok $1\";"
}

cat >"$scratch/singular.all" <<'END'
proc divides(ideal leads, ideal monomials) {
    int i; int j; int found;
    for (i = 1; i <= ncols(monomials); i++) {
        found = monomials[i] == 0;
        for (j = 1; j <= ncols(leads) && !found; j++) { if (leads[j] != 0) { found = monomials[i] / leads[j] != 0; } }
        if (!found) { return(0); }
    }
    return(1);
}
END
cat >"$scratch/m2.all" <<'END'
leadExponents = L -> apply(select(L, f -> f != 0), f -> first exponents leadTerm f);
divides = (leads, monomials) -> all(monomials, m -> any(leads, l -> min(m - l) >= 0));
basisLeads = I -> leadExponents first entries gens gb I;
isBasis = (I, given) -> (
    A := ring I; R := if isQuotientRing A then ambient A else A;
    relations' := if R === A then {} else basisLeads ideal A;
    leads := relations' | leadExponents apply(I_*, f -> lift(f, R));
    wanted := relations' | basisLeads given;
    divides(leads, wanted) and divides(wanted, leads) and divides(wanted, basisLeads(I + given)));
-- A case leaves its variables bound; each starts with them free, as in a new session.
keep = set keys User#"private dictionary";
attempt = file -> (
    try value get file else print("failed " | file);
    scan(pairs User#"private dictionary", (name, s) -> if not keep#?name and name != "attempt" then s <- s));
END

for pair in singular:Singular m2:M2; do
    format=${pair%:*}
    command -v "${pair#*:}" >/dev/null || continue
    : >"$scratch/expected"
    while IFS='|' read -r number command generators order; do
        # shellcheck disable=SC2086
        ./qth $command "$scratch/$number.in" --format "$format" >"$scratch/export" ||
            { echo "qth $command fails on:"; cat "$scratch/$number.in"; exit 1; }
        grep -q 'at all the points over' "$scratch/export" || ./qth std "$scratch/export" >/dev/null ||
            { echo "qth cannot read back:"; cat "$scratch/export"; exit 1; }
        { cat "$scratch/export"; "${format}_question" "$number" "$generators" "$order"; } >"$scratch/$number.$format"
        case $format in
        singular) echo "proc case_$number { execute(read(\"$scratch/$number.singular\")); } case_$number();" ;;
        m2) echo "attempt \"$scratch/$number.m2\";" ;;
        esac >>"$scratch/$format.all"
        echo "ok $number" >>"$scratch/expected"
    done <"$scratch/cases"
    case $format in
    singular) timeout 600 Singular -q <"$scratch/singular.all" ;;
    m2) timeout 600 M2 --script "$scratch/m2.all" ;;
    esac >"$scratch/out" 2>&1 || true
    if ! grep -e '^ok ' -e ' ? ' -e OVERFLOW "$scratch/out" | diff "$scratch/expected" - >"$scratch/faults"; then
        trap - EXIT
        head -n 20 "$scratch/faults"
        echo "${pair#*:}: fails on generated problems; see $scratch"
        exit 1
    fi
    echo "${pair#*:}: agrees on $(wc -l <"$scratch/expected") generated problems"
done
