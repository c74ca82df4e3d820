/** Costs that are minimised, and those that are maximised. */

import type { ProblemSpec, Sense } from "../wasm/branchline.js";
import { gap, number, percent } from "./format.js";

/** It turns a cost into one that is minimised. */
export function signOf(sense?: Sense): number {
  return sense === "maximise" ? -1 : 1;
}

export function bestOf(costs: readonly number[], sense?: Sense): number {
  return sense === "maximise" ? Math.max(...costs) : Math.min(...costs);
}

type Measured = Partial<Pick<ProblemSpec, "sense" | "decimals">>;

/** With as many decimals as the problem asks for. */
export function costFigure(cost: number, problem?: Measured): string {
  return number(cost, problem?.decimals ?? undefined);
}

/** How a cost stands to a reference. "+2%" would read as good where more is better, so there it is put in words. */
export function gapText(cost: number, reference: number, problem?: Measured, digits = 1): string {
  const share = gap(cost, reference);
  if (problem?.sense !== "maximise") return percent(share, digits);
  if (costFigure(cost, problem) === costFigure(reference, problem)) return "level";
  // Two digits, however far behind the point they are.
  const needed = share === 0 ? 0 : Math.min(12, 1 - Math.floor(Math.log10(Math.abs(share))));
  return `${number(Math.abs(share), Math.max(digits, needed))}% ${cost < reference ? "below" : "above"}`;
}
