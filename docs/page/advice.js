// qth's messages advise options of its command line. Here they get the names of the page's controls.
// test/page/run.mjs tries these rules on every such message in the sources.
"use strict";

const ADVICE = [
  [/add -p 0 for Q, or -p (\d+)/, "set “Field” to 0 for Q, or to $1"],
  [/add -p (\d+)/, "set “Field” to $1"],
  [/as with -p (\d+)/, "such as $1, in “Field”"],
  [/prime with -p/, "prime in “Field”"],
  [/choose one with -p/, "choose a prime in “Field”"],
  [/or the option -p/, "or fill in “Field”"],
  [/, or (the option|after) -[er]\b/, ""],
  [/with -r, or after/, "after"],
  [/'qth curve --local'/, "curve with “Where: at a point”"],
  [/'qth normalize --basis'/, "normalize with “Integral basis”"],
  [/'qth invariants --reduction'/, "invariants with “A reduction to test”"],
  [/'qth rees --levels 0'/, "rees with “Levels: 0”"],
  [/'qth (\w+)'|\bqth (std)\b/, "the command $1$2"],
  [/--local or --at|--local|--at\b/, "“Where: at a point”"],
  [/--global/, "“Where: everywhere”"],
  [/--levels 0/, "“Levels: 0”"],
  [/--reduction/, "“A reduction to test”"],
  [/--power/, "“Power”"],
  [/--normalize/, "“Normalize first”"],
  [/--method paper/, "“Iterate φ only”"],
  [/pipe normalize into (local|this command)/, "run normalize, press “Use as the problem”, and run $1"],
  [/; --trace waits longer for it/, ""], // the page's answer comes from a run without a trace
];

const reword = (message) => ADVICE.reduce((text, [option, control]) => text.replace(option, control), message);
