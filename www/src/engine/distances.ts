/** The table of distances of an instance that is small enough to be worked by hand. */

import type { Instance, InstanceDocument, SolverSpec } from "../wasm/branchline.js";

export const BY_HAND_NODES = 32;

/** Whether its run is short enough to write out: a construction, or a descent that ends by itself. */
export function worksByHand(solver?: SolverSpec): boolean {
  return solver?.effort.type === "construction" || (solver?.group === "improvement" && solver.effort.type === "search");
}

/** From each node to each. Null where there is no edge. */
export type Distances = (number | null)[][];

/** Empty for a larger instance, and for one without a map. */
export function distanceTable(instance: Instance): Distances {
  const count = instance.info().nodes;
  if (count > BY_HAND_NODES || instance.distance(0, 0) === undefined) return [];
  const nodes = Array.from({ length: count }, (_, node) => node);
  const lengths = instance.edgeLengths();
  const { edges = [] }: InstanceDocument = JSON.parse(instance.document());
  const length = (from: number, to: number) => {
    const isJoining = (edge: number[]) => edge.includes(from) && edge.includes(to);
    const found =
      edges.length > 0 && lengths.length > 0 ? lengths[edges.findIndex(isJoining)] : instance.distance(from, to);
    return found === undefined || found === Infinity ? null : found;
  };
  return nodes.map((from) => nodes.map((to) => (from === to ? 0 : length(from, to))));
}
