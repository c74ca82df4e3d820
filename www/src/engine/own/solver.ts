/** A heuristic of one's own, as a solver among the others. Its code is its one parameter. */

import type { ProblemSpec, SolverSpec } from "../../wasm/branchline.js";
import type { Call } from "../protocol.js";

export const OWN: SolverSpec = {
  id: "own",
  name: "Your heuristic",
  summary: "Each yield of your JavaScript is a step.",
  citation: "It runs in an interpreter that has no page, network, storage or clock.",
  params: [],
  pseudocode: [],
  maxNodes: 2_000,
  randomised: true,
  effort: { type: "search" },
  group: "construction",
  pace: 0,
  revision: 1,
  takesCompanions: false,
  takesSolution: false,
  handles: { directions: true, fleetLimit: true },
  presets: [],
  small: null,
  families: ["own"],
};

/** What can be built by hand on a map can be built by code. */
export function solversOf({ solvers, page }: ProblemSpec): SolverSpec[] {
  return page.modes.includes("build") && !page.picture ? [...solvers, OWN] : solvers;
}

export function startsOwnRun({ method, args }: Call): boolean {
  if (method === "beginTask") return args[0].includes(`"solver":"${OWN.id}"`);
  return (method === "start" || method === "begin") && args[1].solver === OWN.id;
}
