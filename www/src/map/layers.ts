/** How each role of a solver's layers is drawn and named. */

import type { Layer } from "../wasm/branchline.js";
import type { Palette } from "./palette.js";
import type { Shape } from "./shapes.js";

interface Role {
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
  haze: {
    legend: "Haze: the more of the population use an edge, the stronger it is.",
    colour: ({ muted }) => muted,
    width: 5,
    alpha: 0.26,
  },
  bound: { legend: "lower bound", colour: ({ ink }) => ink, width: 3.5, alpha: 0.14 },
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
