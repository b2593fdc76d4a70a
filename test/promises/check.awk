# Holds each result against what was recorded: in the file `counts` its status and work, and in any other
# its status, keys and findings.

BEGIN {
    GROWTH = 3
    SLACK = 20000 # units of work, about 0.3 ms; below that, a factor means nothing
}

function complain(e, text) {
    printf "%s:%d: qth %s: %s\n", file_of[e], line_of[e], words_of[call_of[e]], text
    failed[e] = 1
}

# The items of a list that is now empty have lost nothing.
function is_in_empty_list(name,    list) {
    list = name
    while (sub(/\/\*[^*]*$/, "", list))
        if ((list ":list") in has_key && !(list in has_items)) return 1
    return 0
}

function check_keys(e,    old, count, i, name) {
    count = split(key_set[file_of[e], field[e, 2]], old, " ")
    for (i = 3; i <= count; i++) {
        name = key_path[file_of[e], old[i]]
        if (!(name in has_key) && !is_in_empty_list(name)) return complain(e, "lost " name)
    }
}

function check_findings(e,    old, count, i, name, found) {
    count = split(field[e, 3], old, " ")
    for (i = 1; i <= count; i++) {
        name = substr(old[i], 1, index(old[i], "=") - 1)
        found = name "=" finding(name)
        if (found != old[i]) complain(e, found ", and not " old[i])
    }
}

function check_work(e) {
    if (work > GROWTH * field[e, 2] + SLACK) complain(e, sprintf("work %.0f, and not %s", work, field[e, 2]))
}

function check(e) {
    read_result(call_of[e])
    if (field[e, 1] == "") return complain(e, "nothing is recorded; run make record-work")
    if (status != field[e, 1] + 0) return complain(e, "exit status " status ", and not " field[e, 1])
    if (file_of[e] == counts) return check_work(e)
    check_keys(e)
    check_findings(e)
}

END {
    for (e = 1; e <= entries; e++) {
        check(e)
        failures += e in failed
    }
    printf "promises: %d passed, %d failed\n", entries - failures, failures
    exit failures > 0 || entries == 0
}
