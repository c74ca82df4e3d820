import type { Family } from "../../explain/family.js";
import { analysis } from "./analysis.js";

export const treeAnalysis = { explainers: {}, analysis } satisfies Family;
