/** A way of using the playground other than watching. It replaces the parts of the page that it names. */

import type { Scene } from "../map/scene.js";
import type { Tool } from "../map/tool.js";
import type { Drawing, Layer } from "../wasm/branchline.js";

export interface Mode {
  readonly name: "edit" | "try" | "race";
  readonly tool?: Tool;
  inspector(): unknown;
  settings?(): unknown;
  transport?(): unknown;
  scene(watched: Scene): Scene;
  /** The cost to show on the map, where it is not the run's. */
  readonly cost?: number | undefined;
  readonly isFeasible?: boolean;
  /** Returns whether the mode had something of its own to undo or redo. */
  undo?(isRedo: boolean): boolean;
  leave?(): void;
}

export function edgeList({ edges }: Drawing): [number, number][] {
  return Array.from({ length: edges.length / 2 }, (_, edge) => [edges[2 * edge] ?? 0, edges[2 * edge + 1] ?? 0]);
}

export function edgeKey([a, b]: readonly [number, number]): string {
  return `${Math.min(a, b)} ${Math.max(a, b)}`;
}

/** The edges that only the first of two solutions has, and those that only the second has. */
export function differences(first: Drawing, second: Drawing): [Layer, Layer] {
  const only = (role: string, own: Drawing, other: Drawing): Layer => {
    const others = new Set(edgeList(other).map(edgeKey));
    return { role, edges: edgeList(own).filter((edge) => !others.has(edgeKey(edge))), weights: [] };
  };
  return [only("only-first", first, second), only("only-second", second, first)];
}
