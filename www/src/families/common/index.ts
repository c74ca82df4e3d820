import type { Family } from "../../explain/family.js";
import { spreadSection } from "../../explain/spread.js";
import { explainers } from "./steps.js";

export const common = {
  explainers,
  panels: { spread: (_, state) => spreadSection(state) },
} satisfies Family;
