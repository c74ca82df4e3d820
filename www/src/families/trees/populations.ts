/** The steps in which trees enter and leave a population, and those of the bee colony. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, count, number as n } from "../../text/format.js";
import { changeText } from "./words.js";

const tries = (amount: number) => count(amount, "try");

export const populationExplainers = {
  "tree-made": ({ member, size, treeCost, best }) => ({
    title: `Tree ${member + 1} of ${size}`,
    crumb: `tree ${member + 1}`,
    working: [`it costs ${n(treeCost)}`],
    checks: best === null ? [] : [{ holds: treeCost < best, text: `the best before it cost ${n(best)}` }],
    text: "The first trees need not be good, but they must differ: their edges are what the search has to work with.",
  }),

  "tree-polished": ({ before, after, cuts, exchanges }) => ({
    title: "The child is a local optimum",
    crumb: "local optimum",
    working: [`${count(exchanges, "exchange")} from ${count(cuts, "cut")}`, changeText(after - before)],
    text: "Every edge has been cut since the last change, and no cheaper way to rejoin was found. The child now waits for the duels at the end of the generation.",
  }),

  "worst-challenged": ({ treeCost, spread: { best, median, worst }, survives }) => ({
    title: survives ? "The child replaces the worst tree" : "The child is dropped",
    crumb: "replacement",
    tone: survives ? "good" : "bad",
    checks: [{ holds: survives, text: `${n(treeCost)} ${survives ? "≤" : ">"} ${n(worst)}, the cost of the worst` }],
    text: "The population keeps its size and never gets worse. Edges of cheap trees stay longer, and so get passed on more often.",
    views: [
      {
        type: "bars",
        caption: "The child beside the population",
        rows: [
          { label: "Best", value: best },
          { label: "Median", value: median },
          { label: "Worst", value: worst, ...(survives && { standing: "forbidden" as const, note: "leaves" }) },
          {
            label: "Child",
            value: treeCost,
            standing: survives ? ("taken" as const) : ("forbidden" as const),
            note: survives ? "enters" : "dropped",
          },
        ].toSorted((a, b) => a.value - b.value),
      },
    ],
  }),

  "duel-fought": ({ member, size, costs: [winner, loser] }) => ({
    title: `The duel for place ${member + 1} of ${size}`,
    crumb: `duel ${member + 1}`,
    checks: [{ holds: true, text: winner < loser ? `${n(winner)} beats ${n(loser)}` : `both cost ${n(winner)}` }],
    text: "Two are drawn from the parents and children that have no place yet, and the cheaper moves on. The loser may be drawn again, so a few weaker trees survive and keep the population varied.",
  }),

  "bee-tried": ({ bee, isOnlooker, before, change, failures, limit }) => ({
    title: `${isOnlooker ? `An onlooker at bee ${bee + 1}` : `Bee ${bee + 1}`} ${change < 0 ? "finds a better tree" : "finds nothing"}`,
    crumb: isOnlooker ? `onlooker at bee ${bee + 1}` : `bee ${bee + 1}`,
    checks: [
      change < 0
        ? { holds: true, text: `the cost falls from ${n(before)} to ${n(before + change)}` }
        : { holds: false, text: `${tries(failures)} in a row without gain; at ${n(limit)} the tree is given up` },
    ],
    text: `${isOnlooker ? "An onlooker has no tree of its own, and gives one bee's tree an extra try." : "Each bee has one try a generation at its own tree."} It cuts a random edge, and looks for a better one in another bee's tree.`,
  }),

  "onlooker-drew": ({ costs, bee, draw }) => {
    const sectors = costs.map((cost, place) => ({
      label: `Bee ${place + 1}`,
      weight: 1 / Math.max(cost, 1e-9),
      note: `cost ${n(cost)}`,
    }));
    const total = sectors.reduce((sum, { weight }) => sum + weight, 0);
    return {
      title: `The onlooker picks bee ${bee + 1}`,
      crumb: "roulette",
      working: ["chance = (1 / cost) / the sum of all those", `= ${chance((sectors[bee]?.weight ?? 0) / total)}`],
      text: "The roulette wheel favours bees with cheap trees, so those get more tries.",
      views: [{ type: "wheel", caption: "Which bee?", sectors, spins: [{ sector: bee, draw }] }],
    };
  },

  "bee-scouted": ({ bee, limit, before, after }) => ({
    title: `Bee ${bee + 1} starts afresh`,
    crumb: `scout ${bee + 1}`,
    working: [`the old tree cost ${n(before)}`, `the new one costs ${n(after)}`],
    text: `Its tree has not improved in ${tries(limit)}, so it becomes a scout and builds a new one. That is usually worse, but it brings new edges into the colony.`,
  }),
} satisfies Explainers;
