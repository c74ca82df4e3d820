/**
 * Every search that nobody opens against an earlier release, in WebAssembly and in one run, and how long a step takes to open.
 * `npm run bench:release -- PATH [FILTER]`, where PATH is a built checkout of that release.
 */

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "branchline";

const ROUNDS = 15;
const SECONDS = 0.15;
const OPENED_STEPS = 300;

const [path, filter = ""] = process.argv.slice(2);
if (!path) throw new Error("Give the path of a built checkout of the release to compare with.");
const released = await (await import(pathToFileURL(resolve(path, "lib/api/index.js")))).load();
const current = await load();

/** Processor time, which a busy machine disturbs less than the clock. */
function milliseconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The two take turns, and each counts with its quickest round. */
function ratio(example, solver) {
  const { evaluations } = released.start(released.example(example), { solver, seconds: SECONDS }).finish();
  const sides = [released, current].map((engine) => ({ engine, instance: engine.example(example), least: Infinity }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) {
      const time = milliseconds(() => side.engine.start(side.instance, { solver, evaluations }).finish());
      side.least = Math.min(side.least, time);
    }
  }
  return sides[1].least / sides[0].least;
}

/** The slowest of some steps, early and late in the default run. */
function slowestOpening(example, solver) {
  const run = current.start(current.example(example), { solver });
  let slowest = 0;
  for (const { index, opens } of run) {
    if (opens && (index <= 3 || index % 37 === 0)) {
      const time = milliseconds(() => {
        const [_first] = run.inside();
      });
      slowest = Math.max(slowest, time);
    }
    if (index === OPENED_STEPS) break;
  }
  return slowest;
}

const rows = [];
for (const problem of released.problems) {
  const examples = released.examples.flatMap((example) => (example.problem === problem.id ? [example.id] : []));
  for (const { id, effort, maxNodes } of problem.solvers) {
    const name = `${problem.id} ${id}`;
    if (effort.type === "construction" || !new RegExp(filter).test(name)) continue;
    const example = examples.find((example) => released.example(example).info.nodes <= maxNodes);
    const row = { ratio: ratio(example, id), opening: slowestOpening(example, id) };
    rows.push(row);
    console.log(`${name.padEnd(32)} ${row.ratio.toFixed(3)} times the time; opens in ${row.opening.toFixed(0)} ms`);
  }
}
const mean = Math.exp(rows.reduce((sum, row) => sum + Math.log(row.ratio), 0) / rows.length);
const most = (key) => Math.max(...rows.map((row) => row[key]));
console.log(
  `geometric mean ${mean.toFixed(3)}, at most ${most("ratio").toFixed(3)}; opens in at most ${most("opening").toFixed(0)} ms`,
);
