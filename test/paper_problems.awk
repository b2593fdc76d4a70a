# Prints `count` small random problems for the qth-paper command `command`, one to a line: the text of the
# file, an element and a power, separated by '|'. The generator is Park and Miller's, which is exact in any awk.
function below(n) {
    state = state * 16807 % 2147483647
    return state % n
}

function term(variables, lowest, highest,    text, degree) {
    text = 1 + below(p - 1)
    for (degree = lowest + below(highest - lowest + 1); degree > 0; degree--)
        text = text "*" name[1 + below(variables)]
    return text
}

function polynomial(variables, lowest, highest,    text) {
    text = term(variables, lowest, highest)
    if (below(2)) text = text " + " term(variables, lowest, highest)
    return text
}

# y^a - x^b with coprime a and b, and perhaps a lighter term, is irreducible.
function curve(    a, b, text) {
    a = 2 + below(2)
    b = a + 1 + (a == 2 ? 2 : 1) * below(2)
    text = "y^" a " - " name[1] "^" b
    if (below(2)) text = text " + " name[1] "*y"
    return text
}

# Powers of the variables make the closure grow more often than random terms do.
function generators(variables,    text) {
    text = name[1] "^" (2 + below(3)) " + " term(variables, 3, 4) ", " polynomial(variables, 2, 4)
    if (below(2)) text = text ", y^" (2 + below(3))
    return text
}

function problem(    text, variables, relations, is_global) {
    p = primes[1 + below(4)]
    variables = command == "local" || (command != "normalize" && p == 2 && below(3) == 0) ? 3 : 2
    is_global = command != "local" && below(4) == 0
    name[1] = "x"
    text = "field " p " vars " (variables == 3 ? "x, y, z" : "x, y")
    if (below(4) == 0) text = text " weights " (1 + below(3)) " " (1 + below(3)) (variables == 3 ? " 1" : "")
    if (is_global) text = text " order global"
    if (!is_global && below(4) == 0) {
        text = text " point x = 1"
        name[1] = "(x - 1)"
    }
    if (command == "local") {
        relations = "z*(1 + " term(3, 1, 1) ") + " polynomial(2, 2, 3)
        if (below(2)) relations = relations ", " curve()
    } else if (command == "normalize" || (variables == 2 && below(3) == 0)) {
        relations = curve()
    }
    if (relations != "") text = text " relations " relations
    return text " ideal " generators(variables) "|" polynomial(variables, 3, 7) "|" (1 + below(2))
}

BEGIN {
    split("2 2 3 5", primes)
    split("x y z", name)
    state = seed
    for (i = 0; i < count; i++) print problem()
}
