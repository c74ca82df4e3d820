import type { Family } from "../../explain/family.js";
import { childExplainers } from "./child.js";
import { population } from "./population.js";
import { explainers } from "./steps.js";

export const genetic = {
  explainers: { ...explainers, ...childExplainers },
  terms: {
    "merge list": "All pairs of nodes in some order. Going down it and merging what may be merged gives a solution.",
    master: "The genetic algorithm, which breeds merge lists and never looks at the map.",
    slave: "The savings heuristic, which turns a merge list into a solution and tells the master its cost.",
    head: "The first part of a merge list. It decides most merges, so it is bred apart from the rest, the tail.",
  },
  panels: { population },
  detours: { individual: ({ rank }) => `The list at rank ${rank + 1}` },
} satisfies Family;
