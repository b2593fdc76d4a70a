// run.mjs PAGE PROGRAM FOLDER: uses the page from file://, compares its results with the native program's, and
// leaves screenshots in FOLDER.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { launch } from "./browser.mjs";

const [file, program, folder] = process.argv.slice(2);
const url = pathToFileURL(file).href;
const ENDLESS = "field 101\nvars a, b, c, d\norder global\nideal a^5+b*c*d+b^3, b^5+a*c^2+d, c^7+a*b*d^2+a^2";
const FLAG = /(^|[ '])(--[a-zA-Z]|-[per]\b)|\bqth (closure|normalize|curve|rees|std)\b|\bpipe\b/;
const PHONE = 375, DESKTOP = 1280;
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
  const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true, awaitPromise: true });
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

// By the start of its words in the menu.
async function choose(words) {
  await evaluate(`[...$("example").options].find((option) => option.text.startsWith(${JSON.stringify(words)})).selected = true;
                  $("example").dispatchEvent(new Event("change"))`);
  await idle();
}

async function run(fields) {
  await fill(fields);
  await click("run");
  await idle();
}

const resize = (width) => send("Emulation.setDeviceMetricsOverride", { width, height: 800, deviceScaleFactor: 1, mobile: false });

// The elements that scroll or cut off what they hold, or that stick out of the screen.
const overflowing = () => evaluate(`[document.documentElement, ...$("results").querySelectorAll("*")].filter((node) =>
  node.getBoundingClientRect().right > innerWidth || node.scrollWidth > innerWidth ||
  (node.tagName !== "IMG" && getComputedStyle(node).overflow !== "visible")).map((node) => node.id || node.tagName)`);

async function screenshot(name) {
  const { width, height } = (await send("Page.getLayoutMetrics")).cssContentSize;
  const clip = { x: 0, y: 0, width, height, scale: 1 };
  const { data } = await send("Page.captureScreenshot", { clip, captureBeyondViewport: true });
  writeFileSync(`${folder}/${name}.png`, data, "base64");
}

// With its subscripts and superscripts as they would be typed.
const typed = (id) => evaluate(`(function spell(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const parts = [...node.childNodes].map(spell);
  if (node.className === "fraction") return "[" + parts.join("/") + "]";
  return ({ SUB: "_", SUP: "^", P: "\\n", TR: "\\n", TD: "|", TH: "|" }[node.tagName] ?? "") + parts.join("");
})($("${id}")).trim()`);

const blank = (fields) => evaluate(`fillForm(${JSON.stringify({ command: "closure", ...fields })})`);

async function ask(fields) {
  await blank(fields);
  await run({});
}

const menu = () => evaluate(`[...$("example").options].map((option) => ({ words: option.text, name: option.value, ...option.dataset }))`);

function argumentsOf({ name, command = "closure", element, power, reduction, order, basis }) {
  return [command, `test/examples/${name}`, element, power && ["--power", power], reduction && ["--reduction", reduction],
          order && `--${order}`, basis === "" && "--basis"].filter(Boolean).flat();
}

// The strings in the library's sources, with those that adjoin joined.
function messagesIn(folder) {
  const sources = readdirSync(folder, { recursive: true }).filter((name) => /(?<!options|program)\.[ch]$/.test(name));
  return sources.flatMap((name) => {
    const tokens = readFileSync(`${folder}/${name}`, "utf8").match(/\/\*.*?\*\/|'(\\.|[^'])'|("(\\.|[^"\\])*"[\s\\]*)+/gs) ?? [];
    return tokens.filter((token) => token[0] === '"').map((token) => token.replace(/^"|"[\s\\]*("|$)/g, ""));
  });
}

const SQUARES = "field 5\nvars x, y\nideal x^2, y^2";
const CUSP = "field 5\nvars x, y\nrelations y^2 - x^3";

// Over (x^2, y^2), a monomial of degree d is integral over the kth power if d >= 2k.
const HEADLINES = [
  [{ problem: SQUARES }, "I is not integrally closed: its closure gains xy."],
  [{ problem: SQUARES, power: 5 }, "I^5 is not integrally closed: its closure gains x^9y, x^7y^3, x^5y^5, x^3y^7 and xy^9."],
  [{ problem: SQUARES, power: 20 }, "I^20 is not integrally closed: its closure gains 20 generators."],
  [{ problem: SQUARES + ", x*y" }, "I is integrally closed already."],
  [{ problem: CUSP + "\nideal x", normalize: "" }, "In the normalization, I is integrally closed already."],
  [{ problem: SQUARES, command: "member", element: "x" }, "x is not in the integral closure of I."],
  [{ problem: SQUARES, command: "member", element: "x^3*y" }, "x^3y is in the integral closure of I^2, but not of I^3."],
  [{ problem: SQUARES, command: "member", element: "0" }, "0 is in the integral closure of every power of I."],
  [{ problem: SQUARES, command: "member", element: "x*y", power: 1 }, "xy is in the integral closure of I."],
  [{ problem: SQUARES, command: "member", element: "x*y", power: 2 }, "xy is not in the integral closure of I^2."],
  [{ problem: "field 0\nvars α, x_1_2\nideal α", command: "member", element: "3/4*α^2*x_1_2^3" },
   "[3/4]α^2x_1,2^3 is in the integral closure of I^2, but not of I^3."],
  [{ problem: SQUARES, command: "rees" }, "I is not normal, and the Rees algebra of its closures has 3 generators, up to level 1."],
  [{ problem: SQUARES, command: "rees", levels: 1 }, "So far the Rees algebra has 3 generators, up to level 1; later levels may add more."],
  [{ problem: SQUARES, command: "rees", levels: "0" }, "The Rees algebra of I as given has 2 generators."],
  [{ problem: SQUARES, command: "rees", holds: "x" }, "The relation does not hold in the Rees algebra."],
  [{ problem: SQUARES, command: "rees", holds: "G_2_1^2 - G_2_0*G_2_2" }, "The relation holds in the Rees algebra."],
  [{ problem: SQUARES, command: "invariants" }, "I has multiplicity 4, colength 4 and analytic spread 2."],
  [{ problem: SQUARES, command: "invariants", reduction: "x^2 + y^2, y^2" }, "This is a reduction of I, with reduction number 0."],
  [{ problem: SQUARES, command: "invariants", reduction: "x^2" }, "This is not a reduction of I."],
  [{ problem: SQUARES, command: "invariants", reduction: "x" }, "This is not a reduction of I: x is not in I."],
  [{ problem: SQUARES, command: "phi" }, "φ_5(I) is generated by x^2, xy and y^2."],
  [{ problem: SQUARES, command: "std" }, "A standard basis consists of x^2 and y^2."],
  [{ problem: SQUARES, command: "nf", element: "x^3" }, "The element is in I: its normal form is 0."],
  [{ problem: SQUARES, command: "nf", element: "x*y" }, "The element is not in I: its normal form is xy."],
  [{ problem: SQUARES, command: "normalize" }, "The ring is normal already."],
  [{ problem: CUSP, command: "normalize" }, "The ring is not normal: its normalization adjoins y/x."],
  [{ problem: CUSP, command: "normalize", basis: "" }, "An integral basis over k[x] consists of 1 and y/x."],
  [{ problem: CUSP, command: "local" }, "The local ring has a presentation with 2 variables and 1 relation."],
  [{ problem: CUSP, command: "curve" }, "The curve has genus 0, and 1 singular point."],
  [{ problem: CUSP + " - 1", command: "curve" }, "The curve has genus 1, and no singular points."],
  [{ problem: "field 5\nvars x, y\nrelations x*y", command: "curve" }, "The curve has 2 components, of total genus 0, and 1 singular point."],
  [{ problem: CUSP, command: "curve", order: "local" }, "At the point, the curve has multiplicity 2, δ = 1 and 1 branch."],
  [{ problem: CUSP, command: "curve", order: "local", at: "x=1, y=1" }, "The curve is smooth at the point."],
];

// A problem, the advice that it gets, and the fields that follow that advice.
const ADVISED = [
  [{ problem: "vars x, y\nideal x^2, y^2" }, /fill in “Field”/, { p: "5" }],
  [{ problem: SQUARES, p: "0", command: "nf", element: "x" }, /set “Field” to 32003/, { p: "32003" }],
  [{ problem: CUSP + " - 1\nideal x" }, /“Where: at a point”/, { order: "local", at: "y=1" }],
  [{ problem: "field 5\nvars x, y\nideal x + 1" }, /“Where: everywhere”/, { order: "global" }],
  [{ problem: CUSP + "\norder global", command: "local" }, /“Where: at a point”/, { order: "local" }],
];

const tests = {
  async "each example gives the program's answer, trace and picture"() {
    const examples = await menu();
    assert.deepEqual([...new Set(examples.map(({ name }) => name))].sort(), readdirSync("test/examples").sort());
    for (const [index, example] of examples.entries()) {
      const { name } = example, words = argumentsOf(example), answer = native(...words);
      assert.doesNotMatch(example.words, /\.\w+$/);
      await choose(example.words);
      assert.match(await text("status"), answer.includes("status: modular") ? /^Not proved/ : /^Proved/, name);
      assert.equal(await text("answer-text"), answer, name);
      const { trace } = JSON.parse(native(...words, "--trace", "--format", "json"));
      assert.equal(await text("steps-text"), await evaluate(`${JSON.stringify(trace)}.map(reword).join("\\n")`), name);
      assert.equal(await evaluate(`$("steps").children.length`), trace.length, name);
      for (const id of ["headline", "given", "answer", "steps"]) assert.doesNotMatch(await text(id), /[\\{}$*^_]|undefined/, name);
      const svg = native(...words, "--trace", "--format", "svg");
      assert.equal(await evaluate(`$("picture").querySelector("a") ? latestBlob.text() : ""`), svg, name);
      assert.equal(await evaluate(`$("picture").querySelectorAll("figure").length`), svg.split(/class='(?:panel|frame)'/).length - 1, name);
      await evaluate("Promise.all([...document.images].map((image) => image.decode()))");
      for (const width of [PHONE, DESKTOP]) {
        await resize(width);
        assert.deepEqual(await overflowing(), [], `${name} at ${width}`);
        await screenshot(`${index}-${name}-${width}`);
      }
    }
  },

  async "the headline is the answer"() {
    await fill({ trace: false });
    for (const [fields, headline] of HEADLINES) {
      await ask(fields);
      assert.equal(await typed("headline"), headline);
    }
    await fill({ trace: true });
  },

  async "formulas are set as mathematics"() {
    await choose("An ideal on a node");
    assert.match(await typed("given"), /A = Q\[x, y\]\/⟨−\[9\/4\]x\^2 \+ y\^2 − \[1\/5\]x\^3⟩/);
    await choose("§6: normalizing");
    assert.match(await typed("answer"), /\ny = y_9,0x_2x_1/);
    assert.match(await typed("answer"), /^The ring is now/);
    await choose("An integral basis");
    assert.doesNotMatch(await typed("answer"), /The ring is now/);
    await choose("The genus of a rose");
    assert.match(await typed("answer"), /\n\|\(x, y\)\|1\|4\|8\|4\n/);
    await ask({ problem: SQUARES, command: "rees" });
    assert.match(await typed("answer"), /I is not normal: xy is integral over I,/);
  },

  async "a large number keeps its digits"() {
    await fill({ seconds: "1" }); // the colength comes at once, and the other figures need not
    await ask({ problem: "field 5\nvars x, y, z\nideal x^300001, y^300001, z^300001", command: "invariants" });
    assert.match(await text("headline"), new RegExp(`colength ${300001n ** 3n}`));
    await fill({ seconds: "" });
  },

  async "the plain text can be copied, and be the next problem"() {
    await choose("§6: normalizing");
    const answer = native("normalize", "test/examples/section6-ring.qth");
    await evaluate("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    await click("copy");
    assert.equal(await evaluate("window.copied"), answer);
    await click("reuse");
    assert.equal(await evaluate(`$("problem").value`), answer);
    await run({});
    assert.equal(await text("headline"), "The ring is normal already.");
  },

  async "advice names a control, and following it helps"() {
    const advice = async () => (await text("error")) + (await text("notes"));
    for (const [fields, advised, remedy] of ADVISED) {
      await ask(fields);
      assert.match(await advice(), advised);
      assert.doesNotMatch(await text("results"), FLAG);
      await run(remedy);
      assert.equal(await advice(), "");
    }
  },

  async "no message in the sources keeps a flag"() {
    const neverShown = /^-\S+$|--plain|--verify|--components|--format svg|POLY|of -[er]$/; // the page sets none of those
    const messages = ["text", "beyond"].flatMap(messagesIn).filter((message) => FLAG.test(message) && !neverShown.test(message));
    assert.ok(messages.length > 0);
    assert.deepEqual((await evaluate(`${JSON.stringify(messages)}.map(reword)`)).filter((message) => FLAG.test(message)), []);
  },

  async "the fields reach the library"() {
    const example = "test/examples/section3.qth";
    await choose("§3: units");
    await run({ command: "member", element: "x*y", power: "2", witness: true });
    assert.equal(await text("answer-text"), native("member", example, "x*y", "--power", "2", "--witness"));
    await run({ witness: false, command: "nf" });
    assert.equal(await text("answer-text"), native("nf", example, "x*y"));
    await run({ command: "rees", levels: "0" });
    assert.equal(await text("answer-text"), native("rees", example, "--levels", "0"));
    for (const command of ["local", "phi", "std"]) {
      await run({ command });
      assert.equal(await text("answer-text"), await evaluate(`reword(${JSON.stringify(native(command, example))})`));
    }
    await run({ command: "rees", levels: "", holds: "x" });
    assert.equal(await text("answer-text"), native("rees", example, "--holds", "x"));
    await run({ holds: "x + q" });
    assert.match(await text("error"), /^Relation, column 5: /);
    await choose("§7");
    await run({ normalize: true });
    assert.equal(await text("answer-text"), native("member", "test/examples/section7.qth", "x^3*y^2*z", "--normalize"));
  },

  async "an error shows its place"() {
    await run({ command: "closure", problem: "field 2\nvars α, y\nideal α^2 + q, y # <b>" });
    assert.match(await text("error"), /^Line 3, column 13: unknown variable 'q'.*# <b>$/);
    assert.equal(await evaluate(`document.querySelector("mark").textContent`), "q");
    assert.equal(await text("headline") + await text("answer") + await text("answer-text"), "");
    await screenshot("error");
    await run({ problem: "" });
    assert.notEqual(await text("error"), "");
    await choose("§7");
    assert.equal(await text("error"), "");
    await run({ element: "x^" });
    assert.match(await text("error"), /^Element, column 3: /);
    await ask({ problem: SQUARES, p: "6" });
    assert.match(await text("error"), /^Field, column 1: /);
    await ask({ problem: SQUARES, order: "local", at: "x=1, q=2" });
    assert.match(await text("error"), /^Point, column 6: /);
    await ask({ problem: SQUARES, command: "invariants", reduction: "x^2, q" });
    assert.match(await text("error"), /^Reduction, column 6: /);
    await blank({});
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
      assert.match(await text("answer-text"), /x\*y, +# new/);
    }
  },

  async "a time limit gives a lower bound"() {
    await run({ problem: ENDLESS, paper: true, seconds: "0.3" });
    assert.match(await text("status"), /lower bound: the time limit/);
    assert.match(await text("headline"), /not known|perhaps more/);
    assert.match(await text("answer-text"), /status: lower-bound/);
    await fill({ seconds: "" });
  },

  async "a stopped run's headline leaves the question open"() {
    const ideal = "ideal (a+b+c+d+1)^9 - 1, (a-b+2*c+3*d^2)^7 + a*b, (a*b+c+d)^6 + a^5*c, (a+d^2+c*b)^8 + d^7";
    const problem = `field 101\nvars a, b, c, d\norder global\n${ideal}`;
    const ring = "field 101\nvars a, b, c\norder global\nrelations ((a+b+c)^9 + a^3*b^4)^3 - (a*b + c^5)^7";
    const questions = [{ command: "closure" }, { command: "member", element: "a" }, { command: "member", element: "a", power: 2 },
      { command: "rees" }, { command: "rees", holds: "a" }, { command: "phi" }, { command: "std" }, { command: "nf", element: "a" },
      { command: "invariants" }, { command: "invariants", reduction: "a" }, { command: "normalize", problem: ring }];
    await fill({ seconds: "0.001" });
    for (const question of questions) {
      await ask({ problem, ...question });
      assert.match(await text("headline"), /not known|not finished|not found|So far|No invariant/, question.command);
    }
    await fill({ seconds: "" });
  },

  async "a long answer is cut, with a link to the whole"() {
    await run({ command: "closure", problem: "field 2\nvars x, y, z\nideal x^300, y^300, z^300", paper: false, trace: false });
    assert.ok(await evaluate(`$("answer-text").querySelector("a[download]") && $("answer-text").textContent.length < 510000`));
    await fill({ trace: true });
  },

  async "the keyboard reaches every control"() {
    await choose("§3: units");
    await evaluate(`$("example").focus()`);
    for (const id of ["problem", "command", "p", "order", "power", "seconds", "trace", "witness", "paper", "normalize", "run"]) {
      await press("Tab");
      assert.equal(await evaluate("document.activeElement.id"), id);
    }
    await fill({ power: "2" });
    await press("Enter", 2); // with Ctrl
    await idle();
    assert.equal(await text("answer-text"), native("closure", "test/examples/section3.qth", "--power", "2"));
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
  await resize(DESKTOP);
  await send("Page.navigate", { url });
  await until("the first answer", () => evaluate(`document.getElementById("answer")?.textContent`));
  await evaluate(`const create = URL.createObjectURL; // the page's policy would not let it fetch what it offers to save
                  URL.createObjectURL = (blob) => create(window.latestBlob = blob)`);
  for (const [name, test] of Object.entries(tests)) {
    await test();
    console.log(`ok: ${name}`);
  }
} finally {
  await browser.close();
}
