# Reads what a call left behind. After read_result(c):
#
#   status, work     its exit status, and the work that counted.c reported
#   output           what it printed
#   value[PATH]      each JSON value, under a path such as /levels/0/k
#   size[PATH]       the length of each list
#   key[1 .. keys]   the keys that have a value, as /levels/*/k:number; has_key[] is the same as a set

BEGIN {
    # Which of these an answer has, and in what form, depends on the method.
    CHOICES = "^(exclusion|witnesses|joint_witnesses|joint_symbols|proof)$"
    FINDINGS = "order member power closed normal holds"
}

function read_tokens(line) {
    while (match(line, /"([^"\\]|\\.)*"|[][{}]|[-a-z0-9]+/)) {
        tokens++
        token[tokens] = substr(line, RSTART, RLENGTH)
        line = substr(line, RSTART + RLENGTH)
    }
}

function take_token() {
    taken++
    return token[taken]
}

function unquoted(text) { return text ~ /^"/ ? substr(text, 2, length(text) - 2) : text }

function type_of(text) {
    if (text == "{") return "object"
    if (text == "[") return "list"
    if (text ~ /^"/) return "text"
    return text ~ /^(true|false)$/ ? "truth" : "number"
}

function add_key(name) {
    if (name in has_key) return
    has_key[name] = 1
    keys++
    key[keys] = name
}

# `pattern` is the path with * for each index, or "-" where keys are not promised.
function read_value(path, pattern,    first, name, count) {
    first = take_token()
    if (first == "null") return
    if (path != "" && pattern !~ /^-/) add_key(pattern ":" type_of(first))
    if (first == "{") {
        while (taken < tokens && token[taken + 1] != "}") {
            name = unquoted(take_token())
            read_value(path "/" name, name ~ CHOICES ? "-" : pattern "/" name)
        }
        take_token()
    } else if (first == "[") {
        for (count = 0; taken < tokens && token[taken + 1] != "]"; count++) read_value(path "/" count, pattern "/*")
        take_token()
        size[path] = count
        if (count > 0) has_items[pattern] = 1
    } else {
        value[path] = unquoted(first)
    }
}

function read_result(c,    file, line) {
    split("", value)
    split("", size)
    split("", has_key)
    split("", has_items)
    keys = tokens = taken = work = 0
    status = output = ""
    file = scratch "/" c ".log"
    while ((getline line < file) > 0) {
        if (line ~ /^exit [0-9]+$/) status = substr(line, 6) + 0
        if (line ~ /^work [0-9]+$/) work += substr(line, 6)
    }
    close(file)
    file = scratch "/" c ".out"
    while ((getline line < file) > 0) {
        output = output line "\n"
        if (output ~ /^[{]/) read_tokens(line)
    }
    close(file)
    if (tokens) read_value("", "")
}

# The polynomial with its terms in alphabetical order.
function sorted_terms(f,    term, count, i, j, moved, text) {
    gsub(/ - /, " + -", f)
    count = split(f, term, / [+] /)
    for (i = 2; i <= count; i++) {
        moved = term[i] ""
        for (j = i; j > 1 && term[j - 1] "" > moved; j--) term[j] = term[j - 1]
        term[j] = moved
    }
    for (i = 1; i <= count; i++) text = text (i > 1 && term[i] !~ /^-/ ? "+" : "") term[i]
    return text
}

# What the answer says under a key such as ring/field, in one word.
function finding(name,    path, i, text) {
    path = "/" name
    if (!(path in size)) return value[path]
    for (i = 0; i < size[path]; i++) text = text (i ? "," : "") sorted_terms(value[path "/" i])
    return text
}
