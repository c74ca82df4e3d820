import type { Family } from "../../explain/family.js";
import { antExplainers } from "./ants.js";
import { exchangeExplainers } from "./exchanges.js";
import { explainers } from "./steps.js";

export const tours = {
  explainers: { ...explainers, ...exchangeExplainers, ...antExplainers },
  terms: {
    "2-opt": "Takes two edges out of a tour, and joins the two paths the other way round.",
    pheromone: "A number on each edge that grows where good tours run, and makes later ants likelier to go there.",
    "∝": "Is proportional to: twice the value gives twice the chance.",
    bonus: "The factor 1 + γ for an edge of the minimum spanning tree, and 1 for any other.",
    "double bridge": "Cuts a tour into four paths, A B C D, and joins them as A D C B.",
    "Lin-Kernighan": "A chain of 2-opt moves that may lengthen the tour on the way, as long as it ends shorter.",
  },
} satisfies Family;
