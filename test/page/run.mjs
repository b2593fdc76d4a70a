// run.mjs PAGE PROGRAM FOLDER: uses the page from file://, compares its results with the native program's, and
// leaves screenshots in FOLDER.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { launch } from "./browser.mjs";

const [file, program, folder] = process.argv.slice(2);
const url = pathToFileURL(file).href;
const ENDLESS = "field 101\nvars a, b, c, d\norder global\nideal a^5+b*c*d+b^3, b^5+a*c^2+d, c^7+a*b*d^2+a^2";
const requests = [], complaints = [];
let session;

const browser = launch((method, params) => {
  if (method === "Network.requestWillBeSent") requests.push(params.request.url);
  if (method === "Runtime.exceptionThrown") complaints.push(params.exceptionDetails.exception?.description);
  if (method === "Log.entryAdded") complaints.push(params.entry.text); // such as a request that the policy blocked
});
const send = (method, params) => browser.send(method, params, session);
const native = (...words) => spawnSync(program, words, { encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;

async function evaluate(expression) {
  const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true });
  assert.ok(!exceptionDetails, `${expression}: ${result.description}`);
  return result.value;
}

async function until(what, holds) {
  for (const deadline = Date.now() + 30000; !(await holds()); await sleep(20))
    assert.ok(Date.now() < deadline, `gave up waiting for ${what}`);
}

const text = (id) => evaluate(`$("${id}").textContent`);
const idle = () => until("the run to end", () => evaluate(`$("stop").disabled`));
const busy = () => until("progress", () => text("progress"));
const workers = async () => (await browser.send("Target.getTargets")).targetInfos.filter((t) => t.type === "worker");

async function fill(fields) {
  for (const [id, value] of Object.entries(fields))
    await evaluate(`$("${id}").${typeof value === "boolean" ? "checked" : "value"} = ${JSON.stringify(value)};
                    for (const type of ["input", "change"]) $("${id}").dispatchEvent(new Event(type, { bubbles: true }))`);
}

async function click(id) {
  const { x, y } = await evaluate(`$("${id}").scrollIntoView({ block: "nearest" }), $("${id}").getBoundingClientRect().toJSON()`);
  for (const type of ["mousePressed", "mouseReleased"])
    await send("Input.dispatchMouseEvent", { type, x: x + 9, y: y + 9, button: "left", clickCount: 1 });
}

async function press(key, modifiers = 0) {
  const windowsVirtualKeyCode = { Tab: 9, Enter: 13, Escape: 27 }[key];
  for (const type of ["rawKeyDown", "keyUp"])
    await send("Input.dispatchKeyEvent", { type, key, windowsVirtualKeyCode, modifiers });
}

async function choose(example) {
  await fill({ example });
  await idle();
}

async function run(fields) {
  await fill(fields);
  await click("run");
  await idle();
}

const resize = (width) => send("Emulation.setDeviceMetricsOverride", { width, height: 800, deviceScaleFactor: 1, mobile: false });

async function screenshot(name) {
  const { width, height } = (await send("Page.getLayoutMetrics")).cssContentSize;
  const clip = { x: 0, y: 0, width, height, scale: 1 };
  const { data } = await send("Page.captureScreenshot", { clip, captureBeyondViewport: true });
  writeFileSync(`${folder}/${name}.png`, data, "base64");
}

const tests = {
  async "each example gives the program's answer, trace and picture"() {
    const menu = await evaluate(`[...$("example").options].map((option) => ({ name: option.value, ...option.dataset }))`);
    assert.deepEqual(menu.map(({ name }) => name).sort(), readdirSync("test/examples").sort());
    for (const { name, command = "closure", element, power } of menu) {
      const words = [command, `test/examples/${name}`, ...(element ? [element] : []), ...(power ? ["--power", power] : [])];
      await choose(name);
      assert.match(await text("status"), native(...words).includes("status: modular") ? /^Lifted/ : /^Proved/, name);
      assert.equal(await text("answer"), native(...words), name);
      const { trace } = JSON.parse(native(...words, "--trace", "--format", "json"));
      if (trace.length) assert.equal(await text("steps"), trace.join("\n"), name);
      const source = await evaluate(`$("picture").querySelector("img")?.src ?? ""`);
      assert.equal(decodeURIComponent(source.replace(/^.*?,/, "")), native(...words, "--trace", "--format", "svg"), name);
      if (name.startsWith("section3")) assert.ok(source, name);
      if (source) await until("the picture", () => evaluate(`$("picture").firstChild.naturalWidth > 0`));
      await screenshot(name);
    }
  },

  async "the fields reach the library"() {
    const example = "test/examples/section3.qth";
    await choose("section3.qth");
    await run({ command: "member", element: "x*y", power: "2", witness: true });
    assert.equal(await text("answer"), native("member", example, "x*y", "--power", "2", "--witness"));
    await run({ witness: false, command: "nf" });
    assert.equal(await text("answer"), native("nf", example, "x*y"));
    await run({ command: "rees", levels: "0" });
    assert.equal(await text("answer"), native("rees", example, "--levels", "0"));
    for (const command of ["local", "phi", "std"]) {
      await run({ command });
      assert.equal(await text("answer"), native(command, example));
    }
    await run({ command: "rees", levels: "", holds: "x" });
    assert.equal(await text("answer"), native("rees", example, "--holds", "x"));
    await run({ holds: "x + q" });
    assert.match(await text("error"), /^Relation, column 5: /);
    await choose("section7.qth");
    await run({ normalize: true });
    assert.equal(await text("answer"), native("member", "test/examples/section7.qth", "x^3*y^2*z", "--normalize"));
  },

  async "an error shows its place"() {
    await run({ command: "closure", problem: "field 2\nvars α, y\nideal α^2 + q, y # <b>" });
    assert.match(await text("error"), /^Line 3, column 13: unknown variable 'q'.*# <b>$/);
    assert.equal(await evaluate(`document.querySelector("mark").textContent`), "q");
    assert.equal(await text("answer"), "");
    await screenshot("error");
    await run({ problem: "" });
    assert.notEqual(await text("error"), "");
    await choose("section7.qth");
    assert.equal(await text("error"), "");
    await run({ element: "x^" });
    assert.match(await text("error"), /^Element, column 3: /);
  },

  async "Stop ends the worker, and the next run works"() {
    for (const stop of [() => click("stop"), () => press("Escape")]) {
      await fill({ command: "closure", problem: ENDLESS, paper: true });
      await click("run");
      await busy();
      await screenshot("running");
      assert.ok((await workers()).length > 0);
      await stop();
      assert.match(await text("status"), /^Stopped/);
      await until("the worker to end", async () => (await workers()).length === 0);
      await run({ problem: "field 2\nvars x, y\nideal x^2, y^2", paper: false });
      assert.match(await text("answer"), /x\*y, +# new/);
    }
  },

  async "a time limit gives a lower bound"() {
    await run({ problem: ENDLESS, paper: true, seconds: "0.3" });
    assert.match(await text("status"), /lower bound: the time limit/);
    assert.match(await text("answer"), /status: lower-bound/);
    await fill({ seconds: "" });
  },

  async "a long answer is cut, with a link to the whole"() {
    await run({ problem: "field 2\nvars x, y, z\nideal x^300, y^300, z^300", paper: false, trace: false });
    assert.ok(await evaluate(`$("answer").querySelector("a[download]") && $("answer").textContent.length < 510000`));
    await fill({ trace: true });
  },

  async "the keyboard reaches every control"() {
    await choose("section3.qth");
    await evaluate(`$("example").focus()`);
    for (const id of ["problem", "command", "power", "seconds", "trace", "witness", "paper", "normalize", "run"]) {
      await press("Tab");
      assert.equal(await evaluate("document.activeElement.id"), id);
    }
    await fill({ power: "2" });
    await press("Enter", 2); // with Ctrl
    await idle();
    assert.equal(await text("answer"), native("closure", "test/examples/section3.qth", "--power", "2"));
  },

  async "a narrow screen does not scroll sideways"() {
    await resize(340);
    for (const name of ["section7.qth", "section3.qth"]) {
      await choose(name);
      assert.ok(await evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth"));
    }
    await screenshot("narrow");
  },

  async "nothing is fetched, and the console is quiet"() {
    assert.deepEqual(requests.filter((request) => !/^(blob|data):/.test(request)), [url]);
    assert.deepEqual(complaints, []);
  },
};

try {
  mkdirSync(folder, { recursive: true });
  const { targetId } = await browser.send("Target.createTarget", { url: "about:blank" });
  session = (await browser.send("Target.attachToTarget", { targetId, flatten: true })).sessionId;
  for (const domain of ["Network", "Runtime", "Log"]) await send(`${domain}.enable`);
  await resize(1280);
  await send("Page.navigate", { url });
  await until("the first answer", () => evaluate(`document.getElementById("answer")?.textContent`));
  for (const [name, test] of Object.entries(tests)) {
    await test();
    console.log(`ok: ${name}`);
  }
} finally {
  await browser.close();
}
