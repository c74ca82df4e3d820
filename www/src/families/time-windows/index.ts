import type { Family } from "../../explain/family.js";
import { innerExplainers } from "./inside.js";
import { reinsertionExplainers } from "./reinsertion.js";
import { explainers } from "./steps.js";
import { timetable } from "./timetable.js";

export const timeWindows = {
  explainers: { ...explainers, ...innerExplainers, ...reinsertionExplainers },
  terms: {
    CWDTH: "The coefficient weighted distance time heuristic: a vehicle goes on to a customer that is near or urgent.",
    "due time": "The latest time at which a customer's service may start.",
    objective: "What the search compares solutions by. By default, the number of vehicles times the distance.",
    shake: "A few random moves, to get away from a solution that no single move improves.",
    trial: "A copy of the current solution after a shake and a descent.",
  },
  solutionPanel: timetable,
} satisfies Family;
