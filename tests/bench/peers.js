/** `best` and Clarke-Wright against the solvers from PyPI that are built for long runs. */

import { best, gapOf, inPython } from "./rivals/programs.js";
import { engine, head, mean, onAllCores, open, row, SECONDS, tenX } from "./shared.js";

export async function peers() {
  const python = process.env.BRANCHLINE_PYTHON;
  if (!python) return console.log("\nHGS, PyVRP and OR-Tools are skipped: BRANCHLINE_PYTHON is not set.");
  const gaps = [];
  for (const program of [best, inPython(python, "hgs"), inPython(python, "pyvrp")]) {
    const gap = async (job, core) => gapOf(job, await program({ job, seconds: SECONDS, seed: 1, core }));
    gaps.push(mean(await onAllCores(tenX(), gap)));
  }
  head("Mean gap on", "Seconds", "best", "HGS", "PyVRP");
  row("the ten X", SECONDS, ...gaps);

  const job = tenX().at(-1);
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < 5; turn++) {
    theirs.push((await inPython(python, "ortools")({ job, seconds: 0, seed: 1 })).seconds * 1000);
    const [instance, began] = [open(job), performance.now()];
    engine.start(instance).finish();
    ours.push(performance.now() - began);
  }
  const [own, other] = [ours, theirs].map((times) => times.sort((a, b) => a - b)[2]);
  head("Savings on X-n895, median of 5", "Ours, ms", "OR-Tools, ms", "Ratio");
  row("with the distance table and the check", own, other, other / own);
}
