// The form and the results. Each run has a worker of its own, and Stop ends that worker.
"use strict";

const $ = (id) => document.getElementById(id);
const workerUrl = URL.createObjectURL(new Blob([$("worker").textContent], { type: "text/javascript" }));
const files = new Map([...$("files").children].map((file) => [file.dataset.file, file.textContent]));
const MOST_SHOWN = 500000; // characters; laying out many more would freeze the page
let job = null; // the run under way: its worker, request, start and, once there is an answer, verdict

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function show(id, ...content) {
  for (const link of $(id).querySelectorAll("a")) URL.revokeObjectURL(link.href);
  $(id).replaceChildren(...content);
  $(id).parentElement.hidden = !content.length;
}

function showText(id, text) {
  if (text.length <= MOST_SHOWN) return show(id, text);
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  const link = make("a", { href, download: `qth-${id}.txt` }, "This is only the start. Save the whole text.");
  show(id, link, "\n\n", text.slice(0, MOST_SHOWN), "…");
}

function showPicture(svg) {
  const src = "data:image/svg+xml," + encodeURIComponent(svg);
  const title = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg > title");
  show("picture", make("img", { src, alt: title?.textContent ?? "The monomials of the ideal and of its closure" }));
}

// The library's messages read "source:line:column: cause".
const causeOf = (message) => message.replace(/^\S+:\d+:\d+: /, "");

function showError(message) {
  const [, source, line, column] = message.match(/^(problem|POLY|--holds|--reduction):(\d+):(\d+): /) ?? [];
  if (!source) return $("error").replaceChildren(causeOf(message));
  const [place, text] = {
    problem: [`Line ${line}`, job.request.problem],
    POLY: ["Element", job.request.element],
    "--holds": ["Relation", job.request.options.holds],
    "--reduction": ["Reduction", job.request.options.reduction],
  }[source];
  const characters = [...(text?.split("\n")[line - 1] ?? "")], at = column - 1;
  const before = characters.slice(Math.max(0, at - 60), at).join("");
  const after = characters.slice(at + 1, at + 60).join("");
  $("error").replaceChildren(make("strong", {}, `${place}, column ${column}: `), causeOf(message));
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

function receive(message) {
  if ("progress" in message) {
    $("progress").textContent = `${duration(performance.now() - job.start)}  ${message.progress}`;
  } else if (message.answer) {
    job.verdict = { proved: `Proved, in ${duration(message.elapsed)}.`,
                    modular: `Lifted from several primes, in ${duration(message.elapsed)}. That is no proof.` }[message.status] ??
                  `Only a lower bound${message.reason && ": " + message.reason}.`;
    $("status").textContent = `${job.verdict} Working on the ${job.request.trace ? "trace and " : ""}picture…`;
    showText("answer", message.answer);
  } else if (message.svg) {
    showPicture(message.svg);
  } else if (message.noPicture) {
    show("picture", make("p", {}, `${message.noPicture.replace(/^no/, "There is no")}.`));
  } else if (message.steps) {
    showText("steps", message.steps.join("\n") || "There are no steps to show.");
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
  if (checked("witness")) options.witness = "";
  if (checked("normalize")) options.normalize = "";
  if (value("holds")) options.holds = value("holds");
  if (value("reduction")) options.reduction = value("reduction");
  if (checked("basis")) options.basis = "";
  if (checked("origin")) options.order = "local";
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
  for (const id of ["answer", "picture", "steps"]) show(id);
  $("error").replaceChildren();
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

function fitFieldsToCommand() {
  for (const label of document.querySelectorAll("[data-for]"))
    label.hidden = label.control.disabled = !label.dataset.for.split(" ").includes($("command").value);
}

function loadExample() {
  const { value, dataset } = $("example").selectedOptions[0];
  $("problem").value = files.get(value);
  $("command").value = dataset.command ?? "closure";
  for (const id of ["element", "holds", "reduction", "power", "levels"]) $(id).value = dataset[id] ?? "";
  for (const id of ["paper", "normalize", "basis", "origin"]) $(id).checked = false;
  fitFieldsToCommand();
  run();
}

const listed = [...$("example").options].map((option) => option.value);
for (const name of files.keys()) if (!listed.includes(name)) $("more").append(new Option(name, name));

$("example").onchange = loadExample;
$("command").onchange = fitFieldsToCommand;
$("stop").onclick = stop;
$("form").oninput = () => $("results").classList.add("stale");
$("form").onsubmit = (event) => {
  event.preventDefault();
  run();
  $("status").scrollIntoView({ block: "nearest" });
};
document.onkeydown = (event) => {
  if (event.key === "Escape") stop();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    $("form").requestSubmit();
  }
};
loadExample();
