/** The true fronts of the test problems. */

import type { Pair } from "../../views/front/plot.js";
import type { Functions } from "../../wasm/branchline.js";

const SAMPLES = 400;
/** The least that ZDT6's first objective can be. */
const ZDT6_START = 0.2807753;

/** By a number from 0 to 1. The squares put more samples where a front is steep. */
const CURVES = new Map<string, (along: number, alpha: number) => Pair>([
  ["schaffer", (along, alpha) => [along ** (2 * alpha), (1 - along) ** (2 * alpha)]],
  ["zdt1", (along) => [along ** 2, 1 - along]],
  ["zdt2", (along) => [along, 1 - along ** 2]],
  ["zdt3", (along) => [along ** 2, 1 - along - along ** 2 * Math.sin(10 * Math.PI * along ** 2)]],
  ["zdt4", (along) => [along ** 2, 1 - along]],
  ["zdt6", (along) => [ZDT6_START + (1 - ZDT6_START) * along, 1 - (ZDT6_START + (1 - ZDT6_START) * along) ** 2]],
]);

export const TEST_PROBLEMS = [...CURVES.keys()];

/** The pieces of the curve that nothing to their left dominates. */
export function truthOf({ objectives: [name = ""], alpha }: Functions): Pair[][] {
  const curve = CURVES.get(name);
  const pieces: Pair[][] = [[]];
  let level = Infinity;
  for (let sample = 0; curve && sample <= SAMPLES; sample++) {
    const point = curve(sample / SAMPLES, alpha ?? 1);
    if (point[1] < level) pieces.at(-1)?.push(point);
    else pieces.push([]);
    level = Math.min(level, point[1]);
  }
  return pieces.filter(({ length }) => length > 1);
}
