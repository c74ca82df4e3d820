import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const networks = { explainers } satisfies Family;
