/** The nodes as shapes: dots, squares for depots, hubs and facilities, and pies for shared customers. */

import { dotSizeOf, FIELDS, kindOf } from "../../state/nodes.js";
import type { Slice } from "../../wasm/branchline.js";
import { clamp, depotOf, type Scene, type Style } from "./scene.js";
import type { Shape } from "./shapes.js";

/** Each node's radius as a share of the largest, by its demand or prize. */
export function nodeSizes({ loaded: { document }, problem, drawing }: Scene): (node: number) => number {
  const amounts = (dotSizeOf(problem, document) && FIELDS[problem.page.dotSize].values(document)) ?? [];
  const largest = amounts.reduce((most, amount) => Math.max(most, amount), 0);
  const shared = new Set(drawing?.slices.map(({ node }) => node));
  return (node) => {
    const [kind, root] = [kindOf(problem, document, node), Math.sqrt((amounts[node] ?? 0) / largest)];
    if (shared.has(node)) return 1.6;
    if (kind === "junction") return 0.33;
    if (kind === "facility") return 0.75;
    if (!(largest > 0 && problem.words.depot)) return 0.62;
    return kind ? 0.4 + 0.8 * root : 0.55 + 0.45 * root;
  };
}

export function squareRadius(spacing: number): number {
  return clamp(spacing / 8, 5, 9);
}

export function nodeShapes(scene: Scene, style: Style): Shape[] {
  const [{ loaded, drawing, marks }, { palette, radius, colour, target, spacing }] = [scene, style];
  const [depot, hubs] = [depotOf(scene), drawing?.hubs ?? []];
  const [byColour, sites, vital] = [new Map<string, number[]>(), [] as number[], [] as number[]];
  const lifted = new Set(marks?.lifted);
  // Dots this close together would only blot out their edges.
  const isDense = style.window && spacing < 5;
  for (let node = 0; node < loaded.info.nodes; node++) {
    if (style.beyond(node) || lifted.has(node)) continue;
    if (isDense && (drawing?.sizes[drawing.groupOf[node] ?? -1] ?? 0) > 1) continue;
    const [tint, kind] = [colour(drawing?.groupOf[node] ?? -1), kindOf(scene.problem, loaded.document, node)];
    const fill = tint === undefined ? palette.muted : drawing?.shades.length ? palette.ink : tint;
    if (kind === "vital") vital.push(node);
    if (kind === "facility") sites.push(node);
    else if (node !== depot) (byColour.get(fill) ?? byColour.set(fill, []).get(fill))?.push(node);
  }
  const rim = spacing > 30 ? { stroke: palette.paper } : {};
  const ringed = [...(marks?.nodes ?? []), ...(target && "node" in target ? [target.node] : [])];
  const square = (nodes: number[], fill: string, side = squareRadius(spacing)): Shape => ({
    type: "dots",
    nodes,
    radius: () => side,
    fill,
    stroke: palette.paper,
    square: true,
  });
  const ownColour = (hub: number) =>
    (drawing && drawing.sizes.length === hubs.length && drawing.trunk > 0 && colour(drawing.groupOf[hub] ?? -1)) ||
    palette.ink;
  return [
    ...[...byColour].map(([fill, nodes]): Shape => ({ type: "dots", nodes, radius, fill, ...rim })),
    { type: "dots", nodes: sites, radius, fill: palette.paper, stroke: palette.muted, square: true },
    { type: "dots", nodes: vital, radius: (node) => radius(node) + 3, stroke: palette.ink, strokeWidth: 1.25 },
    {
      type: "dots",
      nodes: [...lifted],
      radius: (node) => Math.max(3.5, radius(node)),
      fill: palette.paper,
      stroke: palette.ink,
      strokeWidth: 2,
    },
    ...pies(drawing?.slices ?? [], style),
    ...hubs.map((hub) => square([hub], ownColour(hub), depot < 0 ? undefined : radius(hub) + 1.5)),
    square(depot < 0 ? [] : [depot], palette.ink),
    {
      type: "dots",
      nodes: marks?.culprits ?? [],
      radius: (node) => radius(node) + 5,
      stroke: palette.bad,
      strokeWidth: 2.5,
      square: true,
    },
    { type: "dots", nodes: ringed, radius: (node) => radius(node) + 4, stroke: palette.ink, strokeWidth: 2 },
  ];
}

function pies(slices: readonly Slice[], { palette, radius, colour }: Style): Shape[] {
  const [totals, passed] = [new Map<number, number>(), new Map<number, number>()];
  for (const { node, amount } of slices) totals.set(node, (totals.get(node) ?? 0) + amount);
  return slices.map(({ node, group, amount }) => {
    const from = passed.get(node) ?? 0;
    const to = from + amount / (totals.get(node) || 1);
    passed.set(node, to);
    return {
      type: "wedge",
      node,
      radius: radius(node),
      turns: [from, to],
      fill: colour(group) ?? palette.muted,
      stroke: palette.paper,
    };
  });
}
