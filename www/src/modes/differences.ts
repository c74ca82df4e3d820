import { edgeKey, edgeList } from "../state/edges.js";
import type { Drawing, Layer } from "../wasm/branchline.js";

/** The edges that only the first of two solutions has, and those that only the second has. */
export function differences(first: Drawing, second: Drawing): [Layer, Layer] {
  const only = (role: string, own: Drawing, other: Drawing): Layer => {
    const others = new Set(edgeList(other).map(edgeKey));
    return { role, edges: edgeList(own).filter((edge) => !others.has(edgeKey(edge))), weights: [] };
  };
  return [only("only-first", first, second), only("only-second", second, first)];
}
