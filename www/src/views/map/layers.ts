/** How each role of a solver's layers is drawn and named. */

import type { Palette } from "../../controls/palette.js";
import type { Layer } from "../../wasm/branchline.js";
import type { Shape } from "./shapes.js";

export interface Role {
  legend: string;
  colour(palette: Palette): string;
  /** In widths of a solution's edge, and opacity: both at weight 1. */
  width: number;
  alpha: number;
  dash?: readonly number[];
}

export const ROLES: Record<string, Role> = {
  trial: {
    legend: "Grey: the latest solution. Colour: the best so far.",
    colour: ({ muted }) => muted,
    width: 0.5,
    alpha: 0.6,
  },
  "before-ruin": { legend: "Grey: before the ruin.", colour: ({ muted }) => muted, width: 3.5, alpha: 0.2 },
  haze: {
    legend: "Haze: the more of the population use an edge, the stronger it is.",
    colour: ({ muted }) => muted,
    width: 5,
    alpha: 0.26,
  },
  inherited: { legend: "Shaded: passed on to the child.", colour: ({ ink }) => ink, width: 4, alpha: 0.13 },
  "not-inherited": { legend: "Green: in neither parent.", colour: ({ tints }) => tints[2] ?? "", width: 4, alpha: 0.6 },
  penalty: {
    legend: "Red: edges with penalties, the more the wider.",
    colour: ({ bad }) => bad,
    width: 4.5,
    alpha: 0.35,
  },
  intercost: { legend: "", colour: ({ bad }) => bad, width: 6, alpha: 0.55 },
  incumbent: {
    legend: "Grey: the best tree known. Colour: this branch.",
    colour: ({ muted }) => muted,
    width: 3.5,
    alpha: 0.2,
  },
  graph: { legend: "Grey: the edges that exist.", colour: ({ muted }) => muted, width: 0.35, alpha: 0.4 },
  pheromone: {
    legend: "Orange: pheromone, the more the wider.",
    colour: ({ tints }) => tints[1] ?? "",
    width: 6,
    alpha: 0.45,
  },
  "spanning-tree": {
    legend: "Dashed: the minimum spanning tree.",
    colour: ({ ink }) => ink,
    width: 0.55,
    alpha: 0.85,
    dash: [3, 4],
  },
  "giant-tour": {
    legend: "Dashed: the giant tour, where it is not yet cut.",
    colour: ({ ink }) => ink,
    width: 0.6,
    alpha: 0.8,
    dash: [5, 5],
  },
  ring: {
    legend: "Green: the rings that give second paths.",
    colour: ({ tints }) => tints[2] ?? "",
    width: 4.5,
    alpha: 0.35,
  },
  hull: { legend: "", colour: ({ muted }) => muted, width: 0.5, alpha: 0.7, dash: [5, 6] },
  backbone: { legend: "", colour: ({ ink }) => ink, width: 2.1, alpha: 0.55 },
  "longest-path": { legend: "", colour: ({ tints }) => tints[2] ?? "", width: 7, alpha: 0.28 },
  "only-first": {
    legend: "Shaded: edges that only this solution has. Dashed: those that only the other has.",
    colour: ({ tints }) => tints[1] ?? "",
    width: 5,
    alpha: 0.3,
  },
  "only-second": { legend: "", colour: ({ ink }) => ink, width: 0.6, alpha: 0.8, dash: [4, 5] },
  unshared: {
    legend: "Shaded: where the two compared lanes differ.",
    colour: ({ muted }) => muted,
    width: 5,
    alpha: 0.28,
  },
  bound: { legend: "Grey: the minimum spanning tree.", colour: ({ ink }) => ink, width: 3.5, alpha: 0.14 },
};

/** Weights are drawn in this many strengths, one path each. */
const LEVELS = 8;

export function layerShapes({ role: name, edges, weights }: Layer, palette: Palette, width: number): Shape[] {
  const role = ROLES[name];
  if (!role) return [];
  const levels = Array.from({ length: LEVELS }, (): number[] => []);
  edges.forEach((edge, index) => {
    levels[Math.ceil((weights[index] ?? 1) * LEVELS) - 1]?.push(...edge);
  });
  return levels.flatMap((ends, level): Shape[] => {
    const strength = (level + 1) / LEVELS;
    const style = { width: role.width * width * (0.3 + 0.7 * strength), alpha: role.alpha * (0.2 + 0.8 * strength) };
    return ends.length ? [{ type: "lines", ends, colour: role.colour(palette), dash: role.dash ?? [], ...style }] : [];
  });
}
