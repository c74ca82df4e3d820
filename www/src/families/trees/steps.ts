/** The steps of the spanning tree solvers. */

import type { Explainers } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count, number as n } from "../../text/format.js";
import { reason } from "./rules.js";
import { changeText, edgeText, sumText } from "./words.js";

export const explainers = {
  centred: ({ nodes, isRandom }, { name }) => ({
    title: `Started at ${nodes.map(name).join(" and ")}`,
    text: `${isRandom ? "The start is drawn at random." : "The tree is built outwards from here."}${nodes.length > 1 ? " With an odd bound, the centre is an edge." : ""}`,
    marks: { nodes },
  }),

  "roots-tried": ({ roots, root, best, worst }, { name }) => ({
    title: `Tried ${count(roots, "root")}`,
    crumb: "all roots",
    working: ["best and worst cost", `${n(best)} · ${n(worst)}`],
    text: `Starting at ${name(root)} is best. That tree is now built again, step by step.`,
    marks: { nodes: [root] },
  }),

  added: ({ edge, length, rule }, context) => ({
    title: `Added ${edgeText(edge, context)}`,
    ...reason(rule, length),
    marks: { nodes: edge, added: [edge] },
  }),

  rehung: ({ node, from, to, saving, height }, { name }) => ({
    title: from === to ? `Left ${name(node)} in place` : `Hung ${name(node)} from ${name(to)}`,
    checks: [{ holds: from !== to, text: from === to ? "no nearer node is high enough" : `saves ${n(saving)}` }],
    text: height
      ? `It brings ${count(height, "level")} of nodes with it, and they too must keep the bound.`
      : "Nothing hangs from it yet, so it may go to the lowest level.",
    marks: from === to ? { nodes: [node] } : { nodes: [node, to], added: [[node, to]], removed: [[node, from]] },
  }),

  started: ({ cost }) => ({
    title: "A first tree",
    crumb: "first tree",
    text: `It costs ${n(cost)}. The search starts from here.`,
  }),

  exchanged: ({ inserted, deleted, change, tried, temperature, penalty }, context) => ({
    title: `${edgeText(inserted, context)} replaces ${edgeText(deleted, context)}`,
    crumb: `exchange ${edgeText(inserted, context)}`,
    working: penalty
      ? ["change of cost + change of penalties", `= ${sumText(change, penalty)} = ${n(change + penalty)}`]
      : temperature !== null && change > 0
        ? [
            "chance = exp(−change / T)",
            `= exp(−${n(change)} / ${n(temperature)}) = ${n(Math.exp(-change / temperature))}`,
          ]
        : undefined,
    checks: [{ holds: change <= 0, text: changeText(change) }],
    text: `An exchange swaps one edge of the tree for another. ${tried === 1 ? "This was the first one tried" : `It took ${n(tried)} tries to find this one`}.`,
    marks: { nodes: inserted, added: [inserted], removed: [deleted] },
  }),

  held: ({ edge, tried }, context) => ({
    title: `Kept ${edgeText(edge, context)}`,
    crumb: `cut ${edgeText(edge, context)}`,
    text: `Of ${count(tried, "way")} to join its two sides, none is cheaper.`,
    marks: { nodes: edge },
  }),

  penalised: ({ edges, featureCost, penalty, tried }, context) => ({
    title: `Penalised ${edges.slice(0, 1).map((edge) => edgeText(edge, context))}${edges.length > 1 ? ` and ${edges.length - 1} more` : ""}`,
    crumb: "penalty",
    working: [
      "utility = suspicion / (1 + earlier penalties)",
      `= ${n(featureCost)} / ${penalty} = ${n(featureCost / penalty)}`,
    ],
    text: `${count(tried, "exchange")} in a row failed, so the search is stuck. This edge now looks dearer than it is, which makes trees without it look better.`,
    marks: { refused: edges },
  }),

  seeded: ({ size, spread }) => ({
    title: `Made ${count(size, "tree")}`,
    crumb: "first population",
    working: spreadText(spread),
    text: "They are the first population. The map shows the best tree so far.",
  }),

  crossed: ({ parents, common, mutations, child, polished, survives }) => ({
    title: "A child of two trees",
    crumb: "child",
    working: [
      `the parents cost ${n(parents[0])} and ${n(parents[1])}`,
      `the child costs ${n(child)}${polished === null || polished === child ? "" : `, improved to ${n(polished)}`}`,
    ],
    checks:
      survives === null
        ? []
        : [
            {
              holds: survives,
              text: survives ? "it replaces the worst tree" : "it is worse than the worst, and is dropped",
            },
          ],
    text: `The parents have ${count(common, "edge")} in common.${mutations ? ` Mutation exchanged ${count(mutations, "edge")}.` : ""}`,
  }),

  renewed: ({ generation, scouts, spread }) => ({
    title: `Generation ${n(generation)}`,
    crumb: `generation ${n(generation)}`,
    working: spreadText(spread),
    text: `The map shows the best tree so far.${scouts ? ` ${count(scouts, "bee")} gave up and started afresh.` : ""}`,
  }),

  restarted: ({ generations }) => ({
    title: "The population has stopped improving",
    text: `The second half of its ${count(generations, "generation")} brought nothing, so a new population is made. The best tree is kept aside.`,
  }),

  branched: ({ edge, isTaken, bound, best }, context) => ({
    title: `${isTaken ? "Took" : "Ruled out"} ${edgeText(edge, context)}`,
    crumb: `${isTaken ? "with" : "without"} ${edgeText(edge, context)}`,
    checks: [
      bound < best * (1 - 1e-11)
        ? { holds: true, text: `bound ${n(bound)} < ${n(best)}, the best: go on` }
        : {
            holds: false,
            text:
              bound > 1e300
                ? "no tree is left in this branch"
                : `bound ${n(bound)} ≥ ${n(best)}, the best: drop the branch`,
          },
    ],
    text: "A branch is all the trees that agree with the choices so far. None of them can cost less than the lower bound.",
    marks: isTaken ? { nodes: edge, added: [edge] } : { nodes: edge, refused: [edge] },
  }),

  proved: ({ branches }) => ({
    title: "Proved optimal",
    tone: "good",
    text: `After ${n(branches)} bounds no branch is open, so no tree costs less.`,
  }),
} satisfies Explainers;
