/** The map's text: the names of nodes, the labels of a step's marks, and each group's load. What finds no room is left out. */

import { edgeKey, edgeList } from "../../state/edges.js";
import { label, number, vehicleName } from "../../text/format.js";
import type { Drawing } from "../../wasm/branchline.js";
import { textWidth } from "../measure.js";
import { candidateColour } from "./edges.js";
import { squareRadius } from "./nodes.js";
import { writtenDemands, writtenLengths } from "./numbers.js";
import { Placer } from "./placer.js";
import { clamp, depotOf, type Scene, type Style } from "./scene.js";
import { type Point, type Shape, TAG_PADDING, type Texts } from "./shapes.js";
import { anchors } from "./tints.js";

const LABEL_SPACING = 44;
const LENGTH_SPACING = 70;
const CROWD_CELL = 12;
const MOST_BADGES = 14;
/** On a smaller map, the loads would hide the routes. */
const BADGED_SIDE = 230;
const MOST_TAGS = 24;
/** Among more nodes than this, a label cannot keep off them all. */
const MOST_AVOIDED = 400;
/** Up to this many, all nodes are named however close they lie, and their names keep off the edges. */
const FEW_NODES = 24;
const TAG_SIZE = 11.5;
/** Shares of an edge at which its label may stand. The far half comes first, since candidates often share their start. */
const ALONG = [0.62, 0.76, 0.48, 0.86, 0.3];

interface Wish {
  node: number;
  text: string;
  /** The offsets from the node that would do, the best first. */
  offsets(width: number, height: number): Point[];
}

type Lettering = Omit<Texts, "type" | "items" | "halo">;

export function labelShapes(scene: Scene, style: Style): Shape[] {
  const { loaded, marks = {}, drawing } = scene;
  const { palette, spacing, scale } = style;
  const squares = new Set([depotOf(scene), ...(drawing?.hubs ?? [])]);
  const radius = (node: number) => (squares.has(node) ? squareRadius(spacing) + 1 : style.radius(node));
  const { positions, document, info } = loaded;
  const pointOf = (node: number): Point => [
    scale * (positions[2 * node] ?? 0),
    -scale * (positions[2 * node + 1] ?? 0),
  ];
  const placer = new Placer(style.bounds);
  for (const box of style.reserved) placer.reserve(box);
  if (info.nodes <= MOST_AVOIDED)
    for (let node = 0; node < info.nodes; node++) placer.avoid(pointOf(node), radius(node));

  const texts = (wishes: readonly Wish[], lettering: Lettering): Texts => {
    const { size, bold, border } = lettering;
    const items = wishes.flatMap(({ node, text, offsets }) => {
      // Measuring thousands of names would hold up a zoom.
      const letters = wishes.length > MOST_AVOIDED ? 0.6 * size * text.length : textWidth(text, size, bold);
      // Two numbers with less than a wide space between them read as one.
      const width = letters + (border ? 2 * TAG_PADDING.x + 2 : 0.6 * size);
      const height = size + (border ? 2 * TAG_PADDING.y + 2 : 1);
      const offset = placer.place(pointOf(node), offsets(width, height), width, height);
      return offset ? [{ node, text, offset }] : [];
    });
    return { type: "texts", items, halo: palette.paper, ...lettering };
  };
  const named = (node: number, gap: number): Wish => {
    const name = label(document, node);
    const demand = writtenDemands(scene)?.[node];
    const text = `${name.length > 18 ? `${name.slice(0, 17)}…` : name}${demand ? ` (${number(demand)})` : ""}`;
    return { node, text, offsets: around(radius(node) + gap) };
  };

  const marked = new Set([...(marks.nodes ?? []), ...(marks.lifted ?? [])]);
  for (const node of marked) placer.avoid(pointOf(node), radius(node) + 5);
  const isSmall = info.nodes <= FEW_NODES;
  const names = texts(
    Array.from(marked, (node) => named(node, 8)),
    { colour: palette.ink, size: 14, bold: true },
  );
  const candidates = (marks.candidates ?? [])
    .filter(({ label, standing }) => label || standing === "taken" || standing === "forbidden")
    .sort((a, b) => Number(b.standing === "taken") - Number(a.standing === "taken"))
    .slice(0, MOST_TAGS);
  const tags = candidates.map(({ edge: [from, to], label = "", standing = "passed" }) => {
    const text = `${{ taken: "✓", forbidden: "✕", passed: "" }[standing]} ${label}`.trim();
    const colour = candidateColour(standing, palette);
    const wish = { node: from, text, offsets: along(pointOf(from), pointOf(to)) };
    return texts([wish], { colour, border: colour, size: TAG_SIZE, bold: standing === "taken" });
  });
  const notes = texts(
    (marks.notes ?? []).map(({ node, text }) => ({ node, text, offsets: around(radius(node) + 6, "below") })),
    { colour: palette.ink, border: palette.faint, size: TAG_SIZE },
  );
  // The nodes that a step speaks of are named even where there is no room to name them all.
  const edges = [...(marks.added ?? []), ...(marks.removed ?? []), ...candidates.map(({ edge }) => edge)];
  const mentioned = candidates.length > 0 && edges.length <= MOST_TAGS ? edges.flat() : [];
  const roomy = () => (spacing >= LABEL_SPACING ? uncrowded(positions, style) : []);
  const others = new Set([...mentioned, ...(isSmall ? Array(info.nodes).keys() : roomy())]);
  // Only now, since a candidate's label belongs on its edge.
  if (isSmall && drawing) for (const [a, b] of edgeList(drawing)) placer.avoidLine(pointOf(a), pointOf(b));
  const size = clamp(spacing / 7.5, 10, 14);
  const rest = texts(
    [...others].filter((node) => !marked.has(node)).map((node) => named(node, 0.3 * size)),
    { colour: palette.muted, size },
  );
  const loads = texts(drawing ? badges(scene, drawing, style) : [], { colour: palette.ink, size: 11.5, bold: true });
  const tagged = new Set(candidates.map(({ edge }) => edgeKey(edge)));
  const lengths = texts(
    (spacing >= LENGTH_SPACING ? writtenLengths(scene) : [])
      .filter(({ edge }) => !tagged.has(edgeKey(edge)))
      .map(({ edge: [from, to], text }) => ({ node: from, text, offsets: along(pointOf(from), pointOf(to)) })),
    { colour: palette.muted, border: palette.paper, size: TAG_SIZE },
  );
  return [lengths, rest, loads, notes, ...tags, names];
}

/** On each side of a node, so far from its centre. */
function around(reach: number, first: "above" | "below" = "above"): Wish["offsets"] {
  return (width, height) => {
    const dx = reach + width / 2;
    const dy = (reach + height / 2) * (first === "above" ? -1 : 1);
    return [
      [0, dy],
      [0, -dy],
      [dx, 0],
      [-dx, 0],
      [0.8 * dx, 0.8 * dy],
      [-0.8 * dx, 0.8 * dy],
      [0.8 * dx, -0.8 * dy],
      [-0.8 * dx, -0.8 * dy],
    ];
  };
}

/** On an edge, or else just beside it. */
function along([x0, y0]: Point, [x1, y1]: Point): Wish["offsets"] {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const length = Math.hypot(dx, dy) || 1;
  return (width, height) => {
    const clearance = (Math.abs(dy) * width + Math.abs(dx) * height) / (2 * length) + 3;
    const at = (share: number, side: number): Point => [
      share * dx - (side * clearance * dy) / length,
      share * dy + (side * clearance * dx) / length,
    ];
    const on = ALONG.map((share) => at(share, 0));
    const beside = ALONG.slice(0, 3).flatMap((share) => [at(share, 1), at(share, -1)]);
    // A label would hide all of a short edge.
    return length > 1.8 * width ? [...on, ...beside] : [...beside, ...on];
  };
}

/** Each group's load beside its far end, so that colour is not all that tells groups apart. */
function badges(scene: Scene, drawing: Drawing, { radius, spacing, bounds }: Style): Wish[] {
  const { document, info, positions } = scene.loaded;
  const depot = document.depot ?? 0;
  const shown = (group: number) => !scene.mutesLoners || (drawing.sizes[group] ?? 0) > 1;
  const groups = drawing.sizes.filter((_, group) => shown(group)).length;
  const hasLoads = scene.problem.words.depot && info.capacity && info.totalDemand !== null;
  if (!scene.isWhole || !hasLoads || groups > 5 * MOST_BADGES) return [];
  const hasRoom = groups <= MOST_BADGES && spacing >= 24 && Math.min(bounds.width, bounds.height) >= BADGED_SIDE;
  return anchors(scene, drawing).flatMap((node, group): Wish[] => {
    if (!shown(group) || node === depot) return [];
    const vehicle = drawing.vehicles[group] ?? -1;
    const capacity = document.vehicles?.[vehicle]?.capacity ?? info.capacity;
    const [dx = 0, dy = 0] = [0, 1].map(
      (axis) => (positions[2 * node + axis] ?? 0) - (positions[2 * depot + axis] ?? 0),
    );
    const away = Math.hypot(dx, dy) || 1;
    // Outwards, and clear of the node's own label above it.
    const lift = radius(node) + (dy > 0 && spacing >= LABEL_SPACING ? 24 : 12);
    const outwards: Point = [
      (dx / away) * Math.min(28, spacing / 2.5),
      -Math.sign(dy || -1) * lift * Math.max(0.6, Math.abs(dy) / away),
    ];
    const load = hasRoom && capacity ? `${number(drawing.loads[group] ?? 0)}/${number(capacity)}` : "";
    const text = `${vehicle < 0 ? "" : vehicleName(vehicle)} ${load}`.trim();
    const offsets: Wish["offsets"] = (width, height) => [outwards, ...around(radius(node) + 5, "below")(width, height)];
    return text ? [{ node, text, offsets }] : [];
  });
}

/** The nodes that have no other within a label's reach. Zooming in makes room for the rest. */
function uncrowded(positions: Float64Array, { scale, beyond }: Style): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < positions.length / 2; node++) if (!beyond(node)) nodes.push(node);
  const cells = nodes.map((node) =>
    [0, 1].map((axis) => Math.floor(((positions[2 * node + axis] ?? 0) * scale) / CROWD_CELL)),
  );
  const key = ([x = 0, y = 0]: number[], around = 4) => (x + (around % 3) - 1) * 1e7 + y + Math.floor(around / 3) - 1;
  const counts = new Map<number, number>();
  for (const cell of cells) counts.set(key(cell), (counts.get(key(cell)) ?? 0) + 1);
  const isAlone = (cell: number[]) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8].every((around) => (counts.get(key(cell, around)) ?? 0) === (around === 4 ? 1 : 0));
  return nodes.filter((_, index) => isAlone(cells[index] ?? []));
}
