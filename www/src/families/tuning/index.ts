import type { Family } from "../../explain/family.js";
import { vectorText } from "../../text/vector.js";
import { landscape } from "./landscape.js";
import { queenMotherExplainers } from "./queen-mother.js";
import { explainers } from "./steps.js";

export const tuning = {
  explainers: { ...explainers, ...queenMotherExplainers },
  terms: {
    vector: "One value for each parameter of the savings formula: a point of the landscape.",
    λ: "The weight of the new edge. Above 1, close pairs go first; near 0, pairs far from the depot do, however far apart.",
    μ: "The weight that favours a pair with one customer near the depot and one far from it.",
    ν: "The weight that favours pairs with large demands, which are hard to fit in later.",
    α: "The weight of the new edge. The higher it is, the sooner close pairs go.",
    β: "The weight that favours a pair with one dear link to the root and one cheap one.",
    γ: "The weight that favours pairs with large loads, which are hard to fit in later.",
    landscape: "The cost that the savings heuristic reaches with each setting of its parameters.",
    cube: "14 points close around a vector: each parameter 0.1 up or down, one at a time or all three at once.",
    queen: "The fittest vector of the population. She is one parent of every child.",
    fitness: "How far a vector's solutions lie above the best costs, in percent, over all instances. Lower is fitter.",
    "analysis set": "The instances on which the parameters are learnt.",
  },
  panels: { landscape },
  detours: { vector: ({ vector }, panel) => vectorText(panel?.type === "landscape" ? panel.symbols : [], vector) },
} satisfies Family;
