#!/bin/sh
# qth-paper's statuses, traces, reader and command line. The argument is the program.
paper=$1
. test/paper/support.sh
plane='field 7 vars x, y'

# The ring's descent confirms the paper's loop. The closures are read off the Newton polygons.

given 'field 2 vars x, y ideal x^4, y^3' closure
new_are 'x^3*y, x^2*y^2'
prints "# proof: the ring's descent finds no more than the paper's loop"
given 'field 2 vars x, y ideal x^2, y^2' closure --power 2
ideal_is 'x^4, x^3*y, x^2*y^2, x*y^3, y^4'
prints '# status: proved'

# Where the closure can be proved, one application of phi finds it, although x*y^8 has an equation of degree 9.
given 'field 2 vars x, y ideal x^9, y^9' phi
ideal_is 'x^9, x^8*y, x^7*y^2, x^6*y^3, x^5*y^4, x^4*y^5, x^3*y^6, x^2*y^7, x*y^8, y^9'

# Elsewhere the loop can stop short. The equation shows that x is integral over (y, z).
quintic='field 2 vars x, y, z relations x^5 + y^5 + z^5 ideal y, z'
given "$quintic" member x --power 1
prints '# member: not known'
given "$quintic" member x --power 1 --Q 8
prints '# member: yes'

# Theorem 2 for an ideal whose own generators have long tails. If x weighs 1 and y weighs 2, each of their terms
# is heavier than x^4.
given 'field 2 vars x, y ideal x*y^2 + y^4, x^5 + y^6' member x^4
prints '# order of the element: 0'

# Nothing proves a closure in a singular ring. On the cusp, x = t^2 and y = t^3.
cusp='field 3 vars x, y relations y^2 = x^3 ideal x'
given "$cusp" closure
new_are y
prints '# status: lower-bound'
exits 0
given "$cusp" member y --power 1
prints '# status: proved'
given "$cusp" member y --power 2
exits 3

# The zero and the unit ideal, and rings that the paper excludes

given "$plane ideal 0" closure
prints 'ideal 0'
given "$plane ideal 0" member x
prints '# order of the element: 0'
given "$plane ideal x" member 0
prints '# order of the element: infinity'
given "$plane ideal 1 + x" member y
prints '# order of the element: infinity'
given "$plane order global ideal 1 + x" member y
prints '# order of the element: 0'
given "$plane order global ideal x^2*(x - 1), y" member 'x^4*(x - 1)^3'
prints '# order of the element: 2'
given "$plane relations x*y ideal x" member x^2
prints '# order of the element: at least 2'
given "$plane relations x^2 ideal y" rees
complains 'not reduced'
given "$plane relations x^2" normalize
complains 'not a domain'
given "$plane relations x*y" normalize
complains 'not a domain'
given 'field 7 vars y; x relations x*y - 1 order global' normalize
complains 'not integral over'
given "$plane relations x, y" local
complains 'the field itself'

# What normalize keeps

given 'field 7 vars y; x, z weights 1 3 1 relations y^2 - x' normalize
prints 'vars y; x, z'
given 'field 7 vars x relations x' normalize
prints 'vars x'
given 'field 3 vars x, y relations y^2 + x^2 + x^3' normalize # the tangents need a square root of -1
prints 'order global'

# Traces

given "$plane ideal x - x^2 + y^2" nf x --trace
prints '#   x  by  x - x^2 + y^2  leaves  x^2 - y^2'
prints '#     and x joins the reducers, for its smaller ecart'
prints '# remainder: -y^2'
prints '# unit: 1 - x'
given "$plane ideal x^2 - y^3, x*y" std --trace
prints '#   S(x*y, x^2 - y^3) = y^4'
ideal_is 'x^2 - y^3, x*y, y^4'
run closure $examples/section3.qth --power 2 --trace
prints '# Level 2, with Q = 2'
step_is I_0 'x^2, y^2'
step_is I_1 'x^2, x*y, y^2'
step_is M_1 'x, y'
step_is U_2 'x^2, x*y, y^2'
run member $examples/section6.qth 'x_3_1*x_2_0' --trace
prints '#   x_3_1*x_2_0  by  x_3_1*x_2_0 + G_5_1*t^-1  leaves  G_5_1*t^-1'
run normalize $examples/section6-ring.qth --trace
prints "# The ring's descent to the closure of (x_2^4*x_1)"
given "$plane relations y*(1 + x) = x^3" local --trace
prints '#   where u = 1/(x + 1)'
run closure $examples/section3.qth
never_prints M_1

# Spellings. In a global order, the remainder by the zero ideal is the polynomial itself.

reads() {
    given "field 7 vars x, y, l, e, t, x_1 order global let f = x + y ideal 0" nf "$1"
    prints "# remainder: $2"
}
reads '3xy^2' '3*x*y^2'
reads '(xy)^2' 'x^2*y^2'
reads '(x + y)(x - y)' 'x^2 - y^2'
reads '-x^2' '-x^2'
reads 'f^7' 'x^7 + y^7'
reads 'x/2' '-3*x'
reads '1/2y' '-3*y'
reads 'x_1x' 'x*x_1'
reads 'xlet' 'x*l*e*t'
reads '700000000000000000000001 x' x
reads '0^0' 1

spells() {
    given "$@"
    ideal_is 'x^2, y^3'
}
spells 'IDEAL x^2, y^3, Vars x, y Field 7' std
spells '\0357\0273\0277field 7\r\nvars x, y\r\nideal x^2, # first\r\n  y^3\r' std
spells 'field 7 # old Mac\rvars x, y\rideal x^2, y^3' std
spells 'field QQ vars x, y ideal x^2, y^3' std -p 5
spells 'vars x, y ideal x^2, y^3' std -p 5
spells 'field 2 vars x, y ideal x^2, y^3 + 5x' std -p 5
spells "$plane let a = x^2, b = a + y^3 ideal a, b" std
given "$plane point x = 1 ideal x*(x - 1)^2, y" std
ideal_is 'y, 1 - 2*x + x^2'
given "$plane weights 1 3 ideal x^2 + y" nf x^2
prints '# remainder: -y'

# Errors

refuses() {
    given "$1" std
    complains "stdin:$2"
    exits 2
}
refuses 'field 6' "1:1: a line such as 'vars"
refuses 'vars x ideal x' "1:1: a line such as 'field"
refuses "$plane" "1:1: a line such as 'ideal"
refuses 'field 6 vars x ideal x' '1:7: the field must be a prime'
refuses 'field QQ vars x ideal x' '1:7: the field must be a prime'
refuses 'field 99999999999 vars x ideal x' '1:7: this number is too large'
refuses 'ring r = 7' '1:1: expected field, vars'
refuses 'field 7 vars x, x ideal x' '1:17: this name is taken'
refuses 'field 7 vars x, y, xy\nideal xyy' '2:7: this splits into variables in several ways'
refuses "$plane\nideal x, z" '2:10: unknown variable'
refuses "$plane\r\nideal x2" '2:7: unknown variable'
refuses "$plane\nideal x\ny" "3:1: expected ',' or an operator"
refuses "$plane\nideal x^2^3" "2:10: expected ',' or the next statement"
refuses "$plane\nideal x^-1" '2:9: expected a whole number'
refuses "$plane\nideal (x + y" "3:1: expected ')'"
refuses "$plane\nideal x/7" '2:9: expected a number that is not 0'
refuses "$plane\nideal x/y" '2:9: expected a number that is not 0'
refuses "$plane\nideal x + , y" '2:11: expected a polynomial'
refuses "$plane\nideal x\nideal y" '3:1: this statement is given twice'
refuses "$plane\nweights 1 2 3 ideal x" "2:13: expected ';'"
refuses "$plane\nweights 1 0 ideal x" '2:9: a variable has the weight 0'
refuses "$plane\norder lex ideal x" '2:7: expected local or global'
refuses "$plane order global\npoint x = 1 ideal x" '2:7: a point needs the local order'
refuses "$plane\npoint x = y ideal x" '2:11: expected a number'
refuses "$plane\nrelations x, y - 1 ideal x" '2:14: this relation does not vanish'
refuses "$plane order global\nrelations x, x - 1 ideal x" '2:11: the relations have no common zero'
refuses "$plane\nideal x #\0342\0200\0250, y" '2:10: expected an ASCII line end'
refuses "$plane\nideal $(printf '%0300d' 0 | tr 0 '(')x" '2:207: the brackets are nested too deeply'
given 'vars x, field\nideal x' std -p 7
complains 'stdin:2:1: expected a prime'
given 'field 7 z vars x ideal x' std -p 7
complains 'stdin:1:9: '
given "$plane ideal x" nf 'x + z'
complains 'POLY:1:5: unknown variable'
given "$plane ideal x^2147483647*y" std
exits 3
given 'field 2 vars x, y ideal x^2000000000' closure
exits 3

# The command line

misused() {
    run "$@"
    exits 2
}
misused
misused factor $examples/section3.qth
misused closure "$scratch/absent"
misused closure $examples/section3.qth x
misused member $examples/section3.qth
misused closure $examples/section3.qth --power
misused closure $examples/section3.qth --power 0
misused closure $examples/section3.qth --levels 1
misused closure $examples/section3.qth --Q 6
misused closure $examples/section3.qth -p 4
run --help
exits 0

# Whatever a command prints is a problem file, in which the ideal can be divided by again.

reads_back() {
    given "$@" --trace
    exits 0
    keep printed
    run std "$scratch/printed"
    exits 0
}
for problem in \
    'field 3 vars y; x weights 3 2; 1 0 point x = 1 let t = x - 1 relations y^2 = t^3 ideal t*y, t^3' \
    'field 2 vars u, x, y order global relations u + u*x + y^3 ideal x^2, y^2' \
    'field 5 vars x, y ideal 0'; do
    for command in closure phi std rees normalize local; do reads_back "$problem" $command; done
    for command in nf member; do reads_back "$problem" $command 'y^3'; done
done
reads_back 'field 3 vars x, y weights 1048576 1 relations y^2 + x^3 ideal x' normalize
reads_back 'field 7 vars x relations x ideal x' normalize

finish "qth-paper's commands"
