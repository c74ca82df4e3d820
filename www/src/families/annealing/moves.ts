/** The steps within a stage of the annealing: each move, its verdict and its undo. */

import type { Explainers, Explanation } from "../../explain/explanation.js";
import { number as n } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { Acceptance } from "../../wasm/branchline.js";

/** Sums in another order differ by about this much. */
const isLevel = ({ change, before }: Acceptance) => Math.abs(change) <= 1e-9 * Math.max(1, Math.abs(before));

function verdictInBrief(acceptance: Acceptance): string {
  const { ruling, change } = acceptance;
  switch (ruling) {
    case "kept":
      if (isLevel(acceptance)) return "no change in cost";
      return change < 0 ? `better by ${n(-change)}, kept` : `worse by ${n(change)}, but kept`;
    case "refused":
      return `worse by ${n(change)}, undone`;
    case "abandoned":
      return "given up, undone";
    case "infeasible":
      return "breaks a rule, undone";
    case "not-found":
      return "nothing to change";
  }
}

function judgement(acceptance: Acceptance): Omit<Explanation, "title"> {
  const { ruling, before, change, temperature, chance, draw, allowance } = acceptance;
  const delta = `Δ = ${n(before + change)} − ${n(before)} = ${n(change)}`;
  const allowed = `allowed rise = −T · ln(draw) = −${n(temperature, 3)} × ln ${n(draw)} = ${n(allowance)}`;
  const gamble = [delta, `chance = exp(−Δ / T) = exp(−${n(change)} / ${n(temperature, 3)}) = ${n(chance)}`];
  switch (ruling) {
    case "kept":
      if (isLevel(acceptance)) return { working: [delta], text: "A move that costs nothing is always kept." };
      if (change < 0) return { tone: "good", working: [delta], text: "A move that lowers the cost is always kept." };
      return {
        tone: "good",
        working: gamble,
        checks: [{ holds: true, text: `the random draw ${n(draw)} is below the chance` }],
        text: "A search that only goes downhill stops in the first dip. Going uphill now and then lets it reach a deeper one.",
      };
    case "refused":
      return {
        tone: "bad",
        working: gamble,
        checks: [{ holds: false, text: `the random draw ${n(draw)} is above the chance` }],
        text: "The larger the rise and the lower the temperature T, the smaller the chance that a move is kept.",
      };
    case "abandoned":
      return {
        tone: "bad",
        working: [allowed, `Δ so far = ${n(change)}`],
        checks: [{ holds: false, text: `finishing the move would take Δ above ${n(allowance)}` }],
        text: "The random draw is made first, so the move knows how much it may cost. Once it cannot end below that, it stops.",
      };
    case "infeasible":
      return {
        tone: "bad",
        working: [delta],
        checks: [{ holds: false, text: "the changed solution breaks a rule of the problem" }],
        text: "The search only moves between feasible solutions, however cheap another may be.",
      };
    case "not-found":
      return {
        working: [allowed],
        text: `A random draw and the temperature T let this move add up to ${n(allowance)} to the cost. It found no possible change that adds less, so the solution stays.`,
      };
  }
}

/** The rule's curve, wherever the draw has decided. */
function curve(acceptance: Acceptance): View[] {
  const { ruling, change, temperature, draw } = acceptance;
  const isDecided = (ruling === "kept" || ruling === "refused") && !isLevel(acceptance) && temperature > 0;
  return isDecided ? [{ type: "acceptance", change, temperature, draw, isAccepted: ruling === "kept" }] : [];
}

export const moveExplainers = {
  "move-tried": ({ number, operator, acceptance }) => ({
    title: `Move ${n(number)}${operator ? `, ${operator}` : ""}: ${verdictInBrief(acceptance)}`,
    crumb: `move ${n(number)}`,
    ...judgement(acceptance),
  }),

  "move-judged": ({ acceptance }) => ({
    title: `The verdict: ${verdictInBrief(acceptance).replace(/, undone$/, acceptance.ruling === "refused" ? ", refused" : "")}`,
    crumb: "verdict",
    ...judgement(acceptance),
    views: curve(acceptance),
  }),

  "move-undone": ({ acceptance }) => ({
    title: "The move is undone",
    crumb: "undo",
    text: `The search is back at the solution that costs ${n(acceptance.before)}, and tries its next move from there.`,
  }),
} satisfies Explainers;
