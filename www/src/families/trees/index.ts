import type { Family } from "../../explain/family.js";
import { boundExplainers } from "./bounds.js";
import { crossoverExplainers } from "./crossover.js";
import { encodingExplainers } from "./encodings.js";
import { exchangeExplainers } from "./exchanges.js";
import { withIntercosts } from "./intercosts.js";
import { populationExplainers } from "./populations.js";
import { explainers } from "./steps.js";
import { terms } from "./terms.js";

export const trees = {
  explainers: {
    ...explainers,
    ...exchangeExplainers,
    ...boundExplainers,
    ...crossoverExplainers,
    ...encodingExplainers,
    ...populationExplainers,
  },
  terms,
  overlay: withIntercosts,
} satisfies Family;
