/** The steps of the exact solver for routes and subtrees. */

import type { Working } from "../../engine/host.js";
import type { Context, Explainers } from "../../explain/explanation.js";
import type { WorkedTable } from "../../explain/family.js";
import { capitalised, count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import type { PricedSet } from "../../wasm/branchline.js";

function setName({ nodes }: PricedSet, { name }: Context): string {
  const names = nodes.toSorted((a, b) => a - b).map(name);
  return `{${names.join(", ")}}`;
}

function sum({ cost, rest }: PricedSet): string {
  return `${n(cost)} + ${n(rest)} = ${n(cost + rest)}`;
}

function sumLines(choice: PricedSet, context: Context): string[] {
  return [`price ${setName(choice, context)} + best for the rest`, `= ${sum(choice)}`];
}

export const setExplainers = {
  "sets-priced": ({ newcomer, sets, feasible, largest, edges: [edge, ...also] }, context) => {
    const { name, words } = context;
    const company =
      sets === 1
        ? "It is the first, so its only set is itself."
        : `With the ${words.node}s before it, it forms ${count(sets, "set")}.`;
    return {
      title: `Priced each ${words.group} with ${name(newcomer)}`,
      working: largest ? [`The largest is ${setName(largest, context)}`, `price ${n(largest.cost)}`] : undefined,
      checks: [{ holds: feasible > 0, text: `${n(feasible)} of ${count(sets, "set")} can be one ${words.group}` }],
      text: `The newcomer is ${name(newcomer)}. ${company} A set's price is the length of its shortest ${words.group}, which does not depend on how the others are served.`,
      marks: { nodes: [newcomer], candidates: edge && largest ? [{ edge, also, label: n(largest.cost) }] : [] },
    };
  },

  "table-extended": ({ newcomer, served, waiting, feasible, choices }, context) => {
    const { name, words } = context;
    const [best] = choices;
    const title = waiting > 0 ? `The optimum for ${count(served, words.node)}` : "Proven optimal";
    if (!best)
      return { title: `No way to serve these ${n(served)}`, tone: "bad", text: "Every split of them breaks a rule." };
    return {
      title,
      crumb: count(served, words.node),
      tone: "good",
      working: sumLines(best, context),
      text: `${capitalised(words.node)} ${name(newcomer)} must be in some ${words.group}, and there ${feasible === 1 ? "is only one" : `are ${n(feasible)}`} to try. Whichever it is, the best for the rest is in the table already. ${
        waiting > 0 ? `${count(waiting, words.node)} to go.` : "No solution has been left out, so none is cheaper."
      }`,
      marks: { nodes: [newcomer] },
      views: [
        {
          type: "bars",
          caption: `The best ${words.group}s for ${name(newcomer)}, and how much dearer each is`,
          more: feasible - choices.length,
          rows: choices.map((choice, rank) => ({
            label: setName(choice, context),
            value: choice.cost + choice.rest - (best.cost + best.rest),
            text: sum(choice),
            standing: standingOf(rank === 0),
          })),
        },
      ],
    };
  },

  "set-weighed": ({ newcomer, rank, choice, excess }, context) => ({
    title: `Choice ${n(rank)}: ${setName(choice, context)}`,
    crumb: `choice ${n(rank)}`,
    working: sumLines(choice, context),
    checks: [
      { holds: excess === 0, text: excess === 0 ? "no choice costs less" : `${n(excess)} more than the best choice` },
    ],
    text: `The others are served in the best way that is left once this ${context.words.group} is fixed.`,
    marks: { nodes: [newcomer] },
  }),
} satisfies Explainers;

export function optimaTable({ steps }: Working, context: Context): WorkedTable[] {
  const rows = steps.flatMap((step) => {
    const best = step.kind === "table-extended" && step.choices[0];
    return best ? [[context.name(step.newcomer), setName(best, context), sum(best)]] : [];
  });
  const header = ["newcomer", `its ${context.words.group}`, "price + rest"];
  return rows.length ? [{ heading: "The optimum so far", rows: [header, ...rows] }] : [];
}
