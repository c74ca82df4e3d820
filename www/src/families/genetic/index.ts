import type { Family } from "../../explain/family.js";
import { population } from "./population.js";
import { explainers } from "./steps.js";

export const genetic = {
  explainers,
  panels: { population },
  detours: { individual: ({ rank }) => `The list at rank ${rank + 1}` },
} satisfies Family;
