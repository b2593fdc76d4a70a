# Prints a new list from the results. `what` chooses which:
#
#   work      each call with its status and work
#   saved     a call of std on each problem file or export that a call printed
#   release   each call that the release answered, with its status, keys and findings

BEGIN {
    READING = "ring/field ring/vars ring/order ring/point ring/relations ideal"
    OPENING = "std -"
}

function with_values(names,    name, count, i, text) {
    count = split(names, name, " ")
    for (i = 1; i <= count; i++)
        if (("/" name[i]) in value || ("/" name[i]) in size) text = text " " name[i] "=" finding(name[i])
    return text
}

# A lower bound may rise and a modular answer may be proved, so neither status is a promise.
function findings(c,    text) {
    if (value["/status"] == "proved") text = " status=proved"
    if (value["/status"] ~ /^(proved|modular)$/) text = text with_values(FINDINGS)
    if (words_of[c] == OPENING) text = text with_values(READING)
    return substr(text, 2)
}

function key_number(name) {
    if (!(name in number_of_key)) {
        numbered_keys++
        number_of_key[name] = numbered_keys
        numbered_key[numbered_keys] = name
    }
    return number_of_key[name]
}

# A key that leads on to others is implied by them.
function key_set_number(    i, stem, text) {
    for (i = 1; i <= keys; i++) {
        stem = key[i]
        sub(/:.*/, "/", stem)
        if (i == keys || index(key[i + 1], stem) != 1) text = text " " key_number(key[i])
    }
    if (!(text in set_number)) {
        sets++
        set_number[text] = sets
        set_text[sets] = text
    }
    return set_number[text]
}

# A later version may answer what a release refused or gave up on. So such a status is kept only where the
# list itself has it.
function record_promise(e, c) {
    if (status > 1 && status != field[e, 1] + 0) return
    print_call(input_of[c], words_of[c], status "\t" key_set_number() "\t" findings(c))
}

function is_saved(c) { return status == 0 && words_of[c] ~ /--format (text|singular|m2)$/ }

END {
    for (e = 1; e <= entries; e++) {
        c = call_of[e]
        read_result(c)
        if (what == "work") print_call(input_of[c], words_of[c], sprintf("%d\t%.0f", status, work))
        if (what == "saved" && is_saved(c)) print_call(output, OPENING, "")
        if (what == "release") record_promise(e, c)
    }
    for (i = 1; i <= numbered_keys; i++) print "key " i " " numbered_key[i]
    for (i = 1; i <= sets; i++) print "keys " i set_text[i]
}
