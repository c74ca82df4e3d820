/** The steps within a generation of the queen-mother GA. */

import type { Explainers } from "../../explain/explanation.js";
import { number as n } from "../../text/format.js";
import { vectorText } from "../../text/vector.js";
import type { Bar } from "../../views/bars/index.js";

const instanceName = (instance: number) =>
  instance === 0 ? "this instance" : `instance ${n(instance + 1)} of the set`;

export const queenMotherExplainers = {
  "vector-rated": ({ number, of, vector, symbols, isChild, fitness, queenFitness }) => ({
    title: `${isChild ? "Child" : "Random vector"} ${n(number)} of ${n(of)}`,
    crumb: `${isChild ? "child" : "vector"} ${n(number)}`,
    working: [vectorText(symbols, vector), `fitness: ${n(fitness, 3)}% above the best cost`],
    checks:
      queenFitness === null
        ? []
        : [
            {
              holds: fitness < queenFitness,
              text: `${fitness < queenFitness ? "fitter" : "no fitter"} than the queen, at ${n(queenFitness, 3)}%`,
            },
          ],
    text: "What is bred is a vector: the weights in the formula that ranks the pairs to merge. A map shows what the savings heuristic builds with them.",
  }),

  "vector-drawn": ({ vector, symbols, lowest, highest }) => ({
    title: "Drew the parameters at random",
    crumb: "draw",
    working: [vectorText(symbols, vector)],
    text: "Each is drawn from its whole range, so that the population is spread over the landscape.",
    views: [
      {
        type: "bars",
        rows: symbols.map(
          (label, axis): Bar => ({ label, value: vector[axis] ?? 0, range: [lowest[axis] ?? 0, highest] }),
        ),
      },
    ],
  }),

  "vector-bred": ({ child, queen, father, mutated, symbols }) => {
    const figure = (vector: readonly number[], axis: number) => n(vector[axis] ?? 0, 3);
    const line = (symbol: string, axis: number) =>
      `${symbol} = ${figure(child, axis)}, ${mutated[axis] ? "a mutation, drawn anew" : `between ${figure(queen, axis)} and ${figure(father, axis)}`}`;
    const row = (label: string, vector: readonly number[], role: "first" | "second" | undefined) => ({
      label,
      cells: symbols.map((symbol, axis) => ({
        text: figure(vector, axis),
        detail: symbol,
        role: role ?? (mutated[axis] ? ("changed" as const) : undefined),
      })),
    });
    return {
      title: "Crossed the queen with a father",
      crumb: "crossover",
      working: ["the child's parameters", ...symbols.map(line)],
      text: "Each parameter of the child is drawn between the queen's value and the father's, so the population closes in on the queen. A mutation keeps it from getting stuck there.",
      views: [
        {
          type: "strips",
          rows: [row("Queen", queen, "first"), row("Child", child, undefined), row("Father", father, "second")],
          legend: { changed: "mutated" },
        },
      ],
    };
  },

  "vector-run": ({ instance, gap }) => ({
    title: `Ran savings on ${instanceName(instance)}`,
    crumb: "run",
    working: ["gap = cost / best cost − 1", `= ${n(gap.cost)} / ${n(gap.best)} − 1 = ${n(gap.percent, 3)}%`],
    text:
      instance === 0
        ? "The best cost is the best published one, or the best that this search had met by then: a later run may beat it. A gap in percent lets large and small instances count alike."
        : "The map still shows the first instance of the set.",
  }),

  "fitness-summed": ({ gaps, fitness }) => {
    const squares = gaps.slice(0, 6).map(({ percent }) => `${n(percent)}²`);
    const rows = gaps.map(({ percent }, instance) => ({
      label: instanceName(instance),
      value: percent,
      text: `${n(percent)}%`,
    }));
    return {
      title: `Its fitness is ${n(fitness, 3)}%`,
      crumb: "fitness",
      working: [
        "fitness = √(mean of the squared gaps)",
        `= √((${squares.join(" + ")}${gaps.length > 6 ? " + …" : ""}) / ${n(gaps.length)}) = ${n(fitness, 3)}`,
      ],
      text:
        gaps.length > 1
          ? "Lower is fitter. Squaring makes one bad instance count heavily, so a fit vector does well on all of them."
          : "Lower is fitter. With one instance, the fitness is simply its gap. Add others to the analysis set to learn parameters that suit them all.",
      views: gaps.length > 1 ? [{ type: "bars", caption: "The gap on each instance", rows }] : [],
    };
  },
} satisfies Explainers;
