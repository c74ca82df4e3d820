/** The gaps of `best` on whole benchmark sets. */

import { files, gapOfBest, head, mean, onAllCores, row, tenX } from "./shared.js";

const five = (make) => [1, 2, 3, 4, 5].map(make);
const withCapacities = (jobs, capacities) =>
  capacities.flatMap((capacity) => jobs.map((job) => ({ ...job, capacity })));

function sets() {
  const euclidean = (name) => withCapacities(files("trees/cmst/capmstnew", new RegExp(name)), [5, 10, 20]);
  const random = (name) =>
    withCapacities(
      five((k) => ({ file: "trees/cmst/capmst2.txt", pick: `${name}r${k}` })),
      [200, 400, 800],
    );
  const bounded = (nodes, diameter) => five((pick) => ({ file: `trees/bdmst/estein${nodes}.txt`, pick, diameter }));
  return {
    "cvrp X": tenX(),
    "cvrp A, B, P": ["A", "B", "P"].flatMap((set) => files(`routing/cvrp-${set}`, /vrp$/)),
    fsm: files("routing/fsm", /^vfmpf/),
    ...Object.fromEntries(["tc80", "te80"].map((name) => [`cmst ${name}`, euclidean(name)])),
    ...Object.fromEntries(["cm50", "cm100", "cm200"].map((name) => [`cmst ${name}`, random(name)])),
    ocst: files("trees/ocst", /^(?!Raidl_75).*txt$/),
    "qmst files": files("trees/qmst", /txt$/),
    "qmst, against annealing": [1, 2, 3, 4].map((seed) => ({ generate: ["qmst", { nodes: 100, seed }] })),
    "bdmst 100": bounded(100, 10),
    "bdmst 500": bounded(500, 20),
    tsp: files("routing/tsplib", /^(?!linhp)\D+([3-9]\d\d|1000)\.tsp$/),
    sdvrp: files("routing/sdvrp", /^S(51|101)D/),
    vrptw: files("routing/solomon", /0[15]\.txt$/),
    phub: [40, 50].flatMap((nodes) => [4, 5].map((hubs) => ({ file: `trees/phub/AP/${nodes}.3`, hubs }))),
    confl: files("trees/ufl", /^(K|cap13).*txt$/),
    pcsn: files("trees/steiner", /(05|10|15)\.stp$/),
  };
}

export async function gaps(isWanted) {
  const wanted = Object.entries(sets()).filter(([name]) => isWanted(name));
  if (wanted.length > 0) head("Set", "Instances", "Mean gap", "Worst", "At best known");
  for (const [name, jobs] of wanted) {
    const gaps = await onAllCores(jobs, (job) => gapOfBest(job));
    row(name, jobs.length, mean(gaps), Math.max(...gaps), gaps.filter((gap) => gap < 0.001).length);
  }
}
