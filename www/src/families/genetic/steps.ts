/** The steps of the master-slave GA. */

import type { Explainers } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count, number as n } from "../../text/format.js";

export const explainers = {
  populated: ({ size, genes, head, neighbours, spread }, { words }) => ({
    title: `A first population of ${count(size, "merge list")}`,
    crumb: "first population",
    working: spreadText(spread),
    text:
      `Each has the same ${count(genes, "pair")} in its own order${head < genes ? `, and its first ${n(head)} are its head` : ""}. The slave turns each into a solution.` +
      (neighbours ? ` The lists are shortened: each ${words.node} is paired with its ${neighbours} nearest only.` : ""),
  }),

  evolved: ({ generation, survivors, size, gain, spread }) => ({
    title: `Generation ${n(generation)}`,
    working: spreadText(spread),
    checks: gain > 0 ? [{ holds: true, text: `a new best, by ${n(gain)}` }] : [],
    text: `${n(survivors)} of the ${n(size)} children were cheap enough to replace a parent. The map shows the best solution so far.`,
  }),
} satisfies Explainers;
