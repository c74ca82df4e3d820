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
  head("Savings in WebAssembly", "1,000 nodes, ms", "10,000 nodes, ms", "Ratio");
  for (const problem of ["cvrp", "cmst"]) {
    for (const [name, groups] of [
      ["6 groups", () => 6],
      ["groups of 20", (nodes) => nodes / 20],
    ]) {
      const [small, large] = [1_000, 10_000].map((nodes) =>
        timed(() => engine.start(engine.generate(problem, { nodes, groups: groups(nodes) })).finish()),
      );
      row(`${problem}, ${name}`, Math.round(small), Math.round(large), large / small);
    }
  }
}
