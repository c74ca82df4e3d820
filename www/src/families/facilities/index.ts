import type { Family } from "../../explain/family.js";
import { innerExplainers } from "./inside.js";
import { explainers } from "./steps.js";

export const facilities = {
  explainers: { ...explainers, ...innerExplainers },
  terms: {
    flip: "Opening a closed facility or closing an open one. At a junction, leading the tree through it or no longer.",
    tabu: "Barred for a few iterations, so that the search cannot at once undo what it has just done.",
    shake: "Several random changes at once, to get away from a solution that no single change improves.",
    k: "How many nodes a shake flips. It grows by one from shake to shake, and at last starts again from 2.",
    VNS: "Variable neighbourhood search: whenever it is stuck, it shakes the solution, each time a little harder.",
    peeling: "Closing, one by one, the facilities that cost more than they save their customers.",
    junction: "A node that is neither a facility nor a customer. The tree may pass through it.",
    fork: "A node at which the tree branches.",
  },
} satisfies Family;
