/** The textbook methods' mean gaps to the best known values. No clock bears on them. */

import { engine, files, head, mean, open, row } from "./shared.js";

const CONSTRUCTIONS = ["clarke-wright", "sequential-savings", "nearest-neighbour", "sweep", "insertion", "route-first"];
const SOLOMONS_SETTINGS = ["farthest", "earliest-due"].flatMap((first) =>
  [1, 2].flatMap((lambda) => [1, 0].map((alpha) => ({ first, lambda, alpha }))),
);

const solve = (instance, solver, params) => engine.start(instance, { solver, params }).finish();
const gap = (instances, costOf) => mean(instances.map((one) => 100 * (costOf(one) / one.info.bestKnown.cost - 1)));
const gapOf = (instances, solver, params) => gap(instances, (instance) => solve(instance, solver, params).cost);

const setA = files("routing/cvrp-A", /\.vrp$/).map(open);
head(`Set A, ${setA.length} instances`, "Alone", "Best improvement", "First improvement");
for (const start of CONSTRUCTIONS) {
  const descents = ["best", "first"].map((improvement) => gapOf(setA, "local-search", { start, improvement }));
  row(`\`${start}\``, gapOf(setA, start), ...descents);
}
row("`tabu-search`", gapOf(setA, "tabu-search"), "", "");

const tours = files("routing/tsplib", /^(eil51|berlin52|st70|eil76|rat99)\.tsp$/).map(open);
head(`TSPLIB, ${tours.length} instances`, "Nearest neighbour", "2-opt", "With Or-opt", "With 3-opt");
const neighbourhoods = [{ "or-opt": false }, {}, { "three-opt": true }];
row("", gapOf(tours, "nearest-neighbour"), ...neighbourhoods.map((params) => gapOf(tours, "local-search", params)));

const windows = files("routing/solomon", /^R?C?\d{3}\.(txt|vrp)$/i).map(open);
const bestOfEight = (one) => Math.min(...SOLOMONS_SETTINGS.map((params) => solve(one, "insertion", params).cost));
head(`Solomon, ${windows.length} instances`, "`cwdth`", "`insertion`", "The shortest of eight settings");
row("", gapOf(windows, "cwdth"), gapOf(windows, "insertion"), gap(windows, bestOfEight));
