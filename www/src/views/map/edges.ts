/** The solution's edges and the step's marks, as shapes. */

import type { Palette } from "../../controls/palette.js";
import { type Edge, edgeKey } from "../../state/edges.js";
import type { Drawing } from "../../wasm/branchline.js";
import type { Standing } from "../standing.js";
import { isMissing } from "./roads.js";
import { clamp, depotOf, endsOf, groupOf, legStride, type Scene, type Style } from "./scene.js";
import type { Lines, Shape } from "./shapes.js";

/** From blue to orange, in steps that also differ in lightness. */
const SHADES = ["#1f6fd0", "#4a8fd0", "#8a9ab0", "#cf9a55", "#ec8412"];
const WIDTHS = 10;
/** With so many pixels between nodes, each one in view has its legs. */
const ALL_LEGS_SPACING = 30;
const TANGLE_EDGES = 200;
/** In distances between neighbouring nodes. */
const TANGLE_MEAN_LENGTH = 6;

type Bundle = Lines & { ends: number[] };

function shadeColour(shade: number): string | undefined {
  return SHADES[Math.round(shade * (SHADES.length - 1))];
}

/** Many long edges hide each other at any width, and are slow to paint. */
function isTangle({ loaded: { positions } }: Scene, ends: Drawing["edges"], { scale, spacing }: Style): boolean {
  const along = (end: number, axis: number) => positions[2 * (ends[end] ?? 0) + axis] ?? 0;
  const edges = ends.length / 2;
  let length = 0;
  for (let end = 0; end < ends.length; end += 2)
    length += Math.hypot(along(end, 0) - along(end + 1, 0), along(end, 1) - along(end + 1, 1));
  return edges > TANGLE_EDGES && (length * scale) / edges > TANGLE_MEAN_LENGTH * spacing;
}

export function solutionEdges(scene: Scene, drawing: Drawing, style: Style): Shape[] {
  const { palette, target } = style;
  const depot = depotOf(scene);
  const pointedAt = target && drawing.sizes.length > 1 ? groupOf(drawing, target) : -1;
  const isMoving = style.progress < 1;
  const marked = new Set(isMoving ? scene.marks?.added?.map(edgeKey) : []);
  const arriving = new Set(isMoving ? style.change?.added.map(edgeKey) : []);
  const heaviest = drawing.flows.reduce((most, flow) => Math.max(most, flow), 0);
  const isTrunkTangled = isTangle(scene, drawing.edges.subarray(0, 2 * drawing.trunk), style);
  const isRestTangled = heaviest > 0 && isTangle(scene, drawing.edges.subarray(2 * drawing.trunk), style);
  const stride = style.window ? legStride(scene) : 1;
  const isWanted = (end: number) =>
    drawing.groupOf[end] === pointedAt || (style.spacing > ALL_LEGS_SPACING && !style.beyond(end));
  const [bundles, byColour] = [[] as Bundle[], new Map<string | undefined, Bundle[]>()];
  for (let edge = 0; edge < drawing.edges.length / 2; edge++) {
    const a = drawing.edges[2 * edge] ?? 0;
    const b = drawing.edges[2 * edge + 1] ?? 0;
    if (style.beyond(a) & style.beyond(b)) continue;
    if ((isMoving && marked.has(edgeKey([a, b]))) || isMissing(scene.loaded.document, [a, b])) continue;
    if ((a === depot || b === depot) && (a + b) % stride > 0 && !isWanted(a + b - depot)) continue;
    const reach = isMoving && arriving.has(edgeKey([a, b])) ? style.progress : 1;
    const [group, shade, isTrunk] = [groupOf(drawing, { edge }), drawing.shades[edge], edge < drawing.trunk];
    const colour = isTrunk ? palette.ink : shade === undefined ? style.colour(group) : shadeColour(shade);
    const traffic = heaviest > 0 ? Math.ceil((WIDTHS * (drawing.flows[edge] ?? 0)) / heaviest) : 0;
    // The many legs to the depot would hide the rest at full strength.
    const isLeg = scene.loaded.document.kinds ? drawing.hubs.length > 0 && !isTrunk : a === depot || b === depot;
    const isStrong = colour !== undefined && !isLeg;
    const isLit =
      (group >= 0 && group === pointedAt) || (target !== undefined && "edge" in target && target.edge === edge);
    const key = +isStrong + 2 * +isLit + 4 * +(reach < 1) + 8 * traffic;
    const alike = byColour.get(colour) ?? [];
    let bundle = alike[key];
    if (!bundle) {
      const isThin = isTrunk ? isTrunkTangled : isRestTangled;
      const width = isThin ? 1 : style.width * (heaviest > 0 ? 0.45 + (2.6 * traffic) / WIDTHS : 1);
      // Where the width cannot show the flow, the strength does.
      const strength = (isTrunk && heaviest > 0 ? 0.5 : 1) * (isThin ? 0.15 + (0.6 * traffic) / WIDTHS : 1);
      bundle = {
        type: "lines",
        ends: [],
        reach,
        colour: colour ?? palette.muted,
        width: isLit ? width + 2 : isStrong ? width : Math.max(1, width * (colour ? 0.6 : 0.35)),
        alpha:
          isLit || isStrong ? strength : clamp(style.spacing / 60, 0.2, stride > 1 ? 0.35 : 1) * (colour ? 0.6 : 0.4),
      };
      alike[key] = bundle;
      byColour.set(colour, alike);
      bundles.push(bundle);
    }
    bundle.ends.push(a, b);
  }
  return bundles.sort((a, b) => a.width - b.width);
}

export function markedEdges({ marks, drawing }: Scene, { palette, width, progress, colour, change }: Style): Shape[] {
  const { added = [], removed = [], refused = [] } = marks ?? {};
  const shadeOf = (ends: Edge) => {
    const shade = drawing?.shades.find((_, edge) => edgeKey(endsOf(drawing, edge)) === edgeKey(ends));
    return shade === undefined ? undefined : shadeColour(shade);
  };
  const grown = (ends: Edge): Shape[] => {
    const tint = shadeOf(ends) ?? colour(Math.max(...ends.map((node) => drawing?.groupOf[node] ?? -1))) ?? palette.ink;
    return [
      { type: "lines", ends, colour: tint, width: width + 9, alpha: 0.25, reach: progress },
      { type: "lines", ends, colour: tint, width: width + 1.5, reach: progress },
    ];
  };
  return [
    {
      type: "lines",
      ends: progress < 1 ? (change?.removed.flat() ?? []) : [],
      colour: palette.muted,
      width,
      alpha: 0.8 * (1 - progress),
    },
    { type: "lines", ends: removed.flat(), colour: palette.ink, width: 0.9 + 0.3 * width, dash: [1, 5], alpha: 0.8 },
    { type: "lines", ends: refused.flat(), colour: palette.bad, width: width + 0.5, dash: [7, 7], reach: progress },
    ...added.flatMap(grown),
  ];
}

const VIOLET = 6;

export function candidateColour(standing: Standing, { good, bad, tints, ink }: Palette): string {
  return { taken: good, forbidden: bad, passed: tints[VIOLET] ?? ink }[standing];
}

/** The one taken lies on top. */
export function candidateEdges({ marks }: Scene, { palette, width }: Style): Shape[] {
  const candidates = marks?.candidates?.toSorted(
    (a, b) => Number(a.standing === "taken") - Number(b.standing === "taken"),
  );
  const heaviest = candidates?.reduce((most, { weight = 0 }) => Math.max(most, weight), 0) || 1;
  return (candidates ?? []).flatMap(({ edge, also = [], weight, standing = "passed" }): Shape[] => {
    const isTaken = standing === "taken";
    // In green, it would pass for a route.
    const colour = candidateColour(isTaken ? "passed" : standing, palette);
    const line: Lines = { type: "lines", ends: edge, colour, width: isTaken ? width + 1 : 0.8 + 0.3 * width };
    const dashed = isTaken ? line : { ...line, dash: [6, 5], alpha: 0.85 };
    const others = { ...dashed, ends: also.flat(), alpha: isTaken ? 1 : 0.45 };
    if (weight === undefined || standing === "forbidden") return [others, dashed];
    const share = clamp(weight / heaviest, 0, 1);
    return [others, { ...line, width: 0.75 + (3 + 2.5 * width) * share, alpha: isTaken ? 0.85 : 0.3 + 0.35 * share }];
  });
}
