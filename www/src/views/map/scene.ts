/** What the map is asked to show, and the measures that all its layers share. */

import type { Palette } from "../../controls/palette.js";
import type { Loaded } from "../../engine/host.js";
import type { EdgeChange } from "../../state/edges.js";
import type { TileSource } from "../../state/globe.js";
import type { Drawing, Layer, ProblemSpec } from "../../wasm/branchline.js";
import type { Box } from "../kind.js";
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
  /** Another solution, whose groups lend their colours to those most like them. */
  reference?: Drawing | undefined;
  /** Leaves a group of one node grey, as one that still waits. */
  mutesLoners?: boolean;
  /** Writes what a calculation by hand needs: the demands, and the lengths of the edges that are drawn. */
  showsNumbers?: boolean;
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
  /** The whole picture, in pixels from the origin of the coordinates. */
  bounds: Box;
  /** The parts of it that no label may enter. */
  reserved: readonly Box[];
  /** Of a large map on screen, only this part is composed. */
  window?: Box;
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
  const { groupOf, edges, owners, trunk } = drawing;
  if ("node" in target) return groupOf[target.node] ?? -1;
  const { edge } = target;
  if (edge < trunk) return -1;
  return owners[edge] ?? Math.max(groupOf[edges[2 * edge] ?? 0] ?? -1, groupOf[edges[2 * edge + 1] ?? 0] ?? -1);
}

/** Whether it is too large to be painted whole for every frame. */
export function isLarge({ loaded }: Scene): boolean {
  return loaded.info.nodes > 5_000;
}

/** Thousands of legs to the depot would hide all else, so a large map on screen has one in so many. */
export function legStride(scene: Scene): number {
  return isLarge(scene) && depotOf(scene) >= 0 ? Math.ceil((scene.drawing?.sizes.length ?? 1) / 300) : 1;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export interface Style extends Look {
  /** Of an ordinary edge. */
  width: number;
  radius(node: number): number;
  /** A bit for each side of the window that a node lies beyond. */
  beyond(node: number): number;
  colour(group: number): string | undefined;
}

/** -1 if the problem has none. */
export function depotOf({ loaded, problem }: Scene): number {
  return problem.words.depot ? (loaded.document.depot ?? 0) : -1;
}
