import type { Family } from "../../explain/family.js";
import { spreadSection } from "../../explain/spread.js";
import { explainers } from "./steps.js";
import { terms } from "./terms.js";

export const common = {
  explainers,
  terms,
  panels: { spread: (host, state) => spreadSection(state, host.gloss()) },
} satisfies Family;
