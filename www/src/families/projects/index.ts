import type { Family } from "../../explain/family.js";
import { gantt } from "../../views/gantt/index.js";
import { breeding } from "./breeding.js";
import { picture } from "./picture.js";
import { explainers } from "./steps.js";

export const projects = {
  explainers: { ...explainers, ...breeding },
  pictures: { project: picture },
  kinds: { gantt },
  terms: {
    makespan: "The time from the project's start to the end of its last activity.",
    predecessor: "An activity that must end before this one may start.",
    eligible: "Not yet scheduled, while all its predecessors are.",
    "activity list":
      "An order of the activities in which each comes after its predecessors. Starting each in turn as early as it can gives a schedule.",
    shift: "Moving an activity past another in the list, together with those between them that are tied to it.",
    tabu: "Forbidden for some iterations, so that the search does not just undo its last moves.",
    tenure: "The number of iterations for which a move stays tabu.",
    "justify|justified":
      "To push every activity as far to one side as it goes. That never lengthens a schedule, and often closes gaps.",
  },
} satisfies Family;
