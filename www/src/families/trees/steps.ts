/** The steps of the spanning tree solvers. */

import type { Context, Explainers, Explanation } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import type { Rule } from "../../wasm/branchline.js";

function edgeText([a, b]: Edge, { name }: Context): string {
  return `${name(a)} – ${name(b)}`;
}

function changeText(change: number): string {
  return change === 0
    ? "The cost stays the same"
    : `The cost ${change < 0 ? "falls" : "rises"} by ${n(Math.abs(change))}`;
}

const INTERCOSTS: Record<string, string> = {
  potential: "intercosts with all edges",
  normalised: "a tree's worth of intercosts",
  dynamic: "intercosts with the chosen edges",
};

function reason(rule: Rule, length: number): Omit<Explanation, "title"> {
  switch (rule.name) {
    case "shortest":
      return { working: [`length ${n(length)}`], text: "It is the shortest edge that closes no cycle." };
    case "spoke":
      return {
        working: ["length × the node's traffic", `= ${n(length)} × ${n(rule.traffic)} = ${n(length * rule.traffic)}`],
        text: "In a star, all of a node's traffic passes along its one edge.",
      };
    case "random":
      return { working: [`length ${n(length)}`], text: "Chance chose it, with no regard to length or traffic." };
    case "oriented": {
      const { alpha, angle } = rule;
      if (angle === null) {
        return {
          working: ["w = length / longest", `= ${n(rule.length)}`],
          text: "Here the direction does not count, so the shortest edge wins.",
        };
      }
      const weight = alpha * rule.length + (1 - alpha) * angle;
      return {
        working: [
          "w = α·length + (1 − α)·angle",
          `= ${n(alpha)} × ${n(rule.length)} + ${n(1 - alpha)} × ${n(angle)} = ${n(weight)}`,
        ],
        text: "Length and angle are shares of the largest; an angle of 0 points at the centre. No other edge open to it weighs less.",
      };
    }
    case "traffic": {
      const { inside, outside, across } = rule;
      return {
        working: [
          "to the edge + along it + onwards",
          `= ${n(inside, 0)} + ${n(across, 0)} × ${n(length)} + ${n(outside, 0)} = ${n(inside + across * length + outside, 0)}`,
        ],
        text: "That is the cost if all traffic between the tree and the rest used this edge. No other edge would do it for less.",
      };
    }
    case "intercost":
      return {
        working: [
          `own cost + ${INTERCOSTS[rule.basis]}`,
          `= ${n(rule.own)} + ${n(rule.others)} = ${n(rule.own + rule.others)}`,
        ],
        text:
          rule.chance === null
            ? "It is the cheapest edge that closes no cycle."
            : `Its chance on the wheel was ${n(100 * rule.chance)}%.`,
      };
    case "within":
      return {
        working: [`length ${n(length)}`],
        checks: [{ holds: true, text: `${rule.isDiameter ? "diameter" : "depth"} ${rule.reach} ≤ ${rule.limit}` }],
        text: `${rule.isRandom ? "The node is random; this is its shortest edge" : "It is the shortest edge"} that the bound allows.${
          rule.reach === rule.limit && !rule.isDiameter ? " Nothing can hang from the newcomer." : ""
        }`,
      };
    case "gain":
      return {
        working: [
          "w = λ·distance − gain",
          `= ${n(rule.lambda)} × ${n(length)} − ${n(rule.gain)} = ${n(rule.lambda * length - rule.gain)}`,
        ],
        checks: [{ holds: true, text: `depth ${rule.reach} ≤ ${rule.limit}` }],
        text:
          rule.reach < rule.limit
            ? "The gain is how much nearer it brings the tree to the nodes outside."
            : "At full depth nothing can hang from it, so it has no gain.",
      };
  }
}

export const explainers = {
  centred: ({ nodes, isRandom }, { name }) => ({
    title: `Started at ${nodes.map(name).join(" and ")}`,
    text: `${isRandom ? "The start is drawn at random." : "The tree is built around this."}${nodes.length > 1 ? " With an odd bound, the centre is an edge." : ""}`,
    marks: { nodes },
  }),

  "roots-tried": ({ roots, root, best, worst }, { name }) => ({
    title: `Tried ${count(roots, "root")}`,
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

  started: ({ cost }) => ({ title: "A first tree", text: `It costs ${n(cost)}. The search starts from here.` }),

  exchanged: ({ inserted, deleted, change, tried, temperature, penalty }, context) => ({
    title: `${edgeText(inserted, context)} replaces ${edgeText(deleted, context)}`,
    working: penalty
      ? ["change of cost + change of penalties", `= ${n(change)} + ${n(penalty)} = ${n(change + penalty)}`]
      : temperature !== null && change > 0
        ? [
            "chance = exp(−change / T)",
            `= exp(−${n(change)} / ${n(temperature)}) = ${n(Math.exp(-change / temperature))}`,
          ]
        : undefined,
    checks: [{ holds: change <= 0, text: changeText(change) }],
    text: `${count(tried, "exchange")} ${tried === 1 ? "was" : "were"} looked at to find it.`,
    marks: { nodes: inserted, added: [inserted], removed: [deleted] },
  }),

  held: ({ edge, tried }, context) => ({
    title: `Kept ${edgeText(edge, context)}`,
    text: `Of ${count(tried, "way")} to join its two sides, none is cheaper.`,
    marks: { nodes: edge },
  }),

  penalised: ({ edges, featureCost, penalty, tried }, context) => ({
    title: `Penalised ${edges.slice(0, 1).map((edge) => edgeText(edge, context))}${edges.length > 1 ? ` and ${edges.length - 1} more` : ""}`,
    working: [
      "utility = feature cost / (1 + penalties)",
      `= ${n(featureCost)} / ${penalty} = ${n(featureCost / penalty)}`,
    ],
    text: `${count(tried, "exchange")} in a row failed. No edge of the tree has a higher utility, so this one now looks dearer than it is.`,
    marks: { refused: edges },
  }),

  seeded: ({ size, spread }) => ({
    title: `Made ${count(size, "tree")}`,
    working: spreadText(spread),
    text: "They are the first population.",
  }),

  crossed: ({ parents, common, mutations, child, polished, survives }) => ({
    title: "A child of two trees",
    working: [
      `parents ${n(parents[0])} and ${n(parents[1])}`,
      `child ${n(child)}${polished === null ? "" : `, improved to ${n(polished)}`}`,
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
    working: spreadText(spread),
    text: `The map shows the best tree so far.${scouts ? ` ${count(scouts, "bee")} gave up and started afresh.` : ""}`,
  }),

  restarted: ({ generations }) => ({
    title: "Converged",
    text: `The second half of its ${count(generations, "generation")} brought nothing, so a new population is made. The best tree is kept aside.`,
  }),

  branched: ({ edge, isTaken, bound, best }, context) => ({
    title: `${isTaken ? "Took" : "Ruled out"} ${edgeText(edge, context)}`,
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
    text: "No tree in this branch can cost less than the bound.",
    marks: isTaken ? { nodes: edge, added: [edge] } : { nodes: edge, refused: [edge] },
  }),

  proved: ({ branches }) => ({
    title: "Proved optimal",
    tone: "good",
    text: `After ${n(branches)} bounds no branch is open, so no tree costs less.`,
  }),
} satisfies Explainers;
