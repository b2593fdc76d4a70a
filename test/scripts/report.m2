-- A closing call that only prints what it is given, and the reset between two scripts. ask.sh puts
-- reportClosure in the place of integralClosure. Other names are local, so that a script cannot see them.
commas := items -> if #items == 0 then "0" else demark(",", toString \ items);

report := (R, elements, k) -> (
    if not isField coefficientRing R then (
        (flat, into) := flattenRing R;
        (R, elements) = (flat, apply(elements, f -> into f)));
    relationMatrix := presentation R;
    P := ring relationMatrix;
    small := number(gens P, v -> leadMonomial(v + 1) == 1);
    print("@read " | demark("|", {
        if isCommutative P then toString char P else "other",
        commas gens P,
        if small == 0 then "global" else if small == numgens P then "local" else "mixed",
        commas flatten entries relationMatrix,
        commas elements,
        toString k})));

-- The result is one that no reader could guess. A normalization has the ring's variables and more.
reportClosure = arguments -> (
    given := select(sequence arguments, a -> not instance(a, Option));
    X := first given;
    if instance(X, Ring) then (
        report(X, {}, 0);
        P := ring presentation X;
        (coefficientRing P)(monoid [getSymbol "fraction0", toSequence apply(gens P, baseName)]))
    else if instance(X, Ideal) and (#given == 1 or instance(given#1, ZZ)) then (
        report(ring X, X_*, if #given > 1 then given#1 else 1);
        ideal((ring X)_0^17))
    else error "not an ideal or a ring");

runScript = (index, script) -> (
    << "@begin " << index << endl << flush;
    try value script else print "@error";
    << "@end" << endl << flush;
    scan(values User#"private dictionary", s -> if mutable s and value s =!= s then s <- s));

protect symbol reportClosure;
protect symbol runScript;
