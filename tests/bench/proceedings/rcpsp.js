/** The targets of project scheduling, in WebAssembly. It fails if one is missed. */

import { engine, files, mean, open } from "../shared.js";

/** The lower bounds of the paper's table 4. */
const BOUNDS = {
  j605_3: 75,
  j605_10: 79,
  j609_4: 79,
  j609_5: 77,
  j6013_7: 80,
  j6025_5: 86,
  j6025_7: 83,
  j6029_5: 102,
  j6029_8: 96,
  j6037_8: 88,
};

function report(target, gaps, most) {
  const isMet = mean(gaps) <= most;
  console.log(
    `rcpsp, ${target}: ${mean(gaps).toFixed(2)}% over ${gaps.length} (at most ${most}%) ${isMet ? "met" : "MISSED"}`,
  );
  if (!isMet) process.exitCode = 1;
}

/** It stops early at the best known value. */
function gapOfBest(file) {
  const instance = open(file);
  const known = instance.info.bestKnown.cost;
  const run = engine.start(instance, { solver: "best", seconds: 2 });
  for (const { cost } of run) if (cost <= known) return 100 * (cost / known - 1);
  return 100 * (run.finish().cost / known - 1);
}

for (const [solver, most] of [
  ["remove-and-reinsert", 11.5],
  ["tabu-search", 15],
]) {
  const gap = ([name, bound]) =>
    100 * (engine.start(open({ file: `proceedings/rcpsp/j60/${name}.sm` }), { solver }).finish().cost / bound - 1);
  report(`${solver} above the paper's bounds on j60`, Object.entries(BOUNDS).map(gap), most);
}
for (const [set, most] of [
  ["j30", 0],
  ["j60", 1.2],
  ["j120", 1.2],
])
  report(`best at 2 s on ${set}`, files(`proceedings/rcpsp/${set}`, /\.sm$/).map(gapOfBest), most);
