import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";
import { timetable } from "./timetable.js";

export const timeWindows = {
  explainers,
  solutionPanel: timetable,
} satisfies Family;
