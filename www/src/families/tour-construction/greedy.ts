/** The steps of the greedy edge heuristic. */

import type { Working } from "../../engine/host.js";
import type { Context, Explainers } from "../../explain/explanation.js";
import type { WorkedTable } from "../../explain/family.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import type { UnfitEdge, WeightedEdge } from "../../wasm/branchline.js";

const MOST_REFUSALS_TOLD = 3;

function isDirected({ document }: Context): boolean {
  return Boolean(document.matrix?.[0]?.length || document.fleet?.open);
}

function edgeName(edge: Edge, context: Context): string {
  return edge.map(context.name).join(isDirected(context) ? " → " : " – ");
}

function lengthLine({ edge, length }: WeightedEdge, { name }: Context): string[] {
  return [`d(${edge.map(name).join(", ")}) = ${n(length)}`];
}

function fault({ edge, full }: UnfitEdge, context: Context): string {
  if (typeof full !== "number") return "it would close a cycle too early";
  const held = !isDirected(context) ? "two edges" : full === edge[0] ? "a way out" : "a way in";
  return `${context.name(full)} has ${held} already`;
}

export const greedyExplainers = {
  "paths-joined": ({ taken, paths, passed }, context) => {
    const told = passed.slice(0, MOST_REFUSALS_TOLD);
    const untold = passed.length - told.length;
    return {
      title: `Added ${edgeName(taken.edge, context)}`,
      tone: "good",
      working: lengthLine(taken, context),
      checks: [
        ...told.map((unfit) => ({
          holds: false,
          text: `not ${edgeName(unfit.edge, context)} (${n(unfit.length)}): ${fault(unfit, context)}`,
        })),
        { holds: true, text: `${edgeName(taken.edge, context)} is the shortest edge between the ends of two paths` },
      ],
      text: [
        untold > 0 ? `The list had ${count(untold, "more unfit edge")} before it.` : "",
        paths > 1 ? `${n(paths)} paths are left, counting lone cities.` : "Now one path has all cities.",
      ].join(" "),
      marks: { nodes: taken.edge, added: [taken.edge], refused: told.map(({ edge }) => edge) },
    };
  },

  "edge-unfit": ({ guess }, context) => ({
    title: `Not ${edgeName(guess.edge, context)}`,
    tone: "bad",
    working: lengthLine(guess, context),
    checks: [{ holds: false, text: fault(guess, context) }],
  }),

  "path-closed": ({ taken }, context) =>
    context.document.fleet?.open
      ? { title: "The path is whole", text: "The tour is open, so it ends at its last city." }
      : {
          title: `Closed the tour with ${edgeName(taken.edge, context)}`,
          working: lengthLine(taken, context),
          text: "There is no choice in this edge, however long it is. The last edges pay for the greed of the first.",
          marks: { nodes: taken.edge, added: [taken.edge] },
        },
} satisfies Explainers;

export function edgeList({ steps }: Working, context: Context): WorkedTable[] {
  const row = ({ edge, length }: WeightedEdge, verdict: string) => [edgeName(edge, context), n(length), verdict];
  const rows = steps.flatMap((step) =>
    step.kind === "paths-joined"
      ? [...step.passed.map((unfit) => row(unfit, fault(unfit, context))), row(step.taken, "taken")]
      : [],
  );
  return rows.length ? [{ heading: "Edges by length", rows: [["edge", "length", "verdict"], ...rows] }] : [];
}
