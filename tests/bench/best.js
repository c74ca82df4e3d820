/** `npm run bench:best -- [SECONDS] [EVERY]` measures `best` in WebAssembly, on one in EVERY instances of the large sets. */

import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { load } from "branchline";
import { DATA } from "../support.js";

const X_SIZES = /X-n(120|167|214|261|308|367|459|573|716|895)-.*vrp/;

function files(folder, pattern) {
  const names = readdirSync(join(DATA, folder)).filter((name) => pattern.test(name));
  return names.sort().map((name) => ({ file: join(folder, name) }));
}

const five = (make) => [1, 2, 3, 4, 5].map(make);
const withCapacities = (jobs, capacities) =>
  capacities.flatMap((capacity) => jobs.map((job) => ({ ...job, capacity })));

function sets(every) {
  const some = (jobs) => jobs.filter((_, index) => index % every === 0);
  const euclidean = (name) => withCapacities(files("trees/cmst/capmstnew", new RegExp(name)), [5, 10, 20]);
  const random = (name) =>
    withCapacities(
      five((k) => ({ file: "trees/cmst/capmst2.txt", pick: `${name}r${k}` })),
      [200, 400, 800],
    );
  const bounded = (nodes, diameter) => five((pick) => ({ file: `trees/bdmst/estein${nodes}.txt`, pick, diameter }));
  return {
    "cvrp X": files("routing/cvrp-X", X_SIZES),
    "cvrp A, B, P": some(["A", "B", "P"].flatMap((set) => files(`routing/cvrp-${set}`, /vrp$/))),
    fsm: files("routing/fsm", /^vfmpf/),
    ...Object.fromEntries(["tc80", "te80"].map((name) => [`cmst ${name}`, some(euclidean(name))])),
    ...Object.fromEntries(["cm50", "cm100", "cm200"].map((name) => [`cmst ${name}`, some(random(name))])),
    ocst: some(files("trees/ocst", /^(?!Raidl_75).*txt$/)),
    "qmst, against annealing": [1, 2, 3, 4].map((seed) => ({ seed })),
    "bdmst 100": bounded(100, 10),
    "bdmst 500": bounded(500, 20),
  };
}

if (!isMainThread) {
  const engine = await load();
  parentPort.on("message", ({ file, seed, seconds, ...flags }) => {
    const instance = file
      ? engine.read(readFileSync(join(DATA, file)), flags)
      : engine.generate("qmst", { nodes: 100, seed });
    const reference = file ? instance.info.bestKnown : engine.start(instance, { solver: "annealing" }).finish();
    parentPort.postMessage(
      100 * (engine.start(instance, { solver: "best", seconds }).finish().cost / reference.cost - 1),
    );
  });
} else if (!DATA) {
  console.error("Set BRANCHLINE_DATA to the folder with the benchmark files.");
  process.exitCode = 1;
} else {
  const [seconds = 5, every = 1] = process.argv.slice(2).map(Number);
  const workers = Array.from({ length: availableParallelism() }, () => new Worker(import.meta.filename));
  console.log("| Set | Instances | Mean gap | Worst |\n|---|---|---|---|");
  for (const [name, jobs] of Object.entries(sets(every))) {
    const gaps = [];
    const work = async (worker) => {
      for (let job = jobs.shift(); job; job = jobs.shift())
        gaps.push(await new Promise((answer) => worker.once("message", answer).postMessage({ ...job, seconds })));
    };
    await Promise.all(workers.map(work));
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
    console.log(`| ${name} | ${gaps.length} | ${mean.toFixed(2)} | ${Math.max(...gaps).toFixed(2)} |`);
  }
  await Promise.all(workers.map((worker) => worker.terminate()));
}
