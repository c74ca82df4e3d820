import type { Working } from "../../engine/host.js";
import type { Context } from "../../explain/explanation.js";
import type { Family, WorkedTable } from "../../explain/family.js";
import { number } from "../../text/format.js";
import { edgeName, explainers } from "./steps.js";

function edgesByLength({ distances }: Working, context: Context): WorkedTable[] {
  const rows = distances
    .flatMap((row, from) =>
      row.flatMap((length, to) =>
        to > from && length !== null && length < Infinity ? [{ edge: [from, to] as const, length }] : [],
      ),
    )
    .sort((a, b) => a.length - b.length)
    .map(({ edge, length }, rank) => [String(rank + 1), edgeName(edge, context), number(length)]);
  return [{ heading: "Edges by length", rows: [["rank", "edge", "length"], ...rows] }];
}

export const minimumTrees = {
  explainers,
  worked: edgesByLength,
  terms: {
    cycle: "A way along edges that comes back to its start. A tree has none.",
    "cut property":
      "Split the nodes in two in any way: a shortest edge between the two sides belongs to a minimum spanning tree.",
  },
} satisfies Family;
