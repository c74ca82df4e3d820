import type { Family } from "../../explain/family.js";
import { childExplainers } from "./child.js";
import { giantTour } from "./giant-tour.js";
import { improvementExplainers } from "./improvement.js";
import { explainers } from "./steps.js";

export const splitDeliveries = {
  explainers: { ...explainers, ...childExplainers, ...improvementExplainers },
  terms: {
    "giant tour":
      "All deliveries in one row, without the returns to the depot. Cutting it into trips gives a solution.",
    cycle:
      "A stretch of the search with one population. The next keeps only the best member, and makes the others anew.",
    Split: "The method that finds the cheapest way to cut a giant tour into trips that fit a vehicle.",
    member: "One of the solutions in the population.",
    "memetic algorithm": "A genetic algorithm whose children are also improved by local search.",
  },
  panels: { "giant-tour": giantTour },
} satisfies Family;
