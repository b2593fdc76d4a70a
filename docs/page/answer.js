// A result as lines of mathematics. They come from its LaTeX, and from its JSON where the LaTeX has only words.
"use strict";

const MOST_ANSWER_LINES = 200, MOST_TRACE_LINES = 1000;
const MOST_SET = 200000; // characters of LaTeX in one part; setting many more would freeze the page

// The lines of the part of the document that has this title, each with its depth.
function linesOf(latex, title) {
  const part = latex.split("\\section*{").find((text) => text.startsWith(`${title}}`)) ?? "";
  return [...part.matchAll(/\\entry\{(\d+)\}(.*?)\\par\n/gs)].map(([, depth, tex]) => ({ depth: Number(depth), tex }));
}

// A line has either `tex` or a finished `node`.
function setLines(lines, most) {
  const nodes = [];
  let length = 0;
  for (const { depth, tex = "", node } of lines) {
    length += tex.length;
    if (nodes.length === most || length > MOST_SET)
      return [...nodes, make("p", { className: "hint" }, "The rest is too long to set here. It is in the plain text.")];
    const line = node ?? make("p", { className: tex.startsWith("new: ") ? "new" : "" }, ...setLine(tex));
    line.style.setProperty("--depth", depth);
    nodes.push(line);
  }
  return nodes;
}

function tableOfPoints(points) {
  const figures = { points: "degree", multiplicity: "multiplicity", δ: "delta", branches: "branches" };
  const row = (tag, cells) => make("tr", {}, ...cells.map((cell) => make(tag, {}, ...setLine(cell))));
  const place = (point) => `${point.at_infinity ? "at infinity, in the direction " : ""}$(${texOf(point.ideal.join(", "))})$`;
  return make("table", {}, row("th", ["singular at", ...Object.keys(figures)]),
              ...points.map((point) => row("td", [place(point), ...Object.values(figures).map((key) => `${point[key]}`)])));
}

// LaTeX has the table as a heading and rows of typed cells.
function withTable(lines, points) {
  const start = lines.findIndex(({ tex }) => tex.endsWith("singular points:"));
  if (start < 0) return lines;
  return [...lines.slice(0, start), { depth: 0, node: tableOfPoints(points) }, ...lines.slice(start + 1 + points.length)];
}

// The finding "I is not normal: f is integral over I^2, ..." is words, but its formulas have keys.
function withWitness(line, ideal, witness) {
  if (!witness || !plainOf(line.tex).includes(`${ideal} is not normal: ${witness.element} `)) return line;
  const power = witness.power > 1 ? `${ideal}^{${witness.power}}` : ideal;
  const place = line.tex.slice(0, line.tex.indexOf(`${ideal} is not normal`));
  return { ...line, tex: `${place}$${ideal}$ is not normal: $${texOf(witness.element)}$ is integral over $${power}$, and is not in it` };
}

function definitions(label, list = []) {
  if (!list.length) return [];
  return [{ depth: 0, tex: label }, ...list.map(({ name, value }) => ({ depth: 1, tex: `$${texOf(name)} = ${texOf(value)}$` }))];
}

// The status, the notes and the problem have places of their own.
function setAnswer(latex, result) {
  const elsewhere = new Set([...result.notes, ...["method", "proof", "status"].map((key) => `${key}: ${result[key]}`)]);
  const given = linesOf(latex, "Problem"), all = linesOf(latex, "Answer");
  const repeatsProblem = given.every(({ tex }, i) => tex === all[i]?.tex);
  const lines = all
    .slice(repeatsProblem ? given.length : 0)
    .filter(({ tex }) => !elsewhere.has(plainOf(tex)))
    .map((line) => withWitness(withWitness(line, "I", result.ideal_witness), "C(I)", result.closure_witness));
  if (lines[0]?.tex.startsWith("$A = ")) lines.unshift({ depth: 0, tex: "The ring is now" });
  lines.push(...definitions("the variables that were removed:", result.removed ?? result.substitutions));
  return setLines(withTable(lines, result.singular_points), MOST_ANSWER_LINES);
}

const setProblem = (latex) => setLines(linesOf(latex, "Problem"), MOST_ANSWER_LINES);
const setTrace = (latex) => setLines(linesOf(latex, "Work"), MOST_TRACE_LINES);
