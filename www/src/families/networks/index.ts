import type { Family } from "../../explain/family.js";
import { innerExplainers } from "./inside.js";
import { explainers } from "./steps.js";

export const networks = {
  explainers: { ...explainers, ...innerExplainers },
  terms: {
    "vital customer": "A customer that may be in the network only with two paths to the root that share no node.",
    "ordinary customer": "A customer for which one path to the root is enough.",
    control: "One of the eight settings of the Steiner heuristic, such as how many customers it tries to reach.",
    "Steiner heuristic":
      "Joins chosen customers by a tree of short paths, adds second paths, and removes what does not pay.",
    efficiency: "A customer's prize for each unit of its distance from the root.",
    ring: "A cycle through the root. Each node on it has two separate paths there.",
    "μ|λ": "In each generation λ children are made, and the best μ of them become the parents.",
  },
} satisfies Family;
