# Prints a shell script that makes each call once. Call N leaves N.out and N.log in the folder `scratch`.

END {
    for (c = 1; c <= calls; c++) {
        stem = scratch "/" c
        printf "%s", input_of[c] > (stem ".in")
        close(stem ".in")
        format = words_of[c] ~ /--format [a-z0-9]*$/ ? "" : " --format json"
        printf "{ qth %s%s; echo \"exit $?\" >&2; } <'%s.in' >'%s.out' 2>'%s.log'\n", words_of[c], format, stem, stem, stem
    }
}
