import type { Family } from "../../explain/family.js";
import { branchesPanel } from "./branches.js";
import { oneTreeExplainers } from "./one-trees.js";
import { optimaTable, setExplainers } from "./sets.js";

export const proofs = {
  explainers: { ...oneTreeExplainers, ...setExplainers },
  panels: { branches: branchesPanel },
  worked: optimaTable,
  roles: {
    "best-tour": {
      legend: "Blue: the 1-tree. Grey: the best tour. Orange discs: penalties. Green rings: negative ones.",
      colour: ({ muted }) => muted,
      width: 3.6,
      alpha: 0.2,
    },
    required: { legend: "Dark: required.", colour: ({ ink }) => ink, width: 2.8, alpha: 0.85 },
    "ruled-out": { legend: "Red dashes: ruled out.", colour: ({ bad }) => bad, width: 0.9, alpha: 0.9, dash: [6, 6] },
    hopeful: {
      legend: "Blue: the 1-tree. Grey: the other edges that a shorter tour could have.",
      colour: ({ muted }) => muted,
      width: 0.5,
      alpha: 0.7,
    },
  },
  terms: {
    "1-tree": "A spanning tree of all cities but the start, and two edges from the start. Every tour is one.",
    degree: "The number of edges at a city. In a tour it is 2.",
    "penalty|π":
      "An amount that is added to every edge of a city. A tour pays it twice, so the order of the tours stays as it is.",
    "branch|branches": "All the tours that have certain edges and lack certain others.",
    bound: "A length that no tour in question can beat.",
    gap: "How far the best tour is above the bound. At 0, it is proven optimal.",
    newcomer: "The one that is being added to those whose optimum is known.",
    group: "Those that share one route, or one subtree.",
  },
} satisfies Family;
