/** The steps of the searches for the parameters of a savings heuristic. */

import type { Explainers, Explanation } from "../../explain/explanation.js";
import { count, gap, number as n, percent } from "../../text/format.js";
import type { Trial } from "../../wasm/branchline.js";

export function vectorText(symbols: readonly string[], vector: readonly number[]): string {
  return symbols.map((symbol, axis) => `${symbol} = ${n(vector[axis] ?? 0, 4)}`).join(", ");
}

function trialText({ vector, symbols, cost, record }: Trial, title: string, text: string): Explanation {
  const isRecord = record === null || cost < record - 1e-9;
  const verdict = () => {
    if (record === null) return "the first solution";
    if (isRecord) return `a new best, by ${n(record - cost)}`;
    return cost - record < 1e-9 ? "equal to the best so far" : `${percent(gap(cost, record))} against the best so far`;
  };
  return {
    title,
    text,
    working: [vectorText(symbols, vector), `cost ${n(cost)}`],
    checks: [{ holds: isRecord, text: verdict() }],
  };
}

export const explainers = {
  tried: ({ trial, number, of }) =>
    trialText(
      trial,
      `Run ${n(number)}${of ? ` of ${n(of)}` : ""}`,
      "Other parameters order the savings differently, and so give another solution.",
    ),

  probed: ({ trial, centre, cube, start }) =>
    trialText(
      trial,
      `Vector ${start}, cube ${cube}`,
      `One of 14 points around (${centre.map((weight) => n(weight)).join(", ")}). The best of them centres the next cube.`,
    ),

  prohibited: ({ trial, skipped, chance }) =>
    trialText(
      trial,
      `Forbade ${count(skipped, "merge")}`,
      `Each merge had a ${n(100 * chance)}% chance of being forbidden, which leads to solutions that no parameters reach.`,
    ),

  bred: ({ generation, queen, isNewQueen, meanFitness, stagnant }) => ({
    title: generation === 0 ? "A random population" : `Generation ${n(generation)}${isNewQueen ? ": a new queen" : ""}`,
    working: [
      "fitness = 100 · √mean((cost / best − 1)²)",
      `queen ${n(queen.fitness, 3)}, population ${n(meanFitness, 3)}`,
    ],
    text:
      `The queen is (${queen.vector.map((weight) => n(weight)).join(", ")}); lower is fitter. ` +
      (stagnant
        ? `The mean has not improved for ${count(stagnant, "generation")}.`
        : "Each child lies between her and its father, unless it mutates."),
  }),

  refreshed: ({ generation, replaced }) => ({
    title: `Generation ${n(generation)}: fresh blood`,
    text: `The population had stagnated, so its ${replaced} least fit vectors gave way to random ones.`,
  }),
} satisfies Explainers;
