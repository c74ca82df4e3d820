import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { load } from "branchline";
import { DATA } from "../support.js";

export const engine = await load();
export const SECONDS = Number(process.env.BRANCHLINE_SECONDS ?? 5);

export function files(folder, pattern) {
  const names = readdirSync(join(DATA, folder)).filter((name) => pattern.test(name));
  return names.sort().map((name) => ({ file: join(folder, name) }));
}

export const tenX = () => files("routing/cvrp-X", /X-n(120|167|214|261|308|367|459|573|716|895)-.*vrp/);

export function open({ file, generate, ...flags }) {
  return file ? engine.read(readFileSync(join(DATA, file)), flags) : engine.generate(...generate);
}

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
export const row = (...cells) =>
  console.log(`| ${cells.map((cell) => (Number.isInteger(cell) ? cell : (cell.toFixed?.(2) ?? cell))).join(" | ")} |`);
export const head = (...names) => console.log(`\n| ${names.join(" | ")} |\n|${"---|".repeat(names.length)}`);

/** One job on each core at a time. The results are in the order of the jobs. */
export async function onAllCores(jobs, work) {
  const [waiting, results] = [jobs.entries(), []];
  const takeTurns = async (_, core) => {
    for (const [index, job] of waiting) results[index] = await work(job, core);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
  return results;
}

/** The gap of `best`, in a fresh worker, to the best known value or else to the thesis's annealing. */
export function gapOfBest(job, seconds = SECONDS) {
  const worker = new Worker(import.meta.filename);
  worker.postMessage([job, seconds]);
  return new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
}

if (!isMainThread) {
  parentPort.once("message", ([job, seconds]) => {
    const instance = open(job);
    const { cost } = engine.start(instance, { solver: "best", seconds }).finish();
    const reference = instance.info.bestKnown ?? engine.start(instance, { solver: "annealing" }).finish();
    parentPort.postMessage(100 * (cost / reference.cost - 1));
  });
}
