/** An edge as its two nodes. */

import type { Drawing } from "../wasm/branchline.js";

export type Edge = readonly [number, number];

export function edgeList({ edges }: Drawing): [number, number][] {
  return Array.from({ length: edges.length / 2 }, (_, edge) => [edges[2 * edge] ?? 0, edges[2 * edge + 1] ?? 0]);
}

export function edgeKey([a, b]: Edge): string {
  return `${Math.min(a, b)} ${Math.max(a, b)}`;
}

export interface EdgeChange {
  added: [number, number][];
  removed: [number, number][];
}

export function edgeChange(before: Drawing, after: Drawing): EdgeChange {
  const only = (own: Drawing, other: Drawing) => {
    const others = new Set(edgeList(other).map(edgeKey));
    return edgeList(own).filter((edge) => !others.has(edgeKey(edge)));
  };
  return { added: only(after, before), removed: only(before, after) };
}
