import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const tours = {
  explainers,
  predict: { moves: { visited: ({ edge, length }) => ({ edge, merit: length }), closed: ({ edge }) => ({ edge }) } },
} satisfies Family;
