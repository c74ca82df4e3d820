/** Which solvers take an instance. The engine has the last word, and refuses the others. */

import type { Loaded } from "../engine/host.js";
import type { SolverSpec } from "../wasm/branchline.js";

/** Whether it can do with the instance's directions and its limit on vehicles. */
export function handles(solver: SolverSpec, { info }: Loaded): boolean {
  return (solver.handles.directions || !info.directed) && (solver.handles.fleetLimit || !info.vehicles);
}

export function suits(solver: SolverSpec, loaded: Loaded): boolean {
  return handles(solver, loaded) && loaded.info.nodes <= solver.maxNodes;
}

export function firstToShow(solvers: readonly SolverSpec[]): SolverSpec | undefined {
  return solvers.find(({ effort }) => effort.type === "construction") ?? solvers[0];
}
