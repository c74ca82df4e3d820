/** Builds the picture from the bottom up: a solver's layers, the solution, the step's marks, nodes, text. */

import type { Palette } from "../../controls/palette.js";
import { label, number, vehicleName } from "../../text/format.js";
import type { Drawing } from "../../wasm/branchline.js";
import { markedEdges, solutionEdges } from "./edges.js";
import { layerShapes } from "./layers.js";
import { nodeShapes, nodeSizes } from "./nodes.js";
import { anchors, clamp, type Look, type Scene, type Style, tints } from "./scene.js";
import type { Point, Projection, Shape } from "./shapes.js";

const LABEL_SPACING = 44;
const CROWD_CELL = 12;
const MOST_BADGES = 14;

/** `side` is the shorter side of the whole picture, in pixels. */
export function lookAt({ loaded }: Scene, palette: Palette, { scale }: Projection, side: number): Look {
  return { palette, scale, spacing: (0.85 * side) / Math.sqrt(loaded.info.nodes), progress: 1 };
}

export function compose(scene: Scene, look: Look): Shape[] {
  const { drawing } = scene;
  const groupTints = drawing ? tints(scene, drawing, look.palette.tints.length) : [];
  const share = nodeSizes(scene);
  const size = clamp(look.spacing / 11, 1.1, 8);
  const style: Style = {
    ...look,
    width: clamp(look.spacing / 26, 1, 3),
    radius: (node) => size * share(node),
    colour: (group) => look.palette.tints[groupTints[group] ?? -1],
  };
  return [
    ...scene.layers.flatMap((layer) => layerShapes(layer, look.palette, style.width)),
    ...compass(scene, style),
    ...(drawing ? solutionEdges(scene, drawing, style) : []),
    ...markedEdges(scene, style),
    ...nodeShapes(scene, style),
    ...labels(scene, style),
    ...(drawing ? badges(scene, drawing, style) : []),
  ];
}

/** The centre of gravity, and the circle within which orientation is ignored. */
function compass({ drawing, circle }: Scene, { palette }: Style): Shape[] {
  return drawing?.centre
    ? [{ type: "compass", centre: drawing.centre, radius: circle ?? 0, colour: palette.muted }]
    : [];
}

function labels({ loaded, marks }: Scene, { palette, radius, spacing, scale }: Style): Shape[] {
  const marked = marks?.nodes ?? [];
  const all = spacing >= LABEL_SPACING ? uncrowded(loaded.positions, scale) : [];
  const items = (nodes: readonly number[], lift: number) =>
    nodes.map((node) => {
      const text = label(loaded.document, node);
      return {
        node,
        text: text.length > 18 ? `${text.slice(0, 17)}…` : text,
        offset: [0, -radius(node) - lift] as const,
      };
    });
  const size = clamp(spacing / 7.5, 10, 14);
  const rest = all.filter((node) => !marked.includes(node));
  return [
    { type: "texts", items: items(rest, 0.85 * size), colour: palette.muted, halo: palette.paper, size },
    { type: "texts", items: items(marked, 15), colour: palette.ink, halo: palette.paper, size: 14, bold: true },
  ];
}

/** Each group's load beside its far end, so that colour is not all that tells groups apart. */
function badges(scene: Scene, drawing: Drawing, { palette, radius, spacing }: Style): Shape[] {
  const { document, info, positions } = scene.loaded;
  const shown = (group: number) => !scene.mutesLoners || (drawing.sizes[group] ?? 0) > 1;
  const groups = drawing.sizes.filter((_, group) => shown(group)).length;
  if (
    !scene.isWhole ||
    !scene.problem.words.depot ||
    !info.capacity ||
    info.totalDemand === null ||
    groups > 5 * MOST_BADGES
  )
    return [];
  const hasRoom = groups <= MOST_BADGES && spacing >= 24;
  const items = anchors(scene, drawing).flatMap((node, group) => {
    if (!shown(group) || node === (document.depot ?? 0)) return [];
    const capacity = document.vehicles?.[drawing.vehicles[group] ?? -1]?.capacity ?? info.capacity;
    const [dx = 0, dy = 0] = [0, 1].map(
      (axis) => (positions[2 * node + axis] ?? 0) - (positions[2 * (document.depot ?? 0) + axis] ?? 0),
    );
    const away = Math.hypot(dx, dy) || 1;
    // Outwards, and clear of the node's own label above it.
    const lift = radius(node) + (dy > 0 && spacing >= LABEL_SPACING ? 24 : 12);
    const offset: Point = [
      (dx / away) * Math.min(28, spacing / 2.5),
      -Math.sign(dy || -1) * lift * Math.max(0.6, Math.abs(dy) / away),
    ];
    const vehicle = drawing.vehicles[group] ?? -1;
    const load = hasRoom && capacity ? `${number(drawing.loads[group] ?? 0)}/${number(capacity)}` : "";
    return [{ node, offset, text: `${vehicle < 0 ? "" : vehicleName(vehicle)} ${load}`.trim() }];
  });
  return [{ type: "texts", items, colour: palette.ink, halo: palette.paper, size: 11.5, bold: true }];
}

/** The nodes that have no other within a label's reach. Zooming in makes room for the rest. */
function uncrowded(positions: Float64Array, scale: number): number[] {
  const cells = Array.from({ length: positions.length / 2 }, (_, node) =>
    [0, 1].map((axis) => Math.floor(((positions[2 * node + axis] ?? 0) * scale) / CROWD_CELL)),
  );
  const key = ([x = 0, y = 0]: number[], around = 4) => (x + (around % 3) - 1) * 1e7 + y + Math.floor(around / 3) - 1;
  const counts = new Map<number, number>();
  for (const cell of cells) counts.set(key(cell), (counts.get(key(cell)) ?? 0) + 1);
  const isAlone = (cell: number[]) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8].every((around) => (counts.get(key(cell, around)) ?? 0) === (around === 4 ? 1 : 0));
  return cells.flatMap((cell, node) => (isAlone(cell) ? [node] : []));
}
