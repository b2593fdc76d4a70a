// The answer in words, from the JSON of a result, as a line of LaTeX. It claims no more than those keys do: a null,
// or a lower bound, is said to be open.
"use strict";

const LONGEST_QUOTED = 60; // characters; a longer formula is left to the answer below

const counted = (n, one, many = `${one}s`) => `${n || "no"} ${n === 1 ? one : many}`;
const inWords = (items) => [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
const powerOfI = (k) => (k > 1 ? `$I^{${k}}$` : "$I$");
const isOpen = (result) => result.status === "lower-bound";
const wasStopped = (result) => result.notes.some((note) => note.startsWith("stopped: "));
const capitalized = (line) => line.replace(/^[a-z]/, (letter) => letter.toUpperCase());

// The formulas themselves if they are short, and otherwise the description.
function quoted(formulas, description) {
  if (!formulas.length || formulas.join(", ").length > LONGEST_QUOTED) return description;
  return inWords(formulas.map((formula) => `$${texOf(formula)}$`));
}

function fractionOf({ numerator, denominator }) {
  if (denominator === "1") return numerator;
  return `${/ /.test(numerator) ? `(${numerator})` : numerator}/${/[ *]/.test(denominator) ? `(${denominator})` : denominator}`;
}

function orderInWords(result, element) {
  const { order } = result, closure = `the integral closure of ${powerOfI(order)}`;
  if (order === "infinity") return `${element} is in the integral closure of every power of $I$`;
  if (isOpen(result))
    return order ? `${element} is in ${closure}, and perhaps of a higher power` : `it is not known whether ${element} is in ${closure}`;
  return order ? `${element} is in ${closure}, but not of ${powerOfI(order + 1)}` : `${element} is not in ${closure}`;
}

const HEADLINES = {
  closure(result) {
    const ideal = powerOfI(result.power), fresh = result.new ?? [];
    if (result.closed === null) return `it is not known whether ${ideal} is integrally closed`;
    if (result.closed) return `${ideal} is integrally closed already`;
    const gained = quoted(fresh, counted(fresh.length, "generator"));
    return `${ideal} is not integrally closed: its closure gains ${gained}${isOpen(result) ? ", and perhaps more" : ""}`;
  },

  member(result) {
    const element = quoted([result.element], "the element"), closure = `the integral closure of ${powerOfI(result.power)}`;
    if (!result.power) return orderInWords(result, element);
    if (result.member === null) return `it is not known whether ${element} is in ${closure}`;
    return result.member ? `${element} is in ${closure}` : `${element} is not in ${closure}`;
  },

  rees(result, options) {
    if ("holds" in result) return `the relation ${result.holds ? "holds" : "does not hold"} in the Rees algebra`;
    if (options.holds) return "it is not known whether the relation holds";
    const levels = result.levels.filter((level) => level.generators.length);
    const generators = counted(levels.flatMap((level) => level.generators).length, "generator");
    const found = levels.length ? `${generators}, up to level ${levels.at(-1).k}` : generators;
    if (result.method === "elimination") return `the Rees algebra of $I$ as given has ${generators}`;
    if (result.ideal_normal === null) return `so far the Rees algebra has ${found}; later levels may add more`;
    return `$I$ is ${result.ideal_normal ? "" : "not "}normal, and the Rees algebra of its closures has ${found}`;
  },

  normalize(result, options) {
    if (result.normal === null) return `the ${options.basis === "" ? "integral basis" : "normalization"} was not found`;
    if (result.basis?.length) {
      const basis = quoted(result.basis.map(fractionOf), `${result.basis.length} elements`);
      return `an integral basis over $k[${texOf(result.basis_over)}]$ consists of ${basis}`;
    }
    if (result.normal) return "the ring is normal already";
    const fractions = result.fractions?.map(({ value }) => value) ?? [];
    if (!fractions.length) return "the ring is not normal";
    return `the ring is not normal: its normalization adjoins ${quoted(fractions, counted(fractions.length, "fraction"))}`;
  },

  curve({ genus, components, singular_points: points, multiplicity, delta, branches }) {
    if (multiplicity === 1) return "the curve is smooth at the point";
    if (!points)
      return `at the point, the curve has multiplicity ${multiplicity}, $\\delta = ${delta}$ and ${counted(branches, "branch", "branches")}`;
    const count = (rows) => rows.reduce((sum, { degree }) => sum + degree, 0);
    const far = count(points.filter((point) => point.at_infinity));
    const singular = `${counted(count(points), "singular point")}${far ? ` (${far} at infinity)` : ""}`;
    return `the curve has ${components > 1 ? `${components} components, of total ` : ""}genus ${genus}, and ${singular}`;
  },

  invariants(result) {
    if ("candidate" in result) {
      if (result.is_reduction === null) return "it is not known whether this is a reduction of $I$";
      if (result.is_reduction) return `this is a reduction of $I$, with reduction number ${result.reduction_number}`;
      return `this is not a reduction of $I$${result.outside ? `: ${quoted([result.outside], "an element")} is not in $I$` : ""}`;
    }
    const known = ["multiplicity", "colength", "analytic_spread"].filter((key) => result[key] !== null);
    if (!known.length) return isOpen(result) ? "no invariant was found" : "none of the invariants applies here";
    return `$I$ has ${inWords(known.map((key) => `${key.replace("_", " ")} ${result[key]}`))}`;
  },

  local: ({ vars, relations }) =>
    `the local ring has a presentation with ${counted(vars.length, "variable")} and ${counted(relations.length, "relation")}`,

  phi(result) {
    const image = `$\\phi_{${result.Q}}(I)$`, { generators } = result;
    if (wasStopped(result)) return `the descent to ${image} was not finished`;
    return `${image} is generated by ${quoted(generators, counted(generators.length, "element"))}`;
  },

  std(result) {
    if (isOpen(result)) return "the standard basis was not finished";
    return `a standard basis consists of ${quoted(result.generators, counted(result.generators.length, "element"))}`;
  },

  nf(result) {
    if (isOpen(result)) return "the division was not finished";
    if (result.remainder === "0") return "the element is in $I$: its normal form is $0$";
    return `the element is not in $I$: its normal form is ${quoted([result.remainder], "not zero")}`;
  },
};

// Of a command that moves to the normalization first, the key "normal" says whether that was a move.
const placeOf = (result) => (result.normal === false && result.command !== "normalize" ? "in the normalization, " : "");

const headlineOf = (result, options) => `${capitalized(placeOf(result) + HEADLINES[result.command](result, options))}.`;
