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
    "memetic algorithm": "A genetic algorithm whose children are also improved by local search.",
  },
  panels: { "giant-tour": giantTour },
} satisfies Family;
