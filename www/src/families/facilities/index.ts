import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const facilities = { explainers } satisfies Family;
