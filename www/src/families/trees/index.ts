import type { Family } from "../../explain/family.js";
import { analysis } from "./analysis.js";
import { withIntercosts } from "./intercosts.js";
import { explainers } from "./steps.js";

export const trees = {
  explainers,
  analysis,
  overlay: withIntercosts,
  predict: {
    moves: {
      added: ({ edge, length, rule }) => ({ edge, merit: JSON.stringify([length, rule]) }),
      rehung: ({ node, from, to }) => (from === to ? undefined : { edge: [node, to] }),
    },
  },
} satisfies Family;
