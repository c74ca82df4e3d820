/** `best` and Clarke-Wright against native solvers, which are installed in a temporary folder for this alone. */

import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { DATA } from "../support.js";
import { engine, gapOfBest, head, mean, onAllCores, open, row, SECONDS, tenX } from "./shared.js";

const PACKAGES = ["hygese", "pyvrp", "ortools"];

/** The peer's routes go through our checker. An infeasible result has no gap. */
async function runPeer(python, name, job, seconds) {
  const instance = open(job);
  const running = promisify(execFile)(python, [
    join(import.meta.dirname, "peers.py"),
    name,
    seconds,
    join(DATA, job.file),
  ]);
  running.child.stdin.end(JSON.stringify(instance));
  const { routes, seconds: took } = JSON.parse((await running).stdout.trim().split("\n").at(-1));
  const { feasible, cost } = instance.check({ routes });
  return { took, gap: feasible ? 100 * (cost / instance.info.bestKnown.cost - 1) : Number.NaN };
}

async function compare(python, name, jobs, seconds) {
  const gaps = [];
  for (const solver of ["best", "hgs", "pyvrp"]) {
    const gap = async (job) =>
      solver === "best" ? gapOfBest(job, seconds) : (await runPeer(python, solver, job, seconds)).gap;
    gaps.push(...jobs.map((job) => () => gap(job)));
  }
  const results = await onAllCores(gaps, (gap) => gap());
  const text = (own) => {
    const found = own.filter(Number.isFinite);
    const remark = found.length < own.length ? ` (${own.length - found.length} infeasible, left out)` : "";
    return found.length ? mean(found).toFixed(2) + remark : "none feasible";
  };
  row(
    name,
    seconds,
    ...[0, 1, 2].map((solver) => text(results.slice(solver * jobs.length, (solver + 1) * jobs.length))),
  );
}

export async function peers() {
  const folder = mkdtempSync(join(tmpdir(), "branchline-peers-"));
  const python = join(folder, "bin/python");
  try {
    execFileSync("python3", ["-m", "venv", folder]);
    execFileSync(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PACKAGES], {
      stdio: "inherit",
    });
    const installed = execFileSync(python, ["-m", "pip", "freeze"], { encoding: "utf8" }).split("\n");
    console.log(`\n${installed.filter((line) => PACKAGES.includes(line.split("==")[0].toLowerCase())).join(", ")}`);
    head("Mean gap on", "Seconds", "best", "HGS", "PyVRP");
    await compare(python, "the ten X", tenX(), SECONDS);
    await compare(
      python,
      "X-n308 and X-n716",
      [4, 8].map((index) => tenX()[index]),
      60,
    );

    const job = tenX().at(-1);
    const [ours, theirs] = [[], []];
    for (let turn = 0; turn < 5; turn++) {
      theirs.push((await runPeer(python, "ortools", job, 0)).took * 1000);
      const [instance, began] = [open(job), performance.now()];
      engine.start(instance).finish();
      ours.push(performance.now() - began);
    }
    const [own, other] = [ours, theirs].map((times) => times.sort((a, b) => a - b)[2]);
    head("Savings on X-n895, median of 5", "Ours, ms", "OR-Tools, ms", "Ratio");
    row("with the distance table and the check", own, other, other / own);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
