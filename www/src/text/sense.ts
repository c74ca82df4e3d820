/** Costs that are minimised, and those that are maximised. */

import type { Sense } from "../wasm/branchline.js";

/** It turns a cost into one that is minimised. */
export function signOf(sense?: Sense): number {
  return sense === "maximise" ? -1 : 1;
}

export function bestOf(costs: readonly number[], sense?: Sense): number {
  return sense === "maximise" ? Math.max(...costs) : Math.min(...costs);
}
