import type { Family } from "../../explain/family.js";
import { savingsList, workedSavings } from "./list.js";
import { explainers } from "./steps.js";

export const savings = {
  explainers,
  panels: { savings: savingsList },
  predict: { moves: { merged: ({ pair }) => ({ edge: [pair.i, pair.j], merit: pair.score }) } },
  worked: workedSavings,
} satisfies Family;
