/**
 * How each solver is run. It gets `{ job, seconds, seed, core }`, and gives its `seconds` and a `solution`, or only a `cost`.
 * A peer that is not at hand is undefined.
 */

import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { DATA } from "../../support.js";
import { open } from "../shared.js";

const { BRANCHLINE_FILO2, BRANCHLINE_AILS, BRANCHLINE_PYTHON } = process.env;
/** LKH cannot be given seconds. It gets so many times the budget to finish one run. */
const LKH_PATIENCE = 3;

/** On one core if it can be pinned, so that no compiler or collector thread takes another's. */
async function run(core, [program, ...args], { input, timeout } = {}) {
  const pinned = core !== undefined && existsSync("/usr/bin/taskset") ? ["taskset", "-c", core] : [];
  const [first, ...rest] = [...pinned, program, ...args].map(String);
  const began = performance.now();
  const running = promisify(execFile)(first, rest, { maxBuffer: 1 << 28, timeout });
  running.child.stdin.on("error", () => {}).end(input);
  const { stdout } = await running;
  return { stdout, seconds: (performance.now() - began) / 1000 };
}

const lastLine = ({ stdout }) => JSON.parse(stdout.trim().split("\n").at(-1));

export async function best({ job: { file, ...flags }, seconds, seed, core, islands = 1 }) {
  const options = { solver: "best", seconds, seed, params: { islands } };
  const script = join(import.meta.dirname, "best.js");
  return lastLine(
    await run(core, [process.execPath, script, join(DATA, file), JSON.stringify(flags), JSON.stringify(options)]),
  );
}

async function filo2For(iterations, { job, seed, core }) {
  const folder = mkdtempSync(join(tmpdir(), "branchline-filo2-"));
  try {
    const flags = ["--coreopt-iterations", iterations, "--seed", seed, "--outpath", `${folder}/`];
    const { seconds } = await run(core, [BRANCHLINE_FILO2, join(DATA, job.file), ...flags]);
    const solution = readFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.endsWith(".sol")),
      ),
    );
    return { solution, seconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** By file: its seconds before the first iteration, and for each iteration as of its latest run. */
const filo2Paces = new Map();

/** It counts iterations, so they are calibrated to the seconds. A short run that is a fifth off is repeated once. */
async function filo2(task) {
  const probe = async () => {
    const setUp = (await filo2For(1, task)).seconds;
    const iterations = 1500;
    return { setUp, each: Math.max(0.05, (await filo2For(iterations, task)).seconds - setUp) / iterations };
  };
  if (!filo2Paces.has(task.job.file)) filo2Paces.set(task.job.file, probe());
  const pace = await filo2Paces.get(task.job.file);
  const attempt = async () => {
    const iterations = Math.max(1, Math.round((task.seconds - pace.setUp) / pace.each));
    const result = await filo2For(iterations, task);
    if (iterations > 1000) pace.each = (result.seconds - pace.setUp) / iterations;
    return result;
  };
  const first = await attempt();
  return Math.abs(first.seconds / task.seconds - 1) > 0.2 && task.seconds < 10 ? attempt() : first;
}

/** It takes no seed and prints no routes, so its cost is its own word. Its limit leaves out reading the file. */
async function ails({ job, seconds, core }) {
  const flags = ["-file", join(DATA, job.file), "-rounded", true, "-limit", seconds, "-stoppingCriterion", "Time"];
  const { stdout, seconds: took } = await run(core, ["java", "-Xmx8g", "-jar", BRANCHLINE_AILS, ...flags]);
  return { cost: Number([...stdout.matchAll(/solution quality: ([\d.E]+)/g)].at(-1)?.[1]), seconds: took };
}

export function inPython(python, name, patience) {
  return async ({ job, seconds, seed, core }) => {
    const command = [python, join(import.meta.dirname, "peers.py"), name, seconds, seed, join(DATA, job.file)];
    const options = { input: JSON.stringify(open(job)), timeout: patience && 1000 * patience * seconds };
    return run(core, command, options).then(lastLine, (error) => {
      if (!error.killed) throw error;
      return { cost: Number.NaN, seconds: patience * seconds };
    });
  };
}

export const PEERS = {
  FILO2: BRANCHLINE_FILO2 && filo2,
  "AILS-II": BRANCHLINE_AILS && ails,
  PyVRP: BRANCHLINE_PYTHON && inPython(BRANCHLINE_PYTHON, "pyvrp"),
  LKH: BRANCHLINE_PYTHON && inPython(BRANCHLINE_PYTHON, "lkh", LKH_PATIENCE),
};

/** In percent. A solution goes through our checker, and has no gap if it is infeasible. */
export function gapOf(job, { solution, cost }) {
  const instance = open(job);
  const verdict = solution ? instance.check(solution) : { feasible: true, cost };
  return verdict.feasible ? 100 * (verdict.cost / instance.info.bestKnown.cost - 1) : Number.NaN;
}
