import type { Family } from "../../explain/family.js";
import { innerExplainers } from "./inside.js";
import { explainers } from "./steps.js";

export const hubs = {
  explainers: { ...explainers, ...innerExplainers },
  terms: {
    spoke: "The link from a node to its hub. All that the node sends or receives travels along it.",
    cluster: "A hub and the nodes that are tied to it.",
  },
} satisfies Family;
