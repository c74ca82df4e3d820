/** The steps of the master-slave GA. */

import type { Explainers } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count, number as n } from "../../text/format.js";

export const explainers = {
  populated: ({ size, genes, head, neighbours, spread }, { words }) => ({
    title: `Made ${count(size, "list")}`,
    working: spreadText(spread),
    text:
      `Each is an order of ${count(genes, "pair")}${head < genes ? `, of which the first ${n(head)} are its head` : ""}.` +
      (neighbours ? ` The lists are shortened: each ${words.node} is paired with its ${neighbours} nearest only.` : ""),
  }),

  evolved: ({ generation, survivors, size, gain, spread }) => ({
    title: `Generation ${n(generation)}`,
    working: spreadText(spread),
    checks: gain > 0 ? [{ holds: true, text: `a new best, by ${n(gain)}` }] : [],
    text: `${n(survivors)} of the ${n(size)} children were good enough to replace a parent.`,
  }),
} satisfies Explainers;
