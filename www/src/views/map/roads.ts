/** What road data adds to the map: arrows where the direction matters, and the edges that exist and that do not. */

import type { Edge } from "../../state/edges.js";
import type { Drawing, InstanceDocument } from "../../wasm/branchline.js";
import { clamp, endsOf, groupOf, type Scene, type Style } from "./scene.js";
import type { Arrows, Shape } from "./shapes.js";

/** With more than this, the grey edges of a network would hide the solution. */
const MOST_EDGES_A_NODE = 6;
const MOST_NODES = 300;

/** A missing edge is `null`, and a symmetric matrix has its lower triangle only. */
export function isMissing({ matrix }: InstanceDocument, [from, to]: Edge): boolean {
  const there = matrix?.[from]?.[to];
  return (there === undefined ? matrix?.[to]?.[from] : there) === null;
}

export function missingIn(document: InstanceDocument, drawing: Drawing): Edge[] {
  const edges = document.matrix ? drawing.edges.length / 2 : 0;
  return Array.from({ length: edges }, (_, edge) => endsOf(drawing, edge)).filter((edge) => isMissing(document, edge));
}

/** The edges of a matrix that lacks some, to lie under the solution. */
export function network({ loaded: { document, info }, layers }: Scene, { palette }: Style): Shape[] {
  if (info.nodes > MOST_NODES || !document.matrix?.some((row) => row.some((distance) => distance === null))) return [];
  const ends: number[] = [];
  for (let a = 0; a < info.nodes; a++)
    for (let b = 0; b < a; b++) if (!isMissing(document, [a, b]) || !isMissing(document, [b, a])) ends.push(a, b);
  const isShown = ends.length <= 2 * MOST_EDGES_A_NODE * info.nodes && !layers.some(({ role }) => role === "graph");
  return isShown ? [{ type: "lines", ends, colour: palette.faint, width: 1 }] : [];
}

export function missingEdges({ loaded }: Scene, drawing: Drawing, { palette, width }: Style): Shape[] {
  const ends = missingIn(loaded.document, drawing).flat();
  return [{ type: "lines", ends, colour: palette.bad, width: Math.max(1, 0.6 * width), dash: [3, 5] }];
}

/** One on each leg, in the colour of its route. */
export function arrows(scene: Scene, drawing: Drawing, style: Style): Shape[] {
  const { info, document } = scene.loaded;
  if (!info.directed && !(document.timing && drawing.schedule.length)) return [];
  const size = clamp(style.spacing / 14, 3.5, 7.5);
  const byColour = new Map<string, Arrows & { ends: number[] }>();
  for (let edge = 0; edge < drawing.edges.length / 2; edge++) {
    const [group, ends] = [groupOf(drawing, { edge }), endsOf(drawing, edge)];
    if (style.beyond(ends[0]) & style.beyond(ends[1]) || (style.window && style.spacing < 4 * size)) continue;
    // A route with one stop can be driven only one way.
    if (drawing.sizes[group] === 1 || isMissing(document, ends)) continue;
    const colour = style.colour(group) ?? style.palette.muted;
    const shape = byColour.get(colour) ?? { type: "arrows", ends: [], colour, size };
    shape.ends.push(...ends);
    byColour.set(colour, shape);
  }
  return [...byColour.values()];
}
