/** The parameters, pseudocode and descriptions of a problem's solvers, which come in a script of their own. */

import type { ProblemSpec, SolverSpec } from "../wasm/branchline.js";
import { fetchChunk } from "./module.js";

declare global {
  /** By problem, in the order of its solvers. `scripts/contents.js` writes the scripts that leave them behind. */
  var branchlineSolvers: Record<string, Partial<SolverSpec>[]> | undefined;
}

/** Completes the problem's entries in place. */
export async function fetchSolverDetails({ id, solvers }: ProblemSpec): Promise<void> {
  if (solvers[0]?.pseudocode.length) return;
  const details = await fetchChunk(`branchline-${id}-solvers.js`, () => globalThis.branchlineSolvers?.[id]);
  for (const [index, solver] of solvers.entries()) Object.assign(solver, details[index]);
}
