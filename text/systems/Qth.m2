newPackage("Qth",
    Version => "1.2.0",
    Headline => "integral closures by the program qth",
    Keywords => {"Commutative Algebra", "Interfaces"})

export {"qthClosure", "qthOrder", "qthNormalization", "qthIsNormal", "qthInvariants", "qthCurve", "qthStatus",
    "TimeLimit"}

-- qth sees the variables as v1, v2, ..., and its answers come back by position.

-- Rings

-- The polynomial ring of which A is a quotient.
coverOf = A -> (
    P := A;
    while instance(P, QuotientRing) do P = ambient P;
    if not instance(P, PolynomialRing) then error "qth needs a polynomial ring, or a quotient of one";
    if not isCommutative P then error "qth needs a commutative ring";
    if (options P).Inverses then error "qth needs a ring without inverses of the variables";
    kk := coefficientRing P;
    isPrimeField := kk === QQ or isFinitePrimeField kk or (instance(kk, GaloisField) and kk.order == char kk);
    if not isPrimeField then
        error("qth needs coefficients in QQ or ZZ/p, with no parameters, and not in ", toString kk);
    P)

relationsOf = A -> if instance(A, QuotientRing) then first entries presentation A else {}

isLocal = P -> (
    belowOne := unique apply(gens P, x -> leadMonomial(1 + x) == 1);
    if #belowOne > 1 then error "qth needs a global or a local order, and this one is mixed";
    belowOne === {true})

neutralNames = P -> apply(numgens P, i -> "v" | toString(i + 1))

-- Text

writeTerm = (exponents, c) -> (
    powers := for i in positions(exponents, e -> e > 0) list {"*v", toString(i + 1), "^", toString exponents#i};
    {"(", toString if ring c === QQ then c else lift(c, ZZ), ")", powers})

writeList = (elements, P) -> (
    nonzero := select(apply(elements, f -> lift(f, P)), f -> f != 0);
    if #nonzero == 0 then "0" else demark(",\n", apply(nonzero, f -> demark("+", apply(listForm f, writeTerm)))))

-- A sum from the left takes quadratic time.
sumInPairs = terms -> if #terms == 1 then first terms else sumInPairs apply(pack(2, terms), sum)

-- Expanded polynomials of qth's, whose names stand for the variables of P. Each becomes a list of terms such as
-- -3/4*m("v1^2*v2"), so the only name that is evaluated is the parameter m. Monomials recur, and are made once.
readList = (texts, P, names) -> (
    variable := hashTable apply(names, gens P, identity);
    readPower := text -> (
        parts := select("\\w+", text);
        if #parts == 1 then variable#text else (variable#(parts#0))^(value parts#1));
    readMonomial := memoize(text -> product(select("[^*]+", text), readPower));
    lists := concatenate("{", demark(",", apply(texts, f -> {"{", f, "}"})), "}");
    lists = replace(" - ", ",-", replace(" \\+ ", ",", lists));
    termsWith := value("m -> " | replace("([A-Za-z][A-Za-z0-9_*^]*)", "m(\"\\1\")", lists));
    apply(termsWith readMonomial, terms -> promote(sumInPairs terms, P)))

readIdeal = (texts, A) -> (
    P := coverOf A;
    ideal matrix(A, {apply(readList(texts, P, neutralNames P), f -> promote(f, A))}))

-- The package JSON is too slow for a long answer.
readJSON = text -> (
    tokens := select(///"[^"\\]*(\\.[^"\\]*)*"|[\[\]{}]|[-a-z0-9]+///, text);
    words := hashTable {"true" => true, "false" => false, "null" => null};
    at := -1;
    readValue := null;
    readUpTo := closer -> (
        items := while tokens#(at + 1) != closer list readValue();
        at = at + 1;
        items);
    readValue = () -> (
        at = at + 1;
        token := tokens#at;
        if token == "[" then return readUpTo "]";
        if token == "{" then return hashTable pack(2, readUpTo "}");
        if token#0 == "\"" then return substring(1, #token - 2, token);
        if match("^-?[0-9]+$", token) then value token else words#token);
    readValue())

-- A message of qth's, in the user's variables, without its place and its advice on flags.
causeOf = (message, P) -> (
    if message == "" then return "no proof was reached";
    ownName := hashTable apply(neutralNames P, gens P, (name, x) -> (name, toString x));
    words := select("\\w+|\\W", replace("^(stdin:[0-9:]+|qth:) |;.*", "", first lines message));
    concatenate apply(words, word -> if ownName#?word then ownName#word else word))

-- Running qth

lastStatus := null

quoted = text -> "'" | replace("'", "'\"'\"'", text) | "'"

limitFlag = seconds -> (
    if seconds === infinity then return "";
    if not instance(seconds, Number) or seconds <= 0 then error "expected a positive number of seconds";
    milliseconds := ceiling(1000 * seconds);
    concatenate(" --time-limit ", toString(milliseconds // 1000), ".", substring(1, toString(1000 + milliseconds % 1000))))

-- The answer to a command, about A modulo more relations, with further statements of a problem file.
-- Macaulay2 leaves Ctrl-C to a command of "run", so the files are always removed. An interrupted read of a pipe
-- could not be tidied up.
ask = (command, A, more, statements, o) -> (
    lastStatus = null;
    P := coverOf A;
    problem := demark("\n", {"field " | toString char P, "vars " | demark(", ", neutralNames P),
            if isLocal P then "order local" else "order global",
            "relations " | writeList(relationsOf A | more, P)} | statements);
    call := "\"${QTH:-qth}\" " | command | " --format json" | limitFlag o.TimeLimit;
    if run "command -v \"${QTH:-qth}\" >/dev/null" != 0 then
        error "cannot run qth; put it on the path, or name it in QTH";
    files := apply(3, i -> temporaryFileName());
    files#0 << problem << close;
    failed := 0 != run concatenate("trap : INT; ", call, apply({" <", " >", " 2>"}, apply(files, quoted), identity));
    text := get files#(if failed then 2 else 1);
    scan(files, removeFile);
    if failed then error("qth: ", causeOf(text, P));
    answer := readJSON text;
    if answer#"status" == "lower-bound" then error "qth: no proof was reached";
    lastStatus = answer#"status";
    answer)

askAbout = (command, I, statements, o) -> (
    P := coverOf ring I;
    weights := flatten degrees P;
    isWeighted := degreeLength P == 1 and min weights > 0 and max weights > 1;
    if isWeighted then statements = prepend("weights " | demark(" ", toString \ weights), statements);
    ask(command, ring I, {}, append(statements, "ideal " | writeList(I_*, P)), o))

-- The values of these keys. One that is a list holds the generators of an ideal.
figures = (answer, A, wanted) -> hashTable apply(wanted,
    key -> key => if instance(answer#key, List) then readIdeal(answer#key, A) else answer#key)

-- The functions

limited = {TimeLimit => infinity}

qthStatus = () -> lastStatus

qthClosure = method(Options => limited)
qthClosure Ideal := Ideal => o -> I -> qthClosure(I, 1, o)
qthClosure(Ideal, ZZ) := Ideal => o -> (I, k) ->
    readIdeal((askAbout("closure - --power " | toString k, I, {}, o))#"generators", ring I)

qthOrder = method(Options => limited)
qthOrder(Number, Ideal) :=
qthOrder(RingElement, Ideal) := o -> (f, I) -> (
    element := writeList({promote(f, ring I)}, coverOf ring I);
    k := (askAbout("member - f", I, {"let f = " | element}, o))#"order";
    if k === "infinity" then infinity else k)

qthNormalization = method(Options => limited)
qthNormalization Ring := RingMap => o -> A -> (
    answer := ask("normalize - --global", A, {}, {}, o);
    P := coverOf A;
    names := answer#"vars";
    S := (coefficientRing P)(monoid[Variables => #names, VariableBaseName => getSymbol "w"]);
    B := if #answer#"relations" == 0 then S else S / ideal readList(answer#"relations", S, names);
    removed := hashTable apply(answer#"ring"#"let", item -> item#"name" => item#"value");
    images := apply(neutralNames P, name -> if removed#?name then removed#name else name);
    map(B, A, apply(readList(images, S, names), f -> promote(f, B))))

qthIsNormal = method(Options => limited)
qthIsNormal Ring := Boolean => o -> A -> (ask("closure - --normalize", A, {}, {"ideal 0"}, o))#"normal"
qthIsNormal Ideal := Boolean => o -> I -> (
    answer := askAbout("rees - --no-relations", I, {}, o);
    if answer#?"normal" and not answer#"normal" then
        error "qth: the normality of an ideal needs a normal ring; map it to the normalization";
    answer#"ideal_normal")

qthInvariants = method(Options => limited)
qthInvariants Ideal := HashTable => o -> I -> figures(askAbout("invariants -", I, {}, o), ring I,
    {"colength", "closure_colength", "multiplicity", "analytic_spread", "reduction", "reduction_number"})

qthCurve = method(Options => limited)
qthCurve Ring := HashTable => o -> A -> qthCurve(ideal 0_A, o)
qthCurve Ideal := HashTable => o -> J -> (
    A := ring J;
    if isLocal coverOf A then
        return figures(ask("curve - --local", A, J_*, {}, o), A, {"multiplicity", "delta", "branches", "conductor"});
    answer := ask("curve -", A, J_*, {}, o);
    points := apply(answer#"singular_points",
        point -> figures(point, A, {"ideal", "degree", "at_infinity", "multiplicity", "delta", "branches"}));
    whole := figures(answer, A, {"genus", "components", "arithmetic_genus", "delta", "conductor"});
    hashTable append(pairs whole, "singular_points" => points))

beginDocumentation()

doc ///
Node
  Key
    Qth
  Headline
    integral closures by the program qth
  Description
    Text
      The ring is a polynomial ring over @TO QQ@ or $\ZZ/p$, or a quotient of one. If its order is local, the answer
      is that at the origin. The program is the one that the environment variable {\tt QTH} names, or else
      {\tt qth} on the path.
    Example
      R = QQ[x,y];
      qthClosure ideal(x^2, y^3)
  Subnodes
    qthClosure
    qthOrder
    qthNormalization
    qthIsNormal
    qthInvariants
    qthCurve
    qthStatus
    TimeLimit
Node
  Key
    qthClosure
    (qthClosure, Ideal)
    (qthClosure, Ideal, ZZ)
  Headline
    the integral closure of an ideal or its power
  Usage
    qthClosure I
    qthClosure(I, k)
  Inputs
    I:Ideal
      of a reduced ring
    k:ZZ
  Outputs
    :Ideal
      the integral closure of $I^k$, or of $I$
  Description
    Example
      A = ZZ/7[x,y]/(y^2 - x^3);
      qthClosure(ideal x, 2)
Node
  Key
    qthOrder
    (qthOrder, RingElement, Ideal)
    (qthOrder, Number, Ideal)
  Headline
    the order of an element
  Usage
    qthOrder(f, I)
  Inputs
    f:RingElement
    I:Ideal
  Outputs
    :ZZ
      the largest $k$ with $f$ in the integral closure of $I^k$, or @TO infinity@
  Description
    Example
      R = QQ[x,y];
      qthOrder(x^3*y, ideal(x^2, y^2))
Node
  Key
    qthNormalization
    (qthNormalization, Ring)
  Headline
    the normalization, with its map
  Usage
    qthNormalization A
  Inputs
    A:Ring
      which is reduced
  Outputs
    :RingMap
      from $A$ to its normalization
  Description
    Text
      Whatever the order, this is the normalization of the whole affine ring.
    Example
      f = qthNormalization(QQ[x,y]/(y^2 - x^3 - x^2))
      target f
Node
  Key
    qthIsNormal
    (qthIsNormal, Ring)
    (qthIsNormal, Ideal)
  Headline
    whether a ring or an ideal is normal
  Usage
    qthIsNormal A
    qthIsNormal I
  Inputs
    A:Ring
      which is reduced
    I:Ideal
      of a normal ring
  Outputs
    :Boolean
      whether $A$ is normal, or whether all powers of $I$ are integrally closed
  Description
    Example
      R = QQ[x,y];
      qthIsNormal ideal(x^2, x*y, y^3)
      qthIsNormal(R/(y^2 - x^3))
Node
  Key
    qthInvariants
    (qthInvariants, Ideal)
  Headline
    colengths, multiplicity, analytic spread and a minimal reduction
  Usage
    qthInvariants I
  Inputs
    I:Ideal
  Outputs
    :HashTable
      with @TO null@ for what does not apply
  Description
    Text
      The colengths and the multiplicity need a finite colength. The others are those at the origin, and need a
      local order or a homogeneous problem.
    Example
      R = QQ[x,y];
      qthInvariants ideal(x^3, x^2*y, y^3)
Node
  Key
    qthCurve
    (qthCurve, Ideal)
    (qthCurve, Ring)
  Headline
    genus, delta, conductor and singular points
  Usage
    qthCurve J
  Inputs
    J:Ideal
      of a reduced curve, or its ring
  Outputs
    :HashTable
  Description
    Text
      Counts are over the algebraic closure, and the genus is the sum over the components. A homogeneous ring of
      dimension 2 is a projective curve.
    Example
      R = QQ[x,y];
      qthCurve ideal(y^2 - x^3*(x^2 + 1))
    Text
      In a local order, the figures are those of the origin.
    Example
      R = QQ{x,y};
      qthCurve ideal(y^2 - x^4)
Node
  Key
    qthStatus
  Headline
    whether the last answer is proved or modular
  Usage
    qthStatus()
  Outputs
    :String
      "proved" or "modular"; or @TO null@ if the last run gave no answer
  Description
    Text
      A modular answer was lifted to @TO QQ@ from several primes. That is strong evidence, and no proof.
    Example
      R = ZZ/7[x,y];
      qthClosure ideal((x + y)^2, y^3);
      qthStatus()
Node
  Key
    TimeLimit
    [qthClosure, TimeLimit]
    [qthOrder, TimeLimit]
    [qthNormalization, TimeLimit]
    [qthIsNormal, TimeLimit]
    [qthInvariants, TimeLimit]
    [qthCurve, TimeLimit]
  Headline
    a limit in seconds
  Description
    Text
      A run that reaches the limit, is interrupted, or ends without a proof is an error: a bound is never returned.
      An @TO alarm@ does not stop qth.
    Example
      R = QQ[x,y];
      qthClosure(ideal(x^2, y^2), TimeLimit => 10)
///

TEST ///
R = QQ[x,y]
I = ideal(x^2, y^2)
assert(qthClosure I == (ideal(x, y))^2)
assert(qthStatus() == "proved")
assert(qthClosure(I, 3) == (ideal(x, y))^6)
assert(qthOrder(x^3*y, I) == 2)
assert(qthOrder(0, I) === infinity)
assert(not qthIsNormal I)
assert((qthInvariants I)#"multiplicity" == 4)
///

TEST ///
A = ZZ/7[x,y]/(y^2 - x^5)
f = qthNormalization A
assert(isWellDefined f)
assert(ker f == 0)
assert(qthIsNormal target f)
assert(not qthIsNormal A)
assert((qthCurve A)#"delta" == 2)
///
