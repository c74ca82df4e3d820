import type { Family } from "../../explain/family.js";
import { edgeList, greedyExplainers } from "./greedy.js";
import { insertionExplainers, insertionTable } from "./insertion.js";

export const tourConstruction = {
  explainers: { ...insertionExplainers, ...greedyExplainers },
  worked: (working, context) => [...insertionTable(working, context), ...edgeList(working, context)],
  terms: {
    cycle: "A way along edges that comes back to its start. A tour is one cycle through all cities.",
    "distance from the tour": "The distance from the nearest city that is in the tour.",
  },
} satisfies Family;
