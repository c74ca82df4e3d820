/** Why an edge is rated as it is. */

import type { Explanation } from "../../explain/explanation.js";
import { chance, number as n } from "../../text/format.js";
import type { Rule } from "../../wasm/branchline.js";

const INTERCOSTS: Record<string, string> = {
  potential: "intercosts with all edges",
  normalised: "intercosts in an average tree",
  dynamic: "intercosts with the tree so far",
};

/** A formula, and the same with the edge's numbers. */
export function terms(rule: Rule, length: number): [formula: string, numbers: string] | [string] {
  switch (rule.name) {
    case "spoke":
      return ["length × the node's traffic", `= ${n(length)} × ${n(rule.traffic)} = ${n(length * rule.traffic)}`];
    case "oriented": {
      const { alpha, angle } = rule;
      if (angle === null || alpha === 1) return ["score = length / longest edge", `= ${n(rule.length)}`];
      return [
        "score = α·length + (1 − α)·angle",
        `= ${n(alpha)} × ${n(rule.length)} + ${n(1 - alpha)} × ${n(angle)} = ${n(alpha * rule.length + (1 - alpha) * angle)}`,
      ];
    }
    case "traffic": {
      const { inside, outside, across } = rule;
      return [
        "to the edge + along it + onwards",
        `= ${n(inside, 0)} + ${n(across, 0)} × ${n(length)} + ${n(outside, 0)} = ${n(inside + across * length + outside, 0)}`,
      ];
    }
    case "intercost": {
      const { basis, own, others } = rule;
      if (!(basis in INTERCOSTS)) return ["the edge's own cost", `= ${n(own)}`];
      return [`own cost + ${INTERCOSTS[basis]}`, `= ${n(own)} + ${n(others)} = ${n(own + others)}`];
    }
    case "gain":
      return [
        "score = λ·distance − gain",
        `= ${n(rule.lambda)} × ${n(length)} − ${n(rule.gain)} = ${n(rule.lambda * length - rule.gain)}`,
      ];
    default:
      return [`length ${n(length)}`];
  }
}

function why(rule: Rule): Omit<Explanation, "title"> {
  switch (rule.name) {
    case "shortest":
      return { text: "It is the shortest edge that closes no cycle." };
    case "spoke":
      return { text: "In a star, all of a node's traffic passes along its one edge." };
    case "random":
      return { text: "Chance chose it, with no regard to what it costs." };
    case "oriented":
      return {
        text:
          rule.angle === null
            ? "Here the direction does not count, so the shortest edge wins."
            : "Length and angle are shares of the largest; an angle of 0 points at the centre. No other edge open to it scores lower.",
      };
    case "traffic":
      return {
        text: "That is the cost if all traffic between the tree and the rest used this edge. No other edge would do it for less.",
      };
    case "intercost":
      return {
        text:
          rule.chance === null
            ? "It is the cheapest edge that closes no cycle."
            : `It was drawn by roulette, with a chance of ${chance(rule.chance)}: the cheaper an edge, the likelier.`,
      };
    case "within":
      return {
        checks: [{ holds: true, text: `${rule.isDiameter ? "diameter" : "depth"} ${rule.reach} ≤ ${rule.limit}` }],
        text: `${rule.isRandom ? "The node is random; this is its shortest edge" : "It is the shortest edge"} that the bound allows.${
          rule.reach === rule.limit && !rule.isDiameter ? " Nothing can hang from the newcomer." : ""
        }`,
      };
    case "gain":
      return {
        checks: [{ holds: true, text: `depth ${rule.reach} ≤ ${rule.limit}` }],
        text:
          rule.reach < rule.limit
            ? "The gain is how much nearer it brings the tree to the nodes outside."
            : "At full depth nothing can hang from it, so it has no gain.",
      };
  }
}

/** Why a construction added an edge. */
export function reason(rule: Rule, length: number): Omit<Explanation, "title"> {
  return { working: terms(rule, length), ...why(rule) };
}
