/** The steps of the searches for the parameters of a savings heuristic. */

import type { Explainers, Explanation } from "../../explain/explanation.js";
import { count, gap, number as n, percent } from "../../text/format.js";
import { vectorText } from "../../text/vector.js";
import type { Trial } from "../../wasm/branchline.js";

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
  "merges-undone": ({ undone, last, best }) => ({
    title: `Went back ${count(undone, "merge")}`,
    crumb: "best state",
    working: [`after the last merge ${n(last)}`, `at its cheapest ${n(best)}`],
    text: "No two routes fit together any more. A merge that needs a dearer vehicle can pay off once later ones fill it, so the heuristic tries them all, and returns the cheapest state that it has passed.",
  }),

  tried: ({ trial, number, of }) =>
    trialText(
      trial,
      `Run ${n(number)}${of ? ` of ${n(of)}` : ""}`,
      `One whole run of the savings heuristic. Its formula ranks the pairs to merge, with the weights ${trial.symbols.join(", ")}. Other weights give another order, and so another solution.`,
    ),

  probed: ({ trial, centre, cube, start }, { evaluations }) => ({
    ...trialText(
      trial,
      `Searching ${cube > 1 ? "on from" : "near"} starting point ${n(start)}`,
      `Good parameters often have better ones close by. This is one of 14 points of a small cube around ${vectorText(trial.symbols, centre)}` +
        (cube > 1 ? ", which was the best point of the cube before." : ".") +
        (trial.vector.some((weight) => weight < 0)
          ? " A cube is not cut off at 0, where the grid and the sliders end, so a parameter here is negative."
          : ""),
    ),
    crumb: `run ${n(evaluations)}`,
  }),

  prohibited: ({ trial, skipped, chance }, { evaluations }) => ({
    ...trialText(
      trial,
      `A rerun with ${skipped ? count(skipped, "merge") : "no merge"} forbidden`,
      `Each merge had a ${n(100 * chance)}% chance of being forbidden, which leads to solutions that no parameters reach.`,
    ),
    crumb: `run ${n(evaluations)}`,
  }),

  bred: ({ generation, queen, isNewQueen, meanFitness, stagnant }) => ({
    title: generation === 0 ? "A random population" : `Generation ${n(generation)}${isNewQueen ? ": a new queen" : ""}`,
    crumb: generation === 0 ? "first population" : `generation ${n(generation)}`,
    working: [
      `the queen's fitness: ${n(queen.fitness, 3)}% above the best cost`,
      `the population's mean: ${n(meanFitness, 3)}% above it`,
    ],
    text:
      `The queen is the fittest vector, now (${queen.vector.map((weight) => n(weight)).join(", ")}). ` +
      (stagnant
        ? `The mean has not improved for ${count(stagnant, "generation")}.`
        : "She has a child with each of the others, and the fittest of them all live on."),
  }),

  refreshed: ({ generation, replaced }) => ({
    title: `Generation ${n(generation)}: a partial restart`,
    crumb: `generation ${n(generation)}`,
    text: `The population had stopped improving, so its ${replaced} least fit vectors gave way to random ones.`,
  }),
} satisfies Explainers;
