import { edgeChange } from "../state/edges.js";
import type { Drawing, Layer } from "../wasm/branchline.js";

/** The edges that only the first of two solutions has, and those that only the second has. */
export function differences(first: Drawing, second: Drawing): [Layer, Layer] {
  const { added, removed } = edgeChange(first, second);
  return [
    { role: "only-first", edges: removed, weights: [] },
    { role: "only-second", edges: added, weights: [] },
  ];
}
