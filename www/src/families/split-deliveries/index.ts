import type { Family } from "../../explain/family.js";
import { giantTour } from "./giant-tour.js";
import { explainers } from "./steps.js";

export const splitDeliveries = {
  explainers,
  panels: { "giant-tour": giantTour },
} satisfies Family;
