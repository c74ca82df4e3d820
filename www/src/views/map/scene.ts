/** What the map is asked to show, and the measures that all its layers share. */

import type { Palette } from "../../controls/palette.js";
import type { Loaded } from "../../engine/host.js";
import type { EdgeChange } from "../../state/edges.js";
import type { TileSource } from "../../state/globe.js";
import type { Drawing, Layer, ProblemSpec } from "../../wasm/branchline.js";
import type { Marks } from "./marks.js";

export interface Scene {
  loaded: Loaded;
  problem: ProblemSpec;
  drawing?: Drawing | undefined;
  layers: readonly Layer[];
  /** The radius of a circle around the drawing's centre. */
  circle?: number | null | undefined;
  /** More to say of the edge that is pointed at. */
  remark?: string | undefined;
  marks?: Marks | undefined;
  /** Whether the solution is whole, as opposed to under construction. */
  isWhole: boolean;
  /** Leaves a group of one node grey, as one that still waits. */
  mutesLoners?: boolean;
  /** The positions to fit into the view, if not the nodes' own. */
  frame?: Float64Array | undefined;
  /** A background map, for places on the globe. It is for the screen alone. */
  tiles?: TileSource | undefined;
}

/** What the pointer is on. */
export type Target = { node: number } | { edge: number };

export interface Look {
  palette: Palette;
  /** Roughly the pixels from a node to the next. */
  spacing: number;
  /** Pixels for each unit of the coordinates. */
  scale: number;
  /** From 0 to 1, as a step's marks appear. */
  progress: number;
  /** The edges that draw in and that fade meanwhile. */
  change?: EdgeChange | undefined;
  target?: Target | undefined;
}

export function endsOf({ edges }: Drawing, edge: number): [number, number] {
  return [edges[2 * edge] ?? 0, edges[2 * edge + 1] ?? 0];
}

/** -1 if it belongs to none. */
export function groupOf(drawing: Drawing, target: Target): number {
  if ("edge" in target && target.edge < drawing.trunk) return -1;
  const nodes = "node" in target ? [target.node] : endsOf(drawing, target.edge);
  return (
    ("edge" in target ? drawing.owners[target.edge] : undefined) ??
    Math.max(...nodes.map((node) => drawing.groupOf[node] ?? -1))
  );
}

/** Each group's node that is farthest from the depot. */
export function anchors({ loaded }: Scene, drawing: Drawing): number[] {
  const { positions } = loaded;
  const depot = loaded.document.depot ?? 0;
  const offset = (node: number, axis: number) => (positions[2 * node + axis] ?? 0) - (positions[2 * depot + axis] ?? 0);
  const farthest = Array.from(drawing.sizes, () => ({ node: depot, distance: -1 }));
  drawing.groupOf.forEach((group, node) => {
    const held = farthest[group];
    const distance = offset(node, 0) ** 2 + offset(node, 1) ** 2;
    if (held && distance > held.distance) Object.assign(held, { node, distance });
  });
  return farthest.map(({ node }) => node);
}

/**
 * Each group's place in the palette, or -1 for a lone node that waits to be merged. Where the solver
 * asks for none, it follows from the group's far end, which changes less than the rest.
 */
export function tints(scene: Scene, drawing: Drawing, size: number): number[] {
  const isWhole = scene.isWhole || drawing.trunk > 0 || drawing.owners.length > 0;
  if (!isWhole || drawing.tints.some((tint) => tint >= 0)) return Array.from(drawing.tints);
  // Routes that share customers may have one far end, or none of their own.
  if (drawing.owners.length > 0) return Array.from(drawing.sizes, (_, group) => group % size);
  const ends = drawing.hubs.length === drawing.sizes.length ? drawing.hubs : anchors(scene, drawing);
  const isLoner = (group: number) => Boolean(scene.mutesLoners) && drawing.sizes[group] === 1;
  const chosen = ends.map((node, group) => (isLoner(group) ? -1 : node % size));
  const tinted = ends.filter((_, group) => !isLoner(group));
  if (tinted.length > 2 * size) return chosen;
  const uses = new Array<number>(size).fill(0);
  for (const node of tinted.toSorted((a, b) => a - b)) {
    let tint = chosen.length === 1 ? 0 : node % size;
    while ((uses[tint] ?? 0) > Math.min(...uses)) tint = (tint + 1) % size;
    uses[tint] = (uses[tint] ?? 0) + 1;
    chosen[ends.indexOf(node)] = tint;
  }
  return chosen;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export interface Style extends Look {
  /** Of an ordinary edge. */
  width: number;
  radius(node: number): number;
  colour(group: number): string | undefined;
}

/** -1 if the problem has none. */
export function depotOf({ loaded, problem }: Scene): number {
  return problem.words.depot ? (loaded.document.depot ?? 0) : -1;
}
