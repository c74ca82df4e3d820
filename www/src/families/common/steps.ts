/** The steps that every solver has. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number } from "../../text/format.js";

export const explainers = {
  finished: ({ reason }, { cost, costWord, decimals, isPuzzle, evaluations }) => ({
    title: isPuzzle ? (cost === 0 ? "Solved" : "Not solved") : "Finished",
    tone: isPuzzle && cost > 0 ? "bad" : "good",
    text: [
      reason === "budget" ? "The budget is spent." : "",
      `${costWord ? `The ${costWord} is` : "The solution costs"} ${number(cost, decimals)}${evaluations > 1 ? `, after ${count(evaluations, "evaluation")}` : ""}.`,
      isPuzzle && cost > 0
        ? "Only 0 is a solution."
        : "The checker has recomputed that from the instance, and found every rule kept.",
    ].join(" "),
  }),
} satisfies Explainers;
