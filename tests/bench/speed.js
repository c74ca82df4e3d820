/** WebAssembly against native code, and the growth of the constructions' time. */

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.js";
import { engine, head, open, row, tenX } from "./shared.js";

const PROGRAM = join(process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"), "release/branchline");

/** The least of three, in milliseconds. */
function timed(work) {
  const once = () => {
    const began = performance.now();
    work();
    return performance.now() - began;
  };
  return Math.min(once(), once(), once());
}

/** Builds the native program, and returns its path. */
export function release() {
  execFileSync("cargo", ["build", "--quiet", "--release", "--package", "branchline"], { cwd: ROOT, stdio: "inherit" });
  return PROGRAM;
}

export function speed() {
  release();
  head("best, the same run", "WebAssembly, ms", "Native, ms", "Ratio");
  for (const [job, evaluations] of [
    [tenX()[2], 400_000],
    [tenX()[9], 300_000],
    [{ file: "routing/fsm/vfmpf17.txt" }, 400_000],
    [{ file: "trees/cmst/capmst2.txt", pick: "cm200r1", capacity: 400 }, 500_000],
    [{ generate: ["ocst", { nodes: 100 }] }, 100_000],
    [{ generate: ["qmst", { nodes: 100 }] }, 500_000],
    [{ file: "trees/bdmst/estein500.txt", pick: 1, diameter: 20 }, 1_000_000],
  ]) {
    const [instance, options] = [open(job), { solver: "best", evaluations }];
    const link = engine.start(instance, options).link();
    const wasm = timed(() => engine.start(open(job), options).finish());
    const native = timed(() => execFileSync(PROGRAM, ["solve", link], { stdio: "ignore" }));
    row(`${instance.info.problem} ${instance.info.name}`, Math.round(wasm), Math.round(native), wasm / native);
  }
  growth();
}

/** From the generator to the checked result. */
export function growth() {
  head("In WebAssembly", "1,000 nodes, ms", "10,000 nodes, ms", "100,000 nodes, ms", "From 10,000 to 100,000");
  const withDepot = [
    ["6 groups", () => ({ groups: 6 })],
    ["groups of 20", (nodes) => ({ groups: nodes / 20 })],
    ["clustered, groups of 20", (nodes) => ({ groups: nodes / 20, layout: "clustered" })],
  ];
  const uniform = [["uniform", () => ({})]];
  for (const [problem, solver, kinds] of [
    ["cvrp", "clarke-wright", withDepot],
    ["tsp", "clarke-wright", uniform],
    ["cmst", "esau-williams", withDepot],
    ...["kruskal", "prim", "boruvka"].map((solver) => ["mst", solver, uniform]),
  ]) {
    for (const [name, params] of kinds) {
      const times = [1_000, 10_000, 100_000].map((nodes) =>
        timed(() => engine.start(engine.generate(problem, { nodes, ...params(nodes) }), { solver }).finish()),
      );
      row(`${problem} ${solver}, ${name}`, ...times.map(Math.round), times[2] / times[1]);
    }
  }
}
