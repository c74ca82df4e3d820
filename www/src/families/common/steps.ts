/** The steps that every solver has. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number } from "../../text/format.js";

export const explainers = {
  finished: ({ reason }, { cost, costWord, decimals, evaluations }) => ({
    title: "Finished",
    tone: "good",
    text: [
      reason === "budget" ? "The budget is spent." : "",
      `${costWord ? `The ${costWord} is` : "The solution costs"} ${number(cost, decimals)}${evaluations > 1 ? `, after ${count(evaluations, "evaluation")}` : ""}.`,
      "The checker has recomputed that from the instance, and found every rule kept.",
    ].join(" "),
  }),
} satisfies Explainers;
