// Sets the few commands of TeX that text/write/latex.c writes, with subscripts and superscripts. Unlike MathML,
// those let a long polynomial break into lines. Text only ever becomes text nodes, and never markup.
"use strict";

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const GREEK = new Map(Object.entries({
  alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", zeta: "ζ", eta: "η", theta: "θ", iota: "ι", kappa: "κ",
  lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", pi: "π", rho: "ρ", sigma: "σ", tau: "τ", upsilon: "υ", phi: "φ", chi: "χ",
  psi: "ψ", omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Lambda: "Λ", Xi: "Ξ", Pi: "Π", Sigma: "Σ", Upsilon: "Υ",
  Phi: "Φ", Psi: "Ψ", Omega: "Ω",
}));
const SIGNS = new Map([["-", "−"], ["'", "′"], ["\\langle", "⟨"], ["\\rangle", "⟩"], ["\\cdots", "⋯"]]);

// These readers take their tokens from the end of a reversed list, and return a list of nodes and strings.

function readGroup(tokens) {
  const nodes = [];
  while (tokens.length && tokens.at(-1) !== "}") nodes.push(...readAtom(tokens));
  tokens.pop();
  return nodes;
}

function readScript(tokens, token) {
  const script = make(token === "_" ? "sub" : "sup", {}, ...readAtom(tokens));
  if (token !== "_" || tokens.at(-1) !== "^") return script;
  return make("span", { className: "scripts" }, script, ...readAtom(tokens));
}

function readAtom(tokens) {
  const token = tokens.pop() ?? "";
  const argument = (tag) => make(tag, {}, ...readAtom(tokens));
  if (token === "{") return readGroup(tokens);
  if (token === "_" || token === "^") return [readScript(tokens, token)];
  if (token === "\\frac") return [make("span", { className: "fraction" }, argument("span"), argument("span"))];
  if (token === "\\mathbf") return [make("b", {}, argument("span").textContent)];
  if (token === "\\mathit") return [make("var", { className: "word" }, argument("span").textContent)];
  if (token === "\\mbox") return [argument("span").textContent];
  if (token === "\\allowbreak ") return [make("wbr", {})];
  if (SIGNS.has(token)) return [SIGNS.get(token)];
  if (token.startsWith("\\")) return [make("var", {}, GREEK.get(token.slice(1)) ?? token.slice(1))];
  return [/^[a-z]$/i.test(token) ? make("var", {}, token) : token];
}

function setMathematics(tex) {
  const tokens = tex.replaceAll("\n", "").match(/\\allowbreak |\\[a-z]+|./gi) ?? [];
  const formula = make("span", { className: "math" });
  for (const node of readGroup(tokens.reverse())) formula.append(node);
  formula.normalize();
  return formula;
}

function texOfName(letters, indices, exponent) {
  const word = letters.length > 1 ? `\\mathit{${letters}}` : letters;
  const primes = indices.replace(/[^']/g, "");
  const below = indices.replace(/[')]/g, "").split(/[_(,]/).filter(Boolean).join(",");
  return `{${GREEK.has(letters) ? "\\" + letters : word}${primes}${below && `_{${below}}`}${exponent}}`;
}

// A formula of the JSON output, such as 3/4*x_1^2, as TeX.
const texOf = (typed) => typed
  .replace(/([a-z]+)([\w']*(?:\(\d[\d,]*\))*)(\^-?\d+)?|(\d+)\/(\d+)/gi, (all, letters, indices, exponent, above, below) =>
    (letters ? texOfName(letters, indices, exponent ?? "") : `\\frac{${above}}{${below}}`))
  .replace(/\^(-?\d+)/g, "^{$1}")
  .replaceAll("*", "");

// The characters that LaTeX's prose stands for.
const plainOf = (prose) => prose
  .replace(/\\texttt\{((?:\\symbol\{\d+\}|[^}])*)\}/g, "$1")
  .replace(/\\symbol\{(\d+)\}/g, (all, code) => String.fromCharCode(code));

// The only notation that qth leaves in its prose.
const NOTATION = /(\bphi_Q\b|\brees_\d+\(C\(I\)\)|\brees\(I\))/;

const setProse = (words) => reword(words).split(NOTATION).map((part, i) => (i % 2 ? setMathematics(texOf(part)) : part));

// A line of LaTeX, with its mathematics between dollars.
const setLine = (line) => line.split("$").flatMap((part, i) => (i % 2 ? [setMathematics(part)] : setProse(plainOf(part))));
