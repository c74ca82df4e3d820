import type { Family } from "../../explain/family.js";
import { landscape } from "./landscape.js";
import { explainers, vectorText } from "./steps.js";

export const tuning = {
  explainers,
  panels: { landscape },
  detours: { vector: ({ vector }, panel) => vectorText(panel?.type === "landscape" ? panel.symbols : [], vector) },
} satisfies Family;
