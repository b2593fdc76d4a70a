# Reads lists of calls, and gives each distinct call one number.
#
#   < TEXT                   a line of standard input; a run of these serves all the calls up to the next run
#   $ WORDS <tab> FIELDS     a call: the shell's words after "qth", and what was recorded of it
#   key N PATH               a JSON key, with its type
#   keys N NUMBERS           a set of those, which calls name by its number
#
# For the entry e, call_of[e] is its call, and field[e, 1], field[e, 2], ... are what was recorded.

function number_of(input, words) {
    if (!((input, words) in call_number)) {
        calls++
        call_number[input, words] = calls
        input_of[calls] = input
        words_of[calls] = words
    }
    return call_number[input, words]
}

# Prints a call in the same format, after its input if that has changed.
function print_call(input, words, fields,    line, count, i) {
    if (input != printed_input) {
        count = split(input, line, "\n")
        for (i = 1; i < count; i++) print (line[i] == "" ? "<" : "< " line[i])
    }
    printed_input = input
    print "$ " words (fields == "" ? "" : "\t" fields)
}

FNR == 1 { input = "\n" }

/^</ { input = (in_input ? input : "") substr($0, 3) "\n" }

{ in_input = /^</ }

/^key / { key_path[FILENAME, $2] = $3 }

/^keys / { key_set[FILENAME, $2] = $0 }

/^\$ / {
    entries++
    count = split(substr($0, 3), part, "\t")
    call_of[entries] = number_of(input, part[1])
    file_of[entries] = FILENAME
    line_of[entries] = FNR
    for (i = 2; i <= count; i++) field[entries, i - 1] = part[i]
}
