/** Workers that share out tasks. They exchange messages only, so the page needs no cross-origin isolation. */

import type { InstanceDocument, Outcome, RunOptions } from "../wasm/branchline.js";
import { Client } from "./client.js";

/** Each has its own copy of the instance, so memory sets the limit. */
const MOST_WORKERS = 8;
const ISLANDS_FROM_NODES = 200;
const NODES_IN_MEMORY = 200_000;
export const SLICE_SECONDS = 0.1;

export function cores(): number {
  return Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);
}

/** A small instance is for watching one search, and a very large one fills the memory with a few copies. */
export function islandsFor(nodes: number): number {
  return nodes < ISLANDS_FROM_NODES ? 1 : Math.min(cores(), Math.floor(NODES_IN_MEMORY / nodes));
}

/** Runs `work` in so many workers at once, and frees them. If one fails, it rejects once all are done. */
export async function inPool(size: number, work: (client: Client) => Promise<void>): Promise<void> {
  const clients = Array.from({ length: size }, () => new Client());
  const results = await Promise.allSettled(clients.map((client) => work(client).finally(() => client.close())));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/** The results in the order of the runs. Those that were no longer wanted are missing. */
export async function solveAll(
  document: InstanceDocument,
  runs: readonly RunOptions[],
  isWanted: (done: number) => boolean,
): Promise<Outcome[]> {
  const [waiting, outcomes] = [runs.entries(), runs.map((): Outcome | null => null)];
  await inPool(Math.min(cores(), runs.length), async (client) => {
    for (const [index, options] of waiting) {
      await client.call("begin", document, options);
      while (!outcomes[index]) {
        if (!isWanted(outcomes.filter(Boolean).length)) return;
        outcomes[index] = await client.call("proceed", SLICE_SECONDS);
      }
    }
  });
  return outcomes.filter((outcome) => outcome !== null);
}
