import type { Family } from "../../explain/family.js";
import { islandExplainers } from "./islands.js";
import { moveExplainers } from "./moves.js";
import { explainers } from "./steps.js";

export const annealing = {
  explainers: { ...explainers, ...moveExplainers, ...islandExplainers },
  terms: {
    temperature:
      "How readily a worse move is kept. One that raises the cost by exactly the temperature T has a chance of 37%.",
    Δ: "The change in cost that a move makes. Above 0, the move makes the solution worse.",
    "allowed rise":
      "The most that this move may add to the cost. The temperature and the random draw fix it beforehand.",
    stage: "Some moves at one temperature. A round cools in fifty stages, each cooler than the last.",
    island: "One of several searches that share the moves of a stage. Each can have a core of its own.",
  },
} satisfies Family;
