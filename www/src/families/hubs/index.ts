import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const hubs = { explainers } satisfies Family;
