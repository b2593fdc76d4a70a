// Runs one request through libqth.h, away from the page's thread, and posts what it finds as it goes.
"use strict";

const BAD_INPUT = 2, STOPPED = 3;
const MEMORY_LIMIT = 2 ** 30;
const LONG_NUMBER = /([^\\]": )(\d{16,})/g; // would lose digits as a number of JavaScript, so it becomes a string
let lib, latestProgress = performance.now();

// The instance serves one request and ends with the worker, so nothing is freed.
function toC(text) {
  const bytes = new TextEncoder().encode(text + "\0");
  const address = lib.malloc(bytes.length) >>> 0;
  if (!address) throw new Error("out of memory");
  new Uint8Array(lib.memory.buffer, address).set(bytes);
  return address;
}

function fromC(address) {
  if (!address) return null;
  const bytes = new Uint8Array(lib.memory.buffer, address >>> 0);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

function monitor(user, progress) {
  if (performance.now() - latestProgress > 200) {
    latestProgress = performance.now();
    postMessage({ progress: fromC(progress) });
  }
  return 0;
}

function clock(id, precision, result) {
  new DataView(lib.memory.buffer).setBigUint64(result >>> 0, BigInt(Math.round(performance.now() * 1e6)), true);
  return 0;
}

// Of WASI, the library needs only the clock. The rest is there for the message of a failed assertion.
async function load(base64) {
  const module = await WebAssembly.compile(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
  const wasi = {};
  for (const { name } of WebAssembly.Module.imports(module))
    wasi[name] = () => { throw new Error("one of qth's checks on itself failed"); };
  wasi.clock_time_get = clock;
  const imports = { env: { page_monitor: monitor }, wasi_snapshot_preview1: wasi };
  lib = (await WebAssembly.instantiate(module, imports)).exports;
  lib._initialize();
}

function solve({ problem, command, element, number, milliseconds, options, trace }) {
  const q = lib.page_new();
  const set = (name, value) => lib.qth_set_option(q, toC(name), toC(value));
  const run = () => lib.qth_run(q, toC(command), element === null ? 0 : toC(element), number);
  const get = (path) => fromC(lib.qth_get(q, toC(path)));
  const format = (name) => fromC(lib.qth_format(q, toC(name)));
  const json = () => JSON.parse(format("json")?.replace(LONG_NUMBER, '$1"$2"') ?? null);
  const error = () => fromC(lib.qth_error(q));

  lib.qth_set_limits(q, milliseconds, MEMORY_LIMIT);
  for (const [name, value] of Object.entries(options)) set(name, value);
  const start = performance.now();
  const status = lib.qth_parse(q, toC("problem"), toC(problem), new TextEncoder().encode(problem).length) || run();
  const elapsed = performance.now() - start, reason = error();
  const text = get("command") && format("text");
  const result = text && json();
  if (!result) return postMessage({ error: reason || error(), badInput: status === BAD_INPUT });
  postMessage({ result, text, latex: format("latex") ?? "", reason, elapsed });
  if (status === STOPPED && reason.includes("limit")) return;

  // The trace and the picture can cost more than the answer, so they have a run of their own.
  if (trace) set("trace", "");
  lib.qth_set_option(q, toC("witness"), 0);
  set("picture", "");
  run();
  const stopped = error(), svg = format("svg");
  postMessage(svg ? { svg } : { noPicture: error() });
  if (trace) postMessage({ steps: json()?.trace ?? [], latex: format("latex") ?? "", stopped });
}

onmessage = async ({ data }) => {
  try {
    await load(data.wasm);
    solve(data.request);
  } catch (failure) {
    const tooOld = failure instanceof WebAssembly.CompileError;
    postMessage({ error: tooOld ? "This browser lacks WebAssembly with exceptions." : `qth failed: ${failure.message}` });
  }
  postMessage({ done: true });
};
