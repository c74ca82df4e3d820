import type { Family } from "../../explain/family.js";
import { front } from "../../views/front/index.js";
import { picture } from "./picture.js";
import { explainers } from "./steps.js";

const terms = {
  "hypervolume|S-metric":
    "The area of all that some point dominates, up to the reference point. It grows as the points near the front and spread along it.",
  "dominated|dominates|non-dominated":
    "A point dominates another if it is no worse in either objective, and better in one.",
  "front|Pareto front":
    "All the compromises that nothing dominates: to gain in one objective, one must lose in the other.",
  "reference point": "The worst values that still count. It is the far corner of the hypervolume.",
  layer:
    "The non-dominated points are the first layer. Without them, the non-dominated of the rest are the second, and so on.",
  gradient:
    "For each variable of each point, how fast the hypervolume grows with it. Together they point the steepest way up.",
  penalty:
    "The dominated points' distances from the stairs, taken off the hypervolume. Without it, nothing would move them.",
  "stride|α": "What the gradient is multiplied by to give a move.",
  "line search": "Trying longer and shorter moves in one fixed direction.",
  τ: "What the stride is multiplied by when it fails both ways.",
  μ: "The number of points.",
};

export const fronts = { explainers, terms, pictures: { front: picture }, kinds: { front } } satisfies Family;
