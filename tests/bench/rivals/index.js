/** `best` against the strongest peers, and on two cores against one. docs/results.md says how to name the peers. */

import { head, mean, onAllCores, row } from "../shared.js";
import { best, gapOf, PEERS } from "./programs.js";
import { work } from "./work.js";

const [SEEDS, PEER_SEEDS = SEEDS] = (process.env.BRANCHLINE_SEEDS ?? "3").split(",").map(Number);

/** LKH is slow, and has no seed. */
function seedsOf(solver) {
  const length = { best: SEEDS, LKH: 1 }[solver] ?? PEER_SEEDS;
  return Array.from({ length }, (_, index) => index + 1);
}

function report(title, seconds, solver, runs) {
  const solved = runs.filter(({ gap }) => Number.isFinite(gap));
  const gapsOf = (runs) => (runs.length > 0 ? mean(runs.map(({ gap }) => gap)).toFixed(2) : "none");
  const by = (key) => [...new Set(runs.map(key))].map((value) => gapsOf(solved.filter((run) => key(run) === value)));
  const took = runs.map((run) => run.took);
  row(
    title,
    seconds,
    solver,
    gapsOf(solved),
    `${solved.length} of ${runs.length}`,
    `${mean(took).toFixed(1)} (${Math.min(...took).toFixed(1)} to ${Math.max(...took).toFixed(1)})`,
    by(({ seed }) => seed).join(" "),
    by(({ job }) => job).join(" "),
  );
}

async function measure(program, task) {
  const result = await program(task);
  return { ...task, gap: gapOf(task.job, result), took: result.seconds };
}

export async function rivals(isWanted) {
  const rows = work().filter(({ name }) => isWanted(`rivals-${name}`));
  const hasCores = isWanted("rivals-cores");
  if (rows.length > 0 || hasCores)
    head("Work", "Seconds", "Solver", "Mean gap", "Solved", "Seconds taken", "By seed", "By instance");
  for (const { title, jobs, seconds, peers } of rows) {
    const solvers = ["best", ...peers.filter((peer) => PEERS[peer])];
    // The solvers take turns, so that a slow spell of the machine falls on all of them.
    const tasks = seedsOf("best")
      .flatMap((seed) => jobs.flatMap((job) => solvers.map((solver) => ({ solver, job, seconds, seed }))))
      .filter(({ solver, seed }) => seedsOf(solver).includes(seed));
    const runs = await onAllCores(tasks, (task, core) => measure(PEERS[task.solver] ?? best, { ...task, core }));
    for (const name of solvers)
      report(
        title,
        seconds,
        name,
        runs.filter(({ solver }) => solver === name),
      );
    for (const peer of peers.filter((peer) => !PEERS[peer])) row(title, seconds, peer, "skipped");
  }
  if (hasCores) {
    const [{ title, jobs, seconds }] = work();
    const runs = [];
    for (const seed of seedsOf("best"))
      for (const job of jobs) runs.push(await measure(best, { job, seconds, seed, islands: 2 }));
    report(title, seconds, "best, two islands on two cores", runs);
  }
}
