import type { Family } from "../../explain/family.js";
import { savingsList, workedSavings } from "./list.js";
import { explainers } from "./steps.js";

export const savings = {
  explainers,
  terms: {
    gate: "The edge that links a subtree to the root. A merge drops the dearer of two gates.",
    "fixed cost": "What a vehicle costs however far it drives.",
  },
  panels: { savings: savingsList },
  worked: workedSavings,
} satisfies Family;
