import type { Working } from "../../engine/host.js";
import type { Context } from "../../explain/explanation.js";
import type { Family, WorkedTable } from "../../explain/family.js";
import { number } from "../../text/format.js";
import type { WeightedEdge } from "../../wasm/branchline.js";
import { explainers } from "./steps.js";

function treeAndMatching({ steps }: Working, { name }: Context): WorkedTable[] {
  const table = (heading: string, edges: WeightedEdge[], total: number) => ({
    heading,
    rows: [
      ["edge", "length"],
      ...edges.map(({ edge, length }) => [edge.map(name).join(" – "), number(length)]),
      ["total", number(total)],
    ],
  });
  return steps.flatMap((step) => {
    if (step.kind === "tour-tree-spanned") return [table("Minimum spanning tree", step.edges, step.length)];
    return step.kind === "odd-cities-matched" ? [table("Matching", step.pairs, step.length)] : [];
  });
}

export const treeTours = {
  explainers,
  worked: treeAndMatching,
  roles: {
    doubled: {
      legend: "Orange: the second copy of each edge.",
      colour: ({ tints }) => tints[1] ?? "",
      width: 3.4,
      alpha: 0.55,
    },
    matching: {
      legend: "Orange: the matching. Blue: the tree.",
      colour: ({ tints }) => tints[1] ?? "",
      width: 2.6,
      alpha: 0.85,
    },
    "walk-ahead": { legend: "Grey: the rest of the walk.", colour: ({ muted }) => muted, width: 2.4, alpha: 0.3 },
  },
  terms: {
    degree: "The number of edges at a city.",
    "Euler walk": "A round trip that uses each edge exactly once. There is one if every city has an even degree.",
    "matching|perfect matching":
      "A way to pair up cities, each with exactly one other. Its length is that of the pairs' edges.",
    shortcut: "The direct edge to the next new city, in place of the walk's way through visited ones.",
    "triangle inequality": "No detour through a third city is shorter than the direct way. Straight lines obey it.",
  },
} satisfies Family;
