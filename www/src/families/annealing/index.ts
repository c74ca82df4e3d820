import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const annealing = { explainers } satisfies Family;
