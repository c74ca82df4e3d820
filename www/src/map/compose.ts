/** Builds the picture from the bottom up: a solver's layers, the solution, the step's marks, nodes, text. */

import type { Edge } from "../explain/explanation.js";
import { label, number, vehicleName } from "../format.js";
import type { Drawing } from "../wasm/branchline.js";
import { layerShapes } from "./layers.js";
import { anchors, clamp, endsOf, groupOf, type Look, type Scene, tints } from "./scene.js";
import type { Point, Shape } from "./shapes.js";

const LABEL_SPACING = 44;
const MOST_BADGES = 14;

export function compose(scene: Scene, look: Look): Shape[] {
  const { drawing, loaded } = scene;
  const groupTints = drawing ? tints(scene, drawing, look.palette.tints.length) : [];
  const demands = loaded.document.demands ?? [];
  const largest = demands.reduce((most, demand) => Math.max(most, demand), 0);
  const size = clamp(look.spacing / 11, 1.1, 8);
  const style: Style = {
    ...look,
    width: clamp(look.spacing / 26, 1, 3),
    radius: (node) => size * (largest > 0 ? 0.55 + 0.45 * Math.sqrt((demands[node] ?? 0) / largest) : 0.8),
    colour: (group) => look.palette.tints[groupTints[group] ?? -1],
  };
  return [
    ...scene.layers.flatMap((layer) => layerShapes(layer, look.palette, style.width)),
    ...(drawing ? edges(scene, drawing, style) : []),
    ...markedEdges(scene, style),
    ...nodes(scene, style),
    ...labels(scene, style),
    ...(drawing ? badges(scene, drawing, style) : []),
  ];
}

interface Style extends Look {
  width: number;
  radius(node: number): number;
  colour(group: number): string | undefined;
}

function edges({ loaded, marks }: Scene, drawing: Drawing, style: Style): Shape[] {
  const { palette, width, target } = style;
  const depot = loaded.document.depot ?? 0;
  const pointedAt = target ? groupOf(drawing, target) : -1;
  const growing = style.progress < 1 ? (marks?.added ?? []) : [];
  const bundles = new Map<string, Shape & { ends: number[] }>();
  for (let edge = 0; edge < drawing.edges.length / 2; edge++) {
    const [a, b] = endsOf(drawing, edge);
    if (growing.some((ends) => ends.includes(a) && ends.includes(b))) continue;
    const group = Math.max(drawing.groupOf[a] ?? -1, drawing.groupOf[b] ?? -1);
    const colour = style.colour(group);
    // The many legs to the depot would hide the rest at full strength.
    const isLeg = a === depot || b === depot;
    const isLit = group >= 0 && group === pointedAt;
    const key = `${colour} ${isLeg} ${isLit}`;
    const bundle = bundles.get(key) ?? {
      type: "lines",
      ends: [],
      colour: colour ?? palette.muted,
      width: isLit ? width + 2 : colour && !isLeg ? width : Math.max(1, width * (colour ? 0.6 : 0.35)),
      alpha: isLit || (colour && !isLeg) ? 1 : clamp(style.spacing / 60, 0.2, 1) * (colour ? 0.6 : 0.4),
    };
    bundle.ends.push(a, b);
    bundles.set(key, bundle);
  }
  return [...bundles.values()].sort((a, b) => (a.type === "lines" && b.type === "lines" ? a.width - b.width : 0));
}

function markedEdges({ marks, drawing }: Scene, { palette, width, progress, colour }: Style): Shape[] {
  const { added = [], removed = [], refused = [] } = marks ?? {};
  const grown = (ends: Edge): Shape[] => {
    const tint = colour(Math.max(...ends.map((node) => drawing?.groupOf[node] ?? -1))) ?? palette.ink;
    return [
      { type: "lines", ends, colour: tint, width: width + 9, alpha: 0.25, reach: progress },
      { type: "lines", ends, colour: tint, width: width + 1.5, reach: progress },
    ];
  };
  return [
    { type: "lines", ends: removed.flat(), colour: palette.ink, width: 1.25, dash: [2, 5], alpha: 1 - 0.35 * progress },
    { type: "lines", ends: refused.flat(), colour: palette.bad, width: width + 0.5, dash: [7, 7], reach: progress },
    ...added.flatMap(grown),
  ];
}

function nodes({ loaded, drawing, marks, words }: Scene, { palette, radius, colour, target, spacing }: Style): Shape[] {
  const depot = words.depot ? (loaded.document.depot ?? 0) : -1;
  const byColour = new Map<string, number[]>();
  for (let node = 0; node < loaded.info.nodes; node++) {
    const fill = colour(drawing?.groupOf[node] ?? -1) ?? palette.muted;
    if (node !== depot) (byColour.get(fill) ?? byColour.set(fill, []).get(fill))?.push(node);
  }
  const rim = spacing > 30 ? { stroke: palette.paper } : {};
  const ringed = [...(marks?.nodes ?? []), ...(target && "node" in target ? [target.node] : [])];
  const depotRadius = () => clamp(spacing / 8, 5, 9);
  return [
    ...[...byColour].map(([fill, nodes]): Shape => ({ type: "dots", nodes, radius, fill, ...rim })),
    {
      type: "dots",
      nodes: depot < 0 ? [] : [depot],
      radius: depotRadius,
      fill: palette.ink,
      stroke: palette.paper,
      square: true,
    },
    { type: "dots", nodes: ringed, radius: (node) => radius(node) + 4, stroke: palette.ink, strokeWidth: 2 },
  ];
}

function labels({ loaded, marks }: Scene, { palette, radius, spacing }: Style): Shape[] {
  const marked = marks?.nodes ?? [];
  const all = spacing >= LABEL_SPACING ? Array.from({ length: loaded.info.nodes }, (_, node) => node) : [];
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
  if (!scene.isWhole || info.totalDemand === null || drawing.sizes.length > 5 * MOST_BADGES) return [];
  const hasRoom = drawing.sizes.length <= MOST_BADGES && spacing >= 24;
  const items = anchors(scene, drawing).flatMap((node, group) => {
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
