/** An edge as its two nodes. */

import type { Drawing } from "../wasm/branchline.js";

export type Edge = readonly [number, number];

export function edgeList({ edges }: Drawing): [number, number][] {
  return Array.from({ length: edges.length / 2 }, (_, edge) => [edges[2 * edge] ?? 0, edges[2 * edge + 1] ?? 0]);
}

export function edgeKey([a, b]: Edge): string {
  return `${Math.min(a, b)} ${Math.max(a, b)}`;
}
