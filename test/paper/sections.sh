#!/bin/sh
# The paper's examples, from its own starting equations. The values are the paper's, with its misprints
# corrected by Singular, Macaulay2 and Normaliz. The argument is the program.
paper=$1
. test/paper/support.sh

# Section 3

run closure $examples/section3.qth
ideal_is 'x^2, x*y, y^2'
new_are 'x*y'
prints '# status: proved'
run phi $examples/section3.qth
step_is M_1 'x, y'
step_is M_2 'x^2, x*y, y^2'
step_is M_3 'x^2, x*y, y^2'
never_prints M_4
given 'field 2 vars x, y ideal 1 + x^2, 1 + y^2' closure
ideal_is 1
run closure $examples/section3-homogenized.qth
prints '# status: proved'
keep closure
run nf "$scratch/closure" 'h^2 + h*x + h*y + x*y'
prints '# remainder: 0'
run nf $examples/section3-homogenized.qth 'h^2 + h*x + h*y + x*y'
never_prints '# remainder: 0'

# Section 4

spelled() { echo "$1" | sed 's/\([abc]\)\([0-9]\)/\1^\2/g; s/\([abc0-9]\)\([bc]\)/\1*\2/g; s/\([abc]\)\([bc]\)/\1*\2/g'; }
I='a5b4, b5c4, a4c5'
nine='a4b3c2, a2b4c3, a3b2c4, ab4c4, a4bc4, a4b4c, a2b3c4, a4b2c3, a3b4c2'
run phi $examples/section4.qth
step_is M_1 "$(spelled 'a2c3, b3c2, a3b2')"
step_is M_2 "$(spelled 'a3c4, b4c3, a4b3, ab3c4, a2b2c4, a4bc3, a2b4c2, a4b2c2, a3b4c')"
step_is M_3 "$(spelled "$I, a2b2c4, a2b4c2, a4b2c2, a3bc5, ab4c4, a4bc4, ab5c3, a4b4c, a5b3c")"
step_is M_4 "$(spelled "$I, $nine, a3bc5, ab5c3, a5b3c")"
step_is M_5 "$(spelled "$I, $nine")"
step_is M_6 "$(spelled "$I, $nine")"
ideal_is "$(spelled "$I, $nine")"
keep phi
closure=$(spelled "$I, $nine, a3b3c3")
run phi "$scratch/phi"
ideal_is "$closure"
keep phi
run phi "$scratch/phi"
ideal_is "$closure"
run phi $examples/section4.qth --Q 4
ideal_is "$closure"
run closure $examples/section4.qth
ideal_is "$closure"
prints '# status: lower-bound'

# The cyclic family: whether the loop finds the product of all the variables.
given 'field 2 vars a, b, c ideal a^2*b, b^2*c, c^2*a' closure
new_are ''
given 'field 2 vars a, b, c ideal a^2*b, b^2*c, c^2*a' closure --Q 4
new_are 'a*b*c'
run member $examples/section4-cyclic.qth 'a_1*a_2*a_3*a_4' --power 1
prints '# member: not known'
exits 3
run closure $examples/section4-cyclic.qth --Q 4
check 'the product is new' grep -qE '^  a_1\*a_2\*a_3\*a_4,?  # new' "$scratch/out"

# Section 1's rule for the last level stops too soon.
run rees $examples/two-triangles.qth
prints '# nothing new at level: 2'
prints '# status: lower-bound'
run rees $examples/two-triangles.qth --levels 3
same_set 'level 3' "$(under 'level: 3')" 'G_6_1 = a*b*c*d*e*f'

# Section 6

run normalize $examples/section6-ring.qth
prints '#   y_9_0 = y/(x_2*x_1)'
prints 'weights 9 2 2; 0 2 0'
same_set 'the relations' "$(items relations)" 'y_9_0^2 + x_1^9 + y_9_0*x_2^3'
prints '# generators over P: (1, y_9_0)'
keep normal
run local "$scratch/normal"
prints '# the relations are homogeneous for the weights 9 3 2'
prints 'weights 9 3 2; 0 1 0'
keep local
run closure "$scratch/local"
new_are y_9_0
run rees "$scratch/local" --levels 4
same_set 'level 1' "$(under 'level: 1')" 'G_5_1 = x_2*x_1, G_6_0 = x_1^3, G_6_2 = x_2^2, G_9_0 = y_9_0'
same_set 'level 2' "$(under 'level: 2')" 'G_12_1 = y_9_0*x_2, G_13_0 = y_9_0*x_1^2'
prints '# nothing new at level: 3'
prints '# nothing new at level: 4'
equal 'the number of induced relations' "$(under induced: | grep -c .)" 17
keep rees
{ ring_of "$scratch/local" && echo ideal 0; } >"$scratch/zero"
rees_relations_at_1 "$scratch/rees" >"$scratch/relations"
while read -r relation; do
    run nf "$scratch/zero" "$relation"
    prints '# remainder: 0'
done <"$scratch/relations"

has_order() {
    run member "$scratch/local" "$1"
    prints "# order of the element: $2"
}
has_order y_9_0 'at least 1'
has_order 'y_9_0*x_1' 'at least 1'
has_order 'y_9_0*x_2' 'at least 2'
has_order '(x_2*x_1)^6' 'at least 6'

# Section 7. The paper's x_{1,0} is y_8_6 here, and its x_{1,1} is y.

for p in 2 5; do
    run normalize $examples/section7.qth -p $p
    prints 'vars y_9_9, y_8_6, y_7_3, x; y, z'
    prints '#   y_9_9 = x^3/z'
    prints '# generators over P: (1, x, y_7_3, y_8_6, y_9_9, x^2)'
    equal 'the number of relations' "$(items relations | grep -c .)" 10
    keep normal
    { ring_of "$scratch/normal" && echo ideal 0; } >"$scratch/zero"
    for relation in 'y_8_6*x - y_7_3*y' 'y_7_3^2 - y_8_6*z' 'x^6 + x^3*z - y^3*z^2' \
        '(y_7_3 - y_8_6^2)*(1 + y_9_9)^2 + y_8_6^2*y^3'; do
        run nf "$scratch/zero" "$relation"
        prints '# remainder: 0'
    done

    run local "$scratch/normal"
    prints 'vars y_8_6, y, u'
    prints '# unit: u = 1/(y^3*u + 1)'
    keep local
    { ring_of "$scratch/local" && echo ideal 0; } >"$scratch/zero"
    run nf "$scratch/zero" 'y_7_3 - (y_8_6^2 - y^3*y_8_6^2*u^2)'
    prints '# remainder: 0'
    run closure "$scratch/local"
    new_are 'y_8_6^2*y^2'
    has_order 'x^3*y^2*z' 3
    prints '# status: proved'

    echo 'point y_9_9 = -1' >>"$scratch/normal"
    run local "$scratch/normal"
    keep local
    has_order 'x^3*y^2*z' 2
    run member "$scratch/local" 'x^3*y^2*z' --power 3
    prints '# member: no'
    exits 1
done
run member $examples/section7.qth 'x^3*y^2*z' --power 2
prints '# member: yes'
run member $examples/section7.qth 'x^3*y^2*z' --power 3
prints '# member: not known'

finish "the paper's sections"
