import type { Family } from "../../explain/family.js";
import { moveExplainers } from "./moves.js";
import { explainers } from "./steps.js";

export const annealing = { explainers: { ...explainers, ...moveExplainers } } satisfies Family;
