// The form and the results. Each run has a worker of its own, and Stop ends that worker.
"use strict";

const $ = (id) => document.getElementById(id);
const workerUrl = URL.createObjectURL(new Blob([$("worker").textContent], { type: "text/javascript" }));
const files = new Map([...$("files").children].map((file) => [file.dataset.file, file.textContent]));
const MOST_SHOWN = 500000; // characters; laying out many more would freeze the page
const plainTexts = {}; // whole, by the id of the element that shows each
let job = null; // the run under way: its worker, request, start and, once there is an answer, verdict

// A part of the results with nothing in it is hidden.
function show(id, ...content) {
  for (const link of $(id).querySelectorAll("a")) URL.revokeObjectURL(link.href);
  $(id).replaceChildren(...content);
  $(id).parentElement.hidden = !content.length;
}

function linkToSave(download, type, content, words) {
  return make("a", { href: URL.createObjectURL(new Blob([content], { type })), download }, words);
}

function showText(id, text) {
  plainTexts[id] = text;
  if (text.length <= MOST_SHOWN) return show(id, text);
  const link = linkToSave(`qth-${id}.txt`, "text/plain", text, "This is only the start. Save the whole text.");
  show(id, link, "\n\n", text.slice(0, MOST_SHOWN), "…");
}

function showAnswer({ text, latex, result }) {
  $("headline").replaceChildren(...setLine(headlineOf(result, job.request.options)));
  $("proof").textContent = result.proof ? `Proof: ${result.proof}.` : "";
  show("notes", ...result.notes.map((note) => make("li", {}, ...setProse(note))));
  show("given", ...setProblem(latex));
  show("answer", ...setAnswer(latex, result));
  showText("answer-text", result.notes.reduce((all, note) => all.replace(note, () => reword(note)), text));
  $("answer").parentElement.hidden = false;
  $("reuse").hidden = !["normalize", "local"].includes(result.command) || "basis" in job.request.options;
}

function showPicture(svg) {
  const link = linkToSave("qth-picture.svg", "image/svg+xml", svg, "Save the picture as SVG");
  show("picture", ...setPicture(svg), make("p", {}, link));
}

function showTrace({ latex, steps, stopped }) {
  const ending = stopped ? [`stopped: ${stopped}`] : [];
  const lines = [...setTrace(latex), ...ending.map((words) => make("p", {}, reword(words)))];
  show("steps", ...(lines.length ? lines : [make("p", {}, "There are no steps to show.")]));
  showText("steps-text", [...steps, ...ending].map(reword).join("\n"));
}

// Where the clipboard is denied, the text is opened and selected instead.
async function copy(button) {
  const id = button.dataset.copies;
  try {
    await navigator.clipboard.writeText(plainTexts[id]);
    button.textContent = "Copied";
  } catch {
    $(id).parentElement.open = true;
    getSelection().selectAllChildren($(id));
  }
}

// The library's messages read "source:line:column: cause".
function showError(message) {
  const [prefix = "", source, line, column] = message.match(/^(\S+):(\d+):(\d+): /) ?? [];
  const cause = reword(message.slice(prefix.length));
  const { problem, element, options } = job.request;
  const [place, text] = {
    problem: [`Line ${line}`, problem],
    POLY: ["Element", element],
    "--holds": ["Relation", options.holds],
    "--reduction": ["Reduction", options.reduction],
    "-p": ["Field", options.p],
    "--at": ["Point", options.at],
  }[source] ?? [];
  if (!place) return $("error").replaceChildren(cause);
  const characters = [...(text?.split("\n")[line - 1] ?? "")], at = column - 1;
  const before = characters.slice(Math.max(0, at - 60), at).join("");
  const after = characters.slice(at + 1, at + 60).join("");
  $("error").replaceChildren(make("strong", {}, `${place}, column ${column}: `), cause);
  if (characters.length) $("error").append(make("pre", {}, before, make("mark", {}, characters[at] ?? " "), after));
}

const duration = (ms) => (ms < 1000 ? `${Math.ceil(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

function finish(status) {
  job?.worker.terminate();
  job = null;
  if (document.activeElement === $("stop")) $("run").focus();
  $("stop").disabled = true;
  $("status").textContent = status;
  $("progress").textContent = "";
}

function verdictOf({ result, reason, elapsed }) {
  if (result.status === "proved") return `Proved, in ${duration(elapsed)}.`;
  if (result.status === "modular") return `Not proved: lifted from several primes, in ${duration(elapsed)}.`;
  return `Only a lower bound${reason && ": " + reword(reason)}.`;
}

function receive(message) {
  if ("progress" in message) {
    $("progress").textContent = `${duration(performance.now() - job.start)}  ${message.progress}`;
  } else if (message.result) {
    job.verdict = verdictOf(message);
    $("status").textContent = `${job.verdict} Working on the ${job.request.trace ? "trace and " : ""}picture…`;
    showAnswer(message);
  } else if (message.svg) {
    showPicture(message.svg);
  } else if (message.noPicture) {
    show("picture", make("p", { className: "hint" }, `${reword(message.noPicture).replace(/^no/, "There is no")}.`));
  } else if (message.steps) {
    showTrace(message);
  } else if (message.error) {
    showError(message.error);
    finish(job.verdict ?? (message.badInput ? "The input was refused." : "There is no answer."));
  } else if (message.done) {
    finish(job.verdict);
  }
}

function readForm() {
  const value = (id) => ($(id).disabled ? "" : $(id).value);
  const checked = (id) => !$(id).disabled && $(id).checked;
  const options = {};
  for (const id of ["witness", "normalize", "basis"]) if (checked(id)) options[id] = "";
  for (const id of ["p", "order", "at", "holds", "reduction"]) if (value(id).trim()) options[id] = value(id);
  if (checked("paper")) options.method = "paper";
  if (value("levels") && Number(value("levels")) === 0) options.levels = "0";
  return {
    problem: value("problem"),
    command: value("command"),
    element: value("element") || null,
    number: Number(value("power") || value("levels")),
    milliseconds: Math.ceil(1000 * value("seconds")),
    trace: checked("trace"),
    options,
  };
}

function run() {
  finish("Running…");
  for (const id of ["notes", "given", "answer", "answer-text", "picture", "steps", "steps-text"]) show(id);
  for (const id of ["headline", "proof", "error"]) $(id).replaceChildren();
  for (const button of document.querySelectorAll("[data-copies]")) button.textContent = "Copy as plain text";
  $("results").classList.remove("stale");
  $("stop").disabled = false;
  const worker = new Worker(workerUrl);
  job = { worker, request: readForm(), start: performance.now() };
  worker.onmessage = ({ data }) => job?.worker === worker && receive(data);
  worker.onerror = () => job?.worker === worker && receive({ error: "The browser could not run the worker." });
  worker.postMessage({ wasm: $("wasm").textContent, request: job.request });
}

function stop() {
  if (!job) return;
  finish(job.verdict ? `${job.verdict} Stopped before the trace and picture.`
                     : "Stopped, with no answer. A time limit gives a lower bound instead.");
}

function fitFields() {
  for (const label of document.querySelectorAll("[data-for]"))
    label.hidden = label.control.disabled = !label.dataset.for.split(" ").includes($("command").value);
  $("at").parentElement.hidden = $("at").disabled = $("order").value !== "local";
}

// The fields that are not named become empty.
function fillForm(fields) {
  for (const id of ["problem", "command", "element", "holds", "reduction", "power", "levels", "p", "order", "at"])
    $(id).value = fields[id] ?? "";
  for (const id of ["paper", "normalize", "basis"]) $(id).checked = id in fields;
  fitFields();
}

function loadExample() {
  const { value, dataset } = $("example").selectedOptions[0];
  fillForm({ problem: files.get(value), command: "closure", ...dataset });
  run();
}

function useAnswerAsProblem() {
  fillForm({ problem: plainTexts["answer-text"], command: $("command").value });
  $("results").classList.add("stale");
  $("command").focus();
}

const listed = [...$("example").options].map((option) => option.value);
for (const [name, text] of files)
  if (!listed.includes(name)) $("more").append(new Option(text.match(/\w[^.\n]*/)[0], name));

for (const button of document.querySelectorAll("[data-copies]")) button.onclick = () => copy(button);
$("reuse").onclick = useAnswerAsProblem;
$("example").onchange = loadExample;
$("command").onchange = $("order").onchange = fitFields;
$("stop").onclick = stop;
$("form").oninput = () => $("results").classList.add("stale");
$("form").onsubmit = (event) => {
  event.preventDefault();
  run();
  $("results").scrollIntoView();
};
document.onkeydown = (event) => {
  if (event.key === "Escape") stop();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    $("form").requestSubmit();
  }
};
loadExample();
