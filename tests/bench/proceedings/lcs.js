/** `best` at 2 s on the 58 benchmarks, and the paper's ranking at equal time. It fails if either is missed. */

import { engine, files, mean, open } from "../shared.js";

const length = (instance, options) => engine.start(instance, options).finish().cost;

const gaps = ["bb", "random", "rat", "virus"].flatMap((set) => {
  const own = files(`proceedings/lcs/${set}`, /./)
    .map(open)
    .map((instance) => 100 * (1 - length(instance, { solver: "best", seconds: 2 }) / instance.info.bestKnown.cost));
  console.log(`lcs best at 2 s, ${set} (${own.length}): ${mean(own).toFixed(2)}% below best known`);
  return own;
});
const isClose = mean(gaps) <= 2;
console.log(`lcs best at 2 s, all ${gaps.length}: ${mean(gaps).toFixed(2)}% (at most 2%: ${isClose ? "yes" : "NO"})`);

const instances = files("proceedings/lcs/bb", /\.1\.1$/).map(open);
const lengths = [["multistart", { width: 10 }], ["multistart"], ["probabilistic-beam"], ["beam-aco"]].map(
  ([solver, params = {}]) => mean(instances.map((instance) => length(instance, { solver, params, seconds: 1 }))),
);
const isRanked = lengths.every((own, index) => index === 0 || own > lengths[index - 1]);
console.log(`lcs MS-PSC, MS-SC, MS-PBS, Beam-ACO at 1 s: ${lengths.join(", ")} (rising: ${isRanked ? "yes" : "NO"})`);
if (!isClose || !isRanked) process.exitCode = 1;
